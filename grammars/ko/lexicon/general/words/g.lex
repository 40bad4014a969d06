가 | n | edge | position | prep=at
가가호호 | adv | door to door | manner
가감 | n | adjustment | act
가감승제 | n | basic arithmetic | field | mass
가객 | n | singer | person
가건물 | n | temporary building | building
가게 | n | store | building | prep=at
가겟집 | n | shop | building
가격 | n | price | quantity
가격 경쟁력 | n | price competitiveness | quality | mass
가격 다양화 | n | price diversification | change | mass
가격 대비 성능 | n | value for money | quality | mass
가격 상승 | n | price increase | change
가격 하락 | n | price decline | change
가격대 | n | price range | quantity
가격표 | n | price tag | text
가결 | n | passage | act | mass
가계 | n | household | group
가계 | n | lineage | group | near:조상,가문,족보,혈통,유전자,후손
가계 통신비 | n | household telecom costs | money | pl
가계부 | n | household account book | text
가곡 | n | art song | media
가공 | n | processing | act | mass
가공 | n | fictional | quality | mass adj=fictional head:인물,세계,도시,국가,캐릭터
가공업 | n | processing industry | field
가공품 | n | processed goods | artifact | pl
가관 | n | spectacle | event
가교 | n | bridge | abstract
가구 | n | household | group
가구 | n | furniture | artifact | mass verb:사다,만들다,옮기다,배치하다,들여놓다,팔다 mod:원목,중고,고급,고풍스럽다,나무,목재,낡다 head:디자인,디자이너,공장,매장,배치,업체,회사,브랜드,점,단지,산업 near:침대,소파,의자,책상,인테리어,가전,장식,목재,방,탁자,거실
가구 업체 | n | furniture company | org
가구공 | n | cabinetmaker | person
가구재 | n | furniture material | substance
가구점 | n | furniture store | building
가구주 | n | head of household | person
가극 | n | opera | media
가금 | n | poultry | animal | pl mass
가금류 | n | poultry | animal | mass
가급적 | adv | if possible | manner
가까스로 | adv | barely | frequency
가까이 | adv | close | manner
가까이 | adv | nearly | degree | near:@unit,년,시간,명,배,퍼센트,절반,원,달러,개,건,개월,%,만,분,달
가까이 | n | vicinity | position | the
가끔 | adv | sometimes | frequency
가끔가다 | adv | occasionally | frequency
가나다순 | n | alphabetical order | abstract | mass
가난 | n | poverty | state | mass
가난뱅이 | n | pauper | person
가내 | a | household | quality
가는돌고기 | n | slender shiner | animal
가늠 | n | estimate | thought
가능 | a | possible | quality
가능성 | n | possibility | abstract
가능성 | n | chance | abstract | verb:높다,낮다,크다,적다,희박하다,높이다,낮추다,줄이다
가능성 | n | potential | abstract | mass 의=for mod:성장,발전,잠재,무한하다,잠재적 verb:보이다,보여주다,엿보다,인정받다,입증하다,무궁무진하다,발견하다
가닥 | n | strand | cord
가닥가닥 | adv | strand by strand | manner
가담 | n | participation | act | mass 에=in
가도 | n | road | way | prep=on
가독성 | n | readability | quality | mass
가동 | n | operation | act | mass
가동 중단 | n | shutdown | event
가동률 | n | operating rate | quantity
가동성 | n | mobility | quality | mass
가두 | n | street | way | prep=on
가드 | n | guard | person
가득 | adv | fully | manner
가득가득 | adv | to the brim | manner
가득히 | adv | fully | manner
가든 | n | garden | place
가등기 | n | provisional registration | law
가뜩이나 | adv | already | frequency
가뜬히 | adv | easily | manner
가라데 | n | karate | sport | mass
가라오케 | n | karaoke | media | mass
가락 | n | melody | sound
가락 | n | strand | cord | near:국수,엿,면
가락엿 | n | taffy stick | food
가락지 | n | ring | clothing
가람 | n | Buddhist temple | building
가랑비 | n | drizzle | weather | mass
가랑이 | n | crotch | body
가랑잎 | n | dead leaf | plant
가래 | n | phlegm | substance | mass
가래떡 | n | rice cake stick | food
가래침 | n | spit | substance | mass
가량 | adv | approximately | degree
가령 | adv | for example | link
가례 | n | family rites | meeting | pl
가로 | n | width | quantity | mass adj=horizontal near:세로
가로 | adv | horizontally | manner
가로등 | n | streetlight | artifact
가로무늬 | n | horizontal stripes | quality | pl
가로세로 | n | length and width | quantity | mass
가로수 | n | roadside tree | plant
가로줄 | n | horizontal line | abstract
가루 | n | powder | substance | mass
가루약 | n | powdered medicine | medicine | mass
가르마 | n | part | body
가르침 | n | teachings | idea | pl
가름 | n | division | act
가리개 | n | screen | artifact
가림막 | n | screen | artifact
가마 | n | kiln | device
가마 | n | palanquin | vehicle | verb:타다,메다,태우다
가마 | n | sack | artifact | near:쌀,곡식
가마니 | n | straw sack | artifact
가마솥 | n | cauldron | tool
가마우지 | n | cormorant | animal
가만 | adv | still | manner
가만 | intj | wait | speech
가만가만 | adv | quietly | manner
가만히 | adv | still | manner
가만히 | adv | quietly | manner | verb:@perception,@speech,@thought,바라보다,듣다,지켜보다
가망 | n | chance | abstract | comp=of
가맹 | n | affiliation | state | mass adj=member
가맹 본부 | n | franchisor | org
가맹비 | n | franchise fee | money
가맹점 | n | franchise store | building
가맹점 | n | merchant | org | near:카드,신용카드,결제,수수료,카드사,상품권,할부,체크카드,업종,사용,취급 mod:카드,신용카드,영세
가맹점주 | n | franchisee | person
가면 | n | mask | clothing
가면극 | n | mask play | media
가명 | n | pseudonym | info
가묘 | n | ancestral shrine | building
가무 | n | singing and dancing | act | mass
가문 | n | family | group
가물가물 | adv | dimly | manner
가물치 | n | snakehead | animal
가뭄 | n | drought | weather
가믈란 | n | gamelan | instrument
가미 | n | addition | act
가발 | n | wig | clothing
가방 | n | bag | artifact
가벼운 이야기 | n | small talk | speech | mass
가벼움 | n | lightness | quality | mass
가벼이 | adv | lightly | manner
가변 | a | variable | quality
가변성 | n | variability | quality | mass
가변적 | a | variable | quality
가보 | n | family heirloom | artifact
가부 | n | yes or no | abstract | mass
가부간 | adv | one way or the other | manner
가부장 | n | patriarch | person | male adj=patriarchal
가부장적 | a | patriarchal | quality
가부장제 | n | patriarchy | idea | mass
가부좌 | n | lotus position | state | the
가분수 | n | improper fraction | quantity
가불 | n | advance payment | money
가뿐히 | adv | easily | manner
가사 | n | lyrics | text | pl near:노래,곡
가사 | n | housework | act | mass adj=domestic head:노동,분담,도우미,부담 verb:돕다,분담하다,돌보다 near:육아
가산 | n | addition | act | adj=additional
가산 | n | family fortune | money | verb:탕진하다,몰수하다,정리하다
가산점 | n | extra points | quantity | pl
가상 | a | virtual | quality
가상 | a | fictional | quality | head:인물,국가,도시,캐릭터
가상 | a | hypothetical | quality | head:시나리오,상황,대결,훈련,질문,사례
가상현실 | n | virtual reality | software | mass
가설 | n | hypothesis | idea
가성 | n | falsetto | sound | mass
가성비 | n | value for money | quality | mass
가성비 갑 | n | unbeatable value for money | quality | mass
가성비 최고 | n | great value for money | quality | mass
가세 | n | family fortunes | state | pl
가소성 | n | plasticity | quality | mass
가속 | n | acceleration | change | mass
가속기 | n | accelerator | device
가속도 | n | acceleration | quantity | mass
가속화 | n | acceleration | change | mass
가솔린 | n | gasoline | substance | mass
가수 | n | singer | title
가수 생활 | n | singing career | act
가수요 | n | speculative demand | quantity | mass
가스 | n | gas | substance | mass
가스레인지 | n | gas stove | device | prep=on
가스실 | n | gas chamber | building
가스전 | n | gas field | place
가스총 | n | gas gun | weapon
가스펠 | n | gospel | media | mass
가슴 | n | heart | body | verb:뛰다,두근거리다,설레다,아프다,벅차다,새기다,간직하다,뭉클하다,찢어지다,울리다,와닿다,남다,품다,떨리다,만들다,느끼다,먹먹하다,따뜻하다,따뜻해지다,적시다,울다,저리다,찡하다,묻다,사랑하다,훈훈하다,시리다,파고들다,담다,미어지다 head:한구석,깊이 near:감동,영화,여운,눈물,사랑
가슴 | n | chest | body | verb:찌르다,찔리다,맞다,만지다,치다,때리다,누르다,압박하다,다치다,쏘다,펴다,달다,밀치다,차다,붙이다,두드리다,넓다,차오르다,껴안다 mod:왼쪽,오른쪽,넓다,탄탄하다 head:통증,부위,근육,압박,높이,둘레,털,사진,엑스레이 near:흉기,복부,어깨,총상,배,허리,다리,머리,팔,갈비뼈,골절,부상,목,통증
가슴 | n | breast | body | near:수술,성형,유방,브래지어,모유,닭
가슴살 | n | breast meat | food | mass
가슴속 | n | heart | body
가슴앓이 | n | heartache | emotion | mass
가슴팍 | n | chest | body
가습기 | n | humidifier | device
가시 | n | thorn | plant
가시 | n | bone | body | near:생선,물고기,목
가시거리 | n | visibility | quantity | mass
가시광선 | n | visible light | nature | mass
가시나 | n | girl | person | female
가시덤불 | n | thornbush | plant
가시밭길 | n | thorny path | way | prep=on
가시성 | n | visibility | quality | mass
가시적 | a | visible | quality
가시털 | n | bristle | body
가시화 | n | materialization | change | mass
가식 | n | pretense | act | mass
가식적 | a | phony | quality
가신 | n | vassal | person
가십 | n | gossip | speech | mass
가압류 | n | provisional seizure | law
가야금 | n | gayageum | instrument
가업 | n | family business | org
가연성 | n | flammability | quality | mass adj=flammable
가열 | n | heating | act | mass
가오리 | n | stingray | animal
가옥 | n | house | building
가외 | a | extra | quality
가욋돈 | n | extra money | money | mass
가요 | n | pop song | media
가요 프로그램 | n | music show | media | prep=on
가요계 | n | pop music scene | field | the
가요제 | n | song festival | meeting | prep=at
가용 | a | available | quality
가용 차량 | n | available vehicle | vehicle
가운 | n | gown | clothing
가운데 | n | middle | position | the
가운뎃손가락 | n | middle finger | body
가위 | n | scissors | tool | pl
가위 | n | sleep paralysis | state | mass verb:눌리다
가위바위보 | n | rock-paper-scissors | sport | mass
가위질 | n | cutting | act | mass
가을 | n | fall | time | the
가을걷이 | n | autumn harvest | act
가을날 | n | autumn day | day | prep=on
가을바람 | n | autumn wind | weather
가을밤 | n | autumn night | time | prep=on
가을비 | n | autumn rain | weather | mass
가을철 | n | fall | time | the
가이드 | n | guide | person
가이드라인 | n | guideline | law
가인 | n | beauty | person
가입 | n | enrollment | act | mass 에=in mod:보험,연금,고용보험
가입 | n | membership | act | mass 에=in mod:유엔,나토,EU,유럽연합,노조,OECD,WTO,조약,협약,회원국,기구,정당,단체,유로존,TPP,조합,협정
가입 | n | subscription | act | 에=to mod:서비스,인터넷,요금제
가입 | n | sign-up | act | mod:회원,계정,사이트,홈페이지,신규,앱,온라인
가입 건수 | n | number of subscriptions | quantity | the
가입비 | n | membership fee | money
가입일 | n | sign-up date | day | the
가입자 | n | subscriber | person
가자미 | n | flounder | animal
가작 | n | honorable mention | media
가장 | adv | most | degree
가장 | n | head of the household | person | the
가장자리 | n | edge | position | prep=at
가재 | n | crayfish | animal
가재도구 | n | household goods | artifact | pl
가전 | n | home appliances | device | pl
가전제품 | n | home appliance | device
가정 | n | family | group
가정 | n | home | place | head:폭력,방문,요리,용품 verb:사용하다,쓰다
가정 | n | assumption | idea | verb:세우다,기초하다,근거하다,바탕,전제하다,틀리다 mod:기본,잘못되다 head:하,아래 near:이론,가설,모형
가정 | n | household | group | mod:일반,저소득,저소득층,각,맞벌이,취약,위기,농촌 head:용,쓰레기,경제,전기,소비
가정 중심적 | a | family-oriented | quality
가정 형편 | n | family circumstances | state | pl
가정교사 | n | tutor | person
가정교육 | n | upbringing | act | mass
가정부 | n | housekeeper | person
가정불화 | n | family discord | problem | mass
가정사 | n | family matter | problem
가정생활 | n | family life | state | mass
가정식 | n | home cooking | food | mass
가정용품 | n | household goods | artifact | pl
가정의 달 | n | Family Month | time | mass
가정적 | a | family-oriented | quality
가정주부 | n | housewife | person | female
가정집 | n | private home | building
가정환경 | n | family background | state
가제 | n | working title | text
가족 | n | family | group
가족 단위 | a | family | quality
가족 대책위 | n | families' committee | org
가족 돌봄 휴가 | n | family care leave | duration | mass
가족 모두 | n | whole family | group | the
가족 여행 | n | family trip | motion | prep=on
가족 영화 | n | family film | media
가족계획 | n | family planning | plan | mass
가족력 | n | family history | info
가족부 | n | family register | text
가족사 | n | family history | info
가족생활 | n | family life | state | mass
가족애 | n | family love | emotion | mass
가족원 | n | family member | kin
가족적 | a | family-like | quality
가죽 | n | leather | substance | mass
가죽 | n | skin | body | verb:벗기다 mod:동물,호랑이,사자,뱀
가중 | a | weighted | quality
가중 | a | aggravated | quality | head:처벌,폭행
가중 처벌 | n | aggravated punishment | law | mass
가중 처벌법 | n | Aggravated Punishment Act | law | the
가중치 | n | weight | quantity
가즈아 | intj | let's go | speech
가지 | n | branch | plant
가지 | n | eggplant | food | near:호박,토마토,오이,요리,볶다,채소,양파
가지가지 | a | various | quality
가지각색 | a | diverse | quality
가지런히 | adv | neatly | manner
가지수 | n | variety | quantity
가짓수 | n | number of kinds | quantity
가짜 | a | fake | quality
가짜 | n | fake | artifact | adj=fake
가차 | n | mercy | emotion | mass
가차 없이 | adv | mercilessly | manner
가창 | n | singing | act | mass
가창력 | n | singing ability | quality | mass
가책 | n | remorse | emotion | mass
가처분 | n | injunction | law
가처분 | n | disposable | quality | mass adj=disposable head:소득
가축 | n | livestock | animal | mass
가출 | n | running away from home | act | mass adj=runaway
가치 | n | value | abstract | mass
가치 | n | values | abstract | pl mod:전통적,민주적,보편적,도덕적,민주주의,조직,핵심,공동,가족,문화적,보수적,서구,인권,자유,진보,보수,헌법,헌법적,공동체,기독교,유교 verb:공유하다,지키다,추구하다
가치 하락 | n | depreciation | change | mass
가치관 | n | values | idea | pl
가치세 | n | value tax | money
가치중립적 | a | value-neutral | quality
가친 | n | father | kin | male
가칭 | n | tentative name | info
가타부타 | adv | one way or the other | manner
가택 | n | house | building
가톨릭 | n | Catholicism | idea | mass adj=Catholic
가톨릭교 | n | Catholicism | idea | mass adj=Catholic
가통 | n | family tradition | abstract
가파르게 | adv | sharply | manner
가판대 | n | newsstand | building | prep=at
가풍 | n | family tradition | idea
가필 | n | retouching | act | mass
가학 | n | sadism | act | mass adj=sadistic
가학적 | a | sadistic | quality
가해 | n | wrongdoing | crime | mass adj=offending
가해자 | n | perpetrator | person
가호 | n | divine protection | act | mass
가혹 | a | cruel | quality
가혹 행위 | n | abuse | crime | mass
가화만사성 | n | family harmony | state | mass
가훈 | n | family motto | idea
가히 | adv | truly | degree
각 | n | angle | quantity | verb:이루다,재다 near:삼각형,변,각도
각골난망 | n | eternal gratitude | emotion | mass
각기둥 | n | prism | abstract
각도기 | n | protractor | tool
각막염 | n | keratitis | disease | mass
각뿔 | n | pyramid | abstract
각설이 | n | singing beggar | person
각설탕 | n | sugar cube | food
각 해상도 | n | angular resolution | quantity | mass
각각 | adv | respectively | manner
각각 | pron | each | entity
각개 | a | individual | quality
각계 | n | various circles | group | pl
각계각층 | n | all walks of life | group | pl
각고 | n | hard work | act | mass adj=painstaking
각광 | n | spotlight | state | the
각국 | n | countries | country | pl
각급 | a | various | quality
각기 | adv | each | frequency
각도 | n | angle | quantity | prep=at
각론 | n | specifics | info | pl
각료 | n | cabinet minister | person
각막 | n | cornea | body | adj=corneal
각목 | n | wooden club | weapon
각별히 | adv | especially | degree
각본 | n | screenplay | text
각부 | n | each ministry | org | mass
각색 | n | adaptation | media
각서 | n | memorandum | text
각선미 | n | shapely legs | body | pl
각성 | n | awakening | change
각시 | n | bride | person | female
각양각색 | a | diverse | quality
각오 | n | determination | emotion | mass comp=to
각인 | n | imprint | abstract
각자 | adv | each | frequency
각자 | pron | each person | person
각자 | a | respective | quality | head:역할,위치,자리,분야,영역,입장,길,방식,삶,개성,사연,생각,몫
각종 | a | various | quality
각지 | n | various places | place | pl
각질 | n | dead skin | body | mass
각처 | n | various places | place | pl
각축 | n | competition | act | mass
각축장 | n | arena | place
각축전 | n | fierce competition | act | mass
각층 | n | each floor | place | mass prep=on
각층 | n | all classes | group | pl near:사회,각계,국민
각하 | n | Your Excellency | title | mass
각하 | n | dismissal | act | near:법원,소송,청구,신청
간 | n | liver | body
간 | n | seasoning | food | mass verb:맞추다,맞다,보다,배다,세다,싱겁다,짜다,적당하다,약하다,강하다,되다,알맞다 near:소금,간장,국물,음식,맛,양념,반찬,찌개,요리
간결체 | n | concise style | language
간들간들 | adv | with a gentle sway | manner
간석지 | n | tidal flat | land | prep=on
간언 | n | remonstrance | speech
간여 | n | involvement | act | mass
간 이식 | n | liver transplant | act
간간이 | adv | occasionally | frequency
간간히 | adv | occasionally | frequency
간격 | n | interval | quantity | prep=at
간격 | n | gap | quantity | verb:좁히다,벌어지다,넓다,좁다,벌리다,메우다
간격 | n | intervals | duration | pl prep=at 로=at mod:분,초,시간,m,미터,일,주,개월
간계 | n | scheme | plan
간곡히 | adv | earnestly | manner
간극 | n | gap | quantity
간단히 | adv | simply | manner
간단히 | adv | briefly | manner | verb:@speech,소개하다,살펴보다,요약하다
간담 | n | nerve | emotion | mass
간담회 | n | meeting | meeting | prep=at
간략히 | adv | briefly | manner
간만 | n | ebb and flow | event | the
간만에 | adv | for the first time in a while | manner
간발 | a | narrow | quality
간밤 | n | last night | time | mass
간밤 | adv | last night | manner
간병 | n | nursing care | act | mass
간부 | n | official | title
간부 | n | executive | title | mod:회사,기업,은행,노조,보도국,방송사,언론사,그룹,계열사,대기업,공기업,업체,본사,영업
간부 | n | officer | title | mod:군,경찰,육군
간부 | n | senior official | title | mod:국정원,국세청,검찰,당,노동당,정부,청와대,시청,구청,금감원
간부급 | a | executive-level | quality
간사 | n | secretary | title
간사 | n | senior member | title | near:특위,위원회,여야,상임위,의원,법사위,여당,야당
간사장 | n | secretary-general | title
간선 | n | main line | way | adj=arterial
간섭 | n | interference | act | mass 에=in
간세포 | n | liver cell | body
간소화 | n | simplification | change | mass
간수 | n | prison guard | person
간식 | n | snack | food
간신 | n | treacherous courtier | person
간신배 | n | treacherous courtiers | group | pl
간신히 | adv | barely | frequency
간암 | n | liver cancer | disease | mass
간염 | n | hepatitis | disease | mass
간음 | n | adultery | crime | mass
간이 | a | makeshift | quality
간이 | a | rapid | quality | head:검사,키트,진단
간이 | a | simple | quality | head:주방,부엌,식탁,테이블,의자,샤워실,정수기
간이 검사 | n | rapid test | act
간이 침대 | n | cot | artifact
간장 | n | soy sauce | food | mass
간장 | n | liver | body | near:신장,심장,질환
간절함 | n | desperation | emotion | mass
간절히 | adv | earnestly | manner
간절히 | adv | desperately | frequency | verb:원하다,필요하다,찾다
간접 | a | indirect | quality
간접세 | n | indirect tax | money
간접적 | a | indirect | quality
간접흡연 | n | secondhand smoke | substance | mass
간조 | n | low tide | event | mass prep=at
간주 | n | interlude | media
간주곡 | n | interlude | media
간증 | n | testimony | speech
간지럼 | n | tickle | state
간질 | n | epilepsy | disease | mass
간질간질 | adv | with a tickle | manner
간질병 | n | epilepsy | disease | mass
간척 | n | land reclamation | act | mass
간척지 | n | reclaimed land | land | mass prep=on
간첩 | n | spy | person
간첩법 | name | Espionage Act | law | the
간첩죄 | n | espionage | crime | mass
간청 | n | plea | speech
간체자 | n | simplified Chinese characters | language | pl
간택 | n | selection | act
간통 | n | adultery | crime | mass
간통죄 | n | adultery | crime | mass
간파 | n | insight | thought | mass
간판 | n | sign | artifact
간판 | n | flagship | quality | mass adj=star head:프로그램,예능,기업,상품,정책
간판 | n | star | quality | mass adj=star head:선수,타자,공격수,스타,투수,앵커,리포터,아나운서,MC,골잡이,배우,가수,진행자
간판스타 | n | top star | person
간편식 | n | convenience food | food | mass
간행 | n | publication | act | mass
간행물 | n | publication | text
간헐적 | a | intermittent | quality
간호 | n | nursing | act | mass
간호복 | n | nursing uniform | clothing
간호사 | n | nurse | title
간호원 | n | nurse | person
간혹 | adv | occasionally | frequency
갈가리 | adv | to pieces | manner
갈고리 | n | hook | tool
갈구 | n | craving | emotion
갈기 | n | mane | body
갈기갈기 | adv | to shreds | manner
갈대 | n | reed | plant
갈대밭 | n | reed field | land
갈대숲 | n | reed bed | land
갈등 | n | conflict | problem | mass 와=with
갈등 유발 | n | provocation of conflict | act | mass
갈등적 | a | conflicting | quality
갈라 | n | gala | event
갈래 | n | branch | abstract
갈림길 | n | crossroads | way | prep=at
갈망 | n | longing | emotion | mass 에=for
갈매기 | n | seagull | animal
갈무리 | n | storage | act | mass
갈바람 | n | autumn wind | weather
갈밭 | n | reed field | land
갈비 | n | ribs | food | pl
갈비뼈 | n | rib | body
갈비찜 | n | braised short ribs | food | pl
갈비탕 | n | short rib soup | food | mass
갈빗대 | n | rib | body
갈색 | n | brown | color | mass adj=brown
갈수록 | adv | increasingly | degree
갈이 | n | replacement | act
갈잎 | n | fallen leaf | plant
갈증 | n | thirst | state | mass
갈채 | n | applause | sound | mass
갈취 | n | extortion | crime | mass
갈치 | n | hairtail | animal
갈퀴 | n | rake | tool
갈팡질팡 | adv | in confusion | manner
갈피 | n | direction | abstract | mass
감 | n | sense | abstract
감 | n | persimmon | food | verb:먹다,따다,익다,열리다,깎다,말리다 near:과일,사과,배
감 | n | feel | quality | mod:지루하다,늦다,아쉽다,부족하다,없다,과하다,어색하다,길다,짧다,산만하다,떨어지다,늘어지다,이르다,비싸다
감가 | n | depreciation | change | mass
감각 | n | sense | perception
감각 | n | sensation | state | mass verb:없다,잃다,마비되다,느끼다,돌아오다
감각 | n | sensory | quality | mass adj=sensory head:기관,신경,세포,정보
감각적 | a | sensory | quality
감각적 | a | stylish | quality | head:디자인,영상,인테리어,연출,스타일
감감무소식 | n | total silence | state | mass
감감소식 | n | total silence | state | mass
감개 | n | deep emotion | emotion | mass
감격 | n | deep emotion | emotion | mass
감격적 | a | moving | quality
감광 | a | photosensitive | quality
감광지 | n | photosensitive paper | artifact | mass
감광판 | n | photographic plate | artifact
감귤 | n | tangerine | food
감금 | n | confinement | act | mass
감기 | n | cold | disease
감기약 | n | cold medicine | medicine | mass
감나무 | n | persimmon tree | plant
감내 | n | endurance | act | mass
감당 | n | handling | act | mass
감도 | n | sensitivity | quantity | mass
감독 | n | director | title | near:영화,배우,연출,작품,드라마,주연,각본,연기,시나리오,촬영
감독 | n | coach | title | near:@sport,팀,선수,대표팀,시즌,구단,리그,우승,코치,국가대표,월드컵,축구,야구,농구,배구,투수,선발,승리,패배,사령탑,훈련,홈런,골,선수단,전술,경질되다,연패,연승
감독 | n | supervision | act | mass 에=of mod:관리,금융,엄격하다,철저하다,지도,정부,독립적,적절하다,직접,성인,부모,규제,근로,시장,은행,현장,안전,당국,특별 verb:강화하다,받다,소홀하다,필요하다,부족하다 head:기관,당국,하,아래,권한,강화,소홀,책임,체계,규정,기능,업무
감독 | n | foreman | title | near:광부,광산,인부,공사장,현장
감독 기능 | n | oversight | act | mass
감독관 | n | supervisor | person
감독님 | n | director | title
감독님 | n | coach | title | near:@sport,팀,선수,대표팀,시즌,구단,리그,우승,코치
감독상 | n | best director award | abstract | the
감독원 | n | supervisory service | org
감독직 | n | coaching job | abstract
감독판 | n | director's cut | media
감동 | n | emotion | emotion | mass
감동 드라마 | n | moving drama | media
감동 실화 | n | moving true story | media
감동 코드 | n | tear-jerking element | abstract
감동적 | a | touching | quality
감량 | n | reduction | change | mass
감로 | n | nectar | drink | mass
감리 | n | supervision | act | mass
감리교회 | name | Methodist Church | org | the
감마 | n | gamma | abstract | mass
감면 | n | reduction | change
감면 대상자 | n | person eligible for a reduction | person
감면 혜택 | n | tax break | money
감명 | n | deep impression | emotion
감미 | n | sweetness | quality | mass
감방 | n | cell | building
감방장 | n | cell leader | person
감별 | n | identification | thought | mass
감복 | n | admiration | emotion | mass
감봉 | n | pay cut | act
감사 | n | thanks | speech | pl
감사 | n | gratitude | emotion | mass verb:느끼다,표현하다,표하다,전하다 head:마음,표시,뜻,정
감사 | n | audit | act | mod:회계,국정,내부,외부,특별,세무,종합,자체,정기,특정,행정,합동,공익,실지 head:결과,보고서,위원회,위원,원,기간,대상,자료,기관,청구,의견,반,팀,인 verb:실시하다,받다,착수하다,벌이다,들어가다,청구하다,의뢰하다 near:감사원,감사관,적발하다,적발되다,지적하다,징계,부당,교육청,비리
감사 | n | auditor | title | mod:상임,상근,사외,비상임 near:이사,이사장,선임하다,임명되다,선임되다
감사 위원 | n | audit commissioner | title
감사 인사 | n | thanks | speech | pl
감사관 | n | auditor | title
감사관실 | n | audit office | org
감사원 | name | Board of Audit and Inspection | org | the
감사의 뜻 | n | gratitude | emotion | mass
감사의 말씀 | n | thanks | speech | pl
감사장 | n | letter of appreciation | text
감사패 | n | plaque of appreciation | artifact
감사함 | n | gratitude | emotion | mass
감산 | n | production cut | change
감상 | n | appreciation | perception | mass
감상 | n | impression | thought | verb:말하다,쓰다,적다,남기다,묻다
감상 | n | sentimentality | emotion | mass verb:젖다,빠지다
감상 | n | viewing | perception | mass near:오프라인,온라인,영화,스트리밍,화면
감상문 | n | review | text
감상법 | n | method of appreciation | abstract
감상자 | n | viewer | person
감상적 | a | sentimental | quality
감상평 | n | review | text
감색 | n | navy blue | color | mass
감성 | n | emotion | emotion | mass adj=emotional
감성 | n | sensibility | emotion | mass adj=emotional mod:특유,섬세하다,독특하다,예술적,문학적,감독,작가,여성적,현대적,풍부하다,예민하다,남다르다,시적
감성 | n | feel | quality | mod:아날로그,복고,빈티지,년대,유럽,일본,옛날,홍콩,프랑스,현지,미국,@country,@city
감성적 | a | emotional | quality
감성팔이 | n | cheap sentimentality | act | mass
감세 | n | tax cut | plan
감소 | n | decrease | change | 의=in
감소분 | n | decrease | change
감소세 | n | downward trend | change | prep=on
감소율 | n | rate of decline | quantity
감소폭 | n | decline | change | 의=in
감속 | n | deceleration | change | mass
감수 | n | editorial supervision | act | mass
감수성 | n | sensitivity | quality | mass
감시 | n | surveillance | act | mass
감시망 | n | surveillance network | device
감시병 | n | guard | person
감시자 | n | watchdog | person
감시탑 | n | watchtower | building
감식 | n | forensic examination | act
감식반 | n | forensic team | group
감안 | n | consideration | thought | mass
감액 | n | reduction | change
감언이설 | n | sweet talk | speech | mass
감염 | n | infection | disease
감염 경로 | n | route of infection | way
감염 경로 불명 | a | untraceable | quality
감염 발생 | n | outbreak | event
감염 사례 | n | infection case | abstract
감염 시점 | n | time of infection | time | the
감염 예방 | n | infection prevention | act | mass
감염 우려 | n | infection concerns | emotion | pl
감염 위험 | n | risk of infection | problem
감염 확산 | n | spread of infection | change | the mass
감염 환자 | n | infected patient | person
감염원 | n | source of infection | abstract
감염자 | n | infected person | person
감옥 | n | prison | building | bare
감옥 생활 | n | imprisonment | state | mass
감옥살이 | n | prison life | state | mass
감원 | n | job cuts | act | pl
감응 | n | response | event
감자 | n | potato | food
감자술 | n | potato liquor | drink | mass
감자탕 | n | pork bone stew | food | mass
감자튀김 | n | French fries | food | pl
감전 | n | electric shock | event
감점 | n | point deduction | act
감정 | n | emotion | emotion | adj=emotional
감정 | n | feelings | emotion | pl verb:상하다,숨기다,표현하다,느끼다,가지다,품다,드러내다,전달되다,전해지다,느껴지다,이해하다,공감하다,교차하다,억누르다,정리하다,고백하다,전달하다,생기다,남다,식다,싹트다,키우다 mod:좋다,나쁘다,개인적,솔직하다,복잡하다,미묘하다,사랑,주인공,인물,서로,자신,묘하다,애틋하다,특별하다
감정 | n | sentiment | emotion | mass mod:반일,반미,국민,지역
감정 | n | appraisal | act | verb:의뢰하다,받다 head:평가,결과 mod:필적,정신,보석 near:국과수,국립과학수사연구원,의뢰하다,진품,경매,지문,유전자
감정 기복 | n | mood swings | emotion | pl
감정 묘사 | n | portrayal of emotions | act
감정 연기 | n | emotional acting | act | mass
감정 이입 | n | empathy | emotion | mass
감정 표현 | n | emotional expression | speech | mass
감정가 | n | appraised value | quantity
감정선 | n | emotional arc | abstract
감정적 | a | emotional | quality
감주 | n | sweet rice drink | drink
감지 | n | detection | perception | mass
감지기 | n | detector | device
감지덕지 | adv | gratefully | manner
감질 | n | craving | emotion
감쪽같이 | adv | without a trace | manner
감찰 | n | inspection | act
감청 | n | wiretapping | act | mass
감초 | n | licorice | plant | mass
감초 배우 | n | scene-stealing supporting actor | person
감촉 | n | feel | quality
감축 | n | reduction | change | 의=in
감칠맛 | n | savory flavor | quality
감탄 | n | admiration | emotion | mass
감탄사 | n | exclamation | speech
감퇴 | n | decline | change | 의=in
감투 | n | high post | abstract
감행 | n | execution | act | mass
감형 | n | commutation | act
감호 | n | custody | act | mass
감화 | n | influence | act | mass
감회 | n | emotions | emotion | pl
감흥 | n | inspiration | emotion | mass
감흥 | n | excitement | emotion | mass verb:없다,떨어지다,주다,느끼다,덜하다
감히 | adv | boldly | manner
갑 | n | pack | artifact
갑 | n | Party A | person | mass near:을,계약
갑 | n | best | quality | the near:연기,진짜,영화,멘탈,역시,최고,캐스팅,비주얼,단연
갑론을박 | n | heated debate | speech | mass
갑부 | n | tycoon | person
갑상선 | n | thyroid | body
갑신정변 | name | Gapsin Coup | event | the
갑오 | name | Gabo | time
갑오개혁 | name | Gabo Reform | event | the
갑오경장 | name | Gabo Reform | event | the
갑옷 | n | armor | clothing | mass
갑을 관계 | n | unequal power relationship | state
갑자기 | adv | suddenly | frequency
갑작스레 | adv | suddenly | frequency
갑절 | n | double | quantity | mass
갑주 | n | armor | clothing | mass
갑판 | n | deck | place | prep=on
값 | n | price | quantity | mod:채권,기름,집,음식,금,쌀,연료,채소,고기,담배
값 | n | value | quantity | verb:구하다,입력하다,대입하다,반환하다,측정하다,가지다,갖다,저장하다 near:함수,변수,상수,평균,측정,데이터,방정식
값어치 | n | value | quantity | mass
갓 | adv | just | frequency
갓 | adv | freshly | manner | verb:굽다,짜다,따다,잡다,볶다,짓다
갓 | n | traditional hat | clothing
갓길 | n | shoulder | way | prep=on
갓끈 | n | hat string | cord
갓난아기 | n | newborn | person
갓난아이 | n | newborn | person
갓난애 | n | baby | person
강 | n | river | water
강가 | n | riverside | place | prep=by
강간 | n | rape | crime | mass
강강술래 | n | ganggangsullae | act | mass
강경 | a | hard-line | quality
강경론 | n | hard line | idea
강경론자 | n | hard-liner | person
강경책 | n | hard-line policy | plan
강경파 | n | hard-liner | person
강골 | n | tough person | person
강구 | n | devising | thought | mass
강국 | n | powerhouse | country
강권 | n | coercion | act | mass
강권 | n | insistence | speech | mass verb:이기다 mod:부모,친구,어머니,아버지,아내
강기 | n | fortitude | quality | mass
강기슭 | n | riverbank | land | prep=on
강남 | name | Gangnam | region
강남 3구 | n | three Gangnam districts | region | pl the
강남권 | name | Gangnam area | region | the
강낭콩 | n | kidney bean | food
강냉이 | n | corn | food | mass
강단 | n | podium | place | prep=on
강당 | n | auditorium | building
강대국 | n | great power | country
강더위 | n | dry heat | weather | mass
강도 | n | intensity | quantity | mass
강도 | n | robber | person | verb:들다,침입하다,잡다,훔치다,체포하다,위협하다,달아나다,만나다,들이닥치다,털다,쏘다,잡히다,체포되다,다가오다,빼앗다,찌르다,도주하다,검거하다,붙잡히다,붙잡다,돌변하다,쫓다,제압하다 mod:무장,은행,복면,편의점,택시,노상,권총,흉기,인조 near:은행,복면,경찰,총,흉기,권총,금품,현금,편의점
강도 | n | robbery | crime | mass head:사건,혐의,행각,살인,상해,강간,미수,전과,범행,죄,치사 verb:당하다,저지르다 near:절도,살인,범죄 mod:무장,은행,특수,연쇄
강도 | n | strength | quantity | mass mod:인장,압축,재료,콘크리트,금속 near:강철,소재
강도 살인 미수 | n | attempted robbery and murder | crime | mass
강도질 | n | robbery | crime | mass
강독 | n | close reading | act | mass
강된장 | n | thick soybean paste stew | food | mass
강둑 | n | riverbank | land | prep=on
강등 | n | demotion | act
강등 | n | relegation | event | mass near:리그,팀,시즌
강력 | a | strong | quality
강력 | a | violent | quality | head:범죄,사건
강력 | adv | strongly | manner
강력 | adv | highly | frequency | verb:추천하다,추천드리다,권하다,권장하다
강력계 | n | violent crimes unit | org
강력반 | n | violent crimes squad | org
강력부 | n | violent crimes division | org
강력히 | adv | strongly | manner
강력히 | adv | highly | frequency | verb:추천하다,추천드리다
강렬함 | n | intensity | quality | mass
강령 | n | platform | plan
강령 | n | code | law | mod:윤리,행동
강론 | n | sermon | speech
강림 | n | descent | event
강매 | n | forced sale | act
강물 | n | river water | water | mass
강바닥 | n | riverbed | land | prep=on
강바람 | n | river breeze | weather
강박 | n | obsession | emotion | adj=obsessive
강박적 | a | compulsive | quality
강박증 | n | obsessive-compulsive disorder | disease | mass
강변 | n | riverside | place | prep=on
강보 | n | swaddling clothes | clothing | pl
강북 | name | Gangbuk | region
강사 | n | instructor | title
강사진 | n | instructors | group | pl
강산 | n | rivers and mountains | land | pl
강설 | n | snowfall | weather | mass
강설량 | n | snowfall | quantity | mass
강성 | a | hard-line | quality
강세 | n | strength | state | mass adj=strong
강세 | n | stress | sound | mass near:음절,발음,단어,모음
강세 | n | gains | change | pl adj=strong near:주가,코스피,코스닥,종목,상승,증시,지수,업종,마감하다
강소국 | n | small but strong country | country
강소기업 | n | small but strong company | org
강소주 | n | soju without food | drink | mass
강속구 | n | fastball | sport
강수 | n | precipitation | weather | mass
강수량 | n | precipitation | quantity | mass
강술 | n | liquor without food | drink | mass
강습 | n | lesson | act
강습소 | n | training center | org
강습회 | n | workshop | meeting | prep=at
강시 | n | Chinese vampire | person
강신무 | n | possessed shaman | person
강심장 | n | nerves of steel | quality | pl
강심제 | n | cardiac stimulant | medicine
강아지 | n | puppy | animal
강아지풀 | n | foxtail | plant
강안 | n | riverbank | land | prep=on
강압 | n | coercion | act | mass adj=coercive
강압적 | a | coercive | quality
강약 | n | dynamics | quality | pl
강어귀 | n | river mouth | water | prep=at
강연 | n | lecture | speech
강연장 | n | lecture hall | building
강연회 | n | lecture | meeting | prep=at
강요 | n | coercion | act | mass
강우 | n | rainfall | weather | mass
강우량 | n | rainfall | quantity | mass
강원 산간 | n | Gangwon mountains | region | pl the
강원 영동 | n | eastern Gangwon | region | mass
강원 영서 | n | western Gangwon | region | mass
강원도 영동 | n | eastern Gangwon Province | region | mass
강원도 영서 | n | western Gangwon Province | region | mass
강의 | n | lecture | speech
강의실 | n | lecture room | building
강인성 | n | toughness | quality | mass
강자 | n | strong player | person
강자 | n | powerhouse | person | mod:전통,전통적,신흥,업계,시장
강장 | a | tonic | quality
강장제 | n | tonic | medicine
강적 | n | formidable opponent | person
강점 | n | strength | quality
강점 | n | occupation | act | mass mod:일제,일본
강점기 | n | occupation period | duration | the prep=during
강정 | n | sweet rice puff | food
강제 | a | forced | quality | head:*
강제 | n | coercion | act | mass adj=forced
강제 | a | compulsory | quality | head:수사,집행,규정,조항,가입,수용,조치
강제 징수 | n | compulsory collection | act | mass
강제 징집 | n | forced conscription | act | mass
강제 철거 | n | forced demolition | act | mass
강제 키스 | n | forced kiss | act
강제력 | n | binding force | abstract | mass
강제로 | adv | forcibly | manner
강제성 | n | coercion | quality | mass
강제적 | a | compulsory | quality
강조 | n | emphasis | speech | mass 의=on
강좌 | n | course | field
강줄기 | n | river course | water
강진 | n | strong earthquake | event | near:규모,지진,여진,발생하다,진앙,사망자,이재민,쓰나미,피해
강짜 | n | jealous tantrum | act
강철 | n | steel | substance | mass
강철봉 | n | steel bar | artifact
강추위 | n | bitter cold | weather | mass
강타 | n | heavy blow | act
강타선 | n | powerful lineup | group
강타자 | n | slugger | person
강탈 | n | robbery | crime
강태공 | n | angler | person
강토 | n | territory | land | mass
강팀 | n | strong team | group
강판 | n | steel plate | artifact
강판 | n | grater | tool | prep=on verb:갈다
강평 | n | critique | speech
강폭 | n | river width | quantity
강풍 | n | strong wind | weather
강하 | n | descent | motion
강하게 | adv | strongly | manner
강하게 | adv | hard | manner | verb:치다,때리다,차다,던지다,밀다,누르다,부딪히다,부딪치다,불다,잡아당기다,들이받다,밀어붙이다,내리치다,흔들다
강행 | n | enforcement | act | mass
강행군 | n | grueling schedule | act
강호 | n | powerhouse | group
강호 | n | martial arts world | place | the near:무협,고수,검,영웅,사부,동방불패,이연걸,홍콩
강화 | n | strengthening | change | mass
강화 | n | peace | state | mass head:조약,회의,협상
강화법 | n | enhancement technique | abstract
갖가지 | a | various | quality
갖바치 | n | shoemaker | person
갖은 | det | all kinds of | abstract
같은 시간대 | n | same time | time | the prep=at
같은 점 | n | similarity | abstract
같이 | adv | together | manner
개 | n | dog | animal
개가 | n | triumph | event
개각 | n | cabinet reshuffle | act
개간 | n | land clearing | act | mass
개강 | n | start of classes | event | the
개개 | a | individual | quality
개개인 | n | individual | person
개고기 | n | dog meat | food | mass
개고생 | n | terrible hardship | state | mass
개골개골 | adv | with a croak | manner
개과천선 | n | reformation | change | mass
개관 | n | opening | event
개관 | n | overview | text | near:역사,이론,연구
개관식 | n | opening ceremony | meeting | prep=at
개관적 | a | general | quality
개괄 | n | overview | info
개괄적 | a | general | quality
개교 | n | founding | event
개교기념일 | n | school anniversary | day | prep=on
개교식 | n | opening ceremony | meeting | prep=at
개구리 | n | frog | animal
개구리밥 | n | duckweed | plant | mass
개구멍 | n | hole in the fence | way
개구쟁이 | n | rascal | person
개국 | n | founding | event
개굴개굴 | adv | with a croak | manner
개그 | n | comedy | media | mass
개그 | n | humor | quality | mass mod:유치하다,썰렁하다,저질,억지,몸,찌질하다,어설프다,깨알,미국식,화장실 head:코드,감각,요소,센스 verb:웃기다,유치하다,통하다
개그 코드 | n | sense of humor | quality
개그 콘서트 | name | Gag Concert | media | prep=on
개그 프로그램 | n | comedy show | media | prep=on
개그맨 | n | comedian | title
개그우먼 | n | comedian | title | female
개근 | n | perfect attendance | act | mass
개근상 | n | perfect attendance award | artifact
개기 | a | total | quality
개꼴 | n | sorry state | state
개꿀 | a | awesome | quality
개꿀잼 | n | great fun | quality | mass
개꿈 | n | silly dream | idea
개나리 | n | forsythia | plant
개나리꽃 | n | forsythia | plant
개나발 | n | nonsense | speech | mass
개년 | counter | year | duration
개념 | n | concept | idea | adj=conceptual
개념 | n | common sense | quality | mass verb:탑재하다,챙기다,상실하다
개념 예술 | n | conceptual art | field | mass
개념적 | a | conceptual | quality
개념화 | n | conceptualization | thought | mass
개노잼 | n | no fun at all | quality | mass
개도국 | n | developing country | country
개떡 | n | coarse rice cake | food
개똥 | n | dog poop | substance | mass
개띠 | n | Year of the Dog | time | the
개략 | n | outline | info | adj=rough
개략적 | a | rough | quality
개량 | n | improvement | change | mass adj=improved
개량종 | n | improved variety | entity
개량형 | n | improved version | artifact
개런티 | n | appearance fee | money
개론 | n | introduction | text | 의=to
개마고원 | name | Kaema Plateau | land | the prep=on
개막 | n | opening | event
개막식 | n | opening ceremony | meeting | prep=at
개막전 | n | opening game | sport
개망신 | n | utter humiliation | state | mass
개망작 | n | total flop | media
개머리판 | n | rifle butt | weapon
개명 | n | name change | act
개미 | n | ant | animal
개미집 | n | ant nest | nature
개발 | n | development | act | mass
개발도상국 | n | developing country | country
개발부 | n | development department | org
개발비 | n | development costs | money | pl
개발자 | n | developer | person
개발적 | a | developmental | quality
개밥 | n | dog food | food | mass
개방 | n | opening | act | mass adj=open
개방노선 | n | open-door policy | plan
개방론 | n | open-door argument | idea
개방성 | n | openness | quality | mass
개방적 | a | open | quality
개방형 | a | open | quality
개방화 | n | liberalization | change | mass
개벽 | n | dawn of a new world | event | the
개변 | n | alteration | change
개별 | a | individual | quality
개별성 | n | individuality | quality | mass
개별적 | a | individual | quality
개별화 | n | individualization | change | mass
개봉 | n | release | event
개봉 | n | opening | act | mass near:보관하다,냉장,보관,제품,섭취하다,포장,반품,환불,교환,드시다
개봉 당시 | n | time of its release | time | the mass prep=at
개봉 당시 | adv | at the time of its release | time
개봉 영화 | n | theatrical release | media
개봉관 | n | first-run theater | building
개봉일 | n | release date | day | prep=on
개봉작 | n | new release | media
개비 | n | stick | artifact
개뿔 | n | nonsense | abstract | mass
개살구 | n | wild apricot | food
개새끼 | n | son of a bitch | person
개선 | n | improvement | change | mass 의=in
개선 방안 | n | improvement measures | plan | pl
개선 사항 | n | improvement | change
개선세 | n | improving trend | change
개선안 | n | improvement plan | plan
개선점 | n | area for improvement | problem
개선책 | n | remedy | plan
개설 | n | opening | act
개설서 | n | introductory book | text
개성 | n | individuality | quality | mass
개성 | name | Kaesong | city | head:공단,공업 near:북한,평양,고려,남북
개성 | n | personality | quality | verb:살리다,살다,드러나다,뚜렷하다,살아있다,드러내다,돋보이다 mod:캐릭터,각자,배우,인물,멤버,저마다
개성적 | a | distinctive | quality
개성파 | a | distinctive | quality
개성화 | n | individuation | change | mass
개소리 | n | bullshit | speech | mass
개소식 | n | opening ceremony | meeting | prep=at
개수 | n | number | quantity
개수대 | n | sink | artifact
개숫물 | n | dishwater | substance | mass
개시 | n | start | event
개시일 | n | start date | day | prep=on
개신교 | n | Protestantism | idea | mass adj=Protestant
개심 | n | change of heart | change
개쓰레기 | n | total garbage | abstract | mass
개악 | n | change for the worse | change
개안 | n | eye-opening | event | mass
개암 | n | hazelnut | food
개암나무 | n | hazel tree | plant
개업 | n | opening | event
개업의 | n | private practitioner | person
개연성 | n | plausibility | quality | mass near:스토리,영화,전개,줄거리,드라마,이야기,설정,캐릭터
개연성 | n | probability | abstract | mass verb:높다,크다,배제하다,충분하다,상당하다
개연성 부족 | n | lack of plausibility | problem
개연적 | a | probable | quality
개요 | n | overview | text
개울 | n | stream | water
개울가 | n | stream bank | land | prep=on
개울물 | n | stream water | water | mass
개원 | n | opening | event
개원식 | n | opening ceremony | meeting | prep=at
개이득 | n | big win | event
개인 | n | individual | person | adj=personal
개인 | n | private | quality | mass adj=private head:소유,재산,교습,병원,주택,비행기,회사,기업,소장,욕실,화장실,수영장,정원,레슨,택시,비서,경호원,소장품,사무실,과외,테라스
개인 | n | individual | quality | mass adj=individual head:투자자,고객,종목,기록,타이틀,성적,차,소비자,회원,연습생,경기,순위,활동,능력,기량,자격
개인 공간 | n | private space | place
개인 룸 | n | private room | building
개인 물품 | n | personal items | artifact | pl
개인 사물함 | n | locker | artifact
개인 사업자 | n | sole proprietor | person
개인 사정 | n | personal reasons | abstract | pl
개인 삶 | n | private life | abstract
개인 생활 | n | private life | state
개인 신상 | n | personal details | info | pl
개인 종합 | n | individual all-around | sport | the
개인 통산 | n | career | quality | mass adj=career
개인 화장실 | n | private bathroom | building
개인 회생 | n | personal debt rehabilitation | law | mass
개인기 | n | individual skill | quality
개인별 | a | individual | quality
개인별로 | adv | individually | manner
개인실 | n | private room | building
개인적 | a | personal | quality
개인전 | n | solo exhibition | meeting
개인전 | n | individual event | sport | near:금메달,단체전,우승,선수,올림픽
개인주의 | n | individualism | idea | mass
개인주의자 | n | individualist | person
개인주의적 | a | individualistic | quality
개인차 | n | individual differences | quality | pl
개인택시 | n | owner-driven taxi | vehicle
개인화 | n | personalization | change | mass
개입 | n | intervention | act | mass 에=in
개입 | n | interference | act | mass 에=in mod:선거,대선,정치,국정,인사,공천,수사,재판,총선,내정
개자식 | n | bastard | person
개작 | n | adaptation | act
개장 | n | opening | event
개장국 | n | dog meat soup | food | mass
개재 | n | intervention | act | mass
개전 | n | outbreak of war | event | the
개점 | n | opening | event
개점 시간 | n | opening time | time
개정 | n | revision | act
개정 | n | amendment | act | mod:헌법,법,법률
개정 내용 | n | revisions | change | pl the
개정안 | n | amendment | law | 의=to
개조 | n | modification | act
개죽음 | n | pointless death | event
개중 | adv | among them | link
개진 | n | expression | speech | mass
개집 | n | doghouse | building
개차반 | n | lout | person
개찰 | n | ticket inspection | act | mass
개찰구 | n | ticket gate | place | prep=at
개찰원 | n | ticket inspector | person
개창 | n | founding | act
개척 | n | pioneering | act | mass
개척단 | n | delegation | group | mod:시장
개척자 | n | pioneer | person
개척지 | n | frontier | region | prep=on
개천 | n | stream | water
개천가 | n | stream bank | land | prep=on
개체 | n | individual | entity
개체적 | a | individual | quality
개최 | n | hosting | act | mass
개최국 | n | host country | country
개최지 | n | venue | place
개축 | n | reconstruction | act | mass
개칭 | n | renaming | change | mass
개콘 | name | Gag Concert | media | prep=on
개탄 | n | lament | speech
개털 | n | dog hair | body | mass
개통 | n | opening | event
개판 | n | mess | state
개펄 | n | mudflat | land | prep=on
개편 | n | reorganization | act
개편안 | n | reform plan | plan
개평 | n | share of the winnings | money
개폐 | n | opening and closing | act | mass
개표 | n | vote count | act
개표소 | n | ballot counting station | place | prep=at
개학 | n | start of school | event | the
개학 연기 | n | postponement of the school year | event
개항 | n | opening of ports | event | the
개항장 | n | treaty port | city
개헌 | n | constitutional amendment | act
개헌안 | n | constitutional amendment bill | law
개헤엄 | n | dog paddle | sport | the
개혁 | n | reform | act | mass
개혁 개방 | n | reform and opening | act | mass
개혁안 | n | reform plan | plan
개혁자 | n | reformer | person
개혁적 | a | reformist | quality
개혁파 | n | reformists | group | pl adj=reformist
개화 | n | enlightenment | change | mass
개화 | n | flowering | event | mass near:꽃,벚꽃,식물
개화기 | n | enlightenment period | time | the
개화파 | name | Enlightenment Party | group | the
개활지 | n | open ground | land | mass prep=on
개회 | n | opening | event
개회식 | n | opening ceremony | meeting | prep=at
객 | n | guest | person
객관 | n | objectivity | abstract | mass adj=objective
객관성 | n | objectivity | quality | mass
객관식 | a | multiple-choice | quality
객관적 | a | objective | quality
객관주의 | n | objectivism | idea | mass
객관화 | n | objectification | thought | mass
객귀 | n | wandering ghost | agent
객기 | n | bravado | quality | mass
객사 | n | death away from home | event | mass
객석 | n | audience | place | the
객승 | n | visiting monk | person
객실 | n | room | building
객실 | n | cabin | building | near:승무원,비행기,항공기,선박,여객선
객원 | a | visiting | quality
객주 | n | commission merchant | person
객줏집 | n | inn | building | prep=at
객지 | n | strange land | place
객차 | n | passenger car | vehicle
객체 | n | object | entity
갠적 | a | personal | quality
갤러리 | n | gallery | building
갭 | n | gap | quantity
갯가 | n | shore | land | prep=on
갯고랑 | n | tidal channel | water
갯골 | n | tidal channel | water
갯마을 | n | seaside village | city
갯물 | n | tidewater | substance | mass
갯바람 | n | sea breeze | weather
갯버들 | n | pussy willow | plant
갯벌 | n | tidal flat | land | prep=on
갯수 | n | number | quantity
갱 | n | gang | group
갱년기 | n | menopause | duration | mass
갱단 | n | gang | group
갱도 | n | mine shaft | way
갱목 | n | pit prop | artifact
갱생 | n | rehabilitation | change | mass
갱생원 | n | rehabilitation center | building
갱스터 | n | gangster | person
갱신 | n | renewal | act | mass
갱신세 | name | Pleistocene | time | the
갱지 | n | newsprint | artifact | mass
갸우뚱 | adv | at a tilt | manner
갸웃 | adv | with a tilt | manner
갸웃갸웃 | adv | from side to side | manner
갹출 | n | contribution | transfer
걍 | adv | just | frequency
거개 | n | majority | quantity | the
거구 | n | huge frame | body
거국 | a | nationwide | quality
거국적 | a | nationwide | quality
거금 | n | large sum | money
거꾸로 | adv | upside down | manner
거꾸로 | adv | backward | manner | verb:@motion,돌리다,읽다,세다,흐르다,돌다
거대 | a | giant | size
거대 기업 | n | giant company | org
거덜 | n | ruin | state | mass
거동 | n | movement | motion | mass
거두 | n | leading figure | person
거드름 | n | arrogance | quality | mass
거들 | n | girdle | clothing
거듭 | adv | repeatedly | frequency
거듭거듭 | adv | again and again | manner
거듭제곱 | n | exponentiation | quantity | mass
거뜬히 | adv | easily | manner
거래 | n | transaction | act
거래 | n | trading | act | mass mod:주식,내부자,외환,선물,증권 verb:중단되다,정지되다,마치다
거래 | n | deal | act | verb:성사되다,맺다,제안하다,하다,성사시키다
거래 | n | trade | act | mass mod:불법,무기,마약,국제,공정,노예,불공정,밀,암,장기,야생동물
거래 건수 | n | number of transactions | quantity | the
거래 내역 | n | transaction records | info | pl
거래 조건 | n | terms of the transaction | law | pl the
거래량 | n | trading volume | quantity | mass
거래선 | n | client | org
거래소 | n | exchange | org | prep=on
거래일 | n | trading day | day | prep=on
거래처 | n | client | org
거렁뱅이 | n | beggar | person
거론 | n | mention | speech | mass
거룻배 | n | rowboat | vehicle
거름 | n | manure | substance | mass
거름종이 | n | filter paper | artifact | mass
거리 | n | street | way | prep=on verb:걷다,나서다,활보하다,행진하다,메우다,거닐다,청소하다,헤매다,누비다,쏟아지다 mod:쇼핑,번화하다,문화,명동,홍대 head:공연,응원,행진,예술,풍경,시위,음식,분위기,음악가,악사,악기
거리 | n | distance | quantity | verb:멀다,가깝다,두다,재다,측정하다,유지하다,좁히다,떨어지다,짧다,길다,계산하다,이동하다,되다,달리다,줄이다,걸리다,위치하다,벌리다,벌어지다,늘리다,멀어지다,가늠하다,확보하다 mod:멀다,가깝다,짧다,길다,일정,이동,비행,주행,사이,간,평균,안전,@unit,분,시간,도보,걷다,정도,정거장,정류장,블록,사정,유효,직선,적당하다,충분하다,사회적,최단,걸어가다,물리적,환자,역,숙소,월마트,목적지,심리적 near:킬로미터,미터,마일,광년,걷다,도보,분,우버,택시,가깝다,역,숙소,정류장,지하철역,차로,멀다,공항
거리감 | n | sense of distance | emotion
거리거리 | n | every street | way | mass prep=on
거리낌 | n | hesitation | emotion | mass
거리낌 없이 | adv | without hesitation | manner
거리상 | adv | in terms of distance | manner
거만 | n | arrogance | quality | mass
거머리 | n | leech | animal
거명 | n | mention | speech
거목 | n | giant tree | plant
거문고 | n | geomungo | instrument
거물 | n | big shot | person
거물급 | a | high-profile | quality
거뭇거뭇 | adv | in dark patches | manner
거미 | n | spider | animal
거미줄 | n | spider web | nature
거봉 | n | Kyoho grape | food
거봐 | intj | I told you so | speech
거부 | n | refusal | speech | comp=to
거부 | n | rejection | event | mass head:반응
거부감 | n | aversion | emotion | 에=to
거부권 | n | veto | law
거부권 행사 | n | veto | act
거북 | n | turtle | animal
거북선 | n | turtle ship | vehicle
거북이 | n | turtle | animal
거사 | n | uprising | event
거상 | n | wealthy merchant | person
거석 | n | megalith | nature | adj=megalithic
거성 | n | giant star | nature
거세 | n | castration | act | mass
거소 | n | residence | place
거수 | n | show of hands | act
거수경례 | n | salute | act
거스름돈 | n | change | money | mass
거시 | a | macro | quality
거시적 | a | macroscopic | quality
거식증 | n | anorexia | disease | mass
거실 | n | living room | building | the
거실장 | n | TV cabinet | artifact
거액 | n | large sum | money | adj=huge
거역 | n | disobedience | act | mass
거울 | n | mirror | artifact
거웃 | n | pubic hair | body | mass
거위 | n | goose | animal
거의 | adv | almost | degree
거인 | n | giant | person
거장 | n | master | person
거저 | adv | for free | manner
거적 | n | straw mat | artifact
거적때기 | n | straw mat | artifact
거절 | n | refusal | speech
거점 | n | base | place
거주 | n | residence | state | mass adj=residential
거주 구역 | n | residential area | place
거주민 | n | resident | person
거주자 | n | resident | person
거주지 | n | residence | place
거죽 | n | surface | position
거중기 | n | pulley crane | device
거즈 | n | gauze | artifact | mass
거지 | n | beggar | person
거진 | adv | almost | degree
거짓 | n | lie | speech | adj=false
거짓 | n | falsehood | speech | adj=false verb:드러나다,밝혀지다,판명되다
거짓 | a | false | quality | head:*
거짓말 | n | lie | speech
거짓말쟁이 | n | liar | person
거짓부렁 | n | lie | speech
거참 | intj | well | speech
거처 | n | residence | building
거취 | n | future | state
거취 | n | position | state | verb:표명하다,밝히다
거치 | n | deferment | act | mass
거침없이 | adv | without hesitation | manner
거푸 | adv | repeatedly | frequency
거푸집 | n | mold | tool
거품 | n | bubble | substance
거품 | n | foam | substance | mass near:맥주,우유,비누,파도,입
거품 | n | hype | abstract | mass near:평점,배우,인기,연기,영화,과대평가
거품기 | n | whisk | tool
거한 | n | giant | person
거함 | n | giant | group
거행 | n | performance | act
걱정 | n | worry | emotion | 의=about
걱정 없이 | adv | without worry | manner
걱정거리 | n | worry | problem
걱정스레 | adv | anxiously | manner
건 | n | case | abstract
건강 | n | health | state | mass
건강 보험 공단 | name | National Health Insurance Service | org | the
건강 이상 | n | health problem | problem
건강 이상설 | n | rumors of ill health | info | pl
건강 증진 | n | health promotion | act | mass
건강관리 | n | health care | act | mass
건강미 | n | healthy beauty | quality | mass
건강상 | a | health | quality
건강성 | n | health | quality | mass
건강식 | n | health food | food | mass
건강식품 | n | health food | food | mass
건곤 | n | heaven and earth | nature | mass
건국 | n | founding | event | the
건군 | n | founding of the armed forces | event | the
건기 | n | dry season | time | the
건너 | n | other side | position | the prep=on
건너편 | n | other side | position | the prep=on
건넌방 | n | opposite room | building
건널목 | n | crossing | way | prep=at
건달 | n | thug | person
건달패 | n | gang of thugs | group
건더기 | n | solid ingredients | food | pl
건들건들 | adv | with a swagger | manner
건립 | n | construction | act | mass
건망증 | n | forgetfulness | state | mass
건물 | n | building | building
건물 외관 | n | building exterior | place | the
건물 입구 | n | building entrance | place | prep=at
건물주 | n | building owner | person
건반 | n | keyboard | instrument
건방 | n | insolence | quality | mass
건보 | n | health insurance | plan | mass
건보 공단 | name | National Health Insurance Service | org | the
건보료 | n | health insurance premiums | money | pl
건빵 | n | hardtack | food | mass
건사 | n | care | act | mass
건설 | n | construction | act | mass
건설 산업 기본법 | n | Framework Act on the Construction Industry | law | the
건설사 | n | construction company | org
건설업 | n | construction industry | field | the
건설업계 | n | construction industry | field | the
건설업자 | n | builder | person
건설업체 | n | construction company | org
건설위 | n | construction committee | org
건설적 | a | constructive | quality
건성 | a | dry | quality
건성건성 | adv | halfheartedly | manner
건성으로 | adv | halfheartedly | manner
건수 | n | number of cases | quantity | the
건식 | a | dry | quality
건아 | n | strapping young man | person | male
건어물 | n | dried seafood | food | mass
건위제 | n | stomach tonic | medicine
건의 | n | suggestion | speech
건의 사항 | n | suggestion | speech
건의문 | n | petition | text
건의서 | n | written proposal | text
건의안 | n | motion | plan
건자재 | n | building materials | substance | pl
건재 | n | continued strength | state | mass
건전 | a | sound | quality
건전성 | n | soundness | quality | mass
건전지 | n | battery | device
건전화 | n | improvement | change | mass
건조 | n | drying | change | mass adj=dry
건조 | n | construction | act | mass near:선박,조선소,함정,잠수함,배
건조 지대 | n | arid region | region
건조기 | n | dryer | device
건조대 | n | drying rack | artifact | prep=on
건조물 | n | structure | building
건초 | n | hay | plant | mass
건축 | n | architecture | field | mass adj=architectural
건축 | n | construction | act | mass head:자재,비용,공사,허가,현장,기간 verb:시작되다,시작하다,허가하다,완료되다
건축가 | n | architect | title
건축계 | n | architectural community | group | the
건축물 | n | building | building
건축법 | n | building code | law
건축사 | n | architect | person
건축업 | n | construction business | field | the
건축재 | n | building material | substance
건축주 | n | building owner | person
건축학 | n | architecture | field | mass
건투 | n | good luck | act | mass
건평 | n | floor space | quantity | mass
건포도 | n | raisin | food
걷기 | n | walking | sport | mass
걸 | n | girl | person | female
걸그룹 | n | girl group | group
걸레 | n | rag | artifact
걸레질 | n | mopping | act | mass
걸림돌 | n | obstacle | problem | 에=to 의=to
걸망 | n | knapsack | artifact
걸상 | n | stool | artifact | prep=on
걸쇠 | n | latch | artifact
걸식 | n | begging | act | mass
걸신 | n | ravenous hunger | state | mass
걸음 | n | step | motion
걸음 | n | pace | motion | verb:빠르다,느리다,재촉하다,늦추다
걸음걸이 | n | gait | motion
걸음마 | n | first steps | motion | pl
걸인 | n | beggar | person
걸작 | n | masterpiece | media
걸작 반열 | n | ranks of masterpieces | abstract | pl the
걸즈 | n | girls | person | pl
걸프 | name | Gulf | region | the
걸프전 | name | Gulf War | event | the
걸핏하면 | adv | at the drop of a hat | manner
검 | n | sword | weapon
검객 | n | swordsman | person
검거 | n | arrest | act
검경 | n | prosecutors and police | org | pl
검경 합동 | a | joint prosecution-police | quality
검댕 | n | soot | substance | mass
검도 | n | kendo | sport | mass
검독수리 | n | golden eagle | animal
검둥개 | n | black dog | animal
검둥이 | n | black dog | animal
검무 | n | sword dance | act
검문 | n | inspection | act
검문검색 | n | security check | act
검문소 | n | checkpoint | place | prep=at
검버섯 | n | age spot | body
검불 | n | dry grass | plant | mass
검사 | n | test | act | mod:혈액,유전자,진단,소변,약물,도핑,코로나,정밀,심리,항체,조직,적성,지능 head:결과,비용,방법,수치 verb:받다,실시하다,양성,음성,진행하다,의뢰하다 near:양성,음성,확진,감염,바이러스,증상,채취하다,병원,보건소,판정
검사 | n | prosecutor | title | verb:기소하다,구형하다,주장하다,수사하다,말하다,임명되다,임명하다,항소하다,밝히다,묻다,청구하다,근무하다,재직하다,소환하다,신문하다,사직하다 mod:특별,담당,부장,지방,연방,수사,@surname,@given,현직,전직,지검,검찰,스폰서,평,주임,차장,공안,출신,부부장,수석,검찰청,특수부,공안부,여,부패,비리 near:검찰,판사,변호사,재판,법원,혐의,피고인,피고,수사,기소,법무부,지검,구형하다,영장,공소,법정,형사,증인,판결,변호인,지검장,검사장,대검,서울중앙지검,변호,로펌,검찰총장 head:출신,역,임용,사무실,생활,장,시절,역할,임관
검사 | n | inspection | act | mod:안전,품질,위생,세관,차량,정기,수하물,보안,현장
검사 건수 | n | number of tests | quantity | the
검사 결과 | n | test results | info | pl
검사 결과 | adv | according to the tests | link
검사 키트 | n | test kit | tool
검사관 | n | inspector | title
검사법 | n | test method | abstract
검사장 | n | chief prosecutor | title
검사제 | n | inspection system | plan
검사직무대리 | n | acting prosecutor | title
검색 | n | search | act
검색 | n | screening | act | mass mod:보안,공항,수하물 verb:거부하다,통과하다 head:요원,절차,장비 near:공항,보안,승객,소지품
검색대 | n | security checkpoint | place | prep=at
검색어 | n | search term | text
검소 | n | frugality | quality | mass
검수 | n | inspection | act
검술 | n | swordsmanship | sport | mass
검시 | n | autopsy | act
검식관 | n | food taster | person
검안 | n | eye examination | act
검약 | n | thrift | quality | mass
검역 | n | quarantine | act | mass
검역소 | n | quarantine station | building | prep=at
검열 | n | censorship | act | mass
검은돈 | n | dirty money | money | mass
검은빛 | n | black | color | mass
검은색 | n | black | color | mass adj=black
검인 | n | seal of approval | artifact
검인정 | n | official approval | act | mass adj=authorized
검정 | n | black | color | mass adj=black
검정 | n | test | act | mod:자격,능력,가설,통계,교과서
검정고시 | n | equivalency exam | event
검정말 | n | hydrilla | plant | mass
검정색 | n | black | color | mass adj=black
검정콩 | n | black bean | food
검증 | n | verification | act | mass
검증단 | n | verification team | group
검지 | n | index finger | body
검진 | n | checkup | act
검찰 | n | prosecutors | org | pl adj=prosecution
검찰 개혁 | n | prosecution reform | act | mass
검찰 관계자 | n | prosecution official | person
검찰 수사 | n | prosecution investigation | act
검찰 조사 | n | prosecution investigation | act
검찰 출석 | n | appearance before prosecutors | act
검찰 측 | n | prosecution | org | the
검찰권 | n | prosecutorial power | abstract | mass
검찰청 | n | prosecutors' office | org
검체 | n | specimen | substance
검체 채취 | n | specimen collection | act | mass
검출 | n | detection | act | mass
검침 | n | meter reading | act
검토 | n | review | thought
검토 결과 | n | review results | info | pl
검투사 | n | gladiator | person
검표 | n | ticket inspection | act | mass
겁 | n | fear | emotion | mass
겁나 | adv | really | degree
겁보 | n | coward | person
겁쟁이 | n | coward | person
겁탈 | n | rape | crime | mass
겉 | n | outside | position | the prep=on
겉감 | n | outer fabric | substance | mass
겉껍질 | n | husk | plant
겉넓이 | n | surface area | quantity
겉멋 | n | vanity | quality | mass
겉면 | n | surface | position | prep=on
겉모습 | n | appearance | quality
겉모양 | n | appearance | quality
겉보기 | n | appearance | quality | mass adj=apparent
겉보리 | n | unhulled barley | food | mass
겉봉 | n | envelope | artifact | prep=on
겉옷 | n | coat | clothing
겉장 | n | cover | artifact | prep=on
겉절이 | n | fresh kimchi | food | mass
겉치레 | n | show | act | mass
겉표지 | n | cover | artifact | prep=on
게 | n | crab | animal
게거품 | n | froth | substance | mass
게걸음 | n | sideways walk | motion
게놈 | n | genome | body
게다가 | adv | in addition | link
게딱지 | n | crab shell | body
게르마늄 | n | germanium | substance | mass
게릴라 | n | guerrilla | person
게릴라 | n | surprise | quality | mass adj=surprise head:콘서트,데이트,공연,이벤트,세일,팬미팅
게릴라성 | a | localized | quality
게맛살 | n | imitation crab meat | food | mass
게스트 | n | guest | person
게스트하우스 | n | guesthouse | building
게슴츠레 | adv | drowsily | manner
게시 | n | posting | act
게시물 | n | post | text
게시자 | n | poster | person
게시판 | n | bulletin board | artifact | prep=on
게시판 | n | message board | software | prep=on mod:시청자,자유,인터넷,온라인,홈페이지,커뮤니티,청원,익명,노조,사내,내부,사이트,포털 verb:올리다,올라오다,쏟아지다,도배되다 near:홈페이지,댓글,네티즌,누리꾼,인터넷,온라인,글
게양 | n | hoisting | act | mass
게양대 | n | flagpole | artifact
게으름 | n | laziness | quality | mass
게으름뱅이 | n | lazybones | person
게을리 | adv | lazily | manner
게이 | a | gay | quality
게이머 | n | gamer | person
게이밍 | n | gaming | sport | mass
게이트 | n | gate | place | prep=at
게이트 | n | scandal | event | mod:최순실,비리,@surname,@given near:검찰,의혹,특검,비리,수사
게이트볼 | n | gateball | sport | mass
게임 | n | game | sport
게임방 | n | gaming cafe | building | prep=at
게임 출판사 | n | game publisher | org
게임기 | n | game console | device
게장 | n | marinated crab | food | mass
게재 | n | publication | act | mass
게젓 | n | salted crab | food | mass
겨 | n | chaff | plant | mass
겨냥 | n | aim | act | mass
겨드랑 | n | armpit | body
겨드랑이 | n | armpit | body
겨레 | n | nation | group
겨레말 | n | national language | language
겨루기 | n | sparring | sport | mass
겨를 | n | time | time | mass
겨우 | adv | barely | frequency
겨우 | adv | only | degree | near:@unit,살,명,개,년,퍼센트,일,분,시간,점,원,달러,번,이것,이거,정도,달,개월,%,회
겨우겨우 | adv | barely | frequency
겨우내 | adv | all winter | manner
겨울 | n | winter | time | bare
겨울나기 | n | wintering | act | mass
겨울나무 | n | winter tree | plant
겨울날 | n | winter day | day | prep=on
겨울눈 | n | winter bud | plant
겨울맞이 | n | preparation for winter | act | mass
겨울바람 | n | winter wind | weather
겨울밤 | n | winter night | time | prep=on
겨울새 | n | winter bird | animal
겨울옷 | n | winter clothes | clothing | pl
겨울잠 | n | hibernation | state | mass
겨울철 | n | winter | time | bare
겨자 | n | mustard | food | mass
격 | n | status | abstract | mass
격 | n | case | abstract | near:명사,조사,문법,주격
격감 | n | sharp decline | change | 의=in
격년 | a | biennial | quality
격년제 | n | biennial system | plan
격노 | n | fury | emotion | mass
격돌 | n | clash | event
격동 | n | turbulence | state | mass adj=turbulent
격랑 | n | raging waves | water | pl
격려 | n | encouragement | speech | mass
격려금 | n | bonus | money
격렬히 | adv | fiercely | manner
격론 | n | heated debate | speech
격리 | n | quarantine | act | mass
격리 대상 | n | person subject to quarantine | person
격리 대상자 | n | person subject to quarantine | person
격리 병동 | n | isolation ward | building
격리 병상 | n | isolation bed | artifact
격리 시설 | n | quarantine facility | building
격리 조치 | n | quarantine measures | act | pl
격리자 | n | quarantined person | person
격멸 | n | annihilation | act | mass
격무 | n | heavy workload | act
격변 | n | upheaval | change
격변기 | n | period of upheaval | duration
격분 | n | fury | emotion | mass
격상 | n | upgrade | change
격세지감 | n | sense of how times have changed | emotion
격식 | n | formality | quality | mass
격식적 | a | formal | quality
격식체 | n | formal style | language
격언 | n | proverb | text
격월 | a | bimonthly | quality
격음 | n | aspirated consonant | sound
격의 | n | reserve | quality | mass
격일 | n | alternate days | time | pl prep=on
격일제 | n | alternate-day system | plan
격자 | n | grid | abstract
격전 | n | fierce battle | act
격전지 | n | battleground | place
격정 | n | passion | emotion | mass
격정적 | a | passionate | quality
격조 | n | elegance | quality | mass
격주 | adv | every other week | time
격증 | n | surge | change | 의=in
격지 | n | stone flake | artifact
격차 | n | gap | quantity
격찬 | n | high praise | speech | mass
격추 | n | downing | act
격퇴 | n | repulse | act
격투 | n | fight | act
격투기 | n | martial arts | sport | pl
격투기 선수 | n | martial arts fighter | person
격투기장 | n | fighting arena | building
격투신 | n | fight scene | media
격투씬 | n | fight scene | media
격파 | n | destruction | act | mass
격하 | n | downgrade | change
격화 | n | escalation | change | mass
견 | n | silk | substance | mass
견갑골 | n | shoulder blade | body
견강부회 | n | far-fetched argument | speech
견공 | n | dog | animal
견과 | n | nut | food
견문 | n | knowledge | info | mass
견본 | n | sample | artifact
견습 | n | apprenticeship | act | adj=apprentice
견습생 | n | apprentice | person
견우 | name | Gyeonu | person | male
견원지간 | n | sworn enemies | person | pl
견인 | n | towing | act | mass
견인차 | n | driving force | abstract
견인차 | n | tow truck | vehicle | near:차량,사고,주차,부르다
견장 | n | epaulet | clothing
견적 | n | estimate | quantity
견제 | n | check | act | 의=on
견제 | n | marking | act | mass near:수비,수비수,선수,태클,공격수
견제 공격 | n | diversionary attack | act
견주 | n | dog owner | person
견지 | n | standpoint | idea | prep=from
견직물 | n | silk fabric | substance
견책 | n | reprimand | speech
견학 | n | field trip | event
견해 | n | view | idea | 의=of
견훤 | name | Gyeon Hwon | person | male
결 | n | texture | quality
결 | n | grain | quality | mod:나무,고기,대리석
결격 | n | disqualification | state | mass
결과 | n | result | abstract
결과 | n | results | abstract | pl mod:조사,검사,설문조사,여론조사,연구,실험,경기,선거,투표,개표,분석,수사,감사,심사,평가,부검,시험,설문,집계,검색,점검,감정 verb:발표하다,공개하다,기다리다
결과 보고서 | n | final report | text
결과값 | n | resulting value | quantity
결과물 | n | result | abstract
결과서 | n | report | text
결과적 | a | resulting | quality
결과적으로 | adv | as a result | link
결국 | adv | eventually | link
결국 | adv | after all | link | verb:이다,아니다
결근 | n | absence from work | state
결단 | n | decision | thought
결단력 | n | decisiveness | quality | mass
결단코 | adv | absolutely | frequency
결렬 | n | breakdown | event
결례 | n | discourtesy | act
결론 | n | conclusion | idea
결론적 | a | conclusive | quality
결막 | n | conjunctiva | body
결말 | n | ending | event | the
결말 부분 | n | ending | event | the
결말부 | n | ending | event
결명자 | n | cassia seed | food
결박 | n | binding | act
결방 | n | cancellation | event
결백 | n | innocence | state | mass
결번 | n | unused number | quantity
결벽 | n | fastidiousness | quality | mass
결벽증 | n | obsession with cleanliness | disease
결별 | n | breakup | event
결별 통보 | n | breakup notice | speech
결별설 | n | breakup rumor | info
결빙 | n | freezing | change | mass
결사 | n | association | org | mass
결사대 | n | suicide squad | group
결사적 | a | desperate | quality
결산 | n | settlement of accounts | act | mass
결산 심사 | n | audit of accounts | act
결산액 | n | settled amount | money
결석 | n | absence | state | 에=from
결석 | n | stone | disease | mod:신장,요로,담낭
결선 | n | final | sport
결선 | n | runoff | event | head:투표 near:선거,대선,후보
결성 | n | formation | act | mass
결속 | n | solidarity | state | mass
결손 | n | deficit | money
결승 | n | final | sport
결승 | n | winning | quality | mass adj=winning head:타점,홈런,득점,포,적시타,솔로,점
결승 토너먼트 | n | knockout stage | sport | the
결승선 | n | finish line | place | prep=at
결승전 | n | final | sport
결승점 | n | winning point | sport
결승점 | n | finish line | position | the verb:통과하다,도착하다,들어오다,향하다 near:마라톤,달리기,경주
결승타 | n | game-winning hit | sport
결승포 | n | game-winning home run | sport
결승행 | n | trip to the final | sport
결식 | a | underfed | state
결실 | n | fruit | abstract | mass
결심 | n | resolution | thought | comp=to
결심 공판 | n | final hearing | meeting | prep=at
결여 | n | lack | state
결연 | n | partnership | state
결연히 | adv | resolutely | manner
결원 | n | vacancy | state
결의 | n | resolution | idea
결의 | n | determination | emotion | mass comp=to verb:다지다,보이다,차다 mod:굳다,강하다
결의문 | n | resolution | text
결의안 | n | resolution | law
결장 | n | absence | state
결장 | n | colon | body | near:직장,대장,암,소장
결재 | n | approval | act | mass
결전 | n | decisive battle | act
결점 | n | flaw | problem
결정 | n | decision | idea | comp=to
결정 | n | crystal | substance | head:구조,격자,성장 mod:얼음,소금,눈,단일 near:광물,원자,분자,용액
결정 | n | ruling | law | mod:헌재,헌법재판소,법원,위헌,합헌,기각,각하,재판부,대법원
결정 사항 | n | decision | thought
결정권 | n | right to decide | law | the
결정론 | n | determinism | idea | mass
결정자 | n | decision maker | person
결정적 | a | decisive | quality
결정적 | a | crucial | quality | head:역할,단서,증거,순간,실수,기회,찬스,계기,제보,영향,도움,장면
결정전 | n | playoff | sport
결정체 | n | crystal | substance
결정타 | n | decisive blow | act
결정화 | n | crystallization | change | mass
결제 | n | payment | transfer | mass
결제액 | n | payment amount | money
결제일 | n | payment date | day | the
결집 | n | rallying | act | mass
결초보은 | n | undying gratitude | emotion | mass
결탁 | n | collusion | crime | mass
결투 | n | duel | act
결판 | n | settlement | act
결핍 | n | deficiency | state
결핍증 | n | deficiency | disease
결함 | n | defect | problem
결합 | n | combination | state
결합 | n | bond | state | mod:공유,이온,수소,화학,이중 near:원자,분자
결합 | n | union | state | mod:사람,남녀,이성,동성,부부,시민
결합력 | n | bonding strength | quantity | mass
결합체 | n | combination | entity
결항 | n | flight cancellation | event
결핵 | n | tuberculosis | disease | mass
결행 | n | execution | act | mass
결혼 | n | marriage | event | mass 와=to
결혼 | n | wedding | event | head:반지,선물,사진,날짜,비용,준비,피로연,주년,기념,예물,축하,서약,행진곡,발표
결혼 소식 | n | marriage news | info | mass
결혼 정보 | n | matchmaking | act | mass
결혼 정보 업체 | n | matchmaking agency | org
결혼 정보 회사 | n | matchmaking agency | org
결혼기념일 | n | wedding anniversary | day | prep=on
결혼식 | n | wedding | meeting | prep=at
결혼식장 | n | wedding hall | building | prep=at
겸비 | n | combination | state
겸사겸사 | adv | for more than one reason | manner
겸상 | n | shared table | artifact
겸손 | n | humility | quality | mass
겸손함 | n | modesty | quality | mass
겸손히 | adv | humbly | manner
겸양 | n | modesty | quality | mass
겸업 | n | side job | act
겸연스레 | adv | sheepishly | manner
겸용 | a | dual-use | quality
겸임 | a | adjunct | quality
겸직 | n | concurrent position | state
겸허히 | adv | humbly | manner
겹 | n | layer | abstract
겹겹 | n | many layers | abstract | pl
겹겹이 | adv | in layers | manner
겹경사 | n | double blessing | event
경 | n | Sir | title
경 | n | sutra | text | verb:읽다,외다,외우다 near:불교,스님,부처
경 | n | Lord | title | mod:@surname
경각심 | n | awareness | emotion | mass
경감 | n | reduction | change
경감 | n | inspector | title | mod:@surname,@given near:경찰,경위,경사,경찰서
경거망동 | n | rash behavior | act | mass
경계 | n | boundary | place
경계 | n | border | place | verb:접하다,맞대다,넘다 head:지역,지대
경계 | n | alert | state | mass head:태세,경보,수준,단계
경계 | n | vigilance | state | mass verb:강화하다,늦추다,풀다,삼엄하다 head:대상,근무,작전,임무,강화,방식,병,병력,구역,초소 mod:해안,군,주둔지,해상,전방
경계 지역 | n | border area | region
경계경보 | n | alert | info
경계선 | n | boundary | place
경계심 | n | wariness | emotion | mass
경고 | n | warning | speech
경고 통신 | n | warning broadcast | speech
경고등 | n | warning light | device
경고문 | n | warning | text
경고음 | n | warning sound | sound
경고장 | n | warning letter | text
경공업 | n | light industry | field | mass
경과 | n | progress | event | mass
경과 | n | passage | event | the mod:시간,세월
경과 보고서 | n | progress report | text
경관 | n | scenery | nature | mass
경관 | n | police officer | title | verb:체포하다,출동하다,쏘다,말하다,숨지다 near:경찰,용의자,총
경관 | n | officer | title | mod:@surname,@given verb:단속하다,체포하다,말하다,쏘다,출동하다,구하다,사살하다,순찰하다,숨지다 near:용의자,총,경찰,범인,총격,순찰
경관론 | n | landscape theory | idea | mass
경구 | n | aphorism | text
경구 | n | oral | quality | mass adj=oral head:투여,피임약,백신,치료제
경기 | n | game | sport
경기 | n | match | sport | mod:축구,테니스,권투,복싱,친선,레슬링,크리켓,럭비
경기 | n | economy | field | the adj=economic head:침체,회복,부양,부양책,둔화,불황,전망,후퇴,순환,변동,호황,지표,과열 verb:회복되다,침체되다,살아나다,나쁘다,부양하다,둔화되다,살리다,나빠지다,얼어붙다,어렵다,악화되다,개선되다 mod:부동산,건설,내수,기업,세계,국내,체감,소비,글로벌,지역,제조업,주택
경기 | name | Gyeonggi | region | head:지역,북부,남부,지사,@city near:인천,수도권
경기 | n | race | sport | mod:마라톤,경마,자동차,사이클,조정
경기 감각 | n | match fitness | quality | mass
경기 결과 | n | game results | info | pl
경기 고점 | n | economic peak | quantity
경기 남부 | n | southern Gyeonggi | region | mass
경기 내용 | n | performance | quality | mass
경기 도지사 | n | Gyeonggi governor | title
경기 동부 | n | eastern Gyeonggi | region | mass
경기 막판 | n | closing minutes | time | pl the
경기 반등 | n | economic rebound | change
경기 부진 | n | economic slump | state
경기 북부 | n | northern Gyeonggi | region | mass
경기 불황 | n | recession | state
경기 상황 | n | economic conditions | state | pl
경기 시작 | n | start of the game | time | the
경기 악화 | n | economic downturn | change
경기 운영 | n | game management | act | mass
경기 위축 | n | economic contraction | change
경기 일정 | n | game schedule | plan
경기 전망 | n | economic outlook | idea
경기 지역 | n | Gyeonggi area | region | the
경기 지표 | n | economic indicator | info
경기 초반 | n | early part of the game | time | the
경기 활성화 | n | economic stimulus | act | mass
경기 회복세 | n | economic recovery | change
경기도당 | n | Gyeonggi chapter | org | the
경기력 | n | performance | quality | mass
경기장 | n | stadium | building | prep=at
경기 침체 | n | recession | state
경내 | n | grounds | place | pl the prep=on
경단 | n | rice cake ball | food
경대 | n | dressing table | artifact
경도 | n | longitude | quantity | mass
경도 | n | hardness | quantity | mass near:광물,다이아몬드,금속,강도
경락 | n | meridian | body
경량 | a | lightweight | quality
경량급 | n | lightweight class | sport | adj=lightweight
경력 | n | career | abstract
경력 | n | experience | abstract | mass verb:있다,없다,쌓다,필요하다,풍부하다,갖추다,가지다,지니다,짧다,인정받다,인정하다,요구하다,보유하다 mod:년,실무,근무,치료,작업,운전,연기,교육,지도,최저,최소,현장,해외,관련,업무
경력 | n | record | info | mod:범죄,수상,전과
경력 | n | police officers | person | pl verb:배치하다,투입하다,동원하다,배치되다,증원하다 near:경찰,중대,기동대
경력 단절 | n | career break | event
경력 단절 여성 | n | women returning to work | person | pl
경력자 | n | experienced worker | person
경력직 | n | experienced hire | person | adj=experienced
경련 | n | convulsion | disease
경례 | n | salute | act
경로 | n | route | way | mod:감염,전파,유입,이동,운행
경로 | n | channel | way | mod:외교,유통,공식,다양하다
경로 | n | path | way | near:파일,태풍,폴더,빛
경로 미상 | a | untraced | quality
경로 미상 환자 | n | patient with an unknown infection route | person
경로당 | n | senior center | building | prep=at
경로잔치 | n | party for seniors | meeting
경륜 | n | experience | quality | mass
경리 | n | bookkeeping | field | mass
경마 | n | horse racing | sport | mass
경마장 | n | racetrack | place | prep=at
경막하 | a | subdural | quality
경막하출혈 | n | subdural hemorrhage | disease
경망 | n | frivolity | quality | mass
경매 | n | auction | meeting | prep=at
경멸 | n | contempt | emotion | mass 에=for
경배 | n | worship | act | mass
경범죄 | n | misdemeanor | crime
경보 | n | warning | info
경보 | n | alarm | sound | verb:울리다 mod:화재,도난 head:장치,시스템
경보기 | n | alarm | device
경보음 | n | alarm | sound
경부 | name | Gyeongbu | way
경북 북부 | n | northern North Gyeongsang | region | mass
경비 | n | expenses | money | pl
경비 | n | security | act | mass verb:강화하다,삼엄하다,서다,맡다,허술하다,철저하다,뚫다,담당하다,강화되다 head:업체,인력,초소,병력,회사,시스템,요원,아저씨,실,업무,정,함정,대,구역,태세,병,근무,시설 mod:국경,해안,해양,해상,외곽,청사,아파트,보안,무인,시간 near:보안,치안,안전,경찰,경호
경비 아저씨 | n | security guard | person | male
경비대 | n | guard | org
경비병 | n | guard | person
경비실 | n | security office | building | prep=at
경비원 | n | security guard | person
경비정 | n | patrol boat | vehicle
경비함 | n | patrol ship | vehicle
경비행기 | n | light aircraft | vehicle
경사 | n | slope | land | verb:완만하다,급하다,가파르다,심하다,적당하다,있다
경사 | n | happy occasion | event | verb:나다,겹치다,맞다 mod:집안,국가적
경사 | n | sergeant | title | mod:@surname,@given near:경찰,경찰서,경위,경장,순경,지구대,파출소,경찰관 verb:말하다,근무하다,출동하다,숨지다,구하다,체포하다,만나다,순직하다
경사 | n | Sergeant | title | mod:@given,@surname near:경찰,형사,지구대,파출소,경찰서
경사각 | n | angle of inclination | quantity
경사도 | n | gradient | quantity
경사로 | n | ramp | way | prep=on
경사면 | n | slope | land | prep=on
경상 | a | current | quality
경상 | n | minor injury | disease | verb:입다,그치다 near:중상,부상
경색 | n | strain | state
경색 | n | crunch | state | mod:신용,자금
경서 | n | Confucian classics | text | pl
경선 | n | primary | event
경선 탈락자 | n | primary loser | person
경선 후보 | n | primary candidate | person
경수로 | n | light-water reactor | device
경승 | n | scenic spot | place
경시 | n | disregard | emotion | mass
경신 | n | breaking | act | mass
경신 | n | renewal | act | mass mod:계약,면허,비자
경악 | n | shock | emotion | mass
경양식 | n | Western-style food | food | mass
경어 | n | honorific | language
경연 | n | contest | meeting
경연 대회 | n | contest | meeting | prep=at
경영 | n | management | act | mass
경영 실적 | n | business performance | quantity | mass
경영 악화 | n | worsening business conditions | state | pl
경영 안정 | n | business stability | state | mass
경영 애로 | n | business difficulties | problem | pl
경영 일선 | n | day-to-day management | act | mass
경영 전략 | n | business strategy | plan
경영 정상화 | n | business turnaround | change
경영 행보 | n | business moves | act | pl
경영 환경 | n | business environment | state
경영 활동 | n | business activities | act | pl
경영권 | n | management control | abstract | mass
경영난 | n | financial difficulties | problem | pl
경영인 | n | business executive | person
경영자 | n | manager | person
경영진 | n | management | group | mass
경영학 | n | business administration | field | mass
경영학과 | n | business administration department | org
경외 | n | awe | emotion | mass
경외감 | n | awe | emotion | mass
경외심 | n | awe | emotion | mass
경우 | n | case | abstract
경우의 수 | n | possible scenarios | abstract | pl
경운기 | n | tiller | vehicle
경위 | n | circumstances | abstract | pl the verb:조사하다,파악하다,설명하다,수사하다,밝히다,확인하다,캐다,추궁하다,묻다 mod:사고,사건,정확하다,자세하다,구체적,범행,사망,화재,유출,입수,작성
경위 | n | lieutenant | title | mod:@surname,소속,@given verb:숨지다,순직하다,구하다,발견하다,말하다,근무하다,출동하다,쏘다,체포하다,붙잡다 near:경사,경장,순경,지구대,파출소
경위 | n | Lieutenant | title | mod:@given,@surname,모
경유 | n | diesel | substance | mass
경유 | n | stopover | motion | near:항공편,비행기,공항,직항,노선 head:편,노선,시간
경유지 | n | stopover | place
경유차 | n | diesel car | vehicle
경음 | n | tense consonant | sound
경음악 | n | light music | media | mass
경의 | n | respect | emotion | mass
경이 | n | wonder | emotion
경이적 | a | phenomenal | quality
경작 | n | cultivation | act | mass
경작지 | n | farmland | land | mass
경장 | n | senior police officer | title
경쟁 | n | competition | act | mass 와=with adj=competitive
경쟁 | n | race | act | mod:군비,우주,선두
경쟁 구도 | n | competitive landscape | state
경쟁 부문 | n | competition section | group
경쟁 입찰 | n | competitive bidding | act | mass
경쟁국 | n | rival country | country
경쟁력 | n | competitiveness | quality | mass
경쟁력 강화 | n | greater competitiveness | quality | mass
경쟁률 | n | competition rate | quantity
경쟁률 | n | competition ratio | quantity | verb:기록하다,보이다,뚫다
경쟁사 | n | competitor | org
경쟁심 | n | competitive spirit | emotion
경쟁의식 | n | sense of rivalry | emotion
경쟁자 | n | rival | person
경쟁작 | n | competing work | media
경쟁적 | a | competitive | quality
경적 | n | horn | sound
경전 | n | scripture | text
경전철 | n | light rail | vehicle | mass
경정 | n | police superintendent | title
경제 | n | economy | field | the adj=economic
경제 규모 | n | economy | field
경제 뉴스 | n | business news | info | mass
경제 단체 | n | business group | org
경제 부처 | n | economic ministries | org | pl
경제 부흥 | n | economic revival | change | mass
경제 여건 | n | economic conditions | state | pl
경제 전반 | n | economy as a whole | field | the
경제 주체 | n | economic actor | person
경제 활력 | n | economic vitality | quality | mass
경제 활성화 | n | economic revitalization | act | mass
경제 회복 | n | economic recovery | change | mass
경제계 | n | business community | group | the
경제국 | n | economy | country
경제권 | n | economic bloc | region
경제난 | n | economic difficulties | problem | pl
경제력 | n | economic power | abstract | mass
경제부 | name | Economy Ministry | org | the
경제사 | n | economic history | field | mass
경제사상사 | n | history of economic thought | field | the
경제생활 | n | economic life | state | mass
경제성 | n | economic feasibility | quality | mass
경제인 | n | business leader | person
경제적 | a | economic | quality
경제적 | a | financial | quality | head:어려움,부담,지원,여유,도움,사정,독립,보상,문제,이유,상황,능력,손실,이익,피해,형편,곤란,자립,빈곤,후원,고통,궁핍,안정,대가
경제적 | a | economical | quality | head:방법,선택,차
경제적 | a | affordable | quality | head:아파트,주택,주거지,숙소,가격,요금,숙박
경제지 | n | business newspaper | text
경제직 | n | economic post | abstract
경제특구 | n | special economic zone | region
경제학 | n | economics | field | mass
경제학과 | n | economics department | org
경제학자 | n | economist | title
경제학적 | a | economic | quality
경조 | n | congratulations and condolences | event | pl
경조사 | n | family events | meeting | pl
경종 | n | alarm | sound
경주 | n | race | sport
경주 | name | Gyeongju | city | near:신라,불국사,경북,포항,유적,여행,부산,서울,울산,경상북도,리조트,첨성대,천년,고도,지진,원전,배경,사투리,수학여행 head:시,시장,지진,엑스포,경찰서,지역,여행,월드
경주장 | n | racetrack | place | prep=at
경중 | n | seriousness | quality | mass
경증 | a | mild | quality
경증 환자 | n | patient with mild symptoms | person
경지 | n | level | state
경지 | n | farmland | land | mass head:면적,정리 near:농업,농민
경지 | n | realm | state | mod:예술,신,달인,최고,새롭다,높다 verb:오르다,이르다,도달하다
경직 | n | stiffness | state | mass
경직성 | n | rigidity | quality | mass
경진 | n | competition | meeting
경질 | n | dismissal | act
경징계 | n | light disciplinary action | act | mass
경차 | n | compact car | vehicle
경찰 | n | police | org | pl the
경찰 | n | police officer | person | verb:이다,되다
경찰 관계자 | n | police official | person
경찰 당국 | n | police | org | pl the
경찰 병력 | n | police officers | person | pl
경찰봉 | n | police baton | weapon
경찰 수사 | n | police investigation | act
경찰 신고 | n | police report | speech
경찰 조사 | n | police investigation | act
경찰 진술 | n | statement to police | speech
경찰 출신 | n | former police officer | person
경찰관 | n | police officer | title
경찰국 | n | police department | org
경찰력 | n | police force | org
경찰서 | n | police station | building | prep=at
경찰서장 | n | police chief | title
경찰차 | n | police car | vehicle
경찰청 | name | National Police Agency | org | the
경찰청 | n | police agency | org | the mod:@region,@city,지방,사이타마현
경찰청장 | n | national police chief | title
경찰청장기 | n | National Police Commissioner's Cup | sport | the
경청 | n | listening | perception | mass
경추 | n | cervical spine | body
경축 | n | celebration | act
경치 | n | scenery | nature | mass
경칩 | name | Gyeongchip | day | prep=on
경칭 | n | honorific title | language
경탄 | n | admiration | emotion | mass
경판 | n | sutra woodblock | artifact
경품 | n | prize | artifact
경합 | n | competition | act | mass
경합 지역 | n | battleground | region
경향 | n | tendency | abstract | comp=to
경향 | n | trend | abstract | mod:최근,새롭다,최신,세계적,일반적
경험 | n | experience | event
경험 | n | experience | event | mass verb:쌓다,많다,풍부하다,부족하다,없다,얻다,필요하다
경험담 | n | personal story | speech
경험론 | n | empiricism | idea | mass
경험상 | adv | in my experience | link
경험자 | n | experienced person | person
경험적 | a | empirical | quality
경험주의 | n | empiricism | idea | mass
경혈 | n | acupuncture point | body
경협 | n | economic cooperation | act | mass
경호 | n | security | act | mass
경호실 | n | security service | org
경호실장 | n | security chief | title
경호원 | n | bodyguard | person
경화 | n | hardening | change | mass
경화증 | n | sclerosis | disease | mass
경황 | n | presence of mind | state | mass
곁 | n | side | position | prep=by
곁가지 | n | side branch | plant
곁길 | n | side road | way | prep=on
곁눈 | n | side glance | perception
곁눈질 | n | sidelong glance | perception
곁다리 | n | side issue | abstract
계 | n | system | abstract
계 | n | savings club | group | verb:들다,타다,깨지다
계간 | a | quarterly | quality
계간지 | n | quarterly | text
계곡 | n | valley | land
계교 | n | scheme | plan
계급 | n | class | group
계급 | n | rank | abstract | near:군,군대,장교,진급,대령,병사,육군,경찰,소령,대위 mod:상장,대장,중장,소장,준장,대령,중령,경찰,군,명예 verb:달다,강등되다,진급하다,올라가다,낮다,높다
계급성 | n | class character | quality | mass
계급의식 | n | class consciousness | idea | mass
계급장 | n | rank insignia | clothing
계급적 | a | class | quality
계급투쟁 | n | class struggle | act
계기 | n | opportunity | abstract
계기 | n | turning point | abstract | mod:결정적,중요하다
계기 | n | instrument | device | head:비행,착륙 near:조종사,조종석
계기 | n | reason | abstract | 의=for mod:되다,시작하다,출연하다,결심하다,만나다,선택하다,특별하다 verb:묻다,밝히다,설명하다,이야기하다,궁금하다
계단 | n | stairs | way | pl prep=on
계단식 | a | terraced | quality
계도 | n | guidance | act | mass
계도 기간 | n | grace period | duration
계란 | n | egg | food
계란빵 | n | egg bread | food | mass
계란 후라이 | n | fried egg | food
계란말이 | n | rolled omelet | food
계란찜 | n | steamed egg | food | mass
계략 | n | scheme | plan
계량 | n | measurement | act | mass adj=measuring
계량기 | n | meter | device
계량적 | a | quantitative | quality
계량컵 | n | measuring cup | tool
계류 | a | pending | state
계류 중 | a | pending | state
계명 | n | commandment | law
계명성 | n | morning star | nature | the
계모 | n | stepmother | kin | female
계몽 | n | enlightenment | act | mass
계몽사상 | n | Enlightenment thought | idea | mass
계몽주의 | name | Enlightenment | idea | the
계몽주의적 | a | Enlightenment | quality
계발 | n | development | act | mass
계보 | n | lineage | abstract
계부 | n | stepfather | kin | male
계비 | n | second queen | person | female
계산 | n | calculation | thought
계산 | n | payment | act | mass near:카드,현금,식당,손님,카운터
계산기 | n | calculator | device
계산대 | n | checkout counter | place | prep=at
계산법 | n | calculation method | abstract
계산서 | n | bill | text
계산적 | a | calculating | quality
계속 | adv | continuously | manner
계속 운전 | n | continued operation | act | mass
계속성 | n | continuity | quality | mass
계속적 | a | continuous | quality
계수 | n | coefficient | quantity
계수기 | n | counter | device
계승 | n | succession | act | mass
계승자 | n | successor | person | 의=to
계시 | n | revelation | info
계약 | n | contract | law | 와=with
계약 기간 | n | contract period | duration | prep=during
계약 만료 | n | contract expiration | event | mass
계약 의사 | n | intention to sign | thought
계약 해지 | n | contract termination | act | mass
계약금 | n | down payment | money
계약서 | n | contract | text
계약자 | n | contractor | person
계약직 | n | contract worker | person
계엄 | n | martial law | law | mass
계엄 사령부 | n | martial law command | org | the
계엄군 | n | martial law troops | org | pl
계엄령 | n | martial law | law | mass
계열 | n | family | group
계열 | a | affiliated | quality | head:회사,기업,은행
계열 | n | track | field | mod:인문,자연,이공,의학,공학,사범,상경,문과,이과
계열 | n | sector | field | mod:IT,금융,제조,서비스
계열사 | n | affiliate | org
계원 | n | clerk | person
계율 | n | precept | law
계이름 | n | note name | text
계장 | n | section chief | title
계절 | n | season | time | adj=seasonal
계절 음식 | n | seasonal food | food | mass
계절적 | a | seasonal | quality
계절풍 | n | monsoon | weather
계정 | n | account | software
계제 | n | occasion | time
계좌 | n | account | money
계주 | n | relay | sport
계집 | n | girl | person | female
계집아이 | n | girl | person | female
계집애 | n | girl | person | female
계집종 | n | maidservant | person | female
계책 | n | stratagem | plan
계측 | n | measurement | act | mass
계층 | n | class | group
계층 | n | layer | abstract | near:네트워크,프로토콜,데이터
계층적 | a | hierarchical | quality
계층화 | n | stratification | change | mass
계통 | n | system | abstract
계통 | n | lineage | group | near:언어,진화,민족,품종
계통적 | a | systematic | quality
계파 | n | faction | group
계파 갈등 | n | factional strife | problem | mass
계피 | n | cinnamon | food | mass
계핏가루 | n | cinnamon powder | food | mass
계획 | n | plan | plan | comp=to
계획 물량 | n | planned volume | quantity
계획 범죄 | n | premeditated crime | crime
계획 수립 | n | planning | act | mass
계획대로라면 | adv | according to plan | link
계획서 | n | plan | text
계획성 | n | planning | quality | mass
계획안 | n | draft plan | plan
계획적 | a | planned | quality
계획표 | n | schedule | text
곗날 | n | savings club day | day
곗돈 | n | savings club money | money | mass
고1 | n | tenth grade | time | mass
고가 | a | expensive | quality | head:*,선물,장비,제품,시계,가방,명품,주택,아파트,차량,물품,의류
고가 | a | elevated | quality | head:도로,철도,차도
고가 | n | high price | quantity | prep=at adj=expensive
고가구 | n | antique furniture | artifact | mass
고가품 | n | expensive item | artifact
고갈 | n | depletion | change | mass
고감도 | a | high-sensitivity | quality
고개 | n | head | body
고개 | n | pass | land | verb:넘다,넘어가다,오르다,올라가다,넘어오다 near:산,마루,언덕
고개턱 | n | top of the pass | land | prep=at
고객 | n | customer | person
고객 정보 | n | customer information | info | mass
고갯길 | n | mountain pass | way | prep=on
고갯마루 | n | top of the pass | land | the prep=at
고갯짓 | n | nod | act
고갱이 | n | core | abstract
고거 | pron | that | entity
고검장 | n | chief high prosecutor | title
고것 | pron | that | entity
고견 | n | valued opinion | idea
고고 | a | archaeological | quality
고고학 | n | archaeology | field | mass adj=archaeological
고고학계 | n | archaeological community | group | the
고고학자 | n | archaeologist | title
고고학적 | a | archaeological | quality
고공 | n | high altitude | position | mass prep=at adj=high-altitude
고공 행진 | n | surge | change
고과 | n | performance review | act
고관 | n | high official | person
고관대작 | n | dignitary | person
고교 | n | high school | building | bare
고교생 | n | high school student | person
고구마 | n | sweet potato | food
고국 | n | homeland | country
고군분투 | n | lone struggle | act
고궁 | n | old palace | building
고글 | n | goggles | clothing | pl
고금 | n | all ages | time | pl
고금리 | n | high interest rates | quantity | pl adj=high-interest
고급 | a | luxury | quality
고급 | a | advanced | quality | head:기술,과정,기능,수준,교육,반,단계,수학,@language,설정
고급 | a | upscale | quality | head:식당,레스토랑,주택가,백화점,상점,아파트,주택,빌라,호텔,술집,동네,주거지,음식점,일식집,매장
고급 | a | high-quality | quality | head:인력,정보,재료,@food,일자리,서비스,원단,소재,품질,콘텐츠
고급 인력 | n | highly skilled workers | person | pl
고급 일자리 | n | high-quality job | abstract
고급문화 | n | high culture | field | mass
고급스러움 | n | luxury | quality | mass
고급품 | n | luxury goods | artifact | pl
고급화 | n | upgrading | change | mass
고기 | n | meat | food | mass
고기 | n | fish | animal | verb:잡다,낚다,잡히다,헤엄치다 near:낚시,그물,바다,어부
고기압 | n | high pressure | weather | mass
고기잡이 | n | fishing | act | mass
고기집 | n | barbecue restaurant | building | prep=at
고깃국 | n | meat soup | food | mass
고깃덩어리 | n | chunk of meat | food
고깃덩이 | n | chunk of meat | food
고깃배 | n | fishing boat | vehicle
고깃집 | n | barbecue restaurant | building | prep=at
고깔 | n | conical hat | clothing
고깟 | det | such trifling | quality
고난 | n | hardship | state | mass
고난도 | a | highly difficult | quality
고뇌 | n | anguish | emotion | mass
고니 | n | swan | animal
고단백 | a | high-protein | quality
고단수 | a | shrewd | quality
고담시 | name | Gotham City | city
고답적 | a | highbrow | quality
고대 | a | ancient | quality | head:*,도시
고대 | n | ancient times | time | pl adj=ancient
고대로 | adv | exactly | manner
고대사 | n | ancient history | field | mass
고대인 | n | ancient people | person | pl
고도 | n | altitude | quantity | prep=at
고도 | a | advanced | quality | head:기술,문명,산업,전략,지식,훈련
고도 | n | ancient capital | city | mod:천년,신라,백제
고도로 | adv | highly | degree
고도성장 | n | rapid growth | change | mass
고도화 | n | advancement | change | mass
고독 | n | solitude | emotion | mass
고독감 | n | loneliness | emotion | mass
고동 | n | beat | sound
고동색 | n | reddish brown | color | mass
고두밥 | n | hard-steamed rice | food | mass
고둥 | n | sea snail | animal
고드름 | n | icicle | nature
고들빼기 | n | Korean bitter lettuce | plant | mass
고등 | a | higher | quality
고등어 | n | mackerel | food | mass
고등어자반 | n | salted mackerel | food | mass
고등학교 | n | high school | building | bare
고등학교 시절 | n | high school days | time | pl
고등학생 | n | high school student | person
고딕 | a | Gothic | quality
고딩 | n | high schooler | person
고때고때 | adv | as the need arises | manner
고락 | n | joys and sorrows | emotion | pl
고랑 | n | furrow | land
고래 | n | whale | animal
고래 사체 | n | whale carcass | body
고래고래 | adv | loudly | manner
고래잡이 | n | whaling | act | mass
고랭지 | n | highlands | land | pl the adj=highland
고량주 | n | kaoliang liquor | drink | mass
고런 | det | such | abstract
고렇게 | adv | like that | manner
고려 | n | consideration | thought | mass head:대상,사항,요소 verb:필요하다,없다,부족하다,넣다 mod:대하다,충분하다,정치적,신중하다
고려 | name | Goryeo | country | head:정부,왕조,시대,왕실,조정,청자,사회,왕,말,초,후기,전기,군,불화,사람,말기,중기,초기,건국,시기,국왕,무신,가요,불교,역사,문신,수도,궁궐,문인,장군,귀족 near:공민왕,원나라,몽골,조선,신라,거란,왕조,고구려,백제,태조,여진,원,송나라,왕,역사,사대부,무신,세기 mod:통일
고려 대상 | n | consideration | thought
고려 말기 | n | late Goryeo period | time | the
고려 사항 | n | consideration | idea
고려 후기 | n | late Goryeo period | time | the
고령 | n | old age | state | mass adj=elderly
고령자 | n | senior citizen | person
고령토 | n | kaolin | substance | mass
고령화 | n | aging | change | mass
고로 | adv | therefore | link
고료 | n | writer's fee | money
고루 | adv | evenly | manner
고루고루 | adv | evenly | manner
고르는 눈 | n | discernment | quality | mass
고름 | n | pus | substance | mass
고리 | n | ring | artifact
고리 | n | link | abstract | mod:연결,약하다,악순환,유착,감염,전파,부패 verb:끊다,끊어지다,잇다,되다
고리 | name | Kori | place | head:원전,호기,원자력,본부,원자력발전소 near:원전,월성,한수원,원자력,호기,폐로
고린내 | n | stench | quality
고릴라 | n | gorilla | animal
고립 | n | isolation | state | mass
고립감 | n | sense of isolation | emotion
고립무원 | n | total isolation | state | mass
고마움 | n | gratitude | emotion | mass
고막 | n | eardrum | body
고만 | adv | no more | manner
고만치 | adv | that much | manner
고맘때 | adv | around that time | time
고명 | n | garnish | food
고명딸 | n | only daughter | kin | female
고모 | n | aunt | kin | female
고모부 | n | uncle | kin | male
고목 | n | old tree | plant
고목나무 | n | old tree | plant
고무 | n | rubber | substance | mass
고무공 | n | rubber ball | artifact
고무나무 | n | rubber tree | plant
고무신 | n | rubber shoes | clothing | pl
고무장갑 | n | rubber gloves | clothing | pl
고무적 | a | encouraging | quality
고무줄 | n | rubber band | cord
고무줄놀이 | n | Chinese jump rope | sport | mass
고무총 | n | slingshot | weapon
고무통 | n | rubber tub | artifact
고문 | n | torture | crime | mass verb:당하다,받다,가하다,자행하다,견디다,숨지다,시달리다 mod:물,전기,성,잔혹하다,가혹하다,모질다,희망 head:치사,피해자,후유증,기술자,행위
고문 | n | adviser | title | mod:법률,수석,상임,군사,기술,경제,선임,안보,정책,왕실,정치,특별,홍보,경영,명예,@org,@surname,@given,연대 verb:임명되다,위촉하다,맡다,말하다,지내다,임명하다,일하다,활동하다,역임하다,영입하다,강조하다,밝히다,참석하다,비판하다,주장하다,방문하다,출마하다,만나다,제안하다,지적하다 near:상임,대표,의원,위원장,회장,민주당,후보,재단,변호사,로펌,이날,오후,정계,대선,당,경선
고문관 | n | adviser | person
고물 | n | junk | artifact | mass
고물가 | n | high prices | quantity | pl
고민 | n | worry | emotion
고민 | n | thought | thought | mass head:끝,흔적 mod:깊다,오래다,진지하다,오랜,치열하다,많다,충분하다,근본적,철학적 verb:필요하다,부족하다,담기다,엿보이다,거듭하다,없다,느껴지다
고민 | n | concern | emotion | mod:가장,크다,최대,공통,현실적,정부,기업,업계,부모 verb:해결하다,덜다,깊어지다,커지다,나누다,상담하다,해소하다
고민거리 | n | worry | problem
고밀도 | a | high-density | quality
고발 | n | accusation | speech
고발 | n | complaint | speech | verb:접수하다,접수되다,취하하다 near:검찰,경찰,고소,수사,혐의 head:사건,조치,장
고발인 | n | accuser | person
고배 | n | bitter defeat | event
고배기량 | a | large-displacement | quality
고백 | n | confession | speech
고법 | n | high court | org
고별 | n | farewell | act
고봉 | n | high peak | land | prep=on
고부 | n | mother-in-law and daughter-in-law | kin | pl
고부가 | a | high value-added | quality
고부간 | a | in-law | quality
고분 | n | ancient tomb | place
고분고분 | adv | obediently | manner
고분자 | n | polymer | substance
고불고불 | adv | in twists and turns | manner
고비 | n | critical point | time
고비용 | n | high cost | money | adj=high-cost
고삐 | n | reins | cord | pl
고사 | n | exam | event
고사 | n | ritual | event | verb:지내다
고사 | n | old story | text | near:유래하다,중국
고사 | n | withering | change | mass head:위기,직전 near:나무,소나무,가뭄
고사리 | n | bracken | plant | mass
고사성어 | n | classical idiom | language
고사장 | n | test site | place | prep=at
고사하고 | adv | let alone | link
고산 | n | high mountain | land | adj=alpine
고색 | n | antique look | quality
고생 | n | hardship | state | mass
고생길 | n | hard road | way
고생대 | name | Paleozoic era | time | the adj=Paleozoic
고서 | n | old book | text
고선명 | a | high-definition | quality
고성 | n | old castle | building
고성 | n | shouting | sound | mass verb:오가다,지르다
고성능 | a | high-performance | quality
고성방가 | n | loud noise | sound | mass
고소 | n | complaint | act
고소 고발 | n | complaints | act | pl
고소득 | n | high income | money | adj=high-income
고소인 | n | complainant | person
고소장 | n | complaint | text
고속 | a | high-speed | quality | head:*
고속 | n | high speed | quantity | mass prep=at adj=high-speed
고속도로 | n | highway | way | prep=on
고속버스 | n | express bus | vehicle | prep=on
고속정 | n | speedboat | vehicle
고속철 | n | high-speed rail | vehicle | mass
고수 | n | master | person
고수 | n | cilantro | food | mass near:향,쌀국수,요리,빼다,양파,라임
고수부지 | n | riverside park | place
고수익 | n | high returns | money | pl adj=high-yield
고스란히 | adv | entirely | manner
고스란히 | adv | fully | frequency | verb:담기다,담다,드러나다,드러내다,전달되다,전해지다,느껴지다,보여주다,반영되다,담아내다,노출되다,녹아있다
고스란히 | adv | intact | manner | verb:남다,간직하다,보존되다,보존하다,남아있다
고스톱 | n | go-stop | sport | mass
고스트 | n | ghost | person
고슬고슬 | adv | fluffily | manner
고슴도치 | n | hedgehog | animal
고승 | n | eminent monk | person
고시 | n | state exam | event
고시 | n | official notice | text | near:개정,장관,관보,환율
고시 | n | notice | text | verb:공고하다,개정하다,발표하다,제정하다,시행하다 mod:정부,장관,관련 head:개정,개정안 near:최저임금,복지부,고용노동부,식약처,공고,시행,고시하다,지정,산업부,환경부,공정위
고시 | n | public notice | text | near:적용대상,기준,개정,시행,정부,지정 verb:공고하다,개정하다,제정하다,발표하다,시행하다 head:개정,개정안,제정
고시원 | n | gosiwon | building
고식적 | a | stopgap | quality
고심 | n | deliberation | thought | mass
고아 | n | orphan | person
고아원 | n | orphanage | building
고안 | n | invention | act
고압 | n | high pressure | quantity | mass adj=high-pressure
고압 | n | high-voltage | quality | mass adj=high-voltage head:전선,전류,송전선,케이블
고압적 | a | overbearing | quality
고액 | n | large sum | money | adj=high-value
고액 체납자 | n | major tax delinquent | person
고약 | n | ointment | medicine | mass
고얀 | a | wicked | quality
고양 | name | Goyang | city
고양 | n | enhancement | change | mass mod:의식,정신,사기
고양이 | n | cat | animal
고양이과 | n | cat family | group | the adj=feline
고양잇과 | n | cat family | group | the adj=feline
고역 | n | ordeal | event
고열 | n | high fever | disease
고열량 | a | high-calorie | quality
고엽제 | n | defoliant | substance
고옥 | n | old house | building
고온 | n | high temperature | quantity | prep=at
고요 | n | silence | state | mass
고요히 | adv | quietly | manner
고용 | n | employment | act | mass
고용 규모 | n | employment | quantity | mass
고용 불안 | n | job insecurity | state | mass
고용살이 | n | life as a hired hand | state | mass
고용 센터 | n | job center | org
고용 시장 | n | job market | field | the
고용 안전망 | n | employment safety net | plan
고용 위기 | n | employment crisis | problem
고용 유지 | n | job retention | act | mass
고용 유지 지원금 | n | job retention subsidy | money
고용 장려금 | n | employment incentive | money
고용 창출 | n | job creation | act | mass
고용 형태 | n | type of employment | abstract
고용부 | name | Labor Ministry | org | the
고용인 | n | employee | person
고용자 | n | employer | person
고용주 | n | employer | person
고원 | n | plateau | land | prep=on
고원지대 | n | plateau | land | prep=on
고위 | a | senior | quality
고위 | a | high-ranking | quality | head:공직자,공무원,인사,장교,탈북자,성직자
고위 공직자 | n | senior public official | person
고위급 | a | high-level | quality
고위도 | n | high latitudes | region | pl prep=at
고위직 | n | senior position | abstract
고위층 | n | high-ranking officials | group | pl
고유 | a | unique | quality
고유 | a | inherent | quality | head:권한,업무,영역,기능,권리
고유 | a | native | quality | head:언어,문자,종,명절,음식,문화,신앙,의상,품종,전통
고유 명사 | n | proper noun | language
고유가 | n | high oil prices | quantity | pl
고유성 | n | uniqueness | quality | mass
고유어 | n | native word | text
고육지계 | n | desperate measure | plan
고육지책 | n | desperate measure | plan
고율 | n | high rate | quantity | adj=high
고을 | n | town | city
고음 | n | high note | sound
고의 | n | intent | thought | mass adj=intentional
고의 사구 | n | intentional walk | sport
고의성 | n | intent | thought | mass
고의적 | a | deliberate | quality
고이 | adv | carefully | manner
고이고이 | adv | with great care | manner
고인 | n | deceased | person | the
고인돌 | n | dolmen | artifact
고임금 | n | high wages | money | pl adj=high-wage
고입 | n | high school admission | event | mass
고자질 | n | tattling | speech | mass
고작 | adv | only | degree
고장 | n | breakdown | problem
고장 | n | region | region | mod:우리,이,그,아름답다,다르다 head:사람,특산물
고쟁이 | n | bloomers | clothing | pl
고저 | n | highs and lows | quantity | pl
고적 | n | historic site | place
고적대 | n | marching band | group
고적지 | n | historic site | place
고전 | n | classic | text | adj=classic
고전 | n | struggle | act | verb:면하다,거듭하다,예상되다
고전 경제학 | n | classical economics | field | mass
고전 문학 | n | classical literature | field | mass
고전 발레 | n | classical ballet | field | mass
고전 영화 | n | classic film | media
고전적 | a | classical | quality
고전주의 | n | classicism | idea | mass adj=classical
고점 | n | peak | quantity | prep=at
고정 | a | fixed | quality
고정 | a | regular | quality | head:출연,멤버,게스트,패널,코너,팬,고객,독자,프로그램,출연자,손님
고정관념 | n | stereotype | idea
고정적 | a | fixed | quality
고조 | n | escalation | change | mass
고조부 | n | great-great-grandfather | kin | male
고졸 | n | high school graduate | person
고졸 학력 | n | high school education | state
고종 | name | Gojong | person | male
고주망태 | a | dead drunk | state
고주파 | n | high frequency | quantity | adj=high-frequency
고즈넉이 | adv | quietly | manner
고증 | n | historical research | act | mass
고지 | n | high ground | land | mass
고지 | n | notice | info | mass head:의무 mod:사전 verb:받다
고지대 | n | highlands | land | pl
고지방 | a | high-fat | quality
고지서 | n | bill | text
고지혈증 | n | hyperlipidemia | disease | mass
고진감래 | n | joy after hardship | state | mass
고질 | n | chronic problem | problem
고질병 | n | chronic disease | disease
고질적 | a | chronic | quality
고집 | n | stubbornness | quality | mass
고집불통 | a | pigheaded | quality
고집스레 | adv | stubbornly | manner
고집쟁이 | n | stubborn person | person
고차원 | a | high-dimensional | quality
고차원적 | a | high-level | quality
고착 | n | fixation | state | mass
고착화 | n | entrenchment | change | mass
고찰 | n | study | thought
고참 | n | veteran | person
고철 | n | scrap metal | substance | mass
고체 | n | solid | substance | adj=solid
고체 상태 | n | solid state | state
고체 연료 발사체 | n | solid-fuel rocket | vehicle
고초 | n | hardship | state | mass
고추 | n | chili pepper | food
고추냉이 | n | wasabi | food | mass
고추잠자리 | n | red dragonfly | animal
고추장 | n | red pepper paste | food | mass
고춧가루 | n | red pepper powder | food | mass
고충 | n | difficulty | problem
고취 | n | promotion | act | mass
고층 | a | high-rise | quality
고층 빌딩 | n | high-rise | building
고치 | n | cocoon | nature
고칠 점 | n | thing to fix | problem
고퀄 | n | high quality | quality | mass adj=high-quality
고퀄리티 | n | high quality | quality | mass adj=high-quality
고통 | n | pain | state | mass
고통 | n | suffering | state | mass mod:국민,인간,주민,민중,피해자
고통 분담 | n | burden sharing | act | mass
고투 | n | bitter struggle | act
고품질 | a | high-quality | quality
고풍 | n | antique style | quality
고하 | n | rank | quantity | mass
고학 | n | self-supported study | act | mass
고학년 | n | upper grades | group | pl the
고학력 | a | highly educated | quality
고함 | n | shout | sound
고해 | n | confession | speech | mass
고해상도 | a | high-resolution | quality
고행 | n | asceticism | act | mass
고향 | n | hometown | city
고혈 | n | lifeblood | abstract | mass
고혈압 | n | high blood pressure | disease | mass
고형 | a | solid | quality
고혹적 | a | alluring | quality
고화질 | a | high-definition | quality
고화질 사진 | n | high-resolution photo | media
고환 | n | testicle | body
고효율 | a | high-efficiency | quality
고희 | n | 70th birthday | day
곡 | n | song | media
곡 | n | piece | media | near:피아노,바이올린,연주하다,교향곡,협주곡,오케스트라
곡괭이 | n | pickax | tool
곡류 | n | grains | food | pl
곡마단 | n | circus | org
곡면 | n | curved surface | abstract | prep=on
곡명 | n | song title | info
곡목 | n | song title | text
곡물 | n | grain | food | mass
곡선 | n | curve | abstract
곡소리 | n | wailing | sound | mass
곡식 | n | grain | food | mass
곡예 | n | acrobatics | sport | mass
곡예비행 | n | aerobatics | sport | mass
곡예사 | n | acrobat | person
곡우 | name | Gogu | day | prep=on
곡절 | n | twists and turns | event | pl
곡조 | n | tune | sound
곡주 | n | grain liquor | drink | mass
곡차 | n | liquor | drink | mass
곡창 | n | breadbasket | region
곡해 | n | misinterpretation | thought
곤경 | n | trouble | problem | mass
곤궁 | n | poverty | state | mass
곤돌라 | n | gondola | vehicle
곤두박질 | n | nosedive | change
곤드레 | n | Korean thistle | plant | mass
곤란 | n | difficulty | problem | mass
곤봉 | n | baton | weapon
곤욕 | n | ordeal | event
곤장 | n | flogging | act
곤죽 | n | mush | substance | mass
곤지 | n | red forehead dot | artifact
곤충 | n | insect | animal
곤충류 | n | insects | animal | pl
곤혹 | n | embarrassment | emotion | mass
곤히 | adv | soundly | manner
곧 | adv | soon | frequency
곧바로 | adv | immediately | frequency
곧이곧대로 | adv | at face value | manner
곧이어 | adv | soon after | link
곧잘 | adv | often | frequency
곧장 | adv | straight | manner
곧추 | adv | upright | manner
골 | n | goal | sport
골 | n | valley | land | near:산,계곡
골 | n | rift | state | mod:감정,갈등,불신 verb:깊다,깊어지다
골 감각 | n | goal-scoring instinct | quality
골 결정력 | n | finishing | quality | mass
골동 | n | antique | artifact
골마루 | n | narrow wooden corridor | way
골몰 | n | preoccupation | thought | mass
골무 | n | thimble | tool
골병 | n | deep-seated illness | disease
골 세리머니 | n | goal celebration | act
골 지역 | n | goal area | place | the
골 차 | n | goal margin | quantity
골 찬스 | n | scoring chance | abstract
골격 | n | skeleton | body
골격 | n | framework | abstract | near:정책,제도,법안,계획,합의
골격근 | n | skeletal muscle | body
골고루 | adv | evenly | manner
골다공증 | n | osteoporosis | disease | mass
골대 | n | goalpost | artifact
골동품 | n | antique | artifact
골드 | n | gold | substance | mass
골드바 | n | gold bar | artifact
골든 | a | golden | color
골든골 | n | golden goal | sport
골든벨 | n | golden bell | artifact
골똘히 | adv | intently | manner
골라인 | n | goal line | place | the prep=on
골망 | n | net | artifact | the
골머리 | n | headache | problem
골목 | n | alley | way
골목 상권 | n | neighborhood businesses | org | pl
골목 안쪽 | n | back of the alley | place | the
골목골목 | n | every alley | way | mass
골목길 | n | alley | way
골문 | n | goal | place
골반 | n | pelvis | body | adj=pelvic
골반저 | n | pelvic floor | body
골방 | n | back room | building
골백번 | adv | countless times | manner
골뱅이 | n | whelk | food
골수 | n | bone marrow | body | mass
골수 | n | die-hard | quality | mass adj=die-hard head:팬,지지자,당원
골안 | n | valley | land
골인 | n | goal | sport
골자 | n | gist | idea | the
골잡이 | n | goal scorer | person
골재 | n | aggregate | substance | mass
골절 | n | fracture | disease
골절상 | n | fracture | disease
골조 | n | frame | artifact
골짜기 | n | valley | land
골짝 | n | valley | land
골초 | n | heavy smoker | person
골치 | n | headache | problem
골칫거리 | n | headache | problem
골칫덩이 | n | nuisance | problem
골키퍼 | n | goalkeeper | title
골탕 | n | trouble | problem | mass
골통 | n | skull | body
골판 | n | bony plate | body
골판지 | n | corrugated cardboard | artifact | mass
골퍼 | n | golfer | person
골포스트 | n | goalpost | artifact
골품제 | n | bone-rank system | law | the
골프 | n | golf | sport | mass
골프장 | n | golf course | place | prep=at
골프채 | n | golf club | tool
곰 | n | bear | animal
곰곰 | adv | carefully | manner
곰곰이 | adv | carefully | manner
곰곰히 | adv | carefully | manner
곰국 | n | beef bone soup | food | mass
곰돌이 | n | teddy bear | artifact
곰방대 | n | tobacco pipe | artifact
곰보 | n | pockmarked person | person
곰탕 | n | beef bone soup | food | mass
곰팡내 | n | musty smell | quality
곰팡냄새 | n | musty smell | quality
곰팡이 | n | mold | plant | mass
곰팡이 냄새 | n | moldy smell | quality
곱 | n | product | quantity
곱셈 | n | multiplication | act | mass
곱슬 | a | curly | quality
곱슬곱슬 | adv | in curls | manner
곱슬머리 | n | curly hair | body | mass
곱자 | n | steel square | tool
곱절 | n | double | quantity | mass
곱창 | n | beef intestines | food | pl
곱창전골 | n | beef tripe hot pot | food | mass
곱하기 | n | multiplication | act | mass
곳 | n | place | place
곳간 | n | storehouse | building
곳곳 | n | various places | place | pl
곳곳 | n | various parts | place | pl mod:@place,전국,세계,영화,작품,사회,시내,도심,몸,집안,집
공 | n | ball | artifact
공 | n | credit | abstract | mass verb:돌리다,인정받다,인정하다,크다,세우다,가로채다
공간 | n | space | place
공간적 | a | spatial | quality
공갈 | n | blackmail | crime | mass
공갈 협박 | n | blackmail | crime | mass
공감 | n | empathy | emotion | mass
공감대 | n | consensus | idea
공개 | n | release | act | adj=public
공개 | n | disclosure | act | mass mod:정보,재산,신상,명단
공개 서한 | n | open letter | text
공개 석상 | n | public event | meeting | prep=at
공개 수배 | n | public manhunt | act
공개 연애 | n | public relationship | state
공개 열애 | n | public relationship | state
공개 오디션 | n | open audition | event
공개 입찰 | n | open bidding | act | mass
공개 채용 | n | open recruitment | act | mass
공개 토론 | n | open debate | speech
공개 토의 | n | open debate | meeting
공개념 | n | public ownership concept | idea
공개본 | n | public edition | text
공개적 | a | public | quality
공것 | n | freebie | artifact
공격 | n | attack | act | 에=on
공격 | n | offense | sport | mass adj=attacking head:라인,진영,축구,전개,자원,옵션,본능,가담 near:수비,미드필더,리바운드
공격권 | n | possession | state | mass
공격력 | n | offensive power | quality | mass
공격성 | n | aggression | quality | mass
공격수 | n | striker | title
공격용 헬기 | n | attack helicopter | vehicle
공격용 헬리콥터 | n | attack helicopter | vehicle
공격자 | n | attacker | person
공격적 | a | aggressive | quality
공격진 | n | attack | group | the
공격형 | a | attacking | quality
공경 | n | respect | emotion | mass
공경히 | adv | respectfully | manner
공고 | n | notice | text
공고히 | adv | firmly | manner
공공 | a | public | quality
공공 기물 파손 | n | vandalism | crime | mass
공공 데이터 | n | public data | info | mass
공공 의료 | n | public health care | field | mass
공공 일자리 | n | public-sector job | abstract
공공 임대 주택 | n | public rental housing | building | mass
공공 정책 | n | public policy | plan | mass
공공건물 | n | public building | building
공공복리 | n | public welfare | abstract | mass
공공성 | n | public nature | quality
공공시설 | n | public facility | building
공공연히 | adv | openly | manner
공공요금 | n | utility rates | money | pl
공공장소 | n | public place | place
공공적 | a | public | quality
공공칠가방 | n | briefcase | artifact
공과 | n | engineering | field | mass
공과 | n | merits and faults | quality | pl verb:따지다,평가하다,논하다,가리다
공과금 | n | utility bills | money | pl
공관 | n | official residence | building
공관 | n | diplomatic mission | org | mod:재외,해외,외국,외교
공구 | n | tool | tool
공국 | n | principality | place
공군 | n | air force | org | the
공권력 | n | public authority | abstract | mass
공금 | n | public funds | money | pl
공급 | n | supply | act
공급 대책 | n | supply measures | plan | pl
공급 물량 | n | supply | quantity
공급 약관 | n | terms of supply | law | pl
공급가 | n | supply price | money
공급과 수요 | n | supply and demand | abstract | mass
공급량 | n | supply | quantity
공급망 | n | supply chain | abstract
공급원 | n | source | abstract
공급자 | n | supplier | agent
공급책 | n | supplier | person
공기 | n | air | substance | mass the
공기 | n | bowl | artifact | near:밥
공기 역학적 | a | aerodynamic | quality
공기 중 | n | air | place | the mass
공기계 | n | unlocked phone | device
공기업 | n | state-owned company | org
공기총 | n | air gun | weapon
공깃돌 | n | jackstone | artifact
공납금 | n | school fees | money | pl
공놀이 | n | ball game | sport
공단 | n | industrial complex | place
공단 | n | corporation | org | mod:관리,연금,보험,공사,복지,안전,시설,철도,건강보험,건보,환경,국민연금,에너지,진흥,교통안전,국립공원,고용 head:이사장,직원,관계자,측 verb:밝히다,발표하다,지급하다,청구하다,설명하다,통보하다,신청하다
공대 | n | engineering school | org
공덕 | n | merit | quality | mass
공돈 | n | easy money | money | mass
공동 | a | joint | quality
공동 | a | common | quality | head:목표,이익,관심사,시장,가치,운명,번영,조상
공동 | a | shared | quality | head:욕실,화장실,주방,공간,책임,샤워실,부엌,거실,세탁실,세탁기,시설,숙소,사용
공동 대표 | n | co-leader | title
공동 발의 | n | co-sponsorship | act | mass
공동 선대위 | n | joint campaign committee | org
공동 선두 | n | joint lead | position | the
공동 실무단 | n | joint working group | group
공동 연구 | n | joint research | act | mass
공동 우승 | n | shared title | sport
공동 위원장 | n | co-chair | title
공동 의장 | n | co-chair | title
공동 저자 | n | co-author | title
공동 주관 | n | joint sponsorship | act | mass
공동 집필자 | n | co-author | person
공동 현관 | n | main entrance | place | the prep=at
공동묘지 | n | cemetery | place
공동생활 | n | communal life | state | mass
공동으로 | adv | jointly | manner
공동적 | a | joint | quality
공동체 | n | community | group
공동체적 | a | communal | quality
공동화 | n | hollowing out | change | mass
공란 | n | blank | text
공람 | n | public inspection | act | mass
공략 | n | attack | act | 의=on
공략 | n | penetration | act | mass mod:시장
공략 | n | targeting | act | mass mod:고객,소비자,틈새,층
공력 | n | effort | act | mass
공로 | n | contribution | act
공로 | n | contributions | act | pl verb:인정받다,인정하다,기리다,치하하다,인정되다
공로자 | n | contributor | person
공론 | n | public opinion | idea | mass
공론장 | n | public sphere | abstract | the
공론화 | n | public debate | speech | mass
공룡 | n | dinosaur | animal
공리 | n | axiom | idea
공리적 | a | utilitarian | quality
공리주의 | n | utilitarianism | idea | mass
공립 | a | public | quality
공매 | n | public auction | act
공명 | n | resonance | sound | mass
공명선거 | n | fair election | event
공명심 | n | desire for fame | emotion
공모 | n | open call | act | near:선정하다,선정,접수,사업,응모,신청 head:사업,절차,기간,결과,방식 verb:거치다,선정되다,실시하다,진행하다,응모하다,뽑다,마감하다 mod:사장,시나리오,설계,아이디어,공개
공모 | n | competition | event | head:당선작,수상작,작품,전 mod:디자인,아이디어,사진,문학,수기 near:당선되다,수상하다,대상,출품하다
공모 | n | conspiracy | crime | mass head:혐의,관계,여부 near:범행,살인,기소,사기,범죄
공모 | n | public offering | money | near:주식,상장,청약,주가
공모 사업 | n | competitive grant project | plan
공모가 | n | offering price | quantity
공모전 | n | contest | meeting
공모주 | n | IPO shares | money | pl
공모채 | n | publicly offered bond | money
공무 | n | official duties | act | pl
공무원 | n | civil servant | person
공무원 사회 | n | civil service | org | the
공문 | n | official letter | text
공문서 | n | official document | text
공문서 변조 | n | alteration of official documents | crime | mass
공물 | n | tribute | money | mass
공박 | n | refutation | speech
공밥 | n | free meal | food
공방 | n | battle | act
공방 | n | workshop | building | near:도자기,공예,장인,가죽,체험
공방전 | n | battle | act
공배수 | n | common multiple | quantity
공백 | n | gap | state
공백 | n | vacuum | state | mod:권력,국정,안보,행정
공백 | n | hiatus | duration | mod:년,개월,길다,오랜,활동 verb:깨다,딛다 near:컴백,복귀,앨범,복귀하다,데뷔
공백 | n | void | state | verb:메우다,채우다,크다,느껴지다
공백기 | n | hiatus | duration
공범 | n | accomplice | person
공범자 | n | accomplice | person
공법 | n | construction method | abstract
공병 | n | military engineer | person
공병 | n | empty bottle | artifact | near:재활용,보증금,수거,회수,화장품,반환,소주,맥주
공보 | n | public information | info | mass
공보관 | n | press officer | title
공복 | n | empty stomach | state | prep=on
공부 | n | study | act | mass
공부방 | n | study room | building
공분 | n | public outrage | emotion | mass
공비 | n | communist guerrilla | person
공사 | n | construction | act | mass
공사 | n | corporation | org | mod:관광,전력,토지,가스,공항,방송,수자원,투자,석유,농어촌,교통,도시,개발,안전,항만,관리,무역,자원,난방,보험,금융,유통,석탄,환경,메트로,국제공항,인천공항,보증 head:사장,직원,관계자,노조,측 verb:밝히다,발표하다,발주하다
공사 | n | minister | title | mod:주한,주미,주일 near:대사관,공사관,외교부
공사 | n | construction work | act | mass verb:시작하다,시작되다,중단하다,중단되다,재개하다,재개되다,진행하다,진행되다,끝나다,마치다,마무리되다,마무리하다,완료되다,시끄럽다,벌이다
공사 대금 | n | construction payment | money
공사 소음 | n | construction noise | sound | mass
공사 입찰 | n | construction bidding | act | mass
공사 현장 | n | construction site | place | prep=at
공사관 | n | legation | building
공사립 | a | public and private | quality
공사비 | n | construction costs | money | pl
공사장 | n | construction site | place | prep=at
공사판 | n | construction site | place | prep=at
공산 | a | communist | quality | head:*
공산 | n | likelihood | abstract | verb:크다,높다
공산권 | n | communist bloc | region | the
공산당 | name | Communist Party | org | the
공산당원 | n | Communist Party member | person
공산주의 | n | communism | idea | mass adj=communist
공산주의 국가 | n | communist state | country
공산주의자 | n | communist | person
공산주의적 | a | communist | quality
공산품 | n | manufactured goods | artifact | pl
공상 | n | fantasy | thought
공상적 | a | fanciful | quality
공생 | n | symbiosis | state | mass adj=symbiotic
공석 | n | vacancy | state | adj=vacant
공설 | a | public | quality
공성전 | n | siege | event
공세 | n | offensive | act
공소 | n | indictment | act
공소 사실 | n | charges | law | pl the
공소권 | n | right to prosecute | law
공소권 없음 | n | no right of prosecution | law | mass
공손히 | adv | politely | manner
공수 | a | airborne | quality
공수 | n | offense and defense | act | mass near:@sport,선수,팀,전환
공수도 | n | karate | sport | mass
공수래공수거 | intj | we come and go empty-handed | speech
공수처 | name | Corruption Investigation Office | org | the
공순이 | n | factory girl | person | female
공습 | n | airstrike | act | 에=on
공습경보 | n | air raid warning | info
공시 | n | disclosure | info
공시 가격 | n | officially assessed price | quantity
공시 지가 | n | official land price | quantity
공시적 | a | synchronic | quality
공식 | a | official | quality | head:*,페이스북,트위터,인스타그램,유튜브,블로그,SNS,계정,사이트,입장,채널
공식 | n | formula | idea | adj=official near:수학,방정식,계산하다,함수,흥행,정리,증명하다,면적,외우다
공식 | adv | officially | manner
공식 계정 | n | official account | software | prep=on
공식 발표 | n | official announcement | speech
공식 블로그 | n | official blog | software | prep=on
공식 사과 | n | official apology | speech
공식 사이트 | n | official website | software | prep=on
공식 석상 | n | public event | meeting | prep=at
공식 인스타그램 | n | official Instagram account | software | prep=on
공식 일정 | n | official schedule | plan
공식 트위터 | n | official Twitter account | software | prep=on
공식 페이스북 | n | official Facebook page | software | prep=on
공식 홈페이지 | n | official website | software | prep=on
공식적 | a | official | quality
공식화 | n | formalization | act | mass
공신 | n | meritorious subject | person
공신 | n | contributor | person | mod:일등,우승,승리
공신력 | n | credibility | quality | mass
공안 | n | public security | state | mass
공안 사건 | n | national security case | event
공안부 | n | public security department | org
공안원 | n | public security officer | person
공약 | n | pledge | speech | comp=to
공약 사항 | n | campaign pledge | plan
공약 이행 | n | fulfillment of pledges | act | mass
공양 | n | offering | act
공양미 | n | rice offering | food
공언 | n | declaration | speech
공업 | n | industry | field | mass adj=industrial
공업국 | n | industrial nation | country
공업용 | a | industrial | quality
공업용수 | n | industrial water | substance | mass
공업적 | a | industrial | quality
공업화 | n | industrialization | change | mass
공여 | n | provision | transfer | mass
공연 | n | performance | meeting
공연 투어 | n | concert tour | event
공연장 | n | concert hall | building
공연히 | adv | needlessly | manner
공염불 | n | empty talk | speech | mass
공영 | a | public | quality
공영 자전거 | n | public bike | vehicle
공예 | n | crafts | field | pl
공예품 | n | handicraft | artifact
공예품 | n | artifact | artifact | near:무덤,발굴,고대,유적,묻히다
공용 | a | shared | quality
공용 | a | official | quality | head:언어,차량,여권,문서,화폐
공용 공간 | n | common area | place
공용 화장실 | n | shared bathroom | building
공용어 | n | official language | language
공원 | n | park | place
공유 | n | sharing | act | mass adj=shared
공의회 | n | council | meeting | prep=at
공익 | n | public interest | abstract | the
공익사업 | n | public service project | plan
공익성 | n | public benefit | quality | mass
공익적 | a | public-interest | quality
공인 | a | certified | quality | head:*,기관,인증
공인 | n | public figure | person | adj=certified
공인 인증서 | n | digital certificate | text
공작 | n | operation | act
공작 | n | duke | title | male near:백작,왕,작위,공국,귀족,가문,후작,부인 head:부인,가문,작위 mod:@place,@surname,@given
공작 | n | peacock | animal | near:깃털,새,동물원,날개
공작물 | n | structure | artifact
공작원 | n | agent | person
공장 | n | factory | building
공장 | n | plant | building | mod:반도체,화학,자동차,조립,처리,배터리,제조,현대차,기아차,생산,가공,정유,제철,시멘트,부품,디스플레이,석유화학,비료,우라늄
공장 사장 | n | factory owner | person
공장 사정 | n | factory's situation | state | the
공장장 | n | plant manager | title
공장주 | n | factory owner | person
공저 | n | coauthored book | text
공적 | a | public | quality | head:생활,자금,영역,연금,기관,책임,지원,공간,자리
공적 | n | achievement | act | adj=public
공적 | n | public | quality | mass verb:@state
공적 마스크 | n | publicly distributed mask | clothing
공적으로 | adv | publicly | manner
공전 | n | revolution | motion | adj=orbital
공정 | n | process | act
공정 | n | fair | quality | mass adj=fair head:거래,경쟁,무역,사회,선거,보도,이용
공정 | n | fairness | quality | mass adj=fair near:정의,평등,가치,상식,공평
공정거래위원장 | n | Fair Trade Commission chairman | title
공정률 | n | completion rate | quantity
공정성 | n | fairness | quality | mass
공정위 | name | Fair Trade Commission | org | the
공제 | n | deduction | money
공제 한도 | n | deduction limit | quantity
공제회 | n | mutual aid association | org
공조 | n | cooperation | act | mass
공조 수사 | n | joint investigation | act
공조기 | n | air handling unit | device
공존 | n | coexistence | state | mass
공존공영 | n | mutual prosperity | state | mass
공주 | n | princess | title | female
공주 | name | Gongju | city | near:백제,충남,부여,충청남도,세종,논산,공산성,금강 head:시,보,경찰서,교도소,대,시장
공주병 | n | princess complex | state
공중 | n | air | position | the adj=aerial
공중 | a | public | quality | head:보건,화장실,위생,목욕탕,도덕
공중 보급 | n | aerial resupply | act | mass
공중도덕 | n | public etiquette | idea | mass
공중변소 | n | public toilet | building
공중전 | n | air battle | act
공중전화 | n | pay phone | device
공중제비 | n | somersault | act
공중파 | n | network television | media | mass prep=on
공증 | n | notarization | act | mass
공증인 | n | notary | person
공지 | n | notice | text
공직 | n | public office | abstract | mass
공직 선거법 | name | Public Official Election Act | law | the
공직자 | n | public official | person
공짜 | a | free | quality
공짜로 | adv | for free | manner
공차기 | n | ball kicking | sport | mass
공채 | n | open recruitment | act | mass
공채 | n | public bond | money | verb:발행하다,매입하다 near:국채,채권
공채 | a | openly recruited | quality | head:개그맨,개그우먼,탤런트,아나운서,성우
공채 개그맨 | n | network-hired comedian | person
공책 | n | notebook | artifact
공처가 | n | henpecked husband | person | male
공천 | n | nomination | act
공천 헌금 | n | money for nominations | money | mass
공청회 | n | public hearing | meeting | prep=at
공출 | n | requisition | act | mass
공치사 | n | self-praise | speech | mass
공터 | n | vacant lot | place
공터 | n | clearing | place | near:숲,나무,덤불,정글,밀림
공테이프 | n | blank tape | artifact
공통 | a | common | quality
공통분모 | n | common denominator | abstract
공통성 | n | commonality | quality
공통어 | n | common language | language
공통적 | a | common | quality | 에=to
공통점 | n | similarity | quality
공판 | n | trial | meeting | prep=at
공판 | n | hearing | meeting | prep=at mod:첫,차,결심,선고,항소심,다음,이혼,이날,구형 verb:열리다,진행되다,출석하다
공판장 | n | wholesale market | place | prep=at
공평 | n | fairness | quality | mass adj=fair
공평히 | adv | fairly | manner
공포 | n | fear | emotion | mass
공포 | n | horror | emotion | mass head:영화,소설,게임,이야기,장르,물,스릴러,드라마,체험,웹툰,시리즈,연기,장면,만화 near:스릴러,코미디,장르,호러,영화,코믹,액션,귀신,좀비,스토리
공포 | n | promulgation | act | mass mod:헌법,법률,법
공포 분위기 | n | scary atmosphere | state
공포감 | n | fear | emotion | mass
공포물 | n | horror movie | media
공포심 | n | fear | emotion | mass
공포증 | n | phobia | disease
공표 | n | announcement | speech
공학 | n | engineering | field | mass
공학과 | n | engineering department | org
공학부 | n | engineering faculty | org
공학자 | n | engineer | person
공학적 | a | engineering | quality
공항 | n | airport | building | prep=at
공항 리무진 | n | airport limousine bus | vehicle
공항 픽업 | n | airport pickup | act | mass
공항버스 | n | airport bus | vehicle | prep=on
공항터미널 | n | airport terminal | building
공항행 버스 | n | airport bus | vehicle
공해 | n | pollution | problem | mass
공해 | n | international waters | water | pl near:선박,영해,해군,함정,어선
공해상 | n | high seas | water | pl the prep=on
공허 | n | emptiness | emotion | mass
공허감 | n | emptiness | emotion | mass
공허함 | n | emptiness | emotion | mass
공헌 | n | contribution | act | 에=to
공화 | a | republican | quality
공화국 | n | republic | country
공화당 본사 | n | Republican headquarters | building | pl
공화당원 | n | Republican | person
공화정 | n | republic | org
공황 | n | panic | emotion | mass
공황 | n | depression | state | mod:경제,세계,금융
공훈 | n | distinguished service | act | mass
공휴일 | n | public holiday | day | prep=on
공히 | adv | equally | degree
곶감 | n | dried persimmon | food
과 | n | department | org
과 | n | family | group | verb:속하다 near:식물,동물,속,목,종
과 | n | lesson | text | verb:배우다,복습하다 near:교과서
과감성 | n | boldness | quality | mass
과감하게 | adv | boldly | manner
과감히 | adv | boldly | manner
과객 | n | wayfarer | person
과거 | n | past | time | the adj=past
과거 | adv | in the past | link
과거 | n | civil service examination | event | verb:급제하다,합격하다,응시하다 head:시험,급제,제도
과거 방송 | n | past broadcast | media
과거 사진 | n | old photo | media
과거사 | n | past history | event | mass
과거지사 | n | thing of the past | event
과격 | a | radical | quality
과격파 | n | extremists | group | pl
과녁 | n | target | artifact
과다 노출 | n | indecent exposure | crime | mass
과다 행동 | n | hyperactivity | disease | mass
과단성 | n | decisiveness | quality | mass
과당 | n | fructose | substance | mass
과당 | n | excessive | quality | mass adj=excessive head:경쟁
과대 | a | exaggerated | quality
과대 광고 | n | false advertising | media | mass
과대 평가 | n | overrating | thought | mass
과도 | a | transitional | quality
과도기 | n | transition period | duration
과도기적 | a | transitional | quality
과도적 | a | transitional | quality
과도히 | adv | excessively | degree
과량 | n | excessive amount | quantity
과로 | n | overwork | act | mass
과로사 | n | death from overwork | event | mass
과료 | n | minor fine | money
과립 | n | granule | substance
과립형 | a | granular | quality
과목 | n | subject | field
과민 | a | hypersensitive | quality
과민반응 | n | hypersensitivity | disease | mass
과민반응 | n | adverse reaction | disease | near:약물,약,복용하다,주사
과민성 | n | hypersensitivity | state | mass adj=irritable
과밀 | n | overcrowding | state | mass adj=overcrowded
과반 | n | majority | quantity
과반 의석 | n | majority of seats | quantity
과반수 | n | majority | quantity
과부 | n | widow | person | female
과세 | n | taxation | act | mass
과소 | a | insufficient | quality
과소비 | n | overspending | act | mass
과소평가 | n | underestimation | thought | mass
과속 | n | speeding | crime | mass
과수 | n | fruit tree | plant
과수원 | n | orchard | land
과시 | n | display | act
과식 | n | overeating | act | mass
과신 | n | overconfidence | thought | mass 의=in
과실 | n | negligence | act | mass
과실 | n | fruit | food | mass verb:열리다,익다,따다,맺다,먹다 near:나무,채소
과실 치상 | n | negligent injury | crime | mass
과실주 | n | fruit wine | drink | mass
과실치사상 | n | negligence resulting in death and injury | crime | mass
과언 | n | exaggeration | speech
과업 | n | task | problem
과연 | adv | really | frequency
과연 | adv | indeed | frequency | verb:명불허전,대단하다,훌륭하다,명작,최고
과열 | n | overheating | state | mass
과오 | n | mistake | act
과외 | n | private tutoring | act | mass
과욕 | n | greed | emotion | mass
과용 | n | overuse | act | mass
과유불급 | n | too much of a good thing | state | mass
과육 | n | flesh | food | mass
과음 | n | heavy drinking | act | mass
과인 | pron | I | person
과일 | n | fruit | food | mass
과일즙 | n | fruit juice | drink | mass
과잉 | n | excess | state | adj=excessive
과잉 공급 | n | oversupply | state | mass
과자 | n | snack | food
과장 | n | manager | title
과장 | n | exaggeration | speech | verb:심하다,아니다,섞이다,없다 mod:지나치다,약간 head:광고,표현
과장 | n | section chief | title | near:국정원,국가정보원,경찰서,경찰청,구청,시청,도청,공무원,국토부,복지부,교육부,수사,형사
과적 | n | overloading | act | mass adj=overloaded
과전압 | n | overvoltage | quantity | mass
과점 | n | oligopoly | state
과정 | n | process | event
과정 | n | course | field | mod:교육,석사,박사,정규,학위,연수,훈련,학사,고급,초급,학부,온라인,기초,양성,심화,전문가,최고위,단기 verb:이수하다,수료하다,개설하다
과정 | n | procedure | act | mod:체크인,체크아웃,인증,심사,승인,가입,신청,예약
과제 | n | task | problem
과제 | n | assignment | text | verb:제출하다,내다,내주다 near:학생,수업,학교,교수,선생님
과제 | n | challenge | problem | mod:어렵다,크다,시급하다,도전,최대,당면,향후,풀다,해결하다,남다 verb:남다,안다,직면하다,산적하다,떠오르다,풀다,해결하다,던지다
과제 | n | project | plan | mod:연구,국책,연구개발,시범,세부,공모,신규 verb:선정하다,선정되다,공모하다,발굴하다
과제물 | n | assignment | text
과즙 | n | fruit juice | drink | mass
과찬 | n | excessive praise | speech | mass
과채류 | n | fruits and vegetables | food | pl
과태료 | n | fine | money
과포화 | n | oversaturation | state | mass
과학 | n | science | field | mass adj=scientific
과학 교사 | n | science teacher | title
과학 교육 | n | science education | field | mass
과학 선생님 | n | science teacher | title
과학 수업 | n | science class | meeting
과학 시간 | n | science class | meeting | bare
과학 잡지 | n | science magazine | text
과학계 | n | scientific community | group | the
과학관 | n | science museum | building | prep=at
과학부 | name | Science Ministry | org | the
과학사 | n | history of science | field | the
과학성 | n | scientific nature | quality
과학실 | n | science lab | building
과학원 | n | academy of sciences | org | prep=at
과학자 | n | scientist | person
과학적 | a | scientific | quality
과학적인 근거 | n | scientific basis | idea
과학주의 | n | scientism | idea | mass
과학화 | n | scientific modernization | change | mass
과히 | adv | overly | degree
곽 | name | Kwak | surname
관 | n | tube | artifact
관 | n | coffin | artifact | near:시신,장례,장례식,무덤,묻다,시체,매장,유해
관 | n | pipe | artifact | near:가스,수도,물,배관,하수
관 | n | crown | clothing | verb:쓰다,씌우다
관 | n | government | org | the near:민,민간
관 | n | hall | building | mod:전시,기념,체험,홍보,한국 prep=at verb:열리다,개최되다,전시되다,상영되다
관가 | n | officialdom | org | mass
관개 | n | irrigation | act | mass
관객 | n | audience | group
관객 | n | viewers | person | pl mod:명,만,많다,일부,우리나라,누적,천만,백만,첫날,일일,총 verb:돌파하다,동원하다,모으다,끌어모으다 head:수,동원
관객 | n | audience member | person | near:사망하다,부상,다치다,숨지다
관객석 | n | seats | place | pl the
관건 | n | key | abstract | the 의=to
관계 | n | relationship | state | 와=with adj=relevant
관계 | n | relations | state | pl 와=with mod:외교,국제,양국,남북,한미,한일,노사,우호,@country,대외,협력,무역,북미,한중,미중,북중,중일,북일,미일,한러,양안,여야,양자,동맹,선린,적대,수교,북한,미국,중국,일본,국가 verb:냉각되다,정상화하다,경색되다,복원하다
관계 | n | connection | state | 와=with verb:있다,없다 mod:밀접하다,직접적,아무,아무런
관계 기관 | n | relevant agencies | org | pl
관계 단절 | n | severing of ties | change | the
관계 당국 | n | authorities | org | pl the
관계 발전 | n | development of relations | change | mass
관계 법령 | n | relevant laws | law | pl
관계 복원 | n | restoration of relations | change | the
관계 부처 | n | relevant ministries | org | pl
관계 설정 | n | defining of the relationship | act | mass
관계 악화 | n | deterioration in relations | change | mass
관계 장관 | n | relevant ministers | person | pl
관계 장관 회의 | n | meeting of relevant ministers | meeting | prep=at
관계 정상화 | n | normalization of relations | change | the
관계 확대 | n | expansion of relations | change | the
관계 회복 | n | restoration of relations | change | the
관계사 | n | affiliate | org
관계없이 | adv | regardless | manner | 와=of 에=of
관계자 | n | official | person
관계자 | n | insider | person | mod:업계,연예,연예계,방송,방송가,가요계,영화계,금융권,재계,증권업계,법조계,정치권
관계자 | n | representative | person | mod:소속사,기획사,제작사,배급사,제작진,매니지먼트,엔터테인먼트
관계자 | n | person involved | person | mod:사건,사고
관공서 | n | government office | building
관광 | n | tourism | field | mass adj=tourist
관광 상품 | n | tourism product | artifact
관광 성수기 | n | peak tourist season | time | the
관광 스팟 | n | tourist spot | place
관광 업계 | n | tourism industry | field | the
관광 자원 | n | tourism resources | abstract | pl
관광 정보 | n | tourist information | info | mass
관광 중심지 | n | tourist center | place
관광 포인트 | n | tourist spot | place
관광 회사 | n | tour company | org
관광객 | n | tourist | person
관광단 | n | tour group | group
관광버스 | n | tour bus | vehicle | prep=on
관광부 | name | Tourism Ministry | org | the
관광업 | n | tourism industry | field | the
관광전 | n | tourism fair | meeting | prep=at
관광지 | n | tourist destination | place
관광지 | n | tourist attraction | place | verb:가깝다,걷다,멀다,둘러보다,다니다,이동하다,가다,모이다,몰리다,접근하다,돌아다니다,걸어가다,구경하다,있다,많다,위치하다 mod:주요,유명,유명하다,웬만하다,대부분,주변,근처,모든 near:숙소,도보,위치,지하철
관광지 접근성 | n | access to attractions | quality | mass
관광호텔 | n | tourist hotel | building | prep=at
관구 | n | district | region
관군 | n | government troops | org | pl
관권 | n | government power | abstract | mass
관급 | a | government-issued | quality
관급 공사 | n | government construction project | act
관내 | n | jurisdiction | region | the adj=local
관념 | n | notion | idea
관념론 | n | idealism | idea | mass
관념적 | a | abstract | quality
관능 | n | sensuality | quality | mass
관능미 | n | sensual beauty | quality | mass
관능적 | a | sensual | quality
관등 | n | official rank | abstract
관람 | n | viewing | perception | mass
관람 등급 | n | age rating | info
관람 불가 | a | restricted | state
관람가 | n | age rating | info
관람객 | n | visitor | person
관람객 평점 | n | audience rating | quantity
관람료 | n | admission fee | money
관람석 | n | stands | place | pl
관람자 | n | viewer | person
관람평 | n | viewer review | text
관련 | n | connection | state | adj=related 와=with
관련 규정 | n | relevant regulations | law | pl
관련 기관 | n | relevant agencies | org | pl
관련 단체 | n | related organization | org
관련 당국 | n | relevant authorities | org | pl the
관련 법령 | n | relevant laws | law | pl
관련 부처 | n | relevant ministries | org | pl
관련 업계 | n | related industries | field | pl
관련 자료 | n | related materials | text | pl
관련국 | n | country concerned | country
관련법 | n | relevant law | law
관련성 | n | relevance | state | mass 와=to
관련자 | n | those involved | person | pl
관련주 | n | related stocks | money | pl
관례 | n | custom | idea
관례상 | adv | by custom | manner
관로 | n | pipeline | artifact
관록 | n | experience | quality | mass
관료 | n | bureaucrat | person
관료 | n | official | title | verb:말하다,밝히다,전하다 mod:고위
관료적 | a | bureaucratic | quality
관료주의 | n | bureaucracy | idea | mass
관료주의적 | a | bureaucratic | quality
관료화 | n | bureaucratization | change | mass
관리 | n | management | act | mass
관리 | n | official | person | verb:말하다,밝히다,전하다,임명하다,파견하다,등용하다,인용하다 mod:고위,정부,@country,국무부,백악관,지방,부패하다,익명,국방부,말단,하급,중앙,조정,관청,행정부,외교,미국,당국,정보,군,고위급,전직,현직 near:관청,벼슬,조정,임금,백성
관리 | n | care | act | mass mod:피부,건강,모발,치아,환자
관리 | n | control | act | mass mod:품질,체중,출입,혈당
관리 | n | maintenance | act | mass mod:시설,유지,건물,차량,도로,숙소,집,청소,방,화장실,침구,시설물
관리 감독 | n | oversight | act | mass
관리 부실 | n | poor management | act | mass
관리 상태 | n | upkeep | state | mass
관리 소홀 | n | poor management | act | mass
관리 체계 | n | management system | abstract
관리관 | n | administrator | title
관리법 | n | management law | law
관리비 | n | maintenance fee | money
관리사 | n | manager | person
관리소 | n | management office | building
관리실 | n | management office | building
관리실장 | n | administrative director | title
관리원 | n | attendant | person
관리인 | n | caretaker | person
관리자 | n | manager | person
관리직 | n | managerial position | abstract
관립 | a | government-run | quality
관망 | n | wait-and-see attitude | state
관목 | n | shrub | plant
관문 | n | gateway | place | 의=to
관변 | a | pro-government | quality
관보 | n | official gazette | text
관복 | n | official robe | clothing
관비 | n | government slave | person
관사 | n | official residence | building
관사 | n | article | text | near:명사,문법,영어
관상 | n | physiognomy | field | mass
관상 | n | coronary | quality | mass adj=coronary head:동맥
관상수 | n | ornamental tree | plant
관상어 | n | aquarium fish | animal
관상용 | a | ornamental | quality
관상쟁이 | n | face reader | person
관서 | n | government office | org
관선 | a | government-appointed | quality
관성 | n | inertia | nature | mass
관세 | n | tariff | money | 에=on
관세청 | name | Korea Customs Service | org | the
관습 | n | custom | idea
관습적 | a | customary | quality
관심 | n | interest | emotion | mass 에=in 에게=in
관심 | n | attention | emotion | mass verb:끌다,받다,모으다,기울이다,집중되다,쏠리다,돌리다,쏟다,모이다,필요하다,당부하다,부탁하다,촉구하다,요구되다,집중시키다,독차지하다,환기하다
관심 병사 | n | at-risk soldier | person
관심거리 | n | matter of interest | idea
관심사 | n | interest | idea
관심사 | n | concern | idea | mod:최대,공동,공통,주요,상호,국민적,초미
관아 | n | government office | building
관악 | n | wind music | media | mass
관악기 | n | wind instrument | instrument
관여 | n | involvement | act | mass 에=in
관영 | a | state-run | quality
관왕 | n | title winner | person
관외 | a | outside the district | quality | post
관용 | n | tolerance | quality | mass
관용 | n | idiomatic | quality | mass adj=idiomatic head:표현,어구
관용성 | n | tolerance | quality | mass
관용어 | n | idiom | text
관용적 | a | idiomatic | quality
관용적 | a | tolerant | quality | head:태도,사회,정책
관용차 | n | official car | vehicle
관원 | n | official | person
관자놀이 | n | temple | body
관장 | n | director | title
관장 | n | enema | act | near:변비,대장
관장님 | n | master | title | near:제자,도장,체육관,태권도,복싱
관저 | n | official residence | building | prep=at
관전 | n | watching | perception | mass
관전 포인트 | n | thing to watch | idea
관절 | n | joint | body
관절염 | n | arthritis | disease | mass
관점 | n | perspective | idea | prep=from
관정 | n | tube well | artifact
관제 | n | control | act | mass
관제소 | n | control center | building
관제탑 | n | control tower | building
관조 | n | contemplation | thought | mass
관중 | n | spectators | group | pl
관중 | n | crowd | group | mod:만원,구름,홈,대규모 verb:환호하다,들어차다,운집하다,몰리다
관중석 | n | stands | place | pl the
관직 | n | government post | abstract
관찰 | n | observation | perception | mass
관찰력 | n | powers of observation | quality | pl
관찰법 | n | observation method | abstract
관찰사 | n | provincial governor | title
관찰자 | n | observer | person
관철 | n | accomplishment | act | mass
관청 | n | government office | org
관측 | n | observation | perception
관측 | n | speculation | thought | mass verb:나오다,제기되다,우세하다,지배적,많다,있다,무성하다,흘러나오다,힘,제기하다,내놓다,유력하다,나돌다,잇따르다,확산되다,엇갈리다 mod:일각,대체적,일반적,조심스럽다
관측소 | n | observatory | building | prep=at
관측자 | n | observer | person
관치 | n | government control | act | mass
관통 | n | penetration | motion | mass
관포지교 | n | close friendship | state
관할 | n | jurisdiction | law | mass adj=local
관할권 | n | jurisdiction | law | mass
관행 | n | practice | act
관행적 | a | customary | quality
관헌 | n | authorities | org | pl the
관현악 | n | orchestral music | media | mass adj=orchestral
관현악단 | n | orchestra | org
관현악부 | n | orchestra | group
관형사 | n | determiner | text
관형어 | n | adnominal | text
관형절 | n | adnominal clause | language
관혼상제 | n | ceremonial occasions | meeting | pl
괄목상대 | n | remarkable progress | change | mass
괄시 | n | contempt | act | mass
괄약근 | n | sphincter | body
괄호 | n | parentheses | text | pl
광 | n | light | nature | mass adj=optical
광 | n | storeroom | building | near:곡식,쌀,부엌
광 | n | shine | quality | mass verb:나다,내다
광 | n | fanatic | person | mod:영화,야구,축구,게임,독서,낚시
광각 | a | wide-angle | quality
광경 | n | sight | event
광고 | n | advertisement | media | adj=advertising
광고 | n | commercial | media | adj=advertising mod:TV,텔레비전,티비,중간,맥주,라디오 verb:찍다,촬영하다,출연하다,방영되다
광고 | n | advertising | act | mass head:비,수익,매출,시장,업계,대행사,효과,비용,판촉비,수입
광고 모델 | n | commercial model | title
광고계 | n | advertising industry | field | the
광고란 | n | advertising section | text
광고비 | n | advertising costs | money | pl
광고성 | a | promotional | quality
광고업계 | n | advertising industry | field | the
광고인 | n | advertising professional | person
광고제 | n | advertising festival | meeting | prep=at
광고주 | n | advertiser | agent
광고지 | n | flyer | text
광고탑 | n | advertising tower | artifact
광고판 | n | billboard | artifact | prep=on
광공업 | n | mining and manufacturing | field | mass
광구 | n | mining block | region
광기 | n | madness | state | mass
광대 | n | clown | person
광대뼈 | n | cheekbone | body
광대역 | n | broadband | device | mass
광도 | n | luminosity | quantity | mass
광란 | n | frenzy | state
광맥 | n | mineral vein | nature
광명 | n | light | nature | mass
광목 | n | cotton cloth | substance | mass
광물 | n | mineral | substance
광물질 | n | mineral | substance
광복 | n | liberation | event | mass
광복군 | name | Korean Liberation Army | org | the
광복절 | name | Liberation Day | day | prep=on
광부 | n | miner | person
광분 | n | frenzy | emotion
광산 | n | mine | place
광석 | n | ore | substance | mass
광선 | n | ray | nature
광섬유 | n | optical fiber | cord | mass
광속 | n | speed of light | quantity | the prep=at
광신 | n | fanaticism | idea | mass
광신도 | n | fanatic | person
광신자 | n | fanatic | person
광신적 | a | fanatical | quality
광야 | n | wilderness | land | the
광어 | n | flounder | animal
광업 | n | mining | field | mass
광업소 | n | mining station | org
광역 | a | metropolitan | quality
광역시 | n | metropolitan city | city
광열비 | n | utility costs | money | pl
광원 | n | light source | nature
광의 | n | broad sense | abstract
광인 | n | madman | person
광자 | n | photon | nature
광장 | n | square | place
광적 | a | fanatical | quality
광전지 | n | photovoltaic cell | device
광주리 | n | basket | artifact
광증 | n | madness | disease | mass
광채 | n | radiance | quality | mass
광천 | n | mineral spring | water
광천수 | n | mineral water | drink | mass
광케이블 | n | fiber-optic cable | cord
광택 | n | luster | quality | mass
광파이버 | n | optical fiber | cord | mass
광팬 | n | huge fan | person
광폭 | a | wide | size
광풍 | n | frenzy | event
광학 | n | optics | field | mass adj=optical
광합성 | n | photosynthesis | event | mass
광화학 | n | photochemistry | field | mass adj=photochemical
광휘 | n | brilliance | quality | mass
괘 | n | trigram | text
괘념 | n | concern | emotion | mass
괘도 | n | wall chart | artifact
괘씸죄 | n | crime of insolence | crime
괘종 | n | striking clock | device
괘종시계 | n | grandfather clock | device
괜스레 | adv | for no reason | manner
괜히 | adv | for no reason | manner
괜히 | adv | needlessly | frequency | verb:보다,사다,가다,오다,기대하다,걱정하다,하다,예약하다,만들다,건드리다
괭이 | n | hoe | tool
괴기 | a | grotesque | quality
괴나리봇짐 | n | traveler's bundle | artifact
괴담 | n | ghost story | media
괴도 | n | phantom thief | person
괴력 | n | superhuman strength | quality | mass
괴로움 | n | suffering | emotion | mass
괴롬 | n | suffering | emotion | mass
괴롭힘 | n | harassment | event | mass
괴뢰 | n | puppet | group
괴리 | n | gap | state
괴멸 | n | destruction | event | mass
괴물 | n | monster | animal
괴발개발 | adv | in a scrawl | manner
괴벽 | n | eccentric habit | quality
괴변 | n | strange incident | event
괴생명체 | n | strange creature | animal
괴석 | n | oddly shaped rock | nature
괴성 | n | shriek | sound
괴수 | n | monster | animal
괴수 영화 | n | monster movie | media
괴수물 | n | monster movie | media
괴작 | n | bizarre work | media
괴질 | n | mysterious disease | disease
괴짜 | n | eccentric | person
괴한 | n | assailant | person
굉음 | n | roar | sound
굉장히 | adv | very | degree
교 | n | religion | idea
교가 | n | school song | media
교각 | n | bridge pier | artifact
교감 | n | rapport | emotion | mass
교감 | n | vice principal | title | head:선생님,선생 near:교장,학교,교사 mod:@surname,전,고등학교,초등학교,중학교,학교
교감 | n | sympathetic | quality | mass adj=sympathetic head:신경,신경계
교계 | n | religious community | group | the
교과 | n | subject | field
교과목 | n | subject | field
교과부 | name | Education and Science Ministry | org | the
교과서 | n | textbook | text
교과서적 | a | textbook | quality
교관 | n | instructor | title
교구 | n | diocese | region
교구 | n | teaching aid | tool | near:교재,수업,유아,학습
교구장 | n | diocesan bishop | title
교권 | n | teachers' authority | abstract | mass
교내 | n | campus | place | bare prep=on
교단 | n | denomination | org
교단 | n | classroom | place | the verb:서다,떠나다 near:교사,학생
교대 | n | shift | act
교대 | n | university of education | org | mod:서울,부산,대구,광주,춘천,공주,전주,진주,청주 near:임용,입학,졸업
교대 | n | rotation | act | mod:선원,인력,병력,임무,부대 head:목적,인력,선원
교대로 | adv | in turn | manner
교도 | n | believer | person
교도관 | n | prison guard | person
교도소 | n | prison | building | bare
교두보 | n | bridgehead | place
교란 | n | disruption | act | mass
교량 | n | bridge | way | prep=on
교련 | n | military drill | act | mass
교류 | n | exchange | act | 와=with
교류 | n | alternating current | nature | mass near:직류,전압,전류,전기
교류 | n | exchanges | act | pl 와=with mod:문화,인적,민간,남북,경제,학술,국제,양국,상호,체육,활발하다 verb:확대하다,활성화하다,강화하다,늘리다,활발하다,이어가다,증진하다
교리 | n | doctrine | idea
교리반 | n | catechism class | group
교만 | n | pride | quality | mass
교목 | n | tall tree | plant
교묘히 | adv | cleverly | manner
교무 | n | academic affairs | field | pl
교무실 | n | teachers' office | building
교문 | n | school gate | place | prep=at
교미 | n | mating | act | mass
교민 | n | Korean resident | person
교배 | n | crossbreeding | act | mass
교범 | n | manual | text
교복 | n | school uniform | clothing
교본 | n | manual | text
교부 | n | issuance | transfer | mass
교부금 | n | grant | money
교분 | n | friendship | state
교사 | n | teacher | title
교사 | n | incitement | crime | mass mod:살인,증거인멸,위증,폭행,방화 head:혐의,죄,범
교살 | n | strangulation | crime | mass
교생 | n | student teacher | person
교서 | n | message | text
교섭 | n | negotiation | speech
교섭가 | n | negotiator | person
교성 | n | coquettish voice | sound
교세 | n | religious influence | abstract | mass
교수 | n | professor | title
교수요목 | n | syllabus | text
교수직 | n | professorship | abstract
교수진 | n | faculty | group
교습 | n | lessons | act | pl
교습소 | n | private school | org
교시 | counter | period | time | ordinal
교시 | n | teaching | speech
교신 | n | communication | speech | mass
교실 | n | classroom | building
교안 | n | lesson plan | text
교양 | n | culture | quality | mass
교양 | n | liberal arts | field | pl head:과목,수업,학부,교육,강의
교양 프로그램 | n | educational program | media
교양인 | n | cultured person | person
교언 | n | flattery | speech | mass
교역 | n | trade | act | mass
교역량 | n | trade volume | quantity | mass
교열 | n | copyediting | act | mass
교외 | n | suburbs | region | pl the adj=suburban
교우 | n | friend | kin
교원 | n | teacher | person
교유 | n | friendship | state | mass
교육 | n | education | field | mass adj=education
교육 | n | training | act | mass mod:직업,안전,직원,군사,직무,실무,양성,이론,필수,법정,실습,예방,보수,현장,집합,신입,전문,기술,창업,연수,사전,위생,소방,응급처치,심폐소생술,상설,맞춤형 verb:이수하다,수료하다,참여하다,참가하다 head:이수,수료,이수증,훈련
교육 격차 | n | education gap | quantity
교육 당국 | n | education authorities | org | pl
교육 대상 | n | trainees | person | pl
교육 여건 | n | educational conditions | state | pl
교육 이수증 | n | certificate of completion | text
교육 지원청 | n | district office of education | org
교육 철학 | n | educational philosophy | idea
교육 현장 | n | schools | place | pl
교육 환경 | n | educational environment | state
교육가 | n | educator | person
교육감 | n | superintendent of education | title
교육계 | n | education community | group | the
교육과 | n | education department | org
교육관 | n | education center | building
교육법 | n | education law | law
교육부 | name | Education Ministry | org | the
교육부 차관 | n | Vice Education Minister | title
교육비 | n | education costs | money | pl
교육생 | n | trainee | person
교육세 | n | education tax | money
교육열 | n | zeal for education | emotion | mass
교육원 | n | training center | org | prep=at
교육자 | n | educator | person
교육장 | n | training site | place | prep=at
교육적 | a | educational | quality
교육청 | n | office of education | org
교육학 | n | education | field | mass
교육학 박사 | n | doctor of education | person
교의 | n | doctrine | idea
교인 | n | church member | person
교자상 | n | large dining table | artifact | prep=on
교장 | n | principal | title
교재 | n | textbook | text
교재비 | n | textbook fee | money
교전 | n | fighting | act | mass
교접 | n | copulation | act | mass
교정 | n | correction | act | mass
교정 | n | campus | place | prep=on verb:걷다,거닐다,떠나다 mod:학교,대학
교정 | n | proofreading | act | mass near:원고,출판,편집
교정 | n | orthodontic | quality | mass adj=orthodontic head:치료,기,장치 near:치과,치아
교정 | n | correctional | quality | mass adj=correctional head:시설,당국,기관,본부,공무원,행정
교정 시설 | n | correctional facility | building
교제 | n | relationship | state
교제 | n | dating | state | mass verb:시작하다,인정하다,반대하다,허락하다 head:사실,중,기간
교조 | n | dogma | idea
교조주의 | n | dogmatism | idea | mass
교주 | n | cult leader | person
교지 | n | school magazine | text
교직 | n | teaching profession | field | the
교직원 | n | faculty and staff | person | pl
교차 | n | intersection | state | adj=cross
교차로 | n | intersection | way | prep=at
교차점 | n | intersection | place | prep=at
교착 | n | deadlock | state
교체 | n | replacement | act
교체 | n | change | change | mod:정권,세대
교체 | n | substitution | act | near:선수,후반,전반 head:투입,출전,멤버,카드,아웃,명단
교체 멤버 | n | substitute | person
교체 명단 | n | bench | text | the prep=on
교체기 | n | transition period | duration
교칙 | n | school rules | law | pl
교탁 | n | teacher's desk | artifact | prep=on
교태 | n | coquetry | act | mass
교통 | n | transportation | field | mass
교통 | n | traffic | state | mass head:체증,혼잡,사고,신호,법규,정체,위반,통제,흐름,상황,표지판,안전,규칙,경찰,신호등,량,정보,대란,소통,단속,방해,사망,질서,지옥,상태,마비,표지,섬,유발,영향,방송 verb:막히다,혼잡하다,마비되다,통제되다,통제하다,복잡하다,막다,원활하다,정체되다,밀리다,방해하다,정리하다
교통 공사 | n | transportation corporation | org
교통 약자 | n | people with limited mobility | person | pl
교통 요지 | n | transportation hub | place
교통 요충지 | n | transportation hub | place
교통 접근성 | n | access to transportation | quality | mass
교통 중심지 | n | transportation hub | place
교통 패스 | n | transit pass | text
교통 편의 | n | transport convenience | quality | mass
교통경찰 | n | traffic police | person | pl
교통권 | n | transit pass | text
교통난 | n | traffic congestion | problem | mass
교통량 | n | traffic volume | quantity | mass
교통로 | n | transportation route | way
교통부 | name | Transportation Ministry | org | the
교통비 | n | transportation costs | money | pl
교통사고 | n | traffic accident | event
교통사고 | n | car accident | event | verb:죽다,당하다,숨지다,잃다,다치다,사망하다
교통수단 | n | means of transportation | vehicle
교통순경 | n | traffic officer | person
교통안전 | n | traffic safety | state | mass
교통정리 | n | traffic control | act | mass
교통편 | n | transportation | vehicle | mass
교파 | n | denomination | org
교편 | n | teaching | act | mass
교포 | n | overseas Korean | person
교합 | n | occlusion | state | mass
교항곡 | n | symphony | media
교향곡 | n | symphony | media
교향악 | n | symphonic music | media | mass
교향악단 | n | symphony orchestra | org
교화 | n | edification | act | mass
교환 | n | exchange | transfer
교환권 | n | voucher | text
교환기 | n | switchboard | device
교환원 | n | operator | person
교황 | n | pope | title | male
교황권 | n | papacy | abstract | the
교황청 | name | Vatican | org | the
교황청 | n | Vatican | org | the prep=at
교회 | n | church | building
교회당 | n | church | building
교훈 | n | lesson | idea
교훈적 | a | instructive | quality
구 | n | district | region
구 | n | sphere | artifact | near:반지름,부피,표면,지름,원기둥
구 | n | phrase | text | near:문장,단어,절,명사
구 | a | former | quality | head:소련,유고슬라비아,동독,공산권,청사,부지,유고,여권
구간 | n | section | way
구간 | n | interval | quantity | mod:신뢰 near:함수,실수
구간 | n | bracket | quantity | mod:소득,과세,세율,연령,요금
구강 | n | mouth | body | adj=oral
구개음화 | n | palatalization | change | mass
구걸 | n | begging | act | mass
구결 | n | gugyeol | text | mass
구경 | n | sightseeing | perception | mass
구경 | n | caliber | quantity | near:총,권총,탄,포,소총
구경거리 | n | spectacle | event
구경꾼 | n | onlooker | person
구공탄 | n | coal briquette | substance
구관 | n | old building | building
구관조 | n | myna | animal
구교 | n | Catholicism | idea | mass adj=Catholic
구구단 | n | multiplication table | text
구구절절 | adv | word for word | manner
구구절절이 | adv | word for word | manner
구국 | n | national salvation | act | mass
구권 | n | old banknote | money
구근 | n | bulb | plant
구금 | n | detention | act | mass
구금자 | n | detainee | person
구급 | n | first aid | act | mass adj=emergency
구급차 | n | ambulance | vehicle
구기 | n | ball game | sport
구기자 | n | goji berry | food
구김 | n | wrinkle | quality
구김살 | n | wrinkle | state
구김새 | n | crease | quality
구깃구깃 | adv | in a crumple | manner
구내 | n | premises | place | pl the prep=on
구내식당 | n | cafeteria | building
구닥다리 | a | outdated | quality
구단 | n | club | org
구단주 | n | club owner | title
구더기 | n | maggot | animal
구덩이 | n | pit | place
구도 | n | structure | abstract
구도 | n | composition | abstract | near:사진,그림,화면,색채,카메라,영상,앵글,촬영,색감,조명,작품,장면
구도 | n | landscape | abstract | mod:선거,대선,정치,정국,권력,역학,판
구도 | n | race | act | mod:양자,삼자,대결,경쟁,대립
구도로 | n | old road | way
구도자 | n | seeker of truth | person
구독 | n | subscription | act
구독료 | n | subscription fee | money
구독자 | n | subscriber | person
구동 | n | drive | act | mass
구두 | n | shoes | clothing | pl
구두 | a | verbal | quality | head:계약,약속,합의,경고,보고,설명,지시
구두골 | n | shoe last | tool
구두끈 | n | shoelace | cord
구두닦이 | n | shoe shiner | person
구두로 | adv | verbally | manner
구두쇠 | n | miser | person
구두점 | n | punctuation mark | text
구두창 | n | shoe sole | clothing
구두코 | n | shoe tip | clothing
구둣발 | n | booted foot | body
구둣방 | n | shoe repair shop | building | prep=at
구둣솔 | n | shoe brush | tool
구둣주걱 | n | shoehorn | tool
구들목 | n | warm spot on the floor | place
구들장 | n | floor stone | artifact
구라 | n | lie | speech
구락부 | n | club | org
구랍 | adv | last December | manner
구렁 | n | pit | place
구렁이 | n | rat snake | animal
구렁텅이 | n | abyss | place
구레나룻 | n | sideburns | body | pl
구령 | n | command | speech
구류 | n | detention | act | mass
구름 | n | cloud | nature
구름판 | n | springboard | artifact
구릉 | n | hill | land | prep=on
구릉지 | n | hilly area | land
구리 | n | copper | substance | mass
구린내 | n | stench | quality
구릿빛 | a | bronzed | color
구만리 | n | long way | quantity
구매 | n | purchase | transfer
구매 금액 | n | purchase amount | money
구매력 | n | purchasing power | quantity | mass
구매일 | n | date of purchase | day | the
구매자 | n | buyer | person
구멍 | n | hole | place | mod:스토리
구멍가게 | n | corner store | building | prep=at
구면 | n | sphere | abstract | adj=spherical
구명 | n | lifesaving | act | mass
구명 운동 | n | campaign for clemency | act
구명정 | n | lifeboat | vehicle
구문 | n | syntax | language | mass
구문론 | n | syntax | field | mass
구미 | n | Europe and America | region | mass adj=Western
구미 | n | appetite | emotion | verb:당기다,맞다,맞추다,돋우다
구미 | name | Gumi | city | near:경북,대구,공장,공단
구미호 | n | nine-tailed fox | animal
구민 | n | district resident | person
구박 | n | mistreatment | act | mass
구법 | n | old law | law
구변 | n | eloquence | quality | mass
구별 | n | distinction | thought
구보 | n | run | motion
구분 | n | distinction | thought
구분법 | n | classification | abstract
구불구불 | adv | in twists and turns | manner
구비 | a | oral | quality
구비 | a | required | quality | head:서류,요건
구비 서류 | n | required documents | text | pl
구사 | n | command | act
구사력 | n | command | quality
구사일생 | n | narrow escape | event
구상 | n | plan | plan
구색 | n | assortment | abstract
구석 | n | corner | position
구석 | n | side | quality | mod:모호하다,귀엽다,이상하다,수상하다,엉뚱하다,미심쩍다,닮다
구석구석 | n | every corner | place | mass
구석구석 | adv | thoroughly | manner
구석구석 | adv | in every corner | manner | verb:깨끗하다,청결하다,깔끔하다
구석기 | a | Paleolithic | quality
구석기인 | n | Paleolithic people | person | pl
구석빼기 | n | remote corner | place
구설 | n | gossip | speech | mass
구설수 | n | gossip | speech | mass
구성 | n | composition | abstract | mass
구성 | n | formation | act | mass mod:정부,위원회,내각,팀,연정,특위,선대위,협의체,비대위,지도부,원,조사단,대책위,태스크포스,단일팀,TF,컨소시엄 verb:합의하다,제안하다,추진하다,요구하다,나서다,착수하다,완료하다,마치다
구성 | n | structure | abstract | mod:이야기,소설,작품,영화,글,문장,스토리,플롯,탄탄하다,치밀하다,엉성하다,허술하다,짜임새,드라마,옴니버스 near:스토리,연출,전개,영화,연기,플롯,드라마,줄거리,각본,캐릭터,출연진,배우,대사,캐스팅,감독,결말,지루하다,탄탄하다,점
구성력 | n | structure | quality | mass
구성물 | n | component | entity
구성비 | n | composition ratio | quantity
구성원 | n | member | person
구성적 | a | constructive | quality
구성체 | n | formation | abstract
구세군 | name | Salvation Army | org | the
구세대 | n | older generation | group | the
구세주 | n | savior | person
구속 | n | arrest | act | mass
구속 | n | restraint | state | mass verb:벗어나다,싫어하다 near:자유,속박
구속 | n | pitch speed | quantity | mass near:투수,직구
구속 기소 | n | arrest and indictment | act | mass
구속 수사 | n | investigation in custody | act
구속 영장 기각 | n | denial of an arrest warrant | event
구속 영장 청구 | n | request for an arrest warrant | act
구속력 | n | binding force | abstract | mass
구속자 | n | detainee | person
구순 | n | ninetieth birthday | day
구술 | n | oral statement | speech | adj=oral
구슬 | n | bead | artifact
구슬땀 | n | beads of sweat | substance | pl
구습 | n | old custom | idea
구시가 | n | old town | place | the
구시대 | n | old era | time | the
구시대적 | a | outdated | quality
구식 | a | old-fashioned | quality
구실 | n | excuse | speech
구실 | n | role | abstract | verb:하다,다하다,못하다 mod:중요하다,사람,제
구심 | n | center | position | adj=centripetal
구심력 | n | centripetal force | nature | mass
구심성 | a | afferent | quality
구심적 | a | central | quality
구심점 | n | focal point | abstract
구애 | n | courtship | act | mass
구약 | name | Old Testament | text | the
구어 | n | spoken language | language | mass adj=colloquial
구어체 | n | colloquial style | language | adj=colloquial
구역 | n | area | region
구역 | n | zone | region | mod:금지,보호,안전,제한,경제,비행,금연
구역 | n | district | region | mod:행정,상업
구역질 | n | nausea | disease | mass
구연 | n | storytelling | speech | mass
구연동화 | n | storytelling | speech | mass
구연산 | n | citric acid | substance | mass
구완 | n | nursing | act | mass
구원 | n | salvation | act | mass
구원 | n | relief | act | mass head:투수,등판,병력
구원 등판 | n | relief appearance | sport
구원군 | n | reinforcements | group | pl
구원의 손길 | n | helping hand | act
구원자 | n | savior | person
구월 | name | September | time
구유 | n | manger | artifact
구의원 | n | district council member | title
구의회 | n | district council | org
구이 | n | grilled dish | food
구인 | n | recruitment | act | mass
구인 구직 | n | job search | act
구인난 | n | labor shortage | problem
구인 정보 | n | job listings | info | pl
구입 | n | purchase | transfer
구입비 | n | purchase cost | money
구입일 | n | date of purchase | day | the
구잠함 | n | submarine chaser | vehicle
구장 | n | stadium | building | prep=at
구전 | n | oral tradition | speech | mass adj=oral
구절 | n | passage | text
구절판 | n | platter of nine delicacies | food
구접스레 | adv | squalidly | manner
구정 | name | Lunar New Year | day | prep=on
구정물 | n | dirty water | substance | mass
구정치인 | n | old-guard politician | person
구제 | n | relief | act | mass
구제 | n | bailout | act | head:금융,기금,자금,안
구제 | n | extermination | act | mass mod:해충,모기,유충,쥐,바퀴벌레
구제역 | n | foot-and-mouth disease | disease | mass
구조 | n | structure | abstract | adj=structural
구조 | n | rescue | act | mass head:작업,대원,요청,활동,헬기,작전,신호,팀,당국,인력,요원,임무,현장,대,장비,상황,과정,소식,업무,훈련,선박,함정,선,견,손길,본부,지원,능력,광부,생존자,인원,당시,직후 mod:인명,긴급,수색,해상,산악,수난,승객,동물,수중 verb:요청하다,기다리다,나서다,돕다,받다,늦어지다,지연되다 near:갇히다,실종자,생존자,구조되다,구조하다,침몰,해경,소방,세월호,조난,매몰,실종,사고
구조 | n | layout | abstract | mod:집,방,숙소,내부,아파트,객실,원룸,실내,평면 near:숙소,화장실,거실,침실,주방
구조 개선 | n | structural improvement | change | mass
구조 개혁 | n | structural reform | act | mass
구조 활동 | n | rescue operations | act | pl
구조대 | n | rescue team | group
구조물 | n | structure | building
구조상 | adv | structurally | manner
구조자 | n | rescued person | person
구조적 | a | structural | quality
구조주의 | n | structuralism | idea | mass
구조주의자 | n | structuralist | person
구조주의적 | a | structuralist | quality
구조팀 | n | rescue team | group
구조화 | n | structuring | act | mass
구좌 | n | account | money
구주 | n | Savior | person | the
구지 | adv | necessarily | degree
구직 | n | job hunting | act | mass
구직 급여 | n | job-seeking benefits | money | pl
구직자 | n | job seeker | person
구질 | n | pitch type | quality
구질구질 | adv | messily | manner
구천 | n | netherworld | place | the
구청 | n | district office | org | prep=at
구청장 | n | district mayor | title
구체 | n | sphere | artifact | adj=concrete
구체성 | n | specificity | quality | mass
구체적 | a | specific | quality
구체적으로는 | adv | specifically | link
구체제 | n | old regime | org | the
구체화 | n | materialization | change | mass
구축 | n | establishment | act | mass
구축 | n | construction | act | mass mod:인프라,망,통신망,시설,센터,병실,공장,도로,자전거도로,기지,단지,설비 head:비용,공사
구축함 | n | destroyer | vehicle
구출 | n | rescue | act
구취 | n | bad breath | disease | mass
구치소 | n | detention center | building
구타 | n | beating | crime
구태 | n | old ways | abstract | pl
구태여 | adv | necessarily | frequency
구토 | n | vomiting | disease | mass
구토물 | n | vomit | substance | mass
구토증 | n | nausea | disease | mass
구파 | n | old school | group | the
구판장 | n | cooperative store | building | prep=at
구한말 | n | late Joseon period | time | the
구현 | n | implementation | act | mass
구형 | a | old | quality
구형 | a | spherical | quality | near:모양,지구,입자,천체,형태
구호 | n | slogan | speech
구호 | n | relief | act | mass head:물자,단체,활동,기금,물품,요원,작업,식량,기관,협회,성금 mod:긴급,재난,난민,재해
구호품 | n | relief supplies | artifact | pl
구혼 | n | marriage proposal | speech
구획 | n | section | place
국 | n | soup | food | mass
국 | n | bureau | org | near:부서,국장,산하,과
국 | n | country | country | mod:회원,참가,주변,당사,생산,수출,수입,동맹,개최,가입
국가 | n | country | country | adj=national
국가 | n | state | country | mod:민족,복지,도시,독립,주권,이슬람 head:권력,원수,기관,소유,기밀
국가 | n | national anthem | media | verb:부르다,연주하다,제창하다,연주되다
국가 | n | nation | country | adj=national mod:섬,독립,부유하다,위대하다,통일
국가 | n | government | org | the adj=national verb:지원하다,책임지다,부담하다,배상하다,보상하다,보장하다,지급하다
국가 | n | nation | country | the adj=national near:국민,민족,충성,헌신,조국
국가 경쟁력 | n | national competitiveness | quality | mass
국가 공원 | n | national park | place
국가 균형 발전 | n | balanced national development | change | mass
국가 기관 | n | state agency | org
국가 배상 | n | state compensation | money | mass
국가 브랜드 | n | national brand | abstract
국가 사적 | n | national historic site | place | prep=at
국가 신용 등급 | n | sovereign credit rating | quantity
국가 안전 | n | national security | field | mass
국가 유공자 | n | person of national merit | person
국가 재정 | n | national finances | money | pl
국가 전역 | n | whole country | country | the prep=across
국가 채무 | n | national debt | money | mass
국가관 | n | view of the state | idea
국가 원수 | n | head of state | title
국가별로 | adv | by country | manner
국가적 | a | national | quality
국가주석 | n | president | title
국가직 | n | national government post | state
국감 | n | parliamentary audit | meeting
국격 | n | national dignity | quality | mass
국경 | n | border | place | prep=at
국경선 | n | border | place
국고 | n | state coffers | money | pl
국고 지원 | n | state funding | money | mass
국고채 | n | treasury bond | money
국공립 | a | public | quality
국교 | n | diplomatic relations | state | pl
국교 | n | state religion | idea | near:불교,기독교,이슬람교,가톨릭,종교,이슬람
국군 | n | South Korean military | org | the
국권 | n | national sovereignty | abstract | mass
국그릇 | n | soup bowl | artifact
국기 | n | national flag | artifact
국기봉 | n | flagpole | artifact
국난 | n | national crisis | event
국내 | a | domestic | quality | head:*
국내 | name | Korea | country | adj=domestic
국내 가구 업체 | n | domestic furniture company | org
국내 개봉 | n | Korean release | event
국내 누적 판매량 | n | cumulative domestic sales | quantity | pl
국내 발생 | n | domestic cases | quantity | pl
국내 사정 | n | domestic circumstances | state | pl
국내 언론 | n | Korean media | org | pl the
국내 영화 | n | Korean film | media
국내 유명 | a | well-known Korean | quality
국내 팬 | n | Korean fan | person
국내로 | adv | to Korea | manner
국내법 | n | domestic law | law | mass
국내산 | a | domestic | quality
국내선 | n | domestic flight | vehicle | prep=on
국내에 | adv | in Korea | manner
국내에는 | adv | in Korea | manner
국내에서 | adv | in Korea | manner
국내에서는 | adv | in Korea | manner
국내에서도 | adv | in Korea too | manner
국내외 | a | domestic and foreign | quality
국내외 | n | home and abroad | place | bare mass prep=at adj=domestic_and_foreign
국내외에 | adv | at home and abroad | manner
국내외에서 | adv | at home and abroad | manner
국내적 | a | domestic | quality
국도 | n | national highway | way | prep=on
국력 | n | national power | abstract | mass
국론 | n | public opinion | idea | mass
국립 | a | national | quality
국립 연구소 | n | national laboratory | org | prep=at
국립공원 | n | national park | place
국립대 | n | national university | org | prep=at
국립대학 | n | national university | org | prep=at
국면 | n | phase | state
국명 | n | country name | info
국모 | n | mother of the nation | person | female the
국무 | n | state affairs | abstract | pl
국무 조정실 | name | Office for Government Policy Coordination | org | the
국무부 | name | State Department | org | the
국무위원 | n | Cabinet member | title
국무총리 | n | prime minister | title
국문 | n | Korean | language | mass
국문과 | n | Korean literature department | org
국문학 | n | Korean literature | field | mass
국물 | n | broth | food | mass
국물 맛 | n | broth | food | the mass
국민 | n | people | group | pl the adj=national
국민 | n | citizen | person | mod:명,모든,@country
국민 | n | public | group | the adj=national verb:공개하다,알리다,사과하다,호소하다,설명하다,개방하다,불안하다,분노하다,납득하다 head:여론,정서,불안,불편,신뢰,관심,안전,건강,부담,의견,참여,눈높이,공감,우려 mass
국민 건강 | n | public health | state | mass
국민 건강 보험 | n | national health insurance | plan | mass
국민 건강 영양 조사 | n | National Health and Nutrition Examination Survey | act | the
국민 경제 | n | national economy | field | the
국민 관광 상품권 | n | national tourism gift certificate | money
국민 배우 | n | beloved national actor | title
국민 생활 | n | people's lives | state | pl
국민 세금 | n | taxpayers' money | money | mass
국민 신탁 | n | national trust | org
국민 안전 | n | public safety | state | mass
국민 여동생 | n | nation's little sister | person | the
국민 여러분 | n | fellow citizens | person | pl
국민 여론 | n | public opinion | idea | mass
국민 여배우 | n | beloved national actress | title | female
국민 의례 | n | pledge of allegiance | act | the
국민 주택 | n | public housing | building | mass
국민 참여 | n | public participation | act | mass
국민 참여 재판 | n | jury trial | meeting
국민 취업 지원 제도 | n | National Employment Support System | plan | the
국민 통합 | n | national unity | state | mass
국민 행복 | n | public happiness | state | mass
국민 혈세 | n | taxpayers' money | money | mass
국민성 | n | national character | quality | mass
국민연금 | n | national pension | money | the
국민연금 수급 | n | receipt of the national pension | act | mass
국민연금 수급자 | n | national pension recipient | person
국민적 | a | national | quality
국민차 | n | people's car | vehicle
국민학교 | n | elementary school | building | bare
국민학생 | n | elementary school student | person
국밥 | n | rice soup | food | mass
국밥집 | n | rice soup restaurant | building | prep=at
국방 | n | national defense | field | mass adj=defense
국방 수장 | n | defense chief | title
국방 위원장 | n | National Defense Commission chairman | title
국방력 | n | defense capability | abstract
국방부 | name | Defense Ministry | org | the
국방부 차관 | n | Vice Defense Minister | title
국방비 | n | defense spending | money | mass
국방비 지출 | n | defense spending | money | mass
국방색 | n | khaki | color | mass
국방위 | name | National Defense Committee | org | the
국번 | n | exchange number | info
국법 | n | national law | law | mass
국보 | n | national treasure | artifact
국부 | n | national wealth | money | mass
국부 | n | local | quality | mass adj=local head:마취
국부적 | a | local | quality
국비 | n | government funds | money | pl
국빈 | n | state guest | person | adj=state
국뽕 | n | jingoism | emotion | mass
국사 | n | Korean history | field | mass
국산 | a | domestic | quality
국산 | a | Korean | quality | head:영화,애니,애니메이션,드라마,게임,만화
국산품 | n | domestic product | artifact
국산화 | n | localization | change | mass
국상 | n | state funeral | meeting
국선 | a | court-appointed | quality
국세 | n | national tax | money
국세청 | name | National Tax Service | org | the
국세청장 | n | tax commissioner | title
국소 | a | local | quality
국수 | n | noodles | food | pl
국수주의 | n | ultranationalism | idea | mass
국수주의자 | n | ultranationalist | person
국시 | n | national policy | plan
국악 | n | traditional Korean music | media | mass
국어 | n | Korean | language | mass
국어 | n | national language | language | near:공용어,지정하다,채택하다
국어 시간 | n | Korean class | meeting | bare
국어 영역 | n | Korean language section | text
국어사전 | n | Korean dictionary | text
국어책 읽기 | n | wooden line reading | act | mass
국어학 | n | Korean linguistics | field | mass
국역 | n | Korean translation | text
국영 | a | state-run | quality
국영 방송 매체 | n | state broadcaster | org
국왕 | n | king | title | male
국왕 부부 | n | king and queen | person | pl the
국외 | a | overseas | quality
국외로 | adv | abroad | manner
국외에서 | adv | abroad | manner
국운 | n | national destiny | abstract | mass
국위 | n | national prestige | abstract | mass
국유 | a | state-owned | quality
국유 재산 | n | state property | money | mass
국유지 | n | state-owned land | land | mass
국유화 | n | nationalization | act | mass
국익 | n | national interest | abstract | the
국자 | n | ladle | tool
국장 | n | director | title
국장 | n | state funeral | meeting | verb:치르다,치러지다 near:장례
국장 | n | director general | title | near:외교부,기획재정부,외무성,국토부,산업부,통일부,국방부,복지부,환경부,교육부
국장 대리 | n | acting director | title
국적 | n | nationality | abstract | mass
국적 | n | citizenship | state | mass verb:취득하다,포기하다,얻다,부여하다,박탈하다,받다,회복하다,신청하다
국적자 | n | national | person
국전 | name | National Art Exhibition | meeting | the
국정 | n | state affairs | abstract | pl
국정 감사장 | n | parliamentary audit hearing | meeting | prep=at
국정 공백 | n | vacuum in government | state
국정 과제 | n | government policy goal | plan
국정 교과서 | n | state-authored textbook | text
국정 기조 | n | policy direction | plan
국정 농단 | n | influence-peddling scandal | crime
국정 수행 | n | job performance | act | mass
국정 운영 | n | governance | act | mass
국정 조사 특위 | n | special parliamentary investigation committee | org
국정 지지율 | n | approval rating | quantity
국정 철학 | n | governing philosophy | idea
국정 현안 | n | pending national issues | problem | pl
국정원 | name | National Intelligence Service | org | the
국정원장 | n | intelligence chief | title
국정화 | n | state control | act | mass
국제 | a | international | quality
국제 공조 | n | international cooperation | act | mass
국제 대회 | n | international competition | sport
국제 무대 | n | international stage | place | the prep=on
국제간 | a | international | quality
국제결혼 | n | international marriage | event
국제공항 | n | international airport | building | prep=at
국제기관 | n | international organization | org
국제기구 | n | international organization | org
국제법 | n | international law | law | mass
국제법상 | adv | under international law | manner
국제부 | n | international department | org
국제선 | n | international flight | vehicle | prep=on
국제적 | a | international | quality
국제화 | n | internationalization | change | mass
국제회의 | n | international conference | meeting | prep=at
국조 | n | parliamentary investigation | act
국조 특위 | n | special parliamentary investigation committee | org
국졸 | n | elementary school graduate | person
국지 | a | local | quality
국지적 | a | localized | quality
국지전 | n | local war | event
국채 | n | government bond | money
국책 | n | national policy | plan | adj=state-run
국철 | n | national railway | way
국토 | n | territory | land | mass
국토 안보 | n | homeland security | state | mass
국토부 | name | Land Ministry | org | the
국토부 장관 | n | Land Minister | title
국학 | n | national studies | field | pl
국한 | n | limitation | state
국호 | n | country name | info
국화 | n | chrysanthemum | plant
국화 | n | national flower | plant | near:무궁화,나라 verb:선정되다,지정되다,정하다,지정하다
국화꽃 | n | chrysanthemum | plant
국화빵 | n | chrysanthemum-shaped cake | food
국회 | name | National Assembly | org | the adj=National_Assembly
국회 동의 | n | parliamentary consent | act | mass
국회 본회의 | n | National Assembly plenary session | meeting | prep=at
국회 비준 | n | parliamentary ratification | act | mass
국회 선진화법 | n | National Assembly Advancement Act | law | the
국회 의원 회관 | name | National Assembly Members' Office Building | building | the prep=at
국회 인준 | n | parliamentary confirmation | act | mass
국회 정론관 | name | National Assembly press room | building | the
국회 청문회 | n | parliamentary hearing | meeting | prep=at
국회 통과 | n | parliamentary passage | act | mass
국회법 | name | National Assembly Act | law | the
국회의원 | n | lawmaker | title
국회의원 당선자 | n | lawmaker-elect | title
국회의원 선거구 | n | parliamentary constituency | region
군 | n | military | org | the adj=military
군 | n | forces | org | pl mod:@country,연합,정부,저항,동맹
군 | n | county | region | near:읍,면,시,군수,도
군 검찰 | n | military prosecutors | org | pl
군것질 | n | snacking | act | mass
군계일학 | n | standout | person
군기침 | n | dry cough | act
군납 | n | military supply | transfer | mass
군량 | n | military provisions | food | pl
군량미 | n | army rice | food | mass
군번 | n | service number | info
군법 | n | military law | law | mass
군 병원 | n | military hospital | building
군사학 | n | military science | field | mass
군 생활 | n | military life | state | mass
군 수뇌부 | n | military leadership | group | the mass
군 시절 | n | army days | time | pl
군식구 | n | hanger-on | person
군악 | n | military music | media | mass
군 인권 | n | military human rights | law | pl
군 입대 | n | enlistment | act | mass
군가 | n | military song | media
군경 | n | military and police | org | pl the
군경 합동 | a | joint military-police | quality
군고구마 | n | roasted sweet potato | food
군관 | n | military officer | person
군국주의 | n | militarism | idea | mass
군기 | n | military discipline | state | mass
군내 | n | county | region | the
군단 | n | corps | org
군단장 | n | corps commander | title
군대 | n | army | org
군대 | n | troops | org | pl verb:파견하다,보내다,철수하다,배치하다,투입하다,철수시키다,주둔하다
군대 | n | military | org | the verb:가다,입대하다,복무하다,제대하다,다녀오다
군대식 | a | military-style | quality
군더더기 | n | clutter | abstract | mass
군데군데 | adv | here and there | manner
군도 | n | archipelago | land
군락 | n | colony | group
군령 | n | military order | law
군만두 | n | fried dumpling | food
군말 | n | complaint | speech | mass
군무 | n | group dance | act
군민 | n | county resident | person
군밤 | n | roasted chestnut | food
군복 | n | military uniform | clothing
군부 | n | military | org | the adj=military
군부대 | n | military unit | org
군불 | n | heating fire | nature
군비 | n | arms | weapon | pl
군사 | a | military | quality | head:*
군사 | n | soldiers | person | pl adj=military
군사 도발 | n | military provocation | act
군사 무기 | n | military weapon | weapon
군사 외교관 | n | military attaché | title
군사력 | n | military power | abstract | mass
군사력 평가 | n | military strength ranking | act
군사비 | n | military spending | money | mass
군사적 | a | military | quality
군살 | n | flab | body | mass
군상 | n | group of people | group
군소 | a | minor | quality
군소리 | n | complaint | speech | mass
군수 | n | county governor | title
군수 | n | military | quality | mass adj=military head:물자,산업,공장,업체,지원,기지
군수품 | n | military supplies | artifact | pl
군신 | n | ruler and subjects | group | pl
군악대 | n | military band | group
군악병 | n | military bandsman | person
군영 | n | military camp | place
군왕 | n | king | person | male
군용 | a | military | quality
군율 | n | military law | law | mass
군의관 | n | army doctor | title
군인 | n | soldier | person
군인 자녀 | n | military children | person | pl
군자 | n | man of virtue | person
군장 | n | military gear | artifact | mass
군정 | n | military government | org
군정청 | n | military government | org | the
군졸 | n | soldier | person
군주 | n | monarch | person
군주국 | n | monarchy | country
군주제 | n | monarchy | idea
군중 | n | crowd | group
군중 심리 | n | mob mentality | state | mass
군집 | n | cluster | group
군청 | n | county office | org | prep=at
군청색 | n | ultramarine | color | mass
군축 | n | disarmament | act | mass
군침 | n | saliva | substance | mass
군필 | n | completed military service | state | mass
군함 | n | warship | vehicle
군현 | n | counties and prefectures | region | pl
군화 | n | combat boots | clothing | pl
군홧발 | n | military boots | clothing | pl
굳 | intj | good | speech
굳건히 | adv | firmly | manner
굳굳 | intj | very good | speech
굳은살 | n | callus | body
굳이 | adv | really | frequency
굴 | n | cave | place
굴 | n | oyster | food | verb:먹다,따다,양식하다,까다 near:조개,새우,해산물,바다,홍합
굴 | n | burrow | place | verb:파다 near:토끼,여우
굴곡 | n | curve | abstract
굴다리 | n | underpass | way
굴뚝 | n | chimney | artifact
굴렁쇠 | n | hoop | artifact
굴레 | n | yoke | abstract
굴복 | n | submission | act | mass 에=to
굴비 | n | dried yellow croaker | food | mass
굴삭기 | n | excavator | vehicle
굴속 | n | cave | place
굴욕 | n | humiliation | emotion | mass
굴욕감 | n | humiliation | emotion | mass
굴욕적 | a | humiliating | quality
굴절 | n | refraction | event | mass
굴종 | n | submission | act | mass
굴종적 | a | submissive | quality
굴지 | a | leading | quality
굴착 | n | excavation | act | mass
굵기 | n | thickness | quantity | mass
굶주림 | n | hunger | state | mass
굼벵이 | n | grub | animal
굼실굼실 | adv | with a wriggle | manner
굽 | n | heel | clothing
굽슬굽슬 | adv | in curls | manner
굽신굽신 | adv | obsequiously | manner
굽실 | adv | with a bow | manner
굽실굽실 | adv | obsequiously | manner
굽이 | n | bend | way
굽이굽이 | adv | in twists and turns | manner
굿 | n | good | quality | mass near:영화,연기,배우,스토리,숙소,위치,연출,음악,노래,연기력,액션,최고,짱,재미,영상,드라마,맛,서비스,가격,호스트,강추
굿 | intj | good | speech
굿 | n | shamanic ritual | meeting | verb:벌이다,치르다,열리다,열다 near:무당,무속,귀신,점,부적,넋,액운
굿거리 | n | shamanic rite | meeting
굿거리장단 | n | gutgeori rhythm | sound
굿판 | n | shamanic ritual | meeting | prep=at
궁 | n | palace | building
궁궐 | n | palace | building
궁극 | a | ultimate | quality
궁극적 | a | ultimate | quality
궁금증 | n | curiosity | emotion | mass
궁금히 | adv | curiously | manner
궁녀 | n | court lady | person | female
궁둥이 | n | buttocks | body | pl
궁리 | n | thought | thought | mass
궁상 | n | wretchedness | state | mass
궁성 | n | royal palace | building
궁여지책 | n | last resort | plan
궁전 | n | palace | building
궁정 | n | court | place | prep=at
궁중 | n | royal court | place | the prep=at
궁지 | n | corner | state
궁체 | n | palace script | language | mass
궁핍 | n | poverty | state | mass
궁합 | n | compatibility | state | mass
궂은일 | n | dirty work | act | mass
권 | n | volume | text
권 | name | Kwon | surname
권고 | n | recommendation | speech
권고 사항 | n | recommendation | plan
권고안 | n | recommendation | plan
권능 | n | power | abstract | mass
권두 | n | opening pages | text | pl
권력 | n | power | abstract | mass
권력 이양 | n | power transfer | act
권력자 | n | person in power | person
권력층 | n | ruling elite | group | the
권리 | n | right | law | comp=to
권리 행사 | n | exercise of rights | act | the
권리 행사 방해 | n | obstruction of the exercise of rights | crime | mass
권리금 | n | key money | money | mass
권리자 | n | rights holder | person
권면 | n | exhortation | speech
권모술수 | n | machinations | plan | pl
권문세가 | n | powerful family | group
권법 | n | martial art | sport
권부 | n | center of power | org
권사 | n | senior deaconess | title | female
권선징악 | n | triumph of good over evil | idea | mass the
권세 | n | power | abstract | mass
권속 | n | household | group
권수 | n | number of volumes | quantity
권신 | n | powerful courtier | person
권역 | n | zone | region
권위 | n | authority | abstract | mass
권위성 | n | authority | quality | mass
권위자 | n | authority | person | 의=on
권위적 | a | authoritarian | quality
권위주의 | n | authoritarianism | idea | mass adj=authoritarian
권위주의적 | a | authoritarian | quality
권위지 | n | leading newspaper | text
권유 | n | suggestion | speech
권익 | n | rights and interests | law | pl
권자본 | n | scroll | text
권장 | n | recommendation | speech | adj=recommended
권좌 | n | power | abstract | mass
권총 | n | handgun | weapon
권태 | n | boredom | emotion | mass
권태기 | n | rut | duration
권투 | n | boxing | sport | mass
권한 | n | authority | abstract | mass comp=to
궐기 | n | rally | meeting
궐내 | n | palace | building | the
궐련 | n | cigarette | artifact
궤 | n | chest | artifact
궤도 | n | orbit | way | bare adj=orbital
궤도 | n | track | way | prep=on near:열차,철도,전차,정상,사업
궤도 | n | trajectory | way | mod:로켓,미사일,탄도,포탄,공
궤멸 | n | annihilation | event | mass
궤변 | n | sophistry | speech | mass
궤양 | n | ulcer | disease
궤적 | n | trajectory | way
궤짝 | n | crate | artifact
귀 | n | ear | body
귀가 | n | return home | motion
귀가 차량 | n | homebound traffic | vehicle | mass
귀감 | n | role model | person
귀갓길 | n | way home | way | the prep=on
귀걸이 | n | earring | clothing
귀결 | n | consequence | abstract
귀경 | n | return to Seoul | motion
귀경 차량 | n | Seoul-bound traffic | vehicle | mass
귀고리 | n | earring | clothing
귀공자 | n | young nobleman | person | male
귀관 | pron | you | person
귀국 | n | return home | motion
귀국 날짜 | n | return date | day
귀금속 | n | precious metal | substance
귀납 | n | induction | thought | mass adj=inductive
귀납 추리 | n | inductive reasoning | thought | mass
귀납법 | n | induction | thought | mass
귀납적 | a | inductive | quality
귀농 | n | return to farming | act | mass
귀대 | n | return to base | motion
귀동냥 | n | hearsay | info | mass
귀때기 | n | ear | body
귀뚜라미 | n | cricket | animal
귀뚤귀뚤 | adv | with a chirp | manner
귀띔 | n | tip | speech
귀로 | n | way home | way | the prep=on
귀머거리 | n | deaf person | person
귀밑 | n | base of the ear | body | the
귀밑머리 | n | sidelocks | body | pl
귀부인 | n | noblewoman | person | female
귀빈 | n | VIP | person
귀성 | n | homecoming | motion
귀성 차량 | n | holiday traffic | vehicle | mass
귀성객 | n | holiday traveler | person
귀속 | n | attribution | state | mass
귀순 | n | defection | act
귀순자 | n | defector | person
귀신 | n | ghost | person
귀신같이 | adv | uncannily | manner
귀싸대기 | n | cheek | body
귀앓이 | n | earache | disease
귀양 | n | exile | state | mass
귀양살이 | n | life in exile | state | mass
귀엣말 | n | whisper | speech
귀여움 | n | cuteness | quality | mass
귀염 | n | affection | emotion | mass
귀염둥이 | n | cutie | person
귀염성 | n | charm | quality | mass
귀울림 | n | tinnitus | disease | mass
귀이개 | n | earpick | tool
귀인 | n | noble | person
귀재 | n | genius | person
귀족 | n | aristocrat | person | adj=aristocratic
귀족적 | a | aristocratic | quality
귀중품 | n | valuables | artifact | pl
귀중히 | adv | dearly | manner
귀지 | n | earwax | substance | mass
귀착 | n | conclusion | event
귀책 | n | fault | state | mass
귀천 | n | social rank | abstract | mass
귀청 | n | eardrum | body
귀촌 | n | move to the countryside | motion | mass
귀추 | n | outcome | abstract
귀퉁이 | n | corner | position
귀티 | n | air of nobility | quality
귀항 | n | return to port | motion
귀향 | n | homecoming | motion
귀화 | n | naturalization | change | mass adj=naturalized
귀환 | n | return | motion
귀히 | adv | dearly | manner
귓가 | n | ear | body
귓구멍 | n | ear canal | body
귓등 | n | back of the ear | body | the
귓바퀴 | n | outer ear | body
귓밥 | n | earwax | body | mass
귓병 | n | ear disease | disease
귓불 | n | earlobe | body
귓속 | n | ear | body
귓속말 | n | whisper | speech
귓전 | n | ear | body
규격 | n | standard | idea
규격품 | n | standardized product | artifact
규격화 | n | standardization | change | mass
규명 | n | investigation | act | 의=into
규모 | n | scale | quantity
규모 | n | size | quantity | mod:시장,경제,기업,회사,인구,예산,조직,전체,적정,피해,거래,투자,지원,발행,수출,자산,부채,적자,채용,병력,매출,건물,숙소,방,펀드,대출,정확하다 verb:크다,작다,늘리다,줄이다,확대하다,축소하다,커지다,늘어나다,줄어들다,키우다,달하다,추산되다,결정하다,매우,상당하다,엄청나다,비슷하다
규모 | n | magnitude | quantity | near:지진,강진,여진
규범 | n | norm | law
규범성 | n | normativity | quality | mass
규범적 | a | normative | quality
규소 | n | silicon | substance | mass
규수 | n | young lady | person | female
규약 | n | covenant | law
규율 | n | discipline | law | mass
규장각 | name | Kyujanggak | building
규정 | n | regulation | law
규정 | n | rules | law | pl mod:관련,내부,안전,현행,심의,복무,방송,도핑,환불,취소,숙소,이용 verb:어기다,위반하다,지키다,따르다,준수하다,무시하다
규정 | n | provision | law | mod:예외,처벌,단서,경과,특례,근거,헌법,형법
규정대로라면 | adv | according to the rules | link
규정상 | adv | under the rules | manner
규정성 | n | determinacy | quality | mass
규정연기 | n | compulsory routine | sport
규제 | n | regulation | law | 에=on adj=regulatory
규제 | n | regulations | law | pl 에=on verb:완화하다,강화하다,풀다,없애다,철폐하다,개선하다,폐지하다,완화되다,강화되다,풀리다,정비하다,혁파하다,위반하다,많다 mod:각종,불필요하다,과도하다,낡다
규제 강화 | n | tighter regulation | law | mass
규제 개선 | n | regulatory reform | change | mass
규제 샌드박스 | n | regulatory sandbox | plan
규제 자유 특구 | n | regulation-free zone | region
규제 특례 | n | regulatory exemption | law
규제 혁신 | n | regulatory innovation | change | mass
규칙 | n | rule | law
규칙성 | n | regularity | quality | mass
규칙적 | a | regular | quality
규탄 | n | condemnation | speech | mass
규합 | n | rallying | act | mass
균 | n | germ | animal
균근 | n | mycorrhiza | plant
균등 | n | equality | state | mass adj=equal
균분 | n | equal division | act | mass
균열 | n | crack | state
균열 | n | rift | state | near:동맹,관계,연대,여권,야권,공조,내부,당내,연정
균일가 | n | flat price | quantity
균일성 | n | uniformity | quality | mass
균형 | n | balance | state | mass
균형 발전 | n | balanced development | change | mass
균형적 | a | balanced | quality
귤 | n | tangerine | food
그글피 | adv | four days from now | time
그끄저께 | adv | three days ago | time
그렁저렁 | adv | somehow | manner
그루터기 | n | stump | plant
그만치 | adv | that much | manner
그맘때 | adv | around that time | time
그물코 | n | mesh | artifact
그믐달 | n | waning crescent moon | nature
그 밖의 | det | other | quality
그 밖의 | a | other | quality
그 밖의 지역 | n | other regions | region | pl
그 외 | a | other | quality
그 외 | adv | besides that | link
그 외 | n | rest | quantity | the
그간 | adv | so far | link
그간 | a | past | quality | head:*
그간의 | a | past | quality
그같이 | adv | like that | manner
그길로 | adv | straight away | manner
그까짓 | a | mere | quality
그깟 | a | mere | quality
그나마 | adv | at least | link
그나저나 | adv | by the way | link
그날 | adv | that day | manner
그날 | n | that day | day | bare mass prep=on
그날그날 | adv | day by day | manner
그냥 | adv | just | frequency
그냥저냥 | adv | so-so | manner
그네 | n | swing | artifact | prep=on
그네뛰기 | n | swinging | sport | mass
그늘 | n | shade | place | the mass
그늘 | n | shadow | abstract | the mod:위기,금융위기,전쟁,아버지,불황,과거,성장,가난,죽음 verb:벗어나다,드리우다,가리다,걷히다
그다음 | adv | then | link
그다음 | a | next | quality
그닥 | adv | very | degree
그담 | adv | next | link
그대로 | adv | as it is | manner
그대로 | adv | exactly | manner | verb:따르다,따라하다,반영하다,재현하다,옮기다,베끼다,전하다,가져오다,전달하다,전달되다,전해지다,보여주다,담다,담기다,담아내다,드러나다,드러내다,재연하다,답습하다,이행하다,이행되다,믿다,반영되다,표현하다,살리다,닮다,똑같다,인용하다,받아들이다,느껴지다
그대로 | adv | intact | manner | verb:남다,보존되다,보존하다,간직하다
그대로 | adv | unchanged | manner | verb:두다,놔두다,이어지다,적용되다,적용하다,유지하다,유지되다,통과되다,확정되다,동결하다,동결되다
그대로 | adv | as planned | manner | verb:이행되다,이행하다,진행되다,진행하다,추진하다,추진되다,시행되다,시행하다,열리다,강행하다
그데로 | adv | as it is | manner
그동안 | adv | so far | time
그동안 | a | past | quality | head:*
그득 | adv | fully | manner
그따위 | det | that kind of | abstract
그딴 | det | that kind of | abstract
그때 | adv | then | link
그때 | n | that time | time | mass prep=at
그때그때 | adv | as needed | manner
그라우트 | n | grout | substance | mass
그라운드 | n | field | place | prep=on
그라운드 제로 | n | ground zero | place | mass prep=at
그라인더 | n | grinder | device
그라피티 | n | graffiti | media | mass
그랑프리 | name | Grand Prix | sport | the
그래 | intj | yes | speech
그래도 | adv | still | link
그래서 | adv | so | link
그래프 | n | graph | media
그래플링 | n | grappling | event | mass
그래피티 | n | graffiti | media | mass
그래픽 | n | graphics | media | pl adj=graphic
그래픽스 | n | graphics | media | pl
그랜드 | a | grand | quality
그램 | n | gram | unit
그러나 | adv | however | link
그러나저러나 | adv | anyway | link
그러니까 | adv | so | link
그러다가 | adv | then | link
그러면 | adv | then | link
그러므로 | adv | therefore | link
그러자 | adv | then | link
그럭저럭 | adv | somehow | manner
그럭저럭 | adv | reasonably | degree | verb:괜찮다,재미있다,재밌다,좋다,볼만하다,만족하다,깨끗하다,무난하다,편하다,맛있다,만족스럽다,잘
그런대로 | adv | reasonably | degree
그런데 | adv | but | link
그런저런 | a | various | quality
그럼 | adv | then | link
그럼 | intj | of course | speech
그렁그렁 | adv | tearfully | manner
그렇게 | adv | that way | manner | verb:@act
그렇지 | intj | right | speech
그렇지만 | adv | but | link
그룹 | n | group | group
그룹 해체 | n | group's breakup | event | the
그릇 | n | bowl | artifact
그릇 | n | dish | artifact | verb:씻다,닦다,치우다,깨다
그릇류 | n | dishes | artifact | pl
그리 | adv | so | degree
그리 | adv | there | manner | verb:@motion
그리고 | adv | and | link
그리기 | n | drawing | act | mass
그리도 | adv | so | degree
그리로 | adv | there | manner
그리스 | name | Greece | country | adj=Greek
그리스도교 | n | Christianity | idea | mass adj=Christian
그리스도인 | n | Christian | person
그리스어 | name | Greek | language
그리스인 | n | Greek | person
그리움 | n | longing | emotion | mass 에=for
그리츠 | n | grits | food | pl
그리하여 | adv | thus | link
그린 | a | green | color
그린 도시 | n | green city | city
그린뉴딜 | name | Green New Deal | plan | the
그린벨트 | n | greenbelt | region
그린카드 | n | green card | text
그린티 | n | green tea | drink | mass
그릴 | n | grill | device | prep=on
그림 | n | picture | media
그림 | n | painting | media | near:화가,미술관,전시,유화,박물관,경매,작품,갤러리,화백,캔버스,붓,물감,전시회 mod:고흐,클림트,피카소,모네,호퍼,샤갈 verb:걸리다,전시하다,전시되다,낙찰되다,소장하다,걸다
그림 | n | drawing | media | near:연필,만화,애니,애니메이션,스케치,크레파스
그림 실력 | n | drawing skills | quality | pl
그림엽서 | n | picture postcard | text
그림자 | n | shadow | nature
그림책 | n | picture book | text
그림체 | n | art style | quality
그마저도 | adv | even then | link
그만 | adv | no more | manner
그만 | adv | accidentally | frequency | verb:놓치다,떨어뜨리다,넘어지다,잊다,깨다,실수하다,빠뜨리다
그만큼 | adv | that much | degree
그물 | n | net | tool
그물망 | n | net | tool
그믐 | n | end of the lunar month | day | the prep=at
그믐날 | n | last day of the month | day | the prep=on
그사이 | adv | in the meantime | link
그새 | adv | in the meantime | link
그야 | adv | of course | link
그야말로 | adv | truly | degree
그예 | adv | at last | link
그윽이 | adv | gently | manner
그을음 | n | soot | substance | mass
그이 | pron | he | person | male
그저 | adv | just | frequency
그저께 | adv | the day before yesterday | manner
그전 | adv | before that | manner
그제서야 | adv | only then | link
그제야 | adv | only then | link
그중 | adv | among them | link
그 중 일부 | n | some of them | entity | pl
그 중 하나 | n | one of them | entity | mass
그즈음 | adv | around that time | link
그지없이 | adv | endlessly | degree
그쪽 | n | that side | position | mass prep=on
그쯤 | adv | around then | manner
그치 | intj | right | speech
그치만 | adv | but | link
그토록 | adv | so | degree
그해 | adv | that year | manner
그 후 | adv | after that | link
극 | n | drama | media
극 | n | pole | position | near:자석,전지,지구,자기장
극 | n | extreme | degree | verb:달하다,치닫다
극대 | n | maximum | quantity
극빈 | n | extreme poverty | state | mass
극빈자 | n | destitute person | person
극언 | n | extreme remark | speech
극 전개 | n | plot development | event | mass
극강 | a | ultimate | quality
극과 극 | n | polar opposites | abstract | pl
극구 | adv | vehemently | manner
극기 | n | self-control | quality | mass
극단 | n | theater company | org
극단 | n | extreme | degree | adj=extreme verb:치닫다,달리다,치우치다,오가다,몰다 head:세력,선택,대립
극단적 | a | extreme | quality
극단적 선택 | n | suicide | act | mass
극단주의 | n | extremism | idea | mass adj=extremist
극단주의 무장 단체 | n | extremist militant group | org
극단주의 무장 세력 | n | extremist militants | group | pl
극단주의자 | n | extremist | person
극대화 | n | maximization | act | mass
극도 | a | extreme | quality
극도로 | adv | extremely | degree
극동 | name | Far East | region | the
극락 | n | paradise | place | mass
극락보전 | name | Geungnakbojeon Hall | building
극락세계 | n | paradise | place | mass
극력 | adv | strenuously | manner
극렬 | a | violent | quality
극렬 | a | extremist | quality | head:민족주의자,세력,단체,분자,조직
극미량 | n | trace amount | quantity
극복 | n | overcoming | act | mass
극본 | n | script | text
극본가 | n | screenwriter | title
극비 | a | top-secret | quality
극빈곤층 | n | extreme poor | group | pl the
극빈층 | n | extreme poor | group | pl the
극성 | a | overzealous | quality
극성 | n | polarity | quality | mass adj=polar near:분자,용매,전하,전압
극소 | a | minimal | size
극소수 | n | tiny minority | quantity
극소화 | n | minimization | act | mass
극악 | a | heinous | quality
극약 | n | deadly poison | medicine
극우 | a | far-right | quality
극우 성향 | a | far-right | quality
극우파 | n | far right | group | the adj=far-right
극의 중심 | n | center of the story | abstract | the
극작 | n | playwriting | act | mass
극작가 | n | playwright | title
극장 | n | theater | building | prep=at
극장 개봉 | n | theatrical release | event
극장가 | n | box office | place | the prep=at
극장판 | n | theatrical version | media
극적 | a | dramatic | quality
극적으로 | adv | dramatically | manner
극점 | n | pole | position | prep=at
극존칭 | n | highest honorific | language
극좌 | a | far-left | quality
극지방 | n | polar regions | region | pl the
극진히 | adv | devotedly | manner
극찬 | n | high praise | speech | mass
극치 | n | height | degree | the
극한 | n | limit | degree | adj=extreme
극한 직업 | n | extreme job | abstract
극한적 | a | extreme | quality
극혐 | n | utter disgust | emotion | mass adj=disgusting
극형 | n | capital punishment | law | mass
극화 | n | dramatization | act
극히 | adv | extremely | degree
근 | adv | nearly | degree
근 | n | root | quantity | near:방정식,공식
근간 | n | basis | abstract
근거 | n | basis | abstract | 의=for
근거 | n | evidence | info | mass 의=for mod:과학적,객관적,구체적,충분하다 verb:제시하다,없다,부족하다,대다,불충분하다,충분하다,희박하다,빈약하다,찾다,내놓다,명확하다,확실하다
근거 | n | grounds | abstract | pl 의=for mod:법적,처벌,정당하다,합리적,아무,아무런 verb:마련하다,들다
근거 기준 | n | criterion | idea
근거 조항 | n | legal basis | law
근거리 | n | short distance | quantity | prep=at adj=short-range
근거지 | n | base | place
근검 | n | thrift | quality | mass
근검절약 | n | thrift | quality | mass
근경 | n | foreground | position | the
근교 | n | outskirts | region | pl the prep=on
근근이 | adv | barely | frequency
근년 | n | recent years | time | pl
근대 | a | modern | quality | head:*
근대 | n | modern era | time | the adj=modern
근대사 | n | modern history | field | mass
근대성 | n | modernity | quality | mass
근대식 | a | modern | quality
근대적 | a | modern | quality
근대화 | n | modernization | change | mass
근데 | adv | but | link
근동 | name | Near East | region | the
근래 | adv | recently | manner
근래 | n | recent years | time | pl adj=recent
근력 | n | muscle strength | quality | mass
근로 | n | labor | act | mass adj=working
근로 감독관 | n | labor inspector | title
근로 계약서 | n | employment contract | text
근로 장려금 | n | earned income tax credit | money
근로 조건 | n | working conditions | state | pl
근로자 | n | worker | person
근로자층 | n | working class | group | the adj=working-class
근로제 | n | work system | plan
근린 | n | neighborhood | region
근면 | n | diligence | quality | mass
근면성 | n | diligence | quality | mass
근무 | n | work | act | mass adj=working
근무 환경 | n | working conditions | state | pl
근무자 | n | worker | person
근무자 복장 | n | staff uniform | clothing
근무제 | n | work system | plan
근무지 | n | workplace | place | prep=at
근무처 | n | workplace | place
근방 | n | vicinity | position | the
근본 | n | root | abstract | adj=fundamental
근본적 | a | fundamental | quality
근본주의 | n | fundamentalism | idea | mass adj=fundamentalist
근본주의자 | n | fundamentalist | person
근삿값 | n | approximation | quantity
근섬유 | n | muscle fiber | body
근성 | n | grit | quality | mass
근세 | n | early modern period | time | the
근속 | n | continuous service | act | mass
근속 사원 | n | long-serving employee | person
근시 | n | nearsightedness | disease | mass
근시안적 | a | shortsighted | quality
근신 | n | probation | state | mass
근실히 | adv | diligently | manner
근심 | n | worry | emotion
근원 | n | source | abstract
근원 | n | origin | abstract | mod:음악,생명,우주,언어,인류,만물,문명
근원적 | a | fundamental | quality
근원지 | n | source | place | the
근위대 | n | royal guard | org
근육 | n | muscle | body
근육질 | a | muscular | quality
근육통 | n | muscle pain | disease | mass
근자 | n | recent times | time | pl
근저 | n | root | abstract | prep=at
근절 | n | eradication | act | mass
근접 | n | proximity | state | mass adj=close
근접성 | n | proximity | quality | mass 와=to
근조 | n | condolence | emotion | mass
근질근질 | adv | itchily | manner
근처 | n | vicinity | position | the adj=nearby
근친 | n | close relative | kin
근친상간 | n | incest | crime | mass
근친혼 | n | consanguineous marriage | event | mass
근하신년 | intj | Happy New Year | speech
근해 | n | coastal waters | water | pl
근호 | n | radical sign | text
근황 | n | recent news | info | mass
근황 사진 | n | recent photo | media
글 | n | post | text | verb:올리다,게시하다,올라오다,삭제하다,남기다 near:페이스북,트위터,블로그,게시판,인터넷
글 | n | writing | text | mass verb:배우다,깨치다,가르치다,모르다,익히다,표현하다 near:문자,한글,작가,문학,소설,그림,말
글 | n | article | text | mod:이,그,짧다,길다 verb:기고하다,싣다,실리다,발표하다,읽다 near:신문,칼럼,기고,필자,잡지,독자
글라이더 | n | glider | vehicle
글썽 | adv | tearfully | manner
글썽글썽 | adv | tearfully | manner
글쟁이 | n | writer | person
글 전문 | n | full text of the post | text | the
글감 | n | writing material | info | mass
글공부 | n | studies | act | pl
글귀 | n | phrase | text
글라스 | n | glass | artifact
글래머 | n | voluptuous woman | person | female
글러브 | n | glove | clothing
글로리 | n | glory | abstract | mass
글로벌 | a | global | quality
글루 | adv | there | manner
글머리 | n | opening | text
글방 | n | village school | building
글쎄 | intj | well | speech
글쎄다 | intj | I'm not so sure | speech
글쎄요 | intj | well | speech
글쓰기 | n | writing | act | mass
글쓴이 | n | author | person
글씨 | n | handwriting | text | mass
글월 | n | letter | text
글자 | n | letter | text
글자 수 | n | character count | quantity
글자체 | n | font | text
글재주 | n | writing talent | quality | mass
글줄 | n | line of text | text
글짓기 | n | composition | act | mass
글피 | adv | three days from now | time
긁적긁적 | adv | with a scratch | manner
금 | n | gold | substance | mass adj=gold
금 | n | line | abstract | verb:긋다,넘다,밟다
금 | n | crack | state | verb:나다,생기다
금가락지 | n | gold ring | clothing
금감원 | name | Financial Supervisory Service | org | the
금값 | n | price of gold | quantity | the
금강문 | name | Geumgangmun Gate | building
금강송 | n | Geumgang pine | plant
금고 | n | safe | artifact
금고 | n | imprisonment | act | mass near:선고하다,형,징역,벌금
금고 | n | credit union | org | mod:새마을,신용
금고지기 | n | treasurer | person
금과옥조 | n | golden rule | law
금관 | n | gold crown | clothing
금관 | n | brass | quality | mass adj=brass head:악기
금광 | n | gold mine | place
금괴 | n | gold bar | artifact
금권 | n | money power | abstract | mass
금귤 | n | kumquat | food
금기 | n | taboo | law
금기담 | n | taboo tale | text
금년 | adv | this year | manner
금년 | n | this year | time | mass
금년도 | n | this year | time | mass
금니 | n | gold tooth | body
금단 | a | forbidden | quality
금단 | n | withdrawal | disease | mass head:증상,현상,증세
금당 | n | main hall | building
금덩이 | n | gold nugget | substance
금동 | n | gilt bronze | substance | mass
금령 | n | prohibition | law
금리 | n | interest rate | quantity
금메달 | n | gold medal | artifact
금메달리스트 | n | gold medalist | person
금명간 | adv | in a day or two | manner
금물 | n | taboo | law
금박 | n | gold leaf | substance | mass
금반지 | n | gold ring | clothing
금발 | n | blond hair | body | mass adj=blond
금방 | adv | soon | frequency
금방 | adv | quickly | manner | verb:고치다,끝나다,지나가다,가다,찾다,적응하다,해결하다,해결되다,도착하다,마르다,식다,질리다,친해지다,잊다,잊히다,배우다,답하다,답장하다,따뜻해지다,떨어지다,지나다,흐르다,읽다
금배 | n | gold cup | artifact
금배지 | n | gold badge | artifact
금번 | det | this | abstract
금붕어 | n | goldfish | animal
금붙이 | n | gold jewelry | artifact | mass
금빛 | n | gold | color | mass adj=golden
금빛 | a | golden | color
금빛 연기 | n | gold-winning performance | act
금산분리 | n | separation of banking and commerce | idea | the
금상 | n | gold prize | abstract
금상첨화 | n | icing on the cake | abstract | the
금색 | n | gold | color | mass
금서 | n | banned book | text
금성 | name | Venus | nature | prep=on
금세 | adv | quickly | frequency
금세기 | n | this century | duration | mass
금속 | n | metal | substance | mass
금속성 | a | metallic | quality
금속제 | a | metal | quality
금송아지 | n | golden calf | artifact
금수 | n | embargo | law
금수 | n | beast | animal | near:인간,사람,짐승
금수강산 | n | beautiful land | land
금수원 | name | Geumsuwon | place | prep=at
금슬 | n | marital harmony | state | mass
금시계 | n | gold watch | device
금시초문 | n | news to me | info | mass
금식 | n | fasting | act | mass
금실 | n | gold thread | cord | mass
금싸라기 | a | prime | quality
금액 | n | amount | money
금액차 | n | price difference | quantity
금언 | n | maxim | text
금연 | n | quitting smoking | act | mass adj=no-smoking
금연 | n | smoking cessation | act | mass head:치료,클리닉,상담,프로그램,정책,치료제,보조제,교육,지원,캠페인,효과,성공률,약
금연 치료제 | n | smoking cessation drug | medicine
금연석 | n | nonsmoking seat | place
금요 | name | Friday | day | prep=on
금요예배 | n | Friday prayers | event | pl
금요일 | name | Friday | day | prep=on
금욕 | n | abstinence | act | mass adj=ascetic
금융 | n | finance | field | mass adj=financial
금융 복지 | n | financial welfare | field | mass
금융 소비자 | n | financial consumer | person
금융 주력자 | n | financial operator | org
금융 지원 | n | financial support | act | mass
금융 체제 | n | financial system | abstract
금융 회사 | n | financial company | org
금융가 | n | financial district | region
금융계 | n | financial industry | field | the
금융권 | n | financial sector | org | the
금융보험업 | n | finance and insurance | field | mass
금융사 | n | financial company | org
금융업 | n | financial industry | field | the
금융위 | name | Financial Services Commission | org | the
금융위원장 | n | Financial Services Commission chairman | title
금융인 | n | financier | person
금은방 | n | jewelry store | building | prep=at
금은보화 | n | treasure | artifact | mass
금의환향 | n | triumphant homecoming | event
금일 | adv | today | manner
금일봉 | n | gift of money | money
금자탑 | n | monumental achievement | act
금잔디 | n | golden grass | plant | mass
금장 | n | gold trim | artifact | mass
금전 | n | money | money | mass adj=financial
금전적 | a | financial | quality
금제 | n | prohibition | law | adj=gold
금주 | n | abstinence from alcohol | act | mass
금주 | adv | this week | manner
금줄 | n | taboo rope | cord
금지 | n | ban | law | 의=on
금지옥엽 | n | precious child | kin
금지 조치 | n | ban | law
금지곡 | n | banned song | media
금지령 | n | ban | law
금지어 | n | banned word | text
금테 | a | gold-rimmed | quality
금품 | n | money and valuables | money | pl
금품 갈취 | n | extortion | crime | mass
금품 로비 | n | bribery | crime | mass
금품 수수 | n | bribe-taking | crime | mass
금형 | n | mold | tool
금혼 | n | marriage ban | law
금혼식 | n | golden wedding anniversary | meeting
금화 | n | gold coin | money
급 | n | class | abstract
급 | n | level | abstract | mod:같다,장관,차관,최고
급격하게 | adv | rapidly | manner
급격히 | adv | rapidly | manner
급격히 | adv | sharply | manner | verb:증가하다,감소하다,떨어지다,오르다,늘다,줄다,상승하다,하락하다,늘어나다,줄어들다,낮아지다,높아지다
급경사 | n | steep slope | land | prep=on
급기야 | adv | eventually | link
급등 | n | surge | change | 의=in
급등세 | n | surge | change
급락 | n | plunge | change | 의=in
급료 | n | pay | money | mass
급류 | n | rapids | water | pl
급마무리 | n | rushed ending | event
급박함 | n | urgency | state | mass
급발진 | n | sudden acceleration | event | mass
급변 | n | sudden change | change | 의=in
급보 | n | urgent message | info
급부상 | n | rapid rise | change
급브레이크 | n | sudden braking | act | mass
급사 | n | sudden death | event
급살 | n | sudden death | event
급상승 | n | sharp rise | change | 의=in
급서 | n | sudden death | event
급선무 | n | top priority | problem | the
급성 | a | acute | quality
급성장 | n | rapid growth | change | mass
급소 | n | vital spot | body
급속 | a | rapid | quality
급속도 | n | rapid pace | quantity | prep=at
급속도로 | adv | rapidly | manner
급속히 | adv | rapidly | manner
급수 | n | water supply | act | mass
급수 | n | series | quantity | near:수렴,무한,함수
급수차 | n | water truck | vehicle
급습 | n | raid | act
급식 | n | school meals | food | pl
급식비 | n | meal fees | money | pl
급여 | n | salary | money
급여 | n | benefits | money | pl mod:실업,보험,복지,생계,연금,구직,육아휴직,출산,의료,주거,교육,요양,휴직,기초,장애,유족 near:고용보험,수급자,건강보험
급우 | n | classmate | kin
급유 | n | refueling | act | mass
급전 | n | quick cash | money | mass
급정거 | n | sudden stop | event
급제 | n | passing the state examination | event | mass
급제동 | n | sudden braking | act | mass
급조 | a | improvised | quality
급증 | n | surge | change | 의=in
급진 | a | radical | quality
급진적 | a | radical | quality
급진주의 | n | radicalism | idea | mass adj=radical
급진주의자 | n | radical | person
급진파 | n | radicals | group | pl
급체 | n | acute indigestion | disease | mass
급커브 | n | sharp curve | way
급행 | n | express | vehicle
급훈 | n | class motto | text
급히 | adv | hurriedly | manner
긍정 | n | affirmation | speech | mass adj=positive
긍정 평가 | n | approval | thought | mass
긍정적 | a | positive | quality | 에=about
긍정적 | a | favorable | quality | head:반응,평가,여론,검토,답변
긍지 | n | pride | emotion | mass
긍휼 | n | compassion | emotion | mass
기 | n | energy | abstract | mass
기 | n | flag | artifact | verb:들다,흔들다,올리다,꽂다,달다,내리다
기 | n | spirit | state | verb:꺾다,죽다,살리다,꺾이다,세다
기가 | n | gigabyte | unit
기각 | n | dismissal | act
기간 | n | period | duration | prep=during
기간산업 | n | key industry | field
기갈 | n | hunger and thirst | state | mass
기갑 | a | armored | quality
기강 | n | discipline | state | mass
기개 | n | spirit | quality | mass
기거 | n | daily life | state | mass
기겁 | n | fright | emotion
기계 | n | machine | device
기계식 | a | mechanical | quality
기계적 | a | mechanical | quality
기계화 | n | mechanization | change | mass adj=mechanized
기고 | n | contribution | text
기고가 | n | contributor | person
기고만장 | n | arrogance | quality | mass
기고문 | n | op-ed | text
기골 | n | physique | body
기공 | n | pore | body
기공 | n | groundbreaking | event | mass near:공사,착공,준공,건설
기공 | n | qigong | sport | mass near:수련,명상,태극권
기공사 | n | technician | person
기공식 | n | groundbreaking ceremony | meeting | prep=at
기관 | n | institution | org
기관 | n | agency | org | mod:정부,정보,수사,국가,행정,규제,평가,집행,보안,감독,산하,연방,구호,관계,유관,소속,소방,공안,사법,사정,담당,관련,전담,주관,조사,여론조사,전문,인증,보증,감사,첩보,유엔,보건,단속,출연,출자
기관 | n | organ | body | mod:감각,소화,호흡,생식,신체,내장,발성,내부 near:세포,인체,몸,조직,혈액,신체,심장,동물
기관 | n | engine | device | mod:증기,내연,디젤
기관 경고 | n | institutional warning | speech
기관 주의 | n | institutional caution | speech
기관별로 | adv | by institution | manner
기관사 | n | train driver | person
기관설비 | n | engine equipment | device | mass
기관장 | n | agency head | person
기관지 | n | official newspaper | text
기관지 | n | bronchial tube | body | adj=bronchial near:폐,천식,기침,염증,호흡기
기관지염 | n | bronchitis | disease | mass
기관차 | n | locomotive | vehicle
기관총 | n | machine gun | weapon
기교 | n | technique | quality | mass
기교적 | a | technical | quality
기구 | n | organization | org
기구 | n | equipment | tool | mass mod:운동,주방,실험,의료,조리,난방,전기,조명,수술,측정,요리,취사,청소,헬스,놀이터,전열
기구 | n | ride | device | mod:놀이
기구 | n | balloon | vehicle | verb:띄우다,타다 near:하늘,헬륨
기구 | n | device | device | verb:발명하다,사용하다,고안하다,작동하다,설치하다,소독하다,조작하다 mod:운동,실험,의료,조리,전기,난방,조명,수술,측정,주방
기구 | n | body | org | mod:산하,자문,독립,대표하다,의결,협의,심의,전담,상설,감독,합의,논의,대화,대타협,집행,의사결정,특별,정책
기권 | n | abstention | act
기근 | n | famine | event
기금 | n | fund | money
기기 | n | device | device
기기실 | n | equipment room | building
기꺼이 | adv | gladly | frequency
기껏 | adv | at most | degree
기껏해야 | adv | at most | degree
기내 | n | cabin | place | the adj=in-flight
기내 인터넷 | n | in-flight internet | software | mass
기내식 | n | in-flight meal | food
기녀 | n | courtesan | person | female
기념 | n | commemoration | act | mass adj=commemorative
기념 공원 | n | memorial park | place
기념 메달 | n | commemorative medal | artifact
기념 촬영 | n | group photo | media
기념 파티 | n | anniversary party | meeting | prep=at
기념관 | n | memorial hall | building
기념물 | n | monument | artifact
기념비 | n | monument | artifact
기념비적 | a | monumental | quality
기념사 | n | commemorative speech | speech
기념사업회 | n | memorial foundation | org
기념사진 | n | commemorative photo | media
기념식 | n | ceremony | meeting | prep=at
기념일 | n | anniversary | day | prep=on
기념주화 | n | commemorative coin | money
기념탑 | n | memorial tower | building
기념품 | n | souvenir | artifact
기념행사 | n | commemorative event | meeting | prep=at
기념회 | n | celebration | meeting | prep=at
기능 | n | function | abstract
기능 | n | feature | abstract | mod:새롭다,새,편의,방수,방진,채팅,검색,알림,번역,결제,녹음,촬영,자동,부가,핵심,다양하다,신규,보안,음성인식 verb:추가하다,탑재하다,추가되다,지원하다,제공하다,선보이다,갖추다,도입하다,업데이트하다,적용되다,탑재되다,이용하다 near:앱,스마트폰,소프트웨어,사용자,웹사이트,블로그,업데이트,버전,카메라
기능 장애 | n | dysfunction | disease | mass
기능공 | n | skilled worker | person
기능성 | n | functionality | quality | mass adj=functional
기능적 | a | functional | quality
기능직 | n | technical job | abstract
기다림 | n | waiting | act | mass
기단 | n | air mass | weather
기단 | n | base | artifact | near:탑,석탑,건물
기대 | n | expectation | emotion | 에=for
기대 | n | expectations | emotion | pl 에=for verb:높다,크다,충족하다,충족시키다,뛰어넘다,넘다,낮추다,커지다,높이다,높아지다,채우다,무너지다,깨다,웃돌다,밑돌다 mod:크다,많다,시장,국민,팬,별,별다르다,아무,지나치다,과도하다,높다
기대 반 걱정 반 | n | mixed feelings | emotion | pl
기대 이상 | a | better than expected | quality
기대 이하 | a | below expectations | quality | post
기대 효과 | n | expected effects | abstract | pl
기대감 | n | expectations | emotion | pl 에=for
기대작 | n | highly anticipated title | media
기대주 | n | rising star | person
기대치 | n | expectations | quantity | pl
기도 | n | prayer | speech
기도 | n | airway | body | verb:막히다,막다,확보하다 near:호흡,폐,식도
기도 | n | attempt | act | mod:암살,자살,쿠데타,탈출
기도 노트 | n | prayer note | text
기도문 | n | prayer | text
기도원 | n | prayer house | building
기도회 | n | prayer meeting | meeting | prep=at
기독교 | n | Christianity | idea | mass adj=Christian
기독교도 | n | Christian | person
기독교인 | n | Christian | person
기독교적 | a | Christian | quality
기동 | n | maneuver | motion | adj=mobile
기동대 | n | riot squad | org
기동력 | n | mobility | quality | mass
기동성 | n | mobility | quality | mass
기둥 | n | pillar | artifact
기득권 | n | vested interests | abstract | pl
기득권층 | n | establishment | group | the
기라성 | n | galaxy of stars | group
기량 | n | skill | quality | mass
기러기 | n | wild goose | animal
기력 | n | energy | state | mass
기로 | n | crossroads | state | prep=at
기록 | n | record | info
기록물 | n | record | text
기록부 | n | register | text
기록상 | adv | on record | manner
기록실 | n | records room | building
기록자 | n | recorder | person
기록적 | a | record | quality
기뢰 | n | naval mine | weapon
기류 | n | air current | weather
기류 | n | mood | state | near:정치권,당내,여당,관계
기름 | n | oil | substance | mass
기름 | n | gas | substance | mass verb:넣다,떨어지다 near:주유소,휘발유,운전,주유
기름기 | n | grease | substance | mass
기름때 | n | grease stain | substance
기름보일러 | n | oil boiler | device
기름종이 | n | oil paper | artifact | mass
기름칠 | n | oiling | act | mass
기린 | n | giraffe | animal
기립 | a | standing | quality
기마 | a | mounted | quality
기만 | n | deception | act | mass
기만적 | a | deceptive | quality
기말 | a | final | quality
기말고사 | n | final exam | event
기물 | n | property | artifact | mass
기미 | n | sign | info | comp=of
기미 | n | dark spots | body | pl near:주근깨,피부,얼굴
기밀 | n | secret | info | adj=classified
기밀실 | n | secure room | place
기반 | n | foundation | abstract | 의=for
기반 | n | base | abstract | mod:지지,고객,산업,권력,세력
기반 | n | basis | abstract | 의=for mod:법적,제도적,이론적,과학적
기반 구축 | n | groundwork | act | mass
기반 조성 | n | groundwork | act | mass
기발함 | n | ingenuity | quality | mass
기백 | n | spirit | quality | mass
기법 | n | technique | abstract
기벽 | n | eccentricity | quality
기별 | n | word | info | mass
기병 | n | cavalry | group | mass
기병대 | n | cavalry | group | mass
기복 | n | ups and downs | change | pl
기본 | a | basic | quality | head:*
기본 | n | basics | abstract | pl the adj=basic
기본 | a | default | quality | head:설정,값,브라우저
기본 | n | standard | quality | mass adj=basic verb:적용되다,제공되다,탑재되다,장착되다,제공하다,적용하다,탑재하다,포함되다
기본 계획 | n | master plan | plan
기본 공제 | n | basic deduction | money
기본 반찬 | n | basic side dishes | food | pl
기본 방향 | n | basic direction | plan
기본 시설 | n | basic facilities | building | pl
기본 양념 | n | basic seasonings | food | pl
기본 용품 | n | basic supplies | artifact | pl
기본 이상 | a | better than average | quality | post
기본 조미료 | n | basic seasonings | food | pl
기본권 | n | basic right | law
기본급 | n | base pay | money | mass
기본기 | n | fundamentals | quality | pl
기본료 | n | basic fee | money
기본법 | n | basic law | law
기본적 | a | basic | quality
기본형 | n | basic form | abstract
기부 | n | donation | transfer
기부금 | n | donation | money
기부자 | n | donor | person
기분 | n | mood | emotion
기분 | n | feeling | emotion | mod:이상하다,묘하다,이런,그런,같다,보다,엿보다,되다,매료되다,함께하다,오다,있다,하다,받다,당하다,속다,날다,걷다,떠나다,살다,만나다,읽다,맞다,빠지다,돌아가다,얻다,잃다,색다르다,새롭다,더럽다,찝찝하다,상쾌하다 verb:들다,느끼다,묘하다,만끽하다
기분 전환 | n | change of pace | change
기쁨 | n | joy | emotion | mass
기사 | n | article | text | verb:쓰다,읽다,보도하다,싣다,게재하다,내보내다,취재하다,작성하다,나오다,보다 mod:신문,뉴스,관련,해당,인터넷,단독
기사 | n | driver | person | mod:택시,버스,운전,트럭,배달,택배,대리,수행,화물,화물차,시내버스,우버,마을버스,고속버스,덤프트럭 near:택시,버스,승객,운전,차량,운행,요금,손님,유류,음주운전 verb:운전하다,몰다,친절하다,불친절하다,태우다,폭행하다,운행하다,일하다,근무하다
기사 | n | knight | person | head:작위 mod:중세,원탁 near:갑옷,왕,작위,영주,십자군,검,추종자,성,영지,귀족,공주,용,창,말,봉건,백작,기사단
기사 | n | technician | person | mod:수리,설치,전기,촬영,조명
기사 | n | engineer | person | mod:소프트웨어,컴퓨터,토목,건축,음향,녹음,측량
기사 아저씨 | n | driver | person | male
기사님 | n | driver | person
기사단 | n | order of knights | group
기사도 | n | chivalry | idea | mass
기사화 | n | news coverage | act | mass
기사회생 | n | miraculous recovery | event
기삿거리 | n | news story | info
기상 | n | weather | weather | mass adj=weather head:캐스터,정보,관측,예보,조건,현상,당국
기상 | n | spirit | quality | mod:민족,진취적,씩씩하다,웅장하다,늠름하다,고구려,호랑이,드높다 verb:상징하다,용솟음치다,드높이다,깃들다
기상 상황 | n | weather conditions | weather | pl
기상 시간 | n | wake-up time | time
기상 악화 | n | bad weather | weather | mass
기상 여건 | n | weather conditions | weather | pl
기상 캐스터 | n | weathercaster | title
기상 특보 | n | weather advisory | info
기상천외 | a | outlandish | quality
기상청 | n | weather service | org | the
기상청 | name | Korea Meteorological Administration | org | the near:서울,한국,전국,제주,강원,중부,수도권,남부,남부지방,제주도,강원도,충청,영동,영서,내륙,호남,영남,경기,부산,미세먼지,장마,한파,동해안,서해안,아침
기상청 | n | weather bureau | org | the near:대만,타이완
기상학 | n | meteorology | field | mass
기색 | n | sign | info | comp=of
기생 | n | courtesan | person | female
기생 | n | parasitic | quality | mass adj=parasitic head:식물,생물,동물,곤충
기생충 | n | parasite | animal
기선 | n | initiative | abstract | the
기선 | n | steamship | vehicle | verb:타다 near:항구,바다,항해
기성 | a | established | quality
기성세대 | n | older generation | group | the
기세 | n | momentum | state | mass
기소 | n | indictment | act
기소 유예 처분 | n | suspension of indictment | law
기소 의견 | n | recommendation for indictment | law
기수 | n | flag bearer | person
기수 | n | jockey | person | near:말,경마,경주
기수 | n | nose | position | near:비행기,항공기,조종사
기숙사 | n | dormitory | building
기술 | n | technology | field | mass adj=technology
기술 | n | skill | abstract | verb:배우다,익히다,가르치다,연마하다,뽐내다 mod:의사소통,대화,운전,생존,사회적,언어,데이트,협상,연애,글쓰기,사교,말하기 near:능력,재능,연마하다,숙련,경험,지식
기술 | n | technique | abstract | near:선수,유도,레슬링,태권도 mod:연출,촬영,편집,특수,요리,수술,제작,격투,고난도,연기,점프
기술 | n | description | speech | mod:역사,자세하다,상세하다
기술 개발 | n | technology development | act | mass
기술 경쟁력 | n | technological competitiveness | quality | mass
기술 고문 | n | technical adviser | title
기술공 | n | technician | person
기술 기업 | n | tech company | org
기술 문제 | n | technical problem | problem
기술 발전 | n | technological progress | change | mass
기술 분야 | n | technology sector | field | the
기술 수준 | n | level of technology | quantity
기술 업계 | n | tech industry | field | the
기술 용어 | n | technical term | text
기술 유출 | n | technology leak | event
기술 인력 | n | skilled workers | person | pl
기술 점수 | n | technical score | quantity
기술 혁신 | n | technological innovation | change | mass
기술 협력 | n | technical cooperation | act | mass
기술 회사 | n | tech company | org
기술계 | a | technical | quality
기술력 | n | technology | quality | mass
기술부 | n | technology department | org
기술자 | n | engineer | person
기술적 | a | technical | quality
기술직 | n | technical job | abstract
기술진 | n | technical staff | group | mass
기슭 | n | foot | position | prep=at
기슭 | n | shore | position | prep=on mod:@water
기습 | n | surprise attack | act | adj=surprise
기습적 | a | sudden | quality
기습적 | a | surprise | quality | head:공격,시위,발표,방문,인상,도발,상정,처리,침공
기승 | n | fury | state | mass
기승전결 | n | narrative structure | abstract | mass
기실 | adv | in fact | link
기아 | n | hunger | state | mass
기아 | name | Kia | org | near:현대,자동차,현대차,차량,타이거즈,판매
기악 | n | instrumental music | media | mass
기안 | n | draft | text
기암 | n | strange rock | nature
기암괴석 | n | fantastic rock formations | nature | pl
기암절벽 | n | spectacular cliffs | land | pl
기압 | n | air pressure | quantity | mass
기압골 | n | low-pressure trough | weather
기약 | n | promise | speech
기어 | n | gear | device
기어이 | adv | finally | frequency
기어코 | adv | at all costs | manner
기억 | n | memory | thought
기억 | n | memories | thought | pl mod:좋다,즐겁다,행복하다,아프다,소중하다,옛,옛날,시절,따뜻하다,나쁘다 verb:떠오르다,간직하다,되살아나다
기억력 | n | memory | quality | mass
기업 | n | company | org | adj=corporate
기업 가치 | n | corporate value | quantity | mass
기업 경기 | n | business activity | state | mass
기업 신뢰도 | n | business confidence | state | mass
기업 어음 | n | commercial paper | money | mass
기업 유치 | n | attraction of businesses | act | the
기업 육성 | n | business development | act | mass
기업 입장 | n | corporate standpoint | idea | prep=from
기업 집단 | n | business group | org
기업 환경 | n | business environment | state
기업 활동 | n | business activity | act | mass
기업가 | n | entrepreneur | person
기업농 | n | corporate farming | field | mass
기업인 | n | business leader | person
기업적 | a | corporate | quality
기업주 | n | business owner | person
기업체 | n | company | org
기여 | n | contribution | act | 에=to
기여도 | n | contribution | quantity | 에=to
기역 | n | giyeok | text | mass
기염 | n | high spirits | emotion | pl
기예 | n | art | field
기온 | n | temperature | quantity
기온 차 | n | temperature difference | quantity
기와 | n | roof tile | artifact
기와지붕 | n | tiled roof | artifact | prep=on
기와집 | n | tile-roofed house | building
기왓장 | n | roof tile | artifact
기왕 | adv | already | frequency
기왕에 | adv | already | frequency
기왕이면 | adv | if possible | link
기왕지사 | n | bygones | event | pl
기용 | n | appointment | act
기우 | n | groundless fear | emotion
기우뚱 | adv | at a tilt | manner
기우제 | n | rain ritual | meeting
기운 | n | energy | state | mass
기운 | n | touch | state | mod:감기,몸살,술
기운 | n | signs | state | pl mod:봄,가을,겨울,전쟁,회복,변화,화해
기운 | n | aura | state | mod:어둡다,불길하다,묘하다,이상하다,사악하다,신비롭다,음산하다,신비하다,심상찮다
기운 | n | air | weather | mass mod:차다,차갑다,찬,따뜻하다,서늘하다,쌀쌀하다,덥다,습하다
기울기 | n | slope | quantity
기웃 | adv | with a peek | manner
기웃기웃 | adv | inquisitively | manner
기원 | n | origin | abstract
기원 | n | prayer | speech | mod:간절하다,평화,풍년,성공
기원설 | n | origin theory | idea
기원전 | adv | BC | manner
기원후 | adv | AD | manner
기인 | n | eccentric | person
기일 | n | due date | day | prep=on
기일 | n | death anniversary | day | prep=on near:제사,아버지,어머니,추모
기입 | n | entry | act
기자 | n | reporter | title
기자 회견문 | n | press statement | text
기자단 | n | press corps | group | the
기자실 | n | press room | building
기자재 | n | equipment | device | mass
기자협회 | n | journalists' association | org
기자회견장 | n | news conference room | place
기장 | n | captain | title
기장 | name | Gijang | region | head:경찰서,군,군청,군수,읍,시장 near:부산,해운대
기재 | n | entry | text
기재 | n | equipment | device | mass mod:실험,교육,전투,통신,오락,유희,항공
기재부 | name | Finance Ministry | org | the
기재부 장관 | n | Finance Minister | title
기재부 차관 | n | Vice Finance Minister | title
기저 | n | base | abstract | adj=underlying
기저 질환자 | n | person with underlying conditions | person
기저귀 | n | diaper | clothing
기적 | n | miracle | event
기적 | n | whistle | sound | verb:울리다 head:소리 near:기차,열차
기적적 | a | miraculous | quality
기전 | n | mechanism | abstract
기절 | n | fainting | event | mass
기절초풍 | n | utter shock | emotion | mass
기점 | n | starting point | place
기정사실 | n | established fact | info
기제 | n | mechanism | abstract
기조 | n | stance | idea
기조 | n | keynote | quality | mass adj=keynote head:연설,강연,발표
기조 | n | policy | plan | mod:긴축,완화,저금리,확장,대북,강경,유지,탈원전,금리
기조 | n | trend | change | mod:흑자,성장,회복,상승,하락,저성장,저물가,약세,강세,안정
기조연설 | n | keynote speech | speech
기존 | a | existing | quality
기존 | a | previous | quality | head:기록,입장,최고,전망,전망치,예상,작품,시리즈,주장,발표,방침
기존 | a | current | quality | head:가격,소비자가격
기존대로 | adv | as before | manner
기존보다 | adv | than before | degree
기존에 | adv | previously | frequency
기존에는 | adv | previously | frequency
기존처럼 | adv | as before | manner
기종 | n | model | device
기준 | n | standard | idea | prep=by 로=by mod:안전,환경,배출,국제,품질
기준 | n | criteria | idea | pl mod:지원,선정,평가,판단,선발,심사,분류,진단,선택,자격,지급,편입,소득,산정,적용,대상,채점,가입
기준 시가 | n | standard market price | quantity
기준선 | n | baseline | abstract
기준점 | n | reference point | abstract
기준치 | n | standard level | quantity
기준표 | n | reference table | text
기중기 | n | crane | device
기증 | n | donation | transfer
기증자 | n | donor | person
기지 | n | base | place | prep=at
기지 | n | wit | quality | mass verb:발휘하다,넘치다
기지개 | n | stretch | act
기지국 | n | base station | device
기지촌 | n | camp town | city
기질 | n | temperament | quality
기질 | n | substrate | substance | near:효소
기차 | n | train | vehicle | prep=on
기차 소리 | n | train noise | sound | mass
기차간 | n | train car | vehicle
기차역 | n | train station | building | prep=at
기착지 | n | stopover | place
기찻길 | n | railroad track | way | prep=on
기척 | n | sign | sound
기체 | n | gas | substance
기체 | n | aircraft | vehicle | near:항공기,비행기,추락,조종사,결함,여객기,잔해,비행,헬기,드론,무인기,전투기,착륙,이륙,항공사,승객,보잉,로봇,건담 head:결함,이상,잔해,손상,파손,정비,점검,무게,손실
기체 상태 | n | gaseous state | state
기초 | n | foundation | abstract | adj=basic
기초 | n | basics | abstract | pl the verb:배우다,가르치다,익히다
기초 단체장 | n | local government head | title
기초 생활 보장 | n | basic livelihood security | plan | mass
기초 생활 수급자 | n | welfare recipient | person
기초 의원 | n | local council member | title
기초 자치 단체 | n | municipality | org
기초 체력 | n | basic fitness | quality | mass
기초생활 수급 | n | basic welfare | money | mass
기초적 | a | basic | quality
기축 | n | axis | abstract | adj=key
기층 | n | base | group | adj=grassroots
기치 | n | banner | idea
기침 | n | cough | disease
기침 예절 | n | cough etiquette | idea | mass
기타 | a | other | quality
기타 | n | guitar | instrument | verb:치다,연주하다,배우다,메다,사다 mod:전기,어쿠스틱,베이스,클래식 head:연주,연주자,줄,소리,솔로 near:밴드,드럼,피아노,보컬,노래,연주,연주하다,치다
기타 | n | others | abstract | pl adj=other head:@abstract,규제,비용,지역,국가,사항,기능,시설 near:%,퍼센트,건,순,원인,응답,차지하다,각각
기타리스트 | n | guitarist | title
기탁 | n | donation | transfer
기탁금 | n | deposit | money
기탁액 | n | donations | money | pl
기탄 | n | hesitation | emotion | mass
기탄없이 | adv | frankly | manner
기통 | n | cylinder | device
기통 | counter | cylinder | unit
기틀 | n | foundation | abstract | 의=for
기판 | n | circuit board | device | prep=on
기포 | n | bubble | substance
기폭 | n | detonation | event | mass
기폭제 | n | catalyst | abstract | 의=for
기표 | n | ballot marking | act | mass
기표 | n | signifier | language | near:기호,언어,소쉬르,라캉
기표소 | n | voting booth | building
기품 | n | grace | quality | mass
기풍 | n | ethos | quality
기피 | n | evasion | act | mass
기피자 | n | evader | person
기피증 | n | phobia | disease
기필코 | adv | at all costs | manner
기하 | n | geometry | field | mass
기하급수적 | a | exponential | quality
기하학 | n | geometry | field | mass adj=geometric
기하학적 | a | geometric | quality
기한 | n | deadline | time
기한부 | a | fixed-term | quality
기함 | n | flagship | vehicle
기합 | n | shout | sound
기행 | n | travelogue | text
기행 | n | eccentric behavior | act | mass verb:일삼다,벌이다 near:막말,돌출,논란,폭언,괴짜,엽기
기행 | n | journey | event | mod:찾아가다,떠나다,역사,문화,맛,음식
기행문 | n | travel essay | text
기현상 | n | strange phenomenon | event
기혈 | n | energy and blood | body | mass
기형 | n | deformity | disease | adj=deformed
기형아 | n | baby with birth defects | person
기형적 | a | abnormal | quality
기형종 | n | teratoma | disease
기호 | n | symbol | text
기호 | n | taste | emotion | verb:맞다,맞추다,따르다 mod:소비자,개인 head:식품
기호 | n | candidate number | quantity | head:번 near:후보,선거,출마,투표
기호품 | n | luxury item | artifact
기혼 | a | married | state
기혼자 | n | married person | person
기화 | n | vaporization | change | mass
기화열 | n | heat of vaporization | quantity | mass
기회 | n | opportunity | abstract | comp=to 의=for
기회균등 | n | equal opportunity | idea | mass
기회비용 | n | opportunity cost | money
기회주의 | n | opportunism | idea | mass
기회주의자 | n | opportunist | person
기회주의적 | a | opportunistic | quality
기획 | n | planning | act | mass
기획 | n | special | quality | mass adj=special head:기사,보도,전시,공연,상품,시리즈,취재,수사,코너,프로그램
기획 의도 | n | concept | idea
기획 조정 | n | planning and coordination | act | mass
기획관 | n | planning officer | title
기획단 | n | planning group | org
기획력 | n | planning ability | quality | mass
기획부 | n | planning department | org
기획사 | n | agency | org
기획실 | n | planning office | org
기획실장 | n | planning director | title
기획안 | n | proposal | plan
기획자 | n | planner | person
기획전 | n | special exhibition | meeting | prep=at
기획조정본부장 | n | head of planning and coordination | title
기후 | n | climate | weather
긴급 | a | emergency | quality
긴급 | adv | urgently | manner
긴급 구조팀 | n | emergency rescue team | group
긴급 대책 | n | emergency measures | plan | pl
긴급 돌봄 | n | emergency childcare | act | mass
긴급 재난 지원금 | n | emergency relief payment | money
긴급 전수 조사 | n | emergency full inspection | act
긴급 출동 | n | emergency dispatch | motion
긴급 출동 차량 | n | emergency vehicle | vehicle
긴급으로 | adv | urgently | manner
긴급회의 | n | emergency meeting | meeting | prep=at
긴급히 | adv | urgently | manner
긴긴 | a | long | size
긴꼬리투구새우 | n | longtail tadpole shrimp | animal
긴밀히 | adv | closely | manner
긴박감 | n | sense of urgency | emotion
긴박함 | n | urgency | quality | mass
긴장 | n | tension | emotion | mass
긴장 관계 | n | tense relations | state | pl
긴장감 | n | tension | emotion | mass
긴장감 | n | suspense | emotion | mass near:영화,스릴러,스릴,반전,몰입,연출,액션,스토리,전개,공포,몰입도,드라마,공포감
긴장미 | n | suspense | quality | mass
긴축 | n | austerity | plan | mass
긴축안 | n | austerity plan | plan
긴축적 | a | tight | quality
긴팔 | n | long sleeves | clothing | pl adj=long-sleeved
긴히 | adv | urgently | manner
길 | n | road | way | prep=on
길 | n | way | way | prep=on verb:찾다,잃다,묻다,알다,열다,비키다,막다,모르다,가르치다,없다,모색하다,열리다,알리다,안내하다,헤매다,트다 mod:가다,오다,돌아오다,돌아가다,유일하다,최선,살다,향하다,올라가다,내려가다,들어가다,나오다,찾아가다,찾다,출근하다,퇴근하다,귀가하다,살아남다,이기다,구하다,막다,해결하다,지키다,변화시키다,위하다,살리다
길 | n | path | way | prep=on verb:걷다,선택하다,택하다,걸어오다,접어들다,들어서다,개척하다,제시하다 mod:좁다,인생,새롭다,평화,멸종,변화,성공,배우,가수,정치인,통일,번영,개혁,파멸,몰락,쇠퇴,옳다,자신,고난,성장,연기자,아름답다,숲,산책,돌담
길 | n | street | way | prep=on verb:건너다,만나다,마주치다,어둡다,시끄럽다,지나가다,지나다 mod:어둡다,으슥하다,큰,크다 near:숙소,건물,골목
길 건너 | n | other side of the street | place | the prep=on
길 건너편 | n | other side of the street | place | the prep=on
길눈 | n | sense of direction | quality
길동무 | n | traveling companion | kin
길 안내 | n | directions | info | pl
길운 | n | good luck | state | mass
길쭉길쭉 | adv | in long pieces | manner
길 찾기 | n | finding the way | act | mass
길가 | n | roadside | place | the prep=on
길거리 | n | street | way | prep=on
길거리 소음 | n | street noise | sound | mass
길고양이 | n | stray cat | animal
길길이 | adv | furiously | manner
길드 | n | guild | org
길라잡이 | n | guide | person
길모퉁이 | n | street corner | place | prep=on
길목 | n | way | way | prep=on
길몽 | n | auspicious dream | idea
길바닥 | n | street | way | prep=on
길섶 | n | roadside | place | prep=on
길손 | n | traveler | person
길쌈 | n | weaving | act | mass
길옆 | n | roadside | place | the prep=on
길이 | n | length | quantity
길일 | n | auspicious day | day | prep=on
길잡이 | n | guide | person
길조 | n | good omen | info
길짐승 | n | land animal | animal
길흉 | n | fortune | abstract | mass
길흉화복 | n | fortune and misfortune | state | mass
김 | n | seaweed | food | mass
김 | n | steam | substance | mass verb:나다,서리다,오르다,빠지다,뿜다,피어오르다 mod:뜨겁다 near:모락모락
김 | name | Kim | surname
김매기 | n | weeding | act | mass
김발 | n | bamboo rolling mat | tool
김밥 | n | gimbap | food | mass
김장 | n | kimchi making | act | mass
김장독 | n | kimchi jar | artifact
김장철 | n | kimchi-making season | time | the
김치 | n | kimchi | food | mass
김치전 | n | kimchi pancake | food
김치찌개 | n | kimchi stew | food | mass
김칫거리 | n | kimchi ingredients | food | pl
김칫국 | n | kimchi soup | food | mass
김칫독 | n | kimchi jar | artifact
깁스 | n | cast | artifact
깃 | n | collar | clothing
깃 | n | feather | body | near:새,날개,꼬리
깃대 | n | flagpole | artifact
깃발 | n | flag | artifact
깃털 | n | feather | body
깊숙이 | adv | deep | manner
깊은 뜻 | n | deep meaning | idea
깊이 | adv | deeply | manner
깊이 | n | depth | quantity | prep=at
깊이깊이 | adv | deeply | manner
까까머리 | n | shaved head | body
까꿍 | intj | peekaboo | speech
까닥 | adv | with a nod | manner
까닥까닥 | adv | up and down | manner
까닭 | n | reason | abstract | 의=for
까딱 | adv | slightly | manner
까딱까딱 | adv | up and down | manner
까딱하면 | adv | at the slightest slip | link
까르르 | adv | merrily | manner
까르륵 | adv | with a squeal | manner
까마귀 | n | crow | animal
까마득히 | adv | completely | degree
까막까치 | n | crows and magpies | animal | pl
까막눈 | n | illiterate person | person
까막눈이 | n | illiterate person | person
까만색 | n | black | color | mass adj=black
까무룩 | adv | in a daze | manner
까물까물 | adv | with a flicker | manner
까뭇까뭇 | adv | in dark specks | manner
까불까불 | adv | playfully | manner
까불이 | n | clown | person
까슬까슬 | adv | scratchily | manner
까짓 | a | mere | quality
까짓것 | intj | what the heck | speech
까치 | n | magpie | animal
까치발 | n | tiptoe | body | bare
까칠까칠 | adv | roughly | manner
까탈 | n | fuss | act
까투리 | n | hen pheasant | animal
깍 | adv | with a caw | manner
깍두기 | n | radish kimchi | food | mass
깍듯이 | adv | politely | manner
깍쟁이 | n | shrewd person | person
깍지 | n | pod | plant
깔개 | n | mat | artifact | prep=on
깔깔 | adv | loudly | manner
깔끔함 | n | neatness | quality | mass
깔딱 | adv | with a gulp | manner
깔때기 | n | funnel | tool
깔짝깔짝 | adv | bit by bit | manner
깜깜절벽 | n | total darkness | state | mass
깜냥 | n | ability | quality | mass
깜놀 | a | shocked | emotion
깜둥이 | n | dark-skinned person | person
깜박 | adv | momentarily | manner
깜박깜박 | adv | on and off | manner
깜빡 | adv | completely | degree
깜빡깜빡 | adv | on and off | manner
깜빡이 | n | turn signal | device
깜작 | adv | with a blink | manner
깜장 | n | black | color | mass
깜짝 | adv | suddenly | manner
깜짝 | a | surprise | quality | head:파티,선물,방문,발표,이벤트,등장,출연,공연,고백,공개,게스트,카메오,스타,우승,실적,결혼,무대,손님,발탁,쇼,회동,제안,활약,변신
깜짝 이벤트 | n | surprise event | event
깜짝 키스 | n | surprise kiss | act
깜짝깜짝 | adv | with a start | manner
깜짝이야 | intj | you scared me | speech
깝죽깝죽 | adv | cockily | manner
깡그리 | adv | entirely | degree
깡깡 | adv | with a clang | manner
깡다구 | n | guts | quality | pl
깡충 | adv | with a hop | manner
깡충깡충 | adv | with a hop | manner
깡통 | n | can | artifact
깡패 | n | gangster | person
깨 | n | sesame | food | mass
깨갱 | adv | with a yelp | manner
깨갱깨갱 | adv | with yelps | manner
깨끗이 | adv | thoroughly | manner
깨끗이 | adv | cleanly | manner | verb:청소하다,관리하다,정리하다,사용하다,쓰다,유지하다
깨끗함 | n | cleanliness | quality | mass
깨끗히 | adv | thoroughly | manner
깨달음 | n | enlightenment | thought | mass
깨소금 | n | sesame salt | food | mass
깨알 | n | sesame seed | food | adj=tiny
깻묵 | n | sesame meal | substance | mass
깻잎 | n | perilla leaf | food
깽깽 | adv | with a yelp | manner
깽판 | n | ruckus | event
꺼리 | n | material | abstract | mass
꺼벙이 | n | goofball | person
꺼이꺼이 | adv | bitterly | manner
꺼풀 | n | layer | abstract
꺽꺽 | adv | with choking sounds | manner
꺽다리 | n | lanky person | person
꺾꽂이 | n | propagation by cuttings | act | mass
꺾쇠 | n | clamp | tool
꺾쇠표 | n | bracket | language
껄껄 | adv | heartily | manner
껄떡 | adv | with a gulp | manner
껄떡껄떡 | adv | in gulps | manner
껌 | n | gum | food | mass
껌벅 | adv | with a blink | manner
껌벅껌벅 | adv | with slow blinks | manner
껌정 | n | black | color | mass
껍데기 | n | shell | body
껍질 | n | skin | body
껍질 | n | shell | body | mod:달걀,계란,조개,호두,게,굴,전자
껍질 | n | bark | body | mass mod:나무
껑충 | adv | sharply | manner
껑충껑충 | adv | in leaps | manner
꼬깃꼬깃 | adv | into a wad | manner
꼬까 | n | pretty baby clothes | clothing | pl
꼬까신 | n | colorful baby shoes | clothing | pl
꼬꼬 | n | chicken | animal
꼬꼬닭 | n | chicken | animal
꼬꼬댁 | adv | with a cackle | manner
꼬꼬마 | n | little kid | person
꼬끼오 | intj | cock-a-doodle-doo | sound
꼬들꼬들 | adv | to a firm texture | manner
꼬락서니 | n | sorry state | state
꼬랑지 | n | tail | body
꼬르륵 | adv | with a gurgle | manner
꼬리 | n | tail | body
꼬리곰탕 | n | oxtail soup | food | mass
꼬리 물기 | n | blocking of intersections | crime | mass
꼬리뼈 | n | tailbone | body
꼬리지느러미 | n | tail fin | body
꼬리표 | n | label | text
꼬마 | n | kid | person | adj=little
꼬막 | n | cockle | food
꼬맹이 | n | kid | person
꼬물꼬물 | adv | with a wriggle | manner
꼬박 | adv | fully | degree
꼬박꼬박 | adv | regularly | manner
꼬부랑 | a | crooked | quality
꼬불꼬불 | adv | in twists and turns | manner
꼬빡 | adv | without a break | manner
꼬장꼬장 | adv | stubbornly | manner
꼬질꼬질 | adv | grubbily | manner
꼬챙이 | n | skewer | tool
꼬치 | n | skewer | food
꼬치꼬치 | adv | inquisitively | manner
꼬투리 | n | pretext | abstract
꼬투리 | n | pod | plant | near:콩,씨,열매,씨앗
꼭 | adv | definitely | frequency
꼭 | adv | tightly | manner | verb:잡다,안다,껴안다,쥐다,감다,다물다,닫다,붙잡다,끌어안다,묶다
꼭 | adv | exactly | degree | verb:맞다,들어맞다
꼭 | adv | necessarily | frequency | verb:그렇다,아니다,필요없다
꼭 | adv | absolutely | degree | verb:필요하다
꼭 | adv | always | frequency | near:때마다,매번,항상,마다,매일,매년
꼭 | adv | just | frequency | verb:닮다,같다
꼭꼭 | adv | tightly | manner
꼭대기 | n | top | position | the prep=at
꼭대기 층 | n | top floor | place | the prep=on
꼭두각시 | n | puppet | artifact
꼭두각시놀음 | n | puppet show | media
꼭두새벽 | n | crack of dawn | time | the prep=at
꼭두서니 | n | madder | plant | mass
꼭두쇠 | n | troupe leader | person
꼭지 | n | stem | plant
꼭지점 | n | vertex | position
꼭짓점 | n | vertex | position
꼴 | n | shape | abstract
꼴 | n | sight | state | verb:보다,우습다,사납다 mod:이,그,저,그런,이런
꼴 | n | rate | quantity | prep=at mod:명,번,개,원,곳,건,회,대,마리,가구,%
꼴값 | n | ridiculous behavior | act | mass
꼴까닥 | adv | with a gulp | manner
꼴깍 | adv | with a gulp | manner
꼴딱 | adv | completely | manner
꼴딱 | adv | with a gulp | manner | verb:삼키다,넘기다,마시다
꼴뚜기 | n | baby squid | animal
꼴불견 | n | eyesore | abstract
꼴찌 | n | last place | position | mass
꼴통 | n | blockhead | person
꼼꼼함 | n | attention to detail | quality | mass
꼼꼼히 | adv | carefully | manner
꼼짝 | adv | at all | manner
꼼짝없이 | adv | helplessly | manner
꼼틀꼼틀 | adv | with a wriggle | manner
꼽추 | n | hunchback | person
꼿꼿이 | adv | upright | manner
꽁꽁 | adv | tightly | manner
꽁꽁 | adv | solid | manner | verb:얼다,얼어붙다,얼리다
꽁무니 | n | tail end | position
꽁보리밥 | n | boiled barley | food | mass
꽁생원 | n | narrow-minded man | person | male
꽁지 | n | tail | body
꽁초 | n | cigarette butt | artifact
꽁치 | n | saury | food | mass
꽁트 | n | skit | media
꽃 | n | flower | plant
꽃가루 | n | pollen | plant | mass
꽃가루 | n | confetti | artifact | mass near:무대,우승,시상식,음악방송
꽃가마 | n | bridal palanquin | vehicle
꽃가지 | n | flowering branch | plant
꽃게 | n | blue crab | animal
꽃길 | n | flower-lined path | way | prep=on
꽃꽂이 | n | flower arranging | act | mass
꽃나무 | n | flowering tree | plant
꽃눈 | n | flower bud | plant
꽃다발 | n | bouquet | plant
꽃대 | n | flower stalk | plant
꽃동산 | n | flower garden | place
꽃등 | n | flower lantern | artifact
꽃등심 | n | rib eye | food | mass
꽃말 | n | flower meaning | info
꽃망울 | n | flower bud | plant
꽃무늬 | n | floral pattern | quality | adj=floral
꽃물 | n | flower dye | substance | mass
꽃미남 | n | pretty boy | person | male
꽃미모 | n | good looks | quality | pl
꽃바구니 | n | flower basket | artifact
꽃받침 | n | calyx | plant
꽃밭 | n | flower garden | place
꽃뱀 | n | gold digger | person | female
꽃병 | n | vase | artifact
꽃봉오리 | n | bud | plant
꽃분홍색 | n | deep pink | color | mass
꽃비 | n | shower of petals | nature
꽃빵 | n | steamed flower bun | food
꽃사슴 | n | sika deer | animal
꽃살문 | n | floral lattice door | artifact
꽃상여 | n | flower-decked bier | artifact
꽃샘바람 | n | chilly spring wind | weather
꽃송이 | n | blossom | plant
꽃술 | n | stamen | plant
꽃신 | n | embroidered shoes | clothing | pl
꽃씨 | n | flower seed | plant
꽃잎 | n | petal | plant
꽃줄기 | n | flower stalk | plant
꽃집 | n | flower shop | building | prep=at
꽃향기 | n | scent of flowers | quality | the
꽈리 | n | ground cherry | plant
꽈배기 | n | twisted doughnut | food
꽉 | adv | tightly | manner
꽉 | adv | completely | degree | verb:차다,막히다,채우다
꽉꽉 | adv | tightly | manner
꽝 | adv | with a bang | manner
꽝 | n | dud | abstract
꽝꽝 | adv | hard | manner
꽤 | adv | quite | degree
꽥 | adv | with a shriek | manner
꽥꽥 | adv | with a squawk | manner
꽹과리 | n | small gong | instrument
꾀 | n | trick | plan
꾀꼬리 | n | oriole | animal
꾀꼴꾀꼴 | adv | with a warble | manner
꾀돌이 | n | clever boy | person | male
꾀병 | n | feigned illness | act | mass
꾀보 | n | trickster | person
꾐 | n | temptation | act | mass
꾸깃꾸깃 | adv | in a crumple | manner
꾸러미 | n | bundle | artifact
꾸르륵 | adv | with a gurgle | manner
꾸물꾸물 | adv | sluggishly | manner
꾸밈 | n | embellishment | act | mass
꾸밈새 | n | decor | quality | mass
꾸밈없이 | adv | plainly | manner
꾸밈음 | n | grace note | sound
꾸벅 | adv | with a bow | manner
꾸벅꾸벅 | adv | drowsily | manner
꾸불꾸불 | adv | in twists and turns | manner
꾸역꾸역 | adv | doggedly | manner
꾸준히 | adv | steadily | manner
꾸중 | n | scolding | speech
꾸지람 | n | scolding | speech
꾹 | adv | firmly | manner
꾹꾹 | adv | firmly | manner
꿀 | n | honey | food | mass
꿀꺼덕 | adv | with a gulp | manner
꿀꺽 | adv | with a gulp | manner
꿀꺽꿀꺽 | adv | in gulps | manner
꿀단지 | n | honey jar | artifact
꿀맛 | n | delicious taste | quality
꿀물 | n | honey water | drink | mass
꿀밤 | n | rap on the head | act
꿀벌 | n | honeybee | animal
꿀잠 | n | sound sleep | state | mass
꿀통 | n | honey pot | artifact
꿀피부 | n | flawless skin | body | mass
꿈 | n | dream | idea | comp=of
꿈결 | n | dream | state
꿈길 | n | dreamland | place | mass
꿈나라 | n | dreamland | place | bare
꿈나무 | n | young talent | person
꿈속 | n | dream | idea
꿈자리 | n | dream | idea
꿈쩍 | adv | at all | manner
꿈틀 | adv | with a twitch | manner
꿈틀꿈틀 | adv | with a wriggle | manner
꿉꿉함 | n | dampness | quality | mass
꿋꿋이 | adv | steadfastly | manner
꿍꿍이 | n | secret scheme | plan
꿍꿍이속 | n | hidden agenda | plan
꿩 | n | pheasant | animal
꿰미 | n | string | cord
끄나풀 | n | informant | person
끄덕 | adv | with a nod | manner
끄덕끄덕 | adv | with a nod | manner
끄떡 | adv | at all | manner
끄트머리 | n | end | position | prep=at
끈 | n | string | cord
끈기 | n | perseverance | quality | mass
끈끈이 | n | flypaper | artifact | mass
끈끈한 우정 | n | close friendship | state
끈끈함 | n | close bond | quality
끈적끈적 | adv | stickily | manner
끊임없이 | adv | constantly | frequency
끌 | n | chisel | tool
끌끌 | adv | disapprovingly | manner
끓는점 | n | boiling point | quantity
끔벅끔벅 | adv | with slow blinks | manner
끔찍이 | adv | dearly | degree
끗발 | n | clout | abstract | mass
끙 | intj | ugh | sound
끙끙 | adv | with groans | manner
끝 | n | end | position | the prep=at
끝 | n | tip | position | prep=at mod:@body,@tool,바늘,펜,반도
끝끝내 | adv | to the end | manner
끝내 | adv | in the end | link
끝내기 | a | walk-off | quality
끝단 | n | end | position | the prep=at
끝동 | n | cuff | clothing
끝마무리 | n | finishing touch | act
끝말 | n | last word | language
끝말잇기 | n | word chain game | sport
끝맺음 | n | ending | event
끝머리 | n | end | position | prep=at
끝물 | n | tail end | time | the prep=at
끝부분 | n | end | position | prep=at the
끝없이 | adv | endlessly | manner
끝자락 | n | end | time | the prep=at
끝자리 | n | last digit | quantity
끝장 | n | end | event | the
끝장면 | n | final scene | media
끝판 | n | final stage | time
끝판왕 | n | ultimate | degree | the
끼 | n | meal | food | mod:한,두,세,하루,매
끼 | n | talent | quality | mass verb:많다,넘치다,발산하다,있다 near:재능,매력,연기,재주,열정
끼니 | n | meal | food
끼니때 | n | mealtime | time | mass prep=at
끼룩끼룩 | adv | with a squawk | manner
끼리끼리 | adv | in cliques | manner
끼어들기 | n | cutting in | act | mass
끼와 재능 | n | flair and talent | quality | mass
끼익 | adv | with a screech | manner
끽소리 | n | peep | sound
끽연 | n | smoking | act | mass
낄낄 | adv | with a giggle | manner
낌새 | n | hint | info
낑낑 | adv | with a whimper | manner
