카다 | v | say | speech
칼질하다 | v | cut | act
칼칼하다 | a | spicy | quality
칼칼하다 | a | scratchy | quality | subj:목,목소리,목구멍
캄캄하다 | a | pitch-dark | quality
캐내다 | v | dig up | act
캐다 | v | dig up | act
캐다 | v | mine | act | obj:석탄,금,광물,광석
캐묻다 | v | pry | speech | 을=into
캐스팅되다 | v | be cast | event | 로=as 에=in
캐스팅하다 | v | cast | act | 로=as
캐치하다 | v | catch | perception
캑캑거리다 | v | splutter | act | vi
캑캑대다 | v | splutter | act | vi
캑캑하다 | v | splutter | act | vi
커다랗다 | a | big | size
커밍아웃하다 | v | come out | act | vi 로=as
커버하다 | v | cover | act
커버하다 | v | make up | act | 을=for obj:단점,약점,부족,결점,연기,스토리,허점,실수
커지다 | v | grow | change | vi subj:우려,비판,논란,파문
커지다 | v | get louder | change | vi subj:@sound,소리
커지다 | v | increase | change | vi 로=to subj:가능성,비중,확률,위험,부담,변동성,불확실성,피해,필요성,중요성,손실
커지다 | v | widen | change | vi 로=to subj:격차,차이,폭,적자,일교차,낙폭
컥컥거리다 | v | gasp | act | vi
컥컥대다 | v | gasp | act | vi
컨트롤하다 | v | control | act
컬컬하다 | a | parched | state
컬컬하다 | a | husky | quality | subj:목소리,음성
컴백하다 | v | make a comeback | act | vi
컴컴하다 | a | dark | quality
컹컹거리다 | v | bark | act | vi
컹컹대다 | v | bark | act | vi
케어하다 | v | take care | act | 을=of
케케묵다 | a | outdated | quality
켕기다 | v | feel guilty | emotion | vi
켜다 | v | turn _ on | act
켜다 | v | light | act | obj:촛불,초,성냥,라이터,등불
켜다 | v | play | act | obj:@instrument,바이올린,첼로,비올라
켜지다 | v | turn on | event | vi
코믹하다 | a | comical | quality
코앞이다 | a | very close | quality
코지하다 | a | cozy | quality
콜록거리다 | v | cough | act | vi
콜록대다 | v | cough | act | vi
콜록하다 | v | cough | act | vi
콩콩거리다 | v | thump | event | vi
콩콩대다 | v | thump | event | vi
쾅쾅거리다 | v | bang | event | vi
쾅쾅대다 | v | bang | event | vi
쾌적하다 | a | pleasant | quality
쾌척하다 | v | donate | transfer
쾌청하다 | a | clear and sunny | quality
쾌활하다 | a | cheerful | quality
쾨쾨하다 | a | musty | quality
쿠당탕대다 | v | clatter | event | vi
쿠당탕하다 | v | crash | event | vi
쿠리다 | a | smelly | quality
쿡쿡거리다 | v | chuckle | act | vi
쿡쿡대다 | v | chuckle | act | vi
쿵쾅거리다 | v | pound | sound | vi
쿵쾅이다 | v | pound | event | vi
쿵쾅하다 | v | thump | event | vi
쿵쿵거리다 | v | thump | event | vi
쿵쿵대다 | v | thump | event | vi
퀭하다 | a | sunken | quality
퀴퀴하다 | a | musty | quality
크나크다 | a | enormous | size
크다 | a | big | size | subj:돈,파도,선물
크다 | a | large | size | subj:@quantity,@region,@group,@building,@land,@water,규모,면적,크기,양,부분,비중,호수,행사,시장,국가,나라,기업,공간,물체
크다 | a | great | size | subj:@emotion,도움,성공,관심,인기,의미,가치,힘,고통,어려움,노력,위험,기대,성과,영광,사랑,공헌,비극,업적,진전,발전,매력,명성,호응,존경,감동,재미,즐거움,만족,기쁨,행운,위로,위안,실망,아쉬움,성장,환영,효과,보탬,책임,공,공로,주목,반향,충격,우려,불편,성원,기여,차질
크다 | a | major | size | subj:영향,역할,원인,사고,요인,과제,논란,지진,전환점,걸림돌,부상,장애,변화,위협,타격,이슈,쟁점,사건,변수,문제점,피해자,수술,화제,파장,파문,혼란
크다 | a | heavy | size | subj:피해,손실,부담,희생,비,눈
크다 | a | loud | size | subj:@sound,소리,목소리,소음,음악,박수
크다 | a | high | size | subj:가능성,확률,비율,위험성,변동성,공산,기대감,변동,의존도
크다 | v | grow up | change | vi arg:무럭무럭,쑥쑥,어서
크다 | a | wide | size | subj:격차,일교차,편차,폭
큰소리치다 | v | boast | speech
큰코다치다 | v | pay dearly | event | vi
클리어하다 | v | clear | act
클릭하다 | v | click | act
큼지막하다 | a | large | size
큼직하다 | a | large | size
킁킁거리다 | v | sniff | act
킁킁대다 | v | sniff | act
킁킁하다 | v | sniff | act | vi
키득거리다 | v | giggle | act | vi
키득하다 | v | giggle | act | vi
키들거리다 | v | snicker | act | vi
키스하다 | v | kiss | act | 에게=obj 와=obj 에=obj
키우다 | v | raise | act
키우다 | v | grow | act | obj:@plant,채소,작물,사업,회사,농작물,화초,시장,규모,산업,기업 로=to arg:규모,수준
키우다 | v | develop | act | obj:능력,실력,힘,역량,경쟁력,산업,창의력,근육,체력,기술,면역력,사고력,재능
키우다 | v | nurture | act | obj:꿈,인재,사랑,희망,후배,제자,유망주,선수,스타,후계자,신인,꿈나무,기업,스타트업,벤처,브랜드,감성,감각
키우다 | v | increase | act | obj:규모,크기,피해,위험,불안,가능성,영향력,혼란,우려,불확실성,논란,의혹,갈등,기대,기대감,불신,불안감,부담,덩치,몸집,변동성,격차,폭,낙폭,상승폭,파이,문제,화
키우다 | v | turn _ up | act | obj:소리,볼륨,음량
키우다 | v | have | state | stative obj:개,고양이,강아지,반려동물,애완동물
키우다 | v | build | act | obj:지구력,체력,근육,힘,근력,면역력,자신감
킥킥거리다 | v | giggle | act | vi
킥킥대다 | v | giggle | act | vi
킬킬거리다 | v | chuckle | act | vi
