타 | n | stroke | unit
타관 | n | strange land | place
타교 | n | other school | org
타 구단 | n | other clubs | org | pl
타박타박 | adv | with plodding steps | manner
타 방송사 | n | other broadcasters | org | pl
타 부처 | n | other ministries | org | pl
타 업체 | n | other companies | org | pl
타작 | n | threshing | act | mass
타 지역 | n | other regions | region | pl
타 차 | n | stroke margin | quantity
타처 | n | other place | place
타 학교 | n | other schools | org | pl
타개 | n | resolution | act | mass
타개책 | n | solution | plan
타겟 | n | target | abstract
타격 | n | blow | event | 에=to
타격 | n | batting | sport | mass near:타자,야구,타율,홈런,투수,안타 head:감,자세,폼,코치,훈련,부진,성적,상,왕,기술,연습,부문
타격 | n | strike | act | mod:정밀,선제,군사,미사일 head:훈련,능력,수단,목표,대상,체계
타격감 | n | batting form | state | mass
타격상 | n | batting award | abstract
타결 | n | settlement | event
타계 | n | death | event
타고난 | a | natural | quality
타구 | n | batted ball | artifact
타국 | n | foreign country | country
타깃 | n | target | abstract
타는 곳 | n | boarding point | place | prep=at
타당성 | n | validity | quality | mass
타당성 | n | feasibility | quality | mass head:조사,검토 mod:사업,경제적,예비
타당성 조사 | n | feasibility study | act
타도 | n | overthrow | act
타동사 | n | transitive verb | abstract
타락 | n | corruption | change | mass
타래 | n | skein | cord
타령 | n | ballad | media
타령 | n | whining | speech | mass mod:돈,술,신세,팔자,날씨,남
타로 | n | tarot | media | mass
타르 | n | tar | substance | mass
타르폴린 | n | tarpaulin | substance
타박 | n | criticism | speech | mass
타박상 | n | bruise | disease
타사 | n | other companies | org | pl
타산지석 | n | lesson | idea
타살 | n | homicide | crime | mass
타석 | n | at-bat | sport
타선 | n | lineup | group
타성 | n | inertia | state | mass
타성적 | a | habitual | quality
타수 | n | at-bat | unit
타순 | n | batting order | abstract
타악기 | n | percussion instrument | instrument
타액 | n | saliva | body | mass
타운 | n | town | city
타워 | n | tower | building
타원 | n | ellipse | abstract | adj=elliptical
타원형 | n | oval | quality | adj=oval
타월 | n | towel | artifact
타율 | n | batting average | quantity
타율적 | a | externally imposed | quality
타의 | n | will of others | idea | the
타이 | n | tie | clothing
타이머 | n | timer | device
타이밍 | n | timing | time | mass
타이벡 | name | Tyvek | substance
타이어 | n | tire | artifact
타이츠 | n | tights | clothing | pl
타이틀 | n | title | abstract
타이틀 롤 | n | title role | abstract
타이핑 | n | typing | act | mass
타인 | n | others | person | pl
타인 명의 | n | another person's name | info | mass
타일 | n | tile | artifact
타임 | n | time | time | mass
타임머신 | n | time machine | device
타임슬립 | n | time travel | event | mass
타임캡슐 | n | time capsule | artifact
타임킬링 | n | killing time | act | mass adj=time-killing
타입 | n | type | abstract
타자 | n | batter | person
타자 | n | other | person | the near:자아,주체,철학,자기,윤리
타자 | n | typing | act | mass head:연습,속도
타자 | n | hitter | person | mod:번,지명,강,간판,중심,선두,대,외국인,홈런,톱,좌,우
타자 친화 | a | hitter-friendly | quality
타자기 | n | typewriter | device
타점 | n | RBI | unit
타점왕 | n | RBI leader | person
타조 | n | ostrich | animal
타종 | n | bell ringing | act | mass
타종 행사 | n | bell-ringing ceremony | event | prep=at
타파 | n | abolition | act | mass
타향 | n | strange land | place
타향살이 | n | life away from home | state | mass
타협 | n | compromise | act
타협안 | n | compromise | plan
탁 | adv | with a snap | manner
탁견 | n | excellent insight | idea
탁구 | n | table tennis | sport | mass
탁구공 | n | ping-pong ball | artifact
탁류 | n | muddy stream | water
탁발승 | n | mendicant monk | person
탁상 | n | tabletop | artifact | prep=on
탁상공론 | n | armchair theory | idea
탁상시계 | n | desk clock | device
탁아 | n | child care | act | mass
탁아소 | n | day care center | building | prep=at
탁자 | n | table | artifact | prep=on
탁주 | n | unrefined rice wine | drink | mass
탁탁 | adv | briskly | manner
탄 | n | installment | media | near:시리즈,영화,속편
탄 | n | round | weapon | verb:쏘다,발사하다,장전하다,맞다,떨어지다 near:총,소총,사격,탄창,포,권총
탄광 | n | coal mine | place
탄도 | n | trajectory | way | adj=ballistic
탄두 | n | warhead | weapon
탄력 | n | elasticity | quality | mass
탄력 | n | momentum | quality | mass verb:받다,붙다,얻다
탄력성 | n | elasticity | quality | mass
탄력적 | a | flexible | quality
탄로 | n | exposure | event | mass
탄복 | n | admiration | emotion | mass
탄산 | n | carbonic acid | substance | mass adj=carbonated
탄산가스 | n | carbon dioxide | substance | mass
탄산음료 | n | soda | drink
탄생 | n | birth | event
탄생석 | n | birthstone | nature
탄성 | n | exclamation | sound
탄성 | n | elasticity | quality | mass adj=elastic near:고무,물질,재료,변형,계수,에너지
탄소 | n | carbon | substance | mass
탄소 배출 감축 | n | carbon emission cuts | act | pl
탄수화물 | n | carbohydrate | substance
탄식 | n | sigh | sound
탄알 | n | bullet | weapon
탄압 | n | repression | act | mass
탄약 | n | ammunition | weapon | mass
탄원 | n | petition | speech
탄원서 | n | petition | text
탄저균 | n | anthrax | disease | mass
탄전 | n | coalfield | land
탄탄대로 | n | smooth road | way
탄탄함 | n | solidity | quality | mass
탄피 | n | shell casing | weapon
탄핵 | n | impeachment | act | mass
탄핵 심판 | n | impeachment trial | meeting
탄화수소 | n | hydrocarbon | substance
탄환 | n | bullet | weapon
탈 | n | mask | artifact
탈 | n | trouble | problem | mass verb:나다,없다,생기다
탈고 | n | completion of the manuscript | act | mass
탈곡 | n | threshing | act | mass
탈곡기 | n | threshing machine | device
탈골 | n | dislocation | disease
탈규제 | n | deregulation | act | mass
탈냉전 | a | post-Cold War | time
탈놀음 | n | mask play | media
탈놀이 | n | mask play | media
탈당 | n | defection | act
탈당계 | n | notice of leaving the party | text
탈당파 | n | defectors | group | pl
탈락 | n | elimination | event | mass
탈락 소감 | n | thoughts on being eliminated | speech | pl
탈락 후보 | n | elimination candidate | person
탈락자 | n | unsuccessful candidate | person
탈러시아화 | n | de-Russification | change | mass
탈루 | n | evasion | crime | mass
탈모 | n | hair loss | disease | mass
탈모증 | n | alopecia | disease | mass
탈무드 | name | Talmud | text | the
탈바꿈 | n | transformation | change
탈법 | n | evasion of the law | crime | mass adj=illegal
탈북 | n | defection from North Korea | act | mass
탈북 여성 | n | North Korean female defector | person | female
탈북 청소년 | n | young North Korean defector | person
탈북자 | n | North Korean defector | person
탈북자 단체 | n | North Korean defector group | org
탈북자 출신 | n | North Korean defector | person
탈상 | n | end of mourning | event | the
탈색 | n | bleaching | change | mass
탈선 | n | derailment | event
탈세 | n | tax evasion | crime | mass
탈수 | n | dehydration | disease | mass
탈수기 | n | spin dryer | device
탈옥 | n | prison break | crime
탈옥범 | n | escaped prisoner | person
탈옥수 | n | escaped prisoner | person
탈의실 | n | changing room | building
탈주 | n | escape | motion
탈지면 | n | absorbent cotton | substance | mass
탈지분유 | n | skim milk powder | food | mass
탈진 | n | exhaustion | state | mass
탈출 | n | escape | motion
탈출구 | n | way out | way
탈출로 | n | escape route | way
탈춤 | n | mask dance | media
탈취 | n | seizure | crime
탈취범 | n | hijacker | person
탈탈 | adv | thoroughly | manner
탈퇴 | n | withdrawal | act | 의=from
탈피 | n | breakaway | change | mass 의=from 에서=from
탈피 | n | molting | change | mass near:곤충,뱀,애벌레,허물,유충,껍질,갑각류,번데기
탈환 | n | recapture | act | mass
탐 | name | Tom | given | male
탐 | n | greed | emotion | mass verb:나다,내다,많다
탐관 | n | corrupt official | person
탐관오리 | n | corrupt official | person
탐구 | n | exploration | thought | mass
탐구심 | n | spirit of inquiry | quality
탐닉 | n | indulgence | act | mass 에=in
탐독 | n | avid reading | act | mass
탐라국 | name | Tamna | country
탐문 | n | inquiry | act
탐미 | n | pursuit of beauty | act | mass adj=aesthetic
탐미주의 | n | aestheticism | idea | mass
탐방 | n | tour | motion
탐사 | n | exploration | act | mass
탐사대 | n | expedition | group
탐사선 | n | probe | vehicle
탐색 | n | search | act
탐식 | n | gluttony | act | mass
탐욕 | n | greed | emotion | mass
탐정 | n | detective | title
탐조등 | n | searchlight | device
탐지 | n | detection | perception | mass
탐지기 | n | detector | device
탐험 | n | exploration | act | mass
탐험가 | n | explorer | title
탐험대 | n | expedition | group
탑 | n | tower | building | mod:조명,송전,시계,철,관제,냉각,통신
탑 | n | pagoda | building | near:절,사찰,불교,석탑,신라,불상,국보
탑 | n | top | position | the near:차트,앨범,싱글,빌보드,순위,랭킹,최고,중,영화,애니,베스트,명작,오디션 head:클래스,배우,스타,모델,가수,시드,급
탑 | a | top | quality | head:배우,스타,모델,클래스,가수,급
탑 | name | T.O.P | person | male near:빅뱅,지드래곤,태양,승리
탑돌이 | n | pagoda circling | act | mass
탑승 | n | boarding | motion | mass
탑승객 | n | passenger | person
탑승자 | n | passenger | person
탑승자 전원 | n | everyone on board | person | mass
탑신 | n | pagoda body | building
탑재 | n | installation | act | mass adj=onboard
탓 | n | fault | abstract | mass
탕 | n | soup | food | mass
탕 | n | bath | place | verb:들어가다,담그다 near:온천,목욕,목욕탕
탕 | adv | with a bang | manner
탕감 | n | forgiveness | act | mass
탕수육 | n | sweet and sour pork | food | mass
탕아 | n | prodigal son | person | male
탕약 | n | herbal decoction | medicine
탕진 | n | squandering | act | mass
탕탕 | adv | loudly | manner
태고 | n | ancient times | time | pl adj=primeval
태고종 | name | Taego Order | org | the
태곳적 | n | ancient times | time | pl adj=primeval
태교 | n | prenatal education | act | mass
태국인 | n | Thai | person | adj=Thai
태권도 | n | taekwondo | sport | mass
태권도 선수단 | n | taekwondo team | group
태그 | n | tag | software
태극 | n | taegeuk | idea | mass
태극 마크 | n | national team jersey | clothing | the
태극 전사 | n | Taegeuk Warriors | group | pl the
태극기 | n | Korean flag | artifact
태기 | n | signs of pregnancy | state | pl
태도 | n | attitude | quality | 에=toward
태동 | n | beginnings | event | pl
태두 | n | leading authority | person
태만 | n | negligence | quality | mass
태몽 | n | conception dream | event
태반 | n | placenta | body
태부족 | n | severe shortage | state
태블릿 | n | tablet | device
태사 | n | grand preceptor | title
태산 | n | great mountain | land
태생 | n | birth | event | mass
태세 | n | posture | state
태수 | n | governor | title
태스크포스 | n | task force | org
태아 | n | fetus | person | adj=fetal
태아기 | n | fetal period | time | the
태양 | n | sun | nature | the adj=solar
태양 동기 궤도 | n | sun-synchronous orbit | way
태양계 | n | solar system | place | the
태양광 | n | sunlight | nature | mass adj=solar
태양광 | n | solar power | substance | mass near:사업,산업,설치,발전,융자,풍력
태양신 | n | sun god | person
태양열 | n | solar heat | nature | mass adj=solar
태양열 패널 | n | solar panel | device
태양풍 | n | solar wind | nature | the
태어난 날짜 | n | date of birth | day
태업 | n | slowdown | act
태연 | n | composure | quality | mass
태연자약 | n | composure | state | mass
태연히 | adv | calmly | manner
태엽 | n | spring | device
태음력 | n | lunar calendar | abstract | the
태음인 | n | Taeeum type | person
태자 | n | crown prince | title | male
태조 | name | Taejo | person | male
태중 | n | womb | body | the
태초 | n | beginning | time | the
태클 | n | tackle | act
태평 | n | peace | state | mass
태풍 | n | typhoon | weather
태풍특보 | n | typhoon warning | info
태후 | n | empress dowager | title | female
택 | n | tag | artifact
택견 | n | taekkyeon | sport | mass
택배 | n | package | artifact | adj=delivery
택배 | n | parcel delivery | act | mass adj=delivery head:기사,회사,업체,서비스,차량,상자,노동자,물량,요금
택시 | n | taxi | vehicle
택일 | n | choice | act
택지 | n | residential land | land | mass
탤런트 | n | TV actor | title
탬버린 | n | tambourine | instrument
탭 | n | tab | software
탭댄스 | n | tap dance | act
탯줄 | n | umbilical cord | body
탱 | adv | with a twang | manner
탱고 | n | tango | media | mass
탱자 | n | trifoliate orange | plant
탱크 | n | tank | vehicle
탱화 | n | Buddhist painting | media
터널 | n | tunnel | way
터덜터덜 | adv | wearily | manner
터득 | n | mastery | thought | mass
터럭 | n | hair | body
터무니 | n | basis | abstract
터무니없이 | adv | absurdly | degree
터미널 | n | terminal | building | prep=at
터벅터벅 | adv | wearily | manner
터보 | n | turbo | device
터부 | n | taboo | law
터빈 | n | turbine | device
터울 | n | age gap | quantity
터전 | n | home | place
터줏대감 | n | old-timer | person
터치 | n | touch | act
턱 | n | chin | body
턱 | n | jaw | body | near:뼈,이빨,관절,치아,근육,상어,물다,사랑니,이,어금니,씹다
턱걸이 | n | chin-up | sport
턱밑 | n | underside of the chin | body | the
턱뼈 | n | jawbone | body
턱수염 | n | beard | body
턱없이 | adv | ridiculously | degree
턱짓 | n | nod | act
턱턱 | adv | readily | manner
턴 | n | turn | motion
턴어라운드 | n | turnaround | change
턴테이블 | n | turntable | device
털 | n | fur | body | mass
털 | n | hair | body | mass near:다리,겨드랑이,사람,피부,가슴
털가죽 | n | pelt | substance
털끝 | n | tip of a hair | body
털레털레 | adv | with trudging steps | manner
털모자 | n | fur hat | clothing
털버덕 | adv | with a plop | manner
털보 | n | hairy man | person | male
털신 | n | fur-lined shoes | clothing | pl
털실 | n | yarn | cord | mass
털썩 | adv | heavily | manner
털썩털썩 | adv | with thuds | manner
털장갑 | n | woolen gloves | clothing | pl
텀버덩 | adv | with a splash | manner
텀벙 | adv | with a splash | manner
텀벙텀벙 | adv | with splashes | manner
텁석부리 | n | bushy-bearded man | person | male
텃밭 | n | vegetable garden | place
텃세 | n | territorial behavior | act | mass
텅 | adv | completely | degree
텅텅 | adv | completely | degree
테 | n | rim | artifact
테너 | n | tenor | title
테니스 | n | tennis | sport | mass
테니스장 | n | tennis court | place | prep=on
테두리 | n | edge | position
테두리 | n | bounds | abstract | pl mod:법,제도,헌법
테라스 | n | terrace | place | prep=on
테러 | n | terrorism | crime | mass adj=terrorist
테러 | n | terrorist attack | crime | adj=terrorist verb:발생하다,일어나다,저지르다,당하다,계획하다,감행하다,숨지다,벌이다,일으키다,모의하다,터지다,규탄하다,자행하다,기도하다,저지하다,막다,부상하다,사망하다 mod:이번,폭탄,연쇄,자살,차량,폭발,총기,총격,인질,지하철,버스,공항,열차,파리,보스턴,마라톤,자폭,최악,대형,실제,잇따르다,런던 head:당시,이후,직후,현장,발생
테러 | n | attack | crime | mod:염산,황산,방화,오물,낙서,계란,흉기,사이버
테러 방지 | n | counterterrorism | act | mass
테러 행위 | n | act of terrorism | crime
테러 혐의 | n | terrorism charges | law | pl
테러리스트 | n | terrorist | person
테러리즘 | n | terrorism | crime | mass
테러범 | n | terrorist | person
테레비 | n | TV | device | mass prep=on
테마 | n | theme | idea
테마파크 | n | theme park | place | prep=at
테스토스테론 | n | testosterone | substance | mass
테스트 | n | test | act
테이블 | n | table | artifact | prep=on
테이블스푼 | counter | tablespoon | unit
테이퍼링 | n | tapering | event | mass
테이프 | n | tape | artifact
테일윈드 | n | tailwind | weather
테제 | n | thesis | idea
테크 | n | tech | field | mass
테크노 | n | techno | media | mass
테크놀로지 | n | technology | field | mass
테크니션 | n | technician | person
테크닉 | n | technique | quality
텍스트 | n | text | text
텐트 | n | tent | artifact
텔레뱅킹 | n | telephone banking | act | mass
텔레비전 | n | television | device | mass prep=on
텔레비젼 | n | television | device | mass prep=on
텔레콤 | n | telecom | org
텔레파시 | n | telepathy | perception | mass
템포 | n | tempo | quantity
템플릿 | n | template | software
토 | n | vomit | substance | mass
토 | name | Saturday | day | prep=on near:일,월,금,오전,오후
토건 | n | construction | field | mass
토굴 | n | cave | place
토기 | n | pottery | artifact | mass
토끼 | n | rabbit | animal
토끼띠 | n | Year of the Rabbit | time | the
토끼풀 | n | clover | plant | mass
토너먼트 | n | tournament | sport
토네이도 | n | tornado | weather
토닥토닥 | adv | with gentle pats | manner
토담 | n | mud wall | building
토대 | n | foundation | abstract
토란 | n | taro | food | mass
토로 | n | outpouring | speech
토론 | n | discussion | speech
토론 | n | debate | speech | near:후보,대선,찬반,의회,국회 mod:열띠다,공개,TV,무제한,찬반,끝장,생방송,정책,법안,반대
토론자 | n | panelist | person
토론회 | n | debate | meeting | prep=at
토르소 | n | torso | body
토마토 | n | tomato | food
토막 | n | piece | quantity
토막 살인 | n | dismemberment murder | crime
토막 시신 | n | dismembered body | body
토막토막 | adv | in pieces | manner
토목 | n | civil engineering | field | mass
토박이 | n | native | person
토박이말 | n | native Korean word | text
토방 | n | dirt floor | place | prep=on
토벌 | n | suppression | act | mass
토사 | n | earth and sand | substance | mass
토사구팽 | n | betrayal after use | act | mass
토산물 | n | local product | artifact
토산품 | n | local product | artifact
토성 | name | Saturn | nature | prep=on near:고리,위성,행성,목성,타이탄,엔셀라두스,태양계
토성 | n | earthen fortress | building | near:백제,유적,쌓다,발굴
토속 | a | folk | quality
토속적 | a | folksy | quality
토스 | n | toss | act
토스트 | n | toast | food | mass
토시 | n | arm sleeve | clothing
토실토실 | adv | plumply | manner
토양 | n | soil | substance | mass
토요 | name | Saturday | day | prep=on
토요일 | name | Saturday | day | prep=on
토요일날 | n | Saturday | day | prep=on bare
토의 | n | discussion | speech
토익 시험 | n | TOEIC test | event
토종 | a | native | quality
토종닭 | n | native chicken | animal
토지 | n | land | land | mass prep=on
토지 임대 계약 | n | land lease | law
토질 | n | soil quality | quality | mass
토착 | a | indigenous | quality
토착적 | a | indigenous | quality
토착화 | n | indigenization | change | mass
토크 | n | talk | speech
토크 | n | torque | quantity | mass near:엔진,모터,출력,마력,회전
토크 콘서트 | n | talk concert | meeting | prep=at
토큰 | n | token | artifact
토테미즘 | n | totemism | idea | mass
토템 | n | totem | artifact
토플 | name | TOEFL | event | the
토플리스 | a | topless | quality
토픽 | n | topic | idea
토핑 | n | topping | food
토호 | n | local magnate | person
톡 | adv | lightly | manner
톡톡 | adv | lightly | manner
톡톡히 | adv | amply | manner
톤 | n | ton | unit
톤 | n | tone | quality | near:목소리,피부,색,색상,말,밝다 mod:목소리,대사,영화,피부,색,밝다,어둡다
톨게이트 | n | tollgate | way | prep=at
톱 | n | saw | tool
톱 | n | top | quality | mass adj=top head:스타,모델,배우,기사,뉴스,클래스,가수
톱 | a | top | quality | head:배우,스타,모델,가수,클래스,여배우,선수
톱10 | n | top 10 | group | the
톱날 | n | saw blade | tool
톱니 | n | teeth | artifact | pl
톱니바퀴 | n | gear | artifact
톱밥 | n | sawdust | substance | mass
톱스타 | n | top star | person
톱질 | n | sawing | act | mass
통 | n | container | artifact
통 | n | letter | unit | near:편지
통 | n | call | unit | near:전화
통 | adv | at all | manner
통 | n | barrel | artifact | near:맥주,와인,포도주,위스키,석유,기름
통가죽 | n | full-grain leather | substance | mass
통각 | n | sense of pain | perception
통감 | n | resident-general | title
통계 | n | statistics | info | pl adj=statistical
통계상 | adv | statistically | manner
통계적 | a | statistical | quality
통계청 | name | Statistics Korea | org
통계학 | n | statistics | field | mass
통고 | n | notice | speech
통곡 | n | wailing | sound | mass
통과 | n | passage | event | mass
통관 | n | customs clearance | act | mass
통굽 | n | platform heel | clothing
통근 | n | commuting | motion | mass adj=commuter
통금 | n | curfew | law
통기 | n | ventilation | event | mass
통기성 | n | breathability | quality | mass
통나무 | n | log | substance
통념 | n | conventional wisdom | idea | mass
통달 | n | mastery | thought | mass
통닭 | n | whole chicken | food
통독 | n | read-through | act
통독 | n | German unification | event | mass near:독일,동독,서독,통일,베를린
통례 | n | custom | abstract
통로 | n | passage | way
통로 | n | aisle | way | near:좌석,비행기,자리,창가,극장
통로 | n | channel | way | mod:소통,대화,의사소통,유통,연락
통마늘 | n | whole garlic | food | mass
통발 | n | fish trap | tool
통보 | n | notice | speech
통보관 | n | forecaster | title
통분 | n | reduction to a common denominator | act | mass
통사 | n | syntax | field | mass adj=syntactic
통사 | n | general history | text | near:역사,한국사,서술,시대
통사론 | n | syntax | field | mass
통사적 | a | syntactic | quality
통사정 | n | earnest plea | speech
통산 | a | career | quality
통상 | n | trade | act | mass head:장관,협상,마찰,압력,정책,교섭,분쟁,현안,본부장,전문가
통상 | adv | usually | frequency
통상 임금 | n | ordinary wages | money | pl
통상부 | n | trade ministry | org | the
통상적 | a | usual | quality
통설 | n | accepted view | idea
통성명 | n | introductions | speech | pl
통속 | a | popular | quality
통속성 | n | popular appeal | quality | mass
통속적 | a | popular | quality
통솔 | n | command | act | mass
통솔력 | n | leadership | quality | mass
통수권 | n | supreme command | law | mass
통시적 | a | diachronic | quality
통신 | n | communications | field | pl
통신 | n | news agency | org | verb:보도하다,전하다,밝히다,따르다,소개하다,설명하다,덧붙이다,인용하다,전망하다,분석하다,지적하다 mod:로이터,신화,타스,교도,AP,AFP,중앙,블룸버그,dpa,UPI,인테르팍스,이타르타스,리아노보스티,지지,관영,국영,EFE,뉴스
통신 요금 | n | phone bill | money
통신 장애 | n | network outage | problem
통신료 | n | phone bill | money
통신망 | n | communications network | device
통신문 | n | message | text
통신병 | n | signalman | person
통신비 | n | phone bill | money
통신비 | n | phone bills | money | pl mod:가계
통신사 | n | carrier | org
통신사 | n | news agency | org | near:보도하다,기자,뉴스,국영,언론
통신선 | n | communication line | cord
통신업계 | n | telecommunications industry | field | the
통신업체 | n | telecommunications company | org
통신원 | n | correspondent | title
통역 | n | interpretation | speech | mass
통용 | n | common use | state | mass
통용어 | n | common language | language
통원 | a | outpatient | quality
통유리 | n | plate glass | substance | mass
통일 | n | unification | event | mass
통일 이론 | n | unified theory | idea
통일감 | n | sense of unity | quality
통일벼 | n | Tongil rice | plant | mass
통일부 | name | Unification Ministry | org | the
통일부 장관 | n | Unification Minister | title
통일부 차관 | n | Vice Unification Minister | title
통일성 | n | unity | quality | mass
통일적 | a | unified | quality
통일체 | n | unified whole | abstract
통장 | n | bank account | money
통절히 | adv | keenly | manner
통정 | n | collusion | crime | mass
통제 | n | control | act | mass
통제권 | n | control | law | mass
통제력 | n | control | quality | mass
통조림 | n | canned food | food | mass
통증 | n | pain | disease | mass
통지 | n | notice | speech
통지문 | n | notice | text
통지서 | n | notice | text
통지표 | n | report card | text
통째 | n | whole | quantity | the
통째로 | adv | whole | manner
통찰 | n | insight | thought | 에=into
통찰력 | n | insight | quality | mass
통첩 | n | notice | text
통치 | n | rule | act | mass
통치 체제 | n | system of government | abstract
통치권 | n | sovereignty | law | mass
통치권자 | n | ruler | person
통치자 | n | ruler | person
통칭 | n | common name | info
통쾌함 | n | exhilaration | emotion | mass
통탄 | n | lamentation | emotion | mass
통통 | adv | with a bounce | manner
통통배 | n | small motorboat | vehicle
통틀어 | adv | in all | manner
통폐합 | n | consolidation | act | mass
통풍 | n | ventilation | event | mass
통풍 | n | gout | disease | mass near:요산,관절,환자,질환,통증
통학 | n | commute to school | motion | adj=school
통학로 | n | school route | way
통한 | n | bitter regret | emotion | mass
통할 | n | overall control | act | mass
통합 | n | integration | act | mass adj=integrated
통합 | n | unity | state | mass mod:국민,사회,민족
통합 | n | merger | act | near:정당,회사,은행,합병,야권
통합 관리 | n | integrated management | act | mass
통합 우승 | n | regular-season and playoff title | sport
통합 전산망 | n | integrated computer network | software
통합적 | a | integrated | quality
통행 | n | passage | motion | mass
통행 | n | traffic | motion | mass mod:차량,자동차
통행금지 | n | curfew | law
통행량 | n | traffic volume | quantity | mass
통행로 | n | walkway | way
통행료 | n | toll | money
통화 | n | call | speech
통화 | n | currency | money | adj=monetary near:달러,유로,화폐,환율,은행,금리,중앙은행,금융,가치,현지,공식,위안,엔,비트코인,파운드 head:정책,가치,공급,위기,당국 mod:디지털,가상,공식,단일,기축,현지,외국,자국,법정
통화 | n | phone call | speech | mod:전화,긴급,정상 near:전화,인터뷰,말하다,밝히다,연합뉴스,기자
통화 기능 | n | calling function | abstract
통화 기록 | n | call records | info | pl
통화 내역 | n | call records | info | pl
통화 내용 | n | call | speech
통화 스와프 | n | currency swap | money
통화 스왑 | n | currency swap | money
통화 연결음 | n | ringback tone | sound
통화권 | n | service area | region
통화량 | n | money supply | money | the
통화론자 | n | monetarist | person
통화료 | n | call charge | money
통화스와프 계약 | n | currency swap deal | law
퇴각 | n | retreat | motion
퇴거 | n | eviction | act
퇴고 | n | revision | act | mass
퇴근 | n | leaving work | motion | mass
퇴근 시간 | n | evening rush hour | time | the prep=during near:지하철,버스,도로,혼잡,붐비다,교통,막히다
퇴근길 | n | way home from work | way | the prep=on
퇴락 | n | decay | change | mass
퇴로 | n | escape route | way
퇴물 | n | has-been | person
퇴보 | n | regression | change | mass
퇴비 | n | compost | substance | mass
퇴사 | n | resignation | act
퇴색 | n | fading | change | mass
퇴실 | n | checkout | act | mass
퇴역 | n | retirement | event | mass adj=retired
퇴원 | n | discharge | event | mass
퇴임 | n | retirement | event | mass
퇴임식 | n | retirement ceremony | meeting | prep=at
퇴장 | n | exit | motion
퇴장 명령 | n | ejection | act
퇴적 | n | sedimentation | event | mass adj=sedimentary
퇴적물 | n | sediment | substance | mass
퇴적암 | n | sedimentary rock | nature
퇴적층 | n | sedimentary layer | nature
퇴조 | n | decline | change
퇴직 | n | retirement | event | mass
퇴직금 | n | severance pay | money | mass
퇴직자 | n | retiree | person
퇴진 | n | resignation | act
퇴짜 | n | rejection | act
퇴출 | n | expulsion | act | mass
퇴치 | n | eradication | act | mass
퇴치기 | n | repeller | device
퇴폐 | n | decadence | state | mass adj=decadent
퇴폐적 | a | decadent | quality
퇴학 | n | expulsion | act | mass
퇴행 | n | regression | change | mass
퇴행성 | a | degenerative | quality
퇴화 | n | degeneration | change | mass
툇마루 | n | wooden porch | place | prep=on
투 | n | tone | quality
투계 | n | cockfighting | sport | mass
투고 | n | submission | text
투고란 | n | readers' column | text
투과 | n | penetration | event | mass
투과성 | n | permeability | quality | mass
투구 | n | pitching | sport | mass
투구 | n | helmet | clothing | near:갑옷,방패,칼,병사,기사 verb:쓰다,벗다
투구 수 | n | pitch count | quantity
투기 | n | speculation | act | mass adj=speculative
투기 | n | dumping | crime | mass mod:쓰레기,폐기물,무단,해양
투기 과열 지구 | n | overheated speculation zone | region
투기꾼 | n | speculator | person
투기성 | a | speculative | quality
투덜투덜 | adv | grumblingly | manner
투망 | n | cast net | tool
투명 | a | transparent | quality
투명 차단막 | n | transparent barrier | artifact
투명성 | n | transparency | quality | mass
투병 | n | battle with illness | act
투사 | n | fighter | person
투샷 | n | photo together | media
투서 | n | anonymous letter | text
투석 | n | dialysis | act | mass
투석 | n | stone throwing | act | mass near:시위,시위대,경찰,화염병
투수 | n | pitcher | title
투수전 | n | pitchers' duel | sport
투수진 | n | pitching staff | group
투숙 | n | stay | act
투시 | n | clairvoyance | perception | mass
투시경 | n | scope | device
투신 | n | suicide jump | act
투신권 | n | investment trust sector | org | the
투신사 | n | investment trust company | org
투약 | n | medication | act | mass
투약 | n | use | act | mass mod:마약,필로폰,프로포폴,약물,금지약물,상습,불법,코카인
투어 | n | tour | motion | prep=on
투여 | n | administration | act | mass
투영 | n | projection | act
투옥 | n | imprisonment | act | mass
투우 | n | bullfighting | sport | mass
투우사 | n | bullfighter | person
투입 | n | input | act | mass near:산출
투입 | n | deployment | act | mass mod:병력,경찰,군,공권력,인력,지상군,장비,잠수사,헬기,구조대,함정,특공대,소방,부대,전력
투입 | n | spending | act | mass mod:예산,재정,자금,국비,세금,비용
투입 | n | substitution | act | mod:교체
투자 | n | investment | act | mass 에=in
투자 금액 | n | investment | money
투자 유치 | n | investment attraction | act | mass
투자 의견 | n | investment rating | idea
투자가 | n | investor | person
투자금 | n | investment | money
투자비 | n | investment cost | money
투자액 | n | investment | money | mass
투자자 | n | investor | person
투쟁 | n | struggle | act
투정 | n | complaining | speech | mass
투지 | n | fighting spirit | emotion | mass
투척 | n | throwing | act | mass
투톱 | n | two strikers | group | pl
투톱 | n | two leads | group | pl the near:영화,주연,배우,드라마,연기
투톱 | n | top two | group | pl the near:영화,시리즈,배우,주연,드라마
투트왕 | name | King Tut | person | male
투표 | n | vote | act
투표 | n | voting | act | mass head:방식,제도,시간,연령,시스템 mod:사전,전자,우편,부재자
투표 안내문 | n | voting guide | text
투표 인증 | n | proof of voting | info | mass
투표 인증샷 | n | voting selfie | media
투표 참여 | n | voter participation | act | mass
투표구 | n | precinct | region
투표권 | n | right to vote | law | the
투표소 | n | polling station | building | prep=at
투표용지 | n | ballot | text
투표율 | n | turnout | quantity | mass
투표일 | n | election day | day | mass prep=on
투표자 | n | voter | person
투표장 | n | polling place | place | prep=at
투표함 | n | ballot box | artifact
투피스 | n | two-piece suit | clothing
투하 | n | dropping | act | mass
투항 | n | surrender | act | mass
투혼 | n | fighting spirit | emotion | mass
툭 | adv | abruptly | manner
툭툭 | adv | lightly | manner
툭하면 | adv | at the drop of a hat | manner
툰드라 | n | tundra | place | the
툴 | n | tool | software
툴툴 | adv | grumpily | manner
퉁명 | n | curtness | quality | mass
퉁소 | n | bamboo flute | instrument
퉁퉁 | adv | badly | degree
퉤 | intj | ptooey | sound
퉤퉤 | adv | with a spitting sound | manner
튀각 | n | fried kelp | food | mass
튀김 | n | fried food | food | mass
튀김옷 | n | batter | food | mass
튀김집 | n | fried food restaurant | building | prep=at
튜브 | n | tube | artifact
튜터 | n | tutor | person
튤립 | n | tulip | plant
트라우마 | n | trauma | disease | mass
트라이앵글 | n | triangle | instrument
트랄랄랄라 | intj | tra-la-la | sound
트래커 | n | tracker | device
트래픽 | n | traffic | software | mass
트랙 | n | track | way | prep=on
트랙터 | n | tractor | vehicle
트랜스 | a | trans | quality
트랜스코카서스 | name | Transcaucasia | region
트랜지스터 | n | transistor | device
트램 | n | tram | vehicle
트램 소리 | n | tram noise | sound | mass
트램 정거장 | n | tram stop | place | prep=at
트램역 | n | tram stop | place | prep=at
트랩 | n | trap | artifact
트러블 | n | trouble | problem | mass
트럭 | n | truck | vehicle
트럼펫 | n | trumpet | instrument
트럼프 | name | Trump | surname
트렁크 | n | trunk | artifact
트레이 | n | tray | artifact
트레이너 | n | trainer | person
트레이닝 | n | training | act | mass
트레이드 | n | trade | transfer
트레일러 | n | trailer | vehicle
트레킹 | n | trekking | sport | mass
트렌드 | n | trend | change
트렌치코트 | n | trench coat | clothing
트로이카 | n | troika | group
트로트 | n | trot music | media | mass adj=trot
트로피 | n | trophy | artifact
트리 | n | tree | artifact
트리거 | n | trigger | device
트리오 | n | trio | group
트리플 | a | triple | quantity
트릭 | n | trick | act
트림 | n | burp | act
트와일 | n | twill | substance | mass
트위터 계정 | n | Twitter account | software | prep=on
트위터 이용자 | n | Twitter user | person
트위터리안 | n | Twitter user | person
트윈 침대 | n | twin beds | artifact | pl
트윗 | n | tweet | text
트윗량 | n | number of tweets | quantity | the
트집 | n | nitpicking | speech | mass
트친 | n | Twitter friend | person
특 | a | special | quality
특가법 | name | Aggravated Punishment Act | law | the
특강 | n | special lecture | speech
특검 | n | special counsel | title
특검제 | n | special counsel system | law
특경법 | name | Aggravated Punishment of Economic Crimes Act | law | the
특고 | n | contract worker | person
특공대 | n | commando unit | group
특구 | n | special zone | region
특권 | n | privilege | law
특권층 | n | privileged class | group | the
특근 | n | overtime | act | mass
특급 | a | top-class | quality
특급 | a | express | quality | head:열차,우편,배송
특기 | n | specialty | quality
특기생 | n | scholarship student | person
특단 | a | extraordinary | quality
특례 | n | special exception | law
특례 입학 | n | special admission | act | mass
특례법 | n | special act | law
특명 | n | special order | speech
특목고 | n | special-purpose high school | building
특무 | n | special duty | act | mass
특별 | a | special | quality
특별 감찰관 | n | special inspector | person
특별 공급 | n | special allocation | transfer
특별 교부금 | n | special grant | money
특별 교부세 | n | special grant | money
특별 단속 | n | special crackdown | act
특별 대책 | n | special measures | plan | pl
특별 보좌관 | n | special assistant | title
특별 석방 | n | special release | act
특별 수사 | n | special investigation | act
특별 여행 주의보 | n | special travel advisory | info
특별 위원 | n | special committee member | title
특별 재난 지역 | n | special disaster zone | region
특별 점검 | n | special inspection | act
특별구 | n | special district | place
특별기 | n | special flight | vehicle
특별법 | n | special law | law
특별상 | n | special prize | artifact
특별시 | n | special city | city
특별함 | n | specialness | quality | mass
특별히 | adv | specially | frequency
특별히 | adv | particularly | degree | verb:없다,좋아하다,중요하다,다르다,어렵다,좋다,불편하다,나쁘다,재미있다,재밌다,눈에띄다,문제,필요하다,흠잡다,기억나다,싫어하다,뛰어나다
특보 | n | special advisory | info
특보 | n | special adviser | title | near:대통령,안보,외교,정무,임명하다
특사 | n | special envoy | title
특사 | n | special pardon | law | near:광복절,사면,석방되다,풀려나다
특사 | n | envoy | title | verb:파견하다,보내다
특산 | n | local specialty | artifact | adj=local
특산물 | n | local specialty | food
특산품 | n | local specialty | artifact
특색 | n | distinctive feature | quality
특선 | n | special selection | abstract
특선 요리 | n | specialty | food
특설 | a | special | quality
특성 | n | characteristic | quality
특성 | n | property | quality | mod:물리적,화학적,전기적,물질,광학적 near:기체,액체,고체,물질,분자,금속,원소,화학적,물리적
특성 | n | nature | quality | the mod:프로그램,업무,사업,직업,산업,업종,장르,사건,범죄,업계 verb:감안하다,고려하다
특성상 | adv | by nature | manner
특성화 | n | specialization | change | mass adj=specialized
특수 | a | special | quality | head:*
특수 | n | boom | event | verb:누리다,노리다,기대하다
특수 강도 | n | aggravated robbery | crime | mass
특수 고용직 | n | contract worker | person
특수 관계인 | n | related party | person
특수 분장 | n | special effects makeup | act | mass
특수 절도 | n | aggravated theft | crime | mass
특수 폭행 | n | aggravated assault | crime | mass
특수부 | n | special investigation unit | org
특수성 | n | special nature | quality | the
특수화 | n | specialization | change | mass
특실 | n | deluxe room | building
특약 | n | special clause | law
특위 | n | special committee | org
특유 | a | distinctive | quality
특이 | a | unusual | quality
특이 사항 | n | anything unusual | info | mass
특임 | n | special mission | act
특임 장관 | n | minister for special affairs | title
특전 | n | privilege | law
특정 | a | specific | quality
특정 경제 범죄 | n | specific economic crimes | crime | pl
특정 경제 범죄 가중 처벌법 | name | Aggravated Punishment of Economic Crimes Act | law | the
특정 범죄 가중 처벌법 | name | Aggravated Punishment of Specific Crimes Act | law | the
특정 일자 | n | specific date | day
특정인 | n | specific person | person
특제 | a | specially made | quality
특종 | n | scoop | info
특진 | n | special promotion | event
특질 | n | trait | quality
특집 | n | special | media
특집 기사 | n | feature story | text
특집 드라마 | n | TV special | media
특집극 | n | special drama | media
특징 | n | feature | quality
특징적 | a | characteristic | quality
특차 | n | early admission | act | mass
특채 | n | special recruitment | act | mass
특촬물 | n | tokusatsu show | media
특파원 | n | correspondent | title
특허 | n | patent | law
특허 신청 | n | patent application | act
특허권 | n | patent rights | law | pl
특허증 | n | patent certificate | text
특허청 | n | patent office | org | the
특혜 | n | preferential treatment | act | mass
특화 | n | specialization | change | mass adj=specialized
특화 산업 | n | specialized industry | field
특활 | n | extracurricular activity | act
특효 | n | special efficacy | quality | mass
특효약 | n | wonder drug | medicine
특히 | adv | especially | degree
튼튼히 | adv | firmly | manner
틀 | n | framework | abstract
틀 | n | mold | tool | verb:붓다,넣다,굽다,깨다,찍다,벗어나다,갇히다 mod:정형화되다,고정되다,뻔하다,전형적
틀 | n | frame | artifact | mod:창문,나무,사진,문,금속
틀니 | n | dentures | artifact | pl
틀림없이 | adv | certainly | frequency
틈 | n | gap | place
틈 | n | time | time | mass mod:쉬다,자다,생각하다,숨,먹다,말하다,지루하다,앉다,눈뜨다,졸다,돌보다,놀다,돌리다 verb:나다,내다
틈 | n | chance | time | verb:노리다,주다,엿보다,보다
틈 | n | room | place | mass mod:디디다,들어가다,파고들다,끼어들다,비집다
틈 | n | opening | abstract | verb:뚫다,파고들다,찾다,내주다,보이다
틈바구니 | n | gap | place
틈바귀 | n | crack | place
틈새 | n | gap | place
틈새 | n | niche | abstract | head:시장,상품,전략 verb:공략하다,노리다
틈새적 | a | niche | quality
틈서리 | n | crevice | place
틈틈이 | adv | in spare moments | manner
티 | n | sign | quality
티 | n | speck | substance | near:눈,먼지,옥
티 | n | T-shirt | clothing | verb:입다,벗다 mod:반팔,면,후드,커플,라운드,단체,희다,하얗다,검다,검정
티 | n | tea | drink | mass verb:마시다 mod:그린,밀크,허브,블랙,아이스,레몬,웰컴 head:타임,백,파우더,포트
티격태격 | adv | quarrelsomely | manner
티끌 | n | speck of dust | substance
티눈 | n | corn | disease
티라노 | n | T. rex | animal
티브이 | n | TV | device | mass prep=on
티비 | n | TV | device | mass prep=on
티비 드라마 | n | TV drama | media
티비 영화 | n | TV movie | media
티비판 | n | TV version | media
티셔츠 | n | T-shirt | clothing
티슈 | n | tissue | artifact
티스푼 | n | teaspoon | unit
티아라 | n | tiara | artifact
티읕 | n | tieut | text | mass
티저 | n | teaser | media
티저 영상 | n | teaser video | media
티치노 | name | Ticino | region
티켓 | n | ticket | text
티타임 | n | teatime | time | mass prep=at
티형 | a | T-shaped | quality
틱 | n | tic | disease
틴 | a | teen | quality
팀 | n | team | group | prep=on
팀 동료 | n | teammate | person
팀 추월 | n | team pursuit | sport | the
팀워크 | n | teamwork | quality | mass
팀원 | n | team member | person
팀장 | n | team leader | title
팀제 | n | team system | plan
팀플레이 | n | teamwork | act | mass
팁 | n | tip | info
팅팅 | adv | badly | degree
