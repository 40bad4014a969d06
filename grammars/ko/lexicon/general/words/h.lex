하 | intj | ha | sound
하 | n | bottom | position | the adj=lower
하강 | n | descent | motion
하객 | n | guest | person
하게체 | n | familiar speech style | language | the
하계 | a | summer | time
하관 | n | lower jaw | body
하교 | n | leaving school | motion | mass
하굣길 | n | way home from school | way | the prep=on
하구 | n | estuary | water | prep=at
하권 | n | last volume | text
하극상 | n | insubordination | act | mass
하급 | a | low-ranking | quality
하급자 | n | subordinate | person
하기야 | adv | then again | link
하긴 | adv | then again | link
하나 | pron | one | quantity
하나같이 | adv | all | frequency
하나님 | name | God | person | male
하나은행장 | n | Hana Bank president | title
하나하나 | adv | one by one | manner
하나하나 | n | each one | entity | mass
하녀 | n | maid | person | female
하느님 | name | God | person | male
하늘 | n | sky | nature | the
하늘 | n | heaven | place | mass near:뜻,기도,천사,하나님,하느님,벌,맹세하다
하늘가 | n | edge of the sky | position | the
하늘길 | n | air route | abstract
하늘나라 | n | heaven | place | mass
하늘빛 | n | sky blue | color | mass
하늘색 | n | sky blue | color | mass
하늘하늘 | adv | lightly | manner
하늬바람 | n | west wind | weather
하다못해 | adv | at the very least | link
하단 | n | bottom | position | the prep=at
하달 | n | issuance | act | mass
하대 | n | disrespect | act | mass
하도 | adv | so | degree
하도급 | n | subcontracting | act | mass
하도급 업체 | n | subcontractor | org
하드 | a | hard | quality
하드웨어 | n | hardware | device | mass
하등 | a | lower | quality
하락 | n | decline | change | 의=in
하락 원인 | n | cause of the decline | abstract | the
하락세 | n | downward trend | change
하락폭 | n | drop | change | 의=in
하례 | n | congratulations | speech | pl
하례식 | n | greeting ceremony | meeting
하루 | n | day | duration
하루 | adv | for a day | manner
하루 만에 | adv | in a day | manner
하루바삐 | adv | as soon as possible | manner
하루 일정 | n | day's schedule | abstract
하루 정도 | adv | for a day or so | time
하루분 | n | day's worth | quantity
하루빨리 | adv | as soon as possible | manner
하루속히 | adv | as soon as possible | manner
하루아침 | n | single day | time
하루에 | adv | a day | manner
하루 종일 | adv | all day | manner
하루하루 | adv | day by day | manner
하루하루 | n | each day | time | mass
하루해 | n | day | duration
하룻강아지 | n | newborn puppy | animal
하룻밤 | n | night | duration
하룻밤 | adv | for a night | manner
하룻밤 정도 | adv | for a night or so | time
하류 | n | lower reaches | water | pl the adj=downstream
하류층 | n | lower class | group | the
하릴없이 | adv | idly | manner
하마 | n | hippo | animal
하마터면 | adv | almost | frequency
하명 | n | order | speech
하모니 | n | harmony | sound | mass
하모니카 | n | harmonica | instrument
하물며 | adv | much less | link
하반기 | n | second half | time | the mod:@time,올해,지난해,작년,내년,올,년,금년
하반부 | n | lower half | position
하반신 | n | lower body | body
하버 | n | harbor | place
하복 | n | summer uniform | clothing
하복부 | n | lower abdomen | body
하부 | n | lower part | position | adj=lower
하사 | n | staff sergeant | title
하사관 | n | noncommissioned officer | person
하산 | n | descent | motion
하선 | n | disembarkation | act | mass
하소연 | n | complaint | speech
하수 | n | sewage | substance | mass
하수 | n | novice | person | near:고수,바둑
하수관로 | n | sewer pipe | artifact
하수구 | n | drain | way
하수도 | n | sewer | way
하수인 | n | henchman | person
하숙 | n | boarding | act | mass
하숙방 | n | rented room | building
하숙비 | n | room and board | money | mass
하숙생 | n | boarder | person
하숙집 | n | boarding house | building | prep=at
하순 | n | end | time | the prep=at
하야 | n | resignation | act
하얀색 | n | white | color | mass
하양 | n | white | color | mass
하여간 | adv | anyway | link
하여금 | adv | thereby | frequency
하여튼 | adv | anyway | link
하역 | n | cargo handling | act | mass
하염없이 | adv | endlessly | manner
하오 | n | afternoon | time
하오체 | n | semiformal speech style | language | the
하우스 | n | house | building
하우스 | n | greenhouse | building | near:재배,농가,재배하다,딸기,채소,비닐
하원 | n | House | org | the
하원 | n | lower house | org | the near:프랑스,러시아,독일,이탈리아,양원제,인도
하원 | name | House of Commons | org | the near:영국,캐나다
하위 | a | lower | quality
하위 분야 | n | subfield | field
하위권 | n | lower ranks | org | pl the
하이 | a | high | quality
하이라이트 | n | highlight | event
하이브리드 | n | hybrid | vehicle | adj=hybrid
하이킹 | n | hiking | sport | mass
하이킹 코스 | n | hiking trail | way | prep=on
하이테크 | a | high-tech | quality
하이틴 | n | teenager | person | adj=teen
하이틴 | a | teen | quality | head:*
하이픈 | n | hyphen | text
하이힐 | n | high heels | clothing | pl
하인 | n | servant | person
하자 | n | defect | problem
하저 터널 | n | underwater tunnel | way
하절기 | n | summer season | time | the
하중 | n | load | quantity
하지 | n | summer solstice | day | the prep=at
하지 순례 | n | hajj pilgrimage | event
하지만 | adv | but | link
하지불안증후군 | n | restless legs syndrome | disease | mass
하직 | n | farewell | speech
하차 | n | departure | motion | 에서=from
하차 | n | getting off | motion | mass near:버스,지하철,열차,승차,정류장,택시,승객,역
하차 의사 | n | intention to quit | idea
하천 | n | river | water
하천 점용 허가 | n | river use permit | law
하청 | n | subcontracting | act | mass
하체 | n | lower body | body
하층 | n | lower class | group | adj=lower
하층민 | n | lower classes | group | pl the
하치장 | n | depot | place
하키 | n | hockey | sport | mass
하트 | n | heart | artifact
하품 | n | yawn | act
하프 | n | harp | instrument
하프 | n | half | quantity | mass adj=half head:마라톤,타임,코스,라인
하필 | adv | of all things | link
하하 | intj | ha ha | sound
하하하 | intj | haha | speech
하한 | n | lower limit | quantity
하한가 | n | daily lower limit | money | the
하행 | a | southbound | quality
하행선 | n | southbound line | way | prep=on
하향 | a | downward | quality
하현달 | n | waning half moon | nature
하혈 | n | vaginal bleeding | disease | mass
하호 | n | commoner household | group
하회탈 | n | Hahoe mask | artifact
학 | n | crane | animal
학계 | n | academia | group | mass
학과 | n | department | org
학교 | n | school | building | bare prep=at
학교 다닐 때 | adv | in school | time
학교 법인 | n | school foundation | org
학교 선생님 | n | schoolteacher | person
학교 안전 | n | school safety | state | mass
학교생활 | n | school life | act | mass
학교장 | n | principal | title
학구 | n | study | act | mass adj=academic
학구 | n | school district | region | near:학교,교사,교육
학군 | n | school district | region
학급 | n | class | group
학기 | n | semester | duration
학내 | n | campus | place | bare prep=on
학년 | n | grade | time
학년 | n | year | time | near:대학,대학교,대학생,학과,전공
학년도 | n | academic year | time
학년생 | n | grader | person
학당 | n | school | building
학대 | n | abuse | crime | mass
학도 | n | student | person
학도병 | n | student soldier | person
학동 | n | schoolchild | person
학력 | n | educational background | quality
학력 | n | academic ability | quality | mass head:저하,평가,향상,격차,미달 mod:기초
학력고사 | n | achievement test | event
학령 | n | school age | time | mass adj=school-age
학맥 | n | academic lineage | state
학명 | n | scientific name | info
학문 | n | learning | field | mass adj=academic
학문 | n | discipline | field | mod:연구하다,다루다,독립,새롭다,하나,다양하다
학문적 | a | academic | quality
학번 | n | class | quantity
학번 | n | student number | info | verb:입력하다,적다,쓰다 near:이름,비밀번호,학생증
학번 | counter | class of | abstract | label
학벌 | n | academic background | quality
학보 | n | university newspaper | text
학보사 | n | university newspaper | org
학부 | n | faculty | org | adj=undergraduate
학부모 | n | parent | kin
학부모회 | n | parents' association | abstract
학부형 | n | parent | kin
학비 | n | tuition | money | mass
학사 | n | bachelor's degree | abstract | adj=bachelor's
학사 | n | academic | quality | mass adj=academic head:일정,관리,운영,행정,경고
학살 | n | massacre | crime
학생 | n | student | person
학생 복지 | n | student welfare | abstract | mass
학생 인권 | n | students' rights | abstract | pl
학생증 | n | student ID | text
학생회 | n | student council | org
학생회장 | n | student council president | title
학설 | n | theory | idea
학수고대 | n | eager anticipation | emotion | mass
학술 | a | academic | quality
학술 대회 | n | academic conference | meeting
학술적 | a | academic | quality
학술지 | n | journal | text
학술회의 | n | academic conference | meeting | prep=at
학습 | n | learning | thought | mass
학습 방법 | n | learning method | plan
학습자 | n | learner | person
학습장 | n | learning center | place
학습지 | n | workbook | text
학식 | n | learning | quality | mass
학업 | n | studies | act | pl adj=academic
학연 | n | school ties | state | pl
학예회 | n | school talent show | meeting
학용품 | n | school supplies | artifact | pl
학우 | n | schoolmate | kin
학원 | n | private academy | org | prep=at
학원 | n | academy | org | prep=at mod:@city,@region,@field,@language,@sport,@instrument,연기,운전,요리,댄스
학원물 | n | school drama | media
학원비 | n | private academy fees | money | pl
학위 | n | degree | abstract
학위 수여식 | n | commencement ceremony | meeting | prep=at
학자 | n | scholar | person
학자금 | n | tuition | money | mass
학자적 | a | scholarly | quality
학장 | n | dean | title
학적 | n | school register | text
학점 | n | credit | unit
학점 | n | grades | quantity | pl verb:좋다,나쁘다,높다,낮다
학정 | n | tyranny | act | mass
학제 | n | school system | abstract | adj=interdisciplinary
학질 | n | malaria | disease | mass
학창 | n | school | time | mass
학칙 | n | school regulations | law | pl
학파 | n | school | group
학풍 | n | academic tradition | idea
학회 | n | society | org
학회 | n | conference | meeting | prep=at verb:참석하다,발표하다,열리다,가다
한 | det | one | quality
한 | n | resentment | emotion | mass
한 | name | Han | surname
한국미 | n | Korean beauty | quality | mass
한둘 | pron | one or two | quantity
한들한들 | adv | gently | manner
한문학 | n | classical Chinese literature | field | mass
한 수 위 | a | a cut above | quality
한 자녀 정책 | n | one-child policy | plan | the
한 줄로 | adv | in one line | manner
한가닥 | n | strand | quantity
한가득 | adv | to the brim | manner
한가로이 | adv | leisurely | manner
한가운데 | n | middle | position | the
한가위 | name | Chuseok | day | prep=on
한가지 | n | one thing | abstract | mass adj=one
한갓 | adv | merely | degree
한강변 | n | Han River bank | place | the prep=on
한겨울 | n | midwinter | time | mass
한결 | adv | much | degree
한결같이 | adv | consistently | frequency
한계 | n | limit | abstract
한계 | n | limitation | problem | verb:있다,지니다,가지다,드러내다,지적하다,극복하다
한계선 | n | limit | abstract
한계성 | n | limitation | quality
한계점 | n | limit | abstract
한곳 | n | one place | place | mass
한구석 | n | corner | position
한국 | name | Korea | country | adj=Korean
한국 대표팀 | n | Korean national team | org | the
한국 분 | n | Korean | person
한국 신기록 | n | Korean record | abstract
한국 요리 | n | Korean cuisine | food | mass
한국말 | name | Korean | language
한국사 | n | Korean history | field | mass
한국어 | name | Korean | language
한국인 | n | Korean | person | adj=Korean
한국적 | a | Korean | quality
한국전 | name | Korean War | event | the
한국판 | n | Korean version | text | adj=Korean
한국판 뉴딜 | n | Korean New Deal | abstract | the
한국학 | n | Korean studies | field | pl
한국행 | n | trip to Korea | motion | adj=Korea-bound
한국형 | a | Korean-style | quality
한국형 발사체 | n | Korean launch vehicle | vehicle
한국화 | n | Korean painting | media | mass
한군데 | n | one place | place | mass
한글 | name | Hangul | language
한글날 | name | Hangul Day | day | prep=on
한기 | n | chill | state
한길 | n | main road | way | prep=on
한꺼번에 | adv | all at once | manner
한껏 | adv | to the fullest | manner
한나절 | n | half a day | duration | mass
한낮 | n | midday | time | mass prep=at
한낱 | adv | merely | degree
한눈 | n | glance | perception | prep=at
한눈에 | adv | at a glance | manner
한달음 | n | single dash | motion
한대 | n | frigid zone | region | the
한데 | adv | together | manner
한도 | n | limit | quantity
한도액 | n | limit | money
한동네 | n | same neighborhood | city | the
한동안 | adv | for a while | manner
한땀 한땀 | adv | stitch by stitch | manner
한때 | adv | once | frequency
한때 | n | time | time | prep=at
한량 | n | playboy | person | male
한량없이 | adv | immeasurably | degree
한류 | name | Korean Wave | event | the
한류 | n | cold current | water | near:난류,해류,해역,수온
한류 스타 | n | Korean Wave star | person
한림원 | n | academy | org
한마당 | n | festival | meeting
한마디 | n | word | speech
한마디 한마디 | n | every word | speech | mass
한마디로 | adv | in a word | link
한마을 | n | same village | city | the
한마음 | n | one mind | emotion | mass
한목소리 | n | one voice | speech | mass
한몫 | n | share | quantity
한문 | name | Classical Chinese | language
한미 정상회담 | n | South Korea-U.S. summit | meeting
한바탕 | adv | for a spell | manner
한바탕 소동 | n | commotion | event
한발 | adv | a step | manner
한밤 | n | middle of the night | time | the
한밤중 | n | middle of the night | time | the
한방 | n | Korean medicine | field | mass adj=herbal
한방 | n | single blow | act | verb:날리다,터뜨리다,터지다,먹이다,없다,부족하다,있다 mod:마지막,결정적,크다,홈런,강력하다
한방 | n | same room | building | the verb:쓰다,자다,지내다
한방에 | adv | in one go | manner
한방에 | adv | all at once | manner | verb:밀려오다,날리다,해결하다,끝내다,보내다,무너지다,날아가다
한번 | adv | once | manner
한번 | n | one time | time | mass
한복 | n | hanbok | clothing
한복판 | n | middle | position | the
한부모 | n | single parent | person
한사코 | adv | stubbornly | manner
한세상 | n | lifetime | duration
한솥밥 | n | shared meal | food
한순간 | n | instant | time
한순간에 | adv | in an instant | manner
한술 | n | spoonful | quantity
한숨 | n | sigh | sound
한숨 | n | wink | time | verb:자다
한시 | n | moment | time
한시 | n | Chinese poetry | text | mass verb:짓다,읊다,쓰다 near:시조,시인,문학
한시간 반 | n | hour and a half | duration
한시바삐 | adv | as soon as possible | manner
한시적 | a | temporary | quality
한식 | n | Korean food | food | mass
한식집 | n | Korean restaurant | building | prep=at
한약 | n | herbal medicine | medicine | mass
한약방 | n | herbal medicine shop | building | prep=at
한약업사 | n | herbalist | person
한약재 | n | medicinal herb | medicine
한없이 | adv | endlessly | degree
한여름 | n | midsummer | time | mass
한영사전 | n | Korean-English dictionary | text
한옥 | n | traditional Korean house | building
한우 | n | Korean beef | food | mass
한의 | n | Korean medicine | field | mass
한의과 | n | Korean medicine department | org
한의대 | n | college of Korean medicine | org
한의대생 | n | Korean medicine student | person
한의사 | n | doctor of Korean medicine | person
한의예과 | n | Korean medicine department | org
한의원 | n | Korean medicine clinic | building | prep=at
한의학 | n | traditional Korean medicine | field | mass
한인 | n | Korean | person | adj=Korean
한인회 | n | Korean residents' association | org
한일 관계 | n | Korea-Japan relations | abstract | pl
한일전 | n | Korea-Japan match | event
한입 | n | bite | quantity
한자 | n | Chinese characters | language | pl
한자리 | n | one place | place | mass
한자어 | n | Sino-Korean word | language
한잔 | n | drink | drink
한잠 | n | sleep | act | mass
한정 | n | limit | abstract | adj=limited
한정식 | n | Korean set meal | food
한줄기 | n | ray | quantity
한중 관계 | n | Korea-China relations | abstract | pl
한증막 | n | sauna | building
한지 | n | traditional Korean paper | substance | mass
한집 | n | same house | building | the
한쪽 | n | one side | position | mass prep=on adj=one
한차례 | adv | once | manner
한참 | adv | for a long time | manner
한참 | adv | far | degree | verb:모자라다,부족하다,멀다,뒤지다,밑돌다,떨어지다,어리다,미치다,뒤처지다,낮다,역부족,앞서다,넘다,넘기다,벗어나다,웃돌다,남다,못하다,아래,늦다,다르다
한참 | n | long time | duration
한참 | adv | a long way | manner | verb:걷다,걸어가다,올라가다,들어가다,내려가다,달리다
한창 | adv | in full swing | manner
한창 | a | in full swing | state | post
한창때 | n | prime | time
한철 | n | one season | time | mass
한층 | adv | much | degree
한탄 | n | lament | speech
한탕주의 | n | get-rich-quick mentality | idea
한턱 | n | treat | act
한통속 | n | accomplice | person
한파 | n | cold wave | weather
한파 주의보 | n | cold wave advisory | info
한파 특보 | n | cold wave warning | info
한판 | n | round | sport
한편 | adv | meanwhile | link
한편 | n | one side | position | mass prep=on
한편 | n | one hand | position | the prep=on near:다른
한편으로는 | adv | on the other hand | link
한평생 | n | lifetime | duration
한풀 | adv | somewhat | degree
한풀이 | n | venting of grievances | act | mass
한해살이 | n | annual plant | plant | adj=annual
한화 | name | Hanwha | org
한화 | n | Korean currency | money | mass near:달러,약,유로,엔,환산하다
할당 | n | allocation | act
할당량 | n | quota | quantity
할당제 | n | quota system | plan
할딱할딱 | adv | breathlessly | manner
할라페노 | n | jalapeño | food
할라페뇨 | n | jalapeño | food
할라피뇨 | n | jalapeño | food
할렐루야 | intj | hallelujah | speech
할례 | n | circumcision | event | mass
할매 | n | granny | kin | female
할머니 | n | grandmother | kin | female
할머니 | n | old woman | person | female mod:한,어떤,낯설다
할머님 | n | grandmother | kin | female
할멈 | n | old woman | person | female
할미 | n | granny | kin | female
할미꽃 | n | pasqueflower | plant
할복 | n | seppuku | act | mass
할부 | n | installments | money | pl
할부금 | n | installment | money
할아버님 | n | grandfather | kin | male
할아버지 | n | grandfather | kin | male
할아버지 | n | old man | person | male mod:한,어떤,낯설다
할아범 | n | old man | person | male
할아비 | n | grandpa | kin | male
할인 | n | discount | money
할인 쿠폰 | n | discount coupon | abstract
할인 판매 | n | sale | act
할인 혜택 | n | discount | money
할인점 | n | discount store | building | prep=at
할증 | n | surcharge | money
할증금 | n | premium | money
함 | n | box | artifact
함구 | n | silence | act | mass
함구령 | n | gag order | law
함께 | adv | together | manner
함대 | n | fleet | group
함락 | n | fall | event
함량 | n | content | quantity | mass
함몰 | n | collapse | event
함박 | n | large wooden bowl | artifact
함박꽃 | n | peony | plant
함박눈 | n | heavy snow | weather | mass
함부로 | adv | carelessly | manner
함빡 | adv | thoroughly | manner
함석 | n | galvanized iron | substance | mass
함선 | n | ship | vehicle | prep=on
함성 | n | shout | sound
함성 | n | cheers | sound | pl verb:쏟아내다,터지다,보내다,지르다 mod:뜨겁다,관중,팬
함수 | n | function | abstract
함수적 | a | functional | quality
함양 | n | cultivation | act | mass
함유 | n | content | state | mass
함유량 | n | content | quantity | mass
함의 | n | implication | idea
함장 | n | captain | title
함정 | n | trap | artifact
함정 | n | vessel | vehicle | near:해군,해경,잠수함,해상,경비,해역,함대,항공기
함지박 | n | large wooden bowl | tool
함진아비 | n | wedding chest bearer | person | male
함축 | n | implication | idea
함축적 | a | implicit | quality
함포 | n | naval gun | weapon
합 | n | sum | quantity
합격 | n | acceptance | event | mass adj=passing
합격 | n | admission | event | mass adj=passing mod:대학,추가,최종,수시,정시
합격 증서 | n | certificate of passing | text
합격 통보 | n | acceptance notice | info
합격자 | n | successful applicant | person
합격점 | n | passing grade | quantity
합격증 | n | certificate | text
합계 | n | total | quantity
합금 | n | alloy | substance
합당 | n | party merger | event
합동 | a | joint | quality
합동 감식반 | n | joint forensic team | group
합동 수사본부 | n | joint investigation headquarters | org | mass the
합동 조사단 | n | joint investigation team | org
합동으로 | adv | jointly | manner
합류 | n | joining | act | mass
합리 | n | rationality | quality | mass
합리성 | n | rationality | quality | mass
합리적 | a | reasonable | quality
합리적 | a | rational | quality | head:사고,판단,선택,인간,이성,존재,행동
합리주의 | n | rationalism | idea | mass
합리화 | n | rationalization | act | mass
합방 | n | annexation | event | mass
합법 | a | legal | quality
합법 매장 | n | lawful burial | act | mass
합법성 | n | legality | quality | mass
합법적 | a | legal | quality
합법칙성 | n | lawfulness | quality | mass
합법칙적 | a | law-governed | quality
합법화 | n | legalization | act | mass
합병 | n | merger | event
합병 | n | annexation | event | mass near:영토,일본,제국,러시아,크림
합병증 | n | complication | disease
합사 | n | enshrinement | act | mass
합산 | n | total | quantity | adj=combined
합석 | n | table sharing | act | mass
합선 | n | short circuit | event
합성 | n | synthesis | act | mass adj=synthetic
합성어 | n | compound word | language
합세 | n | joining of forces | act | mass
합쇼체 | n | formal speech style | language | the
합숙 | n | training camp | act
합승 | n | ride sharing | act | mass
합심 | n | unity | state | mass
합의 | n | agreement | speech | 에=on
합의 | n | settlement | law | near:피해자,합의금,소송,고소,가해자,유족
합의 | n | consensus | idea | 에=on mod:사회적,국민적
합의 도출 | n | reaching an agreement | act | mass
합의 사항 | n | agreement | plan
합의국 | n | signatory | country
합의문 | n | agreement | text
합의부 | n | collegiate panel | org
합의서 | n | agreement | text
합의안 | n | draft agreement | plan
합의점 | n | common ground | idea | mass
합의체 | n | panel | org
합일 | n | union | state | mass
합작 | n | collaboration | act | adj=joint
합작품 | n | joint work | artifact
합장 | n | joining of palms | act | mass
합주 | n | ensemble | media
합중국 | n | united states | country | pl the
합참 | name | Joint Chiefs of Staff | org | the
합창 | n | chorus | media | adj=choral
합창곡 | n | choral piece | media
합창단 | n | choir | group
합치 | n | agreement | state | mass
합판 | n | plywood | substance | mass
합헌 | a | constitutional | quality
합헌 결정 | n | ruling of constitutionality | law
합환주 | n | nuptial wine | drink | mass
핫 | a | hot | quality
핫도그 | n | hot dog | food
핫이슈 | n | hot issue | problem
핫저고리 | n | padded jacket | clothing
핫팬츠 | n | hot pants | clothing | pl
항 | n | paragraph | text
항 | n | term | abstract | near:수열,방정식,다항식,식,계수
항 | n | port | place | prep=at near:배,선박,입항하다,출항하다
항간 | n | public | group | the prep=among
항거 | n | resistance | act | mass
항고 | n | appeal | law
항공 | n | aviation | field | mass
항공 | a | air | quality | head:교통,여행,화물,운송,요금,노선,관제,운임,우편
항공 | a | aerial | quality | head:사진,촬영,정찰
항공 노선 | n | air route | abstract
항공 분야 | n | aviation | field | mass
항공 안전 | n | aviation safety | abstract | mass
항공 업계 | n | airline industry | abstract | the
항공 요금 | n | airfare | money
항공관제사 | n | air traffic controller | person
항공권 | n | plane ticket | text
항공기 | n | aircraft | vehicle | prep=on
항공모함 | n | aircraft carrier | vehicle
항공사 | n | airline | org
항공편 | n | flight | vehicle | prep=on
항공편 결항 | n | flight cancellation | event
항구 | n | port | place | prep=at
항구적 | a | permanent | quality
항균 | a | antibacterial | quality
항력 | n | drag | quantity | mass
항렬 | n | generation | abstract
항로 | n | route | way | prep=on
항만 | n | port | place | prep=at
항만청 | n | port authority | org
항명 | n | insubordination | act | mass
항모 | n | aircraft carrier | vehicle
항목 | n | item | info
항문 | n | anus | body | adj=anal
항변 | n | protest | speech
항복 | n | surrender | act | mass
항산화 | a | antioxidant | quality
항상 | adv | always | frequency
항생제 | n | antibiotic | medicine
항성 | n | star | nature | adj=stellar
항소 | n | appeal | law
항소 이유서 | n | statement of grounds for appeal | text
항소심 | n | appeal trial | meeting | prep=at adj=appeal
항소심 공판 | n | appeal hearing | meeting
항소심 법원 | n | appeals court | org | the
항소심 재판부 | n | appeals court | org | the
항소심 판결 | n | appeals court ruling | law
항시 | adv | always | frequency
항심 | n | constancy | quality | mass
항아리 | n | jar | artifact
항암 | a | anticancer | quality
항암제 | n | anticancer drug | medicine
항원 | n | antigen | substance
항의 | n | protest | speech
항의 | n | complaint | speech | head:전화,글,메일,댓글 verb:빗발치다,쏟아지다,받다
항의 전화 | n | complaint call | abstract
항일 | a | anti-Japanese | quality
항쟁 | n | uprising | event
항전 | n | resistance | act | mass
항체 | n | antibody | substance
항해 | n | voyage | motion
항해가 | n | navigator | person
항해사 | n | navigator | title
항해설비 | n | navigation equipment | device | mass
항해술 | n | navigation | field | mass
해 | n | year | duration
해 | n | sun | nature | the verb:뜨다,지다,비치다,떠오르다,저물다,기울다,비추다,가리다 near:달,구름,하늘
해 | n | harm | event | mass verb:끼치다,입다,입히다,되다,주다,가하다
해 | n | solution | idea | near:방정식,함수,미분
해갈 | n | drought relief | event | mass
해넘이 | n | sunset | event
해동 | n | thawing | change | mass
해 뜨는 시간 | n | sunrise | time | mass
해가 뜨는 시간 | n | sunrise | time | mass
해거름 | n | sunset | time | mass prep=at
해결 | n | resolution | act | mass
해결 방안 | n | solution | plan | 의=to
해결력 | n | problem-solving ability | quality | mass
해결사 | n | troubleshooter | person
해결책 | n | solution | plan | 의=to 에=to
해경 | n | coast guard | org | the
해고 | n | dismissal | act
해고제 | n | layoff system | plan
해골 | n | skull | body
해구 | n | trench | water
해군 | n | navy | org | the adj=naval
해금 | n | haegeum | instrument
해녀 | n | female diver | person | female
해님 | n | sun | nature | the
해답 | n | answer | info | 의=to
해당 | n | relevance | state | mass
해당 국가 | n | country concerned | country | the
해당 기관 | n | agency | org | the
해당 기업 | n | company | org | the
해당 내용 | n | content | info | the mass
해당 분야 | n | field | field | the
해당 사건 | n | case | event | the
해당 사진 | n | photo | media | the
해당 업체 | n | company | org | the
해당 연도 | n | year | time | the
해당 영상 | n | video | media | the
해당 제품 | n | product | artifact | the
해당 지역 | n | area | region | the
해당 차량 | n | vehicle | vehicle | the
해당 학교 | n | school | building | the
해당국 | n | country concerned | country | the
해당화 | n | rugosa rose | plant
해독 | n | decoding | act | mass
해독 | n | detoxification | act | mass near:간,독,독소,알코올,작용
해돋이 | n | sunrise | event
해라체 | n | plain speech style | language | the
해로 | n | sea route | way
해롱해롱 | adv | giddily | manner
해류 | n | ocean current | water
해마 | n | seahorse | animal
해마 | n | hippocampus | body | the near:뇌,기억,신경,편도체
해마다 | adv | every year | manner
해맞이 | n | sunrise viewing | event | mass
해맞이 행사장 | n | sunrise festival venue | place
해머 | n | hammer | tool
해명 | n | explanation | speech
해명 글 | n | explanatory post | text
해명 자료 | n | explanatory statement | text
해몽 | n | dream interpretation | thought | mass
해물 | n | seafood | food | mass
해물 파전 | n | seafood pancake | food
해물탕 | n | spicy seafood stew | food | mass
해바라기 | n | sunflower | plant
해발 | n | elevation | quantity | prep=at
해방 | n | liberation | event | mass 에서=from
해방감 | n | sense of liberation | emotion
해방군 | n | liberation army | org
해방둥이 | n | person born in the year of liberation | person
해법 | n | solution | plan | 의=to
해변 | n | beach | land | prep=on
해변가 | n | beach | land | prep=on
해병 | n | marine | person
해병대 | name | Marine Corps | org | the
해부 | n | dissection | act
해부학 | n | anatomy | field | mass
해부학적 | a | anatomical | quality
해빙 | n | thaw | change
해빙 | n | sea ice | nature | mass near:북극,남극,면적,녹다
해산 | n | dissolution | event | mass
해산 | n | dispersal | event | mass near:시위,시위대,집회,경찰
해산 명령 | n | dispersal order | speech
해산 심판 | n | dissolution trial | media
해산 청구서 | n | dissolution petition | text
해산물 | n | seafood | food | mass
해삼 | n | sea cucumber | animal
해상 | n | sea | water | bare prep=at adj=maritime
해상 구조 | n | maritime rescue | act | mass
해상도 | n | resolution | quantity
해석 | n | interpretation | thought
해석 | n | analysis | thought | mass mod:수치,구조,유한
해설 | n | commentary | speech | mass
해설 위원 | n | commentator | title
해설자 | n | commentator | title
해소 | n | resolution | act | mass
해소 | n | relief | act | mass mod:스트레스,갈증,피로,숙취
해소 | n | easing | act | mass mod:불안,우려,불편,정체,혼잡,긴장,부담,불균형,양극화,고민
해소 | n | elimination | act | mass mod:격차,차별,사각지대,불확실성,적체,규제,부채
해수 | n | seawater | substance | mass
해수면 | n | sea level | quantity | mass
해수부 | name | Ministry of Oceans and Fisheries | org | the
해수욕 | n | sea bathing | act | mass
해수욕장 | n | beach | land | prep=at
해시 | n | hash | software
해시계 | n | sundial | device
해식 절벽 | n | sea cliff | land
해악 | n | harm | problem | mass
해안 | n | coast | land | prep=on adj=coastal
해안가 | n | coast | land | prep=on
해안선 | n | coastline | land
해안선 지역 | n | coastal area | region
해약 | n | cancellation | act
해양 | n | ocean | water | the adj=marine
해양 경찰청장 | n | coast guard chief | title
해양경찰서 | n | coast guard station | org
해양부 | n | maritime ministry | org | the
해양수산부장관 | n | oceans and fisheries minister | title
해양저 | n | ocean floor | land | the prep=on
해역 | n | waters | water | pl
해열 | n | fever reduction | act | mass
해왕성 | name | Neptune | nature
해외 | n | foreign countries | place | pl adj=overseas
해외 | adv | abroad | manner
해외 순방 | n | overseas trip | building
해외 식당 | n | overseas restaurant | building | prep=at
해외 연수 | n | overseas training | act | mass
해외 원정 도박 | n | overseas gambling | crime | mass
해외 유입 | n | imported cases | abstract | pl adj=imported
해외 유입 사례 | n | imported case | abstract
해외 유입 환자 | n | imported case | person
해외 주식 | n | foreign stocks | money | pl
해외 진출 | n | overseas expansion | act | mass
해외 투자 | n | overseas investment | abstract | mass
해외 파병 | n | overseas troop deployment | act | mass
해외로 | adv | abroad | manner
해외에 | adv | abroad | manner
해외에서 | adv | abroad | manner
해외여행 | n | overseas travel | motion | mass
해요체 | n | polite speech style | language | the
해운 | n | shipping | field | mass
해이 | n | laxity | state | mass
해일 | n | tidal wave | weather
해임 | n | dismissal | act
해장 | n | hangover relief | act | mass
해장국 | n | hangover soup | food | mass
해장술 | n | hair of the dog | drink | mass
해저 | n | seabed | land | the prep=on adj=undersea
해적 | n | pirate | person
해적선 | n | pirate ship | vehicle
해전 | n | naval battle | event
해제 | n | lifting | act | mass
해조 | n | seaweed | plant | mass
해조류 | n | seaweed | plant | mass
해죽해죽 | adv | with a grin | manner
해지 | n | termination | act
해직 | n | dismissal | act | mass adj=dismissed
해체 | n | dissolution | event | mass
해체 | n | dismantling | act | mass mod:@building,@artifact,원전,시설
해체 | n | breakup | event | mod:그룹,밴드,팀,가족,가정,걸그룹,재벌,소련
해초 | n | seaweed | plant | mass
해충 | n | pest | animal
해커 | n | hacker | person
해코지 | n | harm | act | mass
해킹 | n | hacking | crime | mass
해탈 | n | liberation | state | mass
해태 | n | haetae | animal
해파리 | n | jellyfish | animal
해풍 | n | sea breeze | weather
해프닝 | n | incident | event
해피 | a | happy | emotion
해피앤딩 | n | happy ending | event
해피투게더 | name | Happy Together | media
해학 | n | humor | quality | mass
해학적 | a | humorous | quality
해협 | n | strait | water
해후 | n | reunion | meeting
핵 | n | nuclear weapons | weapon | pl adj=nuclear
핵 | n | nucleus | substance | adj=nuclear near:세포,원자,전자,양성자,염색체,중성자,혜성
핵 | n | core | substance | near:지구,맨틀,행성,별,태양
핵 문제 | n | nuclear issue | abstract
핵 안보 | n | nuclear security | field | mass
핵 안보 정상회의 | n | Nuclear Security Summit | meeting | the
핵 협상 | n | nuclear talks | meeting | pl
핵가족 | n | nuclear family | group
핵무기 | n | nuclear weapons | weapon | pl
핵무기 카드 | n | nuclear option | plan | the
핵분열 | n | nuclear fission | event | mass
핵심 | n | core | abstract | adj=key prep=at
핵심 | n | key | abstract | the verb:이다
핵심 | n | key point | idea | verb:짚다,집다,파악하다,찌르다,놓치다,벗어나다,요약하다,전달하다
핵심 심복 | n | close confidant | person
핵심 인물 | n | key figure | person | 의=in
핵심 측근 | n | close aide | person
핵심부 | n | core | position
핵심적 | a | key | quality
핵연료 | n | nuclear fuel | substance | mass
핵융합 | n | nuclear fusion | event | mass
핵전쟁 | n | nuclear war | event
핸드 | n | hand | body
핸드메이드 | a | handmade | quality
핸드백 | n | handbag | artifact
핸드볼 | n | handball | sport | mass
핸드폰 | n | cell phone | device | prep=on
핸들 | n | steering wheel | device
핸디캡 | n | handicap | problem
핸디코트 | n | wall putty | substance | mass
햄 | n | ham | food | mass
햄버거 | n | hamburger | food
햅쌀 | n | new rice | food | mass
햇곡식 | n | newly harvested grain | food | mass
햇과일 | n | newly harvested fruit | food | mass
햇무리 | n | solar halo | nature
햇발 | n | sunbeam | nature
햇병아리 | n | fledgling | person
햇볕 | n | sun | nature | the
햇보리 | n | new barley | food | mass
햇빛 | n | sunlight | nature | mass
햇살 | n | sunshine | nature | mass
햇수 | n | number of years | quantity | the
햇순 | n | new shoot | plant
행 | n | row | text
행 | n | line | text | near:시,연,시조,문장
행 | a | bound | quality | mod:@city,@country,@region
행각 | n | spree | act
행간 | n | space between the lines | text | the
행군 | n | march | motion
행글라이더 | n | hang glider | vehicle
행동 | n | behavior | act | mass
행동 | n | action | act | mass verb:취하다,옮기다,나서다,촉구하다,보여주다,돌입하다,들어가다,개시하다,요구하다,필요하다 mod:군사,집단,공동,즉각적,직접,적극적,구체적,단체,실질적,신속하다,도발적,책임,기후 head:계획
행동거지 | n | behavior | act | mass
행동반경 | n | range of activity | quantity
행동주의 | n | behaviorism | idea | mass
행동주의 | n | activism | idea | mass adj=activist near:펀드,주주,투자자,저항,운동,정치,시위,저항군,사회
행락 | n | outing | act
행락객 | n | vacationer | person
행랑 | n | servants' quarters | building | pl
행랑채 | n | servants' quarters | building | pl
행려병자 | n | sick vagrant | person
행렬 | n | procession | group
행렬 | n | matrix | abstract | near:벡터,선형,곱,고윳값,원소,행렬식,연산
행로 | n | path | way
행방 | n | whereabouts | place | pl
행방불명 | n | disappearance | event | adj=missing
행보 | n | move | act
행복 | n | happiness | emotion | mass
행복감 | n | happiness | emotion | mass
행사 | n | event | meeting | prep=at
행사 | n | exercise | act | mass mod:권리,권한,권력,거부권,의결권,영향력,주권,투표권
행사 | n | use | act | mass mod:무력,폭력
행사 | n | promotion | event | mod:할인,판촉,할부,쿠폰,경품
행사 상품 | n | promotional product | artifact
행사장 | n | venue | place | prep=at
행상 | n | peddler | person
행색 | n | appearance | quality
행선지 | n | destination | place
행성 | n | planet | nature | prep=on adj=planetary
행세 | n | pretense | act
행시 | n | civil service exam | event | the
행실 | n | conduct | act | mass
행안부 | name | Interior Ministry | org | the
행여 | adv | by any chance | manner
행여나 | adv | by any chance | manner
행운 | n | luck | state | mass
행운아 | n | lucky person | person
행위 | n | act | act
행위 | n | activity | act | mod:영업,판매,상거래,경제,의료,정치,투기,호객
행위 | n | conduct | act | mass mod:불공정,부당,부적절하다,비윤리적
행위자 | n | actor | person
행위자 | n | offender | person | mod:불법,위반,폭력,학대,부정
행인 | n | passerby | person
행자 | n | novice monk | person
행장 | n | bank president | title
행장 | n | baggage | artifact | mass verb:꾸리다,차리다,풀다,챙기다
행적 | n | activities | act | pl
행적 | n | whereabouts | info | pl verb:쫓다,추적하다,파악하다,묘연하다,감추다
행정 | n | administration | act | mass adj=administrative
행정 당국 | n | administrative authorities | org | pl the
행정 부시장 | n | vice mayor for administrative affairs | title
행정 부지사 | n | vice governor for administrative affairs | title
행정 소송 | n | administrative lawsuit | law
행정 처분 | n | administrative penalty | law
행정가 | n | administrator | person
행정관 | n | administrator | title
행정권 | n | executive power | law | mass
행정부 | n | administration | org
행정원 | n | administrative staff member | person
행정적 | a | administrative | quality
행정직 | n | administrative position | act
행정학과 | n | department of public administration | org
행주 | n | dishcloth | artifact
행진 | n | march | motion
행진곡 | n | march | media
행차 | n | procession | motion
행태 | n | behavior | act | mass
행패 | n | violent behavior | act | mass
향 | n | scent | quality
향 | n | incense | substance | mass verb:피우다,사르다 near:제사,절,향로
향 | n | aroma | quality | mod:커피,와인,차,고소하다,구수하다,버터,깊다 near:맛,커피
향가 | n | hyangga | text | mass
향교 | n | Confucian school | building
향기 | n | fragrance | quality
향나무 | n | juniper | plant
향내 | n | fragrance | quality
향년 | n | age | quantity | the prep=at
향락 | n | pleasure | emotion | mass
향락적 | a | hedonistic | quality
향로 | n | incense burner | artifact
향료 | n | spice | substance
향리 | n | local official | person
향방 | n | direction | abstract
향배 | n | direction | abstract
향상 | n | improvement | change | 의=in
향수 | n | perfume | substance | mass
향수 | n | nostalgia | emotion | mass 에=for verb:느끼다,자극하다,불러일으키다,젖다,달래다,집착하다,잠기다 near:고향,추억,과거,시절,옛,옛날,그립다,아날로그,복고 mod:아련하다,어리다,년대
향수병 | n | homesickness | emotion | mass
향신료 | n | spice | food
향약 | n | village code | law
향연 | n | feast | meeting
향유 | n | enjoyment | act | mass
향응 | n | entertainment | act | mass
향정신성 의약품 | n | psychotropic drug | medicine
향촌 | n | rural community | city
향취 | n | fragrance | quality
향토 | a | local | quality
향토색 | n | local color | quality | mass
향토적 | a | local | quality
향학열 | n | passion for learning | emotion
향후 | adv | in the future | manner
향후 | a | future | quality
향후 | n | future | time | the adj=future
향후 거취 | n | next move | plan
향후 계획 | n | future plans | plan | pl
향후 대책 | n | future measures | plan | pl
향후 행보 | n | next move | act
허 | intj | huh | sound
허 | name | Heo | surname
허가 | n | permission | law | mass
허가 | n | permit | law | mod:건축,취업,노동,체류,거주,영업 verb:발급하다,취소하다
허가 | n | approval | law | mass mod:판매,품목,식약처,사용,당국,정부,법원,설립,임상,개발 verb:나다,내주다,신청하다
허가서 | n | permit | text
허가증 | n | permit | text
허겁지겁 | adv | hurriedly | manner
허공 | n | air | place | the
허구 | n | fiction | idea | mass adj=fictional
허구적 | a | fictional | quality
허기 | n | hunger | state | mass
허깅 | n | hugging | act | mass
허깨비 | n | phantom | entity
허나 | adv | but | link
허니 | n | honey | food | mass
허덕허덕 | adv | breathlessly | manner
허둥지둥 | adv | hurriedly | manner
허둥허둥 | adv | in a fluster | manner
허드렛일 | n | odd jobs | act | pl
허락 | n | permission | speech | mass
허례 | n | empty formality | act
허례허식 | n | empty formalities | act | pl
허리 | n | waist | body
허리 | n | back | body | verb:아프다,다치다,펴다,굽다,삐다 head:통증,부상,수술,디스크
허리끈 | n | waistband | cord
허리띠 | n | belt | clothing
허리뼈 | n | lumbar spine | body
허리춤 | n | waistband | clothing
허리케인 | n | hurricane | weather
허무 | n | emptiness | emotion | mass
허무주의자 | n | nihilist | person
허무함 | n | emptiness | emotion | mass
허물 | n | fault | problem
허물 | n | skin | body | verb:벗다 near:뱀,매미
허물없이 | adv | freely | manner
허방 | n | pitfall | place
허벅다리 | n | thigh | body
허벅지 | n | thigh | body
허벅지 둘레 | n | thigh circumference | quantity
허브 | n | hub | place
허브 | n | herb | plant | near:향,차,요리,식물,향신료,오일,잎,바질 verb:다듬다,심다,기르다,말리다,넣다,키우다
허비 | n | waste | act
허사 | n | wasted effort | act
허상 | n | illusion | idea
허세 | n | bravado | act | mass
허세왕 | n | king of bluffing | person
허송세월 | n | waste of time | act
허수아비 | n | scarecrow | artifact
허식 | n | ostentation | act | mass
허실 | n | strengths and weaknesses | quality | pl
허약 | n | weakness | quality | mass adj=weak
허약아 | n | frail child | person
허영 | n | vanity | quality | mass
허영심 | n | vanity | emotion | mass
허용 | n | permission | act | mass adj=permissible
허용치 | n | limit | quantity
허우대 | n | physique | body
허울 | n | facade | quality
허위 | n | falsehood | info | mass adj=false
허위 | n | false information | info | mass verb:발견되다,드러나다,있다
허위 광고 | n | false advertising | abstract | mass
허위 사실 | n | false information | info | mass
허위 사실 유포 | n | spreading false information | act | mass
허위 진단서 | n | false medical certificate | text
허위로 | adv | falsely | frequency
허위의식 | n | false consciousness | idea | mass
허장성세 | n | bluster | act | mass
허점 | n | loophole | problem | 의=in
허점 | n | weakness | problem | 의=in verb:드러내다,보이다,노출하다,찌르다
허증 | n | deficiency syndrome | disease
허탈 | n | despondency | emotion | mass
허탈감 | n | sense of emptiness | emotion
허탕 | n | wasted effort | act
허투루 | adv | carelessly | manner
허튼소리 | n | nonsense | abstract | mass
허튼수작 | n | cheap trick | act
허파 | n | lung | body
허풍 | n | bluster | speech | mass
허풍선이 | n | braggart | person
허풍쟁이 | n | braggart | person
허허 | intj | ha ha | sound
허허벌판 | n | empty field | land
헉 | intj | whoa | sound
헉헉 | adv | breathlessly | manner
헌금 | n | offering | money
헌납 | n | donation | transfer
헌데 | adv | but | link
헌법 | n | constitution | law | the adj=constitutional
헌법 불합치 | n | constitutional nonconformity | quantity | mass
헌법 재판관 | n | Constitutional Court justice | title
헌법 학자 | n | constitutional scholar | person
헌법상 | adv | under the Constitution | manner
헌병 | n | military police | org | pl
헌병대 | n | military police | org | pl the
헌신 | n | dedication | act | mass 에=to
헌신적 | a | devoted | quality
헌신짝 | n | old shoe | clothing
헌장 | n | charter | law
헌정 | n | constitutional government | state | mass adj=constitutional
헌정 | n | tribute | act | head:앨범,공연,곡,음반,무대
헌책 | n | used book | text
헌책방 | n | used bookstore | building | prep=at
헌혈 | n | blood donation | act
헌화 | n | floral tribute | act
헐 | intj | whoa | speech
헐값 | n | bargain price | money | prep=at
헐떡헐떡 | adv | breathlessly | manner
헐렁헐렁 | adv | loosely | manner
헐레벌떡 | adv | breathlessly | manner
헐리웃 | name | Hollywood | city
험구 | n | slander | speech | mass
험담 | n | gossip | speech | mass
험로 | n | rough road | way | prep=on
헛 | a | vain | quality
헛간 | n | barn | building
헛걸음 | n | wasted trip | motion
헛것 | n | illusion | idea
헛구역질 | n | retching | act | mass
헛기침 | n | throat clearing | sound
헛되이 | adv | in vain | manner
헛된 생각 | n | wishful thinking | idea | mass
헛소리 | n | nonsense | speech | mass
헛소문 | n | false rumor | info
헛수고 | n | wasted effort | act
헛웃음 | n | hollow laugh | act
헛일 | n | waste of effort | act
헛짓거리 | n | nonsense | act | mass
헝거게임 | name | The Hunger Games | media
헝겊 | n | cloth | substance
헤 | intj | heh | sound
헤게모니 | n | hegemony | state | mass
헤더 | n | header | text
헤드 | n | head | artifact
헤드라이트 | n | headlight | device
헤드라인 | n | headline | text
헤드셋 | n | headset | device
헤드폰 | n | headphones | device | pl
헤딩 | n | header | sport
헤딩골 | n | header | sport
헤딩슛 | n | header | sport
헤로인 | n | heroin | medicine | mass
헤로인 | n | heroine | person | female near:영화,드라마,배우,주인공
헤로인 중독 | n | heroin addiction | disease | mass
헤모글로빈 | n | hemoglobin | substance | mass
헤벌쭉 | adv | with a wide grin | manner
헤비급 | n | heavyweight | sport
헤비메탈 | n | heavy metal | media | mass
헤비 유저 | n | heavy user | person
헤어 | n | hair | body | mass
헤어스타일 | n | hairstyle | quality
헤엄 | n | swimming | motion | mass
헤지 | n | hedge | money
헤헤 | intj | hehe | sound
헤헤헤 | intj | hehe | speech
헬기 | n | helicopter | vehicle
헬기장 | n | helipad | place
헬레니즘 | n | Hellenism | idea | mass adj=Hellenistic
헬로 | intj | hello | speech
헬륨 | n | helium | substance | mass
헬리콥터 | n | helicopter | vehicle
헬멧 | n | helmet | clothing
헬스 | n | fitness | sport | mass
헬스장 | n | gym | building | prep=at
헬스케어 | n | health care | field | mass
헬스클럽 | n | health club | building | prep=at
헹가래 | n | victory toss | act
혀 | n | tongue | body
혀끝 | n | tip of the tongue | body | the prep=on
혁대 | n | belt | clothing
혁명 | n | revolution | event | adj=revolutionary
혁명가 | n | revolutionary | person
혁명군 | n | revolutionary army | org
혁명적 | a | revolutionary | quality
혁명화 | n | revolutionization | change | mass
혁신 | n | innovation | change | mass
혁신 과제 | n | reform task | plan
혁신 성장 | n | innovative growth | abstract | mass
혁신 학교 | n | innovation school | org
혁신위 | n | innovation committee | org
혁신적 | a | innovative | quality
혁신주의 | n | progressivism | idea | mass
혁파 | n | abolition | act | mass
현 | n | prefecture | region | mod:@region,@city
현 | n | string | cord | near:악기,기타,바이올린,활,진동
현몽 | n | dream vision | event
현 상황 | n | current situation | state | the
현생 | n | present life | time
현시대 | n | present age | time | the
현 정권 | n | current administration | org | the
현 정부 | n | current government | org | the
현감 | n | county magistrate | title
현관 | n | entrance | building | prep=at
현관문 | n | front door | artifact | prep=at
현금 | n | cash | money | mass
현금 서비스 | n | cash advance | money
현금성 | a | cash-equivalent | quality
현기증 | n | dizziness | disease | mass
현대 | n | modern times | time | pl adj=modern head:@language,@field,사회,문명,미술,음악,예술,문학,역사,기술,도시,국가,건축,무용,생활,세계,인류,의학,@sport,@idea,@media,스포츠,사람,여성,전쟁,종교,민주주의
현대 | name | Hyundai | org | near:기아,삼성,그룹,자동차,계열사 head:아산,엔지니어링,건설,중공업,카드,백화점,제철,증권,해상,자동차,차,그룹
현대병 | n | modern disease | disease
현대사 | n | modern history | field | mass
현대성 | n | modernity | quality | mass
현대식 | a | modern | quality
현대에 들어 | adv | in modern times | time
현대에 들어와서 | adv | in modern times | time
현대에 와서 | adv | in modern times | time
현대인 | n | modern people | person | pl
현대적 | a | modern | quality
현대판 | a | modern-day | quality
현대화 | n | modernization | change | mass
현모양처 | n | good wife and mother | person | female
현무암 | n | basalt | substance | mass
현물 | n | goods | artifact | pl adj=spot
현미 | n | brown rice | food | mass
현미경 | n | microscope | device
현상 | n | phenomenon | event
현상 | n | status quo | state | the verb:유지하다,타파하다 head:유지,변경
현상계 | n | phenomenal world | abstract | the
현상금 | n | reward | money
현상적 | a | phenomenal | quality
현상학 | n | phenomenology | field | mass
현상학적 | a | phenomenological | quality
현세 | n | present world | time | the
현세적 | a | worldly | quality
현수막 | n | banner | artifact | prep=on
현시점 | n | present time | time | the prep=at
현실 | n | reality | state | mass
현실감 | n | sense of reality | quality
현실성 | n | feasibility | quality | mass
현실적 | a | realistic | quality
현실적 | a | practical | quality | head:문제,이유,어려움,한계,제약
현실주의 | n | realism | idea | mass
현실주의자 | n | realist | person
현실화 | n | realization | change | mass
현악 | n | string music | media | mass adj=string
현악기 | n | string instrument | instrument
현안 | n | issue | problem
현안 | n | pending issue | problem | mod:양국,주요,당면,각종,지역,정치,외교
현업 | n | field work | act | mass
현역 | n | active duty | state | mass prep=on adj=active
현역 | n | incumbent | person | adj=sitting near:공천,경선,총선,지역구,의원,새누리당
현역 의원 | n | sitting lawmaker | title
현역선수 | n | active player | person
현인 | n | sage | person
현자 | n | sage | person
현장 | n | scene | place | the prep=at adj=on-site
현장 | n | site | place | prep=at mod:건설,공사,발굴,작업,건축,추락,집회,시위,행사,유세,공연,개발,생산,복구,재해,피해,수해,철거,건립,조성,시공,채굴
현장 | n | field | place | the mod:교육,산업,의료,노동,영업,정책,일선,취재,연구,정치,외교,복지,방역 head:경험,조사,연구,학습,목소리,의견,중심,실습,전문가
현장 | n | set | place | prep=on mod:촬영,녹화
현장 감식 | n | forensic examination of the scene | act | mass
현장 검증 | n | crime scene reenactment | act
현장 소장 | n | site manager | person
현장 점검 | n | on-site inspection | act
현장 조사 | n | on-site investigation | act
현장 체험 | n | field trip | act
현장 취재 | n | field reporting | act | mass
현장 평가 | n | on-site evaluation | act
현장감 | n | sense of presence | quality
현장의 목소리 | n | voices from the field | speech | pl
현재 | adv | currently | frequency
현재 | n | present | time | the adj=current
현재 상태 | n | current condition | state
현재 상황 | n | current situation | state | the
현재 위치 | n | current location | place
현재까지 | adv | so far | link
현재로서는 | adv | for now | link
현재적 | a | present | quality
현저히 | adv | significantly | degree
현존 | a | existing | quality
현주소 | n | current state | state | the
현지 | n | local area | place | the adj=local
현지 공사 현장 | n | local construction site | place | prep=at
현지 날씨 | n | local weather | weather | mass the
현지 시간 | n | local time | time | mass
현지 주민 | n | local resident | person
현지 통화 | n | local currency | money
현지에서 | adv | locally | manner
현지인 | n | locals | person | pl
현지인 근로자 | n | local worker | person
현직 | a | incumbent | quality
현직 | a | current | quality | head:교사,경찰,경찰관,공무원,직원,기자,간부,임원,의사
현직 | a | sitting | quality | head:판사,검사,부장판사,의원,국회의원,대통령,총리
현찰 | n | cash | money | mass
현판 | n | signboard | artifact
현판식 | n | opening ceremony | meeting | prep=at
현학 | n | pedantry | quality | mass adj=pedantic
현학적 | a | pedantic | quality
현행 | a | current | quality
현행범 | n | offender caught in the act | person
현행법 | n | current law | law | mass prep=under
현행법상 | adv | under current law | manner
현혹 | n | deception | act | mass
현황 | n | status | state | the
혈 | n | acupuncture point | body
혈관 | n | blood vessel | body
혈기 | n | vigor | quality | mass
혈당 | n | blood sugar | quantity | mass
혈류 | n | blood flow | body | mass
혈맥 | n | blood vessel | body
혈맹 | n | blood alliance | state
혈색 | n | complexion | color
혈서 | n | letter written in blood | text
혈세 | n | taxpayers' money | money | mass
혈안 | n | frenzy | state
혈압 | n | blood pressure | quantity | mass
혈압계 | n | blood pressure monitor | device
혈액 | n | blood | body | mass
혈액원 | n | blood center | group
혈액형 | n | blood type | quality
혈연 | n | blood ties | state | pl
혈육 | n | relative | kin
혈전 | n | blood clot | disease
혈전 | n | bloody battle | event | verb:벌이다,치르다,펼치다
혈족 | n | blood relative | kin
혈중 | a | blood | body
혈청 | n | serum | substance | mass
혈통 | n | lineage | abstract
혈투 | n | fierce battle | event
혈혈단신 | a | all alone | state | post
혐오 | n | hatred | emotion | mass adj=hate
혐오감 | n | disgust | emotion | mass 에=at
혐오증 | n | aversion | emotion
혐의 | n | charges | crime | pl comp=of prep=on 로=on 의=of 에=against verb:기소되다,기소하다,체포되다,체포하다,구속되다,입건하다,부인하다,구속하다,입건되다
혐의자 | n | suspect | person
협곡 | n | canyon | land
협공 | n | pincer attack | act
협동 | n | cooperation | act | mass adj=cooperative
협동심 | n | team spirit | emotion | mass
협동조합 | n | cooperative | org
협력 | n | cooperation | act | mass
협력 관계 | n | partnership | abstract
협력 기관 | n | partner organization | org
협력 방안 | n | ways to cooperate | plan | pl
협력사 | n | partner company | org
협박 | n | threat | crime
협박 전화 | n | threatening call | speech
협박범 | n | blackmailer | person
협상 | n | negotiations | speech | pl
협상 타결 | n | agreement | act
협상가 | n | negotiator | person
협심증 | n | angina | disease | mass
협약 | n | agreement | law
협약 | n | convention | law | mod:국제,유엔,제네바,기후,기후변화
협업 | n | collaboration | act | mass
협업 방안 | n | ways to collaborate | plan | pl
협연 | n | joint performance | event
협연자 | n | soloist | person
협의 | n | consultation | speech
협의 | n | talks | meeting | pl verb:진행하다,시작하다,열다,갖다,가지다,벌이다,재개하다,착수하다,들어가다,마치다,열리다 mod:실무,고위급,당정,양자,후속
협의체 | n | consultative body | org
협의회 | n | council | org
협잡 | n | trickery | crime | mass
협잡꾼 | n | swindler | person
협정 | n | agreement | law
협조 | n | cooperation | act | mass
협조 체제 | n | system of cooperation | abstract
협조적 | a | cooperative | quality
협주 | n | ensemble performance | event
협주곡 | n | concerto | media
협착 | n | crushing | event | mass
협찬 | n | sponsorship | act | mass
협찬사 | n | sponsor | org
협회 | n | association | org
혓바늘 | n | tongue sore | disease
혓바닥 | n | tongue | body
형 | n | older brother | kin | male
형 | n | sentence | law | verb:선고하다,선고받다,살다,집행하다,마치다,확정되다,감경하다,구형하다,받다,감형되다,내리다,줄이다,확정하다,정하다,면하다 near:징역,법원,재판부,집행 mod:년,징역,벌금,원,개월,무겁다,가볍다,이상,이하 head:집행,확정,선고
형 | n | type | abstract | near:혈액형,바이러스,간염,독감,당뇨병
형 | n | brother | kin | male mod:@given,우리,내,나
형색 | n | appearance | quality
형언 | n | description | speech | mass
형용 | n | description | speech | mass
형제애 | n | brotherly love | emotion | mass
형 집행 | n | execution of the sentence | abstract | mass
형 집행 정지 | n | suspension of sentence | law | mass
형광 | n | fluorescence | quality | mass adj=fluorescent
형광등 | n | fluorescent light | device
형국 | n | situation | state
형기 | n | prison term | duration
형님 | n | older brother | kin | male
형량 | n | sentence | law
형무소 | n | prison | building
형벌 | n | punishment | law
형법 | n | criminal law | law | mass
형부 | n | brother-in-law | kin | male
형사 | n | detective | title
형사 | n | criminal case | law | adj=criminal head:처벌,사건,재판,소송,책임,고발,고소,절차,법원,범죄,입건,사법,단독,부,구류,처분,보상,기소,피고인,피의자,조정,정책,법정,미성년자
형사 고발 | n | criminal complaint | act
형사 고소 | n | criminal complaint | act
형사 합의부 | n | criminal panel | org
형사계 | n | detective squad | org
형사부 | n | criminal division | org
형상 | n | shape | quality
형상적 | a | figurative | quality
형상화 | n | depiction | act
형성 | n | formation | change | mass
형세 | n | situation | state
형수 | n | sister-in-law | kin | female
형수님 | n | sister-in-law | kin | female
형식 | n | form | abstract
형식 | n | format | abstract | mod:파일,데이터,문서,대회,프로그램,디지털,토론,회담,인터뷰,다큐,다큐멘터리,옴니버스,토크쇼,뮤지컬,토너먼트,리그,퀴즈,강의,간담회
형식미 | n | formal beauty | quality | mass
형식상 | adv | formally | manner
형식적 | a | formal | quality
형식적 | a | perfunctory | quality | head:사과,조사,답변,인사,점검
형식주의 | n | formalism | idea | mass
형씨 | n | buddy | person | male
형용사 | n | adjective | language
형이상학 | n | metaphysics | field | mass
형이상학적 | a | metaphysical | quality
형제 | n | brother | kin | male
형제 | n | brothers | kin | pl male mod:@surname,코엔,워쇼스키,라이트,그림
형제 | n | sibling | kin | near:자매,부모,친척
형제간 | n | siblings | kin | pl prep=between
형제자매 | n | siblings | kin | pl
형제지간 | n | brothers | kin | pl
형질 | n | trait | quality
형체 | n | shape | quality
형태 | n | form | abstract
형태 | n | shape | quality | mod:둥글다,원,삼각형,사각형,길쭉하다
형태론 | n | morphology | field | mass
형태소 | n | morpheme | abstract
형태적 | a | morphological | quality
형틀 | n | torture rack | tool
형편 | n | circumstances | state | pl
형편 | n | finances | state | pl mod:가정,집안,경제,경제적,살림,가계
형편없이 | adv | terribly | degree
형평 | n | equity | quality | mass
형평성 | n | fairness | quality | mass
형형색색 | a | colorful | color
혜성 | n | comet | nature
혜안 | n | insight | quality | mass
혜택 | n | benefit | abstract
호 | n | issue | text
호 | n | lake | water | mod:@water,바이칼,빅토리아,미시간 near:호수
호 | n | pen name | info | near:본명,본관,자
호 | n | arc | abstract | near:원,반지름,각도,현
호가 | n | asking price | money
호각 | n | whistle | tool
호감 | n | liking | emotion | 에=for adj=likable
호강 | n | luxury | state | mass
호객 | n | touting | act | mass
호걸 | n | hero | person
호격 | n | vocative case | abstract | the adj=vocative
호경기 | n | boom | state
호구 | n | pushover | person
호구 | n | household | group | near:조사,인구,호적
호구지책 | n | means of livelihood | abstract
호국 | n | national defense | act | mass adj=patriotic
호국 영령 | n | fallen patriots | person | pl
호기 | n | good opportunity | time
호기성 | a | aerobic | quality
호기심 | n | curiosity | emotion | mass 에=about
호남 | name | Honam | region
호남아 | n | fine fellow | person | male
호도 | n | distortion | act | mass
호두 | n | walnut | food
호들갑 | n | fuss | act
호떡 | n | hotteok | food | mass
호라이즌 | name | Horizon | entity
호락호락 | adv | easily | manner
호랑나비 | n | swallowtail butterfly | animal
호랑이 | n | tiger | animal
호러 | n | horror | media | mass
호령 | n | command | speech
호롱불 | n | oil lamp | artifact
호루라기 | n | whistle | tool
호르몬 | n | hormone | substance
호른 | n | French horn | instrument
호리병 | n | gourd bottle | artifact
호명 | n | roll call | speech
호모 | name | Homo | animal
호미 | n | hoe | tool
호박 | n | pumpkin | food
호박 | n | amber | substance | mass near:보석,화석,송진,목걸이
호박꽃 | n | pumpkin flower | plant
호박죽 | n | pumpkin porridge | food | mass
호반 | n | lakeside | land
호봉 | n | pay grade | quantity
호불호 | n | likes and dislikes | abstract | pl
호빵 | n | steamed bun | food
호사 | n | luxury | state
호색 | n | lechery | quality | mass
호소 | n | appeal | speech
호소력 | n | appeal | quality | mass
호소문 | n | appeal | text
호송 | n | escort | act
호수 | n | lake | water
호숫가 | n | lakeside | land | prep=by
호스 | n | hose | tool
호스텔 | n | hostel | building | prep=at
호스트 | n | host | person | the
호스트님 | n | host | person
호스트분 | n | host | person
호스티스 | n | hostess | person | female
호스피스 | n | hospice | building
호스피탈리티 | n | hospitality | field | mass
호시절 | n | good times | time | pl
호시탐탐 | adv | eagerly | manner
호신 | n | self-defense | event | mass
호신술 | n | self-defense | sport | mass
호신용 스프레이 | n | pepper spray | weapon | mass
호실 | n | room | building
호안 | n | embankment | land
호언 | n | boast | speech
호언장담 | n | boast | speech
호연지기 | n | noble spirit | quality
호외 | n | extra edition | text
호우 | n | heavy rain | weather | mass
호위 | n | escort | act
호응 | n | response | act
호응도 | n | response | quantity
호의 | n | goodwill | emotion | mass
호의적 | a | favorable | quality | 에=to
호의호식 | n | life of luxury | state
호인 | n | good-natured person | person
호재 | n | good news | info | mass
호적 | n | family register | text
호전 | n | improvement | change | 의=in
호전적 | a | belligerent | quality
호젓이 | adv | quietly | manner
호조 | n | strong performance | state | mass
호족 | n | local gentry | group | pl
호주 | name | Australia | country | adj=Australian
호주 | n | head of the family | person | near:호적,승계,호주제
호주 원주민 | n | Aboriginal Australians | group | pl
호주머니 | n | pocket | clothing
호출 | n | call | speech
호출기 | n | pager | device
호칭 | n | title | info
호칭어 | n | term of address | language
호쾌히 | adv | heartily | manner
호텔 | n | hotel | building | prep=at
호텔 방 | n | hotel room | building
호통 | n | scolding | speech
호투 | n | strong pitching | abstract | mass
호평 | n | praise | speech | mass
호프 | n | draft beer | drink | mass
호피 | n | tiger skin | substance | mass
호형호제 | n | close friendship | state | mass
호혜 | n | reciprocity | state | mass adj=reciprocal
호혜적 | a | mutually beneficial | quality
호호 | intj | ho ho | sound
호화 | a | luxury | quality
호화판 | a | lavish | quality
호환 | n | compatibility | quality | mass adj=compatible
호환성 | n | compatibility | quality | mass
호황 | n | boom | state
호흡 | n | breathing | act | mass
호흡 | n | chemistry | state | mass verb:좋다,잘맞다,돋보이다,보여주다,자랑하다,과시하다,기대되다,완벽하다 mod:연기,찰떡,환상,환상적,배우,@given
호흡기 | n | respiratory system | body | the adj=respiratory
호흡법 | n | breathing technique | plan
호흡부전 | n | respiratory failure | disease | mass
호흡수 | n | respiratory rate | quantity
호흡형 | n | breathing pattern | abstract
혹 | n | lump | body
혹 | n | hump | body | near:낙타
혹 | adv | perhaps | link
혹부리 | n | man with a lump | person | male
혹사 | n | overwork | act | mass
혹서 | n | intense heat | weather | mass
혹성 | n | planet | nature | prep=on
혹세무민 | n | deception of the public | act | mass
혹시 | adv | by any chance | manner
혹시나 | adv | just in case | link
혹여 | adv | by any chance | manner
혹은 | adv | or | link
혹자 | n | some people | person | pl
혹평 | n | harsh criticism | speech | mass
혹한 | n | bitter cold | weather | mass
혼 | n | soul | abstract
혼기 | n | marriageable age | time | mass
혼담 | n | marriage talks | speech | pl
혼돈 | n | chaos | state | mass
혼동 | n | confusion | thought | mass
혼란 | n | confusion | state | mass
혼란 | n | turmoil | state | mass mod:정치적,사회적,정치,사회,경제,시장,정국
혼란기 | n | period of turmoil | time
혼령 | n | spirit | agent
혼례 | n | wedding | meeting
혼례식 | n | wedding ceremony | meeting | prep=at
혼미 | n | confusion | state | mass
혼방 | n | blend | substance
혼백 | n | soul | abstract
혼비백산 | n | panic | emotion | mass
혼사 | n | marriage | event
혼삿날 | n | wedding day | day
혼선 | n | confusion | state | mass
혼성 | a | mixed | quality
혼성 그룹 | n | mixed-gender group | org
혼성 룸 | n | mixed dorm | building
혼수 | n | trousseau | artifact
혼수 | n | coma | disease | verb:빠지다,깨어나다 near:의식,환자
혼수상태 | n | coma | disease
혼수품 | n | wedding goods | artifact | pl
혼숫감 | n | wedding goods | artifact | pl
혼신 | n | whole being | body
혼약 | n | betrothal | act
혼연일체 | n | complete unity | state | mass
혼외 | a | extramarital | quality
혼외 아들 | n | illegitimate son | kin | male
혼외자 | n | illegitimate child | kin
혼용 | n | mixed use | act | mass
혼인 | n | marriage | event | mass
혼인 건수 | n | number of marriages | quantity | the
혼인식 | n | wedding | meeting | prep=at
혼자 | adv | alone | manner
혼자 | a | alone | state | post
혼자서 | adv | alone | manner
혼잡 | n | congestion | state | mass
혼잡 완화 | n | congestion relief | act | mass
혼잡한 시간 | n | peak hours | time | pl
혼잣말 | n | monologue | speech
혼잣소리 | n | muttering | speech | mass
혼재 | n | coexistence | state | mass
혼전 | a | premarital | quality | head:*
혼전 | n | close contest | event | verb:벌이다,거듭하다,펼치다 head:양상
혼쭐 | n | scolding | speech
혼처 | n | marriage prospect | person
혼탁 | n | turbidity | state | mass
혼합 | n | mixture | substance | adj=mixed
혼합물 | n | mixture | substance
혼혈 | n | mixed race | quality | mass adj=mixed-race
혼혈아 | n | mixed-race child | person
홀 | n | hall | building
홀 | n | hole | place | prep=on near:골프,버디,파,보기,퍼트,라운드,그린,코스
홀대 | n | neglect | act | mass
홀딩스 | name | Holdings | org
홀딱 | adv | completely | degree
홀라당 | adv | completely | manner
홀랑 | adv | completely | manner
홀로 | adv | alone | manner
홀몸 | n | single person | person
홀소리 | n | vowel | sound
홀수 | n | odd number | quantity | adj=odd
홀시아버지 | n | widowed father-in-law | kin | male
홀시어머니 | n | widowed mother-in-law | kin | female
홀씨 | n | spore | plant
홀아버지 | n | widowed father | kin | male
홀아비 | n | widower | person | male
홀어머니 | n | widowed mother | kin | female
홀어미 | n | widow | person | female
홀연 | adv | suddenly | manner
홀연히 | adv | suddenly | manner
홀짝 | adv | in one gulp | manner
홀짝제 | n | odd-even driving restrictions | law | pl
홀짝홀짝 | adv | in sips | manner
홀쭉이 | n | skinny person | person
홈 | n | home | place | mass prep=at
홈 | n | groove | place | verb:파다,패다,파이다,끼우다
홈 그라운드 | n | home ground | place | mass prep=on
홈 송구 | n | throw home | act
홈경기 | n | home game | sport
홈구장 | n | home stadium | place | prep=at
홈런 | n | home run | sport
홈런왕 | n | home run king | person
홈런포 | n | home run | sport
홈메이드 | a | homemade | quality
홈뱅킹 | n | home banking | act | mass
홈통 | n | gutter | artifact
홈팀 | n | home team | org
홈페어 | n | home fair | meeting
홈페이지 | n | website | software | prep=on
홈피 | n | website | software | prep=on
홍 | name | Hong | surname
홍 | n | red | color | mass
홍길동전 | name | Tale of Hong Gildong | text | the
홍당무 | n | carrot | food
홍두깨 | n | rolling pin | tool
홍등 | n | red lantern | artifact
홍등가 | n | red-light district | place
홍보 | n | publicity | act | mass adj=promotional
홍보 대사 | n | goodwill ambassador | title
홍보 대행사 | n | PR agency | org
홍보 수석 | n | senior secretary for public relations | title
홍보 영상 | n | promotional video | media
홍보실 | n | public relations office | org
홍보원 | n | information service | org
홍보전 | n | publicity campaign | act
홍삼 | n | red ginseng | food | mass
홍색 | n | red | color | mass
홍수 | n | flood | weather
홍수 주의보 | n | flood advisory | info
홍시 | n | soft persimmon | food
홍안 | n | rosy face | body
홍어 | n | skate | animal
홍역 | n | measles | disease | mass
홍염 | n | solar prominence | nature
홍익인간 | name | Hongik Ingan | idea
홍일점 | n | only woman | person | the female
홍조 | n | flush | state
홍차 | n | black tea | drink | mass
홍채 | n | iris | body
홍합 | n | mussel | food
홑몸 | n | single person | person
홑바지 | n | unlined pants | clothing | pl
홑받침 | n | single final consonant | abstract
홑옷 | n | unlined garment | clothing
홑이불 | n | bedsheet | artifact
홑청 | n | quilt cover | artifact
화 | n | anger | emotion | mass
화 | n | disaster | event | mass verb:입다,면하다,당하다,부르다,자초하다
화 | n | episode | media | near:드라마,방영,시즌,애니메이션,방송 mod:첫,마지막,다음,지난,이번,매,최종 verb:재미있다,재밌다,방송되다,방영되다
화가 | n | painter | title
화각 | n | angle of view | quantity
화강암 | n | granite | substance | mass
화공 | n | chemical engineering | field | mass
화공 산업 | n | chemical industry | field | the
화공품 | n | chemical product | substance
화교 | n | ethnic Chinese | group | pl
화구 | n | crater | land
화구 | n | painting supplies | tool | pl near:그림,화가,물감,붓
화근 | n | source of trouble | problem
화급 | n | urgency | state | mass
화급히 | adv | urgently | manner
화기 | n | firearm | weapon
화기 | n | open flames | nature | pl near:화재,산불,취급,인화,주의
화끈 | adv | hotly | manner
화끈화끈 | adv | hotly | manner
화농 | n | suppuration | disease | mass
화닥닥 | adv | in a rush | manner
화단 | n | flower bed | place
화단 | n | art world | group | the near:화가,작품,미술
화답 | n | response | speech
화대 | n | payment for sex | money | mass
화덕 | n | oven | device
화두 | n | hot topic | idea
화들짝 | adv | with a start | manner
화랑 | n | gallery | building | prep=at
화랑 | n | hwarang | person | near:신라
화랑도 | name | Hwarangdo | group | the
화려함 | n | splendor | quality | mass
화력 | n | firepower | weapon | mass
화력 | n | thermal | quality | mass adj=thermal head:발전,발전소
화력 | n | heat | nature | mass near:요리,가스레인지,인덕션,불,고기,냄비
화로 | n | brazier | artifact
화롯가 | n | fireside | place | prep=by
화롯불 | n | brazier fire | nature
화류계 | n | demimonde | group | the
화면 | n | screen | device | prep=on
화목 | n | harmony | state | mass
화물 | n | cargo | artifact | mass
화물기 | n | cargo plane | vehicle
화물선 | n | cargo ship | vehicle
화물차 | n | truck | vehicle
화물칸 | n | cargo hold | place
화백 | n | painter | title
화법 | n | way of speaking | speech
화병 | n | vase | artifact
화병 | n | anger disorder | disease | mass verb:나다,걸리다,앓다,죽다
화보 | n | photo shoot | media
화보 사진 | n | magazine photo | media
화분 | n | flowerpot | artifact
화분관 | n | pollen tube | plant
화산 | n | volcano | land | adj=volcanic
화산재 | n | volcanic ash | substance | mass
화산학 | n | volcanology | field | mass
화살 | n | arrow | weapon
화살표 | n | arrow | info
화상 | n | burn | disease
화상 | n | video | media | mass head:회의,통화,채팅,면접,수업,연결,회담,상봉
화색 | n | healthy glow | quality
화석 | n | fossil | nature
화선지 | n | rice paper | substance | mass
화성 | name | Mars | nature | prep=on adj=Martian near:행성,지구,탐사,탐사선,목성,금성,태양,생명,생명체,로버,우주,궤도,표면,물,대기
화성 | name | Hwaseong | city | near:경기도,경기,수원,정조,휴게소,고속도로,오산,나들목
화성학 | n | harmony | field | mass
화소 | n | pixel | unit
화소 | counter | pixel | unit
화수분 | n | inexhaustible source of wealth | abstract
화술 | n | speaking skills | quality | pl
화신 | n | incarnation | person
화실 | n | studio | building
화씨 | n | Fahrenheit | unit | mass
화약 | n | gunpowder | substance | mass
화약고 | n | powder keg | place
화염 | n | flames | nature | pl
화염병 | n | Molotov cocktail | weapon
화요일 | name | Tuesday | day | prep=on
화요일자 | n | Tuesday edition | text
화원 | n | flower garden | place
화음 | n | chord | sound
화이트 | n | white | color | mass
화이트칼라 | n | white-collar worker | person | adj=white-collar
화자 | n | speaker | person
화자 | n | narrator | person | near:소설,이야기,작품
화장 | n | makeup | substance | mass
화장 | n | cremation | act | mass near:시신,장례,매장,유골
화장기 | n | makeup | substance | mass
화장대 | n | dressing table | artifact | prep=on
화장실 | n | bathroom | building
화장실 유머 | n | toilet humor | media | mass
화장실 코미디 | n | toilet humor | media | mass
화장장 | n | crematorium | building | prep=at
화장지 | n | toilet paper | artifact | mass
화장터 | n | crematorium | place | prep=at
화장품 | n | cosmetics | substance | pl
화재 | n | fire | event
화재 사고 | n | fire | event
화재 진압 | n | firefighting | act | mass
화제 | n | hot topic | idea | verb:이다,떠오르다
화제 | n | topic | idea | mod:대화,공통,다른,주요 verb:바꾸다,돌리다,삼다,꺼내다
화제작 | n | much-talked-about work | media
화젯거리 | n | topic of conversation | idea
화질 | n | picture quality | quality | mass
화집 | n | art book | text
화차 | n | freight car | vehicle
화채 | n | fruit punch | drink | mass
화초 | n | plants | plant | pl
화촉 | n | wedding candle | artifact
화친 | n | peace | state | mass
화톳불 | n | bonfire | nature
화투 | n | hwatu | sport | mass
화투짝 | n | hwatu card | artifact
화평 | n | peace | state | mass
화평히 | adv | peacefully | manner
화폐 | n | currency | money
화포 | n | cannon | weapon
화폭 | n | canvas | artifact | prep=on
화풀이 | n | venting of anger | act | mass
화풍 | n | painting style | quality
화필 | n | paintbrush | tool
화학 | n | chemistry | field | mass adj=chemical
화학과 | n | chemistry department | org
화학식 | n | chemical formula | info
화학자 | n | chemist | title
화학적 | a | chemical | quality
화학제품 | n | chemical product | substance
화합 | n | harmony | state | mass
화합물 | n | compound | substance
화해 | n | reconciliation | act | mass
화형 | n | burning at the stake | act | mass
화환 | n | wreath | artifact
화훼 | n | flowers | plant | pl
확 | adv | sharply | manner
확 | adv | completely | manner | verb:바꾸다,바뀌다,달라지다,변하다
확 | adv | suddenly | manner | verb:나다,오다,들다,밀려오다,깨다,돌다,열다,끌리다,느껴지다,나빠지다
확 | adv | clearly | manner | verb:나타나다,드러나다,보이다,들어오다,와닿다,띄다,살다
확고히 | adv | firmly | manner
확답 | n | definite answer | speech
확대 | n | expansion | change | mass
확대경 | n | magnifying glass | tool
확률 | n | probability | quantity | comp=of
확률 | n | chance | quantity | comp=of verb:높다,낮다,있다,없다,크다,적다,희박하다,높이다,줄이다 mod:강수,당첨,성공,우승,생존
확률적 | a | probabilistic | quality
확률적으로 | adv | in all probability | manner
확립 | n | establishment | act | mass
확보 | n | securing | act | mass
확보율 | n | acquisition rate | quantity
확산 | n | spread | change | the
확산 | n | proliferation | change | mass mod:핵,핵무기,무기
확성기 | n | loudspeaker | device
확신 | n | confidence | emotion | mass 에=in
확실성 | n | certainty | quality | mass
확실히 | adv | definitely | frequency
확실히 | adv | for sure | manner | verb:알다,모르다,말하다
확약 | n | firm commitment | speech
확언 | n | assurance | speech
확연히 | adv | clearly | degree
확인 | n | confirmation | act | mass
확인 | n | check | act | mod:신원,신분,신분증,본인,체온,발열,안전,예약,재고,최종,현장
확인법 | n | way to check | abstract
확인서 | n | certificate | text
확장 | n | expansion | change | mass
확장판 | n | extended edition | media
확정 | n | confirmation | act | mass adj=final
확정 신고 | n | final tax return | text
확정적 | a | definite | quality
확증 | n | proof | info | mass adj=confirmation
확진 판정 | n | positive diagnosis | info
확진 환자 | n | confirmed patient | person
확진자 | n | confirmed case | person
확충 | n | expansion | change | mass
확확 | adv | rapidly | manner
환 | n | exchange | money | mass
환각 | n | hallucination | perception
환각제 | n | hallucinogen | medicine
환갑 | n | sixtieth birthday | day
환경 | n | environment | state | adj=environmental
환경 보호론자 | n | conservationist | person
환경 부담 | n | environmental impact | problem
환경 파괴 | n | environmental destruction | act | mass
환경농 | n | eco-friendly farming | field | mass
환경론자 | n | environmentalist | person
환경부 | name | Environment Ministry | org | the
환경오염 | n | environmental pollution | problem | mass
환경적 | a | environmental | quality
환경주의자 | n | environmentalist | person
환관 | n | eunuch | person | male
환국 | n | return to the homeland | event
환궁 | n | return to the palace | event
환금 | n | conversion into cash | act | mass
환급 | n | refund | money
환급 자료 | n | refund data | info | mass
환기 | n | ventilation | act | mass
환기구 | n | vent | artifact
환기통 | n | air vent | artifact
환난 | n | tribulation | problem
환담 | n | friendly chat | speech
환대 | n | hospitality | act | mass
환도 | n | return to the capital | event
환락 | n | pleasure | emotion | mass
환락가 | n | entertainment district | place
환란 | n | currency crisis | event
환매 | n | redemption | transfer
환멸 | n | disillusionment | emotion | mass 에=with
환부 | n | affected area | body
환불 | n | refund | money
환불 불가 | a | nonrefundable | state
환산 | n | conversion | act | mass
환상 | n | fantasy | idea | mass head:세계
환상 | n | illusion | idea | verb:깨다,깨지다,버리다,불과하다,빠지다
환상 | n | fantasy | idea | adj=fantastic head:조합,호흡,궁합,콤비,커플,케미,비율,캐스팅
환상곡 | n | fantasia | media
환상적 | a | fantastic | quality
환성 | n | cheer | sound
환속 | n | return to secular life | event
환송 | n | send-off | act
환송회 | n | farewell party | meeting
환수 | n | recovery | act | mass
환승 | n | transfer | motion
환심 | n | favor | emotion | mass
환아 | n | sick child | person
환영 | n | welcome | act
환영 | n | vision | perception | verb:보다,보이다,시달리다,나타나다
환영합니다 | intj | welcome | speech
환영회 | n | welcome party | meeting | prep=at
환원 | n | reduction | change | mass
환원 | n | return | transfer | mass mod:사회,이익,주주,재산,수익
환원주의 | n | reductionism | idea | mass
환율 | n | exchange rate | quantity
환율제 | n | exchange rate system | plan
환자 | n | patient | person
환자복 | n | hospital gown | clothing
환장 | n | madness | state | mass
환쟁이 | n | hack painter | person
환전 | n | currency exchange | transfer | mass
환전소 | n | currency exchange office | building | prep=at
환절기 | n | change of seasons | time | the prep=during
환청 | n | auditory hallucination | perception
환태평양 | a | Pacific Rim | quality
환풍구 | n | vent | artifact
환풍기 | n | exhaust fan | device
환호 | n | cheers | sound | pl
환호성 | n | cheers | sound | pl
환희 | n | joy | emotion | mass
환히 | adv | brightly | manner
활 | n | bow | weapon
활강 | n | downhill | sport | mass
활개 | n | limbs | body | pl
활극 | n | action drama | media
활기 | n | energy | quality | mass
활동 | n | activity | act
활동 | n | career | act | mod:가수,연기,배우,솔로,선수,작가,연예계
활동가 | n | activist | person
활동력 | n | energy | quality | mass
활동비 | n | operating expenses | money | pl
활동성 | n | activity | quality | mass
활동적 | a | active | quality
활력 | n | vitality | quality | mass
활력소 | n | source of energy | abstract
활로 | n | way out | plan
활발 | n | liveliness | quality | mass adj=active
활발히 | adv | actively | frequency
활보 | n | striding | act | mass
활성화 | n | revitalization | change | mass
활성화 | n | activation | change | mass near:세포,효소,계정,기능,단백질,수용체,유전자
활성화 | n | promotion | change | mass mod:관광,투자,교류,창업,거래,이용,소비,문화,기부,참여
활성화 방안 | n | promotion plan | plan
활시위 | n | bowstring | cord
활쏘기 | n | archery | sport | mass
활약 | n | performance | act
활약상 | n | performance | act
활어 | n | live fish | animal
활엽수 | n | broadleaf tree | plant
활옷 | n | bridal robe | clothing
활용 | n | use | act | mass
활용 | n | conjugation | act | mass near:동사,어미,형용사,용언
활용 | n | utilization | act | mass head:방안,계획
활용도 | n | usefulness | quality | mass
활자 | n | type | text | mass
활주 | n | gliding | motion | mass
활주로 | n | runway | way | prep=on
활짝 | adv | wide | manner
활짝 | adv | broadly | manner | verb:웃다
활짝 | adv | fully | manner | verb:피다
활활 | adv | fiercely | manner
활황 | n | boom | state
홧김 | n | fit of anger | emotion
황 | n | sulfur | substance | mass
황 | name | Hwang | surname
황갈색 | n | yellowish brown | color | mass
황국 | n | empire | country | adj=imperial
황궁 | n | imperial palace | building
황금 | n | gold | substance | mass adj=golden
황금기 | n | golden age | time
황금물결 | n | golden waves | nature | pl
황금비 | n | golden ratio | quantity | the
황금빛 | n | gold | color | mass adj=golden
황금색 | n | gold | color | mass adj=golden
황금시대 | n | golden age | time
황금어장 | n | rich fishing ground | water
황급히 | adv | hurriedly | manner
황기 | n | astragalus | plant | mass
황달 | n | jaundice | disease | mass
황도 | n | ecliptic | nature | the
황동 | n | brass | substance | mass
황망히 | adv | hastily | manner
황무지 | n | wasteland | land
황사 | n | yellow dust | weather | mass
황산 | n | sulfuric acid | substance | mass
황새 | n | stork | animal
황색 | n | yellow | color | mass
황소 | n | bull | animal
황실 | n | imperial family | group | the adj=imperial
황쏘가리 | n | golden mandarin fish | animal
황야 | n | wilderness | land | the
황제 | n | emperor | title | male
황태자 | n | crown prince | title | male
황토 | n | red clay | substance | mass
황토색 | n | ocher | color | mass
황톳길 | n | red clay path | way | prep=on
황폐 | n | devastation | state | mass
황폐화 | n | devastation | change | mass
황혼 | n | twilight | time | mass prep=at
황혼기 | n | twilight years | time | pl
황홀감 | n | ecstasy | emotion | mass
황홀경 | n | ecstasy | emotion | mass
황황히 | adv | hurriedly | manner
황후 | n | empress | title | female
홰 | n | perch | artifact | prep=on
홱 | adv | abruptly | manner
횃불 | n | torch | tool
횃불싸움 | n | torch fight | sport
회 | n | time | unit
회 | n | raw fish | food | mass verb:먹다,뜨다,썰다 near:생선,초밥,소주,신선하다,싱싱하다
회 | n | inning | time | near:투수,홈런,안타,타자,야구
회 | n | episode | media | near:드라마,방송,시청률
회갑 | n | sixtieth birthday | day
회갑연 | n | sixtieth birthday party | meeting
회개 | n | repentance | act | mass
회견 | n | news conference | meeting | prep=at
회계 | n | accounting | field | mass
회계 책임자 | n | chief accountant | title
회계사 | n | accountant | title
회고 | n | recollection | thought
회고담 | n | reminiscence | speech
회고록 | n | memoir | text
회고전 | n | retrospective | meeting
회관 | n | hall | building | prep=at
회교 | name | Islam | idea | adj=Islamic
회교도 | n | Muslim | person
회군 | n | withdrawal of troops | motion
회귀 | n | return | motion
회귀 | n | regression | abstract | mass near:분석,선형,통계,모형,변수
회기 | n | session | duration
회담 | n | talks | meeting | pl prep=at
회답 | n | reply | speech
회동 | n | meeting | meeting | prep=at
회랑 | n | corridor | way
회로 | n | circuit | device
회백색 | n | grayish white | color | mass
회보 | n | newsletter | text
회복 | n | recovery | change | mass
회복 | n | restoration | change | mass mod:명예,신뢰,관계,질서,주권,국권,민주주의
회복 탄력성 | n | resilience | quality | mass
회복기 | n | recovery period | time
회복세 | n | recovery | change
회복실 | n | recovery room | building
회복제 | n | restorative | medicine
회부 | n | referral | act
회비 | n | membership fee | money
회사 | n | company | org
회사 | n | work | place | mass bare prep=at verb:가다,나가다,출근하다,늦다,지각하다
회사 관계자 | n | company official | person
회사원 | n | office worker | person
회사채 | n | corporate bond | money
회삿돈 | n | company funds | money | pl
회상 | n | recollection | thought
회상 씬 | n | flashback scene | media
회상 장면 | n | flashback scene | media
회색 | n | gray | color | mass
회색곰 | n | grizzly bear | animal
회색빛 | n | gray | color | mass
회생 | n | revival | change | mass
회선 | n | line | device
회수 | n | recovery | act | mass
회수율 | n | recovery rate | quantity
회식 | n | company dinner | meeting | prep=at
회식비 | n | dinner expenses | money | pl
회신 | n | reply | text
회심 | n | satisfaction | emotion | mass
회오리 | n | whirlwind | weather
회오리바람 | n | whirlwind | weather
회원 | n | member | person
회원국 | n | member state | country
회원권 | n | membership | law
회원제 | a | members-only | quality
회유 | n | appeasement | act | mass
회음부 | n | perineum | body
회의 | n | meeting | meeting | prep=at
회의 | n | conference | meeting | prep=at mod:국제,학술,연례
회의 | n | doubt | emotion | 에=about verb:느끼다,품다,들다,빠지다
회의 | n | skepticism | emotion | mass 에=about verb:가지다,갖다,생기다,커지다
회의록 | n | minutes | text | pl
회의론자 | n | skeptic | person
회의소 | n | chamber | org
회의실 | n | conference room | building
회의장 | n | conference hall | building
회의적 | a | skeptical | quality | 에=about
회의주의 | n | skepticism | idea | mass
회의주의자 | n | skeptic | person
회장 | n | chairman | title
회장 | n | president | title | near:협회,학생회,동아리,연맹,학회,클럽
회장단 | n | leadership | group | the
회장실 | n | chairman's office | building
회장직 | n | chairmanship | state
회전 | n | rotation | motion | mass
회전력 | n | torque | quantity | mass
회전문 | n | revolving door | artifact
회전의자 | n | swivel chair | artifact
회전판 | n | turntable | device
회중 | n | congregation | group
회중시계 | n | pocket watch | device
회중전등 | n | flashlight | device
회진 | n | ward rounds | act | pl
회초리 | n | cane | tool
회충 | n | roundworm | animal
회칙 | n | bylaws | law | pl
회칙 | n | encyclical | text | near:교황,가톨릭
회칠 | n | whitewash | substance | mass
회포 | n | pent-up feelings | emotion | pl
회피 | n | avoidance | act | mass
회한 | n | remorse | emotion | mass
회합 | n | meeting | meeting | prep=at
회항 | n | return | motion
회화 | n | painting | media | mass
회화 | n | conversation | speech | mass mod:@language,외국어 head:수업,학원,실력
회화적 | a | pictorial | quality
획 | n | stroke | text
획기적 | a | groundbreaking | quality
획기적으로 | adv | dramatically | manner
획득 | n | acquisition | act | mass
획수 | n | stroke count | quantity
획일적 | a | uniform | quality
획일주의 | n | conformism | idea | mass
획일화 | n | standardization | change | mass
획정 | n | demarcation | act | mass
획책 | n | scheme | plan
횟가루 | n | powdered lime | substance | mass
횟감 | n | sashimi fish | food | mass
횟수 | n | number of times | quantity | the
횟집 | n | raw fish restaurant | building | prep=at
횡격막 | n | diaphragm | body
횡단 | n | crossing | motion
횡단로 | n | crossing | way
횡단보도 | n | crosswalk | way | prep=at
횡대 | n | line abreast | state
횡령 | n | embezzlement | crime | mass
횡사 | n | violent death | event
횡설수설 | n | gibberish | speech | mass
횡액 | n | unexpected misfortune | event
횡재 | n | windfall | event
횡적 | a | horizontal | quality
횡포 | n | tyranny | act | mass
효 | n | filial piety | quality | mass
효과 | n | effect | abstract | 에=on
효과 | n | effects | abstract | pl mod:특수,시각,음향,사운드
효과음 | n | sound effect | sound
효과적 | a | effective | quality
효녀 | n | devoted daughter | kin | female
효능 | n | efficacy | quality | mass
효도 | n | filial duty | act | mass
효력 | n | effect | quality | mass
효모 | n | yeast | substance | mass
효복 | n | mourning clothes | clothing | pl
효부 | n | devoted daughter-in-law | kin | female
효성 | n | filial devotion | quality | mass
효소 | n | enzyme | substance
효시 | n | forerunner | abstract
효심 | n | filial devotion | emotion | mass
효용 | n | utility | quality | mass
효용성 | n | usefulness | quality | mass
효율 | n | efficiency | quality | mass
효율성 | n | efficiency | quality | mass
효율적 | a | efficient | quality
효율화 | n | streamlining | change | mass
효자 | n | devoted son | kin | male
효자 | n | devoted son | kin | male adj=best-selling head:상품,품목,제품
효행 | n | filial conduct | act | mass
효험 | n | efficacy | quality | mass
후 | n | time after | time | the
후 | adv | later | time
후각 | n | sense of smell | perception | adj=olfactory
후견인 | n | guardian | person
후견주의 | n | clientelism | idea | mass
후계 | n | succession | event | mass
후계자 | n | successor | person
후고구려 | name | Later Goguryeo | country
후광 | n | halo | nature
후궁 | n | royal concubine | person | female
후기 | n | review | text
후기 | n | late period | time | the adj=late mod:조선,고려,신라,시대,세기,중세,구석기,신석기,청동기,백악기,왕조,에도,삼국,@country head:작품,인상파,인상주의,자본주의,구조주의,고령자,로마,청동기,구석기,낭만주의,전성기,졸업,모집,시대,사회 near:전기,중기,초기,역사학자,왕조
후기 작품 | n | late work | media
후기 학위 수여식 | n | summer commencement ceremony | meeting | prep=at
후기대 | n | second-round college | org
후끈 | adv | hotly | manner
후끈후끈 | adv | hotly | manner
후년 | n | year after next | time | the
후다닥 | adv | hurriedly | manner
후닥닥 | adv | hurriedly | manner
후대 | n | later generations | group | pl
후두 | n | larynx | body | adj=laryngeal
후두부 | n | back of the head | body | the
후두염 | n | laryngitis | disease | mass
후드 | n | hood | clothing
후드득 | adv | with a patter | manner
후들후들 | adv | shakily | manner
후딱 | adv | quickly | manner
후딱후딱 | adv | quickly | manner
후라이드 | a | fried | quality
후라이드 치킨 | n | fried chicken | food | mass
후략 | n | rest omitted | text | mass
후렴 | n | chorus | media
후루룩 | adv | with a slurp | manner
후룩 | adv | with a slurp | manner
후면 | n | rear | position | the
후문 | n | back gate | way | prep=at
후문 | n | rumor | info | near:소속사,촬영,스태프,배우,현장,관계자
후미 | n | rear | position | the prep=at
후반 | n | second half | time | the adj=late
후반 | n | second-half | time | mass adj=second-half head:골,득점,추가시간,교체,슈팅,시작,종료,막판
후반 작업 | n | post-production | act | mass
후반기 | n | second half | time | the
후반부 | n | latter part | time | the
후반전 | n | second half | sport | the
후발 | a | late-starting | quality
후방 | n | rear | position | the adj=rear
후배 | n | junior colleague | kin | adj=junior
후백제 | name | Later Baekje | country
후베이성 | name | Hubei Province | region
후보 | n | candidate | title | 의=for
후보 | n | nominee | title | 의=for near:아카데미,시상식,수상,오스카,부문,그래미
후보군 | n | pool of candidates | group
후보자 | n | candidate | title | 의=for
후보자 | n | nominee | title | near:청문회,장관,인사청문회,지명하다,인준,임명,청문,지명 mod:총리,장관,대법관,헌법재판관,검찰총장,국무총리,위원장,원장,청장,부총리,대법원장
후보작 | n | nominee | media
후보작 | n | shortlisted entry | media | near:응모,응모작,공모,공모전
후보지 | n | candidate site | place
후불 | n | deferred payment | money | mass adj=postpaid
후사 | n | heir | kin
후삼국 | name | Later Three Kingdoms | time | the
후생 | n | welfare | state | mass
후성 | a | epigenetic | quality
후세 | n | later generations | group | pl
후속 | a | follow-up | quality
후속 대책 | n | follow-up measures | plan | pl
후속 타자 | n | next batter | person
후속작 | n | sequel | media | 의=to
후속편 | n | sequel | media
후손 | n | descendant | kin
후송 | n | evacuation | act | mass
후식 | n | dessert | food | mass
후실 | n | second wife | kin | female
후안무치 | n | shamelessness | quality | mass
후에 | adv | later | frequency
후예 | n | descendant | kin
후원 | n | sponsorship | act | mass
후원 | n | support | act | mass verb:받다,부탁하다,이어지다,필요하다
후원금 | n | donation | money
후원사 | n | sponsor | org
후원자 | n | sponsor | person
후원회 | n | supporters' association | org
후위 | n | rear guard | group
후유 | intj | whew | sound
후유증 | n | aftereffects | disease | pl
후일 | n | future | time | the
후일 | adv | later | frequency
후일담 | n | behind-the-scenes story | text
후임 | n | successor | person
후임병 | n | junior soldier | person
후임자 | n | successor | person
후자 | n | latter | abstract | the
후작 | n | marquis | title | male
후진 | n | reverse | motion | mass
후진 | n | younger generation | group | the near:양성,양성하다,교육
후진국 | n | underdeveloped country | country
후진성 | n | backwardness | quality | mass
후처 | n | second wife | kin | female
후천 | a | acquired | quality
후천성 | a | acquired | quality
후천적 | a | acquired | quality
후추 | n | pepper | food | mass
후춧가루 | n | ground pepper | food | mass
후퇴 | n | retreat | motion
후편 | n | sequel | media
후폭풍 | n | fallout | event | mass
후프 | n | hoop | artifact
후학 | n | younger scholars | person | pl
후환 | n | future trouble | problem | mass
후회 | n | regret | emotion
후후 | intj | heh heh | sound
훅 | adv | suddenly | manner
훅 | n | hook | act
훈계 | n | admonition | speech
훈구파 | name | Hungu faction | group | the
훈기 | n | warmth | quality | mass
훈련 | n | training | act | mass
훈련 | n | exercise | act | mod:군사,합동,연합,한미,해상
훈련 | n | drill | act | mod:대피,소방,민방위
훈련병 | n | recruit | person
훈련소 | n | training camp | building | prep=at
훈령 | n | directive | law
훈방 | n | release with a warning | act
훈수 | n | unsolicited advice | speech | mass
훈시 | n | admonition | speech
훈육 | n | discipline | act | mass
훈장 | n | medal | artifact
훈장 | n | village teacher | title | near:서당,학동
훈제 | a | smoked | quality
훈증 소독 | n | fumigation | event | mass
훈화 | n | moral lecture | speech
훌떡 | adv | in one quick motion | manner
훌라후프 | n | hula hoop | artifact
훌러덩 | adv | completely | manner
훌렁 | adv | completely | manner
훌륭히 | adv | admirably | manner
훌쩍 | adv | suddenly | manner
훌쩍 | adv | easily | frequency | verb:넘다,넘기다,넘어서다,뛰어넘다
훌쩍훌쩍 | adv | with sniffles | manner
훌훌 | adv | lightly | manner
훗날 | adv | later | frequency
훗날 | n | future | time | the
훤칠한 키 | n | tall figure | quality
훤히 | adv | clearly | manner
훨 | adv | much | degree
훨씬 | adv | much | degree
훨훨 | adv | freely | manner
훼민 | n | famine | event
훼방 | n | interference | act | mass
훼손 | n | damage | event | mass 의=to
휘 | adv | with a whoosh | manner
휘딱 | adv | quickly | manner
휘발성 | n | volatility | quality | mass adj=volatile
휘발유 | n | gasoline | substance | mass
휘슬 | n | whistle | tool
휘영청 | adv | brightly | manner
휘장 | n | curtain | artifact
휘장 | n | insignia | artifact | verb:달다,수여하다 near:부대,군복,문장
휘적휘적 | adv | with long strides | manner
휘청 | adv | unsteadily | manner
휘청휘청 | adv | unsteadily | manner
휘파람 | n | whistle | sound
휘핑크림 | n | whipped cream | food | mass
휘하 | n | command | state | mass prep=under
휘휘 | adv | round and round | manner
휙 | adv | swiftly | manner
휙휙 | adv | swiftly | manner
휠 | n | wheel | artifact
휠씬 | adv | much | degree
휠체어 | n | wheelchair | vehicle
휭 | adv | with a whoosh | manner
휴 | intj | phew | sound
휴가 | n | vacation | time | prep=on
휴가 | n | leave | time | mass prep=on mod:출산,유급,무급,육아 near:군인,부대,병사
휴가비 | n | vacation pay | money | mass
휴가철 | n | vacation season | time | the
휴강 | n | class cancellation | event
휴게 | n | rest | act | mass
휴게소 | n | rest stop | building | prep=at
휴게실 | n | lounge | building
휴경지 | n | fallow land | land | mass
휴교 | n | school closure | event
휴교령 | n | school closure order | law
휴대 | a | portable | quality
휴대용 | a | portable | quality
휴대전화 번호 | n | cell phone number | abstract
휴대폰 | n | cell phone | device | prep=on
휴머노이드 | n | humanoid | person
휴머니스트 | n | humanist | person
휴머니즘 | n | humanism | idea | mass
휴면 | n | dormancy | state | mass adj=dormant
휴무 | n | day off | day
휴무일 | n | day off | day
휴식 | n | rest | act | mass
휴식 공간 | n | rest area | place
휴식처 | n | resting place | place
휴양 | n | recreation | act | mass
휴양림 | n | recreational forest | land
휴양소 | n | resort | building | prep=at
휴양지 | n | resort | place | prep=at
휴업 | n | temporary closure | event
휴일 | n | holiday | day | prep=on
휴전 | n | ceasefire | event
휴전선 | n | armistice line | place | the
휴점 | n | store closure | event
휴정 | n | recess | event
휴지 | n | toilet paper | artifact | mass
휴지통 | n | trash can | artifact
휴직 | n | leave of absence | time
휴진 | n | clinic closure | event
휴학 | n | leave of absence | time
흉 | n | fault | problem
흉가 | n | haunted house | building
흉갓집 | n | haunted house | building
흉강 | n | chest cavity | body
흉계 | n | evil scheme | plan
흉곽 | n | rib cage | body
흉금 | n | heart | emotion
흉기 | n | weapon | weapon
흉내 | n | imitation | act
흉내말 | n | mimetic word | text
흉년 | n | bad harvest | event
흉몽 | n | ominous dream | event
흉물 | n | eyesore | artifact
흉부 | n | chest | body
흉상 | n | bust | artifact
흉악 | a | heinous | quality
흉악범 | n | violent criminal | person
흉작 | n | poor harvest | event
흉조 | n | bad omen | info
흉추 | n | thoracic spine | body
흉탄 | n | assassin's bullet | weapon
흉터 | n | scar | body
흉허물 | n | fault | quality
흉호흡 | n | chest breathing | act | mass
흐느낌 | n | sobbing | sound | mass
흐늘흐늘 | adv | limply | manner
흐름 | n | flow | motion
흐름 | n | trend | change | mod:시대,세계적,최근,경제,시장,경기,이런,이러하다,주가,증시,상승,하락,회복,개선,세상,변화,물가,수출,글로벌
흐름 | n | momentum | state | mass verb:타다,끊다,가져오다,바꾸다,뺏기다,내주다
흐리멍덩히 | adv | vaguely | manner
흐리우냐 | n | hryvnia | currency
흐물흐물 | adv | limply | manner
흐지부지 | adv | inconclusively | manner
흐흐 | intj | heh heh | sound
흑 | n | black | color | mass
흑갈색 | n | dark brown | color | mass
흑막 | n | dark secret | info
흑백 | n | black and white | color | mass adj=black-and-white
흑사회 | n | triad | org
흑색 | n | black | color | mass
흑색선전 | n | smear campaign | act
흑심 | n | ulterior motive | idea
흑역사 | n | embarrassing past | abstract
흑염소 | n | black goat | animal
흑인 | n | Black person | person | adj=Black
흑자 | n | surplus | money
흑자 | n | profit | money | near:회사,기업,영업,분기,순이익 mod:영업,당기,사상 head:전환,경영
흑자 폭 | n | surplus | money | the
흑점 | n | sunspot | nature
흑진주 | n | black pearl | artifact
흑체 | n | black body | nature
흑판 | n | blackboard | artifact
흑흑 | intj | boohoo | sound
흔들림 | n | shaking | event | mass
흔들의자 | n | rocking chair | artifact
흔들흔들 | adv | from side to side | manner
흔연히 | adv | gladly | manner
흔적 | n | trace | info
흔적 | n | sign | info | mod:몸싸움,침입,타살,외상,폭행,저항,노력,고민
흔쾌히 | adv | gladly | frequency
흔히 | adv | commonly | frequency
흘금 | adv | sidelong | manner
흘금흘금 | adv | furtively | manner
흘긋 | adv | briefly | manner
흘긋흘긋 | adv | furtively | manner
흘깃 | adv | briefly | manner
흘깃흘깃 | adv | furtively | manner
흘끔 | adv | furtively | manner
흘끔흘끔 | adv | furtively | manner
흘끗 | adv | briefly | manner
흘끗흘끗 | adv | furtively | manner
흘낏 | adv | briefly | manner
흘낏흘낏 | adv | furtively | manner
흙 | n | soil | substance | mass
흙 | n | dirt | substance | mass verb:묻다,털다
흙냄새 | n | smell of earth | quality | the
흙담 | n | earthen wall | artifact
흙더미 | n | pile of dirt | substance
흙덩이 | n | clod | substance
흙먼지 | n | dust | substance | mass
흙바닥 | n | dirt floor | place | prep=on
흙벽 | n | mud wall | artifact
흙벽돌 | n | mud brick | artifact
흙빛 | n | earth color | color | mass adj=ashen
흙장난 | n | playing in the dirt | act | mass
흙집 | n | mud house | building
흙탕 | n | mud | substance | mass
흙탕물 | n | muddy water | substance | mass
흙투성이 | a | covered in dirt | state | post
흠 | n | flaw | problem
흠 | intj | hmm | sound
흠모 | n | admiration | emotion | mass
흠뻑 | adv | thoroughly | frequency
흠씬 | adv | thoroughly | manner
흠잡을 곳 | n | flaw | problem
흠잡을 데 | n | flaw | problem
흠집 | n | scratch | problem
흠칫 | adv | with a start | manner
흠칫흠칫 | adv | with a start | manner
흡기 | n | intake | event | mass
흡기성 | a | inspiratory | quality
흡사 | adv | almost | degree
흡수 | n | absorption | event | mass
흡수체 | n | absorber | substance
흡연 | n | smoking | act | mass
흡연석 | n | smoking section | place
흡연자 | n | smoker | person
흡인 | n | suction | act | mass
흡인력 | n | appeal | quality | mass
흡입 | n | inhalation | act | mass
흡입관 | n | intake pipe | artifact
흡입량 | n | intake | quantity | mass
흡입력 | n | appeal | quality | mass
흡입력 | n | suction power | quality | mass near:청소기,먼지,모터,펌프
흡착 | n | adsorption | change | mass
흡혈귀 | n | vampire | person
흥 | n | excitement | emotion | mass
흥 | intj | hmph | sound
흥건히 | adv | thoroughly | manner
흥망 | n | rise and fall | change | the
흥미 | n | interest | emotion | mass 에=in
흥미 위주 | a | purely entertaining | quality
흥미 위주 | n | mere entertainment | abstract | mass
흥미로움 | n | appeal | quality | mass
흥미진진 | a | exciting | quality
흥밋거리 | n | amusement | abstract
흥부 | name | Heungbu | given | male
흥부전 | name | Tale of Heungbu | text | the
흥분 | n | excitement | emotion | mass
흥얼흥얼 | adv | softly | manner
흥정 | n | bargaining | act | mass
흥청망청 | adv | extravagantly | manner
흥취 | n | delight | emotion | mass
흥행 | n | box-office success | event | mass adj=box-office
흥행 기록 | n | box-office record | abstract
흥행 돌풍 | n | box-office sensation | abstract
흥행 성적 | n | box-office performance | abstract | mass
흥행성 | n | commercial appeal | quality | mass
희곡 | n | play | text
희구 | n | longing | emotion | mass
희귀 | a | rare | quality
희귀석 | n | rare stone | nature
희귀종 | n | rare species | animal
희극 | n | comedy | media
희극적 | a | comic | quality
희끗희끗 | adv | in white patches | manner
희대 | a | extraordinary | quality
희로애락 | n | joys and sorrows | emotion | pl
희롱 | n | harassment | act | mass
희망 | n | hope | emotion | mass
희망 연봉 | n | desired salary | money
희망 퇴직 | n | voluntary retirement | act | mass
희망자 | n | applicant | person
희망적 | a | hopeful | quality
희비 | n | joy and sorrow | emotion | mass
희비극 | n | tragicomedy | media
희색 | n | look of joy | emotion
희생 | n | sacrifice | act
희생물 | n | victim | entity
희생양 | n | scapegoat | person
희생자 | n | victim | person
희생자 가족 | n | victim's family | kin
희생자 유가족 | n | victims' families | kin | pl
희생적 | a | self-sacrificing | quality
희석 | n | dilution | change | mass
희석제 | n | thinner | substance | mass
희소식 | n | good news | info | mass
희열 | n | joy | emotion | mass
희화적 | a | comical | quality
희희낙락 | adv | gleefully | manner
흰개미 | n | termite | animal
흰머리 | n | gray hair | body | mass
흰빛 | n | white light | color | mass adj=white
흰색 | n | white | color | mass
흰소리 | n | empty boast | speech
흰수염 | n | white beard | body
흰수염갈매기 | n | white-whiskered gull | animal
흰옷 | n | white clothes | clothing | pl
흰자 | n | egg white | food
흰자위 | n | white | body
흰죽 | n | rice porridge | food | mass
히로뽕 | n | methamphetamine | medicine | mass
히로인 | n | heroine | person
히메네즈 | name | Jimenez | surname
히스테리 | n | hysteria | disease | mass
히어로 | n | hero | person
히어로 영화 | n | superhero movie | media
히어로물 | n | superhero movie | media
히읗 | n | letter hieut | abstract | the
히죽 | adv | with a grin | manner
히죽히죽 | adv | with a smirk | manner
히쭉 | adv | with a grin | manner
히쭉히쭉 | adv | with a grin | manner
히치하이커 | n | hitchhiker | person
히터 | n | heater | device
히트 | n | hit | event
히트곡 | n | hit song | media
히트맨 | n | hitman | person
히트작 | n | hit | media
히프 | n | hips | body | pl
히히 | intj | hehe | sound
힌디 | name | Hindi | language
힌트 | n | hint | info
힐금 | adv | sidelong | manner
힐금힐금 | adv | furtively | manner
힐끔 | adv | furtively | manner
힐끔힐끔 | adv | furtively | manner
힐끗 | adv | briefly | manner
힐끗힐끗 | adv | furtively | manner
힐난 | n | reproach | speech | mass
힐링 | n | healing | event | mass
힐문 | n | pointed question | speech
힐책 | n | rebuke | speech
힘 | n | power | quality | mass
힘 | n | strength | quality | mass verb:세다,내다,빠지다,기르다,얻다,쓰다,되다,없다,약하다,나다,다하다 near:근육,몸,다리,팔
힘 | n | force | quantity | mass verb:가하다,작용하다,누르다,제압하다,밀어붙이다,빼앗다,억누르다 near:물체,중력,질량,가속도,마찰
힘겨루기 | n | power struggle | act
힘껏 | adv | as hard as possible | manner
힘싸움 | n | power struggle | event
힘없이 | adv | weakly | manner
힘줄 | n | tendon | body
힙합 | n | hip-hop | media | mass
