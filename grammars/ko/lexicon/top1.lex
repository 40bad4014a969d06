가게|n|store|building|prep=at
가격|n|price|quantity
가구|n|household|group
가구|n|furniture|artifact|mass verb:사다,만들다,옮기다,배치하다,들여놓다,팔다 mod:원목,중고,고급,사무용 head:디자인,디자이너,공장,매장,배치 near:침대,소파,의자,책상,인테리어,가전,장식,목재,방
가까이|adv|close|manner
가까이|adv|nearly|degree|near:@unit,년,시간,명,배,퍼센트,절반
가까이|n|vicinity|position|the
가깝다|a|close|quality|에=to 와=to 에서=to 에게=to
가깝다|a|near|quality|에=to head:미래,장래
가깝다|a|nearby|quality|에=to 와=to 에서=to head:병원,약국,마을,식당,은행
가끔|adv|sometimes|frequency
가난하다|a|poor|quality
가능성|n|possibility|abstract
가능성|n|chance|abstract|verb:높다,낮다,크다,적다,희박하다,높이다,낮추다,줄이다
가능성|n|potential|abstract|mass 의=for mod:성장,발전,잠재,무한하다,잠재적
가능하다|a|possible|quality|comp=to
가능하다|a|available|quality|subj:방,객실,좌석,서비스,옵션 near:이용,예약
가다|v|go|motion|vi 을=to 에=to 로=to 에게=to
가다|v|go|motion|을=on obj:여행,휴가,출장,소풍,신혼여행,캠핑,수학여행
가다|v|go|motion|을=along obj:길
가다|v|last|state|vi subj:효과,배터리,관계,인기,우정 near:오래,얼마
가다|v|pass|event|vi subj:시간,세월,날,여름,겨울
가득|adv|fully|manner
가르치다|v|teach|act|에게=to
가리다|v|cover|act|로=with
가리다|v|block|act|obj:시야,햇빛,햇볕,빛,앞,해,태양,전망
가리다|v|determine|act|obj:시비,진위,승부,우열,승자,여부,진실,순위,우승자,책임,잘잘못
가리다|v|distinguish|act|obj:남녀,노소,밤낮,장소,때,수단,방법,선악,옥석
가리다|v|be picky|state|을=about obj:음식
가리다|v|be hidden|state|에=by arg:구름,그늘,안개,건물,그림자,나무
가리키다|v|point|act|을=to
가리키다|v|refer|state|을=to stative subj:말,용어,단어,이름,표현,명칭,개념 near:용어,단어,명칭,말
가만히|adv|still|manner
가만히|adv|quietly|manner|verb:@perception,@speech,@thought,바라보다,듣다,지켜보다
가방|n|bag|artifact
가볍다|a|light|quality
가볍다|a|minor|quality|subj:부상,상처,사고,문제,범죄,죄
가볍다|a|mild|quality|subj:증상,증세,@disease
가수|n|singer|title
가슴|n|chest|body
가슴|n|heart|body|verb:뛰다,두근거리다,설레다,아프다,벅차다,새기다,간직하다,뭉클하다,찢어지다,울리다,와닿다,남다,품다,떨리다
가슴|n|breast|body|near:수술,성형,유방,브래지어,모유,닭
가운데|n|middle|position|the
가을|n|fall|time|the
가장|adv|most|degree
가장|n|head of the household|person
가정|n|family|group
가정|n|home|place|head:폭력,방문,요리,용품 mod:각,일반 verb:사용하다,쓰다
가정|n|assumption|idea|verb:세우다,기초하다,근거하다,바탕,전제하다,틀리다 mod:기본,잘못되다 head:하,아래 near:이론,가설,모형
가져오다|v|bring|transfer|에서=from
가져오다|v|bring about|act|obj:변화,결과,효과,혁명,발전,혼란,위기,손실,@change
가족|n|family|group
가지다|v|have|state|stative 에=in
가지다|v|hold|act|obj:@meeting,회담,회견,기자회견,행사,모임,간담회,공연
가치|n|value|abstract|mass
가치|n|values|abstract|pl mod:전통적,민주적,보편적,도덕적,민주주의 verb:공유하다
가하다|v|apply|act|에=to 에게=to
가하다|v|inflict|act|에=on 에게=on obj:피해,고통,손상,상해,손해,위해,폭행,폭력,고문
가하다|v|put|act|에=on 에게=on obj:압력,압박,부담
가하다|v|impose|act|에=on 에게=on obj:제재,제한,규제,제약,처벌
가하다|v|launch|act|에=on 에게=on obj:공격,공습,폭격,반격
가하다|v|deal|act|에=to 에게=to obj:타격,일격
각|det|each|abstract
각|n|angle|quantity|verb:이루다,재다 near:삼각형,변,각도
각각|adv|respectively|manner
각각|pron|each|entity
각자|adv|each|frequency
각자|pron|each person|person
각종|a|various|quality
간|n|liver|body
간|n|seasoning|food|mass verb:맞추다,맞다,보다,배다,세다 near:소금,간장,국물
간단하다|a|simple|quality
간단하다|a|brief|quality|subj:설명,소개,인사,요약,메모
간단하다|a|light|quality|subj:식사,간식,음식,점심,아침
갈등|n|conflict|problem|mass 와=with
감각|n|sense|abstract
감각|n|sensation|state|mass verb:없다,잃다,마비되다,느끼다,돌아오다
감각|a|sensory|quality|head:기관,신경,세포,정보
감다|v|close|act
감다|v|wrap|act|에=around obj:@cord,붕대,목도리,테이프,천,팔,수건
감다|v|wind|act|obj:태엽,시계,필름
감다|v|wash|act|obj:머리,머리카락
감독|n|director|title
감독|n|coach|title|near:@sport,팀,선수,대표팀,시즌,구단,리그,우승,코치
감독|n|supervision|act|mass mod:관리,금융,엄격하다,철저하다,지도 verb:강화하다,받다,소홀하다 head:기관,당국,하,아래,권한
감동|n|emotion|emotion|mass
감동+을 받다|v|be moved|emotion|에=by 에서=by 에게=by
감동+을 주다|v|move|emotion|에게=obj
감사하다|v|thank|speech|에게=obj 에=for 을=for
감사하다|a|grateful|emotion|에게=to 에=for head:마음,일
감사하다|v|audit|act|obj:회계,장부,기관,재무제표 subj:감사원
감정|n|emotion|emotion|adj=emotional
감정|n|feelings|emotion|pl verb:상하다,숨기다,표현하다,느끼다,가지다,품다,드러내다 mod:좋다,나쁘다,개인적,솔직하다
감정|n|sentiment|emotion|mass mod:반일,반미,국민,반한,지역
감정|n|appraisal|act|verb:의뢰하다,받다 head:평가,결과 mod:필적,정신,보석
감추다|v|hide|act|에게=from
갑자기|adv|suddenly|frequency
값|n|price|quantity
값|n|value|quantity|verb:구하다,입력하다,대입하다,반환하다,측정하다,가지다,갖다,저장하다 near:함수,변수,상수,평균,측정,데이터,방정식
강|n|river|water
강력하다|a|powerful|quality
강력하다|a|strong|quality|subj:@speech,@act,조치,의지,지지,증거,후보,반대,메시지,대응,규제,제재,경고
강제|a|forced|quality
강제|n|coercion|act|mass adj=forced
강제로|adv|forcibly|manner
강조하다|v|emphasize|speech
강하다|a|strong|quality
강하다|a|resistant|quality|에=to arg:추위,열,충격,병충해,가뭄,습기,부식
강화|n|strengthening|change|mass
강화|n|peace|state|mass head:조약,회의,협상
강화하다|v|strengthen|act
강화하다|v|tighten|act|obj:규제,보안,단속,통제,기준,제재,검색,경계,규정
갖다|v|have|state|stative 에=in
갖다|v|hold|act|obj:@meeting,회담,회견,기자회견,행사,모임,간담회,공연
갖추다|v|have|state|stative
갖추다|v|meet|act|obj:요건,조건,기준
갖추다|v|be equipped|state|을=with obj:장비,설비,시설,@device,@weapon
갖추다|v|show|act|obj:예의,예
같다|a|same|quality|와=as
같다|a|equal|quality|와=to subj:합,값,길이,넓이,질량
같이|adv|together|manner
개|n|dog|animal
개념|n|concept|idea|adj=conceptual
개발|n|development|act|mass
개발하다|v|develop|act
개방|n|opening|act|mass adj=open
개선|n|improvement|change|mass 의=in
개인|n|individual|person|adj=personal
개인|a|private|quality|head:소유,재산,교습,병원,주택,비행기,회사,기업,소장
개인적|a|personal|quality
개정|n|revision|act
개정|n|amendment|act|mod:헌법,법,법률
개최하다|v|hold|act
개최하다|v|host|act|obj:올림픽,월드컵,엑스포,박람회 subj:@country,@city
개혁|n|reform|act|mass
객관적|a|objective|quality
거대하다|a|huge|size
거두다|v|achieve|act
거두다|v|win|act|obj:승리,승,우승,연승,압승
거두다|v|collect|act|obj:세금,돈,회비,시신,기부금
거두다|v|harvest|act|obj:곡식,벼,농작물,열매,작물,@plant
거두다|v|earn|act|obj:수익,이익,수입,매출
거두다|v|withdraw|act|obj:말,시선,의심,명령,손,군대
숨+을 거두다|v|pass away|event|vi
거래|n|transaction|act
거래|n|trading|act|mass mod:주식,내부자,외환,선물,증권 verb:중단되다,정지되다,마치다
거래|n|deal|act|verb:성사되다,맺다,제안하다,하다,성사시키다
거래|n|trade|act|mass mod:불법,무기,마약,국제,공정,노예
거리|n|street|way|prep=on
거리|n|distance|quantity|verb:멀다,가깝다,두다,재다,측정하다,유지하다,좁히다,떨어지다,짧다,길다,계산하다,이동하다,되다 mod:멀다,가깝다,짧다,길다,일정,이동,비행,주행,사이,간,평균,안전,@unit,분,시간 near:킬로미터,미터,마일,광년
거부하다|v|refuse|speech|comp=to
거부하다|v|reject|speech|obj:제안,요구,요청,법안,주장,제의,@idea
거의|adv|almost|degree
거짓말|n|lie|speech
거치다|v|go|act|을=through
거치다|v|pass|motion|을=through obj:@place
걱정|n|worry|emotion|의=about
걱정+이 되다|a|worried|emotion|이=about
건강|n|health|state|mass
건너다|v|cross|motion
건물|n|building|building
건설|n|construction|act|mass
건축|n|architecture|field|mass adj=architectural
건축|n|construction|act|mass head:자재,비용,공사,허가,현장,기간 verb:시작되다,시작하다,허가하다,완료되다
걷다|v|walk|motion|을=along
걷다|v|collect|act|obj:세금,돈,회비,성금,@money
걷다|v|roll _ up|act|obj:소매,바지,팔
걷다|v|take _ down|act|obj:빨래,천막,텐트,그물
걷다|v|open|act|obj:커튼
걷다|v|follow|act|obj:노선,행보,전철
걸다|v|hang|act|에=on
걸다|v|bet|act|에=on 에게=on obj:돈,@money,내기,판돈,전부
걸다|v|risk|act|에=for obj:목숨,생명
걸다|v|stake|act|에=on obj:명예,운명,사활,인생,승부,미래
걸다|v|pin|act|에=on 에게=on obj:기대,희망
걸다|v|file|act|에=against 에게=against obj:소송,재판
걸다|v|cast|act|에=on 에게=on obj:마법,주문,저주
걸다|v|pick|act|에게=with obj:싸움,시비
걸다|v|offer|act|에=for obj:현상금,상금
걸다|v|set|act|obj:조건,제한,암호,알람
걸다|v|put|act|에=on obj:제동,브레이크,자물쇠
전화+를 걸다|v|call|speech|에게=obj 에=obj 로=obj
말+을 걸다|v|talk|speech|에게=to
시동+을 걸다|v|start the engine|act|vi
걸리다|v|take|state|이=obj stative
걸리다|v|take|state|이=obj stative subj:시간,@duration,분,년,일,개월,달,주
걸리다|v|get|event|에=obj arg:@disease,병,암,바이러스,코로나
걸리다|v|catch|event|에=obj arg:감기,독감
걸리다|v|hang|state|vi 에=on subj:그림,사진,액자,간판,현수막,시계,깃발,초상화,거울,@clothing arg:벽,천장,옷걸이
걸리다|v|get caught|event|에=in 에게=by arg:그물,덫,함정,단속,경찰,선생님,검문,낚시,나뭇가지
걸리다|v|get stuck|event|에=in arg:목,목구멍,프린터
걸리다|v|trip|event|에=over arg:돌,돌부리,문턱 near:넘어지다
걸리다|v|be at stake|state|subj:목숨,운명,생사,미래,생존,명예,상금,자존심,이익
걸리다|v|start|event|vi subj:시동
마음+에 걸리다|v|weigh on one's mind|emotion|vi
걸어가다|v|walk|motion|을=along
걸음|n|step|motion
걸음|n|pace|motion|verb:빠르다,느리다,재촉하다,늦추다
걸치다|v|span|state|에=obj stative
걸치다|v|put _ on|act|obj:@clothing
걸치다|v|drape|act|에=over arg:어깨,의자,팔
걸치다|v|have|act|obj:술,잔,한잔
검다|a|black|color
검사|n|test|act
검사|n|prosecutor|title|verb:기소하다,구형하다,주장하다,수사하다,말하다,임명되다,임명하다,항소하다 mod:특별,담당,부장,지방,연방,수사 near:검찰,판사,변호사,재판,법원,혐의,피고인,피고,수사,기소
검사|n|inspection|act|mod:안전,품질,위생,세관,차량,정기,수하물,보안,현장
검찰|n|prosecutors|org|pl
검토하다|v|review|thought
검토하다|v|consider|thought|comp=ing obj:방안,가능성,도입,여부,조치,대책,계획
게다가|adv|moreover|link
게임|n|game|sport
겨우|adv|barely|frequency
겨우|adv|only|degree|near:@unit,살,명,개,년,퍼센트
겨울|n|winter|time|bare
겪다|v|experience|event
겪다|v|suffer|event|obj:고통,피해,손실,패배,수모,부상,@disease
겪다|v|undergo|event|obj:변화,과정,변천
견디다|v|endure|act
견디다|v|withstand|act|에=obj obj:열,압력,충격,하중,무게,지진,온도,고온 arg:열,압력,충격,지진,고온
견해|n|view|idea|의=of
결과|n|result|abstract
결국|adv|eventually|link
결론|n|conclusion|idea
결론+을 내리다|v|conclude|thought
결정|n|decision|idea|comp=to
결정|n|crystal|substance|head:구조,격자,성장 mod:얼음,소금,눈,단일 near:광물,원자,분자,용액
결정하다|v|decide|thought|comp=to 로=on
결정하다|v|determine|act|subj:요인,요소,유전자,환경,@abstract obj:가격,운명,성별,크기,구조,승패,성패,값,순위
결코|adv|never|frequency
결혼|n|marriage|event|mass 와=to
결혼|n|wedding|event|head:반지,선물,사진,날짜,비용,준비,피로연
결혼하다|v|marry|act|와=obj
경계|n|boundary|place
경계|n|border|place|verb:접하다,맞대다,넘다 head:지역,지대
경계|n|alert|state|mass head:태세,경보,수준,단계
경계|n|vigilance|state|mass verb:강화하다,늦추다,풀다,삼엄하다
경기|n|game|sport
경기|n|match|sport|mod:축구,테니스,권투,복싱,친선,레슬링,크리켓
경기|n|economy|field|the adj=economic head:침체,회복,부양,부양책,둔화,불황,전망,후퇴,순환,변동,호황,지표,과열 verb:회복되다,침체되다,살아나다,나쁘다,부양하다,둔화되다,살리다,나빠지다 mod:부동산,건설,내수
경기|name|Gyeonggi|region|head:지역,북부,남부,지사,@city near:인천,수도권
경영|n|management|act|mass
경우|n|case|abstract
경쟁|n|competition|act|mass 와=with adj=competitive
경쟁|n|race|act|mod:군비,우주,선두
경쟁력|n|competitiveness|quality|mass
경제|n|economy|field|the adj=economic
경제적|a|economic|quality
경제적|a|financial|quality|head:어려움,부담,지원,여유,도움,사정,독립,보상
경제적|a|economical|quality|head:방법,선택,차
경찰|n|police|org|pl the
경찰서|n|police station|building|prep=at
경향|n|tendency|abstract|comp=to
경향|n|trend|abstract|mod:최근,새롭다,최신,세계적,일반적
경험|n|experience|event
경험|n|experience|event|mass verb:쌓다,많다,풍부하다,부족하다,없다,얻다,필요하다
경험하다|v|experience|event
곁|n|side|position|prep=by
계급|n|class|group
계급|n|rank|abstract|near:군,군대,장교,진급,대령,병사,육군,경찰,소령,대위
계기|n|opportunity|abstract
계기|n|turning point|abstract|mod:결정적,중요하다
계기|n|instrument|device|head:비행,착륙 near:조종사,조종석
계산|n|calculation|thought
계산|n|payment|act|mass near:카드,현금,식당,손님,카운터
계속|adv|continuously|manner
계속되다|v|continue|event|vi
계속하다|v|continue|act|comp=to
계시다|v|be|state|stative vi
계약|n|contract|law|와=with
계획|n|plan|plan|comp=to
고개|n|head|body
고개|n|pass|land|verb:넘다,넘어가다,오르다,올라가다,넘어오다 near:산,마루,언덕
고객|n|customer|person
고급|a|luxury|quality
고급|a|advanced|quality|head:기술,과정,기능,수준,교육,반,단계,수학,@language,설정
고급|a|upscale|quality|head:식당,레스토랑,주택가,백화점,상점
고급|a|high-quality|quality|head:인력,정보,재료,@food
고기|n|meat|food|mass
고기|n|fish|animal|verb:잡다,낚다,잡히다,헤엄치다 near:낚시,그물,바다,어부
고대|a|ancient|quality
고대|n|ancient times|time|pl adj=ancient
고등학교|n|high school|building|bare
고려하다|v|consider|thought|comp=ing
고르다|v|choose|act|에서=from
고르다|a|even|quality|subj:분포,치아,표면,발전,기량,성적,호흡,이,날씨
고르다|v|level|act|obj:땅,바닥,흙
고르다|v|catch|act|obj:숨
고맙다|a|grateful|emotion|에게=to 이=for
고민|n|worry|emotion
고민|n|thought|thought|mass head:끝 mod:깊다,오래다,진지하다,오랜
고양이|n|cat|animal
고치다|v|fix|act
고치다|v|cure|act|obj:@disease,병,환자
고치다|v|correct|act|obj:잘못,오류,실수,자세,문장,발음,오타
고치다|v|change|act|로=to obj:이름,생각,마음,태도,버릇,습관,성격
고치다|v|revise|act|obj:@law,@text,제도
고통|n|pain|state|mass
고통|n|suffering|state|mass mod:국민,인간,주민,민중,피해자
고향|n|hometown|city
곡|n|song|media
곡|n|piece|media|near:피아노,바이올린,연주하다,교향곡,협주곡,오케스트라
곧|adv|soon|frequency
골|n|goal|sport
골|n|valley|land|near:산,계곡
골|n|rift|state|mod:감정,갈등,불신 verb:깊다,깊어지다
곱다|a|beautiful|quality
곱다|a|fine|quality|subj:모래,가루,입자,소금,흙,체
곱다|a|kind|quality|subj:마음,마음씨,말,시선
곳|n|place|place
공|n|ball|artifact
공|n|credit|abstract|mass verb:돌리다,인정받다,인정하다,크다,세우다,가로채다
공+을 들이다|v|put effort|act|에=into vi
공간|n|space|place|adj=spatial
공개|n|release|act|adj=public
공개|n|disclosure|act|mass mod:정보,재산,신상,명단
공개하다|v|release|act|에게=to
공개하다|v|disclose|speech|obj:정보,내용,이름,신원,명단,재산,사실,내역,비밀,이유,금액
공개하다|v|unveil|act|obj:제품,신제품,모델,계획,@device,@vehicle,디자인
공격|n|attack|act|에=on
공격하다|v|attack|act
공공|a|public|quality
공급|n|supply|act
공기|n|air|substance|mass the
공기|n|bowl|artifact|near:밥
공동|a|joint|quality
공동|a|common|quality|head:목표,이익,관심사,시장,가치,운명,번영,조상
공동|a|shared|quality|head:욕실,화장실,주방,공간,책임
공동으로|adv|jointly|manner
공동체|n|community|group
공부|n|study|act|mass
공부하다|v|study|act
공사|n|construction|act|mass
공사|n|corporation|org|mod:관광,철도,전력,도로,주택,토지,가스,공항,방송,수자원,투자,석유
공사|n|minister|title|mod:주한,주미,주일 near:대사관,공사관
공식|a|official|quality
공식|n|formula|idea|adj=official
공식|adv|officially|manner
공연|n|performance|meeting
공원|n|park|place
공장|n|factory|building
공장|n|plant|building|mod:반도체,화학,자동차,조립,처리,배터리,제조
공포|n|fear|emotion|mass
공포|n|horror|emotion|mass head:영화,소설,게임,이야기,장르
공포|n|promulgation|act|mass mod:헌법,법률,법
과|n|department|org
과|n|family|group|verb:속하다 near:식물,동물,속,목,종
과|n|lesson|text|verb:배우다,복습하다 near:교과서
과거|n|past|time|the adj=past
과거|adv|in the past|link
과거|n|civil service examination|event|verb:급제하다,합격하다,응시하다 head:시험,급제,제도
과연|adv|really|frequency
과장|n|manager|title
과장|n|exaggeration|speech|verb:심하다,아니다,섞이다,없다 mod:지나치다,약간 head:광고,표현
과정|n|process|event
과정|n|course|field|mod:교육,석사,박사,정규,학위,연수,훈련,학사,고급,초급 verb:이수하다,수료하다,개설하다
과제|n|task|problem
과제|n|assignment|text|verb:제출하다,내다,내주다 near:학생,수업,학교,교수,선생님
과제|n|challenge|problem|mod:어렵다,크다,시급하다,도전
과학|n|science|field|mass adj=scientific
과학자|n|scientist|person
과학적|a|scientific|quality
관|n|tube|artifact
관|n|coffin|artifact|near:시신,장례,장례식,무덤,묻다,시체,매장,유해
관|n|pipe|artifact|near:가스,수도,물,배관,하수
관|n|crown|clothing|verb:쓰다,씌우다
관|n|government|org|the near:민,민간
관객|n|audience|group
관계|n|relationship|state|와=with
관계|n|relations|state|pl 와=with mod:외교,국제,양국,남북,한미,한일,노사,우호,@country,대외,협력
관계|n|connection|state|와=with verb:있다,없다
관계자|n|official|person
관광|n|tourism|field|mass adj=tourist
관련|n|connection|state|adj=related 와=with
관련+이 있다|a|related|state|와=to
관련+이 없다|a|unrelated|state|와=to
관련되다|a|related|state|와=to 에=to
관련되다|a|involved|state|와=in 에=in arg:사건,범죄,비리,음모,스캔들
관련하다|v|relate|state|와=to 에=to stative vi
관리|n|management|act|mass
관리|n|official|person|verb:말하다,밝히다,전하다,임명하다,파견하다,등용하다 mod:고위,정부,@country,국무부,백악관,지방,부패하다,익명,국방부
관리|n|care|act|mass mod:피부,건강,모발,치아,환자
관리|n|control|act|mass mod:품질,체중,출입,혈당
관리|n|maintenance|act|mass mod:시설,유지,건물,차량,도로
관리하다|v|manage|act
관심|n|interest|emotion|mass 에=in 에게=in
관심|n|attention|emotion|mass verb:끌다,받다,모으다,기울이다,집중되다,쏠리다,돌리다,쏟다
관심+이 있다|a|interested|emotion|에=in 에게=in
관심+이 많다|a|very interested|emotion|에=in 에게=in
관점|n|perspective|idea|prep=from
관하다|v|concern|state|에=obj stative
광고|n|advertisement|media|adj=advertising
괜찮다|a|okay|quality
괜찮다|a|decent|quality|head:@person,@building,식당,호텔,직장,영화,가격,성적
굉장히|adv|very|degree
교도소|n|prison|building|bare
교류|n|exchange|act|와=with
교류|n|alternating current|nature|mass near:직류,전압,전류,전기
교사|n|teacher|title
교수|n|professor|title
교실|n|classroom|building
교육|n|education|field|mass adj=educational
교육|n|training|act|mass mod:직업,안전,직원,군사,직무,실무
교통|n|transportation|field|mass
교통|n|traffic|state|mass head:체증,혼잡,사고,신호,법규,정체,위반,통제,흐름,상황,표지판,안전,규칙,경찰 verb:막히다,혼잡하다,마비되다,통제되다,통제하다,복잡하다
교회|n|church|building
구|n|district|region
구|n|sphere|artifact|near:반지름,부피,표면,지름,원기둥
구|n|phrase|text|near:문장,단어,절,명사
구|a|former|quality|head:소련,유고슬라비아,동독,공산권
구두|n|shoes|clothing|pl
구두|a|verbal|quality|head:계약,약속,합의,경고,보고,설명,지시
구분하다|v|distinguish|thought|와=from
구분하다|v|divide|act|로=into arg:가지,종류,유형,단계,부분,범주,개
구성|n|composition|abstract|mass
구성|n|formation|act|mass mod:정부,위원회,내각,팀,연정
구성|n|structure|abstract|mod:이야기,소설,작품,영화,글,문장
구성되다|v|consist|state|로=of stative vi
구성되다|v|be formed|event|near:새로,처음,곧
구성하다|v|form|act|로=from
구성하다|v|make up|state|stative subj:요소,원자,세포,물질,성분,입자,부분,분자
구속|n|arrest|act|mass
구속|n|restraint|state|mass verb:벗어나다,싫어하다 near:자유
구속|n|pitch speed|quantity|mass near:투수,직구
구역|n|area|region
구역|n|zone|region|mod:금지,보호,안전,제한,경제,비행,금연
구역|n|district|region|mod:행정,상업
구월|name|September|time
구조|n|structure|abstract|adj=structural
구조|n|rescue|act|head:작업,대원,요청,활동,헬기,작전,신호,팀,당국,인력 mod:인명,긴급,수색 verb:요청하다,기다리다,나서다
구체적|a|specific|quality
구하다|v|get|act|에서=from
구하다|v|save|act|에서=from obj:@person,생명,목숨,나라,세상,지구,인류,세계,@animal
구하다|v|find|act|obj:일자리,직장,집,방,일,직업,답,값,넓이,아파트,해,직원
구하다|v|seek|act|에게=from obj:조언,도움,용서,동의,양해,자문,허락,의견,협조,이해
국가|n|country|country|adj=national
국가|n|state|country|mod:민족,복지,도시,독립,주권,이슬람 head:권력,원수,기관,소유,기밀
국가|n|national anthem|media|verb:부르다,연주하다,제창하다,연주되다
국내|a|domestic|quality
국내|n|country|country|the adj=domestic
국민|n|people|group|pl the adj=national
국민|n|citizen|person|mod:명,모든,@country
국제|a|international|quality
국회|name|National Assembly|org|the adj=parliamentary
군|n|military|org|the adj=military
군|n|forces|org|pl mod:@country,연합,정부
군|n|county|region|near:읍,면,시,군수,도
군대|n|army|org
군대|n|troops|org|pl verb:파견하다,보내다,철수하다,배치하다,투입하다,철수시키다,주둔하다
군대|n|military|org|the verb:가다,입대하다,복무하다,제대하다,다녀오다
군사|a|military|quality
군사|n|soldiers|person|pl adj=military
굳다|v|harden|change|vi
굳다|a|firm|quality|subj:의지,결심,신념,믿음,약속,각오,결의,악수
굳다|v|stiffen|change|vi subj:표정,얼굴,몸,근육,어깨,혀
권력|n|power|abstract|mass
권리|n|right|law|comp=to
귀|n|ear|body
귀+를 기울이다|v|listen|perception|에=to 에게=to
규모|n|scale|quantity
규모|n|size|quantity|mod:시장,경제,기업,회사,인구,예산,조직 verb:크다,작다
규모|n|magnitude|quantity|near:지진,강진,여진
규정|n|regulation|law
규정하다|v|define|speech|로=as
규정하다|v|stipulate|speech|subj:@law,헌법,조약,계약,조항 arg:@law,헌법,조항
규제|n|regulation|law|에=on
균형|n|balance|state|mass
그|det|that|abstract
그|pron|he|person|male
그날|adv|that day|manner
그날|n|that day|day|bare mass prep=on
그냥|adv|just|frequency
그다음|adv|next|link
그다음|a|next|quality
그대로|adv|as it is|manner
그대로|adv|exactly|manner|verb:따르다,따라하다,반영하다,재현하다,옮기다,베끼다,전하다
그대로|adv|intact|manner|verb:남다,보존되다,보존하다,유지하다,유지되다,간직하다
그동안|adv|so far|link
그때|adv|then|link
그때|n|that time|time|mass prep=at
그래|intj|yes|speech
그래서|adv|so|link
그러나|adv|however|link
그러다|v|do that|act|vi
그러하다|a|so|quality
그러한|det|such|abstract
그런|det|such|abstract
그런데|adv|but|link
그렇다|a|so|quality
그룹|n|group|group
그리|adv|so|degree
그리|adv|there|manner|verb:@motion
그리고|adv|and|link
그리다|v|draw|act
그리다|v|paint|act|obj:초상화,벽화,풍경화,유화,수채화,작품,풍경 subj:화가 arg:물감,캔버스,붓
그리다|v|depict|act|로=as subj:영화,소설,드라마,작품,이야기 obj:삶,사랑,과정,이야기,갈등,인생,일상
그리다|v|miss|emotion|obj:고향,임
그리다|v|envision|thought|obj:미래 arg:머릿속,마음속
그림|n|picture|media
그림|n|painting|media|near:화가,미술관,전시,유화,박물관,경매,작품,갤러리
그림자|n|shadow|nature
그만|adv|no more|manner
그만|adv|accidentally|frequency|verb:놓치다,떨어뜨리다,잊다,잃어버리다,깨다,넘어지다,잠들다
그만두다|v|quit|act|comp=ing
그만큼|adv|that much|degree
그저|adv|just|frequency
그중|adv|among them|link
그치다|v|stop|event|comp=ing
그치다|v|be limited|state|에=to 로=to arg:@quantity,퍼센트,명,수준,데,것,개,건,원,위
극복하다|v|overcome|act
근거|n|basis|abstract|의=for
근거|n|evidence|info|mass 의=for mod:과학적,객관적,구체적,충분하다 verb:제시하다,없다,부족하다,대다
근로자|n|worker|person
근무하다|v|work|act|vi 로=as 에서=at 에=at
근본적|a|fundamental|quality
근육|n|muscle|body
근처|n|vicinity|position|the adj=nearby
글|n|writing|text|mass
글|n|post|text|verb:올리다,게시하다,올라오다,삭제하다,남기다 near:페이스북,트위터,블로그,게시판,인터넷
글|n|article|text|mod:이,그,짧다,길다 verb:기고하다,싣다,실리다,발표하다,읽다
금|n|gold|substance|mass
금|n|line|abstract|verb:긋다,넘다,밟다
금|n|crack|state|verb:나다,생기다
금+이 가다|v|crack|change|vi
금리|n|interest rate|quantity
금액|n|amount|money
금융|n|finance|field|mass adj=financial
급|n|class|abstract
급|n|level|abstract|mod:같다,장관,차관,최고
기|n|energy|abstract|mass
기|n|flag|artifact|verb:들다,흔들다,올리다,꽂다,달다,내리다
기|n|spirit|state|verb:꺾다,죽다,살리다,꺾이다,세다
기간|n|period|duration|prep=during
기계|n|machine|device
기관|n|institution|org
기관|n|agency|org|mod:정부,정보,수사,국가,행정,규제,평가,집행,보안,감독,산하
기관|n|organ|body|mod:감각,소화,호흡,생식,신체,내장,발성 near:세포,인체,몸,조직,혈액
기관|n|engine|device|mod:증기,내연,디젤
기구|n|organization|org
기구|n|equipment|tool|mass mod:운동,주방,실험,의료,조리,난방,전기,조명,수술,측정
기구|n|ride|device|mod:놀이
기구|n|balloon|vehicle|verb:띄우다,타다 near:하늘,헬륨
기능|n|function|abstract|adj=functional
기능|n|feature|abstract|mod:새롭다,새,편의 verb:추가하다,탑재하다,추가되다,지원하다 near:앱,스마트폰,소프트웨어,사용자
기다리다|v|wait|act|을=for comp=to
기대|n|expectation|emotion|에=for
기대하다|v|expect|thought|에게=from 에서=from comp=to
기대하다|v|look forward|emotion|을=to obj:여행,만남,공연,방문,주말,파티,휴가,답장
기도|n|prayer|speech
기도|n|airway|body|verb:막히다,막다,확보하다 near:호흡,폐,식도
기도|n|attempt|act|mod:암살,자살,쿠데타,탈출
기록|n|record|info
기록하다|v|record|act
기르다|v|raise|act
기르다|v|grow|act|obj:@plant,머리,수염,채소,작물,손톱,콧수염
기르다|v|develop|act|obj:능력,힘,습관,체력,실력,인내심,창의력,@abstract
기반|n|foundation|abstract|의=for
기반|n|base|abstract|mod:지지,고객,산업,권력,세력
기본|a|basic|quality
기본|n|basics|abstract|pl the adj=basic
기본|a|default|quality|head:설정,값,브라우저
기본적|a|basic|quality
기분|n|mood|emotion
기분|n|feeling|emotion|mod:이상하다,묘하다,이런,그런,같다 verb:들다,느끼다
기분+이 좋다|v|feel good|emotion|vi stative
기분+이 나쁘다|v|feel bad|emotion|vi stative
기사|n|article|text
기사|n|driver|person|mod:택시,버스,운전,트럭,배달,택배,대리 near:택시,버스,승객
기사|n|knight|person|head:작위,서임 mod:중세,원탁 near:갑옷,왕,작위,영주,십자군,검
기사|n|technician|person|mod:수리,설치,전기,촬영,조명
기소하다|v|indict|act|로=on
기술|n|technology|field|mass adj=technical
기술|n|skill|abstract|verb:배우다,익히다,가르치다,연마하다 mod:의사소통,대화,운전,생존,사회적
기술|n|technique|abstract|near:선수,유도,레슬링,태권도
기술|n|description|speech|mod:역사,자세하다,상세하다
기억|n|memory|thought
기억+이 나다|v|remember|thought|이=obj stative
기억하다|v|remember|thought|stative 로=as
기업|n|company|org|adj=corporate
기울이다|v|tilt|act
기울이다|v|make|act|에=for obj:노력
기울이다|v|pay|act|에=to 에게=to obj:주의,관심
기울이다|v|devote|act|에=to obj:힘,정성,심혈,총력,전력
기원전|adv|BC|manner
기자|n|reporter|title
기존|a|existing|quality
기준|n|standard|idea
기준|n|criterion|idea|mod:선정,평가,판단,선발,심사,분류,진단,선택
기초|n|foundation|abstract|adj=basic
기초|n|basics|abstract|pl the verb:배우다,가르치다,익히다
기타|a|other|quality
기타|n|guitar|instrument|verb:치다,연주하다,배우다,메다,사다 mod:전기,어쿠스틱,베이스,클래식,일렉 head:연주,연주자,줄,소리,솔로 near:밴드,드럼,피아노,보컬,노래
기회|n|opportunity|abstract|comp=to 의=for
기획|n|planning|act|mass
길|n|road|way|prep=on
길|n|way|way|prep=on verb:찾다,잃다,묻다,알다,열다,비키다,막다,모르다,가르치다,없다,모색하다,열리다,알리다,안내하다,헤매다 mod:가다,오다,돌아오다,돌아가다,유일하다,최선,살다
길|n|path|way|prep=on verb:걷다,선택하다,택하다,걸어오다 mod:좁다,인생,새롭다,평화
길|n|street|way|prep=on verb:건너다,만나다,마주치다
길+을 잃다|v|get lost|event|vi
길다|a|long|size
길이|n|length|quantity
깊다|a|deep|size
깊다|a|long|size|subj:역사,전통
깊다|a|close|quality|subj:관계,관련,인연,연관
깊이|adv|deeply|manner
깊이|n|depth|quantity|prep=at
까닭|n|reason|abstract|의=for
깔끔하다|a|neat|quality
깔끔하다|a|clean|quality|subj:맛,디자인,@building,국물,호텔
깨끗하다|a|clean|quality
깨다|v|break|act
깨다|v|wake up|event|vi 에서=from obj:잠,- arg:잠,꿈,새벽,아침,소리 subj:잠
깨다|v|sober up|event|vi subj:술 obj:술
깨닫다|v|realize|thought
꺼내다|v|take _ out|act|에서=of
꺼내다|v|bring _ up|speech|obj:말,이야기,얘기,문제,화제,주제
꼭|adv|definitely|frequency
꼭|adv|tightly|manner|verb:잡다,안다,껴안다,쥐다,감다,다물다,닫다,붙잡다,끌어안다,묶다
꼭|adv|exactly|degree|verb:맞다,같다,닮다,들어맞다
꼭|adv|necessarily|frequency|verb:그렇다,아니다
꼴|n|shape|abstract
꼴|n|sight|state|verb:보다,우습다,사납다 mod:이,그,저,그런,이런
꼴|n|rate|quantity|prep=at mod:명,번,개
꽃|n|flower|plant
꽤|adv|quite|degree
꾸다|v|dream|thought
꾸다|v|borrow|transfer|에게=from obj:@money,쌀
꿈+을 꾸다|v|have a dream|thought|vi
꾸미다|v|decorate|act|로=with
꾸미다|v|plot|act|obj:음모,일,계략,반란,흉계,범행,쿠데타
꾸미다|v|make _ up|act|obj:이야기,말,거짓말,사실
꾸미다|v|draw _ up|act|obj:서류,조서,문서
꾸미다|v|modify|act|obj:명사,동사,체언
꿈|n|dream|idea|comp=of
끊다|v|cut|act
끊다|v|quit|act|obj:담배,술,커피,마약,약,도박,게임
끊다|v|cut _ off|act|와=with obj:관계,연락,인연,공급,지원,전기,교류,수도,말
끊다|v|buy|act|obj:표,티켓,승차권,회원권,비행기표
끊다|v|break|act|obj:고리,악순환,사슬,흐름
전화+를 끊다|v|hang up|act|vi
목숨+을 끊다|v|take one's own life|act|vi
끊임없이|adv|constantly|frequency
끌다|v|pull|act
끌다|v|attract|act|obj:관심,주목,눈길,시선,이목,주의,손님,관광객,흥미,사람
끌다|v|gain|act|obj:인기
끌다|v|drag|act|obj:발,다리,신발,슬리퍼,가방,의자
끌다|v|drive|act|obj:차,자동차
끌다|v|drag _ out|act|obj:재판,협상,문제,전쟁
시간+을 끌다|v|stall for time|act|vi
끝|n|end|position|the prep=at
끝|n|tip|position|prep=at mod:@body,@tool,바늘,펜,반도
끝나다|v|end|event|vi 로=in
끝내다|v|finish|act|comp=ing
끝내다|v|end|act|obj:전쟁,관계,분쟁,갈등,시대,내전,폭력
끼다|v|wear|act|에=on
끼다|v|join|act|에=obj arg:대화,무리,일행,틈,사이,모임,자리,축
끼다|v|get stuck|event|vi 에=in arg:문,이,기계,바퀴
끼다|v|form|event|vi 에=on subj:이끼,때,먼지,곰팡이,성에,녹,기름
끼다|v|set in|event|vi subj:안개,구름,먹구름
끼다|v|tuck|act|에=under arg:옆구리,겨드랑이
끼다|v|border|state|obj:@water,@land
팔짱+을 끼다|v|cross one's arms|act|vi
끼치다|v|cause|act|에게=to 에=to
끼치다|v|have|act|에=on 에게=on obj:영향,악영향,효과
소름+이 끼치다|v|get goose bumps|emotion|vi
나가다|v|go out|motion|vi 에서=of 로=to 에=to
나가다|v|leave|motion|에서=obj obj:@building,집,방,회사,팀,학교
나가다|v|compete|act|에=in arg:대회,올림픽,경기,시합,월드컵,결승
나가다|v|attend|act|에=obj arg:교회,모임,회의,수업,학교
나가다|v|run|act|에=in arg:선거
나가다|v|go out|event|vi subj:전기,불,전구,방송,기사
나가다|v|be spent|event|에=on subj:@money,비용,생활비
나가다|v|sell|event|vi subj:상품,제품,물건,책,메뉴
나가다|v|weigh|state|subj:무게,몸무게,체중
나누다|v|divide|act|로=into
나누다|v|share|act|와=with 에게=with obj:기쁨,슬픔,음식,경험,정보,생각,아픔,고통,정,사랑,마음,이익,지식
나누다|v|have|speech|와=with obj:대화,얘기,담소,토론
나누다|v|exchange|speech|와=with obj:인사,의견,악수,말,키스,포옹,덕담
이야기+를 나누다|v|talk|speech|vi 와=with
나다|v|occur|event|vi
나다|v|break out|event|vi subj:불,화재,전쟁,산불,난리,싸움,폭동
나다|v|have|state|이=obj stative subj:열,기침,콧물,시간,여드름,두드러기,상처,병,멀미,현기증,구멍,펑크
나다|v|come out|event|vi subj:결과,결론,판결,발표,허가,해,결정
나다|v|grow|event|vi subj:@plant,털,수염,싹,이,풀,머리카락,뿔
나다|v|be produced|event|subj:@food,석유,특산물,금,쌀
나다|v|appear|event|vi 에=in subj:기사,광고 arg:신문,뉴스
나다|v|spread|event|vi subj:소문
나다|v|be heard|event|subj:소리,소음,총성
나다|v|be|state|vi stative subj:차이,자리,길,흔적,적자,흑자
나다|v|feel|emotion|이=obj subj:@emotion,실감,힘,느낌,용기
나다|v|spend|act|obj:겨울,여름
나다|v|be born|event|near:자라다
냄새+가 나다|v|smell|state|vi stative 의=of
맛+이 나다|v|taste|state|vi stative 의=like
땀+이 나다|v|sweat|event|vi
피+가 나다|v|bleed|event|vi
눈물+이 나다|v|tear up|emotion|vi
나라|n|country|country
나머지|n|rest|quantity|the adj=remaining
나머지|n|remainder|quantity|near:몫,나눗셈,정수
나무|n|tree|plant
나무|n|wood|substance|mass adj=wooden verb:만들다,만들어지다,되다,짓다,깎다,때다,패다 head:@artifact,바닥,문,다리,계단,집,판자,조각
나쁘다|a|bad|quality|에=for 에게=for
나쁘다|a|poor|quality|subj:시력,건강,성적,눈,기억력,품질,상태
나서다|v|step forward|act|vi
나서다|v|begin|act|에=obj arg:@act,수사,조사,진화,수색,구조,작업,개발,대응,마련,단속,협상,지원,공략
나서다|v|leave|motion|obj:집,문,@building,현관,대문
나서다|v|run|act|에=in 로=as arg:선거,대선,후보,경선,총선
나서다|v|play|act|에=in 로=as arg:경기,대회,결승,선발
나서다|v|take|motion|에=to 로=to arg:거리
나서다|v|set out|motion|을=on 에=on obj:길,여행 arg:여행,길,순방
나아가다|v|move forward|motion|vi 로=toward
나오다|v|come out|motion|vi 에서=of 을=of
나오다|v|appear|event|vi 에=in 로=as arg:영화,드라마,소설,책,성경,신화,이야기,작품,꿈,장면,신문,기사,사진,교과서,문헌
나오다|v|be|state|vi 에=on arg:텔레비전,방송,뉴스,티비,라디오,시험,화면,프로그램
나오다|v|graduate|act|을=from obj:대학,대학교,학교,고등학교,대학원
나오다|v|leave|motion|obj:집,회사,방,@building,팀
나오다|v|be released|event|subj:앨범,제품,신제품,영화,모델,버전,음반,게임,보고서
나오다|v|emerge|event|vi 에서=from subj:주장,지적,우려,비판,의견,분석,전망,목소리,관측,증거,의혹,해석,평가
나오다|v|be served|event|와=with subj:@food,요리,반찬,식사
나오다|v|come|event|vi 에서=from subj:돈,힘,아이디어,이름,말,에너지,권력,수익
나오다|v|attend|act|에=obj arg:모임,회의,수업,교회
나오다|v|come|motion|vi 에=to arg:학교,회사,사무실,공항
나이|n|age|quantity|prep=at
나이+가 들다|v|get older|change|vi
나이+가 많다|a|old|quality
나중|a|later|quality
나중|adv|later|manner
나중에|adv|later|manner
나타나다|v|appear|event|vi 로=as
나타나다|v|be found|event|arg:조사,연구,것,결과,분석,설문
나타나다|v|show up|motion|vi 에=at arg:약속,파티,모임,회의
나타내다|v|show|act
나타내다|v|represent|state|stative 로=as subj:기호,숫자,문자,색,그래프,값,선,글자,단위
나타내다|v|express|speech|obj:@emotion,우려,불만,관심,의지,입장,감사,유감,기대
날|n|day|day|prep=on
날|n|blade|tool|mod:칼,면도기,도끼,날카롭다 verb:갈다,세우다,무디다,서다
날|n|weather|weather|mass the verb:춥다,덥다,흐리다,따뜻하다,맑다,개다,풀리다
날리다|v|fly|act
날리다|v|lose|act|obj:@money,재산,기회,집,데이터,파일
날리다|v|hit|act|obj:홈런,안타,적시타
날리다|v|throw|act|obj:주먹,펀치
날리다|v|fire|act|obj:슛,슈팅,화살
날리다|v|send|transfer|obj:문자,메시지,경고,키스
날리다|v|blow|event|vi 에=in subj:먼지,눈,꽃가루,눈발,재,머리카락,낙엽,꽃잎 arg:바람
이름+을 날리다|v|become famous|change|vi 로=as
낡다|a|old|quality
낡다|a|outdated|quality|subj:@idea,제도,사고,관습,방식,관행
낡다|a|worn|quality|subj:@clothing
남|n|others|person|pl
남|n|south|position|the near:북,동,서
남|n|male|person|near:여
남기다|v|leave|act|에=on 에게=for
남기다|v|leave|act|에=in arg:역사,기록,마음,@building
남기다|v|make|act|obj:이익,이윤,차익,수익
남녀|n|men and women|person|pl
남녀|n|gender|abstract|mass head:평등,차별,격차,차이,비율
남다|v|remain|state|vi stative 로=as
남다|v|be left|state|subj:시간,돈,음식,@duration,@food,자리,표,분,일,개
남다|v|stay|act|vi subj:@person arg:집,학교,회사,팀
남부|n|south|region|the adj=southern
남성|n|man|person|male adj=male
