차 | n | car | vehicle
차 | n | tea | drink | mass verb:마시다,끓이다,우리다,따르다,대접하다,권하다 near:커피,잔,녹차,홍차,찻잔,우유,음료,잎,설탕 mod:따뜻하다,뜨겁다
차 | n | difference | quantity | 의=in mod:온도,점수,나이,시간,의견,기온,입장,견해,가격,실력,속도,압력,시각
차 | n | margin | quantity | mod:근소하다,표,점,간발,득표
차근차근히 | adv | step by step | manner
차근히 | adv | methodically | manner
차녀 | n | second daughter | kin | female
차돌박이 | n | beef brisket | food | mass
차 소리 | n | traffic noise | abstract | mass
차고 | n | garage | building
차곡차곡 | adv | neatly | manner
차관 | n | vice minister | title
차관 | n | loan | money | verb:제공하다,도입하다,들여오다,상환하다,받다,갚다 near:달러,원조
차관보 | n | assistant secretary | title
차근차근 | adv | step by step | manner
차기 | a | next | quality
차남 | n | second son | kin | male
차단 | n | blocking | act | mass
차단막 | n | barrier | artifact
차도 | n | roadway | way | prep=on
차도 | n | improvement | change | mass near:병,치료,병세,환자
차돌 | n | quartz | nature | mass
차등 | a | differential | quality
차라리 | adv | instead | manner
차라리 | adv | actually | frequency | verb:낫다,좋다,재미있다,재밌다,편하다,싸다,빠르다
차량 | n | vehicle | vehicle
차량 추격전 | n | car chase | event
차량 통행 | n | traffic | motion | mass
차량 홀짝제 | n | odd-even driving restrictions | law | pl
차량용 블랙박스 | n | dashcam | device
차렷 | intj | attention | speech
차례 | n | turn | time
차례 | n | time | unit | mod:여러,몇,한,두,세,네,수,다섯,수십
차례 | n | ancestral rites | meeting | pl verb:지내다 near:추석,설날,명절,조상
차례 | n | order | abstract | verb:정하다,지키다,바꾸다
차례로 | adv | in turn | manner
차례차례 | adv | one by one | manner
차로 | n | lane | way
차림 | n | attire | clothing | mass
차림새 | n | attire | clothing | mass
차마 | adv | possibly | frequency
차명 | n | borrowed name | info | prep=under
차별 | n | discrimination | act | mass 에=against
차별성 | n | distinctiveness | quality | mass
차별성 | n | originality | quality | mass near:스토리,영화
차별적 | a | discriminatory | quality
차별주의적 | a | discriminatory | quality
차별화 | n | differentiation | act | mass
차분히 | adv | calmly | manner
차비 | n | fare | money
차선 | n | lane | way
차선책 | n | second-best option | plan
차세대 | n | next generation | group | the adj=next-generation
차시 | n | class session | duration
차액 | n | difference | money
차양 | n | awning | artifact
차용 | n | borrowing | transfer | mass
차원 | n | level | abstract | prep=at
차원 | n | dimension | abstract | near:공간,벡터,우주,시공간,좌표 mod:새롭다,다르다
차이 | n | difference | abstract | 의=in 와=from
차이 | n | margin | quantity | 의=of 로=by verb:이기다,지다,앞서다,누르다,따돌리다,제치다,승리하다,패하다,당선되다,뒤지다,꺾다
차이 | n | gap | quantity | 의=in verb:좁히다,벌어지다,벌리다,줄이다,좁혀지다,극복하다 mod:나이,세대,소득,실력
차이점 | n | difference | abstract
차익 | n | profit | money
차일 | n | awning | artifact
차일피일 | adv | day after day | manner
차임벨 | n | chime | device
차입 | n | borrowing | transfer | mass
차입금 | n | borrowings | money | pl
차장 | n | deputy director | title
차장 | n | conductor | title | near:기차,열차,승객,버스,표
차전놀이 | n | chariot battle game | sport
차제 | n | this occasion | time | prep=on
차종 | n | vehicle model | vehicle
차주 | n | car owner | person
차주 | n | borrower | person | near:대출,금리,은행,상환
차지 | n | possession | state
차지키 | n | tzatziki | food | mass
차질 | n | disruption | problem
차질 | n | setback | problem | mod:계획,일정,사업
차차 | adv | gradually | frequency
차창 | n | car window | artifact
차체 | n | car body | vehicle
차출 | n | call-up | act
차츰 | adv | gradually | frequency
차츰차츰 | adv | gradually | frequency
차키 | n | car key | artifact
차트 | n | chart | info | prep=on
차편 | n | transportation | vehicle | mass
차표 | n | ticket | artifact
차후 | adv | later | time
차후 행보 | n | next move | act
착 | adv | tightly | manner
착각 | n | illusion | thought
착공 | n | groundbreaking | act | mass
착란 | n | confusion | disease | mass
착륙 | n | landing | motion
착륙복행 | n | go-around | motion
착륙선 | n | lander | vehicle
착복 | n | embezzlement | crime | mass
착상 | n | idea | idea
착상 | n | implantation | event | mass near:자궁,수정란,배아
착색 | n | coloring | change | mass
착수 | n | start | act
착시 | n | optical illusion | perception
착실히 | adv | steadily | manner
착안 | n | idea | thought
착오 | n | mistake | act
착용 | n | wearing | act | mass
착용형 | a | wearable | quality
착잡 | n | mixed feelings | emotion | pl
착지 | n | landing | motion
착착 | adv | steadily | manner
착취 | n | exploitation | act | mass
착한 가게 | n | charitable store | building
찬 | n | side dish | food
찬가 | n | hymn | media
찬가 | n | anthem | media | mod:@city,@country
찬거리 | n | groceries | food | pl
찬동 | n | approval | act | mass
찬물 | n | cold water | drink | mass
찬미 | n | praise | speech | mass
찬미가 | n | hymn | media
찬바람 | n | cold wind | weather
찬반 | n | pros and cons | idea | pl
찬반 논쟁 | n | heated debate | speech
찬반양론 | n | arguments for and against | idea | pl
찬밥 | n | cold rice | food | mass
찬불가 | n | Buddhist hymn | media
찬비 | n | cold rain | weather | mass
찬사 | n | praise | speech | mass
찬성 | n | approval | act | mass
찬성 | n | support | act | mass 에=for head:여론,의견,입장,비율,집회,측,쪽
찬성 | n | vote in favor | act | near:표결,재적,가결,기권,통과,의결
찬성론자 | n | supporter | person
찬성표 | n | vote in favor | act
찬송 | n | hymn | media
찬송가 | n | hymn | media
찬스 | n | chance | event
찬양 | n | praise | speech | mass
찬양 고무 | n | praising and encouraging the enemy | crime | mass
찬장 | n | cupboard | artifact
찬조 | n | support | act | mass
찬조금 | n | donation | money
찬찬히 | adv | carefully | manner
찬탄 | n | admiration | emotion | mass
찬탈 | n | usurpation | crime | mass
찬합 | n | stacked lunch box | artifact
찰거머리 | n | leech | animal
찰그랑 | adv | with a clink | manner
찰나 | n | instant | duration
찰떡 | n | sticky rice cake | food
찰떡궁합 | n | perfect match | state
찰랑 | adv | with a ripple | manner
찰랑찰랑 | adv | with gentle ripples | manner
찰벼 | n | glutinous rice | plant | mass
찰싹 | adv | with a slap | manner
찰싹찰싹 | adv | with a slapping sound | manner
찰찰 | adv | over the brim | manner
찰카닥 | adv | with a click | manner
찰칵 | adv | with a click | manner
찰흙 | n | clay | substance | mass
참 | adv | really | degree
참 | intj | oh | link
참 | n | truth | idea | mass adj=true
참가 | n | participation | act | mass 에=in
참가 선수 | n | competitor | person
참가 신청 | n | registration | act | mass
참가 인원 | n | number of participants | quantity | the
참가국 | n | participating country | country
참가비 | n | entry fee | money
참가자 | n | participant | person
참개구리 | n | black-spotted frog | animal
참게 | n | mitten crab | animal
참견 | n | interference | act | mass
참고 | n | reference | info | mass
참고 부탁드립니다 | intj | please keep this in mind | speech
참고 사항 | n | note | info
참고로 | adv | for reference | link
참고서 | n | study guide | text
참고인 | n | witness | person
참관 | n | observation | perception | mass
참관인 | n | observer | person
참교육 | n | true education | field | mass
참극 | n | tragedy | event
참기름 | n | sesame oil | food | mass
참깨 | n | sesame | food | mass
참나무 | n | oak | plant
참담 | n | misery | emotion | mass
참돔 | n | red sea bream | animal
참뜻 | n | true meaning | idea
참말 | n | truth | info | the
참말로 | adv | really | degree
참모 | n | aide | title
참모습 | n | true nature | quality | mass
참모장 | n | chief of staff | title
참문어 | n | common octopus | animal
참배 | n | visit | act | 의=to
참변 | n | tragedy | event
참사 | n | disaster | event
참사 | n | tragedy | event | mod:이태원,용산,끔찍하다
참사관 | n | counselor | title
참상 | n | horrors | state | pl
참새 | n | sparrow | animal
참석 | n | attendance | act | mass
참석자 | n | attendee | person
참선 | n | Zen meditation | act | mass
참여 | n | participation | act | mass 에=in
참여 기업 | n | participating company | org
참여 정부 | n | Roh Moo-hyun administration | org | the
참여국 | n | participating country | country
참여도 | n | participation | quantity | mass
참여율 | n | participation rate | quantity
참여자 | n | participant | person
참외 | n | Korean melon | food
참으로 | adv | truly | degree
참을성 | n | patience | quality | mass
참의원 | name | House of Councillors | org | the
참이름 | n | true name | info
참작 | n | consideration | thought | mass
참전 | n | participation in the war | act | mass
참전국 | n | combatant nation | country
참정권 | n | suffrage | law | mass
참조 | n | reference | info | mass
참종개 | n | Korean spine loach | animal
참치 | n | tuna | food | mass
참치 통조림 | n | canned tuna | food | mass
참판 | n | vice minister | title
참패 | n | crushing defeat | event
참호 | n | trench | place
참화 | n | ravages | event | pl
참회 | n | repentance | emotion | mass
찹쌀 | n | glutinous rice | food | mass
찹쌀떡 | n | sticky rice cake | food
찻값 | n | car price | money
찻길 | n | road | way | prep=on
찻잎 | n | tea leaf | plant
찻잔 | n | teacup | artifact
찻종 | n | teacup | artifact
찻집 | n | teahouse | building | prep=at
창 | n | window | artifact
창 | n | spear | weapon | verb:던지다,찌르다,들다,휘두르다 near:칼,방패,활,무기,화살
창가 | n | window | position | prep=by
창가집 | n | songbook | text
창간 | n | founding | act | mass
창간호 | n | first issue | text
창건 | n | founding | act | mass
창고 | n | warehouse | building
창공 | n | blue sky | nature | the
창구 | n | counter | place | prep=at
창구 | n | channel | abstract | mod:대화,소통,협상
창궐 | n | outbreak | event
창극 | n | Korean traditional opera | media | mass
창기 | n | prostitute | person | female
창기라이 | name | Tsvangirai | surname
창녀 | n | prostitute | person | female
창단 | n | founding | act | mass
창달 | n | advancement | change | mass
창당 | n | party founding | act | mass
창립 | n | founding | act | mass
창립 멤버 | n | founding member | person
창립자 | n | founder | title
창문 | n | window | artifact
창밖 | n | outside | position | the
창밖으로 | adv | through the window | manner
창법 | n | singing style | plan
창사 | n | founding | act | mass
창살 | n | bars | artifact | pl
창설 | n | establishment | act | mass
창설 멤버 | n | founding member | person
창세 | n | creation of the world | event | the
창시 | n | founding | act | mass
창시자 | n | founder | person
창안 | n | invention | act
창업 | n | entrepreneurship | act | mass adj=startup
창업 | n | founding | act | mass mod:회사,왕조
창업 지원 | n | startup support | act | mass
창업자 | n | founder | title
창업주 | n | founder | title
창유리 | n | windowpane | artifact
창의 | n | creativity | quality | mass adj=creative
창의력 | n | creativity | quality | mass
창의성 | n | creativity | quality | mass
창의적 | a | creative | quality
창자 | n | intestines | body | pl
창작 | n | creation | act | mass adj=creative
창작 | n | creation | act | mass adj=original head:뮤지컬,곡,동요,극,오페라,동화,발레
창작가 | n | creator | person
창작극 | n | original play | media
창작물 | n | creative work | media
창작시 | n | original poem | text
창작자 | n | creator | person
창작집 | n | collection of original works | text
창작품 | n | original work | media
창제 | n | creation | act | mass
창조 | n | creation | act | mass adj=creative
창조 경제 | n | creative economy | abstract | the
창조력 | n | creativity | quality | mass
창조물 | n | creation | artifact
창조성 | n | creativity | quality | mass
창조자 | n | creator | person
창조적 | a | creative | quality
창조주 | n | Creator | person | the
창출 | n | creation | act | mass
창칼 | n | spears and swords | weapon | pl
창턱 | n | windowsill | artifact | prep=on
창틀 | n | window frame | artifact
창포 | n | sweet flag | plant | mass
창피 | n | shame | emotion | mass
창호지 | n | window paper | substance | mass
채 | adv | even | degree
채광 | n | natural lighting | nature | mass
채광 | n | mining | act | mass near:광산,광석,광물
채굴 | n | mining | act | mass
채권 | n | bond | money
채권 | n | claim | law | near:채무,채무자,채권자,회수
채권단 | n | creditors | group | pl
채권자 | n | creditor | person
채근 | n | urging | speech | mass
채널 | n | channel | media | prep=on
채도 | n | saturation | quality | mass
채록 | n | transcription | act
채무 | n | debt | money | mass
채무자 | n | debtor | person
채반 | n | wicker tray | tool
채비 | n | preparations | act | pl
채산성 | n | profitability | quality | mass
채색 | n | coloring | act | mass
채색화 | n | color painting | media
채석장 | n | quarry | place
채소 | n | vegetables | food | pl
채소밭 | n | vegetable garden | place
채송화 | n | moss rose | plant
채식 | n | vegetarian diet | food | adj=vegetarian
채식주의자 | n | vegetarian | person
채신 | n | dignity | quality | mass
채신머리 | n | dignity | quality | mass
채용 | n | hiring | act | mass
채용 | n | recruitment | act | mass head:공고,시험,절차,과정,설명회,비리,정보
채용 박람회 | n | job fair | meeting
채용 비리 | n | hiring irregularities | crime | pl
채용 시험 | n | recruitment exam | abstract
채점 | n | grading | act | mass
채집 | n | gathering | act | mass
채찍 | n | whip | tool
채찍질 | n | whipping | act | mass
채취 | n | collection | act | mass
채취선 | n | dredger | vehicle
채층 | n | chromosphere | nature | the
채택 | n | adoption | act | mass
채택료 | n | adoption fee | money
채팅 | n | chat | speech | mass
채플 | n | chapel | building
책 | n | book | text
책가방 | n | school bag | artifact
책갈피 | n | bookmark | artifact
책값 | n | book price | money
책걸상 | n | desks and chairs | artifact | pl
책꽂이 | n | bookshelf | artifact | prep=on
책동 | n | machination | act
책략 | n | ploy | plan
책망 | n | reproach | speech | mass
책머리 | n | preface | text
책무 | n | duty | law
책받침 | n | writing board | tool
책방 | n | bookstore | building | prep=at
책벌레 | n | bookworm | person
책보 | n | book wrapper | artifact
책상 | n | desk | artifact | prep=on
책상머리 | n | desk | artifact | prep=at
책임 | n | responsibility | abstract | mass 에=for 의=of comp=to
책임 | n | liability | law | mass 에=for mod:배상,법적,민사,형사,손해배상,보상,연대
책임감 | n | sense of responsibility | emotion
책임성 | n | accountability | quality | mass
책임자 | n | head | title
책임자 | n | person in charge | person | verb:처벌하다,문책하다,찾다,부르다,나오다 head:처벌,문책,징계
책임제 | n | responsibility system | plan
책자 | n | booklet | text
책장 | n | bookshelf | artifact | prep=on
책장 | n | page | text | verb:넘기다,덮다
책정 | n | setting | act | mass
챔피언 | n | champion | title
챔피언 결정전 | n | championship final | sport | the
챔피언 벨트 | n | championship belt | artifact
챔피언스리그 | name | Champions League | sport | the
챔피언십 | n | championship | sport
챙 | n | brim | clothing
처 | n | wife | kin | female
처가 | n | wife's family | group
처가살이 | n | living with the wife's family | state | mass
처가살이혼 | n | matrilocal marriage | state | mass
처갓집 | n | in-laws' house | building
처남 | n | brother-in-law | kin | male
처녀 | n | young woman | person | female
처녀 | n | virgin | person | female near:마리아,순결,잉태
처녀성 | n | virginity | state | mass
처단 | n | punishment | act | mass
처리 | n | processing | act | mass
처리 | n | treatment | act | mass mod:하수,폐수,오수,표면,화학,열
처리 | n | disposal | act | mass mod:쓰레기,폐기물,시신
처리 | n | handling | act | mass mod:사건,일,업무,사고,민원,문제,신병,사후,뒷,마무리,결말,감정,시선,공,볼
처리 | n | passage | act | mass mod:법안,예산안,개정안,안건,결산안,인준안,동의안,추경,예산,법,특별법,결의안,비준안,조례안,국회,본회의,추경안
처리장 | n | treatment plant | building | prep=at
처마 | n | eaves | building | pl
처방 | n | prescription | text
처방전 | n | prescription | text
처벌 | n | punishment | act | mass 에=of
처벌 방법 | n | form of punishment | act
처벌 수위 | n | level of punishment | quantity
처벌법 | n | punishment act | law
처분 | n | disposal | act | mass
처분 | n | penalty | law | mod:행정,징계,정지,과태료,출장정지,영업정지,경고,정직,감봉,해임,파면,퇴학,취소,과징금,벌금,견책 verb:받다,내리다,취소하다
처분 | n | measure | law | mod:보호,격리,보안,후속
처분 | n | decision | law | mod:불기소,무혐의,기소유예,각하
처사 | n | move | act
처서 | name | Cheoseo | day
처세 | n | social conduct | act | mass
처세술 | n | worldly wisdom | quality | mass
처소 | n | residence | building
처신 | n | conduct | act | mass
처우 | n | treatment | act | mass
처우 개선 | n | better treatment | act | mass
처음 | n | first time | time | the adj=first
처음 | n | beginning | time | the prep=at near:끝,마지막 verb:돌아가다
처음 | adv | first | frequency
처음 있는 일 | n | first time | event | the
처음부터 | adv | from the beginning | manner
처음에 | adv | at first | link
처음에는 | adv | at first | link
처음으로 | adv | for the first time | manner
처음이자 마지막으로 | adv | for the first and last time | time
처자 | n | wife and children | kin | pl
처자식 | n | wife and children | kin | pl
처장 | n | director | title
처제 | n | sister-in-law | kin | female
처지 | n | situation | state
처지 | n | position | state | verb:놓이다,몰리다,되다,아니다
처질 | n | wife's nephew | kin | male
처질녀 | n | wife's niece | kin | female
처참히 | adv | horribly | manner
처첩 | n | wives and concubines | kin | pl
처치 | n | treatment | act | mass
처형 | n | execution | act
처형 | n | sister-in-law | kin | female near:아내,처제,동서,형부,장모
처형장 | n | execution ground | place | prep=at
척 | n | pretense | act
척결 | n | eradication | act | mass
척도 | n | measure | quantity
척수 | n | spinal cord | body | the
척척 | adv | with ease | manner
척추 | n | spine | body | the adj=spinal
척추동물 | n | vertebrate | animal
천 | n | cloth | substance | mass
천거 | n | recommendation | act
천계 | n | heavens | place | pl the
천공 | n | perforation | event
천공 | n | sky | nature | the near:별,구름,태양,날다
천구 | n | celestial sphere | nature | the prep=on
천국 | n | heaven | place | mass
천국 | n | paradise | place | mod:쇼핑,지상,여행자,미식가
천금 | n | fortune | money
천기 | n | secrets of heaven | info | pl the
천년 | n | millennium | duration
천당 | n | heaven | place | mass
천대 | n | contempt | act | mass
천덕꾸러기 | n | outcast | person
천도 | n | relocation of the capital | motion | the
천동설 | n | geocentric theory | idea | the
천둥 | n | thunder | weather | mass
천둥소리 | n | thunder | sound | mass
천렵 | n | river fishing | act | mass
천륜 | n | family bond | abstract
천리 | n | thousand ri | quantity
천리안 | n | clairvoyance | quality | mass
천마 | n | heavenly horse | animal
천막 | n | tent | building
천만 | det | ten million | quantity
천만다행 | a | very fortunate | quality
천명 | n | mandate of heaven | idea | the
천문 | n | astronomy | field | mass adj=astronomical
천문관 | n | planetarium | building
천문대 | n | observatory | building | prep=at
천문학 | n | astronomy | field | mass
천문학자 | n | astronomer | title
천문학적 | a | astronomical | quality
천미부 | a | sacrococcygeal | quality
천민 | n | lowborn people | person | pl
천방지축 | a | reckless | quality
천벌 | n | divine punishment | event | mass
천변 | n | riverside | place | prep=on
천부적 | a | innate | quality
천사 | n | angel | person
천상 | n | heaven | place | mass adj=heavenly
천생 | a | born | quality
천석꾼 | n | wealthy landowner | person
천성 | n | nature | quality | mass
천성적 | a | innate | quality
천수답 | n | rain-fed paddy | land
천시 | n | contempt | emotion | mass
천식 | n | asthma | disease | mass
천신 | n | god of heaven | agent
천신만고 | n | great hardship | state | mass
천안통 | n | clairvoyance | quality | mass
천양지차 | n | world of difference | abstract
천연 | a | natural | quality
천연가스 | n | natural gas | substance | mass
천연고무 | n | natural rubber | substance | mass
천연기념물 | n | natural monument | nature
천연두 | n | smallpox | disease | mass
천연색 | n | natural color | color | mass
천연자원 | n | natural resources | substance | pl
천왕성 | name | Uranus | nature | prep=on
천운 | n | stroke of luck | event
천자 | n | emperor | title | male
천장 | n | ceiling | building | prep=on
천장 붕괴 사고 | n | ceiling collapse | event
천재 | n | genius | person
천재성 | n | genius | quality | mass
천재적 | a | brilliant | quality
천재지변 | n | natural disaster | event
천적 | n | natural enemy | animal
천정부지 | a | skyrocketing | quality
천정부지로 | adv | sky-high | manner
천제 | n | Lord of Heaven | agent | the
천주 | name | God | agent
천주교 | n | Catholicism | idea | mass adj=Catholic
천주교회 | n | Catholic Church | org | the
천지 | n | world | region | the
천직 | n | calling | act
천차만별 | a | widely varied | quality
천착 | n | deep inquiry | thought
천천히 | adv | slowly | manner
천체 | n | celestial body | nature
천치 | n | idiot | person
천태만상 | n | great variety | quality
천편일률 | n | monotony | quality | mass adj=monotonous
천편일률적 | a | monotonous | quality
천하 | n | world | region | the
천하장사 | n | champion wrestler | title
천행 | n | stroke of luck | event
천형 | n | divine punishment | event | mass
천혜 | n | natural blessing | nature | adj=natural
천황 | n | emperor | title | male
철 | n | iron | substance | mass
철 | n | season | duration | verb:지나다,바뀌다,되다 mod:휴가,선거,수확,이사,김장,허리케인,태풍,장마,사냥,농사,산란,번식,관광
철갑 | n | iron armor | weapon | mass
철강 | n | steel | substance | mass
철강재 | n | steel products | substance | pl
철거 | n | demolition | act | mass
철거 | n | removal | act | mass mod:소녀상,동상,현수막,천막,간판,시설물,포스터,광고물,철책,분향소,텐트
철거민 | n | evictee | person
철골 | n | steel frame | artifact
철공소 | n | ironworks | building
철광 | n | iron ore | substance | mass
철광석 | n | iron ore | substance | mass
철교 | n | railway bridge | way | prep=on
철군 | n | troop withdrawal | motion
철권 | n | iron fist | abstract
철근 | n | rebar | substance | mass
철기 | n | ironware | tool | mass
철기 시대 | n | Iron Age | duration | the
철길 | n | railroad tracks | way | pl prep=on
철도 | n | railway | way
철도망 | n | rail network | way
철두철미 | adv | thoroughly | manner
철둑 | n | railroad embankment | way | prep=on
철딱서니 | n | sense | quality | mass
철렁 | adv | with a jolt | manner
철로 | n | railroad tracks | way | pl prep=on
철마 | n | iron horse | vehicle
철망 | n | wire mesh | artifact | mass
철면피 | n | shameless person | person
철모 | n | helmet | clothing
철물 | n | hardware | artifact | mass
철물점 | n | hardware store | building | prep=at
철버덕 | adv | with a splash | manner
철벅 | adv | with a splash | manner
철벅철벅 | adv | with a splashing sound | manner
철벽 | n | iron wall | artifact
철봉 | n | horizontal bar | tool | prep=on
철부지 | n | immature child | person
철분 | n | iron | substance | mass
철사 | n | wire | cord | mass
철새 | n | migratory bird | animal
철석같이 | adv | firmly | frequency
철수 | n | withdrawal | motion | 에서=from
철수 소식 | n | news of the withdrawal | info | mass the
철썩 | adv | with a splash | manner
철썩철썩 | adv | with a slapping sound | manner
철야 | a | all-night | quality
철없이 | adv | childishly | manner
철옹성 | n | impregnable fortress | building
철인 | n | iron man | person
철자 | n | spelling | language | mass
철자법 | n | spelling | language | mass
철재 | n | steel | substance | mass
철저 | n | thoroughness | quality | mass adj=thorough
철저히 | adv | thoroughly | frequency
철제 | a | iron | quality
철조망 | n | barbed wire | artifact | mass
철쭉 | n | royal azalea | plant
철창 | n | iron bars | artifact | pl
철책 | n | wire fence | artifact
철철 | adv | profusely | manner
철칙 | n | ironclad rule | law
철커덕 | adv | with a clank | manner
철커덩 | adv | with a clang | manner
철컥 | adv | with a click | manner
철탑 | n | steel tower | building
철퇴 | n | crackdown | act
철판 | n | steel plate | artifact | prep=on
철퍼덕 | adv | with a plop | manner
철폐 | n | abolition | act | mass
철학 | n | philosophy | field | mass
철학 | n | philosophical | field | mass adj=philosophical head:사상,문제,개념,전통,체계,논쟁,질문,사조,이론,용어
철학 시간 | n | philosophy class | meeting | bare
철학가 | n | philosopher | person
철학과 | n | philosophy department | org
철학자 | n | philosopher | title
철학적 | a | philosophical | quality
철회 | n | withdrawal | act | mass
첨 | adv | for the first time | manner
첨가 | n | addition | act | mass
첨가제 | n | additive | substance
첨단 | a | advanced | quality | head:*
첨단 | n | cutting edge | abstract | the adj=advanced prep=on
첨단 기술 기업 | n | high-tech company | org
첨단 기술 회사 | n | high-tech company | org
첨벙 | adv | with a splash | manner
첨벙첨벙 | adv | with a splashing sound | manner
첨병 | n | vanguard | person
첨부 | n | attachment | text | adj=attached
첨삭 | n | editing | act | mass
첨탑 | n | spire | building
첩 | n | concubine | kin | female
첩경 | n | shortcut | way
첩보 | n | intelligence | info | mass
첩자 | n | spy | person
첩첩산중 | n | deep mountains | land | pl the
첩첩이 | adv | in layers | manner
첫 공식 석상 | n | first public appearance | event
첫돌 | n | first birthday | day
첫 상견례 | n | first meeting | meeting
첫 편 | n | first installment | media | the
첫걸음 | n | first step | act
첫날 | n | first day | day | the prep=on
첫날밤 | n | wedding night | time | prep=on
첫눈 | n | first snow | weather | the
첫눈에 | adv | at first sight | manner
첫딸 | n | first daughter | kin | female
첫마디 | n | first words | speech | pl
첫머리 | n | beginning | position | the prep=at
첫발 | n | first step | act
첫사랑 | n | first love | kin
첫선 | n | debut | event
첫소리 | n | initial sound | language
첫아들 | n | first son | kin | male
첫아이 | n | first child | kin
첫인사 | n | first greeting | speech
첫인상 | n | first impression | idea
첫째 | adv | first | link
첫째 | n | first child | kin | verb:낳다,태어나다,임신하다,키우다
첫차 | n | first train | vehicle | the
첫해 | n | first year | time
청 | n | request | speech
청 | name | Qing | country | the near:명,조선,황제,왕조,중국,일본
청각 | n | hearing | perception | mass adj=auditory
청개구리 | n | tree frog | animal
청결 | n | cleanliness | quality | mass
청결 상태 | n | cleanliness | quality | mass
청결도 | n | cleanliness | quality | mass
청결함 | n | cleanliness | quality | mass
청경채 | n | bok choy | food | mass
청과물 | n | fruits and vegetables | food | pl
청구 | n | claim | act | 의=for
청구 | n | request | act | 의=for mod:영장,구속영장,공개,심판,감사,재심,해산,인도,구속,보석,소환
청구 금액 | n | amount billed | money
청구 소송 | n | lawsuit | law
청구권 | n | claim | law
청구서 | n | bill | text
청구서 | n | petition | text | near:헌법재판소,헌재,법원,심판,영장,재심
청구안 | n | petition | text
청국장 | n | cheonggukjang | food | mass
청군 | n | blue team | group | the
청군 | n | Qing army | group | the near:병자호란,인조,조선,청나라,남한산성
청기와 | n | blue roof tile | artifact
청년 | n | young man | person | male adj=youth
청년 | n | young people | person | pl adj=youth near:일자리,취업,실업,세대,정책,지원,주거
청년 | n | young | person | mass adj=young head:장교,작가,예술가,농부,사업가,세대,구직자,노동자,농업인,정치인
청년 구직자 | n | young job seeker | person
청년 실업률 | n | youth unemployment rate | quantity | the
청년 위원장 | n | youth committee chairman | title
청년 일자리 | n | youth jobs | abstract | pl
청년 창업자 | n | young entrepreneur | person
청년기 | n | youth | duration | mass
청년층 | n | young people | group | pl
청동 | n | bronze | substance | mass
청동기 | n | bronze ware | artifact | mass
청동기 시대 | name | Bronze Age | time | the
청량음료 | n | soft drink | drink
청량제 | n | tonic | medicine
청력 | n | hearing | perception | mass
청렴 | n | integrity | quality | mass
청록색 | n | turquoise | color | mass
청룡 | n | blue dragon | animal
청명 | n | clarity | quality | mass adj=clear
청명 | n | Cheongmyeong | day | mass near:절기,식목일,한식
청문 | n | hearing | meeting
청문 보고서 | n | confirmation hearing report | text
청문회 | n | hearing | meeting | prep=at
청바지 | n | jeans | clothing | pl
청백리 | n | incorruptible official | person
청보리 | n | green barley | plant | mass
청부 | n | contract | law
청부 살해 | n | contract killing | crime
청부 폭력 | n | contract assault | crime | mass
청빈 | n | honest poverty | state | mass
청사 | n | government building | building
청사 | n | building | building | mod:@org
청사진 | n | blueprint | plan | 의=for
청사초롱 | n | silk lantern | artifact
청산 | n | liquidation | act | mass
청산 | n | eradication | act | mass mod:적폐,잔재,친일,부패
청산인 | n | liquidator | person
청상 | n | young widow | person | female
청상과부 | n | young widow | person | female
청색 | n | blue | color | mass
청색증 | n | cyanosis | disease | mass
청소 | n | cleaning | act | mass
청소 노동자 | n | janitor | person
청소 대행 | n | cleaning service | act
청소 상태 | n | cleanliness | quality | mass
청소 아주머니 | n | cleaning lady | person | female
청소기 | n | vacuum cleaner | device
청소년 | n | teenager | person | adj=youth
청소년 관람 불가 | a | adults-only | state
청소년 수련 시설 | n | youth training center | building
청소년 수련원 | n | youth training center | org
청소년기 | n | adolescence | time | mass
청소부 | n | cleaner | person
청소비 | n | cleaning fee | money
청솔가지 | n | green pine branch | plant
청순 | n | innocence | quality | mass adj=innocent
청순미 | n | innocent charm | quality | mass
청승 | n | self-pity | emotion | mass
청신호 | n | green light | info
청약 | n | subscription | act
청약 | n | housing subscription | act | near:아파트,분양,주택,가구,순위
청약 경쟁률 | n | subscription competition rate | quantity
청약 철회 | n | order cancellation | act | mass
청운 | n | high ambition | emotion | mass
청원 | n | petition | text
청원서 | n | petition | text
청유문 | n | propositive sentence | text
청유형 | n | propositive form | abstract
청자 | n | celadon | artifact | mass
청자 | n | listener | person | near:화자,대화,발화,말하다
청잣빛 | n | celadon green | color | mass
청장 | n | commissioner | title
청장년 | n | young and middle-aged people | group | pl
청정 | a | clean | quality
청정기 | n | purifier | device
청주 | name | Cheongju | city | near:경찰서,충북,지검,지법,공항,상당,청원
청주 | n | clear rice wine | drink | mass near:술,간장,막걸리,소주,마시다,큰술,빚다
청중 | n | audience | group | the
청지기 | n | steward | person
청진기 | n | stethoscope | tool
청천벽력 | n | bolt from the blue | event
청첩장 | n | wedding invitation | text
청춘 | n | youth | time | mass
청춘물 | n | coming-of-age film | media
청취 | n | listening | perception | mass
청취자 | n | listener | person
청탁 | n | request for favors | speech
청포도 | n | green grape | food
청혼 | n | marriage proposal | speech
청회색 | n | bluish gray | color | mass
체 | n | body | concrete
체 | n | sieve | tool | verb:거르다,치다,밭치다,내리다 near:밀가루,가루
체 | n | field | abstract | mod:유한,실수,복소수,유리수 near:대수,다항식
체감 | n | perception | perception | mass adj=perceived
체감 경기 | n | perceived economic conditions | sport | pl
체감 기온 | n | wind chill temperature | quantity
체격 | n | build | quality
체결 | n | signing | act
체계 | n | system | abstract
체계성 | n | systematicity | quality | mass
체계적 | a | systematic | quality
체계화 | n | systematization | act | mass
체구 | n | build | quality
체급 | n | weight class | sport
체납 | n | nonpayment | act | mass adj=delinquent
체납 인원 | n | delinquent taxpayers | group | pl
체납자 | n | delinquent taxpayer | person
체내 | n | body | body | the
체념 | n | resignation | emotion | mass
체득 | n | mastery | thought | mass
체력 | n | stamina | quality | mass
체류 | n | stay | act
체류 허가 기간 | n | permitted period of stay | duration
체류자 | n | resident | person
체면 | n | face | quality | mass
체면치레 | n | face-saving | act | mass
체모 | n | body hair | body | mass
체백 | n | remains | body | pl
체벌 | n | corporal punishment | act | mass
체불 | n | nonpayment | act | mass adj=unpaid
체세포 | n | somatic cell | body
체스 | n | chess | sport | mass
체신 | n | postal service | field
체신부 | n | postal ministry | org | the
체액 | n | body fluid | body
체언 | n | substantive | language
체열 | n | body heat | state | mass
체온 | n | body temperature | quantity | mass
체온계 | n | thermometer | device
체외 | n | outside of the body | position | the adj=external
체위 | n | position | state
체육 | n | sports | field | pl adj=sports
체육 | n | physical education | field | mass head:교사,선생님,수업,시간,과목,교과,교육
체육 시간 | n | gym class | meeting | bare
체육 시설 | n | sports facility | building
체육계 | n | sports world | group | the
체육관 | n | gym | building | prep=at
체육관 | n | gymnasium | building | prep=at mod:@given,@surname,@city,실내,시민
체육복 | n | gym clothes | clothing | pl
체인 | n | chain | cord
체인점 | n | chain store | building | prep=at
체재 | n | format | abstract
체전 | n | sports festival | sport | prep=at
체제 | n | system | abstract
체제 | n | regime | org | mod:독재,북한,공산,권위주의,김정은,군사,유신,전체주의,나치
체제 | n | leadership | org | mass prep=under mod:총리,대표,회장,감독,사장,대통령,위원장,주석
체조 | n | gymnastics | sport | mass
체중 | n | weight | quantity | mass
체증 | n | congestion | state | mass
체증 | n | indigestion | disease | mass verb:내려가다,가시다 near:소화,묵다
체질 | n | constitution | quality
체질적 | a | constitutional | quality
체취 | n | body odor | quality | mass
체크 | n | check | act
체크무늬 | n | plaid | artifact | mass
체크아웃 | n | checkout | event | mass
체크아웃 날 | n | checkout day | day | the prep=on
체크아웃 시간 | n | checkout time | time | mass
체크인 | n | check-in | act | mass
체크인 시간 | n | check-in time | time | mass
체통 | n | dignity | quality | mass
체포 | n | arrest | act
체포 동의 요구서 | n | request for consent to arrest | text
체포조 | n | arrest team | group
체험 | n | experience | act
체험 | n | experience | act | adj=hands-on head:프로그램,활동,교육,행사,부스,교실
체험 공간 | n | hands-on space | place
체험담 | n | personal account | text
체형 | n | body type | quality
첼로 | n | cello | instrument
첼리스트 | n | cellist | title
쳄발로 | n | harpsichord | instrument
쳇 | intj | tsk | sound
쳇바퀴 | n | treadmill | artifact
초 | n | second | unit
초 | n | beginning | time | the prep=at adj=early mod:올해,지난해,내년,작년,세기,년대,월,이달,학기,달,@time,년
초 | n | candle | artifact | verb:켜다,끄다,꽂다,타다,밝히다,불다,녹다 near:케이크,어둠,촛불,성냥,자루,촛대
초3 | n | third grade | time | mass
초4 | n | fourth grade | time | mass
초5 | n | fifth grade | time | mass
초6 | n | sixth grade | time | mass
초가 | n | thatched house | building
초가삼간 | n | thatched cottage | building
초가을 | n | early fall | time | mass
초가집 | n | thatched house | building
초강대국 | n | superpower | country
초겨울 | n | early winter | time | mass
초경 | n | first period | event
초경량 | a | ultralight | quality
초계함 | n | corvette | vehicle
초고 | n | first draft | text
초고속 | a | high-speed | quality
초고추장 | n | vinegared chili paste | food | mass
초과 | n | excess | quantity | mass adj=excess
초과 근로 수당 | n | overtime pay | money | mass
초과분 | n | excess | quantity
초급 | a | beginner | quality
초급 장교 | n | junior officer | title
초기 | n | early days | time | pl the adj=early
초기 | n | early stages | time | pl the adj=early mod:@disease,임신,개발,감염,사업
초기 | n | beginning | time | the adj=initial head:비용,투자,조건,값,설정,대응,자본,반응,화면,대처,조치,수사,단계,자금,물량,진화,모델,목표,가격,판매,결과,증상,보고,조사,구상,계획
초기작 | n | early work | media
초긴장 | n | high alert | state | mass prep=on
초년 | n | early years | duration | pl
초년생 | n | beginner | person
초능력 | n | supernatural power | quality
초당적 | a | bipartisan | quality
초대 | n | invitation | speech | 에=to
초대 | a | first | quality | head:@title,대통령,회장,총리,원장,황제,국왕,왕,총독,의장,사무총장,시장,총장,장관,위원장,감독,대표,청장,사장,챔피언,교황,처장,소장
초대 | a | guest | quality | head:가수,작가,연사,강사
초대 손님 | n | guest | person
초대권 | n | complimentary ticket | text
초대박 | n | smash hit | event
초대박 흥행 | n | smash hit | event
초대장 | n | invitation | text
초대형 | a | giant | size
초동 | a | initial | quality
초두 | n | beginning | time | prep=at
초등 | a | elementary | quality
초등 고학년 | n | older elementary school student | person
초등 저학년 | n | younger elementary school student | person
초등부 | n | elementary division | group
초등학교 | n | elementary school | building | bare
초등학교 다닐 때 | adv | in elementary school | time
초등학생 | n | elementary school student | person
초딩 | n | grade schooler | person
초례 | n | traditional wedding ceremony | meeting
초례상 | n | wedding ceremony table | artifact
초례청 | n | wedding hall | building
초로 | n | late middle age | time | mass
초록 | n | green | color | mass
초록빛 | n | green | color | mass
초록색 | n | green | color | mass
초롱불 | n | lantern light | nature | mass
초롱초롱 | adv | brightly | manner
초막 | n | thatched hut | building
초만원 | a | packed | state
초면 | n | first meeting | meeting
초목 | n | vegetation | plant | mass
초미 | a | pressing | quality
초반 | n | beginning | time | the prep=at adj=early
초반 | n | early part | time | the adj=early mod:년대,세기,대,@time
초반부 | n | early part | time | the
초밥 | n | sushi | food | mass
초밥집 | n | sushi restaurant | building | prep=at
초벌 | a | preliminary | quality
초범 | n | first offender | person
초병 | n | sentry | person
초보 | n | beginner | person | adj=novice
초보 운전자 | n | novice driver | person
초보자 | n | beginner | person
초보적 | a | rudimentary | quality
초복 | n | first of the dog days | day | the
초본 | n | abstract | text
초본 | n | herbaceous | quality | mass adj=herbaceous head:식물
초본 | n | original draft | text | near:회의록,대화록,삭제,수정
초봄 | n | early spring | time | mass
초봉 | n | starting salary | money
초빙 | n | invitation | act | adj=visiting
초산 | n | acetic acid | substance | mass
초상 | n | portrait | media
초상 | n | funeral | meeting | verb:치르다,나다,당하다
초상집 | n | house of mourning | building
초상화 | n | portrait | media
초석 | n | cornerstone | artifact
초선 | a | first-term | quality
초선 의원 | n | first-term lawmaker | title
초소 | n | guard post | building | prep=at
초소형 | a | miniature | size
초속 | n | speed per second | quantity
초순 | n | beginning | time | the prep=at
초승달 | n | crescent moon | nature
초시 | n | preliminary exam | event
초식 | a | herbivorous | quality
초식성 | a | herbivorous | quality
초신성 | n | supernova | nature
초심 | n | original resolve | abstract | mass
초심자 | n | beginner | person
초안 | n | draft | text
초야 | n | remote countryside | place | the
초여름 | n | early summer | time | mass
초연 | n | premiere | event
초엽 | n | early part | time | the
초원 | n | grassland | land | prep=on
초월 | n | transcendence | state | mass
초월적 | a | transcendent | quality
초유 | a | unprecedented | quality | head:*
초유 | n | colostrum | drink | mass near:모유,젖,면역,아기
초은하단 | n | supercluster | nature
초음파 | n | ultrasound | sound | mass
초인 | n | superman | person | adj=superhuman
초인적 | a | superhuman | quality
초인종 | n | doorbell | device
초일류 | a | world-class | quality
초읽기 | n | countdown | event
초임 | n | starting salary | money | adj=newly_appointed
초입 | n | entrance | place | prep=at
초자아 | n | superego | abstract | the
초자연적 | a | supernatural | quality
초장 | n | vinegared chili paste | food | mass
초장 | n | outset | time | the prep=at near:처음,기선,경기
초저녁 | n | early evening | time | the
초전도 | n | superconductivity | nature | mass adj=superconducting
초점 | n | focus | abstract
초조 | n | anxiety | emotion | mass
초조감 | n | anxiety | emotion | mass
초주검 | a | half dead | state
초지 | n | grassland | land | mass
초창기 | n | early days | time | pl the adj=early
초창기 시절 | n | early days | time | pl the
초청 | n | invitation | speech | prep=at
초청 강사 | n | guest speaker | person
초청장 | n | invitation | text
초침 | n | second hand | artifact
초코 | n | chocolate | substance | mass
초콜렛 | n | chocolate | food | mass
초콜릿 | n | chocolate | food | mass
초탈 | n | detachment | state | mass
초토 | n | scorched earth | land | mass
초토화 | n | devastation | act | mass
초파리 | n | fruit fly | animal
초파일 | name | Buddha's Birthday | day | prep=on
초판 | n | first edition | text
초하루 | n | first day of the month | day | the prep=on
초하룻날 | n | first day of the month | day | the prep=on
초행 | n | first visit | event
초행길 | n | first trip | motion | prep=on
초현실주의 | n | surrealism | idea | mass adj=surrealist
초혼 | n | first marriage | event
촉 | n | tip | artifact
촉각 | n | sense of touch | perception | the adj=tactile
촉감 | n | texture | quality
촉구 | n | call | speech | 의=for
촉망 | n | promise | quality | mass
촉매 | n | catalyst | substance
촉매제 | n | catalyst | substance
촉발 | n | triggering | event | mass
촉새 | n | blabbermouth | person
촉수 | n | tentacle | body
촉진 | n | promotion | act | mass
촉진제 | n | stimulant | medicine
촉촉이 | adv | gently | manner
촉탁 | n | commission | act
촌 | n | village | city
촌가 | n | country house | building
촌각 | n | moment | duration
촌극 | n | farce | event
촌놈 | n | country bumpkin | person
촌닭 | n | bumpkin | person
촌뜨기 | n | country bumpkin | person
촌락 | n | village | city
촌로 | n | old villager | person
촌민 | n | villager | person
촌부 | n | villager | person
촌사람 | n | country person | person
촌수 | n | degree of kinship | quantity
촌장 | n | village chief | title
촌지 | n | bribe | money
촌티 | n | rustic air | quality
촌평 | n | brief comment | speech
촐랑촐랑 | adv | friskily | manner
촘촘히 | adv | densely | manner
촛농 | n | candle wax | substance | mass
촛대 | n | candlestick | artifact
촛불 | n | candle | artifact | adj=candlelight
총 | n | gun | weapon
총망라 | n | comprehensive coverage | act | mass
총알받이 | n | cannon fodder | person | mass
총 연면적 | n | total floor area | quantity
총의 | n | consensus | idea
총총걸음 | n | hurried steps | act | pl
총칙 | n | general provisions | law | pl
총 판매량 | n | total sales | quantity | pl
총각 | n | bachelor | person | male
총감독 | n | general director | title
총격 | n | shooting | crime
총격전 | n | shootout | event
총결산 | n | final review | act
총계 | n | total | quantity
총고용인 | n | total workforce | group
총괄 | n | oversight | act | mass adj=general
총괄 사장 | n | president | title
총괄 회장 | n | general chairman | title
총괄적 | a | overall | quality
총구 | n | muzzle | weapon
총국 | n | general bureau | org
총궐기 | n | mass rally | meeting
총급여 | n | gross salary | money
총기 | n | firearm | weapon | adj=gun
총대 | n | gunstock | weapon
총독 | n | governor-general | title
총독부 | n | Government-General | org | the
총량 | n | total amount | quantity
총력 | n | all-out effort | act
총력전 | n | all-out war | event
총론 | n | general principles | idea | pl
총리 | n | prime minister | title
총리 지명자 | n | prime minister nominee | title
총리실 | n | Prime Minister's Office | org | the
총림 | n | monastic complex | building
총면적 | n | total area | quantity
총무 | n | general affairs manager | title
총무과장 | n | general affairs manager | title
총부리 | n | muzzle | weapon
총사령관 | n | commander in chief | title
총사업비 | n | total project cost | money | the
총살 | n | execution by firing squad | act | mass
총상 | n | gunshot wound | disease
총상금 | n | total prize money | money | mass
총생산 | n | gross product | money | mass
총서 | n | series | text
총서기 | n | general secretary | title
총선 | n | general election | event
총선거 | n | general election | event
총성 | n | gunfire | sound | mass
총소리 | n | gunshot | sound
총수 | n | head | title
총수 | n | total number | quantity | the verb:달하다,이르다,늘다,줄다
총수요 | n | aggregate demand | quantity | mass
총아 | n | darling | person
총알 | n | bullet | weapon
총애 | n | favor | emotion | mass
총액 | n | total amount | money
총영사관 | n | consulate general | org | prep=at
총인구 | n | total population | quantity
총잡이 | n | gunslinger | person
총장 | n | president | title
총장 | n | prosecutor general | title | near:검찰,검사,대검,수사
총장 | n | secretary-general | title | near:유엔,나토
총장 | n | chief of staff | title | near:육군,해군,공군,참모,합참
총재 | n | governor | title
총재 | n | president | title | near:당,정당,세계은행,적십자사,연맹,통일교,KBO,협회,재단,적십자
총재 | n | leader | title | near:야당,여당,집권,자민당,정당
총점 | n | total score | quantity
총책 | n | ringleader | person
총책임자 | n | person in charge | person
총체 | n | totality | abstract
총체성 | n | totality | quality | mass
총체적 | a | overall | quality
총체적 난국 | n | total mess | state
총총히 | adv | hurriedly | manner
총칭 | n | general term | language | 의=for
총칼 | n | guns and swords | weapon | pl
총탄 | n | bullet | weapon
총통 | n | president | title
총통 | n | Führer | title | near:히틀러,나치,독일
총파업 | n | general strike | act
총평 | n | overall review | speech
총학생회 | n | student council | org
총학생회장 | n | student body president | title
총합 | n | total | quantity
총화 | n | sum total | quantity
총회 | n | general assembly | meeting | prep=at
총회장 | n | general assembly president | title
촬영 | n | filming | act | mass
촬영 | n | photography | act | mass mod:사진,항공,수중,플래시 near:금지,금지되다
촬영 | n | shoot | act | mod:화보,광고,웨딩,야외,첫,마지막
촬영자 | n | camera operator | person
촬영장 | n | set | place | prep=on
촬영지 | n | filming location | place
최 | name | Choi | surname
최강 | n | strongest | quality | the adj=strongest
최강자 | n | champion | person
최고 | a | best | quality
최고 | n | best | quality | the adj=best
최고 | a | highest | quality | head:기온,수준,기록,등급,점수,가격,온도,높이,시청률,권위,세율,@quantity,@money,점,봉우리,산,건물,지점,고도,단계,훈장,영예,상,금리,농도,직위,형,득표,점유율,수치,파고,금액,액,치,가,연봉,성적,실적,매출,평점,순도,해상도,경쟁률,상승률,증가율,비율,강도,수위,층,학력,혈압,효율
최고 | a | top | quality | head:속도,인기,스타,책임자,순위,관리,당국자,간부,경영진,전문가,속력,모델,명문,부자,실력자,외교관,기업,대학,선수,기술,등급,품질,전문,경영,대우,클래스,스펙,사양,브랜드,강자
최고 | a | supreme | quality | head:지도자,사령관,법원,권력,통치자
최고 | a | biggest | quality | head:위기,고비,난제,관심사,화제,이슈
최고 | a | harshest | quality | head:징계,형벌,처벌
최고 구속 | n | top pitch speed | abstract
최고 기록 | n | record | abstract
최고 수준 | n | highest level | quantity | the adj=top-level prep=at
최고 시청률 | n | peak rating | quantity
최고 입찰 가격 | n | highest bid | money | the
최고 풍속 | n | maximum wind speed | quantity
최고가 | n | record high | money
최고급 | a | top-quality | quality
최고령 | a | oldest | quality
최고봉 | n | highest peak | land | the
최고액 | n | highest amount | money | the
최고위 | a | highest-ranking | quality
최고위원 | n | Supreme Council member | title
최고위원회 | n | Supreme Council | org | the
최고위층 | n | top leadership | org | the
최고작 | n | best work | media | the
최고재판소 | n | Supreme Court | org | the
최고점 | n | highest point | quantity | the
최고점 | n | highest score | quantity | the verb:받다,기록하다,주다,얻다 near:심사위원,점수
최고조 | n | peak | state | prep=at
최고치 | n | record high | quantity
최고형 | n | maximum sentence | law
최근 | adv | recently | frequency
최근 | n | recent times | time | pl adj=recent
최근 동향 | n | recent developments | state | pl
최근 상황 | n | recent situation | state
최근까지 | adv | until recently | link
최근 들어 | adv | recently | link
최근에 | adv | recently | frequency
최근작 | n | recent work | media
최다 | n | most | quantity | the adj=most
최다 기록 | n | record | quantity
최단 | a | shortest | size
최대 | a | largest | size | head:*
최대 | a | maximum | size | head:속도,용량,출력,온도,수,인원,길이,높이,한도,값,풍속,하중,형량,크기,깊이,허용,수심,각도,@unit,금액,효율,압력
최대 | a | biggest | size | head:문제,관심사,쟁점,과제,위기,피해자,적,장점,약점,행사,명절,실수,실패작,이슈,화두,현안,난제,변수,고민,수혜자,라이벌,승부처,격전지,걸림돌,매력,단점,강점,축제,기대작,성수기,스캔들,목표,원인,이유,위협,도전
최대 | n | maximum | quantity | adj=largest
최대 | a | greatest | quality | head:업적,성과,위기,비극,적,과제,난관,약점,장점,고비
최대 장점 | n | biggest advantage | quality | the
최대 전력수요 | n | peak power demand | quantity | mass
최대 지속 풍속 | n | maximum sustained wind speed | quantity
최대치 | n | maximum | quantity
최대한 | adv | as much as possible | manner
최대한 | n | maximum | quantity | adj=maximum
최루탄 | n | tear gas | weapon | mass
최면 | n | hypnosis | state | mass
최면술 | n | hypnotism | field | mass
최상 | n | best | quality | the adj=best
최상급 | a | top-grade | quality
최상위 | a | top | quality
최선 | n | best | quality | the adj=best
최선책 | n | best option | plan | the
최소 | n | minimum | quantity | adj=minimum
최소 | adv | at least | degree
최소 기온 | n | lowest temperature | quantity | the
최소한 | adv | at least | degree
최소한 | n | minimum | quantity | adj=minimum
최소한도 | n | minimum | quantity
최소형 | n | minimum sentence | law
최소화 | n | minimization | act | mass
최신 | a | latest | quality
최신식 | a | state-of-the-art | quality
최신작 | n | latest work | media
최신형 | n | latest model | artifact | the adj=latest
최신호 | n | latest issue | text | the
최악 | n | worst | quality | the adj=worst
최연소 | a | youngest | quality
최우선 | n | top priority | abstract | adj=top
최우선 과제 | n | top priority | plan
최우수 | a | best | quality
최우수 작품상 | n | best picture award | abstract
최우수상 | n | top prize | artifact
최장 | a | longest | size
최저 | a | lowest | quality | head:*
최저 | a | minimum | quality | head:임금,생계비,기준,시급,연령
최저 | n | low | quantity | adj=lowest
최저 수준 | n | lowest level | quantity | the
최저점 | n | lowest score | quantity | the verb:받다,기록하다,주다,얻다 near:심사위원,점수
최적 | a | optimal | quality
최적 | a | ideal | quality | head:위치,장소,숙소,곳,조건,환경,입지,선택,인물,시기
최적화 | n | optimization | act | mass
최전방 | n | front line | place | the prep=on
최전방 공격수 | n | striker | person
최전선 | n | front line | place | prep=on
최종 | a | final | quality
최종심 | n | final trial | event
최종 예선 | n | final qualifying round | sport | the
최종 점검 | n | final check | act
최종적 | a | final | quality
최종적으로 | adv | finally | manner
최종전 | n | final game | sport
최첨단 | a | state-of-the-art | quality
최초 | n | first | time | the adj=first
최초로 | adv | for the first time | manner
최하 | a | lowest | quality
최하 기온 | n | lowest temperature | quantity | the
최하위 | n | last place | position | mass adj=lowest
최하위권 | n | bottom ranks | org | pl the
최후 | n | end | time | adj=last
최후 | n | end | time | adj=final head:진술,승자,결전,일격
최후의 수단 | n | last resort | plan
최후통첩 | n | ultimatum | speech
추 | n | weight | tool
추가 | n | addition | act | adj=additional
추가 재원 | n | additional funds | money | pl
추가로 | adv | additionally | manner
추가적 | a | additional | quality
추가적으로 | adv | additionally | manner
추격 | n | chase | act
추격자 | n | pursuer | person
추격전 | n | chase | event
추경 | n | supplementary budget | money
추경안 | n | supplementary budget bill | law
추계 | n | estimate | quantity
추계 | a | fall | quality | head:대회,리그,훈련,운동회,세미나
추곡 | n | fall grain harvest | food
추골 | n | vertebra | body
추구 | n | pursuit | act
추궁 | n | questioning | speech | mass
추기경 | n | cardinal | title | male
추나 | n | chuna therapy | act | mass
추나요법 | n | chuna therapy | act | mass
추남 | n | ugly man | person | male
추녀 | n | eaves | artifact | pl
추념 | n | commemoration | act | mass
추념공간 | n | memorial space | place
추대 | n | nomination | act
추도 | n | mourning | act | mass adj=memorial
추도사 | n | eulogy | speech
추도식 | n | memorial service | meeting | prep=at
추도회 | n | memorial service | meeting
추돌 | n | rear-end collision | event
추락 | n | crash | event
추락 | n | fall | event | mod:이미지,위상,지지율,신뢰,권위 near:계단,절벽,근로자,공사장,낙하,작업,노동자,아파트,옥상,난간,베란다,산재
추락 현장 | n | crash site | place | prep=at
추락세 | n | decline | change
추렴 | n | pooling of money | act | mass
추론 | n | inference | thought
추리 | n | deduction | thought | mass adj=mystery
추리 영화 | n | mystery film | media
추리력 | n | reasoning ability | quality | mass
추리물 | n | mystery | media
추모 | n | remembrance | act | mass adj=memorial
추모비 | n | memorial | artifact
추모식 | n | memorial service | meeting | prep=at
추모제 | n | memorial service | meeting | prep=at
추문 | n | scandal | event
추방 | n | expulsion | act | mass
추분 | n | autumnal equinox | day | the
추산 | n | estimate | thought
추상 | n | abstraction | idea | mass adj=abstract
추상성 | n | abstractness | quality | mass
추상적 | a | abstract | quality
추상화 | n | abstract painting | media
추상화 | n | abstraction | thought | mass near:개념,데이터,계층,과정,프로그래밍
추석 | name | Chuseok | day | prep=on
추석 연휴 | n | Chuseok holiday | time | the prep=during
추석날 | name | Chuseok | day | prep=on
추석빔 | n | Chuseok clothes | clothing | pl
추세 | n | trend | change
추수 | n | harvest | act
추신 | n | postscript | text
추심 | n | debt collection | act | mass
추앙 | n | reverence | emotion | mass
추어탕 | n | loach soup | food | mass
추억 | n | memory | thought
추억담 | n | reminiscence | speech
추억의 영화 | n | nostalgic film | media
추월 | n | passing | motion | mass
추위 | n | cold | weather | the
추이 | n | trend | change | 의=in
추임새 | n | shout of encouragement | speech
추장 | n | chief | title
추적 | n | tracking | act | mass
추적기 | n | tracker | device
추적자 | n | pursuer | person
추적추적 | adv | drearily | manner
추정 | n | estimate | thought | adj=estimated
추정 | n | estimate | thought | adj=suspected head:물체,시신,물질,인물,용의자,범인
추정치 | n | estimate | quantity | 에=of
추종 | n | following | act | mass
추종자 | n | follower | person
추진 | n | implementation | act | mass
추진 | n | push | act | 의=for mod:개헌,개혁,통합,합병,탄핵,민영화,입법,개정,도입,폐지,매각,개편,통일,신당,창당
추진 | n | promotion | act | mass head:위원회,위,본부,협의회,단,위원장,기구,모임
추진 | n | propulsion | act | mass near:로켓,엔진,잠수함,연료,우주선,원자력
추진 계획 | n | implementation plan | plan
추진 본부 | n | steering committee | org
추진 위원회 | n | steering committee | org
추진력 | n | momentum | quality | mass
추진력 | n | thrust | quantity | mass near:로켓,엔진,프로펠러
추진위 | n | steering committee | org
추진체 | n | booster | device
추징 | n | additional collection | act | mass
추징금 | n | forfeiture | money
추천 | n | recommendation | speech | adj=recommended
추천서 | n | letter of recommendation | text
추첨 | n | drawing | act
추출 | n | extraction | act | mass
추출물 | n | extract | substance
추측 | n | speculation | thought | mass
추태 | n | disgraceful behavior | act | mass
추파 | n | amorous glance | act
추풍낙엽 | n | leaves in the autumn wind | plant | pl
추풍령 | name | Chupungnyeong | land
추행 | n | molestation | crime | mass
추호 | n | slightest bit | quantity | the
추호도 | adv | in the least | manner
추후 | adv | later | manner
축 | n | axis | abstract
축 | n | pillar | abstract | mod:핵심,한,양대,중요하다
축 | n | shaft | artifact | near:바퀴,엔진,모터,기어
축 | adv | limply | manner
축가 | n | congratulatory song | media
축구 | n | soccer | sport | mass
축구 대표팀 | n | national soccer team | org
축구계 | n | soccer world | group | the
축구공 | n | soccer ball | artifact
축구단 | n | soccer club | org
축구부 | n | soccer team | org
축구장 | n | soccer field | place | prep=on
축대 | n | retaining wall | building
축도 | n | benediction | speech
축문 | n | written prayer | text
축배 | n | toast | act
축복 | n | blessing | act
축사 | n | congratulatory speech | speech
축사 | n | barn | building | near:돼지,소,가축,농가,닭,농장,악취
축산 | n | livestock farming | field | mass adj=livestock
축산 농가 | n | livestock farm | org
축산물 | n | livestock products | food | pl
축산업 | n | livestock industry | field | the
축색 | n | axon | body
축성 | n | fortress construction | act | mass
축소 | n | reduction | change | 의=in
축소판 | n | microcosm | abstract
축원 | n | prayer | speech
축음기 | n | phonograph | device
축의금 | n | congratulatory money | money | mass
축일 | n | feast day | day
축재 | n | accumulation of wealth | act | mass
축적 | n | accumulation | change | mass
축전 | n | festival | meeting
축전 | n | congratulatory message | text | verb:보내다,받다 head:영상,메시지
축전 영상 | n | congratulatory video | media
축제 | n | festival | meeting | prep=at
축조 | n | construction | act | mass
축지법 | n | art of shrinking distances | abstract | the
축척 | n | scale | quantity
축축 | adv | limply | manner
축출 | n | ouster | act
축포 | n | gun salute | act
축하 | n | congratulations | speech | pl adj=congratulatory
축하객 | n | well-wisher | person
축하공연 | n | celebratory performance | event
축하연 | n | celebration banquet | meeting
축하합니다 | intj | congratulations | speech
춘계 | a | spring | time
춘곤증 | n | spring fatigue | disease | mass
춘궁기 | n | spring lean season | time | the
춘부장 | n | father | kin | male
춘삼월 | n | springtime | time | mass
춘정 | n | lust | emotion | mass
춘추 | n | spring and autumn | time | mass
춘풍 | n | spring breeze | weather
춘하추동 | n | four seasons | time | pl the
춘향 | name | Chunhyang | given | female
춘향가 | name | Chunhyangga | media
춘화 | n | erotic painting | media
출가 | n | ordination | event | mass
출가외인 | n | married daughter | kin | female
출간 | n | publication | act | mass
출감 | n | release from prison | event
출강 | n | lecturing | act | mass
출격 | n | sortie | motion
출고 | n | shipment | transfer
출고가 | n | factory price | money
출구 | n | exit | way | prep=at
출국 | n | departure | motion
출국자 | n | departing traveler | person
출근 | n | going to work | motion | mass adj=commuting
출근 | n | day at work | time | mod:첫,마지막
출근 퇴근 시간 | n | rush hour | time | bare prep=during
출근길 | n | way to work | way | the prep=on
출근부 | n | attendance book | text
출금 | n | withdrawal | transfer
출납 | n | receipts and payments | money | pl
출당 | n | expulsion from the party | act | mass
출동 | n | dispatch | motion | mass
출두 | n | appearance | act
출렁 | adv | with a lurch | manner
출렁출렁 | adv | in waves | manner
출력 | n | output | quantity | mass
출마 | n | candidacy | act | 에=in
출몰 | n | appearance | event
출발 | n | departure | motion
출발 | n | start | event | mod:새,새롭다,좋다,순조롭다,산뜻하다
출발선 | n | starting line | place | prep=at
출발역 | n | departure station | building | prep=at
출발점 | n | starting point | place | prep=at
출발지 | n | point of departure | place | prep=at
출범 | n | launch | event
출범식 | n | launch ceremony | meeting | prep=at
출사표 | n | bid | speech
출산 | n | childbirth | event | mass
출산 | n | birth | event | mod:첫,아이,아들,딸,둘째,쌍둥이 head:소식,예정
출산 전후 급여 | n | maternity benefits | money | pl
출산 전후 휴가 | n | maternity leave | time | mass
출산율 | n | birth rate | quantity
출생 | n | birth | event | mass
출생률 | n | birth rate | quantity
출생아 | n | newborn | person
출생자 | n | person born | person
출생증명서 | n | birth certificate | text
출생지 | n | birthplace | place
출석 | n | attendance | act | mass
출석 | n | appearance | act | near:검찰,법정,재판,소환,증인,경찰,청문회,피의자,조사
출석 요구 | n | summons | law | mass
출석 요구서 | n | summons | text | mass
출석부 | n | attendance book | text
출세 | n | success | event | mass
출세욕 | n | ambition | emotion | mass
출소 | n | release from prison | event | mass
출시 | n | launch | event
출신 | n | native | person
출신 | n | graduate | person | mod:대학,학교,대학교,서울대,고등학교,사관학교,명문대,고려대,연세대,하버드,카이스트,의대,법대,공대,고교,학과,로스쿨
출신 | n | background | abstract | near:상관없이,관계없이,성별,인종,신분
출신자 | n | native | person
출신지 | n | place of origin | place
출아법 | n | budding | event | mass
출애굽 | name | Exodus | event | the
출어 | n | fishing trip | motion
출연 | n | appearance | act
출연 | n | contribution | transfer | mod:기금,재산,사재,자금
출연 여부 | n | appearance | event
출연 작품 | n | film | media
출연금 | n | contribution | money
출연료 | n | appearance fee | money
출연자 | n | cast member | person
출연작 | n | film | media
출연진 | n | cast | group | the
출옥 | n | release from prison | event | mass
출원 | n | application | act
출입 | n | entry | motion | mass
출입 | n | access | motion | mass 에=to verb:통제하다,통제되다,제한하다,제한되다,허용하다,막다,가능하다 head:통제,제한,기록,권한,카드
출입 기자 | n | accredited reporter | person
출입구 | n | entrance | way | prep=at
출입국 | n | immigration | motion | mass
출입국 관리소 | n | immigration office | org | prep=at
출입문 | n | door | artifact | prep=at
출입자 | n | visitor | person
출입증 | n | pass | text
출자 | n | investment | transfer | mass
출장 | n | business trip | motion | prep=on
출장 | n | appearance | act | near:경기,선발,선수,시즌,리그 head:기록,시간
출장 정지 | n | suspension | act
출장 정지 처분 | n | suspension | act
출장비 | n | travel expenses | money | pl
출장소 | n | branch office | org | prep=at
출전 | n | participation | act | mass
출전 | n | appearance | act | near:골,득점,경기,통산 mod:선발,교체,풀타임,연속,첫
출전 기회 | n | chance to play | abstract
출전 시간 | n | playing time | time | mass
출정 | n | expedition | motion
출정식 | n | kickoff ceremony | meeting | prep=at
출제 | n | question setting | act | mass
출제 오류 | n | question error | problem
출처 | n | source | info
출타 | n | absence | state
출토 | n | excavation | act | mass
출토품 | n | excavated artifact | artifact
출퇴근 | n | commuting | motion | mass
출판 | n | publication | act | mass adj=publishing
출판물 | n | publication | text
출판부 | n | press | org
출판사 | n | publisher | org
출품 | n | entry | act
출품작 | n | entry | media
출하 | n | shipment | transfer
출하량 | n | shipments | quantity | pl
출항 | n | departure | motion
출현 | n | emergence | event | mass
출혈 | n | bleeding | disease | mass
춤 | n | dance | act
춤곡 | n | dance music | media | mass
춤꾼 | n | dancer | person
춤사위 | n | dance moves | act | pl
춤판 | n | dance party | meeting
충 | n | loyalty | quality | mass
충격 | n | shock | emotion
충격 | n | impact | event | verb:흡수하다,가하다,견디다,완화하다 mod:외부,물리적,경제적 near:충돌,운석
충격력 | n | impact force | quantity
충격적 | a | shocking | quality
충견 | n | faithful dog | animal
충고 | n | advice | speech | mass
충당 | n | appropriation | act | mass
충당금 | n | reserve | money
충돌 | n | collision | event
충돌 | n | clash | event | near:경찰,시위대,시위,군,국경,여야,반군,무장,병력,무장세력,정부군,군인,보안군,양측,유혈 mod:무력,물리적,유혈,군사적
충돌 | n | conflict | event | mod:이해,의견,이익,문화,가치
충돌 | n | crash | event | mod:헬기,차량,열차,항공기,자동차,버스 head:시험,테스트
충돌 사고 | n | collision | event
충돌 회피 | n | collision avoidance | act | mass
충동 | n | impulse | emotion | comp=to
충동구매 | n | impulse buying | act | mass
충동성 | n | impulsiveness | quality | mass
충동적 | a | impulsive | quality
충분조건 | n | sufficient condition | abstract
충분하게 | adv | fully | manner
충분히 | adv | sufficiently | degree
충분히 | adv | fully | frequency | verb:이해하다,알다,활용하다,반영하다,공감하다,인식하다,설명하다,발휘하다,즐기다,느끼다,고려하다,검토하다,보상하다,만족하다,논의하다,숙지하다,수렴하다,전달하다,보여주다,살리다,납득하다,커버하다
충분히 | adv | enough | manner | verb:자다,쉬다,먹다,마시다
충분히 | adv | easily | frequency | verb:가능하다,걸어가다,걷다,이기다,예상하다,막다,갈다,해결하다,짐작하다,예측하다
충성 | n | loyalty | quality | mass 에=to
충성심 | n | loyalty | emotion | mass 에=to
충신 | n | loyal subject | person
충실 | n | faithfulness | quality | mass
충실히 | adv | faithfully | manner
충심 | n | loyalty | emotion | mass
충언 | n | honest advice | speech | mass
충원 | n | recruitment | act | mass
충전 | n | charging | act | mass
충전기 | n | charger | device
충전재 | n | filler | substance
충절 | n | loyalty | quality | mass
충정 | n | loyalty | emotion | mass
충족 | n | satisfaction | state | mass
충족감 | n | sense of fulfillment | emotion
충치 | n | cavity | disease
충혈 | n | redness | disease | mass
충효 | n | loyalty and filial piety | quality | mass
췌장 | n | pancreas | body | adj=pancreatic
취객 | n | drunk | person
취급 | n | handling | act | mass
취급 | n | treatment | act | mass verb:받다,당하다
취급 미숙 | n | improper handling | act | mass
취기 | n | tipsiness | state | mass
취나물 | n | aster greens | food | pl
취득 | n | acquisition | act | mass
취득세 | n | acquisition tax | money
취득세율 | n | acquisition tax rate | quantity
취락 | n | settlement | city
취미 | n | hobby | act
취사 | n | cooking | act | mass
취사병 | n | army cook | person
취소 | n | cancellation | act
취소 청구 소송 | n | lawsuit for annulment | law
취수장 | n | water intake station | building
취식 | n | eating | act | mass
취안저우 | name | Quanzhou | city
취약 | a | vulnerable | quality
취약 지역 | n | vulnerable area | place
취약성 | n | vulnerability | quality | mass
취약점 | n | vulnerability | problem
취업 | n | employment | act | mass
취업 | n | employment | act | mass adj=job head:정보,상담,기회,사이트,알선,경쟁,교육,훈련,사기,활동
취업 박람회장 | n | job fair | meeting | prep=at
취업 시장 | n | job market | abstract
취업 준비 | n | job hunting | act | mass
취업 포털 | n | job portal | abstract
취업 허가 | n | work permit | law
취업난 | n | tight job market | abstract | the
취업률 | n | employment rate | quantity
취업자 | n | employed people | person | pl
취임 | n | inauguration | event
취임 | n | inauguration | event | adj=inaugural head:연설,기자회견
취임사 | n | inaugural address | speech
취임식 | n | inauguration | meeting | prep=at
취재 | n | reporting | act | mass adj=news
취재 | n | investigation | act | head:결과
취재 결과 | n | inquiry | act
취재 기자 | n | reporter | title
취재 기자단 | n | press corps | group | the
취재진 | n | reporters | group | pl
취조 | n | interrogation | act
취조실 | n | interrogation room | building
취중 | n | drunkenness | state | mass adj=drunken
취지 | n | purpose | idea
취지 | n | intent | idea | verb:어긋나다,맞다,살리다,공감하다,반하다,훼손하다,무색하다 mod:입법,법,본래,원래,도입
취지 | n | effect | idea | the prep=to 로=to verb:진술하다,말하다,발언하다,답하다,주장하다,답변하다,증언하다,판결하다
취직 | n | employment | act | mass
취침 | n | sleep | act | mass
취하 | n | withdrawal | act
취학 | n | school enrollment | act | mass
취항 | n | launch of service | event
취향 | n | taste | quality
취흥 | n | drunken merriment | emotion | mass
측간 | n | outhouse | building
측근 | n | close aide | person
측량 | n | surveying | act | mass
측면 | n | aspect | abstract
측면 | n | side | position | prep=on mod:건물,차량,왼쪽,오른쪽,산,배,좌,우,@artifact,@building near:정면,후면,충돌 verb:부착하다,붙이다,설치하다,공격하다,돌파하다,부딪히다,들이받다
측면 | n | perspective | idea | prep=from verb:보다,접근하다,바라보다,살펴보다
측우기 | n | rain gauge | tool
측정 | n | measurement | act
측정 불가 | a | immeasurable | quality
측정기 | n | meter | device
층 | n | floor | place | prep=on
층 | n | layer | substance | mod:얇다,두껍다,대기,암석,얼음,세포,표면 verb:이루다,형성하다,쌓이다,덮이다
층계 | n | stairs | way | pl prep=on
층수 | n | number of floors | quantity | the
층위 | n | level | abstract | prep=at
층층 | n | layers | position | pl
층층이 | adv | in layers | manner
치 | intj | tsk | sound
치 | n | inch | unit
치골 | n | pubic bone | body
치과 | n | dentist | building | the prep=at adj=dental
치권 | n | sovereignty | law | mass
치근막 | n | periodontal membrane | body
치기 | n | childishness | quality | mass
치기배 | n | pickpocket | person
치다꺼리 | n | chores | act | pl
치렁치렁 | adv | long and loose | manner
치료 | n | treatment | act | mass
치료 프로그램 | n | treatment program | plan
치료법 | n | treatment | plan | 의=for
치료비 | n | medical expenses | money | pl
치료사 | n | therapist | person
치료자 | n | therapist | person
치료제 | n | treatment | medicine | 의=for
치루 | n | anal fistula | disease
치마 | n | skirt | clothing
치마저고리 | n | skirt and jacket | clothing
치마폭 | n | skirts | clothing | pl
치맛바람 | n | pushy parenting | act | mass
치맛자락 | n | hem of a skirt | clothing | the
치매 | n | dementia | disease | mass
치매 안심 센터 | n | dementia care center | org | prep=at
치명상 | n | fatal wound | disease
치명적 | a | deadly | quality | head:@weapon,바이러스,질병,독,전염병,공격,무기
치명적 | a | fatal | quality | 에=to 에게=to subj:실수,약점,결함,단점,오류,부상,사고,결과,타격,상처 head:실수,약점,결함,단점,오류,부상,사고,결과,타격,상처
치명적 | a | irresistible | quality | head:매력,유혹,눈빛,미모,사랑
치명적 매력 | n | irresistible charm | quality | mass
치명타 | n | fatal blow | event
치부 | n | shameful secret | problem
치부책 | n | ledger | text
치사 | a | lethal | quality
치사 | n | congratulatory speech | speech | verb:낭독하다
치석 | n | tartar | substance | mass
치세 | n | reign | duration | prep=during
치수 | n | size | quantity
치수 | n | flood control | act | mass near:홍수,하천,강,관개,댐
치실 | n | dental floss | artifact | mass
치아 | n | tooth | body | adj=dental
치아 교정기 | n | braces | device | pl
치안 | n | security | state | mass
치안 | n | public safety | state | mass head:유지,당국,정책,서비스,공백,대책
치약 | n | toothpaste | substance | mass
치어 | n | young fish | animal
치어리더 | n | cheerleader | person
치열 | n | row of teeth | body
치욕 | n | humiliation | emotion | mass
치욕적 | a | humiliating | quality
치유 | n | healing | change | mass
치읓 | n | letter chieut | abstract | the
치의예 | n | predental studies | field | pl
치자 | n | gardenia | plant
치자꽃 | n | gardenia | plant
치자나무 | n | gardenia | plant
치장 | n | adornment | act | mass
치적 | n | achievement | act
치정 | n | illicit passion | emotion | mass
치중 | n | emphasis | act | mass 에=on
치즈 | n | cheese | food | mass
치질 | n | hemorrhoids | disease | pl
치킨 | n | fried chicken | food | mass
치타 | n | cheetah | animal
치통 | n | toothache | disease
치하 | n | rule | state | mass prep=under
치한 | n | molester | person
치환 | n | substitution | change
칙령 | n | edict | law
칙사 | n | imperial envoy | person
칙서 | n | imperial letter | text
칙칙폭폭 | intj | choo-choo | sound
친·인척 | n | relatives | kin | pl
친가 | n | father's family | group
친고죄 | n | offense subject to complaint | crime
친교 | n | friendship | state | mass
친구 | n | friend | kin
친구 사이 | n | friends | abstract | pl
친권 | n | parental rights | law | pl
친권자 | n | custodial parent | person
친근감 | n | affinity | emotion | mass
친노 | n | pro-Roh faction | org | the adj=pro-Roh
친동생 | n | younger sibling | kin
친딸 | n | biological daughter | kin | female
친명파 | n | pro-Ming faction | group
친모 | n | biological mother | kin | female
친목 | n | friendship | state | mass
친목회 | n | social club | org
친문 | n | pro-Moon faction | org | the adj=pro-Moon
친밀 | n | intimacy | state | mass
친밀감 | n | intimacy | emotion | mass
친밀도 | n | closeness | quality | mass
친박 | n | pro-Park faction | org | the adj=pro-Park
친박계 | n | pro-Park faction | org | the adj=pro-Park
친분 | n | friendship | state
친서 | n | personal letter | text
친선 | n | goodwill | state | mass adj=friendly
친소 | n | closeness | state | mass
친아버지 | n | biological father | kin | male
친어머니 | n | biological mother | kin | female
친여 | a | pro-government | quality
친영 | a | pro-British | quality
친위대 | n | royal guard | group
친위대 | name | SS | org | the near:나치,히틀러,독일
친이계 | n | pro-Lee faction | org | the
친인척 | n | relatives | kin | pl
친일 | a | pro-Japanese | quality
친일파 | n | pro-Japanese collaborator | person
친자 | n | biological child | kin
친자식 | n | biological child | kin
친절 | n | kindness | quality | mass
친절도 | n | friendliness | quality | mass
친절성 | n | friendliness | quality | mass
친절함 | n | kindness | quality | mass
친절히 | adv | kindly | manner
친정 | n | parents' home | building | prep=at
친정 | n | former team | group | near:이적,복귀,구단,경기,시즌,선수
친정 엄마 | n | mother | kin | female
친정아버지 | n | father | kin | male
친정어머니 | n | mother | kin | female
친정집 | n | parents' home | building | prep=at
친정팀 | n | former team | org
친족 | n | relative | kin
친족 관계 | n | kinship | state | mass
친지 | n | relatives | kin | pl
친척 | n | relative | kin
친필 | n | handwriting | text | mass adj=handwritten
친한 척 | n | show of friendliness | act
친형 | n | older brother | kin | male
친화 | n | affinity | state | mass adj=friendly
친화력 | n | sociability | quality | mass
친화적 | a | friendly | quality
친환경 재배 | n | organic farming | act | mass
친환경차 | n | eco-friendly car | abstract
친히 | adv | personally | frequency
칠 | n | paint | substance | mass
칠거지악 | n | seven grounds for divorce | law | pl the
칠기 | n | lacquerware | artifact | mass
칠리 | n | chili | food | mass
칠면조 | n | turkey | animal
칠백 | det | seven hundred | quantity
칠부바지 | n | capri pants | clothing | pl
칠석 | name | Chilseok | day | prep=on
칠순 | n | seventieth birthday | day
칠십 | det | seventy | quantity
칠월 | name | July | time
칠장이 | n | painter | person
칠전팔기 | n | indomitable perseverance | quality | mass
칠판 | n | blackboard | artifact | prep=on
칠흑 | n | pitch darkness | color | mass
칠흙 | n | pitch darkness | color | mass
칡 | n | kudzu | plant | mass
칡넝쿨 | n | kudzu vine | plant
칡덩굴 | n | kudzu vine | plant
칡범 | n | tiger | animal
침 | n | saliva | body | mass
침 | n | acupuncture | act | mass verb:맞다,놓다 near:한의원,뜸,한의사
침 | n | stinger | body | near:벌,전갈,쏘다
침공 | n | invasion | act
침구 | n | bedding | artifact | mass
침구사 | n | acupuncturist | person
침낭 | n | sleeping bag | artifact
침대 | n | bed | artifact
침대보 | n | bedspread | artifact
침대칸 | n | sleeping car | vehicle
침략 | n | invasion | act
침략자 | n | invader | person
침몰 | n | sinking | event
침몰 사건 | n | sinking | event
침묵 | n | silence | state | mass
침범 | n | intrusion | act
침상 | n | bed | artifact
침샘 | n | salivary gland | body
침소봉대 | n | exaggeration | speech
침수 | n | flooding | event | mass
침술 | n | acupuncture | act | mass
침식 | n | erosion | change | mass
침실 | n | bedroom | building
침엽수 | n | conifer | plant
침입 | n | invasion | act
침입 | n | intrusion | crime | mod:주거,무단,해커,불법,외부
침입자 | n | intruder | person
침잠 | n | withdrawal | state | mass
침전 | n | precipitation | event | mass
침전물 | n | sediment | substance | mass
침착 | n | composure | quality | mass
침착함 | n | composure | quality | mass
침체 | n | slump | state
침탈 | n | plunder | crime | mass
침투 | n | infiltration | act | mass
침팬지 | n | chimpanzee | animal
침해 | n | violation | crime
침해 | n | infringement | crime | mass mod:저작권,특허,상표권,특허권
칩 | n | chip | device
칩거 | n | seclusion | state | mass
칩스 | n | chips | food | pl
칫솔 | n | toothbrush | tool
칭송 | n | praise | speech | mass
칭얼칭얼 | adv | fretfully | manner
칭찬 | n | praise | speech | mass
칭칭 | adv | round and round | manner
칭호 | n | title | info
