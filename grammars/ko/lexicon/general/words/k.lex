카 | n | car | vehicle
카고 | n | cargo | artifact | mass
카나리아 | n | canary | animal
카네이션 | n | carnation | plant
카누 | n | canoe | vehicle
카드 | n | card | artifact
카드 결제 | n | card payment | transfer
카드 소득 공제 | n | credit card tax deduction | money
카드놀이 | n | card game | sport
카드론 | n | card loan | money
카드사 | n | credit card company | org
카드키 | n | key card | tool
카랑카랑 | adv | in a ringing voice | manner
카레 | n | curry | food | mass
카리스마 | n | charisma | quality | mass
카메라 | n | camera | device
카메라맨 | n | cameraman | person
카메오 | n | cameo | act
카메오로 | adv | in a cameo | manner
카바레 | n | cabaret | building
카세트 | n | cassette | device
카세트테이프 | n | cassette tape | artifact
카스텔라 | n | sponge cake | food
카약 | n | kayak | vehicle
카오디오 | n | car audio | device | mass
카오스 | n | chaos | state | mass
카우보이 | n | cowboy | person
카운슬러 | n | counselor | person
카운슬링 | n | counseling | act | mass
카운터 | n | counter | place | prep=at
카운트 | n | count | quantity
카운트다운 | n | countdown | event
카운티 | n | county | region
카지노 | n | casino | building | prep=at
카카오톡 대화 | n | KakaoTalk conversation | speech
카키색 | n | khaki | color | mass
카타르시스 | n | catharsis | emotion | mass
카탈로그 | n | catalog | text
카테고리 | n | category | abstract
카톡 메시지 | n | KakaoTalk message | text
카투사 | n | KATUSA soldier | person
카트 | n | cart | vehicle
카페 | n | cafe | building | prep=at
카페인 | n | caffeine | substance | mass
카페테리아 | n | cafeteria | building
카펫 | n | carpet | artifact | prep=on
카폰 | n | car phone | device
카피 | n | copy | text
카피레프트 | n | copyleft | law | mass
칵 | adv | sharply | manner
칵테일 | n | cocktail | drink
칸 | n | compartment | place
칸 | n | room | building | near:방,집,한옥
칸 | n | box | place | near:표,적다,쓰다,채우다,표시하다
칸 | n | car | vehicle | near:열차,기차,지하철
칸 | n | khan | title | near:몽골,제국,부족
칸 | name | Khan | surname | mod:@given
칸 | name | Cannes | city | head:영화제,광고제,경쟁,필름,레드카펫 near:영화제,초청되다,초청,베니스,베를린,수상,레드카펫,감독,프랑스
칸막이 | n | partition | artifact
칸칸이 | adv | in every compartment | manner
칼 | n | knife | tool
칼 | n | sword | weapon | near:창,방패,장군,기사,무사,갑옷,활 verb:뽑다,차다
칼국수 | n | kalguksu | food | mass
칼끝 | n | tip of a knife | tool | the
칼날 | n | blade | tool
칼등 | n | back of the knife | tool | the
칼라 | n | collar | clothing
칼럼 | n | column | text
칼럼니스트 | n | columnist | title
칼로리 | n | calorie | unit
칼륨 | n | potassium | substance | mass
칼바람 | n | biting wind | weather
칼부림 | n | knife attack | crime
칼슘 | n | calcium | substance | mass
칼싸움 | n | sword fight | act
칼자루 | n | hilt | tool
칼잡이 | n | swordsman | person
칼질 | n | cutting | act | mass
칼집 | n | sheath | artifact
칼집 | n | cut | artifact | verb:내다,넣다
칼춤 | n | sword dance | act
캐니어닝 | n | canyoning | sport | mass
캐드 | n | CAD | software | mass
캐랙터 | n | character | person
캐러멜 | n | caramel | food | mass
캐러밴 | n | caravan | vehicle
캐럿 | counter | carat | unit
캐리어 | n | suitcase | artifact
캐리커처 | n | caricature | media
캐릭 | n | character | person
캐릭터 | n | character | person
캐릭터 설정 | n | characterization | act | mass
캐릭터성 | n | characterization | quality | mass
캐미 | n | chemistry | abstract | mass
캐미솔 | n | camisole | clothing
캐비닛 | n | cabinet | artifact
캐스터 | n | broadcaster | title
캐스터네츠 | n | castanets | instrument | pl
캐스팅 | n | casting | act | mass
캐스팅 | n | cast | group | the verb:화려하다,빵빵하다,호화롭다 mod:화려하다,초호화,호화,빵빵하다
캐주얼 | a | casual | quality
캐치 | n | catch | act
캐치프레이즈 | n | catchphrase | text
캐터필러 | n | caterpillar track | device
캐피탈 | n | capital | org
캐피탈 업체 | n | finance company | org
캑캑 | adv | with a cough | manner
캔 | n | can | artifact
캔디 | n | candy | food | mass
캔버스 | n | canvas | artifact | prep=on
캔털루포 | n | cantaloupe | food
캔털루프 | n | cantaloupe | food
캘린더 | n | calendar | text
캠퍼스 | n | campus | place | prep=on
캠페인 | n | campaign | act
캠프 | n | camp | place | prep=at
캠프 | n | campaign | org | near:후보,대선,선거
캠프 인사 | n | campaign official | person
캠핑 | n | camping | act | mass
캡 | n | cap | clothing
캡사이신 | n | capsaicin | substance | mass
캡슐 | n | capsule | artifact
캡슐 커피 | n | capsule coffee | drink | mass
캡처 사진 | n | screenshot | media
캡처 화면 | n | screenshot | media
캡쳐 | n | screenshot | media
캡틴 | n | captain | person
캥거루 | n | kangaroo | animal
캬 | intj | ah | speech
커닝 | n | cheating | act | mass
커리 | n | curry | food | mass
커리어 | n | career | act
커뮤니케이션 | n | communication | speech | mass
커뮤니티 | n | community | group
커뮤니티 사이트 | n | online community | software | prep=on
커미션 | n | commission | money
커밍아웃 | n | coming out | act | mass
커버 | n | cover | artifact
커버 | n | cover | media | head:곡,영상,댄스
커버스토리 | n | cover story | text
커브 | n | curve | way
커트 | n | cut | act
커트라인 | n | cutoff | quantity
커튼 | n | curtain | artifact
커플 | n | couple | group
커플 여행 | n | couple's trip | motion | prep=on
커플링 | n | couple ring | artifact
커플티 | n | matching T-shirts | clothing | pl
커피 | n | coffee | drink | mass
커피 메이커 | n | coffee maker | device
커피 캡슐 | n | coffee capsule | artifact
커피콩 | n | coffee bean | food
커피 포트 | n | electric kettle | device
커피숍 | n | coffee shop | building | prep=at
컥컥 | adv | with a choking sound | manner
컨디션 | n | condition | state | mass
컨디션 난조 | n | poor form | state | mass
컨벤션 | n | convention | meeting
컨벤션 센터 | n | convention center | building | prep=at
컨설턴트 | n | consultant | title
컨설팅 | n | consulting | act | mass
컨셉 | n | concept | idea
컨셉트 | n | concept | idea
컨소시엄 | n | consortium | org
컨테이너 | n | container | artifact
컨트롤 | n | control | act | mass
컨트롤 타워 | n | control tower | org
컨트롤러 | n | controller | device
컨트리 | n | country | media | mass
컨퍼런스 | n | conference | meeting | prep=at
컬러 | n | color | color
컬렉션 | n | collection | artifact
컬처 | n | culture | field | mass
컬처 쇼크 | n | culture shock | emotion | mass
컬트 | n | cult | group
컴 | n | computer | device | prep=on
컴맹 | a | computer illiterate | quality
컴백 | n | comeback | event
컴백 무대 | n | comeback performance | meeting
컴백 앨범 | n | comeback album | media
컴터 | n | computer | device | prep=on
컴파일러 | n | compiler | software
컴퍼니 | n | company | org
컴퍼스 | n | compass | tool
컴퓨터 | n | computer | device | prep=on
컴퓨팅 | n | computing | field | mass
컵 | n | cup | artifact
컷 | n | cut | media
컷 | n | shot | media | mod:화보,사진,스틸,셀카,단체,인증,장면,마지막,첫 near:화보,사진,촬영,장면,영화
컷 | counter | shot | media | near:영화,촬영,장면,나오다,사진
컷 탈락 | n | missed cut | event
컷팅 | n | cutting | act | mass
컹컹 | adv | loudly | manner
케릭 | n | character | person
케릭터 | n | character | person
케미 | n | chemistry | abstract | mass
케어 | n | care | act | mass
케이 | name | K | text
케이블 | n | cable | cord
케이블 | n | cable TV | media | mass prep=on verb:보다,방영하다,방송하다,하다,틀다,방영되다,방송되다,나오다 near:영화,드라마,채널,방송,재방송,지상파,공중파,시청률,우연히
케이블카 | n | cable car | vehicle
케이스 | n | case | artifact
케이에스 | name | KS | law
케이크 | n | cake | food
케이프 | n | cape | place
케익 | n | cake | food
케인지언 | n | Keynesian | person
케일 | n | kale | food | mass
케잌 | n | cake | food
케첩 | n | ketchup | food | mass
켈트해 | name | Celtic Sea | water | the
켜켜로 | adv | in layers | manner
켜켜이 | adv | layer upon layer | manner
코 | n | nose | body
코걸이 | n | nose ring | artifact
코골이 | n | snoring | disease | mass
코끝 | n | tip of the nose | body | the
코끼리 | n | elephant | animal
코냑 | n | cognac | drink | mass
코너 | n | corner | place
코너 | n | section | place | near:매장,마트,백화점,서점,식품 mod:엽서,게시판,질문,독자,문의,홈페이지,신간,채소
코너 | n | segment | media | near:프로그램,방송,개그,라디오,출연하다,예능,방송되다,개그맨,진행,MC,인기,개그콘서트 verb:진행하다,맡다,출연하다,폐지되다,신설하다
코너킥 | n | corner kick | sport
코덱스 | n | codex | text
코드 | n | code | software | mass
코드 | n | cord | cord | verb:뽑다,꽂다 mod:전기,전원
코드 | n | chord | sound | near:기타,피아노,멜로디,연주하다,화음
코드 | n | element | abstract | mod:감동,웃음,신파,흥행,동성애,복고,멜로,로맨스,문화
코드 | n | sense of humor | quality | mod:유머,개그
코드명 | n | code name | info
코디 | n | styling | act | mass
코디네이터 | n | coordinator | person
코딱지 | n | booger | body
코러스 | n | chorus | media
코로나 | name | COVID-19 | disease
코로나 | n | corona | nature | near:태양,일식,항성
코로나 사태 | n | coronavirus crisis | event | the
코르덴 | n | corduroy | substance | mass
코르크 | n | cork | substance | mass
코맹맹이 | a | nasal | sound
코메디 | n | comedy | media
코멘트 | n | comment | speech
코뮌 | n | commune | city
코미디 | n | comedy | media
코미디물 | n | comedy | media
코미디언 | n | comedian | title
코믹 | n | comedy | media | mass adj=comic
코믹 | a | comic | quality | head:*
코믹 연기 | n | comic acting | act | mass
코믹 영화 | n | comedy | media
코믹 요소 | n | comic element | abstract
코믹물 | n | comedy | media
코믹스 | n | comics | media | pl
코밑 | n | upper lip | body | prep=on
코바늘 | n | crochet hook | tool
코브라 | n | cobra | animal
코빼기 | n | nose | body
코스 | n | course | way | prep=on
코스 | n | route | way | prep=on mod:산책,등산,하이킹,여행,관광,트레킹,드라이브,데이트,자전거,행진,둘레길,탐방,도보
코스닥 | name | KOSDAQ | org | the prep=on
코스디렉터 | n | course director | person
코스모스 | n | cosmos | plant
코스트 | n | cost | money
코앞 | n | immediate vicinity | position | the
코요테 | n | coyote | animal
코웃음 | n | snort | act
코일 | n | coil | artifact
코주부 | n | big-nosed person | person
코치 | n | coach | title
코치직 | n | coaching job | abstract
코칭스태프 | n | coaching staff | group | mass
코카 | n | coca | plant | mass
코카인 | n | cocaine | medicine | mass
코카콜라 | name | Coca-Cola | org
코커스 | n | caucus | meeting
코코넛 | n | coconut | food
코코아 | n | cocoa | drink | mass
코코야자 | n | coconut palm | plant
코크 | n | coke | substance | mass
코킹 | n | caulking | substance | mass
코털 | n | nose hair | body | mass
코트 | n | coat | clothing
코트 | n | court | place | prep=on near:테니스,농구,배구,선수,경기,배드민턴
코팅 | n | coating | substance
코팅지 | n | coated paper | substance | mass
코퍼레이션 | n | corporation | group
코피 | n | nosebleed | disease
코허리 | n | bridge of the nose | body
코호트 | n | cohort | group
코흘리개 | n | little kid | person
콕 | adv | precisely | manner
콕콕 | adv | sharply | manner
콘도 | n | condo | building
콘도미니엄 | n | condominium | building
콘돔 | n | condom | artifact
콘서트 | n | concert | meeting | prep=at
콘센트 | n | outlet | device
콘셉트 | n | concept | abstract
콘솔 | n | console | device
콘크리트 | n | concrete | substance | mass
콘테스트 | n | contest | meeting
콘텐츠 | n | content | media | mass
콘트라베이스 | n | double bass | instrument
콘트롤 타워 | n | control tower | org
콜 | n | call | speech
콜걸 | n | call girl | person | female
콜드크림 | n | cold cream | substance | mass
콜라 | n | cola | drink | mass
콜라겐 | n | collagen | substance | mass
콜라주 | n | collage | media
콜레라 | n | cholera | disease | mass
콜레스테롤 | n | cholesterol | substance | mass
콜렉션 | n | collection | media
콜로니 | n | colony | group
콜로니스트 | n | colonist | person
콜로이드 | n | colloid | substance
콜록 | adv | with a cough | manner
콜록콜록 | adv | with a hacking sound | manner
콜택시 | n | call taxi | vehicle
콤바인 | n | combine | vehicle
콤보 | n | combo | abstract
콤비 | n | duo | group
콤팩트 | a | compact | size
콤팩트디스크 | n | compact disc | artifact
콤플렉스 | n | complex | emotion
콥트교도 | n | Coptic Christian | person
콧구멍 | n | nostril | body
콧김 | n | breath | body | mass
콧날 | n | bridge of the nose | body | the
콧노래 | n | humming | sound | mass
콧대 | n | bridge of the nose | body | the
콧등 | n | bridge of the nose | body | the prep=on
콧물 | n | runny nose | disease
콧방귀 | n | snort | act
콧방울 | n | nostril | body
콧소리 | n | nasal voice | sound
콧속 | n | nose | body
콧수염 | n | mustache | body
콧잔등 | n | bridge of the nose | body | the prep=on
콩 | n | beans | food | pl
콩가루 | n | soybean powder | food | mass
콩국 | n | soy milk soup | food | mass
콩국수 | n | cold soybean noodles | food | pl
콩기름 | n | soybean oil | food | mass
콩깍지 | n | bean pod | plant
콩나물 | n | bean sprouts | food | pl
콩닥콩닥 | adv | pit-a-pat | manner
콩밥 | n | rice with beans | food | mass
콩밭 | n | bean field | land
콩알 | n | bean | food
콩자반 | n | braised black beans | food | pl
콩쥐 | name | Kongjwi | given | female
콩콩 | adv | with little thumps | manner
콩쿠르 | n | competition | meeting
콩트 | n | skit | media
콩팥 | n | kidney | body
콰르릉 | adv | with a rumble | manner
콱 | adv | hard | manner
콱콱 | adv | hard | manner
콴타스 | name | Qantas | org
콸콸 | adv | in torrents | manner
쾅 | adv | with a bang | manner
쾅쾅 | adv | loudly | manner
쾌감 | n | pleasure | emotion | mass
쾌거 | n | feat | act
쾌락 | n | pleasure | emotion | mass
쾌락주의 | n | hedonism | idea | mass
쾌속 | a | high-speed | quality
쾌속선 | n | high-speed ferry | vehicle
쾌속정 | n | speedboat | vehicle
쾌유 | n | recovery | change
쾌재 | n | delight | emotion | mass
쾌적성 | n | comfort | quality | mass
쾌적함 | n | comfort | quality | mass
쾌조 | n | good form | abstract | mass
쾌히 | adv | gladly | frequency
쿠당탕 | adv | with a crash | manner
쿠데타 | n | coup | event
쿠션 | n | cushion | artifact
쿠션감 | n | cushioning | quality | mass
쿠키 | n | cookie | food
쿠폰 | n | coupon | text
쿠폰 행사 | n | coupon promotion | event
쿡 | adv | sharply | manner
쿡쿡 | adv | sharply | manner
쿨 | a | cool | quality
쿨렁쿨렁 | adv | with a sloshing sound | manner
쿨쿨 | adv | soundly | manner
쿵 | adv | with a thud | manner
쿵쾅쿵쾅 | adv | with loud thumps | manner
쿵쿵 | adv | loudly | manner
쿵푸 팬더 | n | Kung Fu Panda | animal
쿼리 | n | query | software
쿼리티 | n | quality | quality | mass
쿼크 | n | quark | substance
쿼터 | n | quota | quantity
쿼터 | n | quarter | time | near:경기,득점,농구,점,종료
퀄 | n | quality | quality | mass
퀄리티 | n | quality | quality | mass
퀘이사 | n | quasar | nature
퀴즈 | n | quiz | act
퀸 사이즈 | n | queen size | size | mass adj=queen-size
퀸 침대 | n | queen bed | artifact
큐 | n | cue | info
큐레이터 | n | curator | title
큐브 | n | cube | artifact
큐빅 피트 | n | cubic foot | unit
큐티클 | n | cuticle | body
크게 | adv | greatly | frequency
크게 | adv | significantly | manner | verb:늘다,증가하다,줄다,감소하다,오르다,떨어지다,늘어나다,줄어들다,달라지다,상승하다,하락하다,변하다,높아지다,다르다,줄이다,향상되다,개선되다,늘리다,높이다,낮추다,낮아지다,확대되다,확대하다,개선하다,앞서다,뒤지다,웃돌다,밑돌다,바뀌다,나아지다,악화되다,위축되다,엇갈리다,벗어나다,강화하다,단축하다,단축되다,완화하다
크게 | adv | loudly | manner | verb:말하다,웃다,외치다,소리치다,울다,부르다,틀다,읽다
크게 | adv | seriously | frequency | verb:다치다,손상되다,파손되다
크게 | adv | broadly | frequency | verb:나누다,나뉘다,구분하다,분류하다
크게 | adv | wide | manner | verb:뜨다,벌리다,열다
크게 | adv | very | degree | verb:불편하다,나쁘다,어렵다,중요하다,멀다,좋다,재미있다,재밌다,시끄럽다,위험하다,비싸다,힘들다,새롭다,무섭다,필요하다,어색하다
크게 | adv | much | manner | verb:기대하다,걱정하다,상관하다,개의하다,상관없다,와닿다,느끼다,거슬리다
크게 | adv | strongly | frequency | verb:반발하다,반대하다,비판하다,항의하다
크기 | n | size | quantity
크낙새 | n | white-bellied woodpecker | animal
크라운 | n | crown | artifact
크래커 | n | cracker | food
크랭크 | n | crank | device
크레디트 | n | credit | money
크레딧 | n | credit | money
크레딧 | n | credits | media | pl the mod:엔딩,오프닝 near:영화,자막 verb:올라가다
크레용 | n | crayon | tool
크레인 | n | crane | device
크레파스 | n | crayon | tool
크로마키 | n | chroma key | media | mass
크로스 | n | cross | act
크로스바 | n | crossbar | artifact | the
크로스컨추리 | n | cross-country | sport | mass
크루즈 | n | cruise | motion | prep=on
크리스마스 | name | Christmas | day | prep=at
크리스마스이브 | name | Christmas Eve | day | prep=on
크리스마스트리 | n | Christmas tree | artifact
크리스찬 | n | Christian | person
크리스탈 | n | crystal | substance
크리스털 | n | crystal | substance | mass
크리스트교 | name | Christianity | idea | adj=Christian
크리에이티브 | a | creative | quality
크리처 | n | creature | animal
크림 | n | cream | food | mass
크림 | name | Crimea | region | near:러시아,합병,우크라이나,푸틴,병합
크림 공화국 | name | Republic of Crimea | region | the
큰기침 | n | loud cough | act
큰댁 | n | eldest brother's house | building | prep=at
큰 도로 | n | main road | way | prep=on
큰따옴표 | n | double quotation marks | text | pl
큰물 | n | big leagues | place | pl the
큰물 | n | flood | weather | verb:나다,지다 near:피해,홍수,장마
큰북 | n | bass drum | instrument
큰 틀 | n | broad framework | abstract
큰가시고기 | n | three-spined stickleback | animal
큰길 | n | main road | way | prep=on
큰길가 | n | main street | way | the prep=on
큰누나 | n | eldest sister | kin | female
큰돈 | n | big money | money | mass
큰딸 | n | eldest daughter | kin | female
큰맘 | n | big decision | thought
큰방 | n | main room | building
큰비 | n | heavy rain | weather | mass
큰소리 | n | loud voice | sound
큰손 | n | big spender | person
큰술 | n | tablespoon | unit
큰스님 | n | senior monk | title
큰아들 | n | eldest son | kin | male
큰아버지 | n | uncle | kin | male
큰아버지 댁 | n | uncle's house | building | prep=at
큰아이 | n | eldest child | kin
큰애 | n | eldest child | kin
큰어머니 | n | aunt | kin | female
큰언니 | n | eldest sister | kin | female
큰오빠 | n | eldest brother | kin | male
큰일 | n | big deal | problem
큰절 | n | deep bow | act
큰집 | n | eldest brother's house | building | prep=at
큰 폭으로 | adv | sharply | manner
큰형 | n | eldest brother | kin | male
클라리넷 | n | clarinet | instrument
클라우드 | n | cloud | software | the
클라이막스 | n | climax | media
클라이맥스 | n | climax | event
클라이언트 | n | client | person
클래스 | n | class | abstract
클래스 | n | class | abstract | mass verb:다르다,영원하다
클래식 | n | classical music | media | mass adj=classical
클랙슨 | n | horn | device
클러스터 | n | cluster | group
클러치 | n | clutch | device
클럽 | n | club | org | prep=at
클로렐라 | n | chlorella | plant | mass
클로즈업 | n | close-up | media
클리닉 | n | clinic | building | prep=at
클리셰 | n | cliché | idea
클리어 | a | clear | quality
클리토리스 | n | clitoris | body
클리퍼 | n | clipper | device
클릭 | n | click | act
클립 | n | clip | artifact
큼직큼직 | adv | in big pieces | manner
킁킁 | adv | with a sniff | manner
키 | n | height | quantity | mass
키 | n | key | tool | verb:누르다,꽂다,잃어버리다,입력하다,돌리다,받다,맡기다,주다,건네다,반납하다,찾다,놓다,두다,전달하다,수령하다,넣다,열다,분실하다,보관하다,쥐다,챙기다 near:키보드,암호,자동차,방,호텔,차,암호화,공개,호스트,체크인,체크아웃,문,숙소,열쇠 mod:카드,룸,현관,마스터,스마트,집,숙소,여분 head:박스,전달,수령,반납,보관함
키 | n | helm | tool | the near:배,선장,항해
키다리 | n | tall person | person
키득키득 | adv | with a giggle | manner
키들키들 | adv | with a snicker | manner
키로메터 | n | kilometer | unit
키로미터 | n | kilometer | unit
키보드 | n | keyboard | device | prep=on
키스 | n | kiss | act
키스신 | n | kissing scene | media
키스씬 | n | kissing scene | media
키워드 | n | keyword | text
키위 | n | kiwi | food
키읔 | n | kieuk | text | mass
키즈 | n | kids | person | pl
키친 | n | kitchen | building
키친타올 | n | paper towel | artifact
킥 | n | kick | act
킥보드 | n | scooter | vehicle
킥오프 | n | kickoff | event
킥킥 | adv | with a giggle | manner
킬러 | n | killer | person
킬러 컨텐츠 | n | killer content | media | mass
킬로비트 | n | kilobit | unit
킬로비트 | counter | kilobit | unit
킬링타임 | n | killing time | act | mass adj=time-killing
킬링타임 영화 | n | popcorn movie | media
킬링타임용 | a | time-killing | quality
킬링타임용 영화 | n | popcorn movie | media
킬킬 | adv | with a chuckle | manner
킬트 | n | kilt | clothing
킹 | n | king | person
킹 사이즈 | n | king size | size | mass adj=king-size
