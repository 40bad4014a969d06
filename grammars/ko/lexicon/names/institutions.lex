# Korean public bodies, parties, universities, leagues, clubs and pop groups. Model-written.
국민안전처 | name | Ministry of Public Safety and Security | org | the
인사혁신처 | name | Ministry of Personnel Management | org | the
국가보훈처 | name | Ministry of Patriots and Veterans Affairs | org | the
보훈처 | name | Ministry of Patriots and Veterans Affairs | org | the
국무총리실 | name | Prime Minister's Office | org | the
국가안보실 | name | National Security Office | org | the
민정수석실 | name | Office of the Senior Secretary for Civil Affairs | org | the
농림수산식품부 | name | Ministry for Food, Agriculture, Forestry and Fisheries | org | the
문화관광부 | name | Ministry of Culture and Tourism | org | the
건설교통부 | name | Construction and Transportation Ministry | org | the
건교부 | name | Construction and Transportation Ministry | org | the
교육인적자원부 | name | Ministry of Education and Human Resources Development | org | the
지경부 | name | Ministry of Knowledge Economy | org | the
농진청 | name | Rural Development Administration | org | the
식품의약품안전청 | name | Korea Food and Drug Administration | org | the
질본 | name | Korea Centers for Disease Control and Prevention | org | the
질병청 | name | Korea Disease Control and Prevention Agency | org | the
중앙방역대책본부 | name | Central Disease Control Headquarters | org | the
방대본 | name | Central Disease Control Headquarters | org | the
중앙사고수습본부 | name | Central Disaster Management Headquarters | org | the
중수본 | name | Central Disaster Management Headquarters | org | the
국민권익위원회 | name | Anti-Corruption and Civil Rights Commission | org | the
권익위 | name | Anti-Corruption and Civil Rights Commission | org | the
방송통신심의위원회 | name | Korea Communications Standards Commission | org | the
방심위 | name | Korea Communications Standards Commission | org | the
원자력안전위원회 | name | Nuclear Safety and Security Commission | org | the
원안위 | name | Nuclear Safety and Security Commission | org | the
개인정보보호위원회 | name | Personal Information Protection Commission | org | the
최저임금위원회 | name | Minimum Wage Commission | org | the
노사정위원회 | name | Tripartite Commission | org | the
노사정위 | name | Tripartite Commission | org | the
중앙노동위원회 | name | National Labor Relations Commission | org | the
중노위 | name | National Labor Relations Commission | org | the
영상물등급위원회 | name | Korea Media Rating Board | org | the
영등위 | name | Korea Media Rating Board | org | the
영진위 | name | Korean Film Council | org | the
방송문화진흥회 | name | Foundation for Broadcast Culture | org | the
방문진 | name | Foundation for Broadcast Culture | org | the
고위공직자범죄수사처 | name | Corruption Investigation Office for High-ranking Officials | org | the
법원행정처 | name | National Court Administration | org | the
서울중앙지방검찰청 | name | Seoul Central District Prosecutors' Office | org | the
서울고검 | name | Seoul High Prosecutors' Office | org | the
서울동부지법 | name | Seoul Eastern District Court | org | the
서울서부지법 | name | Seoul Western District Court | org | the
서울남부지법 | name | Seoul Southern District Court | org | the
서울북부지법 | name | Seoul Northern District Court | org | the
서울동부지검 | name | Seoul Eastern District Prosecutors' Office | org | the
서울서부지검 | name | Seoul Western District Prosecutors' Office | org | the
서울남부지검 | name | Seoul Southern District Prosecutors' Office | org | the
서울북부지검 | name | Seoul Northern District Prosecutors' Office | org | the
서울가정법원 | name | Seoul Family Court | org | the
서울지방경찰청 | name | Seoul Metropolitan Police Agency | org | the
서울경찰청 | name | Seoul Metropolitan Police Agency | org | the
서울청 | name | Seoul Metropolitan Police Agency | org | the
국군기무사령부 | name | Defense Security Command | org | the
기무사령부 | name | Defense Security Command | org | the
기무사 | name | Defense Security Command | org | the
사이버사령부 | name | Cyber Command | org | the
수도방위사령부 | name | Capital Defense Command | org | the
수방사 | name | Capital Defense Command | org | the
특수전사령부 | name | Special Warfare Command | org | the
특전사 | name | Special Warfare Command | org | the
한미연합사령부 | name | Combined Forces Command | org | the
한미연합사 | name | Combined Forces Command | org | the
연합사 | name | Combined Forces Command | org | the
유엔군사령부 | name | United Nations Command | org | the
유엔사 | name | United Nations Command | org | the
국방과학연구소 | name | Agency for Defense Development | org | the
해군사관학교 | name | Naval Academy | org | the
공군사관학교 | name | Air Force Academy | org | the
중앙정보부 | name | Korean Central Intelligence Agency | org | the
안기부 | name | Agency for National Security Planning | org | the
국립중앙의료원 | name | National Medical Center | org | the
국립암센터 | name | National Cancer Center | org | the
국립환경과학원 | name | National Institute of Environmental Research | org | the
국립수산과학원 | name | National Institute of Fisheries Science | org | the
국립공원관리공단 | name | Korea National Park Service | org | the
국립현대미술관 | name | National Museum of Modern and Contemporary Art | org | the
국립중앙도서관 | name | National Library of Korea | org | the
국립민속박물관 | name | National Folk Museum | org | the
국립국악원 | name | National Gugak Center | org | the
국립발레단 | name | Korean National Ballet | org | the
서울시립교향악단 | name | Seoul Philharmonic Orchestra | org | the
서울시향 | name | Seoul Philharmonic Orchestra | org | the
건강보험심사평가원 | name | Health Insurance Review and Assessment Service | org | the
심평원 | name | Health Insurance Review and Assessment Service | org | the
근로복지공단 | name | Korea Workers' Compensation and Welfare Service | org | the
교통안전공단 | name | Korea Transportation Safety Authority | org | the
도로교통공단 | name | Road Traffic Authority | org | the
한국교육과정평가원 | name | Korea Institute for Curriculum and Evaluation | org | the
교육과정평가원 | name | Korea Institute for Curriculum and Evaluation | org | the
한국교육개발원 | name | Korean Educational Development Institute | org | the
한국인터넷진흥원 | name | Korea Internet & Security Agency | org | the
한국항공우주연구원 | name | Korea Aerospace Research Institute | org | the
항우연 | name | Korea Aerospace Research Institute | org | the
한국천문연구원 | name | Korea Astronomy and Space Science Institute | org | the
한국보건사회연구원 | name | Korea Institute for Health and Social Affairs | org | the
한국전자통신연구원 | name | Electronics and Telecommunications Research Institute | org | the
한국과학기술연구원 | name | Korea Institute of Science and Technology | org | the
한국감정원 | name | Korea Appraisal Board | org | the
한국장학재단 | name | Korea Student Aid Foundation | org | the
한국가스공사 | name | Korea Gas Corporation | org | the
가스공사 | name | Korea Gas Corporation | org | the
한국공항공사 | name | Korea Airports Corporation | org | the
인천국제공항공사 | name | Incheon International Airport Corporation | org | the
인천공항공사 | name | Incheon International Airport Corporation | org | the
한국농어촌공사 | name | Korea Rural Community Corporation | org | the
농어촌공사 | name | Korea Rural Community Corporation | org | the
예금보험공사 | name | Korea Deposit Insurance Corporation | org | the
자산관리공사 | name | Korea Asset Management Corporation | org | the
캠코 | name | Korea Asset Management Corporation | org | the
주택금융공사 | name | Korea Housing Finance Corporation | org | the
신용보증기금 | name | Korea Credit Guarantee Fund | org | the
조폐공사 | name | Korea Minting and Security Printing Corporation | org | the
우정사업본부 | name | Korea Post | org
한국국제협력단 | name | Korea International Cooperation Agency | org | the
코이카 | name | Korea International Cooperation Agency | org | the
현대경제연구원 | name | Hyundai Research Institute | org | the
삼성경제연구소 | name | Samsung Economic Research Institute | org | the
중소기업중앙회 | name | Korea Federation of SMEs | org | the
대한변호사협회 | name | Korean Bar Association | org | the
대한변협 | name | Korean Bar Association | org | the
변협 | name | Korean Bar Association | org | the
민주사회를 위한 변호사모임 | name | Lawyers for a Democratic Society | org | the
민변 | name | Lawyers for a Democratic Society | org | the
경제정의실천시민연합 | name | Citizens' Coalition for Economic Justice | org | the
경실련 | name | Citizens' Coalition for Economic Justice | org | the
환경운동연합 | name | Korean Federation for Environmental Movement | org | the
정대협 | name | Korean Council for the Women Drafted for Military Sexual Slavery by Japan | org | the
한국정신대문제대책협의회 | name | Korean Council for the Women Drafted for Military Sexual Slavery by Japan | org | the
정의기억연대 | name | Korean Council for Justice and Remembrance | org | the
정의연 | name | Korean Council for Justice and Remembrance | org | the
전국교직원노동조합 | name | Korean Teachers and Education Workers Union | org | the
한국교원단체총연합회 | name | Korean Federation of Teachers' Associations | org | the
교총 | name | Korean Federation of Teachers' Associations | org | the
한국교총 | name | Korean Federation of Teachers' Associations | org | the
전국민주노동조합총연맹 | name | Korean Confederation of Trade Unions | org | the
금속노조 | name | Korean Metal Workers' Union | org | the
철도노조 | name | railway workers' union | org | the
화물연대 | name | Cargo Truckers Solidarity | org | the
어버이연합 | name | Korea Parent Federation | org | the
군인권센터 | name | Center for Military Human Rights | org | the
정의구현사제단 | name | Catholic Priests' Association for Justice | org | the
한국기독교총연합회 | name | Christian Council of Korea | org | the
한기총 | name | Christian Council of Korea | org | the
조총련 | name | General Association of Korean Residents in Japan | org | the
사회복지공동모금회 | name | Community Chest of Korea | org | the
대한빙상경기연맹 | name | Korea Skating Union | org | the
빙상연맹 | name | Korea Skating Union | org | the
한국프로축구연맹 | name | K League | org | the
프로축구연맹 | name | K League | org | the
아시아축구연맹 | name | Asian Football Confederation | org | the
국제빙상경기연맹 | name | International Skating Union | org | the
국제수영연맹 | name | International Swimming Federation | org | the
국제체조연맹 | name | International Gymnastics Federation | org | the
국제육상경기연맹 | name | International Association of Athletics Federations | org | the
조국평화통일위원회 | name | Committee for the Peaceful Reunification of the Country | org | the
조평통 | name | Committee for the Peaceful Reunification of the Country | org | the
통일전선부 | name | United Front Department | org | the
인민무력부 | name | Ministry of People's Armed Forces | org | the
총정치국 | name | General Political Bureau | org | the
중앙군사위원회 | name | Central Military Commission | org | the
중앙군사위 | name | Central Military Commission | org | the
후생노동성 | name | Ministry of Health, Labour and Welfare | org | the
문부과학성 | name | Ministry of Education, Culture, Sports, Science and Technology | org | the
경제산업성 | name | Ministry of Economy, Trade and Industry | org | the
해상보안청 | name | Japan Coast Guard | org | the
궁내청 | name | Imperial Household Agency | org | the
기획재정위 | name | Strategy and Finance Committee | org | the
기획재정위원회 | name | Strategy and Finance Committee | org | the
안행위 | name | Security and Public Administration Committee | org | the
안전행정위원회 | name | Security and Public Administration Committee | org | the
행안위 | name | Public Administration and Security Committee | org | the
행정안전위원회 | name | Public Administration and Security Committee | org | the
법제사법위원회 | name | Legislation and Judiciary Committee | org | the
외교통일위원회 | name | Foreign Affairs and Unification Committee | org | the
환경노동위원회 | name | Environment and Labor Committee | org | the
보건복지위원회 | name | Health and Welfare Committee | org | the
교육문화체육관광위원회 | name | Education, Culture, Sports and Tourism Committee | org | the
교문위 | name | Education, Culture, Sports and Tourism Committee | org | the
산업통상자원위원회 | name | Trade, Industry and Energy Committee | org | the
미래창조과학방송통신위원회 | name | Science, ICT, Future Planning, Broadcasting and Communications Committee | org | the
미방위 | name | Science, ICT, Future Planning, Broadcasting and Communications Committee | org | the
농림축산식품해양수산위원회 | name | Agriculture, Food, Rural Affairs, Oceans and Fisheries Committee | org | the
농림축산식품해양수산위 | name | Agriculture, Food, Rural Affairs, Oceans and Fisheries Committee | org | the
농해수위 | name | Agriculture, Food, Rural Affairs, Oceans and Fisheries Committee | org | the
정무위원회 | name | National Policy Committee | org | the
국회예산정책처 | name | National Assembly Budget Office | org | the
국회입법조사처 | name | National Assembly Research Service | org | the
새누리 | name | Saenuri Party | org | the
바른정당 | name | Bareun Party | org | the
민주평화당 | name | Party for Democracy and Peace | org | the
열린민주당 | name | Open Democratic Party | org | the
국민참여당 | name | People's Participation Party | org | the
진보신당 | name | New Progressive Party | org | the
진보정의당 | name | Progressive Justice Party | org | the
통진당 | name | Unified Progressive Party | org | the
새천년민주당 | name | Millennium Democratic Party | org | the
신한국당 | name | New Korea Party | org | the
자민련 | name | United Liberal Democrats | org | the
새정치국민회의 | name | National Congress for New Politics | org | the
남로당 | name | Workers' Party of South Korea | org | the
공명당 | name | Komeito | org
시리자 | name | Syriza | org
홍위병 | name | Red Guards | org | the pl
퍼시픽리그 | name | Pacific League | org | the
센트럴리그 | name | Central League | org | the
두산 베어스 | name | Doosan Bears | org | the pl
삼성 라이온즈 | name | Samsung Lions | org | the pl
한화 이글스 | name | Hanwha Eagles | org | the pl
기아 타이거즈 | name | Kia Tigers | org | the pl
KIA 타이거즈 | name | Kia Tigers | org | the pl
넥센 히어로즈 | name | Nexen Heroes | org | the pl
키움 히어로즈 | name | Kiwoom Heroes | org | the pl
현대 유니콘스 | name | Hyundai Unicorns | org | the
유니콘스 | name | Unicorns | org | the pl
오리올스 | name | Orioles | org | the pl
애슬레틱스 | name | Athletics | org | the pl
파이리츠 | name | Pirates | org | the pl
파이어리츠 | name | Pirates | org | the pl
내셔널스 | name | Nationals | org | the pl
다이아몬드백스 | name | Diamondbacks | org | the pl
브루어스 | name | Brewers | org | the pl
말린스 | name | Marlins | org | the pl
로열스 | name | Royals | org | the pl
인디언스 | name | Indians | org | the pl
로키스 | name | Rockies | org | the pl
마린스 | name | Marines | org | the pl
버펄로스 | name | Buffaloes | org | the pl
호크스 | name | Hawks | org | the pl
드래곤즈 | name | Dragons | org | the pl
드래건스 | name | Dragons | org | the pl
블루윙즈 | name | Bluewings | org | the pl
클리퍼스 | name | Clippers | org | the pl
스퍼스 | name | Spurs | org | the pl
캐벌리어스 | name | Cavaliers | org | the pl
붉은악마 | name | Red Devils | org | the pl
푸시캣 돌스 | name | Pussycat Dolls | org | the pl
백스트리트 보이즈 | name | Backstreet Boys | org | the pl
스파이스 걸스 | name | Spice Girls | org | the pl
영남대 | name | Yeungnam University | org
전북대 | name | Jeonbuk National University | org
전북대학교 | name | Jeonbuk National University | org
강원대 | name | Kangwon National University | org
강원대학교 | name | Kangwon National University | org
충북대 | name | Chungbuk National University | org
충북대학교 | name | Chungbuk National University | org
경상대 | name | Gyeongsang National University | org
부경대 | name | Pukyong National University | org
서울시립대 | name | University of Seoul | org
서울과학기술대 | name | Seoul National University of Science and Technology | org
서울과기대 | name | Seoul National University of Science and Technology | org
서울교대 | name | Seoul National University of Education | org
서울예대 | name | Seoul Institute of the Arts | org
한국예술종합학교 | name | Korea National University of Arts | org
한예종 | name | Korea National University of Arts | org
한국체대 | name | Korea National Sport University | org
한체대 | name | Korea National Sport University | org
방송통신대 | name | Korea National Open University | org
북한대학원대 | name | University of North Korean Studies | org
북한대학원대학교 | name | University of North Korean Studies | org
숭실대 | name | Soongsil University | org
세종대 | name | Sejong University | org
명지대 | name | Myongji University | org
광운대 | name | Kwangwoon University | org
상명대 | name | Sangmyung University | org
가톨릭대 | name | Catholic University of Korea | org
가천대 | name | Gachon University | org
경기대 | name | Kyonggi University | org
경남대 | name | Kyungnam University | org
계명대 | name | Keimyung University | org
조선대 | name | Chosun University | org
원광대 | name | Wonkwang University | org
울산대 | name | University of Ulsan | org
인제대 | name | Inje University | org
한림대 | name | Hallym University | org
순천향대 | name | Soonchunhyang University | org
성공회대 | name | Sungkonghoe University | org
성신여대 | name | Sungshin Women's University | org
덕성여대 | name | Duksung Women's University | org
동덕여대 | name | Dongduk Women's University | org
을지대 | name | Eulji University | org
건양대 | name | Konyang University | org
서울아산병원 | name | Asan Medical Center | org
분당서울대병원 | name | Seoul National University Bundang Hospital | org
세브란스 | name | Severance | org
교토대 | name | Kyoto University | org
게이오대 | name | Keio University | org
푸단대 | name | Fudan University | org
듀크대 | name | Duke University | org
다트머스대 | name | Dartmouth College | org
버지니아대 | name | University of Virginia | org
펜실베이니아대 | name | University of Pennsylvania | org
서던캘리포니아대 | name | University of Southern California | org
남가주대 | name | University of Southern California | org
카네기멜런대 | name | Carnegie Mellon University | org
노스웨스턴대 | name | Northwestern University | org
굿네이버스 | name | Good Neighbors | org
호그와트 | name | Hogwarts | org
세리에A | name | Serie A | org
세리에 | name | Serie | org
리그앙 | name | Ligue 1 | org
AC밀란 | name | AC Milan | org
AS로마 | name | AS Roma | org
AS모나코 | name | AS Monaco | org
인테르 | name | Inter | org
삼프도리아 | name | Sampdoria | org
피오렌티나 | name | Fiorentina | org
헤타페 | name | Getafe | org
비야레알 | name | Villarreal | org
샬케 | name | Schalke | org
호펜하임 | name | Hoffenheim | org
묀헨글라트바흐 | name | Mönchengladbach | org
보루시아 | name | Borussia | org
스완지시티 | name | Swansea City | org
카디프시티 | name | Cardiff City | org
헐시티 | name | Hull City | org
크리스털 팰리스 | name | Crystal Palace | org
크리스탈 팰리스 | name | Crystal Palace | org
퀸스파크 레인저스 | name | Queens Park Rangers | org
퀸즈파크 레인저스 | name | Queens Park Rangers | org
웨스트브로미치 | name | West Bromwich | org
왓퍼드 | name | Watford | org
왓포드 | name | Watford | org
울버햄튼 | name | Wolverhampton | org
울버햄프턴 | name | Wolverhampton | org
제니트 | name | Zenit | org
페예노르트 | name | Feyenoord | org
코린치앙스 | name | Corinthians | org
광저우 헝다 | name | Guangzhou Evergrande | org
전북 현대 | name | Jeonbuk Hyundai | org
울산 현대 | name | Ulsan Hyundai | org
수원 삼성 | name | Suwon Samsung | org
포항 스틸러스 | name | Pohang Steelers | org
FC서울 | name | FC Seoul | org
니혼햄 | name | Nippon-Ham | org
닛폰햄 | name | Nippon-Ham | org
야쿠르트 | name | Yakult | org
씨스타 | name | Sistar | org
에프엑스 | name | f(x) | org
에이핑크 | name | Apink | org
투애니원 | name | 2NE1 | org
투피엠 | name | 2PM | org
마마무 | name | Mamamoo | org
러블리즈 | name | Lovelyz | org
오마이걸 | name | Oh My Girl | org
아이오아이 | name | I.O.I | org
아이즈원 | name | IZ*ONE | org
워너원 | name | Wanna One | org
엑스원 | name | X1 | org
갓세븐 | name | GOT7 | org
몬스타엑스 | name | Monsta X | org
비투비 | name | BTOB | org
빅스 | name | VIXX | org
블락비 | name | Block B | org
틴탑 | name | Teen Top | org
엠블랙 | name | MBLAQ | org
유키스 | name | U-KISS | org
제국의 아이들 | name | ZE:A | org
젝스키스 | name | Sechs Kies | org
지오디 | name | g.o.d | org
에픽하이 | name | Epik High | org
리쌍 | name | Leessang | org
다비치 | name | Davichi | org
브라운 아이드 걸스 | name | Brown Eyed Girls | org
브아걸 | name | Brown Eyed Girls | org
브라운 아이드 소울 | name | Brown Eyed Soul | org
나인뮤지스 | name | Nine Muses | org
크레용팝 | name | Crayon Pop | org
달샤벳 | name | Dal Shabet | org
쥬얼리 | name | Jewelry | org
베이비복스 | name | Baby V.O.X | org
샤크라 | name | Chakra | org
코요태 | name | Koyote | org
버스커버스커 | name | Busker Busker | org
악동뮤지션 | name | Akdong Musician | org
장기하와 얼굴들 | name | Kiha & The Faces | org
서태지와 아이들 | name | Seo Taiji and Boys | org
자우림 | name | Jaurim | org
산울림 | name | Sanulrim | org
국카스텐 | name | Guckkasten | org
크라잉넛 | name | Crying Nut | org
울랄라세션 | name | Ulala Session | org
SG워너비 | name | SG Wannabe | org
FT아일랜드 | name | FT Island | org
엠씨더맥스 | name | MC the Max | org
컬투 | name | Cultwo | org
카라 | name | Kara | org
마룬파이브 | name | Maroon 5 | org
마룬5 | name | Maroon 5 | org
원디렉션 | name | One Direction | org
본조비 | name | Bon Jovi | org
다프트 펑크 | name | Daft Punk | org
스마프 | name | SMAP | org
법제처 | name | Ministry of Government Legislation | org | the
방통대 | name | Korea National Open University | org
