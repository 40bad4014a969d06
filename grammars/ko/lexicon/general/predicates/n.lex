나가다 | v | go out | motion | vi 에서=of 로=to 에=to 을=of
나가다 | v | leave | motion | 에서=obj obj:@building,집,방,회사,팀,학교 arg:숙소,회사,팀,그룹,당,조직,직장
나가다 | v | compete | act | vi 에=in arg:대회,올림픽,경기,시합,월드컵,결승
나가다 | v | attend | act | 에=obj arg:교회,모임,회의,수업,학교
나가다 | v | run | act | 에=in arg:선거
나가다 | v | go out | event | vi subj:전기,불,전구,방송,기사
나가다 | v | be spent | event | 에=on subj:@money,비용,생활비
나가다 | v | sell | event | vi subj:상품,제품,물건,책
나가다 | v | weigh | state | subj:무게,몸무게,체중
나가다 | v | be aired | event | subj:자막,광고,보도,방송,프로그램,장면,인터뷰,뉴스
나가다 | v | be served | event | subj:음식,요리,라면,반찬,메뉴,식사
나가다 | v | be shipped | event | subj:담배,물량,화물,제품 arg:공장,창고
나가떨어지다 | v | be knocked down | event
나긋나긋하다 | a | gentle | quality
나긋하다 | a | gentle | quality
나누다 | v | divide | act | 로=into
나누다 | v | share | act | 와=with 에게=with obj:기쁨,슬픔,음식,경험,정보,생각,아픔,고통,정,사랑,마음,이익,지식,의견,관심,아이디어,책임,부담,방,수익,우정,추억,감사,온정
나누다 | v | have | speech | 와=with obj:대화,얘기,담소,토론,이야기,섹스,식사,환담,통화,수다,잡담,논의,이야기꽃,대담,술잔
나누다 | v | exchange | speech | 와=with obj:인사,의견,악수,말,키스,포옹,덕담
나누다 | v | split | act | 와=with obj:숙박비,요금,비용,계산,밥값,월세,상금
나누다 | v | engage | act | 을=in 와=with obj:스킨십,성관계,논쟁,설전
나누어 먹다 | v | share | act
나누어지다 | v | be divided | change | 로=into
나눠지다 | v | be divided | change | 로=into
나뉘다 | v | be divided | state | 로=into
나뉘다 | v | be split | state | 로=into subj:의견,평가,여론,찬반,반응,입장
나다 | v | occur | event | vi
나다 | v | break out | event | vi subj:불,화재,전쟁,산불,난리,싸움,폭동
나다 | v | have | state | 이=obj stative subj:열,기침,콧물,시간,여드름,두드러기,상처,병,멀미,현기증,구멍,펑크,맛,향,느낌,분위기,풍,윤기,빛,풍미,단맛,쓴맛,신맛,멋,광택,향기
나다 | v | come out | event | vi subj:결과,결론,발표,해
나다 | v | grow | event | vi subj:@plant,털,수염,싹,이,풀,머리카락,뿔
나다 | v | be produced | event | subj:@food,석유,특산물,금,쌀
나다 | v | appear | event | vi 에=in subj:기사,광고 arg:신문,뉴스
나다 | v | spread | event | vi subj:소문
나다 | v | be heard | event | subj:소리,소음,총성
나다 | v | be | state | vi stative subj:차이,자리,길,흔적
나다 | v | feel | emotion | 이=obj subj:@emotion,실감,힘,용기
나다 | v | spend | act | obj:겨울,여름
나다 | v | be born | event | near:자라다
나다 | v | be incurred | event | subj:손실,손해,적자,피해,결손
나다 | v | make | event | 이=obj subj:수익,이익,이윤,흑자
나다 | v | be issued | event | subj:허가,승인,발령,공고,인가
나다 | v | be made | event | subj:결정,판정,판결
나다니다 | v | go around | motion | vi
나달나달하다 | a | tattered | quality
나대다 | v | show off | act | vi
나돌다 | v | circulate | event | vi
나동그라지다 | v | tumble over | motion | vi
나뒹굴다 | v | tumble | motion | vi
나란하다 | a | parallel | quality | 와=to
나르다 | v | carry | transfer
나른하다 | a | drowsy | state
나무라다 | v | scold | speech
나부끼다 | v | flutter | motion | vi
나부대다 | v | fidget | act | vi
나불거리다 | v | blab | speech
나붓거리다 | v | flutter | event | vi
나붙다 | v | be posted | event | 에=on
나빠지다 | v | get worse | change | vi
나쁘다 | a | bad | quality | 에=for 에게=for
나쁘다 | a | poor | quality | subj:시력,건강,성적,눈,기억력,품질,상태,시계,시야,화질,음질,서비스,위생,방음,수질,대기질,실적,접근성,사정
나서다 | v | step forward | act | vi 에=to
나서다 | v | begin | act | 에=obj arg:@act,수사,조사,진화,수색,구조,작업,개발,대응,마련,단속,협상,지원,공략,차단,진작,구성,사수,소송,확보,강화,확대,해명,설득,모색,육성,유치,홍보,점검,추적,검거,복구,방역,예방,해결,개선,정비,매각,인수,투자,채용,판매,생산,공급,수습,중재,반격,공세,총공세,압박,저지,견제,재건,활동,행보,시위,파업,투쟁,운동,캠페인,봉사,추격,사냥,발굴,보급,구축,조성,추진,정리,구조조정,진압,제거,철거,체험
나서다 | v | leave | motion | obj:집,문,@building,현관,대문
나서다 | v | run | act | 에=in 로=as arg:선거,대선,후보,경선,총선,보궐선거,재보선,지방선거,전당대회,출마
나서다 | v | play | act | 에=in 로=as arg:경기,대회,결승,선발,원정경기,홈경기,올림픽,월드컵,리그,전,타자,투수,주자,공격수,본선,예선,결승전,경연
나서다 | v | take | motion | 에=to 로=to arg:거리
나서다 | v | act | act | vi 로=as arg:경영자,중재자,연사,강사,사회자,진행자,증인,대변인,발표자,토론자,패널,모델,주연,멘토,심사위원,해결사,해설위원,시구자
나서다 | v | come forward | act | vi arg:앞,전면,직접,자발적
나서다 | v | step out | motion | vi 로=of arg:밖
나서다 | v | set out | motion | 을=on 에=on obj:길,여행 arg:여행,길,순방
나아가다 | v | move forward | motion | vi 로=toward
나아가다 | v | go further | motion | vi arg:더,한발
나아지다 | v | improve | change | vi
나앉다 | v | end up | motion | vi 에=on
나약하다 | a | weak | quality
나열하다 | v | list | speech
나오다 | v | come out | motion | vi 에서=of 을=of arg:방,집,건물,화장실,욕실,교실,사무실,가게,식당,극장,영화관,호텔,숙소,병원,감옥,교도소,동굴,터널,밖,차,골목,출구,법정,회의실
나오다 | v | appear | event | vi 에=in 로=as arg:영화,드라마,소설,책,성경,신화,이야기,작품,장면,신문,기사,사진,교과서,문헌,후반,후반부,초반,초반부,중반,마지막,중간,편,시리즈,속편,영상,광고,예고편,엔딩,동화,만화,역,주연,조연,악역,카메오,꿈,방송,여기,중간중간,잠깐 subj:배우,주인공,인물,캐릭터,장면,@person,씬,신,대사,@given,@surname,여배우,@title,뮤직비디오,자막,모습,이름,얼굴,동물,괴물,좀비,귀신,자동차,풍경
나오다 | v | be | state | vi 에=on arg:텔레비전,방송,뉴스,티비,라디오,시험,화면,프로그램
나오다 | v | graduate | act | 을=from obj:대학,대학교,학교,고등학교,대학원
나오다 | v | leave | motion | obj:집,회사,방,@building,팀
나오다 | v | be released | event | subj:앨범,제품,신제품,영화,모델,버전,음반,게임,보고서,결과,발표,통계,자료,속편,시즌,후속작,신작,작품,드라마,조사결과,연구결과,보도,판결,대책,편,탄,DVD,책,번역본 arg:국내,시장,시중,극장
나오다 | v | emerge | event | vi 에서=from subj:주장,지적,우려,비판,의견,분석,전망,목소리,관측,증거,의혹,해석,평가,소문,루머,반응,얘기,이야기,제안,요구,불만,비난,논란,의문,예상,진단,증언,진술,추측,가능성,설,방안,움직임,발언,반론,경고,주문
나오다 | v | be served | event | 와=with subj:@food,요리,반찬,식사
나오다 | v | come | event | vi 에서=from subj:돈,힘,아이디어,이름,말,에너지,권력,수익,발견,물,소리 arg:꿈,경험,연구,입,어디
나오다 | v | attend | act | 에=obj arg:모임,회의,수업,교회
나오다 | v | come | motion | vi 에=to arg:학교,회사,사무실,공항
나오다 | v | play | event | vi subj:음악,노래,곡
나오다 | v | run | event | vi subj:온수,물,수돗물,찬물,냉수
나오다 | v | work | event | vi subj:에어컨,와이파이,히터,티비,텔레비전,TV,난방
나오다 | v | cost | state | 이=obj subj:요금,택시비,병원비,견적,유로,달러,불,만원
나오다 | v | be reported | event | subj:확진자,환자,사망자,부상자,사상자,감염자,피해자
나오다 | v | be announced | event | subj:성적,순위,점수,일정,명단,날짜
나오다 | v | come into view | event | vi subj:숙소,역,건물,호텔,공원,광장,마트,편의점,해변,바다,정류장,입구,골목,시장,슈퍼
나오다 | v | be paid | event | subj:월급,임금,급여,수당,연금,보너스,보험금,보조금,지원금
나오다 | v | be stated | event | subj:입장
나자빠지다 | v | fall flat | motion | vi
나지막하다 | a | low | size
나직하다 | a | low | size
나타나다 | v | appear | event | vi 로=as
나타나다 | v | be found | event | arg:조사,연구,분석,설문,설문조사,여론조사
나타나다 | v | show up | motion | vi 에=at arg:약속,파티,모임,회의
나타나다 | v | be shown | event | 에=in subj:매력,특징,개성,성격,감정,의도,색깔,심리,정서,설명 arg:잘
나타나다 | v | emerge | event | vi subj:문제,문제점,부작용,현상,조짐,움직임,경향,징후,양상,차이,변화,효과
나타내다 | v | show | act | obj:유형,증상,효과,결과
나타내다 | v | represent | state | stative 로=as subj:기호,숫자,문자,색,그래프,값,선,글자,단위
나타내다 | v | express | speech | obj:@emotion,우려,불만,관심,의지,입장,감사,유감,기대,의사,견해,기대감,자신감,반감,의구심,원망,동정심,만족감,아쉬움,불쾌감,거부감,지지,애정,공감,소감,고마움,실망감
나타내다 | v | indicate | state | stative subj:이것,이,결과,자료,수치,연구,증거,표시
나타내다 | v | record | act | obj:하락폭,상승폭,응답률,지지율,%,퍼센트,상승률,증가율,하락률,점유율,시청률,경쟁률,최고치,최저치,수치
나태하다 | a | lazy | quality
나풀거리다 | v | flutter | motion | vi
낙관하다 | v | be optimistic | thought | 을=about
낙담하다 | v | be discouraged | emotion | 에=by
낙망하다 | v | lose hope | emotion | vi
낙방하다 | v | fail | event | 에=obj
낙상하다 | v | be hurt in a fall | event
낙서하다 | v | scribble | act | 에=on
낙선하다 | v | lose | event | vi
낙심하다 | v | lose heart | emotion | vi
낙오하다 | v | fall behind | event | vi
낙인찍다 | v | brand | act | 로=as
낙인찍히다 | v | be branded | event | 로=as
낙점하다 | v | pick | act | 로=as
낙착되다 | v | be settled | event | vi
낙착하다 | v | settle | act
낙찰되다 | v | be sold | event | 에=for
낙찰받다 | v | win | act | 에=for
낙찰하다 | v | award | transfer
낙천하다 | v | fail to win a nomination | event | vi
낙태하다 | v | have an abortion | act | vi
낙하하다 | v | fall | motion | vi
낙향하다 | v | retire to one's hometown | motion | vi
낙후되다 | a | underdeveloped | state
낙후하다 | v | lag behind | state | vi
낚다 | v | catch | act
낚다 | v | trick | act | obj:사람,관객,시청자,독자,소비자,네티즌
낚시하다 | v | fish | act | vi
낚아채다 | v | snatch | act
낚이다 | v | get hooked | event | vi 에=by
낚이다 | v | be fooled | event | 에=by arg:제목,포스터,예고편,평점,광고,사진,리뷰
난감하다 | a | awkward | quality
난감하다 | a | at a loss | emotion | post subj:@person,정부,당국,측,업체
난데없다 | a | unexpected | quality
난도질하다 | v | hack _ to pieces | act
난립하다 | v | proliferate | event | vi
난무하다 | v | be rife | state
난사하다 | v | fire _ indiscriminately | act
난사하다 | v | open fire | act | 을=with 에게=on obj:총,총기,소총,기관총,권총,자동소총
난사하다 | v | spray | act | obj:총,총기,소총,총알
난삽하다 | a | convoluted | quality
난입하다 | v | storm | motion | 에=obj
난잡하다 | a | disorderly | quality
난처하다 | a | awkward | quality
난처해하다 | a | embarrassed | emotion
난타하다 | v | pummel | act
난투하다 | v | brawl | act | vi
난파되다 | v | be wrecked | event | vi
난파하다 | v | be wrecked | event | vi
난폭하다 | a | violent | quality
난해하다 | a | abstruse | quality
날다 | v | fly | motion | vi 을=in
날뛰다 | v | run wild | act | vi
날라가다 | v | fly | motion | vi
날래다 | a | nimble | quality
날렵하다 | a | nimble | quality
날름거리다 | v | flick | act
날리다 | v | fly | act
날리다 | v | lose | act | obj:@money,재산,기회,집,데이터,파일
날리다 | v | hit | act | obj:홈런,안타,적시타,타구,결정타,장타,홈런포,만루홈런,결승타,샷
날리다 | v | throw | act | obj:주먹,펀치
날리다 | v | fire | act | obj:슛,슈팅,화살,헤딩슛,미사일
날리다 | v | send | transfer | obj:문자,메시지,경고,키스
날리다 | v | blow | event | vi 에=in subj:먼지,눈,꽃가루,눈발,재,머리카락,낙엽,꽃잎 arg:바람
날리다 | v | waste | act | obj:시간,분,@duration,주말,하루,휴가,세월,인생
날리다 | v | launch | act | 로=toward obj:전단,풍선
날리다 | v | deliver | speech | obj:독설,돌직구,일침,멘트,대사,직격탄,한마디,농담,일격
날리다 | v | ruin | act | obj:명성,이미지,기대,감동,추억 arg:싸그리,한방
날쌔다 | a | swift | quality
날씬하다 | a | slim | quality
날아가다 | v | fly | motion | vi subj:@animal,@vehicle,@weapon,탐사선,공,화살,총알 arg:속도,하늘,@place
날아가다 | v | be blown away | event | 에=by subj:지붕,모자 arg:강풍,태풍
날아가다 | v | be lost | event | subj:돈,기회,데이터,파일,꿈
날아다니다 | v | fly around | motion | vi
날아들다 | v | fly in | motion | vi
날아오다 | v | fly in | motion | vi
날아오르다 | v | soar | motion | vi 로=into
날인하다 | v | seal | act | 에=obj
날카롭다 | a | sharp | quality
낡다 | a | old | quality | subj:건물,아파트,집,숙소,시설,가구,엘리베이터
낡다 | a | outdated | quality | subj:@idea,제도,사고,관습,방식,관행
낡다 | a | worn | quality | subj:@clothing
남기다 | v | leave | act | 에=on 에게=for obj:후기,리뷰,댓글
남기다 | v | leave | act | 에=in arg:역사,기록,마음,@building
남기다 | v | make | act | obj:이익,이윤,차익,수익
남기다 | v | post | act | 에=on obj:트윗
남기다 | v | record | act | obj:성적,타율,방어율
남다 | v | remain | state | vi stative 로=as 에=in subj:인생,생애,여생,횟수,삶
남다 | v | be left | state | subj:시간,돈,음식,@duration,@food,자리,표,분,일,개,방송,회,경기,과제,숙제,일정,기간,임기,절차,방,물,재료
남다 | v | stay | act | vi subj:@person arg:집,학교,회사,팀
남다 | v | linger | state | vi stative 에=in subj:여운,향,아쉬움,미련,냄새,감동
남다 | v | stay | state | vi stative 에=in arg:마음속,뇌리,가슴속,머릿속,마음,머리
남다 | v | stay with me | state | vi stative arg:오래,오래도록,오랫동안
남다르다 | a | extraordinary | quality
남다르다 | a | special | quality | subj:인연,애정,의미,관심,감회,각오,우정,사랑,사연,추억
남동진하다 | v | move southeast | motion | vi
남루하다 | a | shabby | quality
남모르다 | a | secret | quality
남발하다 | v | overuse | act
남부끄럽다 | a | ashamed | emotion
남부럽다 | a | envious of others | emotion | post
남사스럽다 | a | embarrassing | quality
남세스럽다 | a | embarrassing | quality
남아나다 | v | remain intact | state | vi
남아돌다 | v | be in surplus | state
남용하다 | v | abuse | act
남진하다 | v | advance south | motion | vi
남짓하다 | a | just over | quantity
남하하다 | v | move south | motion | vi
남행하다 | v | go south | motion | vi
납득시키다 | v | convince | speech | 에게=obj 을=of
납득하다 | v | understand | thought | stative
납부하다 | v | pay | transfer
납북되다 | v | be abducted to North Korea | crime
납입하다 | v | pay | transfer
납작하다 | a | flat | quality
납치되다 | v | be kidnapped | crime | 에=by 에게=by
납치하다 | v | kidnap | crime
납치하다 | v | hijack | crime | obj:@vehicle
납품하다 | v | supply | transfer
낫다 | a | better | quality | near:보다,훨씬,차라리,더 arg:훨,훨씬,차라리,더,그나마,오히려,조금,좀 subj:것,원작,영화,편,사진,실물,호텔,만화,책,드라마,쪽
낫다 | v | get better | change | vi subj:@disease,@body near:병,감기,약,치료,빨리,아프다,병원 arg:다,빨리,깨끗이,완전히,얼른,어서
낫다 | v | heal | change | vi subj:상처,부상,화상
낭독하다 | v | read _ aloud | speech
낭랑하다 | a | resonant | quality
낭비하다 | v | waste | act | 에=on
낭송하다 | v | recite | speech
낭자하다 | v | be splattered | state
낭패하다 | v | be in trouble | state
낮다 | a | low | size
낮아지다 | v | fall | change | vi 로=to
낮아지다 | v | be lowered | change | 로=to subj:보증금,임대보증금,세율,요금,문턱,기준,한도,연령,수수료,보험료,등급
낮추다 | v | lower | act | 로=to
낮추다 | v | reduce | act | 로=to obj:위험,비용,부담,의존도,비중,가능성,속도,원가,확률,사망률,소음
낮추다 | v | humble | act | obj:자신,몸,자세,스스로
낯간지럽다 | a | embarrassing | quality
낯모르다 | a | unfamiliar | quality
낯설다 | a | unfamiliar | quality | 에게=to
낯설다 | a | strange | quality | subj:사람,남자,여자,소리,느낌
낯익다 | a | familiar | quality | 에게=to
낳다 | v | give birth | act | 을=to
낳다 | v | lay | act | obj:알,달걀,계란
낳다 | v | produce | act | obj:@abstract,@event,결과,효과,스타,명작,걸작,히트곡,유행어,천재,영웅,작품
낳다 | v | cause | act | obj:문제,논란,부작용,오해,갈등,혼란,피해,사상자,희생자,비극,참사,파장,폐해,역효과,불신,후유증,피해자
낳다 | v | raise | act | obj:우려,의혹,의문
낳다 | v | fuel | act | obj:추측,관측,해석,소문,기대,궁금증
내갈기다 | v | scrawl | act
내걸다 | v | put forward | act | 로=as
내걸다 | v | hang | act | obj:현수막,간판,깃발,플래카드,국기,문구,안내문,팻말,포스터,태극기,조기,표어
내걸다 | v | offer | act | obj:현상금,상금,경품,포상금,조건,혜택,보상금
내걸리다 | v | be hung | state | 에=on
내놓다 | v | offer | act
내놓다 | v | present | act | obj:@idea,@info,대책,방안,안,대안,해법,결과,전망,분석,권고안,개편안,개혁안,정책,공약,계획,의견,입장,해명,평가,답변,해석,추측,예측,진단,제안,수정안,중재안,청사진,로드맵,처방,결론,주장,반응,조치,해결책,자료,통계
내놓다 | v | release | act | obj:제품,신제품,상품,모델,앨범,보고서,성명,서비스,신작,@device,@media,@software,소포장,브랜드,신차,요금제,메뉴,신메뉴,신곡,음반,책,영화,작품,버전,시리즈,보험,적금,펀드,후속작,논평,담화
내놓다 | v | put _ up for sale | act | obj:집,매물,아파트,건물,땅
내놓다 | v | give _ up | transfer | obj:자리,목숨,재산,권력,@money,직,의원직,지분,경영권,기득권,왕위
내놓다 | v | serve | transfer | obj:@food
내놓다 | v | donate | transfer | obj:성금,기부금,장학금,사재,전액,후원금
내놓다 | v | put _ out | act | obj:쓰레기,짐,화분,그릇,신발
내놓다 | v | launch | act | obj:제품,신제품,단말기,모델,상품,서비스
내다 | v | make | act | obj:기부금,성금,소리,소음,굉음,후원금,헌금,구멍,흠집,자국,길,시간,짬,수익,이익,차이,창,변화
내다 | v | pay | transfer | obj:@money,@currency,돈,세금,요금,벌금,비용,회비,집세,월세,값,등록금,입장료,보험료,수수료,이자,가맹비,렌트비,임대료,부담금,보증금,과태료,범칙금,학비,숙박비,청소비,도시세,관리비,참가비,보석금,위약금,차비,밥값,술값,소득세,분담금,사용료,이용료,추가요금,루피,유로,불,만원
내다 | v | submit | transfer | 에=to obj:서류,보고서,신청서,원서,숙제,과제,사표,사직서,이력서,신청,법안,제안서,탄원서,의견서,답변서,지원서,청원서,진정서,청구서,계획서,자료,청구,개정안,의향서,사유서,반성문,리포트,레포트,신고서
내다 | v | publish | act | obj:책,논문,시집,소설,기사,잡지,신문
내다 | v | release | act | obj:앨범,음반,신곡,싱글,히트곡,곡,노래,단말기,신제품,신작
내다 | v | issue | act | obj:성명,논평,입장,보도자료,경보,성명서,공고,해명자료,사과문,담화,담화문,공문,호소문,통계,전망
내다 | v | produce | act | obj:결과,성과,열,에너지,전기
내다 | v | achieve | act | obj:성적,실적,기록
내다 | v | offer | act | obj:의견,아이디어,제안
내다 | v | cause | act | obj:사고,피해,사상자,사망자,고장,교통사고,상처,재산피해,인명피해,불,화재,산불,희생자,부상자,펑크,접촉사고
내다 | v | file | act | obj:소송,소,고소장,소장,특허,이혼소송,헌법소원,항소,상고,항소장,고발장,가처분,손해배상,진정,민원,심판
내다 | v | take | act | obj:휴가,월차,연차
내다 | v | open | act | obj:가게,지점,매장,식당,사무실
내다 | v | post | act | obj:적자,흑자,손실,영업이익,시청률,수익률,성장률,매출,순이익,순손실,영업손실
내다 | v | reach | act | obj:결론,속도,속력
내다 | v | emit | act | obj:빛,냄새,연기,불빛,향기,광채,열기
내다 | v | place | act | obj:광고,주문
내다 | v | give | act | obj:문제,맛,느낌,향,수수께끼
내다 | v | muster | act | obj:용기,힘,기운
내다 | v | create | act | obj:분위기,시너지,효과,기분
내다 | v | spread | act | obj:소문
내다 | v | suffer | event | obj:전사자
내다보다 | v | predict | thought | 로=at
내다보다 | v | look out | perception | 을=at obj:밖,창밖,창문,바깥,거리,바다 arg:창,창문
내다보다 | v | look ahead | thought | 을=to obj:미래,앞날,앞,년,장래
내다보이다 | v | be visible | state | 에서=from
내닫다 | v | dash | motion | vi
내달리다 | v | dash | motion | vi
내던지다 | v | throw _ away | act
내돌리다 | v | pass _ around | act
내동댕이치다 | v | hurl | act
내두르다 | v | wave | act
내드리다 | v | offer | transfer
내디디다 | v | take | act
내딛다 | v | take | act
내려가다 | v | go down | motion | vi
내려가다 | v | fall | change | vi subj:@quantity,@money,기온,온도,가격,값,열
내려놓다 | v | put _ down | act | 에=on
내려놓다 | v | give _ up | act | obj:지위,자리,직,기득권,특권,권력,의원직,권한,왕관,주장
내려놓다 | v | let go | act | 을=of obj:마음,욕심,부담,기대,짐,집착,자존심,걱정,부담감,모든것,편견
내려놓다 | v | set _ aside | act | obj:관점,생각,선입견,선입관,고정관념,잣대,종교,이념,감정
내려다보다 | v | look down | perception | 을=at 에서=from
내려다보다 | v | overlook | state | stative obj:바다,시내,강,도시,호수,광장,해변,공원,항구 subj:숙소,방,호텔,건물,테라스,집,언덕
내려다보이다 | v | be visible below | state | 에서=from vi stative
내려뜨리다 | v | drop | act
내려받다 | v | download | transfer | 에서=from
내려보내다 | v | send _ down | transfer
내려서다 | v | step down | motion | vi
내려앉다 | v | settle | motion | vi 에=on
내려앉다 | v | collapse | event | vi subj:지붕,천장,건물,바닥,다리,뼈,잇몸,지반,도로,무대,콧대
내려앉다 | v | sink | event | vi 로=to subj:가슴,심장,지수,순위,주가
내려앉다 | v | drop | change | vi 로=to arg:위,%,퍼센트,선,최하위
내려오다 | v | come down | motion | vi obj:철탑,산,계단,언덕,무대,마운드,사다리 을=from
내려오다 | v | be handed down | event | subj:전통,전설,이야기,풍습 near:예로부터,대대로,전하다
내려지다 | v | be issued | event | 에=for
내려지다 | v | be made | event | subj:결정,판단,결론,진단,판정,평가
내려지다 | v | be handed down | event | 에게=to 에=on subj:판결,선고,처분,징계,형,처벌,중징계,제재
내려치다 | v | strike | act
내려트리다 | v | let _ down | act
내로라하다 | a | prominent | quality
내리깔다 | v | lower | act
내리꽂다 | v | slam _ down | act
내리꽂히다 | v | plunge | motion | vi 에=into
내리누르다 | v | press _ down | act
내리다 | v | get off | motion | vi 에서=obj 에=at arg:@vehicle,정류장,역,터미널,공항,앞,지하철역,정거장,종점
내리다 | v | fall | event | vi subj:@weather,@quantity,@money,비,눈,가격,값,주가,기온,열,서리,어둠,폭우,폭설,센트,달러,원,%,퍼센트,포인트,소나기,지수,유가,환율,코스피,코스닥,금리,집값,물가,장맛비,빗방울,우박,함박눈,첫눈,봄비,호우,이슬비,진눈깨비
내리다 | v | lower | act | obj:*
내리다 | v | make | act | obj:결정,판단,결단,선택,진단,평가,판정,의사결정,결심,해석
내리다 | v | reach | act | obj:결론,평결
내리다 | v | give | transfer | obj:명령,지시,정의,상,벌,처방,지령,레드카드,옐로카드,퇴장,페널티,과제,숙제,임무,축복,은총
내리다 | v | issue | act | obj:경보,주의보,금지령,대피령,영장,경고,조치,특보,휴교령,경계경보,계엄령,동원령,수배령,지침,훈령,칙령,포고령,주의,령,행정명령,함구령,총동원령,출국금지,리콜,권고
내리다 | v | hand _ down | act | obj:판결,선고,처분,징계,형,징역형,중징계,유죄,무죄,실형,벌금형,집행유예,제재,과징금,사형,기소유예
내리다 | v | cut | act | obj:금리,가격,요금,세금,값
내리다 | v | unload | act | obj:짐,화물
내리다 | v | drop | act | obj:닻,승객,손님
내리다 | v | land | motion | vi subj:비행기,헬기,항공기
내리다 | v | brew | act | obj:커피,차,원두
내리다 | v | take _ down | act | obj:사진,영상,글,게시물,간판,현수막,깃발,동영상,광고,국기,기사,포스터
내리붓다 | v | pour down | event
내리쪼이다 | v | beat down | event | vi
내리쬐다 | v | beat down | weather | vi 에=on
내리찍다 | v | strike down on | act
내리치다 | v | strike | act
내리퍼붓다 | v | pour down | event
내맡기다 | v | entrust | transfer
내면화하다 | v | internalize | thought
내몰다 | v | drive | act | 로=into 에서=from
내몰리다 | v | be driven | event | 에=into 로=into
내밀다 | v | hold _ out | act
내밀다 | v | stick _ out | act | obj:혀,머리,고개,얼굴,입,배,가슴
내밀다 | v | extend | act | 에게=to obj:손길,손
내밀다 | v | present | act | 에게=to obj:카드,청구서,계약서,증거,서류,조건,명함,신분증,영장
내밀다 | v | pucker | act | obj:입술
내밀하다 | a | intimate | quality
내방하다 | v | visit | motion | 에=obj
내뱉다 | v | spit _ out | speech
내뱉다 | v | utter | speech | obj:말,대사,욕,욕설,한마디,의견,발언,막말,독설,단어
내버려 두다 | v | leave _ alone | act
내버리다 | v | throw _ away | act
내보내다 | v | send _ out | transfer
내보내다 | v | air | act | obj:방송,광고,프로그램,뉴스,영상
내보내다 | v | publish | act | obj:기사,보도,사설,성명,사진,오보
내보내다 | v | emit | act | obj:신호,빛,열,전파,소리,가스
내보내다 | v | let _ go | act | obj:직원,세입자,근로자,인력
내보이다 | v | show | act
내비치다 | v | hint | speech | 을=at
내빼다 | v | run off | motion | vi
내뻗다 | v | stretch _ out | act
내뻗치다 | v | stretch _ out | act
내뿜다 | v | emit | act
내사하다 | v | investigate | act
내색하다 | v | show | act
내성적이다 | a | introverted | quality
내세우다 | v | put _ forward | act | 로=as
내세우다 | v | cite | speech | 로=as obj:이유,근거,명분,논리
내세우다 | v | field | act | obj:후보,선수,조합,투톱,공격수,투수,라인업,신인 arg:선발,최전방,미드필더,공격수
내세우다 | v | feature | act | 로=as obj:배우,스타,모델,캐릭터,주인공,@given arg:주연,주인공,모델,전면,간판
내세우다 | v | tout | speech | 로=as obj:장점,강점,가격,품질,기술력,성과,경쟁력,디자인,가성비,성능,경험,전문성
내세우다 | v | make | speech | obj:공약,주장
내쉬다 | v | let out | act
내습하다 | v | raid | act
내쏘다 | v | snap | speech | 에게=at
내쏟다 | v | pour _ out | act
내어놓다 | v | put _ out | act
내오다 | v | bring _ out | transfer
내장되다 | v | be built | state | 에=into
내장하다 | v | incorporate | state | stative
내재하다 | v | be inherent | state | 에=in
내젓다 | v | wave | act
내젓다 | v | shake | act | obj:고개,머리
내정되다 | v | be named | event | 로=as
내정하다 | v | nominate | act | 로=as 에=as
내조하다 | v | support | act
내주다 | v | give _ up | transfer | 에게=to 에=to
내주다 | v | issue | transfer | obj:허가,비자,증명서,면허
내주다 | v | concede | event | obj:골,점,점수,실점,선제골,결승골,동점골,득점,추가골,페널티킥,코너킥,프리킥,세트
내주다 | v | allow | event | obj:볼넷,안타,홈런,적시타,도루,역전,동점
내주다 | v | lose | event | 에게=to 에=to obj:자리,선두,위,주도권,승리,경기,우승,정상,타이틀,리드,왕좌,정권,벨트,챔피언,왕관,텃밭,의석,지역구
내주다 | v | pass | act | 에게=to obj:공,볼,패스
내주다 | v | offer | transfer | 에게=to obj:방,차,커피,음식,음료,과일,간식,시간,공간
내지르다 | v | let out | act
내쫓기다 | v | be driven out | motion | vi 에서=of
내쫓다 | v | drive _ out | act | 에서=of
내치다 | v | cast _ out | act
내키다 | a | inclined | emotion
내통하다 | v | collude | crime | vi
내팽개치다 | v | throw _ aside | act
내포하다 | v | imply | state | stative
내한하다 | v | visit Korea | motion | vi
냉각되다 | v | cool | change | vi
냉각시키다 | v | cool | change
냉각하다 | v | cool | change
냉담하다 | a | indifferent | quality | 에=to
냉동 보관하다 | v | keep _ frozen | act
냉동하다 | v | freeze | act
냉랭하다 | a | chilly | quality
냉소하다 | v | sneer | act | 을=at
냉엄하다 | a | stark | quality
냉장 보관하다 | v | keep _ refrigerated | act
냉정하다 | a | cold | quality
냉정하다 | a | cool-headed | quality | subj:판단,분석,평가,대응
냉정하다 | a | objective | quality | subj:평가,시각,시선,비판,진단
냉정하다 | a | harsh | quality | subj:평가,현실,반응,시선,시장,세계,비판,여론
냉철하다 | a | level-headed | quality
냉하다 | a | cold | quality
냉혹하다 | a | ruthless | quality
너그럽다 | a | generous | quality
너끈하다 | a | more than enough | quality
너덜거리다 | a | tattered | state
너르다 | a | wide | size
너무하다 | a | unfair | quality
너무하다 | a | too much | quality | post subj:영화,평점,이것,가격,결말
너부죽하다 | a | broad and flat | quality
너울거리다 | v | sway | motion | vi
너저분하다 | a | messy | quality
너절하다 | a | shabby | quality
너풀거리다 | v | flutter | event | vi
넉넉잡다 | v | estimate generously | thought
넉넉하다 | a | ample | quantity
넉넉하다 | a | well-off | quality | subj:형편,살림,집안,가정
넉넉하다 | a | generous | quantity | subj:인심,양,마음,웃음,미소,품,고기,음식
넉넉하다 | a | roomy | size | subj:공간,방,숙소,집,침대,거실,실내,좌석,사이즈,크기,옷 near:묵다,지내다,숙소,머물다
널다 | v | hang _ out | act
널따랗다 | a | spacious | size
널름거리다 | v | flick _ in and out | act
널름대다 | v | flick _ in and out | act
널리다 | v | be scattered | state
널브러지다 | v | be strewn | state
널어놓다 | v | hang _ out | act
널찍하다 | a | spacious | size
넓다 | a | wide | size
넓다 | a | large | size | subj:@region,면적,땅,정원,공원,영토,마당,@country,곳,지역,범위,농장,바다,침대,창,창문,화면,부지,테이블,책상,운동장,광장,욕조,수영장
넓다 | a | spacious | size | subj:방,집,공간,거실,실내,아파트,객실,숙소,화장실,욕실,주방,부엌,내부,룸,테라스,발코니,매장,가게,식당,좌석,주차장,로비,침실,공용공간,복도,샤워실,홀,트렁크,호텔,사무실,카페 near:숙소,호스트,깨끗하다,깔끔하다,쾌적하다,아늑하다,편하다,지내다
넓다 | a | broad | size | subj:의미,어깨,시야,개념,이마,지식,스펙트럼,인맥,범주,저변,안목,식견
넓다 | a | generous | quality | subj:마음,인심,아량,도량,속
넓디넓다 | a | vast | size
넓어지다 | v | widen | change | vi
넓적하다 | a | flat | quality
넓히다 | v | expand | change
넓히다 | v | broaden | change | obj:시야,지식,견문,이해,경험,폭
넓히다 | v | widen | change | obj:@way,격차,간격
넘겨다보다 | v | peer | perception | 을=at
넘겨받다 | v | take over | transfer | 에게=from 에서=from
넘겨주다 | v | hand _ over | transfer
넘겨지다 | v | be handed over | transfer | 에=to 에게=to 로=to
넘겨짚다 | v | guess | thought
넘기다 | v | hand _ over | transfer | 에=to 에게=to 로=to
넘기다 | v | pass | act | obj:@time,@quantity,@unit,기한,시한,자정,부,명,원,달러,점,건,회,만,조회수,선,절반,과반,수,살,세,년
넘기다 | v | turn | act | obj:페이지,책장,장,쪽
넘기다 | v | get through | act | obj:위기,고비,겨울
넘기다 | v | swallow | act | obj:@food,침,약
넘기다 | v | skip | act | arg:쭉쭉,휙휙,빨리,대충 obj:장면,광고,부분,구간
넘기다 | v | clear | motion | obj:담장,펜스,골대,네트,골키퍼
넘기다 | v | refer | transfer | 에=to 로=to arg:검찰,경찰,윤리위,위원회,법사위,본회의
넘기다 | v | let _ pass | act | arg:그냥,가볍다,웃다,대수롭다,무심코
넘기다 | v | exceed | state | obj:명,건,원,달러,%,퍼센트,만,점,개,배,도,표
넘나들다 | v | cross | motion
넘나들다 | v | hover around | state | obj:도,원,달러,%,퍼센트,선
넘다 | v | exceed | state | 이=obj stative subj:@quantity
넘다 | v | cross | motion | obj:@land,@way,국경,산,고개,선,경계,문턱,휴전선,중앙선,인도,방파제,군사분계선,북방한계선,가드레일,능선,라인
넘다 | v | climb over | motion | obj:담,벽,울타리,담장
넘다 | v | go beyond | act | obj:한계,수준,범위,차원,상상,틀,테두리,경지,단순하다,영화,장르,재미,감동,국적,이념,세대,시대,상식,정도,기대
넘다 | v | overcome | act | obj:장벽,난관,고비,위기,장애물
넘다 | v | be over | state | stative 이=obj subj:살,세,나이,시,자정,년,개월,시간,분,명,점,개,가지,원,달러,회,번,건,배,킬로미터,미터,cm,m,km,퍼센트,%,도,주,달,일,유로,만원,평,마리,곳,대,장,쪽,페이지,권,편,종,종류,분량,인원,수,숫자,키,무게,길이,높이,온도,기온
넘보다 | v | covet | emotion
넘실거리다 | v | surge | motion | vi
넘실대다 | v | surge | motion | vi
넘어가다 | v | move on | motion | vi 로=to arg:다음,단계,본론,장면,후반,편
넘어가다 | v | cross | motion | obj:*
넘어가다 | v | pass | transfer | vi subj:소유권,권력,주도권,경영권,권한,정권,땅,마이크,공 arg:손 에게=to
넘어가다 | v | fall | act | vi 에=for arg:유혹,거짓말,속임수,꾀,말
넘어가다 | v | set | event | vi subj:해
넘어가다 | v | let it go | act | vi arg:그냥,대충,조용히,웃다,슬쩍,어물쩍
넘어가다 | v | be carried over | event | 로=to arg:내년,이후,국회,차기,월,해 subj:처리,심사,논의,결정,법안,협상,예산안,표결
넘어가다 | v | cross over | motion | vi 로=to arg:@country,@city,@region
넘어가다 | v | topple | motion | vi subj:나무,전봇대,크레인,담,간판,가로수
넘어다보다 | v | look over | perception
넘어뜨리다 | v | knock _ down | act
넘어서다 | v | exceed | change
넘어서다 | v | go beyond | act | obj:한계,차원,범위,경계,영역,상상,배우,영화,장르,단순하다,수준,틀,차이,이념
넘어서다 | v | surpass | change | obj:명,원,달러,건,마리,대,회,선,기록,%,개,관객,전작,원작,승률
넘어오다 | v | come over | motion | vi
넘어지다 | v | fall | event | vi
넘어지다 | v | fall over | event | vi subj:@artifact,@vehicle,@plant,크레인,전봇대,간판,구조물
넘쳐흐르다 | v | overflow | event | vi
넘치다 | v | overflow | event | vi 로=with
넘치다 | a | full | state | 이=of subj:자신감,활기,에너지,매력,열정,힘,생동감,사랑,개성,의욕,활력,카리스마,재기,재치,현실감,긴장감,박진감,스릴,위트,유머,센스,정,인간미,감동,웃음,애정,패기,여유,기쁨,행복,친절,스피드,속도감,생기,끼,의지,감성,인정,상상력,유머감각,흥,정성,배려,자부심,낭만,품격,기품,볼거리,재미 에=of
넙데데하다 | a | broad and flat | quality
넣다 | v | put | transfer | 에=in 로=into
넣다 | v | add | transfer | 에=to obj:@food,소금,설탕,물,기능,자막,효과,음악,양념,향,색
넣다 | v | score | act | obj:골,득점,결승골
넣다 | v | include | act | 에=in arg:명단,목록,계산,리스트,영화,드라마,작품,보고서,계약서,법안,조항,예산,일정,후보,교과서 obj:장면,씬,조항,문구,내용,요소
넣다 | v | apply | act | obj:압력
넣다 | v | file | act | 에=with obj:민원,신고,진정,항의,청탁
넣다 | v | deposit | transfer | 에=in arg:통장,계좌,은행,적금
네모나다 | a | square | quality
네모지다 | a | square | quality
노곤하다 | a | drowsy | state
노골화하다 | v | become blatant | change | vi
노닐다 | v | stroll | motion | vi
노닥거리다 | v | chat idly | speech | vi
노닥대다 | v | chat idly | speech | vi
노닥이다 | v | chat idly | speech | vi
노동하다 | v | work | act | vi
노랗다 | a | yellow | color
노래지다 | v | turn yellow | change | vi
노래하다 | v | sing | act
노략질하다 | v | plunder | crime
노려보다 | v | glare | perception | 을=at
노력하다 | v | try | act | vi comp=to
노력하다 | v | work | act | vi comp=to 에=for near:열심히
노력하다 | v | strive | act | vi comp=to 에=for subj:정부,@org,@country arg:더욱,최선,끊임없이,지속적
노련하다 | a | seasoned | quality
노령화하다 | v | age | change | vi
노르께하다 | a | yellowish | color
노르스름하다 | a | yellowish | color
노름하다 | v | gamble | act | vi
노리다 | v | aim | act | 을=for
노리다 | v | target | act | obj:@agent,@place
노리다 | v | seek | act | obj:반전,재기,재선,복귀,역전,설욕,반등,진출,연승,우승,메달,금메달,효과,이익,차익,수익,부활,도약,정상,연패,타이틀
노리다 | v | exploit | act | obj:점,허점,틈,약점,빈틈,심리,맹점
노리다 | v | be after | state | stative obj:돈,재산,보험금,목숨,유산,보물,금품,자리,왕위
노리다 | v | attempt | act | obj:추격,역습,탈출,기습,슈팅,도루,한방
노릿하다 | a | yellowish | color
노발대발하다 | a | furious | emotion
노쇠하다 | a | frail | state
노숙하다 | v | sleep on the street | act | vi
노심초사하다 | v | fret | emotion | vi
노여워하다 | v | be angry | emotion | 을=at 에=at
노엽다 | a | offended | emotion
노출시키다 | v | expose | act | 에=to 에게=to
노출하다 | v | expose | act | 에=to
노크하다 | v | knock | act | 을=on
노하다 | a | angry | emotion
노회하다 | a | wily | quality
노후하다 | a | aging | quality
녹다 | v | melt | change | vi
녹다 | v | dissolve | change | vi arg:물,용액,용매 subj:소금,설탕
녹록하다 | a | easy | quality
녹슬다 | v | rust | change | vi
녹아나다 | v | blend | change | vi 에=into
녹아내리다 | v | melt | change | vi
녹아들다 | v | blend | change | vi 에=into
녹음하다 | v | record | act
녹이다 | v | melt | change
녹이다 | v | dissolve | change | arg:물,용액 obj:소금,설탕
녹이다 | v | warm | change | obj:몸,손,발
녹이다 | v | weave | act | 에=into arg:영화,작품,이야기,드라마,음악,노래,가사,소설,디자인,곡
녹작지근하다 | a | languid | state
녹화하다 | v | record | act
논박하다 | v | refute | speech
논변하다 | v | argue | speech
논술하다 | v | discuss | speech
논의하다 | v | discuss | speech | 와=with
논쟁하다 | v | argue | speech | vi
논증하다 | v | demonstrate | speech
논파하다 | v | refute | speech
논평하다 | v | comment | speech | 을=on 에=on
논하다 | v | discuss | speech
놀고먹다 | v | live idly | act | vi
놀다 | v | play | act | vi
놀다 | v | hang out | act | vi near:친구,클럽,술,주말
놀라다 | a | surprised | emotion | 에=by
놀라다 | a | amazed | emotion | 에=by arg:연기,연기력,실력,재능,규모,아름다움,미모,퀄리티,완성도,음악,스케일,기술,상상력,가창력
놀라다 | a | startled | emotion | 에=by arg:소리,굉음,총소리,비명,폭발음
놀라워하다 | v | marvel | emotion | 을=at 에=at
놀랍다 | a | surprising | quality
놀랍다 | a | amazing | quality | subj:능력,성과,발전,속도,기술,경험,풍경,광경,성장,재능,힘,연기,연기력,영화,작품,실력,상상력,반전,완성도,연출,영상,기록,활약,결과,변화,뷰,전망,미모,가창력,집중력,효과,연출력 near:정말 arg:그저,실로,참으로,정말,진짜
놀래다 | a | surprised | emotion | 에=by
놀래다 | v | startle | act | obj:*
놀래키다 | v | startle | act
놀리다 | v | tease | speech
놀리다 | v | move | act | obj:손,몸,붓,손가락
놀아나다 | v | be manipulated | event | 에=by 에게=by
놀이하다 | v | play | act | vi
농담하다 | v | joke | speech | vi
농락하다 | v | toy | act | 을=with
농사짓다 | v | farm | act | vi
농성하다 | v | stage a sit-in | act | vi
농염하다 | a | voluptuous | quality
농익다 | v | ripen fully | change | vi
농축하다 | v | concentrate | act
농축하다 | v | enrich | act | obj:우라늄
농하다 | v | joke | speech | vi
농후하다 | a | strong | quality
높다 | a | high | size
높다 | a | tall | size | subj:건물,빌딩,나무,탑,건축물
높다 | a | loud | size | subj:언성
높다 | a | strong | quality | subj:관심,인기
높다 | a | growing | quality | subj:목소리,우려,비판,원성
높다랗다 | a | tall | size
높아지다 | v | rise | change | vi 로=to
높아지다 | v | grow | change | vi subj:관심,우려,기대,기대감,목소리,인기,불안,불안감,비판,긴장,긴장감,위기감,불만,요구,필요성,중요성,여론,비난
높아지다 | v | increase | change | vi 로=to subj:가능성,확률,위험,위험성,비중,의존도,효율,경쟁력,활용도,만족도,인지도,접근성,생산성,신뢰도,참여도,완성도
높이다 | v | increase | change | 로=to
높이다 | v | raise | change | 로=to obj:목소리,언성,소리,수준,인식,가격,세율,금리,온도,기준,경각심,의식,위신,위상,인지도,기대감,기대,관심,눈높이,격,품격,사기,등급,수위,자급률,비율,비중,한도,평점,자존감,명성
높이다 | v | improve | change | obj:질,품질,효율,효율성,경쟁력,성능,정확도,생산성,이해,만족도,접근성,편의성,보안성,안전성,신뢰도,신뢰성,완성도,투명성,전문성,실효성,대응력,역량,안정성,건전성,공정성,수익성,내구성,면역력,집중력,연비
높이 평가하다 | v | think highly of | thought
높직하다 | a | fairly high | size
높푸르다 | a | high and blue | quality
놓다 | v | put | transfer | 에=on
놓다 | v | let go | act | 을=of obj:손,끈,줄,팔
놓다 | v | build | act | obj:다리,철도,길
놓다 | v | give | transfer | obj:주사,침
놓다 | v | set | act | obj:덫,불
놓다 | v | lay | act | obj:기초,발판,초석,토대,주춧돌,기반,디딤돌,철로
놓다 | v | leave | act | 에=on obj:핸드폰,휴대폰,지갑,짐,가방,우산,열쇠,키,캐리어 near:잊다,깜빡하다 arg:방,집,숙소,차,택시
놓다 | v | put _ down | act | obj:펜,붓,수저,숟가락,마이크,일손,총,책
놓아두다 | v | leave | act
놓아주다 | v | let _ go | act
놓여나다 | v | be released | event | 에서=from
놓이다 | v | be placed | state | 에=on
놓이다 | v | be | state | vi stative 에=in arg:상황,처지,위기,상태,위험,환경,갈림길,기로,사각지대,입장,운명,궁지,관계,국면,상,조건,시험대
놓치다 | v | miss | act | obj:금메달,메달,기회,찬스
놓치다 | v | lose | act | obj:범인,손,우승,주도권,용의자,승리,선두,타이틀,리드,균형,중심,정신,고객,손님,사랑,연인
놔두다 | v | leave | act
놔주다 | v | let _ go | act
뇌까리다 | v | mutter | speech
뇌다 | v | repeat | speech
누그러뜨리다 | v | soften | change
누그러지다 | v | ease | change | vi
누다 | v | pass | act
누렇다 | a | yellow | color
누레지다 | v | turn yellow | change | vi
누르다 | v | press | act
누르다 | v | beat | act | obj:@agent,@country,상대,팀,후보
누르다 | v | suppress | act | obj:@emotion,감정,화,욕망
누르다 | v | click | act | obj:링크,아이콘,구독,추천,메뉴,배너
누르다 | v | enter | act | obj:비밀번호,번호,암호,코드
누르다 | v | ring | act | obj:초인종,벨
누르스름하다 | a | yellowish | color
누리다 | v | enjoy | act
누비다 | v | roam | motion
누비다 | v | play | act | 을=on obj:그라운드,코트,필드,구장,경기장,무대
누설하다 | v | leak | speech
누이다 | v | lay _ down | act
누적하다 | v | accumulate | change
누추하다 | a | shabby | quality
누출하다 | v | leak | event
눅눅하다 | a | damp | quality
눅이다 | v | soften | act
눅진하다 | a | soft and sticky | quality
눈감다 | v | turn a blind eye | act | 에=to 을=to
눈꼴사납다 | a | obnoxious | quality
눈뜨다 | v | awaken | change | vi 에=to
눈멀다 | a | blind | state
눈물겹다 | a | touching | quality
눈물짓다 | v | shed tears | emotion | vi
눈부시다 | a | dazzling | quality
눈부시다 | a | remarkable | quality | subj:발전,성장,성과,활약
눈여겨보다 | v | watch _ closely | perception
눈여기다 | v | observe | perception
눈짐작하다 | v | estimate _ by eye | thought
눈짓하다 | v | signal with one's eyes | act | vi
눈치채다 | v | notice | perception
눋다 | v | scorch | change | vi
눌러쓰다 | v | pull _ down | act
눌러앉다 | v | stay on | state | vi
눌리다 | v | be pressed | event | 에=by
눌어붙다 | v | stick | event | vi 에=to
눕다 | v | lie down | act | vi 에=on
눕히다 | v | lay _ down | act | 에=on
뉘다 | v | lay _ down | act | 에=on
뉘엿거리다 | v | sink slowly | event | vi
뉘우치다 | v | repent | emotion
느글거리다 | v | feel queasy | state | vi
느글대다 | v | feel queasy | state | vi
느긋하다 | a | relaxed | quality
느껍다 | a | deeply moved | emotion
느껴지다 | v | feel | perception | vi stative 로=like 에게=to
느껴지다 | v | be felt | perception | subj:진동,지진,흔들림,충격,통증,@emotion,순수함,진심,정성,배려,따뜻함,매력,차이,진정성,열정,마음,분위기,기운,감성,흔적,숨결,정,노력,향기,세월,무게,내공,손길,친절,친절함,세심함,힘,깊이,느낌,카타르시스,연민,슬픔,아픔,사랑,외로움,고통,전율,온기
느끼다 | v | feel | emotion | stative 에=about
느끼다 | v | realize | thought | obj:소중함,중요성,필요성,심각성,한계,위대함
느끼다 | v | experience | event | obj:문화,정취,현지,생활,삶,일상,매력,자연,운치,여유,맛
느끼하다 | a | greasy | quality
느끼하다 | a | cheesy | quality | subj:대사,연기,표정,목소리,눈빛,남자,멘트,배우,말투,웃음
느닷없다 | a | sudden | quality
느려지다 | v | slow down | change | vi
느리다 | a | slow | quality
느릿느릿하다 | a | slow | quality
느릿하다 | a | slow | quality
느물거리다 | v | act slyly | act | vi
느물대다 | v | act slyly | act | vi
느슨하다 | a | loose | quality
느지막하다 | a | rather late | quality
느직하다 | a | rather late | quality
늘다 | v | increase | change | vi 로=to
늘다 | v | improve | change | vi subj:실력,솜씨,기술,@language,연기,연기력,요리,노래,춤,글,운전
늘다 | v | gain | change | 이=obj subj:체중,몸무게,살
늘리다 | v | increase | change | 로=to
늘리다 | v | extend | change | 로=to obj:기간,수명,기한,길이
늘씬하다 | a | slender | quality
늘어나다 | v | increase | change | vi 로=to
늘어나다 | v | grow | change | vi 로=to subj:인구,수요,관심,빚,부채,시장,규모,경제
늘어나다 | v | stretch | change | vi subj:@clothing,고무줄,인대,근육
늘어놓다 | v | lay _ out | act
늘어놓다 | v | reel off | speech | obj:@speech,@info,변명,불평,자랑,이야기
늘어놓다 | v | spout | speech | obj:사상,주장,변명,불평,잔소리,거짓말,궤변,자랑,설교,불만,이야기,말,푸념,험담,핑계,설명
늘어놓다 | v | list | act | obj:사실,사건,에피소드,예,이유,정보,장면
늘어뜨리다 | v | let _ hang | act
늘어서다 | v | line up | state | vi
늘어지다 | v | droop | change | vi
늘어지다 | v | drag on | event | vi subj:@event,시간,이야기,전개
늘어지다 | v | drag | event | vi near:중반,후반,초반,전개,영화,스토리,드라마,후반부,중반부,지루하다
늘이다 | v | stretch | change
늙다 | v | get old | change | vi
늙다 | a | old | quality | subj:남자,여자,개,부모,나무,어머니,아버지,농부,부부,말,노인
늙다 | v | age | change | vi arg:멋있다,곱다,멋지다,아름답다,잘,빨리,많이
늙수그레하다 | a | oldish | quality
늠름하다 | a | dignified | quality
능가하다 | v | surpass | state | stative 에서=in
능글거리다 | v | act slyly | act | vi
능글맞다 | a | sly | quality
능란하다 | a | skillful | quality
능수능란하다 | a | skillful | quality
능숙하다 | a | skilled | quality | 에=at
능숙하다 | a | fluent | quality | 에=in subj:영어,한국어,언변,@language,외국어,말솜씨 arg:@language
능욕하다 | v | violate | crime
능청맞다 | a | sly | quality
능청스럽다 | a | sly | quality
능통하다 | a | proficient | quality | 에=in
능하다 | a | good | quality | 에=at
늦다 | a | late | quality | 에=for
늦다 | a | slow | quality | subj:속도,걸음,반응,시계,대응,응답,답변,답장,연락,피드백,처리,서비스,배달
늦어지다 | v | be delayed | event
늦어지다 | v | get late | change | vi subj:시간,밤,귀가
늦추다 | v | delay | act | 로=until
늦추다 | v | slow | change | obj:속도,노화,진행,걸음
늦추다 | v | relax | change | obj:긴장,경계,고삐
늦추다 | v | push _ back | act | 로=to obj:시간,시기,시각,일정,날짜,개학,출근,연령
늦춰지다 | v | be delayed | event | 로=until
니글거리다 | v | feel queasy | state | vi
