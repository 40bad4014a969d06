마 | n | yam | food
마 | name | Ma | surname
마감 | n | deadline | time
마감 | n | finish | quality | near:소재,재료,디자인,품질
마감 | n | close | time | the prep=at mod:장,증시,거래,투표,영업,시장
마감재 | n | finishing material | substance
마개 | n | stopper | artifact
마고자 | n | traditional outer jacket | clothing
마구 | adv | wildly | manner
마구간 | n | stable | building
마구마구 | adv | wildly | manner
마구잡이 | a | indiscriminate | quality
마귀 | n | devil | agent
마그네슘 | n | magnesium | substance | mass
마그마 | n | magma | substance | mass
마나님 | n | lady | person | female
마냥 | adv | just | frequency
마네킹 | n | mannequin | artifact
마녀 | n | witch | person | female
마누라 | n | wife | kin | female
마늘 | n | garlic | food | mass
마늘빵 | n | garlic bread | food | mass
마니아 | n | enthusiast | person
마니아층 | n | cult following | group
마님 | n | madam | title | female
마담 | n | madam | title | female
마당 | n | yard | place
마당극 | n | open-air folk play | media
마당발 | n | well-connected person | person
마대 | n | sack | artifact
마더 | n | mother | kin | female
마도로스 | n | sailor | person
마디 | n | word | speech
마디 | n | joint | body | near:손가락,대나무,줄기,다리
마디 | n | bar | media | near:악보,곡,박자
마디마디 | n | every joint | body | mass
마땅히 | adv | rightly | frequency
마라토너 | n | marathon runner | person
마라톤 | n | marathon | sport
마력 | n | horsepower | unit | mass
마력 | n | magic power | quality | mass near:마법,매력,신비,마법사
마련 | n | preparation | act | mass
마루 | n | floor | building | prep=on
마룻바닥 | n | wooden floor | building | prep=on
마룻장 | n | floorboard | artifact
마르크스레닌주의 | n | Marxism-Leninism | idea | mass
마르크스주의 | n | Marxism | idea | mass adj=Marxist
마르크스주의자 | n | Marxist | person
마르크스주의적 | a | Marxist | quality
마르크시즘 | n | Marxism | idea | mass
마른 장마 | n | dry monsoon | weather
마른침 | n | saliva | substance | mass
마름 | n | estate steward | person
마름모 | n | rhombus | abstract
마름질 | n | cutting | act | mass
마리화나 | n | marijuana | medicine | mass
마릿수 | n | number of animals | quantity
마마 | n | Your Highness | title | mass
마멸 | n | wear | change | mass
마모 | n | wear | change | mass
마무리 | n | finish | act
마무리 | n | ending | event | near:영화,드라마,결말,스토리,이야기,전개
마무리 | a | final | quality | head:단계,작업,발언,수순,훈련,공사,협상
마법 | n | magic | abstract | mass
마법사 | n | wizard | person
마부 | n | coachman | person
마분지 | n | cardboard | substance | mass
마블스 | n | marbles | artifact | pl
마비 | n | paralysis | disease | mass
마사지 | n | massage | act
마사지 업소 | n | massage parlor | building
마상배 | n | stem cup | artifact
마성 | n | devilish charm | quality | mass adj=bewitching
마소 | n | horses and cattle | animal | pl
마수 | n | clutches | abstract | pl
마수걸이 | n | first sale | event
마술 | n | magic | act | mass
마술사 | n | magician | person
마술적 | a | magical | quality
마스카라 | n | mascara | substance | mass
마스코트 | n | mascot | artifact
마스크 | n | mask | clothing
마스터 | n | master | person
마스터스 | name | Masters | sport | the
마스터플랜 | n | master plan | plan
마스터피스 | n | masterpiece | media
마시멜로 | n | marshmallow | food
마약 | n | drugs | medicine | pl adj=drug
마약류 | n | narcotics | substance | pl
마약상 | n | drug dealer | person
마왕 | n | demon king | person | male
마요네즈 | n | mayonnaise | food | mass
마우스 | n | mouse | device
마운드 | n | mound | place | prep=on
마운틴 | n | mountain | place | prep=on
마을 | n | village | city
마을 사람 | n | villager | person
마을 주민 | n | villager | person
마을굿 | n | village rite | meeting
마을버스 | n | local shuttle bus | vehicle
마음 | n | mind | abstract
마음 | n | heart | emotion | mod:따뜻하다,착하다,곱다,넓다,순수하다,무겁다,온,깊다,깨끗하다,아프다,여리다,설레다,기쁘다,간절하다,진실하다,예쁘다,한,열리다,국민,부모,팬,시청자,관객,엄마,선량하다 verb:아프다,열다,따뜻하다,사로잡다,얻다,울리다,닫다,담다,무겁다,움직이다,훔치다,남다,깨끗하다,훈훈하다,먹먹하다,찡하다,녹이다,적시다,흔들다,채우다,간직하다,치유하다,전해지다,느껴지다,따뜻해지다,뭉클하다,설레다,와닿다,듣다,느끼다,다가오다,전달되다,찢기다,찢어지다,포근하다,녹다,저리다,아리다 head:속,깊이,상처,한구석,한편,한곳
마음 | n | feelings | emotion | pl verb:전하다,표현하다,이해하다,알다,고백하다,상하다,숨기다,헤아리다 mod:미안하다,감사하다,고맙다,안타깝다,죄송하다,불안하다,답답하다,서운하다,아쉽다,솔직하다,복잡하다,뒤숭숭하다,그립다,축하,격려,감사,위로,애도,사과,존경
마음 | n | desire | emotion | comp=to mod:싶다,바라다 verb:생기다,굴뚝같다
마음가짐 | n | mindset | idea
마음고생 | n | heartache | emotion | mass
마음껏 | adv | freely | manner
마음대로 | adv | freely | manner
마음보 | n | disposition | quality
마음속 | n | heart | abstract
마음씨 | n | heart | quality
마이너 | a | minor | quality
마이너스 | n | minus | quantity | adj=negative
마이동풍 | n | utter indifference | state | mass
마이신 | n | antibiotic | medicine
마이크 | n | microphone | device
마이크로 | a | micro | size
마이크로머신 | n | micromachine | device
마인드 | n | mindset | idea
마일 | n | mile | unit
마일리지 | n | miles | quantity | pl
마임 | n | mime | act | mass
마작 | n | mahjong | sport | mass
마장마술 | n | dressage | event | mass
마저 | adv | completely | manner
마주 | adv | face to face | manner
마중 | n | welcome | act
마지 | n | hemp paper | artifact | mass
마지막 | n | end | time | the prep=at adj=last
마지막 | a | last | time | head:@time,@concrete,@place,@event,@agent,@abstract
마지막 회 | n | final episode | media | the
마지막으로 | adv | finally | link
마지막으로 | adv | last | frequency | verb:보다,만나다,목격되다,감독하다,남기다,통화하다,연락하다,출연하다,확인되다,포착되다,방문하다,우승하다,열리다
마지막으로 갈수록 | adv | toward the end | manner
마직막 | a | last | time
마진 | n | margin | money
마진율 | n | margin | quantity
마차 | n | carriage | vehicle
마찬가지 | n | same | state | the 와=as
마찬가지로 | adv | likewise | link
마찰 | n | friction | event | mass
마찰력 | n | friction | quantity | mass
마찰음 | n | fricative | sound
마추픽추 | name | Machu Picchu | place | prep=at
마취 | n | anesthesia | act | mass
마츠야마 | name | Matsuyama | city
마치 | adv | just | frequency
마침 | adv | just then | time
마침내 | adv | finally | frequency
마침표 | n | period | text
마카로니 | n | macaroni | food | mass
마케팅 | n | marketing | field | mass
마켓 | n | market | place | prep=at
마크 | n | mark | artifact
마트 | n | supermarket | building | prep=at
마티니 | n | martini | drink
마파람 | n | south wind | weather
마패 | n | horse requisition tablet | artifact
마피아 | n | mafia | org | the
마후라 | n | muffler | clothing
마흔 | det | forty | quantity
마흔여섯 | det | forty-six | quantity
막 | adv | just | frequency
막 | adv | wildly | manner | verb:뛰다,울다,던지다,때리다,소리치다,달리다
막 | n | membrane | body
막 | n | curtain | artifact | the verb:오르다,내리다,올리다,열리다
막 | n | act | media | near:연극,오페라,장,희곡 mod:@quantity,@unit
막간 | n | intermission | time | prep=during
막강 | a | mighty | quality
막걸리 | n | makgeolli | drink | mass
막국수 | n | buckwheat noodles | food | pl
막내 | n | youngest | kin | the
막내둥이 | n | youngest child | kin
막내딸 | n | youngest daughter | kin | female
막내아들 | n | youngest son | kin | male
막노동 | n | manual labor | act | mass
막대 | n | stick | artifact
막대기 | n | stick | artifact
막료 | n | staff officer | person
막말 | n | abusive remarks | speech | pl
막무가내 | a | stubborn | quality
막바지 | n | final stage | time | the
막부 | n | shogunate | org
막사 | n | barracks | building | pl
막상 | adv | actually | frequency
막상막하 | n | close match | state
막소주 | n | cheap soju | drink | mass
막연히 | adv | vaguely | manner
막일 | n | manual labor | act | mass
막장 | n | soap opera | media | adj=over-the-top
막장 | a | over-the-top | quality | head:드라마,전개,스토리
막장 | n | coal face | place | near:탄광,광부,석탄,갱도
막차 | n | last train | vehicle | the
막창 | n | grilled entrails | food | pl
막판 | n | last minute | time | the prep=at adj=last-minute
막화 | n | final episode | media | the
막후 | a | behind-the-scenes | quality
만 | n | bay | water
만 | n | gulf | water | the mod:멕시코,페르시아,아덴,핀란드,오만,기니,타이
만가 | n | dirge | media
만감 | n | mixed emotions | emotion | pl
만경창파 | n | boundless sea | water
만고 | n | eternity | time | mass
만국 | n | all nations | country | mass adj=international
만기 | n | maturity | time | mass prep=at
만날 | adv | always | frequency
만남 | n | meeting | meeting
만남 | n | encounter | meeting | mod:우연하다,운명적,첫,짧다,뜻밖,우연,특별하다
만년 | n | later years | time | pl
만년 | n | perennial | quality | mass adj=perennial head:꼴찌,적자,하위,후보
만년설 | n | permanent snow | nature | mass
만년필 | n | fountain pen | tool
만능 | a | all-purpose | quality
만담 | n | comic dialogue | speech
만담가 | n | comic storyteller | person
만돌린 | n | mandolin | instrument
만두 | n | dumplings | food | pl
만두국 | n | dumpling soup | food | mass
만두피 | n | dumpling wrapper | food
만둣국 | n | dumpling soup | food | mass
만료 | n | expiration | event | mass
만루 | n | bases loaded | sport | mass adj=bases-loaded
만류 | n | dissuasion | speech | mass
만리타국 | n | faraway country | country
만리타향 | n | faraway land | place
만만세 | intj | hurrah | speech
만면 | n | whole face | body
만물 | n | all things | entity | mass
만물상 | n | general store | building
만민 | n | all people | group | pl
만반 | a | thorough | quality
만방 | n | whole world | place | the
만병 | n | all diseases | disease | mass
만병통치약 | n | panacea | medicine
만사 | n | everything | abstract | mass
만사형통 | n | success in everything | state | mass
만삭 | n | late pregnancy | state | mass
만상 | n | all creation | entity | mass
만석 | n | full house | state
만석꾼 | n | wealthy landowner | person
만선 | n | full catch | state
만성 | a | chronic | quality
만성적 | a | chronic | quality
만세 | intj | hurray | speech
만세 | n | cheers | speech | pl
만세 운동 | n | independence movement | act
만수무강 | n | long life and good health | state | mass
만시지탄 | n | belated regret | emotion | mass
만신 | n | shaman | person | female
만신창이 | n | wreck | state
만약 | adv | perhaps | link
만약 | n | contingency | event | verb:대비하다
만연 | n | spread | change
만오천 | det | fifteen thousand | quantity
만용 | n | foolhardiness | quality | mass
만우절 | name | April Fools' Day | day | prep=on
만원 | n | full house | state | adj=packed
만월 | n | full moon | nature
만유 | n | all creation | entity | mass
만유인력 | n | universal gravitation | nature | mass
만인 | pron | everyone | person
만일 | adv | perhaps | link
만일 | n | emergency | event
만장일치 | n | unanimity | state | mass adj=unanimous
만전 | n | thoroughness | quality | mass
만점 | n | perfect score | quantity
만조 | n | high tide | nature | mass prep=at
만족 | n | satisfaction | emotion | mass
만족감 | n | satisfaction | emotion | mass 에=with
만족도 | n | satisfaction | quantity | mass
만찬 | n | dinner | meeting | prep=at
만천하 | n | whole world | region | the
만추 | n | late autumn | time | mass
만취 | n | drunkenness | state | mass adj=drunken
만평 | n | editorial cartoon | media
만학 | n | late-life learning | act | mass
만행 | n | atrocity | crime
만혼 | n | late marriage | event | mass
만화 | n | comic | media
만화가 | n | cartoonist | person
만화방 | n | comic book cafe | building
만화책 | n | comic book | text
만홧가게 | n | comic book shop | building
만회 | n | recovery | act | mass
만회골 | n | consolation goal | sport
많은 인원 | n | large group | group
많이 | adv | a lot | manner
많이 | adv | widely | frequency | verb:쓰이다,사용되다,알려지다,이용되다,읽히다,활용되다
많이 | adv | very | degree | verb:아프다,바쁘다,피곤하다,힘들다,다르다,춥다,덥다,놀라다,좋다,아쉽다,불편하다,시끄럽다,좁다,낡다,멀다,어렵다,슬프다,부족하다,비싸다,작다,지루하다,어색하다,실망하다,당황하다,친절하다,고맙다,미안하다,어둡다,가깝다,무섭다,더럽다,오래되다,심하다,약하다
많이 | adv | much | degree | verb:아프다,바쁘다,피곤하다,힘들다,다르다,춥다,덥다,좋다,불편하다,시끄럽다,좁다,낡다,멀다,어렵다,비싸다,작다,지루하다,어둡다,가깝다,더럽다,크다,넓다 near:생각보다,더,훨씬
맏딸 | n | eldest daughter | kin | female
맏며느리 | n | eldest daughter-in-law | kin | female
맏사위 | n | eldest son-in-law | kin | male
맏상제 | n | chief mourner | person
맏손자 | n | eldest grandson | kin | male
맏아들 | n | eldest son | kin | male
맏이 | n | eldest child | kin
맏자식 | n | eldest child | kin
맏형 | n | eldest brother | kin | male
말 | n | words | speech | pl
말 | n | horse | animal | verb:타다,달리다,몰다,기르다,키우다,끌다,내리다,오르다,사육하다,먹이다,길들이다,사다,팔다,묶다,끌리다,뛰다,매다 mod:야생,희다,검다 near:마차,소,기수,안장,마구간,경마,당나귀,양,기병,가축,목장,고삐,승마,낙타,염소,돼지,경주,전차,기사,수레,동물,발굽,마부,채찍,서커스,초원,카우보이,마리
말 | n | end | time | the prep=at mod:@time,년,월,세기,올해,지난해,작년,이달,지난달,내년,년대,시대,조선,고려,학기,주,이번,다음달,분기,시즌,왕조,재작년,금년,이번달,전년,연,지난주,금주,임기,정권,상반기,하반기,@duration head:무렵
말 | n | language | language | verb:배우다,가르치다,통하다 mod:나라,@country
말 | n | word | speech | verb:뜻하다,유래하다,의미하다,쓰이다,없다 near:뜻,어원
말 | n | piece | artifact | near:체스,장기,윷놀이
말 | n | saying | speech | mod:옛,유명하다
말 | n | term | speech | verb:일컫다,가리키다,지칭하다 mod:일컫다,가리키다,지칭하다,뜻하다,의미하다
말괄량이 | n | tomboy | person | female
말놀이 | n | word game | act
말대답 | n | back talk | speech | mass
말동무 | n | conversation partner | kin
말똥 | n | horse dung | substance | mass
말라깽이 | n | skinny person | person
말랑말랑 | adv | softly | manner
말 바꾸기 | n | flip-flopping | act | mass
말경 | n | end | time | the prep=around
말발 | n | eloquence | quality | mass
말벗 | n | companion | kin
말썽꾸러기 | n | troublemaker | person
말참견 | n | meddling | speech | mass
말총 | n | horsehair | substance | mass
말치레 | n | lip service | speech | mass
말 한마디 | n | single word | speech
말귀 | n | meaning | idea
말 그대로 | adv | literally | frequency
말글 | n | language | language | mass
말기 | n | end | time | the prep=at
말기 | a | terminal | quality | head:암,환자,@disease
말꼬리 | n | words | speech | pl
말끄러미 | adv | intently | manner
말끔히 | adv | completely | manner
말끝 | n | words | speech | pl
말년 | n | later years | time | pl
말다툼 | n | argument | speech
말단 | n | end | position | adj=low-level
말단 | a | low-ranking | quality | head:관리,직원,공무원,사원,병사,형사,경찰
말대꾸 | n | back talk | speech | mass
말더듬이 | n | stutterer | person
말똥가리 | n | buzzard | animal
말똥말똥 | adv | with wide eyes | manner
말뚝 | n | stake | artifact
말뜻 | n | meaning | idea
말라리아 | n | malaria | disease | mass
말로 | n | fate | event
말머리 | n | subject | speech
말문 | n | mouth | body
말미 | n | end | position | prep=at
말발굽 | n | hoof | body
말버릇 | n | way of talking | speech
말벌 | n | wasp | animal
말복 | n | last of the dog days | day | the
말살 | n | extermination | act | mass
말석 | n | lowest seat | position | the
말세 | n | end of the world | time | the
말소 | n | cancellation | act | mass
말소리 | n | voice | sound
말속 | n | words | speech | pl
말솜씨 | n | eloquence | quality | mass
말수 | n | words | speech | pl
말싸움 | n | argument | speech
말썽 | n | trouble | problem | mass
말썽쟁이 | n | troublemaker | person
말씀 | n | words | speech | pl
말씨 | n | way of speaking | speech
말없이 | adv | silently | manner
말엽 | n | end | time | the prep=at
말일 | n | last day | day | the prep=on
말장난 | n | wordplay | speech | mass
말재주 | n | way with words | quality
말조심 | n | careful speech | act | mass
말주변 | n | way with words | quality
말짱 | adv | completely | degree
말초 | a | peripheral | quality
말초적 | a | sensational | quality
말투 | n | tone | speech
말하기 | n | speaking | speech | mass
말허리 | n | middle of a sentence | speech | the
맑시즘 | n | Marxism | idea | mass
맘 | n | heart | abstract
맘껏 | adv | freely | manner
맘대로 | adv | freely | manner
맘마 | n | food | food | mass
맘보 | n | mambo | media
맘속 | n | heart | abstract
맘씨 | n | heart | quality
맛 | n | taste | quality
맛 | n | flavor | quality | mod:독특하다,풍부하다,깊다,다양하다 verb:내다,더하다,살리다
맛 | n | fun | emotion | mass comp=of mod:보다,읽다,고르다,키우다,구경하다,살다
맛깔 | n | flavor | quality | mass
맛보기 | n | taste | act
맛살 | n | imitation crab | food | mass
맛집 | n | great restaurant | building | prep=at
맛집 | n | restaurant | building | prep=at mod:유명하다,유명,대표적,숨다,소문나다,최고,인기,좋다,맛있다
망 | n | network | abstract
망 | n | net | tool | near:물고기,양파,철사,걸리다
망부석 | n | waiting-wife stone | nature
망 분리 | n | network separation | act | mass
망각 | n | oblivion | state | mass
망건 | n | horsehair headband | clothing
망고 | n | mango | food
망국 | n | national ruin | event | mass
망나니 | n | scoundrel | person
망년회 | n | year-end party | meeting | prep=at
망동 | n | rash act | act
망령 | n | specter | agent
망루 | n | watchtower | building
망막 | n | retina | body | adj=retinal
망망대해 | n | open sea | water | the prep=on
망명 | n | exile | state | mass
망명 | n | asylum | state | mass verb:신청하다,요청하다,허용하다 head:신청,신청자
망명자 | n | exile | person
망발 | n | absurd remark | speech
망사 | n | mesh | substance | mass
망상 | n | delusion | idea
망설임 | n | hesitation | emotion | mass
망신 | n | humiliation | emotion | mass
망신살 | n | disgrace | state | mass
망아지 | n | foal | animal
망언 | n | outrageous remark | speech
망연히 | adv | vacantly | manner
망울 | n | bud | plant
망원 | a | telephoto | quality
망원경 | n | telescope | device
망인 | n | deceased | person | the
망자 | n | dead person | person
망작 | n | flop | media
망조 | n | sign of ruin | state
망중한 | n | moment of leisure | time
망치 | n | hammer | tool
망치질 | n | hammering | act | mass
망태기 | n | mesh bag | artifact
망토 | n | cloak | clothing
망향 | n | homesickness | emotion | mass
맞대결 | n | showdown | sport
맞대응 | n | counteraction | act
맞돈 | n | cash | money | mass
맞바람 | n | headwind | weather
맞벌이 | a | dual-income | quality
맞불 | n | counterattack | act
맞선 | n | arranged date | meeting
맞수 | n | rival | person
맞은편 | n | opposite side | position | the prep=on
맞장 | n | one-on-one fight | act
맞장구 | n | agreement | speech | mass
맞절 | n | mutual bow | act
맞춤 | a | customized | quality
맞춤법 | n | spelling | law | mass
맞춤식 | a | customized | quality
매 | n | hawk | animal
매 | n | beating | act | verb:맞다,들다,때리다
매각 | n | sale | transfer
매개 | n | medium | abstract
매개체 | n | medium | abstract
매거진 | n | magazine | text
매관매직 | n | sale of public offices | crime
매국 | n | treason | crime | mass
매국노 | n | traitor | person
매끈매끈 | adv | smoothly | manner
매너 | n | manners | quality | pl
매너리즘 | n | rut | state
매년 | adv | every year | time
매뉴얼 | n | manual | text
매니아 | n | enthusiast | person
매니아층 | n | fan base | group
매니저 | n | manager | title
매니지먼트 | n | management | act | mass
매니큐어 | n | nail polish | substance | mass
매달 | adv | every month | time
매도 | n | selling | transfer | mass
매독 | n | syphilis | disease | mass
매듭 | n | knot | cord
매력 | n | charm | quality | mass
매력 | n | appeal | quality | mass mod:@media,@abstract,@place,대중적,상업적
매력 덩어리 | n | bundle of charm | person
매력적 | a | attractive | quality
매력적 | a | charming | quality | subj:@person,캐릭터,배우,숙소,집,동네 head:@person,캐릭터,배우,숙소,집,동네
매립 | n | reclamation | act | mass
매립장 | n | landfill | place
매립지 | n | landfill | place
매매 | n | trading | transfer | mass
매매가 | n | sale price | money
매매가격 | n | sale price | money
매매춘 | n | prostitution | crime | mass
매머드 | n | mammoth | animal
매몰 | n | burial | event | mass
매몰지 | n | burial site | place
매무새 | n | appearance | quality
매무시 | n | attire | clothing | mass
매물 | n | property for sale | artifact
매미 | n | cicada | animal
매번 | adv | every time | time
매복 | n | ambush | act
매부 | n | brother-in-law | kin | male
매부리코 | n | hooked nose | body
매사 | n | everything | abstract | mass
매상 | n | sales | money | pl
매설 | n | burial | act | mass
매수 | n | buying | transfer | mass
매수 | n | bribery | crime | mass mod:심판,후보,후보자,증인,유권자
매수세 | n | buying | transfer | mass
매스 | n | mass | quantity | mass
매스컴 | n | media | org | the mass
매식 | n | eating out | act | mass
매실 | n | green plum | food
매양 | adv | always | frequency
매연 | n | exhaust fumes | substance | pl
매우 | adv | very | degree
매운탕 | n | spicy fish stew | food | mass
매월 | adv | every month | time
매음 | n | prostitution | crime | mass
매일 | adv | every day | time
매일 | n | every day | time | mass adj=daily
매일매일 | adv | every day | time
매일반 | n | same | state | the
매입 | n | purchase | transfer
매입 임대 주택 | n | purchased rental housing | building | mass
매장 | n | store | building
매장 | n | burial | act | mass near:시신,무덤,화장,장례,묘지,유골,풍습,유해
매점 | n | snack bar | building | prep=at
매점매석 | n | hoarding | act | mass
매제 | n | brother-in-law | kin | male
매주 | adv | every week | time
매직 | n | magic | abstract | mass
매진 | n | sellout | event
매질 | n | beating | act
매질 | n | medium | substance | near:파동,빛,소리,굴절
매체 | n | media outlet | org | verb:보도하다,전하다,따르다,밝히다,공개하다,인용하다,소개하다,분석하다,설명하다,지적하다,덧붙이다,인터뷰하다 mod:현지,관영,국영,@country,인터넷,온라인,전문,한,해당,연예,스포츠,경제,외국,해외,서방,일부,여러,복수,이
매체 | n | media | org | mass mod:대중,영상,인쇄,저장,방송,광고,디지털
매초 | adv | every second | time
매축지 | n | reclaimed land | land | mass
매춘 | n | prostitution | crime | mass
매출 | n | sales | money | pl
매출 원가 | n | cost of sales | money | the
매출액 | n | sales | money | pl
매치 | n | match | sport
매칭 | n | matching | act | mass
매트 | n | mat | artifact | prep=on
매트로 | n | metro | vehicle | the
매트리스 | n | mattress | artifact | prep=on
매파 | n | hawk | person | adj=hawkish
매표 | n | ticket sales | transfer | pl
매표구 | n | ticket window | building | prep=at
매표소 | n | ticket office | building | prep=at
매표원 | n | ticket agent | person
매해 | adv | every year | time
매형 | n | brother-in-law | kin | male
매혹 | n | fascination | emotion | mass
매혹적 | a | fascinating | quality
매화 | n | plum blossom | plant
매회 | adv | each time | time
맥 | n | pulse | body
맥 | n | tradition | abstract | verb:잇다,끊기다,이어지다
맥락 | n | context | abstract
맥박 | n | pulse | body
맥없이 | adv | helplessly | manner
맥주 | n | beer | drink | mass
맥주 제조업체 | n | brewer | org
맥주병 | n | beer bottle | artifact
맥주통 | n | beer keg | artifact
맨날 | adv | always | frequency
맨눈 | n | naked eye | body | the
맨땅 | n | bare ground | land | mass prep=on
맨몸 | n | bare body | body
맨몸 액션 | n | hand-to-hand action | act | mass
맨바닥 | n | bare floor | position | prep=on
맨발 | n | bare feet | body | pl
맨살 | n | bare skin | body | mass
맨션 | n | mansion | building
맨손 | n | bare hands | body | pl
맨틀 | n | mantle | nature | the
맴 | n | circle | motion
맴매 | n | spanking | act
맴맴 | adv | round and round | manner
맴버 | n | member | person
맵 | n | map | media | prep=on
맵시 | n | style | quality | mass
맷돌 | n | millstone | tool
맷집 | n | toughness | quality | mass
맹공 | n | fierce attack | act | 에=on
맹공격 | n | fierce attack | act | 에=on
맹금류 | n | bird of prey | animal
맹꽁이 | n | narrow-mouthed frog | animal
맹독 | n | deadly poison | substance | mass
맹독성 | a | highly toxic | quality
맹렬히 | adv | fiercely | manner
맹목 | n | blindness | state | mass
맹목적 | a | blind | quality
맹물 | n | plain water | drink | mass
맹비난 | n | harsh criticism | speech | mass
맹서 | n | oath | speech
맹세 | n | oath | speech
맹세코 | adv | honestly | link
맹수 | n | wild beast | animal
맹신 | n | blind faith | idea | mass
맹아 | n | seed | abstract
맹아 | n | blind child | person | near:학교,점자,농아
맹약 | n | pact | law
맹위 | n | fury | quality | mass
맹인 | n | blind person | person
맹장 | n | appendix | body
맹점 | n | blind spot | problem
맹종 | n | blind obedience | act | mass
맹주 | n | leader | person
맹주국 | n | leading power | country
맹추 | n | blockhead | person
맹추격 | n | hot pursuit | act | mass
맹탕 | n | dud | abstract
맹호 | n | fierce tiger | animal
맹활약 | n | outstanding performance | act
맹훈련 | n | intensive training | act | mass
맺음말 | n | conclusion | text
머 | intj | well | speech
머그 | n | mug | artifact
머그잔 | n | mug | artifact
머니 | n | money | money | mass
머드 | n | mud | substance | mass
머루 | n | wild grape | food
머리 | n | head | body | prep=on
머리 | n | hair | body | mass verb:자르다,감다,빗다,염색하다,기르다,묶다,깎다,말리다,길다,짧다,빠지다,땋다,손보다,손질하다 mod:길다,짧다,검다,금발,갈색,희다,하얗다,빨갛다,염색,파마,단발,긴,생,노랗다 near:미용실,샴푸,수염,드라이기,드라이어,헤어
머리 | n | brain | body | verb:쓰다,굴리다
머리끄덩이 | n | hair | body | mass
머리숱 | n | hair | body | mass
머리 염색 | n | hair dyeing | act | mass
머리글자 | n | initial | text
머리기사 | n | top story | text
머리끝 | n | top of the head | body | the
머리띠 | n | headband | clothing
머리말 | n | preface | text
머리맡 | n | bedside | position | prep=at
머리빗 | n | comb | tool
머리채 | n | hair | body | mass
머리카락 | n | hair | body | mass
머리칼 | n | hair | body | mass
머리털 | n | hair | body | mass
머리통 | n | head | body
머리핀 | n | hairpin | clothing
머릿결 | n | hair | body | mass
머릿기름 | n | hair oil | substance | mass
머릿돌 | n | cornerstone | artifact
머릿속 | n | head | abstract
머릿수 | n | head count | quantity
머릿수건 | n | headscarf | clothing
머무는 동안 | adv | during the stay | time
머무르는 동안 | adv | during the stay | time
머뭇머뭇 | adv | hesitantly | manner
머슴 | n | farmhand | person
머신 | n | machine | device
머저리 | n | idiot | person
머펫 | n | Muppet | artifact
머플러 | n | scarf | clothing
머핀 | n | muffin | food
먹 | n | ink | substance | mass
먹거리 | n | food | food | mass
먹구름 | n | dark clouds | weather | pl
먹물 | n | ink | substance | mass
먹성 | n | appetite | quality
먹을 데 | n | place to eat | place
먹을거리 | n | food | food | mass
먹이 | n | food | food | mass
먹이 | n | prey | food | mass verb:잡다,사냥하다,노리다,쫓다,되다
먹잇감 | n | prey | food | mass
먹장구름 | n | dark clouds | weather | pl
먹지 | n | carbon paper | artifact | mass
먹칠 | n | disgrace | act
먹통 | a | dead | state
먼동 | n | dawn | time | mass
먼바다 | n | open sea | water | the
먼발치 | n | distance | place | prep=from
먼저 | adv | first | manner
먼젓번 | n | last time | time | mass
먼지 | n | dust | substance | mass
먼지떨이 | n | duster | tool
먼지투성이 | a | dusty | quality
멀거니 | adv | blankly | manner
멀뚱멀뚱 | adv | blankly | manner
멀뚱히 | adv | blankly | manner
멀리 | adv | far away | manner
멀리 | n | distance | place
멀미 | n | motion sickness | disease | mass
멀쩡히 | adv | perfectly well | manner
멀찌감치 | adv | at a distance | manner
멀찍이 | adv | at a distance | manner
멀티 | a | multi | quantity
멀티 히트 | n | multi-hit game | sport
멀티골 | n | brace | sport
멀티미디어 | n | multimedia | media | mass
멀티미터 | n | multimeter | device
멀티샵 | n | multi-brand store | building
멀티숍 | n | multi-brand store | building
멀티플레이 | n | multiplayer | software | mass
멈칫 | adv | abruptly | manner
멈칫멈칫 | adv | haltingly | manner
멋 | n | style | quality | mass
멋대로 | adv | arbitrarily | manner
멋쟁이 | n | stylish person | person
멍 | n | bruise | disease
멍멍 | intj | woof woof | sound
멍석 | n | straw mat | artifact | prep=on
멍석말이 | n | mob beating | crime
멍에 | n | yoke | tool
멍울 | n | lump | body
멍청이 | n | idiot | person
멍청히 | adv | blankly | manner
멍텅구리 | n | fool | person
멍하니 | adv | blankly | manner
멍히 | adv | blankly | manner
메 | n | mallet | tool
메가 | a | mega | size
메기 | n | catfish | animal
메뉴 | n | menu | text | prep=on
메뉴 | n | dish | food | mod:대표,인기,추천,맛있다,메인,새롭다,신,다른,모든,다양하다,사이드,주력 verb:먹다,시키다,주문하다,맛있다,만들다,개발하다,맛나다,고르다,추천하다,선보이다,출시하다,맛보다
메달 | n | medal | artifact
메달리스트 | n | medalist | person
메디컬 | a | medical | quality
메뚜기 | n | grasshopper | animal
메롱 | intj | nyah-nyah | speech
메르스 | n | MERS | disease | mass
메리 | name | Mary | given | female
메리트 | n | advantage | abstract
메모 | n | note | text
메모리 | n | memory | device | mass
메모지 | n | notepaper | artifact | mass prep=on
메밀 | n | buckwheat | food | mass
메밀꽃 | n | buckwheat flower | plant
메세지 | n | message | info
메소드 | n | method | software
메스 | n | scalpel | tool
메스암페타민 | n | methamphetamine | substance | mass
메시아 | n | Messiah | person | the
메시지 | n | message | info
메신저 | n | messenger | software
메아리 | n | echo | sound
메이드 | n | maid | person | female
메이저 | a | major | quality
메이저 대회 | n | major tournament | sport | prep=at
메이저리그 | n | major leagues | sport | pl the adj=major_league
메이커 | n | manufacturer | org
메이크업 | n | makeup | artifact | mass
메이킹 | n | making | act | mass
메인 | a | main | quality
메인스트리트 | n | main street | place | prep=on
메일 | n | email | text
메주 | n | fermented soybean block | food
메카 | name | Mecca | city
메카니즘 | n | mechanism | abstract
메커니즘 | n | mechanism | abstract
메탄 | n | methane | substance | mass
메탄올 | n | methanol | substance | mass
메탈 | n | metal | substance | mass
메트로 | n | metro | vehicle | the
메트로폴리탄 | a | metropolitan | quality
멘트 | n | comment | speech
멜라닌 | n | melanin | substance | mass
멜로 | n | romance | media
멜로디언 | n | melodica | instrument
멜로 영화 | n | romance film | media
멜로드라마 | n | melodrama | media
멜로디 | n | melody | sound
멜로물 | n | melodrama | media
멜론 | n | melon | food
멜론 | name | Melon | org | near:음원,엠넷,벅스,차트,소리바다,스트리밍
멜빵 | n | suspenders | clothing | pl
멤버 | n | member | person
멤버 전원 | n | all members | group | pl
멤버십 | n | membership | state
멤버십 회원 | n | member | person
멥쌀 | n | nonglutinous rice | food | mass
멧돼지 | n | wild boar | animal
멧새 | n | bunting | animal
며느리 | n | daughter-in-law | kin | female
며느릿감 | n | prospective daughter-in-law | person | female
며칠 | n | a few days | duration | mass
며칠 | adv | for a few days | time
멱 | n | throat | body
멱살 | n | collar | clothing
면 | n | aspect | abstract | prep=in
면 | n | side | position | prep=on mod:다르다,한쪽,어둡다,밝다,반대,양쪽,뒤,긍정적,부정적,인간적,좋다,나쁘다,새롭다,약하다,숨다,추악하다,부족하다,길다,산만하다,지루하다,유치하다,아쉽다 near:바다,둘러싸이다,정육면체,삼각형,주사위,벽
면 | n | noodles | food | pl verb:삶다,먹다,끓이다,익다,붇다,뽑다,넣다,건지다,헹구다 near:끓다,스프,국물,라면,육수,국수
면 | n | cotton | substance | mass head:티셔츠,셔츠,소재,바지,옷,양말 near:섬유,폴리에스터
면 | n | page | text | prep=on near:신문,기사,제작되다,발행하다,발행되다,지면,일간지,보도하다,광고,실리다
면 | n | township | region | near:읍,군,리
면 | n | face | position | near:정육면체,다면체,꼭짓점,모서리
면 | n | respect | abstract | mod:모든,여러,많다,어떤,이런,그런
면담 | n | meeting | meeting
면담자 | n | interviewer | person
면도 | n | shaving | act | mass
면도날 | n | razor blade | tool
면도칼 | n | razor | tool
면면 | n | faces | quality | pl
면면히 | adv | continuously | manner
면모 | n | side | quality
면목 | n | face | quality | mass
면밀히 | adv | closely | manner
면바지 | n | cotton pants | clothing | pl
면박 | n | rebuke | speech
면발 | n | noodles | food | pl
면봉 | n | cotton swab | tool
면사무소 | n | township office | building | prep=at
면사포 | n | wedding veil | clothing
면상 | n | face | body
면세 | n | tax exemption | law | adj=duty-free
면세점 | n | duty-free shop | building | prep=at
면식 | n | acquaintance | state | mass
면역 | n | immunity | state | mass adj=immune
면역성 | n | immunity | quality | mass
면장갑 | n | cotton gloves | clothing | pl
면적 | n | area | quantity
면전 | n | presence | position
면접 | n | interview | meeting
면접 교섭권 | n | visitation rights | abstract | pl
면접시험 | n | interview | meeting
면제 | n | exemption | act | 의=from
면죄부 | n | free pass | abstract
면직 | n | dismissal | act | mass
면직 | n | cotton | substance | mass head:공장,산업,공업,제품
면책 | n | immunity | law | mass
면학 | n | study | act | mass
면학 분위기 | n | academic atmosphere | state
면허 | n | license | text
면허증 | n | license | text
면화 | n | cotton | plant | mass
면회 | n | visit | meeting
면회자 | n | visitor | person
멸균 | n | sterilization | act | mass adj=sterile
멸망 | n | fall | event
멸시 | n | contempt | emotion | mass
멸종 | n | extinction | event | mass
멸치 | n | anchovy | food
멸치젓 | n | salted anchovies | food | pl
명 | n | order | speech
명 | name | Ming | country | the near:청,조선,왕조,황제,원
명가 | n | prestigious family | group
명가수 | n | great singer | person
명경 | n | clear mirror | artifact
명경대 | n | mirror of karma | artifact
명경지수 | n | serene mind | state
명곡 | n | classic song | media
명관 | n | good magistrate | person
명구 | n | famous phrase | text
명궁 | n | master archer | person
명기 | n | fine instrument | instrument
명기 | n | specification | act | mass near:계약서,문서,조항,교과서,헌법
명년 | n | next year | time | mass
명단 | n | list | text | prep=on
명당 | n | prime spot | place
명대사 | n | famous line | speech
명도 | n | brightness | quality | mass
명드 | n | great drama | media
명드라마 | n | great drama | media
명란 | n | pollock roe | food | mass
명란젓 | n | salted pollock roe | food | mass
명랑 | n | cheerfulness | quality | mass adj=cheerful
명령 | n | order | speech | comp=to
명령 | n | command | software | near:컴퓨터,프로그램,입력,실행,파일,음성,프로세서
명령어 | n | command | software
명령자 | n | person who gave the order | person | the
명령조 | n | commanding tone | quality
명령형 | n | imperative form | abstract
명료성 | n | clarity | quality | mass
명리 | n | fame and fortune | abstract | mass
명망 | n | reputation | quality
명맥 | n | existence | state | mass
명멸 | n | flickering | event | mass
명목 | n | pretext | idea | adj=nominal prep=on
명목상 | adv | nominally | manner
명문 | a | prestigious | quality
명문대 | n | prestigious university | org
명문화 | n | codification | act | mass
명물 | n | specialty | artifact
명배우 | n | great actor | person
명백히 | adv | clearly | frequency
명복 | n | repose | state | mass
명부 | n | register | text | prep=on
명분 | n | justification | idea
명불허전 | a | as good as its reputation | quality
명사 | n | noun | info
명사 | n | celebrity | person | mod:유명,저명,각계 near:초청,강연
명사구 | n | noun phrase | info
명산 | n | famous mountain | land
명상 | n | meditation | act | mass
명색 | n | name | info
명성 | n | reputation | quality
명성 | n | fame | quality | mass verb:얻다,떨치다,누리다
명세 | n | specification | info
명세서 | n | statement | text
명소 | n | attraction | place
명수 | n | master | person
명승 | n | scenic spot | place
명승고적 | n | scenic and historic sites | place | pl
명승부 | n | great match | sport
명승지 | n | scenic spot | place
명시 | n | specification | speech | mass
명시적 | a | explicit | quality
명실 | n | name and reality | abstract | mass
명암 | n | light and shade | quality | mass
명약 | n | wonder drug | medicine
명언 | n | famous saying | speech
명연기 | n | great acting | act | mass
명예 | n | honor | quality | mass
명예 | a | honorary | quality | head:@person,박사,학위,시민,회장,상,교수,회원
명예욕 | n | desire for fame | emotion
명예직 | n | honorary post | abstract
명예퇴직 | n | voluntary retirement | event | mass
명왕성 | name | Pluto | nature | prep=on
명운 | n | fate | abstract
명의 | n | name | info | prep=in 로=in
명인 | n | master | person
명일 | n | tomorrow | day | mass
명작 | n | masterpiece | media
명장 | n | great commander | person
명장면 | n | memorable scene | media
명저 | n | great book | text
명절 | n | holiday | day
명절날 | n | holiday | day | prep=on
명제 | n | proposition | idea
명주 | n | silk | substance | mass
명주실 | n | silk thread | cord | mass
명줄 | n | life | abstract
명중 | n | hit | event
명증 | n | clear proof | info | mass
명차 | n | luxury car | vehicle
명찰 | n | name tag | artifact
명창 | n | master singer | person
명치 | n | solar plexus | body
명칭 | n | name | info
명탐정 | n | great detective | person
명태 | n | pollock | food | mass
명퇴 | n | voluntary retirement | event | mass
명패 | n | nameplate | artifact
명품 | n | luxury goods | artifact | pl adj=luxury
명품 배우 | n | first-rate actor | person
명품 연기 | n | superb acting | act | mass
명필 | n | master calligrapher | person
명함 | n | business card | text
명호 | n | name | info
명화 | n | masterpiece | media
명화 | n | classic film | media | near:영화,보다,감독,배우,주말
명확히 | adv | clearly | manner
몇 안 되는 | a | few | quantity
몇만 | det | tens of thousands of | quantity
몇백 | det | several hundred | quantity
몇십 | det | dozens of | quantity
몇천 | det | several thousand | quantity
모 | a | certain | quality | head:*
모 | n | rice seedling | plant | verb:심다,내다
모노드라마 | n | one-person play | media
모눈종이 | n | graph paper | artifact | mass
모닝커피 | n | morning coffee | drink | mass
모르쇠 | n | feigned ignorance | act | mass
모리배 | n | profiteer | person
모 아니면 도 | n | all or nothing | idea | mass
모가지 | n | neck | body
모계 | n | maternal line | group | adj=matrilineal
모공 | n | pore | body
모과 | n | quince | food
모교 | n | alma mater | org
모국 | n | homeland | country
모국어 | n | native language | language
모국어적 | a | native | quality
모국행 | a | homebound | quality
모금 | n | fundraising | act | mass
모금 | n | sip | unit | verb:마시다 near:물,술,커피
모금액 | n | amount raised | money | the
모기 | n | mosquito | animal
모기업 | n | parent company | org
모기장 | n | mosquito net | artifact
모기지 | n | mortgage | money
모기향 | n | mosquito coil | artifact
모깃불 | n | smudge fire | nature
모내기 | n | rice planting | act | mass
모녀 | n | mother and daughter | kin | the
모니터 | n | monitor | device | prep=on
모니터링 | n | monitoring | act | mass
모닥불 | n | campfire | nature
모더니스트 | n | modernist | person
모더니즘 | n | modernism | idea | mass
모더니즘론 | n | theory of modernism | idea
모더니티 | n | modernity | quality | mass
모던 | a | modern | quality
모던적 | a | modern | quality
모델 | n | model | abstract
모델 | n | model | person | near:패션,배우,광고,화보
모델료 | n | modeling fee | money
모뎀 | n | modem | device
모독 | n | insult | speech
모독적 | a | insulting | quality
모두 | adv | all | frequency
모두 발언 | n | opening remarks | speech | pl
모둠 | n | group | group
모둠 | n | assorted | quality | mass adj=assorted head:@food
모듈 | n | module | device
모드 | n | mode | state
모든 점 | n | everything | abstract | mass
모듬 | a | assorted | quality
모락모락 | adv | gently | manner
모랄 | n | morals | idea | pl
모래 | n | sand | substance | mass
모래 주머니 | n | sandbag | artifact
모래땅 | n | sandy soil | land | mass
모래바람 | n | sandstorm | weather
모래밭 | n | sand | land | the prep=on
모래사장 | n | sandy beach | land | prep=on
모래성 | n | sandcastle | artifact
모래시계 | n | hourglass | device
모래알 | n | grain of sand | nature
모래톱 | n | sandbank | land | prep=on
모략 | n | plot | plan
모레 | n | day after tomorrow | day | the
모레 | adv | the day after tomorrow | time
모로 | adv | sideways | manner
모름지기 | adv | by all means | frequency
모리 | name | Mori | surname
모리오리족 | n | Moriori | group | pl the
모링가 | n | moringa | plant | mass
모멘텀 | n | momentum | abstract | mass
모멘트 | n | moment | quantity
모멸 | n | contempt | emotion | mass
모멸감 | n | humiliation | emotion | mass
모밀 | n | buckwheat | food | mass
모바일 | a | mobile | quality
모반 | n | rebellion | crime
모발 | n | hair | body | mass
모방 | n | imitation | act | mass
모범 | n | example | abstract | adj=model
모범생 | n | model student | person
모범적 | a | exemplary | quality
모빌 | n | mobile | artifact
모사 | n | imitation | act
모사사우루스 | n | mosasaur | animal
모색 | n | search | act | 의=for
모서리 | n | corner | position
모성 | n | motherhood | quality | mass adj=maternal
모성애 | n | maternal love | emotion | mass
모션 | n | motion | act
모순 | n | contradiction | problem
모순적 | a | contradictory | quality
모습 | n | appearance | quality
모습 | n | sight | perception | verb:보다,목격하다,지켜보다,목격되다
모습 | n | image | perception | verb:담다,담기다,찍다,떠오르다,떠올리다,포착되다,그리다,포착하다,촬영하다,공개되다,공개하다,그려지다,찍히다,방송되다,묘사하다
모습 | n | side | quality | mod:새롭다,다르다,색다르다,약하다,인간적,달라지다,밝다,진지하다,솔직하다,숨다,귀엽다,친근하다,소탈하다
모습 | n | way | manner | mod:@act,@motion,@speech,살다,살아가다,변하다,변화하다,대하다,죽어가다,집착하다,바뀌다,극복하다
모습 | n | view | perception | mod:@building,@city,@land,야경,전체,내부,도시
모습 | n | performance | act | mod:좋다,부진하다,안정적,활발하다
모습 | n | look | quality | mod:실제,풋풋하다,귀엽다,예쁘다,앳되다,젊다
모시 | n | ramie | substance | mass
모심기 | n | rice planting | act | mass
모양 | n | shape | quality
모양새 | n | appearance | quality
모어 | n | mother tongue | language
모욕 | n | insult | speech
모욕감 | n | humiliation | emotion | mass
모욕적 | a | insulting | quality
모유 | n | breast milk | drink | mass
모음 | n | vowel | sound
모음 | n | collection | group | mod:사진,노래,자료,영상,글,명언
모음곡 | n | suite | media
모음집 | n | collection | text
모의 | a | mock | quality | head:*
모의 | n | plot | plan | mod:범행,살인,내란,암살
모의고사 | n | mock exam | event
모의실험 | n | simulation | act
모이 | n | feed | food | mass
모임 | n | gathering | meeting | prep=at
모임 | n | group | group | verb:결성하다,가입하다,만들다,탈퇴하다,구성하다,꾸리다 mod:의원,국회의원,시민,피해자,학부모,변호사,가족,교수,연구,초선,교인
모임 | n | meeting | meeting | prep=at verb:열다,참석하다,주재하다
모자 | n | hat | clothing
모자 | n | mother and son | kin | mass head:관계,가정,보건 near:어머니,아들,모녀,부자
모자이크 | n | mosaic | media
모정 | n | maternal love | emotion | mass
모조 | n | imitation | artifact
모조리 | adv | all | frequency
모조품 | n | imitation | artifact
모종 | n | seedling | plant
모종의 | det | some kind of | quality
모직 | n | wool | substance | mass
모집 | n | recruitment | act | mass
모집 | n | admissions | act | pl mod:정시,수시,추가
모집 목표액 | n | fundraising target | money
모집단 | n | population | group
모짜렐라 | n | mozzarella | food | mass
모쪼록 | adv | by all means | link
모처 | n | undisclosed location | place | prep=at
모처럼 | adv | for the first time in a while | manner
모체 | n | parent body | org
모친 | n | mother | kin | female
모친상 | n | mother's death | event
모태 | n | origin | abstract
모태 | n | womb | body | the near:태아,신앙,어머니,아기
모태 솔로 | n | lifelong single | person
모터 | n | motor | device
모터사이클 | n | motorcycle | vehicle | prep=on
모터쇼 | n | auto show | meeting | prep=at
모텔 | n | motel | building | prep=at
모토 | n | motto | idea
모퉁이 | n | corner | position | prep=at
모티브 | n | motif | idea
모티프 | n | motif | idea
모포 | n | blanket | artifact
모피 | n | fur | clothing | mass
모함 | n | slander | speech | mass
모항 | n | home port | place
모험 | n | adventure | act
모험가 | n | adventurer | person
모험담 | n | adventure story | text
모험심 | n | spirit of adventure | emotion
모형 | n | model | artifact
모호성 | n | ambiguity | quality | mass
목 | n | neck | body
목 | n | throat | body | verb:아프다,붓다,따갑다,걸리다,메다,축이다,가다듬다,쉬다 near:감기,기침
목격 | n | sighting | perception
목격담 | n | eyewitness account | info
목공예 | n | woodcraft | field | mass
목 디스크 | n | herniated cervical disc | disease
목말 | n | shoulder ride | act
목 부위 | n | neck | body
목가적 | a | idyllic | quality
목각 | n | wood carving | artifact
목걸이 | n | necklace | clothing
목검 | n | wooden sword | weapon
목격자 | n | witness | person
목격자 증언 | n | witness testimony | speech | mass
목공 | n | woodworking | act | mass
목공소 | n | carpentry shop | building
목관 | n | woodwind | instrument
목관 | n | wooden coffin | artifact | near:무덤,시신,출토,고분
목구멍 | n | throat | body
목기 | n | wooden vessel | artifact
목덜미 | n | nape | body
목도리 | n | scarf | clothing
목돈 | n | large sum of money | money
목동 | n | shepherd | person
목련 | n | magnolia | plant
목련꽃 | n | magnolia blossom | plant
목례 | n | nod | act
목록 | n | list | text | prep=on
목마 | n | wooden horse | artifact
목마름 | n | thirst | state | mass
목발 | n | crutches | tool | pl
목부 | n | herdsman | person
목불인견 | n | unbearable sight | state
목사 | n | pastor | title
목석 | n | unfeeling person | person
목선 | n | wooden boat | vehicle
목선 | n | neckline | body | verb:드러나다,드러내다 near:어깨,쇄골,셔츠,드레스
목성 | name | Jupiter | nature | prep=on
목소리 | n | voice | sound
목소리 | n | voices | speech | pl mod:우려하다,우려,비판,비판하다,반대,반대하다,자성,불만,촉구하다,요구하다,요구,비난,지적,필요하다 verb:나오다,높다,커지다,높아지다,이어지다,잇따르다,쏟아지다
목소리 연기 | n | voice acting | act | mass
목수 | n | carpenter | person
목숨 | n | life | state
목어 | n | wooden fish drum | instrument
목요일 | n | Thursday | day | mass prep=on
목욕 | n | bath | act
목욕료 | n | bath fee | money
목욕물 | n | bathwater | substance | mass
목욕탕 | n | bathhouse | building
목자 | n | shepherd | person
목장 | n | ranch | place | prep=on
목장갑 | n | cotton work gloves | clothing | pl
목재 | n | wood | substance | mass
목적 | n | purpose | idea | comp=of 로=for
목적격 | n | objective case | language
목적론 | n | teleology | idea | mass adj=teleological
목적어 | n | object | info
목적의식 | n | sense of purpose | idea
목적의식적 | a | purposeful | quality
목적지 | n | destination | place | prep=at
목전 | n | immediate future | time | the
목젖 | n | uvula | body
목제 | a | wooden | quality
목조 | a | wooden | quality
목줄기 | n | neck | body
목차 | n | table of contents | text
목청 | n | voice | sound
목청껏 | adv | loudly | manner
목초 | n | pasture grass | plant | mass
목초지 | n | pasture | land
목축 | n | livestock farming | act | mass
목축업 | n | livestock farming | field | mass
목침 | n | wooden pillow | artifact
목탁 | n | wooden gong | instrument
목탄 | n | charcoal | substance | mass
목탑 | n | wooden pagoda | building
목판 | n | woodblock | artifact
목판본 | n | woodblock edition | text
목표 | n | goal | plan | comp=of
목표 | n | target | plan | mod:공격,매출,감축,물가,성장률,타격 head:지점,가격,주가,고객
목표 생산량 | n | production target | quantity
목표량 | n | target | quantity
목표물 | n | target | concrete
목표액 | n | target amount | money
목표치 | n | target | quantity
목화 | n | cotton | plant | mass
목회 | n | ministry | act | mass
목회자 | n | pastor | person
몫 | n | share | quantity
몫 | n | responsibility | state | verb:이다 near:당신,관객,독자,우리,정부,판단,선택 mod:관객,독자,국민,시청자,정부,우리,각자,당신,후손
몬 | adv | not | frequency
몰 | n | mall | building
몰 | n | mole | unit | near:분자,원자,농도,질량
몰개성론 | n | theory of impersonality | idea
몰개성적 | a | characterless | quality
몰골 | n | appearance | quality
몰두 | n | absorption | state | mass
몰락 | n | downfall | change
몰래 | adv | secretly | frequency
몰매 | n | group beating | crime
몰살 | n | massacre | crime
몰수 | n | confiscation | act | mass
몰이 | n | drive | act
몰이꾼 | n | beater | person
몰이해 | n | lack of understanding | state
몰입 | n | immersion | state | mass
몰입감 | n | immersion | emotion | mass
몰입도 | n | immersion | quality | mass
몰지각 | n | thoughtlessness | quality | mass
몰카 | n | hidden camera | device
몸 | n | body | body
몸가짐 | n | demeanor | quality | mass
몸값 | n | ransom | money
몸값 | n | market value | money | mass near:선수,연봉,배우,치솟다,오르다,이적,출연료,FA,구단,스타,계약 verb:높이다,올리다,뛰다,오르다,치솟다,비싸다,높다
몸값 | n | fee | money | near:배우,출연료,스타,캐스팅,선수,연봉,이적
몸길이 | n | body length | quantity
몸놀림 | n | movement | act
몸단장 | n | grooming | act | mass
몸돌 | n | core stone | nature
몸동작 | n | body movement | act
몸뚱이 | n | body | body
몸매 | n | figure | body
몸무게 | n | weight | quantity | mass
몸보신 | n | nourishment | act | mass
몸부림 | n | struggle | act
몸뻬 | n | baggy work pants | clothing | pl
몸살 | n | body aches | disease | pl
몸서리 | n | shudder | emotion
몸성히 | adv | in good health | manner
몸소 | adv | personally | frequency
몸속 | n | body | body | the
몸싸움 | n | scuffle | act
몸조리 | n | recuperation | act | mass
몸조심 | n | caution | act | mass
몸종 | n | maidservant | person | female
몸집 | n | size | size
몸짓 | n | gesture | act
몸차림 | n | attire | clothing | mass
몸체 | n | body | artifact
몸통 | n | torso | body
몹 | n | mob | group
몹시 | adv | very | degree
몹쓸 | a | terrible | quality
못 | adv | not | frequency
못 | n | nail | tool
못 | n | pond | water | near:연꽃,물고기,잉어
못난이 | n | fool | person
못내 | adv | deeply | degree
못다 | adv | not fully | frequency
못자리 | n | rice seedbed | place
못줄 | n | rice-planting line | cord
몽글몽글 | adv | in soft lumps | manner
몽달귀신 | n | bachelor ghost | person | male
몽당연필 | n | pencil stub | tool
몽둥이 | n | club | weapon
몽땅 | adv | all | frequency
몽상 | n | daydream | idea
몽실몽실 | adv | fluffily | manner
몽정 | n | wet dream | event
몽키 | n | monkey | animal
몽타주 | n | montage | media
몽환 | n | fantasy | idea | adj=dreamlike
몽환적 | a | dreamy | quality
묏자리 | n | grave site | place
묘 | n | tomb | place
묘기 | n | stunt | act
묘목 | n | sapling | plant
묘미 | n | charm | quality
묘법 | n | ingenious method | abstract
묘비 | n | tombstone | artifact | prep=on
묘사 | n | description | speech
묘소 | n | grave | place | prep=at
묘수 | n | clever move | plan
묘안 | n | bright idea | idea
묘약 | n | miracle cure | medicine
묘역 | n | cemetery | place
묘역 | n | grave | place | prep=at near:참배하다,참배,대통령
묘지 | n | cemetery | place
묘책 | n | clever scheme | plan
무 | n | radish | food
무 | n | nothing | abstract | mass near:유,창조하다,존재
무 | n | draw | sport | near:승,패
무가 | n | shamanic song | media
무가베 | name | Mugabe | surname
무감각 | n | numbness | state | mass
무게 | n | weight | quantity
무게 중심 | n | center of gravity | position
무게감 | n | weight | quality | mass
무고 | n | false accusation | crime
무공 | n | military exploits | act | pl
무공해 | a | pollution-free | quality
무관 | n | military officer | person
무관심 | n | indifference | emotion | mass
무관용 원칙 | n | zero-tolerance policy | plan
무교 | n | no religion | state | mass
무국적 | a | stateless | state
무궁화 | n | rose of Sharon | plant
무궁화호 열차 | n | Mugunghwa train | vehicle
무극 | a | nonpolar | quality
무급 | a | unpaid | quality
무기 | n | weapon | weapon
무기 | n | inorganic | quality | mass adj=inorganic head:화합물,물질,화학,염류,비료
무기계약직 | n | permanent contract worker | person
무기고 | n | arsenal | building
무기력 | n | lethargy | state | mass
무기력증 | n | lethargy | disease | mass
무기명 | a | anonymous | quality
무기물 | n | inorganic matter | substance | mass
무기정학 | n | indefinite suspension | act | mass
무기질 | n | minerals | substance | pl
무기한 | adv | indefinitely | manner
무기한 | a | indefinite | quality | head:@event,@state
무난하게 | adv | without trouble | manner
무난히 | adv | easily | frequency
무남독녀 | n | only daughter | kin | female
무녀 | n | shaman | person | female
무념 | n | freedom from thought | state | mass
무노동 | n | no work | state | mass
무논 | n | flooded paddy | land
무농약 | a | pesticide-free | quality
무능 | n | incompetence | quality | mass
무능력자 | n | incompetent person | person
무늬 | n | pattern | quality
무단 | a | unauthorized | quality
무당 | n | shaman | person
무대 | n | stage | place | prep=on
무대 | n | performance | event | verb:선보이다,펼치다,꾸미다,선사하다,준비하다,보여주다,마치다,소화하다,최고,멋지다,즐기다,감상하다,이기다,좋다,감동적 mod:축하,컴백,합동,특별,화려하다,라이브,데뷔,듀엣,솔로,공연,앙코르 head:영상 near:복면가왕,경연,나가수,심사위원
무대 | n | setting | place | 의=for mod:소설,이야기,영화,작품
무더기 | n | pile | quantity
무더위 | n | sweltering heat | weather | mass
무던히 | adv | quite | degree
무덤 | n | grave | place
무덤 | n | tomb | place | near:왕,파라오,고대,발굴,유물,왕릉,고분,피라미드,벽화,시대,투탕카멘,황제,발굴하다,기원전,고고학자
무덤가 | n | graveside | position | prep=at
무도회 | n | ball | meeting | prep=at
무드 | n | mood | state
무득점 | a | scoreless | quality
무등 | n | shoulder ride | act
무럭무럭 | adv | rapidly | manner
무려 | adv | as many as | degree
무력 | n | force | abstract | mass adj=armed
무력감 | n | helplessness | emotion | mass
무력증 | n | weakness | disease | mass
무력화 | n | neutralization | act | mass
무료 | a | free | quality
무료 개방 | n | free admission | act | mass
무료로 | adv | for free | manner
무르팍 | n | knee | body
무릇 | adv | in general | link
무릉도원 | n | paradise | place
무릎 | n | knee | body | prep=on
무리 | n | too much | quality | mass
무리 | n | group | group | mod:한,@agent,어떤,그,작다,크다,여러 verb:이루다,짓다,이끌다,떠나다,합류하다,섞이다,살다,공격하다,모이다,나타나다,속하다,있다 head:중,속,생활,우두머리
무리 | n | herd | group | mod:소,코끼리,사슴,들소,말,양
무리 | n | strain | state | verb:가다,주다,오다
무리 | a | unreasonable | quality | near:아니다,기대하다
무리 | n | pack | group | mod:늑대,개,하이에나
무리 | n | flock | group | mod:새,철새,기러기,오리,비둘기
무리수 | n | reckless move | act
무리수 | n | irrational number | quantity | near:유리수,실수,정수,수학
무마 | n | cover-up | act
무마 로비 | n | lobbying for a cover-up | act | mass
무말랭이 | n | dried radish | food | mass
무면허 | a | unlicensed | quality
무명 | a | unknown | quality
무명옷 | n | cotton clothes | clothing | pl
무명용사 | n | unknown soldier | person
무방비 | a | defenseless | state
무법 | a | lawless | quality
무병 | n | good health | state | mass
무병장수 | n | long and healthy life | state
무분별 | n | indiscretion | quality | mass
무비 | n | movie | media
무비판적 | a | uncritical | quality
무사 | n | warrior | person
무사 | n | safe | state | mass adj=safe head:귀환,통과,귀국
무사고 | a | accident-free | quality
무사단 | n | band of warriors | group
무사증 | a | visa-free | quality
무사히 | adv | safely | manner
무삭제 | a | uncut | quality
무삭제로 | adv | uncut | manner
무상 | a | free | quality
무상급식 | n | free school meals | food | pl
무상으로 | adv | free of charge | manner
무색 | a | colorless | color
무색무취 | a | colorless and odorless | quality
무생물 | n | inanimate object | concrete
무서움 | n | fear | emotion | mass
무선 | a | wireless | quality
무선 신호 | n | radio signal | info
무섬증 | n | fear | emotion | mass
무성 | a | silent | quality
무성 | a | asexual | quality | head:생식,번식
무소불능 | n | omnipotence | quality | mass
무소불위 | a | all-powerful | quality
무소속 | a | independent | quality
무소유 | n | non-possession | idea | mass
무속 | n | shamanism | idea | mass adj=shamanic
무쇠 | n | cast iron | substance | mass
무수 | a | anhydrous | quality
무수히 | adv | countless times | manner
무술 | n | martial arts | sport | pl
무술 단역 | n | bit part as a fighter | person
무스 | n | mousse | food | mass
무슬림 | n | Muslim | person
무승부 | n | draw | sport
무시 | n | disregard | act | mass
무시로 | adv | at any time | manner
무시험 | a | exam-free | quality
무식쟁이 | n | ignoramus | person
무신 | n | military official | person | adj=military
무신론 | n | atheism | idea | mass
무신론자 | n | atheist | person
무실점 | n | shutout | sport | adj=scoreless
무실점 | a | scoreless | quality
무심 | n | indifference | emotion | mass
무심결 | n | unguarded moment | time
무심코 | adv | inadvertently | frequency
무심히 | adv | absently | manner
무아 | n | selflessness | state | mass
무아경 | n | ecstasy | state | mass
무아메르 | name | Muammar | given | male
무아지경 | n | trance | state
무안 | n | embarrassment | emotion | mass
무언 | n | silence | state | mass adj=silent
무언극 | n | pantomime | media
무역 | n | trade | field | mass
무역업 | n | trading business | field
무역주의 | n | trade policy | idea | mass
무연탄 | n | anthracite | substance | mass
무예 | n | martial arts | sport | pl
무욕 | n | freedom from desire | state | mass
무용 | n | dance | field | mass
무용가 | n | dancer | person
무용계 | n | dance world | group | the
무용단 | n | dance company | org
무용담 | n | heroic tale | info
무용론 | n | claim of uselessness | idea
무용수 | n | dancer | person
무용인 | n | dancer | person
무용지물 | a | useless | quality
무용학 | n | dance | field | mass
무우 | n | radish | food
무위 | n | inaction | state | mass
무위도식 | n | idle life | state
무위자연 | n | natural non-action | idea | mass
무음 | n | silent mode | state | mass adj=silent
무의미 | n | meaninglessness | quality | mass
무의식 | n | unconscious | state | the
무의식적 | a | unconscious | quality
무의식중 | n | unconscious state | state
무의식중에 | adv | unconsciously | frequency
무의촌 | n | doctorless village | city
무의탁 | a | unsupported | state
무이자 | a | interest-free | quality
무이자 할부 | n | interest-free installments | money | pl
무인 | a | unmanned | quality
무인도 | n | uninhabited island | land | prep=on
무일푼 | a | penniless | state
무임 | a | free | quality
무임금 | a | unpaid | quality
무임승차 | n | free ride | act
무자격 | a | unqualified | quality
무작위 | a | random | quality
무작정 | adv | blindly | manner
무장 | n | armament | weapon | mass adj=armed
무장간첩 | n | armed spy | person
무적 | a | invincible | quality
무전 | n | radio | device | mass
무전기 | n | walkie-talkie | device
무전여행 | n | penniless trip | act
무정 | n | heartlessness | quality | mass
무정부 | n | anarchy | state | mass adj=anarchic
무정부주의 | n | anarchism | idea | mass
무정부주의자 | n | anarchist | person
무제 | a | untitled | quality
무제한 | a | unlimited | quantity
무제한 토론 | n | filibuster | speech
무제한적 | a | unlimited | quality
무조건 | adv | definitely | frequency
무조건 | adv | unconditionally | manner | verb:항복하다,수용하다,받아들이다,사랑하다,석방하다,지지하다,따르다,복종하다,철수하다
무조건 | a | unconditional | quality | head:항복,석방,수용,지지,사랑
무조건적 | a | unconditional | quality
무좀 | n | athlete's foot | disease | mass
무종교 | n | irreligion | state | mass adj=nonreligious
무죄 | n | innocence | state | mass
무죄 | n | acquittal | law | verb:선고하다,받다,선고받다,확정하다,확정되다 head:판결,선고
무주택 | a | non-homeowning | state
무주택자 | n | non-homeowner | person
무지 | n | ignorance | state | mass
무지 | adv | really | degree
무지개 | n | rainbow | nature
무지개떡 | n | rainbow rice cake | food
무지몽매 | n | ignorance | state | mass
무지무지 | adv | extremely | degree
무직 | a | unemployed | state
무진 | adv | tremendously | degree
무진장 | adv | extremely | degree
무진히 | adv | endlessly | manner
무질서 | n | disorder | state | mass
무차별 | a | indiscriminate | quality
무차별적 | a | indiscriminate | quality
무참히 | adv | brutally | frequency
무채색 | n | neutral color | color
무책임 | n | irresponsibility | quality | mass
무척 | adv | very | degree
무취 | a | odorless | quality
무침 | n | seasoned salad | food
무태장어 | n | giant mottled eel | animal
무턱대고 | adv | blindly | manner
무패 | a | undefeated | quality
무패 행진 | n | unbeaten run | event
무표정 | n | blank expression | quality
무학 | n | lack of schooling | state | mass
무한 | n | infinity | quantity | mass adj=infinite
무한대 | n | infinity | quantity | mass
무한정 | adv | indefinitely | manner
무한히 | adv | infinitely | manner
무허가 | a | unlicensed | quality
무혐의 | n | exoneration | law | mass
무협 | n | martial arts | media | pl
무협 영화 | n | martial arts film | media
무협지 | n | martial arts novel | text
무형 | a | intangible | quality
무화과 | n | fig | food
무효 | a | invalid | state
무효화 | n | invalidation | act | mass
무휴 | a | open every day | state | post
무희 | n | dancer | person | female
묵 | n | jelly | food | mass
묵계 | n | tacit agreement | law
묵념 | n | moment of silence | act
묵는 동안 | adv | during the stay | time
묵도 | n | silent prayer | act
묵묵부답 | a | silent | state
묵묵히 | adv | silently | manner
묵비권 | n | right to remain silent | law | the
묵사발 | n | pulp | state
묵살 | n | disregard | act | mass
묵상 | n | meditation | thought | mass
묵시 | n | revelation | info | adj=implicit
묵시적 | a | implicit | quality
묵언 | n | silence | state | mass
묵인 | n | acquiescence | act | mass
묵주 | n | rosary | artifact
묶음 | n | bundle | quantity
문 | n | door | artifact | prep=at
문 | n | gate | artifact | prep=at near:궁궐,성벽,궁,사찰
문가 | n | doorway | position
문간 | n | doorway | position
문간방 | n | room by the gate | building
문갑 | n | stationery chest | artifact
문건 | n | document | text
문고 | n | library | text
문고리 | n | doorknob | artifact
문과 | n | liberal arts | field | pl
문과 | n | civil service examination | event | near:급제,급제하다,조선,과거
문관 | n | civil official | person
문구 | n | phrase | text
문구 | n | stationery | artifact | mass head:용품,업체,세트 near:연필,완구
문단 | n | paragraph | text
문단 | n | literary world | group | the near:작가,시인,등단,문학,데뷔
문단속 | n | locking up | act | mass
문답 | n | questions and answers | speech | pl
문둥병 | n | leprosy | disease | mass
문둥이 | n | leper | person
문득 | adv | suddenly | frequency
문득문득 | adv | from time to time | manner
문뜩 | adv | suddenly | manner
문뜩문뜩 | adv | now and then | manner
문란 | n | disorder | state | mass
문맥 | n | context | abstract
문맹 | n | illiteracy | state | mass
문맹자 | n | illiterate person | person
문명 | n | civilization | abstract
문명사 | n | history of civilization | field | the
문명사회 | n | civilized society | group
문명인 | n | civilized person | person
문명적 | a | civilized | quality
문무 | n | civil and military affairs | field | pl adj=civil_and_military
문무백관 | n | civil and military officials | group | pl
문물 | n | culture | abstract | mass
문민 | a | civilian | quality
문민정부 | n | civilian government | org
문밖 | n | outside | position | the
문방구 | n | stationery store | building
문방사우 | n | four treasures of the study | artifact | pl the
문벌 | n | noble lineage | group | mass
문법 | n | grammar | field | mass adj=grammatical
문법적 | a | grammatical | quality
문병 | n | sickbed visit | act
문병객 | n | hospital visitor | person
문사 | n | man of letters | person
문살 | n | door lattice | artifact
문상 | n | condolence call | act
문상객 | n | mourner | person
문서 | n | document | text
문설주 | n | doorpost | artifact
문신 | n | tattoo | body
문신 | n | civil official | person | near:조선,고려,무신,학자
문안 | n | greetings | speech | pl
문안 | n | draft | text | verb:작성하다,조율하다,합의하다 mod:합의,광고,성명
문약 | n | bookish weakness | quality | mass
문양 | n | pattern | quality
문어 | n | octopus | animal
문어 | n | written language | language | mass near:구어,문법
문예 | n | literature | field | mass adj=literary
문예지 | n | literary magazine | text
문예학적 | a | literary | quality
문외한 | n | layperson | person
문우 | n | literary friend | kin
문의 | n | inquiry | speech
문의 사항 | n | inquiry | speech
문의 전화 | n | inquiry call | speech
문인 | n | writer | person
문인화 | n | literati painting | media
문자 | n | text message | text | 로=by verb:보내다,받다,오다,하다,남기다,확인하다,주고받다,발송하다 near:전화,휴대폰,핸드폰,답장,휴대전화,카톡,호스트
문자 | n | character | text | mod:특수,한,영문,중국,숫자,대,소 head:인식,코드,입력,집합,열 near:숫자,기호,알파벳,글꼴,비밀번호,유니코드,한자,암호
문자 | n | script | language | mod:고유,고대,상형,쐐기,아랍,@language,@country,로마 verb:창제하다,발명하다 near:한글,언어,기록,문명,발명,사용,표기,표기하다,점토판,해독,고대,글자,문헌,알파벳
문자 언어 | n | written language | language
문자 인증 | n | text message verification | act | mass
문장 | n | sentence | text
문장 | n | coat of arms | artifact | near:가문,방패,왕실,국기
문장가 | n | master writer | person
문장론 | n | syntax | field | mass
문재 | n | literary talent | quality | mass
문전 | n | doorstep | position | prep=at
문전 | n | goalmouth | position | the prep=in near:골,크로스,슈팅,슛,헤딩,패스,후반,전반,수비
문전성시 | n | stream of visitors | state
문제 | n | problem | problem
문제 | n | issue | problem | mod:핵,인권,환경,정치적,사회적,안보,영토,역사,민감하다,위안부,북핵,외교,정치,사회,보안,경제,윤리,법적,이민,안전,비핵화,독도,과거사,납치,징용,강제징용,난민,통일,현안,남북,한반도,북한,노동,교육,복지,인사,거취,개헌,개최,분담금,계약,지역,국제,여성,청년,무역,통상 verb:논의하다,제기하다,다루다,협의하다,거론하다,논의되다,제기되다,언급하다,언급되다,거론되다,합의하다,검토하다
문제 | n | question | problem | mod:시험,수능,객관식 verb:맞히다,틀리다,출제하다,내다
문제 | n | matter | problem | mod:시간,개인적,선택,생사,별개 verb:결정하다,판단하다
문제 제기 | n | complaint | speech
문제 풀이 | n | problem solving | act | mass
문제성 | n | problematic nature | quality | mass
문제아 | n | problem child | person
문제의식 | n | critical awareness | idea | mass
문제점 | n | problem | problem | 의=with
문제지 | n | test paper | text
문제집 | n | workbook | text
문젯거리 | n | problem | problem
문중 | n | clan | group
문지기 | n | gatekeeper | person
문지방 | n | threshold | artifact
문진 | n | medical interview | act
문집 | n | collection of writings | text
문짝 | n | door | artifact
문책 | n | reprimand | act
문책 수위 | n | severity of discipline | quantity | the
문체 | n | style | quality
문초 | n | interrogation | act
문턱 | n | threshold | position | prep=on
문틀 | n | door frame | artifact
문틈 | n | crack in the door | position
문패 | n | nameplate | artifact
문풍지 | n | weather stripping | artifact | mass
문필 | n | writing | act | mass adj=literary
문필가 | n | writer | person
문하 | n | tutelage | state | mass prep=under
문하생 | n | disciple | person
문학 | n | literature | field | mass adj=literary
문학가 | n | writer | person
문학계 | n | literary world | group | the
문학관 | n | literary museum | building | prep=at
문학도 | n | literature student | person
문학론 | n | literary theory | idea | mass
문학론자 | n | literary theorist | person
문학사 | n | literary history | field | mass
문학사적 | a | literary-historical | quality
문학상 | n | literary award | artifact
문학성 | n | literary merit | quality | mass
문학어 | n | literary language | language | mass
문학예술 | n | literature and art | field | mass
문학인 | n | writer | person
문학자 | n | literary scholar | person
문학적 | a | literary | quality
문항 | n | question | text
문헌 | n | literature | text | mass
문헌학 | n | philology | field | mass adj=philological
문호 | n | door | abstract
문호 | n | great writer | person | near:소설,작가,작품,문학
문화 | n | culture | field | mass adj=cultural
문화 관광 | n | cultural tourism | field | mass
문화 행사 | n | cultural event | meeting | prep=at
문화계 | n | cultural community | group | the
문화권 | n | culture | region
문화론 | n | cultural theory | idea | mass
문화론적 | a | cultural | quality
문화부 | name | Ministry of Culture | org | the
문화부장 | n | culture editor | title
문화사 | n | cultural history | field | mass
문화생활 | n | cultural life | act | mass
문화원 | n | cultural center | org | prep=at
문화유산 | n | cultural heritage | artifact | mass
문화인 | n | cultured person | person
문화재 | n | cultural property | artifact
문화적 | a | cultural | quality
문화제 | n | cultural festival | meeting | prep=at
문화층 | n | cultural layer | land
묻지마 | a | random | quality
물 | n | water | drink | mass
물가 | n | prices | quantity | pl adj=price
물가 | n | water's edge | place | the prep=at verb:앉다,놀다,서다,살다,자라다 near:강,호수,연못,새
물가고 | n | high prices | problem | pl
물갈이 | n | shake-up | change
물갈퀴 | n | webbed feet | body | pl
물감 | n | paint | substance | mass
물개 | n | seal | animal
물거품 | n | foam | substance | mass
물건 | n | thing | artifact
물건 | n | goods | artifact | pl verb:팔다,판매하다,배달하다,싣다,운반하다,주문하다 near:가게,상인,시장
물건 | n | item | artifact | verb:사다,구매하다,구입하다,훔치다,고르다,반품하다,잃어버리다,분실하다 mod:필요하다,위험하다,귀중하다,비싸다
물걸레 | n | wet mop | tool
물결 | n | wave | nature
물결표 | n | tilde | text
물고기 | n | fish | animal
물고문 | n | water torture | crime | mass
물굽이 | n | river bend | water
물기 | n | moisture | substance | mass
물기둥 | n | column of water | nature
물길 | n | waterway | water
물김치 | n | water kimchi | food | mass
물꼬 | n | sluice | water
물끄러미 | adv | blankly | manner
물난리 | n | flood | weather
물냉면 | n | cold noodle soup | food | mass
물놀이 | n | swimming | sport | mass
물독 | n | water jar | artifact
물동량 | n | cargo volume | quantity | mass
물동이 | n | water jar | artifact
물량 | n | volume | quantity | mass
물량 | n | supply | quantity | mass mod:공급,입주,분양,주택,전세,백신,마스크 verb:부족하다,확보하다,풀리다,소진되다,달리다,공급하다
물렁물렁 | adv | softly | manner
물렁뼈 | n | cartilage | body | mass
물레방아 | n | water mill | building
물론 | adv | of course | link
물류 | n | logistics | field | mass
물류비 | n | logistics costs | money | pl
물리 | n | physics | field | mass adj=physical
물리적 | a | physical | quality
물리학 | n | physics | field | mass
물리학과 | n | physics department | org
물리학상 | n | physics prize | artifact
물리학자 | n | physicist | title
물리학적 | a | physical | quality
물만두 | n | boiled dumplings | food | pl
물망 | n | shortlist | abstract | the prep=on
물밑 | n | water | place | the prep=under
물밑 | a | behind-the-scenes | quality
물바가지 | n | water dipper | tool
물바다 | n | sea of water | water
물받이 | n | gutter | artifact
물방아 | n | water mill | device
물방울 | n | water droplet | substance
물병 | n | water bottle | artifact
물보라 | n | spray | nature | mass
물불 | n | fire and water | nature | mass
물빛 | n | color of the water | color | the
물뿌리개 | n | watering can | tool
물살 | n | current | water
물새 | n | water bird | animal
물색 | n | search | act
물소리 | n | sound of water | sound | the
물속 | n | water | water | the
물수건 | n | wet towel | artifact
물수제비 | n | stone skipping | act | mass
물시계 | n | water clock | device
물신 | n | fetish | idea
물싸움 | n | water fight | act
물씬 | adv | strongly | manner
물씬물씬 | adv | strongly | manner
물아일체 | n | oneness with nature | state | mass
물안개 | n | mist | weather | mass
물안경 | n | swimming goggles | clothing | pl
물약 | n | liquid medicine | medicine | mass
물욕 | n | greed | emotion | mass
물웅덩이 | n | puddle | water
물음 | n | question | speech
물음표 | n | question mark | text
물의 | n | controversy | problem | mass
물자 | n | supplies | artifact | pl
물장구 | n | splashing | act | mass
물장난 | n | splashing | act | mass
물장사 | n | bar business | field
물적 | a | material | quality
물정 | n | ways of the world | abstract | pl the
물주 | n | financial backer | person
물줄기 | n | stream | water
물증 | n | physical evidence | info | mass
물지게 | n | water yoke | tool
물질 | n | substance | substance
물질 | n | material | substance | mod:핵,방사성,방사능,유기,유전,폭발성,인화성 head:문명,세계,문화
물질 | n | matter | substance | mass mod:암흑,성간 near:에너지,반물질,우주,정신
물질문명 | n | material civilization | abstract | mass
물질문화 | n | material culture | field | mass
물질세계 | n | material world | abstract | the
물질적 | a | material | quality
물질주의 | n | materialism | idea | mass
물질주의자 | n | materialist | person
물집 | n | blister | disease
물체 | n | object | concrete
물총 | n | water gun | artifact
물컹물컹 | adv | squishily | manner
물탱크 | n | water tank | artifact
물통 | n | water bottle | artifact
물파스 | n | liniment | medicine | mass
물풀 | n | water plant | plant
물품 | n | goods | artifact | pl
물품 | n | item | artifact | near:무덤,유물,소지,금지,반입
물품 반환 | n | return of belongings | act | the
물화 | n | reification | change | mass
물회 | n | cold raw fish soup | food | mass
뭇 | det | many | quantity
뭇매 | n | barrage of criticism | act
뭇사람 | n | many people | group | mass
뭉게구름 | n | cumulus cloud | nature
뭉게뭉게 | adv | in billows | manner
뭉근히 | adv | gently | manner
뭉글뭉글 | adv | in lumps | manner
뭉떵 | adv | in a big chunk | manner
뭉실뭉실 | adv | in puffs | manner
뭉치 | n | bundle | quantity
뭉칫돈 | n | large sum of money | money
뭉클 | adv | with emotion | manner
뭉클뭉클 | adv | in surges | manner
뭉텅뭉텅 | adv | in chunks | manner
뭉텅이 | n | chunk | concrete
뭍 | n | land | land | mass prep=on
뭐 | intj | well | link
뭐니뭐니해도 | adv | above all | link
뭘 | intj | not at all | speech
뮤비 | n | music video | media
뮤즈 | n | muse | person
뮤지션 | n | musician | person
뮤지컬 | n | musical | media
뮤직 | n | music | media | mass
뮤직비디오 | n | music video | media
뮤추얼펀드 | n | mutual fund | money
미 | name | United States | country | the adj=U.S. head:@org,@title,정부,국무부,국방부,의회,상원,하원,해군,공군,육군,대통령,연방,당국,전역,본토,대사관,행정부,언론,대선,@weapon,@vehicle,@place,@person
미 | n | beauty | quality | mass mod:* verb:추구하다,갖추다,느끼다,살리다 head:기준,여신,상징
미각 | n | sense of taste | perception
미간 | n | brow | body
미감 | n | aesthetic sense | perception
미개 | a | primitive | quality
미개인 | n | savage | person
미개척 | a | unexplored | state
미결 | a | unresolved | state
미결수 | n | pretrial detainee | person
미곡 | n | rice | food | mass
미관 | n | appearance | quality
미구 | n | near future | time | the
미국령 | a | American | quality
미국식 | a | American-style | quality
미국인 | n | American | person
미국판 | n | American version | media
미군 | n | U.S. military | org | the
미군기지 이전 | n | U.S. base relocation | act | the
미궁 | n | labyrinth | place
미꾸라지 | n | loach | animal
미끄럼 | n | sliding | motion | mass
미끄럼틀 | n | slide | artifact
미끈미끈 | adv | slickly | manner
미끼 | n | bait | artifact | mass
미나리 | n | water parsley | food | mass
미나리꽝 | n | water parsley field | land
미남 | n | handsome man | person | male
미납 | n | nonpayment | act | mass adj=unpaid
미납금 | n | arrears | money | pl
미네랄 | n | minerals | substance | pl
미녀 | n | beauty | person | female
미뉴에트 | n | minuet | media
미니 | a | mini | size
미니 버스 | n | minibus | vehicle | prep=on
미니카 | n | toy car | artifact
미니 홈피 | n | personal homepage | software | prep=on
미니스커트 | n | miniskirt | clothing
미니어처 | n | miniature | artifact
미닫이 | n | sliding door | artifact
미닫이문 | n | sliding door | artifact
미달 | n | shortfall | state
미담 | n | heartwarming story | info
미대 | n | art school | org | bare
미덕 | n | virtue | quality
미동 | n | slight movement | act
미드 | n | American TV series | media
미드필더 | n | midfielder | title
미드필드 | n | midfield | position | mass
미디어 | n | media | org | mass
미디어 담당자 | n | media representative | title
미디어법 | n | media law | law
미라 | n | mummy | body
미래 | n | future | time | the adj=future
미래상 | n | vision of the future | idea
미래학자 | n | futurist | person
미래형 | a | futuristic | quality
미래형 산업 | n | future industry | field
미량 | n | trace amount | quantity
미러 | n | mirror | artifact
미련 | n | lingering attachment | emotion
미련퉁이 | n | blockhead | person
미로 | n | maze | place
미루나무 | n | poplar | plant
미륵 | name | Maitreya | person
미륵전 | n | Maitreya hall | building
미리 | adv | in advance | manner
미리미리 | adv | in advance | manner
미만 | n | less | quantity | mass
미망 | n | delusion | idea | mass
미망인 | n | widow | kin | female
미명 | n | guise | abstract
미모 | n | beauty | quality | mass adj=beautiful
미모사 | n | mimosa | plant
미몽 | n | delusion | idea
미문 | n | elegant prose | text | mass
미물 | n | lowly creature | animal
미방분 | n | unaired footage | media | mass
미백 | n | whitening | act | mass
미봉책 | n | stopgap measure | plan
미분 | n | differentiation | field | mass adj=differential
미분류표 | n | unclassified ballot | text
미분양 | a | unsold | state
미분화 | a | undifferentiated | state
미비 | n | inadequacy | state
미비점 | n | shortcoming | problem
미사 | n | Mass | meeting | mass prep=at
미사여구 | n | flowery language | speech | mass
미사일 | n | missile | weapon
미사일 포드 | n | missile pod | weapon
미상 | a | unknown | state
미색 | n | cream | color | mass
미생물 | n | microorganism | animal | adj=microbial
미성년 | a | underage | quality
미성년자 | n | minor | person
미성년자 의제 강간 | n | statutory rape | crime | mass
미성숙 | n | immaturity | quality | mass adj=immature
미세 | a | fine | size
미션 | n | mission | plan
미소 | n | smile | act
미소녀 | n | pretty girl | person | female
미소년 | n | handsome boy | person | male
미수 | n | attempt | crime
미수금 | n | receivables | money | pl
미수령 | a | unclaimed | quality
미숙 | n | inexperience | quality | mass
미숙아 | n | premature baby | person
미술 | n | art | field | mass
미술 시간 | n | art class | meeting | bare
미술가 | n | artist | person
미술계 | n | art world | group | the
미술관 | n | art museum | building | prep=at
미술사 | n | art history | field | mass
미술실 | n | art room | building
미술인 | n | artist | person
미술품 | n | artwork | artifact
미숫가루 | n | roasted grain powder | food | mass
미스 | n | Miss | title | female
미스 | n | mistake | problem | mod:캐스팅,패스,판단,선택,연출,수비,완전,설정
미스 캐스팅 | n | miscasting | problem | mass
미스터 | n | Mr. | title | male
미스터리 | n | mystery | problem
미시 | a | micro | size
미시적 | a | microscopic | size
미시즈 | n | Mrs. | title | female
미식 | n | gastronomy | field | mass adj=gourmet
미식가 | n | gourmet | person
미식축구 | n | American football | sport | mass
미신 | n | superstition | idea
미싱 | n | sewing machine | device
미싱사 | n | sewing machine operator | person
미아 | n | lost child | person
미안한 마음 | n | guilt | emotion | mass
미역 | n | seaweed | food | mass
미역국 | n | seaweed soup | food | mass
미역귀 | n | seaweed ear | food
미연 | n | advance | time | mass
미열 | n | slight fever | disease
미온적 | a | lukewarm | quality
미완 | a | unfinished | state
미완성 | a | unfinished | state
미용 | n | beauty | field | mass
미용사 | n | hairdresser | person
미용실 | n | hair salon | building | prep=at
미움 | n | hatred | emotion | mass
미음 | n | rice gruel | food | mass
미의 기준 | n | standard of beauty | idea
미의식 | n | aesthetic sense | idea
미인 | n | beauty | person | female
미인계 | n | honey trap | plan
미장 | n | plastering | act | mass
미장원 | n | beauty salon | building | prep=at
미장이 | n | plasterer | person
미적 | a | aesthetic | quality
미적 감각 | n | sense of beauty | quality
미적미적 | adv | hesitantly | manner
미정 | a | undecided | state
미제 | a | unsolved | state
미제 | a | American-made | quality | head:@concrete
미주알고주알 | adv | in minute detail | manner
미증유 | a | unprecedented | quality
미지 | n | unknown | abstract | the adj=unknown
미지수 | a | unknown | state
미처 | adv | even | frequency
미취학 아동 | n | preschool child | person
미치광이 | n | lunatic | person
미친개 | n | mad dog | animal
미친년 | n | crazy bitch | person | female
미친놈 | n | madman | person | male
미터 | n | meter | unit
미터기 | n | meter | device
미투리 | n | hemp shoes | clothing | pl
미팅 | n | meeting | meeting
미팅 장소 | n | meeting point | place
미풍 | n | breeze | weather
미풍양속 | n | public morals | idea | pl
미학 | n | aesthetics | field | mass adj=aesthetic
미학적 | a | aesthetic | quality
미행 | n | tailing | act | mass
미호종개 | n | Miho spine loach | animal
미혹 | n | delusion | state | mass
미혼 | a | unmarried | state
미혼모 | n | single mother | person | female
미혼자 | n | unmarried person | person
미화 | n | glorification | act | mass
미화 | n | U.S. currency | money | mass adj=U.S. near:달러,환율,센트,불
미화원 | n | janitor | person
미확인 | a | unidentified | quality
미흡 | n | inadequacy | state | mass
믹서 | n | blender | device
믹서기 | n | blender | device
믹스 | n | mix | substance
민 | name | Min | surname
민 | n | people | group | pl the
민가 | n | private house | building
민간 | a | private | quality | head:*
민간 | a | civilian | quality | head:정부,항공기,항공,시설,선박,피해,여객기,정권
민간 | a | folk | quality | head:신앙,요법,전승,설화
민간 | n | private sector | org | the adj=private verb:맡기다,넘기다,개방하다,위탁하다,매각하다,주도하다,참여하다,이양하다,확산하다,확대하다
민간 분야 | n | private sector | field | the
민간 사업자 | n | private operator | org
민간 임대 주택 | n | private rental housing | building | mass
민간단체 | n | private organization | org
민간요법 | n | folk remedy | medicine
민간용 | a | civilian | quality
민간인 | n | civilian | person
민감성 | n | sensitivity | quality | mass adj=sensitive
민관 | a | public-private | quality
민권 | n | civil rights | law | pl
민담 | n | folktale | text
민둥 | a | bare | quality
민둥산 | n | bare mountain | land | prep=on
민들레 | n | dandelion | plant
민란 | n | uprising | event
민머리 | n | bald head | body | adj=bald
민무늬 | a | plain | quality
민물 | n | fresh water | substance | mass adj=freshwater
민물고기 | n | freshwater fish | animal
민박 | n | guesthouse | building | prep=at
민박집 | n | guesthouse | building | prep=at
민방 | n | commercial broadcaster | org
민방위 | n | civil defense | org | mass
민법 | n | civil law | law | mass
민병 | n | militia | group
민병대 | n | militia | org
민본 | a | people-centered | quality
민사 | a | civil | quality
민사합의부 | n | civil panel | org
민생 | n | people's livelihoods | state | pl
민생고 | n | economic hardship | problem | mass
민생 행보 | n | outreach to the public | act | mass
민선 | a | elected | quality
민속 | n | folklore | field | mass adj=folk
민속 주점 | n | traditional pub | building | prep=at
민속극 | n | folk drama | media
민속놀이 | n | folk game | sport
민속주 | n | traditional liquor | drink | mass
민속촌 | n | folk village | place
민속화 | n | folk painting | media
민숭민숭 | adv | blandly | manner
민심 | n | public sentiment | emotion | mass
민얼굴 | n | bare face | body
민영 | a | private | quality
민영 주택 | n | private housing | building | mass
민영화 | n | privatization | change | mass
민완 | a | shrewd | quality
민요 | n | folk song | media
민원 | n | complaint | speech
민원인 | n | petitioner | person
민의 | n | will of the people | idea | the
민자 | n | private capital | money | mass
민정 | n | civil affairs | field | pl
민족 | n | people | group | adj=national
민족 | n | ethnic group | group | adj=ethnic mod:여러,다양하다,소수,다른,많다 head:갈등,집단,분쟁,구성
민족사 | n | national history | field | mass
민족성 | n | national character | quality | mass
민족의식 | n | national consciousness | idea | mass
민족적 | a | national | quality
민족정신 | n | national spirit | idea
민족주의 | n | nationalism | idea | mass adj=nationalist
민족주의자 | n | nationalist | person
민족주의적 | a | nationalistic | quality
민족혼 | n | national soul | idea
민주 | a | democratic | quality | head:*
민주 | n | democracy | idea | mass adj=democratic
민주 정치 | n | democracy | idea | mass
민주당원 | n | Democrat | person
민주적 | a | democratic | quality
민주주의 | n | democracy | idea | mass adj=democratic
민주주의적 | a | democratic | quality
민주화 | n | democratization | change | mass
민주화 운동 | n | pro-democracy movement | act
민중 | n | people | group | pl the adj=popular
민중 총궐기 | n | mass rally | meeting | prep=at
민중가요 | n | protest song | media
민중적 | a | popular | quality
민첩성 | n | agility | quality | mass
민초 | n | common people | group | pl the
민트 | n | mint | plant | mass
민폐 | n | nuisance | problem
민형사 | a | civil and criminal | quality
민화 | n | folk painting | media
민회 | n | popular assembly | org
믿음 | n | belief | idea | 의=in 에=in
믿음 | n | faith | idea | mass near:신,하나님,종교,교회,예수,기도 verb:잃다,가다,주다
밀 | n | wheat | plant | mass
밀가루 | n | flour | food | mass
밀감 | n | tangerine | food
밀고 | n | tip-off | speech
밀교 | n | Esoteric Buddhism | idea | mass
밀기울 | n | wheat bran | food | mass
밀담 | n | secret talk | speech
밀도 | n | density | quantity
밀랍 | n | beeswax | substance | mass
밀레니얼 | n | millennial | person
밀레니엄 | n | millennium | duration
밀렵 | n | poaching | crime | mass
밀렵꾼 | n | poacher | person
밀림 | n | jungle | land
밀림 지대 | n | jungle | land
밀매 | n | trafficking | crime | mass
밀면 | n | cold wheat noodles | food | pl
밀물 | n | high tide | nature | mass prep=at
밀반출 | n | smuggling | crime | mass
밀밭 | n | wheat field | land
밀봉 | n | sealing | act | mass adj=sealed
밀사 | n | secret envoy | person
밀서 | n | secret letter | text
밀수 | n | smuggling | crime | mass
밀실 | n | secret room | building | adj=closed-door
밀알 | n | grain of wheat | plant
밀약 | n | secret agreement | plan
밀월 | n | honeymoon | time
밀월여행 | n | honeymoon | event
밀전병 | n | wheat pancake | food
밀접 | a | close | quality
밀접히 | adv | closely | manner
밀주 | n | moonshine | drink | mass
밀집 | n | concentration | state | adj=dense
밀집도 | n | density | quantity | mass
밀짚 | n | straw | substance | mass
밀짚모자 | n | straw hat | clothing
밀착 | n | close contact | state | mass adj=close
밀크셰이크 | n | milkshake | drink
밀폐 | a | airtight | quality
밀항 | n | stowing away | crime | mass
밀회 | n | secret rendezvous | meeting
밈 | n | meme | media
밉상 | n | obnoxious person | person
밍크 | n | mink | animal
밍크코트 | n | mink coat | clothing
및 | adv | and | link
밑 | n | bottom | position | the prep=at
밑거름 | n | foundation | abstract | 의=for
밑구멍 | n | bottom hole | position
밑그림 | n | sketch | media
밑그림 | n | blueprint | plan | verb:제시하다,그리다,내놓다,나오다,공개하다 near:정책,프로젝트,사업,계획
밑동 | n | base | plant
밑면 | n | base | position
밑바닥 | n | bottom | position | the prep=at
밑바탕 | n | foundation | abstract
밑반찬 | n | side dishes | food | pl
밑받침 | n | support | artifact
밑변 | n | base | position
밑뿌리 | n | root | abstract
밑에 글 | n | post below | text | the
밑줄 | n | underline | text
밑창 | n | sole | clothing
밑천 | n | seed money | money | mass
