아 | intj | ah | speech
아가 | n | baby | kin
아가리 | n | mouth | body
아가미 | n | gills | body | pl
아가씨 | n | young lady | person | female
아고라 | n | agora | place
아교 | n | glue | substance | mass
아구 | n | monkfish | animal | mass
아군 | n | friendly forces | org | pl adj=friendly
아궁이 | n | firebox | artifact
아귀 | n | monkfish | animal | mass
아귀다툼 | n | squabble | act
아기 | n | baby | kin
아까 | adv | earlier | time
아낌없이 | adv | generously | manner
아나운서 | n | announcer | title
아낙 | n | woman | person | female
아낙네 | n | woman | person | female
아날로그 | a | analog | quality
아내 | n | wife | kin | female
아냐 | intj | no | speech
아녀자 | n | women and children | person | pl
아놔 | intj | ugh | speech
아뇨 | intj | no | speech
아늑함 | n | coziness | quality | mass
아는 사이 | n | acquaintances | person | pl
아니 | intj | no | speech
아니메 | n | anime | media | mass
아니면 | adv | or | link
아니야 | intj | no | speech
아니요 | intj | no | speech
아동 | n | child | person | adj=child
아동 보호 센터 | n | child protection center | org
아동 센터 | n | children's center | org
아동기 | n | childhood | time | mass
아동용 | a | children's | quality
아동학 | n | child studies | field | pl
아드님 | n | son | kin | male
아득히 | adv | far away | manner
아들 | n | son | kin | male
아들내미 | n | son | kin | male
아들놈 | n | son | kin | male
아들딸 | n | sons and daughters | kin | pl
아들애 | n | son | kin | male
아등바등 | adv | desperately | manner
아따 | intj | oh come on | speech
아란야 | n | forest hermitage | building
아랍인 | n | Arab | person
아랑곳 | n | concern | thought | mass
아랑곳없이 | adv | regardless | manner
아래 | n | bottom | position | the prep=at adj=lower
아래 | adv | below | manner
아래위 | n | top and bottom | position | the
아래쪽 | n | bottom | position | the prep=at adj=lower
아래층 | n | floor below | building | the prep=on adj=downstairs
아래턱 | n | lower jaw | body
아랫것 | n | underling | person
아랫길 | n | lower road | way | prep=on
아랫니 | n | lower tooth | body
아랫단 | n | hem | clothing
아랫도리 | n | lower body | body
아랫마을 | n | lower village | city
아랫목 | n | warm part of the floor | place | the prep=on
아랫물 | n | downstream water | water | mass
아랫배 | n | lower abdomen | body
아랫부분 | n | lower part | position
아랫사람 | n | subordinate | person
아랫입술 | n | lower lip | body
아랫자리 | n | lower seat | position
아랫집 | n | downstairs neighbor | person
아량 | n | generosity | quality | mass
아령 | n | dumbbell | tool
아로마 | n | aroma | quality
아류 | n | imitation | abstract
아류작 | n | knockoff | media
아르기닌 | n | arginine | substance | mass
아르바이트 | n | part-time job | act
아르바이트생 | n | part-time worker | person
아른아른 | adv | hazily | manner
아름다움 | n | beauty | quality | mass
아름드리 | a | huge | size
아리랑 | name | Arirang | media
아리아 | n | aria | media
아마 | adv | probably | frequency
아마도 | adv | perhaps | link
아마추어 | n | amateur | person
아메리카노 | n | Americano | drink
아메바 | n | amoeba | animal
아멘 | intj | amen | speech
아몬드 | n | almond | food
아무개 | n | so-and-so | person | mass
아무 때나 | adv | at any time | manner
아무래도 | adv | apparently | link
아무래도 | adv | inevitably | frequency | verb:부담스럽다,불편하다,어렵다,힘들다,비싸다,떨어지다,시끄럽다,무리
아무렴 | intj | of course | speech
아무리 | adv | no matter how much | link
아무짝 | n | any purpose | abstract | bare
아무쪼록 | adv | by all means | link
아무튼 | adv | anyway | link
아무튼지 | adv | anyway | link
아미노산 | n | amino acid | substance
아바타 | n | avatar | software
아방가르드 | n | avant-garde | idea | the
아버님 | n | father | kin | male
아버지 | n | father | kin | male
아범 | n | father | kin | male
아부 | n | flattery | speech | mass
아비 | n | father | kin | male
아비규환 | n | pandemonium | state | mass
아빠 | n | dad | kin | male
아뿔싸 | intj | oh no | speech
아사 | n | starvation | event | mass
아삭 | adv | with a crunch | manner
아새끼 | n | brat | person
아서라 | intj | don't | speech
아성 | n | stronghold | place
아세트산 | n | acetic acid | substance | mass
아수라장 | n | chaos | state | mass
아쉬운 부분 | n | shortcoming | problem
아쉬운 점 | n | downside | abstract
아쉬움 | n | regret | emotion | mass
아쉬움 | n | disappointment | emotion | mass verb:크다,드러내다,나타내다,토로하다,표하다,달래다,삼키다,감추다,전하다
아쉬웠던 점 | n | downside | problem
아스라이 | adv | dimly | manner
아스팔트 | n | asphalt | substance | mass prep=on
아스퍼거 | name | Asperger | surname
아슬아슬 | adv | precariously | manner
아시아선수권 | n | Asian Championships | sport | the pl prep=at
아씨 | n | young lady | person | female
아아 | intj | ah | speech
아악 | intj | argh | speech
아악 | n | court music | media | mass near:궁중,종묘,음악,조선,국악
아야 | intj | ouch | speech
아야톨라 | n | ayatollah | person
아양 | n | coquetry | act | mass
아역 | n | child actor | person | adj=child
아역 시절 | n | days as a child actor | time | pl
아연 | n | zinc | substance | mass
아열대 | n | subtropics | region | pl the adj=subtropical
아예 | adv | completely | degree
아예 | adv | at all | degree | verb:없다,않다,모르다,못하다
아옹다옹 | adv | quarrelsomely | manner
아우 | n | younger brother | kin | male
아우님 | n | younger brother | kin | male
아우라 | n | aura | quality
아우성 | n | outcry | sound
아울러 | adv | also | frequency
아웃 | n | out | sport
아웃도어 | a | outdoor | quality
아웃백 | n | outback | place | the
아웃사이더 | n | outsider | person
아웃소싱 | n | outsourcing | act | mass
아유 | intj | oh | speech
아이 | n | child | kin
아이 동반 | a | family | quality | head:여행,숙박,여행객
아이 동반 가족 | n | family with children | group
아이 동반 여행 | n | trip with children | act
아이고 | intj | oh dear | speech
아이덴티티 | n | identity | abstract
아이돌 | n | idol | person
아이돌 가수 | n | idol singer | person
아이돌 그룹 | n | idol group | org
아이디 | n | ID | info
아이디어 | n | idea | idea
아이디어 상품 | n | novelty product | artifact
아이러니 | n | irony | abstract
아이보리 | n | ivory | color | mass
아이비 | n | ivy | plant | mass
아이비리그 | name | Ivy League | org | the
아이섀도 | n | eye shadow | substance | mass
아이스 | n | ice | substance | mass
아이스버그 | n | iceberg | nature
아이스케키 | n | ice pop | food
아이스크림 | n | ice cream | food | mass
아이스하키 | n | ice hockey | sport | mass
아이시 | n | IC | device
아이언 | n | iron | tool
아이에스디엔 | n | ISDN | device | mass
아이참 | intj | oh dear | speech
아이콘 | n | icon | media
아이큐 | n | IQ | quantity
아이템 | n | item | artifact
아이티 | name | Haiti | country | adj=Haitian
아장아장 | adv | with toddling steps | manner
아쟁 | n | ajaeng | instrument
아저씨 | n | man | person | male
아전 | n | petty official | person
아주 | adv | very | degree
아주머니 | n | lady | person | female
아주버니 | n | brother-in-law | kin | male
아줌마 | n | lady | person | female
아지랑이 | n | heat haze | weather | mass
아지트 | n | hideout | place
아직 | adv | still | frequency
아직껏 | adv | still | frequency
아집 | n | obstinacy | quality | mass
아쭈 | intj | look at you | speech
아차 | intj | oops | speech
아첨 | n | flattery | speech | mass
아치 | n | arch | building
아침 | n | morning | time
아침 | n | breakfast | food | mass verb:먹다,거르다,차리다,드시다,굶다,만들다,준비하다,챙겨주다,챙기다,제공하다,제공되다,해결하다,맛있다,사다
아침 | adv | in the morning | time
아침 기온 | n | morning temperature | quantity
아침 드라마 | n | morning soap opera | media
아침 방송 | n | morning show | media | prep=on
아침 시장 | n | morning market | place | prep=at
아침 식단 | n | breakfast menu | food
아침 최저 기온 | n | morning low | quantity
아침 프로그램 | n | morning program | media | prep=on
아침나절 | n | morning | time | the
아침밥 | n | breakfast | food | mass
아침상 | n | breakfast table | food
아침저녁 | n | morning and evening | time | mass
아카데미 | n | academy | org
아카데미 시상식 | n | Academy Awards | meeting | pl the
아카시아 | n | acacia | plant
아쿠아로빅스 | n | water aerobics | sport | mass
아크 | n | arc | abstract
아크릴 | n | acrylic | substance | mass
아트 | n | art | field | mass
아틀리에 | n | studio | building
아티스트 | n | artist | person
아파트 | n | apartment | building
아파트값 | n | apartment prices | money | pl
아편 | n | opium | medicine | mass
아편 거래 | n | opium trade | act | the
아픔 | n | pain | emotion | mass
아하 | intj | aha | speech
아황산가스 | n | sulfur dioxide | substance | mass
아휴 | intj | ugh | speech
아흐레 | n | nine days | duration | pl
악 | n | evil | abstract | mass
악곡 | n | musical piece | media
악귀 | n | demon | person
악기 | n | instrument | instrument
악기상 | n | music store | building
악다구니 | n | brawling | speech | mass
악단 | n | orchestra | group
악담 | n | curse | speech
악당 | n | villain | person
악덕 | n | vice | quality | adj=unscrupulous
악덕 | a | unscrupulous | quality | head:@person,@org
악덕 지주 | n | evil landlord | person
악독 | n | viciousness | quality | mass adj=vicious
악동 | n | troublemaker | person
악령 | n | evil spirit | person
악마 | n | devil | person
악마적 | a | demonic | quality
악명 | n | notoriety | quality | mass
악몽 | n | nightmare | event
악법 | n | bad law | law
악보 | n | score | text
악사 | n | musician | person
악상 | n | musical idea | idea
악성 | a | malignant | quality
악성 | a | malicious | quality | head:댓글,코드,루머,프로그램,소프트웨어,민원,앱
악센트 | n | accent | sound
악수 | n | handshake | act
악순환 | n | vicious cycle | problem
악습 | n | bad practice | act
악어 | n | crocodile | animal
악역 | n | villain | person
악연 | n | ill-fated relationship | state
악영향 | n | adverse effect | event | 에=on
악용 | n | misuse | act | mass
악의 | n | malice | emotion | mass
악의적 | a | malicious | quality
악인 | n | villain | person
악장 | n | movement | media
악재 | n | setback | problem
악재 | n | bad news | info | mass near:증시,주가,투자자,호재,코스피
악전고투 | n | desperate struggle | act
악조건 | n | adverse conditions | state | pl
악질 | n | villain | person | adj=vicious
악착 | n | tenacity | quality | mass
악착같이 | adv | doggedly | manner
악천후 | n | bad weather | weather | mass
악취 | n | stench | quality
악취미 | n | bad taste | quality | mass
악티늄 | n | actinium | substance | mass
악평 | n | bad review | speech
악플 | n | malicious comment | text
악필 | n | bad handwriting | text | mass
악행 | n | evil deed | crime
악화 | n | deterioration | change | mass
안 | n | inside | position | the prep=on
안 | n | proposal | plan | verb:제시하다,내놓다,검토하다,마련하다,채택하다,제출하다,통과되다,확정하다
안 | adv | not | frequency
안감 | n | lining | clothing
안개꽃 | n | baby's breath | plant | mass
안경알 | n | eyeglass lens | artifact
안경잡이 | n | glasses wearer | person
안단테 | n | andante | media
안단티노 | n | andantino | media
안달복달 | n | fretting | emotion | mass
안대 | n | eye patch | clothing
안살림 | n | housekeeping | act | mass
안식년 | n | sabbatical year | duration
안 좋은 면 | n | bad side | abstract
안 좋은 후기 | n | bad review | text
안간힘 | n | desperate effort | act
안개 | n | fog | weather | mass
안개비 | n | drizzle | weather | mass
안건 | n | agenda item | plan
안경 | n | glasses | clothing | pl
안경점 | n | optical shop | building
안경테 | n | frames | artifact | pl
안과 | n | eye clinic | building
안구 | n | eyeball | body | adj=eye
안내 | n | information | info | mass 에=on adj=information
안내 | n | guidance | info | mass verb:따르다,받다 mod:직원,경찰,가이드,승무원,교사
안내 | n | instructions | info | pl mod:체크인,이용,사용,설치
안내 | n | directions | info | pl mod:길,경로,위치
안내 문구 | n | notice | text
안내 문자 | n | text notification | text
안내 표지판 | n | signpost | artifact
안내 해설 | n | guided commentary | speech | mass
안내견 | n | guide dog | animal
안내문 | n | notice | text
안내비 | n | guide fee | money
안내서 | n | guidebook | text
안내양 | n | bus conductress | person | female
안내원 | n | guide | person
안내인 | n | guide | person
안내자 | n | guide | person
안내판 | n | sign | artifact | prep=on
안내표 | n | sign | text
안녕히 | adv | safely | manner
안달 | n | impatience | emotion | mass
안도 | n | relief | emotion | mass
안도감 | n | sense of relief | emotion
안드로메다은하 | name | Andromeda Galaxy | nature | the
안뜰 | n | courtyard | place
안락 | n | comfort | state | mass
안락사 | n | euthanasia | act | mass
안락의자 | n | armchair | artifact
안료 | n | pigment | substance
안마 | n | massage | act
안마당 | n | courtyard | place
안면 | n | face | body | adj=facial
안목 | n | discerning eye | quality | 에=for
안무 | n | choreography | act | mass
안방 | n | master bedroom | building
안방 | n | home audience | group | near:드라마,시청자,시청률,방송
안방 | n | home viewers | group | pl verb:먹히다,사로잡다,찾아가다,울리다,달구다
안방 | n | living room | place | near:드라마,시청자,주제,방송,먹히다,극장
안방극장 | n | small screen | media | the prep=on
안방마님 | n | hostess | person | female
안배 | n | allocation | act | mass
안보 | n | security | state | mass
안보 과제 | n | security challenge | problem
안보리 | name | Security Council | org | the
안부 | n | regards | speech | pl
안색 | n | complexion | quality
안성맞춤 | n | perfect fit | quality
안식 | n | rest | state | mass
안식처 | n | haven | place
안심 | n | relief | emotion | mass
안심 | n | tenderloin | food | mass near:스테이크,등심,소고기,돼지고기,고기
안심 | n | relief | emotion | mass adj=safe head:번호,귀가,택배,병원,식당,먹거리
안위 | n | safety | state | mass
안일 | n | complacency | state | mass
안장 | n | saddle | artifact
안전 | n | safety | state | mass adj=safety
안전 거리 | n | safe distance | abstract
안전 교육 | n | safety training | act | mass
안전 대책 | n | safety measures | plan | pl
안전 불감증 | n | disregard for safety | abstract | mass
안전 요원 | n | safety officer | person
안전 우려 | n | safety concern | emotion
안전 조치 | n | safety measures | plan | pl
안전 환경 | n | safe environment | state
안전띠 | n | seat belt | artifact
안전망 | n | safety net | abstract
안전모 | n | hard hat | clothing
안전밸브 | n | safety valve | device
안전보장국 | n | security agency | org
안전부 | n | security ministry | org | the
안전사고 | n | accident | event
안전성 | n | safety | quality | mass
안전성 논란 | n | safety concerns | problem | pl
안전장치 | n | safeguard | device
안전지대 | n | safe zone | place
안전차 | n | safety car | vehicle
안전체험관 | n | safety experience center | building
안절부절 | adv | restlessly | manner
안정 | n | stability | state | mass adj=stable
안정 | n | rest | state | mass verb:취하다 mod:절대
안정 | n | stability | state | mass adj=stabilization head:자금,대책,기금,정책,지원,조치,펀드
안정감 | n | sense of stability | emotion
안정성 | n | stability | quality | mass
안정세 | n | stable trend | state
안정적 | a | stable | quality
안정제 | n | tranquilizer | medicine
안정화 | n | stabilization | change | mass
안주 | n | snack | food
안주머니 | n | inside pocket | clothing
안주인 | n | hostess | person | female
안중 | n | mind | thought
안쪽 | n | inside | position | the prep=on adj=inner
안착 | n | safe arrival | event
안채 | n | main house | building
안치 | n | enshrinement | act | mass
안치소 | n | morgue | building
안치실 | n | mortuary | building
안타 | n | hit | sport
안타까운 마음 | n | sympathy | emotion | mass
안테나 | n | antenna | device
안티카페 | n | hate site | media
안팎 | n | inside and outside | position | mass
안하무인 | a | arrogant | quality
앉은뱅이 | n | person unable to walk | person | adj=low
알 | n | egg | food
알 | n | pill | medicine | near:약,복용하다
알갱이 | n | grain | substance
알거지 | n | pauper | person
알고리즘 | n | algorithm | software
알뜰 | a | thrifty | quality
알람 | n | alarm | device
알레르기 | n | allergy | disease | adj=allergic
알레르기성 | a | allergic | quality
알력 | n | friction | problem | mass
알로에 | n | aloe | plant | mass
알록달록 | adv | colorfully | manner
알루미나 | n | alumina | substance | mass
알루미늄 | n | aluminum | substance | mass
알리바이 | n | alibi | info
알림판 | n | bulletin board | artifact | prep=on
알맹이 | n | substance | abstract | mass
알몸 | n | naked body | body
알몸뚱이 | n | naked body | body
알바 | n | part-time job | act
알바 | n | part-timer | person | verb:불친절하다,친절하다,뽑다,구하다,고용하다,쓰다 head:노조
알바 | n | paid reviewer | person | near:평점,댓글,리뷰,별점,점,영화,네이버
알밤 | n | chestnut | food
알부자 | n | quietly wealthy person | person
알사탕 | n | hard candy | food
알선 | n | brokering | act | mass
알선 수재 | n | influence peddling | crime | mass
알선업체 | n | agency | org
알쏭달쏭 | adv | confusingly | manner
알약 | n | pill | medicine
알음알음 | n | personal connections | abstract | pl
알짜 | n | best part | abstract | adj=prime
알짜배기 | n | best part | abstract | adj=prime
알칼리 | n | alkali | substance | adj=alkaline
알칼리성 | a | alkaline | quality
알코올 | n | alcohol | substance | mass
알코올 음료 | n | alcoholic drink | drink
알코올램프 | n | alcohol lamp | device
알콜 | n | alcohol | substance | mass
알토 | n | alto | sound
알토란 | n | peeled taro | food | mass
알파 | n | alpha | info | mass
알파벳 | n | alphabet | language
알피니스트 | n | alpinist | person
앎 | n | knowledge | thought | mass
암 | n | cancer | disease | mass
암갈색 | n | dark brown | color | mass
암거래 | n | black market trade | crime | mass
암기 | n | memorization | thought | mass
암나사 | n | female screw | tool
암내 | n | underarm odor | quality | mass
암놈 | n | female | animal
암만 | adv | no matter how much | link
암말 | n | mare | animal
암매장 | n | secret burial | crime
암맥 | n | dike | nature
암모니아 | n | ammonia | substance | mass
암묵 | n | silence | state | mass adj=tacit
암묵적 | a | tacit | quality
암반 | n | bedrock | nature | mass
암벽 | n | rock face | land | prep=on
암벽화 | n | rock painting | media
암살 | n | assassination | crime
암석 | n | rock | nature
암세포 | n | cancer cell | body
암송 | n | recitation | speech
암수 | n | males and females | animal | pl
암술 | n | pistil | plant
암시 | n | hint | info
암시장 | n | black market | place | the prep=on
암실 | n | darkroom | building
암암리 | n | secret | state | bare
암염 | n | rock salt | substance | mass
암자 | n | hermitage | building
암전 | n | blackout | event
암중모색 | n | groping in the dark | act | mass
암초 | n | reef | land
암캐 | n | female dog | animal | female
암컷 | n | female | animal
암탉 | n | hen | animal
암퇘지 | n | sow | animal | female
암투 | n | secret feud | act
암튼 | adv | anyway | link
암표 | n | scalped ticket | text
암행어사 | n | secret royal inspector | title
암호 | n | code | info
암호 | n | password | info | verb:입력하다,변경하다,잊다,설정하다 near:로그인,계정,입력하다,번호,파일,설정하다
암호화 | n | encryption | act | mass
암호화폐 | n | cryptocurrency | money
암흑 | n | darkness | state | mass adj=dark
암흑기 | n | dark age | time
압 | n | pressure | quantity | mass
압권 | n | highlight | abstract | the
압도 | n | domination | act | mass adj=overwhelming
압도적 | a | overwhelming | quality
압력 | n | pressure | abstract | mass 에=on
압력솥 | n | pressure cooker | tool
압류 | n | seizure | act
압박 | n | pressure | act | mass 에=on
압박감 | n | pressure | emotion | mass
압사 | n | crush death | event
압수 | n | seizure | act
압승 | n | landslide victory | event
압전 | a | piezoelectric | quality
압전체 | n | piezoelectric material | substance
압정 | n | thumbtack | tool
압제 | n | oppression | act | mass
압축 | n | compression | act | mass adj=compressed
압축 강도 | n | compressive strength | quantity | mass
압축 성장 | n | compressed growth | abstract | mass
압축기 | n | compressor | device
앗 | intj | oh | speech
앙 | intj | waah | sound
앙갚음 | n | revenge | act | mass
앙고라 | n | angora | substance | mass
앙금 | n | sediment | substance | mass
앙금 | n | resentment | emotion | mass near:감정,갈등,마음 verb:풀다,털다,남다
앙상블 | n | ensemble | group
앙숙 | n | bitter enemy | person
앙심 | n | grudge | emotion
앙케트 | n | questionnaire | text
앙코르 | n | encore | media
앙탈 | n | whining | act | mass
앞 | n | front | position | the prep=at adj=front
앞가림 | n | self-sufficiency | quality | mass
앞가슴 | n | chest | body
앞길 | n | road ahead | way | the
앞날 | n | future | time
앞니 | n | front tooth | body
앞다리 | n | front leg | body
앞다퉈 | adv | competitively | manner
앞뒤 | n | front and back | position | the
앞뜰 | n | front yard | place
앞마당 | n | front yard | place
앞머리 | n | bangs | body | pl
앞면 | n | front | position | the prep=on
앞모습 | n | front view | quality
앞문 | n | front door | artifact | prep=at
앞바다 | n | offshore waters | water | pl the
앞바퀴 | n | front wheel | artifact
앞발 | n | front paw | body
앞부분 | n | front part | position
앞사람 | n | person in front | person | the
앞산 | n | mountain in front | land | the prep=on
앞서 | adv | earlier | link
앞섶 | n | lapel | clothing
앞여밈 | n | front closure | clothing
앞으로 | adv | in the future | time
앞으로 | adv | forward | manner | verb:@motion,나아가다,당기다,내밀다,숙이다,밀다,기울다,넘어지다,뻗다,움직이다
앞으로도 | adv | in the future | time
앞으로의 | a | future | quality
앞이마 | n | forehead | body
앞일 | n | future | time | the
앞자락 | n | front hem | clothing
앞자리 | n | front seat | place
앞잡이 | n | stooge | person
앞장 | n | lead | position | the
앞줄 | n | front row | position | the prep=in
앞집 | n | house across the street | building | the
앞쪽 | n | front | position | the prep=at adj=front
앞치마 | n | apron | clothing
앞판 | n | front panel | artifact
애 | n | kid | kin
애간장 | n | heart | emotion
애걸 | n | begging | speech | mass
애걸복걸 | n | pleading | speech | mass
애견 | n | pet dog | animal
애견 미용사 | n | dog groomer | person
애견인 | n | dog lover | person
애교 | n | charm | quality | mass
애국 | n | patriotism | emotion | mass adj=patriotic
애국가 | n | national anthem | media | the
애국심 | n | patriotism | emotion | mass
애국자 | n | patriot | person
애국적 | a | patriotic | quality
애국지사 | n | patriot | person
애기 | n | baby | kin
애널리스트 | n | analyst | title
애널리틱스 | n | analytics | software | mass
애늙은이 | n | old soul | person
애니매이션 | n | animation | media
애니메이션 | n | animated film | media | adj=animation
애당초 | adv | in the first place | manner
애도 | n | condolences | emotion | pl adj=mourning
애도의 뜻 | n | condolences | emotion | pl
애도자 | n | mourner | person
애독 | n | avid reading | act | mass
애독자 | n | avid reader | person
애로 | n | difficulty | problem
애로 영화 | n | erotic film | media
애마 | n | beloved horse | animal
애매성 | n | ambiguity | quality | mass
애묘인 | n | cat lover | person
애무 | n | caress | act
애물단지 | n | nuisance | problem
애벌레 | n | larva | animal
애벌빨래 | n | prewash | act
애비 | n | father | kin | male
애새끼 | n | brat | person
애송이 | n | novice | person
애완 | a | pet | quality
애완견 | n | pet dog | animal
애완동물 | n | pet | animal
애완용 | a | pet | quality
애욕 | n | lust | emotion | mass
애용 | n | regular use | act | mass
애원 | n | plea | speech
애인 | n | lover | kin
애장품 | n | prized possession | artifact
애정 | n | affection | emotion | mass 에=for
애정 영화 | n | romance film | media
애정 표현 | n | displays of affection | abstract | pl
애정 행각 | n | public displays of affection | abstract | pl
애제자 | n | favorite student | kin
애주가 | n | avid drinker | person
애증 | n | love and hate | emotion | mass
애지중지 | adv | dearly | manner
애착 | n | attachment | emotion | 에=to
애창곡 | n | favorite song | media
애처가 | n | devoted husband | person | male
애청자 | n | loyal viewer | person
애청자 | n | loyal listener | person | near:라디오,청취,DJ,사연
애초 | n | beginning | time | the adj=original
애초 | adv | originally | frequency
애초에 | adv | in the first place | manner
애칭 | n | nickname | info
애틋함 | n | tenderness | emotion | mass
애프터서비스 | n | after-sales service | act | mass
애프터쇼 | n | aftershow | media
애플리케이션 | n | application | software
애호 | n | love | emotion | mass
애호가 | n | enthusiast | person
애호박 | n | zucchini | food
애환 | n | joys and sorrows | emotion | pl
액 | n | liquid | substance
액 | n | misfortune | problem | mass verb:막다,쫓다,물리치다
액때움 | n | escape from worse luck | event
액땜 | n | blessing in disguise | event
액막이 | n | warding off evil | act | mass
액면 | n | face value | money | mass prep=at
액면가 | n | face value | money | mass prep=at
액상 | a | liquid | quality
액세서리 | n | accessory | clothing
액세스 | n | access | act | mass
액셀 | n | accelerator | device
액셀러레이터 | n | accelerator | device
액션 | n | action | act | mass
액션 히어로 | n | action hero | person
액션물 | n | action movie | media
액션신 | n | action scene | media
액션씬 | n | action scene | media
액수 | n | amount | money
액운 | n | bad luck | problem | mass
액자 | n | picture frame | artifact
액정 | n | liquid crystal | substance
액정 | n | screen | device | near:휴대전화,휴대폰,스마트폰,핸드폰,아이폰,깨지다,파손,수리
액체 | n | liquid | substance
액체 상태 | n | liquid state | state
액취증 | n | axillary osmidrosis | disease | mass
앤빌 | n | anvil | artifact
앨범 | n | album | media | prep=on
앨범 활동 | n | album promotions | act | pl
앰뷸런스 | n | ambulance | vehicle
앰프 | n | amplifier | device
앱 | n | app | software
앵글 | n | angle | position
앵두 | n | cherry | food
앵무새 | n | parrot | animal
앵커 | n | anchor | title
앵커맨 | n | anchorman | person | male
야 | intj | hey | speech
야간 | n | night | time | bare prep=at
야경 | n | night view | perception
야광 | a | luminous | quality
야구 | n | baseball | sport | mass
야구 대표팀 | n | national baseball team | org
야구공 | n | baseball | artifact
야구단 | n | baseball team | org
야구부 | n | baseball team | org
야구장 | n | ballpark | place | prep=at
야권 | n | opposition | org | the
야근 | n | overtime | act | mass
야금야금 | adv | bit by bit | manner
야단 | n | fuss | event
야단법석 | n | commotion | event
야당 | n | opposition party | org | the adj=opposition
야드 | n | yard | unit
야들야들 | adv | tenderly | manner
야만 | n | barbarism | quality | mass
야만인 | n | barbarian | person
야만적 | a | barbaric | quality
야망 | n | ambition | emotion
야맹증 | n | night blindness | disease | mass
야반도주 | n | midnight escape | act
야밤 | n | dead of night | time | the
야산 | n | hill | land | prep=on
야생 | n | wild | place | the adj=wild
야생마 | n | wild horse | animal
야성 | n | wildness | quality | mass
야수 | n | beast | animal
야수 | n | fielder | person | near:투수,야구,타자,수비
야시장 | n | night market | place | prep=at
야식 | n | late-night snack | food
야심 | n | ambition | emotion | comp=to
야심 차게 | adv | ambitiously | manner
야심작 | n | ambitious work | media
야영 | n | camping | act | mass
야영객 | n | camper | person
야옹 | intj | meow | sound
야외 | n | outdoors | place | the adj=outdoor
야외 음악회 | n | outdoor concert | meeting
야외 주차장 | n | outdoor parking lot | place
야유 | n | jeers | speech | pl
야자 | n | palm | plant
야자수 | n | palm tree | plant
야적장 | n | storage yard | place
야전 | n | field operations | act | pl adj=field
야채 | n | vegetables | food | pl adj=vegetable
야쿠자 | n | yakuza | group | the
야학 | n | night school | org
야합 | n | collusion | act | mass
야행성 | a | nocturnal | quality
야호 | intj | hooray | speech
약 | n | medicine | medicine | mass
약 | n | drug | medicine | verb:개발하다,승인하다,처방하다,팔다 mod:새롭다
약 | adv | about | degree
약간 | adv | slightly | degree
약간 | n | little | quantity
약간의 | det | some | quantity
약값 | n | drug prices | money | pl
약골 | n | weakling | person
약과 | n | honey cookie | food
약관 | n | terms and conditions | law | pl
약국 | n | pharmacy | building | prep=at
약도 | n | sketch map | media
약력 | n | profile | info
약물 | n | drug | medicine
약물 복용 | n | drug use | act | mass
약발 | n | effect | quality
약밥 | n | sweet rice with nuts | food | mass
약방 | n | drugstore | building
약봉지 | n | medicine packet | artifact
약사 | n | pharmacist | person
약세 | n | weakness | state | mass
약소국 | n | weak country | country
약속 | n | promise | speech | comp=to
약속 | n | appointment | meeting | verb:있다,잡다,없다,취소하다,늦다,미루다 head:시간,장소 mod:점심,저녁
약속 | n | plans | plan | pl mod:친구,주말,선약
약속 장소 | n | meeting place | place | prep=at
약속이나 한 듯 | adv | as if by agreement | manner
약속이나 한 듯이 | adv | as if by agreement | manner
약손 | n | healing hand | body
약수 | n | mineral water | drink | mass
약수 | n | divisor | quantity | near:배수,자연수,정수,소수
약수터 | n | mineral spring | place | prep=at
약시 | n | amblyopia | disease | mass
약식 | a | summary | quality
약어 | n | abbreviation | language
약어표 | n | list of abbreviations | text
약용 | a | medicinal | quality
약육강식 | n | law of the jungle | idea | the
약자 | n | weak | person | pl the
약자 | n | abbreviation | info | 의=for near:영어,뜻,단어,이름,머리글자 mod:@language
약장 | n | medicine cabinet | artifact
약재 | n | medicinal herb | medicine
약점 | n | weakness | quality
약정 | n | agreement | law
약제 | n | drug | medicine
약주 | n | rice wine | drink | mass
약지 | n | ring finger | body
약진 | n | rapid advance | change
약체 | n | underdog | group
약초 | n | medicinal herb | plant
약칭 | n | abbreviation | info
약탈 | n | looting | crime | mass
약품 | n | drug | medicine
약품 | n | chemical | substance | mod:화학 head:처리
약학 | n | pharmacy | field | mass
약혼 | n | engagement | event
약혼녀 | n | fiancée | kin | female
약혼식 | n | engagement ceremony | meeting
약혼자 | n | fiancé | kin
약화 | n | weakening | change | mass
약효 | n | medicinal effect | quality
얌전히 | adv | quietly | manner
얌체 | n | shameless person | person | adj=shameless
얍 | intj | hyah | speech
얏 | intj | yah | speech
양 | n | amount | quantity
양 | n | sheep | animal | near:목장,염소,소,목동,늑대,털,마리,떼,가축,돼지,양치기,양털,목초지,풀,송아지,코요테,농장 verb:치다,기르다,키우다,잡아먹다,세다,몰다,복제하다
양 | a | two | quantity | head:국가,팀,정상,기관,진영,당
양 | n | Miss | title | female mod:@surname,@given
양가 | n | both families | group | pl bare
양가죽 | n | sheepskin | substance | mass
양계 | n | poultry farming | field | mass
양계 농가 | n | poultry farm | org
양계농장 | n | poultry farm | place | prep=at
양계장 | n | chicken farm | place | prep=on
양고기 | n | lamb | food | mass
양곡 | n | grain | food | mass
양교 | n | two schools | org | the pl adj=joint
양국 | n | two countries | country | pl the adj=bilateral
양국 국민 | n | people of both countries | person | pl the
양국 외교장관 | n | two foreign ministers | title | pl the
양국 정부 | n | two governments | org | pl the
양국 정상 | n | two leaders | title | pl the
양궁 | n | archery | sport | mass
양극 | n | anode | device
양극 | n | two poles | position | pl the near:남극,북극,지구,체제
양극단 | n | two extremes | position | pl the
양극성 | a | bipolar | quality
양극화 | n | polarization | change | mass
양기 | n | yang energy | abstract | mass
양껏 | adv | to the full | manner
양날 | n | double edge | artifact | adj=double-edged
양녀 | n | adopted daughter | kin | female
양념 | n | seasoning | food | mass
양념 갈비 | n | marinated ribs | food | pl
양념 게장 | n | spicy marinated crab | food | mass
양다리 | n | both legs | body | pl bare
양담배 | n | imported cigarettes | artifact | pl
양당 | n | two parties | org | pl the adj=two-party
양대 | a | two major | quality
양대 축 | n | two pillars | abstract | pl the
양도 | n | transfer | transfer
양도 소득 | n | capital gains | money | pl
양도 차익 | n | capital gains | money | pl
양돈 | n | pig farming | field | mass
양동이 | n | bucket | artifact
양떼목장 | n | sheep ranch | place | prep=at
양띠 | n | Year of the Sheep | time | the
양력 | n | solar calendar | time | the
양력 | n | lift | abstract | mass near:날개,비행기,항력,공기
양력설 | n | New Year's Day | day | bare prep=on
양로원 | n | nursing home | building
양립 | n | compatibility | state | mass
양말 | n | socks | clothing | pl
양면 | n | both sides | position | pl bare prep=on adj=double-sided
양면성 | n | duality | quality | mass
양모 | n | wool | substance | mass
양미간 | n | brow | body
양민 | n | civilians | person | pl
양반 | n | nobleman | person | male
양반 | n | man | person | male mod:이,그,저
양발 | n | both feet | body | pl bare
양방 | n | Western medicine | field | mass
양방 | n | both sides | group | pl near:합의,당사자,계약
양방향 | a | two-way | quality
양배추 | n | cabbage | food | mass
양변기 | n | toilet | artifact
양보 | n | concession | act
양복 | n | suit | clothing
양복점 | n | tailor shop | building
양봉 | n | beekeeping | field | mass
양봉꾼 | n | beekeeper | person
양봉업자 | n | beekeeper | person
양부 | n | adoptive father | kin | male
양부모 | n | adoptive parents | kin | pl
양분 | n | nutrients | substance | pl
양산 | n | mass production | act | mass
양산 | n | parasol | artifact | verb:쓰다,들다,펴다
양상 | n | pattern | state
양상 | n | signs | state | pl verb:보이다,띠다 mod:과열,혼전,장기화,확산
양상추 | n | lettuce | food | mass
양서 | n | good book | text
양성 | n | training | act | mass
양성 | n | positive | quality | mass adj=positive head:반응,판정,결과 near:검사,음성,바이러스,코로나,결과,확진,판정,도핑,반응,메르스,확진자,감염,마약,간염 verb:나오다,판정되다,확인되다,받다,보이다,나타나다
양성 | n | benign | quality | mass adj=benign head:종양 near:악성
양성 | n | gender | abstract | mass head:평등
양성 판정 | n | positive result | info
양성소 | n | training center | org
양성자 | n | proton | substance
양성화 | n | legalization | change | mass
양손 | n | both hands | body | pl bare
양송이 | n | button mushroom | food
양송이버섯 | n | button mushroom | food
양수 | n | positive number | quantity
양수 | n | amniotic fluid | substance | mass near:태아,임신,출산,터지다
양식 | n | style | abstract
양식 | n | form | text | verb:작성하다,제출하다,채우다,기입하다,다운로드하다,내려받다 mod:신청,신청서,서류,입력,제출,보고서,계약서,문서,소정,표준
양식 | n | farming | act | mass near:어업,물고기,연어,굴,새우,전복,수산물,김
양식 | n | Western food | food | mass near:한식,중식,일식
양식 | n | food | food | mass mod:마음,일용하다 verb:떨어지다
양식장 | n | fish farm | place | prep=at
양심 | n | conscience | abstract
양심수 | n | prisoner of conscience | person
양심적 | a | conscientious | quality
양아들 | n | adopted son | kin | male
양아버지 | n | adoptive father | kin | male
양아치 | n | thug | person
양악 | n | double jaw | body
양안 | a | cross-strait | quality
양약 | n | Western medicine | medicine | mass
양어머니 | n | adoptive mother | kin | female
양옆 | n | both sides | position | pl bare prep=on
양옥 | n | Western-style house | building
양옥집 | n | Western-style house | building
양육 | n | child-rearing | act | mass
양육 | n | rearing | act | mass mod:@animal
양육비 | n | child support | money | mass
양육자 | n | caregiver | person
양은 | n | nickel silver | substance | mass
양의 | n | doctor of Western medicine | person
양인 | n | commoner | person
양일 | n | two days | duration | pl the
양자 | n | two | group | pl the adj=bilateral
양자 | n | quantum | nature | head:역학,컴퓨터,이론,물리학,상태,암호,컴퓨팅,중력,정보 near:입자,물리학,전자
양자 | n | adopted son | kin | male verb:삼다,들이다,들어가다,입적하다,보내다,가다,입양되다
양자 | n | two | group | pl the adj=two-way head:대결,구도
양자대결 | n | two-way race | event
양자택일 | n | either-or choice | act
양잠 | n | sericulture | field | mass
양장 | n | Western-style clothing | clothing | mass
양장피 | n | yangjangpi | food | mass
양적 | a | quantitative | quality
양전자 | n | positron | substance
양조 | n | brewing | act | mass
양조장 | n | brewery | building
양주 | n | liquor | drink | mass
양지 | n | sunny spot | place
양지꽃 | n | cinquefoil | plant
양질 | n | high quality | quality | mass adj=high-quality
양쪽 | n | both sides | position | pl bare prep=on
양철 | n | tin | substance | mass
양초 | n | candle | artifact
양측 | n | two sides | group | pl the
양치 | n | tooth brushing | act | mass
양치기 | n | shepherd | person
양치질 | n | tooth brushing | act | mass
양친 | n | parents | kin | pl
양키 | n | Yankee | person
양탄자 | n | carpet | artifact | prep=on
양태 | n | mode | state
양털 | n | wool | substance | mass
양파 | n | onion | food
양팔 | n | both arms | body | pl bare
양편 | n | both sides | position | pl bare prep=on
양푼 | n | large metal bowl | artifact
양품점 | n | boutique | building
양피지 | n | parchment | artifact | mass prep=on
양해 | n | understanding | thought | mass
양호 | n | nursing | act | mass
양호실 | n | nurse's office | building
양화 | n | good money | money | mass
양화사 | n | quantifier | language
얘 | intj | hey | speech
얘기 | n | story | speech
얘기 | n | talk | speech | mass verb:나오다,돌다,오가다,많다
얘깃거리 | n | topic of conversation | info
어 | intj | uh | speech
어간 | n | stem | language
어감 | n | nuance | quality
어구 | n | phrase | language
어구 | n | fishing gear | tool | mass near:어선,어민,그물,어업
어귀 | n | entrance | place | prep=at
어근 | n | root | language
어금니 | n | molar | body
어김없이 | adv | without fail | manner
어깨 | n | shoulder | body | prep=on
어깨너머 | n | casual observation | perception | mass
어깨동무 | n | shoulder embrace | act
어깨춤 | n | shoulder dance | act
어느 | det | a | quality | head:마을,사람,여자,남자,시골,왕,노인
어느 | det | one | quality | head:날,순간,아침,밤,저녁,여름,겨울,해
어느덧 | adv | already | frequency
어느새 | adv | already | frequency
어느 정도 | adv | to some extent | manner
어댑터 | n | adapter | device
어두움 | n | darkness | state | mass
어둑어둑 | adv | dimly | manner
어둠 | n | darkness | state | mass
어드레스 | n | address | info
어드벤처 | n | adventure | act
어떻든 | adv | anyway | link
어라 | intj | huh | speech
어려움 | n | difficulty | problem | comp=ing
어련히 | adv | surely | frequency
어렴풋이 | adv | vaguely | manner
어렵사리 | adv | with difficulty | manner
어로 | n | fishing | act | mass
어록 | n | quotations | text | pl
어뢰정 | n | torpedo boat | vehicle
어류 | n | fish | animal | mass
어르신 | n | senior citizen | person
어르신네 | n | elder | person
어른 | n | adult | person
어름 | n | boundary | position
어름치 | n | spotted barbel | animal
어리광 | n | childish behavior | act | mass
어리굴젓 | n | spicy salted oysters | food | pl
어리바리 | adv | cluelessly | manner
어리버리 | a | clueless | quality
어리석음 | n | foolishness | quality | mass
어린 날 | n | childhood | time | mass
어린것 | n | little one | person
어린 시절 | n | childhood | time | mass
어린아이 | n | child | person
어린애 | n | child | person
어린양 | n | lamb | animal
어린이 | n | child | person | adj=children's
어린이 영화 | n | children's film | media
어린이날 | n | Children's Day | day | bare prep=on
어린이집 | n | daycare center | building | prep=at
어린이집 교사 | n | daycare teacher | person
어린이집 원장 | n | daycare center director | title
어림 | n | rough estimate | thought
어릿광대 | n | clown | person
어머 | intj | oh my | speech
어머니 | n | mother | kin | female
어머님 | n | mother | kin | female
어머머 | intj | oh my | speech
어멈 | n | mother | kin | female
어명 | n | royal command | speech
어묵 | n | fish cake | food
어문 | n | language and literature | field | mass
어물어물 | adv | hesitantly | manner
어물쩍 | adv | evasively | manner
어미 | n | mother | kin | female
어미 | n | ending | language | near:동사,어간,문법,조사,형용사,종결
어민 | n | fishermen | person | pl
어버이 | n | parents | kin | pl
어버이날 | n | Parents' Day | day | bare prep=on
어법 | n | usage | language | mass
어부 | n | fisherman | person
어불성설 | n | nonsense | speech | mass
어사 | n | royal inspector | title
어색함 | n | awkwardness | quality | mass
어서 | adv | quickly | manner
어서어서 | adv | quickly | manner
어선 | n | fishing boat | vehicle
어설피 | adv | clumsily | manner
어셈블리 | n | assembly | software
어소시에이션 | n | association | org
어순 | n | word order | language | mass
어스름 | n | dusk | time | mass prep=at
어슬렁어슬렁 | adv | leisurely | manner
어슴푸레 | adv | dimly | manner
어슷썰기 | n | diagonal slicing | act | mass
어시스턴트 | n | assistant | person
어시스트 | n | assist | sport
어시장 | n | fish market | place | prep=at
어안 렌즈 | n | fisheye lens | artifact
어어 | intj | uh-oh | speech
어언 | adv | already | frequency
어업 | n | fishing | field | mass
어여삐 | adv | kindly | manner
어영부영 | adv | idly | manner
어용 | a | government-controlled | quality
어울림 | n | harmony | state | mass
어워드 | n | award | meeting
어워즈 | n | awards | meeting | pl
어원 | n | etymology | language
어유 | intj | oh | speech
어육 | n | fish meat | food | mass
어음 | n | promissory note | money
어이 | intj | hey | speech
어이구 | intj | oh dear | speech
어이없이 | adv | absurdly | manner
어이쿠 | intj | oops | speech
어장 | n | fishing ground | water
어저께 | adv | yesterday | time
어절 | n | word | language
어정쩡 | adv | awkwardly | manner
어제 | adv | yesterday | time
어제 | n | yesterday | day | bare
어제오늘 | adv | recently | time
어젠더 | n | agenda | abstract
어젯밤 | adv | last night | time
어젯밤 | n | last night | time | bare
어조 | n | tone | sound
어족 | n | language family | language
어족 | n | fish | animal | mass head:자원
어종 | n | fish species | animal
어지간히 | adv | quite | degree
어지러이 | adv | chaotically | manner
어지럼증 | n | dizziness | disease | mass
어질어질 | adv | dizzily | manner
어째 | adv | somehow | link
어쨌건 | adv | anyway | link
어쨌건 간에 | adv | in any case | link
어쨌든 | adv | anyway | link
어쩌고저쩌고 | adv | and so on | manner
어쩌다 | adv | by chance | manner
어쩌다가 | adv | by chance | manner
어쩌면 | adv | maybe | link
어쩐지 | adv | somehow | link
어쩔 수 없이 | adv | inevitably | frequency
어쩔 수 없이 | adv | reluctantly | frequency | verb:동의하다,받아들이다,따르다,수락하다,응하다,허락하다,인정하다,포기하다,선택하다,떠나다,가다,보다,먹다,사다
어쩜 | adv | how | degree
어찌나 | adv | so | degree
어찌어찌 | adv | somehow | manner
어차피 | adv | anyway | link
어촌 | n | fishing village | city
어치 | n | worth | quantity | mass
어쿠스틱 | a | acoustic | quality
어투 | n | tone | speech
어패류 | n | fish and shellfish | food | mass
어폐 | n | misleading wording | problem | mass
어플리케이션 | n | application | software
어필 | n | appeal | act
어학 | n | language study | field | mass adj=language
어학 공부 | n | language study | act | mass
어학연수 | n | language study abroad | act | mass
어학원 | n | language school | org | prep=at
어항 | n | fish tank | artifact
어항 | n | fishing port | place | prep=at near:어촌,항구,어선,방파제,지정하다,어민
어허 | intj | well now | speech
어험 | intj | ahem | speech
어혈 | n | blood stasis | disease | mass
어획 | n | fishing | act | mass
어획량 | n | catch | quantity
어후 | intj | ugh | speech
어휘 | n | vocabulary | language | mass
어휘력 | n | vocabulary | quality | mass
어휘적 | a | lexical | quality
어흥 | intj | roar | sound
억겁 | n | eternity | duration
억대 | n | hundreds of millions of won | money | pl
억류 | n | detention | act | mass
억만 | a | countless | quantity
억새 | n | silver grass | plant | mass
억새밭 | n | silver grass field | land
억새풀 | n | silver grass | plant | mass
억수 | n | downpour | weather
억수로 | adv | extremely | manner
억압 | n | oppression | act | mass
억압적 | a | oppressive | quality
억양 | n | accent | sound
억울함 | n | sense of injustice | emotion
억장 | n | heart | body
억제 | n | suppression | act | mass
억제력 | n | deterrence | abstract | mass
억제책 | n | curb | plan
억지 | n | stretch | speech | adj=forced
억지 | n | unreasonable claim | speech | verb:쓰다,주장하다,펴다,늘어놓다
억지 감동 | n | forced sentimentality | abstract | mass
억지 설정 | n | contrived setup | abstract
억지로 | adv | forcibly | frequency
억지로 | adv | artificially | frequency | verb:설정하다,만들다,늘리다,짜내다,끼워넣다,꾸미다,연결하다,엮다,웃기다,울리다
억지로 | adv | reluctantly | frequency | verb:보다,먹다,가다,읽다,웃다,일어나다,참다,마시다,나가다,다니다
억지웃음 | n | forced smile | act
억척 | n | toughness | quality | mass adj=tough
억척같이 | adv | doggedly | manner
억측 | n | speculation | thought | mass
언감생심 | a | unthinkable | quality
언급 | n | mention | speech | 에=of
언니 | n | sister | kin | female
언더 | n | under par | sport | mass
언더그라운드 | a | underground | quality
언더파 | n | under par | sport | mass
언덕 | n | hill | land | prep=on
언덕길 | n | hill road | way | prep=on
언덕배기 | n | hilltop | land | prep=on
언도 | n | sentence | law
언동 | n | words and actions | act | pl
언뜻 | adv | at a glance | manner
언뜻언뜻 | adv | fleetingly | manner
언론 | n | media | org | the
언론 | n | press | org | the head:자유,탄압,브리핑,시사회,공개,발표,담당,중재
언론 시사회장 | n | press screening | meeting | prep=at
언론계 | n | press | group | the
언론고시 | n | media entrance exam | event
언론사 | n | media outlet | org
언론인 | n | journalist | person
언명 | n | statement | speech
언문 | n | vernacular script | language | mass
언변 | n | eloquence | quality | mass
언사 | n | remarks | speech | pl
언성 | n | voice | sound
언술 | n | discourse | speech | mass
언약 | n | covenant | speech
언어 | n | language | language
언어 차용 | n | linguistic borrowing | act | mass
언어관 | n | view of language | idea
언어사 | n | language history | field | mass
언어생활 | n | language use | act | mass
언어적 | a | linguistic | quality
언어학 | n | linguistics | field | mass adj=linguistic
언어학자 | n | linguist | person
언어학적 | a | linguistic | quality
언쟁 | n | argument | speech
언저리 | n | edge | position | prep=on
언제나 | adv | always | frequency
언젠가 | adv | someday | time
언젠가 | adv | once | frequency | verb:듣다,읽다,말하다,본적
언중 | n | speakers | group | pl
언질 | n | assurance | speech
언행 | n | words and actions | act | pl
얼 | n | spirit | abstract
얼간이 | n | idiot | person
얼결 | n | confusion of the moment | state | the
얼굴 | n | face | body | prep=on adj=facial
얼굴 표정 | n | facial expression | abstract
얼굴빛 | n | complexion | quality
얼굴색 | n | complexion | color
얼굴형 | n | face shape | quality
얼기설기 | adv | in a tangle | manner
얼떨결 | n | confusion of the moment | state | the
얼렁뚱땅 | adv | haphazardly | manner
얼레 | n | reel | tool
얼룩 | n | stain | substance
얼룩덜룩 | adv | in blotches | manner
얼른 | adv | quickly | manner
얼리 체크인 | n | early check-in | act | mass
얼마간 | adv | for a while | time
얼마큼 | adv | how much | degree
얼씨구 | intj | hooray | speech
얼음 | n | ice | substance | mass
얼음 조각상 | n | ice sculpture | artifact
얼음과자 | n | ice pop | food
얼음물 | n | ice water | drink | mass
얼음장 | n | sheet of ice | nature
얼음판 | n | ice | place | the prep=on
얼차려 | n | disciplinary drill | act
얼추 | adv | roughly | degree
얼터너티브 | a | alternative | quality
얼핏 | adv | at a glance | manner
엄 | name | Eom | surname
엄격히 | adv | strictly | manner
엄금 | n | strict prohibition | law
엄니 | n | tusk | body
엄동 | n | harsh winter | time
엄동설한 | n | dead of winter | time | the
엄두 | n | courage | emotion | mass comp=to
엄마 | n | mom | kin | female
엄명 | n | strict order | speech
엄밀히 | adv | strictly | manner
엄벌 | n | severe punishment | act | mass
엄부자모 | n | strict father and loving mother | kin
엄살 | n | fuss | act
엄살꾸러기 | n | crybaby | person
엄수 | n | strict observance | act | mass
엄숙성 | n | solemnity | quality | mass
엄습 | n | sudden attack | event
엄연히 | adv | clearly | frequency
엄중 | a | strict | quality
엄중히 | adv | sternly | manner
엄지 | n | thumb | body
엄지손가락 | n | thumb | body
엄청 | adv | really | degree
엄청나게 | adv | extremely | manner
엄포 | n | threat | speech
엄히 | adv | strictly | manner
업 | n | profession | act
업 | n | karma | abstract | mass near:불교,전생,윤회
업계 | n | industry | group | the
업계 관계자 | n | industry official | person
업그레이드 | n | upgrade | change
업그레이드판 | n | upgraded version | media
업데이트 | n | update | change
업력 | n | years in business | duration | pl
업로드 | n | upload | software
업링크 | n | uplink | software
업무 | n | work | act | mass
업무 | n | duties | act | pl verb:수행하다,맡다,담당하다
업무 | n | business | act | mass head:협약,제휴,지구,시설,단지,방해,계획,보고,협력,협의,추진비
업무 방해죄 | n | obstruction of business | crime | mass
업무 보고 | n | policy briefing | abstract
업무 부담 | n | workload | quantity
업무 시간 | n | working hours | time | pl
업무 지구 | n | business district | place
업무 추진비 | n | business expenses | money | pl
업무 협약 | n | memorandum of understanding | law
업무 효율 | n | work efficiency | abstract | mass
업무상 과실 | n | professional negligence | act | mass
업무상 과실치사 | n | professional negligence resulting in death | act | mass
업무상 과실치사상 | n | professional negligence resulting in death and injury | crime | mass
업무상 배임 | n | breach of trust | crime | mass
업무상 횡령 | n | embezzlement | crime | mass
업보 | n | karma | abstract | mass
업소 | n | business | org
업소 | n | establishment | org | mod:유흥,성매매,퇴폐,불법,숙박
업자 | n | dealer | person
업적 | n | achievement | act
업종 | n | industry | field
업종 | n | sector | field | near:주가,증시,코스피,상승,하락,지수
업주 | n | business owner | person
업체 | n | company | org
없이 | adv | without | manner
엉 | intj | huh | speech
엉거주춤 | adv | awkwardly | manner
엉겁결에 | adv | without thinking | manner
엉금엉금 | adv | on all fours | manner
엉덩방아 | n | fall on the backside | event
엉덩이 | n | buttocks | body | pl
엉망 | n | mess | state
엉망진창 | n | mess | state
엉엉 | adv | loudly | manner
엉치뼈 | n | sacrum | body
엉터리 | n | nonsense | abstract | mass adj=bogus
엊그저께 | adv | a few days ago | time
엊그제 | adv | a few days ago | time
엊저녁 | adv | yesterday evening | time
엎치락뒤치락 | adv | back and forth | manner
에 | intj | uh | speech
에고이즘 | n | egoism | idea | mass
에구 | intj | oh dear | speech
에구머니 | intj | oh my | speech
에그 | n | egg | food
에나멜 | n | enamel | substance | mass
에너지 | n | energy | abstract | mass
에너지 소비 효율 | n | energy efficiency | abstract | mass
에너지부 | n | Department of Energy | org | the
에너지원 | n | energy source | substance
에누리 | n | discount | money
에니메이션 | n | animation | media
에듀케이션 | n | education | field | mass
에디션 | n | edition | media
에라 | intj | oh well | speech
에로 영화 | n | erotic film | media
에로스 | n | eros | emotion | mass
에로티시즘 | n | eroticism | idea | mass
에메랄드 | n | emerald | substance
에미 | n | mother | kin | female
에밀레종 | name | Emille Bell | artifact | the
에세이 | n | essay | text
에스 | n | S | info | bare
에스아이 | n | SI | abstract | mass
에스에프 | n | science fiction | media | mass
에스오에스 | n | SOS | info
에스컬레이터 | n | escalator | device | prep=on
에스트로겐 | n | estrogen | substance | mass
에스페란토 | n | Esperanto | language | mass
에스프레소 | n | espresso | drink | mass
에어 | n | air | substance | mass
에어로빅 | n | aerobics | sport | mass
에어로졸 | n | aerosol | substance
에어리어 | n | area | place
에어바운스 | n | bouncy castle | artifact
에어백 | n | airbag | device
에어비엔비 | name | Airbnb | org
에어컨 | n | air conditioner | device
에어콘 | n | air conditioner | device
에이 | intj | come on | speech
에이그 | intj | oh dear | speech
에이디 | n | AD | time | mass
에이스 | n | ace | person
에이아르에스 | n | automated response system | device
에이에스 | n | after-sales service | act | mass
에이전시 | n | agency | group
에이전트 | n | agent | person
에이즈 | n | AIDS | disease | mass
에이티엠 | n | ATM | device | prep=at
에이포 | n | A4 | artifact | mass
에일리언 | n | alien | person
에잇 | intj | darn | speech
에취 | intj | achoo | sound
에코 | a | eco | quality
에탄올 | n | ethanol | substance | mass
에테르 | n | ether | substance | mass
에튀드 | n | etude | media
에티켓 | n | etiquette | quality | mass
에틸렌 | n | ethylene | substance | mass
에펠타워 | name | Eiffel Tower | building | the
에폭시 | n | epoxy | substance | mass
에프 | n | F | info | bare
에프엠 | n | FM | media | mass
에피소드 | n | episode | media
에헤 | intj | come on | speech
에헴 | intj | ahem | speech
에효 | intj | sigh | speech
에휴 | intj | sigh | speech
엑기스 | n | extract | substance
엑기스 | n | best parts | abstract | pl the verb:고르다,뽑다,모으다,보다
엑소더스 | n | exodus | motion
엑소시즘 | n | exorcism | event
엑스 | n | X | info | bare
엑스레이 | n | X-ray | media
엑스선 | n | X-ray | nature
엑스트라 | n | extra | person
엑스포 | n | expo | meeting | prep=at
엔 | n | yen | currency
엔고 | n | strong yen | money | the
엔드 | n | end | position
엔딩 | n | ending | media
엔딩 장면 | n | final scene | media
엔딩 크레딧 | n | end credits | media | pl the
엔딩곡 | n | closing song | media
엔딩씬 | n | final scene | media
엔엠아르 | n | NMR | device | mass
엔저 | n | weak yen | abstract | the
엔젤 | n | angel | person
엔지 | n | blooper | event
엔지니어 | n | engineer | person
엔지니어링 | n | engineering | field | mass
엔진 | n | engine | device
엔터테이너 | n | entertainer | person
엔터테인먼트 | n | entertainment | field | mass
엔트로피 | n | entropy | quantity | mass
엔트리 | n | roster | info | prep=on
엔화 | n | yen | money | the
엔화 약세 | n | weak yen | abstract | the
엘 | n | L | info | bare
엘니뇨 | name | El Niño | weather
엘디 | n | laser disc | media
엘디엘 | n | LDL | substance | mass
엘레베이터 | n | elevator | vehicle
엘리베이터 | n | elevator | vehicle
엘리베이터 작동 | n | elevator service | act | mass
엘리트 | n | elite | person
엘베 | n | elevator | device
엘피 | n | LP | media
엠 | n | M | info | bare
엠브이피 | n | MVP | person
엠스리 | n | M3 | money | mass
엠시 | n | host | person
엠앤드에이 | n | M&A | transfer | mass
엠투 | n | M2 | money | mass
엠티 | n | group retreat | meeting | prep=at
여 | n | woman | person | female adj=female
여 | n | ruling party | org | the near:야,야당,국회,의원
여가 | n | leisure | time | mass
여가 생활 | n | leisure | act | mass
여가수 | n | female singer | person | female
여간 | adv | ordinarily | degree
여객 | n | passenger | person
여객기 | n | passenger plane | vehicle | prep=on
여객선 | n | ferry | vehicle | prep=on
여건 | n | conditions | state | pl prep=under
여걸 | n | heroine | person | female
여검사 | n | female prosecutor | person | female
여경 | n | policewoman | person | female
여고 | n | girls' high school | building
여고생 | n | high school girl | person | female
여공 | n | factory girl | person | female
여과 | n | filtration | act | mass
여관 | n | inn | building | prep=at
여관방 | n | room at an inn | building
여교사 | n | female teacher | person | female
여군 | n | female soldier | person | female
여권 | n | passport | text
여권 | n | ruling camp | org | the near:야권,야당,대통령,총선,청와대,대선,새누리당,민주당,선거,여당,의원,국회,정국,지지율,정치권,대권 head:관계자,인사,핵심,후보,주자,내부,지도부,의원 mod:범
여권 관계자 | n | ruling camp official | person
여권 핵심 | n | core of the ruling camp | org | the
여기저기 | adv | here and there | manner
여기저기 | n | various places | place | pl
여남은 | det | a dozen or so | quantity
여념 | n | distraction | thought
여느 | det | any other | quality
여단 | n | brigade | org
여닫이 | n | hinged door | artifact | adj=hinged
여담 | n | aside | speech
여담으로 | adv | incidentally | link
여담이지만 | adv | by the way | link
여당 | n | ruling party | org | the
여대 | n | women's university | org | prep=at
여대생 | n | female college student | person | female
여덟째 | a | eighth | quantity
여독 | n | travel fatigue | state | mass
여동생 | n | younger sister | kin | female
여드레 | n | eight days | duration | pl
여드름 | n | acne | disease | mass
여러모로 | adv | in many ways | manner
여러 차례 | adv | several times | manner
여러 편 | n | several episodes | media | pl
여럿 | pron | several | quantity
여럿이 | adv | in a group | manner
여력 | n | capacity | abstract | mass comp=to
여로 | n | journey | motion
여론 | n | public opinion | idea | mass
여론 몰이 | n | media campaign | abstract
여론 수렴 | n | gathering of public opinion | act | mass
여론 조사 전문 기관 | n | polling agency | org
여론 조사 전문 업체 | n | polling firm | org
여론 조사 전문 회사 | n | polling firm | org
여론 조작 | n | manipulation of public opinion | act | mass
여류 | a | female | quality
여름 | n | summer | time | bare
여름 | adv | in summer | time
여름 휴가철 | n | summer vacation season | time | the
여름날 | n | summer day | day | prep=on
여름내 | adv | all summer | time
여름밤 | n | summer night | time | prep=on
여름철 | n | summer | time | bare
여름휴가 | n | summer vacation | time | prep=on
여망 | n | aspiration | emotion
여명 | n | dawn | time | mass prep=at
여물 | n | fodder | food | mass
여배우 | n | actress | person | female
여백 | n | margin | place
여벌 | n | spare | artifact
여보 | intj | honey | speech
여보게 | intj | look here | speech
여보세요 | intj | hello | speech
여봐라 | intj | you there | speech
여부 | n | status | state | mass
여분 | n | extra | quantity | adj=extra
여비 | n | travel expenses | money | pl
여비서 | n | secretary | person | female
여사 | n | Mrs. | title | female
여사원 | n | female employee | person | female
여상 | n | girls' commercial high school | org
여색 | n | womanizing | act | mass
여생 | n | remaining years | duration | pl
여선생 | n | female teacher | person | female
여선생님 | n | female teacher | person | female
여섯째 | a | sixth | quantity
여성 | n | woman | person | female adj=female
여성 관객 | n | female viewer | person
여성 권리 | n | women's rights | law | pl
여성 단체 | n | women's group | org
여성미 | n | feminine beauty | quality | mass
여성 의원 | n | female lawmaker | title
여성 인권 | n | women's rights | abstract | pl
여성 인권 단체 | n | women's rights group | org
여성계 | n | women's groups | group | pl
여성분 | n | woman | person | female
여성상 | n | image of women | idea
여성적 | a | feminine | quality
여성주의자 | n | feminist | person
여성지 | n | women's magazine | text
여성층 | n | women | group | pl
여성학 | n | women's studies | field | mass
여세 | n | momentum | abstract | mass
여승 | n | Buddhist nun | person | female
여식 | n | daughter | kin | female
여신 | n | goddess | person | female
여신 | n | credit | money | mass near:은행,대출,금융,수신
여실히 | adv | clearly | manner
여아 | n | girl | person | female
여야 | n | ruling and opposition parties | org | pl the
여야 대치 | n | partisan standoff | state
여야 대표 | n | ruling and opposition party leaders | org | pl
여야 원내대표 | n | ruling and opposition floor leaders | org | pl
여야 의원 | n | ruling and opposition lawmakers | org | pl
여야 지도부 | n | ruling and opposition leaders | org | pl
여염집 | n | ordinary household | building
여왕 | n | queen | title | female
여왕개미 | n | queen ant | animal
여왕벌 | n | queen bee | animal
여우 | n | fox | animal
여우비 | n | sun shower | weather
여운 | n | lasting impression | emotion
여울 | n | rapids | water | pl
여유 | n | room | abstract | mass comp=to
여유 | n | time | time | mass comp=to near:시간,바쁘다,시간적
여유 | n | composure | state | mass verb:잃다,찾다,보이다,되찾다,넘치다
여유 | n | spare | quality | mass adj=spare head:자금,공간,시간,돈
여유 | n | leisure | state | mass verb:즐기다,느끼다,만끽하다,누리다
여유 | n | money to spare | money | mass mod:경제적,금전적,자금
여유 공간 | n | extra space | place | mass
여유로운 여행 | n | leisurely trip | act
여의사 | n | female doctor | person | female
여의주 | n | dragon pearl | artifact
여인 | n | woman | person | female
여인네 | n | woman | person | female
여인숙 | n | inn | building | prep=at
여자 | n | woman | person | female adj=women's
여자 배우 | n | actress | person | female
여자 선수 | n | female athlete | person | female
여자 싱글 | n | women's singles | sport | pl mass
여자 어린이 | n | girl | person | female
여자 주인공 | n | female lead | person | female
여자 후배 | n | female junior colleague | kin | female
여자부 | n | women's division | sport
여자분 | n | woman | person | female
여자아이 | n | girl | person | female
여자애 | n | girl | person | female
여자운 | n | luck with women | abstract | mass
여장 | n | women's clothing | clothing | mass
여적 | n | jottings | text | pl
여전 | a | unchanged | state
여전사 | n | female warrior | person | female
여전히 | adv | still | frequency
여정 | n | journey | motion | prep=on
여종업원 | n | waitress | person | female
여죄 | n | other crimes | crime | pl
여주인 | n | proprietress | person | female
여주인공 | n | heroine | person | female
여중 | n | girls' middle school | org
여중생 | n | middle school girl | person | female
여지 | n | room | abstract | mass 의=for comp=to
여지껏 | adv | until now | time
여지없이 | adv | completely | degree
여직원 | n | female employee | person | female
여진 | n | aftershock | event
여차하면 | adv | if necessary | link
여체 | n | female body | body
여치 | n | katydid | animal
여친 | n | girlfriend | kin | female
여타 | a | other | quality
여탕 | n | women's bath | building
여태 | adv | until now | time
여태껏 | adv | until now | time
여튼 | adv | anyway | link
여파 | n | aftermath | event | the 로=in
여편네 | n | wife | kin | female
여하 | n | nature | state | the
여하간 | adv | anyway | link
여하튼 | adv | anyway | link
여하튼 간에 | adv | in any case | link
여학교 | n | girls' school | building | prep=at
여학생 | n | female student | person | female
여한 | n | lingering regret | emotion
여행 | n | trip | motion | prep=on adj=travel 의=to
여행 | n | travel | motion | mass verb:좋아하다,즐기다,금지하다,자제하다,제한하다 mod:해외,우주,시간,항공 head:정보,상품,경비,일정,계획,가방,가이드,책자,업계,금지,경보,성수기,수요,보험,자제
여행 기간 | n | trip | time | prep=during
여행 브이로그 | n | travel vlog | media
여행 작가 | n | travel writer | person
여행 전문가 | n | travel expert | person
여행 정보 | n | travel information | info | mass
여행 코스 | n | itinerary | abstract
여행객 | n | traveler | person
여행권 | n | travel voucher | text
여행기 | n | travelogue | text
여행길 | n | journey | motion | prep=on
여행사 | n | travel agency | org
여행용 | a | travel | quality
여행자 | n | traveler | person
여행지 | n | travel destination | place | prep=at
여흥 | n | entertainment | act | mass
역 | n | station | building | prep=at near:지하철,기차,열차,도보,숙소,버스,호선,출구 verb:가깝다,멀다,걷다,내리다,도착하다,걸어가다,갈아타다,위치하다 head:근처,주변,앞,출구,인근,광장,플랫폼
역 | n | role | abstract | verb:맡다,연기하다,캐스팅되다,출연하다,소화하다,열연하다,분하다,캐스팅하다,등장하다,따내다,어울리다,제안받다,맡기다,나오다,적합하다 near:영화,드라마,배우,주인공,연기,열연하다,출연,뮤지컬,연극,감독,시사회,촬영,주연,캐스팅,배역,캐릭터,역할,열연 mod:@given,주인공,@title,@kin,악당,여주인공,장군,부인,엄마,아빠,아버지,어머니,아들,딸,형사,의사,왕,주연,조연,남편,아내,친구,@surname
역 | n | reverse | abstract | the verb:성립하다
역경 | n | adversity | problem | mass
역공 | n | counterattack | act
역광 | n | backlight | nature | mass
역기 | n | barbell | tool
역기능 | n | adverse effect | problem
역내 | n | region | region | the adj=regional
역대 | a | past | quality | head:정부,대통령,정권
역대 | adv | ever | time
역대 | a | successive | quality | head:정부,정권
역대 | a | all-time | quality | head:최고,최저,최다,기록,순위,최악,최대
역대 최대 | a | largest-ever | size
역대 최대 규모 | n | largest ever | size | the adj=largest-ever
역대 최악 | a | all-time worst | quality
역도 | n | weightlifting | sport | mass
역동성 | n | dynamism | quality | mass
역동적 | a | dynamic | quality
역량 | n | capability | quality
역력히 | adv | clearly | manner
역류 | n | backflow | motion | mass
역마살 | n | wanderlust | emotion | mass
역마차 | n | stagecoach | artifact
역명 | n | station name | text
역모 | n | treason | crime | mass
역무실 | n | station office | building
역무원 | n | station employee | person
역방향 | n | opposite direction | position | the adj=reverse
역법 | n | calendar system | abstract
역병 | n | plague | disease
역부족 | a | not enough | quality | comp=to
역사 | n | history | field | mass adj=historical head:교과서,교육,수업,선생님,교사,책,박물관,과목,시간,공부,전공,학과
역사 | n | station building | building | near:지하철,승강장,철도,개찰구
역사 교과서 | n | history textbook | text
역사 시간 | n | history class | meeting | bare
역사 왜곡 논란 | n | controversy over historical distortion | problem
역사 인물 | n | historical figure | person
역사 인식 | n | perception of history | abstract | mass
역사가 | n | historian | person
역사관 | n | view of history | idea
역사상 | adv | in history | time
역사상 처음으로 | adv | for the first time in history | time
역사상 최초로 | adv | for the first time in history | time
역사서 | n | history book | text
역사성 | n | historical significance | quality | mass
역사의식 | n | sense of history | idea
역사적 | a | historical | quality
역사적 | a | historic | quality | head:순간,사건,날,회담,합의,승리,건물,건축물,결정,방문,도시,실수,만남,전환점,업적,성과
역사주의 | n | historicism | idea | mass
역사책 | n | history book | text
역사학 | n | history | field | mass
역사학자 | n | historian | person
역서 | n | almanac | text
역설 | n | paradox | idea | adj=paradoxical
역설적 | a | paradoxical | quality
역성장 | n | negative growth | change | mass
역세권 | n | station area | region
역순 | n | reverse order | abstract | mass
역술 | n | fortune-telling | field | mass
역술가 | n | fortune-teller | person
역습 | n | counterattack | act
역시 | adv | also | frequency
역시 | adv | as expected | link | verb:최고,좋다,대단하다,재밌다,재미있다,멋지다,멋있다,명작,훌륭하다,다르다,잘하다,잘생기다,예쁘다,맛있다,짱,걸작,위대하다,명불허전,별로 near:최고,명작,걸작,짱,명불허전
역시나 | adv | as expected | link
역외 | a | offshore | quality
역외 이전 | n | offshore transfer | act
역원 | n | station employee | person
역임 | n | service | act | mass
역작 | n | masterpiece | media
역작용 | n | adverse effect | problem
역적 | n | traitor | person
역전 | n | reversal | change | adj=come-from-behind
역전골 | n | go-ahead goal | sport
역전승 | n | come-from-behind victory | event
역점 | n | emphasis | abstract | mass 에=on
역정 | n | anger | emotion | mass
역정 | n | journey | motion | mod:인생,정치,삶
역제안 | n | counterproposal | speech
역조 | n | imbalance | problem
역주 | n | hard run | sport
역지사지 | n | seeing things from the other side | thought | mass
역풍 | n | backlash | event
역학 | n | mechanics | field | mass
역학 | n | epidemiology | field | mass adj=epidemiological head:조사,연구 near:감염,질병,전염병
역학 | n | dynamics | abstract | pl head:관계,구도 mod:권력,집단
역학적 | a | mechanical | quality
역할 | n | role | abstract
역할극 | n | role-playing | act | mass
역행 | n | regression | change | mass adj=retrograde
역활 | n | role | abstract
역효과 | n | adverse effect | problem
엮은이 | n | editor | person
엮음 | n | compilation | act
연 | n | kite | artifact
연 | n | year | duration | adj=annual head:이자,금리,소득,매출,수익률,평균,이율,매출액,성장률,수입,생산량,회비,이용료
연 | n | stanza | text | near:시,행
연 | n | ties | abstract | pl verb:맺다,끊다,닿다
연가 | n | love song | media
연가 | n | annual leave | time | mass near:휴가,공무원,일수,직원,사용,저축,보상
연가 저축 | n | saved leave | duration | mass
연간 | a | annual | time
연간 | adv | annually | time
연감 | n | yearbook | text
연거푸 | adv | repeatedly | manner
연결 | n | connection | state
연결성 | n | connectivity | quality | mass
연계 | n | connection | state | 와=with
연계성 | n | connectivity | quality | mass
연고 | n | ties | state | pl
연고 | n | ointment | medicine | mass verb:바르다 near:상처,피부
연고주의 | n | cronyism | idea | mass
연고지 | n | hometown | city
연골 | n | cartilage | body | mass
연공서열 | n | seniority | abstract | mass
연관 | n | connection | state | adj=related
연관성 | n | connection | state
연구 | n | research | act | mass 에=on 의=on
연구 | n | study | act | 에=on verb:발표되다,따르다,보이다,나타나다,밝히다,보여주다,발견하다,시사하다,진행하다,수행하다,실리다,게재되다,참여하다,이끌다 mod:이번,이,한,새롭다,여러,최근,해당,기존,선행,후속,이전
연구 사업 | n | research project | plan
연구 성과 | n | research results | abstract | pl
연구 용역 | n | commissioned study | abstract
연구 위원 | n | research fellow | title
연구 학자 | n | researcher | person
연구가 | n | researcher | person
연구관 | n | research officer | title
연구비 | n | research funding | money | mass
연구서 | n | study | text
연구소 | n | research institute | org | prep=at
연구소 | n | institute | org | mod:@surname,@given,@city,@country,국립
연구소장 | n | institute director | title
연구실 | n | lab | building
연구실장 | n | research director | title
연구원 | n | researcher | title
연구원 | n | research institute | org | prep=at mod:개발,정책,국책,산하 verb:설립하다,설립되다 head:보고서
연구원 | n | institute | org | prep=at mod:한국,경제,국립,과학,기술,보건,환경,금융,산업,연구,교육,문화,통일,국토,노동,조세,에너지 head:원장,보고서,소속,자료
연구자 | n | researcher | person
연구진 | n | researchers | group | pl the
연구회 | n | research society | org
연극 | n | play | media | adj=theater
연극계 | n | theater world | group | the
연극배우 | n | stage actor | person
연극영화과 | n | department of theater and film | org
연극인 | n | theater artist | person
연극적 | a | theatrical | quality
연근 | n | lotus root | food | mass
연금 | n | pension | money
연금 | n | house arrest | state | mass prep=under near:가택,자택
연금사 | n | alchemist | person
연금술 | n | alchemy | field | mass
연기 | n | acting | act | mass mod:배우,주연,조연,아역,주인공,@given,@surname near:배우,영화,드라마,스토리,연출,눈빛,표정,대사,캐릭터,연기력
연기 | n | smoke | substance | mass verb:나다,피어오르다,마시다,뿜다,치솟다,자욱하다,내뿜다,솟다,가득하다,퍼지다,들이마시다,흡입하다,빠지다,새다,뒤덮다,감지하다,질식하다,피우다,뿜어내다 mod:담배,검다,하얗다,가스,유독,짙다 near:불,화재,굴뚝,불길,화산,폭발,소방관,재,가스,흡연,담배 head:흡입,감지기,기둥
연기 | n | postponement | act | mod:무기한,일정,선거,회의,경기,발사,회담,개학,개봉,재판,공판,시험,수능,행사,대회,결혼식,출시,시행,입대,전환,총선,표결,잠정,추가 verb:요청하다,결정하다,요구하다 head:요청,결정,신청,가능성,여부
연기 | n | performance | act | mod:최고,훌륭하다,뛰어나다,인상적,열정적,멋지다,완벽하다 verb:보이다,보여주다,펼치다,선보이다
연기 내공 | n | acting skill | quality | mass
연기 대결 | n | acting showdown | abstract
연기 대상 | n | Drama Awards | abstract | pl the
연기 변신 | n | acting transformation | change
연기 생활 | n | acting career | act
연기 실력 | n | acting ability | quality | mass
연기 지도 | n | acting coaching | abstract | mass
연기 향연 | n | feast of acting | act
연기 호흡 | n | on-screen chemistry | abstract | mass
연기력 | n | acting skills | quality | pl
연기상 | n | acting award | abstract
연기의 신 | n | god of acting | person
연기자 | n | actor | person
연기파 | a | talented | quality
연기파 | n | skilled actor | person
연기파 배우 | n | talented actor | person
연꽃 | n | lotus | plant
연날리기 | n | kite flying | sport | mass
연내 | adv | within the year | time
연년생 | n | siblings born a year apart | kin | pl
연노랑 | n | pale yellow | color | mass
연단 | n | podium | place | prep=on
연달아 | adv | in succession | manner
연대 | n | solidarity | state | mass
연대 | n | regiment | org | near:보병,사단,대대,부대,기병,여단,육군,병력,전투,병사,중대,점령하다,요새,연대장 mod:보병,기병,포병,기갑,제,공수
연대 | n | date | time | head:측정,추정 verb:추정하다,측정하다,추정되다 mod:제작,건립 near:화석,유물,탄소,암석,지층
연대 | n | alliance | org | mod:야권,선거,정책,시민,진보,공동,후보,반문,여성,청년 verb:구축하다,제안하다,추진하다,맺다
연대감 | n | sense of solidarity | emotion
연대기 | n | chronicle | text
연대장 | n | regimental commander | title
연도 | n | year | time
연동 | n | linkage | state | mass
연두 | n | beginning of the year | time | the adj=New_Year's
연두색 | n | light green | color | mass
연둣빛 | n | light green | color | mass
연등 | n | lotus lantern | artifact
연등회 | n | Lotus Lantern Festival | meeting | the prep=at
연락 | n | contact | speech | mass
연락관 | n | liaison officer | person
연락관실 | n | liaison office | org
연락망 | n | contact network | abstract
연락처 | n | contact information | info | mass
연령 | n | age | quantity | prep=at
연령대 | n | age group | group
연령층 | n | age group | group
연례 | a | annual | quality
연례적 | a | annual | quality
연례행사 | n | annual event | meeting
연료 | n | fuel | substance | mass
연루 | n | involvement | state | mass 에=in
연루자 | n | person involved | person
연륜 | n | experience | quality | mass
연리 | n | annual interest | money | mass
연립 | n | coalition | org
연립 내각 | n | coalition cabinet | org
연마 | n | polishing | act | mass
연말 | n | end of the year | time | the prep=at adj=year-end
연말연시 | n | holiday season | time | the prep=during
연맹 | n | federation | org
연맹전 | n | league tournament | sport
연면적 | n | total floor area | quantity
연명 | n | life prolongation | act | mass adj=life-sustaining
연모 | n | longing | emotion | mass
연못 | n | pond | water
연못가 | n | pond | place | prep=by
연무 | n | haze | weather | mass
연미복 | n | tailcoat | clothing
연민 | n | compassion | emotion | mass 에=for
연발 | n | succession | event
연방 | n | federation | org | adj=federal
연방 공화국 | n | federal republic | country
연방 의회 의사당 | n | Capitol | building | the
연방 철도 | n | Federal Railways | org | pl
연방제 | n | federal system | law
연배 | n | age | quantity
연병장 | n | parade ground | place | prep=on
연보 | n | chronology | text
연보라색 | n | light purple | color | mass
연보랏빛 | n | lavender | color | mass
연봉 | n | annual salary | money
연봉 | n | salary | money | mod:희망,고액,평균,높다,낮다,억대 head:협상,인상,삭감,계약
연봉제 | n | annual salary system | law
연분 | n | destined bond | state
연분홍 | n | light pink | color | mass
연비 | n | fuel efficiency | quantity | mass
연사 | n | speaker | person
연산 | n | operation | act
연상 | a | older | quality | near:살,연하,남편,아내,여자,남자,결혼,열애,교제,연인,여자친구,남자친구,일반인,언니,사업가,백년가약,결혼하다 mod:살
연상 | n | association | thought | head:작용,기법,기억,단어
연석회의 | n | joint meeting | meeting | prep=at
연설 | n | speech | speech
연설문 | n | speech | text
연설회 | n | campaign rally | meeting | prep=at
연세 | n | age | quantity
연소 | n | combustion | change | mass
연속 | n | series | abstract | adj=consecutive
연속 | adv | in a row | manner
연속 사흘 | adv | for three days in a row | time
연속 살인 사건 | n | serial murder case | crime
연속골 | n | consecutive goal | sport
연속극 | n | soap opera | media
연속성 | n | continuity | quality | mass
연속적 | a | continuous | quality
연쇄 | n | chain | abstract | adj=serial
연쇄 | n | chain | abstract | adj=chain head:충돌,작용,효과
연쇄적 | a | successive | quality
연수 | n | training | act | mass
연수기 | n | water softener | device
연수생 | n | trainee | person
연수원 | n | training institute | org | prep=at
연수회 | n | workshop | meeting | prep=at
연습 | n | practice | act | mass
연습 | n | exercise | act | mod:군사,합동,연합
연습 | n | rehearsal | act | mod:공연,연극,뮤지컬,무대,합창
연습 경기 | n | practice game | sport
연습실 | n | practice room | building
연습장 | n | practice range | place | prep=at
연습탄 | n | practice round | weapon
연승 | n | winning streak | event
연시 | n | soft persimmon | food
연식 | n | model year | time
연신 | adv | repeatedly | manner
연실 | n | kite string | cord
연싸움 | n | kite fighting | sport | mass
연안 | n | coast | land | prep=on adj=coastal
연안 여객선 | n | coastal ferry | abstract
연애 | n | romance | act | mass adj=romantic
연애 | n | dating | act | mass verb:시작하다 head:경험,상담,기간,프로그램,상대
연애 기간 | n | courtship | duration
연애 진도 | n | progress in a relationship | state | mass
연애사 | n | dating history | info
연애편지 | n | love letter | text
연어 | n | salmon | animal | mass
연역 | n | deduction | thought | mass adj=deductive
연예 | n | entertainment | field | mass
연예 대상 | n | Entertainment Awards | abstract | pl the
연예 매체 | n | entertainment news outlet | org
연예 주간지 | n | entertainment weekly | text
연예 활동 | n | show business career | act
연예계 | n | entertainment industry | group | the
연예인 | n | celebrity | person
연원 | n | origin | abstract
연유 | n | reason | abstract
연유 | n | condensed milk | food | mass near:우유,빙수,커피,설탕
연이어 | adv | in succession | manner
연이율 | n | annual interest rate | quantity
연이은 | det | successive | quality
연인 | n | lover | kin
연인 | n | couple | group | verb:되다,발전하다 head:사이,관계 mod:젊다,오래되다
연인 관계 | n | romantic relationship | abstract
연인 사이 | n | couple | abstract
연일 | adv | day after day | time
연임 | n | second term | time
연잎 | n | lotus leaf | plant
연작 | n | series | media
연장 | n | extension | change
연장 | n | extra time | time | mass near:경기,결승,승부,골,후반
연장 | n | tool | tool | near:목수,망치
연장 | n | playoff | sport | near:홀,버디,파,골프,퍼트,라운드
연장 | n | extra innings | time | pl near:끝내기,안타,홈런,타자,투수
연장 근로 수당 | n | overtime pay | money | mass
연장 상자 | n | toolbox | artifact
연장 승부 | n | overtime | abstract | mass
연장선 | n | extension | abstract
연장자 | n | elder | person
연장전 | n | overtime | sport | mass
연장통 | n | toolbox | artifact
연재 | n | serialization | text | mass
연재물 | n | serial | text
연재소설 | n | serial novel | text
연적 | n | rival in love | person
연전 | n | series of games | sport
연정 | n | coalition government | org
연정 | n | romantic feelings | emotion | pl verb:품다,느끼다,고백하다
연정 협상 | n | coalition talks | meeting | pl prep=in
연주 | n | performance | act
연주가 | n | musician | person
연주곡 | n | instrumental piece | media
연주인 | n | performer | person
연주자 | n | performer | person
연주회 | n | concert | meeting | prep=at
연줄 | n | connections | state | pl
연줄망 | n | network of connections | group
연중 | adv | throughout the year | time
연중무휴 | adv | all year round | manner
연중무휴로 | adv | all year round | manner
연지 | n | rouge | substance | mass
연차 | n | annual leave | time | mass adj=annual
연착 | n | delay | event
연착륙 | n | soft landing | event
연체 | n | late payment | money | adj=overdue
연체동물 | n | mollusk | animal
연초 | n | beginning of the year | time | the prep=at
연출 | n | direction | act | mass
연출 | n | directing | act | mass near:연기,배우,각본,스토리,영화,감독
연출 감독 | n | director | title
연출가 | n | director | person
연출력 | n | directing skills | quality | pl
연출자 | n | director | person
연타 | n | barrage of hits | act
연탄 | n | coal briquette | substance
연탄가스 | n | briquette gas | substance | mass
연탄불 | n | briquette fire | nature
연탄재 | n | briquette ash | substance | mass
연통 | n | stovepipe | artifact
연패 | n | losing streak | event
연패 | n | consecutive title | event | verb:달성하다,도전하다,노리다 near:우승
연평균 | n | annual average | quantity | adj=average_annual
연필 | n | pencil | tool
연필꽂이 | n | pencil holder | artifact
연필심 | n | pencil lead | artifact
연하 | a | younger | quality
연하장 | n | New Year's card | text
연한 | n | term | duration
연합 | n | union | org | adj=joint
연합 | n | coalition | org | near:정당,선거,야당,정부
연합 군사 훈련 | n | joint military exercise | act
연합국 | n | Allies | country | pl the adj=Allied
연합군 | n | Allied forces | org | pl the
연합전선 | n | united front | group
연합체 | n | coalition | org
연합회 | n | federation | org
연해 | n | coastal waters | water | pl
연행 | n | arrest | act
연행자 | n | arrestee | person
연혁 | n | history | info
연호 | n | era name | info
연회 | n | banquet | meeting | prep=at
연회비 | n | annual fee | money
연회장 | n | banquet hall | building
연후 | adv | afterward | time
연휴 | n | holidays | day | pl the prep=during
연희 | n | performance | media
열 | n | heat | nature | mass adj=thermal
열 | n | fever | disease | verb:나다,내리다,있다,재다,떨어지다 near:기침,감기,두통,아프다,증상
열 | n | row | position | mod:앞,뒤,첫째,마지막 near:좌석
열 | n | column | position | near:행,행렬,표
열거 | n | enumeration | speech
열 배관 | n | heating pipe | artifact
열성껏 | adv | wholeheartedly | manner
열 신호 | n | heat signature | info
열강 | n | great powers | country | pl
열곡대 | n | rift valley | place
열광 | n | enthusiasm | emotion | mass
열광의 도가니 | n | scene of wild excitement | state
열광적 | a | enthusiastic | quality
열교환기 | n | heat exchanger | device
열기 | n | heat | nature | mass
열기 | n | enthusiasm | emotion | mass near:응원,팬,관중,축제,선거,투자,교육 mod:선거,응원,축구,교육,투자,월드컵
열기 | n | fervor | emotion | mass mod:추모,취재,청약,공연,유세,참여,창업,현장,관객,흥행,토론,경쟁,기부
열기구 | n | hot-air balloon | vehicle
열녀 | n | virtuous woman | person | female
열대 | n | tropics | region | pl the adj=tropical
열대림 | n | tropical forest | land
열대성 | a | tropical | quality
열대성 사이클론 | n | tropical cyclone | weather
열대성 저기압 | n | tropical depression | weather
열대야 | n | tropical night | weather
열대어 | n | tropical fish | animal
열댓 | det | about fifteen | quantity
열도 | n | archipelago | land
열등감 | n | sense of inferiority | emotion
열등성 | n | inferiority | quality | mass
열등의식 | n | inferiority complex | emotion
열락 | n | joy | emotion | mass
열람 | n | viewing | act | mass
열람실 | n | reading room | building
열량 | n | calories | quantity | pl
열렬히 | adv | passionately | manner
열린 결말 | n | open ending | abstract
열린 공간 | n | open space | place
열망 | n | desire | emotion | 에=for comp=to
열매 | n | fruit | food | mass
열목어 | n | lenok | animal
열무 | n | young radish | food | mass
열반 | n | nirvana | state | mass
열반당 | n | temple infirmary | building
열변 | n | impassioned speech | speech
열병 | n | fever | disease
열병식 | n | military parade | meeting | prep=at
열사 | n | martyr | title
열성 | n | enthusiasm | emotion | mass adj=ardent
열성 | n | recessive | quality | mass adj=recessive head:유전자,형질,유전
열성 팬 | n | ardent fan | person
열성적 | a | enthusiastic | quality
열세 | n | disadvantage | state | prep=at
열쇠 | n | key | tool | 의=to
열심 | n | zeal | emotion | mass
열심히 | adv | hard | manner
열십자 | n | cross | abstract
열애 | n | romance | emotion
열애 | n | relationship | state | verb:인정하다,부인하다,공개하다,시작하다,고백하다
열애 사실 | n | romance | abstract
열애설 | n | dating rumors | info | pl
열역학 | n | thermodynamics | field | mass adj=thermodynamic
열연 | n | passionate performance | act
열외 | n | exemption | state
열위 | n | inferior position | state
열의 | n | enthusiasm | emotion | mass
열적 | a | thermal | quality
열전 | n | fierce competition | sport | mass
열전 | n | biographies | text | pl near:사기,삼국사기,고려사,기록
열정 | n | passion | emotion | mass 에=for
열정적 | a | passionate | quality
열중 | n | absorption | state | mass
열차 | n | train | vehicle | prep=on
열창 | n | passionate singing | act | mass
열처리 | n | heat treatment | act | mass
열팽창 | n | thermal expansion | change | mass
열풍 | n | craze | event
열혈 | a | passionate | quality
열혈 팬 | n | die-hard fan | person
열화 | n | degradation | change | mass
열화상 | n | thermal imaging | media | mass
열효율 | n | thermal efficiency | quantity | mass
열흘 | n | ten days | duration | pl bare
열흘 | adv | for ten days | time
염 | n | salt | substance
염기 | n | base | substance
염기성 | a | basic | quality
염두 | n | mind | thought | bare
염라국 | n | underworld | place | the
염라대왕 | name | King Yama | person | male
염려 | n | worry | emotion | 에=about
염료 | n | dye | substance
염류 | n | salts | substance | pl
염류화 | n | salinization | event | mass
염문 | n | rumor of an affair | info
염병 | intj | damn it | speech
염분 | n | salt | substance | mass
염불 | n | Buddhist chant | speech
염산 | n | hydrochloric acid | substance | mass
염색 | n | dyeing | act | mass
염색공 | n | dyer | person
염색체 | n | chromosome | body
염세적 | a | pessimistic | quality
염세주의 | n | pessimism | idea | mass
염세주의자 | n | pessimist | person
염소 | n | goat | animal
염소 | n | chlorine | substance | mass near:소독,가스,나트륨,원소,화합물,수소,이온,원자
염원 | n | wish | emotion | 에=for
염장 | n | salting | act | mass adj=salted
염장이 | n | undertaker | person
염전 | n | salt farm | place
염주 | n | prayer beads | artifact | pl
염증 | n | inflammation | disease | mass
염치 | n | shame | emotion | mass
염탐 | n | spying | act | mass
염탐꾼 | n | spy | person
염통 | n | heart | body
염화 | n | chloride | substance | mass
엽 | n | lobe | body
엽기 | a | bizarre | quality
엽기적 | a | bizarre | quality
엽서 | n | postcard | text
엽전 | n | brass coin | money
엽총 | n | shotgun | weapon
엿 | n | taffy | food | mass
엿가락 | n | stick of taffy | food
엿기름 | n | barley malt | food | mass
엿새 | n | six days | duration | pl bare
엿장수 | n | taffy peddler | person
영 | n | zero | quantity | bare
영 | adv | at all | degree
영 | n | spirit | abstract | near:하나님,혼,악하다
영감 | n | inspiration | thought | mass
영감 | n | old man | person | male near:할멈,할머니,늙다,마누라
영감님 | n | old gentleman | person | male
영결식 | n | funeral | meeting | prep=at
영계 | n | spirit world | place | the
영계 | n | young chicken | food | near:백숙,삼계탕,닭,인삼
영광 | n | honor | abstract
영광 | n | glory | abstract | mass mod:과거,옛,신,하나님,하느님,주님,그분,조국,승리 verb:되찾다,재현하다,돌리다
영구 | a | permanent | quality
영구적 | a | permanent | quality
영구히 | adv | permanently | manner
영국군 | n | British army | org | the
영국령 | a | British | quality
영국민 | n | British citizen | person
영국인 | n | Briton | person | adj=British
영기 | n | spiritual energy | abstract | mass
영남 | name | Yeongnam | region
영내 | n | compound | place
영농 | n | farming | field | mass
영달 | n | worldly success | state | mass
영도 | n | leadership | act | mass
영동 | name | Yeongdong | region
영락없이 | adv | invariably | frequency
영령 | n | spirits of the fallen | person | pl the
영리 | n | profit | money | mass adj=for-profit
영리 목적으로 | adv | for profit | manner
영림 | n | forestry | field | mass
영문 | n | English | language | mass adj=English
영문 | n | reason | abstract | verb:모르다,알다
영문과 | n | English department | org
영문학 | n | English literature | field | mass
영문학과 | n | English literature department | org
영미권 | n | English-speaking world | region | the
영부인 | n | first lady | title | female
영빈관 | n | state guesthouse | building | prep=at
영사 | n | consul | title | adj=consular
영사관 | n | consulate | org | prep=at
영사기 | n | projector | device
영상 | n | video | media
영상 | n | image | media | mod:위성,의료,초음파,레이더 head:처리,진단
영상 | n | above zero | quantity | mass near:영하,기온,최고기온,최저기온
영상 | n | visuals | media | pl verb:아름답다,예쁘다,이쁘다,멋지다,화려하다,뛰어나다,훌륭하다,어둡다,세련되다 near:연출,스토리,연기
영상 | n | footage | media | mass mod:CCTV,블랙박스,폐쇄회로,보안,감시,현장
영상 제작자 | n | video creator | person
영상 편지 | n | video message | text
영상권 | n | above freezing | quantity | mass
영상물 | n | video | media
영상미 | n | visual beauty | quality | mass
영생 | n | eternal life | state | mass
영서 | name | Yeongseo | region
영성 | n | spirituality | quality | mass
영세 | a | small | size
영세민 | n | poor people | person | pl
영세 상인 | n | small merchant | person
영세 자영업자 | n | small business owner | person
영속 | n | permanence | state | mass adj=permanent
영속적 | a | lasting | quality
영수증 | n | receipt | text
영순위 | n | top priority | abstract
영시 | n | midnight | time | mass prep=at
영아 | n | infant | person
영아원 | n | infant home | building
영안실 | n | morgue | building
영약 | n | miracle drug | medicine
영양 | n | nutrition | substance | mass adj=nutritional
영양 | n | antelope | animal | near:사자,초원,얼룩말,치타
영양 지원 | n | nutritional aid | act | mass
영양가 | n | nutritional value | quality | mass
영양분 | n | nutrients | substance | pl
영양소 | n | nutrient | substance
영양식 | n | nutritious food | food | mass
영양실조 | n | malnutrition | disease | mass
영양제 | n | nutritional supplement | medicine
영어 | n | English | language | mass adj=English
영어 강사 | n | English teacher | title
영어 듣기 | n | English listening | act | mass
영어 시간 | n | English class | meeting | bare
영어 영문학 | n | English language and literature | abstract | mass
영어 절대평가 | n | absolute grading in English | act | mass
영어 학원 | n | English academy | org | prep=at
영어권 | n | English-speaking world | region | the adj=English-speaking
영업 | n | business | act | mass
영업 | n | sales | act | pl adj=sales head:사원,부서,팀,직원,담당
영업 | n | operations | act | pl verb:중단하다,재개하다,정지하다,시작하다,종료하다,계속하다
영업 면적 | n | sales floor area | quantity
영업 부장 | n | sales manager | title
영업 실적 | n | business performance | abstract | mass
영업 직원 | n | salesperson | person
영업 활동 | n | business activities | act | pl
영업소 | n | sales office | building
영업시간 | n | business hours | time | pl prep=during
영업점 | n | branch | building | prep=at
영역 | n | area | abstract
영역 | n | territory | region | mass near:영토,동물,침범하다,왕국,제국,암컷,수컷,새,짝,먹이,늑대 verb:표시하다,침범하다
영역 | n | section | text | mod:국어,수학,영어,외국어,언어,수리,탐구,한국사
영영 | adv | forever | time
영예 | n | honor | abstract
영웅 | n | hero | person
영웅담 | n | heroic tale | text
영웅심 | n | heroism | emotion | mass
영웅적 | a | heroic | quality
영원 | n | eternity | time | mass
영원성 | n | eternity | quality | mass
영원히 | adv | forever | time
영유권 | n | sovereignty | law | mass 의=over adj=territorial
영유아 | n | infants and young children | person | pl
영의정 | n | chief state councilor | title
영입 | n | recruitment | act | mass
영입 | n | signing | act | near:선수,구단,이적,시즌,공격수,투수,리그
영장 | n | warrant | text
영장 실질 심사 | n | warrant hearing | meeting
영장 청구 | n | warrant request | abstract
영장류 | n | primate | animal
영재 | n | gifted child | person | adj=gifted
영적 | a | spiritual | quality
영전 | n | promotion | change
영접 | n | reception | act
영정 | n | portrait | media
영주 | n | lord | person
영주권자 | n | permanent resident | person
영지 | n | estate | region
영지 | n | reishi | plant | mass near:버섯,인삼,약재
영지버섯 | n | reishi mushroom | plant
영차 | intj | heave-ho | speech
영창 | n | military jail | building
영창 처분 | n | military detention | act | mass
영체 | n | spirit body | entity
영춘권 | n | Wing Chun | sport | mass
영출력 | n | zero power | quantity | mass
영토 | n | territory | region | mass adj=territorial
영하 | n | below zero | quantity | mass adj=minus
영하권 | n | below freezing | quantity | mass
영한사전 | n | English-Korean dictionary | text
영합 | n | pandering | act | mass 에=to
영해 | n | territorial waters | water | pl
영향 | n | influence | abstract | 에=on 에게=on
영향 | n | impact | abstract | 에=on mod:부정적,긍정적,환경,경제적,심각하다,잠재적,환경적,사회적,코로나,코로나19,사태,위기,규제,정책,금리,환율,유가,파업,경기,직접적,크다,막대하다 verb:분석하다,평가하다,최소화하다,줄이다,미치다,제한적,미미하다,크다,우려되다,불가피하다 head:분석,평가
영향 | n | effects | abstract | pl 에=on mod:태풍,지진,장마,전선,황사,미세먼지,방사능,약물,전자파
영향권 | n | sphere of influence | region
영향권 | n | influence | abstract | mass prep=under near:태풍,고기압,저기압,장마,전선,황사
영향력 | n | influence | abstract | mass 에=on
영혼 | n | soul | abstract
영화 | n | movie | media
영화 | n | film | media | head:산업,감독,제작,축제,음악,평론가,연출,제작자,역사,학교,비평가 mod:다큐멘터리,단편,장편,독립,무성,예술
영화 관계자 | n | film industry official | person
영화 관람료 | n | movie ticket price | money
영화 배급사 | n | film distributor | org
영화 산업 | n | film industry | abstract | the
영화 시리즈 | n | film series | media
영화 시장 | n | film market | abstract
영화 음악 | n | film music | abstract | mass
영화 제작사 | n | film production company | org
영화 팬 | n | movie fan | person
영화 평가 | n | movie rating | info
영화 평론가 | n | film critic | title
영화감독 | n | film director | title
영화값 | n | ticket price | money
영화계 | n | film industry | group | the
영화과 | n | film department | org
영화관 | n | movie theater | building | prep=at
영화광 | n | movie buff | person
영화배우 | n | movie actor | person
영화비 | n | ticket price | money
영화사 | n | film company | org
영화인 | n | filmmaker | person
영화적 | a | cinematic | quality
영화제 | n | film festival | meeting | prep=at
영화판 | n | film industry | group | the
영화평 | n | movie review | text
영화표 | n | movie ticket | abstract
영화학 | n | film studies | field | mass
영화학과 | n | film department | org
영화학도 | n | film student | person
영화화 | n | film adaptation | media
옆 | n | side | position | prep=at adj=next
옆 자리 | n | next seat | place
옆구리 | n | side | body
옆머리 | n | side of the head | body
옆면 | n | side | position | prep=on
옆모습 | n | profile | quality
옆방 | n | next room | building | the
옆얼굴 | n | profile | body
옆집 | n | house next door | building | the adj=next-door
옆쪽 | n | side | position | prep=on
예 | intj | yes | speech
예 | n | example | info
예 | n | respect | abstract | mass verb:갖추다,표하다,다하다
예각 | n | acute angle | abstract
예감 | n | feeling | emotion
예견 | n | prediction | thought
예결 | n | budget and accounts | money | mass
예고 | n | notice | speech | mass
예고편 | n | trailer | media
예과 | n | preparatory course | field
예금 | n | deposit | money
예금 통장 | n | savings account | money
예금주 | n | account holder | person
예끼 | intj | shame on you | speech
예년 | n | previous years | time | pl
예년 수준 | n | usual level | quantity | the
예능 | n | entertainment | field | mass
예능감 | n | comic sense | abstract | mass
예능계 | n | entertainment industry | group | the
예닐곱 | det | six or seven | quantity
예단 | n | prejudgment | thought
예대 | n | arts college | org
예대 | a | loan-deposit | quality | head:금리,마진,비율
예매 | n | advance booking | act | mass
예명 | n | stage name | info
예문 | n | example sentence | text
예물 | n | wedding gift | artifact
예방 | n | prevention | act | mass adj=preventive
예방 대책 | n | preventive measures | plan | pl
예방법 | n | prevention method | plan
예방책 | n | preventive measure | plan
예배 | n | worship service | meeting | prep=at
예배당 | n | chapel | building
예배소 | n | place of worship | building
예법 | n | etiquette | law | mass
예보 | n | forecast | info
예복 | n | formal dress | clothing | mass
예불 | n | Buddhist service | meeting
예비 | a | preliminary | quality
예비 | a | spare | quality | head:부품,타이어,열쇠,배터리
예비 | a | prospective | quality | head:@person
예비 | a | reserve | quality | head:전력,병력,자금,명단,엔트리,선수,번호,후보자,자원,식량
예비 부부 | n | engaged couple | person
예비 신랑 | n | groom-to-be | person | male
예비 신부 | n | bride-to-be | person | female
예비 창업자 | n | aspiring entrepreneur | person
예비 타당성 조사 | n | preliminary feasibility study | act
예비 후보 | n | preliminary candidate | title
예비고사 | n | preliminary exam | event
예비군 | n | reserve forces | org | pl
예비비 | n | reserve fund | money
예비역 | n | reservist | person | adj=retired
예사 | a | ordinary | quality
예사로 | adv | routinely | frequency
예산 | n | budget | money
예산 결산 특별 위원회 | n | Special Committee on Budget and Accounts | org | the
예산 규모 | n | budget size | quantity
예산 낭비 | n | waste of public money | act | mass
예산 적자 | n | budget deficit | money
예산 정책처 | n | Budget Office | org | the
예산 투입 | n | budget spending | act | mass
예산 편성 | n | budget planning | abstract | mass
예산안 | n | budget bill | plan
예산액 | n | budget | money
예삿일 | n | ordinary matter | event
예상 | n | expectations | thought | pl adj=expected
예상 밖 | n | surprise | abstract | adj=unexpected
예상 밖으로 | adv | unexpectedly | manner
예상 소요 시간 | n | estimated travel time | duration
예상 시간 | n | estimated time | time
예상 이상 | a | beyond expectations | quality
예상 표본 | n | expected sample | info
예상외 | a | unexpected | quality
예상치 | n | forecast | quantity
예선 | n | qualifier | sport
예선 조 | n | heat | sport
예선전 | n | qualifying match | sport
예속 | n | subordination | state | mass
예술 | n | art | field | mass adj=art
예술 감독 | n | artistic director | title
예술 교육 | n | arts education | act | mass
예술미 | n | artistic beauty | quality | mass
예술 점수 | n | artistic score | quantity
예술가 | n | artist | person
예술가 정신 | n | artistic spirit | quality | mass
예술가촌 | n | artists' village | city
예술계 | n | art world | group | the
예술관 | n | view of art | idea
예술단 | n | art troupe | group
예술성 | n | artistry | quality | mass
예술인 | n | artist | person
예술적 | a | artistic | quality
예술품 | n | artwork | artifact
예술학 | n | art studies | field | mass
예습 | n | preparation for class | act | mass
예시 | n | example | info
예식 | n | ceremony | meeting | prep=at
예식장 | n | wedding hall | building | prep=at
예심 | n | preliminary round | act
예약 | n | reservation | act
예약 부도 | n | no-show | act
예약제 | n | reservation-only system | plan
예언 | n | prophecy | speech
예언가 | n | prophet | person
예언서 | n | book of prophecy | text
예언자 | n | prophet | person
예열 | n | preheating | act | mass
예예 | intj | yes, yes | speech
예외 | n | exception | abstract | 의=to
예외 조치 | n | exemption | law
예외적 | a | exceptional | quality
예우 | n | respectful treatment | act | mass
예의 | n | manners | quality | pl
예의범절 | n | manners | quality | pl
예의상 | adv | out of courtesy | manner
예전 | n | past | time | the adj=old
예전부터 | adv | for a long time | manner
예전에 | adv | in the past | time
예전처럼 | adv | as before | manner
예절 | n | etiquette | quality | mass
예정 | n | schedule | plan | adj=scheduled comp=to
예정대로라면 | adv | according to schedule | link
예정일 | n | due date | day | prep=on
예정일 | n | scheduled date | day | mod:도착,출발,발사,개봉,출시,완공,지급
예정자 | n | prospective candidate | person
예정지 | n | planned site | place | prep=at
예증 | n | illustration | info
예지 | n | foresight | thought | mass
예찬 | n | praise | speech | mass
예체능 | n | arts and sports | field | pl
예체능계 | n | arts and sports | field | pl
예측 | n | prediction | thought
예측 가능성 | n | predictability | quality | mass
예측 불가 | a | unpredictable | quality
예측치 | n | forecast | quantity
예치 | n | deposit | transfer
예치금 | n | deposit | money
예컨대 | adv | for example | link
예탁 | n | deposit | transfer
예포 | n | gun salute | artifact
예하 | a | subordinate | quality
예화 | n | anecdote | text
예화집 | n | collection of anecdotes | text
예후 | n | prognosis | info
옐로우 | n | yellow | color | mass
옙 | intj | yep | speech
옛 | a | former | quality | head:소련,동료,애인,수도,이름,@org
옛것 | n | old things | abstract | pl
옛날 | n | old days | time | pl the adj=old
옛날 | adv | long ago | time
옛날 사람 | n | person of the past | person
옛날부터 | adv | for a long time | time
옛날이야기 | n | old tale | text
옛말 | n | old saying | speech
옛사람 | n | ancients | person | pl the
옛이야기 | n | old tale | text
옛일 | n | past | event | the
옛적 | n | old days | time | pl the
옛집 | n | old house | building
오 | intj | oh | speech
오각형 | n | pentagon | abstract | adj=pentagonal
오감 | n | five senses | abstract | pl the
오거리 | n | five-way intersection | way | prep=at
오경 | n | Five Classics | text | pl the
오곡 | n | five grains | food | pl
오곡밥 | n | five-grain rice | food | mass
오골계 | n | silkie chicken | animal
오광대 | n | Ogwangdae mask dance | media | the
오금 | n | back of the knee | body
오기 | n | stubborn pride | emotion | mass
오기 | n | typo | text | verb:바로잡다,수정하다,정정하다 near:표기,문서
오냐 | intj | all right | speech
오너 | n | owner | person
오누이 | n | brother and sister | kin
오뉘 | n | brother and sister | kin
오뉴월 | n | midsummer | time | mass
오늘 | n | today | day | bare
오늘 | adv | today | time
오늘날 | adv | today | time
오늘날 | n | today | time | bare
오늘자 | a | today's | quality
오다가다 | adv | in passing | manner
오답 | n | wrong answer | info
오대양 | n | five oceans | water | pl the
오더 | n | order | speech
오뎅 | n | fish cake | food
오도 | n | misdirection | act | mass
오도독 | adv | with a crunch | manner
오도카니 | adv | blankly | manner
오독 | n | misreading | thought
오동 | n | paulownia | plant
오동나무 | n | paulownia | plant
오동통 | a | plump | quality
오두막 | n | cabin | building
오두방정 | n | fuss | act
오들오들 | adv | violently | manner
오디 | n | mulberry | food
오디션 | n | audition | meeting | prep=at
오디오 | n | audio | device | mass
오뚝 | adv | upright | manner
오뚝이 | n | roly-poly toy | artifact
오라버니 | n | older brother | kin | male
오라비 | n | brother | kin | male
오락 | n | entertainment | act | mass
오락가락 | adv | back and forth | manner
오락 영화 | n | popcorn movie | media
오락물 | n | entertainment | media | mass
오락성 | n | entertainment value | quality | mass
오락실 | n | arcade | building
오락적 | a | entertaining | quality
오랑캐 | n | barbarian | person
오래 | adv | for a long time | time
오래간만 | n | long time | duration
오래달리기 | n | long-distance running | sport | mass
오래도록 | adv | for a long time | time
오래오래 | adv | for a long time | time
오래전 | adv | long ago | time
오래전 | n | long ago | time | bare
오랜 | a | old | quality | head:친구,벗,동료,습관,연인
오랜 | a | long-standing | quality | head:전통,관행,갈등,관계,숙원,문제,동맹,분쟁,논쟁,꿈
오랜 친구 | n | old friend | kin
오랜만 | n | long time | duration
오랜만에 | adv | for the first time in a while | time
오랫동안 | adv | for a long time | time
오랫만 | n | long time | duration
오레곤 | name | Oregon | region
오렌지 | n | orange | food
오렌지코스모스 | n | orange cosmos | plant
오로 | n | lochia | substance | mass
오로라 | n | aurora | nature
오로지 | adv | only | frequency
오류 | n | error | problem
오륜 | n | five moral relations | idea | pl the
오르가슴 | n | orgasm | state
오르간 | n | organ | instrument
오르막 | n | uphill slope | way | prep=on
오른 | a | right | quality
오른발 | n | right foot | body
오른발 슈팅 | n | right-footed shot | sport
오른발 슛 | n | right-footed shot | sport
오른손 | n | right hand | body
오른쪽 | n | right | position | the prep=on adj=right
오른팔 | n | right arm | body
오른편 | n | right side | position | the prep=on
오름세 | n | upward trend | change
오름차순 | n | ascending order | abstract | mass
오름폭 | n | increase | quantity
오리 | n | duck | animal
오리걸음 | n | duck walk | motion
오리무중 | n | complete mystery | state
오리엔테이션 | n | orientation | meeting | prep=at
오리지널 | a | original | quality
오리털 | n | duck down | substance | mass
오마니 | n | mother | kin | female
오막살이 | n | hovel | building
오만 | n | arrogance | quality | mass
오매불망 | adv | longingly | manner
오메 | intj | oh my | speech
오명 | n | stigma | quality
오목 | n | gomoku | sport | mass adj=concave
오물 | n | filth | substance | mass
오물오물 | adv | with small chews | manner
오미 | n | five flavors | quality | pl the
오밀조밀 | adv | densely | manner
오발 | n | accidental discharge | event
오밤중 | n | middle of the night | time | the
오버 | n | overacting | act | mass adj=exaggerated
오버 연기 | n | overacting | act | mass
오버액션 | n | overacting | act | mass
오버파 | n | over par | abstract | mass
오보 | n | false report | info
오보에 | n | oboe | instrument
오복 | n | five blessings | abstract | pl the
오부 | n | five districts | region | pl the
오브제 | n | art object | artifact
오븐 | n | oven | device
오븐 구이 | n | oven-roasted dish | food
오빠 | n | brother | kin | male
오빠 팬 | n | male fan | person
오산 | n | miscalculation | thought
오색 | a | five-colored | color
오선지 | n | music paper | artifact | mass prep=on
오솔길 | n | trail | way | prep=on
오수 | n | sewage | substance | mass
오수 | n | nap | act | verb:즐기다,깨다
오순도순 | adv | harmoniously | manner
오스스 | adv | with a shiver | manner
오슬오슬 | adv | with chills | manner
오실로그래프 | n | oscillograph | device
오심 | n | bad call | act
오십견 | n | frozen shoulder | disease | mass
오싹 | adv | with a chill | manner
오싹오싹 | adv | with shivers | manner
오아시스 | n | oasis | place
오역 | n | mistranslation | text
오열 | n | sobbing | act | mass
오염 | n | pollution | problem | mass
오염 제거 | n | decontamination | act | mass
오염 지역 | n | contaminated area | place
오염도 | n | pollution level | quantity
오염수 | n | contaminated water | substance | mass
오염원 | n | source of pollution | substance
오욕 | n | disgrace | state | mass
오용 | n | misuse | act | mass
오월 | n | May | time | bare
오음 | n | five notes | sound | pl the
오이 | n | cucumber | food
오이냉국 | n | chilled cucumber soup | food | mass
오이소박이 | n | stuffed cucumber kimchi | food | mass
오일 | n | oil | substance | mass
오일륙 | n | May 16 coup | event | the
오일장 | n | five-day market | place | prep=at
오일팔 | n | May 18 uprising | event | the
오입 | n | philandering | act | mass
오입쟁이 | n | philanderer | person | male
오자 | n | typo | text
오자미 | n | beanbag | artifact
오장 | n | internal organs | body | pl
오전 | n | morning | time | the
오전 | adv | in the morning | time
오전 시장 | n | morning market | place | prep=at
오점 | n | stain | problem
오존 | n | ozone | substance | mass
오존층 | n | ozone layer | nature | the
오죽 | adv | how much | degree
오죽이나 | adv | how much | degree
오죽하면 | adv | no wonder | link
오줌 | n | urine | substance | mass
오줌소태 | n | cystitis | disease | mass
오줌싸개 | n | bedwetter | person
오지 | n | remote area | region
오지랖 | n | nosiness | quality | mass
오직 | adv | only | frequency
오징어 | n | squid | animal | mass
오차 | n | error | quantity
오차범위 내 | n | margin of error | quantity | the prep=within
오차범위 밖 | n | margin of error | quantity | the prep=outside
오찬 | n | luncheon | meeting | prep=at
오촌 | n | cousin once removed | kin
오케스트라 | n | orchestra | group
오크 | n | oak | plant
오타쿠 | n | otaku | person
오토메이션 | n | automation | field | mass
오토바이 | n | motorcycle | vehicle | prep=on
오토바이 선수 | n | motorcycle racer | person
오톨도톨 | adv | in small bumps | manner
오판 | n | misjudgment | thought
오퍼 | n | offer | speech
오페라 | n | opera | media
오포지션 | n | opposition | state | mass
오프 | a | off | state
오프닝 | n | opening | event
오프닝 멘트 | n | opening remarks | abstract | pl
오프라인 | a | offline | quality
오프라인 매장 | n | brick-and-mortar store | building | prep=at
오픈 | n | opening | event | adj=open
오픈 시간 | n | opening time | time
오픈 행사 | n | opening event | meeting | prep=at
오피스 | n | office | building
오피스텔 | n | studio apartment | building
오한 | n | chills | disease | pl
오합지졸 | n | rabble | group
오해 | n | misunderstanding | thought
오해의 소지 | n | room for misunderstanding | problem | mass
오행 | n | five elements | idea | pl the
오행론 | n | five elements theory | idea | the
오후 | n | afternoon | time | the
오후 | adv | in the afternoon | time
오히려 | adv | actually | frequency
옥 | n | jade | substance | mass
옥 | n | prison | building | bare verb:갇히다,가두다
옥고 | n | imprisonment | state | mass
옥내 | a | indoor | position
옥돔 | n | tilefish | animal
옥동자 | n | precious baby boy | person | male
옥바라지 | n | care for a prisoner | act | mass
옥사 | n | death in prison | event
옥살이 | n | imprisonment | state | mass
옥상 | n | rooftop | building | prep=on
옥상 신 | n | rooftop scene | media
옥새 | n | royal seal | artifact
옥색 | n | jade green | color | mass
옥석 | n | good and bad | abstract | the
옥수수 | n | corn | food | mass
옥신각신 | n | squabble | speech
옥에 티 | n | small flaw | problem
옥외 | a | outdoor | quality
옥의 티 | n | small flaw | problem
옥좌 | n | throne | artifact | prep=on
옥중 | n | prison | building | bare
옥타브 | n | octave | unit
옥탑 | n | rooftop | building | prep=on
옥탑방 | n | rooftop room | building
옥토 | n | fertile land | land | mass
옥토끼 | n | moon rabbit | animal
옥편 | n | Chinese character dictionary | text
옥황상제 | n | Jade Emperor | person | the male
온건 | a | moderate | quality
온건파 | n | moderates | group | pl adj=moderate
온고지신 | n | learning from the past | thought | mass
온기 | n | warmth | quality | mass
온난화 | n | warming | change | mass
온누리상품권 | n | Onnuri gift certificate | money
온대 | n | temperate zone | region | adj=temperate
온대 기후 | n | temperate climate | weather
온대림 | n | temperate forest | land
온데간데없이 | adv | without a trace | manner
온도 | n | temperature | quantity | prep=at
온도 조절 | n | temperature control | abstract | mass
온도계 | n | thermometer | device
온도차 | n | temperature difference | abstract
온돌 | n | underfloor heating | artifact | mass
온돌방 | n | room with floor heating | building
온라인 | a | online | quality
온라인 | n | Internet | software | the prep=on adj=online
온라인 매체 | n | online media outlet | org
온라인 예약 | n | online booking | act | mass
온라인몰 | n | online mall | org
온라인에서 | adv | online | manner
온라인으로 | adv | online | manner
온몸 | n | whole body | body
온상 | n | hotbed | place
온수 | n | hot water | substance | mass
온수 사용 | n | use of hot water | abstract | mass
온수기 | n | water heater | device
온실 | n | greenhouse | building
온실 가스 방출 | n | greenhouse gas emissions | act | pl
온실가스 | n | greenhouse gas | substance
온장고 | n | warming cabinet | device
온전히 | adv | fully | degree
온정 | n | compassion | emotion | mass
온조왕 | name | King Onjo | person | male
온종일 | adv | all day | time
온천 | n | hot spring | water | prep=at
온천욕 | n | hot spring bath | act
온천장 | n | hot spring resort | place | prep=at
온탕 | n | hot bath | place
온통 | adv | entirely | degree
올 | n | this year | time | bare
올가미 | n | snare | cord
올가을 | adv | this fall | time
올가을 | n | this fall | time | bare
올겨울 | adv | this winter | time
올겨울 | n | this winter | time | bare
올드 | a | old | quality
올록볼록 | adv | unevenly | manner
올리브 | n | olive | food
올리브유 | n | olive oil | food | mass
올림 | n | rounding up | act | mass
올림픽 | n | Olympics | sport | pl the prep=at adj=Olympic
올림픽 경기 | n | Olympic Games | sport | the pl prep=at
올림픽 대표팀 | n | Olympic team | org
올만에 | adv | for the first time in a while | time
올망졸망 | adv | in little clusters | manner
올무 | n | snare | tool
올바로 | adv | correctly | manner
올봄 | adv | this spring | time
올봄 | n | this spring | time | bare
올빼미 | n | owl | animal
올스타 | n | all-star | person
올스타전 | n | All-Star Game | sport | the
올여름 | adv | this summer | time
올여름 | n | this summer | time | bare
올올이 | adv | strand by strand | manner
올인원 | a | all-in-one | quality
올챙이 | n | tadpole | animal
올케 | n | sister-in-law | kin | female
올해 | n | this year | time | bare
올해 | adv | this year | time
올해 가을 | adv | this fall | time
올해 겨울 | adv | this winter | time
올해 봄 | adv | this spring | time
올해 상반기 | n | first half of this year | time | the
올해 여름 | adv | this summer | time
올해 연말 | n | end of this year | time | the prep=at
올해 추석 | n | this year's Chuseok | day | mass
올해 하반기 | n | second half of this year | time | the
옳소 | intj | hear, hear | speech
옳아 | intj | right | speech
옳지 | intj | that's it | speech
옴 | n | scabies | disease | mass
옴 | n | ohm | unit | near:저항,전압,전류
옴니버스 | n | omnibus | media
옴부즈맨 | n | ombudsman | person
옴짝달싹 | adv | an inch | manner
옵션 | n | option | abstract
옷 | n | clothes | clothing | pl
옷가지 | n | clothes | clothing | pl
옷감 | n | fabric | substance | mass
옷값 | n | clothing prices | money | pl
옷걸이 | n | hanger | artifact | prep=on
옷고름 | n | jacket ribbon | clothing
옷궤 | n | clothes chest | artifact
옷깃 | n | collar | clothing
옷매무새 | n | attire | clothing | mass
옷맵시 | n | style | quality | mass
옷본 | n | sewing pattern | artifact
옷소매 | n | sleeve | clothing
옷자락 | n | hem | clothing
옷장 | n | closet | artifact
옷차림 | n | attire | clothing | mass
옷핀 | n | safety pin | tool
옹고집 | n | stubbornness | quality | mass
옹관 | n | jar coffin | artifact
옹기 | n | earthenware | artifact | mass
옹기장이 | n | potter | person
옹기종기 | adv | in a cluster | manner
옹달샘 | n | small spring | water
옹립 | n | enthronement | act
옹벽 | n | retaining wall | artifact
옹알옹알 | adv | in a babble | manner
옹알이 | n | babbling | speech | mass
옹헤야 | intj | ongheya | speech
옹호 | n | advocacy | act | mass
옹호론자 | n | advocate | person
옻 | n | lacquer | substance | mass
옻칠 | n | lacquer | substance | mass
와 | intj | wow | speech
와그르르 | adv | with a clatter | manner
와글와글 | adv | noisily | manner
와당탕 | adv | with a crash | manner
와들와들 | adv | uncontrollably | manner
와락 | adv | suddenly | manner
와르르 | adv | with a crash | manner
와르릉 | adv | with a rumble | manner
와병 | n | illness | disease | mass
와사비 | n | wasabi | food | mass
와삭 | adv | with a crunch | manner
와신상담 | n | perseverance through hardship | act | mass
와우 | intj | wow | speech
와이 | n | Y | info | bare
와이드 | a | wide | size
와이셔츠 | n | dress shirt | clothing
와이투케이 | n | Y2K | problem | mass
와이파이 | n | Wi-Fi | software | mass
와이파이 존 | n | Wi-Fi zone | place
와이퍼 | n | wiper | device
와이프 | n | wife | kin | female
와인 | n | wine | drink | mass
와인 제조업체 | n | winemaker | org
와일드 | a | wild | quality
와장창 | adv | with a crash | manner
와중 | n | midst | time | the
와해 | n | collapse | change
왁스 | n | wax | substance | mass
왁자지껄 | adv | noisily | manner
완간 | n | complete publication | act | mass
완강히 | adv | stubbornly | manner
완결 | n | conclusion | event
완결성 | n | completeness | quality | mass
완결판 | n | definitive version | media
완결편 | n | final installment | media
완공 | n | completion | event | mass
완구 | n | toy | artifact
완급 | n | pace | quantity
완급 조절 | n | pacing | abstract | mass
완납 | n | full payment | transfer | mass
완두콩 | n | pea | food
완력 | n | physical strength | quality | mass
완료 | n | completion | event | mass
완벽 | n | perfection | quality | mass adj=perfect
완벽성 | n | perfection | quality | mass
완벽히 | adv | perfectly | degree
완벽히 | adv | completely | degree | verb:잊히다,잊혀지다,잊다,사라지다,다르다,제거하다,차단하다,탈출하다,없애다
완불 | n | full payment | transfer | mass
완비 | n | full provision | state | mass
완성 | n | completion | event | mass
완성도 | n | quality | quality | mass
완성차 | n | finished vehicle | vehicle
완성차 업체 | n | automaker | org
완성품 | n | finished product | artifact
완수 | n | completion | act | mass
완숙 | n | full maturity | state | mass adj=ripe
완연히 | adv | clearly | frequency
완자 | n | meatball | food
완장 | n | armband | clothing
완전 | a | complete | quality
완전 | adv | totally | degree
완전성 | n | completeness | quality | mass
완전하게 | adv | completely | manner
완전히 | adv | completely | degree
완제품 | n | finished product | artifact
완존 | adv | totally | degree
완충 | n | buffer | abstract
완치 | n | full recovery | event
완쾌 | n | full recovery | event
완파 | n | rout | event
완패 | n | crushing defeat | event
완행 | n | slow train | vehicle | adj=local
완행버스 | n | local bus | vehicle | prep=on
완행열차 | n | local train | vehicle | prep=on
완화 | n | easing | change | mass
완화 | n | relief | change | mass mod:@disease,통증,증상,스트레스,고통
완화 | n | relaxation | change | mass mod:규제,기준,요건,조건,제한,거리두기
왈 | adv | as the saying goes | link
왈가닥 | n | tomboy | person | female
왈가왈부 | n | arguing | speech | mass
왈츠 | n | waltz | media
왈카닥 | adv | with a jerk | manner
왈칵 | adv | suddenly | manner
왈칵왈칵 | adv | in gushes | manner
왕 | n | king | title | male
왕가 | n | royal family | group
왕게 | n | king crab | animal
왕겨 | n | rice husks | substance | pl
왕고모 | n | great-aunt | kin | female
왕골 | n | sedge | plant | mass
왕관 | n | crown | clothing
왕국 | n | kingdom | country
왕궁 | n | royal palace | building
왕권 | n | royal authority | abstract | mass
왕년 | n | past | time | the adj=former
왕눈이 | n | big-eyed one | person
왕당파 | n | royalists | group | pl
왕대비 | n | queen dowager | title | female
왕대폿집 | n | tavern | building
왕도 | n | royal road | abstract
왕따 | n | outcast | person
왕래 | n | traffic | motion | mass
왕릉 | n | royal tomb | building
왕립 | a | royal | quality
왕명 | n | royal order | speech
왕복 | n | round trip | motion | adj=round-trip
왕비 | n | queen | title | female
왕성 | n | royal castle | building
왕세손 | n | eldest son of the crown prince | title | male
왕세자 | n | crown prince | title | male
왕세자비 | n | crown princess | title | female
왕세자빈 | n | crown princess | title | female
왕손 | n | royal descendant | person
왕실 | n | royal family | group | the adj=royal
왕왕 | adv | often | frequency
왕위 | n | throne | abstract | the prep=on
왕자 | n | prince | title | male
왕정 | n | monarchy | org
왕조 | n | dynasty | org
왕족 | n | royalty | group | mass
왕좌 | n | throne | artifact | the prep=on
왕진 | n | house call | act
왕창 | adv | a lot | manner
왕초 | n | boss | person
왕후 | n | queen | title | female
왜가리 | n | heron | animal
왜간장 | n | Japanese soy sauce | food | mass
왜곡 | n | distortion | act
왜군 | n | Japanese troops | org | pl
왜냐면 | adv | that is because | link
왜냐하면 | adv | because | link
왜놈 | n | Jap | person
왜란 | n | Japanese invasion | event
왜색 | n | Japanese influence | quality | mass
왜적 | n | Japanese invaders | group | pl
왠만하면 | adv | if possible | link
왠지 | adv | somehow | link
왱왱 | adv | with a buzz | manner
외가 | n | mother's family | kin
외각 | n | exterior angle | quantity
외간 | a | unrelated | quality
외갓집 | n | maternal grandparents' house | building | prep=at
외견상 | adv | outwardly | link
외경 | n | awe | emotion | mass
외계 | n | outer space | place | mass adj=extraterrestrial
외계인 | n | alien | person
외고 | n | foreign language high school | building
외골수 | n | single-minded person | person | adj=single-minded
외곬 | n | single path | way
외과 | n | surgery | field | mass adj=surgical
외곽 | n | outskirts | position | pl the prep=on adj=outer
외관 | n | appearance | quality
외관 | n | exterior | position | mod:@building,@vehicle near:내부,건물,인테리어
외관상 | adv | in appearance | manner
외교 | n | diplomacy | field | mass adj=diplomatic
외교 관계 수립 | n | establishment of diplomatic relations | act | the
외교 안보 수석 | n | senior secretary for foreign affairs and security | title
외교관 | n | diplomat | person
외교권 | n | diplomatic rights | law | pl
외교부 | n | Foreign Ministry | org | the
외교부장 | n | foreign minister | title
외교적 | a | diplomatic | quality
외교전 | n | diplomatic battle | act
외국 | n | foreign country | country | adj=foreign
외국산 | a | foreign | quality
외국어 | n | foreign language | language
외국인 | n | foreigner | person | adj=foreign
외국인 교수 | n | foreign professor | title
외국인 근로자 | n | foreign worker | person
외국인 선수 | n | foreign player | person
외국인 투자 | n | foreign investment | abstract | mass
외국인 학교 | n | international school | org
외국환 | n | foreign exchange | money | mass
외근 | n | work outside the office | act | mass
외기 | n | outside air | substance | mass
외기러기 | n | lone goose | animal
외길 | n | single path | way | prep=on
외나무다리 | n | log bridge | way | prep=on
외눈 | n | single eye | body | adj=one-eyed
외도 | n | affair | act
외동딸 | n | only daughter | kin | female
외동아들 | n | only son | kin | male
외등 | n | outdoor light | device
외따로 | adv | alone | manner
외딴 | a | remote | quality
외딴집 | n | isolated house | building
외딸 | n | only daughter | kin | female
외래 | a | foreign | quality
외래 | a | outpatient | quality | head:환자,진료,치료
외래 | a | adjunct | quality | head:교수,강사
외래 | n | outpatient clinic | building | prep=at near:병원,진료,입원하다,환자
외래 교수 | n | adjunct professor | title
외래어 | n | loanword | language
외려 | adv | rather | link
외로움 | n | loneliness | emotion | mass
외로이 | adv | all alone | manner
외마디 | n | single cry | sound | adj=sharp
외면 | n | disregard | act | mass
외면 | n | outward appearance | quality | adj=outer near:내면
외면적 | a | outward | quality
외모 | n | looks | quality | pl
외모지상주의 | n | lookism | idea | mass
외무 | n | foreign affairs | field | pl adj=foreign
외무부 | n | Foreign Ministry | org | the
외무상 | n | foreign minister | title
외무성 | n | Foreign Ministry | org | the
외박 | n | night away from home | act
외벽 | n | outer wall | building | prep=on
외부 | n | outside | position | the prep=on adj=external
외부 | n | outside | position | the prep=on adj=outside head:전문가,세력,인력,기관,업체,음식,소음,세계,사람,강사,위원,활동,일정,도움,자금
외부 인사 | n | outside figure | person
외부적 | a | external | quality
외사촌 | n | cousin | kin
외삼촌 | n | uncle | kin | male
외상 | n | trauma | disease | mass
외상 | n | foreign minister | title | near:일본,회담,총리,장관
외상 | n | credit | money | mass prep=on verb:사다,갚다,달다,팔다
외상값 | n | unpaid tab | money
외상성 | a | traumatic | quality
외생적 | a | exogenous | quality
외서 | n | foreign book | text
외선 | n | outside line | device
외설 | n | obscenity | quality | mass adj=obscene
외세 | n | foreign powers | country | pl
외손 | n | grandchild | kin
외손녀 | n | granddaughter | kin | female
외손자 | n | grandson | kin | male
외숙 | n | uncle | kin | male
외숙모 | n | aunt | kin | female
외식 | n | eating out | act | mass adj=restaurant
외식 업계 | n | restaurant industry | org | the
외식 업소 | n | restaurant | org | prep=at
외식 업체 | n | restaurant | org
외식업 | n | restaurant industry | field | the
외신 | n | foreign media | org | pl
외아들 | n | only son | kin | male
외야 | n | outfield | place | the
외야수 | n | outfielder | person
외양 | n | appearance | quality
외양간 | n | cowshed | building
외연 | n | scope | abstract
외연적 | a | extensional | quality
외용약 | n | topical medicine | medicine
외유 | n | overseas trip | motion
외유내강 | n | outward gentleness and inner strength | quality | mass
외음부 | n | vulva | body
외인 | n | foreigner | person | adj=foreign
외자 | n | foreign capital | money | mass
외장 | n | exterior | artifact | adj=external
외장 하드디스크 | n | external hard drive | device
외적 | a | external | quality | head:*
외적 | n | foreign enemy | agent | near:침입,침략,막다
외제 | a | foreign-made | quality
외조 | n | husband's support | act | mass
외조모 | n | maternal grandmother | kin | female
외조부 | n | maternal grandfather | kin | male
외조부모 | n | maternal grandparents | kin | pl
외주 | n | outsourcing | act | mass
외주 업체 | n | subcontractor | org
외줄 | n | tightrope | cord | prep=on
외지 | n | other regions | region | pl adj=out-of-town
외지인 | n | outsider | person
외짝 | a | single | quality
외채 | n | foreign debt | money | mass
외척 | n | maternal relatives | kin | pl
외출 | n | outing | motion
외출복 | n | street clothes | clothing | pl
외출혈 | n | external bleeding | disease | mass
외침 | n | cry | sound
외톨박이 | n | loner | person
외톨이 | n | loner | person
외투 | n | coat | clothing
외판원 | n | door-to-door salesperson | person
외팔이 | n | one-armed person | person | adj=one-armed
외풍 | n | outside pressure | abstract | mass
외풍 | n | draft | weather | near:방,창문,집,겨울,춥다,문풍지
외피 | n | outer layer | body
외할머니 | n | maternal grandmother | kin | female
외할아버지 | n | maternal grandfather | kin | male
외항 | n | outer harbor | place
외항선 | n | oceangoing ship | vehicle
외해 | n | open sea | water | the
외향 | n | extroversion | quality | mass adj=extroverted
외향적 | a | outgoing | quality
외형 | n | appearance | quality
외형적 | a | outward | quality
외화 | n | foreign currency | money | mass
외화 | n | foreign film | media | near:영화,더빙,개봉
외화 수입 | n | foreign currency earnings | money | pl
외환 | n | foreign exchange | money | mass
왼 | a | left | quality
왼발 | n | left foot | body
왼발 슈팅 | n | left-footed shot | sport
왼발 슛 | n | left-footed shot | sport
왼손 | n | left hand | body
왼손잡이 | n | left-hander | person | adj=left-handed
왼쪽 | n | left | position | the prep=on adj=left
왼팔 | n | left arm | body
왼편 | n | left side | position | the prep=on
요 | n | sleeping mat | artifact | prep=on verb:깔다,개다 near:이불
요가 | n | yoga | sport | mass
요강 | n | guidelines | law | pl
요강 | n | chamber pot | artifact | verb:비우다 near:오줌,소변,이불,놋쇠
요건 | n | requirement | law | 의=for
요것 | pron | this | entity
요격 | n | interception | act | mass adj=interceptor
요구 | n | demand | speech | 에=for
요구 | n | needs | abstract | pl verb:충족하다,충족시키다,맞추다,부응하다 mod:고객,사용자,소비자
요구 | n | request | speech | 에=for mod:자료,제출,출석,소환,면담,정정,시정,공개
요구량 | n | requirement | quantity
요구르트 | n | yogurt | food | mass
요구서 | n | written request | text
요금 | n | fee | money
요금 | n | fare | money | near:버스,택시,지하철,기차,항공,열차,편도,왕복,대중교통 mod:@vehicle,버스,시내버스,택시,지하철,철도,항공,대중교통,왕복,편도,교통
요금 | n | bill | money | mod:전기,가스,수도,전화,휴대폰
요금 | n | rate | money | mod:전기,수도,가스,통신,우편,숙박,객실,전화,공공
요금 | n | price | money | mod:영화,관람,입장,티켓,성인,할인,주말
요금 | n | rates | money | pl verb:인상하다,인하하다,오르다,올리다,내리다 head:인상,인하,체계
요금 인상 | n | rate hike | abstract
요금 인하 | n | rate cut | abstract
요금소 | n | tollgate | building | prep=at
요기 | n | quick bite | food
요기조기 | adv | here and there | manner
요깟 | a | mere | quality
요대로 | adv | just like this | manner
요도 | n | urethra | body
요동 | n | turbulence | motion | mass
요란 | n | fuss | event
요람 | n | cradle | artifact
요래조래 | adv | this way and that | manner
요량 | n | intention | thought | comp=of
요런 | det | such | quality
요령 | n | trick | idea
요로 | n | urinary tract | body
요리 | n | dish | food
요리 | n | cooking | act | mass verb:배우다,잘하다,못하다,좋아하다,가능하다,즐기다,필요하다,편하다 head:실력,교실,프로그램,수업,도구,시간,학원,쇼,학교,방법,재료,기구,대회,솜씨
요리 | n | cuisine | food | mass mod:@country,전통,현지,지역,궁중,지중해
요리 연구가 | n | culinary expert | person
요리사 | n | chef | person
요리조리 | adv | this way and that | manner
요릿집 | n | restaurant | building | prep=at
요만치 | adv | this much | degree
요만큼 | adv | this much | degree
요맘때 | adv | around this time | time
요망 | n | request | speech
요모조모 | adv | from every angle | manner
요목 | n | main item | info
요물 | n | wicked creature | agent
요번 | adv | this time | time
요법 | n | therapy | act | mass
요부 | n | femme fatale | person | female
요사 | n | monks' quarters | building | pl
요사이 | adv | these days | time
요산 | n | uric acid | substance | mass
요새 | adv | these days | time
요새 | n | fortress | building | verb:짓다,건설하다,점령하다,함락되다,공격하다,쌓다,세우다 near:성,성벽,군사,방어,세기,천혜
요새화 | n | fortification | act | mass
요샛말 | n | today's slang | language | mass
요소 | n | element | abstract
요소 | n | factor | abstract | mod:위험,중요하다,결정적,불안,핵심,방해,위협,성공,고려,평가,감점,저해,변수
요술 | n | magic | act | mass
요시찰 | n | surveillance | act | mass
요식 | n | formality | act
요식 업종 | n | restaurant business | org
요식업 | n | restaurant business | org | the
요약 | n | summary | text
요약본 | n | summary | text
요양 | n | convalescence | state | mass adj=nursing
요양 시설 | n | nursing facility | org
요양소 | n | sanatorium | building
요양원 | n | nursing home | building
요요 | n | yo-yo | artifact
요원 | n | agent | person
요원 | n | personnel | person | pl mod:안전,보안,구조,의료,진행
요율 | n | rate | quantity
요의 | n | urge to urinate | state
요인 | n | factor | abstract | 의=in
요일 | n | day of the week | day | prep=on
요일 별로 | adv | by day of the week | manner
요전번 | adv | the other day | time
요절 | n | early death | event
요점 | n | point | info
요정 | n | fairy | person
요조숙녀 | n | refined lady | person | female
요주의 | a | high-risk | quality
요즈음 | adv | these days | time
요즘 | adv | these days | time
요즘 | n | today | time | bare
요지 | n | gist | info | the
요지 | n | key location | place | mod:교통,군사,전략적,상업
요지경 | n | kaleidoscope | artifact
요지부동 | a | unshakable | quality
요직 | n | key post | abstract
요쪽 | n | this side | position | mass prep=on
요철 | n | bumps | quality | pl
요청 | n | request | speech | 에=for prep=at
요청 사항 | n | request | speech
요청서 | n | written request | text
요체 | n | essence | abstract
요충 | n | strategic point | place
요충지 | n | strategic location | place
요컨대 | adv | in short | link
요통 | n | back pain | disease | mass
요트 | n | yacht | vehicle | prep=on
요행 | n | luck | abstract | mass
요행히 | adv | luckily | link
욕 | n | curse | speech
욕구 | n | desire | emotion | comp=to 에=for
욕구 | n | needs | emotion | pl verb:충족시키다,충족하다,채우다,만족시키다 mod:기본적
욕망 | n | desire | emotion | 에=for comp=to
욕설 | n | abusive language | speech | mass
욕실 | n | bathroom | building
욕심 | n | greed | emotion | mass 에=for
욕심 | n | ambition | emotion | 에=for mod:연기,작품,일,우승,기록,감독
욕심껏 | adv | greedily | manner
욕심꾸러기 | n | greedy person | person | adj=greedy
욕심쟁이 | n | greedy person | person
욕쟁이 | n | foul-mouthed person | person
욕정 | n | lust | emotion | mass
욕조 | n | bathtub | artifact
욕지거리 | n | curses | speech | pl
욕지기 | n | nausea | disease | mass
욕창 | n | bedsore | disease
욕탕 | n | bath | building
용 | n | dragon | animal
용건 | n | business | abstract | mass
용공 | a | pro-communist | quality
용광로 | n | blast furnace | device
용구 | n | equipment | tool | mass
용궁 | n | Dragon Palace | building | the
용기 | n | courage | emotion | mass comp=to
용기 | n | container | artifact | verb:담다,넣다,보관하다,담기다 mod:플라스틱,유리,밀폐,일회용,포장,금속,재사용,보관
용납 | n | tolerance | act | mass
용단 | n | bold decision | act
용도 | n | use | abstract
용돈 | n | allowance | money
용두사미 | n | anticlimax | event
용띠 | n | Year of the Dragon | time | the
용량 | n | capacity | quantity | mass
용량 | n | dose | quantity | near:약,복용,투여,약물,투여하다
용례 | n | usage example | info
용맹 | n | valor | quality | mass
용모 | n | appearance | quality
용무 | n | business | act | mass
용법 | n | usage | abstract
용변 | n | bowel movement | act
용병 | n | mercenary | person
용비어천가 | name | Yongbieocheonga | text
용사 | n | warrior | person
용사 | n | veteran | person | mod:참전
용사 | n | soldier | person | near:천안함,참전,전사,호국,희생
용서 | n | forgiveness | act | mass
용솟음 | n | surge | event
용수 | n | water | substance | mass
용수철 | n | spring | artifact
용암 | n | lava | substance | mass
용액 | n | solution | substance
용어 | n | term | info
용언 | n | predicate | language
용역 | n | service | act
용역 | n | service | act | adj=contract head:직원,근로자,노동자,인력
용역 업체 | n | contractor | org
용왕 | n | Dragon King | person | the male
용의 | n | willingness | emotion | mass comp=to
용의자 | n | suspect | person
용인 | n | acceptance | act | mass
용인도 | n | acceptability | quality | mass
용적 | n | volume | quantity
용적률 | n | floor area ratio | quantity
용접 | n | welding | act | mass
용존 | a | dissolved | quality
용지 | n | paper | artifact | mass
용지 | n | land | land | mass mod:공장,주택,산업,상업,학교,공업
용퇴 | n | voluntary resignation | act
용트림 | n | loud belch | act
용품 | n | supplies | artifact | pl
용해 | n | dissolution | change | mass
우 | n | right | position | the prep=on
우 | n | mistake | act | verb:범하다
우거지 | n | outer cabbage leaves | food | pl
우거지상 | n | scowl | state
우거짓국 | n | cabbage leaf soup | food | mass
우격다짐 | n | force | act | mass
우경화 | n | shift to the right | change
우경화 행보 | n | rightward drift | change
우국지사 | n | patriot | person
우군 | n | ally | group
우글우글 | adv | in swarms | manner
우기 | n | rainy season | time | the
우뇌 | n | right brain | body | the
우당탕 | adv | with a crash | manner
우대 | n | preferential treatment | act | mass adj=preferential
우동 | n | udon | food | mass
우두둑 | adv | with a crack | manner
우두머리 | n | leader | person
우두커니 | adv | blankly | manner
우드 | n | wood | substance | mass
우듬지 | n | treetop | plant
우등 | n | honors | quality | pl
우등생 | n | honor student | person
우뚝 | adv | tall | manner
우뚝우뚝 | adv | high | manner
우라늄 | n | uranium | substance | mass
우라질 | intj | damn it | speech
우락부락 | adv | roughly | manner
우량 | a | high-quality | quality
우량아 | n | big healthy baby | person
우량주 | n | blue-chip stock | money
우렁이 | n | freshwater snail | animal
우레 | n | thunder | weather | mass
우려 | n | concern | emotion | 에=about 의=about
우려 | n | concerns | emotion | pl 에=about 의=about comp=of verb:나오다,커지다,제기되다,있다,높다,높아지다,확산되다,불식시키다,해소하다,씻다,일다,잇따르다,키우다
우려 | n | risk | problem | comp=of mod:도주,증거인멸,인멸,재범,붕괴,감염,화재,침수,유출
우려의 목소리 | n | concerns | emotion | pl
우롱 | n | mockery | speech | mass
우르르 | adv | all at once | manner
우르릉 | adv | with a rumble | manner
우리 | n | cage | artifact | verb:갇히다,가두다 mod:돼지,짐승,가축
우리 측 인원 | n | South Korean personnel | person | pl
우리글 | n | Korean script | language | mass
우리나라 | name | Korea | country | adj=Korean
우리말 | n | Korean | language | mass
우먼 | n | woman | person | female
우문 | n | silly question | speech
우문현답 | n | wise answer to a silly question | speech
우물 | n | well | water
우물가 | n | well | place | prep=by
우물물 | n | well water | drink | mass
우물우물 | adv | indistinctly | manner
우물쭈물 | adv | hesitantly | manner
우박 | n | hail | weather | mass
우박 폭풍 | n | hailstorm | weather
우발 | n | contingency | event | adj=accidental
우발적 | a | accidental | quality
우방 | n | ally | country
우범자 | n | potential offender | person
우비 | n | raincoat | clothing
우산 | n | umbrella | artifact
우산국 | name | Usan-guk | country
우상 | n | idol | person
우상귀 | n | upper right corner | position | the
우상화 | n | idolization | act | mass
우생학 | n | eugenics | field | mass
우선 | adv | first | link
우선 | n | priority | abstract | mass
우선권 | n | priority | law | mass
우선순위 | n | priority | abstract
우선적 | a | preferential | quality
우선적으로 | adv | first | manner
우세 | n | upper hand | state | the
우송 | n | mailing | transfer | mass
우수 | a | excellent | quality | head:*
우수 | n | melancholy | emotion | mass verb:젖다,차다,잠기다
우수 사례 | n | best practice | abstract
우수 성공 사례 | n | success story | text
우수 인력 | n | talented workers | person | pl
우수상 | n | excellence award | artifact
우수성 | n | excellence | quality | mass
우수수 | adv | in a shower | manner
우스개 | n | joke | speech
우스갯말 | n | joke | speech
우스갯소리 | n | joke | speech
우승 | n | victory | event | 의=of
우승 | n | title | event | verb:차지하다,노리다,도전하다,따내다,놓치다,다투다,거머쥐다,방어하다 mod:리그,통산,메이저,통합,시즌
우승 | n | championship | event | head:트로피,반지,퍼레이드,기념,팀,경험,후보
우승 | n | victory | event | 의=in mod:@sport,@meeting,콩쿠르,오디션,단체전,투어
우승 상금 | n | winner's prize | money
우승자 | n | winner | person
우승컵 | n | trophy | artifact
우시장 | n | cattle market | place | prep=at
우아 | intj | wow | speech
우애 | n | brotherly love | emotion | mass
우엉 | n | burdock | food | mass
우여곡절 | n | twists and turns | event | pl
우연 | n | coincidence | event
우연성 | n | randomness | quality | mass
우연적 | a | accidental | quality
우연한 기회에 | adv | by chance | manner
우연히 | adv | by chance | manner
우열 | n | superiority | state | mass
우와 | intj | wow | speech
우완 | a | right-handed | quality
우왕좌왕 | adv | in confusion | manner
우우 | intj | boo | speech
우울 | n | depression | emotion | mass
우울증 | n | depression | disease | mass
우울증 치료제 | n | antidepressant | abstract
우월감 | n | sense of superiority | emotion
우월성 | n | superiority | quality | mass
우월주의자 | n | supremacist | person
우웩 | intj | yuck | speech
우위 | n | advantage | state | 에=over
우유 | n | milk | drink | mass
우유 배달원 | n | milkman | person
우윳빛 | n | milky white | color | mass
우의 | n | friendship | emotion | mass
우의 | n | raincoat | clothing | verb:입다 near:비,우산
우의정 | n | right state councilor | title
우익 | n | right wing | group | the adj=right-wing
우익수 | n | right fielder | person
우적우적 | adv | with loud crunches | manner
우전 안타 | n | single to right | sport
우정 | n | friendship | emotion | mass
우주 | n | space | place | mass adj=space
우주 | n | universe | place | the near:팽창,기원,은하,빅뱅,탄생,만물,물질,팽창하다,전체,법칙,암흑,존재,창조하다 mod:초기,전체,평행,온
우주 사업 | n | space program | plan
우주 산업 | n | space industry | abstract | the
우주관 | n | view of the universe | idea
우주론 | n | cosmology | field | mass
우주선 | n | spacecraft | vehicle
우주여행 | n | space travel | motion | mass
우주인 | n | astronaut | person
우주적 | a | cosmic | quality
우중충 | adv | gloomily | manner
우지끈 | adv | with a crack | manner
우지직 | adv | with a crack | manner
우쭐 | adv | smugly | manner
우체국 | n | post office | building | prep=at
우체부 | n | mail carrier | person
우체통 | n | mailbox | artifact
우측 | n | right | position | the prep=on adj=right
우툴두툴 | adv | unevenly | manner
우파 | n | right | group | the adj=right-wing
우파 성향 | a | right-leaning | quality
우편 | n | mail | text | mass adj=postal
우편물 | n | mail | text | mass
우편물 | n | piece of mail | text | mod:개,통
우편함 | n | mailbox | artifact
우표 | n | stamp | artifact
우하귀 | n | lower right corner | position | the
우호 | n | friendship | state | mass adj=friendly
우호 협력 관계 | n | friendly and cooperative relations | state | pl
우호국 | n | friendly nation | country
우호적 | a | friendly | quality | 에=to
우화 | n | fable | text
우환 | n | trouble | problem
우회 | n | detour | motion
우회로 | n | detour | way
우회적 | a | indirect | quality
우회전 | n | right turn | motion
우후죽순 | adv | like mushrooms | manner
욱 | adv | suddenly | manner
욱신욱신 | adv | with a throb | manner
운 | n | luck | abstract | mass
운구 | n | carrying of the coffin | act | the adj=funeral
운동 | n | exercise | sport | mass
운동 | n | movement | act | mod:독립,민주화,노동,사회,시민,학생,여성,환경,인권,민권,해방,개혁,저항,정치,민족,예술,종교,@idea,계몽,통일,평화,페미니즘,시민권,노조,농민,부흥,문학,문화,새마을,항일,의병,만세,반전,분리,참정권,보호,청년,민중,개화,자치,복음,협동조합,전위,사상,혁명,촛불,반핵,광주,진보,보수,협동,노동자,장애인,소비자,생태,교육 verb:일어나다,전개하다,이끌다,참여하다,확산되다,주도하다,탄압하다,일으키다,가담하다,투신하다,지지하다,번지다,펼쳐지다,진압하다 head:단체,세력,지도자,진영,조직,본부
운동 | n | campaign | act | mod:선거,서명,모금,불매,반대,낙선,퇴진,절약,금연,구명,유치,헌혈,추방,퇴치,청원,감사,기부,사랑,실천,공천,청렴,안전,소비,불복종,거부,보이콧,후원,지지 verb:벌이다,펼치다
운동 | n | motion | motion | mass near:물체,입자,행성,법칙,회전,속도,궤도,중력
운동 경기 | n | sporting event | sport
운동 경기장 | n | sports stadium | building | prep=at
운동 기구 | n | exercise equipment | abstract | mass
운동가 | n | activist | person
운동권 | n | student activists | group | pl
운동량 | n | amount of exercise | quantity
운동량 | n | momentum | quantity | mass near:입자,에너지,보존,질량,물체,속도
운동법 | n | workout | act
운동복 | n | sportswear | clothing | mass
운동부 | n | sports team | org | prep=on
운동사 | n | history of the movement | field | the
운동선수 | n | athlete | person
운동원 | n | campaign worker | person
운동장 | n | playground | place | prep=on
운동장 | n | field | place | prep=on near:축구,야구,경기,선수,체육,대회,훈련
운동화 | n | sneakers | clothing | pl
운동회 | n | sports day | meeting
운명 | n | fate | abstract | mass
운명적 | a | fateful | quality
운무 | n | mist | weather | mass
운문 | n | verse | text | mass
운반 | n | transport | transfer | mass
운반 계획서 | n | transport plan | text
운반선 | n | carrier | vehicle
운석 | n | meteorite | nature
운세 | n | fortune | abstract
운송 | n | transportation | transfer | mass
운송 사업 | n | transportation business | act
운송비 | n | transportation costs | money | pl
운송업 | n | transportation industry | field | the
운수 | n | luck | abstract | mass
운수 | n | transportation | transfer | mass head:회사,업체,사업,노조,종사자,단체,업계,업,노동자,조합
운수업 | n | transportation industry | field | the
운신 | n | movement | motion | mass
운영 | n | operation | act | mass adj=operating
운영 | n | management | act | mass mod:국정,회사,기금,자금,조직,학교,당,팀,경기,예산,재정
운영 과정 | n | operation | act | mass prep=during
운영 기관 | n | operator | org
운영난 | n | financial difficulties | problem | pl
운영 업체 | n | operator | org
운영 위원 | n | steering committee member | title
운영 위원장 | n | steering committee chairman | title
운영론 | n | management theory | idea | mass
운영비 | n | operating costs | money | pl
운영사 | n | operator | org
운영위 | n | steering committee | org
운영자 | n | operator | person
운용 | n | management | act | mass
운용 | n | operation | act | mass mod:@weapon,@device,@vehicle,부대,병력,시스템,전력,제도
운용사 | n | asset manager | org
운용자 | n | operator | person
운운 | adv | and so on | manner
운율 | n | rhythm | sound
운임 | n | fare | money
운전 | n | driving | act | mass
운전 업무 | n | driving | act | mass
운전기사 | n | driver | person
운전대 | n | steering wheel | device
운전면허 | n | driver's license | text
운전병 | n | military driver | person
운전사 | n | driver | person
운전석 | n | driver's seat | place
운전수 | n | driver | person
운전자 | n | driver | person
운치 | n | charm | quality | mass
운하 | n | canal | water
운항 | n | service | motion | mass
운항 | n | flights | motion | pl near:항공,항공사,공항,항공기,여객기,노선,대한항공,아시아나항공,비행기
운행 | n | service | motion | mass
운행 속도 | n | operating speed | quantity
운휴 | n | suspension of service | event
울 | n | wool | substance | mass
울고불고 | adv | in tears | manner
울긋불긋 | adv | colorfully | manner
울렁울렁 | adv | queasily | manner
울림 | n | resonance | sound | mass
울먹울먹 | adv | tearfully | manner
울며불며 | adv | in tears | manner
울보 | n | crybaby | person
울분 | n | pent-up anger | emotion | mass
울상 | n | long face | state
울새 | n | robin | animal
울음 | n | crying | act | mass
울음바다 | n | sea of tears | state
울음보 | n | tears | emotion | pl
울음소리 | n | cry | sound
울컥 | adv | suddenly | manner
울타리 | n | fence | artifact
울툭불툭 | adv | unevenly | manner
울퉁불퉁 | adv | unevenly | manner
울화 | n | anger | emotion | mass
울화통 | n | temper | emotion
움 | n | sprout | plant
움막 | n | hut | building
움막살이 | n | life in a hut | state | mass
움직임 | n | movement | motion
움직임 | n | move | act | comp=to verb:보이다,일다,나타나다
움집 | n | pit house | building
움짤 | n | GIF | media
움찔 | adv | with a start | manner
움큼 | counter | handful | unit
움푹 | adv | deeply | manner
웃돈 | n | premium | money
웃어른 | n | elder | person
웃옷 | n | jacket | clothing
웃음 | n | laughter | act | mass
웃음 | n | smile | act | verb:짓다,띠다,머금다 mod:환하다,밝다
웃음 | n | laugh | act | verb:없다,주다,선사하다,안기다
웃음거리 | n | laughingstock | abstract
웃음기 | n | hint of a smile | state
웃음꽃 | n | laughter | act | mass
웃음바다 | n | sea of laughter | state
웃음보 | n | laughter | act | mass
웃음소리 | n | laughter | sound | mass
웃통 | n | shirt | clothing
웅담 | n | bear bile | medicine | mass
웅덩이 | n | puddle | water
웅변 | n | oratory | speech | mass
웅비 | n | great leap | change
웅성웅성 | adv | in a hubbub | manner
웅얼웅얼 | adv | in a mumble | manner
워낙 | adv | so | degree
워드 | n | word | software
워밍업 | n | warm-up | act
워밍업랩 | n | warm-up lap | act | prep=on
워시 | n | wash | act
워치 | n | watch | device
워크 | n | walk | motion
워크숍 | n | workshop | meeting | prep=at
워크스테이션 | n | workstation | device
워크아웃 | n | debt workout | act
워터 | n | water | substance | mass
워터파크 | n | water park | place | prep=at
원 | n | won | currency
원 | n | circle | abstract | verb:그리다,이루다,돌다,만들다 near:반지름,지름,삼각형,둘레,도형,중심,직선,타원
원가 | n | cost | money
원거리 | n | long distance | quantity | adj=long-distance
원격 | a | remote | quality
원경 | n | distant view | perception
원고 | n | manuscript | text
원고 | n | plaintiff | person | near:피고,소송,법원,판결,재판,승소,패소,청구,재판부,승소하다,패소하다,판결문 head:승소,패소,일부,측,청구,주장,적격
원고료 | n | writer's fee | money
원고지 | n | manuscript paper | artifact | mass prep=on
원고측 | n | plaintiff | person | the
원군 | n | reinforcements | group | pl
원귀 | n | vengeful ghost | agent
원그래프 | n | pie chart | media
원근 | n | distance | quantity | mass
원근감 | n | sense of perspective | perception
원금 | n | principal | money | mass
원기 | n | energy | state | mass
원기둥 | n | cylinder | artifact
원내 | a | parliamentary | quality
원내 대변인 | n | floor spokesperson | title
원내 부대표 | n | deputy floor leader | title
원내 수석부대표 | n | senior deputy floor leader | title
원내 투쟁 | n | fight in parliament | act
원년 | n | first year | time | the
원년 멤버 | n | original member | person
원님 | n | magistrate | title
원단 | n | fabric | substance
원달러 환율 | n | won-dollar exchange rate | quantity | the
원동력 | n | driving force | abstract | 의=behind
원두 | n | coffee beans | food | pl
원두막 | n | lookout hut | building
원두커피 | n | brewed coffee | drink | mass
원둘레 | n | circumference | quantity
원뜻 | n | original meaning | idea
원래 | adv | originally | frequency
원래 | a | original | quality
원래 | n | original | abstract | adj=original
원래 가격 | n | original price | money
원래 계획 | n | original plan | plan
원래 모습 | n | original form | quality
원래 목적 | n | original purpose | plan
원래 상태 | n | original state | state
원래 안무 | n | original choreography | media | mass
원래 위치 | n | original position | place
원래 의도 | n | original intention | plan
원래 이름 | n | original name | text
원래 이야기 | n | original story | text | the
원래 자리 | n | original place | place
원래 제목 | n | original title | text
원래 주인 | n | original owner | person
원래대로 | adv | as it was | manner
원래의 | a | original | quality
원력 | n | vitality | state | mass
원로 | n | elder | person | adj=senior
원로 목사 | n | pastor emeritus | title
원로 신부 | n | senior priest | title
원론 | n | principles | idea | pl
원론적 | a | theoretical | quality
원료 | n | raw material | substance | 의=for
원료 식품 | n | food ingredients | food | pl
원료비 | n | raw material costs | money | pl
원룸 | n | studio apartment | building
원류 | n | origin | abstract
원리 | n | principle | idea
원리금 | n | principal and interest | money | mass
원리적 | a | fundamental | quality
원만히 | adv | amicably | manner
원망 | n | resentment | emotion | mass
원맨쇼 | n | one-man show | media
원목 | n | solid wood | substance | mass
원문 | n | original text | text
원반 | n | disk | artifact
원본 | n | original | text
원부자재 | n | raw and subsidiary materials | substance | pl
원불교 | n | Won Buddhism | idea | mass
원뿔 | n | cone | abstract
원사 | n | yarn | cord | mass
원사 | n | sergeant major | title | near:육군,해군,공군,부사관,상사,부대,계급,공군기지,국방부,부대원,군,하사,중사,장병
원사 | n | academician | title | near:중국,공정원,과학원
원산 | n | origin | place | adj=native
원산지 | n | place of origin | place
원삼 | n | ceremonial robe | clothing
원상 | n | original state | state
원상회복 | n | restoration | act | mass
원색 | n | primary color | color
원색적 | a | crude | quality
원생 | n | student | person
원서 | n | application | text
원석 | n | rough gemstone | nature
원성 | n | complaints | speech | pl
원소 | n | element | substance
원수 | n | enemy | person
원수 | n | marshal | title | near:육군,장군,계급,사령관,총독,공군,군대,진급,지휘,전투
원수 | n | head of state | title | mod:국가
원수 | n | head | title | mod:국가,자치,지역,정부 near:대통령,총리,국왕
원숙기 | n | mature period | time
원숭이 | n | monkey | animal
원숭이띠 | n | Monkey sign | abstract
원시 | a | primitive | quality
원시림 | n | primeval forest | land
원시인 | n | caveman | person
원시적 | a | primitive | quality
원심 | n | lower court ruling | law | the verb:깨다,확정하다,파기하다,유지하다
원심 | n | centrifugal | quality | mass adj=centrifugal head:분리,분리기,펌프
원심 재판부 | n | lower court | org | the
원심 판결 | n | lower court ruling | law
원심력 | n | centrifugal force | abstract | mass
원안 | n | original plan | plan
원앙 | n | mandarin duck | animal
원앙금침 | n | bridal bedding | artifact | mass
원앙새 | n | mandarin duck | animal
원액 | n | concentrate | substance | mass
원양 | n | open ocean | water | the adj=deep-sea
원어 | n | original language | language
원어민 | n | native speaker | person | adj=native
원어민 교사 | n | native-speaking teacher | person
원예 | n | horticulture | field | mass
원외 | a | extra-parliamentary | quality
원위치 | n | original position | position
원유 | n | crude oil | substance | mass
원유 | n | raw milk | drink | mass near:우유,유지방,치즈,젖소,유제품
원유가 | n | crude oil prices | money | pl
원음 | n | original sound | sound
원인 | n | cause | abstract
원인을 알 수 없는 | a | unexplained | quality
원자 | n | atom | substance | adj=atomic
원자력 | n | nuclear power | abstract | mass adj=nuclear
원자로 | n | nuclear reactor | device
원자재 | n | raw materials | substance | pl
원자핵 | n | atomic nucleus | substance
원작 | n | original | text | the adj=original
원작 만화 | n | original comic | media
원작 팬 | n | fan of the original | person
원작자 | n | original author | person
원장 | n | director | title
원장 선생님 | n | director | title
원장실 | n | director's office | building
원재료 | n | raw materials | substance | pl
원저자 | n | original author | person
원적외선 | n | far-infrared rays | nature | pl
원전 | n | nuclear power plant | building | prep=at
원전 | n | original text | text | near:번역,고전,문헌,번역하다
원점 | n | starting point | position | prep=at
원점수 | n | raw score | quantity
원정 | n | expedition | motion | prep=on
원정 | a | away | quality | head:경기,팀,승리,응원,골,팬,유니폼,평가전,1차전,2차전,연전,길
원정 | a | overseas | quality | head:도박,출산,성매매,쇼핑,진료
원정 도박 | n | overseas gambling | crime | mass
원정대 | n | expedition | group
원제 | n | original title | info
원조 | n | aid | transfer | mass 에=to
원조 | n | originator | person | adj=original near:맛집,음식,식당,불리다,아이돌 head:@person,맛집,집,걸그룹,스타,여신,요정
원죄 | n | original sin | idea | mass
원주 | n | circumference | quantity
원주민 | n | indigenous people | person | pl adj=indigenous
원주민 거주 구역 | n | native settlement | place
원천 | n | source | abstract
원천적 | a | fundamental | quality
원청 업체 | n | main contractor | org
원체 | adv | by nature | manner
원초 | n | origin | abstract | adj=primal
원초적 | a | primal | quality
원칙 | n | principle | law
원칙상 | adv | in principle | manner
원칙적 | a | principled | quality
원칙적으로 | adv | in principle | link
원컷 | n | single take | media
원탁 | n | round table | artifact | prep=at
원탁회의 | n | roundtable | meeting | prep=at
원통 | n | cylinder | artifact
원통형 | a | cylindrical | quality
원판 | n | original | media | the
원판 | n | disk | artifact | near:회전,지름,금속,틈새,원반
원폭 | n | atomic bomb | weapon
원피스 | n | dress | clothing
원한 | n | grudge | emotion | 에=against
원형 | n | original form | abstract
원형 | n | circle | abstract | adj=circular head:극장,경기장,탁자,테이블,궤도,교차로,건물,구조,광장,무대,탈모,계단,모양,그래프,톱 near:모양,사각형
원형 | n | prototype | abstract | verb:되다,개발하다 near:모델
원형 무대 | n | ring | place
원혼 | n | vengeful spirit | agent
원화 | n | won | money | the
원화 강세 | n | strong won | abstract | the
원화 약세 | n | weak won | abstract | the
원활 | a | smooth | quality
원활히 | adv | smoothly | manner
원흉 | n | main culprit | person
월 | n | month | duration | adj=monthly
월계관 | n | laurel wreath | clothing
월광 | n | moonlight | nature | mass
월반 | n | grade skipping | act | mass
월색 | n | moonlight | nature | mass
월요병 | n | Monday blues | emotion | pl the
월 임대료 | n | monthly rent | money | mass
월간 | a | monthly | quality
월간지 | n | monthly magazine | text
월경 | n | menstruation | state | mass adj=menstrual
월계수 | n | laurel | plant
월권 | n | abuse of authority | act
월급 | n | salary | money
월급날 | n | payday | day | bare prep=on
월급봉투 | n | pay envelope | money
월급쟁이 | n | salaried worker | person
월급제 | n | monthly salary system | plan
월동 | n | wintering | act | mass adj=winter
월드 | n | world | place
월드와이드웹 | name | World Wide Web | software | the prep=on
월드컵 | n | World Cup | sport | the prep=at
월드컵 본선 | n | World Cup finals | sport | pl the
월등히 | adv | far | degree
월말 | n | end of the month | time | the prep=at
월별 | a | monthly | quality
월부 | n | monthly installments | money | pl
월북 | n | defection to North Korea | motion
월사금 | n | monthly tuition | money | mass
월세 | n | monthly rent | money | mass
월수입 | n | monthly income | money
월식 | n | lunar eclipse | nature
월요일 | n | Monday | day | bare prep=on
월요일 | adv | on Monday | time
월요일자 | n | Monday edition | text
월중 | adv | during the month | time
월차 | n | monthly leave | time | mass
월척 | n | big catch | animal
월초 | n | beginning of the month | time | the prep=at
월출 | n | moonrise | event | mass
월평균 | n | monthly average | quantity | adj=average_monthly
월화 드라마 | n | Monday-Tuesday drama | media
웜홀 | n | wormhole | nature
웨딩 | n | wedding | meeting
웨딩드레스 | n | wedding dress | clothing
웨어 | n | wear | clothing | mass
웨이 | n | way | way
웨이브 | n | wave | quality
웨이터 | n | waiter | person
웨이트 | n | weight | quantity
웩웩 | adv | with a retch | manner
웬걸 | intj | to my surprise | speech
웬만큼 | adv | fairly | degree
웬만하면 | adv | if possible | link
웬만해서는 | adv | normally | frequency
웬만해선 | adv | normally | frequency
웬일 | pron | what | event
웬지 | adv | somehow | link
웰컴 | intj | welcome | speech
웰컴 드링크 | n | welcome drink | abstract
웰컴 스낵 | n | welcome snacks | food | pl
웰컴 푸드 | n | welcome snacks | food | pl
웹 | n | web | software | the prep=on
웹툰 | n | webtoon | media
위 | n | top | position | the prep=at adj=upper
위 | n | stomach | body | near:장,소화,위산,식도,내시경,간,아프다
위 | n | place | quantity | verb:차지하다,기록하다,오르다
위 | n | above | position | mass adj=above head:사진,그림,표,내용,글,그래프,문장,사례,주소,예
위계 | n | hierarchy | abstract
위계적 | a | hierarchical | quality
위계질서 | n | hierarchy | abstract
위관 | n | junior officer | person
위궤양 | n | stomach ulcer | disease
위급 | n | emergency | state
위기 | n | crisis | problem | comp=of
위기 | n | risk | problem | mass comp=of prep=at verb:놓이다,처하다,몰리다 mod:퇴직,퇴출,폐업,해체,폐지,멸종,파산,부도,강등,탈락,실직,붕괴,고사,소멸
위기감 | n | sense of crisis | emotion
위기관리 | n | crisis management | act | mass
위기론 | n | talk of a crisis | idea | mass
위기의식 | n | sense of crisis | emotion
위너 | n | winner | person
위대성 | n | greatness | quality | mass
위대함 | n | greatness | quality | mass
위도 | n | latitude | quantity | prep=at
위락 | n | recreation | act | mass
위력 | n | power | quality | mass
위령 | n | commemoration of the dead | act | mass adj=memorial
위령비 | n | memorial | building
위령제 | n | memorial service | meeting | prep=at
위령탑 | n | memorial tower | building | prep=at
위로 | n | comfort | emotion | mass
위로 | n | consolation | emotion | mass head:말,말씀,메시지,편지
위로금 | n | compensation | money | mass
위로의 말씀 | n | condolences | speech | pl
위문 | n | consolation visit | act
위문편지 | n | letter of support | text
위반 | n | violation | crime
위반 사항 | n | violation | crime
위반 소지 | n | possible violation | crime
위반자 | n | violator | person
위배 | n | violation | act
위법 | n | illegality | crime | mass adj=illegal
위법 소지 | n | possible illegality | problem | mass
위법성 | n | illegality | quality | mass
위산 | n | stomach acid | substance | mass
위상 | n | status | state | mass
위상 | n | phase | state | near:파동,신호,주파수,진폭,달
위상 | n | topological | quality | mass adj=topological head:공간,수학,군
위생 | n | hygiene | state | mass adj=sanitary
위생병 | n | medic | person
위생적 | a | hygienic | quality
위선 | n | hypocrisy | quality | mass
위선자 | n | hypocrite | person
위선적 | a | hypocritical | quality
위성 | n | satellite | device
위성 | n | moon | nature | near:목성,토성,행성,화성,천왕성,해왕성,명왕성
위세 | n | power | abstract | mass
위스키 | n | whiskey | drink | mass
위신 | n | prestige | quality | mass
위아래 | n | top and bottom | position | the
위안 | n | comfort | emotion | mass
위안 | n | yuan | currency | near:중국,달러,만,환율
위안부 | n | comfort woman | person | female
위안부 피해 할머니 | n | former comfort woman | person | female
위안부 피해자 | n | comfort woman victim | person
위안부 피해자 할머니 | n | former comfort woman | person | female
위안부 할머니 | n | former comfort woman | person | female
위안소 | n | comfort station | building
위안화 | n | yuan | money | the
위암 | n | stomach cancer | disease | mass
위압 | n | intimidation | act | mass adj=intimidating
위압감 | n | sense of intimidation | emotion
위압적 | a | intimidating | quality
위액 | n | gastric juice | substance | mass
위약금 | n | cancellation fee | money
위엄 | n | dignity | quality | mass
위업 | n | feat | act
위염 | n | gastritis | disease | mass
위용 | n | grandeur | quality | mass
위원 | n | member | title
위원단 | n | commission | org
위원장 | n | chairman | title
위원장실 | n | chairman's office | building
위원회 | n | committee | org
위인 | n | great figure | person
위임 | n | delegation | act | mass
위자료 | n | damages | money | pl
위작 | n | forgery | artifact
위장 | n | disguise | act | adj=fake
위장 | n | stomach | body | near:소화,음식,위산,약 head:장애,질환,운동,출혈
위장병 | n | stomach trouble | disease | mass
위장염 | n | gastroenteritis | disease | mass
위정자 | n | ruler | person
위조 | n | forgery | crime | mass adj=counterfeit
위조 방지 장치 | n | anti-counterfeiting feature | device
위주 | n | focus | abstract | 의=on
위즈덤 | n | wisdom | abstract | mass
위증 | n | perjury | crime | mass
위쪽 | n | top | position | the prep=at adj=upper
위채 | n | upper house | building
위촉 | n | appointment | act
위촉장 | n | letter of appointment | text
위축 | n | contraction | change | mass
위층 | n | upper floor | building | the prep=on adj=upstairs
위치 | n | location | place
위치 | n | position | abstract | verb:차지하다,오르다 mod:사회적,유리하다,중요하다,독보적
위치 선정 | n | choice of location | abstract
위치 추적 | n | location tracking | act | mass
위치 추적 장치 | n | tracking device | quantity
위치상 | adv | in terms of location | manner
위치적 | a | positional | quality
위치적으로 | adv | in terms of location | manner
위크 | n | week | duration
위키 | n | wiki | software
위탁 | n | outsourcing | act | mass adj=outsourced
위탁 | n | consignment | act | mass head:판매,매매,생산,수수료
위탁 계약 | n | outsourcing contract | law
위탁 교육 | n | commissioned education | act | mass
위트 | n | wit | quality | mass
위패 | n | memorial tablet | artifact
위폐 | n | counterfeit bill | money
위풍 | n | majesty | quality | mass
위해 | n | harm | problem | mass adj=harmful
위헌 | a | unconstitutional | quality
위헌 결정 | n | ruling of unconstitutionality | law
위헌 법률 심판 | n | constitutional review | act
위헌 소지 | n | possible unconstitutionality | problem | mass
위험 | n | risk | problem | comp=of
위험 | n | danger | problem | mass comp=of verb:처하다,빠지다,빠뜨리다,벗어나다,닥치다,알리다,노출되다,직면하다,느끼다,구하다
위험성 | n | risk | problem | comp=of
위협 | n | threat | problem | 에=to 에게=to
위협적 | a | threatening | quality
위협조 | n | threatening tone | quality
위화감 | n | sense of alienation | emotion
윈도 | name | Windows | software
윈윈 | a | win-win | quality
윗니 | n | upper tooth | body
윗단 | n | upper tier | position | prep=on
윗대 | n | earlier generation | group
윗도리 | n | top | clothing
윗동네 | n | upper neighborhood | city
윗마을 | n | upper village | city
윗면 | n | top surface | position | prep=on
윗목 | n | cold part of the floor | place | the prep=on
윗몸 | n | upper body | body
윗물 | n | upstream water | water | mass
윗방 | n | upper room | building
윗배 | n | upper abdomen | body
윗부분 | n | upper part | position
윗사람 | n | superior | person
윗수염 | n | mustache | body
윗옷 | n | top | clothing
윗입술 | n | upper lip | body
윗자리 | n | high position | position
윗집 | n | upstairs neighbor | person
윙 | n | wing | artifact
윙윙 | adv | with a buzz | manner
윙크 | n | wink | act
유 | name | Yoo | surname
유 | n | kind | abstract
유가 | n | oil prices | money | pl
유가 | n | Confucianism | idea | mass adj=Confucian near:사상,공자,도가,경전,맹자
유가족 | n | bereaved family | kin
유감 | n | regret | emotion | mass 에=over
유감없이 | adv | fully | degree
유감의 뜻 | n | regret | emotion | mass
유개념 | n | generic concept | idea
유격 | a | guerrilla | quality
유격대 | n | guerrilla unit | org
유격대원 | n | guerrilla | person
유격수 | n | shortstop | person
유고 | n | posthumous work | text
유곡 | n | deep valley | land
유골 | n | remains | body | pl
유공자 | n | person of merit | person
유과 | n | sweet rice puff | food
유곽 | n | red-light district | place
유관 | a | related | quality
유관 기관 | n | related agency | org
유관 단체 | n | related organization | org
유괴 | n | kidnapping | crime
유괴범 | n | kidnapper | person
유교 | n | Confucianism | idea | mass adj=Confucian
유교적 | a | Confucian | quality
유구 | n | structural remains | building | pl
유권 | a | authoritative | quality
유권자 | n | voter | person
유권자 등록 | n | voter registration | act | mass
유급 | a | paid | quality
유기 | a | organic | quality | head:*
유기 | n | abandonment | crime | mass adj=abandoned mod:시신,사체,영아 head:동물,혐의
유기 동물 | n | abandoned animal | animal
유기농 | a | organic | quality
유기묘 | n | stray cat | animal
유기물 | n | organic matter | substance | mass
유기적 | a | organic | quality
유기질 | n | organic matter | substance | mass adj=organic
유기징역 | n | fixed prison term | law
유기체 | n | organism | entity
유난 | n | fuss | act
유난히 | adv | unusually | degree
유년 | n | childhood | time | mass
유년기 | n | childhood | time | mass
유니버스 | n | universe | place
유니버시아드 | name | Universiade | sport | the
유니온 | n | union | group
유니코드 | name | Unicode | software
유니폼 | n | uniform | clothing
유닛 | n | unit | group
유단자 | n | black belt | person
유달리 | adv | unusually | degree
유대 | n | bond | state
유대 | a | Jewish | quality | head:민족,왕국,율법,사회,전통,국가,공동체
유대 | n | ties | state | pl 와=with mod:긴밀하다,경제적,정치적,문화적,역사적
유대감 | n | bond | emotion
유대관계 | n | bond | abstract
유대교 | n | Judaism | idea | mass adj=Jewish
유대인 | n | Jew | person | adj=Jewish
유도 | n | judo | sport | mass near:선수,태권도,금메달,올림픽,레슬링,검도,연맹,무술,가라테,대회 verb:배우다
유도 | n | induction | act | mass adj=guided head:미사일,무기,폭탄,탄,장치,로켓,어뢰,전류,전동기,분만,기전력,코일 mod:전자기,자기,정밀,레이저,수면
유도 | n | encouragement | act | mass mod:참여,투자,소비,가입,구매,관심,경쟁,변화,사용
유독 | adv | particularly | degree
유독 | a | toxic | quality | head:가스,물질,화학,폐기물
유동 | n | flow | motion | adj=floating
유동성 | n | liquidity | money | mass
유동적 | a | fluid | quality
유동화 | n | securitization | change | mass
유두 | n | nipple | body
유들유들 | adv | brazenly | manner
유람 | n | sightseeing | motion | mass
유람선 | n | cruise ship | vehicle | prep=on
유랑 | n | wandering | motion | mass
유랑민 | n | nomad | person
유래 | n | origin | abstract
유럽 5대 리그 | n | Europe's top five leagues | org | pl mass
유럽 리그 | n | European league | sport
유럽 언어 | n | European language | language
유럽인 | n | European | person
유력 | a | leading | quality
유력 | a | influential | quality | head:인사,정치인,가문,인물,일간지,매체,언론
유력 인사 | n | influential figure | person
유력자 | n | influential figure | person
유령 | n | ghost | person
유례 | n | precedent | abstract
유례없이 | adv | unprecedentedly | degree
유로 | n | euro | currency
유로존 | n | eurozone | region | the
유로화 | n | euro | money | the
유료 | a | paid | quality
유료 주차장 | n | paid parking lot | place
유료화 | n | introduction of fees | change
유류 | n | oil | substance | mass
유류 할증료 | n | fuel surcharge | money
유류비 | n | fuel costs | money | pl
유리 | n | glass | substance | mass
유리관 | n | glass tube | artifact
유리문 | n | glass door | artifact
유리병 | n | glass bottle | artifact
유리수 | n | rational number | quantity
유리잔 | n | glass | artifact
유리창 | n | window | artifact
유리컵 | n | glass | artifact
유린 | n | abuse | crime
유림 | n | Confucian scholars | group | pl
유망 | a | promising | quality
유망주 | n | prospect | person
유머 | n | humor | quality | mass
유머글 | n | humorous post | text
유명 | a | famous | quality
유명무실 | a | nominal | quality
유명세 | n | fame | state | mass
유명인 | n | celebrity | person
유모 | n | nanny | person | female
유모차 | n | stroller | vehicle
유목 | n | nomadism | act | mass adj=nomadic
유목민 | n | nomad | person
유무 | n | presence or absence | state | the
유물 | n | artifact | artifact
유물론 | n | materialism | idea | mass
유민 | n | refugees | person | pl
유발 | n | induction | act | mass
유방 | n | breast | body
유방암 | n | breast cancer | disease | mass
유배 | n | exile | state | mass
유배지 | n | place of exile | place
유보 | n | reservation | act
유보트 | n | U-boat | vehicle
유복자 | n | posthumous child | kin
유부 | n | fried tofu | food | mass
유부남 | n | married man | person | male
유부녀 | n | married woman | person | female
유분 | n | oil | substance | mass
유분수 | n | limit | abstract
유비무환 | n | preparedness | idea | mass
유사 | a | similar | quality
유사 강간 | n | quasi-rape | crime | mass
유사성 | n | similarity | quality
유사시 | adv | in an emergency | time
유사점 | n | similarity | quality
유산 | n | heritage | abstract | mass
유산 | n | legacy | abstract | verb:남기다,청산하다 mod:식민,냉전,정치적
유산 | n | inheritance | money | verb:물려받다,상속받다,받다 near:상속,재산 mod:모친,부친,부모,아버지,어머니,막대하다,거액 head:상속,분배,다툼
유산 | n | miscarriage | disease | near:임신,태아,임산부,아기,사산,결혼,출산
유상 | a | paid | quality
유색 | a | colored | quality
유색 인종 | n | people of color | group | pl adj=nonwhite
유생 | n | Confucian scholar | person
유생 | n | larva | animal | near:성체,알,변태,부화
유서 | n | suicide note | text
유선 | a | wired | quality
유선형 | a | streamlined | quality
유성 | n | meteor | nature
유성 | n | sexual | quality | mass adj=sexual head:생식
유성 | n | oil-based | quality | mass adj=oil-based head:페인트,펜,잉크,물감
유성기 | n | phonograph | device
유성음 | n | voiced sound | sound
유세 | n | campaign | act
유세장 | n | campaign rally | meeting | prep=at
유소년 | n | youth | person | mass
유속 | n | flow velocity | quantity
유속 | n | current | nature | verb:빠르다,느리다,세다
유수 | a | leading | quality
유스호스텔 | n | youth hostel | building | prep=at
유신 | n | Yushin | event | bare
유신 체제 | n | Yushin system | abstract | the
유실 | n | loss | event
유심히 | adv | carefully | manner
유아 | n | infant | person
유아기 | n | infancy | time | mass
유야무야 | adv | inconclusively | manner
유약 | n | glaze | substance
유언 | n | will | text
유언비어 | n | groundless rumor | info
유언장 | n | will | text
유에프오 | n | UFO | vehicle
유엔 사무총장 | n | U.N. secretary-general | title
유엔군 | n | UN forces | org | pl
유역 | n | basin | land
유역환경청장 | n | head of the regional environmental office | title
유연 | a | flexible | quality
유연성 | n | flexibility | quality | mass
유예 | n | postponement | act
유예 | n | grace period | time | mod:납부,상환,과세
유예 | n | suspension | act | mod:선고,집행,기소
유용 | n | misappropriation | crime | mass adj=useful
유용성 | n | usefulness | quality | mass
유원지 | n | amusement park | place | prep=at
유월 | n | June | time | bare
유유상종 | n | birds of a feather | idea | pl
유유자적 | adv | at leisure | manner
유유히 | adv | leisurely | manner
유의 | n | attention | thought | mass
유의미 | a | meaningful | quality
유익 | n | benefit | abstract | adj=beneficial
유인 | n | incentive | abstract
유인 | n | manned | quality | mass adj=manned head:우주선,우주,비행,탐사,항공기,달
유인물 | n | handout | text
유일 | a | only | quality
유일신 | n | one God | person | the
유임 | n | retention in office | act | mass
유입 | n | inflow | motion
유자 | n | citron | food
유작 | n | posthumous work | media
유저 | n | user | person
유적 | n | ruins | place | pl prep=at
유적지 | n | historic site | place | prep=at
유전 | n | heredity | abstract | mass adj=genetic
유전 | n | oil field | place | near:석유,원유,가스,개발,매장량,시추,해저
유전자 | n | gene | body | adj=genetic
유전적 | a | genetic | quality
유전학 | n | genetics | field | mass
유정 | n | oil well | place
유조선 | n | oil tanker | vehicle
유조차 | n | tanker truck | vehicle
유족 | n | bereaved family | kin
유족회 | n | association of bereaved families | org
유종 | n | successful conclusion | event
유죄 | n | guilt | state | mass adj=guilty
유죄 여부 | n | question of guilt | problem | the
유지 | n | maintenance | act | mass
유지 | n | community leader | person | mod:지역,마을,동네
유지방 | n | milk fat | substance | mass
유지비 | n | maintenance costs | money | pl
유착 | n | collusion | crime | mass
유찰 | n | failed auction | event
유창성 | n | fluency | quality | mass
유채 | n | rapeseed | plant | mass
유채색 | n | chromatic color | color
유체 | n | fluid | substance
유추 | n | analogy | thought
유출 | n | leak | event
유출 | n | outflow | motion | mod:자본,자금,인구,인력,외화
유출 | n | spill | event | mod:기름,원유,석유,토사,폐수,화학물질
유출 | n | drain | motion | mod:인재,두뇌
유출 지하수 | n | groundwater outflow | substance | mass
유충 | n | larva | animal
유치 | n | attraction | act | mass
유치 | n | bid | act | near:올림픽,월드컵,엑스포,대회
유치부 | n | kindergarten class | org
유치원 | n | kindergarten | building | bare
유치원 교사 | n | kindergarten teacher | person
유치원 원장 | n | kindergarten principal | title
유치원생 | n | kindergartner | person
유치장 | n | holding cell | building
유치함 | n | childishness | quality | mass
유쾌 | a | cheerful | emotion
유쾌함 | n | fun | quality | mass
유태교 | n | Judaism | idea | mass
유태인 | n | Jew | person | adj=Jewish
유턴 | n | U-turn | motion
유토피아 | n | utopia | place
유통 | n | distribution | act | mass
유통 업계 | n | retail industry | org | the
유통망 | n | distribution network | abstract
유통업 | n | retail industry | field | the
유통업체 | n | retailer | org
유통업체 | n | distributor | org | verb:공급하다 near:공급하다,오염,리콜,도매
유튜버 | n | YouTuber | person
유파 | n | school | group
유포 | n | dissemination | act | mass
유포자 | n | distributor | person
유품 | n | personal effects | artifact | pl
유학 | n | studying abroad | act | mass adj=overseas_study
유학 | n | Confucianism | idea | mass near:공자,성리학,불교,유교,경전
유학 생활 | n | life as a student abroad | state | mass
유학생 | n | international student | person
유학자 | n | Confucian scholar | person
유한 | a | finite | quality
유해 | n | remains | body | pl
유해 | n | harm | state | mass adj=harmful head:공기,가스,물질,화학물질,폐기물,성분,중금속,환경,사이트,매체,매체물,업소,정보,식품,요소,요인,동물,세균,콘텐츠,약물,시설,생물,조수,게시물,광고
유행 | n | trend | event
유행 | n | epidemic | disease | mod:@disease,바이러스,전염병 near:감염,백신,바이러스,전염병,환자,질병
유행 | n | fashion | event | mass verb:따르다,뒤떨어지다,뒤처지다,민감하다
유행가 | n | popular song | media
유행어 | n | buzzword | language
유혈 | n | bloodshed | event | mass adj=bloody
유형 | n | type | abstract
유형 | n | tangible | quality | mass adj=tangible head:문화재,자산,유산
유형무형 | a | tangible and intangible | quality
유형적 | a | tangible | quality
유혹 | n | temptation | emotion | comp=to
유화 | n | oil painting | media
유화 | n | conciliatory | quality | mass adj=conciliatory head:정책,제스처,국면,태도
유황 | n | sulfur | substance | mass
유효 | a | effective | quality
유효 사거리 | n | effective range | quantity
유효성 | n | validity | quality | mass
유휴 | a | idle | quality
유흥 | n | entertainment | act | mass
유흥 주점 | n | hostess bar | org
유흥가 | n | entertainment district | region
유흥업 | n | nightlife business | field
유흥업소 | n | nightlife venue | building
유희 | n | play | act | mass
육각형 | n | hexagon | abstract | adj=hexagonal
육감 | n | sixth sense | perception
육감적 | a | sensual | quality
육개장 | n | spicy beef soup | food | mass
육교 | n | overpass | way | prep=on
육군 | n | army | org | the
육군 참모총장 | n | Army chief of staff | title
육두품 | n | sixth head rank | group | the
육로 | n | land route | way
육류 | n | meat | food | mass
육박전 | n | hand-to-hand fight | event
육부 | n | six viscera | body | pl the
육상 | n | track and field | sport | mass
육상 | n | land | land | mass prep=on head:교통,운송,동물,식물,생물,생태계,풍력 near:해상,바다,폭풍,태풍,해양,공중,허리케인
육상선수권 | n | athletics championships | sport | pl the
육상선수권대회 | n | athletics championships | sport | pl the
육성 | n | promotion | act | mass
육성 | n | voice | sound | near:녹음,듣다,메시지
육성 | n | development | act | mass mod:산업,기업,기술,벤처,농업
육성 | n | training | act | mass mod:인재,인력,선수,전문가,지도자,후진,꿈나무,유망주
육성으로 | adv | out loud | manner
육수 | n | broth | food | mass
육순 | n | age of sixty | time | the prep=at
육식 | n | meat eating | act | mass adj=carnivorous
육신 | n | body | body
육십갑자 | n | sexagenary cycle | duration | the
육아 | n | childcare | act | mass
육아 용품 | n | baby products | abstract | pl
육아법 | n | parenting method | plan
육안 | n | naked eye | body | the
육욕 | n | lust | emotion | mass
육이구 | n | June 29 Declaration | event | the
육이오 | n | Korean War | event | the
육자배기 | n | yukjabaegi folk song | media
육장 | n | six organs | body | pl the
육젓 | n | salted shrimp | food | mass
육조 | n | Six Ministries | org | pl the
육즙 | n | juices | food | pl
육지 | n | land | land | mass prep=on
육질 | n | meat quality | quality | mass
육체 | n | body | body | adj=physical
육체노동 | n | manual labor | act | mass
육체미 | n | physical beauty | quality | mass
육체적 | a | physical | quality
육촌 | n | second cousin | kin
육친 | n | blood relative | kin
육탄 | n | human bomb | weapon | adj=physical
육탄전 | n | hand-to-hand fight | event
육포 | n | beef jerky | food | mass
육하원칙 | n | five Ws and one H | idea | pl the
육해공군 | n | armed forces | org | pl the
육회 | n | beef tartare | food | mass
윤 | name | Yoon | surname
윤 | n | shine | quality | mass verb:나다,내다,흐르다
윤간 | n | gang rape | crime
윤곽 | n | outline | abstract
윤곽선 | n | outline | abstract
윤기 | n | shine | quality | mass
윤년 | n | leap year | duration
윤달 | n | leap month | time
윤락 | n | prostitution | crime | mass
윤리 | n | ethics | idea | mass adj=ethical
윤리 강령 | n | code of ethics | text
윤리 특별 위원회 | n | special ethics committee | org
윤리관 | n | sense of ethics | idea
윤리성 | n | morality | quality | mass
윤리적 | a | ethical | quality
윤리학 | n | ethics | field | mass
윤색 | n | embellishment | act
윤전기 | n | rotary press | device
윤활유 | n | lubricant | substance
윤회 | n | reincarnation | idea | mass
율격 | n | meter | quality | mass
율관 | n | pitch pipe | instrument
율기 | n | self-discipline | quality | mass
율동 | n | rhythmic movement | motion
율령 | n | legal code | law
율무 | n | Job's tears | food | mass
율법 | n | law | law
융단 | n | carpet | artifact
융성 | n | prosperity | state | mass
융자 | n | loan | money
융자금 | n | loan | money
융통 | n | financing | transfer | mass
융통성 | n | flexibility | quality | mass
융합 | n | convergence | change | mass near:기술,산업,과학,정보,ICT,방송,통신,교육,콘텐츠,인재
융합 | n | fusion | change | mass near:핵,수소,원자핵,세포,요리,음악,헬륨
융화 | n | harmony | state | mass
윷가락 | n | yut stick | artifact
윷놀이 | n | yut | sport | mass
윷판 | n | yut board | artifact | prep=on
으 | intj | ugh | speech
으뜸 | n | best | quality | the
으뜸상 | n | top prize | abstract
으뜸음 | n | keynote | sound
으레 | adv | usually | frequency
으르렁 | adv | with a growl | manner
으름장 | n | threat | speech
으스름 | n | dim light | nature | mass adj=dim
으스스 | adv | with a shiver | manner
으슬으슬 | adv | with chills | manner
으쓱 | adv | with a shrug | manner
으쓱으쓱 | adv | proudly | manner
으아 | intj | aah | speech
으악 | intj | aah | speech
으으 | intj | ugh | speech
으으으 | intj | ugh | speech
으음 | intj | hmm | speech
으응 | intj | uh-huh | speech
으하하 | intj | ha ha ha | speech
으흐흐 | intj | heh heh | speech
으흠 | intj | ahem | speech
윽 | intj | ugh | speech
은 | n | silver | substance | mass
은거 | n | seclusion | state | mass
은공 | n | kindness | act | mass
은근 | adv | surprisingly | degree
은근슬쩍 | adv | slyly | manner
은근히 | adv | secretly | frequency
은닉 | n | concealment | crime | mass
은덕 | n | benevolence | quality | mass
은둔 | n | seclusion | state | mass
은둔자 | n | recluse | person
은막 | n | silver screen | media | the prep=on
은메달 | n | silver medal | artifact
은밀히 | adv | secretly | frequency
은박 | n | silver foil | substance | mass
은박지 | n | aluminum foil | substance | mass
은반 | n | ice rink | place | prep=on
은발 | n | silver hair | body | mass
은방울 | n | silver bell | artifact
은백색 | n | silvery white | color | mass
은빛 | a | silver | color
은사 | n | former teacher | kin
은상 | n | silver prize | artifact
은색 | n | silver | color | mass
은신 | n | hiding | act | mass
은신처 | n | hideout | place
은어 | n | slang | language | mass
은어 | n | sweetfish | animal | mass near:낚시,강,물고기,구이
은연중 | adv | implicitly | manner
은유 | n | metaphor | language
은유적 | a | metaphorical | quality
은은히 | adv | softly | manner
은인 | n | benefactor | kin
은인자중 | n | patient restraint | quality | mass
은자 | n | hermit | person
은장도 | n | ornamental silver knife | weapon
은제 | a | silver | quality
은총 | n | grace | abstract | mass
은퇴 | n | retirement | event | mass
은퇴자 | n | retiree | person
은폐 | n | cover-up | act
은하 | n | galaxy | nature | adj=galactic
은하계 | n | galaxy | nature
은하단 | n | galaxy cluster | nature
은하수 | n | Milky Way | nature | the
은행 | n | bank | org | prep=at
은행 | n | ginkgo | plant | head:열매,잎,나무
은행잎 | n | ginkgo leaf | plant
은행 잔고 | n | bank balance | money
은행 회관 | n | Bankers' Hall | building | the
은행가 | n | banker | person
은행권 | n | banking sector | org | the
은행나무 | n | ginkgo tree | plant
은행원 | n | bank clerk | person
은행장 | n | bank president | title
은혜 | n | grace | abstract | mass
은혜 | n | kindness | abstract | mass verb:갚다,보답하다,잊다,입다
은혼식 | n | silver wedding anniversary | meeting | prep=on
을 | n | weaker party | person | the
을 | n | Party B | person | mass near:갑,계약
을사 | name | Eulsa | time
을사늑약 | name | Eulsa Treaty | law | the
을사오적 | name | Five Eulsa Traitors | group | pl the
을사조약 | name | Eulsa Treaty | law | the
음 | intj | um | speech
음 | n | note | sound | near:음악,악기,피아노,높다,낮다,노래,음계
음 | n | yin | abstract | mass near:양,기운
음가 | n | phonetic value | sound
음경 | n | penis | body
음계 | n | scale | sound
음극 | n | negative electrode | device
음기 | n | yin energy | abstract | mass
음담 | n | dirty talk | speech | mass
음담패설 | n | dirty joke | speech
음대 | n | music college | org | bare
음덕 | n | hidden benevolence | quality | mass
음독 | n | poison ingestion | act | mass
음란 | n | obscenity | quality | mass adj=obscene
음란물 | n | pornography | media | mass
음량 | n | volume | quantity | mass
음력 | n | lunar calendar | time | the adj=lunar
음력설 | n | Lunar New Year | day | bare prep=on
음력일 | n | lunar date | day
음료 | n | drink | drink
음료수 | n | drink | drink
음률 | n | melody | sound
음매 | intj | moo | sound
음모 | n | conspiracy | plan | comp=to
음모론자 | n | conspiracy theorist | person
음미 | n | appreciation | perception | mass
음반 | n | album | media | prep=on
음반 제작사 | n | record label | org
음반사 | n | record label | org
음복 | n | sharing of ritual food | act | mass
음부 | n | genitals | body | pl
음색 | n | tone | sound
음성 | n | voice | sound
음성 | n | speech | sound | mass head:인식,합성
음성 | n | negative | quality | mass adj=negative head:판정,반응,결과,확인서 near:양성,검사,확진,판정,코로나
음성 파일 | n | audio file | software
음성 판정 | n | negative result | info
음성적 | a | covert | quality
음소 | n | phoneme | sound
음수 | n | negative number | quantity
음식 | n | food | food | mass
음식 | n | dish | food | mod:대표,대표적,전통,유명하다
음식 냄새 | n | smell of food | abstract
음식 맛 | n | food | food | mass
음식 솜씨 | n | cooking skills | abstract | pl
음식 찌꺼기 | n | food scraps | food | pl
음식값 | n | food prices | money | pl
음식량 | n | amount of food | quantity
음식물 | n | food | food | mass
음식물 찌꺼기 | n | food scraps | food | pl
음식업 | n | restaurant business | org | the
음식점 | n | restaurant | building | prep=at
음악 | n | music | media | mass
음악 감독 | n | music director | title
음악 방송 | n | music show | media | prep=on
음악 소리 | n | music | sound | mass
음악 시간 | n | music class | meeting | bare
음악 영화 | n | music film | media
음악 저작물 | n | musical work | media
음악 프로그램 | n | music show | media | prep=on
음악가 | n | musician | person
음악계 | n | music world | group | the
음악사 | n | music history | field | mass
음악성 | n | musicality | quality | mass
음악인 | n | musician | person
음악적 | a | musical | quality
음악회 | n | concert | meeting | prep=at
음양 | n | yin and yang | idea | mass
음양론 | n | yin-yang theory | idea | mass
음양오행 | n | yin-yang and the five elements | idea | mass
음영 | n | shading | color | mass
음욕 | n | lust | emotion | mass
음용 | n | drinking | act | mass
음용수 | n | drinking water | drink | mass
음운 | n | phoneme | language | adj=phonological
음원 | n | song | media | adj=music
음원 | n | digital music | media | mass head:시장,서비스,사이트,수익,유통,판매
음원 차트 | n | music chart | media | prep=on
음자리표 | n | clef | text
음적 | a | phonetic | quality
음절 | n | syllable | language
음정 | n | pitch | sound | mass
음조 | n | tone | sound
음주 | n | drinking | act | mass
음지 | n | shade | place | the
음질 | n | sound quality | quality | mass
음치 | n | tone-deaf person | person
음파 | n | sound wave | sound
음표 | n | note | media
음해 | n | slander | speech | mass
음행 | n | sexual immorality | act | mass
음향 | n | sound | sound | mass
음향 담당 | n | sound engineer | person
읍 | n | town | city
읍내 | n | town | city | bare
읍소 | n | tearful plea | speech
응 | intj | yeah | speech
응가 | n | poop | substance | mass
응고 | n | coagulation | change | mass
응급 | n | emergency | state | adj=emergency
응급 상황 | n | emergency | abstract
응급 의학 | n | emergency medicine | abstract | mass
응급 환자 | n | emergency patient | person
응급실 | n | emergency room | building | the
응낙 | n | consent | speech | mass
응달 | n | shade | place | mass the
응답 | n | response | speech | 에=to
응답기 | n | answering machine | device
응답자 | n | respondent | person
응당 | adv | naturally | frequency
응대 | n | service | act | mass
응력 | n | stress | quantity | mass
응모 | n | entry | act
응모자 | n | applicant | person
응모작 | n | entry | media
응보 | n | retribution | event | mass
응분 | a | due | quality
응석 | n | childish behavior | act | mass
응석꾸러기 | n | spoiled child | person
응시 | n | taking the exam | act | mass adj=exam
응시 | n | application | act | near:시험,자격,원서
응시 | n | gaze | perception | near:눈,시선,눈빛
응시 인원 | n | number of test takers | quantity | the
응시생 | n | test taker | person
응시자 | n | test taker | person
응애응애 | intj | wah wah | sound
응어리 | n | resentment | emotion | mass
응얼응얼 | adv | in a mumble | manner
응용 | n | application | act | adj=applied
응용과학대 | n | University of Applied Sciences | org
응용과학자 | n | applied scientist | person
응용미술관 | n | museum of applied arts | building
응원 | n | support | act | mass
응원 | n | cheering | act | mass head:오리엔테이션,도구,구호,연습,문화,열기,소리
응원 열기 | n | fan enthusiasm | emotion | mass
응원단 | n | cheering squad | group
응원전 | n | cheering contest | act
응전 | n | response | act
응접 | n | reception | act | mass
응접실 | n | drawing room | building
응집 | n | cohesion | state | mass
응집력 | n | cohesion | quality | mass
응징 | n | punishment | act | mass
응찰 | n | bid | act
응축 | n | condensation | change | mass
응혈 | n | blood clot | body
의거 | n | patriotic deed | event
의견 | n | opinion | idea
의견 수렴 | n | gathering of opinions | act | mass the
의견 차이 | n | difference of opinion | abstract
의견서 | n | written opinion | text
의견차 | n | difference of opinion | abstract
의결 | n | resolution | act
의결 | n | vote | act | verb:거치다,부치다,참여하다,필요하다
의결권 | n | voting rights | law | pl
의결권 행사 | n | exercise of voting rights | act | the
의경 | n | auxiliary police officer | person
의과 | a | medical | quality
의관 | n | medical officer | title
의관 | n | attire | clothing | mass verb:갖추다,차리다,정제하다
의구심 | n | doubt | emotion | 에=about
의기 | n | spirit | emotion | mass
의기투합 | n | meeting of minds | event
의논 | n | discussion | speech
의당 | adv | naturally | frequency
의대 | n | medical school | org | bare
의도 | n | intention | idea | comp=to
의도적 | a | intentional | quality
의도적으로 | adv | deliberately | manner
의례 | n | ritual | meeting
의례적 | a | ceremonial | quality
의례히 | adv | customarily | frequency
의뢰 | n | request | speech
의뢰인 | n | client | person
의료 | n | health care | field | mass adj=medical
의료 법인 | n | medical corporation | org
의료 사고 | n | medical accident | event
의료 영리화 | n | commercialization of medicine | change | the mass
의료 인프라 | n | medical infrastructure | abstract | mass
의료계 | n | medical community | group | the
의료비 | n | medical expenses | money | pl
의료원 | n | medical center | building | prep=at
의료인 | n | medical professional | person
의료진 | n | medical staff | group | mass
의료취약지역 | n | medically underserved area | region
의류 | n | clothing | clothing | mass
의류 공장 | n | garment factory | building | prep=at
의리 | n | loyalty | quality | mass
의무 | n | duty | law | comp=to adj=mandatory
의무 | n | obligation | law | comp=to verb:이행하다,지다,위반하다,없다,부과하다,면제하다,부담하다,있다 mod:법적,계약,국제,신고,납세,고지,보고,설명,배상,지급,공개
의무 경찰 | n | conscripted police officer | person
의무 사항 | n | requirement | law
의무감 | n | sense of duty | emotion
의무론 | n | deontology | idea | mass
의무병 | n | medic | person
의무자 | n | obligor | person
의무적 | a | mandatory | quality
의무화 | n | mandate | law
의문 | n | question | idea | 의=about
의문 | n | doubt | idea | verb:품다,들다,가지다,갖다,표하다 near:여지
의문 | n | mystery | idea | adj=mysterious head:죽음,사고,사건,남자,여인,인물,사나이,실종,살인
의문사 | n | suspicious death | event
의문점 | n | question | problem
의뭉 | n | slyness | quality | mass
의미 | n | meaning | idea
의미 | n | sense | idea | prep=in mod:이런,그런,어떤,넓다,좁다,진정하다,엄밀하다,그러하다,이러하다,여러,다르다 verb:이례적,중요하다
의미 | n | significance | idea | mass mod:역사적,크다,정치적,상징적
의미론 | n | semantics | field | mass
의미적 | a | semantic | quality
의병 | n | volunteer army | org
의복 | n | clothing | clothing | mass
의부증 | n | morbid jealousy | disease | mass
의분 | n | righteous indignation | emotion | mass
의붓딸 | n | stepdaughter | kin | female
의붓아들 | n | stepson | kin | male
의붓아버지 | n | stepfather | kin | male
의붓아비 | n | stepfather | kin | male
의붓어머니 | n | stepmother | kin | female
의붓자식 | n | stepchild | kin
의사 | n | doctor | title
의사 | n | intention | idea | comp=to verb:밝히다,표명하다,표시하다,전달하다,내비치다,철회하다,타진하다,전하다,통보하다,보이다,묻다,확인하다,굳히다,번복하다,피력하다,드러내다,나타내다,접다 mod:사퇴,참여,반대,출마,거부,사임,지지,하차,탈퇴,은퇴,재계약,불출마,포기,거절,수용,불참,참석,가입,구매,인수,매각,철회,사직,귀순,망명,탈당,항소,이혼,결혼,협상,투자,기부,복귀,동의,찬성,처벌,의향 head:표시,표명,전달,확인,표현
의사 | n | will | idea | verb:반하다,존중하다,반영하다 mod:자유,국민
의사 | n | patriot | title | near:의거,순국,하얼빈,추모식,독립운동,안중근 mod:안중근,윤봉길
의사 결정 | n | decision-making | thought | mass
의사 선생님 | n | doctor | title
의사 일 | n | medical practice | act | mass
의사 표현 | n | self-expression | abstract | mass
의사결정 과정 | n | decision-making process | act
의사당 | n | parliament building | building
의사록 | n | minutes | text | pl
의사상자 | n | person killed or injured in a rescue | person
의사소통 | n | communication | speech | mass
의사일정 | n | agenda | plan
의사회 | n | medical association | org
의상 | n | costume | clothing
의상 | n | outfit | clothing | near:패션,공항,행사,시상식,레드카펫,노출,화보
의상실 | n | dress shop | building
의생활 | n | clothing habits | act | pl
의서 | n | medical book | text
의석 | n | seat | abstract
의석수 | n | number of seats | quantity | the
의석수 | n | seats | quantity | pl verb:확보하다,얻다,늘리다,줄이다,차지하다,잃다
의성어 | n | onomatopoeia | language | mass
의술 | n | medicine | field | mass
의식 | n | consciousness | thought | mass
의식 | n | ceremony | meeting | verb:치르다,거행하다,열리다,행하다,진행하다,참석하다,올리다 mod:결혼,장례,전통,공식,종교,타종,추모,기념,취임,개막,환영,성인
의식 | n | ritual | meeting | mod:종교,종교적,제사,주술 near:제물,사원,신
의식 | n | awareness | thought | mass mod:안전,환경,시민,인권,문제 verb:높이다,높아지다
의식 | n | sense | thought | mod:책임,공동체,위기,주인,소속,목적,피해,역사,특권,소명,연대,동료,경쟁,죄,도전,윤리,프로
의식 불명 | n | unconsciousness | abstract | mass adj=unconscious
의식성 | n | consciousness | quality | mass
의식적 | a | conscious | quality
의식주 | n | food, clothing and shelter | abstract | mass
의식화 | n | consciousness-raising | change | mass
의심 | n | doubt | thought | 에=about
의심 | n | suspicion | thought | mass adj=suspected verb:받다,사다,피하다,벗어나다,풀다 head:환자,증상,사례,신고,거래,물체,선박,차량,농가,업체,계좌,행위,문자,메일,정황,증세 near:경찰,형사,범인
의심 신고 | n | report of a suspected case | info
의심 없이 | adv | without suspicion | manner
의심 행위 | n | suspicious activity | act | mass
의심 환자 | n | suspected patient | person
의아심 | n | doubt | emotion
의안 | n | bill | law
의약 | n | medicine | medicine | mass adj=pharmaceutical
의약 분업 | n | separation of prescribing and dispensing | law | the
의약국 | n | drug administration | org
의약품 | n | medicine | medicine
의역 | n | free translation | text
의연금 | n | donation | money
의예 | n | premedical studies | field | pl
의예과 | n | premedical program | field
의외 | n | surprise | event | adj=unexpected
의외로 | adv | surprisingly | degree
의외의 수확 | n | unexpected find | event
의욕 | n | motivation | emotion | mass comp=to
의욕적 | a | ambitious | quality
의용군 | n | volunteer army | group
의원 | n | lawmaker | title
의원 | n | member | title | mod:의회,위원회,소속,시의회
의원 | n | clinic | building | prep=at near:진료,환자,한의원 mod:정신과,신경정신과,내과,외과,치과,피부과,성형외과,정형외과,안과,소아과,산부인과,이비인후과,동네,병원,보건,가족 head:원장
의원 총회 | n | caucus meeting | meeting | prep=at
의원 회관 | n | Members' Office Building | building | the
의원실 | n | lawmaker's office | org
의원직 | n | parliamentary seat | state
의원직 사퇴 | n | resignation from parliament | act
의의 | n | significance | abstract | mass
의인 | n | righteous person | person
의자 | n | chair | artifact | prep=on
의장 | n | chairman | title
의장 | n | speaker | title | mod:국회,하원,의회,상원
의장국 | n | chair country | country
의장단 | n | leadership | group | the
의장단 | n | chairs | group | pl mod:공동
의장대 | n | honor guard | group
의장실 | n | speaker's office | building
의적 | n | righteous outlaw | person
의전 | n | protocol | law | mass
의전장 | n | chief of protocol | title
의절 | n | estrangement | act
의정 | a | legislative | quality
의정서 | n | protocol | law
의제 | n | agenda | plan | prep=on
의제 | n | agenda item | plan | 로=as verb:다루다,삼다,채택하다,올리다
의제 강간 | n | statutory rape | crime | mass
의족 | n | prosthetic leg | device
의존 | n | dependence | state | mass 에=on
의존도 | n | dependence | quantity | mass 에=on
의존성 | n | dependence | quality | mass 에=on
의존심 | n | dependence | quality | mass
의존적 | a | dependent | quality | 에=on 에게=on
의중 | n | intentions | idea | pl
의지 | n | will | idea | comp=to
의지 | n | commitment | idea | comp=to verb:밝히다,표명하다,재확인하다,강조하다,확인하다
의지 | n | determination | idea | mass comp=to verb:보이다,드러내다,다지다,불태우다,내비치다,피력하다,보여주다
의지 표현 | n | expression of determination | speech
의지력 | n | willpower | quality | mass
의지적 | a | strong-willed | quality
의처증 | n | morbid jealousy | disease | mass
의치 | n | denture | artifact
의타심 | n | dependence on others | quality | mass
의탁 | n | reliance | state | mass 에=on
의학 | n | medicine | field | mass adj=medical
의학 드라마 | n | medical drama | media
의학 박사 | n | doctor of medicine | title
의학계 | n | medical community | group | the
의학과 | n | department of medicine | org
의학박사 과정 | n | doctoral program in medicine | plan
의학상 | n | prize in medicine | artifact
의학자 | n | medical scientist | person
의학적 | a | medical | quality
의향 | n | intention | idea | comp=to
의협심 | n | chivalry | quality | mass
의형제 | n | sworn brother | kin | male
의혹 | n | allegations | info | pl comp=of
의혹 | n | suspicion | idea | verb:사다,품다,받다,커지다,풀다,일다,짙다,증폭되다,해소하다,남다,가지다
의혹 사건 | n | scandal | event
의회 | n | parliament | org | bare adj=parliamentary
의회 | n | Congress | org | bare adj=congressional near:미국,백악관,공화당,워싱턴,연방,하원,상원,트럼프,바이든,오바마,셧다운
의회 | n | council | org | mod:시,지방,구,군,도,시도,기초,광역
이 | n | tooth | body | verb:닦다,빠지다,아프다,뽑다,갈다,썩다,악물다 near:치과,잇몸
이 가운데 | adv | of these | link
이간 | n | sowing of discord | act | mass
이같이 | adv | in this way | manner
이같이 | adv | this | manner | verb:말하다,밝히다,전하다,답하다,보도하다,주장하다,설명하다,강조하다,발표하다,지적하다,언급하다,결정하다,덧붙이다
이것저것 | pron | this and that | entity
이견 | n | disagreement | idea | 에=over
이곳 | n | this place | place
이곳저곳 | n | various places | place | pl
이공 | n | science and engineering | field | mass
이공학 | n | science and engineering | field | mass
이과 | n | science track | field
이관 | n | transfer | transfer
이교도 | n | pagan | person
이구동성 | n | one voice | speech | mass
이국 | n | foreign country | country
이국땅 | n | foreign land | region
이국적 | a | exotic | quality
이권 | n | interests | money | pl
이글이글 | adv | fiercely | manner
이기 | n | convenience | device
이기심 | n | selfishness | quality | mass
이기적 | a | selfish | quality
이기주의 | n | selfishness | idea | mass
이기주의자 | n | egoist | person
이까짓 | det | such a trivial | quality
이깟 | a | mere | quality
이끼 | n | moss | plant | mass
이나마 | adv | at least this much | manner
이나저나 | adv | anyway | link
이날 | adv | that day | time
이날 | n | that day | day | prep=on
이남 | n | south | position | the
이내 | adv | soon | frequency
이냥저냥 | adv | somehow or other | manner
이념 | n | ideology | idea | adj=ideological
이념적 | a | ideological | quality
이농 | n | rural exodus | change
이뇨 | a | diuretic | quality
이니셜 | n | initials | text | pl
이닝 | n | inning | duration
이다음 | n | next time | time
이다지 | adv | so | degree
이단 | n | heresy | idea | mass
이단자 | n | heretic | person
이달 | n | this month | time | bare
이달 | adv | this month | time
이담 | n | next time | time
이대로 | adv | like this | manner
이데아 | n | Idea | idea
이데올로기 | n | ideology | idea | adj=ideological
이데올로기적 | a | ideological | quality
이동 | n | movement | motion | mass 로=to
이동 | n | travel | motion | mass head:시간,거리,제한 near:여행,버스,기차
이동 | n | migration | motion | mass mod:인구,민족,철새,@animal
이동성 | n | mobility | quality | mass
이동식 | a | mobile | quality
이동 통신 | n | mobile communications | field | mass
이두 | n | Idu script | language | mass
이득 | n | gain | money
이듬해 | n | following year | time | the
이듬해 | adv | the following year | time
이등 | n | second place | state | mass
이등변 | a | isosceles | quality
이등병 | n | private | title
이따 | adv | later | time
이따가 | adv | later | time
이따금 | adv | sometimes | frequency
이따위 | det | this kind of | quality
이때 | adv | at this point | link
이때 | n | this time | time | mass prep=at
이때껏 | adv | until now | time
이때 당시 | adv | at the time | time
이랑 | n | ridge | land
이래서 | adv | for this reason | link
이래저래 | adv | one way or another | manner
이랴 | intj | giddyup | speech
이러케 | adv | this way | manner
이러쿵저러쿵 | adv | this and that | manner
이러하다 | det | such | quality
이럭저럭 | adv | somehow | manner
이런저런 | a | various | quality
이렁저렁 | adv | one way or another | manner
이렇게 | adv | so | degree | verb:@quality,많다,빨리,많이,늦다
이렇다 할 | det | any significant | quality
이레 | n | seven days | duration | mass
이력 | n | history | info
이력서 | n | resume | text
이례적 | a | unusual | quality
이로 인한 | det | resulting | quality
이론 | n | theory | idea | adj=theoretical
이론가 | n | theorist | person
이론상 | adv | in theory | link
이론상으로 | adv | in theory | link
이론적 | a | theoretical | quality
이론적으로 보면 | adv | in theory | link
이론화 | n | theorization | thought | mass
이루 | adv | possibly | frequency
이루타 | n | double | sport
이륙 | n | takeoff | motion | mass
이륜차 | n | two-wheeler | vehicle | prep=on
이르면 | adv | as early as | degree
이른 시일 내 | adv | soon | time
이른 아침 | n | early morning | time | the
이른바 | det | so-called | quality
이를테면 | adv | for example | link
이름 | n | name | info
이름값 | n | reputation | quality
이름표 | n | name tag | artifact
이리 | adv | here | manner
이리 | adv | so | degree | verb:@quality,바쁘다,늦다
이리도 | adv | so | degree
이리듐 | n | iridium | substance | mass
이리로 | adv | this way | manner
이리저리 | adv | here and there | manner
이리하여 | adv | thus | link
이마 | n | forehead | body | prep=on
이마빡 | n | forehead | body | prep=on
이만 | adv | now | time
이만저만 | adv | just a little | degree
이만큼 | adv | this much | manner
이맘때 | n | this time of year | time | prep=around
이맛살 | n | brow | body
이메일 | n | email | text
이면 | n | other side | position | the prep=on adj=hidden
이면 | n | hidden side | position | the prep=on adj=secret head:계약,합의,거래
이모 | n | aunt | kin | female
이모부 | n | uncle | kin | male
이모저모 | n | various aspects | abstract | pl
이모지 | n | emoji | software
이목 | n | attention | perception | mass
이목구비 | n | features | body | pl
이몽룡 | name | Lee Mong-ryong | person | male
이무기 | n | giant serpent | animal
이문 | n | profit | money
이물감 | n | foreign body sensation | state
이물질 | n | foreign substance | substance
이미 | adv | already | frequency
이미지 | n | image | media | 의=of
이미지화 | n | visualization | act | mass
이민 | n | immigration | motion | mass
이민자 | n | immigrant | person
이민족 | n | foreign people | group
이바구 | n | story | speech
이발 | n | haircut | act
이발사 | n | barber | person
이발소 | n | barbershop | building | prep=at
이방 | a | foreign | quality
이방인 | n | stranger | person
이번 | det | this | time
이번 | n | this time | time
이번에 | adv | this time | time
이번 주 | adv | this week | time
이번 주 | n | this week | time
이벤트 | n | event | meeting | prep=at
이벤트 업체 | n | event company | org
이변 | n | upset | event
이별 | n | parting | event
이별 | n | breakup | event | near:연인,사랑,남자친구,여자친구,연애,통보하다,통보,커플
이별가 | n | farewell song | media
이병 | n | private | title
이복 | a | half | quality
이복 오빠 | n | half brother | kin | male
이복 형 | n | half brother | kin | male
이복동생 | n | half sibling | kin
이본 | n | variant edition | text
이봐 | intj | hey | speech
이부 | n | second part | abstract
이부자리 | n | bedding | artifact | mass
이북 | n | north | position | the
이분법 | n | dichotomy | idea
이분법적 | a | dichotomous | quality
이불 | n | blanket | artifact
이불자락 | n | edge of the blanket | artifact | the
이븐파 | n | even par | abstract | mass
이비인후과 | n | ENT clinic | building
이빨 | n | tooth | body
이사 | n | director | title
이사 | n | move | motion | verb:준비하다,돕다,도와주다,끝내다,오다,가다 head:비용,날,준비,날짜,업체 near:집,짐,아파트
이사국 | n | council member | country
이사분기 | n | second quarter | duration | the
이사장 | n | chairman | title
이사제 | n | director system | plan
이사진 | n | board of directors | group
이사회 | n | board | org
이삭 | n | ear of grain | plant
이산 | n | separation | event | mass adj=discrete
이산 상봉 | n | family reunion | meeting
이산가족 | n | separated families | group | pl
이산가족 상봉 | n | reunion of separated families | event
이산화 | n | dioxide | substance | mass
이산화규소 | n | silicon dioxide | substance | mass
이산화탄소 | n | carbon dioxide | substance | mass
이삼 | det | two or three | quantity
이삿짐 | n | household goods | artifact | pl
이상 | n | abnormality | problem | adj=abnormal
이상 | n | ideal | idea | verb:실현하다,추구하다,품다 near:현실,꿈 mod:높다,민주주의
이상 | n | problem | problem | 에=with verb:없다,생기다,발생하다,발견되다,있다,느끼다,보이다,감지하다,확인되다,호소하다 mod:건강,엔진,기계,아무,별,몸,기체,근육,심장,장비,시스템,통신,브레이크,차량,신체
이상 고온 | n | abnormally high temperatures | abstract | pl
이상 징후 | n | sign of trouble | info
이상자 | n | deviant | person
이상적 | a | ideal | quality
이상주의 | n | idealism | idea | mass
이상주의자 | n | idealist | person
이상주의적 | a | idealistic | quality
이상한 소리 | n | strange noise | sound
이상향 | n | utopia | place
이상형 | n | ideal type | person
이상화 | n | idealization | thought | mass
이색 | a | unusual | quality
이색적 | a | unusual | quality
이서 | n | endorsement | act
이성 | n | reason | thought | mass adj=rational
이성 | n | opposite sex | person | the near:동성,연애,사귀다,매력,교제 head:친구,관계
이성 간 | a | opposite-sex | quality
이성애 | n | heterosexuality | state | mass
이성애자 | n | heterosexual | person
이성적 | a | rational | quality
이세 | n | second generation | person
이송 | n | transfer | transfer
이수 | n | completion | act | mass
이순 | n | age sixty | time | mass
이슈 | n | issue | problem
이스라엘군 | n | Israeli military | org | the
이스트 | n | yeast | food | mass
이슬 | n | dew | weather | mass
이슬람 | n | Islam | idea | mass adj=Islamic
이슬람교 | n | Islam | idea | mass adj=Islamic
이슬람교도 | n | Muslim | person
이슬방울 | n | dewdrop | nature
이슬비 | n | drizzle | weather | mass
이승 | n | this world | place | mass
이식 | n | transplant | act
이실직고 | n | honest confession | speech
이심 | n | second trial | meeting
이심전심 | n | tacit understanding | thought | mass
이십사절기 | n | 24 solar terms | time | pl the
이쑤시개 | n | toothpick | tool
이앙기 | n | rice transplanter | device
이야 | intj | wow | speech
이야기 | n | story | text
이야기 | n | conversation | speech | verb:나누다,끝나다,끝내다,계속하다
이야기 | n | talk | speech | mass verb:나오다,돌다,오가다,무성하다
이야기 전개 | n | plot | idea
이야기꽃 | n | lively conversation | speech
이야기꾼 | n | storyteller | person
이야깃거리 | n | topic of conversation | idea
이양 | n | transfer | transfer
이어 | adv | then | frequency
이어달리기 | n | relay race | sport
이어서 | adv | then | link
이어폰 | n | earphones | device | pl
이에 | adv | in response | link
이에 관한 | det | related | quality
이에 관해 | adv | in this regard | link
이에 대하여 | adv | in this regard | link
이에 대한 | det | related | quality
이에 대해서는 | adv | on this | link
이에 대해서도 | adv | on this too | link
이에 따른 | det | resulting | quality
이역만리 | n | faraway land | region
이열치열 | n | fighting heat with heat | idea | mass
이온 | n | ion | substance
이완 | n | relaxation | change | mass
이왕 | adv | anyway | manner
이왕에 | adv | anyway | manner
이왕이면 | adv | if possible | link
이왕지사 | adv | now that it has come to this | link
이외 | n | others | abstract | pl
이용 | n | use | act | mass
이용 고객 | n | customer | person
이용 금액 | n | amount spent | money
이용 기간 | n | period of use | duration | the prep=during
이용 방법 | n | instructions | abstract | pl
이용 불가 | a | unavailable | state
이용 불편 | n | inconvenience | problem | mass
이용 시간 | n | hours of use | time | pl
이용 실태 조사 | n | usage survey | act
이용 요금 | n | fee | money
이용객 | n | users | person | pl
이용객 | n | passengers | person | pl near:역,공항,열차,버스,지하철,철도,노선,항공,KTX
이용권 | n | pass | text
이용료 | n | fee | money
이용률 | n | usage rate | quantity
이용법 | n | instructions for use | info | pl
이용자 | n | user | person
이웃 | n | neighbor | kin | adj=neighboring
이웃 사람 | n | neighbor | person
이웃 주민 | n | neighbor | person
이웃사촌 | n | good neighbor | kin
이웃집 | n | house next door | building | the
이원 | a | dual | quality
이원론 | n | dualism | idea | mass
이원적 | a | dualistic | quality
이원화 | n | dualization | change | mass
이월 | n | February | time
이월 | n | carryover | money | near:예산,잔액,금액,상품
이유 | n | reason | idea | 의=for 로=for
이윤 | n | profit | money
이율 | n | interest rate | quantity
이율곡 | name | Yi Yulgok | person | male
이윽고 | adv | before long | link
이음매 | n | joint | artifact
이음새 | n | seam | artifact
이음선 | n | seam | artifact
이음줄 | n | slur | text
이응 | n | ieung | language | mass
이의 | n | objection | speech | 에=to
이의 신청 | n | objection | abstract
이의 제기 | n | objection | abstract
이익 | n | profit | money
이익 | n | interests | abstract | pl mod:국가,공공,자신,국민,공동,자국,집단 verb:대변하다,보호하다,반하다,부합하다,침해하다,지키다
이익 | n | benefit | abstract | verb:되다,주다,누리다,가져다주다 mod:상호,사회적,공익,경제적,부당,부당하다,사적,개인
이익 | n | interest | abstract | mod:사적,공적,국가,국민,공공,공동,핵심,전략적,자국
이익 집단 | n | interest group | org
이익금 | n | profit | money
이임식 | n | farewell ceremony | meeting | prep=at
이입 | n | empathy | emotion | mass
이자 | n | interest | money | mass
이자율 | n | interest rate | quantity
이장 | n | village head | title
이재민 | n | disaster victims | person | pl
이적 | n | transfer | transfer
이전 | n | past | time | the adj=previous
이전 | n | relocation | motion | mass mod:본사,공장,기지,수도,청사,기관,@building,본부,시설,부대,공항,학교,도청,시청,사옥,지방,역외,해외,대사관,공공기관 verb:추진하다,결정하다,요구하다,반대하다,검토하다,완료하다 head:비용,계획,부지,사업,대상,문제,후보지
이전 | n | transfer | transfer | mod:기술,소유권,권력,재산,소득
이전에 | adv | previously | frequency
이점 | n | advantage | quality
이정표 | n | milestone | event
이정표 | n | signpost | artifact | near:길,등산로,갈림길,도로
이제 | adv | now | time
이제 | n | now | time
이제껏 | adv | until now | time
이제나저제나 | adv | impatiently | manner
이제부터라도 | adv | from now on | time
이제서야 | adv | only now | frequency
이제야 | adv | only now | time
이조 | name | Joseon Dynasty | duration | the
이종 | a | heterogeneous | quality
이주 | n | migration | motion | mass adj=migrant
이주민 | n | migrant | person
이죽이죽 | adv | sneeringly | manner
이중 | a | double | quality
이중 | a | dual | quality | head:국적,구조,국적자,용도
이중 | adv | of these | link | near:대부분,절반,일부,명,상당수,퍼센트,%,총,가운데
이중고 | n | double burden | problem
이중성 | n | duality | quality | mass
이중인격 | n | split personality | quality
이중적 | a | dual | quality
이중주 | n | duet | media
이중창 | n | duet | media
이중창 | n | double-glazed window | artifact | near:창,창문,방음,단열,소음,숙소,춥다,방,외풍,난방
이즈음 | adv | around this time | time
이지스 | name | Aegis | weapon
이지적 | a | intellectual | quality
이직 | n | job change | change
이직률 | n | turnover rate | quantity
이진 | a | binary | quality
이진법 | n | binary system | abstract | the
이질 | n | dysentery | disease | mass
이질감 | n | sense of difference | emotion
이질녀 | n | niece | kin | female
이질성 | n | heterogeneity | quality | mass
이질적 | a | disparate | quality
이질화 | n | divergence | change | mass
이쪽 | n | this side | position | mass prep=on
이쪽저쪽 | adv | here and there | manner
이쯤 | n | this point | time | prep=at
이쯤 | adv | by now | time
이차 | a | secondary | quality
이차적 | a | secondary | quality
이착륙 | n | takeoff and landing | motion | mass
이참 | n | this occasion | time | prep=on
이체 | n | transfer | transfer
이층집 | n | two-story house | building
이치 | n | logic | idea | mass
이코노미 | n | economy | field | mass
이키 | intj | oops | speech
이타 | n | altruism | quality | mass adj=altruistic
이타심 | n | altruism | quality | mass
이타적 | a | altruistic | quality
이타주의 | n | altruism | idea | mass adj=altruistic
이탈 | n | departure | motion | 에서=from
이탈 | n | defection | motion | 에서=from mod:지지층,표,의원,지지자
이탈리아어 | n | Italian | language | mass
이탈리아인 | n | Italian | person
이토록 | adv | so | degree
이퇴계 | name | Yi Toegye | person | male
이튿날 | adv | the next day | time
이튿날 | n | next day | day | the prep=on
이틀 | n | two days | duration | mass
이틀 연속 | adv | for two days in a row | manner
이틀간 | adv | for two days | time
이틀째 | adv | for a second day | manner
이파리 | n | leaf | plant
이판사판 | n | all-or-nothing situation | state
이하 | adv | hereafter | link
이합집산 | n | realignment | change
이해 | n | understanding | thought | mass 에=of
이해 | n | interests | abstract | pl verb:엇갈리다,얽히다,충돌하다,대립하다,대변하다,일치하다,관철하다,맞아떨어지다 head:충돌,당사자,상충
이해 불가 | a | incomprehensible | quality
이해관계 | n | interests | abstract | pl
이해득실 | n | gains and losses | abstract | pl
이해력 | n | comprehension | quality | mass
이해심 | n | understanding | quality | mass
이해타산 | n | self-interest | thought | mass
이행 | n | implementation | act | mass
이행 | n | transition | change | 로=to near:체제,민주주의,자본주의,단계
이행기 | n | transition period | duration
이혼 | n | divorce | event | 와=from
이혼 건수 | n | number of divorces | quantity | the
이혼녀 | n | divorced woman | person | female
이혼식 | n | divorce ceremony | meeting
이후 | adv | later | link
이후 | n | then | time | adj=subsequent
익명 | n | anonymity | state | mass adj=anonymous
익명 관계자 | n | anonymous source | person
익명성 | n | anonymity | quality | mass
익명으로 | adv | anonymously | manner
익반죽 | n | hot-water dough | food | mass
익사 | n | drowning | event | mass
익사체 | n | drowned body | body
익살 | n | humor | quality | mass
익살스러움 | n | humor | quality | mass
익스트림 | a | extreme | quality
익일 | n | next day | day | the
익히 | adv | well | manner
인 | n | phosphorus | substance | mass
인 | n | benevolence | quality | mass near:공자,유교,덕
인가 | n | approval | law | mass
인간 | n | human | person | adj=human
인간 군상 | n | array of characters | group
인간 승리 | n | triumph of the human spirit | abstract
인간 심리 | n | human psychology | abstract | mass
인간 중심적 | a | human-centered | quality
인간관 | n | view of humanity | idea
인간관계 | n | relationships | state | pl
인간미 | n | human warmth | quality | mass
인간사 | n | human affairs | event | pl
인간상 | n | image of humanity | idea
인간성 | n | humanity | quality | mass
인간애 | n | humanity | emotion | mass
인간적 | a | human | quality
인간적 | a | humane | quality | subj:대우,처우,사회 head:대우,처우,사회
인간적으로 | adv | honestly | link | near:너무,솔직히,진짜
인간주의 | n | humanism | idea | mass
인간주의적 | a | humanistic | quality
인간형 | n | type of person | person
인간화 | n | humanization | change | mass
인감 | n | registered seal | tool
인건비 | n | labor costs | money | pl
인격 | n | character | quality | mass
인격적 | a | personal | quality
인격체 | n | person | person
인계 | n | handover | transfer
인고 | n | endurance | quality | mass
인공 | a | artificial | quality
인공위성 | n | satellite | device
인공적 | a | artificial | quality
인공호흡기 | n | ventilator | device
인과 | n | cause and effect | abstract | mass adj=causal
인과율 | n | causality | law | mass
인과응보 | n | karma | idea | mass
인과적 | a | causal | quality
인구 | n | population | quantity
인구 증가 | n | population growth | change | mass
인구수 | n | population | quantity
인권 | n | human rights | law | pl
인근 | n | vicinity | position | the adj=nearby
인근 주민 | n | nearby resident | person
인기 | n | popularity | quality | mass adj=popular
인기 비결 | n | secret of popularity | idea | the
인기 절정 | n | height of popularity | state | the prep=at
인기 제품 | n | popular product | artifact
인기도 | n | popularity | quantity | mass
인기리 | n | great popularity | state | mass prep=amid
인기인 | n | celebrity | person
인기척 | n | sign of life | sound
인내 | n | patience | quality | mass
인내력 | n | endurance | quality | mass
인내심 | n | patience | quality | mass
인내천 | n | Innaecheon | idea | mass
인대 | n | ligament | body
인덕 | n | virtue | quality | mass
인덱스 | n | index | info
인도 | name | India | country | adj=Indian near:콜럼버스,항로,대서양,향신료,영국,중국,파키스탄,항해
인도 | n | sidewalk | way | prep=on near:차도,보행자,횡단보도,돌진하다,도로,차량,승용차,걷다,자전거,덮치다,보도블록,오토바이,주차
인도 | n | extradition | transfer | mass mod:범죄인,범인,신병
인도 | n | delivery | transfer | mass mod:선박,차량,물품,항공기,제품,주택,건물,상품 verb:받다,지연되다,완료하다
인도 대상 | n | person subject to extradition | person
인도분 | n | delivery | act | mass
인도적 | a | humanitarian | quality
인도주의 | n | humanitarianism | idea | mass adj=humanitarian
인도주의적 | a | humanitarian | quality
인두 | n | soldering iron | tool
인두겁 | n | human guise | quality
인디 | a | indie | quality
인디언 | n | Indian | person
인력 | n | personnel | group | pl
인력 | n | labor | group | mass head:부족,시장,수급
인력 | n | gravity | nature | mass near:달,지구,태양,행성,질량
인력 | n | workers | person | pl verb:채용하다,뽑다,고용하다,양성하다,확보하다,구하다,모집하다,줄이다,감축하다,충원하다 mod:우수,전문,신규,외국,외국인,숙련,청년,여성,고급,생산
인력 | n | workforce | group | the head:구조,감축,양성,규모,운용,개발,구조조정,재배치
인력거 | n | rickshaw | vehicle
인력난 | n | labor shortage | problem
인류 | n | humanity | group | mass adj=human
인류 무형유산 | n | intangible cultural heritage of humanity | abstract | mass
인류사 | n | human history | field | mass
인류애 | n | love for humanity | emotion | mass
인류학 | n | anthropology | field | mass
인류학자 | n | anthropologist | title
인류학적 | a | anthropological | quality
인륜 | n | morality | idea | mass
인륜적 | a | ethical | quality
인마 | n | men and horses | group | pl
인맥 | n | connections | group | pl
인멸 | n | destruction | act | mass
인명 | n | human life | abstract | mass
인명 | n | personal name | info | near:지명,사전,표기
인명 구조 | n | lifesaving | act | mass
인명 사고 | n | fatal accident | event
인명 손실 | n | loss of life | event | mass
인명 수색 | n | search for survivors | abstract
인명 피해 | n | casualties | event | pl
인문 | n | humanities | field | pl
인문계 | n | humanities track | field
인문주의 | n | humanism | idea | mass
인문주의자 | n | humanist | person
인문학 | n | humanities | field | pl the
인문학적 | a | humanistic | quality
인물 | n | figure | person
인물 | n | character | person | near:소설,영화,드라마,작품,이야기,만화,연기,배우,스토리,감독,주인공,캐릭터,시즌,묘사,감정,대사 mod:가상,등장 head:설정,묘사,관계,간
인물 | n | person | person | mod:추정되다,동일,특정,알려지다,지목되다,문제
인물 사진 | n | portrait | media
인물상 | n | human figure | media
인물화 | n | portrait | media
인민 | n | people | group | pl the adj=people's
인민군 | n | People's Army | org | the
인복 | n | luck with people | quality | mass
인본주의 | n | humanism | idea | mass
인본주의자 | n | humanist | person
인부 | n | laborer | person
인분 | n | human feces | substance | mass
인비테이셔널 | n | Invitational | sport
인사 | n | greeting | speech
인사 | n | figure | person | mod:고위,유명,주요,저명,정부,야권,여권,정계,재계,핵심,반체제,각계,지도층,정치,측,중립적,덕망,외부,저명하다,정치권,보수,진보,유력,사회,각국,유관,관계,재야,문화계,종교계,법조계,학계,여야,외국,국내외,초청,대표적,민간,거물급,전직,관련 verb:참석하다,말하다,만나다,모이다,영입하다,초청하다,참여하다,포함되다,임명하다,기용하다,구성되다,접촉하다,배제하다,거론되다 near:위원회,영입하다,참석하다
인사 | n | personnel | act | mass head:담당자,관리,부서,정책,제도,팀,이동,발령,위원회,평가,대상,검증,조치,발표,시스템,개편,혁신,청탁,비리,불이익,고과,기록,규정,담당,업무,권,쇄신,교류,적체,실패
인사 | n | reshuffle | act | verb:단행하다
인사 | n | official | person | mod:북한,북측,남측,측,미국,청와대 verb:돌아가다,방문하다,참석하다,말하다,만나다
인사 | n | appointment | act | mod:낙하산,코드,회전문,승진,임원,정기,후속,보복,편중,파격,장관,검찰,사장단
인사 개편 | n | reshuffle | abstract
인사 검증 | n | vetting | act | mass
인사 발령 | n | personnel appointment | abstract
인사 위원회 | n | personnel committee | org
인사 조치 | n | personnel action | plan
인사 청탁 | n | job solicitation | abstract | mass
인사권 | n | authority over personnel | law | mass
인사말 | n | greeting | speech
인사불성 | a | unconscious | state
인사이동 | n | personnel reshuffle | change
인사이트 | n | insight | abstract
인사치레 | n | formality | act
인사혁신처장 | n | minister of personnel management | title
인산 | n | phosphoric acid | substance | mass
인산염 | n | phosphate | substance
인산인해 | n | huge crowd | group
인삼 | n | ginseng | plant | mass
인상 | n | impression | idea | verb:받다,주다,남기다,남다,깊다,심다,풍기다 mod:첫,좋다,깊다,강하다,나쁘다,강렬하다
인상 | n | increase | change | 의=in mod:@money,가격,금리,요금,임금,세금,관세,물가,임대료,수신료,급여,대폭,소폭,추가,등록금,세율,보험료,최저임금,담뱃값,연봉,기본급,수당,운임,전기료,전기요금,통행료,보조금,연금,세,부가세,법인세,소비세,값,단가,분담금,월급,시급,취득세율 verb:요구하다,결정하다,단행하다,억제하다,반대하다,찬성하다,추진하다,검토하다,철회하다,발표하다,합의하다,자제하다,유보하다,동결하다 head:폭,안,전,후,요인,분,시기,계획,여부,효과,가능성,속도,압력,요구,결정 near:가격,요금,금리,임금,세금,담뱃값,최저임금,물가,보험료,인하,퍼센트,%,등록금,세율
인상 | n | look | quality | mod:험하다,험악하다,선하다,날카롭다
인상률 | n | rate of increase | quantity
인상분 | n | increase | change
인상적 | a | impressive | quality
인상파 | n | Impressionists | group | pl the adj=Impressionist
인상폭 | n | increase | change | 의=in
인생 | n | life | duration | bare
인생 숙소 | n | best place ever | building | the
인생 역전 | n | reversal of fortune | abstract
인생 영화 | n | favorite movie of all time | media
인생 최대의 실수 | n | biggest mistake of a lifetime | act | the
인생관 | n | view of life | idea
인생길 | n | path of life | way | the prep=on
인생살이 | n | life | state | mass
인생작 | n | all-time favorite | media
인서트 | n | insert | media
인선 | n | appointment | act
인성 | n | character | quality | mass
인성검사 | n | personality test | act
인세 | n | royalties | money | pl
인센티브 | n | incentive | money
인솔 | n | guidance | act | mass
인쇄 | n | printing | act | mass
인쇄 매체 | n | print media | media | mass
인쇄물 | n | printed material | text | mass
인쇄술 | n | printing | field | mass
인수 | n | acquisition | transfer
인수 | n | factor | quantity | near:분해,다항식,소수
인수 | n | argument | software | near:함수,호출,변수
인수 | n | takeover | transfer | mod:적대적,경영권,정권
인수위 | n | transition committee | org
인수인계 | n | handover | transfer
인수전 | n | takeover battle | event
인술 | n | healing art | field
인슐린 | n | insulin | medicine | mass
인스턴트 | a | instant | quality
인스턴트식품 | n | instant food | food | mass
인스턴트커피 | n | instant coffee | drink | mass
인습 | n | convention | idea
인식 | n | perception | thought | 에=of
인식 | n | awareness | thought | mass verb:높이다,높아지다,부족하다,제고하다 head:제고,개선,부족
인식 | n | recognition | thought | mass mod:음성,얼굴,안면,지문,문자,패턴,이미지,홍채,생체,동작,번호판,사물,영상,필기,정맥 head:기술,시스템,센서,기능,장치,카메라,프로그램
인식 개선 | n | raising awareness | act | mass
인식론 | n | epistemology | field | mass
인식론적 | a | epistemological | quality
인식표 | n | identification tag | artifact
인신 | n | human body | body | adj=personal
인신공격 | n | personal attack | speech
인신매매 | n | human trafficking | crime | mass
인심 | n | generosity | quality | mass
인양 | n | salvage | act | mass
인양 비용 | n | salvage cost | money
인어 | n | mermaid | person
인연 | n | connection | state
인연 | n | relationship | state | verb:이어가다,이어오다,시작하다,시작되다,이어지다,만들다
인욕 | n | forbearance | quality | mass
인용 | n | quotation | text
인용문 | n | quotation | text
인원 | n | number of people | quantity | the
인원 | n | personnel | group | mass verb:투입하다,동원하다,배치하다,감축하다,보강하다,파견하다 mod:필수,경비,구조
인원 | n | staff | group | mass verb:줄이다,늘리다,충원하다,채용하다,뽑다,부족하다
인원 제한 | n | capacity limit | law
인원수 | n | number of people | quantity | the
인원수 제한 | n | limit on the number of people | law
인위 | n | artificiality | quality | mass adj=artificial
인위적 | a | artificial | quality
인의 | n | benevolence and righteousness | quality | mass
인자 | n | factor | abstract
인장 | n | seal | tool
인재 | n | talent | person | mass
인재 | n | man-made disaster | event | near:사고,참사,천재,재해
인재 | n | talented people | person | pl verb:뽑다,채용하다,선발하다,추천하다,모집하다,모이다,키우다
인적 | a | human | quality
인적 공제 | n | personal exemption | money
인적 교류 | n | people-to-people exchanges | act | pl
인적 물적 교류 | n | exchanges of people and goods | act | pl
인적 사항 | n | personal details | info | pl
인절미 | n | injeolmi rice cake | food
인접 | a | adjacent | quality
인접 국가 | n | neighboring country | country
인정 | n | recognition | act | mass
인정 | n | compassion | emotion | mass verb:많다,넘치다,없다,베풀다,메마르다
인정 | n | acknowledgment | act | mass mod:잘못,책임,혐의,열애,사실
인정미 | n | human warmth | quality | mass
인제 | adv | now | time
인조 | a | artificial | quality
인종 | n | race | group | adj=racial
인종 구성 | n | ethnic composition | abstract | mass
인종 차별성 | a | racist | quality
인종적 | a | racial | quality
인종차별주의자 | n | racist | person
인주 | n | red ink pad | tool
인준 | n | confirmation | act | mass
인중 | n | philtrum | body
인증 | n | certification | act | mass
인증 | n | authentication | act | mass mod:본인,사용자,생체,지문 near:로그인,비밀번호
인증 | n | proof | info | mass near:SNS,인스타그램,트위터,사진,게시하다,올리다,셀카
인증 사진 | n | photo | media
인지 | n | cognition | thought | mass adj=cognitive
인지대 | n | court filing fee | money
인지도 | n | recognition | quantity | mass
인지도 | n | name recognition | quantity | mass mod:후보,정치인,대중,대중적
인지도 | n | awareness | quantity | mass mod:브랜드,제품,기업
인지상정 | n | human nature | quality | mass
인질 | n | hostage | person
인질극 | n | hostage crisis | crime
인책 | n | taking responsibility | act | mass
인척 | n | relative by marriage | kin
인체 | n | human body | body | the
인체공학적 | a | ergonomic | quality
인출 | n | withdrawal | transfer
인출 수수료 | n | withdrawal fee | money
인치 | n | inch | unit
인칭 | n | person | language
인터 | name | Inter | org
인터내셔널 | name | International | org
인터내셔널 | a | international | quality
인터넷 | n | internet | software | the prep=on
인터넷 강의 | n | online lecture | abstract
인터넷 검색 | n | internet search | abstract
인터넷 매체 | n | online media outlet | org
인터넷 신문 | n | online newspaper | org
인터넷 커뮤니티 | n | online community | org | prep=on
인터넷계 | n | internet industry | field | the
인터넷판 | n | online edition | text
인터뷰 | n | interview | speech
인터체인지 | n | interchange | way | prep=at
인터페이스 | n | interface | software
인터폰 | n | intercom | device
인턴 | n | intern | person
인턴십 | n | internship | act
인테리어 | n | interior | artifact | the
인테리어 | n | interior design | field | mass head:업체,디자이너,회사,업계,전문가,사업,잡지
인테리어 디자이너 | n | interior designer | person
인테리어 업자 | n | decorator | person
인텔리 | n | intellectual | person
인텔리겐차 | n | intelligentsia | group | the
인파 | n | crowd | group
인편 | n | messenger | person
인품 | n | character | quality | mass
인프라 | n | infrastructure | artifact | mass
인플레 | n | inflation | change | mass
인플레이션 | n | inflation | change | mass
인플레이션율 | n | inflation rate | quantity
인플루엔자 | n | influenza | disease | mass
인하 | n | cut | change | 의=in
인하폭 | n | cut | change | 의=in
인허가 | n | permits | law | pl
인형 | n | doll | artifact
인형극 | n | puppet show | media
인화 | n | harmony | state | mass
인화 | n | printing | act | mass near:사진,필름
인화 | n | ignition | event | mass adj=flammable head:물질,성
일 | n | thing | event
일 | n | work | act | mass verb:끝나다,끝내다,마치다,시작하다,많다,바쁘다,맡다,맡기다,시키다,쉬다,힘들다,돕다,밀리다,처리하다,배우다,늘다,줄다,진행하다,멈추다,중단하다,몰두하다,집중하다 mod:회사,힘들다,집안,농장,학교,하루,어렵다
일 | n | job | act | verb:그만두다,구하다,찾다,잃다,얻다,관두다,좋아하다,해내다,지원하다 mod:새롭다,새
일 | n | matter | problem | mod:개인적,급하다,중요하다,사소하다,심각하다
일가 | n | family | group
일가견 | n | expertise | quality | mass
일가붙이 | n | relative | kin
일가족 | n | family | group
일가친척 | n | relatives | kin | pl
일각 | n | some quarters | group | pl
일각 | n | tip | position | mod:빙산
일간 | a | daily | quality
일간지 | n | daily newspaper | text
일간지 | n | daily | text | mod:@country,@city,현지,유력
일갈 | n | rebuke | speech
일감 | n | work | act | mass
일개 | a | mere | quality
일거 | n | one stroke | act | mass
일거리 | n | work | act | mass
일거수일투족 | n | every move | act | mass
일거양득 | n | double benefit | abstract
일격 | n | blow | act
일견 | adv | at first glance | link
일경 | n | Japanese police | org | pl the
일고여덟 | det | seven or eight | quantity
일곱 | det | seven | quantity
일과 | n | daily routine | plan
일과 | n | work | act | mass head:후,시간 verb:마치다,끝나다
일과 후 | adv | after work | time
일과 후에 | adv | after work | time
일과성 | a | transient | quality
일관 | n | consistency | quality | mass
일관되게 | adv | consistently | manner
일관성 | n | consistency | quality | mass
일괄 | a | blanket | quality
일괄 | adv | all at once | manner
일괄적 | a | across-the-board | quality
일광 | n | sunlight | nature | mass
일광욕 | n | sunbathing | act | mass
일구이언 | n | double talk | speech | mass
일국 | n | nation | country
일군 | n | group | group
일금 | n | sum | money
일급 | a | first-class | quality
일기 | n | diary | text
일기 | n | weather | weather | mass head:예보,변화 verb:불순하다
일기장 | n | diary | text
일껏 | adv | with much effort | manner
일꾼 | n | worker | person
일녀 | n | one daughter | kin | mass
일념 | n | single-minded determination | emotion | mass
일단 | adv | first | link
일단 | adv | for now | time | verb:두다,보류하다,기다리다,지켜보다,미루다,중단하다,괜찮다,멈추다,넘어가다,유지하다,보이다,넘기다,피하다,마무리되다,유보하다,철회하다,봉합되다,만족하다,동결하다,부인하다,귀가하다
일단락 | n | conclusion | event
일당 | n | gang | group
일당 | n | daily wage | money | verb:받다,주다,벌다,지급하다 mod:하루 near:임금,알바,시급,일용직,노역
일당 | n | one-party | quality | mass adj=one-party head:독재,체제,국가
일대 | n | area | region | the
일대 | a | major | quality | head:변화,혁신,전환,혼란,사건,개혁,변혁
일대기 | n | life story | text
일대일 | a | one-on-one | quality
일동 | n | everyone | group | mass
일등 | n | first place | state | mass
일등병 | n | private first class | title
일란성 | a | identical | quality
일람 | n | overview | text
일람표 | n | table | text
일러스트레이션 | n | illustration | media
일렁일렁 | adv | in ripples | manner
일련 | n | series | group
일련의 사태 | n | series of events | event
일렬 | n | row | position
일렬횡대 | n | single row | group
일례 | n | example | info
일로 | adv | this way | manner
일루 | n | first base | place | mass prep=on
일루수 | n | first baseman | person
일류 | a | first-class | quality
일률적 | a | uniform | quality
일리 | n | point | idea
일말 | n | shred | quantity
일망타진 | n | roundup | act
일맥상통 | n | common thread | quality
일면 | n | aspect | abstract
일면적 | a | one-sided | quality
일명 | a | so-called | quality
일몰 | n | sunset | time | prep=at bare
일문일답 | n | question-and-answer session | speech
일미 | n | delicacy | food
일박 | n | overnight stay | act
일반 | a | general | quality | head:*
일반 | a | ordinary | quality | head:시민,사람,국민,가정,주민,관객,소비자,가정집,고객,독자,투자자,이용자,여성,남성,학생
일반 | a | regular | quality | head:버스,학교,열차,차량,요금,전화,제품,객실,담배,호텔,아파트,주택,숙소,매장,마트,직장인,직원,고등학교,고교,병실,병원,상영관,좌석,모델,영화,우편,쓰레기,봉투,승용차,택시,도로,컴퓨터,휴대폰,커피,식당,음식점
일반 | n | general public | group | the verb:공개하다,공개되다,개방하다,개방되다,알려지다
일반 가정집 | n | ordinary home | building
일반 국민 | n | general public | group | the mass
일반 시민 | n | ordinary citizen | person
일반 요금 | n | regular price | money
일반고 | n | regular high school | building
일반론 | n | generalization | idea
일반부 | n | open division | group
일반성 | n | generality | quality | mass
일반인 | n | ordinary person | person | adj=ordinary
일반인 | n | non-celebrity | person | near:결혼,열애,연상,연하,백년가약,교제,결혼식,연예인,배우,가수
일반인 | n | general public | group | the verb:공개하다,공개되다,개방하다,개방되다,판매하다,알려지다
일반적 | a | common | quality
일반적 | a | general | quality | head:원칙,규칙,의미,견해,인식,경향,개념,이론,합의,용어,추세,설명,특징,인류,상식
일반적으로 | adv | generally | frequency
일반판 | n | standard edition | media
일반화 | n | generalization | thought
일방 | n | one side | agent | mass adj=one-way
일방적 | a | unilateral | quality
일방적 | a | one-sided | quality | head:경기,승리,주장,관계,사랑,대화
일벌 | n | worker bee | animal
일벌백계 | n | exemplary punishment | act | mass
일변도 | a | one-sided | quality
일병 | n | private first class | title
일보 | n | step | motion
일본 열도 | n | Japanese archipelago | region | the
일본군 | n | Japanese army | org | the
일본땅 | n | Japanese territory | land | mass
일본식 | a | Japanese-style | quality
일본식정원 | n | Japanese garden | place
일본어 | n | Japanese | language | mass
일본인 | n | Japanese person | person | adj=Japanese
일본제 | a | Japanese-made | quality
일부 | n | some | quantity | mass bare
일부 | det | some | quantity
일부 | adv | partly | frequency
일부 | n | part | quantity | bare mod:글,내용,몸,신체,건물,영토,국토,삶,생활,역사,문화,과정,계획,구간,도로,시설,자금,수익,수익금,금액,돈,재산,영상,땅,자연,사회,시신,유해,지분,기능,벽,천장,지붕,@region,@land,@substance,@idea,@plan,@body,평원,제국 verb:이루다,되다,구성하다
일부 개정 | n | partial revision | abstract
일부 개정 법률안 | n | amendment bill | law
일부 개정안 | n | partial amendment | law
일부 승소 | n | partial victory | event
일부다처제 | n | polygamy | plan | mass
일부러 | adv | deliberately | frequency
일부러 | adv | on purpose | manner | verb:그러다,지다,틀리다,하다
일부러 | adv | specially | frequency | verb:찾아가다,찾아오다,오다,가다,찾다,들르다,방문하다,찾아보다
일부분 | n | part | quantity
일부에서는 | adv | in some quarters | link
일부일처 | n | monogamy | idea | mass adj=monogamous
일부일처제 | n | monogamy | plan | mass
일사분기 | n | first quarter | duration | the
일사천리 | n | lightning speed | quality | mass
일산화탄소 | n | carbon monoxide | substance | mass
일상 | n | daily life | state | mass adj=everyday
일상사 | n | everyday affair | event
일상생활 | n | daily life | state | mass
일상적 | a | everyday | quality
일상적으로 | adv | routinely | frequency
일색 | n | uniformity | quality | mass
일생 | n | life | duration
일석이조 | n | win-win | abstract
일선 | n | front line | position | the prep=on adj=frontline
일설 | n | one theory | idea | mass
일손 | n | labor | group | mass
일수 | n | number of days | quantity | the
일순 | adv | for an instant | time
일순간 | n | instant | duration
일시 | adv | temporarily | frequency
일시 | n | date and time | time | adj=temporary
일시불 | n | lump sum | money
일시적 | a | temporary | quality
일시적으로 | adv | temporarily | manner
일식 | n | Japanese food | food | mass
일식 | n | solar eclipse | event | near:태양,달,월식,관측,관측하다 mod:개기,부분
일식집 | n | Japanese restaurant | building | prep=at
일신 | n | self | person
일심 | n | first trial | meeting
일쑤 | a | common | quality
일약 | adv | overnight | manner
일어 | n | Japanese | language | mass
일언 | n | single word | speech
일언반구 | n | single word | speech
일엽편주 | n | tiny boat | vehicle
일요 | n | Sunday | day | bare
일요일 | n | Sunday | day | prep=on bare
일요일날 | n | Sunday | day | prep=on bare
일요일자 | n | Sunday edition | text
일용 | a | daily | quality
일용직 | n | day laborer | person
일용직 근로자 | n | day laborer | person
일용품 | n | daily necessities | artifact | pl
일원 | n | member | person
일원 | n | area | region | the mod:@city,@land,동,읍,면,리,공원,광장,시내,도심 verb:열리다,개최하다,개최되다,펼쳐지다,조성하다,진행되다
일원론 | n | monism | idea | mass
일원화 | n | unification | change | mass
일월 | n | January | time
일월성신 | n | heavenly bodies | nature | pl the
일이 | det | one or two | quantity
일익 | n | part | abstract
일인 | a | one-person | quality
일인실 | n | single room | building
일인칭 | n | first person | language | the adj=first-person
일일 | a | daily | quality
일일구 | name | 119 | org
일일이 | adv | one by one | manner
일임 | n | delegation | act | mass
일자 | n | date | day | prep=on
일자리 | n | job | act
일자리 사업 | n | job program | plan
일자리 정책 | n | jobs policy | plan
일장일단 | n | pros and cons | quality | pl
일장춘몽 | n | fleeting dream | abstract
일전 | n | battle | event
일전에 | adv | the other day | time
일절 | adv | at all | manner
일정 | n | schedule | plan
일정 | n | certain | quality | mass adj=certain head:기간,금액,수준,부분,비율,시간,규모,거리,기준,조건,정도,연령,나이,온도
일정 | n | itinerary | plan | mod:여행,관광
일정 기간 | n | certain period | time
일정량 | n | certain amount | quantity
일정액 | n | fixed amount | money
일정표 | n | schedule | plan
일제 | n | imperial Japan | country | mass adj=Japanese
일제히 | adv | all at once | manner
일조 | n | sunshine | weather | mass
일조량 | n | sunlight | quantity | mass
일족 | n | clan | group
일종 | n | kind | abstract
일주 | n | tour | motion
일주년 | n | first anniversary | day | prep=on
일주일 | n | week | duration
일지 | n | log | text
일지 | n | timeline | text | mod:사건,재판,사태,수사,사고
일직 | n | day duty | act | mass
일직선 | n | straight line | abstract
일진 | n | school bully | person
일진 | n | luck | state | mass verb:사납다,나쁘다,좋다
일진일퇴 | n | seesaw battle | event
일찌감치 | adv | early on | manner
일찍 | adv | early | manner
일찍이 | adv | early on | time
일차 | a | primary | quality
일차 검사 | n | preliminary test | act
일차적 | a | primary | quality
일처다부제 | n | polyandry | idea | mass
일체 | n | everything | abstract | mass
일체 | adv | at all | manner | neg
일체감 | n | sense of unity | emotion
일체성 | n | unity | quality | mass
일촉즉발 | a | explosive | quality
일촌 | n | close friend | kin
일출 | n | sunrise | event | the prep=at
일출 시간 | n | sunrise | time | mass
일치 | n | agreement | state | mass
일침 | n | sharp rebuke | speech
일탈 | n | deviation | act
일터 | n | workplace | place
일테면 | adv | for instance | link
일파 | n | faction | group
일파만파 | adv | like wildfire | manner
일편단심 | n | undying devotion | emotion | mass
일평생 | n | whole life | duration
일품 | a | superb | quality
일필휘지 | n | single brushstroke | act
일행 | n | party | group
일행 | n | companion | person | mod:명,다른 verb:있다,없다
일화 | n | anecdote | text
일확천금 | n | quick fortune | money
일환 | n | part | abstract | mass 로=as
일회용 | a | disposable | quality
일회적 | a | one-time | quality
일흔 | det | seventy | quantity
일희일비 | n | emotional ups and downs | emotion | pl
읽기 | n | reading | act | mass
읽을거리 | n | reading material | text | mass
임 | name | Lim | surname
임 | n | beloved | kin
임계 | a | critical | quality
임관 | n | commissioning | event | mass
임금 | n | wages | money | pl
임금 | n | king | title | male near:신하,왕비,조선,백성,궁궐,왕자,대궐
임금 및 단체 협상 | n | wage and collective bargaining agreement | text
임금 체계 | n | wage system | abstract
임금 피크제 | n | wage peak system | abstract | the
임금 협상 | n | wage negotiations | meeting | pl
임금님 | n | king | title | male
임기 | n | term | duration
임기 개시일 | n | first day of the term | day | the prep=on
임기 만료일 | n | last day of the term | day | the prep=on
임기응변 | n | improvisation | act | mass
임노동 | n | wage labor | act | mass
임단협 | n | wage talks | meeting | pl
임대 | n | lease | transfer | adj=rental
임대 보증금 | n | rental deposit | money
임대 사업자 | n | landlord | person
임대 수익 | n | rental income | money | mass
임대 아파트 | n | rental apartment | building
임대료 | n | rent | money | mass
임대인 | n | landlord | person
임대차 | n | lease | law
임명 | n | appointment | act
임명 동의안 | n | confirmation motion | plan
임명장 | n | letter of appointment | text
임명제 | n | appointment system | plan
임무 | n | mission | act
임박 | n | imminence | state | mass
임부 | n | pregnant woman | person | female
임산물 | n | forest products | artifact | pl
임산부 | n | pregnant woman | person | female
임상 | a | clinical | quality
임상적 | a | clinical | quality
임시 | a | temporary | quality
임시 | a | provisional | quality | head:정부,헌법
임시 | a | interim | quality | head:대통령,총리,감독,대표
임시 | a | extraordinary | quality | head:국회,총회,주주총회,주총,이사회,회의,국무회의,전당대회
임시 국회 | n | extraordinary parliamentary session | meeting
임시 방편 | n | stopgap | plan
임시국회 회기 | n | extraordinary parliamentary session | meeting
임시로 | adv | temporarily | frequency
임시적 | a | temporary | quality
임시직 | n | temporary job | act
임신 | n | pregnancy | state | mass
임신 소식 | n | news of the pregnancy | info | mass the
임신 테스트기 | n | pregnancy test | device
임신부 | n | pregnant woman | person | female
임야 | n | forest land | land | mass
임업 | n | forestry | field | mass
임용 | n | appointment | act
임원 | n | executive | title
임원 | n | official | person | near:선수단,선수,대회,올림픽
임의 | a | arbitrary | quality
임의 동행 | n | voluntary accompaniment | abstract | mass
임의로 | adv | arbitrarily | manner
임의적 | a | arbitrary | quality
임자 | n | owner | person
임재 | n | presence | state | mass
임정 | n | provisional government | org | the
임종 | n | death | event
임지 | n | post | place | prep=at
임직원 | n | employees | person | pl
임진왜란 | name | Imjin War | event | the
임차인 | n | tenant | person
임파구 | n | lymphocyte | body
입 | n | mouth | body
입가 | n | lips | body | pl prep=on
입가심 | n | palate cleanser | food
입각 | n | cabinet appointment | event
입간판 | n | standing sign | artifact | prep=on
입건 | n | booking | act | mass
입관 | n | encoffinment | act | mass
입구 | n | entrance | position | prep=at 의=to
입국 | n | entry | motion | mass
입국 불허 | n | denial of entry | act
입국 심사대 | n | immigration checkpoint | place | prep=at
입국 절차 | n | entry procedures | abstract | pl
입금 | n | deposit | transfer
입김 | n | breath | substance | mass
입김 | n | influence | abstract | mass verb:작용하다,세다,강하다
입단 | n | joining | act | mass
입담 | n | way with words | quality
입당 | n | party membership | act | mass
입대 | n | enlistment | act | mass
입덧 | n | morning sickness | disease | mass
입동 | n | onset of winter | day | the prep=at
입력 | n | input | info | mass
입막음 | n | silencing | act | mass
입말 | n | spoken language | language | mass
입맛 | n | appetite | state
입맛 | n | taste | state | verb:맞다,맞추다,사로잡다,까다롭다 mod:소비자,한국인,고객,일반적,아이,관객,현지인
입맞춤 | n | kiss | act
입매 | n | mouth | body
입문 | n | introduction | act | adj=introductory
입문서 | n | primer | text
입문자 | n | beginner | person
입방아 | n | gossip | speech | mass
입방 피트 | n | cubic foot | unit
입버릇 | n | habitual saying | speech
입법 | n | legislation | law | mass adj=legislative
입법 예고 | n | advance notice of legislation | abstract | mass
입법권 | n | legislative power | law | mass
입법부 | n | legislature | org | the
입법안 | n | bill | law
입법자 | n | legislator | person
입법적 | a | legislative | quality
입법적 기틀 | n | legislative framework | law
입법화 | n | legislation | act | mass
입북 | n | entry into North Korea | motion | mass
입사 | n | joining the company | act | mass adj=job
입사 시험 | n | company entrance exam | act
입사 준비 | n | job hunting | act | mass
입사 지원 | n | job application | act
입사 지원서 | n | job application | text
입산 | n | mountain entry | motion | mass
입상 | n | prize win | event
입상 | n | standing statue | media | near:석조,보살,불상
입상자 | n | prizewinner | person
입생로랑 | name | Yves Saint Laurent | org
입석 | n | standing room | place | mass
입선 | n | selection | event | mass
입성 | n | entry | motion | mass
입소 | n | admission | event | mass
입소문 | n | word of mouth | info | mass
입속 | n | mouth | body
입수 | n | acquisition | act | mass
입술 | n | lips | body | pl prep=on
입시 | n | entrance exam | event
입시 제도 | n | college admissions system | plan
입시 학원 | n | cram school | org
입식 | a | stand-up | quality
입신 | n | success in life | event | mass
입신양명 | n | fame and success | state | mass
입신출세 | n | worldly success | state | mass
입실 | n | check-in | motion | mass
입씨름 | n | argument | speech
입안 | n | mouth | body
입안 | n | drafting | act | mass mod:정책,계획,법안
입안자 | n | planner | person
입양 | n | adoption | act | mass
입양아 | n | adopted child | person
입영 | n | enlistment | act | mass
입욕 | n | bathing | act | mass
입원 | n | hospitalization | event | mass
입원 확인서 | n | hospitalization certificate | text
입원실 | n | hospital room | building
입자 | n | particle | substance
입장 | n | position | idea
입장 | n | admission | act | mass head:요금,시간,가능,불가,제한,인원,수입,대기 mod:무료,동시,관중,미성년자 verb:허용하다,금지하다,거부하다,제한하다,막다,통제하다 near:피서객,관람객,관중,펜스
입장 | n | point of view | idea | prep=from verb:보다,생각하다 mod:소비자,관객,여행자,여행객,시청자,사용자,부모,팬,손님,게스트,독자,고객,기업,회사,학생,환자,피해자,투자자,배우
입장 | n | entry | act | mass mod:신랑,신부,선수단
입장 | n | statement | speech | verb:내다,발표하다,내놓다,올리다 mod:공식
입장 전문 | n | full statement | text
입장 차이 | n | differences | abstract | pl
입장 허가 | n | entry permit | law
입장객 | n | visitors | person | pl
입장권 | n | admission ticket | text
입장료 | n | admission fee | money
입장문 | n | statement | text
입장차 | n | differences | abstract | pl
입적 | n | passing | event | mass
입주 | n | moving in | motion | mass adj=move-in
입주 기업 | n | tenant company | org
입주 신청 | n | housing application | act
입주권 | n | occupancy right | law
입주민 | n | resident | person
입주자 | n | resident | person
입증 | n | proof | act | mass
입지 | n | position | state
입지 | n | location | place | head:조건,선정 near:교통,공장,부지,숙소,역,상권,아파트,단지,분양 verb:좋다,뛰어나다,훌륭하다,편리하다
입질 | n | nibble | act
입찰 | n | bid | act
입찰 가격 | n | bid | money
입천장 | n | palate | body
입체 | a | three-dimensional | quality
입체감 | n | depth | quality | mass
입체적 | a | three-dimensional | quality
입추 | n | first day of autumn | day | the
입춘 | n | first day of spring | day | the prep=on
입출금 | n | deposits and withdrawals | transfer | pl
입하 | n | arrival of goods | event
입학 | n | admission | event | mass
입학금 | n | admission fee | money
입학시험 | n | entrance exam | event
입학식 | n | entrance ceremony | meeting | prep=at
입헌 | a | constitutional | quality
입회 | n | presence | state | mass
입후보 | n | candidacy | state
입후보자 | n | candidate | person
잇단 | det | successive | quality
잇달아 | adv | one after another | manner
잇따라 | adv | one after another | manner
잇따른 | det | successive | quality
잇몸 | n | gums | body | pl
잇새 | n | gap between the teeth | body
잇속 | n | self-interest | abstract | mass
잉꼬 | n | parakeet | animal
잉꼬부부 | n | loving couple | group
잉어 | n | carp | animal
잉여 | n | surplus | quantity
잉잉 | adv | with a whimper | manner
잉크 | n | ink | substance | mass
잉크젯 | n | inkjet | device
잉태 | n | conception | event | mass
잊을 만하면 | adv | every so often | frequency
잎 | n | leaf | plant
잎겨드랑이 | n | leaf axil | plant
잎사귀 | n | leaf | plant
잎새 | n | leaf | plant
