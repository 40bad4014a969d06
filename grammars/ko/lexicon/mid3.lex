# Common words, 밤하늘 to 스릴. Model-written.
밤하늘|n|night sky|nature|the
밥상|n|table|artifact|prep=on
방금|adv|just|frequency
방대하다|a|vast|size
방면|n|direction|position
방면|n|field|field|mod:여러,다양하다,이,그,각,모든
방문객|n|visitor|person
방바닥|n|floor|position|the prep=on
방법론|n|methodology|idea
방북|n|visit to North Korea|act
방사선|n|radiation|nature|mass
방송국|n|broadcasting station|org|prep=at
방송사|n|broadcaster|org
방어|n|defense|act|mass
방언|n|dialect|language
방역|n|disease control|act|mass
방영|n|broadcast|act
방영하다|v|air|act|에서=on
방울|n|drop|quantity
방울|n|bell|artifact|verb:울리다,달다,흔들다 head:소리
방위|n|defense|act|mass
방위|n|direction|position|near:나침반,동서남북,북쪽
방장|n|room leader|person
방지|n|prevention|act|mass
방지하다|v|prevent|act
방출하다|v|release|act|로=into
방출하다|v|emit|act|obj:빛,열,방사선,전자파,복사
방치하다|v|neglect|act
방파제|n|breakwater|artifact
방편|n|means|abstract
방학|n|vacation|time|prep=during
방한|n|visit to South Korea|act
방해|n|interference|act|mass
방해+가 되다|v|get in the way|state|에=of 에게=of
방해하다|v|interfere|act|을=with
방해하다|v|disturb|act|obj:@person,잠,수면,휴식,나,너,그,그녀
방해하다|v|obstruct|act|obj:수사,업무,통행,집행,교통,시야
방화|n|arson|crime|mass
방황하다|v|wander|motion|vi
밭|n|field|land
배고프다|a|hungry|state
배구|n|volleyball|sport|mass
배급|n|distribution|transfer|mass
배급|n|rations|food|pl verb:받다,타다 mod:식량
배꼽|n|navel|body
배낭|n|backpack|artifact
배다|v|soak|event|vi 에=into
배다|v|be ingrained|state|에=in arg:몸,생활 subj:습관,친절
배다|v|be pregnant|state|을=with obj:아이,새끼,아기,애
배달|n|delivery|transfer|mass
배달하다|v|deliver|transfer
배럴|n|barrel|unit
배려|n|consideration|act|mass 에=for
배려하다|v|be considerate|act|을=of
배분|n|allocation|transfer|mass
배상|n|compensation|money|mass
배수|n|drainage|act|mass
배수|n|multiple|quantity|near:약수,정수,숫자,자연수
배역|n|role|abstract
배열|n|arrangement|state
배열|n|array|software|near:변수,인덱스,함수,요소
배우자|n|spouse|kin
배제하다|v|exclude|act|에서=from
배제하다|v|rule out|act|obj:가능성
배추|n|napa cabbage|food|mass
배출|n|emissions|act|pl
배출하다|v|emit|act
배출하다|v|produce|act|obj:@person,인재,졸업생
배출하다|v|discharge|act|obj:폐수,물,노폐물,오수
배치|n|deployment|act|mass
배치|n|layout|state|mod:가구,좌석,건물,공간,자리,화면
배치하다|v|place|act
배치하다|v|deploy|act|obj:@weapon,병력,군대,부대,경찰,군,사드,전투기
배터리|n|battery|device
배포하다|v|distribute|transfer
배회하다|v|roam|motion
배후|n|mastermind|person
배후|n|background|position|verb:있다,숨다
백만|a|million|quantity
백색|n|white|color|mass adj=white
백성|n|people|group|pl the
백인|n|white person|person|adj=white
백합|n|lily|plant
백화점|n|department store|building|prep=at
밴드|n|band|group
뱀|n|snake|animal
뱉다|v|spit _ out|act
침+을 뱉다|v|spit|act|vi 에=on 에게=at
버릇|n|habit|quality|comp=of
버블|n|bubble|event
버전|n|version|abstract
버터|n|butter|food|mass
버튼|n|button|artifact
버티다|v|hold out|act
버티다|v|withstand|act|obj:*
벅차다|a|overwhelming|quality
번갈다|v|alternate|act
번갈아|adv|alternately|manner
번개|n|lightning|weather|mass
번거롭다|a|cumbersome|quality
번역|n|translation|act
번역하다|v|translate|act|로=into
번영|n|prosperity|state|mass
번지|n|street number|info
번지다|v|spread|change|vi 로=to 에=to
번쩍|adv|suddenly|manner
번쩍|adv|high|manner|verb:들다,올리다
번창하다|v|thrive|change|vi
벌|n|punishment|act|mass
벌|n|bee|animal|verb:쏘이다,쏘다,날다,날아다니다 near:꿀,꽃,나비,곤충,벌집,개미
벌+을 받다|v|be punished|event
벌+을 주다|v|punish|act|에게=obj
벌금|n|fine|money
벌떡|adv|abruptly|manner
벌레|n|bug|animal
벌리다|v|open|act
벌리다|v|spread|act|obj:팔,다리,손가락,양팔,날개
벌리다|v|widen|act|obj:격차,차이,간격,거리,차
범|n|tiger|animal
범인|n|culprit|person
범죄자|n|criminal|person
범하다|v|commit|crime
범하다|v|make|act|obj:실수,오류,잘못,우,실책
범행|n|crime|crime
법관|n|judge|title
법규|n|regulations|law|pl
법령|n|statute|law
법무부|n|Ministry of Justice|org|the
법인|n|corporation|org|adj=corporate
법정|n|court|building|bare
법정|a|statutory|quality|head:근로,공휴일,기한,금리,휴가,한도,시한
벗|n|friend|kin
벗기다|v|take _ off|act
벗기다|v|peel|act|obj:껍질,가죽,@food
벚꽃|n|cherry blossoms|plant|pl
베개|n|pillow|artifact
베끼다|v|copy|act
베다|v|cut|act
베다|v|cut down|act|obj:나무
베다|v|rest one's head|act|을=on obj:베개,무릎,팔
베란다|n|balcony|building|prep=on
베이스|n|base|abstract
베이스|n|bass|instrument|mass near:기타,드럼,밴드,연주하다,보컬,테너
베일|n|veil|clothing
베테랑|n|veteran|person
베풀다|v|give|transfer
베풀다|v|show|transfer|obj:친절,자비,호의,관용,사랑
베풀다|v|hold|act|obj:잔치,연회,만찬
벤처|n|venture|org
벤치|n|bench|artifact|prep=on
벨|n|bell|device
벨트|n|belt|clothing
벼|n|rice|plant|mass
벼랑|n|cliff|land|prep=on
벼슬|n|government post|abstract
벽돌|n|brick|artifact
벽면|n|wall|artifact|prep=on
벽화|n|mural|media
변|n|side|position
변|n|stool|substance|mass verb:보다,누다 near:설사,변비,혈액
변|n|mishap|event|verb:당하다
변경|n|change|change|의=in
변경|n|frontier|region|head:지역,지대,지방
변경하다|v|change|change|로=to
변기|n|toilet|artifact
변동|n|fluctuation|change|의=in
변두리|n|outskirts|place|pl the prep=on
변명|n|excuse|speech
변모하다|v|transform|change|vi 로=into
변비|n|constipation|disease|mass
변소|n|toilet|building
변수|n|variable|abstract
변신|n|transformation|change
변신하다|v|transform|change|vi 로=into
변인|n|variable|abstract
변천|n|change|change
변혁|n|transformation|change
변형|n|variation|change
변형|n|deformation|change|mass near:압력,응력,뼈,관절,힘
변호사|n|lawyer|title
변호인|n|defense attorney|title
별개|a|separate|quality
별개|n|separate matter|abstract|adj=separate
별거|n|separation|state|mass
별거|n|big deal|abstract|verb:아니다,없다
별다르다|a|particular|quality
별도|a|separate|quality
별도로|adv|separately|manner
별명|n|nickname|info
별자리|n|constellation|nature
별장|n|villa|building
병들다|v|get sick|change|vi
병력|n|troops|group|pl
병력|n|medical history|info|near:환자,질환,가족,진단,의사
병사|n|soldier|person
병신|n|idiot|person
병실|n|hospital room|building
병역|n|military service|act|mass
병영|n|barracks|building|pl
병장|n|sergeant|title
병행하다|v|combine|act
보|n|weir|artifact
보|n|beam|artifact|near:기둥,지붕
보건|n|health|field|mass
보고|n|report|info
보고|n|treasure trove|place|mod:자원,생태계,문화,자연,지식
보고하다|v|report|speech|에=to
보관|n|storage|act|mass
보관하다|v|store|act
보급|n|spread|change|the
보급|n|supply|transfer|mass near:식량,탄약,군대,물자,부대
보급하다|v|distribute|transfer
보기|n|example|abstract
보내오다|v|send|transfer
보너스|n|bonus|money
보따리|n|bundle|artifact
보람|n|sense of reward|emotion
보람+이 있다|a|rewarding|quality
보름|n|fifteen days|duration|pl
보리|n|barley|food|mass
보물|n|treasure|artifact
보복|n|retaliation|act|mass adj=retaliatory 에=for
보살|n|bodhisattva|person
보살피다|v|take care of|act
보상|n|compensation|money|mass 에=for
보상|n|reward|money|에=for near:노력,처벌,게임,뇌,성과
보석|n|jewel|artifact
보석|n|bail|law|mass 로=on verb:풀려나다,석방되다,신청하다,허가하다 near:법원,판사
보수적|a|conservative|quality
보스|n|boss|person
보안|n|security|state|mass
보약|n|herbal tonic|medicine
보완|n|supplementation|act|mass adj=complementary
보완하다|v|complement|act
보완하다|v|make up for|act|obj:단점,약점,결점,한계,문제점
보유|n|possession|state|mass
보유하다|v|have|state|stative
보유하다|v|hold|state|stative obj:주식,지분,기록,채권,자산,특허
보육원|n|orphanage|building
보잘것없다|a|insignificant|quality
보장|n|guarantee|act
보장하다|v|guarantee|act
보전|n|conservation|act|mass
보전|n|compensation|act|mass mod:손실,소득,적자,비용
보조|n|assistance|act|mass adj=auxiliary
보조+를 맞추다|v|keep pace|act|vi
보조금|n|subsidy|money
보존|n|preservation|act|mass
보존|n|conservation|act|mass mod:에너지,질량,운동량,자연,환경
보존하다|v|preserve|act
보좌관|n|aide|title
보증|n|guarantee|act
보증|n|warranty|law|head:기간,수리 mod:제품,품질
보증금|n|deposit|money
보충|n|supplement|act|adj=supplementary
보충하다|v|supplement|act
보태다|v|add|act|에=to
보트|n|boat|vehicle|prep=on
보편성|n|universality|quality|mass
보편적|a|universal|quality
보험료|n|insurance premium|money
복|n|good fortune|state|mass
복구|n|recovery|act|mass
복권|n|lottery ticket|artifact
복권|n|lottery|event|the verb:당첨되다 head:당첨,당첨금,당첨자
복권|n|reinstatement|act|mass near:사면
복귀|n|return|motion
복귀하다|v|return|motion|vi
복무|n|service|act|mass
복사|n|copying|act|mass
복사|n|radiation|nature|mass near:에너지,태양,열,흑체,우주,전자기
복수|n|revenge|act|mass
복수|n|plural|abstract|adj=multiple head:국적,정답,응답,노조,전공,소식통,관계자,명사,형태 near:단수
복식|n|doubles|sport|mass
복식|n|costume|clothing|mass near:전통,한복,시대,의복
복압|n|abdominal pressure|quantity|mass
복용하다|v|take|act
복음|n|gospel|text|the
복장|n|attire|clothing|mass
복제|n|replication|act|mass
복제|n|cloning|act|mass mod:인간,동물,배아,생명,체세포
복제|n|copying|act|mass mod:불법,무단
복종하다|v|obey|act|에=obj 에게=obj
복지사|n|social worker|person
복합|a|complex|quality
복합적|a|complex|quality
볶다|v|stir-fry|act
볶다|v|roast|act|obj:커피,원두,콩,깨
본|det|this|entity
본|n|model|abstract
본격|a|full-scale|quality
본격|adv|in earnest|manner
본관|n|main building|building|the
본관|n|ancestral seat|place|near:호,자,성씨,문신
본능|n|instinct|quality
본능적|a|instinctive|quality
본당|n|parish|org
본래|adv|originally|frequency
본래|a|original|quality
본문|n|main text|text|the
본부장|n|division head|title
본사|n|headquarters|org|pl prep=at
본선|n|finals|sport|pl the
본성|n|nature|quality|mass
본인|n|person concerned|person|the
본지|n|this newspaper|org|mass
본질적|a|essential|quality
본토|n|mainland|region|the prep=on
본회의|n|plenary session|meeting|prep=at
볼|n|cheek|body|prep=on
볼|n|ball|artifact|verb:던지다,차다,치다,잡다,빼앗다 near:@sport,투수,선수,골,스트라이크
볼|n|bowl|artifact|verb:넣다,담다,섞다
볼거리|n|things to see|abstract|pl
볼일|n|errand|act
볼펜|n|ballpoint pen|tool
봄날|n|spring day|day
봉|n|rod|tool
봉건|a|feudal|quality
봉건적|a|feudal|quality
봉기|n|uprising|event
봉사|n|service|act|mass
봉사 활동|n|volunteer work|act|mass
봉사자|n|volunteer|person
봉사하다|v|serve|act|에=obj 에게=obj
봉우리|n|peak|land|prep=on
봉지|n|bag|artifact
봉투|n|envelope|artifact
봉투|n|bag|artifact|mod:비닐,쓰레기,종이,종량제
봐주다|v|go easy|act|을=on
봐주다|v|look after|act|obj:아이,아기,애,가게,집
뵈다|v|see|perception
뵙다|v|see|perception
부가|a|additional|quality
부각하다|v|highlight|act
부계|a|paternal|quality
부과하다|v|impose|act|에=on 에게=on
부근|n|vicinity|position|the
부끄럽다|a|ashamed|emotion|이=of
부끄럽다|a|shameful|quality|subj:일,역사,행동,짓,과거,기록
부담스럽다|a|burdensome|quality
부담하다|v|bear|act
부당하다|a|unfair|quality
부도|n|bankruptcy|event|mass
부동산|n|real estate|money|mass
부두|n|pier|place|prep=at
부디|adv|please|link
부딪치다|v|bump|event|vi 에=into 와=into
부딪치다|v|run|event|vi 에=into arg:문제,한계,난관,반대,벽
부딪히다|v|hit|event|에=obj 와=obj
부딪히다|v|face|event|에=obj arg:문제,한계,난관,반대,어려움,저항,반발
부러워하다|v|envy|emotion|stative
부러지다|v|break|change|vi
부럽다|v|envy|emotion|이=obj stative
부류|n|kind|abstract
부르주아|n|bourgeois|person
부르짖다|v|cry out|speech|을=for
부모님|n|parents|kin|pl
부분적|a|partial|quality
부사장|n|vice president|title
부상|n|injury|disease
부상|n|rise|change|the mod:중국,급격하다,세력,신흥국
부상|n|extra prize|artifact|near:상패,상장,상금
부상+을 입다|v|be injured|event|로=in
부상+을 당하다|v|be injured|event|로=in
부상자|n|injured person|person
부상하다|v|emerge|change|vi 로=as
부상하다|v|be injured|event|near:사망하다,숨지다,사고,폭발,명
부서|n|department|org
부서지다|v|break|change|vi
부속|a|affiliated|quality
부속|n|part|artifact
부수다|v|break|act
부실|a|poor|quality
부실|n|insolvency|state|mass adj=poor
부실|a|insolvent|quality|head:기업,은행,금융
부실하다|a|poor|quality
부양|n|support|act|mass
부양|n|stimulus|act|mass mod:경기,경제,증시
부엌|n|kitchen|building|the
부여|n|granting|transfer|mass
부여|name|Buyeo|city|near:백제,고구려,충남,공주
부여하다|v|give|transfer
부여하다|v|grant|transfer|obj:권한,권리,자격,지위,시민권
부위|n|area|body
부위|n|cut|food|near:고기,소고기,돼지고기,쇠고기
부유하다|a|wealthy|quality
부유하다|v|float|motion|vi subj:먼지,입자,물질
부응하다|v|meet|act|에=obj
부인하다|v|deny|speech
부임하다|v|take office|act|vi 로=as
부작용|n|side effect|event
부잣집|n|rich family|group
부재|n|absence|state
부정부패|n|corruption|crime|mass
부정적|a|negative|quality
부정하다|v|deny|speech
부정하다|a|dishonest|quality|subj:방법,수단,돈,청탁,행위
부조리|n|absurdity|quality|mass
부지|n|site|place|prep=on
부지런히|adv|diligently|manner
부진|n|slump|state|의=in
부쩍|adv|noticeably|manner
부착하다|v|attach|act|에=to
부채|n|debt|money|mass
부채|n|fan|artifact|verb:부치다,펴다,접다,들다,흔들다
부총리|n|deputy prime minister|title
부추기다|v|encourage|act|comp=objto
부추기다|v|fuel|act|obj:갈등,불안,투기,폭력,상승,경쟁,인플레이션
부치다|v|mail|transfer
부치다|v|check|transfer|obj:짐,가방,수하물
부치다|v|fry|act|obj:전,계란,달걀,부침개,빈대떡
부치다|v|put|act|에=to arg:투표,표결,국민투표
힘+에 부치다|a|too much|quality
부친|n|father|kin|male
부탁|n|favor|speech
부탁|n|request|speech|verb:받다,거절하다 mod:간곡하다
부탁하다|v|ask|speech|을=for 에게=obj comp=objto
부통령|n|vice president|title
부패|n|corruption|crime|mass
부패|n|decay|change|mass near:음식,시신,세균,냄새,미생물
부패하다|a|corrupt|quality
부패하다|v|decay|change|vi subj:@food,음식,시신,시체,사체
부풀다|v|swell|change|vi
부품|n|part|artifact
부피|n|volume|quantity
부하|n|subordinate|kin
부하|n|load|quantity|verb:걸리다,줄이다 near:전력,서버,전류,시스템
부호|n|sign|info
부호|n|tycoon|person|near:재산,자산,갑부,세계
부활|n|revival|event
부활|n|resurrection|event|near:예수,그리스도,죽음
부활하다|v|be revived|event
부활하다|v|be resurrected|event|subj:예수,그리스도
부회장|n|vice chairman|title
북|n|North|position|the adj=north
북|n|drum|instrument|verb:치다,두드리다,울리다 head:소리 near:장구,꽹과리
북방|n|north|position|the adj=northern
북쪽|n|north|position|the adj=northern
분|n|minute|duration
분|n|person|person|mod:이,그,저,어떤,많다,다른,좋다,훌륭하다,하다,계시다
분|n|anger|emotion|mass verb:참다,삭이다,풀다,풀리다,이기다
분과|n|subcommittee|org
분규|n|dispute|event
분기|n|quarter|duration
분노|n|anger|emotion|mass 에=at
분노하다|a|outraged|emotion|에=at 에게=at
분단|n|division|state|mass adj=divided
분담|n|sharing|act|mass
분량|n|amount|quantity
분류|n|classification|act
분류하다|v|classify|act|로=as
분리|n|separation|act|mass
분리하다|v|separate|act|에서=from 와=from 로=into
분명|adv|clearly|frequency
분배|n|distribution|transfer|mass
분산|n|dispersion|change|mass adj=distributed
분산|n|variance|quantity|near:평균,표준,편차,확률
분수|n|fountain|artifact
분수|n|fraction|quantity|near:분모,분자,소수,정수,수학
분수|n|place|abstract|verb:알다,모르다,지키다,맞다,넘치다
분양|n|sale|transfer
분업|n|division of labor|act|mass
분열|n|division|change|mass
분열하다|v|split|change|vi 로=into
분열하다|v|divide|change|vi 로=into subj:세포
분자|n|molecule|substance|adj=molecular
분자|n|numerator|quantity|near:분모,분수
분장|n|makeup|act|mass
분쟁|n|dispute|event
분쟁|n|conflict|event|mod:무력,국제,민족,종교,군사 head:지역
분주하다|a|busy|state
분포|n|distribution|state
분포하다|v|be distributed|state|stative
분하다|a|resentful|emotion
분하다|v|play|act|로=obj arg:역,역할
분할|n|division|act|mass
분해|n|decomposition|change|mass
분화|n|differentiation|change|mass
분화|n|eruption|event|near:화산,용암,화산재
불가|a|not allowed|state
불가피하다|a|inevitable|quality
불거지다|v|emerge|event|vi
불과|adv|only|degree
불구|n|disability|disease
불균형|n|imbalance|state
불길|n|flames|nature|pl
불길하다|a|ominous|quality
불꽃|n|flame|nature
불꽃|n|spark|nature|verb:튀다,튀기다
불꽃|n|fireworks|event|pl head:축제,쇼 verb:쏘다,터지다
불량|a|defective|quality
불량|a|delinquent|quality|head:학생,청소년,소년
불량|n|defect|problem|adj=defective
불러들이다|v|call _ in|act
불러일으키다|v|arouse|act
불러일으키다|v|spark|act|obj:논란,논쟁,반발,분노,파문
불리하다|a|unfavorable|quality|에=to
불면증|n|insomnia|disease|mass
불법적|a|illegal|quality
불신|n|distrust|emotion|mass 에=of
불쌍하다|a|pitiful|quality
불쑥|adv|suddenly|manner
불안감|n|anxiety|emotion|mass
불안정하다|a|unstable|quality
불어나다|v|swell|change|vi 로=to
불어넣다|v|breathe|act|에=into 에게=into
불어넣다|v|instill|act|에=in 에게=in obj:자신감,용기,희망,의식
불어오다|v|blow|event|vi 에서=from
불완전하다|a|incomplete|quality
불이익|n|disadvantage|state
불참하다|v|be absent|act|에=from
불쾌하다|a|unpleasant|quality
불쾌하다|a|offended|emotion|subj:나,저,그,그녀,기분
불타다|v|burn|event|vi
불태우다|v|burn|act
불투명하다|a|uncertain|quality
불투명하다|a|opaque|quality|subj:@concrete,유리,액체,구조,거래
불편|n|inconvenience|state|mass
불평|n|complaint|speech
불평등|n|inequality|state|mass
불필요하다|a|unnecessary|quality
불행|n|misfortune|state|mass
불행하다|a|unhappy|emotion
불행하다|a|unfortunate|quality|subj:일,사건,사고,사태,역사,결과
불현듯|adv|suddenly|manner
불화|n|discord|state|mass
불화|n|Buddhist painting|media|near:사찰,불상,고려,그리다
불황|n|recession|event
붉은색|n|red|color|mass adj=red
붐|n|boom|event
붐비다|a|crowded|state|로=with
붓|n|brush|tool
붓다|v|pour|act|에=into
붓다|v|swell|change|vi subj:@body,얼굴,눈,다리,발,목
붕괴|n|collapse|event
붕괴하다|v|collapse|event|vi
붙들다|v|hold on to|act
붙잡다|v|grab|act
붙잡다|v|catch|act|obj:범인,도둑,용의자,범죄자
붙잡히다|v|be caught|event|에게=by 에=by
뷰|n|view|abstract
브랜드|n|brand|abstract
브레이크|n|brake|device
브리핑|n|briefing|meeting|prep=at
블랙|n|black|color|mass adj=black
블로그|n|blog|software|prep=on
블록|n|block|artifact
블록|n|bloc|group|mod:경제,무역,동구,공산
블루|n|blue|color|mass adj=blue
비결|n|secret|info|의=to
비공식적|a|unofficial|quality
비교|n|comparison|thought|adj=comparative
비극|n|tragedy|event
비극적|a|tragic|quality
비기다|v|tie|event|vi
비기다|v|compare|thought|에=to obj:*
비난|n|criticism|speech|mass
비난하다|v|criticize|speech
비난하다|v|condemn|speech|obj:공격,테러,도발,침공,폭력,발사,만행
비늘|n|scale|body
비닐|n|plastic|substance|mass
비단|n|silk|substance|mass
비단|adv|merely|frequency
비둘기|n|pigeon|animal
비례|n|proportion|quantity|mass adj=proportional
비례하다|a|proportional|state|에=to 와=to
비롯|adv|including|manner
비롯되다|v|stem|event|vi 에서=from 로=from
비료|n|fertilizer|substance|mass
비리|n|corruption|crime|mass
비만|n|obesity|disease|mass
비명|n|scream|sound
비명+을 지르다|v|scream|speech|vi
비바람|n|rainstorm|weather
비비다|v|rub|act
비비다|v|mix|act|obj:@food,밥 near:고추장
비상|n|emergency|event
비상+이 걸리다|v|be on alert|state|vi
비상하다|a|extraordinary|quality
비상하다|v|soar|motion|vi subj:새,독수리 arg:하늘
비서|n|secretary|title
비서관|n|secretary|title
비서실|n|secretariat|org
비스듬히|adv|at an angle|manner
비염|n|rhinitis|disease|mass
비우다|v|empty|act
비우다|v|leave|act|obj:집,자리,사무실
비우다|v|clear|act|obj:마음,머리,일정
비우다|v|vacate|act|obj:방,건물
비웃다|v|laugh|speech|을=at
비유|n|metaphor|speech
비유하다|v|compare|speech|에=to 로=to
비자|n|visa|text
비자금|n|slush fund|money
비전|n|vision|idea
비좁다|a|cramped|size
비즈니스|n|business|act|mass
비참하다|a|miserable|quality
비치다|v|shine|event|vi 에=on
비치다|v|be reflected|event|에=in arg:거울,물,유리,창,호수,수면
비치다|v|hint|speech|을=at obj:뜻,의사,속내,의향,가능성
비치다|v|be seen|event|로=as arg:눈,것
비키다|v|step aside|motion|vi
비타민|n|vitamin|substance
비틀거리다|v|stagger|motion|vi
비틀다|v|twist|act
비판적|a|critical|quality|에=of
비평가|n|critic|person
비행|n|flight|motion
비행|n|delinquency|crime|mass adj=delinquent mod:청소년 head:청소년 verb:저지르다
비행기|n|plane|vehicle|prep=on
비행하다|v|fly|motion
빅|a|big|size
빈곤|n|poverty|state|mass
빈번하다|a|frequent|quality
빈약하다|a|poor|quality
빌다|v|pray|speech|을=for
빌다|v|make|speech|obj:소원
빌다|v|beg|speech|을=for 에게=obj obj:용서,잘못,목숨
빌다|v|wish|speech|obj:행운,성공,건투
빌딩|n|building|building
빌리다|v|borrow|act|에게=from 에서=from
빌리다|v|rent|act|에게=from 에서=from obj:@vehicle,@building,차,집,방,자전거
빗물|n|rainwater|substance|mass
빗방울|n|raindrop|weather
빗줄기|n|rain|weather|mass
빚|n|debt|money|mass
빚+을 지다|v|owe money|state|에게=to stative
빚다|v|cause|act
빚다|v|make|act|obj:만두,송편,도자기,그릇,떡
빚다|v|brew|act|obj:술,막걸리
빚어지다|v|arise|event|vi
빛깔|n|color|color
빠뜨리다|v|drop|act|에=into
빠뜨리다|v|plunge|act|에=into arg:위기,혼란,공포,곤경,충격,절망
빠뜨리다|v|leave _ out|act|obj:@info,이름,단어,내용,것
빠져나가다|v|get out|motion|을=of 에서=of
빠져나오다|v|get out|motion|을=of 에서=of
빠짐없이|adv|without exception|manner
빤히|adv|intently|manner
빨간색|n|red|color|mass adj=red
빨강|n|red|color|mass adj=red
빨갛다|a|red|color
빨다|v|wash|act
빨다|v|suck|act|obj:젖,손가락,피,사탕,빨대,즙,꿀,엄지
빨래|n|laundry|clothing|the mass
빨아들이다|v|absorb|act
빵|n|bread|food|mass
빼내다|v|take _ out|act|에서=of
빼내다|v|steal|crime|에서=from obj:정보,기밀,기술,자료
빼놓다|v|leave _ out|act|에서=of
빼돌리다|v|siphon off|crime
빼앗기다|v|lose|event|에게=to 에=to
빼앗다|v|take _ away|act|에게=from 에서=from
뺏다|v|take _ away|act|에게=from 에서=from
뺨|n|cheek|body|prep=on
뻔하다|a|obvious|quality
뻗다|v|stretch|state|로=to
뻗다|v|stretch out|act|obj:손,팔,다리
뻗치다|v|extend|act|에=to
뼈|n|bone|body
뽐내다|v|show off|act
뽑아내다|v|extract|act|에서=from
뽑히다|v|be chosen|event|로=as 에=for
뽑히다|v|be pulled out|event|subj:나무,뿌리,이,못,플러그
뾰족하다|a|pointed|quality
뿌리치다|v|shake off|act
뿌리치다|v|reject|act|obj:유혹,제안,요청,만류,권유
뿔|n|horn|body
뿜다|v|spew|act
사각|a|square|quality
사각|n|blind spot|place|verb:놓이다,없애다
사거리|n|intersection|way|prep=at
사거리|n|range|quantity|near:@weapon,미사일,로켓,킬로미터,발사하다
사격|n|shooting|act|mass
사고방식|n|way of thinking|idea
사과|n|apple|food
사과|n|apology|speech|verb:요구하다,받다,받아들이다,드리다,전하다,표명하다,거부하다,촉구하다,하다 mod:공식,공개,진심,진정하다,대국민 head:말씀,말,성명,뜻 near:잘못,배상,피해자
사과하다|v|apologize|speech|을=for 에=to
사귀다|v|date|act|와=obj
사귀다|v|make|act|obj:친구
사극|n|historical drama|media
사기|n|fraud|crime|mass
사기|n|morale|emotion|mass verb:높다,떨어지다,높이다,진작하다,저하되다,꺾다,오르다,북돋우다,떨어뜨리다 head:저하,진작
사기|n|porcelain|substance|mass head:그릇,접시
사나이|n|man|person|male
사납다|a|fierce|quality
사냥|n|hunting|act|mass
사단|n|division|org
사대부|n|scholar-official|person
사도|n|apostle|title
사들이다|v|buy up|act|에게=from
사랑스럽다|a|lovely|quality
사령관|n|commander|title
사로잡다|v|captivate|emotion
사로잡다|v|capture|act|obj:마음,적,포로,@animal,적장
사로잡히다|v|be seized|event|에=by 에게=by
사료|n|feed|food|mass
사료|n|historical record|text|near:역사,기록,연구,문헌,가치
사리|n|reason|idea|mass
사리|n|relics|artifact|pl near:부처,탑,스님,봉안하다
사막|n|desert|land
사망자|n|death|person
사망자 수|n|death toll|quantity|the
사면|n|pardon|law
사면|n|slope|land|prep=on near:산,경사,붕괴,화산
사면|n|all sides|position|pl verb:둘러싸이다,막히다
사명|n|mission|plan
사무|n|office work|act|mass adj=office
사무소|n|office|building
사무총장|n|secretary-general|title
사뭇|adv|quite|degree
사방|n|all directions|position|pl
사범|n|offender|person
사범|n|instructor|title|near:태권도,도장,유도,무술,검도
사법|n|justice|law|mass adj=judicial
사법부|n|judiciary|org|the
사본|n|copy|text
사살하다|v|shoot _ dead|act
사상가|n|thinker|person
사상자|n|casualties|person|pl
사상적|a|ideological|quality
사색|n|contemplation|thought|mass
사생활|n|private life|state
사생활|n|privacy|state|mass head:침해,보호 verb:침해하다,보호하다,존중하다
사설|n|editorial|text
사설|a|private|quality|head:@org,@building,학원,탐정,기관,업체,경비,구급차
사소하다|a|trivial|quality
사슬|n|chain|cord
사슴|n|deer|animal
사신|n|envoy|person
사실상|adv|virtually|frequency
사실상|a|de facto|quality
사실적|a|realistic|quality
사십|a|forty|quantity
사악하다|a|evil|quality
사안|n|matter|problem
사양|n|specifications|info|pl
사양|a|declining|quality|head:산업
사업가|n|businessperson|person
사업비|n|project cost|money
사업자|n|operator|org
사업장|n|workplace|place
사연|n|story|info
사용량|n|usage|quantity|mass
사운드|n|sound|sound
사원|n|temple|building|prep=at
사원|n|employee|title|mod:신입,영업,회사,정규직,우수,경력,인턴 near:회사,채용,입사,기업
사원|n|mosque|building|prep=at mod:이슬람
사위|n|son-in-law|kin|male
사유|n|reason|abstract|의=for
사유|n|thought|thought|mass near:철학,존재,인식 mod:철학적
사유|a|private|quality|head:재산,토지,시설
사이버|a|cyber|quality
사이즈|n|size|quantity
사인|n|signature|info
사인|n|autograph|info|near:팬,배우,가수,선수
사인|n|cause of death|info|the near:부검,사망,시신,숨지다 verb:밝히다,조사하다,밝혀지다,규명하다
사인|n|sign|info|verb:보내다
사임하다|v|resign|act|을=from 에서=from
사자|n|lion|animal
사자|n|messenger|person|verb:보내다,파견하다
사적|a|private|quality
사적|n|historic site|place|verb:지정되다,지정하다
사제|n|priest|title
사제|a|homemade|quality|head:폭탄,총,총기,폭발물
사지|n|limbs|body|pl
사찰|n|temple|building|prep=at
사찰|n|inspection|act|near:핵,원자력,무기,시설
사찰|n|surveillance|act|mass mod:민간인,불법,정치
사채|n|private loan|money
사촌|n|cousin|kin
사춘기|n|puberty|time|mass prep=during
사퇴|n|resignation|act
사투리|n|dialect|language
사표|n|resignation|text
사학|n|private school|org
사형|n|death penalty|law|the
사형+을 선고받다|v|be sentenced to death|event
사회생활|n|social life|state|mass
사회성|n|social skills|quality|pl
사회자|n|host|person
사회학|n|sociology|field|mass
사후|adv|after death|manner
사후|a|follow-up|quality|head:관리,조치,처리,점검,평가
사후|n|death|time|prep=after adj=posthumous
사흘|n|three days|duration|pl
삭감|n|cut|change|의=in
삭제|n|deletion|act|mass
삭제하다|v|delete|act|에서=from
산간|a|mountainous|quality
산골|n|mountain village|place
산길|n|mountain path|way|prep=on
산림|n|forest|land
산맥|n|mountain range|land
산모|n|mother|person|female
산문|n|prose|text|mass
산물|n|product|abstract
산부인과|n|obstetrics and gynecology|field|mass
산부인과|n|maternity clinic|building|verb:가다,찾다,다니다,태어나다
산사태|n|landslide|event
산성|n|acidity|quality|mass adj=acidic
산성|n|mountain fortress|building|verb:쌓다,축조하다 near:성벽,백제,신라,고구려
산소|n|oxygen|substance|mass
산소|n|grave|place|mod:할아버지,할머니,조상,아버지,어머니,부모 near:성묘,벌초
산속|n|mountains|land|pl the
산악|n|mountains|land|pl adj=mountain
산업화|n|industrialization|change|mass
산지|n|mountainous area|land
산지|n|producing area|region|near:가격,농산물,와인,커피,직송,생산
산책|n|walk|act
산책+을 하다|v|take a walk|act|vi
산출하다|v|calculate|thought
산출하다|v|produce|act|obj:@concrete,결과
산하|a|affiliated|quality
산후|a|postpartum|quality
살림|n|housekeeping|act|mass
살림|n|livelihood|state|verb:어렵다,넉넉하다,나아지다,빠듯하다
살상|n|killing|crime|mass
살아나다|v|revive|change|vi
살아남다|v|survive|event|vi 에서=obj
살아오다|v|live|state
살인|n|murder|crime|mass
살인자|n|murderer|person
살짝|adv|slightly|degree
살짝|adv|gently|manner|verb:누르다,만지다,밀다,두드리다,닫다,건드리다
살해|n|murder|crime
살해하다|v|kill|crime
삶다|v|boil|act
삼가다|v|refrain|act|을=from
삼각|a|triangular|quality
삼각형|n|triangle|abstract
삼겹살|n|pork belly|food|mass
삼국|n|Three Kingdoms|country|pl the
삼십|a|thirty|quantity
삼키다|v|swallow|act
상가|n|shopping center|building
상공|n|sky|position|the
상관|n|superior|person
상관|n|correlation|abstract|head:계수,분석 verb:있다,높다,보이다
상관+이 없다|v|have nothing to do|state|stative vi
상관관계|n|correlation|abstract
상관없다|v|not matter|state|stative vi
상관없이|adv|regardless|manner
상금|n|prize money|money|mass
상기하다|v|recall|thought
상담하다|v|consult|speech|와=obj 에게=obj 을=about
상당|a|considerable|quality
상당|n|worth|quantity|mass adj=considerable
상당수|n|large number|quantity
상대성|n|relativity|idea|mass
상대편|n|other side|group|the
상대하다|v|deal|act|을=with
상대하다|v|face|act|obj:팀,적,타자,강팀
상류|n|upper reaches|water|pl the adj=upstream
상류|a|upper|quality|head:사회,계급,계층
상륙하다|v|land|motion|vi 에=on
상륙하다|v|make landfall|motion|vi 에=in subj:태풍,허리케인,폭풍
상무|n|managing director|title
상반기|n|first half of the year|time|the
상사|n|boss|kin
상사|n|trading company|org|mod:종합,무역
상사|n|master sergeant|title|near:육군,중사,하사,부대
상상력|n|imagination|quality|mass
상상하다|v|imagine|thought
상설|a|permanent|quality
상세하다|a|detailed|quality
상세히|adv|in detail|manner
상속|n|inheritance|transfer|mass
상승률|n|rate of increase|quantity
상승세|n|upward trend|change
상승하다|v|rise|change|vi 로=to
상식|n|common sense|idea|mass
상식적|a|sensible|quality
상실|n|loss|event
상실하다|v|lose|event
상업|n|commerce|field|mass adj=commercial
상업적|a|commercial|quality
상영|n|screening|event
상영하다|v|screen|act
상용|a|commercial|quality
상원|n|Senate|org|the
상원 의원|n|senator|title
상위|a|top|quality
상위|n|top|position|the
상응하다|v|correspond|state|vi 에=to stative
상의하다|v|discuss|speech
상이하다|a|different|quality|와=from
상인|n|merchant|person
상임|a|standing|quality
상임|a|permanent|quality|head:이사국
상장|n|listing|act|adj=listed
상장|n|certificate of merit|text|verb:받다,수여하다,주다
상점|n|store|building
상정하다|v|assume|thought
상정하다|v|introduce|act|에=to obj:법안,안건,개정안,결의안,의안
상징성|n|symbolism|quality|mass
상징적|a|symbolic|quality
상징하다|v|symbolize|state|stative
상처|n|wound|disease
상처+를 주다|v|hurt|act|에게=obj 에=obj
상처+를 입다|v|be hurt|event
상처+를 받다|v|be hurt|emotion|에게=by
상쾌하다|a|refreshing|quality
상표|n|trademark|info
상하|n|top and bottom|position|mass adj=vertical
상하다|v|go bad|change|vi
상하다|v|be hurt|emotion|subj:마음,기분,자존심,감정,속
상하다|v|be damaged|change|subj:@body,머리카락,옷감,건강
상향|a|upward|quality
상향 조정하다|v|raise|act|로=to
상환|n|repayment|transfer|mass
새기다|v|engrave|act|에=on
새기다|v|keep|thought|에=in arg:마음,가슴
새다|v|leak|event|vi 에서=from
새다|v|break|event|vi subj:날
새로이|adv|newly|frequency
새삼|adv|anew|manner
새삼스럽다|a|new|quality
새우다|v|stay up|act
밤+을 새우다|v|stay up all night|act|vi
색다르다|a|unusual|quality
색상|n|color|color
색소|n|pigment|substance
색채|n|color|color
샐러드|n|salad|food
샘|n|spring|water
샘|n|jealousy|emotion|mass verb:내다,나다,많다,부리다
생|n|life|state
생겨나다|v|emerge|event|vi
생계|n|livelihood|state
생계비|n|cost of living|money|the
생기|n|vitality|quality|mass
생김새|n|appearance|quality
생략하다|v|omit|act
생리|n|physiology|field|mass adj=physiological
생리|n|period|state|adj=menstrual head:주기,기간,불순,휴가 verb:하다,시작하다,늦다,끝나다
생리적|a|physiological|quality
생명력|n|vitality|quality|mass
생물체|n|organism|animal
생물학|n|biology|field|mass adj=biological
생물학적|a|biological|quality
생사|n|life and death|state|mass
생사|n|fate|state|verb:확인하다,모르다,확인되다
생산관계|n|relations of production|abstract|pl
생산량|n|output|quantity|mass
생산력|n|productive capacity|quantity|mass
생산성|n|productivity|quantity|mass
생산자|n|producer|person
생생하다|a|vivid|quality
생선|n|fish|food|mass
생성|n|formation|change|mass
생성하다|v|generate|act
생소하다|a|unfamiliar|quality
생식|n|reproduction|act|mass adj=reproductive
생애|n|life|duration
생일|n|birthday|day|prep=on
생전|n|lifetime|duration|prep=during
생존|n|survival|state|mass
생존자|n|survivor|person
생존하다|v|survive|state|vi
생체|n|living body|body|adj=biological
생태|n|ecology|field|mass adj=ecological
생태계|n|ecosystem|nature
생활하다|v|live|state|vi
샤워|n|shower|act
샤워+를 하다|v|take a shower|act|vi
서|n|west|position|the
서구|n|West|region|the adj=Western
서글프다|a|sad|emotion
서기|n|secretary|title
서기|a|AD|time|head:년
서너|a|three or four|quantity
서늘하다|a|cool|quality
서랍|n|drawer|artifact
서럽다|a|sad|emotion
서류|n|document|text
서리|n|frost|weather|mass
서리다|v|linger|state|vi
서면|n|writing|text|mass adj=written 로=in
서명|n|signature|info
서명하다|v|sign|act|에=obj
서민|n|ordinary people|group|pl
서방|n|West|region|the adj=Western
서버|n|server|device|prep=on
서부|n|west|position|the adj=western
서비스업|n|service industry|field|the
서서히|adv|gradually|manner
서술|n|description|speech
서술하다|v|describe|speech
서슴다|v|hesitate|act|comp=to
서식지|n|habitat|place
서신|n|letter|text
서열|n|rank|abstract
서운하다|a|disappointed|emotion
서재|n|study|building
서적|n|book|text
서쪽|n|west|position|the adj=western
서클|n|club|group
서한|n|letter|text
석|a|three|quantity
석|n|seat|unit
석기|n|stone tool|tool
석기 시대|n|Stone Age|time|the
석방하다|v|release|act|에서=from
석사|n|master's degree|abstract|adj=master's
석상|n|stone statue|artifact
석상|n|occasion|meeting|prep=at mod:공식,공개,회의
석유|n|oil|substance|mass
석탄|n|coal|substance|mass
석탑|n|stone pagoda|building
섞다|v|mix|act|에=into
섞이다|v|be mixed|state|에=with
선거구|n|electoral district|region
선고|n|sentence|law
선고하다|v|hand down|speech
선교|n|missionary work|act|mass adj=missionary
선교사|n|missionary|title
선구자|n|pioneer|person
선글라스|n|sunglasses|clothing|pl
선녀|n|fairy|person|female
선도|n|guidance|act|mass adj=leading
선두|n|lead|position|the adj=leading
선뜻|adv|readily|manner
선로|n|track|way|prep=on
선명하다|a|clear|quality
선명하다|a|vivid|quality|subj:색,색깔,색상,기억,색채
선물하다|v|give|transfer
선박|n|ship|vehicle|prep=on
선발|n|selection|act|mass
선발|n|starter|person|adj=starting near:투수,등판,경기,이닝,출전,출장
선발하다|v|select|act|로=as
선비|n|scholar|person
선사|a|prehistoric|quality
선사|n|Zen master|title|near:불교,스님,절,제자
선사|n|shipping company|org|near:선박,해운,운항
선사하다|v|give|transfer
선수권|n|championship|sport
선수단|n|team|group
선언|n|declaration|speech
선원|n|sailor|person
선율|n|melody|sound
선임|a|senior|quality
선임|n|appointment|act|mod:이사,감독,변호사,사장,대표
선임하다|v|appoint|act|로=as
선임하다|v|hire|act|obj:변호사,변호인
선장|n|captain|title
선전|n|propaganda|speech|mass
선전|n|good performance|event|near:선수,팀,경기,대회
선전 포고|n|declaration of war|speech
선전하다|v|advertise|speech
선전하다|v|do well|act|vi near:선수,팀,경기,대회,선거
선정|n|selection|act|mass
선조|n|ancestor|kin
선조|name|King Seonjo|person|male near:임진왜란,광해군,즉위,재위,이순신
선진|a|advanced|quality
선진화|n|advancement|change|mass
선출하다|v|elect|act|로=as
선포하다|v|declare|speech|로=obj
선풍기|n|fan|device
선하다|a|good|quality
눈+에 선하다|a|vivid|quality
선행|n|good deed|act
선행|a|prior|quality|head:연구,학습,조건,기술,지표,지수
선호하다|v|prefer|emotion|stative comp=to
설|n|theory|idea
설|n|Lunar New Year|day|mass head:연휴,명절,선물 near:추석,떡국,고향 verb:쇠다,앞두다,맞다
설|n|rumor|info|verb:돌다,나돌다,퍼지다,부인하다
설거지|n|dishes|act|pl the
설거지+를 하다|v|do the dishes|act|vi
설계|n|design|plan
설계도|n|blueprint|text
설계하다|v|design|act
설날|n|Lunar New Year's Day|day|mass prep=on
설득|n|persuasion|speech|mass
설득력|n|persuasiveness|quality|mass
설득력+이 있다|a|convincing|quality
설득하다|v|persuade|speech|comp=objto
설레다|a|excited|emotion
설레다|v|flutter|emotion|vi subj:가슴,마음
설령|adv|even|link
설립|n|establishment|act|mass
설립하다|v|establish|act
설립하다|v|found|act|obj:회사,학교,대학,기업,재단
설마|adv|surely|link
설문|n|survey|act
설문 조사|n|survey|act
설비|n|equipment|device|mass
설사|n|diarrhea|disease|mass
설사|adv|even|link
설움|n|sorrow|emotion|mass
설정|n|setting|act
설정하다|v|set|act|로=as
설치다|v|run wild|act|vi
잠+을 설치다|v|sleep badly|act|vi
설탕|n|sugar|food|mass
설화|n|folk tale|text
섬기다|v|serve|act
섬뜩하다|a|chilling|quality
섬세하다|a|delicate|quality
섬유|n|fiber|substance|mass
섬유|n|textile|substance|head:산업,공장,업체,제품,공업,수출
섭리|n|providence|idea|mass
섭섭하다|a|disappointed|emotion
섭씨|a|Celsius|unit
섭취|n|intake|act|mass
섭취하다|v|consume|act
성공적|a|successful|quality
성교육|n|sex education|act|mass
성금|n|donation|money
성급하다|a|hasty|quality
성기|n|genitals|body|pl
성능|n|performance|quality|mass
성당|n|cathedral|building
성당|n|church|building|bare verb:다니다
성령|n|Holy Spirit|person|the
성립|n|establishment|event|mass
성립하다|v|be established|event
성립하다|v|hold|state|vi stative subj:식,등식,정리,관계,법칙,명제,공식,논리,부등식
성별|n|gender|quality|mass
성사|n|success|event|mass
성사|n|sacrament|event|near:세례,교회,가톨릭,사제,고해
성서|n|Bible|text|the adj=biblical
성숙하다|a|mature|quality
성스럽다|a|sacred|quality
성실하다|a|diligent|quality
성욕|n|sexual desire|emotion|mass
성원|n|support|act|mass
성원|n|member|person|mod:사회,집단,가족,공동체
성의|n|sincerity|quality|mass
성장률|n|growth rate|quantity
성지|n|holy site|place
성찰|n|reflection|thought|mass 에=on
성취|n|achievement|event
성취하다|v|achieve|act
성폭력|n|sexual violence|crime|mass
성폭행|n|sexual assault|crime|mass
성품|n|character|quality|mass
성하다|a|intact|state
성하다|v|flourish|state|vi subj:불교,상업,농업,문화
성향|n|tendency|quality|comp=to
성향|n|leanings|quality|pl mod:정치,정치적,보수,진보,좌파,우파
세계관|n|worldview|idea
세계화|n|globalization|change|mass
세균|n|bacteria|animal|pl adj=bacterial
세라믹|n|ceramic|substance|mass
세례|n|baptism|event|mass
세례+를 받다|v|be baptized|event
세로|n|length|quantity|mass adj=vertical
세무|n|tax affairs|field|pl adj=tax
세미나|n|seminar|meeting|prep=at
세부|n|details|info|pl adj=detailed
세부 사항|n|details|info|pl
세상에|intj|oh my God|speech
세속|n|secular world|place|the adj=secular
세수|n|tax revenue|money|mass
세수|n|face washing|act|mass near:아침,얼굴,비누,양치
세수+를 하다|v|wash one's face|act|vi
세심하다|a|careful|quality
세자|n|crown prince|title|male
세제|n|detergent|substance|mass
세제|n|tax system|law|adj=tax head:혜택,개편,개혁,지원
세차다|a|strong|quality
세탁기|n|washing machine|device
세트|n|set|group
섹션|n|section|abstract
섹스|n|sex|act|mass
셋째|a|third|quantity
셋째|adv|third|link
셔츠|n|shirt|clothing
소|n|cow|animal
소|n|filling|food|near:만두,송편,반죽
소감|n|thoughts|idea|pl
소개|n|introduction|speech
소규모|a|small-scale|size
소규모|n|small scale|size|로=on adj=small-scale
소극적|a|passive|quality
소금|n|salt|food|mass
소나무|n|pine tree|plant
소단원|n|subunit|text
소대|n|platoon|org
소동|n|commotion|event
소득세|n|income tax|money|mass
소란|n|disturbance|event
소량|n|small amount|quantity
소령|n|major|title
소름|n|goosebumps|body|pl
소름+이 끼치다|a|creepy|quality
소름+이 돋다|v|get goosebumps|emotion|vi
소리치다|v|shout|speech|에게=at
소망|n|wish|emotion
소매|n|sleeve|clothing
소매|n|retail|field|mass head:가격,판매,업체,시장,매장,금융,매출 near:도매
소멸|n|extinction|event|mass
소멸하다|v|disappear|event|vi
소문나다|a|well-known|state|로=for
소박하다|a|simple|quality
소방|n|firefighting|act|mass adj=fire
소방서|n|fire station|building
소변|n|urine|substance|mass
소변+을 보다|v|urinate|act|vi
소비하다|v|consume|act
소비하다|v|spend|act|에=on obj:시간,돈
소설가|n|novelist|title
소셜|a|social|quality
소속사|n|agency|org
소송|n|lawsuit|law
소스|n|sauce|food|mass
소스|n|source|info|near:코드,오픈,데이터,프로그램
소식통|n|source|person
소신|n|conviction|idea
소외|n|alienation|state|mass adj=marginalized
소요|n|unrest|event|mass
소요|a|required|quality|head:시간,비용,예산,기간,자금
소요하다|v|take|state|stative
소요되다|v|take|state|이=obj stative
소용|n|use|quality|mass
소용+이 없다|a|useless|quality
소용돌이|n|whirlpool|nature
소용없다|a|useless|quality
소원|n|wish|emotion
소위|a|so-called|quality
소위|adv|so to speak|link
소위|n|second lieutenant|title|near:임관,육군,중위,장교,임관하다
소위|n|subcommittee|org|near:국회,법안,위원회
소유|n|ownership|state|mass
소유권|n|ownership|law|mass
소유자|n|owner|person
소유하다|v|own|state|stative
소음|n|noise|sound|mass
소장|n|director|title
소장|n|small intestine|body|the near:대장,위,흡수,소화,영양소
소장|n|major general|title|near:육군,사단장,준장,중장,진급
소장|n|complaint|text|near:법원,소송,원고
소장|n|collection|act|mass near:박물관,미술관,도서관
소주|n|soju|drink|mass
소중히|adv|dearly|manner
소중히 여기다|v|cherish|emotion|stative
소지|n|possession|state|mass
소지|n|possibility|abstract|comp=of mod:오해,논란,위헌,분쟁,문제 verb:있다,크다,많다
소질|n|talent|quality|mass 에=for
소총|n|rifle|weapon
소통|n|communication|speech|mass
소통하다|v|communicate|speech|vi
소파|n|sofa|artifact|prep=on
소품|n|prop|artifact
소풍|n|picnic|event
소형|a|small|size
소홀히|adv|carelessly|manner
소홀히 하다|v|neglect|act
소화|n|digestion|act|mass adj=digestive
소화|n|firefighting|act|mass head:설비,장비,작업 near:화재
소화하다|v|digest|act
소화하다|v|handle|act|obj:일정,역할,배역,훈련,물량,역,연기
소환|n|summons|act
속다|v|be fooled|event|에=by 에게=by
속담|n|proverb|text
속력|n|speed|quantity|로=at
속마음|n|true feelings|emotion|pl
속삭이다|v|whisper|speech
속상하다|a|upset|emotion
속성|n|attribute|quality
속속|adv|one after another|manner
속옷|n|underwear|clothing|mass
속이다|v|deceive|act
속이다|v|lie|speech|을=about obj:나이,신분,이름,학력
속출하다|v|occur one after another|event|vi
속편|n|sequel|media|의=to
손가락|n|finger|body
손길|n|touch|act
손꼽히다|v|be regarded|state|로=as stative
손끝|n|fingertip|body
손님|n|guest|person
손님|n|customer|person|near:가게,식당,매장,점원,카페,주문,상점,직원
손님|n|passenger|person|near:택시,버스,기사
손목|n|wrist|body
손바닥|n|palm|body
손발|n|hands and feet|body|pl
손보다|v|fix|act
손상|n|damage|event|mass 의=to
손상하다|v|damage|act
손수|adv|personally|manner
손수건|n|handkerchief|clothing
손쉽다|a|easy|quality
손실|n|loss|event
손자|n|grandson|kin|male
손잡다|v|join hands|act|vi
손잡이|n|handle|artifact
손질하다|v|trim|act
손짓|n|gesture|act
손톱|n|nail|body
손해|n|loss|event
손해|n|damage|event|mass verb:끼치다,입히다,배상하다
손해 배상|n|damages|money|pl
솔|n|brush|tool
솔|n|pine|plant|head:향기,향,숲
솔로|n|solo|media
솔직하다|a|honest|quality|에게=with
솜씨|n|skill|quality
솟구치다|v|surge|motion|vi
솟다|v|rise|motion|vi
솟아나다|v|spring up|motion|vi
솟아오르다|v|soar|motion|vi
송아지|n|calf|animal
송이|n|bunch|unit
송이|n|pine mushroom|food|near:버섯,채취
쇠|n|iron|substance|mass
쇠고기|n|beef|food|mass
쇠퇴하다|v|decline|change|vi
쇼크|n|shock|event
쇼핑|n|shopping|act|mass
수감|n|imprisonment|act|mass
수갑|n|handcuffs|tool|pl
수건|n|towel|artifact
수고|n|trouble|act|mass
수고하다|v|work hard|act|vi
수교|n|diplomatic relations|state|pl
수급|n|supply and demand|state|mass
수급|n|receipt|transfer|mass near:연금,급여,자격
수녀|n|nun|title|female
수년|n|several years|duration|pl
수능|n|college entrance exam|event|the
수다|n|chatter|speech|mass
수다+를 떨다|v|chat|speech|vi
수당|n|allowance|money
수도권|n|capital area|region|the
수도꼭지|n|faucet|artifact
수도원|n|monastery|building
수돗물|n|tap water|drink|mass
수동적|a|passive|quality
수레|n|cart|vehicle
수련|n|training|act|mass
수련|n|water lily|plant|near:연못,꽃,모네
수령|n|leader|title
수령|n|receipt|transfer|mass mod:연금,보험금,물품,우편물,상품
수령|n|age|quantity|near:나무,느티나무,은행나무
수로|n|waterway|water
수록하다|v|include|act
수리|n|repair|act
수리|a|mathematical|quality|head:논리,모형,능력,영역,물리학,통계
수리하다|v|repair|act
수리하다|v|accept|act|obj:사표,사직서,신고,신청
수립|n|establishment|act|mass
수립하다|v|establish|act
수립하다|v|draw up|act|obj:계획,대책,전략
수립하다|v|set|act|obj:기록,신기록
수면|n|sleep|state|mass
수면|n|surface|water|the prep=on verb:떠오르다,뜨다,비치다 near:호수,바다,물,강 head:위,아래
수명|n|life span|duration
수반하다|v|involve|state|stative
수백|a|hundreds of|quantity
수법|n|method|abstract
수분|n|moisture|substance|mass
수분|n|pollination|event|mass near:꽃가루,벌,꽃,곤충
수비|n|defense|act|mass adj=defensive
수사하다|v|investigate|act
수산|n|fisheries|field|pl
수산물|n|seafood|food|mass
수상자|n|winner|person
수상하다|v|win|act|로=for
수상하다|a|suspicious|quality|subj:남자,행동,점,낌새,물건,거래,냄새,움직임,차량,물체
수색|n|search|act
수색하다|v|search|act
수석|a|chief|quality
수석|n|senior secretary|title|adj=chief
수석|n|top of the class|position|the 로=at verb:졸업하다,합격하다,입학하다
수성|name|Mercury|nature
수소|n|hydrogen|substance|mass
수송|n|transport|transfer|mass
수수|n|acceptance|transfer|mass
수수|n|sorghum|food|mass near:옥수수,조,기장,곡물,재배
수수께끼|n|mystery|problem
수수께끼|n|riddle|problem|verb:내다,맞히다
수수료|n|fee|money
수습|n|settlement|act|mass
수습|a|probationary|quality|head:기간,사원,기자,직원
수습하다|v|bring _ under control|act
수습하다|v|recover|act|obj:시신,유해,시체,유골,잔해
수시로|adv|frequently|frequency
수신|n|reception|act|mass
수심|n|depth|quantity|prep=at
수심|n|worry|emotion|mass near:얼굴 verb:가득하다,잠기다
수십|a|dozens of|quantity
수없이|adv|countless times|manner
수여하다|v|award|transfer
수염|n|beard|body
수영|n|swimming|sport|mass
수영장|n|swimming pool|building
수영하다|v|swim|act|vi
수요일|name|Wednesday|day|prep=on
수용|n|acceptance|act|mass
수용|n|accommodation|act|mass head:인원,능력,시설,규모
수용자|n|inmate|person
수용자|n|audience|person|near:미디어,매체,방송,메시지
수월하다|a|easy|quality
수위|n|level|quantity
수위|n|water level|quantity|near:강,댐,호수,하천,홍수,비
수위|n|guard|person|head:아저씨
수익|n|profit|money
수익률|n|rate of return|quantity
수입하다|v|import|transfer|에서=from
수자원|n|water resources|substance|pl
수작|n|trick|act
수작|n|masterpiece|media|near:영화,작품,소설
수장|n|head|title
수재민|n|flood victim|person
수저|n|spoon and chopsticks|tool|pl
수정|n|revision|act|adj=revised
수정|n|fertilization|event|mass near:난자,정자,배아,체외,인공
수정|n|crystal|substance|mass head:구슬 near:보석,석영
수정하다|v|revise|act
수정하다|v|fix|act|obj:오류,버그,실수,오타
수정하다|v|fertilize|act|near:난자,정자
수주|n|orders|act|pl
수중|a|underwater|quality
수중|n|water|position|the adj=underwater
수중|n|hands|position|pl verb:넣다,들어가다,떨어지다,넘어가다 near:돈
수증기|n|water vapor|substance|mass
수지|n|balance|money
수지|n|resin|substance|mass mod:합성,에폭시,천연 near:플라스틱
수직|a|vertical|quality
수직으로|adv|vertically|manner
수질|n|water quality|quality|mass
수집|n|collection|act|mass
수집하다|v|collect|act|에서=from
수차례|adv|several times|manner
수천|a|thousands of|quantity
수첩|n|notebook|text
수축|n|contraction|change
수출하다|v|export|transfer|로=to
수치|n|figure|quantity
수치|n|level|quantity|mod:콜레스테롤,혈당,호르몬,방사능,간,혈압,백혈구
수치|n|shame|emotion|mass verb:느끼다,여기다,당하다 mod:가문,국가적
수컷|n|male|animal
수표|n|check|money
수필|n|essay|text
수학|n|mathematics|field|mass adj=mathematical
수학|n|math|field|mass head:선생님,시험,숙제,수업,문제,교사,성적
수학자|n|mathematician|title
수학적|a|mathematical|quality
수해|n|flood damage|event|mass
수행|n|performance|act|mass
수행|n|practice|act|mass near:불교,스님,명상,깨달음
수험|n|exam|event
수험생|n|test taker|person
수화기|n|receiver|device
수확|n|harvest|act
숙박|n|accommodation|act|mass
숙이다|v|bow|act
숙제|n|homework|act|mass
숙제|n|task|problem|verb:남다,풀다,안다,남기다
순|n|order|abstract|로=in
순|a|pure|quality
순|a|net|quality|head:이익,자산,손실,수입,유입
순간적|a|momentary|quality
순경|n|police officer|title
순례|n|pilgrimage|motion
순수|n|purity|quality|mass adj=pure
순수하다|a|pure|quality
순순히|adv|obediently|manner
순식간|n|instant|duration
순위|n|ranking|quantity
순전히|adv|purely|degree
순조롭다|a|smooth|quality
순진하다|a|naive|quality
순환|n|circulation|motion|mass
순환|n|cycle|event|mod:경기,물,탄소,계절
술병|n|liquor bottle|artifact
술잔|n|glass|artifact
술집|n|bar|building|prep=at
숨소리|n|breathing|sound|mass
숯|n|charcoal|substance|mass
숱하다|a|numerous|quantity
쉬|adv|easily|manner
쉬|intj|shh|speech
쉽사리|adv|easily|manner
슈퍼|a|super|quality
슈퍼|n|supermarket|building|prep=at verb:가다,사다,들르다
슛|n|shot|act
스릴|n|thrill|emotion
