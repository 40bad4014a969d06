음악|n|music|media|mass
응|intj|yeah|speech
의견|n|opinion|idea
의견+을 모으다|v|agree|speech
의견+을 나누다|v|exchange views|speech
의도|n|intention|idea|comp=to
의료|n|health care|field|mass adj=medical
의무|n|duty|law|comp=to adj=mandatory
의무|n|obligation|law|comp=to verb:이행하다,지다,위반하다,없다 mod:법적,계약,국제
의문|n|question|idea|의=about
의문|n|doubt|idea|verb:품다,들다,가지다,갖다 near:여지
의미|n|meaning|idea
의미|n|sense|idea|mod:이런,그런,어떤,넓다,좁다,진정하다,엄밀하다
의미|n|significance|idea|mass mod:역사적,크다,정치적,상징적
의미+가 있다|a|meaningful|quality
의미+가 없다|a|meaningless|quality
의미하다|v|mean|state|stative
의사|n|doctor|title
의사|n|intention|idea|comp=to verb:밝히다,표명하다,표시하다,전달하다,내비치다,철회하다,타진하다 mod:사퇴,참여,반대,출마,거부,사임,지지 head:표시,표명
의사|n|will|idea|verb:반하다,존중하다,반영하다 mod:자유,국민
의사 결정|n|decision-making|thought|mass
의식|n|consciousness|thought|mass
의식|n|ceremony|meeting|verb:치르다,거행하다,열리다,행하다,진행하다,참석하다,올리다 mod:결혼,장례,전통,공식 near:거행
의식|n|ritual|meeting|mod:종교,종교적,제사,주술 near:제물,사원,신
의식|n|awareness|thought|mass mod:안전,환경,시민,인권,문제 verb:높이다,높아지다
의식|n|sense|thought|mod:책임,공동체,위기,주인,소속,목적
의식+이 없다|a|unconscious|state
의원|n|lawmaker|title
의원|n|member|title|mod:의회,위원회,소속,시의회
의원|n|clinic|building|prep=at near:병원,진료,환자,약국
의장|n|chairman|title
의장|n|speaker|title|mod:국회,하원,의회,상원
의존하다|v|rely|state|에=on 에게=on 을=on vi
의지|n|will|idea|comp=to
의지|n|commitment|idea|comp=to verb:밝히다,표명하다,재확인하다,강조하다,확인하다
의하다|v|be based|state|에=on
의학|n|medicine|field|mass adj=medical
의혹|n|allegation|info
의혹|n|suspicion|idea|verb:사다,품다,받다,커지다,풀다,일다
의회|n|parliament|org|bare adj=parliamentary
의회|n|Congress|org|bare adj=congressional near:미국,백악관,공화당,워싱턴,연방
의회|n|council|org|mod:시,지방,구,군,도
이|det|this|abstract
이|n|tooth|body|verb:닦다,빠지다,아프다,뽑다,갈다,썩다,악물다 near:치과,잇몸
이기다|v|win|act|에=against 에게=against 와=against
이기다|v|beat|act|obj:@agent,@country,@city 로=obj
이기다|v|overcome|act|obj:@emotion,@disease,어려움,고통,시련,역경,유혹,위기,추위,더위
이기다|v|withstand|act|obj:무게,압력,충격,하중
이끌다|v|lead|act|로=to
이끌어 내다|v|bring _ about|act
이날|adv|that day|time
이날|n|that day|day|prep=on
이내|adv|soon|frequency
이념|n|ideology|idea|adj=ideological
이동|n|movement|motion|mass 로=to
이동|n|travel|motion|mass head:시간,거리,제한 near:여행,버스,기차
이동|n|migration|motion|mass mod:인구,민족,철새,@animal
이동 통신|n|mobile communications|field|mass
이동하다|v|move|motion
이동하다|v|travel|motion|arg:버스,기차,비행기,자동차,택시,도보,배 near:여행,여행자,시속
이동하다|v|migrate|motion|subj:철새,새,유목민
이때|adv|at this time|link
이때|n|this time|time|prep=at
이러다|v|do this|act
이러하다|det|such|quality
이런|det|such|quality
이렇다|a|like this|quality|post
이렇게|adv|like this|manner
이론|n|theory|idea|adj=theoretical
이루다|v|achieve|act
이루다|v|form|act|obj:무리,떼,경계,층,짝,쌍,구조,기초,근간,토대,일부,부분,숲,군집,집단,형태,핵심,중심,@group,@place,@concrete
이루다|v|make up|state|obj:대부분,다수,주류,대다수,절반 stative
이루다|v|fulfill|act|obj:꿈,소원,소망,뜻
이루다|v|reach|act|obj:합의,절정,타협
이루다|v|start|act|obj:가정
잠+을 이루다|v|sleep|act
조화+를 이루다|v|harmonize|state
이루어지다|v|take place|event|vi
이루어지다|v|consist|state|로=of arg:@concrete,@place,@person,부분,요소,단어,개,명 stative
이루어지다|v|come true|event|subj:꿈,소원,소망,기도,예언
이루어지다|v|be made|event|subj:결정,발견,투자,진전,시도,발표,지급,변경,노력
이루어지다|v|be carried out|event|subj:조사,연구,수사,검사,작업,공격,실험,수술
이루어지다|v|be reached|event|subj:합의,타협
이르다|v|reach|motion|에=obj 에게=obj
이르다|a|early|quality|subj:아침,시간,시기,시각,새벽,봄,나이,저녁,오후,단계,때 near:아직,너무
이르다|v|refer|speech|을=to obj:* near:말,용어,명칭
이르다|v|tell|speech|에게=obj arg:엄마,선생님,아빠
이르면|adv|as early as|degree
이른바|adv|so-called|degree
이름|n|name|info
이름+을 붙이다|v|name|speech|에=obj 에게=obj
이름+을 짓다|v|name|speech|의=obj
이름+을 따다|v|be named|state|의=after 에서=after
이미|adv|already|frequency
이미지|n|image|media
이번|det|this|time
이번|n|this time|time
이번에|adv|this time|time
이번 주|adv|this week|time
이번 주|n|this week|time
이사|n|director|title
이사|n|move|motion|verb:준비하다,돕다,도와주다,끝내다,오다 head:비용,날,준비 near:집,짐,아파트
이사+를 가다|v|move|motion
이사+를 오다|v|move|motion
이상|n|abnormality|problem|adj=abnormal
이상|n|ideal|idea|verb:실현하다,추구하다,품다 near:현실,꿈 mod:높다,민주주의
이상|n|problem|problem|verb:없다,생기다,발생하다,발견되다 mod:건강,엔진,기계,아무,별
더 이상|adv|anymore|manner
이상하다|a|strange|quality
이성|n|reason|thought|mass adj=rational
이성|n|opposite sex|person|the near:동성,연애,사귀다,매력,교제 head:친구,관계
이야기|n|story|text
이야기|n|conversation|speech|verb:나누다,끝나다,끝내다,계속하다
이야기+를 나누다|v|talk|speech
이야기하다|v|talk|speech|을=about
이야기하다|v|tell|speech|obj:사실,진실,비밀,이야기,모든것
이어|adv|then|link
이어지다|v|continue|event|vi
이어지다|v|lead|event|vi 로=to arg:@abstract,@change,@crime,사고,사망,결과,전쟁,충돌 subj:길,도로,계단,통로
이어지다|v|be connected|state|와=to 로=by near:다리,서로
이어지다|v|follow|event|vi subj:질문,비판,박수,침묵,공연,비난
이외|n|others|abstract|pl
이용|n|use|act|mass
이용하다|v|use|act|로=as 에=for
이용하다|v|take advantage|act|을=of obj:기회,약점,틈,허점,혼란,@person
이용하다|v|take|act|obj:버스,지하철,택시,기차,열차
이웃|n|neighbor|kin|adj=neighboring
이월|n|February|time
이월|n|carryover|money|near:예산,잔액,금액,상품
이유|n|reason|idea|의=for 로=for
이익|n|profit|money
이익|n|interests|abstract|pl mod:국가,공공,자신,국민,공동,자국,집단 verb:대변하다,보호하다,반하다,부합하다,침해하다,지키다
이익|n|benefit|abstract|verb:되다,주다,누리다,가져다주다 mod:상호,사회적
이전|n|past|time|the adj=previous
이전|n|relocation|motion|mass mod:본사,공장,기지,수도,청사,기관,@building verb:추진하다
이전|n|transfer|transfer|mod:기술,소유권,권력,재산,소득
이전에|adv|previously|frequency
이제|adv|now|time
이제|n|now|time
이하|adv|hereafter|link
이해|n|understanding|thought|mass
이해|n|interests|abstract|pl verb:엇갈리다,얽히다,충돌하다,대립하다 head:충돌,당사자
이해+가 가다|v|understand|thought|이=obj stative
이해하다|v|understand|thought|stative 로=as
이후|adv|later|link
이후|n|then|time|adj=subsequent
익숙하다|a|familiar|state|에=with 에게=to
익숙하다|a|used|state|에=to arg:생활,것,환경,추위,더위,날씨
익숙해지다|v|get used|change|에=to 에게=to 이=to
인|n|phosphorus|substance|mass
인|n|benevolence|quality|mass near:공자,유교,덕
인간|n|human|person|adj=human
인구|n|population|quantity
인권|n|human rights|law|pl
인근|n|vicinity|position|the adj=nearby
인기|n|popularity|quality|mass adj=popular
인기+가 있다|a|popular|quality|에게=with
인기+가 많다|a|popular|quality|에게=with
인기+가 높다|a|very popular|quality|에게=with
인기+가 없다|a|unpopular|quality|에게=with
인기+를 끌다|v|gain popularity|change|에게=among
인력|n|personnel|group|pl
인력|n|labor|group|mass head:부족,시장,수급
인력|n|gravity|nature|mass near:달,지구,태양,행성,질량
인류|n|humanity|group|mass adj=human
인물|n|figure|person
인물|n|character|person|near:소설,영화,드라마,작품,이야기,만화 mod:가상,등장
인사|n|greeting|speech
인사|n|figure|person|mod:고위,유명,주요,저명,정부,야권,여권,정계,재계,핵심,반체제,각계 verb:참석하다,말하다,만나다
인사|n|personnel|act|mass head:담당자,관리,부서,정책,제도,팀,이동,발령,위원회,평가
인사|n|reshuffle|act|verb:단행하다
작별 인사+를 하다|v|say goodbye|speech
인상|n|impression|idea
인상|n|increase|change|의=in mod:@money,가격,금리,요금,임금,세금,관세,물가 verb:요구하다,결정하다,단행하다 head:폭
인상|n|look|quality|mod:험하다,험악하다,선하다,날카롭다
인상+이 깊다|a|impressive|quality
인상+을 쓰다|v|frown|act
인생|n|life|duration|bare
인식|n|perception|thought
인식|n|awareness|thought|mass verb:높이다,높아지다,부족하다,제고하다 head:제고,개선,부족
인식|n|recognition|thought|mass mod:음성,얼굴,안면,지문,문자,패턴,이미지 head:기술,시스템
인식하다|v|recognize|thought|로=as stative
인정하다|v|acknowledge|speech|로=as
인정하다|v|admit|speech|obj:잘못,실수,혐의,범행,사실,패배,죄,실패,책임
인정하다|v|recognize|act|로=as obj:권리,독립,국가,정부,가치,공로,능력,자격,주권,필요성,결혼,@person,@country near:공식,공식적
인제|adv|now|time
인터넷|n|internet|software|the prep=on
인터뷰|n|interview|speech
인하다|v|be caused|state|로=by 에=by
일|n|thing|event
일|n|work|act|mass verb:끝나다,끝내다,마치다,시작하다,많다,바쁘다,맡다,맡기다,시키다,쉬다,힘들다,돕다,밀리다,처리하다,배우다 mod:회사,힘들다
일|n|job|act|verb:그만두다,구하다,찾다,잃다,얻다,관두다
일|n|matter|problem|mod:개인적,급하다,중요하다,사소하다,심각하다
일+이 생기다|v|have something come up|event
일다|v|arise|event|vi
일다|v|rise|event|vi subj:파도,바람,먼지,물결,불길,거품
일단|adv|first|link
일단|adv|for now|link|verb:보류하다,중단하다,지켜보다,두다,유지하다
일대|n|area|region
일대|a|major|quality|head:변화,혁신,전환,혼란,사건,개혁,변혁
일반|a|general|quality
일반|a|ordinary|quality|head:시민,사람,국민,가정,주민
일반|a|regular|quality|head:버스,학교,열차,차량,요금,전화,제품,객실
일반|n|general public|group|the verb:공개하다,공개되다,개방하다,개방되다,알려지다
일반적|a|common|quality
일반적|a|general|quality|head:원칙,규칙,의미,견해,인식,경향,개념,이론,합의,용어
일반적으로|adv|generally|frequency
일부|n|part|quantity|bare
일부|det|some|quantity
일부|adv|partly|frequency
일어나다|v|occur|event|vi 에게=to
일어나다|v|get up|motion|vi subj:@person arg:아침,침대,자리,새벽,의자,잠 near:일찍,늦게
일어나다|v|happen|event|vi 에게=to subj:일,무엇,뭐,기적,사고
일어나다|v|break out|event|vi subj:전쟁,폭동,불,화재,싸움,반란,혁명,내전
일어서다|v|stand up|motion|vi
일요일|n|Sunday|day|prep=on bare
일월|n|January|time
일으키다|v|cause|act
일으키다|v|start|act|obj:전쟁,반란,폭동,혁명,사업,운동
일으키다|v|stage|act|obj:쿠데타,정변
일으키다|v|raise|act|obj:몸,먼지,군사,군대
일으키다|v|help _ up|act|obj:@person
일정|n|schedule|plan
일정|a|certain|quality|head:기간,금액,수준,부분,비율,시간,규모,거리,기준,조건,정도,연령,나이,온도
일정|n|itinerary|plan|mod:여행,관광
일정하다|a|constant|quality
일정하다|a|certain|quality|subj:기간,조건,금액,수준,기준,요건,자격,범위,비율
일정하다|a|regular|quality|subj:간격,수입,패턴,직업
일제|n|imperial Japan|country|mass adj=Japanese
일종|n|kind|abstract
일주일|n|week|duration
일찍|adv|early|manner
일하다|v|work|act|vi 로=as 에서=at
읽다|v|read|perception
잃다|v|lose|event|에게=to
길+을 잃다|v|get lost|event
임금|n|wages|money|pl
임금|n|king|title|male near:신하,왕비,조선,백성,궁궐,왕자,대궐
임시|a|temporary|quality
임시|a|provisional|quality|head:정부,헌법
임시|a|interim|quality|head:대통령,총리,감독,대표
임시로|adv|temporarily|frequency
입|n|mouth|body
입+을 열다|v|speak|speech
입+을 다물다|v|keep one's mouth shut|act
입+을 모으다|v|agree|speech
입+을 맞추다|v|kiss|act|에=obj 에게=obj 와=obj
입+에 맞다|v|suit one's taste|state|stative
입구|n|entrance|position|prep=at 의=to
입다|v|wear|act
입다|v|suffer|event|obj:피해,부상,상처,손실,손해,타격,화상,중상,경상,손상,총상,해
입다|v|receive|event|obj:은혜,혜택,은총
입다|v|put _ on|act|near:빨리,얼른,어서,벗다
입술|n|lips|body|pl prep=on
입장|n|position|idea
입장|n|admission|act|mass head:요금,시간,가능,불가,제한,인원 mod:무료 verb:가능하다,허용하다,금지하다,거부하다,제한하다
입장|n|point of view|idea|prep=from verb:보다,생각하다
잇다|v|connect|act|와=with
잇다|v|continue|act|obj:말,전통,명맥,맥,행진
잇다|v|carry _ on|act|obj:가업,대,정신,뜻,혈통
잇다|v|inherit|act|obj:왕위
이어 가다|v|continue|act
있다|v|be|state|stative vi
잊다|v|forget|thought|comp=to stative
자|intj|now|speech
자|n|person|person
자|n|ruler|tool|verb:재다,긋다 near:연필,길이
자격|n|qualification|quality
자격|n|right|law|comp=to verb:없다,있다
자격|n|status|state|mass mod:회원,체류,난민,선수,거주
자격+이 있다|a|eligible|state|comp=to
자금|n|funds|money|pl
자금 조달|n|financing|money|mass
자기|pron|oneself|person
자기|n|porcelain|artifact|mass near:도자기,가마,굽다,백자,청자,그릇
자기|n|magnetism|nature|mass adj=magnetic near:전기,자석,전류 head:공명,부상,폭풍
자꾸|adv|constantly|frequency
자녀|n|child|kin
자다|v|sleep|act|vi
잠+을 자다|v|sleep|act|vi
자동차|n|car|vehicle
자동차 산업|n|auto industry|field|the
자라다|v|grow|change|vi 로=into
자라다|v|grow up|change|vi subj:@person near:태어나다,가정,부모,어리다
자료|n|data|info|mass 의=on
자료|n|material|info|mod:교육,학습,참고,홍보,수업,시청각,회의,발표
자리|n|seat|place
자리|n|position|state|verb:오르다,물러나다,차지하다,맡다,내놓다,유지하다,지키다,노리다 mod:@title,선두,높다,정상
자리|n|spot|place|prep=on mod:그,같다,있다,원래
자리|n|occasion|meeting|prep=on mod:이,이런,공식,만나다 verb:마련하다,마련되다,참석하다
자리|n|digit|quantity|near:숫자,소수점,번호,비밀번호
자리+를 잡다|v|become established|change|로=as
자리+를 비우다|v|be away|state
자리+를 뜨다|v|leave|motion
자본|n|capital|money|mass
자본주의|n|capitalism|idea|mass adj=capitalist
자산|n|asset|money
자살|n|suicide|act|mass
자세|n|posture|state
자세|n|attitude|idea|mod:적극적,겸손하다,긍정적,소극적,진지하다,성실하다,열리다,정부,신중하다 verb:보이다,임하다,필요하다,가지다
자세|n|position|state|mod:앉다,눕다,편하다,서다,같다 verb:바꾸다
자식|n|child|kin
자식|n|jerk|person|mod:나쁘다,이,저,멍청하다,미치다
자신|pron|oneself|person
자신+이 있다|a|confident|emotion|에=in
자신+이 없다|v|lack confidence|emotion|에=in stative
자연|n|nature|nature|mass adj=natural
자연스럽다|a|natural|quality
자원|n|resources|substance|pl
자원|n|volunteering|act|mass adj=volunteer head:봉사,입대,활동
자유|n|freedom|abstract|mass adj=free comp=to
자유롭다|a|free|quality|에서=from 로=from
자전거|n|bicycle|vehicle|prep=on
자주|adv|often|frequency
자주|a|independent|quality|head:국방,외교,국가,노선,독립
자체|pron|itself|abstract
자체|a|in-house|quality|head:개발,조사,제작,기술,생산,평가
자치|n|autonomy|state|mass adj=autonomous
작가|n|writer|title
작가|n|artist|title|near:전시,그림,미술,조각,전시회,갤러리,회화,미술관
작년|n|last year|time
작년|adv|last year|time
작다|a|small|size
작다|a|quiet|quality|subj:소리,목소리
키+가 작다|a|short|size
작업|n|work|act|mass
작업|n|operation|act|mod:구조,수색,진화,구출,인양
작업|n|task|act|mod:간단하다,어렵다,복잡하다,특정,여러,반복 verb:수행하다
작용|n|action|event
작용|n|effect|event|mod:진정,항균,항암,이뇨,진통,살균,항산화,약리
작용하다|v|act|event|vi 로=as 에=on 에게=on
작품|n|work|media
잔|n|glass|artifact
잔|n|cup|artifact|near:커피,차,녹차,홍차
잘|adv|well|manner
잘|adv|easily|manner|verb:깨지다,타다,녹다,부러지다,상하다,잊다,잊어버리다,걸리다,놀라다
잘|adv|carefully|manner|verb:듣다,생각하다,살피다,살펴보다
잘되다|v|go well|event|vi
잘못|n|mistake|act
잘못|n|fault|act|mod:나,내,너,네,제,저,누구,우리,그,당신
잘못|adv|incorrectly|manner
잘못되다|v|go wrong|event|vi
잘못되다|a|wrong|quality|subj:@idea,@info,판단,선택,방향,방법,행동,관행,인식,것,믿음
잘못하다|v|do _ wrong|act|obj:*
잘못하다|v|make a mistake|act|obj:-
잘하다|v|be good|state|을=at stative
잘하다|v|do well|act|obj:-
잘하다|v|speak _ well|act|obj:@language,말 stative
잠|n|sleep|state|mass
잠+이 들다|v|fall asleep|change
잠+이 오다|a|sleepy|state
잠+에서 깨다|v|wake up|change
잠+을 깨다|v|wake up|change
잠깐|adv|for a moment|time
잠깐|n|moment|duration
잠깐만|intj|wait a moment|speech
잠시|adv|for a moment|time
잠시|n|moment|duration
잠시 후|adv|a moment later|time
잡다|v|catch|act
잡다|v|hold|act|obj:@body,@tool,@cord,손잡이,마이크,핸들,운전대,펜,난간,문
잡다|v|seize|act|obj:기회,권력,정권,주도권,찬스,승기
잡다|v|set|act|로=at obj:날짜,날,일정,목표,방향,계획,기준,시간,예산
잡다|v|make|act|obj:약속,예약
잡다|v|keep|act|obj:균형,중심
잡다|v|control|act|obj:물가,불,불길,집값,인플레이션
잡다|v|book|act|obj:방,숙소,호텔
잡다|v|slaughter|act|obj:돼지,소,닭,양
잡다|v|find|act|obj:단서,증거,실마리,직장,트집
잡지|n|magazine|text
잡히다|v|be caught|event|에게=by 에=by
잡히다|v|be scheduled|event|로=for subj:일정,약속,회의,날짜,수술,계획,경기
잡히다|v|be brought under control|event|subj:불,불길,물가
잡히다|v|be taken|event|로=obj arg:인질,포로
장|n|chapter|text
장|n|intestine|body|adj=intestinal near:소화,세균,위,유산균,변비,건강
장|n|venue|place|의=for mod:대화,토론,교류,소통,만남,화합,축제,교육
장|n|market|place|verb:서다,열리다,마감하다 head:초반,마감 near:증시,주가
장|n|head|title|mod:@org,기관,단체,부서
장+을 보다|v|go grocery shopping|act
장관|n|minister|title
장관|n|secretary|title|near:미국,백악관,펜타곤 mod:국무,국무부
장관|n|spectacle|event|verb:이루다,연출하다,펼쳐지다 near:풍경,경치,폭포,일출
장기|a|long-term|quality
장기|n|organ|body|head:이식,기증,손상,매매,기증자 verb:이식하다,기증하다,손상되다 mod:내부,인공,인체 near:심장,간,혈액
장기|n|Korean chess|sport|mass verb:두다 near:바둑
장기|n|specialty|quality|head:자랑 verb:살리다,발휘하다
장면|n|scene|media
장비|n|equipment|device|mass
장소|n|place|place
장애|n|disability|disease
장애|n|disorder|disease|mod:정신,수면,불안,성격,섭식,인격,스트레스,발달,강박,행동,결핍,양극성 near:증상,치료
장애|n|obstacle|problem|verb:되다,제거하다,부딪히다 head:요인
장애|n|failure|problem|mod:통신,시스템,전산,서버,접속,네트워크,서비스
장치|n|device|device
장치|n|mechanism|plan|mod:제도적,법적
재료|n|material|substance
재료|n|ingredient|food|near:요리,음식,@food,맛,신선하다,섞다
재미|n|fun|emotion|mass
재미|a|Korean-American|quality|head:사업가,작가,과학자,학자
재미+가 있다|a|fun|quality
재미+가 없다|a|boring|quality
재미있다|a|interesting|quality
재미있다|a|fun|quality|subj:게임,놀이,여행,파티,시간,@sport near:놀다
재미있다|a|funny|quality|subj:농담,사람,표정,코미디
재밌다|a|fun|quality
재밌다|a|interesting|quality|subj:@text,@media,사실,점
재벌|n|conglomerate|org
재산|n|property|money|mass
재산|n|fortune|money|verb:모으다,탕진하다,날리다 mod:막대하다,엄청나다
재정|n|finances|money|pl adj=financial
재정 적자|n|budget deficit|money
재정 정책|n|fiscal policy|plan|mass
재판|n|trial|meeting|prep=at
재판+을 받다|v|stand trial|event|로=for
재판+에 넘기다|v|indict|act|로=on
저|pron|I|person
저|det|that|abstract
저|intj|um|speech
저녁|n|evening|time
저녁|n|dinner|food|mass verb:먹다,만들다,준비하다,차리다,사다,드시다,굶다,짓다,초대하다,대접하다 head:메뉴
저녁|adv|in the evening|time
저녁 식사|n|dinner|food|mass
저렴하다|a|cheap|quality
저렴하다|a|low|quality|subj:가격,비용,요금,값,임대료,물가
저지르다|v|commit|crime
저지르다|v|make|act|obj:실수,잘못,오류
저지르다|v|do|act|obj:일,짓
저항|n|resistance|act|mass 에=to
적극|adv|actively|frequency
적극적|a|active|quality|에=in
적다|a|small|size
적다|a|few|quantity|subj:@person,@animal,@artifact,곳,나라,경우
적다|a|low|quantity|subj:비용,가능성,위험,소득,임금,월급,강수량,칼로리,확률,수입
적다|v|write _ down|act|obj:* arg:종이,수첩,노트,공책,일기,칠판,메모,페이스북,트위터 에=on
적어도|adv|at least|degree
적용하다|v|apply|act|에=to 에게=to
적자|n|deficit|money
적자|n|loss|money|verb:내다,보다 mod:영업 near:회사,기업,분기
적절하다|a|appropriate|quality|에=for 에게=for
전|a|former|quality
전|a|entire|quality|head:세계,국민,지역,구간,과정,인류,재산,직원,국토,생애,분야,세대
전|n|past|time|the
전|n|savory pancake|food|verb:부치다,먹다 near:막걸리
전에|adv|before|time
전 세계|n|world|region|the prep=around adj=global
전국|n|country|region|the prep=across adj=national
전기|n|electricity|substance|mass adj=electric
전기|n|biography|text|verb:쓰다,읽다,출간하다,집필하다 head:작가,영화 near:생애
전기|n|early period|time|mod:조선,고려,백악기,중세,시대 near:후기
전기|n|turning point|event|verb:마련하다,맞다,맞이하다 mod:새롭다,획기적
전날|n|previous day|day|the prep=on
전날|adv|the day before|time
전달하다|v|deliver|transfer
전달하다|v|convey|transfer|obj:의미,뜻,메시지,감정,입장,의사,생각,정보,의견,우려,마음
전달하다|v|transmit|transfer|obj:신호,열,힘,에너지,소리,데이터,동력,자극
전략|n|strategy|plan|adj=strategic comp=to
전망|n|outlook|idea|의=for
전망|n|view|perception|verb:좋다,즐기다,감상하다,보이다,제공하다,자랑하다 mod:바다,멋지다,아름답다,환상적 near:호텔,객실,정상,창문,경치
전망|n|forecast|idea|verb:내놓다,나오다,낮추다,발표하다,상향하다,하향하다 mod:성장률,실적
전문|a|professional|quality
전문|a|specialized|quality|head:기관,업체,병원,매장,지식,분야,기업,회사,매체,장비,서점
전문|n|full text|text|the verb:공개하다,싣다,읽다 mod:연설,성명,인터뷰
전문|n|preamble|text|mod:헌법,헌장
전문|n|specialty|field|mod:나,내,제
전문가|n|expert|person|의=on
전반|n|first half|time|the
전반|n|whole|abstract|the mod:사회,경제,산업,국정,생활,문화,업계,분야,경영 verb:걸치다
전반적|a|overall|quality
전반적으로|adv|overall|link
전부|adv|all|frequency
전부|n|everything|abstract|mass
전자|n|electronics|field|mass adj=electronic
전자|n|electron|substance|near:원자,양성자,중성자,궤도,이온,원자핵,전하,분자,광자
전자|n|former|abstract|the near:후자
전쟁|n|war|event
전체|n|whole|quantity|the adj=entire
전체|a|total|quality|head:인구,매출,면적,길이,비용,수출,예산,금액,생산량,응답자
전체적|a|overall|quality
전체적으로|adv|overall|link
전통|n|tradition|idea|adj=traditional
전통적|a|traditional|quality
전투|n|battle|event|adj=combat
전하다|v|report|speech
전하다|v|convey|transfer|obj:뜻,마음,메시지,감사,위로,애도,의사,입장,감동,인사
전하다|v|deliver|transfer|obj:소식,편지,선물,물건,성금,@artifact
전하다|v|tell|speech|에게=obj obj:말,이야기 arg:@kin
전하다|v|say|speech|subj:관계자,소식통,@title,목격자
전하다|v|pass _ on|transfer|obj:전통,기술,지식,문화 arg:후손,후세,세대
전혀|adv|at all|manner
전혀|adv|completely|degree|verb:다르다,새롭다,무관하다,별개
전화|n|phone|device|prep=on
전화|n|call|speech|verb:오다,걸려오다,기다리다,주다,놓치다 mod:장난,협박,문의,항의,국제,긴급
전화+를 걸다|v|call|speech|에게=obj 에=obj
전화+를 받다|v|answer the phone|act
전화+를 끊다|v|hang up|act
절|n|temple|building|prep=at
절|n|bow|act|verb:하다,올리다,받다,드리다
절|n|verse|text|near:노래,가사,성경,애국가
절|n|clause|text|near:문장,주어,동사,문법
절+을 하다|v|bow|act
절대|adv|absolutely|frequency
절대|a|absolute|quality|head:권력,다수,군주,온도,왕정,빈곤,평가,우위,등급
절반|n|half|quantity|mass
절차|n|procedure|plan
절차+를 밟다|v|go through the process|act
젊다|a|young|quality
젊은이|n|young person|person
점|n|point|idea
점|n|fact|idea|the verb:고려하다,감안하다,강조하다,지적하다,명심하다
점|n|dot|artifact|verb:찍다,찍히다 mod:@color,작다
점|n|mole|body|near:얼굴,피부 verb:빼다
점+을 보다|v|have one's fortune told|act
점수|n|score|quantity
점점|adv|gradually|frequency
점점|adv|increasingly|degree|verb:@quality
점차|adv|gradually|frequency
접근|n|access|act|mass 에=to 의=to
접근|n|approach|plan|mod:새롭다,과학적,체계적,신중하다,전략적,이런,다르다,종합적
접근 방식|n|approach|plan|에=to
접근하다|v|approach|motion|에=obj 에게=obj 로=obj
접근하다|v|access|act|에=obj arg:@info,데이터,인터넷,서버,시스템,계정,네트워크
정|n|affection|emotion|mass
정+이 들다|v|grow attached|emotion|에=to 에게=to 와=to
정권|n|government|org
정권|n|regime|org|mod:독재,군사,북한,공산,나치,탈레반,괴뢰,아사드,군부
정권|n|power|state|mass verb:잡다,장악하다,잃다,탈취하다,넘기다
정당|n|political party|org
정도|n|degree|quantity
어느 정도|adv|to some extent|manner
정리|n|organization|act|mass
정리|n|theorem|idea|near:증명하다,수학,증명,함수,피타고라스,페르마,공리
정리|n|cleanup|act|mod:방,집,책상,주변
정리 해고|n|layoff|act
정리하다|v|organize|act
정리하다|v|tidy _ up|act|obj:방,집,책상,침대,옷장,주변,부엌
정리하다|v|summarize|speech|obj:내용,결과,요점,논의,주장,특징
정리하다|v|sort _ out|act|obj:문제,입장,상황,마음,감정
정리하다|v|wind _ up|act|obj:사업,회사,생활,관계
정말|adv|really|degree
정말|a|true|quality
정말로|adv|really|degree
정보|n|information|info|mass 의=about
정보|n|intelligence|info|mass head:기관,당국,요원,부대,장교 mod:군사 near:첩보,스파이
정부|n|government|org|the
정상|n|top|position|the prep=at
정상|n|leader|person|mod:양국,각국,두,@country,주요국 verb:만나다,합의하다,논의하다,참석하다
정상|n|normal|state|mass adj=normal verb:돌아오다,돌아가다,되찾다,회복하다,이다,아니다 head:범위,체중,수준,세포,운행,가동,작동,영업,운영,수치 near:혈압,체온,비정상
정상|n|summit|position|prep=at mod:산,@land near:등산,등반,해발
정상 회담|n|summit|meeting|prep=at
정신|n|spirit|abstract|adj=mental
정신|n|mind|abstract|verb:맑다,집중하다,팔리다,혼미하다 near:육체,신체,몸
정신+을 차리다|v|come to one's senses|change
정신+을 잃다|v|lose consciousness|change
정신+이 없다|a|frantic|state
정신+이 들다|v|come to|change
정신적|a|mental|quality
정신적|a|spiritual|quality|head:지도자,가치,유산,지주,고향,스승
정의|n|definition|idea
정의|n|justice|abstract|mass mod:사회,사회적,경제,사법 verb:실현하다,구현하다,위하다,세우다,지키다 near:평화,자유,평등,공정,불의,진실
정의+를 내리다|v|define|speech|의=obj 에=obj
정책|n|policy|plan
정치|n|politics|field|mass adj=political
정치적|a|political|quality
정하다|v|decide|thought|을=on comp=to 로=as
정하다|v|set|act|로=as obj:날짜,목표,기준,규칙,가격,시간,순서,기한,방향,원칙,한도,순위
정하다|v|choose|act|로=as obj:이름,장소,주제,메뉴,@person,@place
정하다|v|prescribe|act|arg:법률,법,대통령령,조례,헌법 subj:법률,법
정확하다|a|accurate|quality
정확하다|a|exact|quality|subj:원인,위치,날짜,시간,숫자,수,이유,금액,규모,시기,경위,의미
정확히|adv|exactly|manner
젖다|v|get wet|change|vi 에=with
젖다|a|wet|state|subj:수건,옷,머리,손,천,바닥,흙,양말,도로
젖다|v|be immersed|state|에=in arg:@emotion,추억,생각,향수,감상
제공하다|v|provide|transfer
제공하다|v|offer|transfer|obj:기회,혜택,할인,서비스,전망,경험
제공하다|v|serve|transfer|obj:@food,식사,요리,조식
제기하다|v|raise|speech
제기하다|v|file|act|obj:소송,소,항소,민원,소원,공소 에=with 에게=against
제대로|adv|properly|manner
제도|n|system|plan|adj=institutional
제도|n|islands|land|pl near:섬,태평양,해역,카리브해,대서양
제목|n|title|text
제시하다|v|present|transfer|로=as
제시하다|v|offer|transfer|obj:조건,가격,금액,대안,해결책,해법
제시하다|v|show|transfer|obj:신분증,여권,표,티켓,영장
제안하다|v|propose|speech
제안하다|v|offer|speech|obj:자리,일자리,도움,금액
제외하다|v|exclude|act|에서=from
제일|adv|most|degree
제일|n|best|quality|the
제작|n|production|act|mass
제작하다|v|produce|act
제조|n|manufacturing|act|mass
제조 업체|n|manufacturer|org
제출하다|v|submit|transfer
제품|n|product|artifact
제한|n|restriction|law|의=on 에=on
제한|n|limit|law|mod:속도,시간,연령,나이,무게,높이,인원,용량
제한 속도|n|speed limit|law
조각|n|piece|artifact
조각|n|sculpture|media|near:미술,회화,예술,작품,박물관,전시,그림,건축,대리석,청동,미술관
조각|n|slice|food|mod:피자,빵,케이크,레몬
조건|n|condition|state|prep=under
조건|n|terms|law|pl mod:계약,거래,합의,협상,대출
조금|adv|a little|degree
조금|n|little|quantity
조금 전|adv|a moment ago|time
조금도|adv|at all|manner
조금씩|adv|little by little|manner
조사|n|investigation|act|의=into
조사|n|survey|act|near:응답자,응답하다,설문,여론,통계청,답하다,표본 mod:실태,인구,만족도,통계,소비자
조사|n|research|act|mass mod:시장,자료,학술,사전
조사|n|particle|language|near:명사,어미,문법,주격,목적격
조사하다|v|investigate|act
조사하다|v|survey|act|near:응답자,설문,여론,대상
조사하다|v|question|act|obj:용의자,피의자,참고인,증인
조용히|adv|quietly|manner
조용히 하다|v|be quiet|act
조절|n|control|act|mass
조정|n|adjustment|change
조정|n|mediation|act|mass mod:분쟁,갈등,노동,중재 head:신청,위원회
조정|n|royal court|org|the near:왕,신하,조선,임금,고려,대신,사신
조정|n|rowing|sport|mass head:선수,경기 near:카누
조정|n|coordination|act|mass mod:정책,업무,의견
조직|n|organization|org|adj=organizational
조직|n|tissue|body|mass near:세포,피부,근육,장기,혈관,종양,뇌,혈액 mod:지방,신경,결합,@body
조치|n|measure|plan|comp=to
조치+를 취하다|v|take action|act|에=on comp=to
조화|n|harmony|state|mass
조화|n|artificial flower|artifact|near:생화,꽃병
존재|n|existence|state|mass
존재|n|being|entity|mod:사회적,인간,신성하다,초월적,영적,초자연적,살다
존재|n|presence|entity|mod:중요하다,특별하다,소중하다,위협적,크다,같다
존재하다|v|exist|state|vi stative 로=as
좀|adv|a little|degree
좁다|a|narrow|size
좁다|a|small|size|subj:방,집,공간,세상,땅,아파트,사무실
종|n|species|group
종|n|bell|instrument|verb:울리다,치다 near:교회,소리,탑
종|n|servant|person|near:주인,하인,노비 verb:부리다
종교|n|religion|idea|adj=religious
종류|n|type|abstract
종이|n|paper|substance|mass prep=on
종종|adv|often|frequency
종합|a|comprehensive|quality
종합|a|overall|quality|head:순위,우승,성적,점수,평가
종합|n|synthesis|thought|near:분석
종합 병원|n|general hospital|building|prep=at
좋다|a|good|quality|에=for 에게=for
좋다|a|nice|quality|subj:날씨,날,냄새,분위기,경치
좋아하다|v|like|emotion|stative comp=to
죄|n|crime|crime
죄|n|sin|crime|near:하나님,하느님,신,예수,회개하다,용서,구원,성경,교회,사하다
죄+를 짓다|v|commit a crime|crime|에게=against
죄+가 없다|a|innocent|state
주|n|week|duration
주|n|state|region|head:정부,의회,법원,경찰,법,상원,방위군,당국 mod:@region near:연방,주지사,미국,주도
주|n|share|money|near:주식,주가,매입하다,배당
주|a|main|quality|head:원인,목적,무대,재료,원료,고객,수입원,성분,업무,임무
주|n|Lord|person|the near:예수,하나님,기도하다,찬양하다
주가|n|stock price|money
주다|v|give|transfer
주다|v|cause|act|obj:피해,고통,불편,혼란,손해,손상,지장
주다|v|pay|transfer|obj:월급,임금,급여,이자,수당
주다|v|put|act|에=on 에게=on obj:부담,압력,압박,무리
주다|v|deal|act|obj:타격
물+을 주다|v|water|act|에=obj
먹이+를 주다|v|feed|act|에=obj 에게=obj
상처+를 주다|v|hurt|act|에=obj 에게=obj
충격+을 주다|v|shock|act|에=obj 에게=obj
주로|adv|mainly|frequency
주목하다|v|pay attention|perception|에=to 을=to 에게=to
주목하다|v|note|perception|에=obj arg:점,사실 obj:점,사실
주민|n|residents|person|pl
주변|n|surroundings|position|pl adj=surrounding
주부|n|housewife|person|female
주식|n|stock|money
주식|n|staple food|food|near:쌀,밥,옥수수,감자,먹다,빵,밀
주어지다|v|be given|event
주요|a|major|quality
주요|a|main|quality|head:원인,내용,목적,이유,목표,특징,기능,성분,역할,임무
주위|n|surroundings|position|pl adj=surrounding
주위+를 둘러보다|v|look around|perception
주의|n|attention|thought|mass
주의|n|caution|thought|mass verb:필요하다,요하다,당부하다,요구되다,요망되다
주의|n|warning|speech|verb:주다,받다
주의+를 기울이다|v|pay attention|thought|에=to 에게=to
주의 사항|n|precautions|info|pl
주인|n|owner|person
주인|n|master|person|near:노예,하인,종,노비
주인|n|host|person|near:손님,초대하다
주인공|n|main character|person
주장|n|claim|speech
주장|n|captain|title|near:팀,대표팀,선수,감독,완장,경기 verb:맡다
주장|n|argument|speech|near:논리,설득력,논거,반론
주장하다|v|claim|speech
주장하다|v|advocate|speech|obj:개혁,폐지,독립,평등,통일,도입,철폐,자유
주장하다|v|assert|speech|obj:권리,주권,소유권
주제|n|topic|idea
주제|n|theme|idea|near:작품,소설,영화,전시,축제,행사,음악,전시회
주체|n|agent|agent
주체|n|Juche|idea|mass near:북한,김일성
주택|n|house|building|adj=housing
주택|n|housing|building|mass mod:임대,공공,서민 verb:공급하다,부족하다
죽다|v|die|event|vi 로=of 에게=by
죽다|a|dead|state|subj:세포,나무,물고기,동물,자,피부
죽음|n|death|event|bare
죽이다|v|kill|crime
죽이다|v|lower|act|obj:소리,목소리,속도
숨+을 죽이다|v|hold one's breath|act
준비|n|preparation|act|mass 의=for comp=to
준비+가 되다|a|ready|state|comp=to 에=for
준비하다|v|prepare|act|comp=to
준비하다|v|prepare|act|을=for obj:시험,미래,전쟁,경기,대회,선거,여행,면접,노후,결혼,겨울,올림픽,취업
줄|n|line|abstract
줄|n|rope|cord|verb:묶다,당기다,매다,잡다,끊어지다,매달리다,잡아당기다,풀다,감다
줄|n|string|cord|near:기타,바이올린,악기,가야금,연
줄|n|row|position|mod:앞,뒤,맨 verb:앉다 near:좌석
줄+을 서다|v|stand in line|act
줄+을 잇다|v|come one after another|event
줄어들다|v|decrease|change|vi 로=to
줄어들다|v|shrink|change|vi 로=to subj:@clothing,크기,면적,빙하,규모,시장
줄이다|v|reduce|act|로=to
줄이다|v|turn _ down|act|obj:소리,볼륨,불,음량
줄이다|v|shorten|act|로=to obj:길이,기간,이름,말,@clothing
중간|n|middle|position|the adj=intermediate
중단하다|v|stop|act|comp=ing
중단하다|v|suspend|act|obj:운항,운영,서비스,지원,협상,영업,거래,판매,운행,수입,수출
중심|n|center|position|prep=at adj=central
중심|n|balance|state|mass verb:잃다,잡다
중앙|n|center|position|the adj=central
중요하다|a|important|quality|에=for 에게=to
중학교|n|middle school|building|bare
쥐다|v|hold|act
쥐다|v|clench|act|obj:주먹
즉|adv|that is|link
즐겁다|a|enjoyable|emotion
즐겁다|a|happy|emotion|subj:@person,마음,기분,표정,추억
즐겁게|adv|happily|manner
즐기다|v|enjoy|emotion|comp=ing
증가|n|increase|change|의=in
증가하다|v|increase|change|vi 로=to
증거|n|evidence|info|mass
증인|n|witness|person
지구|n|Earth|nature|the prep=on
지구|n|district|region|mod:상업,주거,역사,개발,업무,산업,금융,관광,보호,@city verb:지정하다,지정되다
지구 온난화|n|global warming|change|mass
지금|adv|now|time
지금|n|now|time|adj=current
지금까지|adv|so far|time
지금부터|adv|from now on|time
지나가다|v|pass|motion|로=through
지나다|v|pass|motion
지나다|v|pass|motion|을=through obj:터널,숲,마을,도시,문,지역,중심
지나다|v|expire|event|vi subj:유통기한,유효기간,시효
지나치다|a|excessive|quality
지나치다|v|pass|motion|obj:* near:그냥,무심코
지나치게|adv|too|degree
지난달|n|last month|time
지난달|adv|last month|time
지난해|n|last year|time
지난해|adv|last year|time
지내다|v|live|state
지내다|v|spend|act|obj:@time,밤,하루,겨울,휴가
지내다|v|serve|act|을=as obj:@title,@person
지내다|v|hold|act|obj:제사,차례,장례,고사
지내다|v|stay|state|arg:호텔,집,숙소,방
지내다|v|get along|state|near:사이좋다,친하다,사이좋게
잘 지내다|v|do well|state
지니다|v|have|state|stative
지니다|v|carry|act|obj:@artifact,현금,여권,신분증 arg:몸
지다|v|lose|event|vi 에게=to 에=to
지다|v|set|event|vi subj:해,달,태양
지다|v|fall|event|vi subj:꽃,잎,낙엽,꽃잎,벚꽃
지다|v|bear|act|obj:부담,의무,위험,십자가
지다|v|carry|act|obj:짐,배낭,지게 arg:등,어깨
지다|v|form|event|vi subj:그늘,얼룩,주름,응어리
책임+을 지다|v|take responsibility|act|에=for 의=for
빚+을 지다|v|be in debt|state|에게=to
지대|n|zone|region
지대|n|area|region|mod:산악,사막,국경,농업,평야,공업,고산,해안
지대|n|ground|land|mass prep=on mod:높다,낮다
지도|n|map|media|prep=on
지도|n|guidance|act|mass verb:받다,맡다 mod:학생,생활,행정,진로,교사,학습,개별 head:아래,하,교사,방법
지도 교수|n|advisor|title
지도자|n|leader|title
지르다|v|let _ out|act
지르다|v|splurge|act|을=on obj:@artifact
소리+를 지르다|v|shout|speech|에게=at
비명+을 지르다|v|scream|speech
불+을 지르다|v|set fire|crime|에=to
지방|n|region|region|adj=local
지방|n|fat|substance|mass near:단백질,탄수화물,칼로리,체중,근육,콜레스테롤,섭취,섭취하다,비만,다이어트 mod:포화,불포화,트랜스,내장,복부,피하 head:함량,세포,조직 verb:태우다,연소하다
지방|n|provinces|region|pl the verb:내려가다 near:수도권
지방 법원|n|district court|org
지배|n|rule|act|mass prep=under
지배|n|control|act|mass near:기업,시장,회사,지분
지배 구조|n|governance structure|plan
지배하다|v|dominate|act
지배하다|v|rule|act|obj:@region,백성,민족,영토,식민지,세계 subj:왕,제국,왕조
지상|n|ground|position|the prep=on
지속적|a|continuous|quality
지식|n|knowledge|info|mass
지역|n|area|region|adj=local
지역|n|region|region|adj=regional mod:@country,아시아,중동,태평양,북부,남부,동부,서부 head:안보,협력,통합,갈등,분쟁,격차
지역 사회|n|community|group
지원|n|support|act|mass 의=for 에=for
지원|n|aid|act|mass mod:식량,인도적,군사
지원|n|application|act|head:자격,서류,마감,동기 mod:입사,입학,대학
지원하다|v|support|act
지원하다|v|apply|act|에=to arg:대학,학교,회사,대학원,학과,자리,직책,군대 obj:-
지원하다|v|provide|transfer|obj:@money,식량,물자,무기,장비,비용
지위|n|status|state|mass
지위|n|position|state|mod:높다,우월적,지배적 verb:이용하다,오르다,차지하다,남용하다
지적|n|criticism|speech|mass
지적|a|intellectual|quality|head:능력,호기심,재산,재산권,장애,수준,활동,자극,전통,탐구,발달
지적|a|intelligent|quality|head:생명체,설계,존재,@person
