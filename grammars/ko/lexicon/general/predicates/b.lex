바글거리다 | v | swarm | act | vi
바꾸다 | v | change | change | 로=to
바꾸다 | v | exchange | transfer | 로=for 와=for obj:돈,@currency,지폐,수표,현금 arg:@currency,현금
바꾸다 | v | turn | change | 로=into arg:에너지,전기,기회,현실,현금,웃음,희망,승리
바뀌다 | v | change | change | vi 로=to 에서=from
바닥나다 | v | run out | change | vi
바동거리다 | v | struggle | act | vi
바동대다 | v | struggle | act | vi
바둥거리다 | v | struggle | act | vi
바라다 | v | hope | emotion | stative 을=for 에게=from comp=to
바라다 | v | want | emotion | stative 에게=from obj:것,무엇,뭐,대가,보상,변화,돈 subj:것,바
바라다보다 | v | look | perception | 을=at
바라다보이다 | a | visible | state
바라보다 | v | look | perception | 을=at 에서=from
바라보다 | v | view | thought | 로=as obj:@problem,@idea,세상,현실,역사,상황,사건,사회,사태,인생,삶,세계,북한 arg:관점,시각
바라보다 | v | approach | state | stative obj:마흔,쉰,환갑,칠순,서른
바라보다 | v | see | perception | arg:숙소,창,창문,테라스,발코니,방,옥상,정상,전망대 subj:풍경,노을,야경,뷰,경치,전망
바라보이다 | a | visible | state | 에서=from
바람나다 | v | have an affair | act | vi
바람직스럽다 | a | desirable | quality
바람직하다 | a | desirable | quality
바람피우다 | v | have an affair | act | vi
바래다 | v | fade | change | vi
바래다주다 | v | see _ home | motion
바로잡다 | v | correct | act
바르다 | v | apply | act | 에=to
바르다 | v | spread | act | 에=on obj:@food,버터,잼
바르다 | v | put _ on | act | obj:립스틱,로션,화장품,선크림
바르다 | a | correct | quality | subj:자세,말,답,표현,길,방법,습관,생활,판단,것
바보스럽다 | a | foolish | quality
바쁘다 | a | busy | state | 로=with 에=with
바삭거리다 | v | crunch | event | vi
바삭대다 | v | crunch | event | vi
바삭하다 | a | crispy | quality
바수다 | v | crush | act
바스락대다 | v | rustle | event | vi
바스락하다 | v | rustle | event | vi
바스러지다 | v | crumble | change | vi
바지런하다 | a | diligent | quality
바치다 | v | devote | transfer | 에=to obj:인생,평생,삶,청춘,일생,열정,시간
바치다 | v | offer | transfer | 에=to obj:제물,꽃,공물,조공,뇌물,@food
바치다 | v | give | transfer | 에=for obj:목숨
바치다 | v | dedicate | transfer | obj:@media,@text,상
박다 | v | drive | act | 에=into
박다 | v | bang | act | 에=against obj:머리
박다 | v | crash | event | 을=into 에=into obj:차,전봇대,가드레일 arg:전봇대,가드레일
박대하다 | v | treat _ coldly | act
박두하다 | v | draw near | event | vi
박멸하다 | v | eradicate | act
박복하다 | a | unfortunate | quality
박식하다 | a | knowledgeable | quality | 에=about
박약하다 | a | weak | quality
박이다 | v | be ingrained | state
박절하다 | a | heartless | quality
박정하다 | a | cold-hearted | quality
박차다 | v | storm out | motion | 을=of
박차다 | v | kick | act | obj:땅,문,공,바닥,이불
박탈하다 | v | revoke | act | 에게=from
박탈하다 | v | take _ away | act | 에게=from obj:기회,자유,권리,생명
박하다 | a | stingy | quality
박하다 | a | harsh | quality | subj:평점,평가,점수,평
박학하다 | a | erudite | quality
박해하다 | v | persecute | act
박히다 | v | be stuck | state | 에=in
반가워하다 | v | welcome | emotion
반감되다 | v | be halved | change
반갑다 | a | glad | emotion | comp=to
반갑다 | a | welcome | quality | subj:소식,손님,일,비,변화
반격하다 | v | counterattack | act
반기다 | v | welcome | act
반납하다 | v | return | transfer
반대하다 | v | oppose | act | 에=obj 에게=obj stative comp=ing
반들거리다 | v | glisten | state | vi
반듯하다 | a | straight | quality
반려하다 | v | reject | act
반문하다 | v | ask back | speech
반박하다 | v | counter | speech | 에=obj
반박하다 | v | refute | speech | 에=obj obj:*
반반하다 | a | good-looking | quality
반발하다 | v | object | act | vi 에=to
반발하다 | v | protest | act | vi 에=against near:집회,시위,파업,노조,주민,농성
반복되다 | v | be repeated | event
반복하다 | v | repeat | act
반비례하다 | a | inversely proportional | state | 에=to 와=to
반사하다 | v | reflect | event
반색하다 | a | delighted | emotion
반성하다 | v | reflect | thought | 을=on
반성하다 | v | show remorse | emotion | 을=for obj:잘못,범행,죄,과오 near:재판부,피고인,선고하다,징역
반송하다 | v | send _ back | transfer
반신반의하다 | a | skeptical | emotion
반역하다 | v | rebel | act | vi 에=against
반영하다 | v | reflect | act | 에=in
반영하다 | v | allocate | act | obj:예산,사업비,국비,원
반영하다 | v | incorporate | act | 에=into obj:의견,피드백,제안,건의,요구,요구사항,목소리,아이디어 arg:계획,정책,설계,개정안,대책,수립
반올림하다 | v | round | act
반응시키다 | v | react | act | 와=with
반응하다 | v | react | act | vi 에=to
반입하다 | v | bring | transfer | 에=into 로=into
반전하다 | v | reverse | change
반주하다 | v | accompany | act
반죽하다 | v | knead | act
반증하다 | v | prove | state
반증하다 | v | disprove | act | obj:가설,이론,주장,명제
반질거리다 | v | glisten | state | vi
반짝거리다 | v | sparkle | event | vi
반짝이다 | v | sparkle | event | vi
반추하다 | v | reflect | thought | 을=on
반투명하다 | a | translucent | quality
반포하다 | v | promulgate | act
반품하다 | v | return | transfer
반하다 | v | fall | emotion | vi 에=for 에게=for
반하다 | v | go | state | vi stative 에=against arg:@idea,원칙,의사,이익,헌법,정의,뜻,상식,취지
반항하다 | v | rebel | act | vi 에=against 에게=against
반환받다 | v | get _ back | transfer | 에서=from 에게=from
반환하다 | v | return | transfer
받다 | v | receive | act | 에게=from 에서=from 로=as
받다 | v | get | act | 에게=from 에서=from obj:도움,허락,느낌,인상,점수,성적,대답,답,휴가,비자,상처,사인,월급,용돈,조언,영감,@concrete,돈,선물,메일,문자,답장,허가,번호,기회,제안,연락,싸인,스트레스,할인,환불,충격,쇼크,자극,마사지,위로,보너스,쿠폰,열쇠,키,짐,안내,설명,답변,추천,평가,평점,점,정보
받다 | v | win | act | 로=for obj:상,노벨상,대상,메달,금메달,우수상,최우수상,작품상,아카데미상,주연상,트로피,남우주연상,여우주연상,신인상,감독상,문학상,평화상,에미상,그래미상,은메달,동메달,상금,여우조연상,남우조연상,조연상,공로상,특별상,금상,은상,동상,장려상,MVP
받다 | v | undergo | act | obj:수술,검사,치료,훈련,검진,시술,심사,이식,수련,성형수술,진료,재활,항암치료,정밀검사,건강검진,테스트,점검,감사,검증
받다 | v | answer | act | obj:전화
받다 | v | take | act | 에게=from obj:수업,레슨,질문,주문,예약,뇌물,강의,신청,과외,교습,수강
받다 | v | accept | act | obj:카드,신용카드,현금,사과,수표
받다 | v | come under | event | obj:압력,압박,공격,지배,통제,포화,의심
받다 | v | draw | event | 에게=from obj:주목,관심,시선,눈길,각광,조명,스포트라이트,기대,야유
받다 | v | suffer | event | obj:피해,타격,손상,고통
받다 | v | face | event | obj:혐의,위협,의혹,도전,비난,반발,항의,저항,기소,처벌,비판,질타,눈총,지탄,지적
받다 | v | earn | act | 에서=from obj:학위,박사,석사,학사
받다 | v | charge | act | obj:요금,수수료,입장료,이자
받다 | v | catch | act | obj:공
받다 | v | collect | act | obj:세금,도시세,도시세금,보증금,숙박세,청소비
받들다 | v | uphold | act
받아넘기다 | v | brush off | act
받아들여지다 | v | be accepted | event | 로=as 에게=by
받아들이다 | v | accept | act | 로=as
받아들이다 | v | take | thought | 로=as arg:심각하다,진지하다,진심,농담,무겁다,엄중하다,개인적,모욕
받아들이다 | v | grant | act | obj:신청,청구,가처분,보석,항고
받아먹다 | v | take | act
받아쓰다 | v | write _ down | act
받아치다 | v | retort | speech | vi
받치다 | v | support | act
받히다 | v | be hit | event | 에=by 에게=by
발가벗기다 | v | strip _ naked | act
발가벗다 | a | naked | state
발각하다 | v | discover | perception
발간하다 | v | publish | act
발갛다 | a | reddish | color
발견되다 | v | be found | event | 에게=by 에서=in
발견되다 | v | be discovered | event | 에게=by subj:무덤,유적,화석,행성,원소,종,섬,유물,동굴,대륙,법칙,석유
발견하다 | v | discover | perception
발견하다 | v | find | perception | obj:@artifact,@person,시신,시체,사체,흔적,증거,실수,오류,잔해,것,@animal,해결책,방법
발광하다 | v | go berserk | act | vi
발굴하다 | v | excavate | act
발굴하다 | v | discover | act | obj:@agent,@abstract,인재,신인,후보,배우,기업,스타트업,작가,선수,유망주,스타
발굴하다 | v | find | act | obj:기회,사업,아이디어,사례,시장,동력,정책,일자리
발굴하다 | v | identify | act | obj:수요,사각지대,대상자,가구,문제점,규제,과제
발권하다 | v | issue a ticket | act | vi
발그레하다 | a | rosy | color
발급받다 | v | obtain | act | 에서=from
발급하다 | v | issue | transfer
발기다 | v | tear _ open | act
발끈하다 | v | flare up | emotion | vi 에=at
발달하다 | v | develop | change | vi 로=into
발돋움하다 | v | grow | change | vi 로=into
발돋움하다 | v | stand on tiptoe | act | vi near:담장,창문,선반
발동하다 | v | invoke | act
발라내다 | v | remove | act | 에서=from
발랄하다 | a | lively | quality
발령되다 | v | be issued | event
발령되다 | v | be assigned | event | 로=to 에=to subj:@person
발령하다 | v | issue | act
발령하다 | v | assign | act | 로=to 에=to obj:@person
발리다 | v | be applied | event | 에=to
발맞추다 | v | keep pace | act | vi 에=with
발매하다 | v | release | act
발명하다 | v | invent | act
발발하다 | v | break out | event | vi
발병하다 | v | develop | event | vi
발부받다 | v | obtain | act
발부하다 | v | issue | transfer
발붙이다 | v | gain a foothold | act | vi
발사하다 | v | launch | act | 에=at 에게=at
발사하다 | v | fire | act | obj:총,포,총알,실탄,최루탄,포탄,레이저,권총,대포,발,화살,총탄,물대포,산탄총,공포탄,탄환,발사체,방사포,예포,고무탄,테이저건,최루가스,로켓포,함포,어뢰,조명탄 near:총,병사,정규군,소총,진지
발산하다 | v | give off | act
발생시키다 | v | cause | act
발생시키다 | v | generate | act | obj:열,전기,에너지,가스,수익,소음,전류,신호
발생하다 | v | occur | event | vi 로=from
발생하다 | v | break out | event | vi subj:화재,전쟁,폭동,전염병,불,산불,구제역,조류독감,메르스
발생하다 | v | arise | event | vi 에서=from subj:@problem,@money,갈등,분쟁,오해,문명,종교,문화,사상
발생하다 | v | be reported | event | subj:사망자,사상자,환자,부상자,피해자,확진자,이재민,감염자,인명피해,희생자,실종자
발생하다 | v | be generated | event | subj:열,전기,가스,에너지,폐기물,쓰레기
발생하다 | v | be incurred | event | subj:비용,손실,적자,추가요금,요금,수수료,손해,이자
발생하다 | v | strike | event | vi subj:강진,지진,쓰나미
발설하다 | v | disclose | speech
발송하다 | v | send | transfer
발아하다 | v | germinate | change | vi
발악하다 | v | struggle desperately | act | vi
발언하다 | v | speak | speech
발언하다 | v | say | speech | obj:- near:의회,의원,장관,회의
발원하다 | v | originate | event | vi
발음하다 | v | pronounce | speech | 로=as
발의하다 | v | propose | act
발작하다 | v | have a seizure | event | vi
발전되다 | v | develop | change | vi 로=into
발전되다 | a | advanced | quality | subj:기술,문명,나라,국가,공학,형태,사회,시스템
발전시키다 | v | develop | change | 로=into
발전하다 | v | develop | change | 로=into vi
발전하다 | v | develop | change | obj:*
발정하다 | v | go into heat | change | vi
발족하다 | v | launch | act
발주하다 | v | order | act | 에=from
발차하다 | v | depart | motion | vi
발췌하다 | v | excerpt | act | 에서=from
발칙하다 | a | impudent | quality
발탁되다 | v | be selected | event | 로=as 에=for
발탁하다 | v | pick | act | 로=as
발파되다 | v | be blasted | event
발파하다 | v | blast | act
발표되다 | v | be published | event | 에=in 로=as subj:논문,연구,연구결과,소설,시,작품 arg:논문,학술지,저널,잡지,네이처
발표되다 | v | be released | event | subj:앨범,음반,싱글,곡,노래,신곡,보고서,통계,지표,자료,성명
발표하다 | v | announce | speech
발표하다 | v | release | act | obj:앨범,음반,곡,노래,싱글,성명,성명서,보고서,자료,신곡,통계,사과문,결과,논평,담화,대국민담화,담화문,공동성명,지표,수치,명단,연구결과,조사결과,실적,음원,뮤직비디오,백서,보도자료,가이드라인,지침 subj:앨범,음반,싱글,곡,노래,신곡
발표하다 | v | publish | act | obj:논문,소설,시,작품,글,책,연구 arg:학술지,저널,잡지 subj:논문,소설
발하다 | v | emit | act
발하다 | v | issue | act | obj:명령,영장,경보
발행하다 | v | issue | act
발행하다 | v | publish | act | obj:신문,잡지,책,소식지
발현하다 | v | manifest | event
발호하다 | v | run rampant | act | vi
발효되다 | v | take effect | event | vi subj:협정,조약,법
발효되다 | v | ferment | change | vi subj:@food,김치,반죽
발효되다 | v | be issued | event | subj:특보,경보,주의보,태풍특보,폭염특보,호우경보,호우주의보,폭염경보,대설주의보
발효하다 | v | ferment | change
발효하다 | v | take effect | event | vi subj:@law,조약,협정,협약,특보,주의보,경보,한파특보,호우특보,폭염특보,법,FTA
발휘하다 | v | show | act
발휘하다 | v | exert | act | obj:힘,영향력,위력,효과,효력
발휘하다 | v | exercise | act | obj:인내,인내심,리더십,지도력,상상력,재량,자제력,융통성
밝다 | a | bright | quality | subj:미래,전망,표정,얼굴,미소,조명,방
밝다 | a | cheerful | quality | subj:성격,목소리,분위기,사람,아이
밝다 | a | well versed | quality | 에=in arg:@field,사정,지리,물정,법
밝다 | v | dawn | event | vi subj:날,새해,아침
밝다 | a | well-lit | quality | subj:길,거리,골목,골목길,복도
밝아지다 | v | brighten | change | vi
밝혀내다 | v | uncover | thought
밝혀내다 | v | discover | thought | obj:사실,것,메커니즘,원리,비밀
밝혀내다 | v | identify | thought | obj:원인,정체,신원,범인,유전자
밝혀지다 | v | be revealed | event | 로=to_be
밝히다 | v | say | speech
밝히다 | v | reveal | speech | obj:*
밝히다 | v | express | speech | obj:입장,의사,뜻,의지,견해,소감,포부,의견,생각,각오,우려,심경,심정,소회,바람,소신,유감,사의,기대,기대감,자신감,지지,반대,공식입장,감사,애도,불만
밝히다 | v | determine | thought | obj:원인,사인,경위,사망원인
밝히다 | v | light up | act | obj:불,어둠,촛불,등불,방,밤,거리,길,등,하늘,세상,도시
밝히다 | v | announce | speech | obj:계획,방침,구상,일정,방안,정책,결정,은퇴,사퇴,출마,비전,청사진,목표
밝히다 | v | state | speech | obj:원칙,이유,취지,배경,사유
밝히다 | v | uncover | act | obj:진실,진상,실체,전모,비밀,원리,메커니즘
밟다 | v | step | act | 을=on
밟다 | v | go through | act | obj:절차,과정,수속,단계,수순,코스
밟다 | v | set foot | act | 을=on obj:땅,무대
밟다 | v | pursue | act | obj:박사과정,석사과정,학위,유학
밟히다 | v | be trampled | event | 에=by 에게=by
밤늦다 | a | late-night | time
밤새다 | v | stay up all night | act | vi
밤새우다 | v | stay up all night | act | vi
밥하다 | v | cook | act | vi
방관하다 | v | stand idly by | act
방관하다 | v | turn a blind eye | act | 을=to obj:*
방글거리다 | v | beam | act | vi
방긋거리다 | v | smile sweetly | act | vi
방긋하다 | v | smile sweetly | act | vi
방기하다 | v | neglect | act
방뇨하다 | v | urinate | act | vi 에=on
방대하다 | a | vast | size
방랑하다 | v | wander | motion | vi
방류하다 | v | release | act | 에=into 로=into
방만하다 | a | lax | quality
방문하다 | v | visit | motion | 에=obj
방북하다 | v | visit North Korea | motion | vi
방불하다 | v | resemble | state | stative
방사하다 | v | release | act
방사하다 | v | radiate | act | obj:열,빛,에너지,전파
방송하다 | v | broadcast | act | 에서=on 로=on
방실거리다 | v | beam | act | vi
방실대다 | v | beam | act | vi
방심하다 | v | let one's guard down | act | vi
방어하다 | v | defend | act
방열하다 | v | radiate heat | event | vi
방영하다 | v | air | act | 에서=on
방임하다 | v | neglect | act
방자하다 | a | insolent | quality
방정맞다 | a | frivolous | quality
방정하다 | a | upright | quality
방조하다 | v | abet | crime
방증하다 | v | show | state | stative
방지하다 | v | prevent | act
방청하다 | v | observe | perception
방출하다 | v | release | act | 로=into
방출하다 | v | emit | act | obj:빛,열,방사선,전자파,복사
방치되다 | v | be left unattended | event | 로=as
방치하다 | v | neglect | act
방탕하다 | a | dissolute | quality
방한하다 | v | visit South Korea | motion | vi
방해하다 | v | interfere | act | 을=with
방해하다 | v | disturb | act | obj:@person,잠,수면,휴식,나,너,그,그녀
방해하다 | v | obstruct | act | obj:수사,업무,통행,집행,교통,시야,활동,조사,진입,선거,공사,영업,운행,철회,재판
방해하다 | v | hinder | act | obj:발전,성장,진전,노력,수색,구조,회복,개발
방해하다 | v | disrupt | act | obj:몰입,흐름,집중,수업,행사,회의,경기,집회,감상
방호하다 | v | protect | act
방황하다 | v | wander | motion | vi
밭치다 | v | strain | act
배가하다 | v | double | change
배격하다 | v | reject | act
배고프다 | a | hungry | state
배교하다 | v | renounce one's faith | act | vi
배급하다 | v | distribute | transfer
배기다 | v | endure | act
배끼다 | v | copy | act
배다 | v | soak | event | vi 에=into
배다 | v | be ingrained | state | 에=in arg:몸,생활 subj:습관,친절
배다 | v | be pregnant | state | 을=with obj:아이,새끼,아기,애
배다르다 | a | half | quality
배달하다 | v | deliver | transfer
배당하다 | v | allocate | transfer
배려하다 | v | be considerate | act | 을=of
배반하다 | v | betray | act
배부르다 | a | full | state
배부하다 | v | distribute | transfer
배분하다 | v | allocate | transfer
배상하다 | v | compensate | act | 을=for 에게=obj
배석하다 | v | sit in | act | vi 에=on
배설하다 | v | excrete | act
배속하다 | v | assign | transfer
배송하다 | v | deliver | transfer
배식하다 | v | serve | transfer | obj:*
배식하다 | v | serve meals | transfer | obj:-
배신하다 | v | betray | act
배알하다 | v | have an audience | act | 을=with
배양하다 | v | cultivate | act
배어나다 | v | ooze | event | vi
배어들다 | v | seep | event | vi 에=into
배열하다 | v | arrange | act
배우다 | v | learn | thought | 에게=from comp=to
배웅하다 | v | see _ off | act
배이다 | v | soak | event | vi 에=into
배접하다 | v | back _ with paper | act
배정되다 | v | be allocated | event | 에=to 로=as subj:예산,물량,부지,자금,@money,주식
배정받다 | v | be assigned | event | 에=to
배정하다 | v | assign | transfer
배제하다 | v | exclude | act | 에서=from
배제하다 | v | rule out | act | obj:가능성
배척하다 | v | reject | act
배출하다 | v | emit | act
배출하다 | v | produce | act | obj:@person,인재,졸업생,스타,선수,합격자,수상자,대통령,의원,인물,챔피언,전문가,명,당선자,우승자,배우,작가
배출하다 | v | discharge | act | obj:폐수,물,노폐물,오수
배출하다 | v | put out | act | obj:쓰레기,음식물,재활용품
배치되다 | v | be deployed | event | 에=in 로=as subj:병력,군대,평화유지군,미군,부대,미사일,경찰
배치되다 | v | run counter | state | vi stative 와=to 에=to arg:입장,주장,원칙,정책,취지,방침,진술,정면,발언,기조,정신,사실,헌법
배치되다 | v | be arranged | state | subj:가구,침대,의자,건물,좌석,소품,테이블
배치되다 | v | be assigned | event | 에=to 로=as arg:부서,팀,학교,부대,사단
배치하다 | v | place | act
배치하다 | v | deploy | act | obj:@weapon,병력,군대,부대,경찰,군,사드,전투기,인력,요원,경력,경찰관,경찰력,구급차,장비,함정,미사일,항공모함,경비
배치하다 | v | assign | act | 에=to 로=as obj:직원,교사,간호사,조사원,전문가,상담사,공무원,연락관,담당자,통역
배치하다 | v | arrange | act | obj:가구,의자,책상,테이블,좌석,소품
배태하다 | v | give rise to | event
배포하다 | v | distribute | transfer
배합하다 | v | mix | act
배회하다 | v | roam | motion
백지화하다 | v | scrap | act
백해무익하다 | a | utterly harmful | quality
뱉다 | v | spit _ out | act
버겁다 | a | overwhelming | quality
버그러지다 | v | come apart | change | vi
버글거리다 | v | swarm | act | vi
버금가다 | v | rival | state | stative 에=obj
버둥거리다 | v | struggle | act | vi
버려두다 | v | leave _ alone | act
버려지다 | v | be abandoned | event
버르적대다 | v | writhe | act | vi
버릇없다 | a | rude | quality
버리다 | v | throw _ away | act
버리다 | v | abandon | act | obj:@person,@animal,@idea,@country,@vehicle,가족,희망,꿈,고향,신앙,집,나,그,그녀,우리,집착,편견,생각,핵,원칙,의무,브랜드,조국,정체성,이름,기득권,신념,자존심,선입견,고정관념,관행,태도,방식,배,승객
버리다 | v | give up | act | obj:욕심,습관,미련,기대,목숨,버릇
버리다 | v | dump | act | obj:폐기물,폐수,시신,시체 arg:@water
버리다 | v | waste | act | obj:시간,돈,인생,청춘
버리다 | v | ruin | act | obj:눈,입맛,기분,몸,옷,귀,성격
버림받다 | v | be abandoned | event | 에게=by
버무리다 | v | mix | act
버벅거리다 | v | stumble | act | vi
버벅거리다 | v | lag | event | vi subj:@device,@software,화면,영상,게임
버벅대다 | v | stumble | act | vi
버벅대다 | v | lag | event | vi subj:@device,@software,화면,영상,게임
버석거리다 | v | rustle | event | vi
버석대다 | v | rustle | event | vi
버석하다 | a | dry | quality
버젓하다 | a | respectable | quality
버티다 | v | hold out | act | vi
버티다 | v | withstand | act | obj:압력,충격,추위,더위,열,시련,고통,공격,지진,바람
버티다 | v | support | act | obj:무게,하중,몸,체중
버티다 | v | last | state | vi stative subj:배터리
벅차다 | a | overwhelming | quality
번갈다 | v | alternate | act
번거롭다 | a | inconvenient | quality
번뇌하다 | v | agonize | emotion | vi
번다하다 | a | numerous | quantity
번득거리다 | v | glint | event | vi
번득이다 | v | flash | event | vi
번들거리다 | v | glisten | event | vi
번듯하다 | a | decent | quality
번뜩거리다 | v | flash | event | vi
번뜩대다 | v | flash | event | vi
번뜩이다 | v | flash | event | vi
번뜩하다 | v | flash | event | vi
번민하다 | v | agonize | emotion | vi
번복하다 | v | reverse | act
번복하다 | v | overturn | act | obj:판결,결정,판정 subj:판결,결정,판정
번성하다 | v | flourish | change | vi
번식하다 | v | breed | act | vi
번역하다 | v | translate | act | 로=into
번영하다 | v | prosper | change | vi
번잡스럽다 | a | complicated | quality
번잡하다 | a | crowded | quality
번지다 | v | spread | change | vi 로=to 에=to
번지레하다 | a | sleek | quality
번지르르하다 | a | slick | quality
번질거리다 | v | glisten | state | vi
번쩍거리다 | v | glitter | event | vi
번쩍이다 | v | flash | event | vi
번쩍하다 | v | flash | event | vi
번창하다 | v | thrive | change | vi
번화하다 | a | bustling | quality
벋다 | v | stretch | event
벌거벗기다 | v | strip _ naked | act
벌거벗다 | a | naked | state
벌겋다 | a | red | color
벌다 | v | earn | act | 로=from
벌다 | v | make | act | 로=from obj:돈
벌다 | v | buy | act | obj:시간
벌떡거리다 | v | throb | event | vi
벌떡대다 | v | throb | event | vi
벌떡이다 | v | throb | event | vi
벌렁거리다 | v | pound | event | vi
벌렁거리다 | v | flare | event | subj:코,콧구멍 obj:코,콧구멍
벌름거리다 | v | flare | act | vi
벌름대다 | v | flare | act
벌름이다 | v | flare | act
벌름하다 | v | flare | act
벌리다 | v | open | act
벌리다 | v | spread | act | obj:팔,다리,손가락,양팔,날개
벌리다 | v | widen | act | obj:격차,차이,간격,거리,차
벌서다 | v | stand as a punishment | act | vi
벌어들이다 | v | earn | act
벌어지다 | v | take place | event | vi
벌어지다 | v | happen | event | vi subj:일,상황,사태,현상,사건,사고,참사
벌어지다 | v | break out | event | vi subj:싸움,전쟁,전투,논쟁,논란,충돌,총격전,몸싸움,소동
벌어지다 | v | widen | change | vi subj:틈,격차,차이,간격,사이,거리,차
벌어지다 | v | open | change | vi subj:입,상처,꽃잎
벌이다 | v | carry out | act
벌이다 | v | stage | act | obj:시위,파업,농성,집회,행진,공연,인질극,반정부시위,촛불집회,총파업,퍼포먼스,쿠데타,소동,단식,연좌농성,이벤트
벌이다 | v | wage | act | obj:전쟁,투쟁,운동,캠페인
벌이다 | v | conduct | act | obj:조사,수사,작전,수색,단속,감사,출구조사,정밀조사,구조작업,수색작업,작업,압수수색,점검,실사,훈련,여론조사,내사,검사,감식,심사,역학조사,실험,연구,순찰
벌이다 | v | engage | act | 을=in obj:경쟁,논쟁,싸움,전투,총격전,활동,공방,설전,몸싸움,교전,토론,난투극,신경전,로비,대결,승부,접전,실랑이,언쟁,다툼,행각,각축,격론,추격전,쟁탈전,사투,경합,각축전,줄다리기,법정공방,소송전,분쟁,말싸움,격투,대치
벌이다 | v | hold | act | obj:협상,잔치,파티,@meeting
벌이다 | v | start | act | obj:사업,일
벌이다 | v | commit | crime | obj:범행,사기,사기극,테러,범죄
벌이다 | v | play | act | obj:경기,평가전,결승전,맞대결,연장전
벌주다 | v | punish | act | 에게=obj
벌충하다 | v | make up | act | 을=for
벌하다 | v | punish | act
범람하다 | v | overflow | event | vi
범상하다 | a | ordinary | quality
범용하다 | a | mediocre | quality
범접하다 | v | approach | act | 에=obj
범죄하다 | v | commit a crime | crime | vi
범하다 | v | commit | crime | obj:범죄
범하다 | v | make | act | obj:실수,오류,잘못,우,실책,파울,반칙,과오
범하다 | v | rape | crime | obj:@person
범행하다 | v | commit the crime | crime | vi
법석거리다 | v | make a fuss | act | vi
법석이다 | v | make a fuss | act | vi
벗겨지다 | v | come off | event | vi
벗기다 | v | take _ off | act
벗기다 | v | peel | act | obj:껍질,가죽,@food
벗다 | v | take _ off | act | obj:@clothing
벗다 | v | shed | act | obj:허물,이미지,티,오명,껍질,꼬리표,굴레,탈
벗다 | v | be cleared | event | 을=of obj:혐의,누명
벗어나다 | v | break free | motion | 에서=from 을=from
벗어나다 | v | get out | motion | 에서=of 을=of arg:@place obj:@place
벗어나다 | v | deviate | motion | 에서=from 을=from arg:기준,주제,궤도,경로,원칙,규범 obj:기준,주제,궤도,경로,원칙,규범
벗어나다 | v | go beyond | state | obj:범위,수준,한계,상식
벗어나다 | v | escape | motion | 에서=from obj:위기,가난,빈곤,현실,일상,위험,추적,위협,굴레,늪,꼴찌,최하위,적자,영향권 arg:위기,가난,빈곤,현실,일상,위험,위협,공포,굴레,그늘,영향권,고통,압박,감시,늪,악몽,꼴찌,최하위,적자
벗어나다 | v | be cleared | event | 에서=of arg:혐의,의혹,누명,의심
벗어나다 | v | recover | change | vi 에서=from arg:충격,침체,불황,슬럼프,부진,트라우마,슬픔,후유증
벗어나다 | v | leave | motion | 에서=obj obj:현장,자리,도심,도시,시내,근무지,숙소,집
벗어던지다 | v | throw off | act
벗어부치다 | v | strip off | act
벗어지다 | v | come off | event | vi
벗하다 | v | keep company | act | 을=with 와=with
벙글거리다 | v | beam | act | vi
벙글대다 | v | beam | act | vi
벙긋거리다 | v | move _ silently | act | obj:입,입술
벙긋거리다 | v | smile | act | obj:-
벙긋대다 | v | smile | act
벙긋대다 | v | move _ silently | act | obj:입,입술
벙긋하다 | v | open | act
벙벙하다 | a | dumbfounded | emotion
벙싯거리다 | v | grin | act | vi
벙하다 | a | dumbfounded | emotion
베끼다 | v | copy | act
베다 | v | cut | act
베다 | v | cut down | act | obj:나무
베다 | v | rest one's head | act | 을=on obj:베개,무릎,팔
베이다 | v | be cut | event | 에=by
베이직하다 | a | basic | quality
베풀다 | v | give | transfer
베풀다 | v | show | transfer | obj:친절,자비,호의,관용,사랑
베풀다 | v | hold | act | obj:잔치,연회,만찬
베풀다 | v | do | act | 에게=for obj:선행,은혜
벤치마킹하다 | v | benchmark | act
벼르다 | v | be determined | thought | comp=to
벼슬하다 | v | hold public office | act | vi
변경하다 | v | change | change | 로=to
변덕스럽다 | a | fickle | quality
변동하다 | v | fluctuate | change | vi
변란하다 | v | subvert | act
변명하다 | v | make excuses | speech | 을=for
변모시키다 | v | transform | act | 로=into
변모하다 | v | transform | change | vi 로=into
변변찮다 | a | humble | quality
변변하다 | a | decent | quality
변별되다 | v | be distinguished | state | 와=from
변별하다 | v | distinguish | thought | 와=from
변상하다 | v | compensate | transfer | 을=for 에게=obj
변색되다 | v | be discolored | change
변색하다 | v | discolor | change | vi
변신시키다 | v | transform | act | 로=into
변신하다 | v | transform | change | vi 로=into
변심하다 | v | have a change of heart | change | vi
변제하다 | v | repay | transfer
변조하다 | v | alter | act
변질하다 | v | degenerate | change | vi 로=into
변천하다 | v | change | change | vi
변통하다 | v | scrape _ together | act
변하다 | v | change | change | vi 로=into
변하다 | v | turn | change | vi 로=obj arg:@color,빨간색,검은색,갈색,노란색,붉은색
변함없다 | a | unchanged | quality
변혁하다 | v | transform | change
변형하다 | v | transform | change | 로=into
변호하다 | v | defend | speech
변화무쌍하다 | a | ever-changing | quality
변화하다 | v | change | change | vi 로=into
변환하다 | v | convert | change | 로=into
별거하다 | v | live apart | state | vi 와=from
별나다 | a | peculiar | quality
별다르다 | a | particular | quality
별세하다 | v | pass away | event | vi 로=from
별스럽다 | a | peculiar | quality
병기하다 | v | write _ side by side | act
병나다 | v | get sick | change | vi
병들다 | v | get sick | change | vi
병립하다 | v | coexist | state | vi
병사하다 | v | die of illness | event | vi
병설되다 | v | be attached | state | 에=to
병설하다 | v | attach | act | 에=to
병약하다 | a | sickly | state
병용하다 | v | use _ together | act
병존하다 | v | coexist | state | vi
병합하다 | v | annex | act | 에=to
병합하다 | v | merge | act | obj:@software,@text,사건,회사,셀
병행하다 | v | combine | act | 와=with
보강하다 | v | reinforce | act
보고드리다 | v | report | speech | 에게=to
보고받다 | v | be briefed | event | 을=on 에게=by
보고하다 | v | report | speech | 에=to
보관하다 | v | keep | act
보관하다 | v | store | act | obj:@food,@substance,데이터,자료,짐,물품 arg:냉장고,창고,실온
보글거리다 | v | bubble | event | vi
보글대다 | v | bubble | event | vi
보급하다 | v | distribute | transfer
보급하다 | v | promote | act | obj:기술,문화,전기차,태양광,태권도,한글,한국어,농법,모델,에너지
보내다 | v | send | transfer | 로=to
보내다 | v | spend | act | obj:@time,시간,휴가,주말,하루,밤,시절,방학,생애,여생,일생,평생,세월,여름,겨울,인생,대부분,년,일,개월,주,달,해,연휴,나날,시기,노후,일요일,오후,저녁,크리스마스,허송세월,삶,한때,명절,추석,설,연말,휴일,기간,오전,청춘,유년,학창시절,어린시절,말년,일상,시즌,전성기,며칠,일주일,하룻밤,박,날,생일 arg:시간
보내다 | v | give | transfer | obj:박수,지지,찬사,성원,시선,눈길,갈채,호평,환호,응원,격려,신뢰,야유
보내오다 | v | send | transfer | 에게=to
보다 | v | see | perception | 로=as stative obj:*
보다 | v | watch | perception | obj:영화,텔레비전,티브이,TV,드라마,경기,뉴스,비디오,영상,동영상,방송,프로그램,공연,쇼,@sport,티비,영화관,예능,애니메이션,다큐멘터리,시합,연극,뮤지컬,유튜브,중계,시리즈,작품,애니,스릴러,코미디,사극,시트콤,다큐,예고편,속편,재방송,공포영화,오디션프로그램,만화영화,명작,전편,후속작 near:영화,드라마,극장,영화관,시즌
보다 | v | look | perception | 을=at obj:지도,시계,하늘,거울,메뉴,화면,그래프,창밖,통계,자료,현황,내역,지표,수치,추이,사례,분포,표,도표,명단,조사결과,실태,면면
보다 | v | take | act | obj:시험,테스트,수능
보다 | v | have | act | obj:면접,효과,오디션
보다 | v | read | perception | obj:책,신문,잡지,만화,기사,글,리뷰,후기,댓글,소설,설명서,원문,평
보다 | v | suffer | event | obj:손해,피해,손실,낭패,적자
보다 | v | make | act | obj:이익,이득,수익,차익,흑자
보다 | v | reach | act | obj:합의,결론,타협
보다 | v | look after | act | obj:아기,애
보다 | v | handle | act | obj:업무,사무
보답하다 | v | repay | act | 에=obj 에게=obj
보도하다 | v | report | speech
보드랍다 | a | soft | quality
보듬다 | v | embrace | act
보람차다 | a | rewarding | quality
보류하다 | v | put _ on hold | act
보배롭다 | a | precious | quality
보복하다 | v | retaliate | act | vi 에=against 에게=against
보살피다 | v | take care of | act
보상받다 | v | be compensated | event | 을=for
보상하다 | v | compensate | act | 을=for 에게=obj
보송보송하다 | a | fluffy | quality
보수하다 | v | repair | act
보슬보슬하다 | a | crumbly | quality
보완하다 | v | improve | act
보완하다 | v | complement | act | obj:서로,역할,기능 near:상호,서로
보완하다 | v | make up for | act | obj:단점,약점,결점,한계,문제점
보완하다 | v | supplement | act | obj:자료,서류,증거,소득,인력,영양,수사
보완하다 | v | revise | act | obj:지침,규정,법안,계획,법,기준,매뉴얼,개정안
보우하다 | v | protect | act
보위하다 | v | defend | act
보유하다 | v | have | state | stative obj:프로필
보유하다 | v | hold | state | stative obj:주식,지분,기록,채권,자산,특허
보유하다 | v | own | state | stative obj:주택,토지,부동산,건물,아파트,땅,재산,임야,빌딩,차량,집,비트코인
보유하다 | v | possess | state | stative obj:핵무기,핵,무기,미사일,화학무기,핵탄두
보은하다 | v | repay the kindness | act | vi 에게=of
보이다 | v | be seen | perception | 에게=by 에서=from stative
보이다 | v | show | act | obj:@abstract,@event,@emotion,증상,증세,모습,양상,특징,반응,성장,결과,능력,차이,움직임,눈물,행동,자신감,의지
보이다 | v | appear | perception | vi stative 로=obj comp=to arg:것,듯
보이다 | v | see | perception | 이=obj stative 에서=from subj:무엇,뭐,아무것,글씨,앞
보이다 | v | show | perception | obj:*
보이다 | v | take | act | obj:입장,태도,행보
보이다 | a | visible | perception | post 에서=from 로=through subj:뷰,야경,전망,경치,하늘,강,호수,탑,타워,에펠탑,성당,간판,표지판,시내,흔적,공원,항구,해변,정원,바다,산,불빛,별,건물,섬,풍경,에펠,두오모 arg:창문,창,창밖,테라스,발코니,베란다
보이콧하다 | v | boycott | act
보잘것없다 | a | insignificant | quality
보장받다 | v | be guaranteed | event
보장하다 | v | guarantee | act
보전하다 | v | preserve | act
보전하다 | v | make up for | act | obj:손실,적자,비용,차액
보조하다 | v | assist | act
보조하다 | v | subsidize | act | obj:@money
보존하다 | v | preserve | act
보좌하다 | v | assist | act
보증하다 | v | guarantee | act
보채다 | v | whine | speech | vi
보충하다 | v | supplement | act
보태다 | v | add | act | 에=to
보편화하다 | v | become common | change | vi
보필하다 | v | assist | act
보하다 | v | strengthen | act
보행하다 | v | walk | motion | vi
보호받다 | v | be protected | state | 에게=by
보호하다 | v | protect | act | 에서=from 에게=from
복간되다 | v | be republished | event
복간하다 | v | republish | act
복개하다 | v | cover _ over | act
복구하다 | v | restore | act
복권하다 | v | reinstate | act
복귀시키다 | v | return | act | 에=to 로=to
복귀하다 | v | return | motion | vi
복닥거리다 | v | bustle | act | vi
복닥대다 | v | bustle | act | vi
복당하다 | v | rejoin the party | act | vi
복되다 | a | blessed | quality
복무하다 | v | serve | act | vi 로=as
복받치다 | v | well up | emotion | vi
복사하다 | v | copy | act
복속하다 | v | submit | act | vi 에=to
복수하다 | v | take revenge | act | 에게=on 에=on 을=for
복스럽다 | a | pleasantly plump | quality
복습하다 | v | review | act
복역하다 | v | serve time | act | vi
복역하다 | v | serve | act | obj:년,형,형기,개월,징역
복용하다 | v | take | act
복원하다 | v | restore | act
복작거리다 | v | bustle | act | vi 로=with
복작대다 | v | bustle | act | vi 로=with
복작이다 | v | bustle | act | vi 로=with
복작하다 | a | crowded | state
복잡다단하다 | a | complicated | quality
복잡하다 | a | complex | quality
복잡하다 | a | complicated | quality | subj:일,상황,사정,절차,문제,이야기,관계,과정,내용,체크인,스토리,줄거리,방법,계산,심경
복잡하다 | a | crowded | quality | subj:@way,@city,거리,지하철,버스,시장,시내,주변,동네,역,공항,관광지
복잡화하다 | v | complicate | change
복제하다 | v | replicate | act
복종시키다 | v | subjugate | act
복종하다 | v | obey | act | 에=obj 에게=obj
복창하다 | v | repeat | speech
복학하다 | v | return to school | act | vi
복합하다 | v | combine | act
볶다 | v | stir-fry | act
볶다 | v | roast | act | obj:커피,원두,콩,깨
볶이다 | v | be pestered | event | 에게=by
볶이다 | v | be fried | event | subj:@food
본격화하다 | v | begin in earnest | change | vi
본격화하다 | v | step up | act | obj:*
본뜨다 | v | imitate | act
본받다 | v | emulate | act
볼만하다 | a | worth watching | quality | post
볼메다 | a | sullen | emotion
볼썽사납다 | a | unsightly | quality
볼품없다 | a | shabby | quality
봉긋하다 | a | rounded | quality
봉기하다 | v | rise up | act | vi
봉독하다 | v | read _ reverently | speech
봉사하다 | v | serve | act | 에=obj 에게=obj
봉송되다 | v | be carried | motion
봉송하다 | v | carry | transfer
봉쇄하다 | v | block | act
봉안하다 | v | enshrine | act
봉양하다 | v | support | act
봉인하다 | v | seal | act
봉직하다 | v | serve | act | vi 로=as
봉착하다 | v | face | event | 에=obj
봉하다 | v | seal | act
봉하다 | v | appoint | act | 로=as 에=as obj:@person
봉함하다 | v | seal | act
봉합하다 | v | stitch up | act
봉합하다 | v | patch up | act | obj:갈등,분열,사태
봉행하다 | v | perform | act
봉헌하다 | v | dedicate | transfer
봐주다 | v | look | perception | 을=at
봐주다 | v | go easy | act | 을=on obj:@person,나,저,너 near:검찰,수사,이번
봐주다 | v | look after | act | obj:아이,아기,애,가게,집
봐주다 | v | watch | perception | near:영화,드라마,끝까지,마지막까지,참다,연기,재미있다,시청
뵈다 | v | see | perception
뵙다 | v | see | perception
부가하다 | v | add | act | 에=to
부각시키다 | v | highlight | act
부각하다 | v | highlight | act
부강하다 | a | rich and powerful | quality
부결되다 | v | be voted down | event
부과하다 | v | impose | act | 에=on 에게=on
부귀하다 | a | rich and noble | quality
부글거리다 | v | seethe | event | vi
부끄러워하다 | a | ashamed | emotion | 을=of
부끄럽다 | a | ashamed | emotion | 이=of
부끄럽다 | a | shameful | quality | subj:일,역사,행동,짓,과거,기록
부닥뜨리다 | v | run | event | 에=into 와=into 을=into
부닥치다 | v | run | event | vi 에=into
부단하다 | a | constant | quality
부담되다 | a | burdensome | quality | 에게=for subj:가격,비용,변화,요금,값,양
부담스러워하다 | v | feel uncomfortable | emotion | 을=with
부담스럽다 | a | burdensome | quality
부담스럽다 | a | steep | quality | subj:가격,비용,요금,숙박비,가격대,월세,임대료
부담스럽다 | a | overwhelming | quality | subj:연기,표정,관심,시선,친절,장면,캐릭터,목소리,얼굴,맛,양
부담하다 | v | bear | act
부담하다 | v | pay | transfer | obj:비용,금액,요금,세금,보험료,수수료,치료비,배송비,원,@money,절반,전액
부당하다 | a | unfair | quality
부대끼다 | v | be jostled | event | 에=by 에게=by
부덕하다 | a | unworthy | quality
부도나다 | v | go bankrupt | event | vi
부도덕하다 | a | immoral | quality
부동의하다 | v | refuse to consent | speech | 에=to
부둥켜안다 | v | hug | act
부드럽다 | a | soft | quality
부드럽다 | a | gentle | quality | subj:미소,태도,성격,말투,바람,손길,눈빛
부드럽다 | a | smooth | quality | subj:움직임,맛,곡선,동작,표면,전개,진행,흐름,연결,커피,맥주,주행,화면
부드럽다 | a | tender | quality | subj:고기,스테이크,살,닭,육질,갈비,족발,보쌈,삼겹살,닭고기,돼지고기,소고기,수육,장어,문어
부득이하다 | a | unavoidable | quality
부들거리다 | v | tremble | act | vi
부딪다 | v | bump | event | 에=into
부딪치다 | v | bump | event | vi 에=into 와=into
부딪치다 | v | run | event | vi 에=into arg:문제,한계,난관,반대,벽
부딪치다 | v | clash | event | vi 와=with subj:의견,이해관계,가치,주장,여야,입장
부딪치다 | v | meet | event | 에=with arg:저항,반대,반발,난관,어려움,비판
부딪치다 | v | face | event | 에=obj arg:저항,반대,반발,난관,한계,어려움,벽,비판,문제
부딪히다 | v | bump | event | 에=into 와=into
부딪히다 | v | face | event | 에=obj arg:문제,한계,난관,반대,어려움,저항,반발
부딪히다 | v | meet | event | 에=with arg:저항,반대,반발,난관,어려움,비판
부라리다 | v | glare | perception | 을=with
부랑하다 | v | wander | motion
부러뜨리다 | v | break | act
부러워하다 | v | envy | emotion | stative
부러지다 | v | break | change | vi
부럽다 | v | envy | emotion | 이=obj stative
부르다 | v | call | speech | 로=obj
부르다 | v | sing | act | obj:노래,곡,국가,애국가,찬송가,주제가,가요,민요,자장가,동요,아리아,캐럴,축가,버전,OST,주제곡,신곡,히트곡,발라드,트로트,팝송,찬가,교가,행진곡,아리랑,자작곡,듀엣,랩,타이틀곡 near:가수,노래방
부르다 | v | cause | event | obj:화,논란,사고,참사,비극,오해,재앙,죽음,갈등,반발,파장,혼란,분노,위기,부작용,불신,피해,살인,의혹
부르다 | v | invite | act | 에=to 로=to arg:파티,집,결혼식
부르다 | a | full | state | subj:배
부르다 | v | call | speech | 로=obj obj:@person,이름,택시,경찰,구급차
부르다 | v | summon | speech | 로=as arg:참고인,피의자,증인,검찰,청사,신분
부르릉대다 | v | rumble | event | vi
부르쥐다 | v | clench | act
부르짖다 | v | cry out | speech | 을=for
부르트다 | v | blister | change | vi
부릅뜨다 | v | open _ wide | act
부리다 | v | use | act
부리다 | v | play | act | obj:꾀,재주,수작,장난,술수
부리다 | v | show | act | obj:욕심,여유,애교,허세,객기
부리다 | v | cause | act | obj:말썽,소란,난동,행패
부리다 | v | order _ around | act | obj:@person
부리부리하다 | a | big and bright | quality
부산스럽다 | a | restless | quality
부산하다 | a | bustling | quality
부상당하다 | v | be injured | event | 로=in
부상하다 | v | emerge | change | vi 로=as
부상하다 | v | be injured | event | near:사망하다,숨지다,사고,폭발,명 subj:명,사람,남자,여성,승객,군인,경찰관,주민 arg:사고,산사태,지진,폭발,테러 로=in
부서뜨리다 | v | break | act
부서지다 | v | break | change | vi
부수다 | v | break | act
부수다 | v | smash | act | obj:유리,유리창,창문,차,차량,집기,기물,가드레일
부수다 | v | break down | act | obj:문,벽,현관문,출입문,담
부스러지다 | v | crumble | change | vi
부스럭거리다 | v | rustle | event | vi
부스럭하다 | v | rustle | event | vi
부스스하다 | a | disheveled | quality
부시다 | a | dazzling | quality
부식하다 | v | corrode | change
부실하다 | a | poor | quality
부실하다 | a | flimsy | quality | subj:스토리,내용,시나리오,구성,근거,줄거리,각본
부실화되다 | v | go bad | change | vi
부실화하다 | v | go bad | change | vi
부심하다 | v | struggle | act | vi 에=with
부양하다 | v | support | act
부양하다 | v | stimulate | act | obj:경기,경제
부어오르다 | v | swell | change | vi
부언하다 | v | add | speech
부여받다 | v | receive | event | 에게=from
부여안다 | v | hug _ tightly | act
부여잡다 | v | clutch | act
부여하다 | v | give | transfer | 에=to 에게=to
부여하다 | v | grant | transfer | obj:권한,권리,자격,지위,시민권
부여하다 | v | assign | transfer | 에=to 에게=to obj:임무,번호,역할,과제,등급,코드,책임,주소
부여하다 | v | attach | transfer | 에=to obj:의미,가치
부옇다 | a | hazy | color
부유하다 | a | wealthy | quality
부유하다 | v | float | motion | vi subj:먼지,입자,물질
부응하다 | v | meet | act | 에=obj
부인하다 | v | deny | speech | obj:*
부인하다 | v | insist | speech | near:아니다,없다,사실무근,전혀,모르다
부임하다 | v | take office | act | vi 로=as
부임해오다 | v | arrive | motion | vi
부자연스럽다 | a | unnatural | quality
부잡하다 | a | rowdy | quality
부재하다 | a | absent | state
부적당하다 | a | unsuitable | quality | 에=for
부적절하다 | a | inappropriate | quality | 에=for
부적합하다 | a | unsuitable | quality | 에=for
부정하다 | v | deny | speech
부정하다 | a | dishonest | quality | subj:방법,수단,돈,청탁,행위
부정하다 | a | fraudulent | quality | subj:의도,방법,수단,거래,돈,청탁,이익,행위,목적
부정확하다 | a | inaccurate | quality
부조리하다 | a | absurd | quality
부족하다 | v | lack | state | 이=obj stative
부족하다 | a | insufficient | quality | subj:증거,설명,준비,예산,공급,자금,수면,것,점,부분 head:교실,면,재원,인력,시간,돈,물량,일손
부주의하다 | a | careless | quality
부지런하다 | a | diligent | quality
부지하다 | v | preserve | act
부진하다 | a | sluggish | quality
부질없다 | a | futile | quality
부착하다 | v | attach | act | 에=to
부채질하다 | v | fan | act
부추기다 | v | encourage | act | comp=objto
부추기다 | v | fuel | act | obj:갈등,불안,투기,폭력,상승,경쟁,인플레이션
부축하다 | v | support | act
부치다 | v | mail | transfer
부치다 | v | check | transfer | obj:짐,가방,수하물
부치다 | v | fry | act | obj:전,계란,달걀,부침개,빈대떡
부치다 | v | put | act | 에=to arg:투표,표결,국민투표
부탁드리다 | v | ask | speech | 을=for 에게=obj comp=objto
부탁하다 | v | ask | speech | 을=for 에게=obj comp=objto
부패하다 | a | corrupt | quality
부패하다 | v | decay | change | vi subj:@food,음식,시신,시체,사체
부풀다 | v | swell | change | vi
부풀리다 | v | inflate | act
부풀리다 | v | exaggerate | speech | obj:사실,이야기,소문,성과,위험,효과,피해,수치,실적,경력,규모,의혹,내용
부하다 | a | puffy | quality
부합하다 | a | consistent | state | 에=with
부화하다 | v | hatch | event
부활시키다 | v | revive | act
부활하다 | v | be revived | event
부활하다 | v | be resurrected | event | subj:예수,그리스도
부활하다 | v | make a comeback | event | vi subj:@person,선수,에이스,팀
부흥하다 | v | revive | change
북돋다 | v | boost | act
북돋우다 | v | boost | act
북동진하다 | v | move northeast | motion | vi
북받치다 | v | well up | emotion | vi
북상하다 | v | move north | motion | vi
북서진하다 | v | move northwest | motion | vi
북적거리다 | v | bustle | state | vi 로=with
북적대다 | v | bustle | state | vi 로=with
북적이다 | v | bustle | state | vi 로=with
북적하다 | a | crowded | state
북진하다 | v | advance north | motion | vi
북침하다 | v | invade the North | act | vi
북행하다 | v | go north | motion | vi
분가하다 | v | move out | act | vi
분간하다 | v | distinguish | thought | 와=from
분개하다 | a | indignant | emotion | 에=at
분납하다 | v | pay _ in installments | transfer
분노시키다 | v | anger | emotion
분노하다 | a | outraged | emotion | 에=at 에게=at
분담하다 | v | share | act
분류되다 | v | be classified | state | 로=as stative
분류하다 | v | classify | act | 로=as
분리하다 | v | separate | act | 에서=from 와=from 로=into
분립하다 | v | separate | change | vi 에서=from
분만하다 | v | give birth | act | 을=to
분명하다 | a | clear | quality
분명히 하다 | v | make _ clear | speech
분발하다 | v | try harder | act | vi
분방하다 | a | free-spirited | quality
분배하다 | v | distribute | transfer
분별없다 | a | thoughtless | quality
분별하다 | v | discern | thought
분분하다 | a | divided | state
분비하다 | v | secrete | act
분사하다 | v | spray | act
분산하다 | v | disperse | act
분석되다 | v | be found | thought | stative 로=to_be
분석되다 | v | be analyzed | thought | subj:자료,데이터,시료,표본,샘플,성분,결과,영상,혈액
분석하다 | v | analyze | thought | obj:*
분석하다 | v | conclude | thought | obj:-
분쇄하다 | v | crush | act
분신하다 | v | set oneself on fire | act | vi
분양받다 | v | buy | transfer | 에서=from 에게=from
분양받다 | v | adopt | transfer | 에서=from obj:@animal
분양하다 | v | sell | transfer
분열시키다 | v | divide | act
분열하다 | v | split | change | vi 로=into
분열하다 | v | divide | change | vi 로=into subj:세포
분장하다 | v | dress up | act | vi 로=as
분전하다 | v | fight hard | act | vi
분주하다 | a | busy | state
분지르다 | v | snap | act
분출하다 | v | erupt | event | vi
분출하다 | v | spew | act | obj:*
분칠되다 | v | be whitewashed | event
분칠하다 | v | powder | act
분탕질하다 | v | wreak havoc | act | 을=on
분투하다 | v | struggle | act | vi comp=to
분포하다 | v | be distributed | state | stative
분하다 | a | resentful | emotion
분하다 | v | play | act | 로=obj arg:역,역할,@person,주인공,캐릭터
분할하다 | v | divide | act | 로=into
분해하다 | v | break down | act | 로=into
분해하다 | v | take _ apart | act | obj:@artifact
분향하다 | v | burn incense | act | vi
분화하다 | v | differentiate | change | vi 로=into
분화하다 | v | erupt | event | vi subj:화산,산
붇다 | v | swell | change | vi
불가결하다 | a | indispensable | quality | 에=to
불가능하다 | a | impossible | quality | comp=to
불가사의하다 | a | mysterious | quality
불가피하다 | a | inevitable | quality
불가하다 | a | impossible | quality
불가해하다 | a | incomprehensible | quality
불같다 | a | fiery | quality
불거지다 | v | emerge | event | vi
불거지다 | v | bulge | change | vi subj:핏줄,힘줄,근육,눈,광대뼈,혈관
불거지다 | v | surface | event | vi subj:의혹,논란,문제,설,시비,갈등,스캔들,비리
불건전하다 | a | unwholesome | quality
불결하다 | a | unclean | quality
불경하다 | a | disrespectful | quality
불공정하다 | a | unfair | quality
불공평하다 | a | unfair | quality
불과하다 | v | be only | state | 에=obj stative
불구하다 | v | disregard | state | 에=obj
불규칙하다 | a | irregular | quality
불그레하다 | a | reddish | color
불그스레하다 | a | reddish | color
불길하다 | a | ominous | quality
불끈거리다 | v | bulge | event | vi
불다 | v | blow | event
불다 | v | play | act | obj:@instrument,피리,나팔,트럼펫,플루트
불다 | v | blow up | act | obj:풍선
불다 | v | swell | change | vi subj:강물,물,라면,국수,몸
불량하다 | a | poor | quality
불량하다 | a | delinquent | quality | subj:학생,청소년,소년
불량하다 | a | defective | quality | subj:제품,부품,상품
불러내다 | v | call _ out | act
불러들이다 | v | call _ in | act
불러오다 | v | bring about | act
불러오다 | v | load | act | obj:@software,파일,데이터
불러오다 | v | fetch | act | obj:@person
불러일으키다 | v | cause | act
불러일으키다 | v | arouse | act | obj:호기심,흥미,관심,의심,동정,감정
불러일으키다 | v | spark | act | obj:논란,논쟁,반발,분노,파문,화제,공분,비판,비난,파장,반향,갈등,열풍,돌풍,혼란
불러일으키다 | v | raise | act | obj:희망,우려,의문,기대,의혹
불러일으키다 | v | evoke | act | obj:향수,기억,추억,공감,이미지
불려가다 | v | be summoned | event | 로=to 에=to
불룩거리다 | v | bulge | event
불룩대다 | v | bulge | event
불룩이다 | v | bulge | event
불룩하다 | a | bulging | quality
불리다 | v | be called | state | 로=obj 에게=by stative
불리다 | v | be sung | event | 에게=by subj:노래,곡,민요
불리다 | v | soak | act | obj:@food,쌀,콩,미역
불리다 | v | increase | act | obj:@money,재산,몸집,세력
불리우다 | v | be called | state | 로=obj
불리하다 | a | unfavorable | quality | 에=to
불만스럽다 | a | dissatisfied | emotion | 이=with
불만족스럽다 | a | unsatisfactory | quality
불만족스럽다 | a | dissatisfied | emotion | 에=with subj:@person,나,저,우리
불명예스럽다 | a | disgraceful | quality
불문하다 | v | disregard | state
불미스럽다 | a | unsavory | quality
불미하다 | a | unsavory | quality
불발하다 | v | fall through | event | vi
불변하다 | a | unchanging | quality
불복하다 | v | contest | act | 에=obj
불분명하다 | a | unclear | quality
불붙다 | v | catch fire | event | vi
불사르다 | v | burn | act
불사하다 | v | risk | act
불성실하다 | a | insincere | quality
불손하다 | a | insolent | quality
불순하다 | a | impure | quality
불시착하다 | v | make an emergency landing | event | vi
불식하다 | v | dispel | act
불신하다 | v | distrust | emotion | stative
불쌍하다 | a | pitiful | quality
불쌍하다 | a | poor | quality | head:@agent,@animal
불안스럽다 | a | uneasy | emotion
불안정하다 | a | unstable | quality
불안하다 | a | anxious | emotion | 이=about
불안하다 | a | unstable | quality | subj:정세,시장,경제,상황,치안,정국,고용,수비,자세,와이파이,인터넷,연결,신호,제구,음정,출발,전력,수급,지위,금융시장
불안해하다 | a | anxious | emotion | 을=about
불안해하다 | v | feel anxious | emotion | vi
불어나다 | v | swell | change | vi 로=to
불어넣다 | v | breathe | act | 에=into 에게=into
불어넣다 | v | instill | act | 에=in 에게=in obj:자신감,용기,희망,의식
불어오다 | v | blow | event | vi 에서=from
불온하다 | a | subversive | quality
불완전하다 | a | incomplete | quality
불우하다 | a | unfortunate | quality
불운하다 | a | unlucky | quality
불응하다 | v | refuse to comply | act | vi 에=with
불일치하다 | v | not match | state | stative 와=obj
불입하다 | v | pay | transfer
불참하다 | v | not attend | act | 에=obj
불참하다 | v | skip | act | 에=obj arg:회의,행사,표결,훈련,시상식,본회의,청문회
불충분하다 | a | insufficient | quality
불충하다 | a | disloyal | quality | 에=to 에게=to
불친절하다 | a | unfriendly | quality
불쾌하다 | a | unpleasant | quality
불쾌하다 | a | offended | emotion | subj:나,저,그,그녀,기분
불타다 | v | burn | event | vi
불타오르다 | v | blaze | event | vi
불태우다 | v | burn | act
불투명하다 | a | uncertain | quality
불투명하다 | a | opaque | quality | subj:@concrete,유리,액체,구조,거래
불퉁거리다 | v | grumble | speech | vi
불퉁하다 | a | sullen | emotion
불티나다 | a | brisk | quality
불편스럽다 | a | uncomfortable | quality
불편하다 | a | inconvenient | quality | subj:교통,사용,이용,위치,생활,절차,진실,시스템,점,것,이동,주차,접근,체크인,대중교통,계단,엘리베이터,접근성 near:엘리베이터,계단,이동하다,주차,캐리어,짐,교통,멀다
불편하다 | a | uncomfortable | quality | subj:침대,의자,소파,매트리스,베개,잠자리,마음,속,몸,다리,신발,옷,자리,장면,영화,내용,분위기,느낌,감정,시선,관계,심기,말,연기,캐릭터,@person near:침대,매트리스,소파,베개,영화,드라마,장면,보다,시청자,마음,자다,잠,냄새,춥다,덥다,발언
불편해하다 | a | uncomfortable | emotion | 을=with
불평등하다 | a | unequal | quality
불평하다 | v | complain | speech | 을=about
불필요하다 | a | unnecessary | quality
불하하다 | v | sell _ off | transfer
불합리하다 | a | unreasonable | quality
불행하다 | a | unhappy | emotion
불행하다 | a | unfortunate | quality | subj:일,사건,사고,사태,역사,결과
불허하다 | v | disallow | act
불확실하다 | a | uncertain | quality
불효하다 | v | be undutiful | act | vi 에게=to
붉다 | a | red | color
붉어지다 | v | turn red | change | vi
붉히다 | v | redden | act
붐비다 | a | crowded | state | 로=with
붓다 | v | pour | act | 에=into
붓다 | v | swell | change | vi subj:@body,얼굴,눈,다리,발,목
붕괴되다 | v | collapse | event | vi
붕괴시키다 | v | bring down | act
붕괴하다 | v | collapse | event | vi
붕붕거리다 | v | buzz | event | vi
붕붕대다 | v | buzz | event | vi
붙다 | v | stick | state | vi 에=to
붙다 | v | be attached | state | 에=to subj:라벨,꼬리표,조건,스티커,표,접미사,조사,가격표
붙다 | v | pass | act | 에=obj arg:시험,면접,오디션,고시
붙다 | v | get | act | vi 에=into arg:대학,대학교,학교
붙다 | v | be posted | state | 에=on subj:포스터,공고,안내문,벽보,사진,광고,간판,현수막,대자보,안내판,문구,쪽지,메모,경고문
붙다 | v | be given | state | 에=to subj:이름,별명,명칭,수식어
붙다 | v | be added | state | 에=to subj:세금,이자,수수료,관세,프리미엄
붙다 | v | break out | event | vi subj:싸움,시비,논쟁
붙다 | v | be levied | event | 에=on subj:세금,부담금,관세,수수료,부가세,이자,요금,세
붙다 | v | face off | act | vi 와=against arg:결승,결승전,16강,8강,팀
붙들다 | v | hold on to | act
붙들리다 | v | be caught | event | 에게=by
붙박다 | v | fix | act
붙여지다 | v | be given | event | 에=to
붙이다 | v | attach | act | 에=to
붙이다 | v | put | act | 에=on obj:우표,스티커,포스터,사진,반창고,파스,테이프,종이,딱지,라벨,메모,쪽지,전단,안내문,밴드,대자보,패치
붙이다 | v | give | transfer | obj:이름,별명,제목,명칭,번호
붙잡다 | v | grab | act
붙잡다 | v | catch | act | obj:범인,도둑,용의자,범죄자,피의자,일당,절도범 subj:경찰,해경,시민,경찰관,경찰서,검찰,형사,당국
붙잡히다 | v | be caught | event | 에게=by 에=by
비감스럽다 | a | sorrowful | emotion
비겁하다 | a | cowardly | quality
비견하다 | v | compare | state | 에=to 와=to
비공개하다 | v | hide | act | obj:수,계정,구독자,정보,명단
비관하다 | v | despair | emotion | 을=over
비교하다 | v | compare | thought | 와=with 에=to
비굴하다 | a | servile | quality
비근하다 | a | familiar | quality
비기다 | v | draw | event | vi 와=with
비기다 | v | compare | thought | 에=to obj:인생,삶,사람
비껴가다 | v | miss | motion
비꼬다 | v | mock | speech
비꼬다 | v | twist | act | obj:몸,다리,끈
비끼다 | v | slant | state | vi
비난받다 | v | be criticized | event | 에게=by 로=for
비난하다 | v | criticize | speech | 로=for
비난하다 | v | condemn | speech | obj:공격,테러,도발,침공,폭력,발사,만행,행위,핵실험,학살 subj:유엔,안보리
비다 | a | empty | state
비다 | a | free | state | subj:시간,자리,일정
비대하다 | a | bloated | size
비등하다 | a | about equal | quality | 와=to
비등하다 | v | boil over | event | vi subj:여론,비난,비판
비뚤어지다 | a | crooked | quality
비례하다 | a | proportional | state | 에=to 와=to
비롯되다 | v | stem | event | vi 에서=from 로=from
비롯하다 | v | include | state | stative
비롯하다 | v | originate | event | vi 에서=from obj:-
비리다 | a | fishy | quality
비릿하다 | a | fishy | quality
비만하다 | a | obese | quality
비밀스럽다 | a | secretive | quality
비방하다 | v | slander | speech
비범하다 | a | extraordinary | quality
비분강개하다 | a | indignant | emotion
비비다 | v | rub | act
비비다 | v | mix | act | obj:@food,밥 near:고추장
비상하다 | a | extraordinary | quality
비상하다 | v | soar | motion | vi subj:새,독수리 arg:하늘
비속하다 | a | vulgar | quality
비스듬하다 | a | slanted | quality
비슷비슷하다 | a | much the same | quality
비슷하다 | a | similar | quality | 와=to 에=to
비실거리다 | v | totter | act | vi
비실비실하다 | a | feeble | state
비싸다 | a | expensive | quality
비싸다 | a | high | quality | subj:가격,값,요금,비용,물가,임대료,집값,등록금,이자,수수료,숙박비,가격대,월세,전세,교통비,청소비,입장료,보험료,운임,몸값,인건비,단가,세금,이용료
비아냥거리다 | v | sneer | speech | 을=at
비아냥대다 | v | sneer | speech | 을=at
비아냥하다 | v | sneer | speech | 을=at
비약하다 | v | leap | change | vi
비열하다 | a | despicable | quality
비옥하다 | a | fertile | quality
비우다 | v | empty | act
비우다 | v | leave | act | obj:집,자리,사무실
비우다 | v | clear | act | obj:마음,머리,일정
비우다 | v | vacate | act | obj:방,건물
비웃다 | v | laugh | speech | 을=at
비유하다 | v | compare | speech | 에=to 로=to
비일비재하다 | a | all too common | quality
비장하다 | a | grim | quality
비정하다 | a | heartless | quality
비좁다 | a | cramped | size
비준하다 | v | ratify | act
비즈니스하다 | v | do business | act | vi
비집다 | v | squeeze | act | 을=through
비쭉거리다 | v | pout | act
비쭉이다 | v | pout | act
비참하다 | a | miserable | quality
비척거리다 | v | stagger | act | vi
비천하다 | a | lowly | quality
비쳐지다 | v | be seen | perception | 로=as 에게=by stative
비추다 | v | shine | event | 을=on 에=on
비추다 | v | reflect | event | arg:거울 subj:거울
비추다 | v | show | act | subj:카메라,화면
비추다 | v | shed light | act | 을=on obj:현실,삶,단면,이면,사회,역사
비추하다 | v | advise against | speech
비축하다 | v | stockpile | act
비춰지다 | v | be seen | perception | 로=as 에게=by stative
비치다 | v | shine | event | vi 에=on
비치다 | v | be reflected | event | 에=in arg:거울,물,유리,창,호수,수면
비치다 | v | hint | speech | 을=at obj:뜻,의사,속내,의향,가능성
비치다 | v | be seen | event | 로=as arg:눈,것
비치되다 | v | be provided | state | 에=in
비치하다 | v | keep | act
비켜나다 | v | step aside | motion | vi
비켜서다 | v | step aside | motion | vi
비키다 | v | step aside | motion | vi
비탈지다 | a | sloping | quality
비통하다 | a | heartbroken | emotion
비틀거리다 | v | stagger | motion | vi
비틀다 | v | twist | act
비틀리다 | v | be twisted | state
비틀어지다 | v | become twisted | change | vi
비틀하다 | v | stagger | act | vi
비판받다 | v | be criticized | event | 에게=by 로=for
비판하다 | v | criticize | speech
비평하다 | v | critique | speech
비하다 | v | compare | thought | 에=to
비행하다 | v | fly | motion
비호하다 | v | shield | act
비화하다 | v | escalate | change | vi 로=into
빈곤하다 | a | poor | quality
빈궁하다 | a | destitute | state
빈둥거리다 | v | loaf around | act | vi
빈발하다 | v | occur frequently | event | vi
빈번하다 | a | frequent | quality
빈약하다 | a | poor | quality
빈정거리다 | v | make sarcastic remarks | speech | vi
빈정대다 | v | make sarcastic remarks | speech | vi
빈틈없다 | a | thorough | quality
빌다 | v | pray | speech | 을=for
빌다 | v | make | speech | obj:소원
빌다 | v | beg | speech | 을=for 에게=obj obj:용서,잘못,목숨
빌다 | v | wish | speech | obj:행운,성공,건투
빌드업하다 | v | build up | act
빌려주다 | v | lend | transfer
빌리다 | v | borrow | act | 에게=from 에서=from
빌리다 | v | rent | act | 에게=from 에서=from obj:@vehicle,@building,차,집,방,자전거
빌붙다 | v | sponge | act | vi 에=off 에게=off
빌빌거리다 | v | languish | state | vi
빌빌대다 | v | languish | state | vi
빌빌하다 | v | languish | state | vi
빌어먹다 | v | beg | act
빗기다 | v | comb | act
빗나가다 | v | miss | event
빗다 | v | comb | act
빗대다 | v | liken | speech | 에=to
빗발치다 | v | pour in | event | vi
빙글거리다 | v | grin | act | vi
빙긋거리다 | v | smile | act | vi
빙긋대다 | v | smile | act | vi
빙의하다 | v | possess | act | 에=obj 에게=obj
빙자하다 | v | use _ as a pretext | act
빚다 | v | cause | act
빚다 | v | make | act | obj:만두,송편,도자기,그릇,떡
빚다 | v | brew | act | obj:술,막걸리
빚다 | v | face | event | obj:차질,파행,난항,진통
빚어내다 | v | create | act
빚어지다 | v | arise | event | vi
빚지다 | v | owe | state | stative
빛나다 | v | shine | event | vi 로=with
빛나다 | a | brilliant | quality | subj:업적,성과,승리,전통,활약
빛내다 | v | bring honor | act | 을=to
빛바래다 | a | faded | quality
빠개다 | v | split | act
빠개지다 | v | split | change | vi
빠듯하다 | a | tight | quality
빠뜨리다 | v | drop | act | 에=into
빠뜨리다 | v | plunge | act | 에=into arg:위기,혼란,공포,곤경,충격,절망
빠뜨리다 | v | leave _ out | act | obj:@info,이름,단어,내용,것
빠르다 | a | fast | quality
빠르다 | a | rapid | quality | subj:성장,변화,발전,증가,확산,속도,진전
빠르다 | a | quick | quality | subj:회복,판단,대응,결정,답변,반응,눈치,쾌유,조치,응답,답장,피드백,연락,대처,답,처리,이해,회신,소통,해결,호스트
빠르다 | a | early | quality | subj:시기,시일,시각,날짜
빠져나가다 | v | get out | motion | 을=of 에서=of
빠져나가다 | v | be withdrawn | event | 에서=from subj:@money,예금,돈
빠져나오다 | v | get out | motion | 을=of 에서=of
빠져들다 | v | be drawn | emotion | 에=into 에게=to 로=into
빠져들다 | v | fall | change | vi 에=into 로=into arg:잠,혼란,위기,침체,수렁,늪,절망,슬픔
빠지다 | v | fall | motion | vi 에=into 에게=for 로=into subj:주가,지수,가격 arg:위기,함정,늪,혼란,충격,슬럼프,침체,수렁,절망,슬픔,고민,곤경,혼수상태,중태,잠,유혹,오류,공포,패닉,바다,강
빠지다 | v | fall out | event | vi subj:머리,머리카락,털,이,이빨,치아
빠지다 | v | be missing | state | 에서=from stative subj:내용,이름,단어,글자,핵심,설명,페이지,항목,하나,것,뭔가,부분,장면,재료,부품,요소,알맹이,나사 near:하나
빠지다 | v | be left out | event | 에서=of arg:명단,목록,대상,리스트,후보,엔트리
빠지다 | v | miss | act | 에=obj 에서=obj arg:수업,학교,회의,모임,연습,훈련
빠지다 | v | be absorbed | state | 에=in arg:게임,음악,독서,생각,책,드라마,영화,작품,연기,이야기,스토리,만화,재미,취미,소설,세계
빠지다 | v | drain | event | vi subj:물,힘,기운
빠지다 | v | leak | event | vi subj:바람,공기,가스
빠지다 | v | fade | change | vi subj:색,색깔
빠지다 | v | drop out | act | vi 에서=of arg:팀,경쟁,사업,멤버,드라마,협상,컨소시엄,그룹
빠지다 | v | stray | motion | vi 로=into arg:삼천포,샛길,신파,멜로
빠지다 | v | be hooked | state | 에=on arg:드라마,매력,게임,@media
빠트리다 | v | drop | act | 에=into
빡빡하다 | a | tight | quality
빤질거리다 | v | glisten | state | vi
빤짝거리다 | v | sparkle | event | vi
빤짝하다 | v | flash | event | vi
빤하다 | a | obvious | quality
빨갛다 | a | red | color
빨개지다 | v | turn red | change | vi
빨다 | v | wash | act
빨다 | v | suck | act | obj:젖,손가락,피,사탕,빨대,즙,꿀,엄지
빨라지다 | v | speed up | change | vi
빨래하다 | v | do the laundry | act | vi
빨리다 | v | be sucked | event | 에=into 로=into
빨리하다 | v | quicken | act
빨빨거리다 | v | scurry around | motion | vi
빨빨대다 | v | scurry around | motion | vi
빨아들이다 | v | absorb | act
빨아먹다 | v | suck | act
빨아올리다 | v | suck up | act
빳빳하다 | a | stiff | quality
빵빵거리다 | v | honk | act
빵빵하다 | a | bulging | quality
빵빵하다 | a | powerful | quality | subj:에어컨,난방,히터,와이파이,사운드,스피커,보일러,냉방
빵빵하다 | a | impressive | quality | subj:출연진,캐스팅,배우,스펙,배경,라인업,지원
빵빵하다 | a | strong | quality | subj:와이파이,에어컨,난방,히터,수압,인터넷
빻다 | v | grind | act
빼곡하다 | a | packed | state | 로=with
빼내다 | v | take _ out | act | 에서=of
빼내다 | v | steal | crime | 에서=from obj:정보,기밀,기술,자료
빼놓다 | v | leave _ out | act | 에서=of
빼다 | v | take _ out | act | 에서=of
빼다 | v | leave _ out | act | 에서=of obj:@person,@food,@info,이름,부분,장면,내용,대사 arg:명단,목록
빼다 | v | subtract | act | 에서=from obj:숫자,수,값,금액,비용
빼다 | v | remove | act | 에서=from obj:얼룩,점,물기,기름,독,가시
빼다 | v | move | act | obj:차
빼다 | v | drain | act | 에서=from obj:물,핏물,고름
빼닮다 | v | look just like | state | stative
빼돌리다 | v | siphon off | crime
빼돌리다 | v | smuggle _ out | crime | obj:@concrete,@info,기술,자료,기밀,물품,문서
빼먹다 | v | skip | act
빼물다 | v | stick out | act
빼빼하다 | a | skinny | quality
빼앗기다 | v | lose | event | 에게=to 에=to
빼앗다 | v | take _ away | act | 에게=from 에서=from
빼앗아가다 | v | take _ away | transfer
빼어나다 | a | outstanding | quality
빽빽거리다 | v | screech | act | vi
빽빽대다 | v | screech | act | vi
빽빽하다 | a | dense | quality
뺏기다 | v | lose | event | 에게=to
뺏다 | v | take _ away | act | 에게=from 에서=from
뺨치다 | v | outdo | state
뻐개다 | v | split | act
뻐근하다 | a | stiff | state
뻐기다 | v | boast | speech
뻐끔거리다 | v | puff | act | 을=on
뻐끔거리다 | v | open _ repeatedly | act | obj:입
뻐끔대다 | v | puff | act | 을=on
뻐끔대다 | v | open _ repeatedly | act | obj:입
뻑뻑하다 | a | stiff | quality
뻑뻑하다 | a | dry | quality | subj:눈,@food
뻔뻔스럽다 | a | shameless | quality
뻔뻔하다 | a | shameless | quality
뻔질나다 | a | frequent | quality
뻔하다 | a | predictable | quality
뻔하다 | a | obvious | quality | subj:것,거짓말,사실,이유,답,속셈,의도,결과,일,이치
뻗다 | v | stretch | state | 로=to
뻗다 | v | stretch out | act | obj:손,팔,다리
뻗대다 | v | resist stubbornly | act | vi
뻗치다 | v | extend | act | 에=to
뻗히다 | v | extend | event
뻘겋다 | a | red | color
뻣뻣하다 | a | stiff | quality
뻥긋하다 | v | open | act
뼈아프다 | a | painful | quality
뼈저리다 | a | painful | quality
뽀로통하다 | a | sulky | emotion
뽀뽀하다 | v | kiss | act | 에게=obj 에=obj 와=obj
뽀얗다 | a | milky | color
뽐내다 | v | show off | act
뽑다 | v | pick | act | 로=as
뽑다 | v | elect | act | 로=as obj:대통령,의원,대표,회장,시장,반장,지도자,국회의원 arg:대통령,회장,반장,선거,투표
뽑다 | v | hire | act | obj:직원,사원,인력,신입,인재,교사,승무원,객실승무원,인턴,신입사원,알바,경력직,공무원,정규직,기자,아르바이트생
뽑다 | v | pull out | act | 에서=of obj:이,이빨,사랑니,풀,잡초,못,플러그,코드,머리카락,뿌리,가시,나무,털
뽑다 | v | draw | act | 에서=from obj:칼,검,총,피,카드,제비
뽑다 | v | score | act | obj:점,골,득점,점수
뽑다 | v | withdraw | act | 에서=from obj:돈,현금
뽑다 | v | select | act | 로=as obj:선수,후보,후임,수상자,합격자,신입생,학생,대상자,팀,작품,우승자,위원
뽑다 | v | print | act | obj:사진,서류,문서,출력물
뽑다 | v | appoint | act | 로=as arg:감사위원,사외이사,이사,감사
뽑아내다 | v | extract | act | 에서=from
뽑아내다 | v | score | act | obj:골,점,득점,선제골,결승골,동점골
뽑히다 | v | be chosen | event | 로=as 에=for
뽑히다 | v | be pulled out | event | subj:나무,뿌리,이,못,플러그,치아,머리카락,가로수,전봇대,이빨,털,잡초
뾰로통하다 | a | sulky | emotion
뾰족하다 | a | pointed | quality
뾰쪽하다 | a | pointed | quality
뿌듯하다 | a | proud | emotion | 이=of
뿌려지다 | v | be scattered | event | 에=on
뿌리내리다 | v | take root | change | vi
뿌리다 | v | sprinkle | act | 에=on
뿌리다 | v | spray | act | 에=on obj:물,향수,농약,살충제,스프레이,페인트,약,소화기,소독약,방향제,탈취제
뿌리다 | v | sow | act | obj:씨,씨앗,종자
뿌리다 | v | scatter | act | obj:재,유골,전단,돈,꽃
뿌리다 | v | bring | event | 에=to obj:비,눈,소나기,폭우
뿌리다 | v | pour | act | 에=on obj:시너,휘발유,기름,소스,염산
뿌리박다 | v | take root | change | vi
뿌리박히다 | v | be rooted | state
뿌리치다 | v | shake off | act
뿌리치다 | v | reject | act | obj:유혹,제안,요청,만류,권유
뿌옇다 | a | hazy | color
뿜다 | v | spew | act
뿜어내다 | v | spew | act
삐거덕대다 | v | creak | event | vi
삐거덕하다 | v | creak | event | vi
삐걱거리다 | v | creak | event | vi
삐끗하다 | v | sprain | event
삐다 | v | sprain | event
삐딱하다 | a | crooked | quality
삐뚤어지다 | a | crooked | quality
삐악거리다 | v | cheep | act | vi
삐악대다 | v | cheep | act | vi
삐져나오다 | v | stick out | state | vi
삐죽거리다 | v | pout | act | vi
삐죽이다 | v | pout | act
삐쭉대다 | v | pout | act
삐쭉이다 | v | pout | act
삐쭉하다 | a | pointed | quality
삐치다 | v | sulk | emotion | vi
삑삑거리다 | v | beep | event | vi
