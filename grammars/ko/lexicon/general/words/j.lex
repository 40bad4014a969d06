자 | n | person | person
자 | intj | now | speech
자 | n | ruler | tool | verb:재다,긋다 near:연필,길이
자 | n | character | text | near:글자,댓글,리뷰,이내,제한,쓰다,평,채우다
자 | n | courtesy name | info | near:호,본관,시호,휘
자가 | n | own home | building | adj=self
자가당착 | n | self-contradiction | problem | mass
자가 반성 | n | self-reflection | thought | mass
자가용 | n | private car | vehicle
자가 진단 | n | self-diagnosis | act | mass
자각 | n | awareness | thought | mass
자각몽 | n | lucid dream | event
자갈 | n | gravel | substance | mass
자갈돌 | n | pebble | nature
자개 | n | mother-of-pearl | substance | mass
자개장 | n | mother-of-pearl cabinet | artifact
자객 | n | assassin | person
자격 | n | qualification | quality
자격 | n | right | law | comp=to verb:없다,있다
자격 | n | status | state | mass mod:회원,체류,난민,선수,거주
자격 | n | eligibility | quality | mass mod:수급,신청,지원,참가,가입,응시,청약,출전,입주,투표
자격 | n | capacity | state | 로=in mod:개인,국빈,대표,증인,참고인,특사,위원장
자격 요건 | n | eligibility requirements | law | pl
자격 정지 | n | suspension of qualifications | law | mass
자격증 | n | certificate | text
자격지심 | n | sense of inadequacy | emotion
자결 | n | suicide | act | mass
자결 | n | self-determination | act | mass mod:민족 head:원칙,주의
자고로 | adv | traditionally | link
자괴감 | n | shame | emotion | mass
자구 | n | self-help | act | mass
자구 계획 | n | self-rescue plan | plan
자구안 | n | self-rescue plan | plan
자구책 | n | self-rescue plan | plan
자국 | n | own country | country | mass adj=domestic
자국 | n | mark | artifact | verb:남다,나다,남기다,지우다,생기다,선명하다 mod:@body,눈물,바퀴,상처,수술,주사,총탄
자국민 | n | own citizens | person | pl
자국어 | n | own language | language
자국 영토 | n | own territory | region | mass
자궁 | n | uterus | body | the adj=uterine
자그마치 | adv | as much as | degree
자극 | n | stimulus | event
자극 | n | stimulation | act | mass mod:뇌,전기,감각,지적
자극 | n | irritation | state | mass mod:피부,눈,두피,점막 near:피부,화장품,성분,순하다
자극성 | a | irritating | quality
자극적 | a | provocative | quality
자극적 | a | spicy | quality | head:음식,맛
자극적 | a | sensational | quality | head:기사,제목,보도,소재,내용,장면,설정,영상,방송,콘텐츠,드라마,영화,막장
자극제 | n | stimulant | medicine
자근자근 | adv | gently | manner
자글자글 | adv | with a sizzle | manner
자금 | n | funds | money | pl
자금 | n | money | money | mass head:세탁,흐름,추적,시장 mod:불법,결혼,도피,도박,노후
자금 세탁죄 | n | money laundering | crime | mass
자금 지원 | n | funding | money | mass 에=for
자금난 | n | cash crunch | problem
자금력 | n | financial resources | money | pl
자금법 | n | funds act | law
자금 시장 | n | money market | place
자금 조달 | n | financing | money | mass
자금줄 | n | source of funds | money
자급 | n | self-sufficiency | state | mass
자급도 | n | self-sufficiency rate | quantity
자급률 | n | self-sufficiency rate | quantity
자급자족 | n | self-sufficiency | state | mass
자긍 | n | pride | emotion | mass
자긍심 | n | pride | emotion | mass
자기 | n | porcelain | artifact | mass near:도자기,가마,굽다,백자,청자,그릇
자기 | n | magnetism | nature | mass adj=magnetic near:전기,자석,전류 head:공명,부상,폭풍
자기애 | n | narcissism | emotion | mass
자기 전에 | adv | before going to bed | time
자기 주도적 | a | self-directed | quality
자기감정 | n | own feelings | emotion | pl
자기기만 | n | self-deception | act | mass
자기만족 | n | self-satisfaction | emotion | mass
자기모순 | n | self-contradiction | problem | mass
자기반성 | n | self-reflection | thought | mass
자기소개 | n | self-introduction | speech
자기실현 | n | self-realization | act | mass
자기장 | n | magnetic field | nature
자기주장 | n | assertiveness | quality | mass
자기중심적 | a | self-centered | quality
자기희생 | n | self-sacrifice | act | mass
자꾸 | adv | constantly | frequency
자꾸만 | adv | again and again | manner
자꾸자꾸 | adv | again and again | manner
자녀 | n | child | kin
자당 | n | sucrose | substance | mass
자당 | n | own party | org | near:의원,후보,선거
자대 | n | home unit | group
자동 | a | automatic | quality
자동 번역기 | n | machine translator | software
자동문 | n | automatic door | artifact
자동사 | n | intransitive verb | language
자동으로 | adv | automatically | frequency
자동적 | a | automatic | quality
자동차 | n | car | vehicle
자동차 산업 | n | auto industry | field | the
자동차 제조업체 | n | automaker | org
자동차세 | n | automobile tax | money
자동차업계 | n | auto industry | field | the
자동판매기 | n | vending machine | device
자동화 | n | automation | change | mass
자두 | n | plum | food
자라 | n | softshell turtle | animal
자락 | n | edge | position | prep=at
자락 | n | hem | clothing | mod:@clothing
자랑 | n | pride | emotion | mass
자랑거리 | n | source of pride | abstract
자랑스레 | adv | proudly | frequency
자력 | n | own efforts | act | pl
자력 | n | magnetic force | nature | mass near:자석,자기장,철
자력으로 | adv | unaided | manner
자료 | n | data | info | mass 의=on
자료 | n | material | info | mod:교육,학습,참고,홍보,수업,시청각,회의,발표,읽기
자료 | n | document | text | mod:제출,제출하다,내부,기밀,보고,국정감사,관련,회계,수사,소송 verb:제출하다,압수하다,유출하다,유출되다,파기하다,폐기하다,배포하다
자료 화면 | n | file footage | media | mass
자료실 | n | reference room | building
자료집 | n | sourcebook | text
자루 | n | sack | artifact
자루 | n | handle | tool | mod:@tool
자르르 | adv | glossily | manner
자리 | n | seat | place
자리 | n | position | state | verb:오르다,물러나다,차지하다,맡다,내놓다,유지하다,지키다,노리다,물려주다,잇다,꿰차다,빼앗기다,되찾다,앉히다,넘기다,공고히하다,굳히다,다지다 mod:@title,선두,높다,정상,대표,회장,총리,장관,감독,주전,선발,왕,황제,후임,공석,위,관광지,강자,최고,우승,챔피언
자리 | n | spot | place | prep=on mod:그,같다,있다,원래
자리 | n | occasion | meeting | prep=on mod:이,이런,공식,만나다,기념하다,축하하다,뜻깊다,특별하다,의미,소중하다,영광,중요하다 verb:마련하다,마련되다,참석하다
자리 | n | digit | quantity | near:숫자,소수점,번호,비밀번호
자리 | n | place | place | verb:잡다,차지하다,대신하다,돌아가다,내주다
자리 | n | meeting | meeting | prep=at mod:논의하다,모이다,듣다,나누다,공유하다,협의하다,소통하다,교환하다,간담회,만찬,오찬,회의,면담
자리 | n | space | place | mass verb:부족하다,모자라다,넉넉하다,좁다,넓다 mod:주차
자리매김 | n | positioning | act | mass
자린고비 | n | miser | person
자립 | n | self-reliance | state | mass
자립심 | n | sense of independence | quality
자립적 | a | self-reliant | quality
자릿수 | n | digit | quantity
자막 | n | subtitles | text | pl
자막판 | n | subtitled version | media
자만 | n | conceit | emotion | mass
자만심 | n | conceit | emotion | mass
자매 | n | sisters | kin | pl female
자맥질 | n | diving | act | mass
자멸 | n | self-destruction | event | mass
자명종 | n | alarm clock | device
자모 | n | letters | language | pl
자모회 | n | mothers' association | org
자못 | adv | quite | degree
자문 | n | advice | speech | mass adj=advisory
자문단 | n | advisory group | group
자문 위원 | n | adviser | title
자문자답 | n | self-questioning | speech | mass
자물쇠 | n | lock | tool
자박자박 | adv | with soft steps | manner
자반 | n | salted fish | food | mass
자발성 | n | voluntariness | quality | mass
자발적 | a | voluntary | quality
자백 | n | confession | speech
자본 | n | capital | money | mass
자본 소득 분배율 | n | capital share of income | quantity | the
자본가 | n | capitalist | person
자본금 | n | capital | money | mass
자본 잠식 | n | capital impairment | state | mass
자본재 | n | capital goods | artifact | pl
자본주의 | n | capitalism | idea | mass adj=capitalist
자본주의자 | n | capitalist | person
자본주의적 | a | capitalist | quality
자본화 | n | capitalization | change | mass
자부 | n | pride | emotion | mass
자부심 | n | pride | emotion | mass 에=in
자비 | n | mercy | emotion | mass
자비 | n | own expense | money | mass prep=at near:비용,부담하다,출판,들이다
자사 | n | company | org | the
자사고 | n | autonomous private high school | building
자사주 | n | treasury shares | money | pl
자산 | n | asset | money
자산 가치 | n | asset value | money
자산가 | n | wealthy person | person
자산담보부기업어음 | n | asset-backed commercial paper | money | mass
자살 | n | suicide | act | mass
자살 폭탄 테러범 | n | suicide bomber | person
자살골 | n | own goal | sport
자살자 | n | suicide victim | person
자색 | n | purple | color | mass
자생 | a | native | quality
자생력 | n | viability | quality | mass
자생적 | a | homegrown | quality
자서전 | n | autobiography | text
자석 | n | magnet | tool
자선 | n | charity | act | mass
자성 | n | self-reflection | thought | mass
자성 | n | magnetism | nature | mass adj=magnetic near:자석,철,물질,자기장
자세 | n | posture | state
자세 | n | attitude | idea | mod:적극적,겸손하다,긍정적,소극적,진지하다,성실하다,열리다,정부,신중하다,낮다,배우다,성숙하다,책임,단호하다,유연하다,전향적,강경하다,협조적,기본,마음 verb:보이다,임하다,필요하다,가지다,취하다,견지하다,갖추다,일관하다
자세 | n | position | state | mod:앉다,눕다,편하다,서다,같다 verb:바꾸다
자세 | n | form | state | mass mod:투구,타격,스윙,슈팅,달리기
자세하게 | adv | in detail | manner
자세한 내용 | n | details | info | pl
자세한 사항 | n | details | info | pl
자세히 | adv | in detail | manner
자세히 | adv | closely | manner | verb:보다,살피다,살펴보다,들여다보다,관찰하다,조사하다
자손 | n | descendant | kin
자손만대 | n | all generations to come | group | pl
자수 | n | embroidery | artifact | mass
자수 | n | surrender | act | mass near:경찰,범인,범행
자숙 | n | self-reflection | act | mass
자술서 | n | written statement | text
자습 | n | self-study | act | mass
자습서 | n | self-study book | text
자승자박 | n | self-inflicted trap | problem
자식 | n | child | kin
자식 | n | jerk | person | mod:나쁘다,이,저,멍청하다,미치다
자신감 | n | confidence | emotion | mass
자아 | n | self | abstract | the
자아도취 | n | narcissism | emotion | mass
자아실현 | n | self-realization | act | mass
자애 | n | affection | emotion | mass
자양분 | n | nourishment | substance | mass
자업자득 | a | self-inflicted | quality
자연 | n | nature | nature | mass adj=natural
자연 분만 | n | natural birth | event | mass
자연계 | n | natural world | nature | the
자연관 | n | view of nature | idea
자연물 | n | natural object | nature
자연미 | n | natural beauty | quality | mass
자연법칙 | n | law of nature | law
자연보호 | n | nature conservation | act | mass
자연사적 | a | natural-historical | quality
자연산 | a | wild | quality
자연석 | n | natural stone | nature
자연수 | n | natural number | quantity
자연스럽게 | adv | naturally | manner
자연스레 | adv | naturally | frequency
자연인 | n | natural person | person
자연재해 | n | natural disaster | event
자연적 | a | natural | quality
자연주의 | n | naturalism | idea | mass
자연주의적 | a | naturalistic | quality
자연 친화적 | a | eco-friendly | quality
자연현상 | n | natural phenomenon | event
자연형 | a | natural | quality
자연환경 | n | natural environment | nature
자연히 | adv | naturally | frequency
자영 | n | self-employment | act | mass
자영농 | n | independent farmer | person
자영업자 | n | self-employed people | person | pl
자오선 | n | meridian | position
자외선 | n | ultraviolet rays | nature | pl adj=UV
자욱이 | adv | thickly | manner
자운영 | n | milk vetch | plant | mass
자원 | n | resources | substance | pl adj=resource
자원 | n | volunteering | act | mass adj=volunteer head:봉사,입대,활동
자원봉사 | n | volunteer work | act | mass
자원봉사자 | n | volunteer | person
자원부 | n | resources ministry | org | the
자위 | n | self-defense | act | mass near:군사,국방,핵,조치
자위 | n | masturbation | act | mass head:행위,기구 verb:하다 near:성적,음란,성기
자위권 | n | right of self-defense | law | the
자위단 | n | self-defense corps | group
자위대 | n | Self-Defense Forces | org | pl the
자위력 | n | self-defense capability | quality
자위적 | a | self-defensive | quality
자유 | n | freedom | abstract | mass adj=free comp=to
자유 국가 | n | free state | country
자유 여행 중 | a | traveling independently | state | post
자유권 | n | civil liberties | law | pl
자유로이 | adv | freely | manner
자유방임 | n | laissez-faire | idea | mass
자유시 | n | free verse | text | mass
자유연기 | n | free routine | sport
자유인 | n | free person | person
자유자재 | n | ease | quality | mass
자유자재로 | adv | freely | manner
자유주의 | n | liberalism | idea | mass adj=liberal
자유주의자 | n | liberal | person
자유주의적 | a | liberal | quality
자유직업 | n | freelance occupation | act
자유투 | n | free throw | sport
자유화 | n | liberalization | change | mass
자유화율 | n | liberalization rate | quantity
자율 | n | autonomy | state | mass adj=voluntary
자율 | n | autonomous | quality | mass adj=autonomous head:주행,운항,비행,운전,로봇,신경,차
자율권 | n | autonomy | law | mass
자율성 | n | autonomy | quality | mass
자율적 | a | autonomous | quality
자율화 | n | deregulation | change | mass
자음 | n | consonant | language
자의 | n | own will | idea | mass
자의로 | adv | voluntarily | manner
자의성 | n | arbitrariness | quality | mass
자의식 | n | self-consciousness | thought | mass
자의적 | a | arbitrary | quality
자이언트 | n | giant | person
자자손손 | adv | for generations | manner
자작 | n | viscount | title
자작 | n | self-made | quality | mass adj=self-made head:@media,@text,@artifact
자작곡 | n | original song | media
자작극 | n | hoax | act
자작나무 | n | birch | plant
자작농 | n | landowning farmer | person
자장 | n | magnetic field | nature
자장가 | n | lullaby | media
자장면 | n | jajangmyeon | food | mass
자재 | n | materials | substance | pl
자전 | n | rotation | motion | mass
자전거 | n | bicycle | vehicle | prep=on
자전거 길 | n | bike path | way | prep=on
자전적 | a | autobiographical | quality
자전적 경험 | n | own experience | event
자전적 이야기 | n | autobiographical story | text
자정 | n | midnight | time | mass prep=at
자제 | n | restraint | act | mass
자제 | n | children | kin | pl mod:귀족,양반,부유층,집안
자제력 | n | self-control | quality | mass
자조 | n | self-mockery | speech | mass
자조적 | a | self-deprecating | quality
자족 | n | self-sufficiency | state | mass adj=self-sufficient
자존 | n | self-respect | emotion | mass
자존심 | n | pride | emotion | mass
자주 | adv | often | frequency
자주 | a | independent | quality | head:국방,외교,국가,노선,독립
자주색 | n | purple | color | mass
자주성 | n | independence | quality | mass
자주자주 | adv | often | frequency
자주적 | a | independent | quality
자주화 | n | independence | change | mass
자줏빛 | a | purple | color
자진 | adv | voluntarily | frequency
자진 | a | voluntary | quality
자진 사퇴 | n | voluntary resignation | act
자진 신고 | n | voluntary reporting | act | mass
자질 | n | qualities | quality | pl
자찬 | n | self-praise | speech | mass
자책 | n | self-blame | emotion | mass
자책감 | n | guilt | emotion | mass
자책점 | n | earned run | sport
자체 | pron | itself | abstract
자체 | a | in-house | quality | head:개발,제작,기술,생산,평가
자체 | a | own | quality | head:브랜드,소방대,시스템,기준,규정,예산,플랫폼,콘텐츠,재원,인력,채널,공장,앱
자체 | a | internal | quality | head:조사,감사,점검,징계,분석,검사,진단
자체발광 | a | radiant | quality
자체적 | a | independent | quality
자체적으로 | adv | independently | manner
자초지종 | n | whole story | info | the
자축 | n | celebration | act
자취 | n | trace | info
자취방 | n | rented room | building
자치 | n | autonomy | state | mass adj=autonomous
자치 단체 | n | local government | org
자치구 | n | autonomous region | region
자치제 | n | self-government | plan | mass
자치주 | n | autonomous prefecture | region
자치회 | n | residents' association | org
자칫 | adv | easily | frequency
자칫하면 | adv | easily | frequency
자칭 | a | self-proclaimed | quality
자켓 | n | jacket | clothing
자켓 사진 | n | cover photo | media
자타 | n | everyone | person | mass
자탄 | n | self-pity | emotion | mass
자태 | n | figure | quality
자택 | n | home | building | prep=at
자퇴 | n | withdrawal from school | act | mass
자투리 | n | scrap | artifact | adj=leftover
자판 | n | keyboard | device | prep=on
자판기 | n | vending machine | device
자폐 | n | autism | disease | mass
자폐아 | n | autistic child | person
자폐증 | n | autism | disease | mass
자포자기 | n | despair | emotion | mass
자폭 | n | suicide bombing | crime
자필 | n | handwriting | text | mass adj=handwritten
자필 진술서 | n | handwritten statement | text
자학 | n | self-torment | act | mass
자형 | n | brother-in-law | kin | male
자화상 | n | self-portrait | media
자화자찬 | n | self-praise | speech | mass
자활 | n | self-support | act | mass
자활 지원 | n | self-sufficiency support | act | mass
자회사 | n | subsidiary | org
작 | n | work | media
작가 | n | writer | title
작가 | n | artist | title | near:전시,그림,미술,조각,전시회,갤러리,회화,미술관,화백,개인전,경매,설치,캔버스,비엔날레
작가 | n | author | title | near:책,저서,소설,베스트셀러,출간하다
작가 | n | screenwriter | title | near:드라마,대본,각본,시청률,연출,피디,PD,극본
작가주의 | n | auteurism | idea | mass adj=auteur
작고 | n | death | event
작곡 | n | composition | act | mass
작곡가 | n | composer | title
작곡자 | n | composer | person
작금 | n | present | time | the adj=recent
작년 | n | last year | time
작년 | adv | last year | time
작년 상반기 | n | first half of last year | time | the
작년 하반기 | n | second half of last year | time | the
작당 | n | collusion | act | mass
작대기 | n | stick | tool
작동 | n | operation | event | mass
작동법 | n | operating instructions | info | pl
작두 | n | straw cutter | tool
작렬 | n | explosion | event
작명 | n | naming | act | mass
작목 | n | crop | plant
작문 | n | composition | text | mass
작물 | n | crop | plant
작법 | n | writing technique | abstract
작별 | n | farewell | event
작별 상봉 | n | farewell meeting | meeting
작부 | n | barmaid | person | female
작사 | n | lyric writing | act | mass
작사 | n | lyrics | text | pl verb:맡다,참여하다
작사가 | n | lyricist | title
작살 | n | harpoon | weapon
작성 | n | preparation | act | mass
작시 | n | versification | act | mass
작심 | n | resolve | thought | mass
작업 | n | work | act | mass
작업 | n | operation | act | mod:구조,수색,진화,구출,인양,복구,구호,철거,방제,수습,소탕,대피,발굴,제거,해체
작업 | n | task | act | mod:간단하다,어렵다,복잡하다,특정,여러,반복 verb:수행하다
작업 | n | process | act | mod:인수,매각,합병,통합,개편,검증,선정,심사,분류,개표,승계,협상,조정,개정,입법
작업대 | n | workbench | artifact | prep=on
작업복 | n | work clothes | clothing | pl
작업실 | n | studio | building
작업자 | n | worker | person
작업장 | n | workshop | building
작열 | n | blazing heat | state | mass
작용 | n | action | event
작용 | n | effect | event | mod:진정,항균,항암,이뇨,진통,살균,항산화
작위 | n | title | state
작위 | n | artifice | act | mass near:자연
작위적 | a | contrived | quality
작은누나 | n | second-oldest sister | kin | female
작은따옴표 | n | single quotation mark | text
작은딸 | n | younger daughter | kin | female
작은방 | n | small room | building
작은북 | n | snare drum | instrument
작은아들 | n | younger son | kin | male
작은아버지 | n | uncle | kin | male
작은아이 | n | younger child | kin
작은어머니 | n | aunt | kin | female
작은언니 | n | second-oldest sister | kin | female
작은오빠 | n | second-oldest brother | kin | male
작은집 | n | uncle's house | building
작은할머니 | n | great-aunt | kin | female
작은형 | n | second-oldest brother | kin | male
작자 | n | author | person
작자 | n | guy | person | mod:그,저,이
작자키 | n | tzatziki | food | mass
작작 | adv | in moderation | manner
작전 | n | operation | plan
작정 | n | intention | idea | comp=to
작중 | n | story | text | the
작태 | n | behavior | act | mass
작품 | n | work | media
작품 | n | film | media | near:영화,감독,배우,연출,개봉,개봉하다,극장,영화제,주연,관객,평점,연기,스토리
작품 | n | artwork | media | near:미술관,갤러리,전시,전시회,경매,화가,조각,전시하다
작품상 | n | best picture award | artifact
작품성 | n | artistic merit | quality | mass
작품 세계 | n | artistic world | abstract
작품집 | n | collection | text
작품 활동 | n | creative work | act | mass
작품치고 | adv | for a film | manner
작황 | n | harvest | state
잔 | n | glass | artifact
잔 | n | cup | artifact | near:커피,차,녹차,홍차
잔가지 | n | twig | plant
잔고 | n | balance | money
잔광 | n | afterglow | nature
잔금 | n | balance | money
잔기침 | n | slight cough | disease
잔꾀 | n | petty trick | plan
잔당 | n | remnants | group | pl
잔돈 | n | change | money | mass
잔등 | n | back | body | prep=on
잔디 | n | grass | plant | mass prep=on
잔디밭 | n | lawn | place | prep=on
잔뜩 | adv | heavily | manner
잔뜩 | adv | a lot | degree | verb:사다,먹다,넣다,들다,들어가다,쌓이다,있다,가져오다,주문하다,주다,묻다,싣다,나오다,기대하다,늘어놓다
잔뜩 | adv | very | degree | verb:@emotion,@quality,겁먹다,긴장하다,흐리다,화나다,취하다,들뜨다
잔량 | n | remaining amount | quantity
잔류 | n | stay | state | adj=residual
잔류 인원 | n | remaining personnel | person | pl
잔말 | n | complaints | speech | pl
잔머리 | n | petty tricks | act | pl
잔반 | n | leftovers | food | pl
잔병 | n | minor illness | disease
잔병치레 | n | frequent minor illnesses | disease | pl
잔뼈 | n | small bones | body | pl
잔상 | n | afterimage | perception
잔소리 | n | nagging | speech | mass
잔손 | n | fiddly work | act | mass
잔심부름 | n | errands | act | pl
잔악 | n | cruelty | quality | mass
잔악성 | n | brutality | quality | mass
잔액 | n | balance | money
잔업 | n | overtime | act | mass
잔여 | a | remaining | quality
잔여물 | n | residue | substance | mass
잔여 임기 | n | remaining term | duration | the
잔영 | n | lingering image | abstract
잔인성 | n | cruelty | quality | mass
잔인하게 | adv | brutally | manner
잔인함 | n | cruelty | quality | mass
잔잎 | n | leaflet | plant
잔잔함 | n | calm | quality | mass
잔잔히 | adv | gently | manner
잔재 | n | remnants | abstract | pl
잔재미 | n | small pleasures | emotion | pl
잔재주 | n | petty tricks | act | pl
잔존 | a | remaining | quality
잔주름 | n | fine lines | body | pl
잔챙이 | n | small fry | animal | mass
잔치 | n | feast | meeting | prep=at
잔칫날 | n | feast day | day | prep=on
잔칫상 | n | banquet table | artifact | prep=on
잔털 | n | fine hair | body | mass
잔학 | n | cruelty | quality | mass adj=brutal
잔해 | n | debris | substance | mass
잔해 | n | wreckage | substance | mass mod:@vehicle,여객기,항공기,기체,헬기,선박,미사일,로켓
잔해 | n | rubble | substance | mass mod:건물,콘크리트,벽돌 verb:깔리다,매몰되다,묻히다,갇히다
잔해물 | n | debris | substance | mass
잔혹 | n | brutality | quality | mass adj=brutal
잔혹 동화 | n | dark fairy tale | text
잔혹성 | n | brutality | quality | mass
잔혹함 | n | brutality | quality | mass
잘 | adv | well | manner
잘 | adv | easily | manner | verb:깨지다,타다,녹다,부러지다,상하다,잊다,잊어버리다,걸리다,놀라다
잘 | adv | carefully | manner | verb:듣다,생각하다,살피다,살펴보다
잘 | adv | really | frequency | verb:모르다,이해되다,기억나다,기억하다,생각나다,느껴지다,와닿다
잘 | adv | clearly | manner | verb:들리다
잘 | adv | often | frequency | verb:울다,웃다,삐지다,넘어지다,끊기다,막히다
잘게 | adv | finely | manner
잘근잘근 | adv | with little bites | manner
잘랑잘랑 | adv | with a jingle | manner
잘못 | n | mistake | act
잘못 | n | fault | act | mod:나,내,너,네,제,저,누구,우리,그,당신
잘못 | adv | incorrectly | manner
잘못 | n | wrongdoing | act | mass verb:인정하다,뉘우치다,반성하다,꼬집다,덮다,감추다,시인하다,은폐하다,사과하다,바로잡다
잘잘못 | n | right and wrong | abstract | mass
잠 | n | sleep | state | mass
잠결 | n | sleep | state | mass
잠금 | n | lock | state
잠금장치 | n | lock | device
잠깐 | adv | for a moment | time
잠깐 | n | moment | duration
잠깐만 | intj | wait a moment | speech
잠꼬대 | n | sleep talking | speech | mass
잠꾸러기 | n | sleepyhead | person
잠바 | n | jacket | clothing
잠버릇 | n | sleeping habit | act
잠보 | n | sleepyhead | person
잠복 | n | stakeout | act | adj=latent
잠복 | n | incubation | state | mass near:바이러스,감염,결핵,증상 head:기간,감염,결핵
잠수 | n | diving | act | mass
잠수부 | n | diver | person
잠수정 | n | submersible | vehicle
잠수함 | n | submarine | vehicle
잠시 | adv | for a moment | time
잠시 | n | moment | duration
잠시 후 | adv | a moment later | time
잠식 | n | erosion | change | mass
잠언 | n | proverb | text
잠영 | n | underwater swimming | sport | mass
잠옷 | n | pajamas | clothing | pl
잠입 | n | infiltration | act | mass adj=undercover
잠자리 | n | bed | artifact | bare verb:편하다,불편하다,편안하다,아늑하다
잠자리 | n | dragonfly | animal | near:곤충,나비,날개,날다,날아다니다,매미
잠자리 | n | sleeping arrangements | artifact | pl near:침대,베드,숙소,침구,이불
잠자코 | adv | silently | manner
잠재 | a | potential | quality
잠재력 | n | potential | quality | mass
잠재의식 | n | subconscious | thought | the
잠재적 | a | potential | quality
잠적 | n | disappearance | event
잠정 | a | tentative | quality
잠정 | adv | tentatively | frequency
잠정적 | a | tentative | quality
잠정적으로 | adv | tentatively | frequency
잠정치 | n | preliminary figure | quantity
잠행 | n | hiding | act | mass
잡것 | n | lowlife | person
잡곡 | n | mixed grains | food | pl
잡곡밥 | n | multigrain rice | food | mass
잡귀 | n | evil spirit | agent
잡균 | n | germ | animal
잡념 | n | distracting thoughts | thought | pl
잡담 | n | small talk | speech | mass
잡동사니 | n | odds and ends | artifact | pl
잡목 | n | scrub | plant | mass
잡무 | n | chores | act | pl
잡부 | n | laborer | person
잡비 | n | miscellaneous expenses | money | pl
잡상인 | n | peddler | person
잡생각 | n | stray thoughts | idea | pl
잡소리 | n | nonsense | speech | mass
잡식 | a | omnivorous | quality
잡신 | n | minor spirit | agent
잡음 | n | noise | sound | mass
잡일 | n | chores | act | pl
잡종 | n | hybrid | animal
잡지 | n | magazine | text
잡지사 | n | magazine publisher | org
잡지책 | n | magazine | text
잡채 | n | japchae | food | mass
잡초 | n | weeds | plant | pl
잡탕 | n | hodgepodge | abstract
잡티 | n | blemish | body
잡풀 | n | weeds | plant | pl
잡화 | n | general merchandise | artifact | mass
잣 | n | pine nut | food
잣나무 | n | Korean pine | plant
잣대 | n | standard | idea
잣죽 | n | pine nut porridge | food | mass
장 | n | chapter | text
장 | n | intestine | body | adj=intestinal near:소화,세균,위,유산균,변비,건강
장 | n | venue | place | 의=for mod:대화,토론,교류,소통,만남,화합,축제,교육
장 | n | market | place | verb:서다,열리다,마감하다 head:초반,마감 near:증시,주가
장 | n | head | title | mod:@org,기관,단체,부서
장가 | n | marriage | event | mass
장갑 | n | gloves | clothing | pl
장갑 | n | armor | weapon | mass adj=armored near:전차,차량,포탄,관통
장거리 | a | long-distance | quality
장거리 | a | long-range | quality | head:미사일,로켓,폭격기,탄도
장거리 여행 | n | long trip | act
장고 | n | long deliberation | thought | mass
장관 | n | minister | title
장관 | n | secretary | title | near:미국,백악관,펜타곤 mod:국무,국무부,케리,클린턴,폼페이오,블링컨,틸러슨,매티스,헤이글,패네타,라이스,파월,게이츠,럼즈펠드
장관 | n | spectacle | event | verb:이루다,연출하다,펼쳐지다 near:풍경,경치,폭포,일출,야경,전망,노을,일몰,단풍,설경,절경
장관급 | a | ministerial | quality
장관급 회담 | n | ministerial talks | meeting | pl prep=at
장관실 | n | minister's office | building
장관직 | n | ministerial post | state
장광설 | n | long-winded speech | speech
장교 | n | officer | title
장구 | n | janggu drum | instrument
장구 | n | gear | tool | mass mod:보호,안전
장국 | n | clear soup | food | mass
장군 | n | general | title
장금장치 | n | lock | device
장기 | a | long-term | quality | head:*
장기 | n | organ | body | head:기능,부전,적출,조직,밀매,이식,기증,매매,손상,기증자,밀매단,제공 verb:기증하다,이식하다,적출하다,손상되다,팔다
장기 | n | specialty | quality | verb:살리다,발휘하다,뽐내다 head:자랑
장기 | n | Korean chess | sport | mass verb:두다 near:바둑,체스
장기 근무 | n | long service | act | mass
장기 숙박 | n | long stay | act
장기 여행 | n | long trip | act
장기 여행자 | n | long-term traveler | person
장기간 | adv | for a long time | time
장기간 | n | long period | duration | adj=long-term
장기 기증자 | n | organ donor | person
장기 매매 | n | organ trafficking | crime | mass
장기 손상 | n | organ damage | disease | mass
장기수 | n | long-term prisoner | person
장기 자랑 | n | talent show | meeting | prep=at
장기적 | a | long-term | quality
장기적으로 | adv | in the long term | time
장기전 | n | long battle | event
장기 투숙 | n | long stay | act
장기화 | n | prolongation | change | mass
장기 휴가 | n | extended leave | time | mass
장끼 | n | male pheasant | animal
장난 | n | prank | act
장난감 | n | toy | artifact
장난기 | n | playfulness | quality | mass
장난꾸러기 | n | prankster | person
장난삼아 | adv | for fun | manner
장난 신고 | n | prank call | speech
장날 | n | market day | day | prep=on
장남 | n | eldest son | kin | male
장내 | n | hall | place | the
장내 | n | intestinal | quality | mass adj=intestinal head:세균,미생물,환경,가스
장녀 | n | eldest daughter | kin | female
장년 | n | middle age | duration | mass adj=middle-aged
장년기 | n | middle age | duration | mass
장년층 | n | middle-aged people | group | pl
장님 | n | blind person | person
장단 | n | rhythm | sound
장단기 | a | short- and long-term | quality
장단점 | n | pros and cons | quality | pl
장닭 | n | rooster | animal
장담 | n | assurance | speech
장대 | n | pole | tool
장대비 | n | downpour | weather
장도 | n | long journey | motion
장독 | n | earthenware crock | artifact
장독대 | n | crock terrace | place | prep=on
장딴지 | n | calf | body
장래 | n | future | time | the
장래성 | n | promise | quality | mass
장려 | n | encouragement | act | mass
장려금 | n | incentive | money
장려상 | n | honorable mention | artifact
장력 | n | tension | quantity | mass
장례 | n | funeral | meeting | prep=at
장례비 | n | funeral expenses | money | pl
장례식 | n | funeral | meeting | prep=at
장례식장 | n | funeral home | building | prep=at
장로 | n | elder | title
장롱 | n | wardrobe | artifact
장르 | n | genre | abstract
장르물 | n | genre piece | media
장마 | n | rainy season | weather | the
장마철 | n | rainy season | duration | the
장막 | n | curtain | artifact
장만 | n | purchase | transfer
장맛 | n | flavor of the sauce | quality | the
장면 | n | scene | media
장모 | n | mother-in-law | kin | female
장모님 | n | mother-in-law | kin | female
장모음 | n | long vowel | sound
장문 | n | long text | text | adj=lengthy
장물 | n | stolen goods | artifact | pl adj=stolen
장물아비 | n | dealer in stolen goods | person
장미 | n | rose | plant
장미꽃 | n | rose | plant
장밋빛 | a | rosy | color
장바구니 | n | shopping basket | artifact
장발 | n | long hair | body | mass
장방형 | n | rectangle | abstract | adj=rectangular
장벽 | n | barrier | artifact
장벽 | n | wall | artifact | mod:베를린,국경,콘크리트
장병 | n | soldiers | person | pl
장보기 | n | grocery shopping | act | mass
장본인 | n | person responsible | person | the
장부 | n | ledger | text
장부 가치 | n | book value | money
장비 | n | equipment | device | mass
장사 | n | business | act | mass
장사 | n | strong man | person | near:씨름,힘
장사꾼 | n | merchant | person
장사치 | n | peddler | person
장삼 | n | monk's robe | clothing
장삿속 | n | profit motive | idea
장서 | n | book collection | text
장서가 | n | book collector | person
장성 | n | general | title
장성 | name | Jangseong | city | near:전남,전라남도,담양
장세 | n | market | state
장소 | n | place | place
장소 | n | venue | place | prep=at mod:행사,공연,회담,개최,결혼식,경기,회의,대회,전시,집회
장소 | n | location | place | prep=at mod:촬영,발견,범행,보관,사고,약속,배치,설치,시간,일시
장손 | n | eldest grandson | kin | male
장송곡 | n | dirge | media
장수 | n | longevity | state | mass
장수 | n | general | title | near:군사,전투,병사,적,군대,왕,고구려,전쟁
장수 | n | vendor | person | mod:@food,@artifact verb:팔다
장승 | n | totem pole | artifact
장시간 | adv | for a long time | time
장시간 | n | long hours | duration | pl
장시간 근로 | n | long working hours | duration | pl
장시간 노동 | n | long working hours | duration | pl
장식 | n | decoration | artifact | adj=decorative
장식물 | n | ornament | artifact
장식장 | n | display cabinet | artifact
장식적 | a | decorative | quality
장식품 | n | ornament | artifact
장신 | a | tall | size
장신구 | n | jewelry | clothing | mass
장아찌 | n | pickled vegetables | food | pl
장악 | n | control | act | mass
장악력 | n | control | quality | mass
장안 | n | capital | city | the
장애 | n | disability | disease | adj=disabled
장애 | n | disorder | disease | mod:정신,수면,불안,성격,섭식,인격,스트레스,발달,강박,행동,결핍,양극성,학습,식이,기분,유전 near:증상,치료
장애 | n | obstacle | problem | verb:되다,제거하다,부딪히다 head:요인
장애 | n | failure | problem | mod:통신,시스템,전산,서버,접속,네트워크,서비스
장애 등급 | n | disability grade | quantity
장애물 | n | obstacle | problem
장애아 | n | disabled child | person
장애우 | n | disabled person | person
장애인 | n | people with disabilities | person | pl adj=disabled
장애자 | n | disabled person | person
장어 | n | eel | animal
장엄 | n | grandeur | quality | mass
장외 | a | outside | quality
장외 | a | over-the-counter | quality | head:시장,거래,주식
장우산 | n | long umbrella | artifact
장원 | n | manor | place
장원 | n | first place | state | mass near:급제,과거,백일장
장유 | n | old and young | group | mass
장음 | n | long sound | sound
장의사 | n | undertaker | person
장의차 | n | hearse | vehicle
장인 | n | artisan | person
장인 | n | father-in-law | kin | male near:장모,사위,아내,처가
장인어른 | n | father-in-law | kin | male
장인 정신 | n | craftsmanship | quality | mass
장자 | n | eldest son | kin | male
장작 | n | firewood | substance | mass
장작개비 | n | piece of firewood | substance
장작불 | n | wood fire | nature
장장 | adv | as long as | degree
장전 | n | loading | act | mass
장점 | n | advantage | quality
장점 | n | strength | quality | mod:@person,자신,선수,그,배우,감독,영화,작품 verb:살리다,발휘하다
장정 | n | strong young man | person | male
장조 | n | major key | sound
장조림 | n | soy-braised beef | food | mass
장족 | n | great strides | change | pl
장죽 | n | long pipe | artifact
장중 | a | intraday | quality
장중 | adv | during trading | time
장지 | n | burial site | place | prep=at
장지문 | n | paper sliding door | artifact
장차 | adv | in the future | time
장착 | n | installation | act | mass
장치 | n | device | device
장치 | n | mechanism | plan | mod:제도적,법적
장치 | n | safeguard | plan | mod:보완,견제,보호,방지 near:제도적,법적,마련하다
장타 | n | extra-base hit | event
장타력 | n | hitting power | quality | mass
장타자 | n | long hitter | person
장터 | n | marketplace | place | prep=at
장터 | n | market | place | prep=at mod:직거래,벼룩,알뜰,아파트,온라인,중고
장판 | n | vinyl flooring | artifact | mass
장판지 | n | floor paper | substance | mass
장편 | a | full-length | quality
장편 | a | feature | quality | head:영화,애니메이션,데뷔작,부문,다큐멘터리,연출,경쟁
장학 | n | scholarship | money
장학관 | n | school inspector | title
장학금 | n | scholarship | money
장학사 | n | school supervisor | title
장학생 | n | scholarship student | person
장학회 | n | scholarship foundation | org
장해 | n | impairment | problem
장화 | n | boots | clothing | pl
장황한 서술 | n | long-winded narration | speech | mass
장히 | adv | admirably | manner
재 | n | ash | substance | mass
재가 | n | approval | act | mass
재가동 | n | restart | act
재간 | n | skill | quality
재갈 | n | gag | tool
재감염 | n | reinfection | disease | mass
재개 | n | resumption | act | mass
재개관 | n | reopening | event
재개발 | n | redevelopment | act | mass
재개장 | n | reopening | event
재건 | n | reconstruction | act | mass
재건축 | n | reconstruction | act | mass
재검 | n | retest | event
재검토 | n | review | act
재결합 | n | reunion | event
재경기 | n | rematch | sport
재계 | n | business community | group | the
재계약 | n | contract renewal | act
재고 | n | inventory | artifact | mass
재고 | n | reconsideration | thought | mass verb:요청하다,촉구하다,시사하다,요구하다 near:여지
재고량 | n | inventory | quantity | mass
재교육 | n | retraining | act | mass
재구매 | n | repurchase | act
재구성 | n | reconstruction | act | mass
재구획 | n | rezoning | act | mass
재규어 | n | jaguar | animal
재균형 | n | rebalancing | change | mass
재기 | n | comeback | event
재기 | n | wit | quality | mass verb:넘치다,번뜩이다
재까닥 | adv | right away | manner
재깍재깍 | adv | promptly | manner
재난 | n | disaster | event
재난 문자 | n | emergency text alert | text
재능 | n | talent | quality | 에=for
재능 기부 | n | talent donation | act | mass
재단 | n | foundation | org
재담 | n | witty talk | speech | mass
재대결 | n | rematch | sport
재도약 | n | new leap forward | change
재도전 | n | second attempt | act
재떨이 | n | ashtray | artifact
재래 | a | traditional | quality
재래시장 | n | traditional market | place | prep=at
재래식 | a | conventional | quality
재래종 | n | native variety | plant
재량 | n | discretion | law | mass
재량권 | n | discretion | law | mass
재력 | n | wealth | money | mass
재력가 | n | wealthy person | person
재론 | n | further discussion | speech | mass
재롱 | n | cute antics | act | pl
재료 | n | material | substance
재료 | n | ingredient | food | near:요리,음식,@food,맛,신선하다,섞다,맛있다,조리,냉장고,셰프,메뉴,레시피,주방,반찬,국물,식당,김치,담그다,짜다,반죽,간식,빵,국,찌개,양념,식재료,맛집,식품 verb:신선하다,넣다,들어가다,손질하다,썰다,볶다,아끼다
재림 | n | Second Coming | event | the
재목 | n | timber | substance | mass
재무 | n | finance | field | mass adj=financial
재무상 | n | finance minister | title
재무장 | n | rearmament | act | mass
재물 | n | wealth | money | mass
재미 | n | fun | emotion | mass
재미 | n | Korean-American | quality | mass adj=Korean-American head:사업가,작가,과학자,학자
재미로 | adv | for fun | manner
재발 | n | recurrence | event
재발 방지 대책 | n | measures to prevent a recurrence | plan | pl
재발견 | n | rediscovery | event
재발급 | n | reissuance | act | mass
재발사 | n | relaunch | act
재배 | n | cultivation | act | mass
재배 면적 | n | cultivated area | quantity
재배용 조명 | n | grow light | device
재벌 | n | conglomerate | org
재벌 | n | tycoon | person | mod:언론,부동산,석유,미디어,카지노,철강,해운 verb:결혼하다,되다,만나다
재벌 2세 | n | chaebol heir | person
재벌 3세 | n | third-generation chaebol heir | person
재벌가 | n | chaebol family | group
재범 | n | repeat offense | crime
재범 | n | recidivism | crime | mass verb:줄이다,막다,방지하다,예방하다 head:방지,위험,예방
재보궐 | n | by-election | event
재보궐선거 | n | by-election | event
재보선 | n | by-election | event
재복 | n | luck with money | state | mass
재봉 | n | sewing | act | mass
재봉공 | n | garment worker | person
재봉틀 | n | sewing machine | device
재부 | n | wealth | money | mass
재분배 | n | redistribution | transfer | mass
재빨리 | adv | quickly | frequency
재사용 | n | reuse | act | mass
재산 | n | property | money | mass
재산 | n | fortune | money | verb:모으다,탕진하다,날리다 mod:막대하다,엄청나다
재산 | n | assets | money | pl verb:신고하다,공개하다,은닉하다,동결하다,압류하다,불리다,늘다,증가하다,빼돌리다,환수하다 head:공개,신고,내역,총액,증가,규모,형성,분할
재산권 | n | property rights | law | pl
재산권 행사 | n | exercise of property rights | act | the
재산세 | n | property tax | money
재삼 | adv | again and again | manner
재상 | n | prime minister | title
재색 | n | wit and beauty | quality | mass
재생 | n | regeneration | change | mass
재생 | n | playback | act | mass near:음악,동영상,영상,버튼,파일
재생 | n | renewable | quality | mass adj=renewable head:에너지,자원
재생산 | n | reproduction | act | mass
재석 | n | attendance | state | mass
재선 | n | reelection | event | mass
재선거 | n | rerun election | event
재소자 | n | inmate | person
재수 | n | luck | state | mass
재수 | n | exam retake | act | near:수능,입시,대학,학원,대입
재수사 | n | reinvestigation | act
재수생 | n | repeat test taker | person
재수술 | n | second operation | act
재수화 | n | rehydration | change | mass
재스민 | n | jasmine | plant | mass
재승인 | n | reapproval | act | mass
재시험 | n | retest | event
재신임 | n | renewed confidence | act | mass
재심 | n | retrial | meeting
재심사 | n | reexamination | act
재심의 | n | reconsideration | act | mass
재앙 | n | disaster | event
재앙적 | a | catastrophic | quality
재야 | a | dissident | quality
재야인사 | n | dissident | person
재연 | n | reenactment | act
재연 실험 | n | reenactment | act
재외 | a | overseas | quality
재외 국민 | n | overseas Koreans | person | pl
재외 동포 | n | overseas Koreans | person | pl
재원 | n | funding | money | mass
재원 확보 | n | funding | act | mass
재원 확보 대책 | n | funding plan | plan
재위 | n | reign | duration
재유행 | n | resurgence | event
재인 | n | entertainer | person
재일 | a | Japan-based | quality
재임 | n | tenure | duration | mass
재임 기간 | n | term of office | duration | prep=during
재임용 | n | reappointment | act | mass
재입국 | n | reentry | motion | mass
재입찰 | n | rebidding | act | mass
재작년 | n | year before last | time | the
재작년 | adv | the year before last | time
재잘재잘 | adv | chattily | manner
재적 | a | registered | quality
재적 위원 | n | sitting member | person
재적 의원 | n | sitting members | person | pl
재정 | n | finances | money | pl adj=fiscal
재정 | n | financial | money | mass adj=financial head:지원,위기,상태,상황,부담,난,문제,악화,자립,여건,형편,사정
재정 건전성 | n | fiscal soundness | quality | mass
재정 건전화 | n | fiscal consolidation | change | mass
재정 규정 | n | financial regulations | law | pl
재정 위기 | n | fiscal crisis | problem
재정난 | n | financial difficulties | problem | pl
재정립 | n | redefinition | act | mass
재정부 | n | finance ministry | org | the
재정비 | n | overhaul | act
재정적 | a | financial | quality
재정 적자 | n | budget deficit | money
재정 정책 | n | fiscal policy | plan | mass
재정 지출 | n | government spending | money | mass
재조명 | n | reappraisal | act
재조사 | n | reinvestigation | act
재조정 | n | readjustment | act
재주 | n | talent | quality
재주껏 | adv | as skillfully as possible | manner
재주꾼 | n | talented person | person
재중 | a | China-based | quality
재즈 | n | jazz | media | mass
재직 | n | tenure | state | mass
재질 | n | material | substance
재차 | adv | again | manner
재참여 | n | participating again | act | mass
재창조 | n | re-creation | act | mass
재채기 | n | sneeze | act
재청 | n | seconding | speech
재촉 | n | urging | speech | mass
재충전 | n | recharging | act | mass
재취 | n | second wife | kin | female
재취업 | n | reemployment | event | mass
재치 | n | wit | quality | mass
재킷 | n | jacket | clothing
재탄생 | n | rebirth | event
재탕 | n | rehash | act
재택근무 | n | remote work | act | mass
재털이 | n | ashtray | artifact
재테크 | n | personal investing | act | mass
재투자 | n | reinvestment | act | mass
재판 | n | trial | meeting | prep=at
재판 결과 | n | verdict | law
재판관 | n | judge | title
재판권 | n | jurisdiction | law | mass
재판부 | n | court | org | the
재판소 | n | court | org
재판장 | n | presiding judge | title
재판정 | n | courtroom | building
재편 | n | reorganization | change | mass
재편성 | n | reorganization | act | mass
재평가 | n | reassessment | thought
재학 | n | enrollment | state | mass
재학 중 | a | enrolled | state
재학생 | n | student | person
재합의안 | n | renegotiated deal | plan
재해 | n | disaster | event
재해 | n | accident | event | mod:산업,중대,작업
재해 구호 | n | disaster relief | act | mass
재해석 | n | reinterpretation | act
재현 | n | reproduction | act
재협상 | n | renegotiation | act
재혼 | n | remarriage | event | mass
재화 | n | goods | artifact | pl
재확인 | n | reconfirmation | act | mass
재활 | n | rehabilitation | act | mass
재활용 | n | recycling | act | mass
재활용 자재 | n | recycled materials | substance | pl
재활용품 | n | recyclables | artifact | pl
재활원 | n | rehabilitation center | building | prep=at
재회 | n | reunion | event
잭팟 | n | jackpot | money
잰걸음 | n | brisk pace | motion
잼 | n | jam | food | mass
잿더미 | n | ashes | substance | pl
잿물 | n | lye | substance | mass
잿밥 | n | food offering | food
잿빛 | a | gray | color
쟁기 | n | plow | tool
쟁반 | n | tray | artifact | prep=on
쟁의 | n | dispute | event
쟁점 | n | issue | problem | adj=contentious
쟁점 법안 | n | contentious bill | law
쟁취 | n | attainment | act | mass
쟁탈 | n | struggle | act
쟁탈전 | n | battle | event | 의=for
저 | intj | um | speech
저가 | n | low price | money | adj=low-cost
저가 담배 | n | low-priced cigarettes | artifact | pl
저가 항공 | n | low-cost airline | org
저개발국 | n | underdeveloped country | country
저격 | n | sniping | act | mass adj=sniper
저격수 | n | sniper | person
저고리 | n | jeogori jacket | clothing
저금 | n | savings | money | pl
저금리 | n | low interest rates | quantity | pl adj=low-interest
저금통 | n | piggy bank | artifact
저급 | a | low-grade | quality
저기 | intj | excuse me | speech
저기 | adv | over there | place
저기압 | n | low pressure | weather | mass
저깟 | det | such | abstract
저널 | n | journal | text
저널리스트 | n | journalist | title
저널리즘 | n | journalism | field | mass
저녁 | n | evening | time
저녁 | n | dinner | food | mass verb:먹다,만들다,준비하다,차리다,사다,드시다,굶다,짓다,초대하다,대접하다 head:메뉴
저녁 | adv | in the evening | time
저녁나절 | n | evening | time
저녁내 | adv | all evening | time
저녁녘 | n | early evening | time | the
저녁노을 | n | sunset glow | nature
저녁때 | n | evening | time
저녁밥 | n | dinner | food | mass
저녁상 | n | dinner table | artifact | prep=at
저녁 시간 | n | evening | time | the
저녁 식사 | n | dinner | food | mass
저능아 | n | mentally disabled child | person
저다지 | adv | so | degree
저당 | n | mortgage | money
저대로 | adv | like that | manner
저돌적 | a | aggressive | quality
저따위 | det | that kind of | abstract
저력 | n | strength | quality | mass
저리 | adv | over there | place
저리 | a | low-interest | quality | head:대출,융자,자금
저리 | adv | so | degree | verb:@quality,닮다,잘하다
저리로 | adv | that way | manner
저마다 | adv | each | frequency
저만치 | adv | some way off | manner
저만큼 | adv | that much | manner
저맘때 | adv | around that time | time
저명 | a | prominent | quality
저명인사 | n | prominent figure | person
저물가 | n | low inflation | state | mass
저물녘 | n | dusk | time | mass prep=at
저벅저벅 | adv | with heavy steps | manner
저번 | n | last time | time | adj=last
저변 | n | base | abstract
저변 확대 | n | expansion of the base | change | the
저비용 | a | low-cost | quality
저상 버스 | n | low-floor bus | vehicle
저서 | n | book | text
저성장 | n | low growth | change | mass adj=low-growth
저세상 | n | next world | place | the
저소득 | a | low-income | quality
저소득층 | n | low-income households | group | pl
저속 | n | low speed | quantity | mass prep=at
저속 | n | vulgarity | quality | mass near:음란,표현,언어,비속어
저수지 | n | reservoir | water
저술 | n | writing | text
저술가 | n | writer | person
저승 | n | underworld | place | the
저승길 | n | road to the afterlife | way | the prep=on
저승사자 | n | Grim Reaper | person | the
저염 | a | low-salt | quality
저예산 | a | low-budget | quality
저온 | n | low temperature | quantity | prep=at
저울 | n | scale | tool | prep=on
저음 | n | low tone | sound
저의 | n | ulterior motive | idea
저이 | n | that person | person
저임금 | n | low wages | money | pl adj=low-wage
저자 | n | author | person
저자세 | n | submissive attitude | state
저작 | n | work | text
저작권 | n | copyright | law | mass
저작권료 | n | royalties | money | pl
저작물 | n | copyrighted work | media
저작자 | n | author | person
저잣거리 | n | marketplace | place
저장 | n | storage | act | mass
저장고 | n | storehouse | building
저장소 | n | repository | place
저절로 | adv | by itself | manner
저점 | n | low point | quantity
저조 | n | slump | state
저주 | n | curse | speech
저주파 | n | low frequency | quantity | adj=low-frequency
저지 | n | blocking | act | mass
저지 | n | jersey | clothing | near:아디다스,나이키,유니폼,티셔츠,입다
저지대 | n | lowlands | land | pl adj=lowland
저지선 | n | cordon | place
저질 | a | low-quality | quality
저쪽 | n | other side | position | the prep=on
저촉 | n | conflict | state
저축 | n | savings | money | pl
저축률 | n | savings rate | quantity
저축성 | a | savings-type | quality
저축 은행 | n | savings bank | org
저출력 | a | low-power | quality
저층 | a | low-rise | quality
저칼로리 | a | low-calorie | quality
저택 | n | mansion | building
저토록 | adv | so | degree
저편 | n | far side | position | the prep=on
저평가 | n | undervaluation | state | mass
저하 | n | decline | change | 의=in
저학년 | n | lower grades | group | pl
저항 | n | resistance | act | mass 에=to
저항감 | n | resistance | emotion | mass
저항군 | n | resistance | group | the mass
저항력 | n | resistance | quality | mass
저항 없이 | adv | without resistance | manner
저해 | n | inhibition | act | mass
저혈압 | n | low blood pressure | disease | mass
적갈색 | n | reddish brown | color | mass
적개심 | n | hostility | emotion | mass
적격 | a | qualified | quality
적격자 | n | qualified person | person
적국 | n | enemy country | country
적군 | n | enemy forces | group | pl
적군파 | name | Red Army Faction | org | the
적그리스도 | n | Antichrist | person | the
적극 | adv | actively | frequency
적극성 | n | initiative | quality | mass
적극적 | a | active | quality | 에=in
적금 | n | installment savings | money | pl
적기 | n | right time | time | the prep=at
적기 | n | enemy aircraft | vehicle | near:격추,격추하다,전투기,공습
적당량 | n | moderate amount | quantity
적당주의 | n | complacency | idea | mass
적당히 | adv | moderately | manner
적당히 | adv | in moderation | manner | verb:마시다,먹다,즐기다,섭취하다
적대 | n | hostility | emotion | mass adj=hostile
적대 관계 | n | hostilities | state | pl
적대감 | n | hostility | emotion | mass
적대국 | n | hostile country | country
적대자 | n | adversary | person
적대적 | a | hostile | quality | 에=to
적도 | n | equator | region | the prep=at adj=equatorial
적령 | n | right age | time | the prep=at
적령기 | n | right age | time | the prep=at
적립 | n | accumulation | act | mass
적립 카드 | n | loyalty card | artifact
적립금 | n | reserve | money
적립금 | n | reward points | money | pl near:면세점,쇼핑,쿠폰,구매,할인,회원,쇼핑몰,포인트
적막 | n | silence | sound | mass
적막감 | n | desolation | emotion | mass
적반하장 | n | blaming the victim | act | mass
적발 | n | detection | act | mass
적법 | n | legality | quality | mass adj=lawful
적법성 | n | legality | quality | mass
적벽가 | name | Jeokbyeokga | media
적부 | n | propriety | quality | mass
적삼 | n | summer jacket | clothing
적색 | n | red | color | mass
적선 | n | charity | act | mass
적설 | n | snow cover | weather | mass
적설량 | n | snowfall | quantity | mass
적성 | n | aptitude | quality
적성 검사 | n | aptitude test | act
적소 | n | right place | place | the
적수 | n | rival | person
적시 | n | right time | time | the prep=at
적시타 | n | RBI hit | sport
적신호 | n | red flag | info
적어도 | adv | at least | degree
적외선 | n | infrared light | nature | mass adj=infrared
적요 | n | stillness | state | mass
적용 | n | application | act | mass
적용 대상 | n | scope of application | abstract | the
적응 | n | adaptation | change | mass 에=to
적응력 | n | adaptability | quality | mass
적의 | n | hostility | emotion | mass
적이 | adv | somewhat | degree
적임 | n | right fit | quality | the
적임자 | n | right person | person | the
적자 | n | deficit | money
적자 | n | loss | money | verb:내다,보다,기록하다,나다,돌아서다 mod:영업,당기,순,분기,연속,누적,경영 near:회사,기업,분기
적자 누적 | n | accumulated deficit | money
적자생존 | n | survival of the fittest | idea | mass
적자폭 | n | deficit | money | the
적잖이 | adv | considerably | degree
적장 | n | enemy commander | person
적재 | n | loading | act | mass
적재량 | n | load capacity | quantity
적재적소 | n | right place | place | the
적재함 | n | cargo bed | artifact
적절히 | adv | appropriately | manner
적정 | a | appropriate | quality
적정 시기 | n | best time | time | the
적정가 | n | fair price | money
적정선 | n | appropriate level | quantity | prep=at
적정성 | n | adequacy | quality | mass
적조 | n | red tide | nature | mass
적중 | n | hit | event
적중률 | n | accuracy rate | quantity
적지 | n | enemy territory | region | mass
적진 | n | enemy camp | place
적체 | n | backlog | problem
적출 | n | removal | act
적폐 | n | entrenched corruption | problem | mass
적합성 | n | suitability | quality | mass
적혈구 | n | red blood cell | body
적화 | n | communization | change | mass
전 | a | entire | quality | head:세계,국민,지역,구간,과정,인류,재산,직원,국토,생애,분야,세대
전 | n | past | time | the
전 | n | savory pancake | food | verb:부치다,먹다 near:막걸리
전 | det | entire | quality | head:품목,노선,좌석,객실,학년,부문,제품,부처
전개도 | n | unfolded diagram | media
전골 | n | hot pot | food | mass
전광석화 | n | flash of lightning | nature
전 남자친구 | n | ex-boyfriend | person | male
전념 | n | dedication | act | mass
전병 | n | rice cracker | food
전분 | n | starch | substance | mass
전 세계인 | n | people around the world | person | pl
전셋돈 | n | lease deposit | money
전 시리즈 | n | entire series | media | the
전심 | n | wholehearted devotion | emotion | mass
전심전력 | n | utmost effort | act | mass
전 여자친구 | n | ex-girlfriend | person | female
전 연령대 | n | all age groups | group | pl
전·현직 | a | current and former | quality
전가 | n | shifting | transfer | mass
전각 | n | hall | building
전갈 | n | scorpion | animal
전갈 | n | message | info | verb:받다,보내다,오다
전개 | n | development | change
전개 | n | plot | idea | near:영화,스토리,결말,드라마,연기,캐릭터,지루하다,반전 verb:빠르다,느리다,지루하다,뻔하다,탄탄하다,엉성하다,답답하다,억지스럽다,허술하다,늘어지다,흥미진진하다,산만하다 mod:빠르다,느리다,뻔하다,극,억지,지루하다,탄탄하다,막장,내용,이야기
전개 | n | deployment | act | mod:전략,자산,병력,폭격기,항모,사드,부대,미군
전격 | adv | abruptly | frequency
전격적 | a | sudden | quality
전격적으로 | adv | abruptly | frequency
전경 | n | panoramic view | perception
전경 | n | riot police | group | pl near:시위,시위대,진압,경찰
전곡 | n | all tracks | media | pl
전곡 | n | complete works | media | pl near:베토벤,바흐,모차르트,교향곡,소나타,협주곡
전공 | n | major | field
전공과목 | n | major subject | field
전공의 | n | medical resident | person
전공자 | n | major | person
전과 | n | criminal record | info
전과자 | n | ex-convict | person
전관예우 | n | favoritism toward former officials | act | mass
전광판 | n | electronic display | device | prep=on
전교 | n | whole school | org | the
전교생 | n | whole student body | group | the
전구 | n | light bulb | device
전국 | n | country | region | the prep=across adj=national
전국 | n | whole country | region | the verb:확대되다,확대하다,퍼지다,확산되다,번지다
전국 각지 | n | country | region | the prep=across
전국 곳곳 | n | various parts of the country | place | pl
전국구 | n | national constituency | region
전 국민 | n | entire nation | group | the adj=nationwide
전국동시지방선거 | n | nationwide local elections | event | pl
전국적 | a | nationwide | quality
전국적으로 | adv | nationwide | manner
전군 | n | entire military | org | the
전권 | n | full authority | law | mass
전극 | n | electrode | device
전근 | n | transfer | motion
전근대적 | a | premodern | quality
전기 | n | electricity | substance | mass adj=electric
전기 | n | biography | text | verb:쓰다,읽다,출간하다,집필하다 head:작가,영화 near:생애
전기 | n | early period | time | mod:조선,고려,백악기,중세,시대 near:후기
전기 | n | turning point | event | verb:마련하다,맞다,맞이하다 mod:새롭다,획기적
전기 | n | previous quarter | time | the head:대비 near:분기,전년,성장률
전기 | n | electricity | substance | mass  head:생산,공급,소비,소비자,사용,사용량,절약,생산지,수요,판매
전기 | n | electrical | substance | mass adj=electrical head:점검,설비,공사,신호,장치,회로,공학,안전,합선,배선,기술자,전도성,자극,제품,에너지,저항,부품
전기 공급 약관 | n | terms of electricity supply | text | pl the
전기 생산지 | n | place where electricity is produced | place
전기 소비자 | n | electricity consumer | person
전기 장비 | n | electrical equipment | device | mass
전기료 | n | electricity bill | money
전기밥솥 | n | rice cooker | device
전기세 | n | electricity bill | money
전기적 | a | electrical | quality
전기 통신 | n | telecommunications | field | mass
전깃불 | n | electric light | device
전깃줄 | n | power line | cord
전나무 | n | fir | plant
전날 | n | previous day | day | the prep=on
전날 | adv | the day before | time
전남편 | n | ex-husband | kin | male
전년 | n | previous year | time | the
전년도 | n | previous year | time | the
전뇌 | n | forebrain | body
전단 | n | leaflet | text
전단지 | n | flyer | text
전달 | n | delivery | transfer | mass
전달 | n | previous month | time | the near:대비,증가하다,감소하다,상승하다,하락하다,늘다,줄다,포인트,낮아지다,높아지다,오르다,내리다,떨어지다,늘어나다,줄어들다 head:대비 verb:비하다
전달력 | n | delivery | quality | mass
전담 | a | dedicated | quality
전담반 | n | task force | group
전담팀 | n | task force | group
전답 | n | farmland | land | mass
전당 | n | hall | building
전당 대회 | n | party convention | meeting | prep=at
전당포 | n | pawnshop | building | prep=at
전대 | n | squadron | group
전대 | n | party convention | meeting | near:당,대표,후보,당권
전대미문 | a | unprecedented | quality
전도 | n | evangelism | act | mass
전도 | n | conduction | event | mass near:열,전기,대류,신경,전자
전도사 | n | evangelist | title
전도성 | n | conductivity | quality | mass adj=conductive
전동 | a | electric | quality
전동기 | n | electric motor | device
전동차 | n | train | vehicle
전두엽 | n | frontal lobe | body
전등 | n | light | device
전등불 | n | electric light | device
전락 | n | downfall | change
전란 | n | war | event
전람회 | n | exhibition | meeting | prep=at
전래 | n | introduction | event | mass adj=traditional
전략 | n | strategy | plan | adj=strategic comp=to
전략가 | n | strategist | person
전략 물자 | n | strategic goods | artifact | pl
전략적 | a | strategic | quality
전량 | n | entire amount | quantity | the
전량 | adv | entirely | manner
전력 | n | power | substance | mass
전력 | n | military strength | quality | mass mod:군사,핵,공군,해군,군 head:증강
전력 | n | strength | quality | mass near:팀,선수,감독,강등권,리그,우승,시즌 head:보강
전력 | n | record | info | mod:범죄,전과,처벌,음주,받다,체포되다,적발되다,구속되다,복역하다,기소되다 near:전과
전력 거래소 | n | power exchange | org | the
전력난 | n | power shortage | problem
전력 수급 | n | power supply | state | the
전력 질주 | n | sprint | motion
전력화 | n | operational deployment | act | mass
전령 | n | messenger | person
전례 | n | precedent | event
전류 | n | current | nature
전리품 | n | spoils | artifact | pl
전립선 | n | prostate | body
전말 | n | whole story | info | the
전망 | n | outlook | idea | 의=for
전망 | n | view | perception | verb:좋다,즐기다,감상하다,보이다,제공하다,자랑하다,훌륭하다,멋지다,아름답다,최고,끝내주다,환상적,예쁘다,트이다,뛰어나다 mod:바다,멋지다,아름답다,환상적,방,숙소,테라스,발코니,옥상,창밖,시내,야경,강,호수,도시,탁,최고,훌륭하다 near:호텔,객실,정상,창문,경치,숙소,테라스,발코니,야경,뷰,방,위치,층
전망 | n | forecast | idea | verb:내놓다,나오다,낮추다,발표하다,상향하다,하향하다,제기되다,우세하다,지배적,빗나가다,엇갈리다,유지하다,수정하다 mod:성장률,실적,기상,날씨,수요,세수,물가
전망대 | n | observatory | building | prep=at
전망치 | n | forecast | quantity
전매 | n | resale | transfer | mass
전매 | n | monopoly | law | near:담배,소금,인삼,국가
전매특허 | n | trademark | abstract
전면 | a | full-scale | quality | head:*
전면 | adv | completely | frequency
전면 | n | front | position | the prep=at verb:나서다,내세우다,등장하다 head:유리,카메라
전면 | n | full | quality | mass adj=complete head:중단,운행,개방,금지,시행,재검토,파업,개편,폐지,철수,개정,도입,봉쇄,통제,백지화,허용,중지,수정,공격,해제,등교,개장,재개,확대
전면 보이콧 | n | full boycott | act
전면적 | a | full-scale | quality
전면전 | n | all-out war | event
전멸 | n | annihilation | event | mass
전모 | n | full picture | info | the
전몰 | a | fallen | quality
전몰 군경 | n | fallen soldiers and police | person | pl
전무 | n | executive director | title
전무이사 | n | executive director | title
전문 | a | professional | quality | head:*
전문 | a | specialized | quality | head:기관,업체,병원,매장,지식,분야,기업,회사,매체,장비,서점,블로그,잡지,사이트,채널,방송,쇼핑몰,식당,교육,용어,일간지,기구,인력,기술,과정,브랜드,업종,펀드,센터,부서,연구,도서관,학교,출판사
전문 | n | full text | text | the verb:공개하다,싣다,읽다 mod:연설,성명,인터뷰,글,논평,소감,담화,담화문,사과문,편지,입장,발언,일문일답,합의문,선언문,판결문,연설문,성명서,기사,보도자료,메시지
전문 | n | preamble | text | mod:헌법,헌장
전문 | n | specialty | field | mod:나,내,제
전문 | n | specialist | field | mass adj=specialist head:*
전문 업체 | n | specialist company | org
전문 지식 | n | expertise | info | mass
전문가 | n | expert | person | 의=in
전문 경영인 | n | professional manager | person
전문대 | n | junior college | org
전문대학 | n | junior college | org
전문 매체 | n | specialist outlet | org
전문 분야 | n | field of expertise | field
전문대학교 | n | junior college | org
전문성 | n | expertise | quality | mass
전문의 | n | specialist | title
전문인 | n | professional | person
전문적 | a | professional | quality
전문점 | n | specialty store | building | prep=at
전문점 | n | restaurant | building | prep=at mod:@food,요리,고기,파스타,초밥,치킨,족발,국수,한식,일식,중식
전문점 | n | shop | building | prep=at mod:@drink,커피,밀크티,디저트,아이스크림,도넛,케이크
전문지 | n | trade journal | text
전문직 | n | profession | act | adj=professional
전문화 | n | specialization | change | mass
전반 | n | first half | time | the adj=first-half
전반 | n | whole | abstract | the mod:사회,경제,산업,국정,생활,문화,업계,분야,경영,대륙,운영,정책,시스템,위반,행정,제도,과정,사업,영화,작품,삶,교육,관리,시장,금융,조직,현안,관계 verb:걸치다,점검하다,논의하다,확산되다,검토하다,퍼지다,살펴보다,재검토하다
전반기 | n | first half | duration | the
전반부 | n | first half | abstract | the
전반적 | a | overall | quality
전반적으로 | adv | overall | link
전반전 | n | first half | sport | the
전방 | n | front | position | the prep=at
전방위 | a | all-out | quality
전방위적 | a | all-out | quality
전방위적으로 | adv | on all fronts | manner
전번 | n | last time | time
전범 | n | war criminal | person
전범자 | n | war criminal | person
전법 | n | tactics | plan | pl
전보 | n | telegram | text
전보 | n | transfer | act | near:인사,발령,승진,공무원,보직
전복 | n | abalone | food | mass
전복 | n | overthrow | act | mod:정부,체제,국가,정권
전복 | n | rollover | event | head:사고 mod:@vehicle
전복 | n | capsizing | event | mass mod:선박,어선,보트,배,여객선,유람선
전봇대 | n | utility pole | artifact
전부 | adv | all | frequency | verb:@quality
전부 | n | everything | abstract | mass
전사 | n | warrior | person
전사 | n | transcription | act | mass near:유전자,번역,효소,인자
전사자 | n | war dead | person | pl
전사적 | a | company-wide | quality
전산 | n | computing | field | mass adj=computer
전산망 | n | computer network | device
전산망 마비 | n | network outage | event
전산화 | n | computerization | change | mass
전생 | n | past life | duration
전서 | n | complete book | text
전선 | n | front | place | prep=on
전선 | n | wire | cord | near:전기,전류,케이블,전봇대,구리,감전,합선
전설 | n | legend | text | adj=legendary
전설적 | a | legendary | quality
전성 | n | prime | state
전성기 | n | heyday | duration
전성기 | n | prime | duration | mod:@person,선수,배우,가수
전성시대 | n | golden age | duration
전세 | n | jeonse lease | money | adj=jeonse
전세 | n | tide of the war | state | the verb:역전되다,뒤집다,기울다,불리하다,역전시키다
전세 | n | chartered | quality | mass adj=chartered head:버스,비행기,항공편
전세가 | n | jeonse price | money
전 세계 | n | world | region | the prep=around adj=global
전세금 | n | jeonse deposit | money
전세기 | n | chartered plane | vehicle
전세난 | n | rental housing shortage | problem
전세방 | n | rented room | building
전세 버스 | n | chartered bus | vehicle
전셋값 | n | jeonse prices | money | pl
전셋집 | n | rented home | building
전속 | a | exclusive | quality
전속 계약 | n | exclusive contract | law
전속력 | n | full speed | quantity | mass prep=at
전송 | n | transmission | transfer | mass
전수 | n | transmission | transfer | mass
전수 조사 | n | full-scale inspection | act
전술 | n | tactics | plan | pl adj=tactical
전술적 | a | tactical | quality
전승 | n | tradition | idea
전승 | n | perfect record | sport | verb:거두다,달리다 near:우승,경기,리그,예선
전시 | n | exhibition | meeting | prep=at
전시 | n | wartime | duration | mass head:작전,체제,상황,동원,작전권,내각 near:평시,전쟁
전시과 | n | stipend land system | plan
전시관 | n | exhibition hall | building
전시물 | n | exhibit | artifact
전시실 | n | gallery | building
전시 작품 | n | exhibit | media
전시장 | n | exhibition hall | building
전시품 | n | exhibit | artifact
전시회 | n | exhibition | meeting | prep=at
전신 | n | whole body | body | the
전신 | n | predecessor | org | near:설립,설립되다,창립,현재,회사,대학교,설립하다 mod:@org verb:이다
전신 | n | telegraph | device | near:전화,통신,모스,전보,철도,우편 head:시스템,기사,회사,선,부호,케이블
전신주 | n | utility pole | artifact
전압 | n | voltage | quantity | mass
전액 | n | full amount | money | the
전액 | adv | in full | manner
전야 | n | eve | time | the prep=on
전야제 | n | eve festival | meeting | prep=at
전언 | n | message | info
전업 | a | full-time | quality
전업농 | n | full-time farmer | person
전에 | adv | before | time
전역 | n | whole | region | the prep=across
전역 | n | discharge | event | mass near:군대,군,입대,복무,병장,군인,장병,병사,육군,해병대,부대,장교,제대 head:후,예정,일,신고,장교,식 verb:앞두다,하다 mod:만기,의병,명예,조기
전역 예정일 | n | discharge date | day
전역식 | n | discharge ceremony | meeting | prep=at
전연 | adv | at all | manner
전열 | n | ranks | group | pl
전열 | n | electric heat | nature | mass head:기구,기기,장치
전열기 | n | electric heater | device
전염 | n | transmission | event | mass
전염병 | n | infectious disease | disease
전염성 | n | contagiousness | quality | mass adj=contagious
전용 | a | dedicated | quality
전용 | a | private | quality | head:욕실,화장실,주차장,해변,수영장,테라스,발코니,정원,입구,공간,비행기,주방,출입구,엘리베이터
전용 | a | exclusive | quality | head:카드,상품,혜택,요금제,콘텐츠,할인,라운지,모델
전용관 | n | dedicated theater | building
전용기 | n | private plane | vehicle
전용 면적 | n | floor area | quantity
전용 차로 | n | dedicated lane | way
전우 | n | comrade | kin
전우애 | n | comradeship | emotion | mass
전우회 | n | veterans' association | org
전원 | n | power | abstract | mass
전원 | n | all members | group | pl verb:숨지다,사망하다,구조되다,참석하다,찬성하다,동의하다,사퇴하다,합격하다,무사하다,대피하다,구조하다,살아남다 mod:@person,@group,명,멤버,승객,탑승자,직원,선원,승무원,학생,위원,의원,참가자,선수,가족,일가족,대원,재판관,인원 head:구조,사망,합격,사퇴,일치,찬성,음성,철수,무죄,해고,참석
전원 | n | countryside | place | the adj=rural head:생활,주택,풍경,마을,도시,지역
전원 | n | everyone | person | mass near:음성,양성,판정,구조되다,사망하다,합격,찬성,참석하다,탑승자,승객,검사
전원 일치 | a | unanimous | quality
전원주택 | n | country house | building
전원합의체 | n | full bench | org | the
전월 | n | previous month | time | the
전월세 | n | rent | money | mass
전위 | n | avant-garde | group | the
전위 | n | potential | quantity | near:전압,전극,전류,세포막
전위적 | a | avant-garde | quality
전위파 | n | avant-garde | group | the
전유물 | n | exclusive preserve | abstract | the
전율 | n | thrill | emotion
전의 | n | fighting spirit | emotion | mass
전이 | n | transition | change
전이 | n | metastasis | disease | mass near:암,종양,림프절
전인 | a | holistic | quality
전일 | n | previous day | day | the prep=on
전일적 | a | holistic | quality
전임 | a | former | quality
전임 | a | full-time | quality | head:강사,교수,교원,연구원
전임 간부 | n | full-time official | title
전임자 | n | predecessor | person
전입 | n | move-in | motion | mass
전입금 | n | transferred funds | money | pl
전자 | n | electronics | field | mass adj=electronic
전자 | n | electron | substance | near:원자,양성자,중성자,궤도,이온,원자핵,전하,분자,광자
전자 | n | former | abstract | the near:후자
전자 오토바이 | n | electric motorcycle | vehicle
전자계산기 | n | calculator | device
전자기 | a | electromagnetic | quality
전자기파 | n | electromagnetic wave | nature
전자레인지 | n | microwave | device
전자렌지 | n | microwave | device
전자서명 | n | digital signature | software
전자식 | a | electronic | quality
전자오락 | n | video game | software
전자오락기 | n | video game console | device
전자오락실 | n | video arcade | building | prep=at
전자파 | n | electromagnetic waves | nature | pl
전작 | n | previous work | media
전작 | n | previous film | media | near:영화,속편,시리즈,감독,후속작,평점,배우
전작권 | n | wartime operational control | law | mass
전장 | n | battlefield | place | prep=on
전장 | n | overall length | quantity | near:미터
전 재산 | n | entire fortune | money
전쟁 | n | war | event
전쟁 범죄자 | n | war criminal | person
전쟁 선포 | n | declaration of war | speech
전쟁터 | n | battlefield | place | prep=on
전적 | a | complete | quality
전적 | n | record | info | mod:상대,통산,역대,시즌,종합 verb:기록하다,있다,앞서다
전적 | n | complete | quality | mass near:책임,신뢰,지지,동의
전적으로 | adv | entirely | frequency
전전 | a | prewar | quality
전전긍긍 | n | trepidation | emotion | mass
전제 | n | premise | idea | prep=on
전제 | n | despotic | quality | mass adj=despotic head:군주,정치,왕권,군주제
전제 조건 | n | precondition | state
전조 | n | precursor | info
전주 | name | Jeonju | city
전주 | n | previous week | time | the near:대비,상승하다,하락하다,포인트
전주곡 | n | prelude | media
전지 | n | battery | device
전지적 | a | omniscient | quality
전지훈련 | n | training camp | sport
전직 | a | former | quality
전직 경찰 | n | former police officer | person
전진 | n | advance | motion
전진 기지 | n | forward base | place
전집 | n | complete works | text | pl
전차 | n | tank | vehicle
전차 | n | streetcar | vehicle | near:노선,정류장,버스,승객,시내,운행
전차 | n | chariot | vehicle | near:아시리아,고대,이집트,로마,말,히타이트,기원전,바퀴
전찻길 | n | streetcar track | way | prep=on
전채 | n | appetizer | food
전처 | n | ex-wife | kin | female
전천후 | a | all-weather | quality
전철 | n | subway | vehicle | the prep=on
전철역 | n | subway station | building | prep=at
전체 | n | whole | quantity | the adj=entire
전체 | a | total | quality | head:인구,매출,면적,길이,비용,수출,예산,금액,생산량,응답자
전체 | a | all | quality | head:직원,학생,국민,회원,선수,가구,주민,의원,근로자,환자,확진자,사망자,응답자,기업,학교,구성원
전체 관람가 | a | G-rated | state
전체 모습 | n | full view | perception
전체 수석 | n | first place overall | quantity | mass
전체성 | n | totality | quality | mass
전체적 | a | overall | quality
전체적으로 | adv | overall | link
전체주의 | n | totalitarianism | idea | mass adj=totalitarian
전체주의자 | n | totalitarian | person
전체 회의 | n | plenary meeting | meeting | prep=at
전초전 | n | prelude | event
전축 | n | record player | device
전출 | n | transfer | motion
전치 | n | recovery time | duration | mass
전치사 | n | preposition | language
전통 | n | tradition | idea | adj=traditional
전통 강자 | n | traditional powerhouse | agent
전통 의학 | n | traditional medicine | field | mass
전통론 | n | traditionalism | idea | mass
전통문화 | n | traditional culture | abstract | mass
전통성 | n | traditional character | quality | mass
전통적 | a | traditional | quality
전통주 | n | traditional liquor | drink | mass
전통주의 | n | traditionalism | idea | mass
전투 | n | battle | event | adj=combat
전투기 | n | fighter jet | vehicle
전투력 | n | combat power | quality | mass
전투복 | n | combat uniform | clothing
전투원 | n | combatant | person
전투적 | a | militant | quality
전파 | n | radio waves | nature | pl
전파 | n | spread | event | the mod:@disease,바이러스,문화,불교,종교,기독교,감염,지역사회,공기,추가,연쇄,지역,가족,무증상 head:경로,속도,가능성,차단,위험,방지,사례,우려,양상,고리 near:감염,집단감염,확진자,바이러스,감염병,코로나,클럽,방역,확진,마스크,환자 verb:시작되다,차단하다,막다,이어지다,우려되다,일어나다,확산되다,방지하다,억제하다
전파력 | n | transmissibility | quality | mass
전파법 | n | Radio Waves Act | law | the
전파원 | n | radio source | nature
전패 | n | winless record | event
전편 | n | previous installment | media
전편 | n | previous film | media | the near:영화,속편,시리즈,감독,후속작,평점
전폭 | adv | fully | degree
전폭기 | n | fighter-bomber | vehicle
전폭적 | a | full | quality
전폭적으로 | adv | fully | frequency
전표 | n | slip | text
전하 | n | charge | nature
전하 | n | Your Majesty | title | mass near:왕,신,소인,임금,상감
전학 | n | school transfer | motion
전함 | n | battleship | vehicle
전해 | n | previous year | time | the
전해상 | n | all sea areas | water | pl
전해질 | n | electrolyte | substance
전향 | n | conversion | change
전향적 | a | forward-looking | quality
전혀 | adv | completely | degree | verb:다르다,새롭다,무관하다,별개
전현직 | a | current and former | quality
전형 | n | epitome | abstract | the
전형 | n | admissions process | plan | mod:입학,수시,정시,특별,서류,일반,논술,면접,특기자 near:대학,입시
전형 | n | screening | act | mod:서류,채용,필기,실기
전형성 | n | typicality | quality | mass
전형적 | a | typical | quality
전화 | n | phone | device | prep=on 로=by
전화 | n | call | speech | mod:장난,협박,문의,항의,국제,긴급,신고,제보,확인,안부,상담,통 verb:오다,기다리다,주다,놓치다,걸리다,받다,걸다,끊다,빗발치다,쇄도하다
전화국 | n | telephone office | org
전화기 | n | phone | device
전화번호 | n | phone number | info
전화번호부 | n | phone book | text
전화벨 | n | phone | device | the
전화상으로 | adv | over the phone | manner
전화선 | n | phone line | cord
전화위복 | n | blessing in disguise | event
전화통 | n | phone | device
전환 | n | transition | change | 로=to
전환 | n | transfer | change | mod:전작권,작전권,작전통제권,통제권
전환 | n | conversion | change | 로=to mod:정규직,용도,출자,월세,주식,에너지원,업종,법인
전환 | n | change | change | mod:기분,분위기,발상,인식,방향,국면,장면,화면,사고
전환기 | n | transition period | duration
전환점 | n | turning point | event
전황 | n | war situation | state
전회 | n | previous round | event | the
전횡 | n | abuse of power | act | mass
전후 | a | postwar | quality | head:*
전후 | n | context | abstract | mod:사건 head:사정,맥락
전후좌우 | n | all directions | position | pl
전희 | n | foreplay | act | mass
절 | n | temple | building | prep=at
절 | n | bow | act | verb:하다,올리다,받다,드리다
절 | n | verse | text | near:노래,가사,성경,애국가,복음,창세기,후렴
절 | n | clause | text | near:문장,주어,동사,문법
절 | n | section | text | near:조항,규정,장,항,조,명시하다
절간 | n | temple | building
절감 | n | reduction | change
절감안 | n | reduction plan | plan
절개 | n | incision | act
절개 | n | fidelity | quality | mass verb:지키다,굳다
절경 | n | spectacular scenery | place | mass
절교 | n | breakup | act
절구 | n | mortar | tool
절구통 | n | mortar | tool
절규 | n | scream | sound
절기 | n | solar term | time
절기상 | adv | by the traditional calendar | time
절단 | n | cutting | act | mass
절단 | n | amputation | act | mod:@body,다리,팔,손가락,사지
절대 | a | absolute | quality | head:권력,다수,군주,온도,왕정,빈곤,평가,우위,등급
절대다수 | n | overwhelming majority | quantity
절대론 | n | absolutism | idea | mass
절대성 | n | absoluteness | quality | mass
절대자 | n | absolute being | agent
절대적 | a | absolute | quality
절대적으로 | adv | absolutely | degree
절대주의 | n | absolutism | idea | mass
절대 평가 | n | absolute grading | act | mass
절도 | n | theft | crime | mass
절도죄 | n | theft | crime | mass
절도 행각 | n | series of thefts | crime
절뚝절뚝 | adv | with a limp | manner
절레절레 | adv | from side to side | manner
절로 | adv | naturally | frequency
절룩절룩 | adv | with a limp | manner
절름발이 | n | lame person | person
절망 | n | despair | emotion | mass
절망감 | n | despair | emotion | mass
절망적 | a | hopeless | quality
절명 | n | death | event
절박감 | n | sense of urgency | emotion
절반 | n | half | quantity | mass
절벽 | n | cliff | land | prep=on
절상 | n | appreciation | change | mass
절세 | n | tax saving | act | mass
절세 | n | peerless | quality | mass adj=peerless head:미인,미녀,가인
절식 | n | dieting | act | mass
절실 | a | urgent | quality
절실함 | n | desperation | emotion | mass
절실히 | adv | desperately | frequency
절씨구 | intj | hooray | speech
절약 | n | saving | act | mass
절약형 | a | economical | quality
절연 | n | insulation | state | mass
절임 | n | pickle | food | adj=pickled
절전 | n | power saving | act | mass
절절히 | adv | keenly | manner
절정 | n | peak | state | prep=at adj=peak
절정기 | n | peak | duration | prep=at
절제 | n | moderation | quality | mass
절제 | n | resection | act | mass near:수술,종양,암
절주 | n | moderate drinking | act | mass
절차 | n | procedure | plan
절차 | n | process | plan | mod:청산,매각,인수,합병,탄핵,입법,채용,선정,심사,검증,회생,파산,승인,이양,협의,선발,인준,개정,보상 verb:진행되다,시작하다,마무리하다,마무리되다,착수하다,돌입하다,들어가다,거치다
절차상 | a | procedural | quality
절차적 | a | procedural | quality
절찬리 | n | great acclaim | state | mass prep=to
절충 | n | compromise | act
절충안 | n | compromise | plan
절충점 | n | middle ground | idea | mass
절치부심 | n | bitter resolve | emotion | mass
절친 | n | best friend | kin
절터 | n | temple site | place | prep=at
절편 | n | flat rice cake | food
절필 | n | retirement from writing | act | mass
절하 | n | devaluation | change | mass
절호 | a | golden | quality
젊은 시절 | n | younger days | time | pl
젊은이 | n | young person | person
젊은층 | n | young people | group | pl
젊음 | n | youth | quality | mass
점 | n | point | idea
점 | n | fact | idea | the verb:고려하다,감안하다,강조하다,지적하다,명심하다
점 | n | dot | artifact | verb:찍다,찍히다 mod:@color,작다
점 | n | mole | body | near:얼굴,피부 verb:빼다
점거 | n | occupation | act | mass
점검 | n | inspection | act
점검단 | n | inspection team | group
점괘 | n | fortune | info
점균류 | n | slime molds | plant | pl
점령 | n | occupation | act | mass
점령지 | n | occupied territory | region
점막 | n | mucous membrane | body
점박이 | a | spotted | quality
점선 | n | dotted line | abstract
점성 | n | viscosity | quality | mass
점성술 | n | astrology | field | mass
점수 | n | score | quantity
점수 | n | rating | quantity | near:영화,평점,별점,드라마,작품,네티즌,평론가
점술 | n | fortune-telling | act | mass
점심 | n | lunch | food | mass
점심때 | n | lunchtime | time | mass prep=at
점심밥 | n | lunch | food | mass
점심시간 | n | lunchtime | time | mass prep=at
점심 특선 | n | lunch special | food
점액 | n | mucus | substance | mass
점원 | n | clerk | person
점유 | n | possession | state | mass
점유비 | n | share | quantity
점유율 | n | share | quantity
점유자 | n | occupant | person
점자 | n | braille | language | mass
점잔 | n | dignified air | quality
점쟁이 | n | fortune-teller | person
점점 | adv | gradually | frequency
점점 | adv | increasingly | degree | verb:@quality
점점 | adv | more and more | degree | verb:좋아지다,빠지다,빠져들다,재밌다,재미있다,늘다,늘어나다,좋아하다,멀어지다
점점이 | adv | here and there | manner
점주 | n | store owner | person
점진적 | a | gradual | quality
점차 | adv | gradually | frequency
점차적 | a | gradual | quality
점토 | n | clay | substance | mass
점퍼 | n | jacket | clothing
점포 | n | store | building | prep=at
점프 | n | jump | motion
점핑 | n | jumping | sport | mass
점호 | n | roll call | act | mass
점화 | n | ignition | event | mass
접객업 | n | hospitality business | field
접객업소 | n | hospitality establishment | building
접견 | n | meeting | meeting
접견실 | n | reception room | building
접경 | n | border | place
접경 지역 | n | border area | region
접골 | n | bonesetting | act | mass
접근 | n | access | act | mass 에=to 의=to
접근 | n | approach | plan | mod:새롭다,과학적,체계적,신중하다,전략적,이런,다르다,종합적,이러하다,단계적 head:방식,방법 near:착륙,활주로,항공기,비행기,조종사 verb:취하다,시도하다,택하다,통하다
접근 경로 | n | access route | way
접근 방법 | n | approach | plan | 에=to
접근 방식 | n | approach | plan | 에=to
접근법 | n | approach | plan
접근성 | n | accessibility | quality | mass
접근성 | n | access | quality | mass 와=to 에=to 로=to 의=to mod:역,공항,관광지,시내,대중교통,지하철,교통,도심
접대 | n | entertainment | act | mass
접대 | n | hospitality | act | mass mod:손님,친절하다,극진하다,따뜻하다
접대 현장 | n | reception | meeting | prep=at
접대부 | n | hostess | person | female
접대비 | n | entertainment expenses | money | pl
접대원 | n | attendant | person
접두사 | n | prefix | language
접때 | adv | the other day | time
접목 | n | integration | act | mass 와=with
접목 | n | grafting | act | mass near:나무,묘목,가지,품종
접미사 | n | suffix | language
접사 | n | affix | language
접선 | n | contact | act | mass
접속 | n | access | act | mass
접속 | n | connection | act | mod:인터넷,와이파이,네트워크,서버,무선 verb:끊기다,끊어지다,느리다,불안정하다,원활하다 head:상태,속도,장애,불량,오류
접속자 | n | user | person
접수 | n | registration | act | mass
접수 | n | application | act | head:기간,마감,방법,일정 mod:온라인,방문,우편,참가,현장
접수 | n | reception | place | mass near:병원,데스크,창구,간호사,대기
접수 | n | submission | act | mass mod:원서,신청,서류,신청서
접수처 | n | reception desk | place | prep=at
접시 | n | plate | artifact | prep=on
접시꽃 | n | hollyhock | plant
접이식 | a | folding | quality
접전 | n | close contest | sport
접점 | n | point of contact | abstract
접점 | n | common ground | idea | mass verb:찾다
접종 | n | vaccination | act | mass
접착 | n | adhesion | state | mass
접착력 | n | adhesive strength | quality | mass
접착제 | n | adhesive | substance
접촉 | n | contact | act | mass
접촉자 | n | contact | person
접합 | n | junction | state
젓가락 | n | chopsticks | tool | pl
젓갈 | n | salted seafood | food | mass
정 | n | affection | emotion | mass
정 | name | Jung | surname
정가 | n | list price | money
정가 | n | political circles | group | pl mod:워싱턴,여의도,지역,미국
정각 | adv | sharp | time
정간 | n | suspension of publication | act | mass
정감 | n | warmth | emotion | mass
정강 | n | party platform | plan
정강이 | n | shin | body
정객 | n | politician | person
정거장 | n | station | building | prep=at
정거장 | n | stop | place | prep=at near:버스,지하철,트램,메트로,역,숙소,전철,정도,거리
정격 | a | rated | quality
정견 | n | political views | idea | pl
정경 | n | scene | perception
정계 | n | politics | field | mass
정곡 | n | bull's-eye | position | the
정공 | n | frontal attack | act
정공법 | n | straightforward approach | plan
정관 | n | articles of incorporation | law | pl
정관계 | n | political and government circles | group | pl
정교사 | n | certified teacher | person
정교함 | n | precision | quality | mass
정교회 | n | Orthodox Church | org | the
정국 | n | political situation | state | the
정궁 | n | main palace | building
정권 | n | government | org
정권 | n | regime | org | mod:독재,군사,북한,공산,나치,탈레반,괴뢰,아사드,군부
정권 | n | power | state | mass verb:잡다,장악하다,잃다,탈취하다,넘기다
정규 | a | regular | quality
정규군 | n | regular army | org
정규 리그 | n | regular season | sport | the
정규직 | n | permanent position | act | adj=permanent
정규직 | n | permanent employee | person | 로=as verb:채용하다,채용되다,전환하다,전환되다,고용하다,뽑다,일하다,근무하다 near:비정규직
정글 | n | jungle | land
정기 | a | regular | quality
정기 검진 | n | regular checkup | act
정기적 | a | regular | quality
정기적으로 | adv | regularly | manner
정기 총회 | n | annual general meeting | meeting | prep=at
정나미 | n | affection | emotion | mass
정년 | n | retirement age | time | mass
정년 퇴임 | n | retirement | event | mass
정년퇴직 | n | mandatory retirement | event | mass
정념 | n | passion | emotion
정녕 | adv | truly | degree
정담 | n | friendly talk | speech
정답 | n | correct answer | info
정당 | n | party | org
정당방위 | n | self-defense | act | mass
정당성 | n | legitimacy | quality | mass
정당성 | n | justification | abstract | mass mod:인상,전쟁,살인,폭력,행위,공격
정당화 | n | justification | act | mass
정도 | n | degree | quantity | prep=to
정독 | n | careful reading | act | mass
정돈 | n | tidying | act | mass
정략 | n | political tactic | plan | adj=politically_motivated
정략적 | a | politically motivated | quality
정량 | n | fixed quantity | quantity | adj=quantitative
정량화 | n | quantification | act | mass
정력 | n | stamina | quality | mass
정력적 | a | energetic | quality
정력제 | n | aphrodisiac | medicine
정렬 | n | alignment | act | mass
정령 | n | spirit | agent
정례 | a | regular | quality
정례 브리핑 | n | regular briefing | meeting | prep=at
정론 | n | sound argument | idea
정류소 | n | bus stop | place | prep=at
정류장 | n | stop | place | prep=at
정리 | n | organization | act | mass
정리 | n | theorem | idea | near:증명하다,수학,증명,함수,피타고라스,페르마,공리
정리 | n | cleanup | act | mod:방,집,책상,주변
정리 | n | tidying | act | mass near:청소,깔끔하다,깨끗하다,침구,수건,숙소,방
정리 정돈 | n | tidiness | quality | mass
정리 해고 | n | layoff | act
정립 | n | establishment | act | mass
정말 | adv | really | degree
정말 | a | true | quality
정말로 | adv | really | degree
정맥 | n | vein | body
정면 | n | front | position | the
정면 대결 | n | head-to-head contest | event
정면 돌파 | n | head-on approach | act
정면으로 | adv | head-on | manner
정무 | n | political affairs | field | pl adj=political
정문 | n | main gate | building | prep=at
정물 | n | still life | media
정물화 | n | still life | media
정미소 | n | rice mill | building
정밀 | n | precision | quality | mass
정밀 검사 | n | detailed examination | act
정밀 보수 공사 | n | detailed repair work | act | mass
정밀 조사 | n | detailed investigation | act
정박 | n | anchorage | state | mass
정반대 | n | exact opposite | abstract | the
정방형 | n | square | abstract
정벌 | n | conquest | act
정벌군 | n | expeditionary force | group
정변 | n | coup | event
정보 | n | information | info | mass 의=about
정보 | n | intelligence | info | mass head:기관,당국,요원,부대,장교 mod:군사 near:첩보,스파이
정보 고속도로 | n | information superhighway | way | the prep=on
정보 공개 | n | information disclosure | act | mass
정보 제공 동의 | n | consent to share information | speech | mass
정보기관 | n | intelligence agency | org
정보량 | n | amount of information | quantity | the
정보망 | n | information network | device
정보부 | n | intelligence service | org
정보서 | n | information book | text
정보원 | n | informant | person
정보원 | n | source | person | verb:따르다,밝히다,얻다 mod:익명
정보 위원회 | n | Intelligence Committee | org | the
정보 제공 | n | provision of information | act | the
정보지 | n | newsletter | text
정보통 | n | well-informed source | person
정보 통신 | n | information and communications | field | mass
정보 통신망법 | n | Information and Communications Network Act | law | the
정보화 | n | digitalization | change | mass adj=information
정복 | n | conquest | act
정복자 | n | conqueror | person
정부 | n | government | org | the
정부 | n | administration | org | the mod:@given,@surname,오바마,트럼프,바이든,부시,클린턴,레이건,박근혜,이명박,문재인,노무현,김대중,김영삼,윤석열,아베
정부 여당 | n | government and ruling party | org | the
정부 조직 개편 | n | government reorganization | act | mass
정부군 | n | government forces | group | pl
정부 당국 | n | government authorities | org | pl
정부 부처 | n | government ministry | org
정부안 | n | government proposal | plan | the
정부 조직 | n | government organization | org | mass
정부 청사 | n | government complex | building | prep=at
정분 | n | affection | emotion | mass
정비 | n | maintenance | act | mass
정비 | n | improvement | act | mass mod:환경,도시,하천,도로,제도,법,법령,주거,간판,규제 head:계획,사업,구역
정비공 | n | mechanic | person
정비사 | n | mechanic | person
정사 | n | love affair | event
정사 | n | state affairs | act | pl verb:돌보다,보다,논하다
정사 | n | official history | text | near:기록,삼국지,야사,사극,역사,실록 mass
정사각형 | n | square | abstract
정사신 | n | sex scene | media
정사씬 | n | sex scene | media
정사 장면 | n | sex scene | media
정산 | n | settlement | act
정삼각형 | n | equilateral triangle | abstract
정상 | n | top | position | the prep=at
정상 | n | leader | person | mod:양국,각국,두,@country,주요국,양,남북,한미,한일,한중,세계,외국,회원국,유럽,APEC,G20,G7,아세안,북미,미중,한러,참가국,국 verb:만나다,합의하다,논의하다,참석하다,말하다,회담하다,서명하다,약속하다,밝히다,초청하다,교환하다,모이다,방문하다 head:간,기념촬영,부부,배우자
정상 | n | normal | state | mass adj=normal verb:돌아오다,돌아가다,되찾다,회복하다,이다,아니다,가동되다,운영되다,운행되다,작동하다,운영하다,운행하다 head:범위,체중,수준,세포,운행,가동,작동,영업,운영,수치,농도,속도,체온,상태,궤도,수업,등교,근무,출근,진료,운항,개최,추진,가격,판매,거래,기온,생활,출국,방송 near:혈압,체온,비정상,환자,수치,검사,맥박,시력,지극히
정상 | n | summit | position | prep=at mod:산,@land near:등산,등반,해발,산,오르다,봉우리,등정,정상회의,정상회담 head:오찬,만찬,외교,선언,선언문,합의,기념,통화
정상 간 | a | leader-to-leader | quality
정상아 | n | typically developing child | person
정상 오찬 | n | leaders' luncheon | meeting | prep=at
정상가 | n | regular price | money
정상급 | a | top-class | quality
정상성 | n | normality | quality | mass
정상인 | n | normal person | person
정상적 | a | normal | quality
정상 참작 | n | leniency | act | mass
정상화 | n | normalization | change | mass
정상 회담 | n | summit | meeting | prep=at
정색 | n | straight face | state
정서 | n | sentiment | emotion | adj=emotional
정서 | n | emotions | emotion | pl adj=emotional head:발달,불안,안정,함양,교육,장애,지원
정서 | n | sensibilities | emotion | pl mod:한국,한국인,우리나라,동양,서양,미국,일본,우리 verb:맞다,맞추다
정서적 | a | emotional | quality
정석 | n | standard approach | plan
정석 | n | textbook example | abstract | mod:코미디,영화,로맨스,액션,멜로,스릴러,드라마,연기,패션 verb:보여주다
정설 | n | established theory | idea
정성 | n | devotion | emotion | mass
정성 | n | care | emotion | mass verb:느껴지다,들어가다,담기다,가득하다,담다,부족하다,없다,보이다,깃들다
정성껏 | adv | with great care | manner
정성스레 | adv | carefully | frequency
정세 | n | situation | state
정소 | n | testis | body
정수 | n | integer | quantity
정수 | n | essence | abstract | the mod:문화,예술,미술,음악,문학,요리,영화,미,액션,건축 verb:보여주다,담다,맛보다,느끼다
정수 | n | water purification | act | mass head:시설,처리,필터,장치
정수 배 | n | integer multiple | quantity
정수 처리장 | n | water treatment plant | building | prep=at
정수기 | n | water purifier | device
정수리 | n | crown of the head | body | the
정수장 | n | water treatment plant | building | prep=at
정승 | n | state councilor | title
정시 | n | scheduled time | time | the prep=at
정시 | n | regular admissions | act | pl near:수시,수능,모집,대입,원서,전형,대학,입시
정시 모집 | n | regular admissions | act | pl
정식 | a | formal | quality | head:*
정식 | n | set meal | food | verb:먹다,주문하다,시키다 mod:@food,점심,보쌈,생선,갈비,불고기 near:반찬,맛있다,메뉴,가격,정갈하다,점심
정식 | adv | officially | manner
정식 | a | official | quality | head:명칭,출시,종목,발매,개장,데뷔,버전,오픈,서비스,방영,개봉,회원,멤버,앨범
정식으로 | adv | formally | frequency
정신 | n | mind | abstract | adj=mental
정신 | n | spirit | abstract | the mod:기업가,올림픽,도전,개척,희생,시대,헌법,스포츠,민족,팀,공동체,장인,협력,봉사,실험,독립,협동,창업,순교자,투철하다,저항,애국,호국,민주,화합,상생,프로,작가,군인,서비스,숭고하다,불굴,3·1,연대,나눔 verb:기리다,계승하다,이어받다,구현하다,본받다
정신 감정 | n | psychiatric evaluation | act
정신과 | n | psychiatry | field | mass adj=psychiatric
정신과 의원 | n | psychiatric clinic | building
정신과 질환 | n | mental illness | disease
정신노동 | n | mental labor | act | mass
정신대 | n | wartime women's labor corps | group
정신력 | n | mental strength | quality | mass
정신문화 | n | spiritual culture | abstract | mass
정신문화적 | a | spiritual and cultural | quality
정신병 | n | mental illness | disease | mass
정신병원 입원 환자 | n | psychiatric inpatient | person
정신병자 | n | mentally ill person | person
정신세계 | n | inner world | abstract
정신없이 | adv | frantically | manner
정신없이 | adv | uncontrollably | manner | verb:웃다,울다
정신 연령 | n | mental age | quantity
정신적 | a | mental | quality
정신적 | a | spiritual | quality | head:지도자,가치,유산,지주,고향,스승
정신적으로 | adv | mentally | manner
정신적 피해 | n | emotional distress | state | mass
정신치료 시설 | n | psychiatric facility | building
정실 | n | favoritism | act | mass
정실 | n | lawful wife | kin | female near:첩,부인,소생,후궁
정액 | n | semen | substance | mass
정액 | a | flat-rate | quality | head:요금,요금제,지급
정열 | n | passion | emotion | mass
정열적 | a | passionate | quality
정염 | n | passion | emotion | mass
정예 | a | elite | quality
정오 | n | noon | time | mass prep=at
정오각형 | n | regular pentagon | abstract
정외과 | n | department of political science and diplomacy | org
정욕 | n | lust | emotion | mass
정원 | n | garden | place
정원 | n | capacity | quantity | mass verb:초과하다,늘리다,줄이다,채우다 head:초과,미달,확대 mod:승선,탑승,승차,수용,최대
정원 | n | quota | quantity | mod:대학,학생,학과,신입생,공무원,입학,모집,의대,로스쿨 head:감축,증원,조정,외 near:입학,모집,선발,채용,등록금,합격자,신입생,학과
정원 | n | capacity | quantity | mass the near:명,선착순
정원사 | n | gardener | person
정월 | n | first lunar month | time | the
정유 | n | oil refining | act | mass
정유사 | n | oil refiner | org
정유업 | n | oil refining | field | mass
정유업계 | n | oil refining industry | field | the
정유재란 | name | Japanese invasion of 1597 | event | the
정육 | n | meat | food | mass
정육각형 | n | regular hexagon | abstract
정육면체 | n | cube | abstract
정육점 | n | butcher shop | building | prep=at
정의 | n | definition | idea
정의 | n | justice | abstract | mass mod:사회,사회적,경제,사법 verb:실현하다,구현하다,위하다,세우다,지키다,싸우다,추구하다,바로잡다,승리하다,살아있다,외치다,무너지다,이기다,믿다,바로세우다 near:평화,자유,평등,공정,불의,진실,인권,법,유죄,법원,재판,사법,판결,배트맨,영웅,악,복수,정의롭다 head:구현,실현,사회,감,수호
정의감 | n | sense of justice | emotion
정의적 | a | affective | quality
정자 | n | sperm | body | mass
정자 | n | pavilion | building | near:연못,경치,누각,마을,짓다,정원,앉다,쉬다
정자나무 | n | shade tree | plant
정작 | adv | actually | frequency
정장 | n | suit | clothing
정재 | n | court dance | media
정쟁 | n | political strife | event | mass
정적 | n | silence | sound | mass
정적 | n | political rival | person | verb:제거하다,숙청하다,탄압하다
정적 | a | static | quality
정적 | n | static | quality | mass verb:@state
정전 | n | power outage | event
정전 | n | armistice | event | head:협정,체제,회담,협상,선언
정전 사태 | n | blackout | event
정전기 | n | static electricity | nature | mass
정절 | n | chastity | quality | mass
정점 | n | peak | state | prep=at
정정 | n | correction | act
정제 | n | refining | act | mass adj=refined
정제 | n | tablet | medicine | near:캡슐,복용,복용하다
정조 | n | chastity | quality | mass
정조 | name | King Jeongjo | person | male near:조선,왕,영조,수원,화성
정족수 | n | quorum | quantity
정좌 | n | upright sitting | act | mass
정주 | n | settlement | state | mass
정중앙 | n | very center | position | the
정중히 | adv | politely | frequency
정지 | n | suspension | event | mass
정지 | n | stop | event | head:신호,버튼,표지판,명령,상태
정지선 | n | stop line | place | prep=at
정직 | n | honesty | quality | mass
정직 | n | suspension | law | near:징계,처분,감봉,해임,파면,견책,중징계,개월,강등
정직원 | n | permanent employee | person
정진 | n | devotion | act | mass
정차 | n | stop | event
정착 | n | settlement | event | mass
정착 | n | establishment | change | mass mod:평화,문화,제도,민주주의,질서,체제,관계
정착지 | n | settlement | place
정착촌 | n | settlement | city
정찰 | n | reconnaissance | act | mass
정찰총국 | name | Reconnaissance General Bureau | org | the
정책 | n | policy | plan
정책 수단 | n | policy tool | plan
정책국 | n | policy bureau | org
정책위 | n | policy committee | org
정책위 의장 | n | policy chief | title
정책적 | a | policy | quality
정책처 | n | policy office | org
정처 | n | destination | place
정처 없이 | adv | aimlessly | manner
정체 | n | identity | abstract
정체 | n | congestion | state | mass mod:교통,차량,도로 near:고속도로,구간,차량,도로,방향,귀성,귀경,교통,나들목,차로,출근길 verb:이어지다,빚다,풀리다,해소되다,극심하다,심하다,시작되다,예상되다 head:구간,현상
정체 | n | stagnation | state | mass mod:경제,성장,임금,매출 head:상태
정체감 | n | sense of identity | emotion
정체불명 | a | unidentified | quality
정체성 | n | identity | abstract
정체자 | n | traditional Chinese characters | language | pl
정초 | n | beginning of the year | time | the prep=at
정취 | n | charm | quality | mass
정치 | n | politics | field | mass adj=political
정치 생활 | n | political career | act
정치 운동원 | n | political activist | person
정치가 | n | politician | person
정치 개입 | n | political interference | act | mass
정치권 | n | political circles | group | pl
정치권력 | n | political power | abstract | mass
정치력 | n | political skill | quality | mass
정치범 | n | political prisoner | person
정치범 수용소 | n | political prison camp | place
정치부 | n | political desk | org
정치부장 | n | political editor | title
정치사 | n | political history | field | mass
정치색 | n | political leanings | quality | pl
정치성 | n | political nature | quality | mass
정치의식 | n | political consciousness | thought | mass
정치인 | n | politician | person
정치 자금법 | n | Political Funds Act | law | the
정치적 | a | political | quality
정치판 | n | political arena | field | the
정치학 | n | political science | field | mass
정치학과 | n | political science department | org
정탐 | n | spying | act | mass
정토 | n | Pure Land | place | the
정통 | a | authentic | quality
정통 | a | orthodox | quality | head:교리,신학,기독교,이론,유대교
정통 | a | classic | quality | head:멜로,사극,액션,코미디,스릴러,느와르,누아르,로맨스,드라마,무협,서부극,발라드,호러,추리
정통성 | n | legitimacy | quality | mass
정통적 | a | orthodox | quality
정통파 | n | orthodox school | group | adj=orthodox
정파 | n | political faction | group
정평 | n | reputation | state
정표 | n | token of affection | artifact
정품 | n | genuine product | artifact
정형 | n | fixed form | abstract
정형외과 | n | orthopedics | field | mass adj=orthopedic
정형적 | a | formulaic | quality
정혼 | n | betrothal | event
정화 | n | purification | act | mass
정화조 | n | septic tank | artifact
정확 | n | accuracy | quality | mass
정확도 | n | accuracy | quantity | mass
정확성 | n | accuracy | quality | mass
정확히 | adv | exactly | manner
정황 | n | circumstances | state | pl
정황 | n | evidence | info | mass verb:포착되다,포착하다,적발되다,드러나다,발견되다,확인되다,확보하다,나오다,잡다
정황상 | adv | given the circumstances | manner
정회 | n | recess | event
정회원 | n | full member | person
정훈 | n | troop education | act | mass
정히 | adv | duly | frequency
젖 | n | milk | drink | mass
젖가슴 | n | breast | body
젖꼭지 | n | nipple | body
젖니 | n | baby tooth | body
젖먹이 | n | infant | person
젖무덤 | n | breast | body
젖소 | n | dairy cow | animal
젖줄 | n | lifeline | abstract
제1차관 | n | first vice minister | title
제2차관 | n | second vice minister | title
제3자 | n | third party | person
제가끔 | adv | each | frequency
제각각 | a | different | quality
제각각 | adv | separately | manner
제각기 | adv | each | frequency
제값 | n | fair price | money
제강 | n | steelmaking | field | mass
제거 | n | removal | act | mass
제격 | a | perfect | quality | 에=for
제고 | n | enhancement | act | mass
제곱 | n | square | quantity
제곱근 | n | square root | quantity
제곱근표 | n | square root table | info
제곱식 | n | squared expression | info
제공 | n | provision | transfer | mass
제공자 | n | provider | agent
제과 | n | confectionery | food | mass
제과 파트 | n | pastry section | org
제과점 | n | bakery | building | prep=at
제구 | n | pitch control | sport | mass
제구실 | n | proper role | act
제국 | n | empire | country | adj=imperial
제국주의 | n | imperialism | idea | mass adj=imperialist
제국주의자 | n | imperialist | person
제국주의적 | a | imperialist | quality
제군 | n | gentlemen | person | pl
제기 | n | raising | act | mass
제기차기 | n | jegichagi | sport | mass
제꺽 | adv | right away | manner
제단 | n | altar | artifact | prep=on
제대 | n | discharge | event | mass
제대로 | adv | properly | manner
제대로 | adv | really | degree | verb:후회하다,웃기다,망하다,낚이다,터지다,당하다,빠지다,속다,미치다,꽂히다
제도 | n | system | plan
제도 | n | islands | land | pl near:섬,태평양,해역,카리브해,대서양 mod:@land,@country,갈라파고스,솔로몬,카나리아,마셜,포클랜드,쿡
제도 | n | program | plan | mod:지원,장학,인턴,연수,바우처,보조,보조금,멘토링,마일리지
제도 개선 | n | institutional reform | change | mass
제도 개선 사항 | n | institutional improvement | change
제도권 | n | establishment | group | the adj=mainstream
제도적 | a | institutional | quality
제도화 | n | institutionalization | change | mass
제독 | n | admiral | title
제동 | n | braking | act | mass
제동기 | n | brake | device
제때 | adv | on time | manner
제때에 | adv | on time | manner
제련 | n | smelting | act | mass
제례 | n | ancestral rite | meeting
제로 | n | zero | quantity | mass
제로섬 | a | zero-sum | quality
제막식 | n | unveiling ceremony | meeting | prep=at
제맛 | n | true flavor | quality
제멋대로 | adv | willfully | manner
제명 | n | expulsion | act | mass
제목 | n | title | text
제물 | n | sacrifice | artifact
제반 | a | various | quality
제발 | adv | please | link
제방 | n | levee | building | prep=on
제법 | adv | quite | degree
제보 | n | tip | info
제보자 | n | informant | person
제복 | n | uniform | clothing
제본 | n | bookbinding | act | mass
제부 | n | brother-in-law | kin | male
제분소 | n | flour mill | building
제비 | n | swallow | animal
제비꽃 | n | violet | plant
제비뽑기 | n | lottery | act
제빙기 | n | ice maker | device
제빵 | n | baking | act | mass
제사 | n | ancestral rite | meeting
제사부 | n | part four | text | mass
제사상 | n | ancestral rite table | artifact | prep=on
제사장 | n | priest | title
제사터 | n | ritual site | place
제삼 | a | third | quantity
제삼국 | n | third country | country
제삼자 | n | third party | person
제삿날 | n | memorial day | day | prep=on
제삿밥 | n | ancestral rite food | food | mass
제상 | n | offering table | artifact | prep=on
제설 | n | snow removal | act | mass
제소 | n | lawsuit | act
제수 | n | ritual food | food | mass
제수 | n | sister-in-law | kin | female near:동생,아우,형수
제수 | n | divisor | quantity | near:나눗셈,몫
제스처 | n | gesture | act
제습 | n | dehumidification | act | mass
제시 | n | presentation | act | mass
제시간 | n | scheduled time | time | the
제시어 | n | prompt word | language
제아무리 | adv | no matter how | degree
제안 | n | proposal | plan | comp=to
제안 | n | offer | plan | verb:받다,거절하다,수락하다
제안서 | n | proposal | text
제안자 | n | proposer | person
제압 | n | suppression | act | mass
제야 | name | New Year's Eve | day | prep=on
제약 | n | constraint | law
제약 | a | pharmaceutical | quality | head:회사,업체,산업,업계,기업,공장
제약 | n | restriction | law | mod:법적,제도적,이동,활동,시간,공간,사용
제약사 | n | drugmaker | org
제어 | n | control | act | mass
제언 | n | suggestion | speech
제왕 | n | king | title | male
제왕절개 | n | cesarean section | act
제외 | n | exclusion | act | mass
제원 | n | specifications | info | pl
제위 | n | throne | state | the
제육볶음 | n | spicy stir-fried pork | food | mass
제의 | n | offer | speech
제이 | name | Jay | given | male
제일 | adv | most | degree
제일 | n | best | quality | the
제일선 | n | front line | position | the prep=on
제일주의 | n | primacy | idea | mass
제자 | n | student | kin
제자 | n | disciple | kin | near:예수,공자,부처,스승,석가
제자리 | n | place | place | bare
제자리걸음 | n | standstill | state
제자리표 | n | natural sign | text
제작 | n | production | act | mass
제작 과정 | n | production process | act
제작물 | n | production | media
제작 발표회 | n | production press conference | meeting | prep=at
제작 보고회 | n | production press conference | meeting | prep=at
제작비 | n | production cost | money
제작비 | n | production budget | money | near:영화,드라마,블록버스터,흥행,감독
제작사 | n | production company | org
제작자 | n | producer | title
제작진 | n | production team | group
제재 | n | sanctions | law | pl 에=on adj=sanctions
제재곡 | n | lesson song | media
제적 | n | expulsion | act | mass
제전 | n | festival | meeting | prep=at
제정 | n | enactment | act | mass
제정신 | n | right mind | state
제제 | n | preparation | medicine
제조 | n | manufacturing | act | mass
제조법 | n | recipe | plan
제조사 | n | manufacturer | org
제조업 | n | manufacturing | field | mass
제조업자 | n | manufacturer | person
제조 업체 | n | manufacturer | org
제조 일자 | n | date of manufacture | day
제주 | name | Jeju | region
제지 | n | restraint | act | mass
제지 | n | papermaking | field | mass adj=paper head:공장,회사,산업,업체,기술
제지술 | n | papermaking | field | mass
제창 | n | singing in unison | act | mass
제천 | name | Jecheon | city
제철 | n | season | duration | bare adj=seasonal
제철 | n | steelmaking | field | mass head:산업,공장,회사,기술,공정
제철소 | n | steel mill | building | prep=at
제청 | n | recommendation | speech
제초 | n | weeding | act | mass
제초제 | n | herbicide | substance
제출 | n | submission | transfer | mass
제출 서류 | n | required documents | text | pl
제출 자료 | n | submitted materials | text | pl
제트 | n | jet | vehicle
제트기 | n | jet | vehicle
제패 | n | conquest | act
제풀에 | adv | spontaneously | manner
제품 | n | product | artifact
제품군 | n | product line | artifact
제품명 | n | product name | info
제한 | n | restriction | law | 의=on 에=on adj=restricted
제한 | n | limit | law | mod:속도,시간,연령,나이,무게,높이,인원,용량
제한 상황 | n | restriction | state
제한 속도 | n | speed limit | quantity
제한 시간 | n | time limit | time
제한 없이 | adv | without restriction | manner
제한적 | a | limited | quality
제해권 | n | command of the sea | abstract | mass
제헌 | a | constituent | quality
제후 | n | feudal lord | title
제휴 | n | partnership | state | adj=partner
젠더 | n | gender | abstract | mass
젠틀맨 | n | gentleman | person
젤 | n | gel | substance | mass
젤 | adv | most | degree
젤라또 | n | gelato | food | mass
젤라또집 | n | gelato shop | building | prep=at
젤라틴 | n | gelatin | substance | mass
젤리 | n | jelly | food | mass
젬병 | a | hopeless | quality | 에=at
젯밥 | n | food offering | food
조 | n | group | group
조 | n | millet | food | mass near:수수,보리,콩,기장,쌀
조 | name | Cho | surname
조각달 | n | crescent moon | nature
조각보 | n | patchwork cloth | artifact
조각칼 | n | carving knife | tool
조객 | n | mourner | person
조거 | pron | that | entity
조깟 | det | such | abstract
조렇게 | adv | like that | manner
조렇듯 | adv | like that | manner
조렇듯이 | adv | like that | manner
조련 | n | training | act | mass
조련사 | n | trainer | person
조령모개 | n | constant policy change | change | mass
조롱조롱 | adv | in clusters | manner
조루 | n | premature ejaculation | disease | mass
조루증 | n | premature ejaculation | disease | mass
조르륵 | adv | in a trickle | manner
조마조마 | adv | nervously | manner
조막 | n | small fist | body
조목 | n | item | text
조바위 | n | traditional winter cap | clothing
조반 | n | breakfast | food | mass
조삼모사 | n | sleight of hand | act | mass
조선말 | name | Korean | language
조손 | n | grandparents and grandchildren | kin | pl
조실부모 | n | early loss of parents | event | mass
조역 | n | supporting role | abstract
조연출 | n | assistant director | title
조우 | n | encounter | event
조원 | n | group member | person
조 추첨 | n | group draw | event | the
조가비 | n | shell | nature
조각 | n | piece | artifact
조각 | n | sculpture | media | near:미술,회화,예술,작품,박물관,전시,그림,건축,대리석,청동,미술관
조각 | n | slice | food | mod:피자,빵,케이크,레몬
조각가 | n | sculptor | title
조각배 | n | small boat | vehicle
조각상 | n | statue | media
조각조각 | adv | to pieces | manner
조각품 | n | sculpture | media
조간 | n | morning edition | text
조간신문 | n | morning paper | text
조감도 | n | bird's-eye view | media
조감독 | n | assistant director | title
조강지처 | n | faithful wife | kin | female
조개 | n | clam | animal
조개껍데기 | n | seashell | nature
조개껍질 | n | seashell | nature
조갯살 | n | clam meat | food | mass
조건 | n | condition | state | prep=under 로=on comp=that
조건 | n | terms | law | pl mod:계약,거래,합의,협상,대출
조건 | n | conditions | state | pl prep=under mod:근로,근무,노동,기상,환경,생활,입지,작업,기후,악
조건 | n | requirement | law | mod:자격,지원,가입,신청,필수,입학,채용,참가 verb:충족하다,갖추다,만족하다,충족시키다
조건 만남 | n | paid sex | crime | mass
조건부 | a | conditional | quality
조건 없이 | adv | unconditionally | manner
조경 | n | landscaping | act | mass
조경 관리 | n | landscaping | act | mass
조계종 | name | Jogye Order | org | the
조곤조곤 | adv | softly | manner
조공 | n | tribute | money | mass
조교 | n | teaching assistant | title
조교수 | n | assistant professor | title
조국 | n | homeland | country
조금 | adv | a little | degree
조금 | n | little | quantity | mass
조금도 | adv | at all | degree | neg
조금만 | adv | just a little | degree
조금씩 | adv | little by little | manner
조금은 | adv | somewhat | degree
조금이나마 | adv | even a little | degree
조금이라도 | adv | even a little | degree
조금 전 | adv | a moment ago | time
조급성 | n | impatience | quality | mass
조급증 | n | impatience | emotion | mass
조기 | a | early | quality | head:*
조기 | n | yellow croaker | food | verb:굽다,먹다,잡다,말리다 near:굴비,갈치
조기 | adv | early | manner
조기 교육 | n | early education | act | mass
조기 투표 | n | early voting | act | mass
조기에 | adv | early | time
조기 종영 | n | early cancellation | event
조깅 | n | jogging | sport | mass
조끼 | n | vest | clothing
조난 | n | distress | event | mass
조난 신고 | n | distress call | speech
조달 | n | procurement | act | mass
조달 | n | financing | act | mass mod:자금,재원,비용,자본
조달청 | name | Public Procurement Service | org | the
조도 | n | illumination | quantity | mass
조락 | n | decline | change | mass
조랑말 | n | pony | animal
조력 | n | assistance | act | mass
조력 | n | tidal | quality | mass adj=tidal head:발전,발전소,에너지
조례 | n | ordinance | law
조례안 | n | draft ordinance | law
조롱 | n | ridicule | speech | mass
조롱거리 | n | laughingstock | abstract
조롱박 | n | gourd | plant
조류 | n | birds | animal | pl adj=avian
조류 | n | current | water | near:바다,해류,파도,빠르다,거세다,해역,해협,조수 mod:강하다,빠르다,거세다
조류 | n | algae | plant | pl near:광합성,녹조,플랑크톤,미세,적조,이끼,박테리아,산호,번식하다,독소,수온,호수,해조류
조류 | n | trend | idea | mod:시대,새롭다,세계적,사상
조리 | n | cooking | act | mass adj=cooking
조리 용품 | n | cookware | artifact | mass
조리개 | n | aperture | device
조리기 | n | cooker | device
조리 기구 | n | cookware | tool | mass
조리대 | n | kitchen counter | artifact | prep=on
조리 도구 | n | cooking utensils | tool | pl
조리법 | n | recipe | plan
조리사 | n | cook | person
조리 시설 | n | cooking facilities | building | pl
조림 | n | braised dish | food
조림 | n | afforestation | act | mass near:산림,나무,숲 head:지,사업,면적 mod:잣나무,소나무
조림지 | n | plantation | land
조립 | n | assembly | act | mass
조립식 | a | prefabricated | quality
조만간 | adv | soon | time
조망 | n | view | perception
조망권 | n | right to a view | law
조명 | n | lighting | device | mass
조명등 | n | light | device
조모 | n | grandmother | kin | female
조목조목 | adv | point by point | manner
조무래기 | n | little kid | person
조문 | n | condolence visit | act
조문 | n | provision | law | near:법,법률,헌법,조항
조문객 | n | mourner | person
조물주 | n | Creator | person | the
조미료 | n | seasoning | food
조바심 | n | impatience | emotion | mass
조별 | a | group | quality
조부 | n | grandfather | kin | male
조부모 | n | grandparents | kin | pl
조사 | n | investigation | act | 의=into mod:경찰,검찰,진상,합동,사고,사건,역학,자체,세무,현장,감사,국정,당국,특별,추가,정밀 near:경찰,검찰,혐의,의혹
조사 | n | survey | act | near:응답자,응답하다,설문,여론,통계청,답하다,표본,응답,비율,평균,갤럽,리얼미터,지지율,오차,성인,남녀,직장인,퍼센트 mod:실태,인구,만족도,통계,소비자,설문,여론,건강,영양,국민,패널,가구,전화,온라인,면접,표본,선호도,인식,의식,동향,정기,이번 head:기관,대상자,기간,방법,응답,업체
조사 | n | research | act | mass mod:시장,자료,학술,사전
조사 | n | particle | language | near:명사,어미,문법,주격,목적격
조사 | n | questioning | act | mass mod:소환,참고인,피의자,대질,밤샘,대면
조사 결과 | n | findings | info | pl
조사 결과 | adv | according to the investigation | link
조사 항목 | n | survey category | abstract
조사관 | n | investigator | title
조사국 | n | investigation bureau | org
조사권 | n | investigative authority | law | mass
조사단 | n | investigation team | group
조사 대상 | n | subject of investigation | abstract
조사료 | n | roughage | food | mass
조사원 | n | investigator | person
조사위 | n | investigation committee | org
조사팀 | n | investigation team | group
조산 | n | premature birth | event
조상 | n | ancestor | kin
조서 | n | written record | text
조석 | n | tide | water
조석 | n | morning and evening | time | mass verb:드리다,바뀌다,변하다
조선 | name | Joseon | country
조선 | n | shipbuilding | field | mass head:산업,업계,업체,기술 near:선박,해운,철강,수주
조선 말기 | n | late Joseon period | time | the
조선 중기 | n | mid-Joseon period | time | the
조선 초기 | n | early Joseon period | time | the
조선소 | n | shipyard | building | prep=at
조선어 | n | Korean | language | mass
조선업 | n | shipbuilding | field | mass
조선인 | n | Korean | person
조선조 | name | Joseon Dynasty | duration | the
조성 | n | creation | act | mass
조성 | n | composition | quality | mod:화학,대기,성분,화학적
조성 | n | development | act | mass mod:단지,공원,도시,신도시,산업단지,타운,택지,섬,마을,거리,숲,클러스터,지구 head:사업,공사,계획
조세 | n | tax | money
조소 | n | ridicule | speech | mass
조속히 | adv | promptly | manner
조수 | n | assistant | person
조수 | n | tide | water | near:바다,간만,달,밀물,썰물
조수석 | n | passenger seat | place
조식 | n | breakfast | food | mass
조신 | n | courtier | person
조심 | n | caution | act | mass
조심성 | n | caution | quality | mass
조심스럽게 | adv | cautiously | manner
조심스레 | adv | carefully | frequency
조심조심 | adv | carefully | manner
조심히 | adv | carefully | manner
조약 | n | treaty | law
조약 체결 | n | signing of the treaty | act | the
조약돌 | n | pebble | nature
조어 | n | coinage | language
조언 | n | advice | speech | mass
조업 | n | operations | act | pl
조업 | n | fishing | act | mass near:어선,어민,해역,바다,해경,선박 mod:불법,어선,야간,공동
조연 | n | supporting role | act
조연 | n | supporting actor | person | adj=supporting verb:연기하다,돋보이다,빛나다 near:주연,연기,배우
조연상 | n | best supporting actor award | artifact
조예 | n | knowledge | quality | mass
조용조용 | adv | quietly | manner
조용히 | adv | quietly | manner
조위 | n | condolences | speech | pl
조율 | n | coordination | act | mass
조응 | n | correspondence | state | mass
조의 | n | condolences | emotion | pl
조의금 | n | condolence money | money | mass
조인 | n | signing | act | mass
조작 | n | manipulation | act | mass
조작 | n | operation | act | mass mod:@device,기계,버튼 verb:쉽다,간단하다,간편하다 head:방법,미숙
조작 | n | fabrication | crime | mass mod:증거,간첩,사건,논문,서류,문서,기록,사진,영상 verb:이다
조장 | n | team leader | title
조장 | n | encouragement | act | mass mod:갈등,투기,불안,혐오,사행심
조절 | n | control | act | mass
조절 | n | adjustment | act | mass mod:평점,높이,밝기,각도,볼륨,음량,길이,크기,난이도
조절기 | n | controller | device
조정 | n | adjustment | change
조정 | n | mediation | act | mass mod:분쟁,갈등,노동,중재 head:신청,위원회
조정 | n | royal court | org | the near:왕,신하,조선,임금,고려,대신,사신
조정 | n | rowing | sport | mass head:선수,경기 near:카누
조정 | n | coordination | act | mass mod:정책,업무,의견
조정실 | n | control room | building
조정실장 | n | coordination office chief | title
조정안 | n | mediation proposal | plan
조정자 | n | mediator | person
조제 | n | dispensing | act | mass
조제권 | n | right to dispense drugs | law | the
조조 영화 | n | early morning movie | media
조종 | n | control | act | mass
조종간 | n | control stick | tool
조종사 | n | pilot | title
조준 | n | aim | act | mass
조직 | n | organization | org | adj=organizational head:내부,개편,문화,운영,구성원
조직 | n | tissue | body | mass near:세포,피부,근육,장기,혈관,종양,뇌,혈액 mod:지방,신경,결합,@body
조직 | n | group | org | mod:무장,테러,극단주의,반군,무장단체
조직 | n | ring | org | mod:밀매,사기,마약,밀수,도박,보이스피싱,간첩,위조,절도,성매매
조직 개편 | n | reorganization | change
조직 개편안 | n | reorganization plan | plan
조직력 | n | teamwork | quality | mass
조직 문화 | n | organizational culture | abstract | mass
조직원 | n | gang member | person
조직원 | n | member | person | near:헤즈볼라,알카에다,하마스,탈레반,테러,무장,IS,이슬람국가,이슬람,반군,단체,보코하람,극단주의,자폭,전투원,시리아,이라크,의원,혁명,비밀,회합,모임
조직위 | n | organizing committee | org
조직적 | a | organized | quality
조직적 | a | systematic | quality | head:은폐,개입,차별,학대,탄압,조작
조직적으로 | adv | systematically | frequency
조직책 | n | organizer | person
조직체 | n | organization | org
조직화 | n | organization | act | mass
조짐 | n | sign | info | comp=of
조찬 | n | breakfast | food
조처 | n | measure | plan
조청 | n | grain syrup | food | mass
조치 | n | measure | plan | comp=to
조치 | n | action | act | mass mod:법적,징계,후속,적절하다,아무,아무런,필요하다,즉각적,강력하다
조치 계획 | n | action plan | plan
조카 | n | nephew | kin
조카 | n | niece | kin | female near:그녀,딸,여자,소녀,양
조카딸 | n | niece | kin | female
조크 | n | joke | speech
조타실 | n | wheelhouse | building
조퇴 | n | leaving early | act | mass
조판 | n | typesetting | act | mass
조폐 | n | minting | act | mass
조폐창 | n | mint | building
조폭 | n | gangster | person
조폭 영화 | n | gangster movie | media
조합 | n | combination | abstract | mod:배우,조연,환상,최고,색,음식
조합 | n | association | org | mod:재건축,주택,재개발,상인,사업,운송,택시,버스,동업,투자,지역,업종,공제 head:설립,가입,연합회,이사장,원,총회,규약 verb:가입하다,설립하다,결성하다
조합 | n | pairing | abstract | near:배우,연기,캐스팅,케미,주연,호흡,콤비
조합원 | n | union member | person
조합장 | n | association president | title
조합주의 | n | corporatism | idea | mass
조항 | n | provision | law
조항 | n | clause | law | mod:계약,독소,예외,단서,약관,계약서,비밀,면책,부칙
조형 | n | form | quality | mass adj=sculptural
조형물 | n | sculpture | media
조형미 | n | beauty of form | quality | mass
조형성 | n | sculptural quality | quality | mass
조형적 | a | sculptural | quality
조혼 | n | early marriage | event | mass
조화 | n | harmony | state | mass
조화 | n | artificial flower | artifact | near:생화,꽃병
조회 | n | inquiry | act
조회 | n | morning assembly | meeting | near:학교,교장,운동장
조회 | n | lookup | act | mod:계좌,잔액,배송,요금,온라인,내역
조회 수 | n | views | quantity | pl
족 | n | tribe | group
족구 | n | foot volleyball | sport | mass
족두리 | n | bridal coronet | clothing
족발 | n | pig's feet | food | pl
족벌 | n | clan | group
족보 | n | genealogy | text
족속 | n | tribe | group
족쇄 | n | shackles | tool | pl
족욕 | n | foot bath | event
족장 | n | chieftain | title
족적 | n | mark | info
족제비 | n | weasel | animal
족집게 | n | tweezers | tool | pl
족히 | adv | easily | degree
존 | name | John | given | male
존 | n | zone | place | mod:스트라이크,스쿨,포토,키즈,와이파이,프리,그린,레드,흡연,금연,체험,이벤트,푸드,플레이,안전
존경 | n | respect | emotion | mass 에=for
존경심 | n | respect | emotion | mass
존경하는 국민 여러분 | n | my fellow citizens | person | pl bare
존귀 | n | nobility | quality | mass
존내 | adv | damn | degree
존대 | n | polite speech | language | mass
존대법 | n | honorifics | language | pl
존댓말 | n | honorific speech | language | mass
존레넌 | name | John Lennon | person | male
존립 | n | existence | state | mass
존망 | n | fate | state
존속 | n | survival | state | mass
존엄 | n | dignity | quality | mass
존엄사 | n | death with dignity | event | mass
존엄성 | n | dignity | quality | mass
존예 | a | gorgeous | quality
존잘 | a | super handsome | quality
존재 | n | existence | state | mass
존재 | n | being | entity | mod:사회적,인간,신성하다,초월적,영적,초자연적,살다,벗어나다,강하다,약하다,나약하다,유일하다,완벽하다,불완전하다,외롭다,다르다,어떤,그런,없다,가지다,신적,절대적,전지전능하다,불멸,외계,미지 near:슈퍼히어로,신,천사,외계인
존재 | n | presence | entity | mod:중요하다,특별하다,소중하다,위협적,크다,같다,주한미군,미군,군,군대
존재감 | n | presence | quality | mass
존재론 | n | ontology | field | mass
존재론적 | a | ontological | quality
존재성 | n | existence | quality | mass
존재 이유 | n | reason for being | abstract
존재적 | a | existential | quality
존잼 | a | super fun | quality
존중 | n | respect | emotion | mass 에=for
존치 | n | retention | act | mass
존칭 | n | honorific | language
존쿠삭 | name | John Cusack | person | male
존폐 | n | survival | state | mass
존함 | n | name | info
졸 | n | pawn | artifact
졸개 | n | minion | person
졸귀 | a | super cute | quality
졸도 | n | fainting | event | mass
졸라 | adv | really | degree
졸랑졸랑 | adv | friskily | manner
졸래졸래 | adv | at a trot | manner
졸병 | n | common soldier | person
졸부 | n | upstart | person
졸속 | a | hasty | quality
졸업 | n | graduation | event | mass
졸업 작품 | n | graduation project | media
졸업반 | n | senior class | group
졸업생 | n | graduate | person
졸업식 | n | graduation ceremony | meeting | prep=at
졸업자 | n | graduate | person
졸업장 | n | diploma | text
졸음 | n | drowsiness | state | mass
졸음 쉼터 | n | rest area | place
졸작 | n | bad film | media | near:영화
졸작 | n | poor work | media | near:소설,책,작가,시,그림,문학,걸작
졸잼 | a | hilarious | quality
졸저 | n | humble book | text
졸전 | n | poor game | sport
졸졸 | adv | in a trickle | manner
졸지 | n | instant | time
졸지에 | adv | suddenly | frequency
졸필 | n | poor writing | text | mass
좀 | adv | a bit | degree
좀도둑 | n | petty thief | person
좀비 | n | zombie | agent
좀비물 | n | zombie movie | media
좀생원 | n | petty person | person
좀약 | n | mothball | substance
좀처럼 | adv | easily | manner
좀체 | adv | easily | manner
좀체로 | adv | easily | manner
좁쌀 | n | millet | food | mass
종 | n | species | group
종 | n | bell | instrument | verb:울리다,치다 near:교회,소리,탑
종 | n | servant | person | near:주인,하인,노비 verb:부리다
종가 | n | closing price | money
종가 | n | head family | group | near:제사,가문
종갓집 | n | head family | group
종강 | n | end of the semester | event | the
종결 | n | conclusion | event
종교 | n | religion | idea | adj=religious
종교계 | n | religious community | group | the
종교부 | n | ministry of religion | org
종교인 | n | religious person | person
종교적 | a | religious | quality
종교적 신앙심 | n | religious faith | emotion | mass
종국 | n | end | time | the
종국적 | a | ultimate | quality
종군 | a | war | quality
종금사 | n | merchant bank | org
종기 | n | boil | disease
종내 | adv | in the end | link
종노릇 | n | servitude | state | mass
종다리 | n | skylark | animal
종단 | n | religious order | org
종달새 | n | lark | animal
종대 | n | column | group
종래 | a | conventional | quality
종래 | adv | previously | frequency
종량제 | n | pay-per-volume system | plan
종량제 봉투 | n | standard garbage bag | artifact
종려나무 | n | palm tree | plant
종려주일 | n | Palm Sunday | day | mass prep=on
종례 | n | end-of-day homeroom | meeting | mass
종료 | n | end | event | the
종류 | n | kind | abstract
종류별 | a | by type | quality | post
종류별로 | adv | by type | manner
종마 | n | stallion | animal
종말 | n | end | event | the
종말론 | n | eschatology | idea | mass
종목 | n | event | sport
종목 | n | stock | money | near:주가,주식,증시,투자,상장,코스피,매수
종목 | n | sport | sport | mod:인기,비인기,정식,올림픽,효자,동계,하계,시범,스포츠 verb:채택되다
종묘 | name | Jongmyo Shrine | building | prep=at
종묘악 | n | royal ancestral shrine music | media | mass
종무 | n | religious affairs | act | pl
종반 | n | final stage | time | the
종부세 | n | comprehensive real estate tax | money | the
종사 | n | engagement | act | mass
종사자 | n | worker | person
종살이 | n | servitude | state | mass
종생부 | n | school record | text
종성 | n | final consonant | sound
종소리 | n | sound of a bell | sound | the
종속 | n | subordination | state | mass adj=dependent
종속적 | a | subordinate | quality
종손 | n | eldest heir | kin | male
종숙 | n | father's cousin | kin | male
종식 | n | end | event
종신 | a | lifetime | quality
종신형 | n | life sentence | law
종씨 | n | clansman | kin
종아리 | n | calf | body
종알종알 | adv | chattily | manner
종양 | n | tumor | disease
종언 | n | end | event | the
종업원 | n | employee | person
종업원 | n | server | person | near:식당,음식,주문,손님,서빙,메뉴,테이블,레스토랑,불친절하다,친절하다
종영 | n | finale | event
종영 소감 | n | thoughts on the finale | idea | pl
종용 | n | urging | speech | mass
종이 | n | paper | substance | mass prep=on
종이비행기 | n | paper airplane | artifact
종이접기 | n | origami | act | mass
종이쪽지 | n | slip of paper | text
종이책 | n | printed book | text
종이컵 | n | paper cup | artifact
종이학 | n | paper crane | artifact
종일 | adv | all day | time
종일제 | a | full-day | quality
종일토록 | adv | all day long | time
종잇장 | n | sheet of paper | artifact
종자 | n | seed | plant
종잣돈 | n | seed money | money | mass
종적 | n | trace | info
종전 | a | previous | quality | head:기록,주택,방식,입장,수준,최고,가격,방침,규정,계획,제도,최고치,전망,최다,요금,세율,기준
종전 | n | end of the war | event | the near:전쟁,평화,대전,휴전 head:선언,협정
종전에 | adv | previously | frequency
종점 | n | last stop | place | the prep=at
종족 | n | tribe | group
종종 | adv | often | frequency
종종걸음 | n | quick steps | motion | pl
종주 | n | traverse | motion
종주국 | n | country of origin | country
종지 | n | small dish | artifact
종지부 | n | end | event
종착역 | n | final station | place | prep=at
종착점 | n | final destination | place | prep=at
종착지 | n | final destination | place
종친 | n | royal relative | kin
종택 | n | head family house | building
종파 | n | sect | group | adj=sectarian
종편 | n | general programming channel | org
종합 | a | comprehensive | quality | head:*
종합 | a | overall | quality | head:순위,우승,성적,점수,평가
종합 | n | synthesis | thought | near:분석
종합 | a | general | quality | head:병원,상사,건설,운동장,경기장,대학,대학교,편성,소득,예술,학교,터미널,복지관,유선,상가,검진
종합 | a | integrated | quality | head:정보,관리,시스템,지원,센터,포털,서비스,물류,플랫폼
종합 계획 | n | master plan | plan
종합 병원 | n | general hospital | building | prep=at
종합 선물 세트 | n | assorted gift set | artifact
종합 소득 | n | total income | money | mass
종합 소득세 | n | general income tax | money | mass
종합 순위 | n | overall standings | quantity | pl
종합 정보 시스템 | n | integrated information system | software
종합 지수 | n | composite index | quantity
종합마술 | n | eventing | sport | mass
종합적 | a | comprehensive | quality
종합적으로 | adv | comprehensively | manner
종횡 | n | length and breadth | position | the
종횡무진 | adv | all over the place | manner
좆 | n | dick | body
좋아 | intj | okay | speech
좋은 경험 | n | good experience | event
좋은 점 | n | good thing | abstract
좋은 추억 | n | good memories | idea | pl
좌 | n | left | position | the
좌경 | a | left-leaning | quality
좌경화 | n | leftward shift | change
좌뇌 | n | left brain | body | the
좌담 | n | discussion | meeting
좌담회 | n | round-table talk | meeting | prep=at
좌대 | n | pedestal | artifact | prep=on
좌르르 | adv | in a rush | manner
좌변기 | n | toilet | artifact
좌불안석 | a | restless | emotion
좌상 | n | seated statue | media
좌상귀 | n | upper left corner | position | the
좌석 | n | seat | place
좌선 | n | seated meditation | act | mass
좌식 | a | floor-seating | quality
좌약 | n | suppository | medicine
좌완 | a | left-handed | quality
좌우 | n | left and right | position | the
좌우간 | adv | anyway | link
좌우명 | n | motto | idea
좌우익 | n | left and right | group | the
좌우지간 | adv | anyway | link
좌익 | n | left wing | group | the adj=left-wing
좌익수 | n | left fielder | person
좌전 안타 | n | single to left | sport
좌절 | n | frustration | emotion | mass
좌절감 | n | frustration | emotion | mass
좌중 | n | audience | group | the
좌천 | n | demotion | act
좌초 | n | grounding | event
좌충우돌 | a | chaotic | quality
좌측 | n | left | position | the prep=on
좌파 | n | left | group | the adj=leftist
좌파 성향 | a | left-leaning | quality
좌판 | n | stall | artifact | prep=at
좌편 | n | left side | position | the prep=on
좌편향 | a | left-leaning | quality
좌표 | n | coordinates | info | pl
좌하귀 | n | lower left corner | position | the
좌회전 | n | left turn | motion
좍 | adv | widely | manner
좍좍 | adv | in torrents | manner
좔좔 | adv | in a gush | manner
죄 | n | crime | crime
죄 | n | sin | crime | near:하나님,하느님,신,예수,회개하다,용서,구원,성경,교회,사하다
죄 | n | charge | crime | 로=on verb:적용하다,적용되다,기소되다,구속되다,기소하다,고소하다,처벌받다,복역하다
죄 | n | guilt | crime | mass verb:인정하다,부인하다,입증하다,자백하다
죄과 | n | offense | crime
죄다 | adv | all | frequency
죄다 | v | tighten | act
죄명 | n | charge | law
죄목 | n | charge | law | prep=on
죄상 | n | crimes | crime | pl
죄송 | intj | sorry | speech
죄수 | n | prisoner | person
죄악 | n | sin | crime
죄의식 | n | guilt | emotion | mass
죄인 | n | sinner | person
죄질 | n | nature of the crime | quality | the
죄책감 | n | guilt | emotion | mass
죗값 | n | price of a crime | abstract | the
주 | n | week | duration
주 | n | state | region | head:정부,의회,법원,경찰,법,상원,방위군,당국,순찰대,경찰청,법무장관,대법원,검찰,교육청,하원 mod:@region,모든,각,여러 near:연방,주지사,미국,주도,카운티,법,법률,의회,연방정부,교도소,주정부,주의회,워싱턴주,텍사스,캘리포니아
주 | n | share | money | near:주식,주가,매입하다,배당
주 | a | main | quality | head:원인,목적,무대,재료,원료,고객,수입원,성분,업무,임무
주 | n | Lord | person | the near:예수,하나님,기도하다,찬양하다
주걱턱 | n | protruding chin | body
주 경기장 | n | main stadium | building | prep=at
주경야독 | n | working by day and studying by night | act | mass
주 교통수단 | n | main means of transportation | vehicle
주가 | n | stock price | money
주간 | a | weekly | quality
주간 | n | week | duration | mod:기념,고난,문화,패션
주간 | n | daytime | time | the adj=daytime near:야간,기온
주간지 | n | weekly magazine | text
주객 | n | host and guest | person | mass
주객전도 | n | reversal of priorities | state
주거 | n | housing | building | mass adj=housing
주거 안정 | n | housing stability | state | mass
주거비 | n | housing costs | money | pl
주거지 | n | residence | place
주거 지구 | n | residential district | region
주거 환경 | n | living conditions | state | pl
주걱 | n | spatula | tool
주검 | n | body | body
주격 | n | nominative case | language | the adj=nominative
주관 | n | own opinion | idea | adj=subjective
주관 | n | supervision | act | mass mod:@org head:기관,부처
주관 기관 | n | lead agency | org
주관사 | n | organizer | org
주관성 | n | subjectivity | quality | mass
주관식 | a | open-ended | quality
주관자 | n | organizer | person
주관적 | a | subjective | quality
주관주의 | n | subjectivism | idea | mass
주교 | n | bishop | title
주구장창 | adv | endlessly | manner
주군 | n | lord | title
주권 | n | sovereignty | law | mass adj=sovereign
주권자 | n | sovereign | person
주근깨 | n | freckles | body | pl
주급 | n | weekly wage | money
주기 | n | cycle | duration
주기론 | n | theory of the primacy of qi | idea | the
주기성 | n | periodicity | quality | mass
주기적 | a | periodic | quality
주기적으로 | adv | periodically | manner
주눅 | n | timidity | emotion | mass
주니어 | a | junior | quality
주니어 | n | junior | person
주님 | n | Lord | person | the
주당 | adv | per week | time
주당순자산가치 | n | book value per share | money | mass
주도 | n | leadership | act | mass prep=under 로=under
주도 | n | state capital | city | near:주,도시
주도 세력 | n | leading group | group
주도권 | n | initiative | abstract | the
주도권 | n | control | abstract | mass head:경쟁,다툼,싸움 verb:빼앗기다,넘기다,내주다
주도적 | a | leading | quality
주도적으로 | adv | proactively | manner
주동 | n | lead | act
주동자 | n | ringleader | person
주된 동력 | n | main driver | abstract
주둔 | n | presence | state | mass
주둔군 | n | garrison | group
주둔지 | n | garrison | place
주둥아리 | n | mouth | body
주둥이 | n | snout | body
주량 | n | alcohol tolerance | quantity | mass
주렁주렁 | adv | in clusters | manner
주력 | n | main force | group | adj=main
주례 | n | officiant | person
주례 | n | weekly | quality | mass adj=weekly head:회동,회의,보고,연설
주례사 | n | wedding address | speech
주로 | adv | mainly | frequency
주룩주룩 | adv | in streams | manner
주류 | n | mainstream | group | the adj=mainstream
주류 | n | alcohol | drink | mass head:판매,면허,광고,소비,반입,업체 near:담배,맥주,소주,술
주류 | n | alcoholic drinks | drink | pl near:맥주,와인,소주,음료
주류점 | n | liquor store | building
주르르 | adv | in a stream | manner
주르륵 | adv | in a stream | manner
주름 | n | wrinkle | body
주름살 | n | wrinkles | body | pl
주립 | a | state | quality
주마간산 | n | cursory glance | perception
주마등 | n | revolving lantern | artifact
주막 | n | tavern | building | prep=at
주말 | n | weekend | day | prep=on
주말 드라마 | n | weekend drama | media
주말 여행지 | n | weekend destination | place
주머니 | n | pocket | clothing
주머닛돈 | n | pocket money | money | mass
주먹 | n | fist | body
주먹구구 | n | guesswork | thought | mass
주먹구구식 | a | haphazard | quality
주먹다짐 | n | fistfight | event
주먹밥 | n | rice ball | food
주먹질 | n | punching | act | mass
주먹코 | n | bulbous nose | body
주모 | n | tavern keeper | person | female
주모자 | n | ringleader | person
주목 | n | attention | perception | mass
주무 | a | competent | quality
주무관 | n | officer | title
주 무대 | n | main stage | place
주문 | n | order | act
주문 | n | spell | speech | verb:외우다,외다,걸다 near:마법,마법사
주문량 | n | order volume | quantity
주문일 | n | order date | day | the
주문형 | a | on-demand | quality
주미 | a | to the United States | quality | post
주민 | n | residents | person | pl adj=resident
주민 등록 | n | resident registration | act | mass
주민 번호 | n | resident registration number | info
주민 불편 | n | inconvenience to residents | problem | mass
주민 참여형 | a | participatory | quality
주민세 | n | resident tax | money
주민증 | n | ID card | text
주민 참여 | n | resident participation | act | mass
주발 | n | brass bowl | artifact
주방 | n | kitchen | building
주방 기구 | n | kitchen utensils | tool | pl
주방 도구 | n | kitchen utensils | tool | pl
주방용품 | n | kitchenware | tool | mass
주방장 | n | chef | title
주번 | n | weekly duty | act | mass
주범 | n | main culprit | person
주법 | n | playing technique | plan
주벽 | n | drinking habit | act
주변 | n | surroundings | position | pl adj=surrounding
주변 | n | area | region | the adj=nearby verb:있다,많다,없다,조용하다,시끄럽다,안전하다,위험하다,깨끗하다,어둡다,한적하다,둘러보다,산책하다,통제하다,수색하다 의=around
주변 | n | nearby | position | mass adj=nearby head:식당,마트,슈퍼,상가,상인,상점,가게,맛집,카페,주차장,관광지,주민,건물,도로,마을,학교,병원,편의점,시설,아파트,역,명소,호텔,시세,거리,도시
주변 국가 | n | neighboring country | country
주변 사람 | n | acquaintance | person
주변 사람 | n | people nearby | person | pl verb:돕다,신고하다,말리다
주변국 | n | neighboring countries | country | pl
주변부 | n | periphery | position | the prep=on
주변인 | n | acquaintances | person | pl
주변 환경 | n | surroundings | place | pl
주변 환경 | n | surrounding environment | place | the head:파괴,오염,보호,개선,정비
주보 | n | weekly bulletin | text
주봉 | n | main peak | land | prep=on
주부 | n | housewife | person | female
주빈 | n | guest of honor | person
주사 | n | injection | medicine
주사기 | n | syringe | tool
주사약 | n | injectable drug | medicine
주사위 | n | dice | artifact | pl
주산 | n | abacus calculation | act | mass
주산업 | n | main industry | field
주삿바늘 | n | needle | tool
주상 | n | king | title | male
주상 복합 | n | mixed-use building | building | adj=mixed-use
주색 | n | wine and women | act | mass
주생활 | n | housing life | state | mass
주석 | n | president | title
주석 | n | tin | substance | mass near:구리,금속,합금,청동,납,아연
주석 | n | annotation | text | verb:달다,붙이다 near:본문,코드
주석직 | n | presidency | state | the
주선 | n | arrangement | act
주섬주섬 | adv | one by one | manner
주성분 | n | main ingredient | substance
주소 | n | address | info | prep=at
주소록 | n | address book | text
주소지 | n | address | place | prep=at
주소지 주민 센터 | n | local community center | building | prep=at
주술 | n | magic | act | mass
주술적 | a | magical | quality
주스 | n | juice | drink | mass
주시 | n | scrutiny | perception | mass
주식 | n | stock | money
주식 | n | staple food | food | near:쌀,밥,옥수수,감자,먹다,빵,밀
주식 | n | shares | money | pl verb:보유하다,매입하다,매각하다,처분하다,팔다,사다,사들이다,취득하다,발행하다,상속받다,증여하다,넘기다,매수하다,매도하다 mod:자사,회사,보유,계열사
주식 부자 | n | stock tycoon | person
주식형 | a | equity | quality
주식회사 | n | corporation | org
주심 | n | referee | title
주심 | n | presiding judge | title | near:대법원,대법관,재판관,재판부,판결,헌법재판소
주안상 | n | table of drinks and snacks | food
주안점 | n | focus | idea
주야 | adv | day and night | time
주어 | n | subject | language
주얼리 | n | jewelry | clothing | mass
주업 | n | main occupation | act
주역 | n | key player | person
주역 | n | hero | person | mod:우승,승리,월드컵,4강,신화,금메달,독립
주역 | n | lead role | act | verb:맡다,발탁되다,캐스팅되다
주연 | n | lead role | act | the adj=lead
주연 | n | lead actor | person | adj=lead near:조연,발연기,연기력 verb:연기하다,잘하다,어색하다,멋지다,예쁘다,캐스팅하다
주연급 | a | leading | quality
주연상 | n | best actor award | artifact
주연작 | n | starring vehicle | media
주옥 | n | gem | substance
주요 | a | major | quality
주요 | a | main | quality | head:원인,내용,목적,이유,목표,특징,기능,성분,역할,임무
주요 인물 | n | key figure | person
주요국 | n | major countries | country | pl
주요인 | n | main factor | abstract
주원료 | n | main ingredient | substance
주원인 | n | main cause | abstract
주위 | n | surroundings | position | pl adj=surrounding
주위 | n | area | region | the verb:있다,많다,없다,조용하다,시끄럽다,안전하다,어둡다
주유 | n | refueling | act | mass
주유소 | n | gas station | building | prep=at
주유엔 | a | to the United Nations | quality | post
주의 | n | attention | thought | mass
주의 | n | caution | thought | mass verb:필요하다,요하다,당부하다,요구되다,요망되다
주의 | n | warning | speech | verb:주다,받다
주의력 | n | attention | quality | mass
주의보 | n | advisory | info
주의 사항 | n | precautions | info | pl
주의자 | n | ideologue | person
주의적 | a | ideological | quality
주의적 경고 | n | cautionary warning | speech
주의점 | n | precaution | info
주의할 점 | n | thing to note | idea
주인 | n | owner | person
주인 | n | master | person | near:노예,하인,종,노비
주인 | n | host | person | near:손님,초대하다,숙소,호스트,체크인,숙박,묵다,머물다,게스트,민박,에어비앤비,여행
주인 부부 | n | host couple | person
주인 아주머니 | n | landlady | person | female
주인 할머니 | n | elderly landlady | person | female
주인 할아버지 | n | elderly landlord | person | male
주인공 | n | main character | person
주인공 | n | star | person | mod:전시,행사,무대,오늘,파티,축제,시상식,대회
주인공 | n | lead | person | mod:남자,여자,남녀,남,여
주인님 | n | master | person
주인분 | n | host | person
주인아저씨 | n | owner | person | male
주인 의식 | n | sense of ownership | emotion
주인장 | n | owner | person
주인집 | n | landlord's house | building
주인집 | n | host family | group | near:숙소,에어비앤비,머물다,호스트,친절하다
주일 | n | week | duration
주일 | n | Sunday | day | prep=on bare near:교회,예배,미사
주일날 | n | Sunday | day | prep=on bare
주일 학교 | n | Sunday school | building | bare
주임 | n | manager | title
주입 | n | injection | transfer
주입식 교육 | n | rote learning | act | mass
주자 | n | runner | person
주자 | n | contender | person | mod:대선,대권,유력,당권,차기
주자 | n | player | person | mod:@instrument
주자학 | n | Neo-Confucianism | idea | mass
주작 | n | fabrication | act
주장 | n | claim | speech
주장 | n | captain | title | near:팀,대표팀,선수,감독,완장,경기,국가대표,구단,리그,시즌,축구,야구 verb:맡다
주장 | n | argument | speech | near:논리,설득력,논거,반론 verb:펴다,펼치다,반박하다,뒷받침하다,맞서다,엇갈리다,일리
주재 | a | resident | quality
주재 | n | chairmanship | act | mass 로=under mod:@title,대통령,총리,장관,실장,차관,위원장 verb:열리다,개최하다,열다,진행되다,개최되다
주재소 | n | police substation | building
주재원 | n | expatriate employee | person
주저 | n | hesitation | act | mass
주저주저 | adv | hesitantly | manner
주전 | n | starter | person | adj=starting
주전부리 | n | snacks | food | pl
주전원 | n | epicycle | abstract
주전자 | n | kettle | artifact
주절주절 | adv | on and on | manner
주점 | n | bar | building | prep=at
주접 | n | silly behavior | act | mass
주정 | n | drunken behavior | act | mass
주정뱅이 | n | drunkard | person
주정차 | n | parking and stopping | act | mass
주제 | n | theme | idea | near:작품,소설,영화,전시,축제,행사,음악,전시회 로=on
주제 | n | topic | idea | near:토론,대화,논의,논문,연구,강연,강의,수업,발표,질문,설문조사,논의하다,토론하다,회의,세미나
주제 표현 | n | expression of the theme | act | the
주제가 | n | theme song | media
주제곡 | n | theme song | media
주제 의식 | n | theme | idea
주조 | n | casting | act | mass
주조연 | n | lead and supporting actors | person | pl
주종 | n | mainstay | abstract | the
주주 | n | shareholder | person
주중 | n | weekdays | day | pl prep=on adj=weekday
주중 | n | in China | place | mass adj=China-based head:대사,대사관,한국
주중에 | adv | on weekdays | time
주지 | n | abbot | title
주지사 | n | governor | title
주지적 | a | intellectual | quality
주차 | n | parking | act | mass
주차 관리원 | n | parking attendant | person
주차권 | n | parking ticket | text
주차난 | n | parking shortage | problem
주차비 | n | parking fee | money
주차장 | n | parking lot | place
주창 | n | advocacy | speech | mass
주창자 | n | advocate | person
주채무계열 | n | main debtor group | org
주책 | n | foolishness | quality | mass
주책없이 | adv | foolishly | manner
주체 | n | agent | agent
주체 | n | Juche | idea | mass near:북한,김일성
주체 | n | party | agent | mod:책임,계약,운영,사업,관리,시행,협상,행위
주체사관 | n | Juche view of history | idea | the
주체사상 | n | Juche ideology | idea | mass
주체성 | n | independence | quality | mass
주체적 | a | independent | quality
주체화 | n | subjectivation | change | mass
주초 | n | beginning of the week | time | the prep=at
주총 | n | shareholders' meeting | meeting | prep=at
주최 | n | hosting | act | mass adj=host
주최자 | n | organizer | person
주최 측 | n | organizers | group | pl the
주추 | n | foundation stone | artifact
주축 | n | backbone | abstract | the
주춤 | adv | hesitantly | manner
주춤주춤 | adv | hesitantly | manner
주춧돌 | n | cornerstone | artifact
주치의 | n | doctor | title
주택 | n | home | building | adj=housing
주택 | n | house | building | adj=housing verb:무너지다,붕괴되다,파손되다,침수되다,불타다,짓다 mod:단독,목조,전원,일반,개인,오래되다,낡다
주택 | n | housing | building | mass mod:임대,공공,서민,국민,민영,공동,청년,행복,신규 verb:공급하다,부족하다 head:시장,가격,정책,공급,문제,위기,부족,단지,업계,건설,청약,분양,임대차,임대,금융,경기,보급률,사업
주택가 | n | residential area | region
주택난 | n | housing shortage | problem
주택자 | n | homeowner | person
주택지 | n | residential area | region
주특기 | n | specialty | quality
주파수 | n | frequency | quantity
주판 | n | abacus | tool
주판셈 | n | abacus calculation | act | mass
주판알 | n | abacus bead | artifact
주필 | n | chief editor | title
주한 | a | in Korea | quality | post
주한 미군 | n | U.S. Forces Korea | org | mass
주해 | n | annotation | text
주행 | n | driving | motion | mass
주홍 | n | scarlet | color | mass
주홍빛 | a | scarlet | color
주홍색 | n | scarlet | color | mass
주화 | n | coin | money
주황 | n | orange | color | mass
주황빛 | n | orange | color | mass
주황색 | n | orange | color | mass
주휴 | n | weekly holiday | day
죽 | n | porridge | food | mass
죽 | adv | straight | manner
죽기 살기로 | adv | desperately | manner
죽마고우 | n | childhood friend | kin
죽부인 | n | bamboo body pillow | artifact
죽세공 | n | bamboo craft | field | mass
죽순 | n | bamboo shoot | food
죽염 | n | bamboo salt | food | mass
죽음 | n | death | event | bare
죽죽 | adv | steadily | manner
죽창 | n | bamboo spear | weapon
준 | a | quasi | quality
준거 | n | criterion | idea
준결승 | n | semifinal | sport
준결승전 | n | semifinal | sport
준공 | n | completion | event | mass
준공식 | n | completion ceremony | meeting | prep=at
준내구재 | n | semi-durable goods | artifact | pl
준령 | n | steep mountain pass | land
준마 | n | fine horse | animal
준말 | n | abbreviation | language
준법 | n | compliance | act | mass
준법정신 | n | respect for the law | quality | mass
준비 | n | preparation | act | mass 의=for comp=to
준비 과정 | n | preparation process | act
준비금 | n | reserves | money | pl
준비물 | n | supplies | artifact | pl
준비생 | n | candidate | person
준비성 | n | preparedness | quality | mass
준비 위원회 | n | preparatory committee | org
준설 | n | dredging | act | mass
준수 | n | compliance | act | mass 의=with
준수 사항 | n | rules | law | pl
준우승 | n | second place | event | mass
준우승자 | n | runner-up | person
준위 | n | warrant officer | title
준위 | n | level | quantity | mod:에너지 near:전자,원자
준장 | n | brigadier general | title
준정부 기관 | n | quasi-governmental agency | org
준중형 | a | compact | size
준치 | n | Chinese herring | animal
준칙 | n | rule | law
준회원 | n | associate member | person
줄 | n | line | abstract | mod:길다,대기,한 verb:길다,기다리다,쓰다
줄 | n | rope | cord | verb:묶다,당기다,매다,잡다,끊어지다,매달리다,잡아당기다,풀다,감다
줄 | n | string | cord | near:기타,바이올린,악기,가야금,연
줄 | n | row | position | mod:앞,뒤,맨,뒷,첫,마지막 verb:앉다 near:좌석
줄거리 | n | plot | text
줄곧 | adv | all along | time
줄곳 | adv | all along | frequency
줄기 | n | stem | plant
줄기 세포 | n | stem cell | body
줄넘기 | n | jump rope | sport | mass
줄다리기 | n | tug of war | sport
줄달음 | n | dash | motion
줄달음질 | n | dash | motion
줄담배 | n | chain-smoking | act | mass
줄도산 | n | chain of bankruptcies | event
줄무늬 | n | stripes | artifact | pl adj=striped
줄임표 | n | ellipsis | text
줄자 | n | tape measure | tool
줄잡아 | adv | at least | degree
줄줄 | adv | in streams | manner
줄줄이 | adv | one after another | manner
줄초상 | n | string of deaths | event
줄타기 | n | tightrope walking | act | mass
줄표 | n | dash | text
줄행랑 | n | getaway | motion
줌 | n | handful | quantity
줌 | n | zoom | device | mass near:렌즈,카메라,광학
줏대 | n | backbone | quality | mass
중 | n | middle | position | the adj=middle
중 | n | monk | person | near:절,스님,승려,불교,염불
중 | name | China | country | adj=Chinese head:정부,외교부,당국,언론,관영
중1 | n | seventh grade | time | mass bare
중2 | n | eighth grade | time | mass bare
중2병 | n | adolescent pretension | state | mass
중3 | n | ninth grade | time | mass bare
중간 | n | middle | position | the adj=middle prep=in
중간 수사결과 | n | interim investigation results | info | pl
중간고사 | n | midterm exam | event
중간 규모 | a | medium-sized | size
중간 단계 | n | intermediate stage | abstract
중간에 | adv | in the middle | time
중간 정도 | a | average | quality
중간중간 | adv | now and then | time
중개 | n | brokerage | act | mass
중개사 | n | broker | person
중개업소 | n | real estate agency | org
중개업자 | n | broker | person
중개인 | n | broker | person
중거리 | a | medium-range | quality
중건 | n | reconstruction | act | mass
중건 사업 | n | reconstruction | act | mass
중견 | a | established | quality
중견 | a | veteran | quality | head:배우,연기자,가수,작가,탤런트,감독,화가,정치인,언론인,개그맨
중견 | a | midsize | quality | head:업체,건설사,회사,그룹,건설업체,제조업체,조선사
중견 기업 | n | midsize company | org
중견수 | n | center fielder | title
중경상 | n | injuries | disease | pl
중계 | n | broadcast | media
중계 | n | live coverage | media | mass mod:경기,올림픽,월드컵,실시간,단독,현장,스포츠
중계 거점 | n | transit hub | place
중계 방송사 | n | official broadcaster | org
중계방송 | n | live broadcast | media
중계차 | n | broadcast van | vehicle
중고 | a | used | quality
중고교 | n | middle and high schools | building | pl
중고등학교 | n | middle and high school | org
중고등학생 | n | middle and high school student | person
중고생 | n | middle and high school students | person | pl
중고차 | n | used car | vehicle
중공업 | n | heavy industry | field | mass
중과부적 | n | overwhelming odds | state | pl
중과세 | n | heavy taxation | money | mass
중괄호 | n | curly bracket | text
중구난방 | a | all over the place | quality | post
중국어 | n | Chinese | language | mass
중국인 | n | Chinese person | person | adj=Chinese
중국집 | n | Chinese restaurant | building | prep=at
중국판 | n | Chinese version | media
중규모 | a | medium-scale | size
중금속 | n | heavy metal | substance
중급 | a | intermediate | quality
중기 | n | middle period | time | adj=medium-term
중년 | n | middle age | duration | mass adj=middle-aged
중년기 | n | middle age | duration | mass
중년층 | n | middle-aged people | group | pl
중노동 | n | hard labor | act | mass
중늙은이 | n | aging person | person
중단 | n | suspension | event | mass
중단 | n | halt | event | mod:공사,가동,생산,건설,작업,공격,핵실험,도발
중단 없이 | adv | without interruption | manner
중대 | a | major | quality | head:*
중대 | n | company | group | near:대대,소대,병력,부대,보병,연대
중대 | a | serious | quality | head:범죄,재해,사고,결함,위반,과실,질병,위협
중대사 | n | important matter | event
중대원 | n | company member | person
중대장 | n | company commander | title
중대형 | a | medium and large | size
중도 | a | centrist | quality
중도 | adv | midway | manner
중도 성향 | a | centrist | quality
중도 탈락 | n | dropping out | event | mass
중도 탈락률 | n | dropout rate | quantity
중도금 | n | interim payment | money
중도에 | adv | midway | manner
중도층 | n | moderate voters | group | pl
중도파 | n | centrists | group | pl
중도 하차 | n | early departure | event
중독 | n | addiction | disease | mass 에=to
중독 | n | poisoning | disease | mass mod:가스,일산화탄소,납,수은,중금속,농약
중독성 | n | addictiveness | quality | mass adj=addictive
중독자 | n | addict | person
중동 | name | Middle East | region | the adj=Middle_Eastern
중등 | a | secondary | quality
중등학교 | n | secondary school | org
중략 | n | omission | text
중량 | n | weight | quantity | mass
중력 | n | gravity | nature | mass adj=gravitational
중력파 | n | gravitational wave | nature
중령 | n | lieutenant colonel | title
중론 | n | consensus | idea | the
중류 | n | middle reaches | water | pl the
중류층 | n | middle class | group | the
중립 | n | neutrality | state | mass adj=neutral
중립성 | n | neutrality | quality | mass
중립적 | a | neutral | quality
중립화 | n | neutralization | change | mass
중매 | n | matchmaking | act | mass
중매인 | n | broker | person
중매쟁이 | n | matchmaker | person
중모리장단 | n | jungmori rhythm | sound
중무장 | a | heavily armed | quality
중반 | n | middle | time | the
중반부 | n | middle part | position | the
중방 | n | crossbeam | artifact
중벌 | n | heavy punishment | act
중병 | n | serious illness | disease
중복 | n | duplication | state | mass adj=duplicate
중부 | n | central region | region | the adj=central
중부권 | n | central region | region | the
중부 지방 | n | central region | region | the
중북부 | n | north-central region | region | the adj=north-central
중사 | n | staff sergeant | title
중산 | a | middle-class | quality
중산층 | n | middle class | group | the
중상 | n | serious injury | disease
중상 | n | slander | crime | mass near:비방,모략
중상모략 | n | slander | crime | mass
중상위 | a | upper-middle | quality
중상자 | n | seriously injured person | person
중상주의 | n | mercantilism | idea | mass
중생 | n | living beings | agent | pl
중서부 | n | Midwest | region | the adj=midwestern
중석기 | n | Mesolithic | duration | the
중성 | a | neutral | quality
중성미자 | n | neutrino | substance
중성자 | n | neutron | substance
중성적 | a | androgynous | quality
중성화 | n | neutering | act | mass
중세 | n | Middle Ages | duration | pl the adj=medieval
중세기 | n | Middle Ages | duration | pl the
중소 | a | small and medium-sized | size
중소기업 | n | small and medium-sized businesses | org | pl adj=small_business
중소기업청장 | n | head of the Small and Medium Business Administration | title
중소 도시 | n | smaller city | city
중소형 | a | small and midsize | size
중수 | n | heavy water | substance | mass
중수 | n | renovation | act | near:사찰,절,건물,창건
중수부 | n | central investigation department | org | the
중순 | n | middle | time | the
중시 | n | emphasis | thought | mass
중식 | n | Chinese food | food | mass
중식 | n | lunch | food | mass near:조식,석식,제공,제공하다
중신 | n | senior official | person
중심 | n | center | position | prep=at adj=central
중심 | n | balance | state | mass verb:잃다,잡다
중심 | n | focus | idea | near:갈등,이야기,스토리,줄거리,내용
중심 | n | heart | position | the prep=in mod:@city,시내,도심,도시,구시가지,관광지,번화가
중심가 | n | city center | place | the
중심 기압 | n | central pressure | weather | mass
중심부 | n | center | position | the
중심선 | n | center line | position
중심인물 | n | central figure | person
중심적 | a | central | quality
중심주의 | n | centrism | idea | mass
중심지 | n | center | place
중심축 | n | central axis | abstract
중심핵 | n | core | position
중압 | n | pressure | state | mass
중압감 | n | pressure | emotion | mass
중앙 | n | center | position | the adj=central
중앙 광장 | n | central square | place
중앙당 | n | party headquarters | org | mass
중앙부 | n | central part | position | the
중앙선 | n | center line | way
중앙역 | n | central station | building | prep=at
중앙은행 | n | central bank | org
중앙회 | n | federation | org
중언부언 | n | needless repetition | speech | mass
중얼중얼 | adv | in a mutter | manner
중역 | n | executive | title
중엽 | n | middle | time | the
중요 | a | important | quality
중요도 | n | importance | quality | mass
중요성 | n | importance | quality | mass
중용 | n | moderation | quality | mass
중원 | n | central plains | region | pl the
중원 | n | midfield | place | mass near:미드필더,축구,선수
중위 | n | lieutenant | title
중위 | n | median | quality | mass adj=median head:소득,가격,연령,임금
중위권 | n | middle ranks | position | pl the
중위수 | n | median | quantity
중의원 | name | House of Representatives | org | the
중의적 | a | ambiguous | quality
중이병 | n | adolescent pretension | state | mass
중이염 | n | ear infection | disease
중인 | n | middle-class commoner | person
중일 | a | Sino-Japanese | quality
중임 | n | second term | duration
중장 | n | lieutenant general | title
중장기 | a | mid- to long-term | quality
중장기적 | a | medium- to long-term | quality
중장년 | n | middle-aged people | person | pl adj=middle-aged
중장년층 | n | middle-aged people | group | pl
중장비 | n | heavy equipment | device | mass
중재 | n | mediation | act | mass
중재 | n | arbitration | act | mass mod:국제,상사,언론,스포츠 head:판정,재판소,법원,위원회,신청,재판,절차
중재안 | n | compromise proposal | plan
중재위 | n | arbitration panel | org
중재자 | n | mediator | person
중저가 | a | mid- to low-priced | quality
중저음 | n | low voice | sound
중전 | n | queen | title | female
중전 안타 | n | single to center | sport
중전회 | n | plenum | meeting | prep=at
중절 | n | abortion | act
중점 | n | focus | idea | adj=key
중점적 | a | intensive | quality
중점적으로 | adv | intensively | manner
중졸 | n | middle school graduate | person
중죄 | n | serious crime | crime
중증 | a | severe | quality
중증 환자 | n | seriously ill patient | person
중지 | n | suspension | event | mass
중지 | n | middle finger | body | near:손가락,검지,엄지
중진 | n | senior member | person | adj=senior
중진국 | n | middle-income country | country
중질유 | n | heavy oil | substance | mass
중징계 | n | severe disciplinary action | act | mass
중창 | n | vocal ensemble | media
중책 | n | heavy responsibility | act
중천 | n | midheaven | position | mass
중첩 | n | overlap | state
중추 | n | center | abstract | adj=central
중추적 | a | pivotal | quality
중추절 | name | Chuseok | day | prep=on
중탕 | n | double boiling | act | mass
중태 | n | critical condition | state | mass
중턱 | n | mid-slope | land | prep=on
중편 | n | novella | text
중풍 | n | stroke | disease
중하위 | a | lower-middle | quality
중하위 팀 | n | lower-ranked team | group
중학 | n | middle school | org | bare
중학 시절 | n | middle school days | time | pl
중학교 | n | middle school | building | bare
중학생 | n | middle school student | person
중핵 | n | core | abstract
중형 | a | midsize | size | head:*
중형 | n | heavy sentence | law | verb:선고하다,선고받다,구형하다,처하다,선고되다,받다,내리다
중형차 | n | midsize car | vehicle
중화 | a | Chinese | quality
중화 | n | neutralization | change | mass near:산,염기,항체,반응
중화권 | n | Chinese-speaking world | region | the adj=Chinese
중화사상 | n | Sinocentrism | idea | mass
중화상 | n | severe burns | disease | pl
중화요리 | n | Chinese food | food | mass
중화학 | a | heavy and chemical | quality
중환 | n | serious illness | disease
중환자실 | n | intensive care unit | building
중후반부 | n | latter part | time | the
중흥 | n | revival | change
중히 | adv | highly | manner
쥐 | n | mouse | animal
쥐 | n | rat | animal | near:실험,하수구,흑사병
쥐구멍 | n | mouse hole | place
쥐꼬리 | n | pittance | quantity
쥐덫 | n | mousetrap | tool
쥐띠 | n | Year of the Rat | time | the
쥐불놀이 | n | field-burning game | sport
쥐뿔 | n | damn thing | abstract
쥐새끼 | n | rat | animal
쥐색 | n | dark gray | color | mass
쥐약 | n | rat poison | substance | mass
쥐치 | n | filefish | animal
쥬스 | n | juice | drink | mass
즉 | adv | that is | link
즉각 | adv | immediately | frequency
즉각성 | n | immediacy | quality | mass
즉각적 | a | immediate | quality
즉각적으로 | adv | immediately | frequency
즉결 | a | summary | quality
즉답 | n | immediate answer | speech
즉석 | a | instant | quality
즉석에서 | adv | on the spot | manner
즉시 | adv | immediately | frequency
즉위 | n | accession | event | mass
즉흥 | n | improvisation | act | mass adj=impromptu
즉흥적 | a | spontaneous | quality
즐거움 | n | pleasure | emotion | mass
즐거이 | adv | gladly | manner
즐겁게 | adv | happily | manner
즐길 거리 | n | things to do | act | pl
즙 | n | juice | drink | mass
증 | n | certificate | text
증가 | n | increase | change | 의=in
증가분 | n | increase | change
증가세 | n | upward trend | change
증가율 | n | growth rate | quantity
증가폭 | n | increase | change | 의=in
증감 | n | change | change
증강 | n | buildup | change
증거 | n | evidence | info | mass
증거 자료 | n | evidence | info | mass
증거물 | n | evidence | info | mass
증거장막성전 | name | Temple of the Tabernacle of the Testimony | org | the
증권 | n | securities | money | pl
증권가 | n | financial district | place | the
증권사 | n | brokerage | org
증권업 | n | securities business | field | the
증권업계 | n | securities industry | field | the
증기 | n | steam | substance | mass
증기차 | n | steam car | vehicle
증대 | n | increase | change | 의=in
증류 | n | distillation | act | mass
증류수 | n | distilled water | substance | mass
증류주 | n | distilled liquor | drink | mass
증명 | n | proof | info | mass
증명사진 | n | ID photo | media
증명서 | n | certificate | text
증발 | n | evaporation | change | mass
증보 | n | enlargement | act | mass
증보판 | n | expanded edition | text
증빙 | n | proof | info | mass
증빙 서류 | n | supporting documents | text | pl
증산 | n | production increase | change
증상 | n | symptom | disease
증서 | n | certificate | text
증설 | n | expansion | act | mass
증세 | n | symptoms | disease | pl
증세 | n | tax increase | plan | near:세금,복지,감세,재정,세수,세율,법인세,부자,소득세,세제,과세,재원 mod:부자,서민,보편적
증손 | n | great-grandchild | kin
증손녀 | n | great-granddaughter | kin | female
증손자 | n | great-grandson | kin | male
증시 | n | stock market | org | the prep=on
증식 | n | proliferation | change | mass
증액 | n | increase | change
증언 | n | testimony | speech | mass
증언대 | n | witness stand | place | prep=on
증여 | n | gift | transfer
증여세 | n | gift tax | money
증오 | n | hatred | emotion | mass
증오심 | n | hatred | emotion | mass
증원 | n | staff increase | change
증인 | n | witness | person
증인 신문 | n | witness examination | act
증인 채택 | n | selection of witnesses | act | the
증자 | n | capital increase | money
증정 | n | giveaway | transfer
증정품 | n | free gift | artifact
증조 | n | great-grandfather | kin | male
증조모 | n | great-grandmother | kin | female
증조부 | n | great-grandfather | kin | male
증조부모 | n | great-grandparents | kin | pl
증조할머니 | n | great-grandmother | kin | female
증조할아버지 | n | great-grandfather | kin | male
증진 | n | promotion | act | mass
증차 | n | fleet increase | change
증축 | n | extension | act
증폭 | n | amplification | change | mass
증표 | n | token | artifact
증후 | n | symptom | disease
증후군 | n | syndrome | disease
지가 | n | land prices | money | pl
지각 | n | perception | perception | mass
지각 | n | crust | nature | the near:지구,맨틀,판,지진,암석,대륙,해양
지각 | n | tardiness | act | mass near:학교,결석,출근,수업
지갑 | n | wallet | artifact
지검 | n | district prosecutors' office | org
지검장 | n | chief district prosecutor | title
지게 | n | A-frame carrier | tool
지게꾼 | n | porter | person
지경 | n | point | state
지고 | a | supreme | quality
지골 | n | phalanx | body
지관 | n | geomancer | person
지구 | n | Earth | nature | the prep=on
지구 | n | district | region | mod:상업,주거,역사,개발,업무,산업,금융,관광,보호,@city,행정,재개발,공업,시범,택지,뉴타운,신도시,재건축,특별,국제,경제,공공,주택,한강,재정비,미관,과열,제 verb:지정하다,지정되다 head:지정,개발,조성,단위,사업,부대장,법원
지구 | n | division | group | mod:서부,동부,중부,내셔널리그,아메리칸리그 near:메이저리그,다저스,선두,리그
지구 계획 | n | district plan | plan
지구당 | n | district party chapter | org
지구대 | n | police substation | org | prep=at
지구력 | n | endurance | quality | mass
지구 온난화 | n | global warming | change | mass
지구상 | n | Earth | place | mass prep=on
지구의 | n | globe | artifact
지구인 | n | earthling | person
지구적 | a | global | quality
지구촌 | n | world | region | the adj=global
지국 | n | bureau | org
지국장 | n | bureau chief | title
지그시 | adv | gently | manner
지그재그 | n | zigzag | abstract
지극정성으로 | adv | devotedly | manner
지극히 | adv | extremely | degree
지근거리 | n | close range | position | mass bare prep=at
지글지글 | adv | with a sizzle | manner
지금 | adv | now | time
지금 | n | now | time | adj=current
지금까지 | adv | so far | time
지금까지 | adv | until now | time | verb:없다,모르다
지금까지 | adv | ever | frequency | near:최고,가장,제일,최악,중
지금껏 | adv | until now | time
지금부터 | adv | from now on | time
지급 | n | payment | transfer | mass
지급 대상자 | n | eligible recipient | person
지급기 | n | dispenser | device
지급 대상 | n | eligible recipients | person | pl
지급액 | n | payment amount | money
지긋이 | adv | patiently | manner
지긋지긋 | adv | tiresomely | manner
지기 | n | close friend | kin
지끈지끈 | adv | throbbingly | manner
지나치게 | adv | overly | degree
지난날 | n | past | time | the
지난달 | n | last month | time
지난달 | adv | last month | time
지난번 | n | last time | time | adj=last
지난번 | adv | last time | time
지난주 | n | last week | time
지난주 | adv | last week | time
지난해 | n | last year | time
지난해 | adv | last year | time
지난해 상반기 | n | first half of last year | time | the
지난해 하반기 | n | second half of last year | time | the
지남철 | n | magnet | tool
지네 | n | centipede | animal
지느러미 | n | fin | body
지능 | n | intelligence | quality | mass
지능적 | a | sophisticated | quality
지능체 | n | intelligent being | agent
지능형 | a | intelligent | quality
지대 | n | zone | region
지대 | n | area | region | mod:산악,사막,국경,농업,평야,공업,고산,해안
지대 | n | ground | land | mass prep=on mod:높다,낮다
지대로 | adv | really | degree
지도 | n | map | media | prep=on
지도 | n | guidance | act | mass verb:받다,맡다 mod:학생,생활,행정,진로,교사,학습,개별,교수,전문가,코치,개인,의료,안전,현장,기술,방문,독서,논문,영양,교통 head:아래,하,교사,방법,점검,감독,단속,교수,강사,활동,능력
지도 | n | leadership | act | mass head:하,아래,체제,노선 near:개혁,당,지도자,영도
지도 교수 | n | advisor | title
지도급 | a | leading | quality
지도력 | n | leadership | quality | mass
지도부 | n | leadership | group | the
지도자 | n | leader | title
지도적 | a | leading | quality
지도책 | n | atlas | text
지도층 | n | leaders | group | pl
지독히 | adv | terribly | degree
지동설 | n | heliocentric theory | idea | the
지디피 | n | GDP | quantity | mass
지랄 | n | bullshit | act | mass
지략 | n | resourcefulness | quality | mass
지렁이 | n | earthworm | animal
지레 | adv | prematurely | manner
지레짐작 | n | hasty assumption | thought
지렛대 | n | lever | tool
지령 | n | order | speech
지로 | n | giro | money | mass
지론 | n | long-held belief | idea
지뢰 | n | land mine | weapon
지뢰밭 | n | minefield | place
지루지루 | a | boring | quality
지루함 | n | boredom | emotion | mass
지류 | n | tributary | water
지르기 | n | punch | act
지름 | n | diameter | quantity
지름길 | n | shortcut | way
지리 | n | geography | field | mass adj=geographic
지리적 | a | geographical | quality
지리학 | n | geography | field | mass
지린내 | n | smell of urine | quality | the
지망 | n | choice | idea
지망생 | n | hopeful | person
지면 | n | ground | position | the prep=on
지면 | n | pages | text | pl near:신문,잡지,기사,할애하다
지명 | n | place name | info
지명 | n | nomination | act | mod:후보,후보자,총리,장관 verb:철회하다,받다,수락하다
지명 | n | pick | act | mod:신인,라운드,드래프트,우선,차 near:드래프트,구단,신인
지명도 | n | name recognition | quality | mass
지명자 | n | nominee | title
지모 | n | ingenuity | quality | mass
지목 | n | designation | act
지문 | n | fingerprint | body
지문 | n | passage | text | near:독해,시험,읽다,문항
지물포 | n | wallpaper shop | building
지반 | n | ground | land | the
지반 유실 | n | ground erosion | event | mass
지방 | n | region | region | adj=local mod:중부,남부,북부,동부,서부,영동,영서,호남,영남,충청,산간,내륙,해안,열대,극,@region
지방 | n | fat | substance | mass near:단백질,탄수화물,칼로리,체중,근육,콜레스테롤,섭취,섭취하다,비만,다이어트,식단,설탕,음식,기름 mod:포화,불포화,내장,복부,피하 head:함량,세포,조직 verb:태우다,연소하다
지방 | n | provinces | region | pl the verb:내려가다,살다,가다,이전하다,비하다,옮기다 near:수도권,서울
지방 경찰청 | n | provincial police agency | org
지방대 | n | provincial university | org
지방도 | n | provincial road | way | prep=on
지방 법원 | n | district court | org
지방 변호사회 | n | bar association | org
지방 분해 | n | fat breakdown | change | mass
지방비 | n | local funds | money | pl
지방산 | n | fatty acid | substance
지방세 | n | local tax | money
지방 소득세 | n | local income tax | money | mass
지방시 | name | Givenchy | org
지방직 | n | local government post | state
지방질 | n | fat | substance | mass
지방 흡입 | n | liposuction | act | mass
지배 | n | rule | act | mass prep=under
지배 | n | control | act | mass near:기업,시장,회사,지분
지배 구조 | n | governance structure | plan
지배권 | n | control | law | mass
지배력 | n | control | quality | mass
지배인 | n | manager | title
지배자 | n | ruler | person
지배적 | a | dominant | quality
지배적 | a | prevailing | quality | head:시각,의견,견해,관측,전망,분위기,평가,분석,여론
지배층 | n | ruling class | group | the
지배하 | n | rule | state | mass prep=under
지법 | n | district court | org
지병 | n | chronic illness | disease
지부 | n | branch | org
지부장 | n | branch head | title
지분 | n | stake | money | 의=in
지분율 | n | stake | quantity
지불 | n | payment | transfer | mass
지붕 | n | roof | building | prep=on
지브리 | name | Ghibli | org
지사 | n | governor | title | mod:@surname,@given,도
지사 | n | branch office | org | prep=at near:본사,회사,해외,기업 verb:설립하다,두다,열다
지사장 | n | branch manager | title
지상 | n | ground | position | the prep=on adj=ground
지상 | n | earth | place | mass bare prep=on head:낙원,최대,최고,천국
지상 기반 | a | ground-based | quality
지상군 | n | ground forces | group | pl
지상 낙원 | n | paradise on earth | place
지상역 | n | above-ground station | building | prep=at
지상전 | n | ground war | event
지상주의 | n | supremacism | idea | mass
지상파 | n | terrestrial television | media | mass adj=terrestrial
지서 | n | police substation | building | prep=at
지석 | n | memorial stone | artifact
지선 | n | branch line | way | prep=on
지선 | n | local elections | event | pl near:대선,총선,선거
지성 | n | intellect | quality | mass
지성 | n | oily | quality | mass adj=oily head:피부,두피
지성껏 | adv | devotedly | manner
지성인 | n | intellectual | person
지성적 | a | intellectual | quality
지세 | n | terrain | land | mass
지속 | n | continuation | state | mass
지속력 | n | staying power | quality | mass
지속성 | n | continuity | quality | mass
지속적 | a | continuous | quality
지속적 | a | sustained | quality | head:성장,발전,노력,관심,투자,지원,상승,증가
지속적으로 | adv | continuously | manner
지수 | n | index | quantity
지시 | n | instructions | speech | pl comp=to
지시 | n | order | speech | comp=to verb:내리다,따르다,어기다,거부하다,불응하다 mod:상부,상관,대통령,위원장
지시봉 | n | pointer | tool
지시 사항 | n | instructions | speech | pl
지시적 | a | directive | quality
지식 | n | knowledge | info | mass
지식인 | n | intellectual | person
지식적 | a | intellectual | quality
지식층 | n | intelligentsia | group | the
지신밟기 | n | earth god rite | meeting
지아비 | n | husband | kin | male
지아이 | n | GI | person
지압 | n | acupressure | act | mass
지양 | n | avoidance | act | mass
지어미 | n | wife | kin | female
지엔피 | n | GNP | quantity | mass
지역 | n | area | region | adj=local
지역 | n | region | region | adj=regional mod:@country,아시아,중동,태평양,북부,남부,동부,서부,@position,열대,극,산악,자치,넓다,지중해,여러,전체 head:안보,협력,통합,갈등,분쟁,격차
지역 가입자 | n | self-employed subscriber | person
지역 당국 | n | local authorities | org | pl
지역 맞춤형 | a | locally tailored | quality
지역 주도형 | a | locally led | quality
지역감정 | n | regional antagonism | emotion | mass
지역 경제 | n | local economy | field | the adj=local_economic
지역구 | n | constituency | region
지역 균형 발전 | n | balanced regional development | change | mass
지역난방 | n | district heating | act | mass
지역민 | n | local residents | person | pl
지역별 | a | regional | quality
지역별로 | adv | by region | manner
지역사랑상품권 | n | local gift certificate | money
지역 사회 | n | community | group
지역사회 신규 확진자 | n | new local case | person
지역색 | n | local color | quality | mass
지역 의회 | n | local council | org
지역적 | a | regional | quality
지역 주민 | n | local residents | person | pl
지역주의 | n | regionalism | idea | mass
지역 화폐 | n | local currency | money | mass
지연 | n | delay | event
지열 | n | geothermal heat | nature | mass adj=geothermal
지엽 | n | minor detail | abstract | adj=peripheral
지엽적 | a | peripheral | quality
지오그래픽 | name | Geographic | org
지옥 | n | hell | place | mass
지우개 | n | eraser | tool
지원 | n | support | act | mass 의=for 에=for mod:정부,추가,금융,재정,자금,취업,창업,긴급,복지,생계,융자,예산,기술,행정,법률,의료,고용
지원 | n | aid | act | mass mod:식량,인도적,군사
지원 | n | application | act | head:자격,서류,마감,동기,가능,접수,현황,분야,방법,경쟁률,전략,학과 mod:입사,입학,대학 near:수능,정시,수시,합격,모집,원서
지원 | n | branch court | org | mod:지법,지방법원,법원,안산,평택,성남,부천,안양,고양,천안,순천,포항
지원 사업 | n | support program | plan
지원군 | n | reinforcements | group | pl
지원금 | n | subsidy | money
지원 기준 | n | eligibility criteria | law | pl
지원단 | n | support group | group
지원 대상 | n | eligible recipients | person | pl
지원비 | n | subsidy | money
지원서 | n | application | text
지원자 | n | applicant | person
지원 제도 | n | support program | plan
지원책 | n | support measures | plan | pl
지원청 | n | support office | org
지위 | n | status | state | mass
지위 | n | position | state | mod:높다,우월적,지배적 verb:이용하다,오르다,차지하다,남용하다
지은이 | n | author | person
지읒 | n | jieut | language | mass
지인 | n | acquaintance | kin
지입차량 | n | owner-operated vehicle | vehicle
지자제 | n | local autonomy | plan | mass
지자체 | n | local government | org
지장 | n | disruption | problem | mass
지적 | n | criticism | speech | mass comp=that
지적 | a | intellectual | quality | head:능력,호기심,재산,재산권,장애,수준,활동,자극,전통,탐구,발달
지적 | a | intelligent | quality | head:생명체,설계,존재,@person
지적 | n | intellectual | quality | mass near:매력,외모,이미지,호기심,분위기,유희,대화
지점 | n | point | place | prep=at
지점 | n | branch | org | prep=at near:은행,본점,매장,본사,영업,점포,지점장,직원,고객,창구,체인,프랜차이즈,계좌,대출,가맹점,매출 verb:개설하다,열다,근무하다 mod:@org,해외,국내,전국,@city head:직원,창구,폐쇄
지점 | n | location | place | prep=at mod:정확하다,여러,다르다,각,특정
지점망 | n | branch network | org
지점장 | n | branch manager | title
지점토 | n | paper clay | substance | mass
지정 | n | designation | act | mass adj=designated
지정석 | n | reserved seat | place
지정학적 | a | geopolitical | quality
지조 | n | integrity | quality | mass
지존 | n | supreme one | person | the
지존 | n | master | person | mod:연기,액션,코믹,코미디,@sport
지주 | n | landowner | person
지주 | n | pillar | abstract | mod:정신적
지주 | n | holding company | org | mod:금융,은행,@org head:회장,산하,체제,전환,계열사,주가 near:금융,은행,계열사,자회사,회장,산하,그룹
지주 회사 | n | holding company | org
지중해 기후 | n | Mediterranean climate | weather
지지 | n | support | act | mass 에=for
지지대 | n | support | artifact
지지도 | n | approval rating | quantity
지지률 | n | approval rating | quantity
지지리 | adv | terribly | degree
지지배배 | adv | with a twitter | manner
지지세 | n | support | quantity | mass
지지율 | n | approval rating | quantity
지지율 | n | support | quantity | mass mod:정당,후보,당,노년층,청년층 near:후보,대선,경선,선거
지지자 | n | supporter | person
지지층 | n | supporters | group | pl
지지표 | n | vote in favor | act
지진 | n | earthquake | event
지진대 | n | seismic zone | region
지질 | n | geology | field | mass adj=geological
지질 | n | lipid | substance | near:단백질,콜레스테롤,세포막,탄수화물
지질학 | n | geology | field | mass
지질학자 | n | geologist | title
지질학적 | a | geological | quality
지질학적 활동 | n | geological activity | event | mass
지짐이 | n | savory pancake | food
지참 | n | bringing | act | mass
지참금 | n | dowry | money
지척 | n | stone's throw | position
지천 | n | abundance | quantity | mass
지천 | n | tributary | water | near:강,하천,본류
지청 | n | branch office | org
지청장 | n | branch office chief | title
지체 | n | delay | event | mass
지체 | n | physical | quality | mass adj=physical head:장애,장애인
지체 장애 | n | physical disability | disease | adj=physically_disabled
지축 | n | Earth's axis | nature | the
지출 | n | spending | money | mass
지출 능력 | n | spending power | quality | mass
지출금 | n | expenditure | money
지층 | n | stratum | land
지침 | n | guidelines | law | pl
지침서 | n | guide | text
지칭 | n | designation | speech
지칭어 | n | term of reference | language
지킴이 | n | guardian | person
지탄 | n | condemnation | speech | mass
지탱 | n | support | act | mass
지팡이 | n | cane | tool
지퍼 | n | zipper | artifact
지평 | n | horizon | abstract
지평선 | n | horizon | position | the prep=on
지폐 | n | bill | money
지표 | n | indicator | info
지표 | n | surface | place | the prep=on near:지하,지구,대기,토양,암석,마그마,입자,바람,물,빗물,온도
지표면 | n | Earth's surface | position | the prep=on
지푸라기 | n | straw | plant
지프 | n | jeep | vehicle
지프차 | n | jeep | vehicle
지필묵 | n | paper, brush and ink | tool | mass
지하 | n | basement | place | adj=underground
지하 깊은 곳 | n | depths of the earth | place | the pl
지하도 | n | underpass | way
지하 도로 | n | underpass | way
지하상가 | n | underground mall | building
지하수 | n | groundwater | substance | mass
지하실 | n | basement | building
지하자원 | n | mineral resources | substance | pl
지하철 | n | subway | vehicle | the prep=on 로=by
지하철역 | n | subway station | building | prep=at
지하층 | n | basement level | building | prep=on
지향 | n | orientation | idea
지향성 | n | orientation | quality | mass
지향적 | a | oriented | quality
지향점 | n | goal | plan
지향형 | a | oriented | quality
지혈 | n | hemostasis | act | mass
지협 | n | isthmus | place
지형 | n | terrain | land | mass
지형물 | n | landmark | land
지형학적 | a | topographic | quality
지혜 | n | wisdom | quality | mass
지화자 | intj | hurray | speech
지회 | n | chapter | org
지휘 | n | command | act | mass prep=under
지휘관 | n | commander | title
지휘권 | n | command | law | mass
지휘봉 | n | baton | tool
지휘부 | n | leadership | group | the
지휘자 | n | conductor | title
직 | n | post | state
직각 | n | right angle | quantity | prep=at
직감 | n | intuition | thought | mass
직감적 | a | intuitive | quality
직감적으로 | adv | instinctively | manner
직거래 | n | direct trade | transfer | mass
직격탄 | n | direct hit | event
직결 | n | direct connection | state
직경 | n | diameter | quantity
직계 | a | immediate | quality
직계 가족 | n | immediate family | kin
직계친 | n | lineal relative | kin
직공 | n | factory worker | person
직관 | n | intuition | thought | mass
직관력 | n | intuition | quality | mass
직관적 | a | intuitive | quality
직구 | n | fastball | sport
직구 | n | direct purchase | transfer | near:해외,쇼핑,배송,관세,구매,아마존 mod:해외
직군 | n | job category | group
직권 | n | authority | law | mass
직권 남용 권리 행사 방해 | n | abuse of authority | crime | mass
직급 | n | rank | state
직녀 | name | Jiknyeo | person | female
직능 | n | function | act | adj=occupational
직렬 | a | serial | quality
직류 | n | direct current | nature | mass
직립 | n | upright posture | state | mass adj=upright
직매장 | n | direct outlet | building
직명 | n | job title | info
직무 | n | duties | act | pl adj=job
직무 대행 | n | acting head | title
직무 정지 | n | suspension from duty | act | mass
직물 | n | fabric | substance | adj=textile
직배 | n | direct distribution | transfer | mass
직분 | n | duty | act
직불 | n | direct payment | money
직불금 | n | direct payment | money
직사 물대포 | n | direct water cannon blast | weapon
직사각형 | n | rectangle | abstract | adj=rectangular
직사광선 | n | direct sunlight | nature | mass
직삼각형 | n | right triangle | abstract
직선 | n | straight line | abstract
직선거리 | n | straight-line distance | quantity
직선적 | a | straightforward | quality
직선제 | n | direct election system | plan
직설법 | n | indicative mood | speech | mass
직설적 | a | blunt | quality
직속 | a | direct | quality
직속상관 | n | immediate superior | person
직송 | n | direct delivery | transfer | mass
직수입 | n | direct import | transfer
직언 | n | frank advice | speech | mass
직업 | n | job | act
직업 | n | vocation | act | adj=vocational head:교육,훈련,학교
직업 | n | occupation | act | near:나이,성별,연령,학력,소득,이름,주소
직업관 | n | view of work | idea
직업군 | n | occupational group | group
직업 군인 | n | career soldier | person
직업병 | n | occupational disease | disease
직업인 | n | professional | person
직업적 | a | professional | quality
직역 | n | literal translation | text
직영 | a | directly managed | quality
직영점 | n | company-run store | building | prep=at
직원 | n | employee | person
직원 | n | staff | person | mass near:호텔,친절하다,식당,공항,안내,매장,프런트,숙소,리셉션,서비스,체크인,카운터,데스크,서빙,호스트 verb:친절하다,불친절하다,응대하다,상냥하다
직원분 | n | staff | person | mass
직위 | n | position | state
직육면체 | n | rectangular prism | abstract
직인 | n | official seal | tool
직장 | n | workplace | org | prep=at
직장 | n | job | act | verb:구하다,잃다,그만두다,얻다,찾다,옮기다,가지다,잡다,바꾸다 mod:새,좋다,첫,안정적
직장 | n | work | place | mass bare prep=at verb:가다,나가다,돌아오다,복귀하다 head:동료,생활
직장 | n | rectum | body | the adj=rectal near:항문,대장,결장
직장인 | n | office worker | person
직전 | adv | just before | time
직전 | a | previous | quality
직접 | adv | directly | manner
직접 | adv | in person | manner | verb:만나다,보다,방문하다,가다,오다,참석하다,찾아가다,찾아오다,전달하다,건네다,맞이하다,마중하다,안내하다,사과하다,출석하다,뵙다,체크인하다,수령하다,찾다,나오다
직접 | adv | personally | frequency | verb:만들다,쓰다,고르다,요리하다,운전하다,챙기다,나서다,작곡하다,공개하다,밝히다,발표하다,작사하다,그리다,조리하다,해먹다,준비하다,제작하다,연출하다,기획하다,디자인하다,부르다,연주하다,출연하다,지휘하다,지시하다,주재하다,설명하다,소개하다,선택하다,재배하다,키우다,담그다,굽다,찍다,촬영하다,올리다,작성하다,더빙하다,서빙하다,죽이다,하다,확인하다,개발하다,짓다,고치다
직접 | adv | firsthand | manner | verb:경험하다,체험하다,겪다,목격하다,느끼다
직접 | a | direct | quality
직접성 | n | directness | quality | mass
직접적 | a | direct | quality
직접 투자 | n | direct investment | money | mass
직제 | n | organizational structure | plan
직조 | n | weaving | act | mass
직종 | n | occupation | act
직진 | n | going straight | motion | mass
직책 | n | position | state
직통 | a | direct | quality
직판 | n | direct sales | transfer | pl
직할 | n | direct control | state | mass
직함 | n | title | info
직행 | a | direct | quality
직후 | n | immediate aftermath | time | the
직후 | adv | immediately afterward | manner
진 | n | gin | drink | mass
진 | name | Qin | country | the near:시황제,왕조,황제,통일,한,초
진·출입 | n | access | act | mass
진가 | n | true value | quality | mass
진간장 | n | dark soy sauce | food | mass
진갈색 | n | dark brown | color | mass
진갑 | n | sixty-first birthday | day | prep=on
진격 | n | advance | motion
진경 | n | true view | perception
진골 | n | true-bone rank | group
진공 | n | vacuum | state
진공관 | n | vacuum tube | device
진공청소기 | n | vacuum cleaner | device
진국 | n | rich broth | food | mass
진급 | n | promotion | event
진기록 | n | rare record | info
진노 | n | wrath | emotion | mass
진눈깨비 | n | sleet | weather | mass
진단 | n | diagnosis | act | adj=diagnostic
진단 | n | assessment | idea | mod:전문가,안전,경영,경제,정밀,조직,시장 verb:나오다,내놓다
진단서 | n | medical certificate | text
진달래 | n | azalea | plant
진달래꽃 | n | azalea | plant
진담 | n | serious remark | speech
진도 | n | progress | change | mass
진도 | n | intensity | quantity | mass near:지진,규모,진동
진도 | name | Jindo | land | near:전남,섬,해남,앞바다,세월호
진도개 | n | Jindo dog | animal
진돗개 | n | Jindo dog | animal
진동 | n | vibration | event
진동수 | n | frequency | quantity
진두 | n | front | position | the prep=at
진드기 | n | tick | animal
진딧물 | n | aphid | animal
진땀 | n | cold sweat | substance
진력 | n | effort | act
진로 | n | career path | plan | adj=career
진로 | n | course | way | near:태풍,선박,항로,허리케인,폭풍,사이클론,열대성 verb:방해하다,막다
진로 | n | path | way | near:태풍,허리케인,폭풍,열대성폭풍,선박
진료 | n | medical treatment | act | mass adj=medical
진료 파행 | n | disruption of medical services | problem | mass
진료비 | n | medical expenses | money | pl
진료소 | n | clinic | building | prep=at
진료실 | n | examination room | building
진리 | n | truth | idea | the
진맥 | n | pulse diagnosis | act | mass
진면목 | n | true character | quality | mass
진물 | n | discharge | substance | mass
진미 | n | delicacy | food
진밥 | n | mushy rice | food | mass
진범 | n | real culprit | person
진보 | n | progress | change | mass adj=progressive
진보 | n | progressives | group | pl adj=progressive near:보수,진영,중도
진보라 | n | deep purple | color | mass
진보 성향 | a | liberal | quality
진보 정부 | n | liberal government | org
진보성 | n | progressiveness | quality | mass
진보적 | a | progressive | quality
진보주의자 | n | progressive | person
진부함 | n | banality | quality | mass
진분수 | n | proper fraction | quantity
진분홍 | n | deep pink | color | mass
진사 | n | jinsa scholar | title
진상 | n | truth | info | the
진수 | n | essence | abstract | the
진수성찬 | n | feast | food
진술 | n | statement | speech
진술 조사 | n | interview | act
진술서 | n | written statement | text
진실 | n | truth | info | the
진실로 | adv | truly | degree
진실성 | n | truthfulness | quality | mass
진심 | n | sincerity | emotion | mass
진심 | n | true feelings | emotion | pl verb:알다,고백하다,숨기다,털어놓다,전하다,말하다,깨닫다,확인하다
진심 | adv | seriously | degree
진심으로 | adv | sincerely | frequency
진압 | n | suppression | act | mass
진앙 | n | epicenter | position
진액 | n | extract | substance | mass
진언 | n | counsel | speech | mass
진열 | n | display | act | mass
진열대 | n | display shelf | artifact | prep=on
진열장 | n | display case | artifact
진영 | n | camp | group
진영 논리 | n | partisanship | idea | mass
진용 | n | lineup | group
진원 | n | epicenter | position
진원 | n | focus | position | near:깊이,진앙
진원지 | n | epicenter | place
진위 | n | authenticity | quality | mass
진위 논란 | n | controversy over authenticity | problem
진위 여부 | n | authenticity | quality | the
진의 | n | true intention | idea
진일보 | n | step forward | change
진입 | n | entry | motion | mass
진입 도로 | n | access road | way
진입로 | n | access road | way | prep=on
진자 | n | pendulum | device
진작 | adv | earlier | time
진작 | n | boost | act | mod:경기,소비,내수,사기
진작에 | adv | long ago | time
진저리 | n | shudder | emotion
진전 | n | progress | change | mass
진절머리 | n | disgust | emotion | mass
진정 | adv | truly | degree
진정 | n | petition | text | verb:내다,제기하다,접수하다,넣다
진정 | n | calming | change | mass head:효과,작용,국면
진정서 | n | petition | text
진정성 | n | sincerity | quality | mass
진종일 | adv | all day long | time
진주 | n | pearl | substance
진주 | name | Jinju | city | near:경남,경상남도,사천
진즉 | adv | earlier | time
진즉에 | adv | earlier | time
진지 | n | position | place
진지 | n | meal | food | verb:드시다,잡수시다,잡수다
진지함 | n | seriousness | quality | mass
진짓상 | n | dining table | artifact | prep=on
진짜 | adv | really | degree
진짜 | a | real | quality
진짜 | n | real thing | abstract | the adj=real
진짜로 | adv | really | degree
진짜배기 | n | real thing | abstract | the adj=genuine
진찰 | n | examination | act
진창 | n | mud | substance | mass
진척 | n | progress | change | mass
진초록 | n | dark green | color | mass
진출 | n | entry | motion | mass 에=into
진출 | n | advance | motion | 의=to 에=to mod:결승,결승전,준결승,본선,16강,8강,4강,강,플레이오프,결선,포스트시즌,월드컵,토너먼트
진출 | n | expansion | motion | mass 에=into mod:해외,글로벌,시장,@country,세계,사업
진출 전략 | n | market entry strategy | plan
진출입 | n | access | act | mass
진취 | n | enterprise | quality | mass adj=enterprising
진취성 | n | initiative | quality | mass
진취적 | a | enterprising | quality
진탕 | adv | to excess | manner
진토 | n | dust | substance | mass
진통 | n | labor pains | state | pl
진통 | n | difficulties | problem | pl verb:겪다,예상되다 near:협상,합의,여야
진통제 | n | painkiller | medicine
진퇴 | n | course of action | act
진퇴양난 | n | dilemma | problem
진퇴유곡 | n | dilemma | problem
진폐증 | n | pneumoconiosis | disease | mass
진폭 | n | amplitude | quantity
진품 | n | original | artifact
진풍경 | n | unusual sight | event
진피 | n | dermis | body | the
진학 | n | admission | event | mass
진학률 | n | enrollment rate | quantity
진한 감동 | n | deep emotion | emotion | mass
진행 | n | progress | change | mass
진행 | n | progression | change | mass mod:@disease
진행 | n | hosting | act | mass mod:@given,@surname,MC,사회자,아나운서,방송,프로그램,매끄럽다 head:실력,솜씨,능력
진행 | n | pacing | change | mass mod:스토리,이야기,극,영화,빠르다,느리다,내용
진행 방식 | n | format | plan
진행 방향 | n | direction of travel | position | the
진행 상황 | n | progress | change | mass
진행 요원 | n | event staff member | person
진행자 | n | host | person
진행 중 | a | under way | state | post
진행형 | a | ongoing | quality
진혼곡 | n | requiem | media
진홍 | n | crimson | color | mass
진화 | n | evolution | change | mass adj=evolutionary
진화 | n | firefighting | act | mass near:불,화재,산불,소방,소방관,헬기 head:작업,헬기,인력,대원,장비
진화론 | n | theory of evolution | idea | the
진흙 | n | mud | substance | mass
진흙탕 | n | mud | substance | mass
진흙탕 싸움 | n | mudslinging | act | mass
진흥 | n | promotion | act | mass
진흥원 | n | promotion agency | org
진흥청 | n | development administration | org
질 | n | quality | quality | mass
질 | n | vagina | body | adj=vaginal near:자궁,분비물,성기
질감 | n | texture | quality
질겁 | n | fright | emotion | mass
질겅질겅 | adv | noisily | manner
질곡 | n | fetters | state | pl
질그릇 | n | earthenware | artifact | mass
질근질근 | adv | with repeated bites | manner
질금질금 | adv | in dribbles | manner
질끈 | adv | tightly | manner
질량 | n | mass | quantity | mass
질문 | n | question | speech | 에=about
질문지 | n | questionnaire | text
질병 | n | disease | disease
질부 | n | nephew's wife | kin | female
질색 | n | loathing | emotion | mass
질서 | n | order | state | mass
질소 | n | nitrogen | substance | mass
질시 | n | jealousy | emotion | mass
질식 | n | suffocation | event | mass
질식사 | n | death by suffocation | event | mass
질의 | n | question | speech
질의 | n | questioning | speech | mass mod:대정부,현안,국정감사,종합
질의서 | n | written inquiry | text
질의응답 | n | question-and-answer session | meeting
질적 | a | qualitative | quality
질적으로 | adv | qualitatively | manner
질주 | n | sprint | motion
질질 | adv | on and on | manner
질책 | n | reprimand | speech
질척질척 | adv | with a squelch | manner
질타 | n | criticism | speech | mass
질투 | n | jealousy | emotion | mass
질투심 | n | jealousy | emotion | mass
질퍽질퍽 | adv | with a squelch | manner
질풍 | n | gale | weather
질풍노도 | n | storm and stress | state | mass
질화로 | n | clay brazier | artifact
질환 | n | disease | disease
질환자 | n | patient | person
짐 | n | luggage | artifact | mass verb:싸다,풀다,맡기다,들다,싣다,옮기다,챙기다,찾다,가지다,보관하다,맡다,많다,무겁다,두다,놓다,내리다,끌다,올리다,들어주다,정리하다,있다,없다 head:보관,가방,정리 near:숙소,체크인,체크아웃,캐리어,호스트,계단,엘리베이터,공항,여행
짐 | n | burden | problem | verb:되다,지다,덜다,지우다,짊어지다 mod:마음,경제적
짐 | n | load | artifact | verb:싣다,나르다 mod:무겁다
짐 보관 | n | luggage storage | act | mass
짐브바웨 | name | Zimbabwe | country
짐수레 | n | cart | vehicle
짐승 | n | beast | animal
짐작 | n | guess | thought
짐짓 | adv | deliberately | frequency
짐짝 | n | piece of baggage | artifact
짐차 | n | truck | vehicle
짐칸 | n | luggage compartment | place
짐캐리 | name | Jim Carrey | person | male
집 | n | house | building
집 | n | home | building | bare prep=at verb:있다,머무르다,머물다,쉬다,떠나다,잃다,지내다,돌아가다,돌아오다,나오다,나가다,가져가다,데려가다,귀가하다,숨지다,체포되다,자다,격리되다,일하다
집 | n | place | building | prep=at near:맛있다,메뉴,단골,맛집 mod:묵다,머물다,머무르다,지내다
집 | n | restaurant | building | prep=at mod:@food,바비큐,야식,고기,국수,치킨,피자,냉면,족발,삼겹살,갈비,초밥,분식,국밥
집 | n | album | media | near:앨범,발매,정규,타이틀곡,수록곡,발매하다,컴백,음반
집값 | n | housing prices | money | pl
집게 | n | tongs | tool | pl
집게발 | n | claw | body
집게손가락 | n | index finger | body
집결 | n | gathering | act
집계 | n | tally | quantity
집구석 | n | house | building
집 구조 | n | house layout | abstract
집권 | n | rule | state | mass adj=ruling
집권 | n | rise to power | event | head:이후,이래,후,직후
집권당 | n | ruling party | org | the
집권자 | n | ruler | person
집권적 | a | centralized | quality
집권층 | n | ruling elite | group | the
집권화 | n | centralization | change | mass
집기 | n | furnishings | artifact | pl
집기류 | n | furnishings | artifact | pl
집념 | n | tenacity | quality | mass
집단 | n | group | group
집단 | n | collective | group | adj=collective head:행동,지성,안보,지도,소송,의식,농장
집단 | n | mass | group | adj=mass head:학살,감염,자살,이주,폐사,발병,휴진,사표,사퇴,탈북,식중독,해고,매장,시위,결근,사직,탈당,민원,반발,망명
집단 사표 | n | mass resignation | act
집단 자위권 행사 | n | exercise of collective self-defense | act | the
집단생활 | n | group living | state | mass
집단적 | a | collective | quality
집단주의 | n | collectivism | idea | mass
집단 지성 | n | collective intelligence | quality | mass
집단 폭행 | n | gang assault | crime
집단행동 | n | collective action | act | mass
집단 휴진 | n | doctors' strike | event
집대성 | n | compilation | act
집들이 | n | housewarming party | meeting | prep=at
집들이 선물 | n | housewarming gift | artifact
집무 | n | official work | act | mass
집무실 | n | office | building
집배원 | n | mail carrier | person
집사 | n | butler | person
집사 | n | deacon | title | near:교회,목사,장로
집사람 | n | wife | kin | female
집산 | n | collection and distribution | act | mass
집산지 | n | trading center | place
집성촌 | n | clan village | city
집세 | n | rent | money | mass
집수리 | n | home repair | act | mass
집안 | n | family | group
집안 | n | house | building | the verb:청소하다,들어가다,들어오다,치우다,뒤지다 head:청소,곳곳,구석,공기,입구,내부,분위기,인테리어,온도,시설,전체 near:숙소,호스트,테라스,냄새,가구,거실,침대,인테리어,소음,먼지
집안 | n | house | building | the prep=inside  verb:들어가다,들어오다,있다,조용하다,깨끗하다,깔끔하다,따뜻하다,춥다,덥다,넓다,어둡다,비치되다,갖추다
집안일 | n | housework | act | mass
집약 | n | concentration | act | mass adj=intensive
집약적 | a | intensive | quality
집적 | n | accumulation | change | mass adj=integrated
집주인 | n | landlord | person
집주인 | n | host | person | near:숙소,호스트,친절하다,체크인,체크아웃,여행,숙박,묵다,머물다,게스트,응답,연락,추천하다
집중 | n | concentration | thought | mass adj=intensive 에=on
집중 단속 | n | intensive crackdown | act
집중도 | n | concentration | quantity | mass
집중력 | n | concentration | quality | mass
집중적 | a | intensive | quality
집중적으로 | adv | intensively | manner
집중 조명 | n | spotlight | perception | the
집중화 | n | centralization | change | mass
집짐승 | n | domestic animal | animal
집집 | n | every house | building | mass
집집마다 | adv | in every home | place
집집이 | adv | at every house | manner
집짓기 | n | house building | act | mass
집착 | n | obsession | emotion | 에=with
집채 | n | house | building
집터 | n | house site | place | prep=on
집필 | n | writing | act | mass
집필자 | n | author | person
집합 | n | set | group
집합 | n | gathering | meeting | head:금지,장소,시간,명령
집합 금지 | n | gathering ban | law
집합 금지 명령 | n | ban on gatherings | law
집합 제한 | n | gathering restriction | law
집합 제한 명령 | n | order restricting gatherings | law
집합적 | a | collective | quality
집합체 | n | aggregate | group
집행 | n | execution | act | mass adj=executive
집행 | n | enforcement | act | mass mod:법,법률,강제
집행 | n | spending | act | mass mod:예산,재정,자금,추경,기금,보조금,조기
집행관 | n | bailiff | title
집행부 | n | executive | org | the
집행 위원장 | n | executive director | title
집행 유예 | n | suspended sentence | law
집행자 | n | executor | person
집현전 | name | Hall of Worthies | org | the
집회 | n | rally | meeting | prep=at
집회 | n | assembly | meeting | mass near:자유,결사
집회 | n | gathering | meeting | prep=at mod:종교,교회,부흥,예배
짓 | n | thing | act
짓거리 | n | act | act
징 | n | gong | instrument
징검다리 | n | stepping stones | way | pl
징검돌 | n | stepping stone | artifact
징계 | n | disciplinary action | act | mass adj=disciplinary
징계 | n | suspension | act | mod:출장,출전,경기,정지
징계 수위 | n | level of disciplinary action | quantity
징계령 | n | disciplinary code | law
징계위 | n | disciplinary committee | org
징계 위원회 | n | disciplinary committee | org
징글징글 | adv | sickeningly | manner
징발 | n | requisition | act | mass
징벌 | n | punishment | act | mass adj=punitive
징벌적 | a | punitive | quality
징병 | n | conscription | act | mass
징세 | n | tax collection | act | mass
징수 | n | collection | act | mass
징역 | n | prison term | law
징역 | n | imprisonment | law | mass near:벌금,처하다,이하
징역살이 | n | prison life | state | mass
징역형 | n | prison sentence | law
징용 | n | forced labor | act | mass
징조 | n | sign | info
징집 | n | conscription | act | mass
징징 | adv | whiningly | manner
징크스 | n | jinx | state
징표 | n | sign | info
징후 | n | sign | info
짚 | n | straw | plant | mass
짚단 | n | bundle of straw | plant
짚신 | n | straw sandals | clothing | pl
짜깁기 | n | patchwork | abstract
짜릿짜릿 | adv | with a tingle | manner
짜릿함 | n | thrill | emotion
짜임 | n | structure | abstract
짜임새 | n | structure | quality | mass
짜장 | n | black bean sauce | food | mass
짜장면 | n | jajangmyeon | food | mass
짜증 | n | irritation | emotion | mass
짜증 | n | annoyance | emotion | mass verb:유발하다,밀려오다,솟구치다,치밀다
짝 | n | partner | kin
짝 | n | pair | group | verb:이루다,맞다,맞추다
짝꿍 | n | partner | kin
짝눈 | n | uneven eyes | body | pl
짝사랑 | n | unrequited love | emotion | mass
짝수 | n | even number | quantity | adj=even
짝짓기 | n | mating | act | mass
짝짜꿍 | n | pat-a-cake | act | mass
짝짝 | adv | with a clap | manner
짝짝이 | a | mismatched | quality
짠돌이 | n | cheapskate | person
짠맛 | n | saltiness | quality | mass
짠물 | n | salt water | substance | mass
짠순이 | n | penny pincher | person | female
짠지 | n | salted radish | food | mass
짤랑짤랑 | adv | with a jingle | manner
짤방 | n | meme | media
짧은 일정 | n | short stay | duration
짬 | n | spare time | duration | mass
짬뽕 | n | spicy seafood noodle soup | food | mass
짬짬이 | adv | in spare moments | manner
짱 | a | awesome | quality
짱 | adv | super | degree
짱구 | name | Shin-chan | given | male near:만화,애니,극장판,애니메이션,철수,엄마,어머니,아빠
짱구 | n | bulging head | body
짱짱 | a | awesome | quality
짹짹 | adv | with a chirp | manner
쨍 | adv | with a clink | manner
쨍그랑 | adv | with a crash | manner
쨍쨍 | adv | brightly | manner
쩌렁쩌렁 | adv | resoundingly | manner
쩍 | adv | wide | manner
쩍쩍 | adv | with a crack | manner
쩔뚝쩔뚝 | adv | with a limp | manner
쩝 | intj | hmm | speech
쩝쩝 | adv | noisily | manner
쩡쩡 | adv | resoundingly | manner
쪼가리 | n | scrap | artifact
쪼글쪼글 | adv | in wrinkles | manner
쪼금 | adv | a little | degree
쪼끔 | adv | a little | degree
쪼르르 | adv | in a scurry | manner
쪼르륵 | adv | with a gurgle | manner
쪽 | n | page | text | prep=on near:책,교과서,페이지
쪽마루 | n | narrow porch | building | prep=on
쪽문 | n | side door | artifact
쪽박 | n | small gourd bowl | artifact
쪽배 | n | small boat | vehicle
쪽빛 | n | indigo | color | mass
쪽지 | n | note | text
쪽쪽 | adv | noisily | manner
쫀득쫀득 | a | chewy | quality
쫄깃쫄깃 | a | chewy | quality
쫄딱 | adv | completely | degree
쫄랑쫄랑 | adv | friskily | manner
쫄면 | n | spicy chewy noodles | food | pl
쫄바지 | n | leggings | clothing | pl
쫄보 | n | coward | person
쫄쫄 | adv | in a trickle | manner
쫄쫄 | adv | completely | manner | verb:굶다
쫌 | adv | a bit | degree
쫑긋 | adv | alertly | manner
쫑긋쫑긋 | adv | perkily | manner
쫑알쫑알 | adv | chattily | manner
쫑파티 | n | wrap party | meeting | prep=at
쫙 | adv | wide | manner
쭈글쭈글 | adv | in wrinkles | manner
쭈르르 | adv | in a row | manner
쭈뼛 | adv | on end | manner
쭈뼛쭈뼛 | adv | hesitantly | manner
쭈욱 | adv | continuously | manner
쭉 | adv | straight | manner
쭉 | adv | all along | time | verb:살다,지내다,지켜보다,있다,생각하다
쭉 | adv | continuously | manner | verb:이어지다,이어가다,계속되다,하다,유지하다,보다,좋아하다,재미없다,오르다
쭉정이 | n | empty husk | plant
쭉쭉 | adv | steadily | manner
쯤 | adv | about | degree
쯧쯧 | intj | tsk tsk | speech
찌 | n | float | tool
찌개 | n | stew | food | mass
찌꺼기 | n | residue | substance | mass
찌르르 | adv | with a tingle | manner
찌르릉 | adv | with a ring | manner
찌릿찌릿 | adv | with a tingle | manner
찌질이 | n | loser | person
찌질함 | n | pettiness | quality | mass
찌찌 | n | boob | body
찍 | adv | with a squeak | manner
찍소리 | n | peep | sound
찍찍 | adv | squeakily | manner
찐득찐득 | adv | stickily | manner
찐만두 | n | steamed dumplings | food | pl
찐빵 | n | steamed bun | food
찔끔 | adv | a little | manner
찔끔찔끔 | adv | in dribs and drabs | manner
찔레꽃 | n | wild rose | plant
찜 | n | steamed dish | food
찜닭 | n | braised chicken | food | mass
찜질 | n | compress | medicine
찜질방 | n | Korean sauna | building | prep=at
찜통 | n | steamer | tool
찡긋 | adv | with a wink | manner
찡긋찡긋 | adv | with a wink | manner
찡찡 | adv | whiningly | manner
