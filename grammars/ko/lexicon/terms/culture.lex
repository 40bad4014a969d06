# Film, music, books, art and food. Model-written.
공포 영화 | n | horror film | media
액션 영화 | n | action movie | media
공상 과학 영화 | n | science fiction film | media
독립 영화 | n | independent film | media
단편 영화 | n | short film | media
장편 영화 | n | feature film | media
무성 영화 | n | silent film | media
만화 영화 | n | animated film | media
애니메이션 영화 | n | animated film | media
로맨틱 코미디 | n | romantic comedy | media
미니시리즈 | n | miniseries | media
예능 프로그램 | n | variety show | media
리얼리티 쇼 | n | reality show | media
토크 쇼 | n | talk show | media
오디션 프로그램 | n | talent show | media
재방송 | n | rerun | media
프리퀄 | n | prequel | media
스핀오프 | n | spin-off | media
리메이크하다 | v | remake | act
삼부작 | n | trilogy | media
흥행작 | n | box office hit | media
정규 앨범 | n | studio album | media
미니 앨범 | n | EP | media
데뷔 앨범 | n | debut album | media
타이틀곡 | n | title track | media
수록곡 | n | track | media
사운드트랙 | n | soundtrack | media
리믹스 | n | remix | media
리믹스하다 | v | remix | act
현악 사중주 | n | string quartet | media
프레스코화 | n | fresco | media
예술 작품 | n | work of art | media
미술 작품 | n | artwork | media
일러스트 | n | illustration | media
특수 효과 | n | special effects | media | pl
시각 효과 | n | visual effects | media | pl
음향 효과 | n | sound effects | media | pl
패러디하다 | v | parody | act
오마주 | n | homage | media
케이팝 | n | K-pop | field | mass
록 음악 | n | rock music | field | mass
알앤비 | n | R&B | field | mass
레게 | n | reggae | field | mass
클래식 음악 | n | classical music | field | mass
고전 음악 | n | classical music | field | mass
전자 음악 | n | electronic music | field | mass
배경 음악 | n | background music | field | mass
현대 미술 | n | contemporary art | field | mass
순수 미술 | n | fine art | field | mass
설치 미술 | n | installation art | field | mass
공연 예술 | n | performing arts | field | mass pl the
시각 예술 | n | visual arts | field | mass pl the
행위 예술 | n | performance art | field | mass
현대 무용 | n | modern dance | field | mass
인상주의 | n | Impressionism | field | mass
표현주의 | n | Expressionism | field | mass
입체주의 | n | Cubism | field | mass
미니멀리즘 | n | minimalism | field | mass
포스트모더니즘 | n | postmodernism | field | mass
아동 문학 | n | children's literature | field | mass
공상 과학 | n | science fiction | field | mass
과학 소설 | n | science fiction | field | mass
코스프레 | n | cosplay | field | mass
탐사 보도 | n | investigative reporting | field | mass
무형 문화유산 | n | intangible cultural heritage | field | mass
황금 시간대 | n | prime time | field | mass
단편 소설 | n | short story | text
장편 소설 | n | novel | text
중편 소설 | n | novella | text
추리 소설 | n | mystery novel | text
연애 소설 | n | romance novel | text
역사 소설 | n | historical novel | text
단편집 | n | short story collection | text
그래픽 노블 | n | graphic novel | text
개정판 | n | revised edition | text
한정판 | n | limited edition | text
참고 문헌 | n | references | text | pl
타블로이드 | n | tabloid | text
프로듀싱 | n | production | act | mass
프로듀싱하다 | v | produce | act
피처링 | n | guest appearance | act
피처링하다 | v | be featured | act | 에=on
콜라보 | n | collaboration | act
콜라보하다 | v | collaborate | act
컬래버레이션 | n | collaboration | act
립싱크 | n | lip-syncing | act | mass
립싱크하다 | v | lip-sync | act
리허설하다 | v | rehearse | act
재개봉 | n | rerelease | act
재개봉하다 | v | rerelease | act
기립 박수 | n | standing ovation | act
월드 투어 | n | world tour | act
버스킹 | n | busking | act | mass
버스킹하다 | v | busk | act
화보 촬영 | n | photo shoot | act
음악 축제 | n | music festival | meeting | prep=at
팬 미팅 | n | fan meeting | meeting | prep=at
쇼케이스 | n | showcase | meeting | prep=at
카니발 | n | carnival | meeting | prep=at
남우 주연상 | n | best actor award | abstract
여우 주연상 | n | best actress award | abstract
남우 조연상 | n | best supporting actor award | abstract
여우 조연상 | n | best supporting actress award | abstract
공로상 | n | achievement award | abstract
흥행 수입 | n | box office revenue | abstract | mass
발행 부수 | n | circulation | abstract
레드 카펫 | n | red carpet | abstract | prep=on
굿즈 | n | merchandise | abstract | mass
주연 배우 | n | lead actor | person
조연 배우 | n | supporting actor | person
아역 배우 | n | child actor | person
촬영 감독 | n | cinematographer | person
시나리오 작가 | n | screenwriter | person
각본가 | n | screenwriter | person
방송 작가 | n | television writer | person
스턴트맨 | n | stuntman | person
연습생 | n | trainee | person
보컬리스트 | n | vocalist | person
베이시스트 | n | bassist | person
안무가 | n | choreographer | person
일러스트레이터 | n | illustrator | person
종군 기자 | n | war correspondent | person
파파라치 | n | paparazzi | person | pl
심사 위원 | n | judge | person
슈퍼히어로 | n | superhero | person
빌런 | n | villain | person
바리스타 | n | barista | person
소믈리에 | n | sommelier | person
보이 그룹 | n | boy band | group
록 밴드 | n | rock band | group
팬덤 | n | fandom | group
팬클럽 | n | fan club | group
연예 기획사 | n | entertainment agency | group
배급사 | n | distributor | group
전기 기타 | n | electric guitar | instrument
통기타 | n | acoustic guitar | instrument
신시사이저 | n | synthesizer | instrument
우쿨렐레 | n | ukulele | instrument
트롬본 | n | trombone | instrument
아코디언 | n | accordion | instrument
파이프 오르간 | n | pipe organ | instrument
정크 푸드 | n | junk food | food | mass
길거리 음식 | n | street food | food | mass
가공식품 | n | processed food | food | mass
냉동식품 | n | frozen food | food | mass
발효 식품 | n | fermented food | food | mass
유제품 | n | dairy products | food | mass pl
견과류 | n | nuts | food | mass pl
통곡물 | n | whole grains | food | mass pl
파스타 | n | pasta | food | mass
리소토 | n | risotto | food | mass
프라이드치킨 | n | fried chicken | food | mass
양념치킨 | n | seasoned fried chicken | food | mass
닭 가슴살 | n | chicken breast | food | mass
쌀국수 | n | pho | food | mass
딤섬 | n | dim sum | food | mass
훠궈 | n | hot pot | food | mass
마라탕 | n | malatang | food | mass
순두부찌개 | n | soft tofu stew | food | mass
부대찌개 | n | army stew | food | mass
김치볶음밥 | n | kimchi fried rice | food | mass
컵라면 | n | cup noodles | food | mass pl
요거트 | n | yogurt | food | mass
땅콩버터 | n | peanut butter | food | mass
베이킹 소다 | n | baking soda | food | mass
팥빙수 | n | shaved ice with red beans | food | mass
브로콜리 | n | broccoli | food | mass
타코 | n | taco | food
케밥 | n | kebab | food
크루아상 | n | croissant | food
와플 | n | waffle | food
마카롱 | n | macaron | food
오믈렛 | n | omelet | food
계란 프라이 | n | fried egg | food
삶은 달걀 | n | boiled egg | food
아보카도 | n | avocado | food
블루베리 | n | blueberry | food
방울토마토 | n | cherry tomato | food
자몽 | n | grapefruit | food
에피타이저 | n | appetizer | food
애피타이저 | n | appetizer | food
카페라테 | n | latte | drink
라테 | n | latte | drink
라떼 | n | latte | drink
카푸치노 | n | cappuccino | drink
아이스커피 | n | iced coffee | drink
밀크티 | n | milk tea | drink | mass
버블티 | n | bubble tea | drink | mass
스무디 | n | smoothie | drink
탄산수 | n | sparkling water | drink | mass
에너지 음료 | n | energy drink | drink
수제 맥주 | n | craft beer | drink | mass
레드 와인 | n | red wine | drink | mass
화이트 와인 | n | white wine | drink | mass
다큐멘터리 영화 | n | documentary | media
코미디 영화 | n | comedy | media
실사 영화 | n | live-action film | media
흑백 영화 | n | black-and-white film | media
상업 영화 | n | commercial film | media
예술 영화 | n | art film | media
일일 드라마 | n | daily soap opera | media
막장 드라마 | n | over-the-top soap opera | media
삽입곡 | n | soundtrack song | media
리메이크곡 | n | cover | media
베스트 앨범 | n | greatest hits album | media
공익 광고 | n | public service announcement | media
간접 광고 | n | product placement | media | mass
뉴스 속보 | n | breaking news | media | mass
단독 보도 | n | exclusive report | media
단독 인터뷰 | n | exclusive interview | media
언론 보도 | n | media reports | media | pl
독자 투고 | n | letter to the editor | media
원작 소설 | n | original novel | media
성장 소설 | n | coming-of-age novel | media
탐정 소설 | n | detective novel | media
공상 과학 소설 | n | science fiction novel | media
단독 공연 | n | solo concert | media
단독 콘서트 | n | solo concert | media
상설 전시 | n | permanent exhibition | media
특별 전시 | n | special exhibition | media
특별 출연 | n | special appearance | media
상영 시간 | n | running time | media
관객 수 | n | attendance | media | mass
흥행 성공 | n | box office success | media
흥행 실패 | n | box office flop | media
전통 음악 | n | traditional music | media | mass
민속 음악 | n | folk music | media | mass
구전 문학 | n | oral literature | media | mass
문예 비평 | n | literary criticism | media | mass
추상 미술 | n | abstract art | media | mass
건축 양식 | n | architectural style | media
고딕 양식 | n | Gothic style | media | the
노벨 평화상 | n | Nobel Peace Prize | media | the
노벨 문학상 | n | Nobel Prize in Literature | media | the
노벨 물리학상 | n | Nobel Prize in Physics | media | the
노벨 화학상 | n | Nobel Prize in Chemistry | media | the
노벨 생리 의학상 | n | Nobel Prize in Physiology or Medicine | media | the
노벨 경제학상 | n | Nobel Prize in Economics | media | the
으깬 감자 | n | mashed potatoes | food | mass pl
다진 마늘 | n | minced garlic | food | mass
다진 고기 | n | ground meat | food | mass
훈제 연어 | n | smoked salmon | food | mass
해산물 요리 | n | seafood | food | mass
즉석식품 | n | instant food | food | mass
한국 음식 | n | Korean food | food | mass
중국 음식 | n | Chinese food | food | mass
궁중 요리 | n | royal cuisine | food | mass
코스 요리 | n | multicourse meal | food | mass
무한 리필 | n | unlimited refills | food | mass pl
식사 예절 | n | table manners | food | mass pl
카사바 | n | cassava | food | mass
호밀 | n | rye | food | mass
퀴노아 | n | quinoa | food | mass
아스파라거스 | n | asparagus | food | mass
콜리플라워 | n | cauliflower | food | mass
로즈마리 | n | rosemary | food | mass
오레가노 | n | oregano | food | mass
커민 | n | cumin | food | mass
쿠민 | n | cumin | food | mass
강황 | n | turmeric | food | mass
사프란 | n | saffron | food | mass
육두구 | n | nutmeg | food | mass
카다멈 | n | cardamom | food | mass
시나몬 | n | cinnamon | food | mass
주키니 | n | zucchini | food | mass
파에야 | n | paella | food | mass
뇨키 | n | gnocchi | food | mass
라비올리 | n | ravioli | food | mass
페스토 | n | pesto | food | mass
젤라토 | n | gelato | food | mass
티라미수 | n | tiramisu | food | mass
퐁뒤 | n | fondue | food | mass
퐁듀 | n | fondue | food | mass
푸아그라 | n | foie gras | food | mass
캐비아 | n | caviar | food | mass
캐비어 | n | caviar | food | mass
푸딩 | n | pudding | food | mass
살사 | n | salsa | food | mass
과카몰리 | n | guacamole | food | mass
세비체 | n | ceviche | food | mass
후무스 | n | hummus | food | mass
팔라펠 | n | falafel | food | mass
쿠스쿠스 | n | couscous | food | mass
처트니 | n | chutney | food | mass
탄두리 | n | tandoori | food | mass
덴푸라 | n | tempura | food | mass
팟타이 | n | pad thai | food | mass
굴라시 | n | goulash | food | mass
슈니첼 | n | schnitzel | food | mass
사우어크라우트 | n | sauerkraut | food | mass
살라미 | n | salami | food | mass
초리조 | n | chorizo | food | mass
프로슈토 | n | prosciutto | food | mass
모차렐라 | n | mozzarella | food | mass
체더 | n | cheddar | food | mass
체다 | n | cheddar | food | mass
파르메산 | n | Parmesan | food | mass
파마산 | n | Parmesan | food | mass
마가린 | n | margarine | food | mass
머스터드 | n | mustard | food | mass
오트밀 | n | oatmeal | food | mass
그래놀라 | n | granola | food | mass
스튜 | n | stew | food | mass
페퍼로니 | n | pepperoni | food | mass
하몽 | n | jamón | food | mass
카망베르 | n | Camembert | food | mass
고르곤졸라 | n | Gorgonzola | food | mass
페타 | n | feta | food | mass
사워크림 | n | sour cream | food | mass
커스터드 | n | custard | food | mass
셔벗 | n | sherbet | food | mass
카라멜 | n | caramel | food | mass
메이플 시럽 | n | maple syrup | food | mass
당밀 | n | molasses | food | mass
발사믹 식초 | n | balsamic vinegar | food | mass
그레이비 | n | gravy | food | mass
코울슬로 | n | coleslaw | food | mass
차우더 | n | chowder | food | mass
보르시 | n | borscht | food | mass
라타투이 | n | ratatouille | food | mass
카르보나라 | n | carbonara | food | mass
까르보나라 | n | carbonara | food | mass
포카치아 | n | focaccia | food | mass
사워도 | n | sourdough | food | mass
바클라바 | n | baklava | food | mass
비리야니 | n | biryani | food | mass
마살라 | n | masala | food | mass
나시고렝 | n | nasi goreng | food | mass
똠얌꿍 | n | tom yum | food | mass
마파두부 | n | mapo tofu | food | mass
베이징 덕 | n | Peking duck | food | mass
데리야키 | n | teriyaki | food | mass
소바 | n | soba | food | mass
낫토 | n | natto | food | mass
템페 | n | tempeh | food | mass
코코넛 밀크 | n | coconut milk | food | mass
레몬그라스 | n | lemongrass | food | mass
페퍼민트 | n | peppermint | food | mass
캐모마일 | n | chamomile | food | mass
회향 | n | fennel | food | mass
오크라 | n | okra | food | mass
루바브 | n | rhubarb | food | mass
타피오카 | n | tapioca | food | mass
피시 앤 칩스 | n | fish and chips | food | mass
해기스 | n | haggis | food | mass
사슴고기 | n | venison | food | mass
송아지 고기 | n | veal | food | mass
라드 | n | lard | food | mass
베이킹파우더 | n | baking powder | food | mass
통밀 | n | whole wheat | food | mass
귀리 | n | oats | food | pl
렌틸콩 | n | lentils | food | pl
병아리콩 | n | chickpeas | food | pl
정향 | n | cloves | food | pl
타파스 | n | tapas | food | pl
나초 | n | nachos | food | pl
추로스 | n | churros | food | pl
츄러스 | n | churros | food | pl
아티초크 | n | artichoke | food
파프리카 | n | bell pepper | food
순무 | n | turnip | food
구아바 | n | guava | food
파파야 | n | papaya | food
두리안 | n | durian | food
망고스틴 | n | mangosteen | food
패션프루트 | n | passion fruit | food
대추야자 | n | date palm | food
크랜베리 | n | cranberry | food
블랙베리 | n | blackberry | food
피스타치오 | n | pistachio | food
캐슈넛 | n | cashew | food
헤이즐넛 | n | hazelnut | food
마카다미아 | n | macadamia | food
피칸 | n | pecan | food
크레페 | n | crepe | food
크레이프 | n | crepe | food
트러플 | n | truffle | food
송로버섯 | n | truffle | food
프레첼 | n | pretzel | food
스콘 | n | scone | food
타르트 | n | tart | food
브라우니 | n | brownie | food
부리토 | n | burrito | food
토르티야 | n | tortilla | food
엠파나다 | n | empanada | food
사모사 | n | samosa | food
수플레 | n | soufflé | food
케사디야 | n | quesadilla | food
파니니 | n | panini | food
브리오슈 | n | brioche | food
에클레어 | n | éclair | food
미트볼 | n | meatball | food
춘권 | n | spring roll | food
플랜틴 | n | plantain | food
람부탄 | n | rambutan | food
용과 | n | dragon fruit | food
잭프루트 | n | jackfruit | food
천도복숭아 | n | nectarine | food
월계수 잎 | n | bay leaf | food
마키아토 | n | macchiato | drink | mass
데킬라 | n | tequila | drink | mass
테킬라 | n | tequila | drink | mass
버번 | n | bourbon | drink | mass
리큐어 | n | liqueur | drink | mass
사케 | n | sake | drink | mass
에일 | n | ale | drink | mass
라거 | n | lager | drink | mass
스타우트 | n | stout | drink | mass
상그리아 | n | sangria | drink | mass
모히토 | n | mojito | drink | mass
압생트 | n | absinthe | drink | mass
포트와인 | n | port | drink | mass
스파클링 와인 | n | sparkling wine | drink | mass
샤르도네 | n | Chardonnay | drink | mass
메를로 | n | Merlot | drink | mass
리슬링 | n | Riesling | drink | mass
카베르네 소비뇽 | n | Cabernet Sauvignon | drink | mass
피노 누아 | n | Pinot Noir | drink | mass
우롱차 | n | oolong tea | drink | mass
말차 | n | matcha | drink | mass
마테차 | n | mate tea | drink | mass
라씨 | n | lassi | drink | mass
콤부차 | n | kombucha | drink | mass
벌꿀술 | n | mead | drink | mass
토닉 워터 | n | tonic water | drink | mass
진저에일 | n | ginger ale | drink | mass
와이너리 | n | winery | building
증류소 | n | distillery | building
포도원 | n | vineyard | building
비스트로 | n | bistro | building
파사드 | n | facade | building
아트리움 | n | atrium | building
로툰다 | n | rotunda | building
주랑 | n | colonnade | building
박공 | n | gable | building
부벽 | n | buttress | building
가고일 | n | gargoyle | building
할랄 | a | halal | quality
코셔 | a | kosher | quality
로마네스크 | a | Romanesque | quality
로코코 | a | Rococo | quality
신고전주의 | n | Neoclassicism | idea | mass adj=neoclassical
아르누보 | n | Art Nouveau | idea | mass
아르데코 | n | Art Deco | idea | mass
입체파 | n | Cubism | idea | mass adj=Cubist
큐비즘 | n | Cubism | idea | mass adj=Cubist
다다이즘 | n | Dadaism | idea | mass
야수파 | n | Fauvism | idea | mass
미래파 | n | Futurism | idea | mass
점묘법 | n | pointillism | idea | mass
추상 표현주의 | n | Abstract Expressionism | idea | mass
마술적 사실주의 | n | magical realism | idea | mass
바우하우스 | n | Bauhaus | idea | mass the
대위법 | n | counterpoint | idea | mass
프레스코 | n | fresco | media
태피스트리 | n | tapestry | media
소네트 | n | sonnet | media
하이쿠 | n | haiku | media
칸타타 | n | cantata | media
오라토리오 | n | oratorio | media
푸가 | n | fugue | media
오페레타 | n | operetta | media
레퀴엠 | n | requiem | media
야상곡 | n | nocturne | media
광시곡 | n | rhapsody | media
리브레토 | n | libretto | media
제단화 | n | altarpiece | media
석판화 | n | lithograph | media
목판화 | n | woodcut | media
에칭 | n | etching | media
알레고리 | n | allegory | media
삼바 | n | samba | media | mass
플라멩코 | n | flamenco | media | mass
보사노바 | n | bossa nova | media | mass
가부키 | n | kabuki | media | mass
폴카 | n | polka | media | mass
룸바 | n | rumba | media | mass
칼립소 | n | calypso | media | mass
블루그래스 | n | bluegrass | media | mass
그레고리오 성가 | n | Gregorian chant | media | mass
경극 | n | Peking opera | media | mass
팬터마임 | n | pantomime | media | mass
누아르 | n | noir | media | mass
사이버펑크 | n | cyberpunk | media | mass
테라코타 | n | terracotta | media | mass
바틱 | n | batik | media | mass
우키요에 | n | ukiyo-e | media | mass
하프시코드 | n | harpsichord | instrument
바순 | n | bassoon | instrument
튜바 | n | tuba | instrument
백파이프 | n | bagpipes | instrument | pl
시타르 | n | sitar | instrument
실로폰 | n | xylophone | instrument
피콜로 | n | piccolo | instrument
팀파니 | n | timpani | instrument | pl
마림바 | n | marimba | instrument
류트 | n | lute | instrument
오카리나 | n | ocarina | instrument
디제리두 | n | didgeridoo | instrument
봉고 드럼 | n | bongo drum | instrument
판초 | n | poncho | clothing
터번 | n | turban | clothing
사롱 | n | sarong | clothing
치파오 | n | cheongsam | clothing
아오자이 | n | ao dai | clothing
튜닉 | n | tunic | clothing
코르셋 | n | corset | clothing
솜브레로 | n | sombrero | clothing
모카신 | n | moccasin | clothing
히잡 | n | hijab | clothing
부르카 | n | burqa | clothing
니캅 | n | niqab | clothing
차도르 | n | chador | clothing
언론시사회 | n | press screening | meeting | prep=at
무대인사 | n | stage greeting | meeting
프레스콜 | n | press call | meeting
팬사인회 | n | fan signing | meeting
결혼설 | n | marriage rumor | info
이혼설 | n | divorce rumor | info
품절남 | n | married man | person | male
품절녀 | n | married woman | person | female
월드스타 | n | global star | person
대배우 | n | great actor | person
중견배우 | n | veteran actor | person
신인배우 | n | rookie actor | person
신스틸러 | n | scene stealer | person
씬스틸러 | n | scene stealer | person
크리에이티브 디렉터 | n | creative director | title
상속녀 | n | heiress | person | female
여제 | n | empress | person | female
막둥이 | n | youngest child | kin
천만관객 | n | ten million viewers | quantity | pl
예매율 | n | advance booking rate | quantity
음원사이트 | n | music streaming site | software
연습곡 | n | étude | media
선곡 | n | song selection | act | mass
비하인드 스토리 | n | behind-the-scenes story | info
미방송분 | n | unaired footage | media | mass
막방 | n | last episode | media
재방 | n | rerun | media
첫방 | n | first episode | media
시즌제 | n | season system | plan
수목드라마 | n | Wednesday-Thursday drama | media
수목극 | n | Wednesday-Thursday drama | media
주말극 | n | weekend drama | media
웹드라마 | n | web drama | media
정극 | n | serious drama | media | mass
퓨전사극 | n | fusion period drama | media
종합편성채널 | n | general programming channel | org
실사판 | n | live-action version | media
차기작 | n | next work | media
개막작 | n | opening film | media
폐막작 | n | closing film | media
소장용 | n | keeper | artifact
미장센 | n | mise-en-scène | quality | mass
작화 | n | animation quality | quality | mass
카메라워크 | n | camerawork | quality | mass
카메라웍 | n | camerawork | quality | mass
롱테이크 | n | long take | media
슬로우모션 | n | slow motion | quality | mass
슬로모션 | n | slow motion | quality | mass
쿠키영상 | n | post-credits scene | media
애드리브 | n | ad lib | speech
애드립 | n | ad lib | speech
까메오 | n | cameo | person
1인2역 | n | dual role | act
메소드 연기 | n | method acting | act | mass
베드씬 | n | sex scene | media
전투신 | n | battle scene | media
전투씬 | n | battle scene | media
추격신 | n | chase scene | media
추격씬 | n | chase scene | media
웰메이드 | a | well-made | quality
슬래셔 | n | slasher | media
일상물 | n | slice-of-life series | media
로코 | n | romantic comedy | media
로코물 | n | romantic comedy | media
로드무비 | n | road movie | media
컬트영화 | n | cult film | media
재난영화 | n | disaster film | media
저예산영화 | n | low-budget film | media
콜라보레이션 | n | collaboration | act
홀로그램 | n | hologram | media
신디사이저 | n | synthesizer | instrument
마리오네트 | n | marionette | artifact
도플갱어 | n | doppelgänger | person
분장상 | n | makeup award | abstract
각본상 | n | best screenplay award | abstract
화룡점정 | n | finishing touch | abstract
다재다능 | a | versatile | quality
묵시록 | n | apocalypse | text
헌사 | n | tribute | speech
희화화 | n | caricature | act
무림 | n | martial arts world | place | the
야사 | n | unofficial history | text | mass
찌라시 | n | tabloid rumor sheet | text
시월드 | n | in-laws | group | pl
여심 | n | women's hearts | emotion | pl
터닝 포인트 | n | turning point | time
드림팀 | n | dream team | group
서포터즈 | n | supporters | group | pl
런웨이 | n | runway | place
스킨케어 | n | skin care | act | mass
어그부츠 | n | Ugg boots | clothing | pl
스키니진 | n | skinny jeans | clothing | pl
세일러복 | n | sailor uniform | clothing
쟈켓 | n | jacket | clothing
핫핑크 | n | hot pink | color | mass
뒤태 | n | figure from behind | body
닭볶음탕 | n | spicy braised chicken | food | mass
전복죽 | n | abalone porridge | food | mass
소머리국밥 | n | ox head soup with rice | food | mass
닭꼬치 | n | chicken skewer | food
주꾸미 | n | webfoot octopus | food | mass
쭈꾸미 | n | webfoot octopus | food | mass
키조개 | n | pen shell | food
참조기 | n | yellow croaker | food
코다리 | n | half-dried pollock | food | mass
쥐포 | n | dried filefish | food | mass
액젓 | n | fish sauce | food | mass
곤약 | n | konjac | food | mass
콩비지 | n | soy pulp | food | mass
깐풍기 | n | spicy garlic chicken | food | mass
제육 | n | stir-fried pork | food | mass
주물럭 | n | marinated meat | food | mass
충무김밥 | n | Chungmu gimbap | food | mass
오무라이스 | n | omelet rice | food | mass
오므라이스 | n | omelet rice | food | mass
소보루빵 | n | streusel bun | food
팬케익 | n | pancake | food
씨리얼 | n | cereal | food | mass
셀러드 | n | salad | food
깍뚜기 | n | radish kimchi | food | mass
순살 | a | boneless | quality
곱배기 | n | double portion | quantity
스끼다시 | n | side dishes | food | pl
스키다시 | n | side dishes | food | pl
다대기 | n | seasoning paste | food | mass
잡내 | n | gamey smell | quality
마블링 | n | marbling | quality | mass
슬러쉬 | n | slushie | drink
생맥 | n | draft beer | drink | mass
뚬양꿈 | n | tom yum goong | food | mass
야끼토리 | n | yakitori | food | mass
부야베스 | n | bouillabaisse | food | mass
알리오 올리오 | n | aglio e olio | food | mass
불화설 | n | rumor of a feud | info
디렉터 | n | director | title
비하인드 | a | behind-the-scenes | quality
필모 | n | filmography | text
플래시몹 | n | flash mob | meeting
팬심 | n | fan devotion | emotion | mass
등갈비 | n | back ribs | food | pl
떡집 | n | rice cake shop | building
부폐 | n | buffet | building
시청률 공약 | n | ratings pledge | media
동시간대 1위 | n | first place in its time slot | media | mass
자체 최고 시청률 | n | series-high ratings | media | pl
순간 최고 시청률 | n | peak ratings | media | pl
첫 방송 | n | premiere | media
최종회 | n | final episode | media
예고 영상 | n | preview clip | media
메이킹 영상 | n | making-of video | media
비하인드 컷 | n | behind-the-scenes photo | media
셀카 사진 | n | selfie | media
공항 패션 | n | airport fashion | media | mass
대본 리딩 | n | table read | media
촬영 현장 | n | set | media | prep=on
천만 영화 | n | film seen by ten million people | media
선공개 곡 | n | pre-release track | media
음원 강자 | n | digital chart powerhouse | media
차트 역주행 | n | late climb up the charts | media
고정 출연 | n | regular appearance | media
고정 멤버 | n | regular member | media
하차 소식 | n | news of the departure | media | mass
출연 제의 | n | casting offer | media
열애 인정 | n | confirmation of a relationship | media | mass
웨딩 화보 | n | wedding photo shoot | media
득녀 | n | birth of a daughter | media
실화 바탕 | n | true-story basis | media
재난물 | n | disaster story | media
법정물 | n | courtroom drama | media
일일극 | n | daily soap opera | media
월화극 | n | Monday-Tuesday drama | media
