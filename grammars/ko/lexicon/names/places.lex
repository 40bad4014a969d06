# Countries, regions, cities, natural features and sights. Model-written.
미국 | name | United States | country | the adj=U.S.
미국 | name | America | country | adj=American head:영화,문화,영어,사람,문학,사회,역사,음식,작가,배우,가수,시인,소설,드라마,남자,여자,친구,여성,남성,원주민,음악,소년,소녀,가정,학생,청소년,아이,독립,소설가,화가,억양,가족
한국 | name | South Korea | country | adj=South_Korean near:북한,평양,김정은,김정일
대한민국 | name | South Korea | country | adj=South_Korean
남한 | name | South Korea | country | adj=South_Korean
북한 | name | North Korea | country | adj=North_Korean
중국 | name | China | country | adj=Chinese
일본 | name | Japan | country | adj=Japanese
영국 | name | Britain | country | adj=British
독일 | name | Germany | country | adj=German
프랑스 | name | France | country | adj=French
러시아 | name | Russia | country | adj=Russian
이탈리아 | name | Italy | country | adj=Italian
이태리 | name | Italy | country | adj=Italian
스페인 | name | Spain | country | adj=Spanish
에스파냐 | name | Spain | country | adj=Spanish
포르투갈 | name | Portugal | country | adj=Portuguese
포르투칼 | name | Portugal | country | adj=Portuguese
네덜란드 | name | Netherlands | country | the adj=Dutch
네델란드 | name | Netherlands | country | the adj=Dutch
벨기에 | name | Belgium | country | adj=Belgian
룩셈부르크 | name | Luxembourg | country
스위스 | name | Switzerland | country | adj=Swiss
오스트리아 | name | Austria | country | adj=Austrian
아일랜드 | name | Ireland | country | adj=Irish
아이슬란드 | name | Iceland | country | adj=Icelandic
덴마크 | name | Denmark | country | adj=Danish
노르웨이 | name | Norway | country | adj=Norwegian
스웨덴 | name | Sweden | country | adj=Swedish
핀란드 | name | Finland | country | adj=Finnish
에스토니아 | name | Estonia | country | adj=Estonian
라트비아 | name | Latvia | country | adj=Latvian
리투아니아 | name | Lithuania | country | adj=Lithuanian
폴란드 | name | Poland | country | adj=Polish
체코 | name | Czech Republic | country | the adj=Czech
슬로바키아 | name | Slovakia | country | adj=Slovak
헝가리 | name | Hungary | country | adj=Hungarian
루마니아 | name | Romania | country | adj=Romanian
불가리아 | name | Bulgaria | country | adj=Bulgarian
알바니아 | name | Albania | country | adj=Albanian
세르비아 | name | Serbia | country | adj=Serbian
크로아티아 | name | Croatia | country | adj=Croatian
슬로베니아 | name | Slovenia | country | adj=Slovenian
보스니아 | name | Bosnia | country | adj=Bosnian
몬테네그로 | name | Montenegro | country | adj=Montenegrin
마케도니아 | name | Macedonia | country | adj=Macedonian
코소보 | name | Kosovo | country
몰도바 | name | Moldova | country | adj=Moldovan
우크라이나 | name | Ukraine | country | adj=Ukrainian
벨라루스 | name | Belarus | country | adj=Belarusian
벨로루시 | name | Belarus | country | adj=Belarusian
몰타 | name | Malta | country | adj=Maltese
키프로스 | name | Cyprus | country | adj=Cypriot
사이프러스 | name | Cyprus | country | adj=Cypriot
모나코 | name | Monaco | country
안도라 | name | Andorra | country
리히텐슈타인 | name | Liechtenstein | country
산마리노 | name | San Marino | country
바티칸 | name | Vatican | country | the
터키 | name | Turkey | country | adj=Turkish
튀르키예 | name | Turkey | country | adj=Turkish
조지아 | name | Georgia | country
그루지야 | name | Georgia | country
아르메니아 | name | Armenia | country | adj=Armenian
아제르바이잔 | name | Azerbaijan | country | adj=Azerbaijani
카자흐스탄 | name | Kazakhstan | country | adj=Kazakh
우즈베키스탄 | name | Uzbekistan | country | adj=Uzbek
우즈벡 | name | Uzbekistan | country | adj=Uzbek
키르기스스탄 | name | Kyrgyzstan | country | adj=Kyrgyz
키르기즈스탄 | name | Kyrgyzstan | country | adj=Kyrgyz
타지키스탄 | name | Tajikistan | country | adj=Tajik
투르크메니스탄 | name | Turkmenistan | country | adj=Turkmen
아프가니스탄 | name | Afghanistan | country | adj=Afghan
아프간 | name | Afghanistan | country | adj=Afghan
파키스탄 | name | Pakistan | country | adj=Pakistani
인디아 | name | India | country | adj=Indian
네팔 | name | Nepal | country | adj=Nepalese
방글라데시 | name | Bangladesh | country | adj=Bangladeshi
스리랑카 | name | Sri Lanka | country | adj=Sri_Lankan
몰디브 | name | Maldives | country | the adj=Maldivian
미얀마 | name | Myanmar | country
버마 | name | Burma | country | adj=Burmese
태국 | name | Thailand | country | adj=Thai
타이 | name | Thailand | country | adj=Thai
타일랜드 | name | Thailand | country | adj=Thai
라오스 | name | Laos | country | adj=Laotian
캄보디아 | name | Cambodia | country | adj=Cambodian
베트남 | name | Vietnam | country | adj=Vietnamese
월남 | name | Vietnam | country | adj=Vietnamese
말레이시아 | name | Malaysia | country | adj=Malaysian
말레이지아 | name | Malaysia | country | adj=Malaysian
싱가포르 | name | Singapore | country | adj=Singaporean
싱가폴 | name | Singapore | country | adj=Singaporean
인도네시아 | name | Indonesia | country | adj=Indonesian
브루나이 | name | Brunei | country
필리핀 | name | Philippines | country | the adj=Philippine
동티모르 | name | East Timor | country
대만 | name | Taiwan | country | adj=Taiwanese
타이완 | name | Taiwan | country | adj=Taiwanese
몽골 | name | Mongolia | country | adj=Mongolian
몽고 | name | Mongolia | country | adj=Mongolian
이란 | name | Iran | country | adj=Iranian
이라크 | name | Iraq | country | adj=Iraqi
시리아 | name | Syria | country | adj=Syrian
레바논 | name | Lebanon | country | adj=Lebanese
이스라엘 | name | Israel | country | adj=Israeli
팔레스타인 | name | Palestine | country | adj=Palestinian
요르단 | name | Jordan | country | adj=Jordanian
사우디아라비아 | name | Saudi Arabia | country | adj=Saudi
사우디 | name | Saudi Arabia | country | adj=Saudi
쿠웨이트 | name | Kuwait | country | adj=Kuwaiti
바레인 | name | Bahrain | country | adj=Bahraini
카타르 | name | Qatar | country | adj=Qatari
아랍에미리트 | name | United Arab Emirates | country | the
아랍에미리트연합 | name | United Arab Emirates | country | the
아랍에미레이트 | name | United Arab Emirates | country | the
오만 | name | Oman | country | adj=Omani near:팔레스타인,카타르,쿠웨이트,사우디,예멘,경기,대표팀,승리하다,축구,아시안컵,바레인,이란,요르단,중동,평가전
예멘 | name | Yemen | country | adj=Yemeni
이집트 | name | Egypt | country | adj=Egyptian
리비아 | name | Libya | country | adj=Libyan
튀니지 | name | Tunisia | country | adj=Tunisian
알제리 | name | Algeria | country | adj=Algerian
알제리아 | name | Algeria | country | adj=Algerian
모로코 | name | Morocco | country | adj=Moroccan
남수단 | name | South Sudan | country | adj=South_Sudanese
에티오피아 | name | Ethiopia | country | adj=Ethiopian
이디오피아 | name | Ethiopia | country | adj=Ethiopian
에리트레아 | name | Eritrea | country | adj=Eritrean
지부티 | name | Djibouti | country
소말리아 | name | Somalia | country | adj=Somali
케냐 | name | Kenya | country | adj=Kenyan
우간다 | name | Uganda | country | adj=Ugandan
탄자니아 | name | Tanzania | country | adj=Tanzanian
르완다 | name | Rwanda | country | adj=Rwandan
부룬디 | name | Burundi | country | adj=Burundian
콩고 | name | Congo | country | adj=Congolese
가봉 | name | Gabon | country | adj=Gabonese
카메룬 | name | Cameroon | country | adj=Cameroonian
차드 | name | Chad | country | adj=Chadian
니제르 | name | Niger | country
나이지리아 | name | Nigeria | country | adj=Nigerian
베냉 | name | Benin | country
토고 | name | Togo | country | adj=Togolese
가나 | name | Ghana | country | adj=Ghanaian
코트디부아르 | name | Ivory Coast | country | adj=Ivorian
아이보리코스트 | name | Ivory Coast | country | adj=Ivorian
라이베리아 | name | Liberia | country | adj=Liberian
시에라리온 | name | Sierra Leone | country
기니 | name | Guinea | country | adj=Guinean
기니비사우 | name | Guinea-Bissau | country
적도기니 | name | Equatorial Guinea | country
세네갈 | name | Senegal | country | adj=Senegalese
감비아 | name | Gambia | country | adj=Gambian
말리 | name | Mali | country | adj=Malian
부르키나파소 | name | Burkina Faso | country
모리타니 | name | Mauritania | country | adj=Mauritanian
카보베르데 | name | Cape Verde | country
앙골라 | name | Angola | country | adj=Angolan
잠비아 | name | Zambia | country | adj=Zambian
짐바브웨 | name | Zimbabwe | country | adj=Zimbabwean
말라위 | name | Malawi | country | adj=Malawian
모잠비크 | name | Mozambique | country | adj=Mozambican
나미비아 | name | Namibia | country | adj=Namibian
보츠와나 | name | Botswana | country
남아프리카공화국 | name | South Africa | country | adj=South_African
남아공 | name | South Africa | country | adj=South_African
남아프리카 | name | South Africa | country | adj=South_African
레소토 | name | Lesotho | country
에스와티니 | name | Eswatini | country
스와질란드 | name | Swaziland | country
마다가스카르 | name | Madagascar | country
모리셔스 | name | Mauritius | country
세이셸 | name | Seychelles | country | the
코모로 | name | Comoros | country | the
캐나다 | name | Canada | country | adj=Canadian
멕시코 | name | Mexico | country | adj=Mexican
과테말라 | name | Guatemala | country | adj=Guatemalan
벨리즈 | name | Belize | country
온두라스 | name | Honduras | country | adj=Honduran
엘살바도르 | name | El Salvador | country | adj=Salvadoran
니카라과 | name | Nicaragua | country | adj=Nicaraguan
코스타리카 | name | Costa Rica | country | adj=Costa_Rican
파나마 | name | Panama | country | adj=Panamanian
쿠바 | name | Cuba | country | adj=Cuban
자메이카 | name | Jamaica | country | adj=Jamaican
도미니카 | name | Dominica | country | adj=Dominican
바하마 | name | Bahamas | country | the adj=Bahamian
바베이도스 | name | Barbados | country
그레나다 | name | Grenada | country
콜롬비아 | name | Colombia | country | adj=Colombian
베네수엘라 | name | Venezuela | country | adj=Venezuelan
가이아나 | name | Guyana | country
수리남 | name | Suriname | country
에콰도르 | name | Ecuador | country | adj=Ecuadorian
페루 | name | Peru | country | adj=Peruvian
볼리비아 | name | Bolivia | country | adj=Bolivian
브라질 | name | Brazil | country | adj=Brazilian
파라과이 | name | Paraguay | country | adj=Paraguayan
우루과이 | name | Uruguay | country | adj=Uruguayan
아르헨티나 | name | Argentina | country | adj=Argentine
칠레 | name | Chile | country | adj=Chilean
오스트레일리아 | name | Australia | country | adj=Australian
뉴질랜드 | name | New Zealand | country
파푸아뉴기니 | name | Papua New Guinea | country
피지 | name | Fiji | country | adj=Fijian
사모아 | name | Samoa | country | adj=Samoan
통가 | name | Tonga | country | adj=Tongan
바누아투 | name | Vanuatu | country
투발루 | name | Tuvalu | country
키리바시 | name | Kiribati | country
나우루 | name | Nauru | country
팔라우 | name | Palau | country
미크로네시아 | name | Micronesia | country
잉글랜드 | name | England | country | adj=English
스코틀랜드 | name | Scotland | country | adj=Scottish
웨일스 | name | Wales | country | adj=Welsh
웨일즈 | name | Wales | country | adj=Welsh
소련 | name | Soviet Union | country | the adj=Soviet
유고슬라비아 | name | Yugoslavia | country | adj=Yugoslav
동독 | name | East Germany | country | adj=East_German
서독 | name | West Germany | country | adj=West_German
페르시아 | name | Persia | country | adj=Persian
프로이센 | name | Prussia | country | adj=Prussian
프러시아 | name | Prussia | country | adj=Prussian
아시리아 | name | Assyria | country | adj=Assyrian
앗시리아 | name | Assyria | country | adj=Assyrian
바빌로니아 | name | Babylonia | country | adj=Babylonian
페니키아 | name | Phoenicia | country | adj=Phoenician
수메르 | name | Sumer | country | adj=Sumerian
카르타고 | name | Carthage | country | adj=Carthaginian
스파르타 | name | Sparta | country | adj=Spartan
미합중국 | name | United States of America | country | the
조선민주주의인민공화국 | name | Democratic People's Republic of Korea | country | the
중화인민공화국 | name | People's Republic of China | country | the
중화민국 | name | Republic of China | country | the
북조선 | name | North Korea | country | adj=North_Korean
남조선 | name | South Korea | country | adj=South_Korean
코리아 | name | Korea | country
연합 왕국 | name | United Kingdom | country | the
러시아 연방 | name | Russian Federation | country | the
소비에트 연방 | name | Soviet Union | country | the adj=Soviet
소비에트 | name | Soviet Union | country | the adj=Soviet
구소련 | name | former Soviet Union | country | the
체코 공화국 | name | Czech Republic | country | the
체코슬로바키아 | name | Czechoslovakia | country | adj=Czechoslovak
보스니아 헤르체고비나 | name | Bosnia and Herzegovina | country
북마케도니아 | name | North Macedonia | country
바티칸 시국 | name | Vatican City | country
콩고 민주 공화국 | name | Democratic Republic of the Congo | country | the
민주콩고 | name | Democratic Republic of the Congo | country | the
중앙아프리카 공화국 | name | Central African Republic | country | the
상투메 프린시페 | name | Sao Tome and Principe | country
도미니카 공화국 | name | Dominican Republic | country | the
트리니다드 토바고 | name | Trinidad and Tobago | country
세인트루시아 | name | Saint Lucia | country
세인트키츠 네비스 | name | Saint Kitts and Nevis | country
세인트빈센트 그레나딘 | name | Saint Vincent and the Grenadines | country
앤티가 바부다 | name | Antigua and Barbuda | country
솔로몬 제도 | name | Solomon Islands | country | the
마셜 제도 | name | Marshall Islands | country | the
북아일랜드 | name | Northern Ireland | country
홀랜드 | name | Holland | country
자이르 | name | Zaire | country
로디지아 | name | Rhodesia | country
북베트남 | name | North Vietnam | country
남베트남 | name | South Vietnam | country
조선 왕조 | name | Joseon Dynasty | country | the
신라 | name | Silla | country
통일 신라 | name | Unified Silla | country
백제 | name | Baekje | country
고구려 | name | Goguryeo | country
고조선 | name | Gojoseon | country
발해 | name | Balhae | country
가야 | name | Gaya | country
대한 제국 | name | Korean Empire | country | the
당나라 | name | Tang Dynasty | country | the adj=Tang
명나라 | name | Ming Dynasty | country | the adj=Ming
청나라 | name | Qing Dynasty | country | the adj=Qing
송나라 | name | Song Dynasty | country | the adj=Song
원나라 | name | Yuan Dynasty | country | the adj=Yuan
한나라 | name | Han Dynasty | country | the adj=Han
수나라 | name | Sui Dynasty | country | the adj=Sui
진나라 | name | Qin Dynasty | country | the adj=Qin
주나라 | name | Zhou Dynasty | country | the adj=Zhou
초나라 | name | Chu | country
조나라 | name | Zhao | country
위나라 | name | Wei | country
오나라 | name | Wu | country
제나라 | name | Qi | country
금나라 | name | Jin Dynasty | country | the
요나라 | name | Liao Dynasty | country | the
후금 | name | Later Jin | country
후한 | name | Later Han | country
만주국 | name | Manchukuo | country
로마 제국 | name | Roman Empire | country | the
서로마 | name | Western Roman Empire | country | the
서로마 제국 | name | Western Roman Empire | country | the
동로마 | name | Eastern Roman Empire | country | the
동로마 제국 | name | Eastern Roman Empire | country | the
신성 로마 제국 | name | Holy Roman Empire | country | the
비잔틴 | name | Byzantine Empire | country | the adj=Byzantine
비잔틴 제국 | name | Byzantine Empire | country | the adj=Byzantine
비잔티움 제국 | name | Byzantine Empire | country | the adj=Byzantine
오스만 | name | Ottoman Empire | country | the adj=Ottoman
오스만 제국 | name | Ottoman Empire | country | the adj=Ottoman
오스만 투르크 | name | Ottoman Empire | country | the adj=Ottoman
대영 제국 | name | British Empire | country | the
몽골 제국 | name | Mongol Empire | country | the
무굴 제국 | name | Mughal Empire | country | the
잉카 제국 | name | Inca Empire | country | the
나치 독일 | name | Nazi Germany | country
한미 | name | South Korea and the United States | country | adj=South_Korea-U.S.
한일 | name | Korea and Japan | country | adj=Korea-Japan
한중 | name | Korea and China | country | adj=Korea-China
한중일 | name | Korea, China and Japan | country | adj=Korea-China-Japan
한미일 | name | South Korea, the United States and Japan | country | adj=South_Korea-U.S.-Japan
한러 | name | Korea and Russia | country | adj=Korea-Russia
미중 | name | United States and China | country | the adj=U.S.-China
미일 | name | United States and Japan | country | the adj=U.S.-Japan
미러 | name | United States and Russia | country | the adj=U.S.-Russia
미북 | name | United States and North Korea | country | the adj=U.S.-North_Korea
북중 | name | North Korea and China | country | adj=North_Korea-China
북일 | name | North Korea and Japan | country | adj=North_Korea-Japan
북러 | name | North Korea and Russia | country | adj=North_Korea-Russia
중일 | name | China and Japan | country | adj=Sino-Japanese
중러 | name | China and Russia | country | adj=China-Russia
남북 | name | two Koreas | country | the pl adj=inter-Korean
남북한 | name | two Koreas | country | the pl adj=inter-Korean
영미 | name | Britain and America | country | adj=Anglo-American
아시아 | name | Asia | region | adj=Asian
유럽 | name | Europe | region | adj=European
아프리카 | name | Africa | region | adj=African
아메리카 | name | America | region | adj=American
북미 | name | North America | region | adj=North_American
북아메리카 | name | North America | region | adj=North_American
남미 | name | South America | region | adj=South_American
남아메리카 | name | South America | region | adj=South_American
라틴아메리카 | name | Latin America | region | adj=Latin_American
중남미 | name | Latin America | region | adj=Latin_American
동아시아 | name | East Asia | region | adj=East_Asian
동남아시아 | name | Southeast Asia | region | adj=Southeast_Asian
동남아 | name | Southeast Asia | region | adj=Southeast_Asian
서유럽 | name | Western Europe | region | adj=Western_European
동유럽 | name | Eastern Europe | region | adj=Eastern_European
스칸디나비아 | name | Scandinavia | region | adj=Scandinavian
티베트 | name | Tibet | region | adj=Tibetan
티벳 | name | Tibet | region | adj=Tibetan
폴리네시아 | name | Polynesia | region | adj=Polynesian
멜라네시아 | name | Melanesia | region | adj=Melanesian
체첸 | name | Chechnya | region | adj=Chechen
푸에르토리코 | name | Puerto Rico | region | adj=Puerto_Rican
카탈루냐 | name | Catalonia | region | adj=Catalan
카탈로니아 | name | Catalonia | region | adj=Catalan
북미 | name | North Korea and the United States | region | adj=North_Korea-U.S. head:회담,정상,정상회담,대화,협상,관계 near:비핵화,김정은
중미 | name | Central America | region | adj=Central_American
중앙아메리카 | name | Central America | region | adj=Central_American
오세아니아 | name | Oceania | region
유라시아 | name | Eurasia | region | adj=Eurasian
남극 대륙 | name | Antarctica | region | adj=Antarctic
북극 | name | Arctic | region | the
북극권 | name | Arctic Circle | region | the
북극점 | name | North Pole | region | the prep=at
남극점 | name | South Pole | region | the prep=at
동북아 | name | Northeast Asia | region | adj=Northeast_Asian
동북아시아 | name | Northeast Asia | region | adj=Northeast_Asian
중앙아시아 | name | Central Asia | region | adj=Central_Asian
남아시아 | name | South Asia | region | adj=South_Asian
서아시아 | name | West Asia | region
서남아시아 | name | Southwest Asia | region
소아시아 | name | Asia Minor | region
아시아 태평양 | name | Asia-Pacific | region | the
아태 | name | Asia-Pacific | region | the
북유럽 | name | Northern Europe | region | adj=Northern_European
남유럽 | name | Southern Europe | region | adj=Southern_European
중부 유럽 | name | Central Europe | region | adj=Central_European
중유럽 | name | Central Europe | region | adj=Central_European
북아프리카 | name | North Africa | region | adj=North_African
동아프리카 | name | East Africa | region | adj=East_African
서아프리카 | name | West Africa | region | adj=West_African
중앙아프리카 | name | Central Africa | region
서구 | name | Seo District | region | near:인천,대전,광주,대구,부산,인천시,인천시교육청
아랍 | name | Arab world | region | the adj=Arab
아라비아 | name | Arabia | region | adj=Arabian
발칸 | name | Balkans | region | the adj=Balkan
코카서스 | name | Caucasus | region | the
캅카스 | name | Caucasus | region | the
카프카스 | name | Caucasus | region | the
시베리아 | name | Siberia | region | adj=Siberian
만주 | name | Manchuria | region
연해주 | name | Primorsky Krai | region
메소포타미아 | name | Mesopotamia | region | adj=Mesopotamian
아나톨리아 | name | Anatolia | region
가나안 | name | Canaan | region
갈릴리 | name | Galilee | region
사마리아 | name | Samaria | region
레반트 | name | Levant | region | the
사헬 | name | Sahel | region | the
마그레브 | name | Maghreb | region | the
인도차이나 | name | Indochina | region
카슈미르 | name | Kashmir | region
카시미르 | name | Kashmir | region
펀자브 | name | Punjab | region
펀잡 | name | Punjab | region
벵골 | name | Bengal | region
구자라트 | name | Gujarat | region
라자스탄 | name | Rajasthan | region
케랄라 | name | Kerala | region
타밀나두 | name | Tamil Nadu | region
아삼 | name | Assam | region
발루치스탄 | name | Balochistan | region
발루치스탄주 | name | Balochistan | region
쿠르디스탄 | name | Kurdistan | region
가자 지구 | name | Gaza Strip | region | the
서안 지구 | name | West Bank | region | the
요르단강 서안 | name | West Bank | region | the
서안 | n | west coast | land | the
서안 | name | West Bank | region | the near:이스라엘,팔레스타인,가자지구,요르단,정착촌
골란 고원 | name | Golan Heights | region | the
다르푸르 | name | Darfur | region
서사하라 | name | Western Sahara | region
돈바스 | name | Donbas | region
크림 반도 | name | Crimea | region
남오세티야 | name | South Ossetia | region
압하지야 | name | Abkhazia | region
다게스탄 | name | Dagestan | region
바이에른 | name | Bavaria | region | adj=Bavarian
바바리아 | name | Bavaria | region | adj=Bavarian
작센 | name | Saxony | region
뷔르템베르크 | name | Württemberg | region
브란덴부르크 | name | Brandenburg | region
헤센 | name | Hesse | region
라인란트 | name | Rhineland | region | the
보헤미아 | name | Bohemia | region
모라비아 | name | Moravia | region
주데텐 | name | Sudetenland | region | the
트란실바니아 | name | Transylvania | region
트라키아 | name | Thrace | region
달마티아 | name | Dalmatia | region
티롤 | name | Tyrol | region
토스카나 | name | Tuscany | region
롬바르디아 | name | Lombardy | region
베네토 | name | Veneto | region
피에몬테 | name | Piedmont | region
라티움 | name | Latium | region
노르망디 | name | Normandy | region
브르타뉴 | name | Brittany | region
프로방스 | name | Provence | region
부르고뉴 | name | Burgundy | region
알자스 | name | Alsace | region
갈리아 | name | Gaul | region
플랑드르 | name | Flanders | region
플랜더스 | name | Flanders | region
안달루시아 | name | Andalusia | region
바스크 | name | Basque Country | region | the adj=Basque
카스티야 | name | Castile | region
갈리시아 | name | Galicia | region
라플란드 | name | Lapland | region
콘월 | name | Cornwall | region
요크셔 | name | Yorkshire | region
켄트 | name | Kent | region
에식스 | name | Essex | region
서식스 | name | Sussex | region
케임브리지셔 | name | Cambridgeshire | region
파타고니아 | name | Patagonia | region
유카탄 | name | Yucatán | region
온타리오 | name | Ontario | region
온타리오주 | name | Ontario | region
퀘벡 | name | Quebec | region
퀘벡주 | name | Quebec | region
브리티시컬럼비아 | name | British Columbia | region
앨버타 | name | Alberta | region
매니토바 | name | Manitoba | region
서스캐처원 | name | Saskatchewan | region
노바스코샤 | name | Nova Scotia | region
뉴펀들랜드 | name | Newfoundland | region
유콘 | name | Yukon | region
퀸즐랜드 | name | Queensland | region
퀸즈랜드 | name | Queensland | region
뉴사우스웨일스 | name | New South Wales | region
태즈메이니아 | name | Tasmania | region
뉴잉글랜드 | name | New England | region
실리콘밸리 | name | Silicon Valley | region
유로존 | name | eurozone | region | the
내몽골 | name | Inner Mongolia | region
네이멍구 | name | Inner Mongolia | region
외몽골 | name | Outer Mongolia | region
신장 위구르 | name | Xinjiang | region
신장 위구르 자치구 | name | Xinjiang | region
옌볜 | name | Yanbian | region
연변 | name | Yanbian | region
요동 | name | Liaodong | region
랴오둥 | name | Liaodong | region
간토 | name | Kanto | region
관동 | name | Kanto | region
간사이 | name | Kansai | region
도호쿠 | name | Tohoku | region
동일본 | name | eastern Japan | region
캄차카 | name | Kamchatka | region
아체 | name | Aceh | region
에덴 | name | Eden | region
에덴동산 | name | Garden of Eden | region | the
아틀란티스 | name | Atlantis | region
비무장 지대 | name | Demilitarized Zone | region | the
앨라배마 | name | Alabama | region
앨라배마주 | name | Alabama | region
알라바마 | name | Alabama | region
알라바마주 | name | Alabama | region
알래스카 | name | Alaska | region
알래스카주 | name | Alaska | region
애리조나 | name | Arizona | region
애리조나주 | name | Arizona | region
아리조나 | name | Arizona | region
아리조나주 | name | Arizona | region
아칸소 | name | Arkansas | region
아칸소주 | name | Arkansas | region
캘리포니아 | name | California | region
캘리포니아주 | name | California | region
콜로라도 | name | Colorado | region
콜로라도주 | name | Colorado | region
코네티컷 | name | Connecticut | region
코네티컷주 | name | Connecticut | region
델라웨어 | name | Delaware | region
델라웨어주 | name | Delaware | region
플로리다 | name | Florida | region
플로리다주 | name | Florida | region
하와이 | name | Hawaii | region | adj=Hawaiian
하와이주 | name | Hawaii | region | adj=Hawaiian
아이다호 | name | Idaho | region
아이다호주 | name | Idaho | region
일리노이 | name | Illinois | region
일리노이주 | name | Illinois | region
인디애나 | name | Indiana | region
인디애나주 | name | Indiana | region
인디아나 | name | Indiana | region
인디아나주 | name | Indiana | region
아이오와 | name | Iowa | region
아이오와주 | name | Iowa | region
캔자스 | name | Kansas | region
캔자스주 | name | Kansas | region
캔사스 | name | Kansas | region
캔사스주 | name | Kansas | region
켄터키 | name | Kentucky | region
켄터키주 | name | Kentucky | region
루이지애나 | name | Louisiana | region
루이지애나주 | name | Louisiana | region
메릴랜드 | name | Maryland | region
메릴랜드주 | name | Maryland | region
매사추세츠 | name | Massachusetts | region
매사추세츠주 | name | Massachusetts | region
메사추세츠 | name | Massachusetts | region
메사추세츠주 | name | Massachusetts | region
미시간 | name | Michigan | region
미시간주 | name | Michigan | region
미네소타 | name | Minnesota | region
미네소타주 | name | Minnesota | region
미시시피 | name | Mississippi | region
미시시피주 | name | Mississippi | region
미주리 | name | Missouri | region
미주리주 | name | Missouri | region
몬태나 | name | Montana | region
몬태나주 | name | Montana | region
네브래스카 | name | Nebraska | region
네브래스카주 | name | Nebraska | region
네바다 | name | Nevada | region
네바다주 | name | Nevada | region
뉴햄프셔 | name | New Hampshire | region
뉴햄프셔주 | name | New Hampshire | region
뉴저지 | name | New Jersey | region
뉴저지주 | name | New Jersey | region
뉴멕시코 | name | New Mexico | region
뉴멕시코주 | name | New Mexico | region
노스캐롤라이나 | name | North Carolina | region
노스캐롤라이나주 | name | North Carolina | region
노스다코타 | name | North Dakota | region
노스다코타주 | name | North Dakota | region
오하이오 | name | Ohio | region
오하이오주 | name | Ohio | region
오클라호마 | name | Oklahoma | region
오클라호마주 | name | Oklahoma | region
오리건 | name | Oregon | region
오리건주 | name | Oregon | region
오레곤주 | name | Oregon | region
펜실베이니아 | name | Pennsylvania | region
펜실베이니아주 | name | Pennsylvania | region
펜실베니아 | name | Pennsylvania | region
펜실베니아주 | name | Pennsylvania | region
로드아일랜드 | name | Rhode Island | region
로드아일랜드주 | name | Rhode Island | region
사우스캐롤라이나 | name | South Carolina | region
사우스캐롤라이나주 | name | South Carolina | region
사우스다코타 | name | South Dakota | region
사우스다코타주 | name | South Dakota | region
테네시 | name | Tennessee | region
테네시주 | name | Tennessee | region
텍사스 | name | Texas | region
텍사스주 | name | Texas | region
유타 | name | Utah | region
유타주 | name | Utah | region
버몬트 | name | Vermont | region
버몬트주 | name | Vermont | region
버지니아 | name | Virginia | region
버지니아주 | name | Virginia | region
웨스트버지니아 | name | West Virginia | region
웨스트버지니아주 | name | West Virginia | region
위스콘신 | name | Wisconsin | region
위스콘신주 | name | Wisconsin | region
와이오밍 | name | Wyoming | region
와이오밍주 | name | Wyoming | region
광둥 | name | Guangdong | region
광둥성 | name | Guangdong Province | region
광동 | name | Guangdong | region
광동성 | name | Guangdong Province | region
산둥 | name | Shandong | region
산둥성 | name | Shandong Province | region
산동 | name | Shandong | region
산동성 | name | Shandong Province | region
푸젠 | name | Fujian | region
푸젠성 | name | Fujian Province | region
장쑤 | name | Jiangsu | region
장쑤성 | name | Jiangsu Province | region
쓰촨 | name | Sichuan | region
쓰촨성 | name | Sichuan Province | region
윈난 | name | Yunnan | region
윈난성 | name | Yunnan Province | region
후난 | name | Hunan | region
후난성 | name | Hunan Province | region
후베이 | name | Hubei | region
허난 | name | Henan | region
허난성 | name | Henan Province | region
허베이 | name | Hebei | region
허베이성 | name | Hebei Province | region
랴오닝 | name | Liaoning | region
랴오닝성 | name | Liaoning Province | region
지린 | name | Jilin | region
지린성 | name | Jilin Province | region
길림 | name | Jilin | region
길림성 | name | Jilin Province | region
헤이룽장 | name | Heilongjiang | region
헤이룽장성 | name | Heilongjiang Province | region
산시 | name | Shanxi | region
산시성 | name | Shanxi Province | region
안후이 | name | Anhui | region
안후이성 | name | Anhui Province | region
장시 | name | Jiangxi | region
장시성 | name | Jiangxi Province | region
간쑤 | name | Gansu | region
간쑤성 | name | Gansu Province | region
칭하이 | name | Qinghai | region
칭하이성 | name | Qinghai Province | region
구이저우 | name | Guizhou | region
구이저우성 | name | Guizhou Province | region
하이난 | name | Hainan | region
하이난성 | name | Hainan Province | region
후쿠시마 | name | Fukushima | region
후쿠시마현 | name | Fukushima Prefecture | region
미야기 | name | Miyagi | region
미야기현 | name | Miyagi Prefecture | region
이와테 | name | Iwate | region
이와테현 | name | Iwate Prefecture | region
아이치 | name | Aichi | region
아이치현 | name | Aichi Prefecture | region
지바 | name | Chiba | region
지바현 | name | Chiba Prefecture | region
치바 | name | Chiba | region
치바현 | name | Chiba Prefecture | region
가나가와 | name | Kanagawa | region
가나가와현 | name | Kanagawa Prefecture | region
시마네 | name | Shimane | region
시마네현 | name | Shimane Prefecture | region
오키나와 | name | Okinawa | region
오키나와현 | name | Okinawa Prefecture | region
니가타 | name | Niigata | region
니가타현 | name | Niigata Prefecture | region
시즈오카 | name | Shizuoka | region
시즈오카현 | name | Shizuoka Prefecture | region
구마모토 | name | Kumamoto | region
구마모토현 | name | Kumamoto Prefecture | region
가고시마 | name | Kagoshima | region
가고시마현 | name | Kagoshima Prefecture | region
아오모리 | name | Aomori | region
아오모리현 | name | Aomori Prefecture | region
사이타마 | name | Saitama | region
사이타마현 | name | Saitama Prefecture | region
이바라키 | name | Ibaraki | region
이바라키현 | name | Ibaraki Prefecture | region
나가노 | name | Nagano | region
나가노현 | name | Nagano Prefecture | region
효고 | name | Hyogo | region
효고현 | name | Hyogo Prefecture | region
메인주 | name | Maine | region
조지아주 | name | Georgia | region
뉴욕주 | name | New York State | region
워싱턴주 | name | Washington State | region
빅토리아주 | name | Victoria | region
저장성 | name | Zhejiang Province | region
경기도 | name | Gyeonggi Province | region
강원도 | name | Gangwon Province | region
강원 | name | Gangwon | region
충청북도 | name | North Chungcheong Province | region
충북 | name | North Chungcheong Province | region
충청남도 | name | South Chungcheong Province | region
충남 | name | South Chungcheong Province | region
전라북도 | name | North Jeolla Province | region
전북 | name | North Jeolla Province | region
전북도 | name | North Jeolla Province | region
전라남도 | name | South Jeolla Province | region
전남 | name | South Jeolla Province | region
전남도 | name | South Jeolla Province | region
경상북도 | name | North Gyeongsang Province | region
경북 | name | North Gyeongsang Province | region
경북도 | name | North Gyeongsang Province | region
경상남도 | name | South Gyeongsang Province | region
경남 | name | South Gyeongsang Province | region
경남도 | name | South Gyeongsang Province | region
충청도 | name | Chungcheong Province | region
충청 | name | Chungcheong | region
전라도 | name | Jeolla Province | region
전라 | name | Jeolla | region
경상도 | name | Gyeongsang Province | region
제주특별자치도 | name | Jeju Province | region
평안북도 | name | North Pyongan Province | region
평북 | name | North Pyongan Province | region
평안남도 | name | South Pyongan Province | region
평남 | name | South Pyongan Province | region
평안도 | name | Pyongan Province | region
함경북도 | name | North Hamgyong Province | region
함북 | name | North Hamgyong Province | region
함경남도 | name | South Hamgyong Province | region
함남 | name | South Hamgyong Province | region
함경도 | name | Hamgyong Province | region
황해북도 | name | North Hwanghae Province | region
황해남도 | name | South Hwanghae Province | region
황해도 | name | Hwanghae Province | region
자강도 | name | Jagang Province | region
양강도 | name | Ryanggang Province | region
량강도 | name | Ryanggang Province | region
서울시 | name | Seoul | city
부산시 | name | Busan | city
인천 | name | Incheon | city
인천시 | name | Incheon | city
대구시 | name | Daegu | city
대전시 | name | Daejeon | city
광주 | name | Gwangju | city
광주시 | name | Gwangju | city
울산 | name | Ulsan | city
울산시 | name | Ulsan | city
수원 | name | Suwon | city
수원시 | name | Suwon | city
성남 | name | Seongnam | city
성남시 | name | Seongnam | city
용인 | name | Yongin | city
용인시 | name | Yongin | city
부천 | name | Bucheon | city
부천시 | name | Bucheon | city
안산 | name | Ansan | city
안산시 | name | Ansan | city
안양 | name | Anyang | city
안양시 | name | Anyang | city
남양주 | name | Namyangju | city
남양주시 | name | Namyangju | city
평택 | name | Pyeongtaek | city
평택시 | name | Pyeongtaek | city
의정부 | name | Uijeongbu | city
의정부시 | name | Uijeongbu | city
시흥 | name | Siheung | city
시흥시 | name | Siheung | city
파주 | name | Paju | city
파주시 | name | Paju | city
김포 | name | Gimpo | city
김포시 | name | Gimpo | city
광명 | name | Gwangmyeong | city
광명시 | name | Gwangmyeong | city
군포 | name | Gunpo | city
군포시 | name | Gunpo | city
하남 | name | Hanam | city
하남시 | name | Hanam | city
이천 | name | Icheon | city
이천시 | name | Icheon | city
안성 | name | Anseong | city
안성시 | name | Anseong | city
의왕 | name | Uiwang | city
의왕시 | name | Uiwang | city
포천 | name | Pocheon | city
포천시 | name | Pocheon | city
여주 | n | heroine | person | female near:남주,드라마,영화,주인공,연기,상상,캐릭터,결말,예쁘다,매력
여주 | name | Yeoju | city | near:경기,경기도,이천,양평,대학교,대학
여주시 | name | Yeoju | city
동두천 | name | Dongducheon | city
동두천시 | name | Dongducheon | city
과천 | name | Gwacheon | city
과천시 | name | Gwacheon | city
춘천 | name | Chuncheon | city
춘천시 | name | Chuncheon | city
원주 | name | Wonju | city
원주시 | name | Wonju | city
강릉 | name | Gangneung | city
강릉시 | name | Gangneung | city
속초 | name | Sokcho | city
속초시 | name | Sokcho | city
삼척 | name | Samcheok | city
삼척시 | name | Samcheok | city
태백 | name | Taebaek | city
태백시 | name | Taebaek | city
청주시 | name | Cheongju | city
충주 | name | Chungju | city
충주시 | name | Chungju | city
제천시 | name | Jecheon | city
천안 | name | Cheonan | city
천안시 | name | Cheonan | city
공주시 | name | Gongju | city
보령 | name | Boryeong | city
보령시 | name | Boryeong | city
아산 | name | Asan | city
아산시 | name | Asan | city
서산시 | name | Seosan | city
논산 | name | Nonsan | city
논산시 | name | Nonsan | city
당진 | name | Dangjin | city
당진시 | name | Dangjin | city
계룡 | name | Gyeryong | city
계룡시 | name | Gyeryong | city
전주시 | name | Jeonju | city
군산 | name | Gunsan | city
군산시 | name | Gunsan | city
익산 | name | Iksan | city
익산시 | name | Iksan | city
정읍 | name | Jeongeup | city
정읍시 | name | Jeongeup | city
남원 | name | Namwon | city
남원시 | name | Namwon | city
김제 | name | Gimje | city
김제시 | name | Gimje | city
목포 | name | Mokpo | city
목포시 | name | Mokpo | city
여수 | name | Yeosu | city
여수시 | name | Yeosu | city
순천 | name | Suncheon | city
순천시 | name | Suncheon | city
나주 | name | Naju | city
나주시 | name | Naju | city
광양 | name | Gwangyang | city
광양시 | name | Gwangyang | city
포항 | name | Pohang | city
포항시 | name | Pohang | city
경주시 | name | Gyeongju | city
김천 | name | Gimcheon | city
김천시 | name | Gimcheon | city
안동 | name | Andong | city
안동시 | name | Andong | city
구미시 | name | Gumi | city
영주 | name | Yeongju | city
영주시 | name | Yeongju | city
영천 | name | Yeongcheon | city
영천시 | name | Yeongcheon | city
상주 | name | Sangju | city
상주시 | name | Sangju | city
문경 | name | Mungyeong | city
문경시 | name | Mungyeong | city
경산 | name | Gyeongsan | city
경산시 | name | Gyeongsan | city
창원 | name | Changwon | city
창원시 | name | Changwon | city
마산 | name | Masan | city
마산시 | name | Masan | city
진해 | name | Jinhae | city
진해시 | name | Jinhae | city
진주시 | name | Jinju | city
통영 | name | Tongyeong | city
통영시 | name | Tongyeong | city
사천 | name | Sacheon | city
사천시 | name | Sacheon | city
김해 | name | Gimhae | city
김해시 | name | Gimhae | city
밀양 | name | Miryang | city
밀양시 | name | Miryang | city
거제 | name | Geoje | city
거제시 | name | Geoje | city
양산 | name | Yangsan | city
양산시 | name | Yangsan | city
제주시 | name | Jeju | city
서귀포 | name | Seogwipo | city
서귀포시 | name | Seogwipo | city
고양시 | name | Goyang | city
오산 | name | Osan | city | near:경기,시,수원,평택,기지
오산시 | name | Osan | city
평양 | name | Pyongyang | city
평양시 | name | Pyongyang | city
개성시 | name | Kaesong | city
신의주 | name | Sinuiju | city
신의주시 | name | Sinuiju | city
원산 | name | Wonsan | city
원산시 | name | Wonsan | city
함흥 | name | Hamhung | city
함흥시 | name | Hamhung | city
청진 | name | Chongjin | city
청진시 | name | Chongjin | city
남포 | name | Nampo | city
남포시 | name | Nampo | city
해주 | name | Haeju | city
해주시 | name | Haeju | city
사리원 | name | Sariwon | city
사리원시 | name | Sariwon | city
혜산 | name | Hyesan | city
혜산시 | name | Hyesan | city
강계 | name | Kanggye | city
강계시 | name | Kanggye | city
나진 | name | Rajin | city
나진시 | name | Rajin | city
회령 | name | Hoeryong | city
회령시 | name | Hoeryong | city
뉴욕 | name | New York | city
뉴욕시 | name | New York | city
베이징 | name | Beijing | city
베이징시 | name | Beijing | city
북경 | name | Beijing | city
북경시 | name | Beijing | city
상하이 | name | Shanghai | city
상하이시 | name | Shanghai | city
상해시 | name | Shanghai | city
가평 | name | Gapyeong | city
가평군 | name | Gapyeong County | city
양평 | name | Yangpyeong | city
양평군 | name | Yangpyeong County | city
연천 | name | Yeoncheon | city
연천군 | name | Yeoncheon County | city
강화 | name | Ganghwa | city
강화군 | name | Ganghwa County | city
옹진 | name | Ongjin | city
옹진군 | name | Ongjin County | city
홍천 | name | Hongcheon | city
홍천군 | name | Hongcheon County | city
횡성 | name | Hoengseong | city
횡성군 | name | Hoengseong County | city
영월 | name | Yeongwol | city
영월군 | name | Yeongwol County | city
평창 | name | Pyeongchang | city
평창군 | name | Pyeongchang County | city
정선 | name | Jeongseon | city
정선군 | name | Jeongseon County | city
철원 | name | Cheorwon | city
철원군 | name | Cheorwon County | city
화천 | name | Hwacheon | city
화천군 | name | Hwacheon County | city
양구 | name | Yanggu | city
양구군 | name | Yanggu County | city
고성 | name | Goseong | city
고성군 | name | Goseong County | city
양양 | name | Yangyang | city
양양군 | name | Yangyang County | city
옥천 | name | Okcheon | city
옥천군 | name | Okcheon County | city
진천 | name | Jincheon | city
진천군 | name | Jincheon County | city
괴산 | name | Goesan | city
괴산군 | name | Goesan County | city
단양 | name | Danyang | city
단양군 | name | Danyang County | city
금산 | name | Geumsan | city
금산군 | name | Geumsan County | city
부여군 | name | Buyeo County | city
서천 | name | Seocheon | city
서천군 | name | Seocheon County | city
청양 | name | Cheongyang | city
청양군 | name | Cheongyang County | city
홍성 | name | Hongseong | city
홍성군 | name | Hongseong County | city
태안 | name | Taean | city
태안군 | name | Taean County | city
진안 | name | Jinan | city
진안군 | name | Jinan County | city
무주 | name | Muju | city
무주군 | name | Muju County | city
임실 | name | Imsil | city
임실군 | name | Imsil County | city
순창 | name | Sunchang | city
순창군 | name | Sunchang County | city
고창 | name | Gochang | city
고창군 | name | Gochang County | city
부안 | name | Buan | city
부안군 | name | Buan County | city
담양 | name | Damyang | city
담양군 | name | Damyang County | city
곡성 | name | Gokseong | city
곡성군 | name | Gokseong County | city
구례 | name | Gurye | city
구례군 | name | Gurye County | city
고흥 | name | Goheung | city
고흥군 | name | Goheung County | city
보성 | name | Boseong | city
보성군 | name | Boseong County | city
화순 | name | Hwasun | city
화순군 | name | Hwasun County | city
장흥 | name | Jangheung | city
장흥군 | name | Jangheung County | city
강진 | name | Gangjin | city
강진군 | name | Gangjin County | city
해남 | name | Haenam | city
해남군 | name | Haenam County | city
영암 | name | Yeongam | city
영암군 | name | Yeongam County | city
함평 | name | Hampyeong | city
함평군 | name | Hampyeong County | city
완도 | name | Wando | city
완도군 | name | Wando County | city
진도군 | name | Jindo County | city
신안 | name | Sinan | city
신안군 | name | Sinan County | city
의성 | name | Uiseong | city
의성군 | name | Uiseong County | city
청송 | name | Cheongsong | city
청송군 | name | Cheongsong County | city
영덕 | name | Yeongdeok | city
영덕군 | name | Yeongdeok County | city
청도 | name | Cheongdo | city
청도군 | name | Cheongdo County | city
성주 | name | Seongju | city
성주군 | name | Seongju County | city
칠곡 | name | Chilgok | city
칠곡군 | name | Chilgok County | city
예천 | name | Yecheon | city
예천군 | name | Yecheon County | city
봉화 | name | Bonghwa | city
봉화군 | name | Bonghwa County | city
울진 | name | Uljin | city
울진군 | name | Uljin County | city
울릉 | name | Ulleung | city
울릉군 | name | Ulleung County | city
의령 | name | Uiryeong | city
의령군 | name | Uiryeong County | city
함안 | name | Haman | city
함안군 | name | Haman County | city
창녕 | name | Changnyeong | city
창녕군 | name | Changnyeong County | city
하동 | name | Hadong | city
하동군 | name | Hadong County | city
산청 | name | Sancheong | city
산청군 | name | Sancheong County | city
함양 | name | Hamyang | city
함양군 | name | Hamyang County | city
합천 | name | Hapcheon | city
합천군 | name | Hapcheon County | city
울주 | name | Ulju | city
울주군 | name | Ulju County | city
강남구 | name | Gangnam District | city
강동 | name | Gangdong | city
강동구 | name | Gangdong District | city
강북구 | name | Gangbuk District | city
강서 | name | Gangseo | city
강서구 | name | Gangseo District | city
관악 | name | Gwanak | city
관악구 | name | Gwanak District | city
광진 | name | Gwangjin | city
광진구 | name | Gwangjin District | city
구로 | name | Guro | city
구로구 | name | Guro District | city
금천 | name | Geumcheon | city
금천구 | name | Geumcheon District | city
노원 | name | Nowon | city
노원구 | name | Nowon District | city
도봉 | name | Dobong | city
도봉구 | name | Dobong District | city
동대문 | name | Dongdaemun | city
동대문구 | name | Dongdaemun District | city
마포 | name | Mapo | city
마포구 | name | Mapo District | city
서대문 | name | Seodaemun | city
서대문구 | name | Seodaemun District | city
서초 | name | Seocho | city
서초구 | name | Seocho District | city
성동 | name | Seongdong | city
성동구 | name | Seongdong District | city
성북 | name | Seongbuk | city
성북구 | name | Seongbuk District | city
송파 | name | Songpa | city
송파구 | name | Songpa District | city
양천 | name | Yangcheon | city
양천구 | name | Yangcheon District | city
영등포 | name | Yeongdeungpo | city
영등포구 | name | Yeongdeungpo District | city
용산 | name | Yongsan | city
용산구 | name | Yongsan District | city
은평 | name | Eunpyeong | city
은평구 | name | Eunpyeong District | city
종로 | name | Jongno | city
종로구 | name | Jongno District | city
중랑 | name | Jungnang | city
중랑구 | name | Jungnang District | city
해운대 | name | Haeundae | city
해운대구 | name | Haeundae District | city
동래 | name | Dongnae | city
동래구 | name | Dongnae District | city
영도 | name | Yeongdo | city
영도구 | name | Yeongdo District | city
부평 | name | Bupyeong | city
부평구 | name | Bupyeong District | city
계양 | name | Gyeyang | city
계양구 | name | Gyeyang District | city
분당구 | name | Bundang District | city
팔달 | name | Paldal | city
팔달구 | name | Paldal District | city
기흥 | name | Giheung | city
기흥구 | name | Giheung District | city
일산 | name | Ilsan | city
일산구 | name | Ilsan District | city
서울특별시 | name | Seoul | city
부산광역시 | name | Busan | city
인천광역시 | name | Incheon | city
대구광역시 | name | Daegu | city
대전광역시 | name | Daejeon | city
광주광역시 | name | Gwangju | city
울산광역시 | name | Ulsan | city
세종시 | name | Sejong City | city
세종특별자치시 | name | Sejong City | city
화성시 | name | Hwaseong | city
구리시 | name | Guri | city
양주시 | name | Yangju | city
동해시 | name | Donghae | city
음성군 | name | Eumseong County | city
인제군 | name | Inje County | city
예산군 | name | Yesan County | city
영광군 | name | Yeonggwang County | city
무안군 | name | Muan County | city
거창군 | name | Geochang County | city
기장군 | name | Gijang County | city
청원군 | name | Cheongwon County | city
남해군 | name | Namhae County | city
완주군 | name | Wanju County | city
장성군 | name | Jangseong County | city
동작구 | name | Dongjak District | city
중구 | name | Jung District | city
남구 | name | Nam District | city
북구 | name | Buk District | city
수영구 | name | Suyeong District | city
사상구 | name | Sasang District | city
사하구 | name | Saha District | city
부산진구 | name | Busanjin District | city
연수구 | name | Yeonsu District | city
광산구 | name | Gwangsan District | city
유성구 | name | Yuseong District | city
수성구 | name | Suseong District | city
명동 | name | Myeongdong | city
인사동 | name | Insa-dong | city
이태원 | name | Itaewon | city
홍대 | name | Hongdae | city
신촌 | name | Sinchon | city
여의도 | name | Yeouido | city
잠실 | name | Jamsil | city
압구정 | name | Apgujeong | city
청담동 | name | Cheongdam-dong | city
역삼동 | name | Yeoksam-dong | city
삼성동 | name | Samseong-dong | city
서초동 | name | Seocho-dong | city
삼청동 | name | Samcheong-dong | city
신사동 | name | Sinsa-dong | city
방배동 | name | Bangbae-dong | city
양재동 | name | Yangjae-dong | city
양재 | name | Yangjae | city
서교동 | name | Seogyo-dong | city
상계동 | name | Sanggye-dong | city
한남동 | name | Hannam-dong | city
논현동 | name | Nonhyeon-dong | city
대치동 | name | Daechi-dong | city
목동 | name | Mok-dong | city
남영동 | name | Namyeong-dong | city
노량진 | name | Noryangjin | city
충무로 | name | Chungmuro | city
을지로 | name | Euljiro | city
대학로 | name | Daehangno | city
북촌 | name | Bukchon | city
판교 | name | Pangyo | city
송도 | name | Songdo | city
광안리 | name | Gwangalli | city
삼천포 | name | Samcheonpo | city
주문진 | name | Jumunjin | city
대천 | name | Daecheon | city
새만금 | name | Saemangeum | city
봉하마을 | name | Bongha Village | city
강정마을 | name | Gangjeong Village | city
하회마을 | name | Hahoe Village | city
한양 | name | Hanyang | city
경성 | name | Gyeongseong | city
판문점 | name | Panmunjom | city | prep=at
영변 | name | Yongbyon | city
풍계리 | name | Punggye-ri | city
동창리 | name | Tongchang-ri | city
의주 | name | Uiju | city
흥남 | name | Hungnam | city
도쿄 | name | Tokyo | city
동경 | name | Tokyo | city
오사카 | name | Osaka | city
교토 | name | Kyoto | city
요코하마 | name | Yokohama | city
나고야 | name | Nagoya | city
삿포로 | name | Sapporo | city
고베 | name | Kobe | city
후쿠오카 | name | Fukuoka | city
히로시마 | name | Hiroshima | city
나가사키 | name | Nagasaki | city
센다이 | name | Sendai | city
모리오카 | name | Morioka | city
시모노세키 | name | Shimonoseki | city
가마쿠라 | name | Kamakura | city
하코네 | name | Hakone | city
벳푸 | name | Beppu | city
나리타 | name | Narita | city
하네다 | name | Haneda | city
시부야 | name | Shibuya | city
신주쿠 | name | Shinjuku | city
긴자 | name | Ginza | city
우에노 | name | Ueno | city
아키하바라 | name | Akihabara | city
하라주쿠 | name | Harajuku | city
에도 | name | Edo | city
홍콩 | name | Hong Kong | city
마카오 | name | Macau | city
광저우 | name | Guangzhou | city
톈진 | name | Tianjin | city
천진 | name | Tianjin | city
충칭 | name | Chongqing | city
난징 | name | Nanjing | city
남경 | name | Nanjing | city
우한 | name | Wuhan | city
청두 | name | Chengdu | city
시안 | name | Xi'an | city
항저우 | name | Hangzhou | city
쑤저우 | name | Suzhou | city
칭다오 | name | Qingdao | city
다롄 | name | Dalian | city
하얼빈 | name | Harbin | city
창춘 | name | Changchun | city
단둥 | name | Dandong | city
옌지 | name | Yanji | city
쿤밍 | name | Kunming | city
쿤산 | name | Kunshan | city
샤먼 | name | Xiamen | city
푸저우 | name | Fuzhou | city
구이린 | name | Guilin | city
뤄양 | name | Luoyang | city
둔황 | name | Dunhuang | city
우루무치 | name | Urumqi | city
라싸 | name | Lhasa | city
심천 | name | Shenzhen | city
타이베이 | name | Taipei | city
타이페이 | name | Taipei | city
가오슝 | name | Kaohsiung | city
화롄 | name | Hualien | city
화련 | name | Hualien | city
울란바토르 | name | Ulaanbaatar | city
하노이 | name | Hanoi | city
호찌민 | name | Ho Chi Minh City | city
호치민 | name | Ho Chi Minh City | city
호찌민시 | name | Ho Chi Minh City | city
호치민시 | name | Ho Chi Minh City | city
사이공 | name | Saigon | city
다낭 | name | Da Nang | city
호이안 | name | Hoi An | city
방콕 | name | Bangkok | city
치앙마이 | name | Chiang Mai | city
파타야 | name | Pattaya | city
푸껫 | name | Phuket | city
푸켓 | name | Phuket | city
프놈펜 | name | Phnom Penh | city
시엠립 | name | Siem Reap | city
씨엠립 | name | Siem Reap | city
비엔티안 | name | Vientiane | city
루앙프라방 | name | Luang Prabang | city
양곤 | name | Yangon | city
네피도 | name | Naypyidaw | city
만달레이 | name | Mandalay | city
쿠알라룸푸르 | name | Kuala Lumpur | city
페낭 | name | Penang | city
코타키나발루 | name | Kota Kinabalu | city
자카르타 | name | Jakarta | city
수라바야 | name | Surabaya | city
반둥 | name | Bandung | city
족자카르타 | name | Yogyakarta | city
마닐라 | name | Manila | city
딜리 | name | Dili | city
뉴델리 | name | New Delhi | city
델리 | name | Delhi | city
뭄바이 | name | Mumbai | city
봄베이 | name | Bombay | city
콜카타 | name | Kolkata | city
캘커타 | name | Calcutta | city
첸나이 | name | Chennai | city
방갈로르 | name | Bangalore | city
벵갈루루 | name | Bangalore | city
하이데라바드 | name | Hyderabad | city
아그라 | name | Agra | city
자이푸르 | name | Jaipur | city
바라나시 | name | Varanasi | city
이슬라마바드 | name | Islamabad | city
카라치 | name | Karachi | city
라호르 | name | Lahore | city
페샤와르 | name | Peshawar | city
카불 | name | Kabul | city
칸다하르 | name | Kandahar | city
다카 | name | Dhaka | city
카트만두 | name | Kathmandu | city
팀푸 | name | Thimphu | city
콜롬보 | name | Colombo | city
타슈켄트 | name | Tashkent | city
사마르칸트 | name | Samarkand | city
알마티 | name | Almaty | city
아스타나 | name | Astana | city
비슈케크 | name | Bishkek | city
두샨베 | name | Dushanbe | city
아시가바트 | name | Ashgabat | city
바쿠 | name | Baku | city
트빌리시 | name | Tbilisi | city
예레반 | name | Yerevan | city
테헤란 | name | Tehran | city
이스파한 | name | Isfahan | city
바그다드 | name | Baghdad | city
바스라 | name | Basra | city
모술 | name | Mosul | city
팔루자 | name | Fallujah | city
키르쿠크 | name | Kirkuk | city
아르빌 | name | Erbil | city
나자프 | name | Najaf | city
다마스쿠스 | name | Damascus | city
알레포 | name | Aleppo | city
베이루트 | name | Beirut | city
암만 | name | Amman | city
예루살렘 | name | Jerusalem | city
동예루살렘 | name | East Jerusalem | city
이스트예루살렘 | name | East Jerusalem | city
텔아비브 | name | Tel Aviv | city
하이파 | name | Haifa | city
베들레헴 | name | Bethlehem | city
나사렛 | name | Nazareth | city
헤브론 | name | Hebron | city
라말라 | name | Ramallah | city
여리고 | name | Jericho | city
예리코 | name | Jericho | city
베르셰바 | name | Beersheba | city
리야드 | name | Riyadh | city
메디나 | name | Medina | city
제다 | name | Jeddah | city
두바이 | name | Dubai | city
아부다비 | name | Abu Dhabi | city
도하 | name | Doha | city
마나마 | name | Manama | city
무스카트 | name | Muscat | city
아덴 | name | Aden | city
이스탄불 | name | Istanbul | city
앙카라 | name | Ankara | city
이즈미르 | name | Izmir | city
안탈리아 | name | Antalya | city
콘스탄티노플 | name | Constantinople | city
콘스탄티노폴리스 | name | Constantinople | city
비잔티움 | name | Byzantium | city
바빌론 | name | Babylon | city
바벨론 | name | Babylon | city
트로이 | name | Troy | city | adj=Trojan
에페소스 | name | Ephesus | city
안티오크 | name | Antioch | city
카이로 | name | Cairo | city
알렉산드리아 | name | Alexandria | city
룩소르 | name | Luxor | city
아스완 | name | Aswan | city
테베 | name | Thebes | city
수에즈 | name | Suez | city
트리폴리 | name | Tripoli | city
벵가지 | name | Benghazi | city
토브루크 | name | Tobruk | city
튀니스 | name | Tunis | city
알제 | name | Algiers | city
라바트 | name | Rabat | city
카사블랑카 | name | Casablanca | city
마라케시 | name | Marrakesh | city
하르툼 | name | Khartoum | city
아디스아바바 | name | Addis Ababa | city
랄리벨라 | name | Lalibela | city
아스마라 | name | Asmara | city
모가디슈 | name | Mogadishu | city
나이로비 | name | Nairobi | city
몸바사 | name | Mombasa | city
캄팔라 | name | Kampala | city
키갈리 | name | Kigali | city
다르에스살람 | name | Dar es Salaam | city
킨샤사 | name | Kinshasa | city
브라자빌 | name | Brazzaville | city
루붐바시 | name | Lubumbashi | city
루안다 | name | Luanda | city
루사카 | name | Lusaka | city
하라레 | name | Harare | city
마푸투 | name | Maputo | city
빈트후크 | name | Windhoek | city
가보로네 | name | Gaborone | city
요하네스버그 | name | Johannesburg | city
케이프타운 | name | Cape Town | city
프리토리아 | name | Pretoria | city
더반 | name | Durban | city
라고스 | name | Lagos | city
아부자 | name | Abuja | city
카두나 | name | Kaduna | city
아크라 | name | Accra | city
아비장 | name | Abidjan | city
다카르 | name | Dakar | city
바마코 | name | Bamako | city
팀북투 | name | Timbuktu | city
몬로비아 | name | Monrovia | city
프리타운 | name | Freetown | city
야운데 | name | Yaoundé | city
안타나나리보 | name | Antananarivo | city
와가두구 | name | Ouagadougou | city
니아메 | name | Niamey | city
은자메나 | name | N'Djamena | city
코나크리 | name | Conakry | city
런던 | name | London | city
맨체스터 | name | Manchester | city
리버풀 | name | Liverpool | city
버밍엄 | name | Birmingham | city
리즈 | name | Leeds | city
셰필드 | name | Sheffield | city
브리스틀 | name | Bristol | city
브리스톨 | name | Bristol | city
뉴캐슬 | name | Newcastle | city
노팅엄 | name | Nottingham | city
레스터 | name | Leicester | city
사우샘프턴 | name | Southampton | city
포츠머스 | name | Portsmouth | city
플리머스 | name | Plymouth | city
브라이턴 | name | Brighton | city
브라이튼 | name | Brighton | city
본머스 | name | Bournemouth | city
선덜랜드 | name | Sunderland | city
선더랜드 | name | Sunderland | city
옥스퍼드 | name | Oxford | city
옥스포드 | name | Oxford | city
케임브리지 | name | Cambridge | city
캠브리지 | name | Cambridge | city
케임브릿지 | name | Cambridge | city
요크 | name | York | city
캔터베리 | name | Canterbury | city
도버 | name | Dover | city
윈저 | name | Windsor | city
그리니치 | name | Greenwich | city
웨스트민스터 | name | Westminster | city
노샘프턴 | name | Northampton | city
노스햄프턴 | name | Northampton | city
코번트리 | name | Coventry | city
해머스미스 | name | Hammersmith | city
에든버러 | name | Edinburgh | city
에딘버러 | name | Edinburgh | city
글래스고 | name | Glasgow | city
애버딘 | name | Aberdeen | city
던디 | name | Dundee | city
컴버널드 | name | Cumbernauld | city
카디프 | name | Cardiff | city
스완지 | name | Swansea | city
벨파스트 | name | Belfast | city
더블린 | name | Dublin | city
마르세유 | name | Marseille | city
리옹 | name | Lyon | city
니스 | name | Nice | city
보르도 | name | Bordeaux | city
툴루즈 | name | Toulouse | city
스트라스부르 | name | Strasbourg | city
낭트 | name | Nantes | city
아비뇽 | name | Avignon | city
베르사유 | name | Versailles | city
카르카손 | name | Carcassonne | city
칼레 | name | Calais | city
됭케르크 | name | Dunkirk | city
덩케르크 | name | Dunkirk | city
몽마르트르 | name | Montmartre | city
몽마르트 | name | Montmartre | city
몬테카를로 | name | Monte Carlo | city
베를린 | name | Berlin | city
뮌헨 | name | Munich | city
함부르크 | name | Hamburg | city
프랑크푸르트 | name | Frankfurt | city
쾰른 | name | Cologne | city
슈투트가르트 | name | Stuttgart | city
뒤셀도르프 | name | Düsseldorf | city
도르트문트 | name | Dortmund | city
드레스덴 | name | Dresden | city
라이프치히 | name | Leipzig | city
하노버 | name | Hanover | city
뉘른베르크 | name | Nuremberg | city
브레멘 | name | Bremen | city
하이델베르크 | name | Heidelberg | city
포츠담 | name | Potsdam | city
바이마르 | name | Weimar | city
레버쿠젠 | name | Leverkusen | city
마인츠 | name | Mainz | city
아우크스부르크 | name | Augsburg | city
프라이부르크 | name | Freiburg | city
볼프스부르크 | name | Wolfsburg | city
비엔나 | name | Vienna | city
잘츠부르크 | name | Salzburg | city
인스브루크 | name | Innsbruck | city
취리히 | name | Zurich | city
제네바 | name | Geneva | city
베른 | name | Bern | city
바젤 | name | Basel | city
로잔 | name | Lausanne | city
다보스 | name | Davos | city
루체른 | name | Lucerne | city
인터라켄 | name | Interlaken | city
암스테르담 | name | Amsterdam | city
로테르담 | name | Rotterdam | city
헤이그 | name | The Hague | city
위트레흐트 | name | Utrecht | city
에인트호번 | name | Eindhoven | city
아인트호벤 | name | Eindhoven | city
하를럼 | name | Haarlem | city
하를렘 | name | Haarlem | city
마스트리흐트 | name | Maastricht | city
브뤼셀 | name | Brussels | city
안트베르펜 | name | Antwerp | city
앤트워프 | name | Antwerp | city
브뤼헤 | name | Bruges | city
워털루 | name | Waterloo | city
로마 | name | Rome | city | adj=Roman
밀라노 | name | Milan | city
밀란 | name | Milan | city
베네치아 | name | Venice | city
베니스 | name | Venice | city
피렌체 | name | Florence | city
나폴리 | name | Naples | city
토리노 | name | Turin | city
제노바 | name | Genoa | city
볼로냐 | name | Bologna | city
피사 | name | Pisa | city
베로나 | name | Verona | city
팔레르모 | name | Palermo | city
폼페이 | name | Pompeii | city
시에나 | name | Siena | city
파르마 | name | Parma | city
살레르노 | name | Salerno | city
시라쿠사 | name | Syracuse | city
소렌토 | name | Sorrento | city
아시시 | name | Assisi | city
마드리드 | name | Madrid | city
바르셀로나 | name | Barcelona | city
세비야 | name | Seville | city
발렌시아 | name | Valencia | city
그라나다 | name | Granada | city
빌바오 | name | Bilbao | city
말라가 | name | Málaga | city
톨레도 | name | Toledo | city
코르도바 | name | Córdoba | city
지브롤터 | name | Gibraltar | city
리스본 | name | Lisbon | city
포르투 | name | Porto | city
아테네 | name | Athens | city | adj=Athenian
테살로니키 | name | Thessaloniki | city
코린트 | name | Corinth | city
고린도 | name | Corinth | city
델포이 | name | Delphi | city
미케네 | name | Mycenae | city
올림피아 | name | Olympia | city
코펜하겐 | name | Copenhagen | city
오슬로 | name | Oslo | city
베르겐 | name | Bergen | city
스톡홀름 | name | Stockholm | city
예테보리 | name | Gothenburg | city
헬싱키 | name | Helsinki | city
레이캬비크 | name | Reykjavik | city
탈린 | name | Tallinn | city
리가 | name | Riga | city
빌뉴스 | name | Vilnius | city
바르샤바 | name | Warsaw | city
크라쿠프 | name | Krakow | city
그단스크 | name | Gdansk | city
브로츠와프 | name | Wroclaw | city
아우슈비츠 | name | Auschwitz | city
프라하 | name | Prague | city
브라티슬라바 | name | Bratislava | city
부다페스트 | name | Budapest | city
부쿠레슈티 | name | Bucharest | city
부쿠레슈티시 | name | Bucharest | city
베오그라드 | name | Belgrade | city
자그레브 | name | Zagreb | city
두브로브니크 | name | Dubrovnik | city
류블랴나 | name | Ljubljana | city
사라예보 | name | Sarajevo | city
스레브레니차 | name | Srebrenica | city
스코페 | name | Skopje | city
티라나 | name | Tirana | city
프리슈티나 | name | Pristina | city
포드고리차 | name | Podgorica | city
니코시아 | name | Nicosia | city
발레타 | name | Valletta | city
키시너우 | name | Chisinau | city
키이우 | name | Kyiv | city
키예프 | name | Kyiv | city
하르키우 | name | Kharkiv | city
오데사 | name | Odesa | city
리비우 | name | Lviv | city
르비우 | name | Lviv | city
마리우폴 | name | Mariupol | city
도네츠크 | name | Donetsk | city
루한스크 | name | Luhansk | city
헤르손 | name | Kherson | city
자포리자 | name | Zaporizhzhia | city
바흐무트 | name | Bakhmut | city
체르노빌 | name | Chernobyl | city
얄타 | name | Yalta | city
세바스토폴 | name | Sevastopol | city
민스크 | name | Minsk | city
모스크바 | name | Moscow | city
상트페테르부르크 | name | St. Petersburg | city
페테르부르크 | name | St. Petersburg | city
레닌그라드 | name | Leningrad | city
스탈린그라드 | name | Stalingrad | city
볼고그라드 | name | Volgograd | city
블라디보스토크 | name | Vladivostok | city
블라디보스톡 | name | Vladivostok | city
카잔 | name | Kazan | city
노보시비르스크 | name | Novosibirsk | city
이르쿠츠크 | name | Irkutsk | city
하바롭스크 | name | Khabarovsk | city
예카테린부르크 | name | Yekaterinburg | city
칼리닌그라드 | name | Kaliningrad | city
그로즈니 | name | Grozny | city
워싱턴 | name | Washington | city
로스앤젤레스 | name | Los Angeles | city
로스엔젤레스 | name | Los Angeles | city
엘에이 | name | Los Angeles | city
시카고 | name | Chicago | city
휴스턴 | name | Houston | city
피닉스 | name | Phoenix | city
필라델피아 | name | Philadelphia | city
샌안토니오 | name | San Antonio | city
샌디에이고 | name | San Diego | city
샌디에고 | name | San Diego | city
댈러스 | name | Dallas | city
달라스 | name | Dallas | city
새너제이 | name | San Jose | city
산호세 | name | San Jose | city
오스틴 | name | Austin | city
샌프란시스코 | name | San Francisco | city
시애틀 | name | Seattle | city
덴버 | name | Denver | city
보스턴 | name | Boston | city
보스톤 | name | Boston | city
디트로이트 | name | Detroit | city
내슈빌 | name | Nashville | city
내시빌 | name | Nashville | city
멤피스 | name | Memphis | city
포틀랜드 | name | Portland | city
라스베이거스 | name | Las Vegas | city
라스베가스 | name | Las Vegas | city
볼티모어 | name | Baltimore | city
밀워키 | name | Milwaukee | city
앨버커키 | name | Albuquerque | city
알버커키 | name | Albuquerque | city
투손 | name | Tucson | city
새크라멘토 | name | Sacramento | city
캔자스시티 | name | Kansas City | city
애틀랜타 | name | Atlanta | city
애틀란타 | name | Atlanta | city
아틀란타 | name | Atlanta | city
마이애미 | name | Miami | city
오마하 | name | Omaha | city
미니애폴리스 | name | Minneapolis | city
미네아폴리스 | name | Minneapolis | city
뉴올리언스 | name | New Orleans | city
뉴올리언즈 | name | New Orleans | city
클리블랜드 | name | Cleveland | city
클리브랜드 | name | Cleveland | city
탬파 | name | Tampa | city
올랜도 | name | Orlando | city
호놀룰루 | name | Honolulu | city
피츠버그 | name | Pittsburgh | city
신시내티 | name | Cincinnati | city
세인트루이스 | name | St. Louis | city
인디애나폴리스 | name | Indianapolis | city
버펄로 | name | Buffalo | city
버펄로 | n | buffalo | animal | near:소,들소,고기,가죽,사냥,뿔,무리
버팔로 | name | Buffalo | city
솔트레이크시티 | name | Salt Lake City | city
앵커리지 | name | Anchorage | city
리치먼드 | name | Richmond | city
산타페 | name | Santa Fe | city
샌타페이 | name | Santa Fe | city
오클라호마시티 | name | Oklahoma City | city
잭슨빌 | name | Jacksonville | city
루이빌 | name | Louisville | city
찰스턴 | name | Charleston | city
뉴어크 | name | Newark | city
트렌턴 | name | Trenton | city
트렌튼 | name | Trenton | city
애너하임 | name | Anaheim | city
버클리 | name | Berkeley | city
패서디나 | name | Pasadena | city
샌타모니카 | name | Santa Monica | city
산타모니카 | name | Santa Monica | city
샌타바버라 | name | Santa Barbara | city
산타바바라 | name | Santa Barbara | city
롱비치 | name | Long Beach | city
팰로앨토 | name | Palo Alto | city
쿠퍼티노 | name | Cupertino | city
베벌리힐스 | name | Beverly Hills | city
비버리힐즈 | name | Beverly Hills | city
할리우드 | name | Hollywood | city
헐리우드 | name | Hollywood | city
맨해튼 | name | Manhattan | city
맨하탄 | name | Manhattan | city
브루클린 | name | Brooklyn | city
브롱크스 | name | Bronx | city | the
퀸스 | name | Queens | city
퀸즈 | name | Queens | city
할렘 | name | Harlem | city
조지타운 | name | Georgetown | city
알링턴 | name | Arlington | city
페어팩스 | name | Fairfax | city
게티즈버그 | name | Gettysburg | city
타코마 | name | Tacoma | city
플레이노 | name | Plano | city
로어노크 | name | Roanoke | city
샤이엔 | name | Cheyenne | city
컬럼비아 | name | Columbia | city
차이나타운 | name | Chinatown | city
코리아타운 | name | Koreatown | city
토론토 | name | Toronto | city
밴쿠버 | name | Vancouver | city
벤쿠버 | name | Vancouver | city
몬트리올 | name | Montreal | city
오타와 | name | Ottawa | city
캘거리 | name | Calgary | city
에드먼턴 | name | Edmonton | city
위니펙 | name | Winnipeg | city
핼리팩스 | name | Halifax | city
휘슬러 | name | Whistler | city
애버츠포드 | name | Abbotsford | city
멕시코시티 | name | Mexico City | city
칸쿤 | name | Cancun | city
과달라하라 | name | Guadalajara | city
티후아나 | name | Tijuana | city
아카풀코 | name | Acapulco | city
아바나 | name | Havana | city
하바나 | name | Havana | city
관타나모 | name | Guantanamo | city
킹스턴 | name | Kingston | city
포르토프랭스 | name | Port-au-Prince | city
산토도밍고 | name | Santo Domingo | city
산후안 | name | San Juan | city
마나과 | name | Managua | city
테구시갈파 | name | Tegucigalpa | city
산살바도르 | name | San Salvador | city
파나마시티 | name | Panama City | city
보고타 | name | Bogotá | city
메데인 | name | Medellín | city
카라카스 | name | Caracas | city
키토 | name | Quito | city
리마 | name | Lima | city
쿠스코 | name | Cusco | city
나스카 | name | Nazca | city
라파스 | name | La Paz | city
산티아고 | name | Santiago | city
부에노스아이레스 | name | Buenos Aires | city
몬테비데오 | name | Montevideo | city
아순시온 | name | Asunción | city
상파울루 | name | São Paulo | city
상파울로 | name | São Paulo | city
리우데자네이루 | name | Rio de Janeiro | city
리우 | name | Rio de Janeiro | city
브라질리아 | name | Brasília | city
쿠이아바 | name | Cuiabá | city
시드니 | name | Sydney | city
멜버른 | name | Melbourne | city
멜번 | name | Melbourne | city
브리즈번 | name | Brisbane | city
퍼스 | name | Perth | city
애들레이드 | name | Adelaide | city
아들레이드 | name | Adelaide | city
캔버라 | name | Canberra | city
골드코스트 | name | Gold Coast | city | the
케언스 | name | Cairns | city
오클랜드 | name | Auckland | city
오클랜드 | name | Oakland | city | near:캘리포니아,미국,샌프란시스코,메이저리그
웰링턴 | name | Wellington | city
크라이스트처치 | name | Christchurch | city
퀸스타운 | name | Queenstown | city
포트모르즈비 | name | Port Moresby | city
태평양 | name | Pacific | water | the
남태평양 | name | South Pacific | water | the
북태평양 | name | North Pacific | water | the
서태평양 | name | Western Pacific | water | the
대서양 | name | Atlantic | water | the
북대서양 | name | North Atlantic | water | the
인도양 | name | Indian Ocean | water | the
남인도양 | name | southern Indian Ocean | water | the
북극해 | name | Arctic Ocean | water | the
남극해 | name | Southern Ocean | water | the
지중해 | name | Mediterranean | water | the
흑해 | name | Black Sea | water | the
홍해 | name | Red Sea | water | the
사해 | name | Dead Sea | water | the
북해 | name | North Sea | water | the
백해 | name | White Sea | water | the
발트해 | name | Baltic Sea | water | the
발틱해 | name | Baltic Sea | water | the
카스피해 | name | Caspian Sea | water | the
카리브해 | name | Caribbean | water | the
카리브 | name | Caribbean | water | the
캐러비안 | name | Caribbean | water | the
캐리비안 | name | Caribbean | water | the
에게해 | name | Aegean Sea | water | the
아드리아해 | name | Adriatic | water | the
아드리아 | name | Adriatic | water | the
아라비아해 | name | Arabian Sea | water | the
베링해 | name | Bering Sea | water | the
아랄해 | name | Aral Sea | water | the
오호츠크해 | name | Sea of Okhotsk | water | the
동해 | name | East Sea | water | the
서해 | name | West Sea | water | the
황해 | name | Yellow Sea | water | the
남해 | name | South Sea | water | the
일본해 | name | Sea of Japan | water | the
남중국해 | name | South China Sea | water | the
동중국해 | name | East China Sea | water | the
멕시코만 | name | Gulf of Mexico | water | the
페르시아만 | name | Persian Gulf | water | the
걸프만 | name | Persian Gulf | water | the
아덴만 | name | Gulf of Aden | water | the
벵골만 | name | Bay of Bengal | water | the
대만 해협 | name | Taiwan Strait | water | the
대한 해협 | name | Korea Strait | water | the
호르무즈 해협 | name | Strait of Hormuz | water | the
베링 해협 | name | Bering Strait | water | the
영국 해협 | name | English Channel | water | the
지브롤터 해협 | name | Strait of Gibraltar | water | the
말라카 해협 | name | Strait of Malacca | water | the
보스포루스 | name | Bosporus | water | the
보스포루스 해협 | name | Bosporus | water | the
수에즈 운하 | name | Suez Canal | water | the
파나마 운하 | name | Panama Canal | water | the
한강 | name | Han River | water | the
남한강 | name | Namhan River | water | the
북한강 | name | Bukhan River | water | the
낙동강 | name | Nakdong River | water | the
금강 | name | Geum River | water | the
영산강 | name | Yeongsan River | water | the
섬진강 | name | Seomjin River | water | the
임진강 | name | Imjin River | water | the
대동강 | name | Taedong River | water | the
압록강 | name | Yalu River | water | the
두만강 | name | Tumen River | water | the
청계천 | name | Cheonggye Stream | water | the
나일강 | name | Nile | water | the
나일 | name | Nile | water | the
아마존강 | name | Amazon River | water | the
미시시피강 | name | Mississippi River | water | the
양쯔강 | name | Yangtze River | water | the
양자강 | name | Yangtze River | water | the
창장 | name | Yangtze River | water | the
황하 | name | Yellow River | water | the
황허 | name | Yellow River | water | the
메콩강 | name | Mekong River | water | the
갠지스강 | name | Ganges | water | the
갠지스 | name | Ganges | water | the
인더스강 | name | Indus | water | the
인더스 | name | Indus | water | the
티그리스강 | name | Tigris | water | the
티그리스 | name | Tigris | water | the
유프라테스강 | name | Euphrates | water | the
유프라테스 | name | Euphrates | water | the
요르단강 | name | Jordan River | water | the
요단강 | name | Jordan River | water | the
다뉴브강 | name | Danube | water | the
다뉴브 | name | Danube | water | the
도나우강 | name | Danube | water | the
라인강 | name | Rhine | water | the
센강 | name | Seine | water | the
세느강 | name | Seine | water | the
템스강 | name | Thames | water | the
템즈강 | name | Thames | water | the
볼가강 | name | Volga | water | the
볼가 | name | Volga | water | the
엘베강 | name | Elbe | water | the
드니프로강 | name | Dnipro River | water | the
아무르강 | name | Amur River | water | the
허드슨강 | name | Hudson River | water | the
콜로라도강 | name | Colorado River | water | the
포토맥강 | name | Potomac River | water | the
리오그란데강 | name | Rio Grande | water | the
콩고강 | name | Congo River | water | the
잠베지강 | name | Zambezi River | water | the
오대호 | name | Great Lakes | water | the pl
그레이트배리어리프 | name | Great Barrier Reef | water | the
바이칼호 | name | Lake Baikal | water
바이칼 | name | Lake Baikal | water
빅토리아호 | name | Lake Victoria | water
미시간호 | name | Lake Michigan | water
티티카카호 | name | Lake Titicaca | water
네스호 | name | Loch Ness | water
진주만 | name | Pearl Harbor | water | prep=at
하롱베이 | name | Ha Long Bay | water
나이아가라 | name | Niagara Falls | water | prep=at
나이아가라 폭포 | name | Niagara Falls | water | prep=at
빅토리아 폭포 | name | Victoria Falls | water | prep=at
이구아수 폭포 | name | Iguazu Falls | water | prep=at
이과수 폭포 | name | Iguazu Falls | water | prep=at
한반도 | name | Korean Peninsula | land | prep=on the
조선반도 | name | Korean Peninsula | land | prep=on the
아라비아 반도 | name | Arabian Peninsula | land | prep=on the
이베리아 반도 | name | Iberian Peninsula | land | prep=on the
이베리아 | name | Iberian Peninsula | land | prep=on the
발칸 반도 | name | Balkan Peninsula | land | prep=on the
시나이 반도 | name | Sinai Peninsula | land | prep=on the
시나이 | name | Sinai Peninsula | land | prep=on the
말레이 반도 | name | Malay Peninsula | land | prep=on the
펠로폰네소스 | name | Peloponnese | land | prep=on the
펠레폰네소스 | name | Peloponnese | land | prep=on the
동해안 | name | east coast | land | prep=on the
서해안 | name | west coast | land | prep=on the
남해안 | name | south coast | land | prep=on the
제주도 | name | Jeju Island | land | prep=on
독도 | name | Dokdo | land | prep=on
다케시마 | name | Takeshima | land | prep=on
울릉도 | name | Ulleung Island | land | prep=on
강화도 | name | Ganghwa Island | land | prep=on
거제도 | name | Geoje Island | land | prep=on
연평도 | name | Yeonpyeong Island | land | prep=on
연평 | name | Yeonpyeong | land | prep=on
백령도 | name | Baengnyeong Island | land | prep=on
영종도 | name | Yeongjong Island | land | prep=on
추자도 | name | Chuja Island | land | prep=on
오동도 | name | Odong Island | land | prep=on
마라도 | name | Mara Island | land | prep=on
남이섬 | name | Nami Island | land | prep=on
대마도 | name | Tsushima | land | prep=on
쓰시마 | name | Tsushima | land | prep=on
혼슈 | name | Honshu | land | prep=on
규슈 | name | Kyushu | land | prep=on
큐슈 | name | Kyushu | land | prep=on
시코쿠 | name | Shikoku | land | prep=on
사할린 | name | Sakhalin | land | prep=on
괌 | name | Guam | land | prep=on
사이판 | name | Saipan | land | prep=on
자바섬 | name | Java | land | prep=on
수마트라 | name | Sumatra | land | prep=on
수마트라섬 | name | Sumatra | land | prep=on
보르네오 | name | Borneo | land | prep=on
보르네오섬 | name | Borneo | land | prep=on
술라웨시 | name | Sulawesi | land | prep=on
루손 | name | Luzon | land | prep=on
루손섬 | name | Luzon | land | prep=on
민다나오 | name | Mindanao | land | prep=on
보라카이 | name | Boracay | land | prep=on
타히티 | name | Tahiti | land | prep=on
이스터섬 | name | Easter Island | land | prep=on
마우이 | name | Maui | land | prep=on
오아후 | name | Oahu | land | prep=on
크레타 | name | Crete | land | prep=on
크레타섬 | name | Crete | land | prep=on
산토리니 | name | Santorini | land | prep=on
코르시카 | name | Corsica | land | prep=on
사르데냐 | name | Sardinia | land | prep=on
마요르카 | name | Mallorca | land | prep=on
카프리 | name | Capri | land | prep=on
히스파니올라 | name | Hispaniola | land | prep=on
롱아일랜드 | name | Long Island | land | prep=on
알카트라즈 | name | Alcatraz | land | prep=on
라로통가 | name | Rarotonga | land | prep=on
백두산 | name | Mount Paektu | land | prep=on
한라산 | name | Mount Halla | land | prep=on
지리산 | name | Mount Jiri | land | prep=on
설악산 | name | Mount Seorak | land | prep=on
금강산 | name | Mount Kumgang | land | prep=on
북한산 | name | Mount Bukhan | land | prep=on
관악산 | name | Mount Gwanak | land | prep=on
태백산 | name | Mount Taebaek | land | prep=on
속리산 | name | Mount Songni | land | prep=on
오대산 | name | Mount Odae | land | prep=on
무등산 | name | Mount Mudeung | land | prep=on
계룡산 | name | Mount Gyeryong | land | prep=on
묘향산 | name | Mount Myohyang | land | prep=on
팔달산 | name | Mount Paldal | land | prep=on
남산 | name | Namsan | land | prep=on
후지산 | name | Mount Fuji | land | prep=on
에베레스트 | name | Mount Everest | land | prep=on
에베레스트산 | name | Mount Everest | land | prep=on
킬리만자로 | name | Kilimanjaro | land | prep=on
킬리만자로산 | name | Kilimanjaro | land | prep=on
몽블랑 | name | Mont Blanc | land | prep=on
마터호른 | name | Matterhorn | land | prep=on the
융프라우 | name | Jungfrau | land | prep=on the
안나푸르나 | name | Annapurna | land | prep=on
올림포스 | name | Mount Olympus | land | prep=on
올림포스산 | name | Mount Olympus | land | prep=on
베수비오 | name | Vesuvius | land | prep=on
에트나 | name | Etna | land | prep=on
시나이산 | name | Mount Sinai | land | prep=on
시내산 | name | Mount Sinai | land | prep=on
코르코바도 | name | Corcovado | land | prep=on
티베트 고원 | name | Tibetan Plateau | land | prep=on the
홋카이도 | name | Hokkaido | land
북해도 | name | Hokkaido | land
발리 | name | Bali | land
발리섬 | name | Bali | land
시칠리아 | name | Sicily | land
시실리 | name | Sicily | land
그린란드 | name | Greenland | land
뉴기니 | name | New Guinea | land
버뮤다 | name | Bermuda | land
트리니다드 | name | Trinidad | land
잔지바르 | name | Zanzibar | land
뉴칼레도니아 | name | New Caledonia | land
그레이트브리튼 | name | Great Britain | land
대관령 | name | Daegwallyeong | land
미시령 | name | Misiryeong | land
희망봉 | name | Cape of Good Hope | land | the prep=at
사하라 | name | Sahara | land | the
사하라 사막 | name | Sahara | land | the
고비 사막 | name | Gobi Desert | land | the
모하비 사막 | name | Mojave Desert | land | the
아타카마 사막 | name | Atacama Desert | land | the
그랜드캐니언 | name | Grand Canyon | land | the
그랜드캐년 | name | Grand Canyon | land | the
데스밸리 | name | Death Valley | land
옐로스톤 | name | Yellowstone | land
요세미티 | name | Yosemite | land
세렝게티 | name | Serengeti | land | the
울루루 | name | Uluru | land
카파도키아 | name | Cappadocia | land
알프스 | name | Alps | land | the pl
알프스 산맥 | name | Alps | land | the pl
히말라야 | name | Himalayas | land | the pl
히말라야 산맥 | name | Himalayas | land | the pl
안데스 | name | Andes | land | the pl
안데스 산맥 | name | Andes | land | the pl
로키 산맥 | name | Rocky Mountains | land | the pl
록키 산맥 | name | Rocky Mountains | land | the pl
우랄 산맥 | name | Ural Mountains | land | the pl
피레네 | name | Pyrenees | land | the pl
피레네 산맥 | name | Pyrenees | land | the pl
애팔래치아 산맥 | name | Appalachian Mountains | land | the pl
태백 산맥 | name | Taebaek Mountains | land | the pl
갈라파고스 | name | Galapagos Islands | land | the pl
갈라파고스 제도 | name | Galapagos Islands | land | the pl
센카쿠 | name | Senkaku Islands | land | the pl
센카쿠 열도 | name | Senkaku Islands | land | the pl
댜오위다오 | name | Diaoyu Islands | land | the pl
쿠릴 열도 | name | Kuril Islands | land | the pl
포클랜드 | name | Falkland Islands | land | the pl
포클랜드 제도 | name | Falkland Islands | land | the pl
카나리아 제도 | name | Canary Islands | land | the pl
버진아일랜드 | name | Virgin Islands | land | the pl
케이맨 제도 | name | Cayman Islands | land | the pl
쿡 제도 | name | Cook Islands | land | the pl
서인도 제도 | name | West Indies | land | the pl
페로 제도 | name | Faroe Islands | land | the pl
채텀 제도 | name | Chatham Islands | land | the pl
타이탄 | name | Titan | nature | prep=on
유로파 | name | Europa | nature | prep=on
엔셀라두스 | name | Enceladus | nature | prep=on
가니메데 | name | Ganymede | nature | prep=on
안드로메다 | name | Andromeda | nature
시리우스 | name | Sirius | nature
북극성 | name | North Star | nature | the
오리온 | name | Orion | nature
오리온자리 | name | Orion | nature
핼리 혜성 | name | Halley's Comet | nature
양자리 | name | Aries | nature
황소자리 | name | Taurus | nature
쌍둥이자리 | name | Gemini | nature
게자리 | name | Cancer | nature
사자자리 | name | Leo | nature
처녀자리 | name | Virgo | nature
천칭자리 | name | Libra | nature
전갈자리 | name | Scorpio | nature
궁수자리 | name | Sagittarius | nature
염소자리 | name | Capricorn | nature
물병자리 | name | Aquarius | nature
물고기자리 | name | Pisces | nature
경복궁 | name | Gyeongbok Palace | building | prep=at
창덕궁 | name | Changdeok Palace | building | prep=at
덕수궁 | name | Deoksu Palace | building | prep=at
창경궁 | name | Changgyeong Palace | building | prep=at
경희궁 | name | Gyeonghui Palace | building | prep=at
광화문 | name | Gwanghwamun | building | prep=at
남대문 | name | Namdaemun | building | prep=at
숭례문 | name | Sungnyemun | building | prep=at
보신각 | name | Bosingak | building | prep=at
불국사 | name | Bulguksa Temple | building | prep=at
석굴암 | name | Seokguram Grotto | building | prep=at
해인사 | name | Haeinsa Temple | building | prep=at
통도사 | name | Tongdosa Temple | building | prep=at
조계사 | name | Jogyesa Temple | building | prep=at
용문사 | name | Yongmunsa Temple | building | prep=at
소림사 | name | Shaolin Temple | building | prep=at the
첨성대 | name | Cheomseongdae | building | prep=at
남한산성 | name | Namhansanseong Fortress | building | prep=at
남산타워 | name | Namsan Tower | building | prep=at
코엑스 | name | COEX | building | prep=at
코엑스몰 | name | COEX Mall | building | prep=at
킨텍스 | name | KINTEX | building | prep=at
롯데월드 | name | Lotte World | building | prep=at
에버랜드 | name | Everland | building | prep=at
서울대공원 | name | Seoul Grand Park | building | prep=at
올림픽공원 | name | Olympic Park | building | prep=at
서울광장 | name | Seoul Plaza | building | prep=at
서울시청 | name | Seoul City Hall | building | prep=at
서울역 | name | Seoul Station | building | prep=at
부산역 | name | Busan Station | building | prep=at
대전역 | name | Daejeon Station | building | prep=at
강남역 | name | Gangnam Station | building | prep=at
용산역 | name | Yongsan Station | building | prep=at
테르미니역 | name | Termini Station | building | prep=at
떼르미니역 | name | Termini Station | building | prep=at
테르미니 | name | Termini | building | prep=at
떼르미니 | name | Termini | building | prep=at
인천공항 | name | Incheon Airport | building | prep=at
인천국제공항 | name | Incheon International Airport | building | prep=at
김포공항 | name | Gimpo Airport | building | prep=at
히스로 | name | Heathrow | building | prep=at
히드로 | name | Heathrow | building | prep=at
임진각 | name | Imjingak | building | prep=at
현충원 | name | National Cemetery | building | prep=at the
팽목항 | name | Paengmok Port | building | prep=at
개성공단 | name | Kaesong Industrial Complex | building | prep=at the
정부세종청사 | name | Sejong Government Complex | building | prep=at the
정부서울청사 | name | Seoul Government Complex | building | prep=at the
예술의 전당 | name | Seoul Arts Center | building | prep=at the
국립중앙박물관 | name | National Museum of Korea | building | prep=at the
잠실구장 | name | Jamsil Stadium | building | prep=at
광안리해수욕장 | name | Gwangalli Beach | building | prep=at
다저스타디움 | name | Dodger Stadium | building | prep=at
웸블리 | name | Wembley | building | prep=at
디즈니랜드 | name | Disneyland | building | prep=at
디즈니월드 | name | Disney World | building | prep=at
유니버설 스튜디오 | name | Universal Studios | building | prep=at
타임스퀘어 | name | Times Square | building | prep=at
타임스스퀘어 | name | Times Square | building | prep=at
센트럴파크 | name | Central Park | building | prep=at
하이드파크 | name | Hyde Park | building | prep=at
트라팔가 광장 | name | Trafalgar Square | building | prep=at
빅벤 | name | Big Ben | building | prep=at
버킹엄궁 | name | Buckingham Palace | building | prep=at
버킹엄 궁전 | name | Buckingham Palace | building | prep=at
웨스트민스터 사원 | name | Westminster Abbey | building | prep=at
타워브리지 | name | Tower Bridge | building | prep=at
스톤헨지 | name | Stonehenge | building | prep=at
노트르담 | name | Notre Dame | building | prep=at
노트르담 대성당 | name | Notre Dame | building | prep=at
성 베드로 대성당 | name | St. Peter's Basilica | building | prep=at
성 베드로 광장 | name | St. Peter's Square | building | prep=at
사그라다 파밀리아 | name | Sagrada Familia | building | prep=at the
앙코르와트 | name | Angkor Wat | building | prep=at
페트라 | name | Petra | building | prep=at
카르나크 | name | Karnak | building | prep=at
카르낙 | name | Karnak | building | prep=at
톈안먼 | name | Tiananmen | building | prep=at
천안문 | name | Tiananmen | building | prep=at
야스쿠니 | name | Yasukuni | building | prep=at
야스쿠니 신사 | name | Yasukuni Shrine | building | prep=at
붉은 광장 | name | Red Square | building | prep=at
캠프 데이비드 | name | Camp David | building | prep=at
카네기홀 | name | Carnegie Hall | building | prep=at
아부그라이브 | name | Abu Ghraib | building | prep=at
와이키키 | name | Waikiki | building | prep=at
에펠탑 | name | Eiffel Tower | building | prep=at the
루브르 | name | Louvre | building | prep=at the
루브르 박물관 | name | Louvre | building | prep=at the
개선문 | name | Arc de Triomphe | building | prep=at the
베르사유 궁전 | name | Palace of Versailles | building | prep=at the
엘리제궁 | name | Élysée Palace | building | prep=at the
콜로세움 | name | Colosseum | building | prep=at the
판테온 | name | Pantheon | building | prep=at the
두오모 | name | Duomo | building | prep=at the
트레비 분수 | name | Trevi Fountain | building | prep=at the
시스티나 성당 | name | Sistine Chapel | building | prep=at the
피사의 사탑 | name | Leaning Tower of Pisa | building | prep=at the
파르테논 | name | Parthenon | building | prep=at the
파르테논 신전 | name | Parthenon | building | prep=at the
아크로폴리스 | name | Acropolis | building | prep=at the
알람브라 | name | Alhambra | building | prep=at the
알함브라 | name | Alhambra | building | prep=at the
대영 박물관 | name | British Museum | building | prep=at the
런던탑 | name | Tower of London | building | prep=at the
베를린 장벽 | name | Berlin Wall | building | prep=at the
만리장성 | name | Great Wall of China | building | prep=at the
자금성 | name | Forbidden City | building | prep=at the
타지마할 | name | Taj Mahal | building | prep=at the
스핑크스 | name | Sphinx | building | prep=at the
자유의 여신상 | name | Statue of Liberty | building | prep=at the
엠파이어 스테이트 빌딩 | name | Empire State Building | building | prep=at the
세계무역센터 | name | World Trade Center | building | prep=at the
금문교 | name | Golden Gate Bridge | building | prep=at the
국제우주정거장 | name | International Space Station | building | prep=at the
바벨탑 | name | Tower of Babel | building | prep=at the
통곡의 벽 | name | Western Wall | building | prep=at the
월가 | name | Wall Street | way | prep=on
월스트리트 | name | Wall Street | way | prep=on
브로드웨이 | name | Broadway | way | prep=on
다우닝가 | name | Downing Street | way | prep=on
샹젤리제 | name | Champs-Élysées | way | prep=on the
샹제리제 | name | Champs-Élysées | way | prep=on the
실크로드 | name | Silk Road | way | prep=on the
경부고속도로 | name | Gyeongbu Expressway | way | prep=on the
서해안고속도로 | name | Seohaean Expressway | way | prep=on the
영동고속도로 | name | Yeongdong Expressway | way | prep=on the
경부선 | name | Gyeongbu Line | way | prep=on the
경의선 | name | Gyeongui Line | way | prep=on the
신분당선 | name | Shinbundang Line | way | prep=on the
강남대로 | name | Gangnam-daero | way | prep=on
퇴계로 | name | Toegye-ro | way | prep=on
마포대교 | name | Mapo Bridge | way | prep=on
신칸센 | name | Shinkansen | way | prep=on the
북방한계선 | name | Northern Limit Line | way | prep=on the
군사분계선 | name | Military Demarcation Line | way | prep=on the
레노 | name | Reno | city
리노 | name | Reno | city
올버니 | name | Albany | city
볼더 | name | Boulder | city
힐즈버러 | name | Hillsborough | city
웨스트할리우드 | name | West Hollywood | city
샌퍼넌도밸리 | name | San Fernando Valley | city | the
텔포드 | name | Telford | city
핀즈베리 | name | Finsbury | city
해링게이 | name | Haringey | city
에지웨어 | name | Edgware | city
트라팔가 | name | Trafalgar | city
니트라 | name | Nitra | city
후줌 | name | Husum | city
플렌스부르크 | name | Flensburg | city
툴체아 | name | Tulcea | city
카데시 | name | Kadesh | city
아마르나 | name | Amarna | city
나하리야 | name | Nahariya | city
자나크푸르 | name | Janakpur | city
지룽 | name | Keelung | city
기륭 | name | Keelung | city
기즈번 | name | Gisborne | city
아펜첼 | name | Appenzell | city
팔마 | name | Palma | city
곤지암 | name | Gonjiam | city
영종 | name | Yeongjong | city
월성 | name | Wolseong | city
남천동 | name | Namcheon-dong | city
삼산동 | name | Samsan-dong | city
매교동 | name | Maegyo-dong | city
산디에고 | name | San Diego | city
프레즈노 | name | Fresno | city
털사 | name | Tulsa | city
롤리 | name | Raleigh | city
하트퍼드 | name | Hartford | city
프로비던스 | name | Providence | city
뉴헤이븐 | name | New Haven | city
아나폴리스 | name | Annapolis | city
서배너 | name | Savannah | city
배턴루지 | name | Baton Rouge | city
리틀록 | name | Little Rock | city
엘패소 | name | El Paso | city
포트워스 | name | Fort Worth | city
디모인 | name | Des Moines | city
앤아버 | name | Ann Arbor | city
로체스터 | name | Rochester | city
시러큐스 | name | Syracuse | city
스프링필드 | name | Springfield | city
어바인 | name | Irvine | city
말리부 | name | Malibu | city
팜스프링스 | name | Palm Springs | city
키웨스트 | name | Key West | city
애틀랜틱시티 | name | Atlantic City | city
밴프 | name | Banff | city
퀘벡시티 | name | Quebec City | city
몬테레이 | name | Monterrey | city
카르타헤나 | name | Cartagena | city
발파라이소 | name | Valparaíso | city
마나우스 | name | Manaus | city
호바트 | name | Hobart | city
로토루아 | name | Rotorua | city
더니든 | name | Dunedin | city
노리치 | name | Norwich | city
윈체스터 | name | Winchester | city
솔즈베리 | name | Salisbury | city
블랙풀 | name | Blackpool | city
인버네스 | name | Inverness | city
골웨이 | name | Galway | city
그르노블 | name | Grenoble | city
몽펠리에 | name | Montpellier | city
랭스 | name | Reims | city
루앙 | name | Rouen | city
디종 | name | Dijon | city
오를레앙 | name | Orléans | city
샤모니 | name | Chamonix | city
아헨 | name | Aachen | city
만하임 | name | Mannheim | city
괴팅겐 | name | Göttingen | city
뤼베크 | name | Lübeck | city
그라츠 | name | Graz | city
린츠 | name | Linz | city
체르마트 | name | Zermatt | city
겐트 | name | Ghent | city
델프트 | name | Delft | city
레이던 | name | Leiden | city
파도바 | name | Padua | city
트리에스테 | name | Trieste | city
라벤나 | name | Ravenna | city
아말피 | name | Amalfi | city
사라고사 | name | Zaragoza | city
살라망카 | name | Salamanca | city
세고비아 | name | Segovia | city
팜플로나 | name | Pamplona | city
말뫼 | name | Malmö | city
웁살라 | name | Uppsala | city
트롬쇠 | name | Tromsø | city
브르노 | name | Brno | city
스플리트 | name | Split | city
포즈난 | name | Poznan | city
무르만스크 | name | Murmansk | city
쿠르스크 | name | Kursk | city
부하라 | name | Bukhara | city
시라즈 | name | Shiraz | city
팔미라 | name | Palmyra | city
탕헤르 | name | Tangier | city
푸네 | name | Pune | city
아마다바드 | name | Ahmedabad | city
다람살라 | name | Dharamsala | city
포카라 | name | Pokhara | city
나트랑 | name | Nha Trang | city
냐짱 | name | Nha Trang | city
하이퐁 | name | Haiphong | city
아유타야 | name | Ayutthaya | city
말라카 | name | Malacca | city
다바오 | name | Davao | city
타이중 | name | Taichung | city
타이난 | name | Tainan | city
창사 | name | Changsha | city
정저우 | name | Zhengzhou | city
닝보 | name | Ningbo | city
옌타이 | name | Yantai | city
웨이하이 | name | Weihai | city
훈춘 | name | Hunchun | city
닛코 | name | Nikko | city
하코다테 | name | Hakodate | city
오타루 | name | Otaru | city
가나자와 | name | Kanazawa | city
기타큐슈 | name | Kitakyushu | city
요코스카 | name | Yokosuka | city
유고 | name | Yugoslavia | region
뉴프랑스 | name | New France | region
동트라키아 | name | Eastern Thrace | region
루멜리아 | name | Rumelia | region
메세니아 | name | Messenia | region
노르트홀란트 | name | North Holland | region
남홀란트주 | name | South Holland | region
다코타 | name | Dakota | region
도카이도 | name | Tokaido | region
한라 | name | Halla | region
바벨 | n | barbell | artifact | near:무게,들다,올리다,운동,파운드,kg,역도
바벨 | name | Babel | region | near:탑,성경,언어,영화
오즈 | name | Oz | region
카스프해 | name | Caspian Sea | region | the
미노르카 | name | Menorca | land | prep=on
메노르카 | name | Menorca | land | prep=on
아이투타키 | name | Aitutaki | land | prep=on
이비자 | name | Ibiza | land | prep=on
로도스 | name | Rhodes | land | prep=on
미코노스 | name | Mykonos | land | prep=on
마우나케아 | name | Mauna Kea | land | prep=on
마우나로아 | name | Mauna Loa | land | prep=on
아라곤 | name | Aragon | region
슈바르츠발트 | name | Black Forest | region | the
실레지아 | name | Silesia | region
슐레지엔 | name | Silesia | region
왈로니아 | name | Wallonia | region
유틀란트 | name | Jutland | region
하이랜드 | name | Highlands | region | the pl
아마조니아 | name | Amazonia | region
누나부트 | name | Nunavut | region
나바라 | name | Navarre | region
아스투리아스 | name | Asturias | region
알가르브 | name | Algarve | region
아키텐 | name | Aquitaine | region
사부아 | name | Savoy | region
코트다쥐르 | name | French Riviera | region | the
움브리아 | name | Umbria | region
칼라브리아 | name | Calabria | region
풀리아 | name | Apulia | region
리구리아 | name | Liguria | region
캄파니아 | name | Campania | region
튀링겐 | name | Thuringia | region
베스트팔렌 | name | Westphalia | region
바덴뷔르템베르크 | name | Baden-Württemberg | region
포메라니아 | name | Pomerania | region
왈라키아 | name | Wallachia | region
카렐리야 | name | Karelia | region
데번 | name | Devon | region
도셋 | name | Dorset | region
노퍽 | name | Norfolk | region
랭커셔 | name | Lancashire | region
컴브리아 | name | Cumbria | region
얼스터 | name | Ulster | region
나고르노카라바흐 | name | Nagorno-Karabakh | region
트란스니스트리아 | name | Transnistria | region
타타르스탄 | name | Tatarstan | region
야쿠티야 | name | Yakutia | region
와지리스탄 | name | Waziristan | region
라다크 | name | Ladakh | region
시킴 | name | Sikkim | region
비하르 | name | Bihar | region
마하라슈트라 | name | Maharashtra | region
카르나타카 | name | Karnataka | region
우타르프라데시 | name | Uttar Pradesh | region
사라왁 | name | Sarawak | region
티그라이 | name | Tigray | region
소말릴란드 | name | Somaliland | region
네게브 | name | Negev | region | the
치아파스 | name | Chiapas | region
오악사카 | name | Oaxaca | region
바하칼리포르니아 | name | Baja California | region
메소아메리카 | name | Mesoamerica | region
래브라도 | name | Labrador | region
뉴브런즈윅 | name | New Brunswick | region
노던 준주 | name | Northern Territory | region | the
판타나우 | name | Pantanal | region | the
판게아 | name | Pangaea | region
곤드와나 | name | Gondwana | region
아프리카의 뿔 | name | Horn of Africa | region | the
비옥한 초승달 지대 | name | Fertile Crescent | region | the
아펜니노 산맥 | name | Apennines | land | the pl
카르파티아 산맥 | name | Carpathians | land | the pl
아틀라스 산맥 | name | Atlas Mountains | land | the pl
알타이 산맥 | name | Altai Mountains | land | the pl
자그로스 산맥 | name | Zagros Mountains | land | the pl
돌로미티 | name | Dolomites | land | the pl
파미르 | name | Pamirs | land | the pl
아조레스 | name | Azores | land | the pl
앤틸리스 | name | Antilles | land | the pl
발레아레스 제도 | name | Balearic Islands | land | the pl
셰틀랜드 제도 | name | Shetland Islands | land | the pl
오크니 제도 | name | Orkney Islands | land | the pl
알류샨 열도 | name | Aleutian Islands | land | the pl
안다만 제도 | name | Andaman Islands | land | the pl
키클라데스 제도 | name | Cyclades | land | the pl
채널 제도 | name | Channel Islands | land | the pl
힌두쿠시 | name | Hindu Kush | land | the
카라코람 | name | Karakoram | land | the
톈산 산맥 | name | Tian Shan | land | the
시에라네바다 | name | Sierra Nevada | land | the
칼라하리 사막 | name | Kalahari Desert | land | the
나미브 사막 | name | Namib Desert | land | the
타클라마칸 사막 | name | Taklamakan Desert | land | the
타르 사막 | name | Thar Desert | land | the
소노라 사막 | name | Sonoran Desert | land | the
데칸 고원 | name | Deccan Plateau | land | the
동아프리카 지구대 | name | East African Rift | land | the
마리아나 해구 | name | Mariana Trench | land | the
오카방고 삼각주 | name | Okavango Delta | land | the
아콩카과 | name | Aconcagua | land
데날리 | name | Denali | land
크라카타우 | name | Krakatoa | land
엘브루스 | name | Elbrus | land
아라라트산 | name | Mount Ararat | land
피나투보 | name | Pinatubo | land
킬라우에아 | name | Kilauea | land
코토팍시 | name | Cotopaxi | land
혼곶 | name | Cape Horn | land
티에라델푸에고 | name | Tierra del Fuego | land
마데이라 | name | Madeira | land | prep=on
스발바르 | name | Svalbard | land | prep=on
테네리페 | name | Tenerife | land | prep=on
코르푸 | name | Corfu | land | prep=on
레스보스 | name | Lesbos | land | prep=on
롬복 | name | Lombok | land | prep=on
팔라완 | name | Palawan | land | prep=on
랑카위 | name | Langkawi | land | prep=on
소코트라 | name | Socotra | land | prep=on
레위니옹 | name | Réunion | land | prep=on
마르티니크 | name | Martinique | land | prep=on
과들루프 | name | Guadeloupe | land | prep=on
아루바 | name | Aruba | land | prep=on
퀴라소 | name | Curaçao | land | prep=on
배핀섬 | name | Baffin Island | land | prep=on
카우아이섬 | name | Kauai | land | prep=on
카우아이 | name | Kauai | land | prep=on
보라보라 | name | Bora Bora | land | prep=on
과달카날 | name | Guadalcanal | land | prep=on
이오지마 | name | Iwo Jima | land | prep=on
진먼 | name | Kinmen | land | prep=on
론강 | name | Rhône | water | the
루아르강 | name | Loire | water | the
니제르강 | name | Niger River | water | the
오리노코강 | name | Orinoco | water | the
미주리강 | name | Missouri River | water | the
오하이오강 | name | Ohio River | water | the
세인트로렌스강 | name | St. Lawrence River | water | the
파라나강 | name | Paraná River | water | the
예니세이강 | name | Yenisei | water | the
레나강 | name | Lena River | water | the
돈강 | name | Don River | water | the
비스와강 | name | Vistula | water | the
오데르강 | name | Oder | water | the
테베레강 | name | Tiber | water | the
브라마푸트라강 | name | Brahmaputra | water | the
이라와디강 | name | Irrawaddy | water | the
템스 | name | Thames | water | the
이오니아해 | name | Ionian Sea | water | the
바렌츠해 | name | Barents Sea | water | the
안다만해 | name | Andaman Sea | water | the
티레니아해 | name | Tyrrhenian Sea | water | the
아조프해 | name | Sea of Azov | water | the
마르마라해 | name | Sea of Marmara | water | the
산호해 | name | Coral Sea | water | the
태즈먼해 | name | Tasman Sea | water | the
로스해 | name | Ross Sea | water | the
웨들해 | name | Weddell Sea | water | the
비스케이만 | name | Bay of Biscay | water | the
기니만 | name | Gulf of Guinea | water | the
핀란드만 | name | Gulf of Finland | water | the
다르다넬스 | name | Dardanelles | water | the pl
믈라카 해협 | name | Strait of Malacca | water | the
마젤란 해협 | name | Strait of Magellan | water | the
드레이크 해협 | name | Drake Passage | water | the
북서 항로 | name | Northwest Passage | water | the
탕가니카호 | name | Lake Tanganyika | water
슈피리어호 | name | Lake Superior | water
휴런호 | name | Lake Huron | water
이리호 | name | Lake Erie | water
온타리오호 | name | Lake Ontario | water
말라위호 | name | Lake Malawi | water
차드호 | name | Lake Chad | water
라도가호 | name | Lake Ladoga | water
허드슨만 | name | Hudson Bay | water
체서피크만 | name | Chesapeake Bay | water
시엠레아프 | name | Siem Reap | city
세인트폴 | name | St. Paul | city
루뱅 | name | Leuven | city
리버모어 | name | Livermore | city
이키케 | name | Iquique | city
로스토프나도누 | name | Rostov-on-Don | city
가자시티 | name | Gaza City | city
뤼순 | name | Lüshun | city
연길 | name | Yanji | city
오카야마 | name | Okayama | city
휴스톤 | name | Houston | city
코임브라 | name | Coimbra | city
모스타르 | name | Mostar | city
오르후스 | name | Aarhus | city
탐페레 | name | Tampere | city
노브고로드 | name | Novgorod | city
안티오키아 | name | Antioch | city
이들리브 | name | Idlib | city
카르발라 | name | Karbala | city
타브리즈 | name | Tabriz | city
마슈하드 | name | Mashhad | city
페르세폴리스 | name | Persepolis | city
니네베 | name | Nineveh | city
헤라트 | name | Herat | city
퀘타 | name | Quetta | city
암리차르 | name | Amritsar | city
다르질링 | name | Darjeeling | city
치타공 | name | Chittagong | city
바간 | name | Bagan | city
카슈가르 | name | Kashgar | city
아레키파 | name | Arequipa | city
과야킬 | name | Guayaquil | city
헤시피 | name | Recife | city
우수아이아 | name | Ushuaia | city
테노치티틀란 | name | Tenochtitlan | city
페어뱅크스 | name | Fairbanks | city
앨리스스프링스 | name | Alice Springs | city
아야 소피아 | name | Hagia Sophia | building
하기아 소피아 | name | Hagia Sophia | building
보로부두르 | name | Borobudur | building
치첸이트사 | name | Chichen Itza | building
치첸이차 | name | Chichen Itza | building
테오티우아칸 | name | Teotihuacan | building
티칼 | name | Tikal | building
아부심벨 | name | Abu Simbel | building
몽생미셸 | name | Mont-Saint-Michel | building
포탈라궁 | name | Potala Palace | building | the
타흐리르 광장 | name | Tahrir Square | building
왕가의 계곡 | name | Valley of the Kings | building | the
하드리아누스 방벽 | name | Hadrian's Wall | building
카스티야라만차 | name | Castilla-La Mancha | region
에스트레마두라 | name | Extremadura | region
칸타브리아 | name | Cantabria | region
무르시아 | name | Murcia | region
오베르뉴 | name | Auvergne | region
랑그도크 | name | Languedoc | region
가스코뉴 | name | Gascony | region
에밀리아로마냐 | name | Emilia-Romagna | region
라치오 | name | Lazio | region
니더작센 | name | Lower Saxony | region
슐레스비히홀슈타인 | name | Schleswig-Holstein | region
프리슬란트 | name | Friesland | region
보이보디나 | name | Vojvodina | region
이스트리아 | name | Istria | region
베사라비아 | name | Bessarabia | region
테살리아 | name | Thessaly | region
아티카 | name | Attica | region
햄프셔 | name | Hampshire | region
코츠월즈 | name | Cotswolds | region | the pl
노섬브리아 | name | Northumbria | region
웨식스 | name | Wessex | region
인구셰티야 | name | Ingushetia | region
부랴티야 | name | Buryatia | region
추코트카 | name | Chukotka | region
헬만드 | name | Helmand | region
신드 | name | Sindh | region
오디샤 | name | Odisha | region
텔랑가나 | name | Telangana | region
안드라프라데시 | name | Andhra Pradesh | region
히마찰프라데시 | name | Himachal Pradesh | region
라카인 | name | Rakhine | region
칼리만탄 | name | Kalimantan | region
헤자즈 | name | Hejaz | region | the
안바르 | name | Anbar | region
카탕가 | name | Katanga | region
콰줄루나탈 | name | KwaZulu-Natal | region
미나스제라이스 | name | Minas Gerais | region
바이아 | name | Bahia | region
할리스코 | name | Jalisco | region
시날로아 | name | Sinaloa | region
알티플라노 | name | Altiplano | region | the
에버글레이즈 | name | Everglades | region | the pl
애팔래치아 | name | Appalachia | region
동인도 제도 | name | East Indies | region | the pl
사하라 이남 아프리카 | name | sub-Saharan Africa | region
인도 아대륙 | name | Indian subcontinent | region | the
베네룩스 | name | Benelux | region
브리타니아 | name | Britannia | region
엘도라도 | name | El Dorado | region
카디스 | name | Cádiz | city
산세바스티안 | name | San Sebastián | city
산티아고데콤포스텔라 | name | Santiago de Compostela | city
히로나 | name | Girona | city
신트라 | name | Sintra | city
르아브르 | name | Le Havre | city
모데나 | name | Modena | city
페루자 | name | Perugia | city
카타니아 | name | Catania | city
뤼데스하임 | name | Rüdesheim | city
레겐스부르크 | name | Regensburg | city
트리어 | name | Trier | city
로스토크 | name | Rostock | city
루가노 | name | Lugano | city
리에주 | name | Liège | city
카우나스 | name | Kaunas | city
타르투 | name | Tartu | city
플로브디프 | name | Plovdiv | city
바르나 | name | Varna | city
노비사드 | name | Novi Sad | city
스타방에르 | name | Stavanger | city
트론헤임 | name | Trondheim | city
로바니에미 | name | Rovaniemi | city
오덴세 | name | Odense | city
리머릭 | name | Limerick | city
드니프로 | name | Dnipro | city
니즈니노브고로드 | name | Nizhny Novgorod | city
옴스크 | name | Omsk | city
야쿠츠크 | name | Yakutsk | city
아르한겔스크 | name | Arkhangelsk | city
스몰렌스크 | name | Smolensk | city
바투미 | name | Batumi | city
히바 | name | Khiva | city
부르사 | name | Bursa | city
코니아 | name | Konya | city
가지안테프 | name | Gaziantep | city
라타키아 | name | Latakia | city
티크리트 | name | Tikrit | city
라마디 | name | Ramadi | city
호데이다 | name | Hodeidah | city
아카바 | name | Aqaba | city
샤르자 | name | Sharjah | city
라파 | name | Rafah | city
나블루스 | name | Nablus | city
제닌 | name | Jenin | city
잘랄라바드 | name | Jalalabad | city
라왈핀디 | name | Rawalpindi | city
스리나가르 | name | Srinagar | city
러크나우 | name | Lucknow | city
조드푸르 | name | Jodhpur | city
우다이푸르 | name | Udaipur | city
보팔 | name | Bhopal | city
마두라이 | name | Madurai | city
자프나 | name | Jaffna | city
치앙라이 | name | Chiang Rai | city
믈라카 | name | Malacca | city
쿠칭 | name | Kuching | city
메단 | name | Medan | city
우붓 | name | Ubud | city
리장 | name | Lijiang | city
카이펑 | name | Kaifeng | city
샤름엘셰이크 | name | Sharm el-Sheikh | city
포트사이드 | name | Port Said | city
미스라타 | name | Misrata | city
아가디르 | name | Agadir | city
아루샤 | name | Arusha | city
엔테베 | name | Entebbe | city
불라와요 | name | Bulawayo | city
소웨토 | name | Soweto | city
마이두구리 | name | Maiduguri | city
포르투알레그리 | name | Porto Alegre | city
쿠리치바 | name | Curitiba | city
포르탈레자 | name | Fortaleza | city
벨루오리존치 | name | Belo Horizonte | city
로사리오 | name | Rosario | city
푼타아레나스 | name | Punta Arenas | city
이키토스 | name | Iquitos | city
포토시 | name | Potosí | city
마라카이보 | name | Maracaibo | city
푸에블라 | name | Puebla | city
베라크루스 | name | Veracruz | city
시우다드후아레스 | name | Ciudad Juárez | city
새스커툰 | name | Saskatoon | city
옐로나이프 | name | Yellowknife | city
채터누가 | name | Chattanooga | city
탤러해시 | name | Tallahassee | city
스포캔 | name | Spokane | city
타운즈빌 | name | Townsville | city
프리맨틀 | name | Fremantle | city
미주 | name | Americas | region | the pl adj=American
의회 의사당 | name | Capitol | building | the prep=at
충청권 | name | Chungcheong region | region | the
호남권 | name | Honam region | region | the
영남권 | name | Yeongnam region | region | the
전라권 | name | Jeolla region | region | the
경북권 | name | North Gyeongsang region | region | the
경남권 | name | South Gyeongsang region | region | the
유럽 대륙 | name | continental Europe | region
쿡 아일랜드 | name | Cook Islands | country | the pl
러스트 벨트 | name | Rust Belt | region | the
리프트 밸리 | name | Rift Valley | land | the
화이트홀 | name | Whitehall | place
컴벌랜드 | name | Cumberland | region
바쿠바 | name | Baquba | city
사마라 | name | Samarra | city
에르빌 | name | Irbil | city
사드르시티 | name | Sadr City | city
나시리야 | name | Nasiriya | city
탈아파르 | name | Tal Afar | city
하디타 | name | Haditha | city
술라이마니야 | name | Sulaimaniya | city
쿤두즈 | name | Kunduz | city
마자르이샤리프 | name | Mazar-e Sharif | city
바그람 | name | Bagram | city
아보타바드 | name | Abbottabad | city
물탄 | name | Multan | city
밍고라 | name | Mingora | city
아메다바드 | name | Ahmedabad | city
락까 | name | Raqqa | city
코바니 | name | Kobani | city
칸유니스 | name | Khan Younis | city
스데로트 | name | Sderot | city
아슈켈론 | name | Ashkelon | city
나탄즈 | name | Natanz | city
부셰르 | name | Bushehr | city
시르테 | name | Sirte | city
키스마요 | name | Kismayo | city
카르툼 | name | Khartoum | city
베슬란 | name | Beslan | city
츠힌발리 | name | Tskhinvali | city
하리코프 | name | Kharkiv | city
벨고로드 | name | Belgorod | city
원촨 | name | Wenchuan | city
몐양 | name | Mianyang | city
두장옌 | name | Dujiangyan | city
베이촨 | name | Beichuan | city
스자좡 | name | Shijiazhuang | city
둥관 | name | Dongguan | city
원저우 | name | Wenzhou | city
반다아체 | name | Banda Aceh | city
타클로반 | name | Tacloban | city
브라운스빌 | name | Brownsville | city
브론즈빌 | name | Brownsville | city
코퍼스크리스티 | name | Corpus Christi | city
갤버스턴 | name | Galveston | city
포트로더데일 | name | Fort Lauderdale | city
샬러츠빌 | name | Charlottesville | city
블랙스버그 | name | Blacksburg | city
라퀼라 | name | L'Aquila | city
로스앤젤리스 | name | Los Angeles | city
워싱톤 | name | Washington | city
쿠알라룸프르 | name | Kuala Lumpur | city
콸라룸푸르 | name | Kuala Lumpur | city
디얄라 | name | Diyala | region
살라후딘 | name | Salahuddin | region
가즈니 | name | Ghazni | region
쿠나르 | name | Kunar | region
낭가르하르 | name | Nangarhar | region
팍티카 | name | Paktika | region
팍티아 | name | Paktia | region
우루즈간 | name | Uruzgan | region
누리스탄 | name | Nuristan | region
파르완 | name | Parwan | region
와르다크 | name | Wardak | region
판지시르 | name | Panjshir | region
북와지리스탄 | name | North Waziristan | region
남와지리스탄 | name | South Waziristan | region
바자우르 | name | Bajaur | region
카이베르 | name | Khyber | region
오리사 | name | Orissa | region
마디아프라데시 | name | Madhya Pradesh | region
차티스가르 | name | Chhattisgarh | region
서벵골 | name | West Bengal | region
잠무카슈미르 | name | Jammu and Kashmir | region
캐시미르 | name | Kashmir | region
닝샤 | name | Ningxia | region
남오세티아 | name | South Ossetia | region
북오세티야 | name | North Ossetia | region
압하지아 | name | Abkhazia | region
잉구세티야 | name | Ingushetia | region
푼틀란드 | name | Puntland | region
북키부 | name | North Kivu | region
보르노 | name | Borno | region
바실란 | name | Basilan | region
미초아칸 | name | Michoacan | region
타마울리파스 | name | Tamaulipas | region
알라스카 | name | Alaska | region
앨러배마 | name | Alabama | region
커네티컷 | name | Connecticut | region
노스캐롤리나 | name | North Carolina | region
멕시고 | name | Mexico | country
그루지아 | name | Georgia | country
베네주엘라 | name | Venezuela | country
에쿠아도르 | name | Ecuador | country
짐바브웨공화국 | name | Zimbabwe | country
쿠파 | name | Kufa | city
아마라 | name | Amara | city
디와니야 | name | Diwaniya | city
힐라 | name | Hilla | city
마흐무디야 | name | Mahmoudiya | city
신자르 | name | Sinjar | city
도후크 | name | Dohuk | city
움카스르 | name | Umm Qasr | city
라슈카르가 | name | Lashkar Gah | city
가르데즈 | name | Gardez | city
스핀볼다크 | name | Spin Boldak | city
미란샤 | name | Miranshah | city
무자파라바드 | name | Muzaffarabad | city
파이살라바드 | name | Faisalabad | city
과다르 | name | Gwadar | city
시알코트 | name | Sialkot | city
구와하티 | name | Guwahati | city
파트나 | name | Patna | city
칸푸르 | name | Kanpur | city
나그푸르 | name | Nagpur | city
찬디가르 | name | Chandigarh | city
킬리노치치 | name | Kilinochchi | city
콕스바자르 | name | Cox's Bazar | city
삼보앙가 | name | Zamboanga | city
마라위 | name | Marawi | city
데이르에조르 | name | Deir ez-Zor | city
아프린 | name | Afrin | city
바알베크 | name | Baalbek | city
베이트하눈 | name | Beit Hanoun | city
자발리야 | name | Jabalya | city
아슈도드 | name | Ashdod | city
디야르바키르 | name | Diyarbakir | city
자헤단 | name | Zahedan | city
아바즈 | name | Ahvaz | city
반다르아바스 | name | Bandar Abbas | city
바이도아 | name | Baidoa | city
엘도레트 | name | Eldoret | city
키수무 | name | Kisumu | city
나쿠루 | name | Nakuru | city
포트하커트 | name | Port Harcourt | city
부카부 | name | Bukavu | city
부줌부라 | name | Bujumbura | city
누악쇼트 | name | Nouakchott | city
옴두르만 | name | Omdurman | city
블라디카프카스 | name | Vladikavkaz | city
마하치칼라 | name | Makhachkala | city
수후미 | name | Sukhumi | city
심페로폴 | name | Simferopol | city
미콜라이우 | name | Mykolaiv | city
크라마토르스크 | name | Kramatorsk | city
체르니히우 | name | Chernihiv | city
로스토프 | name | Rostov | city
미트로비차 | name | Mitrovica | city
허페이 | name | Hefei | city
난창 | name | Nanchang | city
구이양 | name | Guiyang | city
타이위안 | name | Taiyuan | city
탕산 | name | Tangshan | city
후허하오터 | name | Hohhot | city
시닝 | name | Xining | city
쿨리아칸 | name | Culiacan | city
마타모로스 | name | Matamoros | city
포트후드 | name | Fort Hood | city
샌버너디노 | name | San Bernardino | city
시더래피즈 | name | Cedar Rapids | city
펜서콜라 | name | Pensacola | city
스크랜턴 | name | Scranton | city
와실라 | name | Wasilla | city
빌럭시 | name | Biloxi | city
케이프커내버럴 | name | Cape Canaveral | city
로커비 | name | Lockerbie | city
안바르주 | name | Anbar province | region
디얄라주 | name | Diyala province | region
헬만드주 | name | Helmand province | region
칸다하르주 | name | Kandahar province | region
가즈니주 | name | Ghazni province | region
쿠나르주 | name | Kunar province | region
호스트주 | name | Khost province | region
자불주 | name | Zabul province | region
파라주 | name | Farah province | region
로가르주 | name | Logar province | region
바글란주 | name | Baghlan province | region
바다흐샨 | name | Badakhshan | region
헤라트주 | name | Herat province | region
니네베주 | name | Nineveh province | region
바빌주 | name | Babil province | region
신드주 | name | Sindh province | region
펀자브주 | name | Punjab province | region
카이베르파크툰크와 | name | Khyber Pakhtunkhwa | region
스와트 계곡 | name | Swat Valley | region
베카 계곡 | name | Bekaa Valley | region
토라보라 | name | Tora Bora | region
자르칸드 | name | Jharkhand | region
마니푸르 | name | Manipur | region
우타라칸드 | name | Uttarakhand | region
하리아나 | name | Haryana | region
아루나찰프라데시 | name | Arunachal Pradesh | region
오가덴 | name | Ogaden | region
게레로주 | name | Guerrero state | region
치와와주 | name | Chihuahua state | region
타바스코주 | name | Tabasco state | region
알아크사 사원 | name | al-Aqsa Mosque | place | prep=at
바그람 공군 기지 | name | Bagram Air Base | place | prep=at
앤드루스 공군 기지 | name | Andrews Air Force Base | place | prep=at
에드워즈 공군 기지 | name | Edwards Air Force Base | place | prep=at
케네디 우주 센터 | name | Kennedy Space Center | place | prep=at
바이코누르 우주 기지 | name | Baikonur Cosmodrome | place | prep=at
개트윅 공항 | name | Gatwick Airport | place | prep=at
오헤어 공항 | name | O'Hare Airport | place | prep=at
수완나품 공항 | name | Suvarnabhumi Airport | place | prep=at
스키폴 공항 | name | Schiphol Airport | place | prep=at
올드 트래퍼드 | name | Old Trafford | place | prep=at
올드 트래포드 | name | Old Trafford | place | prep=at
웸블리 스타디움 | name | Wembley Stadium | place | prep=at
그린존 | name | Green Zone | place
둥관시 | name | Dongguan | city
톈안먼 광장 | name | Tiananmen Square | place
천안문 광장 | name | Tiananmen Square | place
대성구역 | name | Taesong District | region
갈마비행장 | name | Kalma Airport | building | prep=at
온천동 | name | Oncheon-dong | city
양재시민의 숲 | name | Yangjae Citizens' Forest | place
아크로비스타 | name | Acrovista | building
시짱 | name | Tibet | region
티베트자치구 | name | Tibet Autonomous Region | region | the
아이스버그 스케이팅 팰리스 | name | Iceberg Skating Palace | building | the prep=at
상상마당 | name | Sangsangmadang | building | prep=at
서해5도 | name | five West Sea islands | region | the pl prep=on
쑹산공항 | name | Songshan Airport | building | prep=at
을지로 2가 | name | Euljiro 2-ga | city
을지로 3가 | name | Euljiro 3-ga | city
종로 3가 | name | Jongno 3-ga | city
노동자체육장 | name | Workers' Stadium | building | the
캄차카 반도 | name | Kamchatka Peninsula | land | the prep=on
난카이 해구 | name | Nankai Trough | water | the
산타 마리아 마조레 성당 | name | Basilica of Santa Maria Maggiore | building | the
도카이도 신칸센 | name | Tokaido Shinkansen | way | the
샤오난먼역 | name | Xiaonanmen Station | building | prep=at
홍콩 섬 | name | Hong Kong Island | land
미 대륙 | name | Americas | region | the pl
아르헨 | name | Argentina | country
자르 | name | Saar | region | the near:독일,프랑스
샌프란시스코 국제공항 | name | San Francisco International Airport | building | prep=at
하이위컴 | name | High Wycombe | city
음성 꽃동네 | name | Eumseong Kkottongnae | place
후쿠시마 제1원자력발전소 | name | Fukushima Daiichi Nuclear Power Plant | building | the prep=at
후쿠시마 제1원전 | name | Fukushima Daiichi nuclear plant | building | the prep=at
충청남북도 | name | North and South Chungcheong provinces | region
전라남북도 | name | North and South Jeolla provinces | region
경상남북도 | name | North and South Gyeongsang provinces | region
동루이스 다리 | name | Dom Luís Bridge | way | the prep=on
남섬 | name | South Island | land | the prep=on
경전선 | name | Gyeongjeon Line | way | the prep=on
사직야구장 | name | Sajik Baseball Stadium | building | prep=at
할리웃 | name | Hollywood | place
케냐 산 | name | Mount Kenya | land
옛 소련 | name | former Soviet Union | country | the
에펠 | name | Eiffel Tower | building | the
에펠 | name | Eiffel | surname | near:설계하다,건축가
비자림로 | name | Bijarim-ro | way | prep=on
외탄 | name | Bund | place | the prep=on
루이스 다리 | name | Dom Luís Bridge | way | the prep=on
할리우드 사인 | name | Hollywood Sign | building | the
할리우드 싸인 | name | Hollywood Sign | building | the
조던역 | name | Jordan Station | building | prep=at
그랜드 모스크 | name | Grand Mosque | building | the
태백선 | name | Taebaek Line | way | the prep=on
파리 북역 | name | Gare du Nord | building | the prep=at
화북 | name | North China | region
폰투스 | name | Pontus | country
프라자 호텔 | name | Plaza Hotel | building | the prep=at
동방명주 | name | Oriental Pearl Tower | building | the
