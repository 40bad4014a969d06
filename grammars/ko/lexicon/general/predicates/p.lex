파견하다 | v | send | transfer
파고들다 | v | dig | motion | 에=into 을=into 로=into
파고들다 | v | exploit | act | obj:틈,틈새,허점,약점,빈틈,틈새시장
파괴하다 | v | destroy | act
파급하다 | v | spread | change | 에=to 로=to
파기하다 | v | break | act
파기하다 | v | overturn | act | obj:원심,판결,1심,2심,선고,형
파기하다 | v | destroy | act | obj:문서,자료,기록,정보,서류
파기하다 | v | scrap | act | obj:협정,합의,조약,공약,정책
파내다 | v | dig out | act
파다 | v | dig | act | 로=with obj:땅,구덩이,굴,우물,무덤,터널
파다 | v | carve | act | obj:도장,글자
파다하다 | a | widespread | quality
파닥거리다 | v | flap | motion
파닥대다 | v | flap | act
파닥이다 | v | flap | act
파란만장하다 | a | eventful | quality
파랗다 | a | blue | color
파랗다 | a | green | color | subj:@plant,잔디,신호등,새싹
파렴치하다 | a | shameless | quality
파르스름하다 | a | bluish | color
파릇파릇하다 | a | fresh and green | color
파릇하다 | a | fresh and green | color
파리하다 | a | pale | quality
파마하다 | v | get a perm | act | vi
파먹다 | v | eat away | act
파면되다 | v | be dismissed | event
파면하다 | v | dismiss | act | 에서=from
파문되다 | v | be excommunicated | event
파문하다 | v | excommunicate | act
파묻다 | v | bury | act
파묻히다 | v | be buried | state | 에=in
파병하다 | v | send troops | transfer | 에=to 로=to
파병하다 | v | deploy | transfer | obj:*
파산시키다 | v | bankrupt | act
파산하다 | v | go bankrupt | event | vi
파생하다 | v | derive | change | 에서=from
파선되다 | v | be shipwrecked | event
파선하다 | v | be shipwrecked | event
파손되다 | v | be damaged | event
파손하다 | v | damage | act
파송되다 | v | be sent | transfer
파송하다 | v | send | transfer
파쇄되다 | v | be crushed | event
파쇄하다 | v | shred | act
파악되다 | v | be found | event | 로=to_be
파악되다 | v | be identified | event | 로=as subj:원인,신원,위치,소재,문제
파악하다 | v | identify | thought
파악하다 | v | understand | thought | obj:의미,내용,상황,본질,의도,흐름,특성,구조,핵심,뜻,현실
파악하다 | v | determine | thought | obj:원인,위치,규모,경위,여부,소재,수,동기,범행동기,사실관계,경로,동선,신원,내역,피해,진위,행방,사인,인원,사건경위,사고경위
파악하다 | v | assess | thought | obj:실태,현황,상태,수요,동향,정도,수준
파악하다 | v | find | thought | obj:-
파업하다 | v | go on strike | act | vi
파이다 | v | be hollowed out | state
파종하다 | v | sow | act
파직하다 | v | dismiss | act
파탄하다 | v | collapse | event | vi
파하다 | v | end | event
파헤치다 | v | dig | act | 을=into
파혼하다 | v | break off one's engagement | act | vi
팍팍하다 | a | tough | quality
판가름하다 | v | decide | act
판결하다 | v | rule | speech
판단되다 | v | be deemed | thought | stative 로=obj comp=to
판단하다 | v | determine | thought
판단하다 | v | determine | thought | obj:여부 subj:법원,재판부,경찰,검찰,당국,정부,위원회
판단하다 | v | judge | thought | 로=by obj:@person,외모,능력,성과,가치,행동,영화,원작,작품,사람,@media arg:외모,겉모습,기준
판독하다 | v | read | perception
판매하다 | v | sell | transfer
판명되다 | v | turn out | event | vi 로=to_be
판명하다 | v | determine | thought
판별하다 | v | determine | thought
판시하다 | v | rule | speech
판이하다 | a | completely different | quality | 와=from
판정패하다 | v | lose by decision | event | vi
판정하다 | v | judge | thought
판치다 | v | run rampant | state | vi
판판하다 | a | flat | quality
팔다 | v | sell | transfer
팔딱거리다 | v | throb | event | vi
팔랑거리다 | v | flutter | event
팔랑대다 | v | flutter | event
팔랑이다 | v | flutter | event
팔로우하다 | v | follow | act
팔리다 | v | be sold | transfer | 에=for
팔매질하다 | v | hurl | act
팔아넘기다 | v | sell off | transfer
팔아먹다 | v | sell off | transfer
팔팔하다 | a | spry | quality
팡파짐하다 | a | broad and round | quality
패다 | v | beat | act
패다 | v | chop | act | obj:장작,나무
패다 | v | be hollowed out | state | subj:웅덩이,땅,도로,주름,홈,구덩이
패망하다 | v | be defeated | event
패배하다 | v | lose | event | vi 에게=to 에=to
패소하다 | v | lose the case | event | vi
패스하다 | v | pass | act
패악스럽다 | a | vicious | quality
패악하다 | a | wicked | quality
패이다 | v | be hollowed out | state
패주하다 | v | flee | motion | vi
패하다 | v | lose | event | vi 에게=to 에=to
팽개치다 | v | throw _ aside | act
팽배하다 | a | widespread | quality
팽창하다 | v | expand | change | vi
팽팽하다 | a | tight | quality
팽팽하다 | a | evenly matched | quality | subj:의견,찬반,주장,대결
퍼내다 | v | scoop out | act
퍼덕거리다 | v | flap | motion
퍼덕이다 | v | flap | motion
퍼뜨리다 | v | spread | act
퍼렇다 | a | deep blue | color
퍼마시다 | v | guzzle | act
퍼먹다 | v | shovel _ down | act
퍼붓다 | v | pour | act | 에=into
퍼붓다 | v | hurl | speech | 에게=at obj:욕,욕설,비난,저주,독설,폭언
퍼붓다 | v | unleash | act | 에=on 에게=on obj:공격,공세,폭격,포격
퍼지다 | v | spread | change | vi 로=to 에=through
퍼지르다 | v | sprawl | act | vi
퍼트리다 | v | spread | act
퍽퍽하다 | a | dry | quality
펀펀하다 | a | flat | quality
펄떡거리다 | v | thrash | act | vi
펄럭거리다 | v | flutter | event
펄럭대다 | v | flutter | event
펄럭이다 | v | flutter | motion | vi
펑퍼짐하다 | a | baggy | quality
펴내다 | v | publish | act
펴다 | v | spread | act
펴다 | v | open | act | obj:책,우산,손,교과서,신문,손바닥
펴다 | v | straighten | act | obj:허리,다리,등,어깨,무릎,팔,몸
펴다 | v | unfold | act | obj:지도,종이,편지,의자
펴다 | v | pursue | act | obj:정책,정치,외교,전략
펴다 | v | make | act | obj:주장,논리,반론
펴다 | v | carry out | act | obj:운동,작전,활동,수사,캠페인,공세
펴다 | v | smooth out | act | obj:주름
펴지다 | v | straighten out | change | vi
편곡하다 | v | arrange | act
편들다 | v | side | act | 을=with
편리하다 | a | convenient | quality | 에게=for 에=for
편벽되다 | a | narrow-minded | quality
편성되다 | v | be allocated | event | 에=for subj:예산,원,사업비,국비,@money,@currency
편성되다 | v | be scheduled | event | subj:프로그램,드라마,방송,특집,예능
편성되다 | v | be placed | event | 에=in 와=with arg:조
편성하다 | v | organize | act | 로=into
편성하다 | v | draw up | act | obj:예산,예산안,추경,추가경정예산,추경안,사업비,원,국비
편성하다 | v | schedule | act | obj:프로그램,방송,드라마
편승하다 | v | piggyback | act | vi 에=on
편식하다 | v | be a picky eater | act
편안하다 | a | comfortable | quality
편애하다 | v | favor | emotion
편입하다 | v | incorporate | act | 에=into 로=into
편입하다 | v | transfer | motion | vi 에=to arg:대학,대학교,학교,학과,학년
편재되다 | v | be unevenly distributed | state
편재하다 | v | be omnipresent | state
편중하다 | v | concentrate | act | 에=in
편집하다 | v | edit | act
편찬하다 | v | compile | act
편찮다 | a | ill | state
편평하다 | a | flat | quality
편하다 | a | comfortable | quality | subj:침대,소파,의자,매트리스,베개,침구,잠자리,마음,옷,신발
편하다 | a | convenient | quality | subj:교통,시간,방법,때,지하철,이용,날짜,위치,이동,접근,주차,체크인,쇼핑,관광,사용 near:이용하다,사용하다,쓰다,가깝다,역,버스,지하철,트램,교통,위치,갈아타다,이동,이동하다,마트,슈퍼,공항,엘리베이터,세탁기,맡기다,정류장,근처,편의점
편향하다 | v | bias | act
편협하다 | a | narrow-minded | quality
펼쳐지다 | v | unfold | event | vi
펼쳐지다 | v | stretch out | state | vi stative subj:@land,@water,들판,초원,평야,숲
펼쳐지다 | v | take place | event | vi subj:@meeting,@sport,공연,행사,축제,경기,대결,무대,콘서트,퍼레이드,경쟁,승부,이벤트,퍼포먼스,불꽃놀이,캠페인
펼치다 | v | carry out | act | obj:작전,운동,캠페인,사업,활동,봉사,봉사활동,수색,구조,작업,마케팅,홍보,행사,단속
펼치다 | v | spread | act | obj:날개,팔,돗자리,담요,이불,천
펼치다 | v | open | act | obj:책,우산,신문,낙하산,노트,손,캐리어,가방,트렁크,책장,부채,텐트,손바닥,지갑,노트북,짐
펼치다 | v | unfold | act | obj:지도,종이,편지,현수막
펼치다 | v | give | act | obj:공연,연기,무대,연주,퍼포먼스,열연,강연,콘서트,쇼,연설,특강,묘기,시범
펼치다 | v | play | act | obj:경기,승부,플레이,대결,명승부,접전,맞대결,결승전,평가전,게임,축구,야구
펼치다 | v | pursue | act | obj:정책,꿈,외교,전략,정치,뜻
펼치다 | v | make | act | obj:주장,논리,노력
펼치다 | v | show | act | obj:능력,재능,기량,실력,활약
펼치다 | v | engage | act | 을=in obj:경쟁,토론,공방,논쟁,설전,신경전,추격전,각축전
폄하하다 | v | disparage | speech
폄훼하다 | v | disparage | speech
평가되다 | v | be considered | thought | stative 로=obj comp=to
평가되다 | v | be evaluated | thought | subj:학생,성과,능력,성능,효과,위험
평가받다 | v | be regarded | thought | stative 로=as
평가하다 | v | say | speech
평가하다 | v | evaluate | thought | 로=as obj:* arg:높이,객관적,어떻게
평가하다 | v | assess | thought | 로=as obj:위험,영향,피해,상황,가능성,수준,능력,역량,효과,안전성,전력
평가하다 | v | judge | thought | 로=by obj:@media,@person arg:얼굴,외모,기준,잣대
평강하다 | a | peaceful | quality
평균하다 | v | average | act
평등하다 | a | equal | quality
평범하다 | a | ordinary | quality
평안하다 | a | peaceful | state
평온하다 | a | calm | quality
평이하다 | a | plain | quality
평정하다 | v | conquer | act
평탄하다 | a | smooth | quality
평평하다 | a | flat | quality
평하다 | v | comment | speech | 을=on
평행하다 | a | parallel | quality | 와=to 에=to
평화롭다 | a | peaceful | quality
폐간되다 | v | cease publication | event | vi
폐간시키다 | v | shut _ down | act
폐간하다 | v | discontinue | act
폐기하다 | v | discard | act
폐기하다 | v | scrap | act | obj:@law,@plan,법안,조약,협정,핵무기,정책,계획,합의,공약,제도,프로그램,핵
폐기하다 | v | destroy | act | obj:@weapon,화학무기,핵무기,문서,증거,기록
폐기하다 | v | dispose | act | 을=of obj:제품,음식,식품,쓰레기,폐기물,백신,전량,달걀,계란
폐사하다 | v | die | event | vi 로=of
폐쇄하다 | v | close | act
폐업하다 | v | go out of business | event | vi
폐장하다 | v | close | event | vi
폐점하다 | v | close | event | vi
폐지하다 | v | abolish | act
폐차되다 | v | be scrapped | event
폐차하다 | v | scrap | act
폐하다 | v | abolish | act
포개다 | v | stack | act
포격하다 | v | shell | act
포괄하다 | v | encompass | state | stative
포교하다 | v | preach | speech
포근하다 | a | cozy | quality
포근하다 | a | mild | weather | subj:날씨,날,기온,겨울,전국,지방,낮,주말,오늘,내일,봄 near:기온,날씨,영상,평년
포기하다 | v | give up | act | comp=ing
포기하다 | v | abandon | act | obj:계획,핵,핵무기,정책,시도
포기하다 | v | renounce | act | obj:국적,시민권,왕위,상속
포맷하다 | v | format | act
포복절도하다 | v | roar with laughter | act | vi
포복하다 | v | crawl | motion | vi
포섭하다 | v | win over | act
포스팅하다 | v | post | act | 에=on
포식하다 | v | prey | act | 을=on
포식하다 | v | feast | act | 을=on 로=on subj:나,저,우리,@person
포악하다 | a | vicious | quality
포옹하다 | v | hug | act | 와=obj
포용하다 | v | embrace | act
포위하다 | v | surround | act
포장하다 | v | wrap | act
포장하다 | v | pave | act | obj:@way
포장하다 | v | pack | act | obj:@food,짐,제품
포장하다 | v | dress _ up | act | 로=as obj:@abstract,@event
포진하다 | v | be positioned | state
포착되다 | v | be captured | event | 에=on
포착되다 | v | be detected | event | subj:신호,징후,정황,움직임,조짐
포착하다 | v | capture | perception
포착하다 | v | detect | perception | obj:정황,징후,신호,움직임,단서,혐의
포학하다 | a | tyrannical | quality
포함되다 | v | be included | state | 에=in stative
포함시키다 | v | include | act | 에=in
포함하다 | v | include | state | stative 에=in
포획하다 | v | capture | act
포효하다 | v | roar | sound | vi
폭격하다 | v | bomb | act
폭넓다 | a | broad | quality
폭등하다 | v | soar | change | vi 로=to
폭락하다 | v | plunge | change | vi 로=to
폭로하다 | v | expose | speech
폭로하다 | v | reveal | speech | obj:-
폭발시키다 | v | detonate | act
폭발하다 | v | explode | event | vi
폭발하다 | v | erupt | event | vi subj:화산,분노,불만,갈등
폭식하다 | v | binge | act | 을=on
폭신하다 | a | soft | quality
폭주하다 | v | surge | change | vi
폭주하다 | v | run out of control | motion | vi subj:@vehicle,@person
폭파하다 | v | blow up | act
폭행하다 | v | assault | crime
표결하다 | v | vote | act | 을=on
표기하다 | v | write | act | 로=as
표독스럽다 | a | venomous | quality
표독하다 | a | vicious | quality
표류하다 | v | drift | motion | vi
표명하다 | v | express | speech
표방하다 | v | advocate | speech
표방하다 | v | profess | speech | obj:중립,민주주의,사회주의
표백하다 | v | bleach | act
표상하다 | v | represent | state
표시되다 | v | be displayed | event | 에=on
표시되다 | v | be marked | event | 에=on 로=as arg:지도,달력,빨간색,색,바닥,도로
표시하다 | v | mark | act | 에=on 로=as
표시하다 | v | express | speech | obj:@emotion,감사,불만,유감,우려,관심,의사,경의,반대,애도
표시하다 | v | display | act | 에=on arg:화면,모니터 obj:정보,메시지,시간,결과,가격
표시하다 | v | indicate | act | obj:함량,성분,원산지,양,용량,유통기한,위치,날짜,출처
표절하다 | v | plagiarize | crime
표창하다 | v | commend | act
표출하다 | v | express | act
표하다 | v | express | speech
표현하다 | v | express | speech
표현하다 | v | describe | speech | 로=as obj:상황,모습,맛
표현하다 | v | represent | act | 로=as obj:수,숫자,데이터,값,함수
푸근하다 | a | warm | quality
푸념하다 | v | grumble | speech | vi
푸다 | v | scoop | act
푸대접하다 | v | treat _ poorly | act
푸드덕대다 | v | flap | act
푸르다 | a | blue | color
푸르다 | a | green | color | subj:@plant,숲,잎,산,들판,초원,잔디,들,채소
푸르뎅뎅하다 | a | bluish | color
푸르스름하다 | a | bluish | color
푸석하다 | a | dry and brittle | quality
푸지다 | a | plentiful | quality
푸짐하다 | a | generous | quality
푸짐하다 | a | hearty | quality | subj:@food,식사,조식,아침,음식,밥상
푹신푹신하다 | a | fluffy | quality
푹신하다 | a | soft | quality
풀다 | v | solve | act
풀다 | v | untie | act | obj:@cord,매듭,넥타이,신발끈,보따리,머리
풀다 | v | relieve | act | obj:스트레스,피로,긴장,갈증
풀다 | v | lift | act | obj:규제,제재,봉쇄,금지,제한,통제,계엄,저주
풀다 | v | clear up | act | obj:오해,의혹,의문,의심
풀다 | v | resolve | act | obj:갈등,한,원한,현안,감정,상황,대치,교착,정국,난제,앙금,관계,과제
풀다 | v | satisfy | act | obj:궁금증,호기심
풀다 | v | release | act | obj:돈,자금,물량,인질,개,비축유,@money,@currency
풀다 | v | unfasten | act | obj:벨트,단추,안전벨트,시계,수갑
풀다 | v | unlock | act | obj:자물쇠,잠금
풀다 | v | crack | act | obj:암호,비밀번호
풀다 | v | unwrap | act | obj:선물,포장,붕대
풀다 | v | loosen | act | obj:나사,근육,볼트
풀다 | v | beat | act | obj:달걀,계란
풀다 | v | dissolve | act | 에=in obj:된장,고추장,물감,세제,가루
풀다 | v | unpack | act | obj:짐,가방,여장,캐리어
풀다 | v | tell | speech | obj:이야기,얘기
풀려나다 | v | be released | event | 에서=from 로=on
풀려나오다 | v | be released | event | 에서=from
풀리다 | v | be solved | event
풀리다 | v | come loose | event | vi subj:@cord,매듭,나사,신발끈,단추
풀리다 | v | ease | change | vi subj:긴장,피로,스트레스,화,추위,분노
풀리다 | v | warm up | change | vi subj:날씨,날,몸
풀리다 | v | be lifted | event | subj:규제,제재,봉쇄,금지,제한,통제,저주
풀리다 | v | be cleared up | event | subj:오해,의혹,의문
풀리다 | v | work out | event | vi subj:일,경기,인생
풀리다 | v | be released | event | subj:돈,자금,물량,지폐 arg:시중,시장
풀리다 | v | give out | event | vi subj:다리
풀어나가다 | v | work _ out | act
풀어나가다 | v | unfold | act | obj:이야기,스토리,내용,줄거리
풀어나가다 | v | tell | speech | obj:이야기,스토리,내용,얘기
풀어내다 | v | work out | act
풀어내다 | v | tell | speech | obj:이야기,스토리,사연,내용,얘기
풀어내다 | v | portray | act | 로=as obj:@abstract,@event,삶,사랑,감정,주제,소재,갈등,역사,현실
풀어놓다 | v | release | act
풀어쓰다 | v | spell _ out | act
풀어 주다 | v | release | act
풀어 주다 | v | relieve | act | obj:스트레스,피로,긴장
풀어지다 | v | loosen | change | vi
풀어헤치다 | v | loosen | act
풀이하다 | v | interpret | thought | 로=as
풀칠하다 | v | paste | act
품다 | v | harbor | emotion
품다 | v | have | emotion | stative obj:꿈,희망,의문,기대,뜻,생각
품다 | v | embrace | act | obj:@person,@place
품다 | v | incubate | act | obj:알
품절되다 | v | sell out | event | vi
풋풋하다 | a | fresh | quality
풍기다 | v | give off | event
풍기다 | v | waft | event | vi obj:-
풍만하다 | a | voluptuous | quality
풍미하다 | v | dominate | state
풍부하다 | a | rich | quality | 이=in
풍부하다 | a | extensive | quality | subj:경험,지식,경력,노하우,인맥
풍부하다 | a | abundant | quality | subj:자원,유동성,물,수량,노동력,자금,먹이,일조량
풍성하다 | a | abundant | quality
풍요롭다 | a | rich | quality
풍요하다 | a | affluent | quality
풍자하다 | v | satirize | speech
풍족하다 | a | plentiful | quality
프라이빗하다 | a | private | quality
프린트하다 | v | print | act
플레이하다 | v | play | act
피격하다 | v | attack | act
피곤하다 | a | tired | state
피곤하다 | a | tiring | quality | subj:일,하루,여행,일정,것
피곤해하다 | a | tired | state
피나다 | a | strenuous | quality
피난하다 | v | take refuge | motion | vi 로=in 에=in
피다 | v | bloom | event | vi
피다 | v | smoke | act | obj:담배
피다 | v | grow | event | vi 에=on subj:곰팡이
피력하다 | v | express | speech
피로하다 | a | tired | state
피선되다 | v | be elected | event
피소되다 | v | be sued | event | 로=for 에게=by
피신하다 | v | flee | motion | vi
피어나다 | v | bloom | event | vi
피어오르다 | v | rise | motion | vi
피우다 | v | smoke | act
피우다 | v | light | act | obj:불,모닥불,난로,연탄,숯불,장작
피우다 | v | burn | act | obj:향,모기향
피우다 | v | produce | act | obj:꽃,연기
피우다 | v | make | act | obj:소란,난리,법석
피폐하다 | a | impoverished | state
피하다 | v | avoid | act | comp=ing
피하다 | v | escape | act | obj:더위,추위,비,박해,전쟁,위기,죽음,처벌,추적,화,폭염
피하다 | v | dodge | act | obj:총알,공,주먹,화살
피항하다 | v | take shelter | motion | vi
필담하다 | v | converse in writing | speech | vi
필독하다 | v | be sure to read | act
필사하다 | v | transcribe | act
필요하다 | v | need | state | 이=obj stative 에=for
필요하다 | a | necessary | quality | 에=for 에게=for comp=to subj:조치,것,절차,조건,경우,서류,정보,요소 head:협의,조처,부분,사항,자료,예산,지원,물품,시설,비용,재원,자금,인력,장비
필적하다 | v | rival | state | 에=obj 와=obj stative
필하다 | v | complete | act
