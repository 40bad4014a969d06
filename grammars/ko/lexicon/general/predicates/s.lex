사각거리다 | v | rustle | event | vi
사격하다 | v | fire | act | 에=at
사고팔다 | v | trade | transfer
사고하다 | v | think | thought
사과하다 | v | apologize | speech | 을=for 에=to 에게=to
사귀다 | v | date | act | 와=obj
사귀다 | v | make | act | obj:친구
사그라다 | v | die down | change | vi
사그라들다 | v | die down | change | vi
사그라지다 | v | die down | change | vi
사근사근하다 | a | affable | quality
사기당하다 | v | be scammed | event | 에게=by
사납다 | a | fierce | quality
사냥하다 | v | hunt | act
사다 | v | buy | act | 에게=from 에서=at 에=for obj:*,@concrete,@info,@food,@clothing,표,티켓,집,차,책,선물,주식 subj:표,티켓,마스크,기념품,물건,생필품,제품,상품,@food,@drink,@clothing arg:장,개,병,원,유로,마트,슈퍼,편의점,가게,매장,약국,온라인,저렴하다,싸다
사다 | v | arouse | event | obj:의심,분노,반발,불만,원성,비난,오해,미움,빈축,반감
사다 | v | win | act | obj:환심,호감,공감
사다 | v | draw | event | obj:비판,비난,눈총,웃음,아쉬움,놀라움,공분,질타,조롱,의혹,호평,관심
사다 | v | live | state | stative obj:인생,삶,현재,하루,시대,세상,오늘
사다 주다 | v | buy | transfer | 에게=for
사들이다 | v | purchase | act | 에게=from
사라지다 | v | disappear | change | vi 에서=from 로=into
사랑받다 | v | be loved | state | 에게=by stative
사랑스럽다 | a | lovely | quality
사랑하다 | v | love | emotion | stative
사례하다 | v | reward | act | 에게=obj
사로잡다 | v | captivate | emotion | obj:관객,시청자,팬,대중,@person,입맛,소비자
사로잡다 | v | capture | act | obj:마음,적,포로,@animal,적장,@title,장군,병사,왕,눈길,시선,순간,상상력,범인 near:매복,전투,포로
사로잡다 | v | catch | act | obj:눈,눈길,시선,귀
사로잡히다 | v | be gripped | event | 에게=by 에=by
사로잡히다 | v | be captured | event | 에게=by subj:병사,장군,왕,포로,적 arg:적,적군
사르다 | v | burn | act
사리다 | v | spare | act
사망시키다 | v | kill | act
사망하다 | v | die | event | vi 로=in
사망하다 | v | be killed | event | 로=in arg:사고,교통사고,공격,폭발,테러,전투,공습,총격,화재,지진,총기난사,추락,추락사고,충돌,붕괴,침몰,참사,폭격,포격,교전,총,폭탄,홍수,태풍,산사태,쓰나미,자살폭탄테러
사망하다 | v | die | event | vi 로=of arg:@disease,암,병,심장마비,노환,지병,폐렴
사망하다 | v | die | event | vi 로=at arg:나이,세,살,향년,일기
사면복권되다 | v | be pardoned and reinstated | event
사면하다 | v | pardon | act
사멸하다 | v | die out | event | vi
사모하다 | v | adore | emotion | stative
사무치다 | v | pierce | emotion | 에=obj
사문화되다 | v | become a dead letter | change | vi
사별하다 | v | lose | event | 와=obj
사사롭다 | a | personal | quality
사사하다 | v | study | act | 을=under 에게=under
사살하다 | v | kill | act
사살하다 | v | shoot _ dead | act | subj:경찰,경찰관,경비원 obj:범인,용의자,인질범,테러범,곰,멧돼지,맹수,총격범
사상하다 | v | be killed or injured | event
사색하다 | v | contemplate | thought
사소하다 | a | trivial | quality
사소하다 | a | small | quality | subj:것,부분,배려,곳,점
사수하다 | v | defend | act
사악하다 | a | evil | quality
사양하다 | v | decline | act
사업하다 | v | do business | act | vi
사열하다 | v | inspect | act
사용되다 | v | be used | event | 로=as 에=in 에게=by
사용하다 | v | use | act | 로=as 에=in 에게=on
사용하다 | v | speak | speech | obj:@language
사용하다 | v | spend | act | 에=on obj:@currency,예산,자금,공금,비용,돈
사육하다 | v | raise | act
사이좋다 | a | friendly | quality
사인하다 | v | sign | act | 에=obj
사임하다 | v | resign | act | 을=from 에서=from
사장되다 | v | go to waste | event | vi
사정하다 | v | plead | speech | vi 에게=with
사정하다 | v | ejaculate | act | vi near:정자,정액,성교
사죄하다 | v | apologize | speech | 을=for
사주하다 | v | instigate | crime
사직하다 | v | resign | act | 을=from 에서=from
사치스럽다 | a | extravagant | quality
사칭하다 | v | impersonate | crime
사퇴하다 | v | resign | act | 을=from 에서=from
사퇴하다 | v | withdraw | act | 을=from 에서=from obj:후보,경선
사하다 | v | forgive | act
삭감하다 | v | cut | act
삭다 | v | decay | change | vi
삭막하다 | a | bleak | quality
삭발하다 | v | shave one's head | act | vi
삭이다 | v | swallow | emotion
삭제하다 | v | delete | act | 에서=from
삭히다 | v | ferment | act
산뜻하다 | a | fresh | quality
산란하다 | v | spawn | act | vi
산란하다 | v | scatter | event | near:빛,입자,파장
산만하다 | a | distracted | state
산만하다 | a | disjointed | quality | subj:내용,스토리,영화,전개,구성,편집,이야기,연출,드라마,줄거리
산발하다 | a | disheveled | state
산업화하다 | v | industrialize | change
산재하다 | v | be scattered | state
산적하다 | v | pile up | state | vi
산정하다 | v | calculate | thought
산책시키다 | v | walk | act
산책하다 | v | take a walk | act | 을=in
산출하다 | v | calculate | thought
산출하다 | v | produce | act | obj:@concrete,결과
산화하다 | v | oxidize | change
살갑다 | a | affectionate | quality
살다 | v | live | state | vi stative 로=as arg:@place,어디,여기,함께,혼자,섬,집,도시,마을,근처,지역,곳,오래,사람 subj:주민,시민,동물,인구 obj:*,@city,@country,@region,곳,동네,삶,인생,하루,하루하루,평생,현재,시대,세상,오늘,생애,일생
살다 | v | serve | act | obj:징역,형,감옥살이
살다 | v | survive | event | vi near:기적적,가까스로,수술,치료,진단,이식,구조
살다 | v | come alive | event | vi subj:캐릭터,분위기,느낌,맛,긴장감,디테일,개성
살뜰하다 | a | attentive | quality
살랑거리다 | v | sway | event
살랑이다 | v | sway | event
살리다 | v | save | act | obj:@person,목숨,생명,영화,드라마,환경,지구,강,나라,회사,작품
살리다 | v | revive | act | obj:경제,경기,불씨,상권,산업,전통,기업
살리다 | v | make use of | act | obj:경험,특성,장점,전공,재능,특징,기회,강점,능력,취지,특색,여건,자원,이점,전문성,기술,적성,찬스
살리다 | v | bring _ out | act | obj:매력,맛,개성,특성,장점,특징,느낌,분위기,향,멋,묘미,풍미
살리다 | v | capture | act | obj:캐릭터,원작,디테일,현장감,감성,긴장감,감정,배역,시대상,분위기,느낌
살리다 | v | sustain | act | obj:회복세,모멘텀,흐름,상승세,기세,동력,불꽃
살리다 | v | make the most of | act | obj:설정,소재,원작,캐릭터,배우,아이디어,기회,찬스
살림하다 | v | keep house | act | vi
살벌하다 | a | menacing | quality
살살거리다 | v | fawn | act | vi 에게=on
살상하다 | v | kill | crime
살아가다 | v | live | state | vi 로=as obj:*
살아나다 | v | revive | change | vi
살아나다 | v | recover | change | vi subj:경기,경제,소비,시장,수출,투자,내수,부동산,심리,타격감,컨디션
살아나다 | v | survive | event | vi subj:@person,@animal
살아남다 | v | survive | event | vi 에서=obj
살아오다 | v | live | state | vi
살인하다 | v | murder | crime
살지다 | a | fat | quality
살찌다 | v | gain weight | change | vi
살찌우다 | v | fatten | act
살처분하다 | v | cull | act
살판나다 | v | have a field day | state | vi
살펴보다 | v | look | perception | 을=at
살펴보다 | v | examine | perception | obj:원인,내용,과정,관계,특징,영향,문제,자료
살펴보다 | v | check | perception | obj:상태,주변,방,집,후기,리뷰,서류,차량,장비
살포하다 | v | spray | act
살포하다 | v | scatter | act | obj:전단,유인물,돈,금품
살피다 | v | examine | perception
살피다 | v | check | perception | obj:상태,상황,건강,안색
살피다 | v | look | perception | 을=around obj:주위,주변,사방
살피다 | v | look after | act | obj:민생,이웃,환자,어르신,아이,백성,가족
살피다 | v | watch | perception | obj:동태,동향,눈치,반응,기색,표정,움직임,기회
살해하다 | v | murder | crime
살해하다 | v | kill | crime | arg:흉기,총,칼,둔기
삶다 | v | boil | act
삼가다 | v | refrain | act | 을=from
삼가하다 | v | refrain | act | 을=from
삼다 | v | take | act | 로=as
삼다 | v | use | act | 로=as arg:기반,근거,수단,핑계,구실,도구,기준,발판,소재,재료,거점,먹이,방패,대조군,본보기,지침,무기,미끼,전략,계기,기회,기폭제,담보,볼모,바탕,토대,배경,무대,모델,교훈,자료,동력,빌미,전환점,디딤돌,밑거름,교재,숙소
삼다 | v | make | act | 로=obj arg:수도,목표,아내,며느리,사위,양자,왕비,제자,직업,대상,표적,타깃,과제,원칙,기조,최우선,주제,신조,좌우명,주인공,부인,친구,후계자,대장
삼삼하다 | a | lightly seasoned | quality
삼수하다 | v | take the entrance exam a third time | act | vi
삼엄하다 | a | tight | quality
삼키다 | v | swallow | act
삽입하다 | v | insert | act | 에=into
삽질하다 | v | waste effort | act | vi
상경하다 | v | come to Seoul | motion | vi
상고하다 | v | appeal | act | vi 에=to
상관없다 | v | not matter | state | stative vi
상관없다 | a | unrelated | quality | 와=to arg:*
상관하다 | v | care | emotion | 을=about 에=about stative
상기시키다 | v | remind | speech | 에게=obj 을=of
상기하다 | v | recall | thought
상기하다 | v | be flushed | state | subj:얼굴,볼,뺨
상납하다 | v | hand over | transfer
상냥하다 | a | kind | quality
상냥하다 | a | friendly | quality | subj:호스트,주인,직원,사장,종업원,점원,인상,말투,미소
상담받다 | v | get counseling | event | vi
상담하다 | v | consult | speech | 와=obj 에게=obj 을=about
상담하다 | v | counsel | speech | obj:학생,환자,피해자,고객,청소년
상당하다 | a | significant | quality
상당하다 | a | equivalent | quality | 에=to arg:@currency,@money,금액
상당하다 | a | considerable | quality | subj:시간,돈,비용,양,규모,노력,수,금액,소음,거리,기간,부담,실력,수준
상대하다 | v | deal | act | 을=with
상대하다 | v | face | act | obj:팀,적,타자,강팀
상륙하다 | v | land | motion | vi 에=on
상륙하다 | v | make landfall | motion | vi 에=in subj:태풍,허리케인,폭풍
상반하다 | v | conflict | state | vi
상봉하다 | v | be reunited | event | 을=with
상상하다 | v | imagine | thought
상생하다 | v | prosper together | state | vi
상서롭다 | a | auspicious | quality
상세하다 | a | detailed | quality
상속받다 | v | inherit | act | 에게=from
상속하다 | v | inherit | act | 에게=from
상쇄하다 | v | offset | act
상술하다 | v | describe _ in detail | speech
상스럽다 | a | vulgar | quality
상승시키다 | v | raise | change | 로=to
상승하다 | v | rise | change | vi 로=to 에서=from
상실하다 | v | lose | event
상심하다 | a | heartbroken | emotion
상업화하다 | v | commercialize | act
상연하다 | v | stage | act
상영되다 | v | be shown | event | 에서=at
상영하다 | v | screen | act
상영하다 | v | show | act | arg:극장,영화관,하루,텔레비전
상응하다 | v | correspond | state | vi 에=to stative
상의하다 | v | discuss | speech
상이하다 | a | different | quality | 와=from
상정하다 | v | assume | thought
상정하다 | v | introduce | act | 에=to obj:법안,안건,개정안,결의안,의안
상존하다 | v | persist | state | vi
상종하다 | v | associate | act | 을=with
상주시키다 | v | station | act
상주하다 | v | be stationed | state
상징하다 | v | symbolize | state | stative
상처받다 | v | be hurt | emotion | 에게=by 에=by
상처하다 | v | lose one's wife | event | vi
상충하다 | v | conflict | state | vi
상치되다 | v | conflict | state | vi 에=with
상쾌하다 | a | refreshing | quality
상큼하다 | a | refreshing | quality
상통하다 | v | be in line | state | vi
상품화하다 | v | commercialize | act
상하다 | v | go bad | change | vi
상하다 | v | be hurt | emotion | subj:마음,기분,자존심,감정,속
상하다 | v | be damaged | change | subj:@body,머리카락,옷감,건강,머릿결,머리,피부,옷,몸,치아,모발
상향 조정하다 | v | raise | act | 로=to
상향하다 | v | raise | act | 로=to
상호 작용하다 | v | interact | act | vi
상환하다 | v | repay | transfer
상회하다 | v | exceed | state
새것이다 | a | brand-new | quality
새겨듣다 | v | take _ to heart | thought
새근거리다 | v | breathe softly | act | vi
새기다 | v | engrave | act | 에=on
새기다 | v | keep | thought | 에=in arg:마음,가슴
새까맣다 | a | pitch-black | color
새다 | v | leak | event | vi 에서=from
새다 | v | break | event | vi subj:날
새다 | v | stay up | act | obj:밤,날
새다 | v | stray | motion | vi 로=onto arg:길,샛길,삼천포
새롭다 | a | new | quality
새빨갛다 | a | bright red | color
새삼스럽다 | a | new | quality
새우다 | v | stay up | act | vi
새치름하다 | a | prim | quality
새침스럽다 | a | prim | quality
새침하다 | a | prim | quality
새카맣다 | a | pitch-black | color
새콤달콤하다 | a | sweet and sour | quality
새콤하다 | a | tangy | quality
새큼하다 | a | tangy | quality
새파랗다 | a | deep blue | color
새하얗다 | a | pure white | color
색다르다 | a | unusual | quality
색다르다 | a | different | quality | subj:느낌,맛,매력,재미,모습,분위기
색다르다 | a | unique | quality | subj:경험,체험,영화,작품,소재,시도,여행,추억,숙소
색출하다 | v | track down | act
색칠하다 | v | color | act
샐쭉거리다 | v | pout | act
샐쭉대다 | v | pout | act
샐쭉하다 | a | sulky | emotion
샘솟다 | v | well up | event | vi
샛노랗다 | a | bright yellow | color
생각나다 | v | come to mind | event | vi stative
생각나다 | v | think | thought | stative 이=of subj:나,저,우리,너,당신
생각나다 | v | remember | thought | 이=obj stative subj:이름,번호,단어,제목,주소,비밀번호,기억,것,-,추억,시절,옛날,장면,때
생각되다 | v | seem | state | stative comp=to 로=to_be
생각하다 | v | think | thought | 을=about 로=as stative
생각하다 | v | consider | thought | 로=obj stative arg:친구,가족,영광,문제,일부,적,의무
생겨나다 | v | emerge | event | vi
생경하다 | a | unfamiliar | quality
생글거리다 | v | beam | act | vi
생기다 | v | arise | event | vi
생기다 | v | get | event | 이=obj subj:@kin,@money,여자친구,남자친구,애인,기회,직장,시간,자신감,관심,흥미,여유,습관,버릇,@disease
생기다 | v | happen | event | vi 에게=to subj:일,사고,사건
생기다 | v | form | event | vi subj:@nature,@substance,구멍,거품,주름,구름,균열,금,얼음,물집,층,틈,고정관념,지형,섬,호수,동굴
생기다 | v | open | event | vi subj:@building,가게,식당,카페,학교,노선
생기다 | v | appear | event | vi subj:얼룩,반점,여드름,증상,변화,말,단어,발진
생기다 | v | look | state | vi stative arg:어떻게,어떻다,예쁘다,귀엽다,이상하다,비슷하다,무섭다,똑같이,똑같다,잘,이렇게,그렇게,이렇다,그렇다
생기다 | v | have | state | 이=obj subj:아이,아기,친구,고민,질문,궁금증,돈,능력,힘,권리
생기다 | v | occur | event | vi 에=in subj:문제,차질,오류,이상,고장,혼란,피해,부작용,장애,공백,갈등,착오,손실,사태,변수
생기다 | v | develop | event | 이=obj subj:호감,애정,정,의문,욕심,불만,트라우마,내성,면역,염증,암,종양,알레르기,믿음,기대,호기심,용기,의욕
생기다 | v | emerge | event | vi subj:팬,마니아,층,세력,계층,직업,문화,유행,신조어,용어,제도,법,가능성,움직임
생기롭다 | a | lively | quality
생동하다 | a | vibrant | quality
생뚱맞다 | a | out of place | quality | post
생략하다 | v | omit | act
생매장하다 | v | bury _ alive | act
생산하다 | v | produce | act
생산하다 | v | generate | act | obj:전기,전력,에너지
생생하다 | a | vivid | quality
생성하다 | v | generate | act
생소하다 | a | unfamiliar | quality
생장하다 | v | grow | change | vi
생존하다 | v | survive | state | vi
생중계하다 | v | broadcast _ live | act
생포되다 | v | be captured | act | 에=by 에게=by
생포하다 | v | capture _ alive | act
생환하다 | v | return alive | motion | vi
생활하다 | v | live | state | vi
생활화하다 | v | make _ a habit | act
샤워하다 | v | take a shower | act | vi
서거하다 | v | pass away | event | vi
서걱거리다 | v | rustle | event | vi
서걱대다 | v | rustle | event | vi
서구화되다 | v | become Westernized | change | vi
서글서글하다 | a | affable | quality
서글프다 | a | sad | emotion
서늘하다 | a | cool | quality
서다 | v | stand | state | vi arg:앞,무대,뒤,옆,위,편,입장,중심,기로,갈림길
서다 | v | stop | motion | vi 에=at 에서=at subj:@vehicle,시계,엘리베이터,기계
서다 | v | be built | event | subj:건물,나라,동상
서다 | v | be held | event | subj:장,시장
서다 | v | be made | event | subj:계획,판단,결심
서다 | v | stand | act | vi 을=in obj:줄
서다 | v | appear | act | vi 에=in arg:법정,카메라,방송
서두르다 | v | hurry | act | vi
서두르다 | v | speed up | act | obj:*
서두르다 | v | rush | act | obj:결혼,결정,일,판단,결론
서둘다 | v | hurry | act | vi
서러워하다 | v | grieve | emotion | 을=over
서럽다 | a | sad | emotion
서로 다르다 | a | different | quality
서리다 | v | linger | state | vi
서먹서먹하다 | a | awkward | quality
서먹하다 | a | awkward | quality
서명하다 | v | sign | act | 에=obj
서비스하다 | v | provide | act
서비스하다 | v | operate | act | obj:앱,사이트,게임,플랫폼,@software
서빙하다 | v | serve | act
서성거리다 | v | pace around | motion | vi
서성대다 | v | pace around | motion | vi
서성이다 | v | pace around | motion | vi
서술하다 | v | describe | speech
서슴다 | v | hesitate | act | vi comp=to
서식하다 | v | live | state | vi stative
서약하다 | v | pledge | speech | comp=to
서운하다 | a | disappointed | emotion
서진하다 | v | move west | motion | vi
서투르다 | a | clumsy | quality | 에=at 이=at
서툴다 | a | poor | quality | 에=at 이=at
서툴다 | a | clumsy | quality | subj:솜씨,손길,동작,몸짓,표현,연기,연출,사랑,편집,고백,모습,운전,진행
서툴다 | a | broken | quality | head:@language
서핑하다 | v | surf | act
서행하다 | v | drive slowly | motion | vi
석권하다 | v | sweep | act
석방하다 | v | release | act | 에서=from
석연찮다 | a | questionable | quality
석연하다 | a | clear | quality
석패하다 | v | lose narrowly | event | vi 에=to 에게=to
섞다 | v | mix | act | 에=into
섞이다 | v | be mixed | state | 에=with
선거하다 | v | elect | act
선고받다 | v | be sentenced | event | 을=to
선고하다 | v | hand down | speech | 에게=to
선고하다 | v | declare | speech | obj:파산,실종,무효
선곡하다 | v | pick | act
선도하다 | v | lead | act
선동하다 | v | incite | act | comp=objto
선뜩하다 | a | chilly | quality
선량하다 | a | good | quality
선망하다 | v | envy | emotion | stative
선명하다 | a | clear | quality
선명하다 | a | vivid | quality | subj:색,색깔,색상,기억,색채
선명하다 | a | sharp | quality | subj:화질,화면,사진,영상,이미지,해상도
선물받다 | v | get _ as a gift | transfer | 에게=from
선물하다 | v | give | transfer
선발되다 | v | be selected | event | 로=as 에=for
선발하다 | v | select | act | 로=as
선방하다 | v | hold up well | event | vi
선별하다 | v | select | act
선보다 | v | meet a marriage prospect | act | vi
선보이다 | v | present | act
선보이다 | v | unveil | act | obj:제품,신제품,모델,신차,서비스,기술,@device,@vehicle
선보이다 | v | show | act | obj:기술,능력,실력,연기,기량,모습,매력,춤,솜씨,개인기,가창력,연기력,액션,패션,몸매,표정,미모,자태,각선미,센스,호흡,경기력,플레이,투구,입담,재능
선보이다 | v | perform | act | obj:무대,공연,노래,곡,자작곡,신곡,안무,댄스,퍼포먼스,연주,랩,춤
선보이다 | v | introduce | act | obj:상품,메뉴,브랜드,앱,기능,프로그램,시스템,컬렉션,라인업,요금제
선사하다 | v | give | transfer
선사하다 | v | offer | transfer | obj:재미,즐거움,볼거리,경험,무대,시간,추억,감동,웃음,매력
선사하다 | v | bring | transfer | obj:승리,우승,기쁨,희망,금메달,행복
선서하다 | v | take an oath | speech | vi
선선하다 | a | cool | quality
선양하다 | v | promote | act
선언하다 | v | declare | speech | 로=obj
선언하다 | v | announce | speech | obj:출마,대선출마,은퇴,현역은퇴,하차,불출마,탈당,사퇴,결별,지지,도전,복귀,해체,중단,보이콧,합류,창당,포기
선임하다 | v | appoint | act | 로=as 에=as
선임하다 | v | hire | act | obj:변호사,변호인
선전하다 | v | advertise | speech
선전하다 | v | do well | act | vi near:선수,팀,경기,대회,선거,올림픽,월드컵,시장,불황,흥행 subj:선수,팀,대표팀,후보,영화,@country,기업,제품
선전하다 | v | promote | speech | 로=as obj:체제,정책,제품,상품
선점하다 | v | secure _ first | act
선정되다 | v | be selected | event | 로=as 에=for
선정되다 | v | be named | event | 로=obj arg:선수,인물,MVP,최고,수상자
선정하다 | v | select | act | 로=as 에=for
선정하다 | v | name | act | 로=obj arg:선수,인물,영화,책,도시,MVP,최고
선진화되다 | v | become advanced | change | vi
선착하다 | v | arrive first | motion | vi 에=at
선창하다 | v | lead | speech
선출하다 | v | elect | act | 로=as
선택받다 | v | be chosen | event | 에게=by
선택하다 | v | choose | act | 로=as comp=to
선포하다 | v | declare | speech | 로=obj
선포하다 | v | proclaim | speech | obj:공화국,독립,왕,황제
선하다 | a | good | quality
선행하다 | v | precede | state | 에=obj
선호하다 | v | prefer | emotion | stative comp=to
선회하다 | v | circle | motion
선회하다 | v | shift | change | vi 로=to near:입장,방향,정책,방침
섣부르다 | a | hasty | quality
설거지하다 | v | do the dishes | act | vi
설계하다 | v | design | act
설교하다 | v | preach | speech
설다 | a | unfamiliar | quality
설득하다 | v | persuade | speech | comp=objto 로=with
설레다 | a | excited | emotion
설레다 | v | flutter | emotion | vi subj:가슴,마음
설레다 | a | heart-fluttering | quality | subj:장면,영화,드라마,로맨스,이야기,눈빛,대사,스토리,멜로
설레이다 | v | flutter | emotion | vi
설립되다 | v | be established | event
설립되다 | v | be founded | event | subj:회사,학교,대학,기업,재단,대학교,은행,교회,단체,협회,구단,식민지
설립하다 | v | establish | act
설립하다 | v | found | act | obj:회사,학교,대학,기업,재단
설명하다 | v | explain | speech
설법하다 | v | preach | speech
설복되다 | v | be persuaded | thought | vi 에=by 에게=by
설복시키다 | v | persuade | speech
설복하다 | v | persuade | speech
설욕하다 | v | take revenge | act | 에게=on 에=on
설익다 | a | half-baked | quality
설정하다 | v | set | act | 로=as
설정하다 | v | set up | act | obj:페이지,계정,네트워크,서버,프로필,시스템
설치다 | v | run wild | act | vi
설치되다 | v | be installed | event
설치되다 | v | be set up | event | subj:@org,위원회,기구,본부,사무소,텐트,천막,검문소,부서,센터,분향소,무대,상황실,대책본부,진료소,선별진료소,부스,특위,수사본부,바리케이드,포토존,캠프,빈소
설치되다 | v | be planted | event | subj:폭탄,지뢰,폭발물
설치하다 | v | install | act | 에=in
설치하다 | v | set up | act | obj:@org,위원회,기구,본부,사무소,텐트,천막,검문소,부서,센터,상황실,대책본부,분향소,진료소,선별진료소,부스,태스크포스,팀,특위,수사본부,무대,바리케이드,포토존,창구,캠프,기지,함정,덫
설치하다 | v | plant | act | obj:폭탄,지뢰,폭발물
설파하다 | v | expound | speech
설하다 | v | preach | speech
섧다 | a | sorrowful | emotion
섬기다 | v | serve | act
섬뜩하다 | a | chilling | quality
섬멸되다 | v | be annihilated | event | vi
섬멸하다 | v | annihilate | act
섬세하다 | a | delicate | quality
섬세하다 | a | subtle | quality | subj:연기,감정,묘사,심리묘사,표현,연출,표정
섬세하다 | a | attentive | quality | subj:배려,호스트,서비스,관리,손길,주인
섬약하다 | a | frail | quality
섬찟하다 | a | chilling | quality
섭렵하다 | v | explore _ widely | act
섭생하다 | v | look after one's health | act | vi
섭섭하다 | a | disappointed | emotion
섭외하다 | v | book | act
섭취하다 | v | consume | act
성가시다 | a | annoying | quality
성공시키다 | v | make _ a success | act
성공시키다 | v | score | act | obj:골,슛,페널티킥,필드골,프리킥,자유투,결승골,동점골,선제골,득점,추가골
성공시키다 | v | make | act | obj:퍼트,버디,점프,덩크,도루
성공하다 | v | succeed | event | vi 에=in 로=as comp=of
성공하다 | a | successful | quality | head:@person,사업가,기업,기업인,영화,사례,인생,작품,삶
성글다 | a | sparse | quality
성급하다 | a | hasty | quality
성급하다 | a | premature | quality | subj:관측,판단,결론,전망,낙관,기대,예측,평가
성기다 | a | sparse | quality
성나다 | a | angry | emotion
성내다 | v | get angry | emotion | vi 에게=at
성대하다 | a | grand | quality
성립하다 | v | be established | event
성립하다 | v | hold | state | vi stative subj:식,등식,정리,관계,법칙,명제,공식,논리,부등식
성불하다 | v | attain Buddhahood | event | vi
성사되다 | v | materialize | event | vi
성사되다 | v | take place | event | vi subj:회담,정상회담,만남,대결,맞대결,방문,선거,경기,면담,회동,공연
성사되다 | v | go through | event | vi subj:거래,계약,합병,인수,매각,이적,협상,트레이드
성사시키다 | v | close | act
성사시키다 | v | bring _ about | act | obj:@event,회담,선거,만남,통일,협상
성사하다 | v | accomplish | act
성성하다 | a | gray | color
성숙하다 | a | mature | quality
성스럽다 | a | sacred | quality
성실하다 | a | diligent | quality
성실하다 | a | sincere | quality | subj:답변,태도,자세,협상,대화,답,이행
성원하다 | v | support | act
성장시키다 | v | grow | change | 로=into
성장하다 | v | grow | change | vi 로=into
성장하다 | v | grow up | change | vi subj:@person,그,그녀,나,아이,소년,소녀,아들,딸,어린이,자녀,청소년 arg:가정,어른,성인,고아원,시골,밑,슬하
성접대하다 | v | provide sexual favors | crime | 을=to
성찰하다 | v | reflect | thought | 을=on
성추행하다 | v | molest | crime
성취하다 | v | achieve | act
성토하다 | v | denounce | speech
성폭행하다 | v | rape | crime
성하다 | a | intact | state
성하다 | v | flourish | state | vi subj:불교,상업,농업,문화
성행하다 | a | prevalent | state
성혼하다 | v | get married | event | vi
세놓다 | v | rent out | transfer
세뇌하다 | v | brainwash | act
세다 | a | strong | quality
세다 | v | count | thought | obj:*
세다 | v | turn gray | change | vi subj:머리,머리카락
세다 | a | high | quality | subj:가격,값,물가,경쟁률,세금,수수료,요금,월세,수위
세련되다 | a | sophisticated | quality
세련하다 | v | refine | act
세밀하다 | a | detailed | quality
세배하다 | v | make a New Year's bow | act | vi
세분하다 | v | subdivide | act | 로=into
세분화하다 | v | subdivide | act | 로=into
세세하다 | a | detailed | quality
세수하다 | v | wash one's face | act | vi
세습하다 | v | inherit | transfer
세심하다 | a | careful | quality
세심하다 | a | thoughtful | quality | subj:배려,호스트,주인,서비스,마음,준비,사장,손길,안내
세심하다 | a | meticulous | quality | subj:연출,묘사,관리,작업,검토,분석,관찰,설계,계획
세우다 | v | build | act
세우다 | v | make | act | obj:계획,대책,예산,일정,공,공로,전공,업적,대안,방안,작전,스케줄
세우다 | v | set | act | obj:기록,목표,기준,원칙,신기록,방침,최고,대기록,방향,가이드라인,규칙,한계
세우다 | v | found | act | obj:@org,나라,국가,왕조,왕국,학교,회사,제국,대학
세우다 | v | stop | act | obj:@vehicle,차,택시,사람
세우다 | v | park | act | arg:주차장,차고,길가,갓길
세우다 | v | erect | act | obj:동상,기념비,비석,탑,기둥,비,십자가,표지판,석상,이정표,벽,장벽,울타리,간판,깃발,천막,소녀상,추모비,조형물
세우다 | v | develop | act | obj:전략,가설,이론
세우다 | v | establish | act | obj:질서,기강,체계,권위
세우다 | v | install | act | 로=as arg:왕,후계자,황제
세우다 | v | straighten | act | obj:허리,등,몸
세우다 | v | field | act | 로=as arg:공격수,선발,주전,최전방,골키퍼,타자,후보,미드필더
세우다 | v | put | act | 에=on arg:무대,법정,심판대,단상
세워지다 | v | be built | event
세워지다 | v | be founded | event | subj:@org,나라,왕국,왕조,학교,대학,회사,도시
세워지다 | v | be parked | event | subj:@vehicle
세워지다 | v | be erected | event | subj:동상,기념비,비석,탑,기둥,추모비,소녀상,조형물,위령비,표지판,십자가,석탑,장벽
세워지다 | v | be made | event | subj:계획,대책,방침,일정,전략
세워지다 | v | be set | event | subj:기록,목표,기준,원칙,신기록
세차다 | a | strong | quality
세척하다 | v | wash | act
세탁하다 | v | wash | act
세탁하다 | v | launder | crime | obj:돈,자금
세팅되다 | v | be set up | event
섹스하다 | v | have sex | act | vi
섹시하다 | a | sexy | quality
센치하다 | a | sentimental | emotion
셈하다 | v | count | thought
소각하다 | v | incinerate | act
소개되다 | v | be introduced | event | 에=to
소개되다 | v | be featured | event | 에=on arg:방송,뉴스,프로그램,텔레비전,TV,티비,유튜브,채널,블로그
소개되다 | v | be featured | event | 에=in  arg:잡지,신문,책,기사,언론,가이드북,매체,영화
소개받다 | v | be introduced | event | 을=to 에게=by
소개하다 | v | introduce | speech | 로=as
소거하다 | v | eliminate | act
소곤거리다 | v | whisper | speech
소급하다 | v | date back | state | vi 로=to
소담스럽다 | a | plump and lovely | quality
소담하다 | a | plump and lovely | quality
소독하다 | v | disinfect | act
소란스럽다 | a | noisy | quality
소란하다 | a | noisy | quality
소략하다 | a | sketchy | quality
소리치다 | v | shout | speech | 에게=at
소망스럽다 | a | desirable | quality
소망하다 | v | wish | emotion | 을=for stative
소멸되다 | v | disappear | change | vi
소멸되다 | v | dissipate | change | vi subj:폭풍,태풍,허리케인,저기압 near:폭풍,태풍,허리케인,저기압
소멸되다 | v | expire | change | vi subj:권리,시효,포인트,효력,마일리지
소멸시키다 | v | destroy | act
소멸하다 | v | disappear | event | vi
소멸하다 | v | dissipate | event | vi near:폭풍,태풍,허리케인,저기압
소명하다 | v | explain | speech
소모하다 | v | consume | act
소문나다 | a | well-known | state | 로=for
소박맞다 | v | be cast off | event | vi 에게=by
소박하다 | a | simple | quality
소박하다 | a | modest | quality | subj:꿈,소망,바람,집,규모,목표,결혼식,숙소
소비하다 | v | consume | act
소비하다 | v | spend | act | 에=on obj:시간,돈
소상하다 | a | detailed | quality
소생하다 | v | revive | change | vi
소설화하다 | v | novelize | act
소소하다 | a | small | quality
소소하다 | a | simple | quality | subj:행복,재미,일상,즐거움,기쁨,삶,이야기,웃음,감동
소속되다 | v | belong | state | vi 에=to stative
소속하다 | v | belong | state | vi 에=to stative
소스라치다 | v | be startled | emotion
소슬하다 | a | bleak | quality
소실되다 | v | be destroyed | event | 로=by
소실되다 | v | be lost | event | subj:자료,기록,작품,데이터,문서,기능
소실하다 | v | lose | event
소심하다 | a | timid | quality
소외되다 | v | be left out | state | 에서=of
소외되다 | a | marginalized | state | head:이웃,계층,사람,지역,아동,계급,집단,약자
소외하다 | v | marginalize | act | 에서=from
소요되다 | v | take | state | 이=obj stative
소요되다 | v | cost | state | stative subj:@money,@currency,예산,비용,달러,원
소요되다 | v | be needed | state | stative subj:재원,인력,자금,경비
소요하다 | v | take | state | stative
소요하다 | v | cost | state | stative obj:@money,@currency,비용,예산
소용돌이치다 | v | swirl | motion | vi
소용없다 | a | useless | quality
소원하다 | a | estranged | state | 와=from
소원하다 | v | wish | emotion | 을=for obj:*
소유하다 | v | own | state | stative
소일하다 | v | pass the time | act | vi
소장되다 | v | be housed | state
소장하다 | v | own | state | stative
소재하다 | v | be located | state
소중하다 | a | precious | quality
소중하다 | a | valuable | quality | subj:의견,경험,자료,자산,정보,기회,교훈,조언,자원,제안,성과
소중히 여기다 | v | cherish | emotion | stative
소지하다 | v | have | state | stative
소지하다 | v | carry | state | obj:@weapon,흉기,현금,짐
소지하다 | v | possess | state | stative obj:마약,대마초,총기,무기
소지하다 | v | hold | state | stative obj:여권,비자,면허,자격증,학위,영주권,그린카드,티켓,시민권
소진되다 | v | run out | event | vi
소진하다 | v | use up | act
소집하다 | v | convene | act
소집하다 | v | call _ up | act | obj:선수,대표팀,예비군,병력,@person
소청하다 | v | request | speech
소탈하다 | a | unassuming | quality
소탕하다 | v | wipe out | act
소통하다 | v | communicate | speech | vi 와=with
소풍하다 | v | go on a picnic | act | vi
소홀하다 | a | negligent | quality | 에=in
소홀히 하다 | v | neglect | act
소화하다 | v | handle | act
소화하다 | v | digest | act | obj:@food,음식,단백질,지방
소화하다 | v | pull _ off | act | obj:역할,배역,역,연기,캐릭터,안무,곡,노래,액션,스타일,의상,패션,드레스,옷,고음,사투리,장르
소화하다 | v | complete | act | obj:훈련,일정,스케줄,촬영,연습
소화하다 | v | play | act | obj:경기,풀타임,포지션,시즌
소화하다 | v | pitch | act | obj:이닝
소환하다 | v | summon | act
속간되다 | v | resume publication | event | vi
속간하다 | v | resume publishing | act
속개되다 | v | resume | event | vi
속다 | v | be fooled | event | 에=by 에게=by
속닥거리다 | v | whisper | speech
속닥대다 | v | whisper | speech
속닥이다 | v | whisper | speech
속단하다 | v | jump to conclusions | thought | 을=about
속독하다 | v | read _ quickly | act
속되다 | a | vulgar | quality
속박하다 | v | restrain | act
속삭거리다 | v | whisper | speech
속삭대다 | v | whisper | speech
속삭이다 | v | whisper | speech
속살거리다 | v | whisper | speech
속상하다 | a | upset | emotion
속없다 | a | spineless | quality
속이다 | v | deceive | act | comp=objto
속이다 | v | lie | speech | 을=about obj:나이,신분,이름,학력
속이다 | v | trick | act | obj:악마,적,상대
속이다 | v | falsify | act | obj:원산지,무게,유통기한,가격,경력,날짜,실적,품질,중량,성분
속절없다 | a | helpless | quality
속죄하다 | v | atone | act | 을=for
속출하다 | v | mount | event | vi
속출하다 | v | occur one after another | event | vi subj:사고,사례,사태,사건,결항,취소
속하다 | v | belong | state | vi 에=to stative
속하다 | v | rank | state | vi 에=among stative arg:상위권,최고,걸작,수작,명작,최상위,최하위
솎다 | v | thin out | act
손가락질하다 | v | point fingers | act | 을=at 에게=at
손꼽다 | v | count | thought | 로=as
손꼽히다 | v | be regarded | state | 로=as stative
손꼽히다 | v | stand out | state | vi arg:중 subj:졸작,명작,걸작,수작
손대다 | v | touch | act | 에=obj
손들다 | v | raise one's hand | act | vi
손보다 | v | fix | act
손상시키다 | v | damage | change
손상하다 | v | damage | act
손색없다 | a | worthy | quality
손세탁하다 | v | hand-wash | act
손쉽다 | a | easy | quality
손잡다 | v | join hands | act | vi
손질하다 | v | trim | act
손짓하다 | v | gesture | act | vi
손해나다 | v | suffer a loss | event | vi
솔가하다 | v | take one's family along | act | vi
솔깃하다 | a | tempting | quality
솔깃하다 | a | tempted | emotion | 에=by subj:@person,나,저
솔선수범하다 | v | lead by example | act | vi
솔선하다 | v | take the lead | act | vi
솔직하다 | a | honest | quality | 에게=with
솔직하다 | a | candid | quality | subj:후기,리뷰,고백,인터뷰,심정,대화,이야기,발언,답변,영화,평가,의견
솔질하다 | v | brush | act
솟구다 | v | raise | act
솟구치다 | v | surge | motion | vi
솟다 | v | rise | motion | vi
솟아나다 | v | spring up | motion | vi
솟아오르다 | v | soar | motion | vi
송고하다 | v | file | transfer
송구스럽다 | a | sorry | emotion
송구하다 | a | sorry | emotion | 에=for
송금받다 | v | receive | transfer | 에게=from
송금하다 | v | transfer | transfer | 로=to
송달하다 | v | deliver | transfer
송부하다 | v | send | transfer
송신하다 | v | transmit | transfer
송연하다 | a | horrified | emotion
송출하다 | v | transmit | transfer
송치하다 | v | refer | transfer
송환하다 | v | repatriate | transfer | 로=to
쇄도하다 | v | pour in | event | vi
쇄신하다 | v | reform | act
쇠다 | v | celebrate | act
쇠락하다 | v | decline | change | vi
쇠약하다 | a | frail | state
쇠잔하다 | v | wither | change | vi
쇠진되다 | v | be exhausted | change | vi
쇠진하다 | a | exhausted | state
쇠퇴하다 | v | decline | change | vi
쇠하다 | v | decline | change | vi
쇼크받다 | v | be shocked | emotion | vi 에=by
쇼킹하다 | a | shocking | quality
쇼핑하다 | v | shop | act | 을=for
쇼하다 | v | put on a show | act | vi
수감되다 | v | be imprisoned | event | 에=in 로=for
수감하다 | v | imprison | act
수강하다 | v | take | act
수거하다 | v | collect | act
수고롭다 | a | laborious | quality
수고하다 | v | work hard | act | vi
수교하다 | v | establish diplomatic relations | act | vi
수군거리다 | v | whisper | speech
수군대다 | v | whisper | speech
수그러들다 | v | subside | change | vi
수그러지다 | v | subside | change | vi
수그러지다 | v | droop | change | vi subj:고개,머리
수그리다 | v | lower | act
수금하다 | v | collect | act
수긍하다 | v | accept | thought | 에=obj
수놓다 | v | embroider | act
수다스럽다 | a | talkative | quality
수더분하다 | a | easygoing | quality
수도하다 | v | practice asceticism | act | vi
수두룩하다 | a | plentiful | quantity
수락하다 | v | accept | act
수런거리다 | v | murmur | speech | vi
수려하다 | a | beautiful | quality
수련하다 | v | train | act
수렴하다 | v | converge | change | vi 로=to 에=to
수렴하다 | v | gather | act | obj:의견,여론,민의
수령하다 | v | receive | act
수록하다 | v | include | act
수료하다 | v | complete | act
수리하다 | v | repair | act
수리하다 | v | accept | act | obj:사표,사직서,신고,신청
수립되다 | v | be established | event
수립되다 | v | be drawn up | event | subj:계획,정책,전략,대책,방안,종합계획
수립하다 | v | establish | act
수립하다 | v | draw up | act | obj:계획,대책,전략
수립하다 | v | set | act | obj:기록,신기록
수많다 | a | countless | quantity
수몰되다 | v | be submerged | event
수반하다 | v | involve | state | stative
수배하다 | v | put _ on the wanted list | act
수북하다 | a | piled high | state | post
수비하다 | v | defend | act
수사하다 | v | investigate | act
수상쩍다 | a | suspicious | quality
수상하다 | v | win | act | 로=for 에서=at obj:상,대상,금상,은상,동상
수상하다 | a | suspicious | quality | subj:남자,행동,점,낌새,물건,거래,냄새,움직임,차량,물체,사람,남성,여성,인물,가방,소리,전화,돈,흔적,정황,분위기,사내,이웃,그림자,기운,문자,상자,우편물
수색하다 | v | search | act
수색하다 | v | search | act | 을=for obj:생존자,실종자,시신,용의자,범인,증거,잔해,@person
수선거리다 | v | buzz | event | vi
수선스럽다 | a | noisy | quality
수선하다 | v | mend | act
수소문하다 | v | ask around | speech | 을=for
수송하다 | v | transport | transfer | 로=to
수수방관하다 | v | stand idly by | act | vi
수수하다 | a | plain | quality
수수하다 | v | accept | act | 에게=from obj:*,금품,뇌물,돈,자금,향응,@currency
수술받다 | v | have surgery | event | 을=on
수술하다 | v | operate | act | 을=on
수습하다 | v | bring _ under control | act
수습하다 | v | recover | act | obj:시신,유해,시체,유골,잔해,희생자
수신하다 | v | receive | act | 에서=from
수양하다 | v | cultivate | act
수업하다 | v | teach a class | act | vi
수없다 | a | countless | quantity
수여받다 | v | be awarded | event | 에게=by
수여하다 | v | award | transfer
수영하다 | v | swim | act | vi
수용하다 | v | accept | act
수용하다 | v | accommodate | state | stative obj:@person,명,인원,관중,배럴,갤런,리터,톤,승객,학생,관객,차량,대,인구 subj:@building
수용하다 | v | detain | act | obj:포로,죄수,수감자 arg:수용소,교도소,구치소
수용하다 | v | hold | state | stative obj:@unit,배럴,리터,톤,갤런
수용하다 | v | expropriate | act | obj:토지,땅,부지,농지
수월찮다 | a | considerable | quality
수월하다 | a | easy | quality
수임하다 | v | take on | act
수입하다 | v | import | transfer | 에서=from
수장하다 | v | bury _ at sea | act
수정하다 | v | revise | act | 로=to
수정하다 | v | fix | act | obj:오류,버그,실수,오타
수정하다 | v | fertilize | act | near:난자,정자
수정하다 | v | modify | act | 로=to obj:코드,디자인,설계,파일,설정,글자,프로그램,유전자
수주하다 | v | win an order | act | 을=for
수주하다 | v | win | act | obj:공사,사업,프로젝트,계약,물량,건설,플랜트
수줍다 | a | shy | emotion
수줍어하다 | a | shy | emotion
수지맞다 | v | make a good profit | event | vi
수집하다 | v | collect | act | 에서=from
수척하다 | a | gaunt | quality
수축하다 | v | contract | change | vi
수출하다 | v | export | transfer | 로=to
수치스럽다 | a | shameful | emotion
수탈하다 | v | plunder | crime
수틀리다 | a | displeased | emotion
수학하다 | v | study | act
수행하다 | v | carry out | act
수행하다 | v | perform | act | obj:역할,기능,직무,업무,작업,연산
수행하다 | v | conduct | act | obj:연구,실험,조사,작전,분석
수행하다 | v | accompany | act | obj:@person subj:비서,경호원,수행원,보좌관
수행하다 | v | complete | act | obj:미션,과제,숙제
수호하다 | v | defend | act
수확하다 | v | harvest | act
수확하다 | v | win | act | obj:금메달,메달,은메달,동메달,승리,승점,우승,트로피,골
숙고하다 | v | ponder | thought
숙덕거리다 | v | whisper | speech
숙덕대다 | v | whisper | speech
숙덕이다 | v | whisper | speech
숙독하다 | v | read _ carefully | act
숙련되다 | a | skilled | quality
숙련하다 | v | master | act
숙박하다 | v | stay | act | vi 에=at 에서=at
숙성하다 | v | age | change
숙식하다 | v | stay | act | vi
숙연하다 | a | solemn | emotion
숙의하다 | v | deliberate | speech | 을=on
숙이다 | v | bow | act | vi
숙지하다 | v | familiarize oneself | thought | 을=with
숙청하다 | v | purge | act
순결하다 | a | pure | quality
순교하다 | v | be martyred | event
순례하다 | v | make a pilgrimage | motion | 을=to
순매도하다 | v | sell _ on a net basis | transfer
순매수하다 | v | buy _ on a net basis | transfer
순박하다 | a | simple | quality
순방하다 | v | tour | motion
순산하다 | v | give birth safely | event | 을=to
순수하다 | a | pure | quality | subj:물,금,물질
순수하다 | a | innocent | quality | subj:@person,마음,눈,미소,사랑,동심,시절,영혼,모습,감정,감성,첫사랑,아이,캐릭터,표정,웃음,눈빛,우정
순순하다 | a | obedient | quality
순연되다 | v | be postponed | event | vi 로=to
순연하다 | v | postpone | act | 로=to
순응하다 | v | conform | act | vi 에=to
순전하다 | a | pure | quality
순조롭다 | a | smooth | quality
순종하다 | v | obey | act | 에=obj 에게=obj
순직하다 | v | die in the line of duty | event | vi
순진무구하다 | a | pure | quality
순진하다 | a | naive | quality
순찰하다 | v | patrol | act
순탄하다 | a | smooth | quality
순하다 | a | mild | quality
순하다 | a | gentle | quality | subj:@person,@animal,성격
순항하다 | v | sail smoothly | motion | vi
순화하다 | v | refine | act
순환하다 | v | circulate | motion
순회하다 | v | tour | motion
술렁거리다 | v | buzz | state | vi
술렁이다 | v | buzz | state | vi
숨가쁘다 | a | hectic | quality | subj:외교전,일정,하루,전개,추격전,승부,시간,변화
숨기다 | v | hide | act | 에게=from
숨다 | v | hide | act | vi
숨다 | a | hidden | state | head:명작,보석,명소,맛집,공신,주역,의미,뜻,매력,이야기,비밀,재능,고수,걸작,의도,영웅,수작,비용,그림,가수,진주
숨어들다 | v | sneak | motion | vi 에=into 로=into
숨죽이다 | v | hold one's breath | act | vi
숨지다 | v | die | event | vi 로=from
숨지다 | v | die | event | vi 로=of arg:@disease,암,병,심장마비,노환,지병,폐렴
숨지다 | v | be killed | event | 로=in arg:사고,교통사고,공격,폭발,테러,전투,공습,총격,화재,지진,총,총기난사,추락,추락사고,충돌,붕괴,침몰,참사,폭격,포격,교전,폭탄,홍수,태풍,산사태,쓰나미
숨차다 | a | breathless | state
숭고하다 | a | noble | quality
숭배하다 | v | worship | act
숭상하다 | v | revere | emotion
숭엄하다 | a | sublime | quality
숱하다 | a | numerous | quantity
쉬다 | v | rest | act | vi
쉬다 | v | breathe | act | obj:숨
쉬다 | v | take _ off | act | obj:하루,며칠,@duration,@day
쉬다 | v | take a break | act | 을=from obj:일,학교,회사,활동
쉬다 | v | be closed | state | subj:가게,식당,은행,박물관,상점
쉬다 | v | go bad | change | vi subj:@food
쉬다 | v | get hoarse | change | vi subj:목,목소리
쉬다 | v | relax | act | vi arg:편히,편하다,편안하다,편안히,푹,여유롭다,느긋하다
쉬다 | v | be closed | state | subj:학교,도서관,병원,약국,미술관,카페,시장,우체국,마트,백화점
쉬쉬하다 | v | hush _ up | act
쉽다 | a | easy | quality | comp=to 에게=for
슛하다 | v | shoot | act
스러지다 | v | fade away | change | vi
스마트하다 | a | smart | quality
스멀거리다 | v | creep | motion | vi
스며들다 | v | seep | motion | vi 에=into 로=into
스무스하다 | a | smooth | quality
스미다 | v | seep | motion | vi 에=into
스산하다 | a | bleak | quality
스스럼없다 | a | unreserved | quality
스치다 | v | brush | motion | 을=past 에=against
스치다 | v | cross | event | subj:생각,기억 obj:머리,뇌리
스치다 | v | graze | motion | subj:총알,총탄,공,화살,파편
스카우트하다 | v | recruit | act
스케치하다 | v | sketch | act
스크랩하다 | v | clip | act
스킵하다 | v | skip | act
스타일리쉬하다 | a | stylish | quality
스타일리시하다 | a | stylish | quality
스펙타클하다 | a | spectacular | quality
스펙터클하다 | a | spectacular | quality
스피디하다 | a | fast-paced | quality
슬기롭다 | a | wise | quality
슬다 | v | form | change | vi 에=on
슬림하다 | a | slim | size
슬쩍하다 | v | swipe | crime
슬퍼하다 | v | grieve | emotion | 을=over
슬프다 | a | sad | emotion
슴슴하다 | a | mild | quality
습격하다 | v | attack | act
습득하다 | v | acquire | act
습하다 | a | humid | quality
승격되다 | v | be promoted | event | 로=to
승격하다 | v | be promoted | change | 로=to
승계하다 | v | succeed | act | 을=to
승낙하다 | v | accept | speech
승리하다 | v | win | event | 에게=against 에서=obj vi
승복하다 | v | accept | act | 에=obj
승부하다 | v | compete | act | vi 로=on
승선하다 | v | board | act | 에=obj
승소하다 | v | win the case | event | vi
승승장구하다 | v | go from strength to strength | event | vi
승인하다 | v | approve | act
승전하다 | v | win | act | vi
승진시키다 | v | promote | act | 로=to
승진하다 | v | be promoted | event | 에=to 로=to
승차하다 | v | board | act | 에=obj
승천하다 | v | ascend to heaven | motion | vi
승하다 | v | prevail | state | vi
승화시키다 | v | elevate | act | 로=into
승화하다 | v | sublimate | change | 로=into
시건방지다 | a | cocky | quality
시공하다 | v | construct | act
시급하다 | a | urgent | quality
시급하다 | a | urgently needed | quality | subj:대책,마련,개선,도입,보완,정비,지원,개혁,조치,대응,확충,해결,개정,교체,보강,치료
시기적절하다 | a | timely | quality
시기하다 | v | envy | emotion
시꺼멓다 | a | pitch-black | color
시끄럽다 | a | noisy | quality
시끄럽다 | a | loud | quality | subj:소리,음악,목소리
시끌벅적하다 | a | boisterous | quality
시끌시끌하다 | a | noisy | quality
시니컬하다 | a | cynical | quality
시다 | a | sour | quality
시달되다 | v | be handed down | transfer | vi
시달리다 | v | suffer | state | vi 로=from 에게=at_the_hands_of 에=from
시달리다 | v | be plagued | state | 에=by arg:소음,모기,벌레,악몽,악플,루머,논란,의혹,부상,협박,민원,스캔들
시달하다 | v | issue | transfer
시답잖다 | a | trivial | quality
시도하다 | v | try | act | comp=to
시도하다 | v | attempt | act | comp=to obj:착륙,자살,탈출,쿠데타,암살,진입,접촉,슛,분신,방화,탈옥,도주,납치,침입,밀입국,월북,탈북,로비,태클,해킹,압수수색,투신,살인,성폭행,돌파,점프,역전,반격,합병,인수,대화,변화,변신,개혁
시들다 | v | wither | change | vi
시들하다 | a | lukewarm | state
시들해지다 | v | wane | change | vi
시리다 | a | cold | state
시무룩하다 | a | sullen | emotion
시부렁대다 | v | mutter | speech
시비하다 | v | quarrel | speech | 을=over
시뻘겋다 | a | bright red | color
시사하다 | v | suggest | speech | stative
시사하다 | v | hint | speech | 을=at obj:가능성,사퇴,출마,인상,인하,은퇴,재고,변화,의사,탈당,복귀
시상하다 | v | award | transfer
시상하다 | v | give an award | act | 을=to 에게=to obj:@person,@org,축제,작품,팀
시술하다 | v | perform | act
시시껄렁하다 | a | trivial | quality
시시덕거리다 | v | giggle | act | vi
시시덕이다 | v | giggle | act | vi
시시콜콜하다 | a | trivial | quality
시시하다 | a | dull | quality
시시하다 | a | lame | quality | subj:농담,결말,반전,변명,개그
시식하다 | v | sample | act
시연하다 | v | demonstrate | act
시원섭섭하다 | a | bittersweet | emotion
시원스럽다 | a | refreshing | quality
시원시원하다 | a | straightforward | quality
시원찮다 | a | unsatisfactory | quality
시원하다 | a | cool | quality
시원하다 | a | refreshing | quality | subj:국물,맛,@drink,느낌,바람,육수,웃음,샤워
시원하다 | a | relieved | emotion | subj:속,마음,가슴
시원하다 | a | cold | quality | subj:맥주,물,음료,냉면,생수,음료수,커피,주스,수박
시원하다 | a | exhilarating | quality | subj:액션,복수,결말,홈런,한방,질주,가창력,전개,타격
시위하다 | v | protest | act | vi
시의적절하다 | a | timely | quality
시인하다 | v | admit | speech
시작되다 | v | begin | event | vi 로=with 에서=in
시작하다 | v | start | act | comp=to 로=with 에서=from
시장하다 | a | hungry | state
시정하다 | v | correct | act
시중들다 | v | wait | act | 을=on
시집가다 | v | get married | act | vi 에게=to
시집보내다 | v | marry _ off | act
시집오다 | v | marry into the family | act | vi
시찰하다 | v | inspect | act
시청하다 | v | watch | perception
시치다 | v | baste | act
시커멓다 | a | pitch-black | color
시크하다 | a | chic | quality
시큰거리다 | v | ache | state | vi
시큰대다 | v | ache | state | vi
시큰둥하다 | a | indifferent | emotion
시큰하다 | v | tingle | state | vi
시큼하다 | a | sour | quality
시키다 | v | make | act | comp=bare 에게=obj
시키다 | v | order | act | obj:@food,배달,메뉴,것,@drink,음식,세트,인분,안주,요리,디저트,룸서비스,택배,치킨 near:식당,배달,주문
시키다 | v | assign | act | obj:일,심부름,작업,청소
시키다 | v | give | act | obj:교육,훈련,체벌,벌,공부,과외,목욕,운동,구경
시판되다 | v | go on sale | event | vi
시판하다 | v | market | transfer
시퍼렇다 | a | deep blue | color
시합하다 | v | compete | act | vi
시행되다 | v | be implemented | event
시행되다 | v | take effect | event | vi subj:@law,법,법률,개정안,조치,규정,시행령,제도,규칙,고시,조례,특별법,개정,정책,법안,요금,협정
시행되다 | v | be conducted | event | subj:조사,검사,시험,수술,훈련,평가,교육,점검
시행하다 | v | implement | act
시행하다 | v | enforce | act | obj:@law
시행하다 | v | conduct | act | obj:검사,조사,시험,수술,훈련,평가
시행하다 | v | issue | act | obj:명령,공문
시행하다 | v | exercise | act | obj:권한,권리
시험하다 | v | test | act
시현하다 | v | realize | act
식겁하다 | a | scared to death | emotion
식다 | v | cool | change | vi
식다 | v | get cold | change | vi subj:@food
식다 | v | fade | change | vi subj:열정,사랑,인기,관심,열기,애정,마음,흥미
식별하다 | v | identify | perception
식사하다 | v | eat | act | vi
식상하다 | a | clichéd | quality
식식거리다 | v | huff | act | vi
식식하다 | v | huff | act | vi
식히다 | v | cool | act
신격화하다 | v | deify | act
신고하다 | v | report | speech | 에=to 을=obj
신고하다 | v | declare | speech | 에=to arg:세관 obj:소득,재산,물품
신고하다 | v | record | act | obj:승,승리,골,안타,홈런,우승,득점,데뷔골
신기다 | v | put | act | 에게=on
신기하다 | a | amazing | quality
신기하다 | a | fascinating | quality | subj:경험,영화,이야기,광경,구조,물건,현상,세계,체험
신기하다 | a | strange | quality | subj:일,인연,꿈,느낌,기분,맛
신기해하다 | a | amazed | emotion | 을=by
신나다 | a | excited | emotion
신나다 | a | exciting | quality | subj:음악,노래,일,게임,여행,축제,경험,하루,영화,이야기,액션,리듬,곡,무대,모험,시간,댄스,공연
신나하다 | a | excited | emotion
신다 | v | wear | act
신다 | v | put _ on | act | near:벗다,현관
신들리다 | a | possessed | state
신랄하다 | a | scathing | quality
신령스럽다 | a | divine | quality
신령하다 | a | divine | quality
신뢰하다 | v | trust | emotion | stative
신묘하다 | a | marvelous | quality
신문하다 | v | question | speech
신박하다 | a | novel | quality
신봉하다 | v | believe | thought | 을=in stative
신비롭다 | a | mysterious | quality
신비스럽다 | a | mysterious | quality
신비하다 | a | mysterious | quality
신선하다 | a | fresh | quality
신선하다 | a | refreshing | quality | subj:충격,느낌,경험,자극,바람
신선하다 | a | original | quality | subj:소재,발상,아이디어,설정,스토리,시도,연출,기획,전개
신설되다 | v | be newly created | event | subj:서비스,제도,과정,조항,부서
신설하다 | v | establish | act
신성시하다 | v | hold _ sacred | thought | stative
신성하다 | a | sacred | quality
신속하다 | a | quick | quality
신속하다 | a | prompt | quality | subj:대응,조치,응답,답변,처리,수사,대처,피드백,연락,지원,답장
신신당부하다 | v | urge | speech | 에게=obj comp=objto
신실하다 | a | faithful | quality
신용하다 | v | trust | thought | stative
신음하다 | v | groan | act | vi
신임하다 | v | trust | thought | stative
신장하다 | v | expand | change
신장하다 | v | improve | change | obj:능력,인권,권익,실력,창의력
신장하다 | v | advance | change | obj:권리,인권,권익,자유
신중하다 | a | cautious | quality | 에=about
신중하다 | a | careful | quality | subj:검토,선택,판단,결정,고려,논의,접근,행동,선정
신청하다 | v | apply | act | 을=for 에=to comp=to
신청하다 | v | request | act | obj:영장,노래,면담,상담,환불,구속영장,체포영장,압수수색,증인,휴가,휴직,공개,인터뷰,픽업,취소,변경,연기,데이트
신청하다 | v | file | act | 을=for obj:파산,회생,법정관리,이혼,가처분,재심,보석,망명,특허,중재,조정
신축이다 | a | newly built | quality
신축하다 | v | build | act
신통하다 | a | remarkable | quality
싣다 | v | load | act | 에=onto
싣다 | v | carry | act | subj:@vehicle arg:비행기,배,트럭,열차,화물선,헬기,로켓 obj:승객,화물,위성,탄두
싣다 | v | publish | act | 에=in obj:@text,기사,사진,광고,글,내용 arg:신문,잡지,책
실각하다 | v | fall from power | event | vi
실감하다 | v | realize | thought
실격당하다 | v | be disqualified | event
실격되다 | v | be disqualified | event
실낱같다 | a | slim | quality
실랑이하다 | v | wrangle | act | vi
실례하다 | v | intrude | act | vi
실룩거리다 | v | twitch | act | vi
실룩이다 | v | twitch | act
실룩하다 | v | twitch | act
실리다 | v | be published | event | 에=in
실리다 | v | be loaded | event | 에=on arg:@vehicle,짐칸,트렁크,적재함,컨테이너,트럭,배 subj:화물,짐,장비,폭탄,무기,연료,물자,컨테이너
실리다 | v | be carried | event | 에=on arg:들것,바람,구급차,헬기,앰뷸런스,파도,휠체어
실리다 | v | be included | event | 에=in arg:교과서,앨범,음반,사전,목록,명단,시집,문집,졸업앨범
실망스럽다 | a | disappointing | emotion
실망시키다 | v | disappoint | emotion
실망하다 | a | disappointed | emotion | 에=with 에게=in
실명하다 | v | go blind | change | vi
실사하다 | v | inspect | act
실성하다 | v | go insane | change | vi
실소하다 | v | snicker | act | vi
실수하다 | v | make a mistake | act | vi
실시되다 | v | be conducted | event | subj:조사,검사,실험,연구,훈련,설문,여론조사
실시되다 | v | be carried out | event | subj:소독,방역,작업,공사,단속,수색,공습,작전,인양,접종
실시되다 | v | be held | event | subj:선거,대선,총선,투표,국민투표,시험,@meeting
실시되다 | v | be implemented | event | subj:@plan,@law,제도,개혁
실시하다 | v | conduct | act | obj:조사,검사,실험,연구,훈련,설문,평가,수사,점검
실시하다 | v | carry out | act | obj:소독,방역,작업,공사,단속,수색,공습,작전,공격,발사,구조조정,인사,접종
실시하다 | v | implement | act | obj:@plan,@law,제도,개혁
실시하다 | v | hold | act | obj:선거,투표,국민투표,총선,수업,등교수업,행사,캠페인,이벤트,공모,총선거,대선,경선,면접,공청회,설명회,협상,시험
실시하다 | v | provide | act | obj:교육,서비스
실시하다 | v | offer | act | obj:할인,혜택,할인혜택,세일,상담
실신하다 | v | faint | event | vi
실없다 | a | silly | quality
실용화하다 | v | commercialize | act
실재하다 | v | exist | state | vi stative
실점하다 | v | concede | act
실족하다 | v | lose one's footing | event | vi
실존하다 | v | exist | state | vi stative
실종되다 | v | go missing | event | vi
실종되다 | a | missing | state | head:@person,@vehicle,아이,여객기,어선,선원
실종하다 | v | go missing | event | vi
실증하다 | v | demonstrate | act
실직하다 | v | lose one's job | event | vi
실천하다 | v | practice | act
실천하다 | v | put _ into practice | act | obj:계획,약속,공약,생각,꿈,아이디어,다짐,가르침
실추시키다 | v | tarnish | act
실추하다 | v | tarnish | act
실토하다 | v | confess | speech
실팍하다 | a | sturdy | quality
실패하다 | v | fail | event | vi 에=in comp=to
실하다 | a | sturdy | quality
실행하다 | v | carry out | act
실행하다 | v | run | act | obj:@software,프로그램,명령,코드
실행하다 | v | implement | act | obj:정책,계획,전략,방안,대책,공약,개혁
실험하다 | v | experiment | act | 을=with
실현되다 | v | be realized | event
실현되다 | v | come true | event | vi subj:꿈,소원,예언,소망
실현하다 | v | realize | act
싫다 | v | hate | emotion | 이=obj stative comp=to
싫어하다 | v | dislike | emotion | stative comp=ing
심각하다 | a | serious | quality
심각하다 | a | severe | quality | subj:가뭄,부상,피해,손상,부족,오염,불황,침체,통증,정체,타격,후유증
심기다 | v | be planted | event
심기일전하다 | v | make a fresh start | act | vi
심다 | v | plant | act
심다 | v | instill | act | 에게=in obj:@emotion,인식,희망,자신감,가치관,이미지
심다 | v | embed | act | 에=in obj:코드,악성코드,칩,프로그램,바이러스,기능,장치
심대하다 | a | enormous | size
심드렁하다 | a | indifferent | emotion
심란하다 | a | upset | emotion
심문하다 | v | interrogate | speech
심부름하다 | v | run errands | act | vi
심사숙고하다 | v | consider _ carefully | thought
심사하다 | v | review | act
심사하다 | v | judge | act | obj:작품,참가자,대회,응모작,노래,무대
심상찮다 | a | alarming | quality
심상하다 | a | ordinary | quality
심술궂다 | a | spiteful | quality
심심찮다 | a | frequent | quality
심심하다 | a | bored | emotion
심심하다 | a | deep | quality | subj:사과,감사,위로,유감,애도,조의 head:사과,감사,위로,유감,애도,조의
심심하다 | a | bland | quality | subj:맛,@food
심심하다 | a | dull | quality | subj:영화,스토리,드라마,결말,전개,연출,내용,이야기,동네,엔딩
심약하다 | a | timid | quality
심오하다 | a | profound | quality
심원하다 | a | profound | quality
심의하다 | v | review | act
심취하다 | a | fascinated | emotion | 에=by
심쿵하다 | a | heart-fluttering | quality
심판하다 | v | judge | act
심플하다 | a | simple | quality
심하다 | a | severe | quality
심하다 | a | harsh | quality | subj:말,농담,장난,비난,욕
심하다 | a | heavy | quality | subj:비,눈,교통,안개,체증
심하다 | a | intense | quality | subj:경쟁,반대,압박
심하다 | a | bad | quality | subj:감기,냄새,기침,두통,멀미,날씨,코골이,소음,악취,곰팡이,먼지,습기,외풍,연기,발연기,오타,사투리,길
심하다 | a | strong | quality | subj:바람,반발,저항,편견,거부감,중독성
심하다 | a | excessive | quality | subj:과장,간섭,억지,설정,규제,노출,광고,욕설,폭력,비약,집착,신파,오버,왜곡,미화
심하다 | a | big | size | subj:차이,격차,일교차,기복,편차,변동,변화
심하다 | a | serious | quality | subj:부상,말다툼,다툼,상처,화상,손상,훼손,갈등
심해지다 | v | get worse | change | vi
심해지다 | v | intensify | change | vi subj:경쟁,갈등,압박,공격,대립
심화되다 | v | deepen | change | vi
심화하다 | v | deepen | change
싱겁다 | a | bland | quality
싱겁다 | a | anticlimactic | quality | subj:결말,엔딩,승부,경기,반전,끝 near:끝나다
싱그럽다 | a | fresh | quality
싱글거리다 | v | grin | act | vi
싱숭생숭하다 | a | restless | emotion
싱싱하다 | a | fresh | quality
싸고돌다 | v | shield | act
싸느랗다 | a | chilly | quality
싸늘하다 | a | cold | quality
싸다 | a | cheap | quality
싸다 | a | low | quality | subj:값,가격,요금,비용,물가,집값,임금,임대료
싸다 | v | wrap | act | 로=in 에=in obj:* arg:종이,보자기,천,포장지
싸다 | v | pack | act | obj:짐,가방,도시락,점심,이삿짐,옷,음식,반찬,김밥,간식,캐리어
싸다 | v | pee | act | obj:오줌
싸다니다 | v | roam | motion
싸돌다 | v | roam | motion
싸돌아다니다 | v | roam around | motion | vi
싸매다 | v | wrap | act
싸안다 | v | embrace | act
싸우다 | v | fight | act | vi 에=against
싸우다 | v | argue | speech | vi 로=over subj:부부,커플,연인,부모 arg:남편,아내,여자친구,남자친구,엄마,아빠
싸움하다 | v | fight | act | vi
싸이다 | v | be wrapped | state | 에=in 로=in
싸잡다 | v | lump _ together | act
싸지르다 | v | spew | act
싸지르다 | v | set | act | obj:불
싸하다 | a | chilly | quality
싹싹하다 | a | affable | quality
싹쓸이하다 | v | sweep | act
싹트다 | v | sprout | change | vi
쌀쌀맞다 | a | cold | quality | 에게=to
쌀쌀하다 | a | chilly | quality
쌈박하다 | a | neat | quality
쌈하다 | v | fight | act | vi
쌉쌀하다 | a | slightly bitter | quality
쌍스럽다 | a | vulgar | quality
쌓다 | v | build | act | obj:우정,신뢰,관계,친분,인연,경력,명성,추억,이미지
쌓다 | v | gain | act | obj:경험,지식,경력,명성
쌓다 | v | stack | act | obj:@artifact,책,돌,벽돌,장작
쌓이다 | v | pile up | change | vi 에=on
쌓이다 | v | build up | change | vi subj:@emotion,스트레스,피로,불만,경험,신뢰
쌔근거리다 | v | breathe softly | act | vi
쌔근대다 | v | breathe softly | act | vi
쌔다 | a | plentiful | quantity
쌔비다 | v | swipe | crime
쌕쌕거리다 | v | wheeze | act | vi
쌕쌕대다 | v | wheeze | act | vi
쌕쌕하다 | v | wheeze | act | vi
쌩뚱맞다 | a | out of place | quality | post
써내다 | v | write | act
써넣다 | v | write _ in | act
써늘하다 | a | chilly | quality
써먹다 | v | use | act
썩다 | v | rot | change | vi
썩이다 | v | trouble | act
썩히다 | v | waste | act
썩히다 | v | let _ rot | act | obj:@food,음식,낙엽
썰다 | v | slice | act | 로=into
썰렁하다 | a | chilly | quality
쎄다 | a | strong | quality
쏘다 | v | shoot | act | 에게=at 에=at
쏘다 | v | fire | act | 에게=at 에=at obj:@weapon,최루탄,총알,발
쏘다 | v | launch | act | obj:위성,로켓
쏘다 | v | sting | act | subj:벌,해파리,전갈
쏘다 | v | buy | act | obj:밥,커피,술,치킨,점심,저녁,한턱
쏘다니다 | v | roam | motion
쏘아보다 | v | glare | perception | 을=at
쏘아붙이다 | v | snap | speech | 에게=at
쏘이다 | v | be stung | event | 에=by 에게=by
쏜살같다 | a | swift | quality
쏟다 | v | pour | act | 에=into
쏟다 | v | spill | act | 에=on obj:@drink,물,국
쏟다 | v | devote | act | 에=to 에게=to obj:노력,힘,시간,정성,관심,열정,애정
쏟다 | v | shed | act | obj:눈물
쏟아붓다 | v | pour | act | 에=into
쏟아지다 | v | pour down | event | vi 에=on
쏟아지다 | v | pour in | event | vi subj:비난,비판,질문,요청,찬사,문의,주문,관심,@speech,댓글,글,반응,호평,혹평,기사,제보,항의,민원,응원,의견,불만,보도,축하,격려,악플,증언,의혹,지적,제품,신제품,매물,공약
쏟아지다 | v | spill | event | vi subj:@drink
쏟아지다 | v | fall | event | vi subj:눈물,눈,폭설,별,우박
쏟아지다 | v | erupt | event | vi subj:박수,환호,함성,야유,웃음,탄성
쏠리다 | v | be focused | state | 에=on 로=on 에게=on
쏠리다 | v | lean | motion | vi 로=to subj:몸,@vehicle,무게
쏠리다 | v | flock | motion | vi 에=to 로=to subj:자금,돈,수요,사람,표,환자,인재,지원자,투자
쏠쏠하다 | a | decent | quality
쐬다 | v | get | act
쑤군대다 | v | whisper | speech
쑤다 | v | cook | act
쑤시다 | v | ache | state | vi
쑤시다 | v | poke | act | obj:*
쑥덕거리다 | v | whisper | speech
쑥덕이다 | v | whisper | speech
쑥스럽다 | a | embarrassed | emotion
쓰다 | v | use | act | 에=for 로=as
쓰다 | v | write | act | 에=in 로=in obj:@text,글,글씨,글자,이름,일기,곡,가사,노래,이야기,답,답장,주소,대본,각본,댓글,문장,코드,역사,내용,리뷰,후기,평점,평,평론,시나리오,극본,탄원서,반성문,계약서,논문,기사,시,소설,책,편지,메모,메일,각서,유서,칼럼,보고서,자서전,서문,원고,신화,기록,한자,한글 subj:작가,시인,기자,저자,소설가 arg:종이,공책,칠판,트위터,블로그,페이스북,연필,펜,편지,일기,책,게시판,노트,수첩,홈페이지,사이트,댓글,후기,리뷰
쓰다 | v | spend | act | 에=on obj:@money,@currency,시간,비용,예산,제작비,생활비,경비,거액,자금,세금,재산
쓰다 | v | wear | act | 에=on obj:모자,안경,마스크,헬멧,선글라스,가면,왕관,가발,히잡,탈,안전모,복면,방독면,우산,두건,고글,면사포,투구,갓,철모,터번,베일
쓰다 | v | take | act | obj:휴가,연차,휴직
쓰다 | v | hire | act | obj:사람,직원,변호사,인부
쓰다 | a | bitter | quality | subj:맛,약,커피,입,한약
쓰다 | v | speak | speech | obj:@language,표준어,사투리,반말,방언
쓰다듬다 | v | stroke | act
쓰디쓰다 | a | bitter | quality
쓰라리다 | a | bitter | emotion
쓰러뜨리다 | v | knock _ down | act
쓰러지다 | v | collapse | event | vi 로=from
쓰러지다 | v | fall | event | vi subj:나무,@artifact,전봇대
쓰리다 | a | sore | state
쓰여지다 | v | be written | event | 로=in
쓰이다 | v | be used | event | 에=in 로=as
쓰이다 | v | be written | event | 에=on 로=in subj:@text,글,글씨,글자,이름,문구,제목,문장,숫자,가사,대본,각본,내용,메시지,단어,주소 arg:종이,간판,표지판,한자,라틴어,@language,그리스어,노트,벽,표지,현수막,팻말,메모,포스터,티셔츠,편지
쓰이다 | v | be spent | event | 에=on subj:@money
쓸다 | v | sweep | act
쓸데없다 | a | useless | quality
쓸리다 | v | be swept | event | 에=by
쓸모없다 | a | useless | quality
쓸쓸하다 | a | lonely | emotion
쓸어내리다 | v | stroke | act
쓸어버리다 | v | sweep _ away | act
쓸어안다 | v | embrace | act
씁쓰레하다 | a | bitter | quality
씁쓰름하다 | a | slightly bitter | quality
씁쓸하다 | a | bitter | emotion
씁쓸하다 | a | bittersweet | emotion | subj:결말,영화,엔딩,여운,이야기,웃음,미소,현실,뒷맛,추억
씌다 | v | be written | state | 에=on
씌다 | v | be possessed | state | 에=by 이=by near:귀신,악마
씌우다 | v | put | act | 에=on 에게=on
씌우다 | v | pin | act | 에게=on obj:혐의,죄,책임
씨근거리다 | v | pant | act | vi
씨근대다 | v | pant | act | vi
씨름하다 | v | wrestle | act | vi
씨부렁대다 | v | mutter | speech
씩씩거리다 | v | fume | act | vi
씩씩대다 | v | fume | act | vi
씩씩하다 | a | brave | quality
씩씩하다 | a | vigorous | quality | subj:걸음,발걸음,목소리,걸음걸이
씰룩거리다 | v | twitch | act | vi
씰룩이다 | v | twitch | act
씰룩하다 | v | twitch | act
씹다 | v | chew | act
씹다 | v | ignore | act | obj:문자,메시지,연락,전화,말
씹하다 | v | fuck | act
씹히다 | v | be chewed | event
씻기다 | v | wash | act
씻기다 | v | be washed | event | 에=by arg:비,빗물,파도
씻다 | v | wash | act
씻다 | v | dispel | act | obj:우려,의혹,불안,오명
씻다 | v | wash up | act | vi obj:- near:욕실,샤워,화장실,온수,자다,아침,물
