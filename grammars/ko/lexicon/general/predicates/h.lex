하강하다 | v | descend | motion | vi
하고많다 | a | countless | quantity
하교하다 | v | leave school | motion | vi
하나같다 | a | all alike | quality | post
하늘거리다 | v | sway | motion | vi
하다 | v | do | act
하다 | v | say | speech | obj:말,이야기,얘기,소리,인사,한마디
하다 | v | play | act | obj:@sport,게임,놀이,역할,역,경기,바둑,체스,연주,카드놀이,배역,주연,숨바꼭질,노릇,구실,몫,장난,주인공,악역,조연,포커,도박
하다 | v | make | act | obj:실수,결정,약속,선택,노력,발언,제안,연설,예약,주장,요청,기여,투자,발표,농담,시도,계약,고백,밥,변화,사과,전화,통화,맹세,소리,예측,가정,평가,언급,거래,계산,양보,발견,비교,주문,기부,방문,구분,판단,지적,비판,질의,제의,건의,요구,선언,다짐,결심,변명,핑계,신고,신청,보고,공약,타협,합의,협상,준비,수정,보완,개선,진술,해명,음식,요리,김치,반찬,동작,몸짓,제스처,표정,선정,예상,전망,추측,진단,판정,판결,결론,배려,희생,헌신,공헌,납부,결제,입금,송금,이동,등장,데뷔,복귀,출발,시작,청구,호소,위협,협박,착각,오판,구매,구입,접촉,연락,방송,공지,공표,고발,언약,서약,각오,진전,성장,발전
하다 | v | have | act | obj:대화,식사,경험,회의,수술,파티,토론,논쟁,인터뷰,싸움,데이트,면담,말다툼,상담,잔치,회식,생각,상상,고민,걱정,기대,의심,오해,후회,협의,논의,상의,대담,회담,회동,통화,술자리,잔,한잔,연애,사랑,이별,결혼,체험,고생,외식,점심,저녁,아침,성관계,관계,만남,미팅,소개팅,시술,검진,모임,구경,나들이,다툼,언쟁,몸싸움,얼굴,모습,모양,형상,형태
하다 | v | take | act | obj:샤워,목욕,산책,여행,조치,휴식,행동,투어,드라이브,등산,낮잠,메모,필기,수업,촬영,측정,음주측정,휴학,휴직,휴가,모험,도전,대응,포즈,자세
하다 | v | give | act | obj:강의,강연,대답,설명,조언,선물,공연,답변,증언,충고,열연,발표,브리핑,설교,축사,인사말,경고,지시,명령,지원,지도,응원,칭찬,격려,안내,교육,소개,추천,힌트,마사지,키스,포옹,시범,연주회,보답,대접,조문
하다 | v | ask | speech | obj:질문,부탁
하다 | v | wear | act | obj:목걸이,귀걸이,넥타이,마스크,목도리,스카프,안전벨트,팔찌,화장,분장,복장,차림,옷차림,헤어스타일,머리띠,반지,벨트,깁스,앞치마,가발,렌즈,안대
하다 | v | speak | speech | obj:@language,외국어
하다 | v | run | act | obj:가게,식당,사업,카페,장사,영업,회사,공장,학원,포장마차,술집,음식점,펜션,광고
하다 | v | lead | act | obj:생활
하다 | v | serve | act | 을=as obj:@title
하다 | v | conduct | act | obj:연구,조사,실험,수사,검사,설문,테스트,분석,평가,훈련,감사,점검,단속,수색,심사,심의,조회,부검,감식,여론조사,설문조사,압수수색,작전,핵실험,모니터링,시험
하다 | v | perform | act | obj:기능,임무,연산,의식
하다 | v | hold | act | obj:기자회견,회견,집회,시위,농성,행사,콘서트,전시,전시회,결혼식,장례식,선거,이벤트,세미나,간담회,공청회,청문회,팬미팅,시사회,축제,캠페인
하다 | v | use | act | obj:인터넷,페이스북,트위터,인스타그램,컴퓨터,스마트폰,카톡,마약,SNS
하다 | v | tell | speech | 에게=obj obj:거짓말
하다 | v | get | act | obj:문신,파마,염색,성형,성형수술,취직,취업,접종,예방접종
하다 | v | cost | state | stative 로=obj obj:@currency,유로,달러,원,엔 arg:유로,달러,엔
하다 | v | stay | state | obj:박
하달하다 | v | hand down | transfer
하대하다 | v | talk down | speech | 을=to
하락시키다 | v | lower | change | 로=to
하락하다 | v | fall | change | vi 로=to
하릴없다 | a | helpless | quality
하명하다 | v | order | speech | comp=objto 에게=obj
하문하다 | v | ask | speech | 에게=obj
하사하다 | v | bestow | transfer | 에게=on
하산하다 | v | go down the mountain | motion | vi
하선하다 | v | disembark | motion | vi
하소연하다 | v | complain | speech | 을=about
하숙하다 | v | board | act | vi
하야하다 | v | step down | act | vi
하얗다 | a | white | color
하얘지다 | v | turn white | change | vi
하역하다 | v | unload | act
하염없다 | a | endless | quality
하옥하다 | v | imprison | act
하잘것없다 | a | insignificant | quality
하직하다 | v | bid farewell | speech | 을=to
하차하다 | v | leave | act | 에서=obj
하차하다 | v | get off | motion | vi 에서=at arg:역,정류장,정거장,터미널,@vehicle near:버스,지하철,열차,택시,승객
하찮다 | a | trivial | quality
하품하다 | v | yawn | act | vi
하회하다 | v | fall | state | 을=below
학대하다 | v | abuse | crime
학살하다 | v | massacre | crime
학습하다 | v | learn | thought
한가롭다 | a | leisurely | quality
한가하다 | a | free | state
한가하다 | a | quiet | quality | subj:@place,@time
한결같다 | a | constant | quality
한국스럽다 | a | very Korean | quality
한담하다 | v | chat | speech | vi
한들거리다 | v | sway | motion | vi
한랭하다 | a | cold | weather
한량없다 | a | boundless | quality
한몫하다 | v | play a part | act | vi 에=in
한물가다 | v | be past one's prime | state
한산하다 | a | quiet | quality
한스럽다 | a | regrettable | emotion
한심스럽다 | a | pathetic | quality
한심하다 | a | pathetic | quality
한없다 | a | endless | quality
한잔하다 | v | have a drink | act | vi
한적하다 | a | quiet | quality
한정되다 | v | be limited | state | 에=to 로=to stative
한정하다 | v | limit | act | 로=to 에=to
한탄하다 | v | lament | speech
한하다 | v | be limited | state | 에=to
할거하다 | v | hold one's own territory | act | vi
할당하다 | v | allocate | transfer
할딱거리다 | v | pant | act | vi
할복하다 | v | commit seppuku | act | vi
할애하다 | v | devote | transfer
할인받다 | v | get a discount | transfer | 을=on
할인하다 | v | discount | act
할인하다 | v | give a discount | act | 을=of obj:원,%,퍼센트,달러
할퀴다 | v | scratch | act
핥다 | v | lick | act
함구하다 | v | keep silent | act | vi 에=about
함께하다 | v | be together | state | vi stative 와=with arg:영원히,항상,늘,평생
함께하다 | v | share | act | obj:*
함께하다 | v | join | act | 와=obj 에=obj arg:@person,@meeting obj:만찬,오찬,행사,여정
함께하다 | v | spend | act | 와=with obj:시간,하루,세월,평생,밤,주말,휴가,년
함락되다 | v | fall | event | vi 에=to 에게=to
함락하다 | v | capture | act
함몰하다 | v | cave in | event | vi
함양하다 | v | cultivate | act
함유하다 | v | contain | state | stative
함의하다 | v | imply | state | stative
함축하다 | v | imply | state | stative
합격하다 | v | pass | event | 에=obj
합격하다 | v | be accepted | event | 에=to 로=as arg:대학,대학교,학교,회사,대학원,기업,대기업,공기업,공채,오디션
합격하다 | v | be admitted | event | 에=to arg:대학,대학교,학교,고등학교,대학원,의대,서울대,로스쿨,학과
합당하다 | a | appropriate | quality | 에=to
합류시키다 | v | add | act | 에=to
합류하다 | v | join | act | 에=obj 와=obj 로=as
합리하다 | a | rational | quality
합리화시키다 | v | justify | speech
합리화하다 | v | rationalize | thought
합병되다 | v | be merged | event | 로=into 에=into
합병하다 | v | merge | act
합병하다 | v | annex | act | obj:@region,영토
합사하다 | v | enshrine | act | 에=at
합산하다 | v | add up | act
합산하다 | v | count | act | 에=toward arg:수,소득,점수
합석하다 | v | sit together | act | vi
합성하다 | v | synthesize | act
합세하다 | v | join forces | act | vi
합숙하다 | v | live and train together | act | vi
합승하다 | v | share a ride | act | vi
합심하다 | v | unite | act | vi
합의되다 | v | be agreed | event | 에=on
합의하다 | v | agree | speech | 에=on 을=on comp=to vi 와=with
합의하다 | v | settle | act | vi 와=with arg:피해자,유족,가해자
합작하다 | v | collaborate | act | 을=on
합장하다 | v | put one's palms together | act | vi
합창하다 | v | sing _ together | act
합쳐지다 | v | be combined | change | 로=into 와=with
합쳐지다 | v | merge | change | vi 로=into subj:@org,@water,은하,도로
합치다 | v | combine | act
합치다 | v | merge | act | obj:@org,회사
합치다 | v | add up | act | obj:점,점수,금액,@quantity,@money
합치되다 | v | conform | state | vi 에=to 와=to
합치하다 | v | conform | state | vi 에=to 와=to
합하다 | v | combine | act
항거하다 | v | resist | act | 에=obj
항명하다 | v | disobey orders | act | vi
항변하다 | v | protest | speech
항복시키다 | v | force _ to surrender | act
항복하다 | v | surrender | act | vi 에=to
항소하다 | v | appeal | act | 에=obj
항의하다 | v | protest | speech | 에=against vi 에게=to
항쟁하다 | v | resist | act | 에=obj
항해하다 | v | sail | motion | 로=to
해갈되다 | v | be relieved | change
해갈하다 | v | quench | act
해감하다 | v | purge _ of sand | act
해결하다 | v | solve | act
해결하다 | v | resolve | act | obj:갈등,분쟁,사태,현안,위기,차이,논란,논쟁,의혹,민원,불편,난제,쟁점,대립,이견,교착
해결하다 | v | take care | act | 을=of obj:식사,끼니,아침,점심,저녁,숙식,숙박,볼일,모든것
해고당하다 | v | be fired | event | 에서=from
해고되다 | v | be fired | event | 에게=by 에서=from
해고하다 | v | fire | act | 에서=from
해괴하다 | a | bizarre | quality
해내다 | v | manage | act
해내다 | v | do it | act | obj:-
해내다 | v | do | act | obj:일,역할,것,그것
해내다 | v | pull _ off | act | obj:우승,역전,기적,작전,연기,임무
해당되다 | v | apply | state | vi stative 에=to 에게=to
해당되다 | v | fall | state | vi stative 에=under arg:범주,유형,분류,경우,등급,항목,조항
해당하다 | v | correspond | state | stative vi 에=to
해당하다 | v | amount | state | 에=to stative vi arg:@quantity,%,절반,금액,배
해당하다 | v | constitute | state | 에=obj stative arg:@crime,위반,침해,행위,범죄,차별
해당하다 | v | apply | state | 에=to 에게=to stative vi arg:@person,경우
해당하다 | v | be equivalent | state | vi stative 에=to arg:원,달러,@money,@unit,분,치,수준,규모,크기,면적,연봉,월급,만점,비,가격
해당하다 | v | fall | state | vi stative 에=under arg:범주,유형,분류,등급,항목,조항,사유,요건,대상,기록물,예외,업종,기준,조건
해독하다 | v | decipher | thought
해독하다 | v | decrypt | act | obj:암호,파일,데이터
해독하다 | v | detoxify | act | obj:독,독소,간,알코올
해동하다 | v | thaw | change
해롭다 | a | harmful | quality | 에=to
해롱거리다 | v | act giddy | act | vi
해롱대다 | v | act giddy | act | vi
해맑다 | a | bright | quality
해명하다 | v | explain | speech | 에=obj
해묵다 | a | long-standing | quality
해박하다 | a | knowledgeable | quality | 에=about
해방하다 | v | liberate | act | 에서=from
해보다 | v | try | act
해부하다 | v | dissect | act
해사하다 | a | fair and bright | quality
해산시키다 | v | disperse | act
해산시키다 | v | dissolve | act | obj:의회,국회,정당,조직,단체,회사
해산하다 | v | dissolve | act
해산하다 | v | disperse | act | obj:시위대,군중,시위,집회 subj:시위대,군중,참가자
해산하다 | v | give birth | event | 을=to obj:아이,아기,아들,딸
해석되다 | v | be interpreted | thought | 로=as stative
해석하다 | v | interpret | thought | 로=as
해설하다 | v | explain | speech
해소하다 | v | resolve | act
해소하다 | v | relieve | act | obj:스트레스,갈증,피로,긴장,불안,체증
해소하다 | v | dispel | act | obj:의혹,우려,불신,오해,의문,궁금증,불안감,의구심
해소하다 | v | ease | act | obj:불편,정체,혼잡,부담,부족,불균형,양극화,어려움,교통난
해소하다 | v | eliminate | act | obj:격차,차별,사각지대,불확실성,애매성
해수욕하다 | v | swim in the sea | act | vi
해쓱하다 | a | pale | quality
해약하다 | v | cancel | act
해어지다 | v | wear out | change | vi
해이하다 | a | lax | quality
해임하다 | v | dismiss | act | 에서=from
해장하다 | v | cure a hangover | act | vi
해제되다 | v | be lifted | event | 에서=from
해제되다 | v | be released | event | 에서=from subj:@person,명 arg:격리
해제되다 | v | be removed | event | 에서=from arg:보물,문화재,명단,지정,그린벨트,구역,직위,보직
해제하다 | v | lift | act
해제하다 | v | disable | act | obj:잠금,기능,설정,알람
해제하다 | v | cancel | act | obj:계약
해제하다 | v | release | act | 에서=from obj:@person
해죽거리다 | v | grin | act | vi
해지다 | v | wear out | change | vi
해지하다 | v | terminate | act
해직되다 | v | be dismissed | event
해체되다 | v | be dismantled | event
해체되다 | v | be disbanded | event | subj:@group,팀,그룹,밴드,부대,조직,구단,해경
해체하다 | v | dismantle | act
해체하다 | v | disband | act | obj:@group subj:밴드,그룹,팀,걸그룹
해치다 | v | harm | act
해치우다 | v | finish off | act
해치우다 | v | finish _ off | act | obj:@person,@animal
해킹하다 | v | hack | crime
해하다 | v | harm | act
핸섬하다 | a | handsome | quality
핼쑥하다 | a | gaunt | quality
행군하다 | v | march | act | vi
행동하다 | v | act | act | vi
행복하다 | a | happy | emotion
행복해하다 | a | happy | emotion | 에=with
행사하다 | v | exercise | act
행사하다 | v | exert | act | 에=on obj:영향력,압력
행사하다 | v | use | act | 에게=against obj:폭력,무력
행세하다 | v | pose | act | vi 로=as
행진하다 | v | march | motion | vi 을=through
행하다 | v | perform | act
행해지다 | v | be performed | event
향긋하다 | a | fragrant | quality
향기롭다 | a | fragrant | quality
향상되다 | v | improve | change | vi
향상하다 | v | improve | change
향유하다 | v | enjoy | act
향하다 | v | head | motion | vi 을=for 로=for
향하다 | v | face | state | stative subj:창문,건물,집,방,면,문
향하다 | v | turn | motion | vi 로=to 에게=to subj:시선,관심,눈,눈길,비난
향하다 | v | be directed | state | vi 을=at 로=at 에게=at subj:@emotion,비판,비난,칼끝,칼날,화살,수사,공격,메시지
허가받다 | v | get permission | act | 을=for comp=to
허가하다 | v | permit | act | comp=objto
허구하다 | a | endless | quality
허기지다 | a | famished | state
허다 | v | do | act
허다하다 | a | common | quality
허덕거리다 | v | struggle | act | vi 에=with
허덕이다 | v | struggle | state | vi 에=with
허둥거리다 | v | rush about | act | vi
허둥대다 | v | rush about | act | vi
허락하다 | v | allow | act | comp=objto
허랑하다 | a | dissolute | quality
허름하다 | a | shabby | quality
허망하다 | a | futile | quality
허무맹랑하다 | a | groundless | quality
허무하다 | a | empty | quality | subj:마음,인생,삶
허무하다 | a | disappointing | quality | subj:결말,엔딩,패배,결과
허물다 | v | tear down | act
허물어뜨리다 | v | tear down | act
허물어지다 | v | collapse | event | vi
허비하다 | v | waste | act | 에=on
허송세월하다 | v | waste time | act | vi
허송하다 | v | waste | act
허술하다 | a | lax | quality
허술하다 | a | flimsy | quality | subj:@building,@artifact,논리
허술하다 | a | sloppy | quality | subj:스토리,구성,전개,연출,각본,시나리오,설정,내용,영화,결말,수사,대응,마무리
허심탄회하다 | a | candid | quality
허약하다 | a | weak | quality
허여되다 | v | be granted | transfer
허여멀겋다 | a | pasty | color
허여하다 | v | grant | transfer
허옇다 | a | white | color
허용되다 | v | be allowed | state | comp=to 에게=for
허용하다 | v | allow | act | comp=objto
허용하다 | v | give up | act | obj:골,안타,홈런,득점,동점골,실점,장타,볼넷,적시타,선제골,결승골,점,도루,추가골,역전,동점
허우적거리다 | v | flounder | motion | vi
허우적대다 | v | flounder | motion | vi
허우적이다 | v | flounder | act | vi
허전하다 | a | empty | emotion
허접하다 | a | shoddy | quality
허탈하다 | a | dejected | emotion
허하다 | a | weak | state
허허롭다 | a | empty | emotion
허황하다 | a | absurd | quality
헉헉대다 | v | pant | act | vi
헌납하다 | v | donate | transfer
헌납하다 | v | give _ away | transfer | obj:골,점,실점,승리,점수,선제골,결승골
헌신하다 | v | devote oneself | act | vi 에=to
헌액되다 | v | be inducted | event | 에=into
헌액하다 | v | induct | act | 에=into
헌칠하다 | a | tall and well-built | quality
헌혈하다 | v | donate blood | act | vi
헌화하다 | v | lay flowers | act | vi 에=at
헐겁다 | a | loose | quality
헐다 | v | tear down | act
헐다 | a | sore | state | subj:@body,입안
헐떡거리다 | v | pant | act | vi
헐떡이다 | v | pant | act | vi
헐뜯다 | v | slander | speech
헐렁거리다 | v | fit loosely | state | vi
헐렁대다 | v | fit loosely | state | vi
헐렁하다 | a | loose | quality
헐리다 | v | be torn down | event
헐벗다 | a | bare | state
헐하다 | a | cheap | quality
험구하다 | v | slander | speech
험난하다 | a | rough | quality
험담하다 | v | speak ill | act | 을=of
험상궂다 | a | menacing | quality
험상스럽다 | a | menacing | quality
험악하다 | a | hostile | quality
험준하다 | a | rugged | quality
험하다 | a | rough | quality
험하다 | a | rugged | quality | subj:@land,지형
헙수룩하다 | a | shabby | quality
헛갈리다 | v | get confused | thought | 이=about
헛기침하다 | v | clear one's throat | act | vi
헛돌다 | v | spin idly | motion | vi
헛되다 | a | vain | quality
헛되다 | a | futile | quality | subj:노력,시도,싸움
헛되다 | a | false | quality | subj:희망,기대,꿈,믿음
헛디디다 | v | miss one's step | act | vi
헛발질하다 | v | kick and miss | act | vi
헛살다 | v | live in vain | act | vi
헝클다 | v | tangle | act
헝클리다 | v | get tangled | change | vi
헝클어지다 | v | get tangled | change | vi
헤다 | v | count | thought
헤매다 | v | wander | motion | vi
헤벌리다 | v | open _ wide | act
헤벌쭉하다 | v | grin broadly | act | vi
헤아리다 | v | count | thought
헤아리다 | v | understand | thought | obj:마음,뜻,심정,고통,입장,아픔
헤어나다 | v | escape | motion | vi
헤어나오다 | v | get out | motion | vi 에서=of
헤어지다 | v | break up | act | vi 와=with
헤어지다 | v | part | act | vi 와=from arg:가족,부모,친구,어머니,일행,역
헤엄치다 | v | swim | motion | vi
헤집다 | v | rummage | act | 을=through
헤치다 | v | push | motion | 을=through
헤치다 | v | overcome | act | obj:난관,역경,어려움,위기,고난
헤치우다 | v | finish _ off | act
헤프다 | a | wasteful | quality
헤프다 | a | loose | quality | subj:여자,남자,사람
헤헤거리다 | v | giggle | act | vi
헤헤대다 | v | giggle | act | vi
헷갈리다 | a | confusing | quality
헷갈리다 | a | confused | state | subj:@person,나,저
헷갈리다 | v | confuse | thought | obj:*
헷갈리다 | v | get confused | thought | vi near:찾다,찾아가다,처음,길
헹구다 | v | rinse | act
혁신하다 | v | innovate | change
혁신하다 | v | transform | change | obj:*
혁파하다 | v | abolish | act
혁혁하다 | a | distinguished | quality
현격하다 | a | marked | quality
현대화하다 | v | modernize | change
현란하다 | a | dazzling | quality
현명하다 | a | wise | quality
현상하다 | v | develop | act
현숙하다 | a | wise and virtuous | quality
현실화하다 | v | realize | act
현실화하다 | v | materialize | event | vi obj:-
현저하다 | a | marked | quality
현존하다 | v | exist | state | vi stative
현현하다 | v | manifest | event
현혹하다 | v | mislead | act
혐오스럽다 | a | disgusting | quality
혐오하다 | v | hate | emotion | stative
협동하다 | v | cooperate | act | vi
협력하다 | v | cooperate | act | vi 에=on
협박하다 | v | threaten | crime | comp=to 에게=obj
협상하다 | v | negotiate | speech
협소하다 | a | cramped | size
협심하다 | v | unite | act | vi
협업하다 | v | collaborate | act | vi 에=on
협연하다 | v | perform | act
협의하다 | v | discuss | speech
협잡하다 | v | swindle | crime
협조하다 | v | cooperate | act | vi 에=with 에게=with
협주하다 | v | play together | act
협찬하다 | v | sponsor | act
형상화하다 | v | depict | act
형성되다 | v | form | change | vi
형성하다 | v | form | act
형언하다 | v | describe | speech
형용하다 | v | describe | speech
형편없다 | a | terrible | quality
혜자스럽다 | a | generous | quality
호가하다 | v | be priced | state | 을=at 에=at
호강하다 | v | live in luxury | state | vi
호객하다 | v | tout | act | vi
호기롭다 | a | bold | quality
호도하다 | v | gloss over | speech
호되다 | a | severe | quality
호들갑스럽다 | a | overexcited | quality
호락호락하다 | a | easy | quality
호령하다 | v | command | speech
호리호리하다 | a | slender | quality
호명하다 | v | call | speech
호방하다 | a | bold | quality
호사스럽다 | a | luxurious | quality
호소하다 | v | appeal | speech | 을=for 에=to comp=objto 에게=to
호소하다 | v | complain | speech | 을=of obj:@disease,통증,고통,어려움,증상,불편,피로,억울함,피해,스트레스,이상,두통,복통,불안,우울증,불면증,어지럼증,피로감,불편함,고충,생활고,후유증,구토,공포,답답함,부작용,곤란
호송하다 | v | escort | motion
호위하다 | v | escort | act
호응하다 | v | respond | act | vi 에=to
호젓하다 | a | secluded | quality
호출하다 | v | call | speech
호칭하다 | v | call | speech | 로=obj
호쾌하다 | a | exhilarating | quality
호탕하다 | a | hearty | quality
호투하다 | v | pitch well | sport | vi
호평하다 | v | praise | speech
호호거리다 | v | titter | act | vi
호호대다 | v | titter | act | vi
호화롭다 | a | luxurious | quality
호화스럽다 | a | luxurious | quality
호흡하다 | v | breathe | act
혹독하다 | a | harsh | quality
혹사하다 | v | overwork | act
혹심하다 | a | severe | quality
혹평하다 | v | pan | speech
혹하다 | v | be tempted | emotion | 에=by
혼나다 | v | be scolded | event | 에게=by
혼내다 | v | scold | speech
혼돈하다 | v | confuse | thought
혼동하다 | v | confuse | thought | 로=with
혼란스럽다 | a | confusing | quality
혼란스럽다 | a | confused | emotion | subj:@person,나,저,마음,머리,그,그녀
혼란스럽다 | a | chaotic | quality | subj:상황,시기,사회,정국,시대
혼란하다 | a | chaotic | quality
혼미하다 | a | dazed | state
혼방되다 | v | be blended | change
혼방하다 | v | blend | act
혼비백산하다 | v | panic | emotion | vi
혼용하다 | v | use _ interchangeably | act
혼인하다 | v | marry | act | 와=obj
혼자되다 | v | be left alone | event
혼잡하다 | a | crowded | quality | 로=with
혼재되다 | v | be mixed | state
혼재하다 | v | coexist | state | vi stative
혼절하다 | v | faint | event | vi
혼탁하다 | a | murky | quality
혼합하다 | v | mix | act
홀가분하다 | a | relieved | emotion
홀대하다 | v | treat _ poorly | act
홀리다 | v | be bewitched | state | 에=by 에게=by
홀리다 | v | bewitch | act | obj:*
홀짝거리다 | v | sip | act
홀짝이다 | v | sip | act
홀쭉하다 | a | thin | quality
홍보하다 | v | promote | act
화급하다 | a | urgent | quality
화끈거리다 | v | burn | state | vi
화끈하다 | a | fiery | quality
화끈하다 | v | burn | state | vi subj:얼굴,뺨,볼,피부
화나다 | a | angry | emotion | 에게=with
화내다 | v | get angry | emotion | vi 에게=at
화답하다 | v | respond | speech | vi 에=to
화려하다 | a | spectacular | quality
화려하다 | a | colorful | quality | subj:@clothing,꽃,무늬,의상,조명,깃털,장식
화려하다 | a | brilliant | quality | subj:색,색상,색채,경력,기술,데뷔
화려하다 | a | glamorous | quality | subj:생활,삶,외모,배우
화려하다 | a | flashy | quality | subj:액션,옷,차림,옷차림,동작,CG,그래픽,효과,광고,간판,개인기
화려하다 | a | star-studded | quality | subj:캐스팅,출연진,라인업
화려하다 | a | impressive | quality | subj:경력,이력,스펙,성적,전적
화목하다 | a | harmonious | quality
화사하다 | a | bright | quality
화이팅이다 | a | great | quality
화장되다 | v | be cremated | event | vi
화장하다 | v | put on makeup | act | vi
화장하다 | v | cremate | act | obj:시신,유해,시체,유골 near:유골,장례,시신,유해,사망하다
화창하다 | a | sunny | weather
화하다 | v | turn | change | vi 로=into
화합하다 | v | unite | act | vi
화해시키다 | v | reconcile | act
화해하다 | v | reconcile | act | vi
확고부동하다 | a | unshakable | quality
확고하다 | a | firm | quality
확답하다 | v | give a definite answer | act | vi
확대되다 | v | expand | change | vi 로=to
확대되다 | v | be extended | change | 로=to subj:특보,주의보,경보,대상,기간,적용,혜택,노선
확대되다 | v | widen | change | vi 로=to subj:격차,폭,적자,수사,조사,차이,낙폭,상승폭
확대되다 | v | escalate | change | vi 로=into subj:논란,갈등,분쟁,사태,파문,시위,싸움,전쟁,충돌
확대하다 | v | expand | change | 로=to 에=to
확대하다 | v | enlarge | change | obj:사진,이미지,화면,그림,글자,지도
확대하다 | v | extend | change | 로=to obj:적용,기간,시간,대상,혜택,특보,노선
확대하다 | v | increase | change | 로=to obj:공급,투자,예산,비중,비율,채용,고용,생산,수출,인력,인원,한도,지출,배당,자급률
확립하다 | v | establish | act
확보하다 | v | secure | act
확보하다 | v | obtain | act | obj:증거,자료,진술,영상,정보,문건,정황,단서,물증,명단,내역,기록,녹취록,파일,동영상,사진,증언,시료,장부,문서,화면,CCTV
확보하다 | v | ensure | act | obj:안전,투명성,안정성,공정성,안전성
확산되다 | v | spread | change | vi 로=to 에=to
확산시키다 | v | spread | change | 로=to
확산하다 | v | spread | change | 로=to
확신시키다 | v | convince | speech | 에게=obj 을=of
확신하다 | a | sure | thought | 을=of
확실시되다 | v | be considered certain | state
확실하다 | a | certain | quality
확실하다 | a | clear | quality | subj:증거,대답,답,차이,목표,이유,입장,근거
확실하다 | a | sure | quality | subj:방법,너,당신
확약하다 | v | pledge | speech | comp=to
확연하다 | a | clear | quality
확인되다 | v | be confirmed | event | 로=as subj:환자,확진자,감염자,사망자,감염,사례,사실,것
확인되다 | v | be identified | event | 로=as subj:@person,신원,시신,원인,약물,위치
확인하다 | v | check | act
확인하다 | v | confirm | thought | obj:사실,입장,존재,사망,보도,의지,원칙,방침,것,점,가능성,가치,효과,감염,일치,성과,우정,사랑,인기,저력,차이,이견,혐의,정황 subj:경찰,당국,정부,대변인,관계자,검찰,연구진,소속사,외교부,국방부,청와대,백악관,국무부,연구팀,법원,재판부,본부,@org near:대변인,공식,밝히다,관계자,성명
확인하다 | v | identify | thought | obj:신원,시신,원인
확장되다 | v | expand | change | vi
확장하다 | v | expand | change | 로=to
확장하다 | v | extend | act | 로=to obj:울타리,노선,기간,철도,선,범위,개념
확정되다 | v | be finalized | event | 로=as
확정되다 | v | be confirmed | event | 로=as subj:출연,캐스팅,개봉,진출,우승,당선,날짜,후보,참가,탈락,강등,개최지
확정되다 | v | be set | event | 로=at arg:원,%,달러,@quantity,@money
확정되다 | v | become final | event | vi subj:판결,형,유죄,무죄,징역,사형,벌금형
확정하다 | v | finalize | act
확정하다 | v | uphold | act | obj:원심,판결,형,징역
확정하다 | v | clinch | act | obj:우승,진출,승리,행,잔류,승격,티켓,위,당선
확정하다 | v | confirm | act | obj:출연,캐스팅,개봉,편성,컴백,참가,출전,날짜,이적,사형,유죄,무죄
확증하다 | v | confirm | thought
확진하다 | v | diagnose | act
확충하다 | v | expand | change
환국하다 | v | return to one's country | motion | vi
환궁하다 | v | return to the palace | motion | vi
환급하다 | v | refund | transfer
환기하다 | v | ventilate | act
환기하다 | v | call | act | obj:주의,관심,여론
환담하다 | v | chat | act | vi
환대하다 | v | welcome | act
환도하다 | v | return to the capital | motion | vi
환불받다 | v | get a refund | transfer | 을=for
환불하다 | v | refund | transfer
환산하다 | v | convert | act | 로=into
환상이다 | a | fantastic | quality
환생하다 | v | be reincarnated | event | 로=as
환속하다 | v | return to secular life | act | vi
환송하다 | v | see _ off | act
환수하다 | v | recover | act
환언되다 | v | be rephrased | speech
환언하다 | v | put it another way | speech | vi
환영받다 | v | be welcomed | event | 에게=by
환영하다 | v | welcome | act
환원하다 | v | reduce | change | 로=to
환원하다 | v | give back | transfer | arg:사회 obj:재산,이익,수익
환장하다 | v | go crazy | emotion | vi 에=over
환전하다 | v | exchange | transfer | 로=for
환전하다 | v | exchange money | transfer | 로=for obj:-
환하다 | a | bright | quality
환호하다 | v | cheer | act | vi 에=at 에게=for
활기차다 | a | lively | quality
활달하다 | a | outgoing | quality
활동하다 | v | be active | act | 로=as vi
활동하다 | v | work | act | vi 로=as 에서=at arg:@title,기자,작가,배우,가수,모델,변호사,교수,화가,감독,디자이너,컨설턴트,전문가,강사,음악가,선수,@person,연기자,포토그래퍼,방송인,회장,위원,대사,멤버,코치,해설위원,리포터,프리랜서,의원
활동하다 | v | operate | act | vi subj:@org,조직,단체,반군
활동하다 | v | play | act | vi 에서=in arg:리그,야구,메이저리그,축구
활발하다 | a | active | quality
활발하다 | a | lively | quality | subj:토론,논의,성격,아이
활발하다 | a | brisk | quality | subj:거래,판매,수출,매매
활발하다 | a | outgoing | quality | subj:성격
활보하다 | v | roam | motion
활성화되다 | v | become active | change | vi
활성화되다 | v | be activated | event | subj:기능,계정,세포,효소,유전자,버튼,모드,뇌,수용체
활성화하다 | v | revitalize | change
활성화하다 | v | activate | change | obj:기능,세포,계정,효소,유전자,단백질,뇌,수용체
활성화하다 | v | promote | act | obj:교류,투자,관광,창업,거래,소비,이용,참여,기부,문화
활약하다 | v | be active | act | 로=as 에서=in
활약하다 | v | play | act | vi 로=as 에서=for near:선수,리그,팀,시즌,경기,골,구단,클럽,대표팀,공격수,투수,미드필더,수비수 arg:바르셀로나,맨유,메이저리그,프리미어리그,분데스리가,주전,선발,@org
활약하다 | v | work | act | vi 로=as 에서=in arg:모델,배우,가수,MC,진행자,방송인,작가,기자,감독,코치,해설위원
활용하다 | v | use | act | 에=for 로=as
활주하다 | v | glide | motion | vi
황공하다 | a | humbled | emotion
황급하다 | a | hurried | quality
황당무계하다 | a | preposterous | quality
황당하다 | a | absurd | quality
황당하다 | a | dumbfounded | emotion | subj:@person,나,저
황당하다 | a | ridiculous | quality | subj:설정,결말,스토리,전개,영화,내용,이유,주장
황량하다 | a | desolate | quality
황망하다 | a | flustered | emotion
황송하다 | a | deeply honored | emotion
황폐하다 | a | desolate | state
황홀하다 | a | enchanting | quality
황황하다 | a | flustered | emotion
회개하다 | v | repent | act
회고하다 | v | recall | thought
회군하다 | v | turn the army back | motion
회귀하다 | v | return | motion | vi
회담하다 | v | hold talks | speech | vi
회답하다 | v | reply | speech | 에=to
회동하다 | v | meet | act | vi
회복되다 | v | recover | change | vi 에서=from
회복되다 | v | be restored | change | subj:관계,신뢰,질서,명예,평화,전력,민주주의
회복하다 | v | recover | change | 에서=from
회복하다 | v | restore | act | obj:신뢰,명예,관계,질서,평화
회복하다 | v | regain | act | obj:의식,건강,자신감,주권,시력,경쟁력,활력,체력,컨디션,기력,안정,지위,인기,선두,기능,영토
회복하다 | v | return | change | vi 을=to 로=to obj:수준,기온,선,정상,평년
회부하다 | v | refer | transfer
회상하다 | v | recall | thought
회생하다 | v | recover | change | vi
회수하다 | v | recover | act
회수하다 | v | recall | act | obj:제품,상품,식품,차량,의약품,라면
회수하다 | v | collect | act | obj:쓰레기,설문지,용기,폐기물,대금,대출금,채권
회수하다 | v | recoup | act | obj:투자금,비용,원금,제작비,자금
회신하다 | v | reply | speech | vi 에=to
회유하다 | v | coax | speech
회의하다 | v | have a meeting | act | vi
회자되다 | v | be talked about | event
회자하다 | v | talk | speech | 을=about
회전시키다 | v | rotate | act
회전하다 | v | rotate | motion
회진하다 | v | make one's rounds | act | vi
회칠하다 | v | whitewash | act
회피하다 | v | avoid | act
회항하다 | v | turn back | motion | vi
획득하다 | v | acquire | act
획득하다 | v | win | act | obj:메달,금메달,은메달,동메달,표,의석,타이틀,출전권,점,포인트,점수,승점,트로피,자격,페널티킥,프리킥,티켓,상금,우승,권
획득하다 | v | obtain | act | obj:인증,허가,승인,면허,특허,비자,정보,등급,마크,시민권,영주권
획일화되다 | v | become uniform | change | vi
획정하다 | v | demarcate | act
획책하다 | v | plot | act | comp=to
횡단하다 | v | cross | motion
횡령하다 | v | embezzle | crime
횡사하다 | v | die a violent death | event | vi
횡설수설하다 | v | ramble | speech | vi
횡행하다 | a | rampant | state
효도하다 | v | be devoted | act | 에게=to
후끈거리다 | v | burn | state | vi
후끈하다 | a | hot | quality
후덕하다 | a | generous | quality
후덥다 | a | muggy | quality
후덥지근하다 | a | muggy | weather
후들거리다 | v | tremble | motion | vi
후려갈기다 | v | whack | act
후려치다 | v | whack | act
후련하다 | a | relieved | emotion
후루룩대다 | v | slurp | act
후루룩하다 | v | slurp | act
후리다 | v | seduce | act
후미지다 | a | secluded | quality
후비다 | v | pick | act
후비다 | v | pierce | act | obj:가슴,마음,심장
후사하다 | v | reward _ generously | act | 에게=obj
후송되다 | v | be evacuated | motion | 로=to 에=to
후송하다 | v | evacuate | transfer | 로=to
후원하다 | v | sponsor | act
후원하다 | v | donate | transfer | 에=to 에게=to obj:원,달러,@money,물품,성금,금액
후원하다 | v | support | act | obj:@person,아동,어린이,활동,단체
후줄근하다 | a | shabby | quality
후지다 | a | lousy | quality
후퇴시키다 | v | set _ back | act
후퇴하다 | v | retreat | motion | vi
후하다 | a | generous | quality
후회되다 | v | regret | emotion | 이=obj stative comp=ing
후회스럽다 | a | regrettable | emotion
후회하다 | v | regret | emotion | comp=ing stative 에=obj
후후거리다 | v | blow | act | vi
훈계하다 | v | admonish | speech
훈련되다 | v | be trained | event
훈련받다 | v | be trained | act
훈련하다 | v | train | act
훈방되다 | v | be released with a warning | act
훈방하다 | v | release _ with a warning | act
훈시하다 | v | admonish | speech | 에게=obj
훈육하다 | v | discipline | act
훈제하다 | v | smoke | act
훈화하다 | v | give a moral lecture | speech | vi
훈훈하다 | a | heartwarming | quality
훈훈하다 | a | warm | quality | subj:공기,바람,방,분위기
훈훈하다 | a | handsome | quality | subj:외모,비주얼,얼굴,남자,배우
훌륭하다 | a | excellent | quality
훌륭하다 | a | great | quality | subj:@person
훌쩍거리다 | v | sniffle | act | vi
훌쩍이다 | v | sniffle | act | vi
훌쩍하다 | a | lanky | size
훑다 | v | scan | perception
훑어보다 | v | look over | perception
훔쳐보다 | v | peek | perception | 을=at
훔치다 | v | steal | crime | 에서=from 에게=from
훔치다 | v | wipe | act | obj:눈물,땀,바닥,이마,코,입
훗훗하다 | a | stuffy and warm | quality
훤칠하다 | a | tall | size
훤하다 | a | bright | quality
훼손하다 | v | damage | act
훼손하다 | v | undermine | act | obj:가치,원칙,민주주의,독립성,신뢰,공정성,취지,정신,질서,중립성,정체성,근간,법치,존엄성,자율성,의미
훼손하다 | v | mutilate | crime | obj:시신,사체,시체,신체
훼손하다 | v | deface | crime | obj:벽보,포스터,현수막,동상,국기,태극기,그림,묘비
훼손하다 | v | tarnish | act | obj:이미지,위신,품위,위상,권위
휑하다 | a | empty | quality
휘갈기다 | v | scribble | act
휘감기다 | v | be wrapped | state
휘감다 | v | wind | act | 을=around
휘날리다 | v | flutter | motion | vi
휘늘어지다 | v | droop | state | vi
휘다 | v | bend | change
휘돌다 | v | swirl | motion | 을=around
휘두르다 | v | wield | act
휘두르다 | v | swing | act | obj:주먹,방망이,배트,팔,몽둥이
휘두르다 | v | use | act | obj:폭력
휘두르다 | v | brandish | act | 에게=at obj:칼,흉기,둔기,식칼,도끼,낫
휘둘러보다 | v | look around | perception
휘둘리다 | v | be swayed | state | 에=by 에게=by
휘둘리다 | v | be pushed around | state | 에게=by 에=by arg:@person
휘둥그렇다 | a | wide with surprise | quality | post
휘둥그레지다 | v | widen | change | vi
휘말리다 | v | be caught up | event | 에=in
휘몰다 | v | drive | act
휘몰리다 | v | be swept along | event
휘몰아치다 | v | rage | event | vi
휘어잡다 | v | grab | act
휘어지다 | v | bend | change | vi
휘적거리다 | v | swing | act
휘적대다 | v | swing | act
휘젓다 | v | stir | act
휘청거리다 | v | stagger | motion | vi
휘청이다 | v | stagger | motion | vi
휘청하다 | v | stagger | motion | vi
휘황찬란하다 | a | dazzling | quality
휘황하다 | a | dazzling | quality
휩싸다 | v | engulf | event
휩싸이다 | v | be engulfed | event | 에=in
휩싸이다 | v | be embroiled | event | 에=in arg:논란,의혹,소송,구설,구설수,갈등,스캔들,시비,루머,열애설,분쟁
휩싸이다 | v | be gripped | event | 에=by arg:@emotion,공포,두려움,불안,슬픔,분노,긴장,흥분,절망
휩쓸다 | v | sweep | event
휩쓸다 | v | sweep through | event | subj:태풍,허리케인,폭풍,홍수,쓰나미,불길,산불,전염병
휩쓸리다 | v | be swept away | event | 에=by
휩쓸리다 | v | be caught up | event | 에=in arg:분위기,사건,전쟁,유행,여론,논란,싸움,소용돌이,감정
휴간되다 | v | cease publication | event | vi
휴간하다 | v | suspend publication | act | vi
휴관이다 | a | closed | state
휴대하다 | v | carry | act
휴무이다 | a | closed | state
휴식하다 | v | rest | act | vi
휴양하다 | v | relax | act | vi
휴업하다 | v | close temporarily | act | vi
휴장하다 | v | close | event | vi
휴정하다 | v | adjourn | act
휴학하다 | v | take time off from school | act | vi
휴회하다 | v | adjourn | act
흉물스럽다 | a | hideous | quality
흉보다 | v | speak ill | speech | 을=of
흉악하다 | a | heinous | quality
흉측하다 | a | hideous | quality
흉포하다 | a | ferocious | quality
흉하다 | a | ugly | quality
흉흉하다 | a | unsettled | state
흐느끼다 | v | sob | act | vi
흐느적거리다 | v | sway limply | motion | vi
흐느적이다 | v | sway limply | act | vi
흐늘거리다 | v | sway | motion | vi
흐늘대다 | v | sway limply | act | vi
흐드러지다 | a | in full bloom | state | post
흐르다 | v | flow | motion | vi 로=into 을=through
흐르다 | v | pass | event | vi subj:@time,시간,세월,년
흐르다 | v | run | motion | vi 에=down subj:눈물,땀,콧물
흐르다 | v | play | event | vi subj:음악,노래,선율,곡,멜로디
흐르다 | v | hang in the air | state | vi subj:침묵,정적,긴장감,긴장
흐르다 | v | drift | motion | vi 로=into arg:막장,신파,방향,쪽,감정,산
흐르다 | v | leak | event | vi subj:기름,오일
흐리다 | a | cloudy | weather | subj:날씨,하늘,날,전국,지방,지역
흐리다 | a | dim | quality | subj:기억,불빛,눈,글씨,시야,화면
흐리다 | v | blur | act | obj:논점,본질,초점,판단,경계,판단력,물,분위기
흐릿하다 | a | blurry | quality
흐물거리다 | v | be mushy | state
흐물대다 | v | be mushy | state
흐뭇하다 | a | heartwarming | emotion | subj:영화,장면,모습,이야기,소식,광경,미소,결말
흐뭇하다 | a | pleased | emotion | subj:@person,나,저,표정,얼굴,마음
흐트러지다 | v | fall into disarray | change | vi
흐트러지다 | v | be scattered | state | subj:책,종이,옷,물건,서류,조각상
흐트러지다 | v | be disrupted | change | subj:리듬,균형,질서,집중력,흐름,페이스,자세,기강
흑흑거리다 | v | sob | act | vi
흑흑대다 | v | sob | act | vi
흔들거리다 | v | sway | motion | vi
흔들다 | v | shake | act
흔들다 | v | wave | act | 에게=at obj:손,깃발,국기,태극기,손수건,팔
흔들다 | v | wag | act | obj:꼬리
흔들리다 | v | shake | event | vi
흔들리다 | v | waver | event | vi subj:마음,결심,믿음,의지,신념,@person
흔들리다 | v | sway | event | vi 에=in subj:@plant,나뭇가지,갈대 arg:바람
흔들리다 | v | be shaken | event | 에=by subj:@org,경제,시장,기반,신뢰,지위,근간
흔들리다 | v | falter | event | vi subj:제구,수비,투수,선발,마운드,팀,집중력,리더십,입지
흔연하다 | a | cheerful | emotion
흔쾌하다 | a | willing | quality
흔하다 | a | common | quality
흘겨보다 | v | glare | perception | 을=at
흘금거리다 | v | steal glances | perception | 을=at
흘긋거리다 | v | steal glances | perception | 을=at
흘긋대다 | v | steal glances | perception | 을=at
흘기다 | v | glare | perception | 을=at
흘깃거리다 | v | steal glances | perception | 을=at
흘깃대다 | v | steal glances | perception | 을=at
흘끔거리다 | v | steal glances | perception | 을=at
흘끔대다 | v | steal glances | perception | 을=at
흘끗거리다 | v | steal glances | perception | 을=at
흘끗대다 | v | steal glances | perception | 을=at
흘낏거리다 | v | steal glances | perception | 을=at
흘러가다 | v | flow | motion | vi
흘러가다 | v | go by | event | vi subj:@time,세월
흘러가다 | v | go | state | vi subj:계획,일,상황,이야기,스토리,대화,분위기
흘러나오다 | v | flow out | motion | vi
흘러나오다 | v | come | event | vi 에서=from subj:@sound,@media,이야기,말,소문
흘러나오다 | v | play | event | vi 에서=on subj:음악,노래,곡,선율,멜로디,캐럴 arg:라디오,스피커
흘러내리다 | v | run down | motion | vi
흘러넘치다 | v | overflow | event | vi
흘러들다 | v | flow | motion | vi 에=into 로=into
흘러오다 | v | flow | motion | vi
흘려듣다 | v | ignore | perception
흘려보내다 | v | let _ flow | transfer
흘리다 | v | spill | act | 에=on
흘리다 | v | shed | act | obj:눈물,피
흘리다 | v | leak | act | 에=to obj:정보,소문,비밀,내용
흘리다 | v | drop | act | obj:지갑,돈,물건,열쇠
흠모하다 | v | admire | emotion | stative
흠잡다 | v | find fault | speech | 을=with
흠칫거리다 | v | flinch | act | vi
흠칫하다 | v | flinch | act | vi
흡사하다 | a | similar | quality | 와=to 에=to
흡수되다 | v | be absorbed | event | 로=into 에=into
흡수하다 | v | absorb | act
흡연하다 | v | smoke | act
흡입하다 | v | inhale | act
흡족하다 | a | satisfied | emotion | 에=with
흡착되다 | v | be adsorbed | change
흡착하다 | v | adsorb | act
흥건하다 | a | soaked | state | 로=with
흥겹다 | a | merry | quality
흥미롭다 | a | interesting | quality
흥미진진하다 | a | exciting | quality
흥분시키다 | v | excite | emotion
흥분하다 | v | get excited | emotion | vi 에=about
흥얼거리다 | v | hum | act
흥얼대다 | v | hum | act
흥정하다 | v | haggle | speech | 을=over
흥청거리다 | v | bustle | state | vi
흥하다 | v | prosper | change | vi
흥행하다 | v | be a hit | event | stative
흥흥거리다 | v | hum | act | vi
흩날리다 | v | flutter | motion | vi
흩다 | v | scatter | act
흩뜨리다 | v | scatter | act
흩뿌리다 | v | scatter | act
흩어지다 | v | scatter | motion | vi
희구하다 | v | long | emotion | 을=for
희귀하다 | a | rare | quality
희끄무레하다 | a | whitish | color
희끗하다 | a | grizzled | color
희끗희끗하다 | a | graying | color
희다 | a | white | color
희디희다 | a | pure white | color
희롱하다 | v | harass | act
희망차다 | a | hopeful | quality
희망하다 | v | hope | emotion | 을=for comp=to stative
희멀겋다 | a | pale | color
희미하다 | a | faint | quality
희박하다 | a | slim | quality
희박하다 | a | thin | quality | subj:공기,대기,산소
희번덕대다 | v | roll | act
희번덕이다 | v | roll | act
희뿌옇다 | a | hazy | quality
희생되다 | v | be killed | event
희생하다 | v | sacrifice | act
희석하다 | v | dilute | act | 에=in
희소하다 | a | scarce | quality
희한하다 | a | strange | quality
히다 | v | do | act
히죽거리다 | v | smirk | act | vi
히죽이다 | v | grin | act | vi
히트하다 | v | be a hit | event
히히거리다 | v | giggle | act | vi
히히대다 | v | giggle | act | vi
힐금거리다 | v | steal glances | perception | 을=at
힐끔거리다 | v | glance | perception | 을=at
힐끗거리다 | v | steal glances | perception | 을=at
힐끗대다 | v | steal glances | perception | 을=at
힐난하다 | v | rebuke | speech
힐링되다 | v | feel refreshed | emotion | vi
힐문하다 | v | question _ sharply | speech | 에게=obj
힐책하다 | v | reprimand | speech
힘겹다 | a | tough | quality
힘내다 | v | cheer up | emotion | vi
힘닿다 | v | be within one's power | state
힘들다 | a | hard | quality | comp=to 에게=for
힘들다 | v | have a hard time | state | vi comp=ing subj:나,저,우리,너,그,그녀
힘들다 | a | difficult | quality | comp=to subj:상황,시기,결정,시간,과정,문제,시절
힘들다 | a | tough | quality | subj:하루,날,삶,인생,생활,여정,싸움,경기,훈련,해
힘들어하다 | v | struggle | emotion | 을=with
힘들이다 | v | make an effort | act | vi
힘세다 | a | strong | quality
힘쓰다 | v | work hard | act | vi 에=on comp=to
힘없다 | a | powerless | quality
힘입다 | v | be helped | state | 에=by
힘주다 | v | strain | act | vi
힘차다 | a | powerful | quality
