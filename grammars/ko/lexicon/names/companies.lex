# Companies, brands and media. Model-written.
LG전자 | name | LG Electronics | org
LG화학 | name | LG Chem | org
LG디스플레이 | name | LG Display | org
LG이노텍 | name | LG Innotek | org
LG생활건강 | name | LG Household & Health Care | org
SK텔레콤 | name | SK Telecom | org
SK하이닉스 | name | SK hynix | org
SK이노베이션 | name | SK Innovation | org
SK브로드밴드 | name | SK Broadband | org
GS칼텍스 | name | GS Caltex | org
GS건설 | name | GS Engineering & Construction | org
CJ제일제당 | name | CJ CheilJedang | org
CJ대한통운 | name | CJ Logistics | org
KB국민은행 | name | KB Kookmin Bank | org
KB국민카드 | name | KB Kookmin Card | org
KB금융 | name | KB Financial Group | org
NH농협은행 | name | NH NongHyup Bank | org
KGC인삼공사 | name | KGC | org
IBK기업은행 | name | Industrial Bank of Korea | org
에쓰오일 | name | S-Oil | org
삼성화재 | name | Samsung Fire & Marine Insurance | org
삼성중공업 | name | Samsung Heavy Industries | org
삼성바이오로직스 | name | Samsung Biologics | org
삼성디스플레이 | name | Samsung Display | org
삼성에버랜드 | name | Samsung Everland | org
제일모직 | name | Cheil Industries | org
제일기획 | name | Cheil Worldwide | org
현대그룹 | name | Hyundai Group | org
현대차그룹 | name | Hyundai Motor Group | org
현대자동차그룹 | name | Hyundai Motor Group | org
현대기아차 | name | Hyundai and Kia | org
현대제철 | name | Hyundai Steel | org
현대상선 | name | Hyundai Merchant Marine | org
현대아산 | name | Hyundai Asan | org
현대로템 | name | Hyundai Rotem | org
현대카드 | name | Hyundai Card | org
현대캐피탈 | name | Hyundai Capital | org
현대해상 | name | Hyundai Marine & Fire Insurance | org
현대오일뱅크 | name | Hyundai Oilbank | org
현대산업개발 | name | Hyundai Development Company | org
현대미포조선 | name | Hyundai Mipo Dockyard | org
대우조선해양 | name | Daewoo Shipbuilding & Marine Engineering | org
대우조선 | name | Daewoo Shipbuilding & Marine Engineering | org
대우건설 | name | Daewoo Engineering & Construction | org
대림산업 | name | Daelim Industrial | org
두산중공업 | name | Doosan Heavy Industries | org
한진해운 | name | Hanjin Shipping | org
한화그룹 | name | Hanwha Group | org
한화생명 | name | Hanwha Life | org
한국타이어 | name | Hankook Tire | org
한국지엠 | name | GM Korea | org
한국GM | name | GM Korea | org
르노삼성 | name | Renault Samsung | org
쌍용자동차 | name | SsangYong Motor | org
금호아시아나 | name | Kumho Asiana | org
코오롱 | name | Kolon | org
동국제강 | name | Dongkuk Steel | org
교보생명 | name | Kyobo Life | org
교보문고 | name | Kyobo Book Centre | org
교보 | name | Kyobo | org
영풍문고 | name | Youngpoong Bookstore | org
흥국생명 | name | Heungkuk Life | org
미래에셋 | name | Mirae Asset | org
신한금융 | name | Shinhan Financial Group | org
신한금융투자 | name | Shinhan Investment | org
우리금융 | name | Woori Financial Group | org
수출입은행 | name | Export-Import Bank of Korea | org
수협 | name | Suhyup | org
새마을금고 | name | Saemaul Geumgo | org
카카오뱅크 | name | KakaoBank | org
카카오페이 | name | Kakao Pay | org
다음카카오 | name | Daum Kakao | org
네이트온 | name | NateOn | org
넷마블 | name | Netmarble | org
네오위즈 | name | Neowiz | org
팬택 | name | Pantech | org
인터파크 | name | Interpark | org
지마켓 | name | Gmarket | org
G마켓 | name | Gmarket | org
11번가 | name | 11Street | org
위메프 | name | WeMakePrice | org
마켓컬리 | name | Market Kurly | org
배달의민족 | name | Baemin | org
야놀자 | name | Yanolja | org
당근마켓 | name | Karrot Market | org
알바몬 | name | Albamon | org
잡코리아 | name | JobKorea | org
인크루트 | name | Incruit | org
하나투어 | name | Hana Tour | org
모두투어 | name | Modetour | org
다이소 | name | Daiso | org
하이마트 | name | Hi-Mart | org
하나로마트 | name | Hanaro Mart | org
농협하나로마트 | name | Nonghyup Hanaro Mart | org
미니스톱 | name | Ministop | org
패밀리마트 | name | FamilyMart | org
훼미리마트 | name | FamilyMart | org
로손 | name | Lawson | org
이랜드 | name | E-Land | org
오뚜기 | name | Ottogi | org
풀무원 | name | Pulmuone | org
삼양식품 | name | Samyang Foods | org
해태제과 | name | Haitai Confectionery | org
남양유업 | name | Namyang Dairy | org
매일유업 | name | Maeil Dairies | org
서울우유 | name | Seoul Milk | org
동서식품 | name | Dongsuh Foods | org
하이트진로 | name | HiteJinro | org
롯데칠성 | name | Lotte Chilsung | org
한국야쿠르트 | name | Korea Yakult | org
유한양행 | name | Yuhan | org
유한킴벌리 | name | Yuhan-Kimberly | org
한미약품 | name | Hanmi Pharmaceutical | org
녹십자 | name | Green Cross | org
옥시 | name | Oxy | org
파리바게뜨 | name | Paris Baguette | org
파리바게트 | name | Paris Baguette | org
뚜레쥬르 | name | Tous les Jours | org
배스킨라빈스 | name | Baskin-Robbins | org
베스킨라빈스 | name | Baskin-Robbins | org
카페베네 | name | Caffe Bene | org
이디야 | name | Ediya | org
투썸플레이스 | name | A Twosome Place | org
커피빈 | name | Coffee Bean | org
미스터피자 | name | Mr. Pizza | org
도미노피자 | name | Domino's Pizza | org
파파존스 | name | Papa John's | org
교촌치킨 | name | Kyochon Chicken | org
굽네치킨 | name | Goobne Chicken | org
서브웨이 | name | Subway | org
이니스프리 | name | Innisfree | org
메가박스 | name | Megabox | org
쇼박스 | name | Showbox | org
이스타항공 | name | Eastar Jet | org
티웨이항공 | name | T'way Air | org
에어부산 | name | Air Busan | org
에어아시아 | name | AirAsia | org
에미레이트항공 | name | Emirates | org
에티하드항공 | name | Etihad Airways | org
싱가포르항공 | name | Singapore Airlines | org
터키항공 | name | Turkish Airlines | org
전일본공수 | name | All Nippon Airways | org
저먼윙스 | name | Germanwings | org
청해진해운 | name | Chonghaejin Marine | org
하얏트 | name | Hyatt | org
그랜드 하얏트 | name | Grand Hyatt | org
쉐라톤 | name | Sheraton | org
인터콘티넨탈 | name | InterContinental | org
인터컨티넨탈 | name | InterContinental | org
포시즌스 | name | Four Seasons | org
워커힐 | name | Walkerhill | org
신라호텔 | name | Shilla Hotel | org
부킹닷컴 | name | Booking.com | org
아고다 | name | Agoda | org
익스피디아 | name | Expedia | org
트립어드바이저 | name | Tripadvisor | org
에어앤비 | name | Airbnb | org
카르푸 | name | Carrefour | org
모노프리 | name | Monoprix | org
울월스 | name | Woolworths | org
울워스 | name | Woolworths | org
월그린 | name | Walgreens | org
홀푸드 | name | Whole Foods | org
노스페이스 | name | The North Face | org
아베크롬비 | name | Abercrombie | org
루이뷔통 | name | Louis Vuitton | org
필립모리스 | name | Philip Morris | org
켈로그 | name | Kellogg's | org
테팔 | name | Tefal | org
다이슨 | name | Dyson | org
폴라로이드 | name | Polaroid | org
브리지스톤 | name | Bridgestone | org
랜드로버 | name | Land Rover | org
재규어랜드로버 | name | Jaguar Land Rover | org
마세라티 | name | Maserati | org
스바루 | name | Subaru | org
사노피 | name | Sanofi | org
길리어드 | name | Gilead | org
바이오엔테크 | name | BioNTech | org
핏비트 | name | Fitbit | org
핏빗 | name | Fitbit | org
비메오 | name | Vimeo | org
라이엇게임즈 | name | Riot Games | org
디즈니플러스 | name | Disney+ | org
왓챠 | name | Watcha | org
스튜디오 지브리 | name | Studio Ghibli | org
가이낙스 | name | Gainax | org
20세기 폭스 | name | 20th Century Fox | org
에이벡스 | name | Avex | org
쟈니스 | name | Johnny's | org
쟈니즈 | name | Johnny's | org
빅히트 | name | Big Hit | org
키이스트 | name | KeyEast | org
싸이더스 | name | Sidus | org
푸르지오 | name | Prugio | org
래미안 | name | Raemian | org
아이파크 | name | I'Park | org
전자랜드 | name | ET Land | org
리서치앤리서치 | name | Research & Research | org
닐슨코리아 | name | Nielsen Korea | org
론리플래닛 | name | Lonely Planet | org
국민일보 | name | Kukmin Ilbo | org
세계일보 | name | Segye Ilbo | org
문화일보 | name | Munhwa Ilbo | org
서울신문 | name | Seoul Shinmun | org
부산일보 | name | Busan Ilbo | org
매일신문 | name | Maeil Shinmun | org
서울경제 | name | Seoul Economic Daily | org
헤럴드경제 | name | Herald Business | org
아시아경제 | name | Asia Economy | org
파이낸셜뉴스 | name | Financial News | org
전자신문 | name | Electronic Times | org
이데일리 | name | Edaily | org
뉴시스 | name | Newsis | org
뉴스1 | name | News1 | org
뉴스타파 | name | Newstapa | org
뉴데일리 | name | NewDaily | org
프레시안 | name | Pressian | org
미디어오늘 | name | Media Today | org
위키트리 | name | Wikitree | org
더팩트 | name | The Fact | org
마이데일리 | name | MyDaily | org
티브이데일리 | name | TV Daily | org
뉴스엔 | name | Newsen | org
텐아시아 | name | TenAsia | org
스포츠서울 | name | Sports Seoul | org
스포츠조선 | name | Sports Chosun | org
스포츠동아 | name | Sports Donga | org
스포츠경향 | name | Sports Kyunghyang | org
일요신문 | name | Ilyo Shinmun | org
시사저널 | name | Sisa Journal | org
시사인 | name | SisaIN | org
씨네21 | name | Cine21 | org
TV조선 | name | TV Chosun | org
채널A | name | Channel A | org
아프리카TV | name | AfreecaTV | org
아프리카티비 | name | AfreecaTV | org
온스타일 | name | OnStyle | org
티비엔 | name | tvN | org
제이티비씨 | name | JTBC | org
조선중앙TV | name | Korean Central Television | org
우리민족끼리 | name | Uriminzokkiri | org
조선신보 | name | Choson Sinbo | org
디시인사이드 | name | DC Inside | org
일간베스트 | name | Ilbe | org
오늘의유머 | name | Today Humor | org
보배드림 | name | Bobaedream | org
미투데이 | name | Me2day | org
카카오스토리 | name | KakaoStory | org
나무위키 | name | Namuwiki | org
중신넷 | name | China News Service | org
중국신문망 | name | China News Service | org
펑황넷 | name | Phoenix New Media | org
봉황망 | name | Phoenix New Media | org
신화망 | name | Xinhuanet | org
인민망 | name | People's Daily Online | org
신경보 | name | Beijing News | org
명보 | name | Ming Pao | org
빈과일보 | name | Apple Daily | org
글로벌타임스 | name | Global Times | org
시나닷컴 | name | Sina.com | org
소후닷컴 | name | Sohu.com | org
상하이스트 | name | Shanghaiist | org
지지통신 | name | Jiji Press | org
도쿄신문 | name | Tokyo Shimbun | org
닛칸스포츠 | name | Nikkan Sports | org
스포츠닛폰 | name | Sports Nippon | org
후지TV | name | Fuji TV | org
오리콘 | name | Oricon | org
매셔블 | name | Mashable | org
버즈피드 | name | BuzzFeed | org
테크크런치 | name | TechCrunch | org
비즈니스 인사이더 | name | Business Insider | org
데일리미러 | name | Daily Mirror | org
스카이스포츠 | name | Sky Sports | org
골닷컴 | name | Goal.com | org
더힐 | name | The Hill | org
할리우드 리포터 | name | The Hollywood Reporter | org
로튼토마토 | name | Rotten Tomatoes | org
USA투데이 | name | USA Today | org
프랑크푸르터 알게마이네 차이퉁 | name | Frankfurter Allgemeine Zeitung | org
네이처 커뮤니케이션스 | name | Nature Communications | org
38노스 | name | 38 North | org
교학사 | name | Kyohaksa | org
진학사 | name | Jinhaksa | org
종로학원 | name | Jongro Academy | org
메가스터디 | name | Megastudy | org
화이자제약 | name | Pfizer Korea | org
한국화이자제약 | name | Pfizer Korea | org
입센 로랑 | name | Yves Saint Laurent | org
이브 생 로랑 | name | Yves Saint Laurent | org
랄라블라 | name | Lalavla | org
더본코리아 | name | The Born Korea | org
라미 | name | Lamy | org
크라운제과 | name | Crown Confectionery | org
동아제약 | name | Dong-A Pharmaceutical | org
종근당 | name | Chong Kun Dang | org
대웅제약 | name | Daewoong Pharmaceutical | org
마몽드 | name | Mamonde | org
더페이스샵 | name | The Face Shop | org
설빙 | name | Sulbing | org
맘스터치 | name | Mom's Touch | org
엔제리너스 | name | Angel-in-us | org
탐앤탐스 | name | Tom N Toms | org
크리스피크림 | name | Krispy Kreme | org
쉐이크쉑 | name | Shake Shack | org
쉑쉑버거 | name | Shake Shack | org
인앤아웃 | name | In-N-Out | org
이치란 | name | Ichiran | org
무인양품 | name | Muji | org
롯데면세점 | name | Lotte Duty Free | org
롯데호텔 | name | Lotte Hotel | org
롯데제과 | name | Lotte Confectionery | org
롯데케미칼 | name | Lotte Chemical | org
삼성SDI | name | Samsung SDI | org
삼성SDS | name | Samsung SDS | org
한국항공우주산업 | name | Korea Aerospace Industries | org
서울교통공사 | name | Seoul Metro | org
서울도시철도공사 | name | Seoul Metropolitan Rapid Transit Corporation | org
쏘카 | name | Socar | org
카카오택시 | name | Kakao Taxi | org
라임자산운용 | name | Lime Asset Management | org
한국투자증권 | name | Korea Investment & Securities | org
대신증권 | name | Daishin Securities | org
키움증권 | name | Kiwoom Securities | org
동양그룹 | name | Tongyang Group | org
부영그룹 | name | Booyoung Group | org
웅진 | name | Woongjin | org
코웨이 | name | Coway | org
락앤락 | name | LocknLock | org
모나미 | name | Monami | org
예스24 | name | Yes24 | org
알리익스프레스 | name | AliExpress | org
알리페이 | name | Alipay | org
디디추싱 | name | Didi Chuxing | org
완다그룹 | name | Wanda Group | org
후지필름 | name | Fujifilm | org
올림푸스 | name | Olympus | org
반다이 | name | Bandai | org
캡콤 | name | Capcom | org
스퀘어에닉스 | name | Square Enix | org
유비소프트 | name | Ubisoft | org
고프로 | name | GoPro | org
스와로브스키 | name | Swarovski | org
까르띠에 | name | Cartier | org
카르티에 | name | Cartier | org
티파니앤코 | name | Tiffany & Co. | org
랄프로렌 | name | Ralph Lauren | org
캘빈클라인 | name | Calvin Klein | org
빅토리아 시크릿 | name | Victoria's Secret | org
언더아머 | name | Under Armour | org
에스티로더 | name | Estée Lauder | org
레드불 | name | Red Bull | org
하겐다즈 | name | Häagen-Dazs | org
버드와이저 | name | Budweiser | org
동아일보사 | name | Dong-A Ilbo | org
조선일보사 | name | Chosun Ilbo | org
중앙일보사 | name | JoongAng Ilbo | org
한겨레신문사 | name | Hankyoreh | org
