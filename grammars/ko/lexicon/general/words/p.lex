파 | n | faction | group | verb:나뉘다,갈리다,갈라지다 near:세력,정치,대립,당,대립하다
파 | n | green onion | food | verb:썰다,넣다,다지다,볶다,먹다,올리다,심다,다듬다 near:마늘,양파,고추,국물,간장,계란,양념,재료,채소,김치,생강
파 | n | par | quantity | mass near:홀,버디,보기,골프,퍼트,연장,라운드,타,언더파,골프장,야드 mod:홀 verb:잡다,지키다,기록하다
파김치 | n | green onion kimchi | food | mass
파닥파닥 | adv | with a flutter | manner
파도타기 | n | surfing | sport | mass
파들파들 | adv | with a quiver | manner
파란불 | n | green light | artifact
파삭파삭 | adv | crisply | manner
파선 | n | shipwreck | event
파 세이브 | n | par save | sport
파격 | n | break with convention | act | adj=unprecedented
파격적 | a | unconventional | quality
파격적 | a | exceptional | quality | head:조건,할인,가격,혜택,대우,지원
파격적 | a | drastic | quality | head:인하,조치,변화,개혁,인사,완화,축소,변신 subj:인하,조치,변화,개혁,인사,변신
파견 | n | dispatch | act | mass
파견 | n | secondment | act | mass mod:청와대,부처,기관 head:근무
파견 근로자 | n | temporary agency worker | person
파경 | n | breakup | event
파계 | n | breaking of vows | act | mass
파계승 | n | apostate monk | person
파고 | n | wave height | quantity
파괴 | n | destruction | act | mass
파괴력 | n | destructive power | quality | mass
파괴적 | a | destructive | quality
파국 | n | catastrophe | event
파급 | n | spread | change | mass adj=ripple
파기 | n | cancellation | act | mass
파낙스 | name | Panax | plant
파노라마 | n | panorama | media | adj=panoramic
파도 | n | wave | nature
파동 | n | wave | nature
파동 | n | crisis | event | mod:석유,유류,광우병,가격,계란,정치,공천
파라다이스 | n | paradise | place
파라미터 | n | parameter | quantity
파라솔 | n | parasol | artifact
파라오 | n | pharaoh | title
파란 | n | upheaval | event
파란색 | n | blue | color | mass
파랑 | n | blue | color | mass
파랑 | n | wave | nature | near:해안,침식,조류,바다
파랑새 | n | bluebird | animal
파렴치범 | n | shameless criminal | person
파르르 | adv | slightly | manner
파르티잔 | n | partisan | person
파릇파릇 | adv | freshly | manner
파리 | name | Paris | city
파리 | n | fly | animal | near:모기,곤충,벌레,구더기,마리,파리채 verb:날다,잡다,쫓다,꼬이다,날아다니다
파리채 | n | flyswatter | tool
파마 | n | perm | act
파마머리 | n | permed hair | body | mass
파면 | n | dismissal | act | mass
파면 | n | expulsion | act | near:해임
파멸 | n | ruin | event | mass
파문 | n | stir | event
파문 | n | ripple | nature | near:물,호수,수면,연못
파문 | n | excommunication | act | mass near:주교,가톨릭 verb:당하다,선고하다
파벌 | n | faction | group
파병 | n | troop deployment | act
파산 | n | bankruptcy | event | mass
파상 | a | wavelike | quality
파생 | n | derivation | change | mass adj=derivative
파생어 | n | derivative | language
파손 | n | damage | event | mass
파송 | n | dispatch | act
파쇄 | n | shredding | event | mass
파쇼 | n | fascism | idea | mass adj=fascist
파수 | n | watch | act | mass
파스 | n | pain relief patch | medicine
파스텔 | n | pastel | color
파슬리 | n | parsley | food | mass
파시스트 | n | fascist | person
파시즘 | n | fascism | idea | mass
파악 | n | understanding | thought | mass
파안대소 | n | hearty laugh | act
파업 | n | strike | act
파업 사태 | n | strike | act
파열 | n | rupture | event
파열음 | n | plosive | sound
파열음 | n | discord | problem | mass verb:나다,내다,커지다,일다
파우더 | n | powder | substance | mass
파운데이션 | n | foundation | substance | mass
파운드 | n | pound | currency
파운드화 | n | pound | money | the
파울 | n | foul | act
파워 | n | power | quality | mass
파이 | n | pie | food
파이낸싱 | n | financing | money | mass
파이널 | n | final | sport
파이어 | n | fire | nature | mass
파이프 | n | pipe | artifact
파인 | a | fine | quality
파인애플 | n | pineapple | food
파일 | n | file | software
파일럿 | n | pilot | person
파자마 | n | pajamas | clothing | pl
파장 | n | repercussions | event | pl
파장 | n | wavelength | quantity | near:빛,전자기파,주파수,적외선,자외선,나노미터,레이저,전파,가시광선 mod:짧다,길다,전자기,빛,전파,적외선,자외선
파전 | n | green onion pancake | food
파종 | n | sowing | act | mass
파죽지세 | n | unstoppable momentum | state | mass
파지 | n | waste paper | substance | mass
파직 | n | dismissal | act | mass
파초 | n | banana plant | plant
파출부 | n | housekeeper | person | female
파출소 | n | police substation | building | prep=at
파충류 | n | reptile | animal
파카 | n | parka | clothing
파크 | n | park | place
파탄 | n | collapse | event
파토스 | n | pathos | emotion | mass
파트 | n | part | abstract
파트너 | n | partner | kin
파트너십 | n | partnership | state
파트장 | n | section head | title
파티 | n | party | meeting | prep=at
파티션 | n | partition | artifact
파티장 | n | party venue | place | prep=at
파편 | n | fragment | artifact
파퓰러 | a | popular | quality
파행 | n | disruption | event
파행 정국 | n | political deadlock | state
파행적 | a | abnormal | quality
파혼 | n | broken engagement | event
팍 | adv | hard | manner
팍스 | name | Pax | state
팍팍 | adv | vigorously | manner
판 | n | board | artifact | prep=on
판 | n | plate | artifact | near:금속,지각,지진,대륙,태평양,경계,맨틀,유리,철,해양
판 | n | edition | text | near:출판하다,책,사전,출간하다,개정,발행하다 mod:한국어,영어,최신
판 | n | game | sport | verb:이기다,지다,깨다,두다,벌이다,뒤집다 near:바둑,장기,게임,체스
판 | n | version | media | mod:@country,@language,업그레이드,영화,최신,확장,축소,디지털,온라인,년,@quantity near:영화,드라마,원작,리메이크
판가름 | n | decision | act
판검사 | n | judges and prosecutors | person | pl
판결 | n | ruling | law
판결문 | n | ruling | text
판공비 | n | expense account | money
판관 | n | judge | title
판국 | n | situation | state
판권 | n | rights | law | pl 의=to the
판금 | n | sheet metal | substance | mass
판다 | n | panda | animal
판단 | n | judgment | thought
판단 | n | ruling | law | mod:법원,대법원,헌재,헌법재판소,재판부,사법부,원심,1심,2심,항소심
판단 기준 | n | criterion | idea
판단력 | n | judgment | quality | mass
판도 | n | landscape | state
판독 | n | reading | act
판독기 | n | reader | device
판돈 | n | stakes | money | pl
판례 | n | precedent | law
판로 | n | market | place
판막 | n | valve | body
판매 | n | sales | transfer | pl
판매 | n | sale | transfer | verb:금지하다,허용하다,중단하다,승인하다,금지되다,제한하다
판매 부수 | n | copies sold | quantity | pl
판매 수익금 | n | proceeds | money | pl the
판매 순위 | n | sales rankings | quantity | pl
판매고 | n | sales | quantity | pl
판매대 | n | sales counter | place | prep=at
판매량 | n | sales | quantity | pl
판매력 | n | selling power | quality | mass
판매액 | n | sales | money | pl
판매원 | n | salesperson | person
판매자 | n | seller | person
판매장 | n | store | building | prep=at
판매점 | n | store | building | prep=at
판명 | n | determination | act
판별 | n | discrimination | thought | mass
판본 | n | edition | text
판사 | n | judge | title
판상 운동 | n | plate movement | motion | mass
판서 | n | minister | title
판서 | n | blackboard writing | act | mass near:칠판,수업,교사,강의
판세 | n | state of the race | state | the
판소리 | n | pansori | media | mass
판자 | n | board | artifact
판자촌 | n | shantytown | city
판잣집 | n | shack | building
판정 | n | decision | act
판정 | n | diagnosis | act | mod:@disease,확진,시한부,뇌사,암,말기,완치,장애,치매
판정 | n | call | act | near:심판,주심,오심,비디오,스트라이크,아웃,오프사이드,판독
판정패 | n | loss by decision | event
판촉 | n | sales promotion | act | mass adj=promotional
판촉비 | n | promotional expenses | money | pl
판타스틱 | a | fantastic | quality
판타지 | n | fantasy | media | mass
판타지물 | n | fantasy | media
판탈롱 | n | bell-bottoms | clothing | pl
판화 | n | print | media
팔 | n | arm | body
팔각정 | n | octagonal pavilion | building
팔각형 | n | octagon | abstract | adj=octagonal
팔걸이 | n | armrest | artifact
팔경 | n | eight scenic views | place | pl the
팔꿈치 | n | elbow | body
팔다리 | n | limbs | body | pl
팔도 | n | eight provinces | region | pl the
팔등신 | n | well-proportioned figure | body
팔딱팔딱 | adv | up and down | manner
팔뚝 | n | forearm | body
팔랑 | adv | with a flutter | manner
팔랑개비 | n | pinwheel | artifact
팔랑팔랑 | adv | lightly | manner
팔레트 | n | palette | tool
팔로워 | n | follower | person
팔만사천 | det | eighty-four thousand | quantity
팔매질 | n | throwing | act | mass
팔목 | n | wrist | body
팔방 | n | all directions | position | pl
팔방미인 | n | all-rounder | person
팔백 | det | eight hundred | quantity
팔베개 | n | arm pillow | body
팔보채 | n | eight-treasure stir-fry | food | mass
팔불출 | n | doting fool | person
팔소매 | n | sleeve | clothing
팔순 | n | age of eighty | time | the
팔십 | det | eighty | quantity
팔십팔 | det | eighty-eight | quantity
팔씨름 | n | arm wrestling | sport | mass
팔월 | name | August | time
팔일오 | name | Liberation Day | day | prep=on
팔자 | n | fate | abstract | mass
팔자걸음 | n | splayfooted walk | motion
팔짝팔짝 | adv | up and down | manner
팔짱 | n | folded arms | body | pl
팔찌 | n | bracelet | clothing
팔팔 | adv | vigorously | manner
팝 | n | pop | media | mass
팝송 | n | pop song | media
팝스 | n | pop music | media | mass
팝의 황제 | n | King of Pop | person | the
팝콘 | n | popcorn | food | mass
팟캐스트 | n | podcast | media
팡파레 | n | fanfare | media
팡파르 | n | fanfare | sound
팡팡 | adv | with a bang | manner
팥 | n | red beans | food | pl
팥고물 | n | mashed red beans | food | pl
팥죽 | n | red bean porridge | food | mass
팥쥐 | name | Patjwi | given | female
패 | n | loss | event
패 | n | hand | artifact | near:카드,포커,화투,도박 verb:돌리다,쥐다,보이다
패 | n | group | group | verb:나뉘다,갈리다,가르다
패가망신 | n | ruin and disgrace | event | mass
패거리 | n | gang | group
패권 | n | hegemony | state | mass
패권주의 | n | hegemonism | idea | mass
패기 | n | spirit | quality | mass
패널 | n | panel | artifact
패닉 | n | panic | abstract | mass
패대기 | n | slam | act
패드 | n | pad | artifact
패딩 | n | padded jacket | clothing
패딩 | n | padding | abstract | mass near:문단,마진,여백,픽셀
패러글라이딩 | n | paragliding | sport | mass
패러다임 | n | paradigm | idea
패러독스 | n | paradox | idea
패러디 | n | parody | media
패륜 | n | immorality | crime | mass adj=immoral
패륜아 | n | depraved person | person
패망 | n | defeat | event
패물 | n | jewelry | artifact | mass
패밀리 | n | family | group
패배 | n | defeat | event
패배감 | n | sense of defeat | emotion
패배자 | n | loser | person
패블릿 | n | phablet | device
패셔니스타 | n | fashionista | person
패션 | n | fashion | field | mass
패션계 | n | fashion world | group | the
패션모델 | n | fashion model | person
패션사 | n | fashion history | field | mass
패션쇼 | n | fashion show | meeting | prep=at
패소 | n | loss in court | event
패스 | n | pass | act
패스트 | a | fast | quality
패스트 트랙 | n | fast track | law | prep=on
패스트푸드 | n | fast food | food | mass
패스트푸드점 | n | fast-food restaurant | building | prep=at
패스포트 | n | passport | text
패싸움 | n | gang fight | act
패악 | n | wickedness | quality | mass
패인 | n | cause of defeat | abstract
패자 | n | loser | person
패잔병 | n | defeated soldier | person
패전 | n | defeat | event
패전 투수 | n | losing pitcher | person
패전일 | n | anniversary of the defeat | day | the prep=on
패치 | n | patch | software
패키지 | n | package | artifact
패킷 | n | packet | info
패킹 | n | packing | artifact | mass
패턴 | n | pattern | abstract
패티 | n | patty | food
패혈증 | n | sepsis | disease | mass
팩 | n | pack | artifact
팩스 | n | fax | device
팩시밀리 | n | fax machine | device
팬 | n | fan | person
팬 | n | pan | tool | near:기름,볶다,굽다,달구다,버터,두르다
팬 여러분 | n | fans | person | pl
팬분 | n | fan | person
팬지 | n | pansy | plant
팬츠 | n | pants | clothing | pl
팬층 | n | fan base | group
팬케이크 | n | pancake | food
팬티 | n | underpants | clothing | pl
팰리스 | n | palace | building
팸투어 | n | familiarization tour | act
팸플릿 | n | pamphlet | text
팻말 | n | sign | artifact | prep=on
팽 | adv | sharply | manner
팽그르르 | adv | round and round | manner
팽이 | n | spinning top | artifact
팽창 | n | expansion | change | mass
팽팽히 | adv | tightly | manner
퍼 | n | fur | substance | mass
퍼덕퍼덕 | adv | with a flapping sound | manner
퍼뜩 | adv | suddenly | manner
퍼레이드 | n | parade | meeting
퍼머 | n | perm | act
퍼센트 | n | percent | unit
퍼스트 | a | first | quality
퍼즐 | n | puzzle | artifact
퍼트 | n | putt | sport
퍼팅 | n | putting | sport | mass
퍼포먼스 | n | performance | act
퍽 | adv | quite | degree
퍽퍽 | adv | with heavy thuds | manner
펀드 | n | fund | money
펀딩 | n | funding | money | mass
펀치 | n | punch | act
펄 | n | mudflat | land
펄떡펄떡 | adv | wildly | manner
펄럭 | adv | with a flap | manner
펄럭펄럭 | adv | with a flapping sound | manner
펄쩍 | adv | suddenly | manner
펄쩍펄쩍 | adv | up and down | manner
펄펄 | adv | furiously | manner
펄프 | n | pulp | substance | mass
펌프 | n | pump | device
펌프차 | n | fire engine | vehicle
펑 | adv | with a pop | manner
펑크 | n | flat tire | event
펑크 | n | punk | media | mass near:록,음악,밴드,장르,앨범
펑펑 | adv | heavily | manner
페널티 | n | penalty | law
페널티 지역 | n | penalty area | place | the
페놀 | n | phenol | substance | mass
페니스 | n | penis | body
페달 | n | pedal | artifact
페레스트로이카 | n | perestroika | plan | mass
페리 | n | ferry | vehicle
페미니스트 | n | feminist | person
페미니즘 | n | feminism | idea | mass adj=feminist
페스트 | n | plague | disease | the
페스티벌 | n | festival | meeting | prep=at
페어 | n | fair | meeting
페이 | n | pay | money | mass
페이드 | n | fade | change
페이스 | n | pace | quantity | prep=at
페이스북 계정 | n | Facebook account | software | prep=on
페이지 | n | page | text | prep=on
페이퍼 | n | paper | text
페인터 | n | painter | person
페인트 | n | paint | substance | mass
페인트칠 | n | painting | act | mass
페인팅 | n | painting | act | mass
페트병 | n | plastic bottle | artifact
페티코트 | n | petticoat | clothing
펜 | n | pen | tool
펜대 | n | pen | tool
펜던트 | n | pendant | clothing
펜션 | n | vacation rental | building | prep=at
펜스 | n | fence | artifact | verb:설치하다,치다,넘다,세우다,설치되다,넘기다,부딪히다
펜싱 | n | fencing | sport | mass
펜촉 | n | nib | tool
펜치 | n | pliers | tool | pl
펜티엄 | name | Pentium | device
펜팔 | n | pen pal | kin
펜팔부 | n | pen pal club | org
펠리컨 | n | pelican | animal
펭귄 | n | penguin | animal
편 | n | side | position | prep=on
편 | n | episode | media | near:드라마,방송,시리즈,프로그램,무한도전,런닝맨,예능,출연하다,방영되다,방송되다,특집
편 | n | flight | vehicle | prep=on near:항공,비행기,공항,결항,운항
편견 | n | prejudice | idea | mass 에=against
편곡 | n | arrangement | media
편도 | n | one way | motion | mass adj=one-way
편동풍 | n | easterlies | weather | pl the
편두통 | n | migraine | disease
편람 | n | handbook | text
편력 | n | wanderings | motion | pl
편리 | n | convenience | quality | mass
편리성 | n | convenience | quality | mass
편리함 | n | convenience | quality | mass
편린 | n | fragment | abstract
편마비 | n | hemiplegia | disease | mass
편모 | n | single mother | kin | female
편모 | n | flagellum | body | near:세포,세균,섬모,정자,박테리아
편법 | n | expedient | plan
편성 | n | organization | act | mass
편성 | n | programming | act | mass near:방송,프로그램,채널
편성 | n | drafting | act | mass mod:예산,예산안,추경,추경안,추가경정예산
편성 | n | draw | act | mod:조
편성 | n | scheduling | act | mass near:시청률,방송,드라마,프로그램,채널
편수 | n | number | quantity | the
편승 | n | piggybacking | act | mass
편식 | n | picky eating | act | mass
편싸움 | n | fight between factions | event
편안함 | n | comfort | state | mass
편안히 | adv | comfortably | manner
편애 | n | favoritism | act | mass
편육 | n | sliced boiled meat | food | mass
편의 | n | convenience | quality | mass
편의상 | adv | for convenience | manner
편의성 | n | convenience | quality | mass
편의점 | n | convenience store | building | prep=at
편의품 | n | amenities | artifact | pl
편익 | n | benefit | abstract
편입 | n | incorporation | act | mass
편재 | n | uneven distribution | state | mass
편저 | n | edited volume | text
편전 | n | royal council hall | building
편제 | n | organization | abstract
편중 | n | concentration | state | mass
편지 | n | letter | text
편집 | n | editing | act | mass
편집국 | n | newsroom | org
편집국장 | n | managing editor | title
편집기 | n | editor | software
편집부 | n | editorial department | org
편집실 | n | editing room | building
편집인 | n | editor | title
편집자 | n | editor | title
편집장 | n | editor in chief | title
편집증 | n | paranoia | disease | mass
편집증적 | a | paranoid | quality
편차 | n | deviation | quantity
편찬 | n | compilation | act | mass
편파 | n | bias | quality | mass adj=biased
편파적 | a | biased | quality
편향 | n | bias | quality
편향성 | n | bias | quality | mass
편향적 | a | biased | quality
편히 | adv | comfortably | manner
폄훼 | n | disparagement | speech | mass
평 | n | pyeong | unit
평 | n | review | speech | verb:받다,듣다,좋다,나쁘다,얻다,엇갈리다,남기다,쓰다,읽다,보다,높다,낮다,믿다,많다,동감하다,공감하다 near:영화,평점,드라마
평가 | n | evaluation | thought
평가 | n | review | speech | mod:좋다,긍정적,부정적,엇갈리다,비평가,평론가,나쁘다,관객,네티즌,이용자,고객,냉정하다,박하다,후하다,혹독하다
평가 | n | assessment | thought | mod:영향,위험,환경,안전,안전성,안정성,타당성,역량,성과,수행,학업성취도,가치,전문가,종합,자체,객관적
평가 | n | rating | quantity | mod:긍정,부정,최고,최저,신용,최하,높다,낮다
평가 방식 | n | evaluation method | abstract
평가단 | n | evaluation panel | group
평가액 | n | appraised value | money
평가자 | n | evaluator | person
평가전 | n | warm-up match | sport
평결 | n | verdict | law
평교사 | n | ordinary teacher | person
평균 | n | average | quantity | adj=average
평균 | adv | on average | manner
평균 열량 | n | average calorie count | quantity
평균 이상 | a | above average | quality
평균 이하 | a | below average | quality
평균값 | n | mean | quantity
평균작 | n | average crop | quantity
평균적 | a | average | quality
평균치 | n | average | quantity
평년 | n | average year | time
평년 기온 | n | seasonal average temperature | quantity | the
평년작 | n | average crop | quantity
평단 | n | critics | group | pl
평등 | n | equality | state | mass
평등주의 | n | egalitarianism | idea | mass adj=egalitarian
평론 | n | criticism | text | mass
평론가 | n | critic | title
평론집 | n | collection of criticism | text
평면 | n | plane | abstract | adj=flat prep=on
평면도 | n | floor plan | media
평면적 | a | flat | quality
평민 | n | commoner | person
평발 | n | flat feet | body | pl
평방 | a | square | quality
평사원 | n | ordinary employee | person
평상 | n | wooden platform | artifact | prep=on
평상복 | n | everyday clothes | clothing | pl
평상시 | n | normal times | time | pl adj=usual
평상시 | adv | normally | frequency
평상심 | n | composure | emotion | mass
평생 | n | lifetime | duration | adj=lifelong
평생 | adv | for life | manner
평생 | adv | forever | manner | verb:잊다,기억하다,남다,간직하다,후회하다
평생토록 | adv | for life | manner
평서문 | n | declarative sentence | text
평소 | adv | usually | frequency
평소 | n | usual | time | mass adj=usual
평소 생활 | n | everyday life | state | mass
평소보다 | adv | more than usual | manner
평소에 | adv | usually | frequency
평소처럼 | adv | as usual | manner
평수 | n | floor space | quantity | mass
평시 | n | peacetime | time | mass
평신도 | n | layperson | person
평안 | n | peace | state | mass
평안히 | adv | peacefully | manner
평야 | n | plain | land | prep=on
평야 지역 | n | plain | land | prep=on
평온 | n | calm | state | mass
평원 | n | plain | land | prep=on
평의회 | n | council | org
평일 | n | weekdays | day | pl prep=on
평자 | n | critic | person
평작 | n | average work | media
평잔 | n | average balance | money
평전 | n | critical biography | text
평절 | n | ordinary bow | act
평점 | n | rating | quantity
평정 | n | composure | state | mass
평정심 | n | composure | emotion | mass
평준화 | n | equalization | change | mass
평지 | n | flat land | land | mass prep=on
평판 | n | reputation | quality
평행 | a | parallel | quality
평행봉 | n | parallel bars | artifact | pl
평행선 | n | parallel lines | abstract | pl
평형 | n | equilibrium | state | mass
평화 | n | peace | state | mass
평화상 | n | peace prize | artifact
평화적 | a | peaceful | quality
평화주의 | n | pacifism | idea | mass adj=pacifist
평화주의자 | n | pacifist | person
평화협정 | n | peace agreement | law
폐 | n | lung | body
폐 | n | trouble | problem | mass verb:끼치다,되다
폐가 | n | abandoned house | building
폐간 | n | discontinuation | event | mass
폐결핵 | n | pulmonary tuberculosis | disease | mass
폐경 | n | menopause | state | mass
폐광 | n | abandoned mine | place
폐교 | n | closed school | building
폐기 | n | disposal | act | mass
폐기 | n | dismantlement | act | mass mod:핵,핵무기,시설
폐기 | n | repeal | act | mass mod:@law,@plan,법안,조약
폐기름 | n | waste oil | substance | mass
폐기물 | n | waste | substance | mass
폐단 | n | harmful effect | problem
폐렴 | n | pneumonia | disease | mass
폐로 | n | reactor decommissioning | act | mass
폐막 | n | closing | event
폐막식 | n | closing ceremony | meeting | prep=at
폐물 | n | junk | artifact | mass
폐백 | n | bride's greeting ceremony | meeting
폐병 | n | lung disease | disease | mass
폐부 | n | heart | body
폐부지 | n | abandoned site | place
폐사 | n | death | event
폐석회 | n | waste lime | substance | mass
폐쇄 | n | closure | act
폐쇄 수순 | n | closure | act | mass
폐쇄령 | n | closure order | law
폐쇄성 | n | insularity | quality | mass
폐쇄적 | a | closed | quality
폐수 | n | wastewater | substance | mass
폐습 | n | bad practice | problem
폐암 | n | lung cancer | disease | mass
폐업 | n | business closure | event
폐인 | n | wreck | person
폐장 | n | closing | event | mass
폐장일 | n | closing day | day
폐장일 | n | last trading day | day | the near:증시,주식,거래소,코스피
폐점 | n | store closure | event
폐지 | n | abolition | act | mass
폐지 | n | waste paper | substance | mass verb:줍다,모으다,수거하다,수입하다,수출하다,팔다,재활용하다 near:재활용,폐기물,리어카
폐지론자 | n | abolitionist | person
폐차장 | n | junkyard | place
폐품 | n | junk | artifact | mass
폐하 | name | Your Majesty | title
폐해 | n | harmful effects | problem | pl
폐허 | n | ruins | place | pl
폐활량 | n | lung capacity | quantity | mass
폐회 | n | closing | event | mass
폐회식 | n | closing ceremony | meeting | prep=at
포 | n | gun | weapon
포 | n | dried meat | food | mass verb:뜨다,말리다,먹다
포 | counter | sack | unit | near:쌀,비료,밀가루,시멘트,사료
포격 | n | shelling | act | mass
포격 도발 | n | shelling | event | the
포경 | n | whaling | act | mass
포고 | n | proclamation | speech
포고령 | n | decree | law
포괄 | a | comprehensive | quality
포괄적 | a | comprehensive | quality
포괄적 용어 | n | umbrella term | language
포교 | n | missionary work | act | mass
포구 | n | port | place | prep=at
포기 | n | abandonment | act | mass
포기 | n | head | unit | near:배추,상추,김장
포대 | n | sack | artifact
포대 | n | battery | weapon | near:미사일,사드,포병,배치하다,포격
포대기 | n | baby blanket | artifact
포대장 | n | battery commander | title
포도 | n | grapes | food | pl
포도나무 | n | grapevine | plant
포도당 | n | glucose | substance | mass
포도밭 | n | vineyard | land
포도주 | n | wine | drink | mass
포동포동 | adv | plumply | manner
포란 | n | incubation | act | mass
포럼 | n | forum | meeting | prep=at
포로 | n | prisoner | person
포르노 | n | pornography | media | mass
포르르 | adv | with a flutter | manner
포르투갈령 | a | Portuguese | quality
포만감 | n | feeling of fullness | state
포맷 | n | format | abstract
포목 | n | cloth | substance | mass
포목상 | n | cloth merchant | person
포문 | n | gunport | weapon
포물선 | n | parabola | abstract
포배 | n | blastula | body
포병 | n | artillery | group | mass
포복 | n | crawling | act | mass
포볼 | n | base on balls | event
포부 | n | ambition | idea
포상 | n | reward | money
포상금 | n | reward | money
포석 | n | strategic move | plan
포석정 | name | Poseokjeong | place
포섭 | n | recruitment | act | mass
포성 | n | gunfire | sound | mass
포수 | n | catcher | title
포수 | n | hunter | person | near:호랑이,사냥,총
포스 | n | charisma | quality | mass near:배우,연기,무대,카리스마,열정,넘치다,느껴지다,쩔다,장난
포스터 | n | poster | media | prep=on
포스트 | n | post | text
포스트모던 | a | postmodern | quality
포스트시즌 | n | postseason | sport | the
포스팅 | n | post | text
포승 | n | rope | cord
포승줄 | n | rope | cord
포식 | n | predation | act | mass
포식자 | n | predator | animal
포심 | n | four-seam fastball | act
포옹 | n | hug | act
포용 | n | inclusion | act | mass adj=inclusive
포용력 | n | tolerance | quality | mass
포용성 | n | inclusiveness | quality | mass
포워드 | n | forward | person
포위 | n | siege | act
포위망 | n | encirclement | state
포유 | n | suckling | act | mass adj=mammalian
포유동물 | n | mammal | animal
포유류 | n | mammal | animal
포인트 | n | point | unit
포일 | n | foil | substance | mass
포자 | n | spore | plant
포장 | n | packaging | artifact | mass
포장 | n | pavement | way | mass adj=paved near:도로,아스팔트
포장 | n | takeout | food | mass near:배달,주문,식당,매장,음식,테이크아웃,맛있다,먹다 verb:가능하다,되다
포장 용기 | n | packaging container | artifact
포장도로 | n | paved road | way | prep=on
포장마차 | n | street food stall | building | prep=at
포장재 | n | packaging | substance | mass
포장지 | n | wrapping paper | artifact | mass
포장화 | n | packaging | act | mass
포주 | n | pimp | person
포즈 | n | pose | act
포지션 | n | position | position
포진 | n | lineup | state
포착 | n | capture | act | mass
포커 | n | poker | sport | mass
포커스 | n | focus | abstract
포켓 | n | pocket | clothing
포크 | n | fork | tool
포크 | n | folk | media | mass near:음악,가수,록,노래,앨범
포크레인 | n | excavator | vehicle
포크커틀릿 | n | pork cutlet | food
포클레인 | n | excavator | vehicle
포타슘 | n | potassium | substance | mass
포탄 | n | shell | weapon
포탈 | n | portal | software
포탈 | n | evasion | crime | mass mod:조세,세금
포털 | n | portal | software | prep=on
포토 | n | photo | media
포토그래퍼 | n | photographer | title
포트 | n | port | device
포퓰리즘 | n | populism | idea | mass adj=populist
포함 | n | inclusion | state | mass
포화 | n | saturation | state | mass adj=saturated
포화 | n | gunfire | event | mass near:전쟁,집중,적
포환 | n | shot | artifact
포획 | n | capture | act | mass
포효 | n | roar | sound
폭 | n | width | quantity
폭 | n | margin | quantity | mod:상승,하락,증가,감소,인상,크다,인하,적자,절상,절하,등락,변동,확대,축소,개선,성장,흑자,할인,조정
폭 | n | range | quantity | mod:선택,활동,이해,사고,연기,감정,표현,운신,경험,지원 verb:넓히다
폭거 | n | outrage | act
폭격 | n | bombing | act
폭격기 | n | bomber | vehicle
폭군 | n | tyrant | person
폭도 | n | rioter | person
폭동 | n | riot | event
폭등 | n | surge | change | 의=in
폭락 | n | plunge | change | 의=in
폭력 | n | violence | crime | mass
폭력 시위 | n | violent protest | act
폭력 조직원 | n | gang member | person
폭력배 | n | gangster | person
폭력성 | n | violence | quality | mass
폭력적 | a | violent | quality
폭로 | n | revelation | speech
폭리 | n | excessive profits | money | pl
폭발 | n | explosion | event
폭발 | n | eruption | event | mod:화산
폭발력 | n | explosive power | quality | mass
폭발물 | n | explosive | weapon
폭발음 | n | explosion | sound
폭발적 | a | explosive | quality
폭삭 | adv | completely | manner
폭설 | n | heavy snow | weather | mass
폭소 | n | burst of laughter | sound
폭식 | n | binge eating | act | mass
폭신폭신 | adv | softly | manner
폭압 | n | oppression | act | mass
폭약 | n | explosive | weapon
폭언 | n | verbal abuse | speech | mass
폭염 | n | heat wave | weather
폭염특보 | n | heat wave warning | info
폭우 | n | heavy rain | weather | mass
폭음 | n | binge drinking | act | mass
폭음 | n | blast | sound | verb:들리다,울리다,나다
폭정 | n | tyranny | act | mass
폭주 | n | surge | change
폭주 | n | reckless driving | act | mass near:오토바이,운전,도로
폭죽 | n | firecracker | artifact
폭증 | n | explosive increase | change | 의=in
폭탄 | n | bomb | weapon
폭탄 테러범 | n | bomber | person
폭탄선언 | n | bombshell announcement | speech
폭탄주 | n | boilermaker | drink
폭파 | n | bombing | act
폭파 | n | demolition | act | mass mod:건물,갱도,시설,다리
폭포 | n | waterfall | water | prep=at
폭포수 | n | waterfall | water
폭폭 | adv | deeply | manner
폭풍 | n | storm | weather
폭풍우 | n | storm | weather
폭행 | n | assault | crime | mass
폰 | n | phone | device | prep=on
폰뱅킹 | n | phone banking | act | mass
폴더 | n | folder | software
폴로늄 | n | polonium | substance | mass
폴리 | n | poly | substance | mass
폴리에스터 | n | polyester | substance | mass
폴짝 | adv | with a hop | manner
폴짝폴짝 | adv | up and down | manner
폼 | n | form | quality | mass
퐁당 | adv | with a plop | manner
퐁당퐁당 | adv | with little splashes | manner
표 | n | ticket | text
표 | n | vote | act | verb:얻다,던지다,받다,모으다,행사하다,잃다,몰리다 near:선거,후보,투표,찬성,반대,유권자,득표,표결,반대하다,당선되다
표 | n | table | text | near:그림,그래프,아래,정리하다,나타내다,통계,참조,항목,열
표결 | n | vote | act | prep=in
표구 | n | mounting | act | mass
표기 | n | notation | text | mass
표기 | n | spelling | text | mod:영문,한글,로마자,외래어,영어
표기법 | n | notation | law
표독 | n | viciousness | quality | mass
표류 | n | drift | motion | mass
표리 | n | inside and outside | position | the
표말 | n | sign | artifact
표면 | n | surface | position | prep=on
표면적 | a | superficial | quality
표면적 | n | surface area | quantity | verb:넓다,넓히다,늘리다,크다 near:부피
표면적으로 | adv | on the surface | link
표면화 | n | surfacing | event | mass
표명 | n | expression | speech
표방 | n | advocacy | act | mass
표밭 | n | voter base | group
표백 | n | bleaching | act | mass
표범 | n | leopard | animal
표본 | n | sample | artifact
표본 | n | specimen | artifact | near:곤충,식물,박물관,화석,동물,채집하다,실험실
표상 | n | representation | idea
표수 | n | number of votes | quantity | the
표시 | n | sign | info
표시 | n | mark | info | verb:하다,남기다,붙이다,찍히다
표시 | n | labeling | info | mass mod:원산지,성분,식품,영양
표시 | n | token | info | 로=as mod:감사,사과,우정,성의,애정,존경
표시 | n | expression | speech | mod:의사,유감,불만,반대
표시등 | n | indicator light | device
표식 | n | mark | info
표어 | n | slogan | text
표적 | n | target | abstract
표절 | n | plagiarism | crime | mass
표절 논란 | n | plagiarism controversy | problem
표절 시비 | n | plagiarism allegations | speech | pl
표정 | n | facial expression | quality
표정 | n | expression | quality | mod:*
표정 연기 | n | facial acting | act | mass
표제어 | n | headword | text
표주박 | n | gourd | artifact
표준 | n | standard | law | adj=standard
표준 모델 | n | standard model | abstract
표준 점수 | n | standard score | quantity
표준말 | n | standard language | language | the
표준시 | n | standard time | time | mass
표준어 | n | standard language | language | the
표준적 | a | standard | quality
표준화 | n | standardization | act | mass
표지 | n | cover | text | prep=on
표지 | n | sign | info | near:도로,교통,안내,경고,금지
표지 | n | label | text | head:부착 verb:부착하다,붙이다
표지판 | n | sign | artifact | prep=on
표징 | n | sign | info
표찰 | n | tag | artifact
표창 | n | commendation | act
표창장 | n | certificate of commendation | text
표출 | n | expression | act
표층 | n | surface layer | position | adj=surface
표피 | n | epidermis | body | the
표피적 | a | superficial | quality
표현 | n | expression | speech
표현력 | n | expressiveness | quality | mass
표현물 | n | expressive material | media | mass
표현법 | n | mode of expression | speech
표현성 | n | expressiveness | quality | mass
표현의 자유 | n | freedom of expression | abstract | mass
표현형 | n | phenotype | quality
푯말 | n | signpost | artifact
푸 | intj | phew | sound
푸념 | n | complaint | speech
푸닥거리 | n | exorcism | act
푸대접 | n | poor treatment | act | mass
푸드 | n | food | food | mass
푸드덕 | adv | with a flap | manner
푸들 | n | poodle | animal
푸들푸들 | adv | with a shiver | manner
푸른빛 | n | blue light | color | mass adj=blue
푸른색 | n | blue | color | mass
푸릇푸릇 | adv | fresh and green | manner
푸석푸석 | adv | dryly | manner
푸성귀 | n | greens | food | pl
푸에블로인 | n | Pueblo people | person | pl the
푸줏간 | n | butcher shop | building
푹 | adv | deeply | manner
푹 | adv | well | manner | verb:자다,쉬다
푹 | adv | thoroughly | manner | verb:삶다,끓이다,익히다,익다,젖다
푹신푹신 | adv | softly | manner
푹푹 | adv | deeply | manner
푼돈 | n | small change | money | mass
푼수 | n | fool | person
푼푼이 | adv | penny by penny | manner
풀 | n | grass | plant | mass
풀 | n | glue | substance | mass verb:붙이다,바르다,쑤다,칠하다 near:가위,종이
풀 | n | pool | place | near:수영,호텔,인재,인력,수영하다
풀 버전 | n | full version | media
풀 세트 | n | full set | sport
풀 옵션 | a | fully furnished | quality
풀쩍풀쩍 | adv | up and down | manner
풀 카운트 | n | full count | state | prep=on
풀HD | n | full HD | quality | mass
풀꽃 | n | wildflower | plant
풀꾼 | n | grass cutter | person
풀밭 | n | grass | land | the prep=on
풀백 | n | fullback | person
풀벌레 | n | insect | animal
풀빛 | n | grass green | color | mass
풀빵 | n | small molded cake | food
풀뿌리 | n | grass roots | plant | pl adj=grassroots
풀세트 접전 | n | close five-set match | sport
풀숲 | n | thicket | land
풀썩 | adv | limply | manner
풀이 | n | explanation | speech
풀이 | n | solution | thought | near:문제,수학,방정식
풀잎 | n | blade of grass | plant
풀장 | n | swimming pool | place
풀칠 | n | pasting | act | mass
풀코스 | n | full course | abstract
풀타임 | a | full-time | quality
풀타임으로 | adv | full time | manner
풀페이스 | a | full-face | quality
풀포기 | n | clump of grass | plant
풀풀 | adv | in clouds | manner
풀피리 | n | grass whistle | instrument
품 | n | arms | body | pl
품 | n | labor | act | mass verb:들다,팔다,들이다
품값 | n | wages | money | pl
품격 | n | dignity | quality | mass
품귀 | n | shortage | state
품귀 현상 | n | shortage | problem
품목 | n | item | artifact
품바 | n | singing beggar | person
품사 | n | part of speech | abstract
품삯 | n | wages | money | pl
품성 | n | character | quality | mass
품속 | n | bosom | body
품앗이 | n | labor exchange | act | mass
품위 | n | dignity | quality | mass
품위 유지 의무 | n | duty to maintain dignity | law | the
품절 | a | sold out | state
품종 | n | variety | abstract
품종 | n | breed | abstract | near:개,고양이,소,말,돼지,가축
품질 | n | quality | quality | mass
품팔이 | n | day labor | act | mass
품평회 | n | product show | meeting
품행 | n | conduct | act | mass
풋 | n | foot | body
풋고추 | n | green chili pepper | food
풋내기 | n | novice | person
풋볼 | n | football | sport | mass
풋사랑 | n | puppy love | emotion | mass
풋잠 | n | light sleep | state | mass
풍 | n | style | quality
풍경 | n | scenery | nature | mass
풍경 | n | landscape | nature | head:사진,화가,그림,묘사
풍경 | n | scene | abstract | mod:낯설다,익숙하다,흔하다,일상,거리
풍경화 | n | landscape painting | media
풍광 | n | scenery | nature | mass
풍금 | n | reed organ | instrument
풍기 | n | public morals | abstract | pl
풍년 | n | good harvest | event
풍덩 | adv | with a splash | manner
풍덩풍덩 | adv | with big splashes | manner
풍뎅이 | n | beetle | animal
풍랑 | n | rough seas | weather | pl
풍력 | n | wind power | nature | mass adj=wind
풍류 | n | refined pleasures | act | pl
풍모 | n | appearance | quality
풍문 | n | rumor | info
풍물 | n | folk music | media | mass
풍미 | n | flavor | quality
풍부히 | adv | abundantly | manner
풍비박산 | n | ruin | event | mass
풍상 | n | hardships | state | pl
풍선 | n | balloon | artifact
풍선껌 | n | bubble gum | food | mass
풍속 | n | wind speed | quantity
풍속 | n | customs | abstract | pl near:전통,문화,민속,관습,풍습,명절,생활 mod:전통,고유,옛,세시
풍속도 | n | picture of life | media
풍속화 | n | genre painting | media
풍수 | n | feng shui | field | mass
풍수지리 | n | feng shui | field | mass
풍수해 | n | storm and flood damage | event | mass
풍습 | n | custom | abstract
풍악 | n | music | media | mass
풍요 | n | abundance | state | mass
풍운 | n | turbulent times | state | pl
풍운아 | n | adventurer | person
풍자 | n | satire | speech | mass adj=satirical
풍자적 | a | satirical | quality
풍작 | n | bumper crop | event
풍장 | n | open-air burial | act | mass
풍전등화 | n | candle in the wind | state
풍조 | n | trend | state
풍차 | n | windmill | building
풍채 | n | bearing | quality | mass
풍취 | n | charm | quality | mass
풍치 | n | scenic beauty | quality | mass
풍토 | n | climate | state
풍파 | n | hardship | problem
풍해 | n | wind damage | event | mass
풍향 | n | wind direction | position | mass
풍향계 | n | weather vane | device
풍화 | n | weathering | change | mass
풍흉 | n | good or bad harvest | event
퓨전 | n | fusion | abstract | mass
퓨즈 | n | fuse | device
프라이드 | n | pride | emotion | mass
프라이머리 | n | primary | event
프라이버시 | n | privacy | state | mass
프라이버시 보장 | n | privacy | state | mass
프라이빗 | a | private | quality
프라이팬 | n | frying pan | tool
프라임 | a | prime | quality
프락치 | n | informant | person
프랑스군 | n | French army | org | the
프랑스령 | a | French | quality
프랑스어 | name | French | language
프랙탈 | n | fractal | abstract
프랜차이즈 | n | franchise | org
프러포즈 | n | proposal | speech
프런트 | n | front desk | place | the prep=at
프레스 | n | press | device
프레온 | n | Freon | substance | mass
프레임 | n | frame | artifact
프레임레이트 | n | frame rate | software
프렌치맨 | n | Frenchman | person | male
프로 | n | pro | person | adj=professional
프로 | n | program | media | near:방송,티브이,텔레비전,시청자,예능,라디오,시청,시청률,수신료,티비,출연하다,채널,완성도,재미있다,재밌다,폐지,제작진,피디,유익하다,시사,교양 mod:이런,좋다,이 verb:만들다,보다,폐지하다
프로 농구 | n | professional basketball | sport | mass
프로 야구 | n | professional baseball | sport | mass
프로 축구 | n | professional soccer | sport | mass
프로그래머 | n | programmer | person
프로그래밍 | n | programming | field | mass
프로그램 | n | program | software
프로덕션 | n | production | org
프로듀서 | n | producer | title
프로모션 | n | promotion | act
프로모터 | n | promoter | person
프로세서 | n | processor | device
프로세스 | n | process | event
프로젝트 | n | project | plan
프로테스탄트 | n | Protestant | person
프로토콜 | n | protocol | law
프로판 | n | propane | substance | mass
프로펠러 | n | propeller | device
프로포폴 | n | propofol | substance | mass
프로필 | n | profile | info
프로화 | n | professionalization | change | mass
프록시 | n | proxy | software
프롤레타리아 | n | proletariat | group | the adj=proletarian
프롤레타리아트 | n | proletariat | group | the
프롤로그 | n | prologue | text
프리 | a | free | quality
프리덤 | n | freedom | abstract | mass
프리메라리가 | name | La Liga | org
프리미어리그 | name | Premier League | org | the
프리미어십 | n | Premiership | sport | the
프리미엄 | n | premium | money | adj=premium
프리뷰 | n | preview | media
프리웨어 | n | freeware | software | mass
프리즘 | n | prism | device
프리지어 | n | freesia | plant
프리허그 | n | free hug | event
프린스 | n | prince | person
프린터 | n | printer | device
프린트 | n | print | text
프린팅 | n | printing | act | mass
프릴 | n | frill | artifact
프림 | n | creamer | food | mass
프요르 | n | fjord | water
플라스마 | n | plasma | substance | mass
플라스틱 | n | plastic | substance | mass
플라이 | n | fly ball | sport
플라자 | n | plaza | building
플라타너스 | n | plane tree | plant
플랑크톤 | n | plankton | animal | mass
플래그십 | a | flagship | quality
플래시 | n | flash | device
플래카드 | n | banner | artifact | prep=on
플랜테인 | n | plantain | food
플랜트 | n | plant | building
플랫폼 | n | platform | software | prep=on
플러그 | n | plug | device
플러스 | n | plus | quantity
플레어 | n | flare | nature
플레이 | n | play | act | mass
플레이어 | n | player | person
플레이오프 | n | playoffs | sport | pl the
플로어 | n | floor | place | prep=on
플롯 | n | plot | idea
플루트 | n | flute | instrument
플젝 | n | project | abstract
피 | n | blood | body | mass
피겨 | n | figure skating | sport | mass
피격 | n | attack | event
피격 사건 | n | attack | event
피고 | n | defendant | person
피고름 | n | bloody pus | substance | mass
피고인 | n | defendant | person
피고측 | n | defense | group | the
피곤 | n | fatigue | state | mass
피교육자 | n | learner | person
피구 | n | dodgeball | sport | mass
피규어 | n | figurine | artifact
피난 | n | evacuation | motion | mass
피난민 | n | refugee | person
피난살이 | n | refugee life | state | mass
피난처 | n | refuge | place
피날레 | n | finale | event
피넛 | n | peanut | food
피눈물 | n | bitter tears | body | pl
피동 | n | passive voice | abstract | the adj=passive
피동문 | n | passive sentence | text
피동적 | a | passive | quality
피둥피둥 | adv | plumply | manner
피드 | n | feed | software
피드백 | n | feedback | info | mass
피디 | n | producer | title
피땀 | n | blood and sweat | act | mass
피라미 | n | minnow | animal
피라미드 | n | pyramid | building
피란 | n | evacuation | act | mass
피랍 | n | kidnapping | crime | adj=kidnapped
피로 | n | fatigue | state | mass
피로감 | n | fatigue | state | mass
피로연 | n | reception | meeting | prep=at
피뢰침 | n | lightning rod | device
피륙 | n | cloth | substance | mass
피리 | n | flute | instrument
피망 | n | bell pepper | food
피멍 | n | bruise | disease
피바다 | n | sea of blood | state
피보험자 | n | insured person | person
피복 | n | covering | artifact
피부 | n | skin | body | mass prep=on
피부과 | n | dermatology clinic | org | adj=dermatology
피부병 | n | skin disease | disease
피부색 | n | skin color | color | mass
피부양자 | n | dependent | kin
피붙이 | n | blood relative | kin
피비린내 | n | smell of blood | quality | the
피사체 | n | subject | concrete
피살 | n | murder | crime
피상담자 | n | client | person
피상적 | a | superficial | quality
피서 | n | summer vacation | act
피서객 | n | vacationer | person
피서지 | n | summer resort | place | prep=at
피소 | n | lawsuit | law
피스 | n | piece | unit
피스톤 | n | piston | device
피습 | n | attack | crime
피시 | n | PC | device | prep=on
피시방 | n | internet cafe | building | prep=at
피시에스 | n | PCS | device | mass
피식 | adv | faintly | manner
피식피식 | adv | with a smirk | manner
피신 | n | escape | motion
피신청인 | n | respondent | person
피아노 | n | piano | instrument
피아노곡 | n | piano piece | media
피아니스트 | n | pianist | title
피아르 | n | PR | act | mass
피안 | n | other shore | place | the
피어싱 | n | piercing | artifact
피엑스 | n | PX | building | prep=at
피요르드 | n | fjord | water
피읖 | n | letter pieup | abstract | the
피의자 | n | suspect | person
피이티 | n | PET | substance | mass
피임 | n | contraception | act | mass
피임법 | n | contraceptive method | plan
피임약 | n | birth control pill | medicine
피자 | n | pizza | food | mass
피제트티 | n | PZT | substance | mass
피조물 | n | creature | entity
피지배 | a | subjugated | quality
피지에이 | name | PGA | org | the
피질 | n | cortex | body
피차 | n | both sides | group | pl
피청구인 | n | respondent | person
피칭 | n | pitching | sport | mass
피케이오 | n | peacekeeping operation | act
피켓 | n | picket sign | artifact
피크 | n | peak | time
피클 | n | pickle | food
피투성이 | a | covered in blood | state | post
피트니스 | n | fitness | sport | mass
피트스톱 | n | pit stop | act
피팅 | n | fitting | act
피하 | a | subcutaneous | quality
피해 | n | damage | event | mass
피해 | n | harm | event | mass mod:정신적,신체적,소비자,성폭력,폭력,건강,심리적
피해 | n | losses | money | pl mod:금전적,경제적,재산,금전,사기,투자,영업
피해 | a | affected | state | head:학교,지역,주민,가족,기업,농가,업체,국가,가구,마을,상인,시설,고객,어민,농민,점포,차량,선박,건물
피해 가족 | n | victims' families | group | pl the
피해 경찰관 | n | injured officer | person
피해 규모 | n | extent of the damage | quantity | mass the
피해 금액 | n | losses | money | pl
피해 남성 | n | male victim | person | male
피해 사례 | n | case of damage | event
피해 사실 | n | harm suffered | event | mass the
피해 상황 | n | extent of the damage | state | mass the
피해 아동 | n | child victim | person
피해 어린이 | n | child victim | person
피해 여성 | n | female victim | person | female
피해 의식 | n | victim mentality | emotion
피해 학생 | n | student victim | person
피해 할머니 | n | elderly victim | person | female
피해보전 | n | damage compensation | money | mass
피해액 | n | damage | money | mass
피해자 | n | victim | person
피험자 | n | subject | person
피혁 | n | leather | substance | mass
피후견인 | n | ward | person
픽 | adv | weakly | manner
픽셀 | n | pixel | unit
픽션 | n | fiction | text | mass
픽업 | n | pickup | act
픽픽 | adv | one after another | manner
핀 | n | pin | tool
핀셋 | n | tweezers | tool | pl
핀잔 | n | rebuke | speech
핀트 | n | focus | abstract | mass
필 | n | feel | emotion
필 | n | head | unit | near:말,소
필경 | adv | in the end | link
필기 | n | note-taking | act | mass adj=written
필기체 | n | cursive | text | mass
필담 | n | written conversation | speech
필독 | n | required reading | act | mass
필독서 | n | must-read | text
필두 | n | head | position
필드 | n | field | place | prep=on
필력 | n | writing skill | quality | mass
필로폰 | n | methamphetamine | medicine | mass
필름 | n | film | artifact | mass
필링 | n | feeling | emotion
필명 | n | pen name | info
필모그래피 | n | filmography | media
필법 | n | brushwork | abstract | mass
필부 | n | ordinary man | person | male
필사 | n | transcription | act | mass
필사본 | n | manuscript | text
필사적 | a | desperate | quality
필생 | n | lifetime | duration | adj=lifelong
필수 | a | essential | quality | 에=for
필수 | a | required | quality | head:과목,서류,항목,조건,요건
필수 | a | mandatory | quality | head:교육,접종,검사,절차,가입,예방접종
필수 도구 | n | essential tool | tool
필수 사항 | n | requirement | law
필수적 | a | essential | quality | 에=for
필수품 | n | necessity | artifact
필순 | n | stroke order | abstract
필승 | n | certain victory | event | mass
필시 | adv | surely | frequency
필연 | n | necessity | state | mass
필연성 | n | inevitability | quality | mass
필연적 | a | inevitable | quality
필연코 | adv | surely | frequency
필요 | n | need | state | comp=to 의=for
필요량 | n | required amount | quantity
필요성 | n | need | state | the comp=to 의=for
필요악 | n | necessary evil | problem
필요조건 | n | necessary condition | abstract
필요충분조건 | n | necessary and sufficient condition | abstract
필자 | n | author | person | the
필적 | n | handwriting | text | mass
필진 | n | writers | group | pl
필체 | n | handwriting | text | mass
필치 | n | style | quality
필터 | n | filter | device
필통 | n | pencil case | artifact
필하모니 | n | philharmonic | org
필히 | adv | without fail | manner
핍박 | n | persecution | act | mass
핏기 | n | color | color | mass
핏대 | n | vein | body
핏덩어리 | n | blood clot | body
핏덩이 | n | blood clot | body
핏물 | n | blood | body | mass
핏발 | n | redness | state | mass
핏방울 | n | drop of blood | body
핏빛 | n | blood red | color | mass
핏자국 | n | bloodstain | substance
핏줄 | n | bloodline | kin
핏줄 | n | vein | body | verb:서다,터지다,불거지다,보이다
핑 | n | ping | software
핑 | adv | suddenly | manner
핑계 | n | excuse | speech
핑그르르 | adv | round and round | manner
핑글핑글 | adv | round and round | manner
핑크 | n | pink | color | mass
핑크 | a | pink | color
