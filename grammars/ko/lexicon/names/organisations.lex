# International bodies, ministries, parties, companies, media, universities and teams. Model-written.
유엔 | name | United Nations | org | the adj=U.N.
국제연합 | name | United Nations | org | the adj=U.N.
안전보장이사회 | name | Security Council | org | the
유엔 안보리 | name | U.N. Security Council | org | the
유엔 안전보장이사회 | name | U.N. Security Council | org | the
유엔 총회 | name | U.N. General Assembly | org | the
국제연맹 | name | League of Nations | org | the
유럽연합 | name | European Union | org | the adj=EU
유럽 의회 | name | European Parliament | org | the
유럽 위원회 | name | European Commission | org | the
유럽연합 집행위원회 | name | European Commission | org | the
유럽중앙은행 | name | European Central Bank | org | the
유럽우주국 | name | European Space Agency | org | the
유럽공동체 | name | European Community | org | the
아프리카연합 | name | African Union | org | the
아랍연맹 | name | Arab League | org | the
영연방 | name | Commonwealth | org | the
세계은행 | name | World Bank | org | the
국제통화기금 | name | International Monetary Fund | org | the
세계무역기구 | name | World Trade Organization | org | the
세계보건기구 | name | World Health Organization | org | the
국제원자력기구 | name | International Atomic Energy Agency | org | the
국제에너지기구 | name | International Energy Agency | org | the
국제노동기구 | name | International Labor Organization | org | the
경제협력개발기구 | name | Organization for Economic Cooperation and Development | org | the
석유수출국기구 | name | Organization of the Petroleum Exporting Countries | org | the
북대서양조약기구 | name | North Atlantic Treaty Organization | org | the
동남아시아국가연합 | name | Association of Southeast Asian Nations | org | the
동남아국가연합 | name | Association of Southeast Asian Nations | org | the
세계식량계획 | name | World Food Program | org | the
식량농업기구 | name | Food and Agriculture Organization | org | the
세계기상기구 | name | World Meteorological Organization | org | the
유엔난민기구 | name | U.N. refugee agency | org | the
유엔개발계획 | name | U.N. Development Program | org | the
국제사법재판소 | name | International Court of Justice | org | the
국제형사재판소 | name | International Criminal Court | org | the
국제올림픽위원회 | name | International Olympic Committee | org | the
아시아개발은행 | name | Asian Development Bank | org | the
세계경제포럼 | name | World Economic Forum | org | the
적십자 | name | Red Cross | org | the
적십자사 | name | Red Cross | org | the
국제적십자위원회 | name | International Committee of the Red Cross | org | the
대한적십자사 | name | Korean Red Cross | org | the
유로그룹 | name | Eurogroup | org | the
팔레스타인해방기구 | name | Palestine Liberation Organization | org | the
탈레반 | name | Taliban | org | the
이슬람국가 | name | Islamic State | org | the
무슬림형제단 | name | Muslim Brotherhood | org | the
혁명수비대 | name | Revolutionary Guard | org | the
민족해방전선 | name | National Liberation Front | org | the
크메르루주 | name | Khmer Rouge | org | the
나치 | name | Nazis | org | the pl adj=Nazi
게슈타포 | name | Gestapo | org | the
예수회 | name | Society of Jesus | org | the adj=Jesuit
청와대 | name | Blue House | org | the
대통령실 | name | presidential office | org | the
국방부 | name | Defense Department | org | the mod:미국,미
외교부 | name | Foreign Ministry | org | the
외무부 | name | Foreign Ministry | org | the
외무성 | name | Foreign Ministry | org | the
외교통상부 | name | Ministry of Foreign Affairs and Trade | org | the
재무부 | name | Treasury Department | org | the
재무성 | name | Finance Ministry | org | the
기획재정부 | name | Ministry of Economy and Finance | org | the
재정경제부 | name | Ministry of Finance and Economy | org | the
재경부 | name | Ministry of Finance and Economy | org | the
교육과학기술부 | name | Ministry of Education, Science and Technology | org | the
행정안전부 | name | Ministry of the Interior and Safety | org | the
안전행정부 | name | Ministry of Security and Public Administration | org | the
안행부 | name | Ministry of Security and Public Administration | org | the
행정자치부 | name | Ministry of Government Administration and Home Affairs | org | the
행자부 | name | Ministry of Government Administration and Home Affairs | org | the
보건복지부 | name | Ministry of Health and Welfare | org | the
복지부 | name | Ministry of Health and Welfare | org | the
보건부 | name | Health Ministry | org | the
고용노동부 | name | Ministry of Employment and Labor | org | the
노동부 | name | Labor Department | org | the mod:미국,미
여성가족부 | name | Ministry of Gender Equality and Family | org | the
여가부 | name | Ministry of Gender Equality and Family | org | the
국토교통부 | name | Ministry of Land, Infrastructure and Transport | org | the
국토해양부 | name | Ministry of Land, Transport and Maritime Affairs | org | the
해양수산부 | name | Ministry of Oceans and Fisheries | org | the
산업통상자원부 | name | Ministry of Trade, Industry and Energy | org | the
산업부 | name | Ministry of Trade, Industry and Energy | org | the
산자부 | name | Ministry of Trade, Industry and Energy | org | the
지식경제부 | name | Ministry of Knowledge Economy | org | the
문화체육관광부 | name | Ministry of Culture, Sports and Tourism | org | the
문체부 | name | Ministry of Culture, Sports and Tourism | org | the
농림축산식품부 | name | Ministry of Agriculture, Food and Rural Affairs | org | the
농식품부 | name | Ministry of Agriculture, Food and Rural Affairs | org | the
과학기술정보통신부 | name | Ministry of Science and ICT | org | the
과기정통부 | name | Ministry of Science and ICT | org | the
미래창조과학부 | name | Ministry of Science, ICT and Future Planning | org | the
미래부 | name | Ministry of Science, ICT and Future Planning | org | the
정보통신부 | name | Ministry of Information and Communication | org | the
중소벤처기업부 | name | Ministry of SMEs and Startups | org | the
중기부 | name | Ministry of SMEs and Startups | org | the
국가정보원 | name | National Intelligence Service | org | the
해양경찰청 | name | Coast Guard | org | the
해경 | name | Coast Guard | org | the
소방청 | name | National Fire Agency | org | the
대검찰청 | name | Supreme Prosecutors' Office | org | the
서울중앙지검 | name | Seoul Central District Prosecutors' Office | org | the
서울중앙지법 | name | Seoul Central District Court | org | the
서울중앙지방법원 | name | Seoul Central District Court | org | the
서울고법 | name | Seoul High Court | org | the
서울고등법원 | name | Seoul High Court | org | the
서울행정법원 | name | Seoul Administrative Court | org | the
수원지법 | name | Suwon District Court | org | the
수원지방법원 | name | Suwon District Court | org | the
인천지법 | name | Incheon District Court | org | the
헌법재판소 | name | Constitutional Court | org | the
헌재 | name | Constitutional Court | org | the
문화재청 | name | Cultural Heritage Administration | org | the
산림청 | name | Korea Forest Service | org | the
특허청 | name | Intellectual Property Office | org | the
방위사업청 | name | Defense Acquisition Program Administration | org | the
식품의약품안전처 | name | Ministry of Food and Drug Safety | org | the
식약처 | name | Ministry of Food and Drug Safety | org | the
질병관리본부 | name | Korea Centers for Disease Control and Prevention | org | the
질병관리청 | name | Korea Disease Control and Prevention Agency | org | the
중앙재난안전대책본부 | name | Central Disaster and Safety Countermeasures Headquarters | org | the
중대본 | name | Central Disaster and Safety Countermeasures Headquarters | org | the
공정거래위원회 | name | Fair Trade Commission | org | the
금융위원회 | name | Financial Services Commission | org | the
금융감독원 | name | Financial Supervisory Service | org | the
방송통신위원회 | name | Korea Communications Commission | org | the
국가인권위원회 | name | National Human Rights Commission | org | the
인권위 | name | National Human Rights Commission | org | the
중앙선거관리위원회 | name | National Election Commission | org | the
중앙선관위 | name | National Election Commission | org | the
합동참모본부 | name | Joint Chiefs of Staff | org | the
국립과학수사연구원 | name | National Forensic Service | org | the
국과수 | name | National Forensic Service | org | the
농림축산검역본부 | name | Animal and Plant Quarantine Agency | org | the
한국은행 | name | Bank of Korea | org | the
한은 | name | Bank of Korea | org | the
한국거래소 | name | Korea Exchange | org | the
한국개발연구원 | name | Korea Development Institute | org | the
한국관광공사 | name | Korea Tourism Organization | org | the
한국소비자원 | name | Korea Consumer Agency | org | the
한국콘텐츠진흥원 | name | Korea Creative Content Agency | org | the
한국도로공사 | name | Korea Expressway Corporation | org | the
한국철도공사 | name | Korea Railroad Corporation | org | the
한국석유공사 | name | Korea National Oil Corporation | org | the
수자원공사 | name | Korea Water Resources Corporation | org | the
한국수자원공사 | name | Korea Water Resources Corporation | org | the
국민연금공단 | name | National Pension Service | org | the
국민건강보험공단 | name | National Health Insurance Service | org | the
국립국어원 | name | National Institute of Korean Language | org | the
서울시교육청 | name | Seoul Metropolitan Office of Education | org | the
경기도교육청 | name | Gyeonggi Office of Education | org | the
인천시교육청 | name | Incheon Office of Education | org | the
육군사관학교 | name | Korea Military Academy | org | the
전국경제인연합회 | name | Federation of Korean Industries | org | the
전경련 | name | Federation of Korean Industries | org | the
대한상공회의소 | name | Korea Chamber of Commerce and Industry | org | the
대한상의 | name | Korea Chamber of Commerce and Industry | org | the
한국경영자총협회 | name | Korea Enterprises Federation | org | the
경총 | name | Korea Enterprises Federation | org | the
한국무역협회 | name | Korea International Trade Association | org | the
금융투자협회 | name | Korea Financial Investment Association | org | the
민주노총 | name | Korean Confederation of Trade Unions | org | the
한국노총 | name | Federation of Korean Trade Unions | org | the
전교조 | name | Korean Teachers and Education Workers Union | org | the
대한의사협회 | name | Korean Medical Association | org | the
의협 | name | Korean Medical Association | org | the
대한축구협회 | name | Korea Football Association | org | the
축협 | name | Korea Football Association | org | the
대한체육회 | name | Korean Sport and Olympic Committee | org | the
한국야구위원회 | name | Korea Baseball Organization | org | the
독립협회 | name | Independence Club | org | the
조선총독부 | name | Japanese Government-General of Korea | org | the
통일교 | name | Unification Church | org | the
구원파 | name | Salvation Sect | org | the
삼별초 | name | Sambyeolcho | org | the
최고인민회의 | name | Supreme People's Assembly | org | the
국방위원회 | name | National Defense Commission | org | the
조선인민군 | name | Korean People's Army | org | the
조선노동당 | name | Workers' Party of Korea | org | the
조선중앙통신 | name | Korean Central News Agency | org | the
중앙통신 | name | Korean Central News Agency | org | the
인민해방군 | name | People's Liberation Army | org | the
전국인민대표대회 | name | National People's Congress | org | the
전인대 | name | National People's Congress | org | the
인민은행 | name | People's Bank of China | org | the
일본은행 | name | Bank of Japan | org | the
영란은행 | name | Bank of England | org | the
자위대 | name | Self-Defense Forces | org | the pl
크렘린 | name | Kremlin | org | the
크렘린궁 | name | Kremlin | org | the
크레믈린 | name | Kremlin | org | the
추밀원 | name | Privy Council | org | the
백악관 | name | White House | org | the
화이트하우스 | name | White House | org | the
펜타곤 | name | Pentagon | org | the
국무성 | name | State Department | org | the
상무부 | name | Commerce Department | org | the
국토안보부 | name | Department of Homeland Security | org | the
에너지부 | name | Energy Department | org | the
농무부 | name | Agriculture Department | org | the
중앙정보국 | name | Central Intelligence Agency | org | the
연방수사국 | name | Federal Bureau of Investigation | org | the
국가안보국 | name | National Security Agency | org | the
국가안전보장회의 | name | National Security Council | org | the
국가안보회의 | name | National Security Council | org | the
연방준비제도 | name | Federal Reserve | org | the
연방준비제도이사회 | name | Federal Reserve | org | the
연준 | name | Fed | org | the
식품의약국 | name | Food and Drug Administration | org | the
질병통제예방센터 | name | Centers for Disease Control and Prevention | org | the
질병통제센터 | name | Centers for Disease Control and Prevention | org | the
환경보호청 | name | Environmental Protection Agency | org | the
환경보호국 | name | Environmental Protection Agency | org | the
증권거래위원회 | name | Securities and Exchange Commission | org | the
연방항공청 | name | Federal Aviation Administration | org | the
연방통신위원회 | name | Federal Communications Commission | org | the
연방거래위원회 | name | Federal Trade Commission | org | the
연방재난관리청 | name | Federal Emergency Management Agency | org | the
국립보건원 | name | National Institutes of Health | org | the
지질조사국 | name | Geological Survey | org | the
무역대표부 | name | Office of the U.S. Trade Representative | org | the
비밀경호국 | name | Secret Service | org | the
뉴욕증권거래소 | name | New York Stock Exchange | org | the
뉴욕상업거래소 | name | New York Mercantile Exchange | org | the
나스닥 | name | Nasdaq | org | the
코스피 | name | KOSPI | org | the
다우 | name | Dow | org | the
다우존스 | name | Dow | org | the
닛케이 | name | Nikkei | org | the
미국영화협회 | name | Motion Picture Association of America | org | the
평화봉사단 | name | Peace Corps | org | the
민주당 | name | Democratic Party | org | the adj=Democratic
더불어민주당 | name | Democratic Party | org | the adj=Democratic
더민주 | name | Democratic Party | org | the adj=Democratic
공화당 | name | Republican Party | org | the adj=Republican
새누리당 | name | Saenuri Party | org | the
한나라당 | name | Grand National Party | org | the
국민의힘 | name | People Power Party | org | the
자유한국당 | name | Liberty Korea Party | org | the
한국당 | name | Liberty Korea Party | org | the
미래통합당 | name | United Future Party | org | the
열린우리당 | name | Uri Party | org | the
민주통합당 | name | Democratic United Party | org | the
새정치민주연합 | name | New Politics Alliance for Democracy | org | the
새정치연합 | name | New Politics Alliance for Democracy | org | the
통합진보당 | name | Unified Progressive Party | org | the
정의당 | name | Justice Party | org | the
국민의당 | name | People's Party | org | the
바른미래당 | name | Bareunmirae Party | org | the
자유선진당 | name | Liberty Forward Party | org | the
민주노동당 | name | Democratic Labor Party | org | the
노동당 | name | Labour Party | org | the
노동당 | name | Workers' Party | org | the near:북한,평양,김정은,김정일,김일성
노동당 | n | Workers' Party | org | the near:북한,김정은,김정일,평양,국방위원회,비서,정치국,노동신문
보수당 | name | Conservative Party | org | the
자유당 | name | Liberal Party | org | the
자민당 | name | Liberal Democratic Party | org | the
자유민주당 | name | Liberal Democratic Party | org | the
사회당 | name | Socialist Party | org | the
사민당 | name | Social Democratic Party | org | the
사회민주당 | name | Social Democratic Party | org | the
기민당 | name | Christian Democratic Union | org | the
기독민주당 | name | Christian Democratic Union | org | the
녹색당 | name | Green Party | org | the
중국공산당 | name | Chinese Communist Party | org | the
국민당 | name | Nationalist Party | org | the
민진당 | name | Democratic Progressive Party | org | the
정의개발당 | name | Justice and Development Party | org | the
아프리카민족회의 | name | African National Congress | org | the
애국전선 | name | Patriotic Front | org | the
나치당 | name | Nazi Party | org | the
뉴욕타임스 | name | New York Times | org | the
뉴욕타임즈 | name | New York Times | org | the
워싱턴포스트 | name | Washington Post | org | the
월스트리트저널 | name | Wall Street Journal | org | the
파이낸셜타임스 | name | Financial Times | org | the
로스앤젤레스타임스 | name | Los Angeles Times | org | the
타임스 | name | Times | org | the
타임즈 | name | Times | org | the
가디언 | name | Guardian | org | the
인디펜던트 | name | Independent | org | the
텔레그래프 | name | Telegraph | org | the
데일리메일 | name | Daily Mail | org | the
이코노미스트 | name | Economist | org | the
뉴요커 | name | New Yorker | org | the
스코츠맨 | name | Scotsman | org | the
허핑턴포스트 | name | Huffington Post | org | the
사우스차이나모닝포스트 | name | South China Morning Post | org | the
인민일보 | name | People's Daily | org | the
환구시보 | name | Global Times | org | the
노동신문 | name | Rodong Sinmun | org | the
조선일보 | name | Chosun Ilbo | org | the
중앙일보 | name | JoongAng Ilbo | org | the
동아일보 | name | Dong-A Ilbo | org | the
한국일보 | name | Hankook Ilbo | org | the
한겨레 | name | Hankyoreh | org | the
한겨레신문 | name | Hankyoreh | org | the
경향신문 | name | Kyunghyang Shinmun | org | the
매일경제 | name | Maeil Business Newspaper | org | the
한국경제신문 | name | Korea Economic Daily | org | the
코리아헤럴드 | name | Korea Herald | org | the
헤럴드 | name | Herald | org | the
요미우리신문 | name | Yomiuri Shimbun | org | the
아사히신문 | name | Asahi Shimbun | org | the
마이니치신문 | name | Mainichi Shimbun | org | the
산케이신문 | name | Sankei Shimbun | org | the
니혼게이자이신문 | name | Nikkei | org | the
비비씨 | name | BBC | org | the
미국의 소리 | name | Voice of America | org | the
분데스리가 | name | Bundesliga | org | the
유로파리그 | name | Europa League | org | the
내셔널리그 | name | National League | org | the
아메리칸리그 | name | American League | org | the
케이리그 | name | K League | org | the
도쿄대 | name | University of Tokyo | org | the
도쿄대학교 | name | University of Tokyo | org | the
옥스퍼드대 | name | University of Oxford | org | the
옥스퍼드 대학교 | name | University of Oxford | org | the
케임브리지대 | name | University of Cambridge | org | the
케임브리지 대학교 | name | University of Cambridge | org | the
시카고대 | name | University of Chicago | org | the
캘리포니아대 | name | University of California | org | the
위스콘신대 | name | University of Wisconsin | org | the
미시간대 | name | University of Michigan | org | the
매사추세츠 공과대학 | name | Massachusetts Institute of Technology | org | the
매사추세츠공대 | name | Massachusetts Institute of Technology | org | the
소르본 | name | Sorbonne | org | the
스미스소니언 | name | Smithsonian | org | the
왕립학회 | name | Royal Society | org | the
다저스 | name | Dodgers | org | the pl
양키스 | name | Yankees | org | the pl
레드삭스 | name | Red Sox | org | the pl
화이트삭스 | name | White Sox | org | the pl
메츠 | name | Mets | org | the pl
컵스 | name | Cubs | org | the pl
카디널스 | name | Cardinals | org | the pl
레인저스 | name | Rangers | org | the pl
자이언츠 | name | Giants | org | the pl
파드리스 | name | Padres | org | the pl
블루제이스 | name | Blue Jays | org | the pl
매리너스 | name | Mariners | org | the pl
에인절스 | name | Angels | org | the pl
브레이브스 | name | Braves | org | the pl
애스트로스 | name | Astros | org | the pl
필리스 | name | Phillies | org | the pl
레이커스 | name | Lakers | org | the pl
셀틱스 | name | Celtics | org | the pl
불스 | name | Bulls | org | the pl
워리어스 | name | Warriors | org | the pl
닉스 | name | Knicks | org | the pl
스틸러스 | name | Steelers | org | the pl
패트리어츠 | name | Patriots | org | the pl
패커스 | name | Packers | org | the pl
타이탄스 | name | Titans | org | the pl
캐피털스 | name | Capitals | org | the pl
캐피털즈 | name | Capitals | org | the pl
베어스 | name | Bears | org | the pl
라이온즈 | name | Lions | org | the pl
타이거즈 | name | Tigers | org | the pl
타이거스 | name | Tigers | org | the pl
이글스 | name | Eagles | org | the pl
트윈스 | name | Twins | org | the pl
와이번스 | name | Wyverns | org | the pl
히어로즈 | name | Heroes | org | the pl
다이노스 | name | Dinos | org | the pl
롯데자이언츠 | name | Lotte Giants | org | the pl
비틀스 | name | Beatles | org | the pl
비틀즈 | name | Beatles | org | the pl
롤링스톤스 | name | Rolling Stones | org | the pl
원더걸스 | name | Wonder Girls | org | the pl
나토 | name | NATO | org
유네스코 | name | UNESCO | org
유니세프 | name | UNICEF | org
아세안 | name | ASEAN | org
에이펙 | name | APEC | org
오펙 | name | OPEC | org
브릭스 | name | BRICS | org
인터폴 | name | Interpol | org
피파 | name | FIFA | org
국제축구연맹 | name | FIFA | org
유럽축구연맹 | name | UEFA | org
미 항공우주국 | name | NASA | org
미국 항공우주국 | name | NASA | org
항공우주국 | name | NASA | org
그린피스 | name | Greenpeace | org
앰네스티 | name | Amnesty International | org
국제앰네스티 | name | Amnesty International | org
앰네스티 인터내셔널 | name | Amnesty International | org
휴먼라이츠워치 | name | Human Rights Watch | org
국경없는의사회 | name | Doctors Without Borders | org
옥스팜 | name | Oxfam | org
월드비전 | name | World Vision | org
세이브더칠드런 | name | Save the Children | org
위키리크스 | name | WikiLeaks | org
하마스 | name | Hamas | org
헤즈볼라 | name | Hezbollah | org
알카에다 | name | al-Qaeda | org
알카이다 | name | al-Qaeda | org
파타 | name | Fatah | org
보코하람 | name | Boko Haram | org
알샤바브 | name | al-Shabaab | org
모사드 | name | Mossad | org
참여연대 | name | People's Solidarity for Participatory Democracy | org
반크 | name | VANK | org
신천지 | name | Shincheonji | org
주한미군 | name | U.S. Forces Korea | org
코트라 | name | KOTRA | org
코레일 | name | Korail | org
한국전력 | name | KEPCO | org
한전 | name | KEPCO | org
한국전력공사 | name | KEPCO | org
한국수력원자력 | name | Korea Hydro & Nuclear Power | org
한수원 | name | Korea Hydro & Nuclear Power | org
서울메트로 | name | Seoul Metro | org
메이저리그 | name | Major League Baseball | org
라리가 | name | La Liga | org
갤럽 | name | Gallup | org
한국갤럽 | name | Gallup Korea | org
리얼미터 | name | Realmeter | org
삼성 | name | Samsung | org
삼성전자 | name | Samsung Electronics | org
삼성그룹 | name | Samsung Group | org
삼성생명 | name | Samsung Life Insurance | org
삼성물산 | name | Samsung C&T | org
삼성카드 | name | Samsung Card | org
삼성전기 | name | Samsung Electro-Mechanics | org
현대차 | name | Hyundai Motor | org
현대자동차 | name | Hyundai Motor | org
현대중공업 | name | Hyundai Heavy Industries | org
현대건설 | name | Hyundai Engineering & Construction | org
현대모비스 | name | Hyundai Mobis | org
기아차 | name | Kia Motors | org
기아자동차 | name | Kia Motors | org
쌍용 | name | SsangYong | org
쌍용차 | name | SsangYong Motor | org
대우 | name | Daewoo | org
엘지 | name | LG | org
엘지전자 | name | LG Electronics | org
에스케이 | name | SK | org
하이닉스 | name | Hynix | org
포스코 | name | POSCO | org
롯데 | name | Lotte | org
롯데그룹 | name | Lotte Group | org
롯데마트 | name | Lotte Mart | org
롯데백화점 | name | Lotte Department Store | org
롯데리아 | name | Lotteria | org
롯데시네마 | name | Lotte Cinema | org
롯데건설 | name | Lotte Engineering & Construction | org
롯데홈쇼핑 | name | Lotte Home Shopping | org
두산 | name | Doosan | org
효성 | name | Hyosung | org
금호 | name | Kumho | org
금호타이어 | name | Kumho Tire | org
한진 | name | Hanjin | org
한진그룹 | name | Hanjin Group | org
한진중공업 | name | Hanjin Heavy Industries | org
대림 | name | Daelim | org
신세계 | name | Shinsegae | org
이마트 | name | E-Mart | org
홈플러스 | name | Homeplus | org
농심 | name | Nongshim | org
오비맥주 | name | Oriental Brewery | org
아모레퍼시픽 | name | Amorepacific | org
셀트리온 | name | Celltrion | org
넥센 | name | Nexen | org
호텔신라 | name | Hotel Shilla | org
강원랜드 | name | Kangwon Land | org
삼풍백화점 | name | Sampoong Department Store | org
네이버 | name | Naver | org
카카오 | name | Kakao | org
쿠팡 | name | Coupang | org
넥슨 | name | Nexon | org
엔씨소프트 | name | NCSoft | org
하이브 | name | HYBE | org
싸이월드 | name | Cyworld | org
대한항공 | name | Korean Air | org
아시아나 | name | Asiana | org
아시아나항공 | name | Asiana Airlines | org
제주항공 | name | Jeju Air | org
진에어 | name | Jin Air | org
고려항공 | name | Air Koryo | org
국민은행 | name | Kookmin Bank | org
신한은행 | name | Shinhan Bank | org
신한카드 | name | Shinhan Card | org
우리은행 | name | Woori Bank | org
하나은행 | name | Hana Bank | org
하나금융 | name | Hana Financial | org
외환은행 | name | Korea Exchange Bank | org
기업은행 | name | Industrial Bank of Korea | org | the
산업은행 | name | Korea Development Bank | org | the
농협 | name | Nonghyup | org
삼성서울병원 | name | Samsung Medical Center | org
세브란스병원 | name | Severance Hospital | org
서울대병원 | name | Seoul National University Hospital | org
서울대학병원 | name | Seoul National University Hospital | org
구글 | name | Google | org
구글코리아 | name | Google Korea | org
애플 | name | Apple | org
마이크로소프트 | name | Microsoft | org
아마존 | name | Amazon | org
메타 | name | Meta | org
테슬라 | name | Tesla | org
스페이스엑스 | name | SpaceX | org
엔비디아 | name | Nvidia | org
인텔 | name | Intel | org
퀄컴 | name | Qualcomm | org
오라클 | name | Oracle | org
시스코 | name | Cisco | org
어도비 | name | Adobe | org
아이비엠 | name | IBM | org
휴렛팩커드 | name | Hewlett-Packard | org
야후 | name | Yahoo | org
이베이 | name | eBay | org
페이팔 | name | PayPal | org
우버 | name | Uber | org
에어비앤비 | name | Airbnb | org
딥마인드 | name | DeepMind | org
모토로라 | name | Motorola | org
노키아 | name | Nokia | org
필립스 | name | Philips | org
지멘스 | name | Siemens | org
소니 | name | Sony | org
파나소닉 | name | Panasonic | org
도시바 | name | Toshiba | org
히타치 | name | Hitachi | org
캐논 | name | Canon | org
니콘 | name | Nikon | org
코닥 | name | Kodak | org
닌텐도 | name | Nintendo | org
코나미 | name | Konami | org
블리자드 | name | Blizzard | org
소프트뱅크 | name | SoftBank | org
라쿠텐 | name | Rakuten | org
도쿄전력 | name | Tokyo Electric Power | org
화웨이 | name | Huawei | org
샤오미 | name | Xiaomi | org
알리바바 | name | Alibaba | org
텐센트 | name | Tencent | org
바이두 | name | Baidu | org
레노버 | name | Lenovo | org
폭스콘 | name | Foxconn | org
도요타 | name | Toyota | org
토요타 | name | Toyota | org
혼다 | name | Honda | org
닛산 | name | Nissan | org
마쓰다 | name | Mazda | org
마즈다 | name | Mazda | org
미쓰비시 | name | Mitsubishi | org
미쯔비시 | name | Mitsubishi | org
렉서스 | name | Lexus | org
포드 | name | Ford | org
제너럴모터스 | name | General Motors | org
제너럴일렉트릭 | name | General Electric | org
크라이슬러 | name | Chrysler | org
쉐보레 | name | Chevrolet | org
시보레 | name | Chevrolet | org
캐딜락 | name | Cadillac | org
폭스바겐 | name | Volkswagen | org
폴크스바겐 | name | Volkswagen | org
벤츠 | name | Mercedes-Benz | org
메르세데스 벤츠 | name | Mercedes-Benz | org
다임러 | name | Daimler | org
아우디 | name | Audi | org
포르쉐 | name | Porsche | org
포르셰 | name | Porsche | org
페라리 | name | Ferrari | org
람보르기니 | name | Lamborghini | org
피아트 | name | Fiat | org
르노 | name | Renault | org
푸조 | name | Peugeot | org
볼보 | name | Volvo | org
롤스로이스 | name | Rolls-Royce | org
벤틀리 | name | Bentley | org
맥라렌 | name | McLaren | org
미쉐린 | name | Michelin | org
미슐랭 | name | Michelin | org
보잉 | name | Boeing | org
에어버스 | name | Airbus | org
록히드마틴 | name | Lockheed Martin | org
영국항공 | name | British Airways | org
에어프랑스 | name | Air France | org
루프트한자 | name | Lufthansa | org
콴타스항공 | name | Qantas | org
델타항공 | name | Delta Air Lines | org
유나이티드항공 | name | United Airlines | org
아메리칸항공 | name | American Airlines | org
에어캐나다 | name | Air Canada | org
일본항공 | name | Japan Airlines | org
말레이시아항공 | name | Malaysia Airlines | org
라이언에어 | name | Ryanair | org
암트랙 | name | Amtrak | org
페덱스 | name | FedEx | org
엑슨 | name | Exxon | org
엑슨모빌 | name | ExxonMobil | org
엑손모빌 | name | ExxonMobil | org
셰브런 | name | Chevron | org
가스프롬 | name | Gazprom | org
아람코 | name | Aramco | org
엔론 | name | Enron | org
듀폰 | name | DuPont | org
몬산토 | name | Monsanto | org
화이자 | name | Pfizer | org
모더나 | name | Moderna | org
아스트라제네카 | name | AstraZeneca | org
노바티스 | name | Novartis | org
바이엘 | name | Bayer | org
존슨앤드존슨 | name | Johnson & Johnson | org
골드만삭스 | name | Goldman Sachs | org
모건스탠리 | name | Morgan Stanley | org
제이피모건 | name | JPMorgan | org
씨티그룹 | name | Citigroup | org
시티그룹 | name | Citigroup | org
뱅크오브아메리카 | name | Bank of America | org
메릴린치 | name | Merrill Lynch | org
리먼브러더스 | name | Lehman Brothers | org
리먼브라더스 | name | Lehman Brothers | org
도이치은행 | name | Deutsche Bank | org
도이체방크 | name | Deutsche Bank | org
도이체반 | name | Deutsche Bahn | org
바클레이스 | name | Barclays | org
노던록 | name | Northern Rock | org
무디스 | name | Moody's | org
마스터카드 | name | Mastercard | org
맥킨지 | name | McKinsey | org
맥도날드 | name | McDonald's | org
맥도널드 | name | McDonald's | org
버거킹 | name | Burger King | org
스타벅스 | name | Starbucks | org
피자헛 | name | Pizza Hut | org
펩시 | name | Pepsi | org
네슬레 | name | Nestlé | org
유니레버 | name | Unilever | org
하이네켄 | name | Heineken | org
기네스 | name | Guinness | org
그렉스 | name | Greggs | org
그레그스 | name | Greggs | org
월마트 | name | Walmart | org
코스트코 | name | Costco | org
테스코 | name | Tesco | org
까르푸 | name | Carrefour | org
이케아 | name | IKEA | org
세븐일레븐 | name | 7-Eleven | org
나이키 | name | Nike | org
아디다스 | name | Adidas | org
리복 | name | Reebok | org
뉴발란스 | name | New Balance | org
유니클로 | name | Uniqlo | org
샤넬 | name | Chanel | org
구찌 | name | Gucci | org
프라다 | name | Prada | org
루이비통 | name | Louis Vuitton | org
에르메스 | name | Hermès | org
디올 | name | Dior | org
버버리 | name | Burberry | org
롤렉스 | name | Rolex | org
로레알 | name | L'Oréal | org
레고 | name | Lego | org
힐튼 | name | Hilton | org
메리어트 | name | Marriott | org
소더비 | name | Sotheby's | org
디즈니 | name | Disney | org
픽사 | name | Pixar | org
마블 | name | Marvel | org
드림웍스 | name | DreamWorks | org
파라마운트 | name | Paramount | org
유니버설 | name | Universal | org
워너브라더스 | name | Warner Bros. | org
워너브러더스 | name | Warner Bros. | org
페이스북 | name | Facebook | org | prep=on
페북 | name | Facebook | org | prep=on
트위터 | name | Twitter | org | prep=on
유튜브 | name | YouTube | org | prep=on
유투브 | name | YouTube | org | prep=on
인스타그램 | name | Instagram | org | prep=on
인스타 | name | Instagram | org | prep=on
틱톡 | name | TikTok | org | prep=on
넷플릭스 | name | Netflix | org | prep=on
스포티파이 | name | Spotify | org | prep=on
레딧 | name | Reddit | org | prep=on
스냅챗 | name | Snapchat | org | prep=on
핀터레스트 | name | Pinterest | org | prep=on
링크드인 | name | LinkedIn | org | prep=on
웨이보 | name | Weibo | org | prep=on
마이스페이스 | name | MySpace | org | prep=on
트위치 | name | Twitch | org | prep=on
위키백과 | name | Wikipedia | org | prep=on
위키피디아 | name | Wikipedia | org | prep=on
엠넷 | name | Mnet | org | prep=on
엠비씨 | name | MBC | org | prep=on
문화방송 | name | MBC | org | prep=on
케이비에스 | name | KBS | org | prep=on
한국방송 | name | KBS | org | prep=on
에스비에스 | name | SBS | org | prep=on
씨엔엔 | name | CNN | org | prep=on
폭스뉴스 | name | Fox News | org | prep=on
알자지라 | name | Al Jazeera | org | prep=on
유로뉴스 | name | Euronews | org | prep=on
투니버스 | name | Tooniverse | org | prep=on
연합뉴스 | name | Yonhap News | org
로이터 | name | Reuters | org
로이터통신 | name | Reuters | org
블룸버그 | name | Bloomberg | org
블룸버그통신 | name | Bloomberg | org
신화통신 | name | Xinhua News Agency | org
신화사 | name | Xinhua News Agency | org
교도통신 | name | Kyodo News | org
타스 | name | TASS | org
타스통신 | name | TASS | org
이타르타스 | name | ITAR-TASS | org
인테르팍스 | name | Interfax | org
아나돌루 | name | Anadolu | org
뉴스위크 | name | Newsweek | org
타임지 | name | Time magazine | org
포브스 | name | Forbes | org
포춘 | name | Fortune | org
빌보드 | name | Billboard | org
네이처 | name | Nature | org
내셔널지오그래픽 | name | National Geographic | org
플레이보이 | name | Playboy | org
보그 | name | Vogue | org
르몽드 | name | Le Monde | org
르피가로 | name | Le Figaro | org
슈피겔 | name | Der Spiegel | org
폴리티코 | name | Politico | org
요미우리 | name | Yomiuri | org
아사히 | name | Asahi | org
마이니치 | name | Mainichi | org
산케이 | name | Sankei | org
머니투데이 | name | Money Today | org
노컷뉴스 | name | No Cut News | org
오마이뉴스 | name | OhmyNews | org
일간스포츠 | name | Ilgan Sports | org
자유아시아방송 | name | Radio Free Asia | org
맨체스터 유나이티드 | name | Manchester United | org
맨유 | name | Manchester United | org
맨체스터 시티 | name | Manchester City | org
맨시티 | name | Manchester City | org
첼시 | name | Chelsea | org
아스널 | name | Arsenal | org
아스날 | name | Arsenal | org
토트넘 | name | Tottenham | org
에버턴 | name | Everton | org
에버튼 | name | Everton | org
웨스트햄 | name | West Ham | org
풀럼 | name | Fulham | org
셀틱 | name | Celtic | org
레알 마드리드 | name | Real Madrid | org
아틀레티코 마드리드 | name | Atlético Madrid | org
바르사 | name | Barça | org
바이에른 뮌헨 | name | Bayern Munich | org
유벤투스 | name | Juventus | org
인터밀란 | name | Inter Milan | org
파리 생제르맹 | name | Paris Saint-Germain | org
아약스 | name | Ajax | org
벤피카 | name | Benfica | org
유나이티드 | name | United | org
방탄소년단 | name | BTS | org
블랙핑크 | name | Blackpink | org
소녀시대 | name | Girls' Generation | org
동방신기 | name | TVXQ | org
슈퍼주니어 | name | Super Junior | org
엑소 | name | EXO | org
트와이스 | name | Twice | org
뉴진스 | name | NewJeans | org
레드벨벳 | name | Red Velvet | org
샤이니 | name | SHINee | org
티아라 | name | T-ara | org
씨엔블루 | name | CNBLUE | org
포미닛 | name | 4Minute | org
미쓰에이 | name | Miss A | org
핑클 | name | Fin.K.L | org
애프터스쿨 | name | After School | org
레이디스코드 | name | Ladies' Code | org
다이나믹듀오 | name | Dynamic Duo | org
콜드플레이 | name | Coldplay | org
메탈리카 | name | Metallica | org
라디오헤드 | name | Radiohead | org
너바나 | name | Nirvana | org
핑크 플로이드 | name | Pink Floyd | org
레드 제플린 | name | Led Zeppelin | org
웨스트라이프 | name | Westlife | org
린킨 파크 | name | Linkin Park | org
카이스트 | name | KAIST | org | prep=at
한국과학기술원 | name | KAIST | org | prep=at
포스텍 | name | POSTECH | org | prep=at
포항공대 | name | POSTECH | org | prep=at
하버드 | name | Harvard | org | prep=at
예일 | name | Yale | org | prep=at
스탠퍼드 | name | Stanford | org | prep=at
스탠포드 | name | Stanford | org | prep=at
프린스턴 | name | Princeton | org | prep=at
코넬 | name | Cornell | org | prep=at
존스홉킨스 | name | Johns Hopkins | org | prep=at
줄리아드 | name | Juilliard | org | prep=at
칼텍 | name | Caltech | org | prep=at
이화여대 | name | Ewha Womans University | org | prep=at
이화여자대학교 | name | Ewha Womans University | org | prep=at
숙명여대 | name | Sookmyung Women's University | org | prep=at
한국외대 | name | Hankuk University of Foreign Studies | org | prep=at
한국외국어대학교 | name | Hankuk University of Foreign Studies | org | prep=at
부산외대 | name | Busan University of Foreign Studies | org | prep=at
김일성종합대학 | name | Kim Il Sung University | org | prep=at
단원고 | name | Danwon High School | org | prep=at
성균관 | name | Sungkyunkwan | org | prep=at
서울대 | name | Seoul National University | org | prep=at
서울대학교 | name | Seoul National University | org | prep=at
연세대 | name | Yonsei University | org | prep=at
연세대학교 | name | Yonsei University | org | prep=at
고려대 | name | Korea University | org | prep=at
고려대학교 | name | Korea University | org | prep=at
서강대 | name | Sogang University | org | prep=at
서강대학교 | name | Sogang University | org | prep=at
성균관대 | name | Sungkyunkwan University | org | prep=at
성균관대학교 | name | Sungkyunkwan University | org | prep=at
한양대 | name | Hanyang University | org | prep=at
한양대학교 | name | Hanyang University | org | prep=at
중앙대 | name | Chung-Ang University | org | prep=at
중앙대학교 | name | Chung-Ang University | org | prep=at
경희대 | name | Kyung Hee University | org | prep=at
경희대학교 | name | Kyung Hee University | org | prep=at
건국대 | name | Konkuk University | org | prep=at
건국대학교 | name | Konkuk University | org | prep=at
동국대 | name | Dongguk University | org | prep=at
동국대학교 | name | Dongguk University | org | prep=at
홍익대 | name | Hongik University | org | prep=at
홍익대학교 | name | Hongik University | org | prep=at
단국대 | name | Dankook University | org | prep=at
단국대학교 | name | Dankook University | org | prep=at
국민대 | name | Kookmin University | org | prep=at
국민대학교 | name | Kookmin University | org | prep=at
인하대 | name | Inha University | org | prep=at
인하대학교 | name | Inha University | org | prep=at
아주대 | name | Ajou University | org | prep=at
아주대학교 | name | Ajou University | org | prep=at
부산대 | name | Pusan National University | org | prep=at
부산대학교 | name | Pusan National University | org | prep=at
경북대 | name | Kyungpook National University | org | prep=at
경북대학교 | name | Kyungpook National University | org | prep=at
전남대 | name | Chonnam National University | org | prep=at
전남대학교 | name | Chonnam National University | org | prep=at
충남대 | name | Chungnam National University | org | prep=at
충남대학교 | name | Chungnam National University | org | prep=at
제주대 | name | Jeju National University | org | prep=at
제주대학교 | name | Jeju National University | org | prep=at
동아대 | name | Dong-A University | org | prep=at
동아대학교 | name | Dong-A University | org | prep=at
호남대 | name | Honam University | org | prep=at
호남대학교 | name | Honam University | org | prep=at
상지대 | name | Sangji University | org | prep=at
상지대학교 | name | Sangji University | org | prep=at
하버드대 | name | Harvard University | org | prep=at
하버드대학교 | name | Harvard University | org | prep=at
예일대 | name | Yale University | org | prep=at
예일대학교 | name | Yale University | org | prep=at
스탠퍼드대 | name | Stanford University | org | prep=at
스탠퍼드대학교 | name | Stanford University | org | prep=at
스탠포드대 | name | Stanford University | org | prep=at
스탠포드대학교 | name | Stanford University | org | prep=at
프린스턴대 | name | Princeton University | org | prep=at
프린스턴대학교 | name | Princeton University | org | prep=at
컬럼비아대 | name | Columbia University | org | prep=at
컬럼비아대학교 | name | Columbia University | org | prep=at
코넬대 | name | Cornell University | org | prep=at
코넬대학교 | name | Cornell University | org | prep=at
뉴욕대 | name | New York University | org | prep=at
뉴욕대학교 | name | New York University | org | prep=at
존스홉킨스대 | name | Johns Hopkins University | org | prep=at
존스홉킨스대학교 | name | Johns Hopkins University | org | prep=at
조지타운대 | name | Georgetown University | org | prep=at
조지타운대학교 | name | Georgetown University | org | prep=at
베이징대 | name | Peking University | org | prep=at
베이징대학교 | name | Peking University | org | prep=at
칭화대 | name | Tsinghua University | org | prep=at
칭화대학교 | name | Tsinghua University | org | prep=at
와세다대 | name | Waseda University | org | prep=at
와세다대학교 | name | Waseda University | org | prep=at
네팔공산당 | name | Communist Party of Nepal | org | the
짐바브웨아프리카민족연맹 | name | Zimbabwe African National Union | org | the
독일경제연구소 | name | German Economic Institute | org | the
전미소비자기술협회 | name | Consumer Technology Association | org | the
타게스슈피겔 | name | Tagesspiegel | org
피가로 | name | Le Figaro | org
레푸블리카 | name | La Repubblica | org
파스통신 | name | Fars News Agency | org
신화넷 | name | Xinhuanet | org
런민넷 | name | People's Daily Online | org
디스패치 | name | Dispatch | org
일베 | name | Ilbe | org
리움 | name | Leeum | org
오릭스 | name | Orix | org
주니치 | name | Chunichi | org
한신 | name | Hanshin | org
한신 | name | Han Xin | person | male near:유방,항우,초한지
아이맥스 | name | IMAX | org
안철수연구소 | name | AhnLab | org
안랩 | name | AhnLab | org
강남경찰서 | name | Gangnam Police Station | org
서대문경찰서 | name | Seodaemun Police Station | org
진주의료원 | name | Jinju Medical Center | org
한겨례 | name | Hankyoreh | org | the
소리바다 | name | Soribada | org
하이트 | name | Hite | org
트리니티 | name | Trinity | org
AP 통신 | name | Associated Press | org | the
차이나데일리 | name | China Daily | org
데일리 텔레그라프 | name | Daily Telegraph | org | the
킥스타터 | name | Kickstarter | org
할리데이비슨 | name | Harley-Davidson | org
씨티은행 | name | Citibank | org
LG유플러스 | name | LG Uplus | org
FC 바르셀로나 | name | FC Barcelona | org
민노총 | name | Korean Confederation of Trade Unions | org | the
국가기록원 | name | National Archives | org | the
한국마사회 | name | Korea Racing Authority | org | the
크메르 루즈 | name | Khmer Rouge | org | the
스토크 시티 | name | Stoke City | org
미들즈브러 | name | Middlesbrough | org
걸스데이 | name | Girl's Day | org
프란치스코회 | name | Franciscans | org | the pl adj=Franciscan
베네딕토회 | name | Benedictines | org | the pl adj=Benedictine
도미니코회 | name | Dominicans | org | the pl adj=Dominican
한자 동맹 | name | Hanseatic League | org | the
성전 기사단 | name | Knights Templar | org | the pl
템플 기사단 | name | Knights Templar | org | the pl
튜턴 기사단 | name | Teutonic Order | org | the
동인도 회사 | name | East India Company | org | the
영화진흥위원회 | name | Korean Film Council | org | the
중소기업청 | name | Small and Medium Business Administration | org | the
주중 한국 대사관 | name | Korean Embassy in China | org | the prep=at
올리브영 | name | Olive Young | org
코스닥 시장 | name | KOSDAQ market | org | the prep=on
현대백화점 | name | Hyundai Department Store | org
신세계백화점 | name | Shinsegae Department Store | org
갤러리아백화점 | name | Galleria Department Store | org
경기도청 | name | Gyeonggi Provincial Government | org | the
언론중재위 | name | Press Arbitration Commission | org | the
언론중재위원회 | name | Press Arbitration Commission | org | the
인구조사국 | n | census bureau | org | the
인구조사국 | name | Census Bureau | org | the
퍼스트 네이션 | name | First Nations | group | pl
가디언지 | name | Guardian | org | the
타임스지 | name | Times | org | the
인디펜던트지 | name | Independent | org | the
네이처지 | name | Nature | org
사이언스지 | name | Science | org
포브스지 | name | Forbes | org
도이치 뱅크 | name | Deutsche Bank | org
미국 농구 협회 | name | National Basketball Association | org | the
국립 허리케인 센터 | name | National Hurricane Center | org | the
트리니티 대학 | name | Trinity College | org | prep=at
국민 보건 서비스 | name | National Health Service | org | the
알래스카 항공 | name | Alaska Airlines | org
국토교통위원회 | name | Land, Infrastructure and Transport Committee | org | the
국토교통위 | name | Land, Infrastructure and Transport Committee | org | the
정보위 | name | Intelligence Committee | org | the
윤리위 | name | Ethics Committee | org | the
법사위 | name | Legislation and Judiciary Committee | org | the
외통위 | name | Foreign Affairs and Unification Committee | org | the
예결위 | name | Budget Committee | org | the
기재위 | name | Finance Committee | org | the
정무위 | name | National Policy Committee | org | the
복지위 | name | Health and Welfare Committee | org | the
환노위 | name | Environment and Labor Committee | org | the
한국 총영사관 | name | Korean Consulate General | org | the
던킨도너츠 | name | Dunkin' Donuts | org
사법연수원 | name | Judicial Research and Training Institute | org | the
국어학회 | name | Korean Linguistics Society | org | the
한국토지주택공사 | name | Korea Land and Housing Corporation | org | the
서울성모병원 | name | Seoul St. Mary's Hospital | org | prep=at
창원지방법원 | name | Changwon District Court | org | the
국사편찬위원회 | name | National Institute of Korean History | org | the
동북아역사재단 | name | Northeast Asian History Foundation | org | the
한국학중앙연구원 | name | Academy of Korean Studies | org | the
공화국 수비대 | name | Republican Guard | org | the
dpa통신 | name | dpa | org
AFP통신 | name | AFP | org
국립 기상청 | name | National Weather Service | org | the
태양의 서커스 | name | Cirque du Soleil | org
연합통신 | name | Associated Press | org | the
유럽 연합 이사회 | name | EU Council | org | the
에든버러대학 | name | University of Edinburgh | org | the
미국 지질 연구소 | name | U.S. Geological Survey | org | the
퓨 리서치 센터 | name | Pew Research Center | org | the
아세안 지역 안보 포럼 | name | ASEAN Regional Forum | org | the
국제 안보 지원군 | name | International Security Assistance Force | org | the
마흐디군 | name | Mahdi Army | org | the
메흐디 민병대 | name | Mahdi Army | org | the
쿠르드 노동자당 | name | Kurdistan Workers' Party | org | the
콜롬비아 무장 혁명군 | name | Revolutionary Armed Forces of Colombia | org | the
모로 이슬람 해방 전선 | name | Moro Islamic Liberation Front | org | the
자유 시리아군 | name | Free Syrian Army | org | the
시리아 민주군 | name | Syrian Democratic Forces | org | the
누스라 전선 | name | Nusra Front | org | the
신의 저항군 | name | Lord's Resistance Army | org | the
아일랜드 공화국군 | name | Irish Republican Army | org | the
바그너 그룹 | name | Wagner Group | org | the
북부 동맹 | name | Northern Alliance | org | the
민주 변화 동맹 | name | Movement for Democratic Change | org | the
민주 변화 운동 | name | Movement for Democratic Change | org | the
파키스탄 인민당 | name | Pakistan Peoples Party | org | the
인도 국민당 | name | Bharatiya Janata Party | org | the
국민회의당 | name | Congress Party | org | the
민주주의 민족 동맹 | name | National League for Democracy | org | the
통합 러시아당 | name | United Russia party | org | the
바트당 | name | Baath Party | org | the
리쿠드당 | name | Likud party | org | the
카디마당 | name | Kadima party | org | the
팔레스타인 자치 정부 | name | Palestinian Authority | org | the
시리아 인권 관측소 | name | Syrian Observatory for Human Rights | org | the
유럽 안보 협력 기구 | name | Organization for Security and Cooperation in Europe | org | the
상하이 협력 기구 | name | Shanghai Cooperation Organization | org | the
미주 기구 | name | Organization of American States | org | the
걸프 협력 회의 | name | Gulf Cooperation Council | org | the
국제 이주 기구 | name | International Organization for Migration | org | the
화학 무기 금지 기구 | name | Organization for the Prohibition of Chemical Weapons | org | the
세계 반도핑 기구 | name | World Anti-Doping Agency | org | the
국제 유고 전범 재판소 | name | Yugoslav war crimes tribunal | org | the
유엔 인권 이사회 | name | U.N. Human Rights Council | org | the
국제 결제 은행 | name | Bank for International Settlements | org | the
연방 예금 보험 공사 | name | Federal Deposit Insurance Corporation | org | the
연방 공개 시장 위원회 | name | Federal Open Market Committee | org | the
교통 안전 위원회 | name | National Transportation Safety Board | org | the
교통 안전청 | name | Transportation Security Administration | org | the
마약 단속국 | name | Drug Enforcement Administration | org | the
이민 세관 단속국 | name | Immigration and Customs Enforcement | org | the
국립 해양 대기청 | name | National Oceanic and Atmospheric Administration | org | the
태평양 쓰나미 경보 센터 | name | Pacific Tsunami Warning Center | org | the
미국 시민 자유 연맹 | name | American Civil Liberties Union | org | the
전미 총기 협회 | name | National Rifle Association | org | the
전미 자동차 노조 | name | United Auto Workers | org | the
브루킹스 연구소 | name | Brookings Institution | org | the
헤리티지 재단 | name | Heritage Foundation | org | the
전략 국제 문제 연구소 | name | Center for Strategic and International Studies | org | the
적신월사 | name | Red Crescent | org | the
연방 보안국 | name | Federal Security Service | org | the
코리안 해럴드 | name | Korea Herald | org | the
코리아 헤럴드지 | name | Korea Herald | org | the
시카고 트리뷴 | name | Chicago Tribune | org | the
보스턴 글로브 | name | Boston Globe | org | the
예루살렘 포스트 | name | Jerusalem Post | org | the
선데이 타임스 | name | Sunday Times | org | the
타밀 타이거 | name | Tamil Tigers | org | the pl
타밀 호랑이 | name | Tamil Tigers | org | the pl
뉴욕 제츠 | name | New York Jets | org | the pl
댈러스 카우보이스 | name | Dallas Cowboys | org | the pl
인디애나폴리스 콜츠 | name | Indianapolis Colts | org | the pl
덴버 브롱코스 | name | Denver Broncos | org | the pl
캔자스시티 치프스 | name | Kansas City Chiefs | org | the pl
시애틀 시호크스 | name | Seattle Seahawks | org | the pl
샌안토니오 스퍼스 | name | San Antonio Spurs | org | the pl
휴스턴 로키츠 | name | Houston Rockets | org | the pl
클리블랜드 캐벌리어스 | name | Cleveland Cavaliers | org | the pl
디트로이트 피스톤스 | name | Detroit Pistons | org | the pl
댈러스 매버릭스 | name | Dallas Mavericks | org | the pl
탬파베이 레이스 | name | Tampa Bay Rays | org | the pl
콜로라도 로키스 | name | Colorado Rockies | org | the pl
볼티모어 오리올스 | name | Baltimore Orioles | org | the pl
피츠버그 파이리츠 | name | Pittsburgh Pirates | org | the pl
밀워키 브루어스 | name | Milwaukee Brewers | org | the pl
워싱턴 내셔널스 | name | Washington Nationals | org | the pl
신시내티 레즈 | name | Cincinnati Reds | org | the pl
애리조나 다이아몬드백스 | name | Arizona Diamondbacks | org | the pl
클리블랜드 인디언스 | name | Cleveland Indians | org | the pl
아부 사야프 | name | Abu Sayyaf | org
제마 이슬라미야 | name | Jemaah Islamiyah | org
라슈카르에타이바 | name | Lashkar-e-Taiba | org
이슬람 지하드 | name | Islamic Jihad | org
후티 | name | Houthi | org
탈리반 | name | Taliban | org
히즈볼라 | name | Hezbollah | org
잔자위드 | name | Janjaweed | org
페슈메르가 | name | Peshmerga | org
신페인 | name | Sinn Fein | org
블랙워터 | name | Blackwater | org
핼리버튼 | name | Halliburton | org
패니메이 | name | Fannie Mae | org
프레디맥 | name | Freddie Mac | org
베어스턴스 | name | Bear Stearns | org
와코비아 | name | Wachovia | org
웰스파고 | name | Wells Fargo | org
크레디트스위스 | name | Credit Suisse | org
소시에테제네랄 | name | Societe Generale | org
버크셔 해서웨이 | name | Berkshire Hathaway | org
블랙록 | name | BlackRock | org
론스타 | name | Lone Star | org
스탠더드앤드푸어스 | name | Standard & Poor's | org
타임 워너 | name | Time Warner | org
비아콤 | name | Viacom | org
컴캐스트 | name | Comcast | org
버라이즌 | name | Verizon | org
보다폰 | name | Vodafone | org
선마이크로시스템스 | name | Sun Microsystems | org
오픈에이아이 | name | OpenAI | org
바이트댄스 | name | ByteDance | org
리오틴토 | name | Rio Tinto | org
로스네프트 | name | Rosneft | org
페트로브라스 | name | Petrobras | org
시노펙 | name | Sinopec | org
페트로차이나 | name | PetroChina | org
글락소스미스클라인 | name | GlaxoSmithKline | org
프록터앤드갬블 | name | Procter & Gamble | org
홈디포 | name | Home Depot | org
베스트바이 | name | Best Buy | org
마텔 | name | Mattel | org
노스웨스트 항공 | name | Northwest Airlines | org
사우스웨스트 항공 | name | Southwest Airlines | org
콘티넨털 항공 | name | Continental Airlines | org
캐세이퍼시픽 | name | Cathay Pacific | org
알리탈리아 | name | Alitalia | org
아에로플로트 | name | Aeroflot | org
알아라비야 | name | Al-Arabiya | org
하레츠 | name | Haaretz | org
리아노보스티 | name | RIA Novosti | org
스카이뉴스 | name | Sky News | org
코리에레 델라 세라 | name | Corriere della Sera | org
라 레푸블리카 | name | La Repubblica | org
엘파이스 | name | El Pais | org
입소스 | name | Ipsos | org
아스톤 빌라 | name | Aston Villa | org
애스턴 빌라 | name | Aston Villa | org
레스터 시티 | name | Leicester City | org
갈라타사라이 | name | Galatasaray | org
석유관리원 | name | Korea Petroleum Quality and Distribution Authority | org | the
벅스 | name | Bugs | org | near:음원,엠넷,멜론,차트
여성부 | name | Ministry of Gender Equality | org | the
한국방송통신대 | name | Korea National Open University | org
한국방송통신대학교 | name | Korea National Open University | org
방송대 | name | Korea National Open University | org
한국금융연수원 | name | Korea Banking Institute | org | the
정수장학회 | name | Jeongsu Scholarship Foundation | org | the
파고다어학원 | name | Pagoda Academy | org
길림신문 | name | Jilin Shinmun | org | the
하이원 | name | High1 | org
포스코에너지 | name | POSCO Energy | org
정책조정협의회 | name | Policy Coordination Council | org | the
하이투자증권 | name | Hi Investment & Securities | org
서리대학교 | name | University of Surrey | org | the
천주교정의구현사제단 | name | Catholic Priests' Association for Justice | org | the
천주교정의구현전국사제단 | name | Catholic Priests' Association for Justice | org | the
법제사법위 | name | Legislation and Judiciary Committee | org | the
독일 재무부 | name | German Finance Ministry | org | the
한국교통대 | name | Korea National University of Transportation | org
존루이스 | name | John Lewis | org
베이징사범대 | name | Beijing Normal University | org
원주 동부 | name | Wonju Dongbu | org
라쿠텐 골든 이글스 | name | Rakuten Golden Eagles | org | the pl
퉁이 라이온스 | name | Uni-President Lions | org | the pl
질 비센테 | name | Gil Vicente | org
히우 아브 | name | Rio Ave | org
미국프로야구 | name | Major League Baseball | org
기독교복음침례회 | name | Evangelical Baptist Church | org | the
5공화국 | name | Fifth Republic | org | the
제5공화국 | name | Fifth Republic | org | the
만민공동회 | name | People's Joint Association | org | the
영화관입장권 통합전산망 | name | Korean Box Office Information System | org | the
로큰롤 명예의 전당 | name | Rock and Roll Hall of Fame | org | the
크라운해태제과 | name | Crown-Haitai Confectionery | org
더선 | name | The Sun | org
일간베스트저장소 | name | Ilbe | org
런던 경찰청 | name | Metropolitan Police | org | the
네팔국민회의당 | name | Nepali Congress | org | the
동작교육지원청 | name | Dongjak District Office of Education | org | the
재벌닷컴 | name | Chaebul.com | org
공정거래위 | name | Fair Trade Commission | org | the
국가 안전 보장국 | name | National Security Agency | org | the
국영 신화 통신 | name | state-run Xinhua News Agency | org | the
과학 기술부 | name | Ministry of Science and Technology | org | the
전국재해구호협회 | name | Korea Disaster Relief Association | org | the
유엔 환경 계획 | name | U.N. Environment Programme | org | the
항공우주연구원 | name | Korea Aerospace Research Institute | org | the
입장권 통합전산망 | name | Korean Box Office Information System | org | the
유로자전거나라 | name | Euro Bike Tour | org
육사 | name | Korea Military Academy | org | the
상주 상무 | name | Sangju Sangmu | org
베를린 필하모니 | name | Berlin Philharmonic | org | the
베를린 필하모닉 | name | Berlin Philharmonic | org | the
연희단 거리패 | name | Street Theatre Troupe | org | the
푸마 | name | Puma | org
메릴랜드 대학 | name | University of Maryland | org | the
메릴랜드대 | name | University of Maryland | org | the
사람인 | name | Saramin | org | near:취업포털,조사하다,구직자,채용
소비자원 | name | Korea Consumer Agency | org | the
서울경제TV | name | Seoul Economic TV | org
일한의원연맹 | name | Japan-Korea Parliamentarians' Union | org | the
한일의원연맹 | name | Korea-Japan Parliamentarians' Union | org | the
몽고식품 | name | Monggo Foods | org
경남기업 | name | Keangnam Enterprises | org
새크라멘토 킹스 | name | Sacramento Kings | org | the pl
유타 재즈 | name | Utah Jazz | org | the
인스타일 | name | InStyle | org
독일축구협회 | name | German Football Association | org | the
도안통신 | name | Dogan News Agency | org | the
마니커 | name | Maniker | org
국제 사면 위원회 | name | Amnesty International | org
