# Languages, peoples, events, holidays, works and products. Model-written.
조선어 | name | Korean | language
영어 | name | English | language
중국어 | name | Chinese | language
중국말 | name | Chinese | language
일본어 | name | Japanese | language
일어 | name | Japanese | language
일본말 | name | Japanese | language
스페인어 | name | Spanish | language
에스파냐어 | name | Spanish | language
이탈리아어 | name | Italian | language
포르투갈어 | name | Portuguese | language
아랍어 | name | Arabic | language
헬라어 | name | Greek | language
히브리어 | name | Hebrew | language
덴마크어 | name | Danish | language
스웨덴어 | name | Swedish | language
노르웨이어 | name | Norwegian | language
핀란드어 | name | Finnish | language
아이슬란드어 | name | Icelandic | language
폴란드어 | name | Polish | language
체코어 | name | Czech | language
헝가리어 | name | Hungarian | language
루마니아어 | name | Romanian | language
불가리아어 | name | Bulgarian | language
세르비아어 | name | Serbian | language
크로아티아어 | name | Croatian | language
우크라이나어 | name | Ukrainian | language
에스토니아어 | name | Estonian | language
터키어 | name | Turkish | language
튀르키예어 | name | Turkish | language
페르시아어 | name | Persian | language
힌디어 | name | Hindi | language
우르두어 | name | Urdu | language
벵골어 | name | Bengali | language
타밀어 | name | Tamil | language
산스크리트어 | name | Sanskrit | language
산스크리트 | name | Sanskrit | language
태국어 | name | Thai | language
베트남어 | name | Vietnamese | language
인도네시아어 | name | Indonesian | language
말레이어 | name | Malay | language
타갈로그어 | name | Tagalog | language
몽골어 | name | Mongolian | language
티베트어 | name | Tibetan | language
만주어 | name | Manchu | language
광둥어 | name | Cantonese | language
광동어 | name | Cantonese | language
북경어 | name | Mandarin | language
만다린 | name | Mandarin | language
스와힐리어 | name | Swahili | language
아프리칸스어 | name | Afrikaans | language
카탈루냐어 | name | Catalan | language
카탈로니아어 | name | Catalan | language
바스크어 | name | Basque | language
웨일스어 | name | Welsh | language
게일어 | name | Gaelic | language
아일랜드어 | name | Irish | language
마오리어 | name | Maori | language
아람어 | name | Aramaic | language
이디시어 | name | Yiddish | language
에스페란토 | name | Esperanto | language
히라가나 | name | hiragana | language
가타카나 | name | katakana | language
아테네인 | n | Athenian | person
뉴질랜드인 | n | New Zealander | person
홍콩인 | n | Hong Konger | person
조선족 | n | ethnic Korean | person
고려인 | n | ethnic Korean | person
한국계 미국인 | n | Korean American | person
아프리카계 미국인 | n | African American | person
아시안 | n | Asian | person
아메리칸 | n | American | person
코리안 | n | Korean | person
이탈리안 | n | Italian | person
히스패닉 | n | Hispanic | person
바이킹 | n | Viking | person
에스키모 | n | Eskimo | person
집시 | n | Gypsy | person
베두인 | n | Bedouin | person
쿠르드인 | n | Kurd | person
무어인 | n | Moor | person
노르만인 | n | Norman | person
히브리인 | n | Hebrew | person
마야인 | n | Mayan | person
잉카인 | n | Inca | person
켈트인 | n | Celt | person
슬라브인 | n | Slav | person
위구르인 | n | Uyghur | person
쿠르드족 | name | Kurds | group | the pl adj=Kurdish
쿠르드 | name | Kurds | group | the pl adj=Kurdish
위구르족 | name | Uyghurs | group | the pl adj=Uyghur
위구르 | name | Uyghurs | group | the pl adj=Uyghur
한족 | name | Han Chinese | group | the pl
만주족 | name | Manchus | group | the pl adj=Manchu
몽골족 | name | Mongols | group | the pl adj=Mongol
여진족 | name | Jurchens | group | the pl
거란 | name | Khitans | group | the pl adj=Khitan
거란족 | name | Khitans | group | the pl adj=Khitan
흉노 | name | Xiongnu | group | the pl
흉노족 | name | Xiongnu | group | the pl
돌궐 | name | Göktürks | group | the pl
투르크 | name | Turks | group | the pl adj=Turkic
튀르크 | name | Turks | group | the pl adj=Turkic
투르크족 | name | Turks | group | the pl adj=Turkic
훈족 | name | Huns | group | the pl
게르만 | name | Germanic peoples | group | the pl adj=Germanic
게르만족 | name | Germanic peoples | group | the pl adj=Germanic
켈트 | name | Celts | group | the pl adj=Celtic
켈트족 | name | Celts | group | the pl adj=Celtic
슬라브 | name | Slavs | group | the pl adj=Slavic
슬라브족 | name | Slavs | group | the pl adj=Slavic
앵글로색슨 | name | Anglo-Saxons | group | the pl adj=Anglo-Saxon
고트족 | name | Goths | group | the pl
프랑크족 | name | Franks | group | the pl
노르만 | name | Normans | group | the pl adj=Norman
노르만족 | name | Normans | group | the pl adj=Norman
타타르 | name | Tatars | group | the pl adj=Tatar
타타르족 | name | Tatars | group | the pl adj=Tatar
마오리 | name | Maori | group | the pl
마오리족 | name | Maori | group | the pl
모리오리 | name | Moriori | group | the pl
모리오리족 | name | Moriori | group | the pl
이누이트 | name | Inuit | group | the pl
잉카 | name | Incas | group | the pl adj=Inca
마야 | name | Maya | group | the pl adj=Mayan
아즈텍 | name | Aztecs | group | the pl adj=Aztec
아스테카 | name | Aztecs | group | the pl adj=Aztec
마푸체 | name | Mapuche | group | the pl
카리브족 | name | Caribs | group | the pl
타이노 | name | Taino | group | the pl
타이노스 | name | Taino | group | the pl
타이노스족 | name | Taino | group | the pl
체로키 | name | Cherokee | group | the pl
나바호 | name | Navajo | group | the pl
아파치 | name | Apache | group | the pl
모히칸 | name | Mohicans | group | the pl
마사이 | name | Maasai | group | the pl
마사이족 | name | Maasai | group | the pl
줄루족 | name | Zulus | group | the pl
후투족 | name | Hutus | group | the pl adj=Hutu
투치족 | name | Tutsis | group | the pl adj=Tutsi
반투 | name | Bantu | group | the pl
베르베르족 | name | Berbers | group | the pl
로힝야 | name | Rohingya | group | the pl
로힝야족 | name | Rohingya | group | the pl
야지디 | name | Yazidis | group | the pl adj=Yazidi
타밀족 | name | Tamils | group | the pl
파슈툰족 | name | Pashtuns | group | the pl
아이누 | name | Ainu | group | the pl
히타이트 | name | Hittites | group | the pl adj=Hittite
합스부르크 | name | Habsburgs | group | the pl adj=Habsburg
볼셰비키 | name | Bolsheviks | group | the pl adj=Bolshevik
제1차 세계 대전 | name | First World War | event | the
1차 세계 대전 | name | First World War | event | the
1차 대전 | name | First World War | event | the
제2차 세계 대전 | name | Second World War | event | the
2차 세계 대전 | name | Second World War | event | the
2차 대전 | name | Second World War | event | the
한국 전쟁 | name | Korean War | event | the
육이오 | name | Korean War | event | the
베트남 전쟁 | name | Vietnam War | event | the
베트남전 | name | Vietnam War | event | the
월남전 | name | Vietnam War | event | the
걸프 전쟁 | name | Gulf War | event | the
이라크전 | name | Iraq War | event | the
남북 전쟁 | name | Civil War | event | the
태평양 전쟁 | name | Pacific War | event | the
청일 전쟁 | name | First Sino-Japanese War | event | the
중일 전쟁 | name | Sino-Japanese War | event | the
러일 전쟁 | name | Russo-Japanese War | event | the
아편 전쟁 | name | Opium War | event | the
백년 전쟁 | name | Hundred Years' War | event | the
십자군 전쟁 | name | Crusades | event | the pl
삼일 운동 | name | March First Movement | event | the
새마을 운동 | name | Saemaul Movement | event | the
프랑스 혁명 | name | French Revolution | event | the
프랑스 대혁명 | name | French Revolution | event | the
산업 혁명 | name | Industrial Revolution | event | the
문화 대혁명 | name | Cultural Revolution | event | the
메이지 유신 | name | Meiji Restoration | event | the
종교 개혁 | name | Reformation | event | the
홀로코스트 | name | Holocaust | event | the
아랍의 봄 | name | Arab Spring | event | the
올림픽 | name | Olympics | sport | the prep=at adj=Olympic
동계 올림픽 | name | Winter Olympics | sport | the prep=at
하계 올림픽 | name | Summer Olympics | sport | the prep=at
패럴림픽 | name | Paralympics | sport | the prep=at
월드컵 | name | World Cup | sport | the prep=at
아시안 게임 | name | Asian Games | sport | the prep=at
아시안컵 | name | Asian Cup | sport | the prep=at
월드 시리즈 | name | World Series | sport | the prep=at
한국 시리즈 | name | Korean Series | sport | the prep=at
투르 드 프랑스 | name | Tour de France | sport | the prep=at
데이비스컵 | name | Davis Cup | sport | the prep=at
스탠리컵 | name | Stanley Cup | sport | the prep=at
윔블던 | name | Wimbledon | event | prep=at
포뮬러 원 | name | Formula One | event
워터게이트 | name | Watergate | event
페레스트로이카 | name | perestroika | event
뻬레스트로이카 | name | perestroika | event
아파르트헤이트 | name | apartheid | event
카트리나 | name | Katrina | event
선댄스 | name | Sundance | event
칸 영화제 | name | Cannes Film Festival | event | the prep=at
부산국제영화제 | name | Busan International Film Festival | event | the prep=at
옥토버페스트 | name | Oktoberfest | event
유로비전 | name | Eurovision | event
메이지 | name | Meiji | event
노벨상 | name | Nobel Prize | abstract | the
노벨 평화상 | name | Nobel Peace Prize | abstract | the
노벨 문학상 | name | Nobel Prize in Literature | abstract | the
아카데미상 | name | Academy Award | abstract | the
오스카상 | name | Oscar | abstract | the
그래미 | name | Grammy | abstract | the
그래미상 | name | Grammy | abstract | the
에미상 | name | Emmy | abstract | the
골든글로브 | name | Golden Globe | abstract | the
퓰리처상 | name | Pulitzer Prize | abstract | the
발롱도르 | name | Ballon d'Or | abstract | the
서울가요대상 | name | Seoul Music Awards | abstract | the
추수감사절 | name | Thanksgiving | day | prep=on
핼러윈 | name | Halloween | day | prep=on
할로윈 | name | Halloween | day | prep=on
발렌타인데이 | name | Valentine's Day | day | prep=on
화이트데이 | name | White Day | day | prep=on
블랙프라이데이 | name | Black Friday | day | prep=on
설날 | name | Lunar New Year's Day | day | prep=on
개천절 | name | National Foundation Day | day | prep=on
제헌절 | name | Constitution Day | day | prep=on
현충일 | name | Memorial Day | day | prep=on
어린이날 | name | Children's Day | day | prep=on
어버이날 | name | Parents' Day | day | prep=on
스승의 날 | name | Teachers' Day | day | prep=on
식목일 | name | Arbor Day | day | prep=on
노동절 | name | Labor Day | day | prep=on
독립기념일 | name | Independence Day | day | prep=on
석가탄신일 | name | Buddha's Birthday | day | prep=on
부처님 오신 날 | name | Buddha's Birthday | day | prep=on
춘절 | name | Chinese New Year | day | prep=during
춘제 | name | Chinese New Year | day | prep=during
라마단 | name | Ramadan | day | prep=during
유월절 | name | Passover | day | prep=during
하누카 | name | Hanukkah | day | prep=during
사순절 | name | Lent | day | prep=during
디왈리 | name | Diwali | day | prep=during
이슬람 | name | Islam | idea | adj=Islamic
이슬람교 | name | Islam | idea | adj=Islamic
기독교 | name | Christianity | idea | adj=Christian
그리스도교 | name | Christianity | idea | adj=Christian
불교 | name | Buddhism | idea | adj=Buddhist
힌두교 | name | Hinduism | idea | adj=Hindu
유대교 | name | Judaism | idea | adj=Jewish
유교 | name | Confucianism | idea | adj=Confucian
도교 | name | Taoism | idea | adj=Taoist
시크교 | name | Sikhism | idea | adj=Sikh
조로아스터교 | name | Zoroastrianism | idea | adj=Zoroastrian
성공회 | name | Anglican Church | idea | the adj=Anglican
마오주의 | name | Maoism | idea | adj=Maoist
마오주의 | n | Maoism | idea | mass adj=Maoist
묵가 | name | Mohism | idea
샤리아 | name | Sharia | idea
구약성서 | name | Old Testament | text | the
구약성경 | name | Old Testament | text | the
신약성서 | name | New Testament | text | the
신약성경 | name | New Testament | text | the
코란 | name | Quran | text | the
쿠란 | name | Quran | text | the
꾸란 | name | Quran | text | the
창세기 | name | Genesis | text
출애굽기 | name | Exodus | text
시편 | name | Psalms | text
요한계시록 | name | Revelation | text
마태복음 | name | Gospel of Matthew | text | the
요한복음 | name | Gospel of John | text | the
논어 | name | Analects | text | the
도덕경 | name | Tao Te Ching | text | the
손자병법 | name | The Art of War | text
삼국지 | name | Romance of the Three Kingdoms | text | the
서유기 | name | Journey to the West | text
삼국사기 | name | Samguk Sagi | text | the
삼국유사 | name | Samguk Yusa | text | the
조선왕조실록 | name | Annals of the Joseon Dynasty | text | the
훈민정음 | name | Hunminjeongeum | text
팔만대장경 | name | Tripitaka Koreana | text | the
춘향전 | name | The Tale of Chunhyang | text
일리아드 | name | Iliad | text | the
일리아스 | name | Iliad | text | the
오디세이 | name | Odyssey | text | the
오디세이아 | name | Odyssey | text | the
햄릿 | name | Hamlet | text
맥베스 | name | Macbeth | text
파우스트 | name | Faust | text
돈키호테 | name | Don Quixote | text
레미제라블 | name | Les Misérables | text
마그나카르타 | name | Magna Carta | text | the
교토 의정서 | name | Kyoto Protocol | text | the
파리 협정 | name | Paris Agreement | text | the
제네바 협약 | name | Geneva Conventions | text | the
베르사유 조약 | name | Treaty of Versailles | text | the
기네스북 | name | Guinness Book of Records | text | the
토익 | name | TOEIC | text | the
스타워즈 | name | Star Wars | media
스타트렉 | name | Star Trek | media
반지의 제왕 | name | The Lord of the Rings | media
왕좌의 게임 | name | Game of Thrones | media
어벤져스 | name | The Avengers | media
어벤저스 | name | The Avengers | media
터미네이터 | name | The Terminator | media
트랜스포머 | name | Transformers | media
타이타닉 | name | Titanic | media
겨울왕국 | name | Frozen | media
인터스텔라 | name | Interstellar | media
쥬라기 공원 | name | Jurassic Park | media
미션 임파서블 | name | Mission: Impossible | media
세서미 스트리트 | name | Sesame Street | media
오징어 게임 | name | Squid Game | media
무한도전 | name | Infinite Challenge | media
런닝맨 | name | Running Man | media
대장금 | name | Dae Jang Geum | media
서편제 | name | Seopyeonje | media
강남스타일 | name | Gangnam Style | media
모나리자 | name | Mona Lisa | media | the
포켓몬 | name | Pokémon | media
포켓몬스터 | name | Pokémon | media
드래곤볼 | name | Dragon Ball | media
건담 | name | Gundam | media
나루토 | name | Naruto | media
데스노트 | name | Death Note | media
도라에몽 | name | Doraemon | media
뽀로로 | name | Pororo | media
엠카운트다운 | name | M Countdown | media
치즈인더트랩 | name | Cheese in the Trap | media
월레스와 그로밋 | name | Wallace and Gromit | media
주먹왕 랄프 | name | Wreck-It Ralph | media
비긴 어게인 | name | Begin Again | media
아멜리에 | name | Amélie | media
고질라 | name | Godzilla | media
킹콩 | name | King Kong | media
안드로이드 | name | Android | software | prep=on
윈도우 | name | Windows | software | prep=on
윈도우즈 | name | Windows | software | prep=on
유닉스 | name | Unix | software | prep=on
파이어폭스 | name | Firefox | software | prep=on
포토샵 | name | Photoshop | software | prep=on
엑셀 | name | Excel | software | prep=on
파워포인트 | name | PowerPoint | software | prep=on
지메일 | name | Gmail | software | prep=on
아이튠즈 | name | iTunes | software | prep=on
앱스토어 | name | App Store | software | prep=on the
카카오톡 | name | KakaoTalk | software | prep=on
카톡 | name | KakaoTalk | software | prep=on
텔레그램 | name | Telegram | software | prep=on
왓츠앱 | name | WhatsApp | software | prep=on
위챗 | name | WeChat | software | prep=on
스카이프 | name | Skype | software | prep=on
슬랙 | name | Slack | software | prep=on
디스코드 | name | Discord | software | prep=on
깃허브 | name | GitHub | software | prep=on
챗지피티 | name | ChatGPT | software | prep=on
알파고 | name | AlphaGo | software | prep=on
알렉사 | name | Alexa | software | prep=on
스타크래프트 | name | StarCraft | software | prep=on
마인크래프트 | name | Minecraft | software | prep=on
리니지 | name | Lineage | software | prep=on
메이플스토리 | name | MapleStory | software | prep=on
리그 오브 레전드 | name | League of Legends | software | prep=on
테트리스 | name | Tetris | software | prep=on
워해머 | name | Warhammer | software | prep=on
배틀테크 | name | BattleTech | software | prep=on
자바 | name | Java | software
자바스크립트 | name | JavaScript | software
파이썬 | name | Python | software
블루투스 | name | Bluetooth | software
아이폰 | n | iPhone | device
아이패드 | n | iPad | device
아이팟 | n | iPod | device
맥북 | n | MacBook | device
매킨토시 | n | Macintosh | device
엑스박스 | n | Xbox | device
플레이스테이션 | n | PlayStation | device
킨들 | n | Kindle | device
갤럭시탭 | n | Galaxy Tab | device
갤럭시 | name | Galaxy | device
라즈베리 파이 | name | Raspberry Pi | device
허블 우주 망원경 | name | Hubble Space Telescope | device | the
세월호 | name | Sewol ferry | vehicle | the
천안함 | name | Cheonan | vehicle | the
타이타닉호 | name | Titanic | vehicle | the
인듀어런스호 | name | Endurance | vehicle | the
엔듀어런스호 | name | Endurance | vehicle | the
메이플라워호 | name | Mayflower | vehicle | the
나로호 | name | Naro rocket | vehicle | the
누리호 | name | Nuri rocket | vehicle | the
스푸트니크 | name | Sputnik | vehicle
아폴로 | name | Apollo | vehicle
소유스 | name | Soyuz | vehicle
소유즈 | name | Soyuz | vehicle
보이저 | name | Voyager | vehicle
찬드라얀 | name | Chandrayaan | vehicle
찬드라야안 | name | Chandrayaan | vehicle
에어포스원 | name | Air Force One | vehicle
콩코드 | name | Concorde | vehicle
그랜저 | name | Grandeur | vehicle
아반떼 | name | Avante | vehicle
엔터프라이즈 | name | Enterprise | vehicle
패트리엇 | name | Patriot | weapon
스커드 | name | Scud | weapon
토마호크 | name | Tomahawk | weapon
대포동 | name | Taepodong | weapon
그리펜 | name | Gripen | weapon
비트코인 | name | Bitcoin | money
이더리움 | name | Ethereum | money
비아그라 | name | Viagra | medicine
타이레놀 | name | Tylenol | medicine
타미플루 | name | Tamiflu | medicine
보톡스 | name | Botox | medicine
에볼라 | name | Ebola | disease
메르스 | name | MERS | disease
사스 | name | SARS | disease
코로나19 | name | COVID-19 | disease
코비드 | name | COVID-19 | disease
오미크론 | name | Omicron | disease
지카 | name | Zika | disease
코덱스 시나이티쿠스 | name | Codex Sinaiticus | text | the
벤디다드 | name | Vendidad | text | the
로슈 하샤나 | name | Rosh Hashanah | day | prep=on
남한인 | n | South Korean | person
북한인 | n | North Korean | person
프랑스인 | n | French person | person | adj=French
러시아인 | n | Russian | person
이태리인 | n | Italian | person
스페인인 | n | Spaniard | person | adj=Spanish
에스파냐인 | n | Spaniard | person | adj=Spanish
포르투갈인 | n | Portuguese person | person | adj=Portuguese
포르투칼인 | n | Portuguese person | person | adj=Portuguese
네덜란드인 | n | Dutch person | person | adj=Dutch
네델란드인 | n | Dutch person | person | adj=Dutch
벨기에인 | n | Belgian | person
스위스인 | n | Swiss person | person | adj=Swiss
오스트리아인 | n | Austrian | person
아일랜드인 | n | Irish person | person | adj=Irish
아이슬란드인 | n | Icelander | person | adj=Icelandic
덴마크인 | n | Dane | person | adj=Danish
노르웨이인 | n | Norwegian | person
스웨덴인 | n | Swede | person | adj=Swedish
핀란드인 | n | Finn | person | adj=Finnish
에스토니아인 | n | Estonian | person
라트비아인 | n | Latvian | person
리투아니아인 | n | Lithuanian | person
폴란드인 | n | Pole | person | adj=Polish
체코인 | n | Czech | person
슬로바키아인 | n | Slovak | person
헝가리인 | n | Hungarian | person
루마니아인 | n | Romanian | person
불가리아인 | n | Bulgarian | person
알바니아인 | n | Albanian | person
세르비아인 | n | Serb | person | adj=Serbian
크로아티아인 | n | Croatian | person
슬로베니아인 | n | Slovenian | person
보스니아인 | n | Bosnian | person
몬테네그로인 | n | Montenegrin | person
마케도니아인 | n | Macedonian | person
몰도바인 | n | Moldovan | person
우크라이나인 | n | Ukrainian | person
벨라루스인 | n | Belarusian | person
벨로루시인 | n | Belarusian | person
몰타인 | n | Maltese person | person | adj=Maltese
키프로스인 | n | Cypriot | person
사이프러스인 | n | Cypriot | person
터키인 | n | Turk | person | adj=Turkish
튀르키예인 | n | Turk | person | adj=Turkish
아르메니아인 | n | Armenian | person
아제르바이잔인 | n | Azerbaijani | person
카자흐스탄인 | n | Kazakh | person
우즈베키스탄인 | n | Uzbek | person
우즈벡인 | n | Uzbek | person
키르기스스탄인 | n | Kyrgyz | person
키르기즈스탄인 | n | Kyrgyz | person
타지키스탄인 | n | Tajik | person
투르크메니스탄인 | n | Turkmen | person
아프가니스탄인 | n | Afghan | person
아프간인 | n | Afghan | person
파키스탄인 | n | Pakistani | person
인도인 | n | Indian | person
인디아인 | n | Indian | person
네팔인 | n | Nepalese person | person | adj=Nepalese
부탄인 | n | Bhutanese person | person | adj=Bhutanese
방글라데시인 | n | Bangladeshi | person
스리랑카인 | n | Sri Lankan | person
몰디브인 | n | Maldivian | person
버마인 | n | Burmese person | person | adj=Burmese
타이인 | n | Thai | person
타일랜드인 | n | Thai | person
라오스인 | n | Laotian | person
캄보디아인 | n | Cambodian | person
베트남인 | n | Vietnamese person | person | adj=Vietnamese
월남인 | n | Vietnamese person | person | adj=Vietnamese
말레이시아인 | n | Malaysian | person
말레이지아인 | n | Malaysian | person
싱가포르인 | n | Singaporean | person
싱가폴인 | n | Singaporean | person
인도네시아인 | n | Indonesian | person
필리핀인 | n | Filipino | person | adj=Philippine
대만인 | n | Taiwanese person | person | adj=Taiwanese
타이완인 | n | Taiwanese person | person | adj=Taiwanese
몽골인 | n | Mongolian | person
몽고인 | n | Mongolian | person
이란인 | n | Iranian | person
이라크인 | n | Iraqi | person
시리아인 | n | Syrian | person
레바논인 | n | Lebanese person | person | adj=Lebanese
이스라엘인 | n | Israeli | person
팔레스타인인 | n | Palestinian | person
요르단인 | n | Jordanian | person
사우디아라비아인 | n | Saudi | person
사우디인 | n | Saudi | person
쿠웨이트인 | n | Kuwaiti | person
바레인인 | n | Bahraini | person
카타르인 | n | Qatari | person
예멘인 | n | Yemeni | person
이집트인 | n | Egyptian | person
리비아인 | n | Libyan | person
튀니지인 | n | Tunisian | person
알제리인 | n | Algerian | person
알제리아인 | n | Algerian | person
모로코인 | n | Moroccan | person
수단인 | n | Sudanese person | person | adj=Sudanese
남수단인 | n | South Sudanese person | person | adj=South_Sudanese
에티오피아인 | n | Ethiopian | person
이디오피아인 | n | Ethiopian | person
에리트레아인 | n | Eritrean | person
소말리아인 | n | Somali | person
케냐인 | n | Kenyan | person
우간다인 | n | Ugandan | person
탄자니아인 | n | Tanzanian | person
르완다인 | n | Rwandan | person
부룬디인 | n | Burundian | person
콩고인 | n | Congolese person | person | adj=Congolese
카메룬인 | n | Cameroonian | person
차드인 | n | Chadian | person
나이지리아인 | n | Nigerian | person
토고인 | n | Togolese person | person | adj=Togolese
가나인 | n | Ghanaian | person
코트디부아르인 | n | Ivorian | person
아이보리코스트인 | n | Ivorian | person
라이베리아인 | n | Liberian | person
기니인 | n | Guinean | person
세네갈인 | n | Senegalese person | person | adj=Senegalese
감비아인 | n | Gambian | person
말리인 | n | Malian | person
모리타니인 | n | Mauritanian | person
앙골라인 | n | Angolan | person
잠비아인 | n | Zambian | person
짐바브웨인 | n | Zimbabwean | person
말라위인 | n | Malawian | person
모잠비크인 | n | Mozambican | person
나미비아인 | n | Namibian | person
남아프리카공화국인 | n | South African | person
남아공인 | n | South African | person
남아프리카인 | n | South African | person
캐나다인 | n | Canadian | person
멕시코인 | n | Mexican | person
과테말라인 | n | Guatemalan | person
온두라스인 | n | Honduran | person
엘살바도르인 | n | Salvadoran | person
니카라과인 | n | Nicaraguan | person
코스타리카인 | n | Costa Rican | person
파나마인 | n | Panamanian | person
쿠바인 | n | Cuban | person
자메이카인 | n | Jamaican | person
아이티인 | n | Haitian | person
도미니카인 | n | Dominican | person
바하마인 | n | Bahamian | person
콜롬비아인 | n | Colombian | person
베네수엘라인 | n | Venezuelan | person
에콰도르인 | n | Ecuadorian | person
페루인 | n | Peruvian | person
볼리비아인 | n | Bolivian | person
브라질인 | n | Brazilian | person
파라과이인 | n | Paraguayan | person
우루과이인 | n | Uruguayan | person
아르헨티나인 | n | Argentine | person
칠레인 | n | Chilean | person
호주인 | n | Australian | person
오스트레일리아인 | n | Australian | person
사모아인 | n | Samoan | person
통가인 | n | Tongan | person
잉글랜드인 | n | English person | person | adj=English
스코틀랜드인 | n | Scot | person | adj=Scottish
웨일스인 | n | Welsh person | person | adj=Welsh
웨일즈인 | n | Welsh person | person | adj=Welsh
소련인 | n | Soviet | person
유고슬라비아인 | n | Yugoslav | person
동독인 | n | East German | person
서독인 | n | West German | person
페르시아인 | n | Persian | person
프로이센인 | n | Prussian | person
프러시아인 | n | Prussian | person
아시리아인 | n | Assyrian | person
앗시리아인 | n | Assyrian | person
바빌로니아인 | n | Babylonian | person
페니키아인 | n | Phoenician | person
수메르인 | n | Sumerian | person
카르타고인 | n | Carthaginian | person
스파르타인 | n | Spartan | person
아시아인 | n | Asian | person
아프리카인 | n | African | person
아메리카인 | n | American | person
북미인 | n | North American | person
북아메리카인 | n | North American | person
남미인 | n | South American | person
남아메리카인 | n | South American | person
라틴아메리카인 | n | Latin American | person
중남미인 | n | Latin American | person
동아시아인 | n | East Asian | person
동남아시아인 | n | Southeast Asian | person
동남아인 | n | Southeast Asian | person
서유럽인 | n | Western European | person
동유럽인 | n | Eastern European | person
스칸디나비아인 | n | Scandinavian | person
티베트인 | n | Tibetan | person
티벳인 | n | Tibetan | person
폴리네시아인 | n | Polynesian | person
멜라네시아인 | n | Melanesian | person
체첸인 | n | Chechen | person
푸에르토리코인 | n | Puerto Rican | person
카탈루냐인 | n | Catalan | person
카탈로니아인 | n | Catalan | person
앵글로색슨족 | name | Anglo-Saxons | group | the pl adj=Anglo-Saxon
색슨족 | name | Saxons | group | the pl adj=Saxon
서고트족 | name | Visigoths | group | the pl
동고트족 | name | Ostrogoths | group | the pl
반달족 | name | Vandals | group | the pl
티베트족 | name | Tibetans | group | the pl adj=Tibetan
튀르크족 | name | Turks | group | the pl adj=Turkic
투아레그족 | name | Tuareg | group | the pl
요루바족 | name | Yoruba | group | the pl
반투족 | name | Bantu | group | the pl
피그미족 | name | Pygmies | group | the pl
애버리지니 | name | Aboriginal people | group | the pl
사미족 | name | Sami | group | the pl
아이누족 | name | Ainu | group | the pl
체로키족 | name | Cherokee | group | the pl
나바호족 | name | Navajo | group | the pl
아파치족 | name | Apache | group | the pl
이로쿼이 | name | Iroquois | group | the pl
마푸체족 | name | Mapuche | group | the pl
케추아족 | name | Quechua | group | the pl
타이노족 | name | Taíno | group | the pl
신할라족 | name | Sinhalese | group | the pl
몽족 | name | Hmong | group | the pl
크메르족 | name | Khmer | group | the pl
롬인 | name | Roma | group | the pl
바스크인 | name | Basques | group | the pl
보어인 | name | Boers | group | the pl
에트루리아인 | name | Etruscans | group | the pl
스키타이 | name | Scythians | group | the pl adj=Scythian
랑고바르드족 | name | Lombards | group | the pl
앵글족 | name | Angles | group | the pl
픽트족 | name | Picts | group | the pl
갈리아인 | name | Gauls | group | the pl
마자르족 | name | Magyars | group | the pl
아바르족 | name | Avars | group | the pl
하자라족 | name | Hazaras | group | the pl
카렌족 | name | Karen | group | the pl
이그보족 | name | Igbo | group | the pl
하우사족 | name | Hausa | group | the pl
풀라니족 | name | Fulani | group | the pl
코사족 | name | Xhosa | group | the pl
딩카족 | name | Dinka | group | the pl
아이마라족 | name | Aymara | group | the pl
과라니족 | name | Guaraní | group | the pl
아라와크족 | name | Arawak | group | the pl
코만치족 | name | Comanche | group | the pl
호피족 | name | Hopi | group | the pl
라코타족 | name | Lakota | group | the pl
모호크족 | name | Mohawk | group | the pl
선비족 | name | Xianbei | group | the pl
말갈 | name | Mohe | group | the pl
먀오족 | name | Miao | group | the pl
후이족 | name | Hui | group | the pl
드루즈파 | name | Druze | group | the pl
야지디족 | name | Yazidis | group | the pl
아미시 | name | Amish | group | the pl
블레셋인 | name | Philistines | group | the pl
셀주크 | name | Seljuks | group | the pl adj=Seljuk
올멕 | name | Olmecs | group | the pl adj=Olmec
톨텍 | name | Toltecs | group | the pl adj=Toltec
미노아 문명 | name | Minoan civilization | country | the
인더스 문명 | name | Indus Valley Civilization | country | the
사산 왕조 | name | Sasanian Empire | country | the
아케메네스 왕조 | name | Achaemenid Empire | country | the
프톨레마이오스 왕조 | name | Ptolemaic dynasty | country | the
셀레우코스 왕조 | name | Seleucid Empire | country | the
프랑크 왕국 | name | Frankish Kingdom | country | the
카롤링거 왕조 | name | Carolingian dynasty | country | the
메로빙거 왕조 | name | Merovingian dynasty | country | the
우마이야 왕조 | name | Umayyad Caliphate | country | the
아바스 왕조 | name | Abbasid Caliphate | country | the
파티마 왕조 | name | Fatimid Caliphate | country | the
사파비 왕조 | name | Safavid dynasty | country | the
마우리아 왕조 | name | Maurya Empire | country | the
굽타 왕조 | name | Gupta Empire | country | the
크메르 제국 | name | Khmer Empire | country | the
말리 제국 | name | Mali Empire | country | the
송가이 제국 | name | Songhai Empire | country | the
부르봉 왕조 | name | Bourbon dynasty | country | the
튜더 왕조 | name | Tudor dynasty | country | the
스튜어트 왕조 | name | House of Stuart | country | the
로마노프 왕조 | name | Romanov dynasty | country | the
오스트리아-헝가리 제국 | name | Austro-Hungarian Empire | country | the
바이마르 공화국 | name | Weimar Republic | country | the
제3제국 | name | Third Reich | country | the
러시아 제국 | name | Russian Empire | country | the
독일 제국 | name | German Empire | country | the
일본 제국 | name | Empire of Japan | country | the
상나라 | name | Shang dynasty | country | the
킵차크 칸국 | name | Golden Horde | country | the
교황령 | name | Papal States | country | the pl
로마 공화정 | name | Roman Republic | country | the
베네치아 공화국 | name | Republic of Venice | country | the
도쿠가와 막부 | name | Tokugawa shogunate | country | the
남부 연합 | name | Confederacy | country | the
아카드 | name | Akkad | country | adj=Akkadian
파르티아 | name | Parthia | country | adj=Parthian
악숨 | name | Aksum | country
누비아 | name | Nubia | country | adj=Nubian
실론 | name | Ceylon | country
시암 | name | Siam | country
류큐 | name | Ryukyu | country
박트리아 | name | Bactria | country
리디아 왕국 | name | Lydia | country
키예프 루스 | name | Kievan Rus | country
참파 | name | Champa | country
스리위자야 | name | Srivijaya | country
헤이안 시대 | name | Heian period | time | the
가마쿠라 시대 | name | Kamakura period | time | the
무로마치 시대 | name | Muromachi period | time | the
조몬 시대 | name | Jomon period | time | the
춘추 전국 시대 | name | Spring and Autumn and Warring States periods | time | the
중석기 시대 | name | Mesolithic | time | the
벨 에포크 | name | Belle Époque | time | the
고왕국 | name | Old Kingdom | time | the
신왕국 | name | New Kingdom | time | the
장미 전쟁 | name | Wars of the Roses | event | the pl
30년 전쟁 | name | Thirty Years' War | event | the
7년 전쟁 | name | Seven Years' War | event | the
크림 전쟁 | name | Crimean War | event | the
나폴레옹 전쟁 | name | Napoleonic Wars | event | the pl
포에니 전쟁 | name | Punic Wars | event | the pl
펠로폰네소스 전쟁 | name | Peloponnesian War | event | the
트로이 전쟁 | name | Trojan War | event | the
보어 전쟁 | name | Boer War | event | the
포클랜드 전쟁 | name | Falklands War | event | the
스페인 내전 | name | Spanish Civil War | event | the
대약진 운동 | name | Great Leap Forward | event | the
신해혁명 | name | Xinhai Revolution | event | the
의화단 운동 | name | Boxer Rebellion | event | the
태평천국의 난 | name | Taiping Rebellion | event | the
레콩키스타 | name | Reconquista | event | the
마셜 플랜 | name | Marshall Plan | event | the
골드러시 | name | gold rush | event | the
노르만 정복 | name | Norman Conquest | event | the
반종교 개혁 | name | Counter-Reformation | event | the
빈 회의 | name | Congress of Vienna | event | the
베스트팔렌 조약 | name | Peace of Westphalia | event | the
얄타 회담 | name | Yalta Conference | event | the
쿠바 미사일 위기 | name | Cuban Missile Crisis | event | the
노르망디 상륙 작전 | name | Normandy landings | event | the pl
보스턴 차 사건 | name | Boston Tea Party | event | the
프라하의 봄 | name | Prague Spring | event | the
인티파다 | name | Intifada | event | the
맨해튼 계획 | name | Manhattan Project | event | the
오순절 | name | Pentecost | day
대림절 | name | Advent | day
성금요일 | name | Good Friday | day
욤 키푸르 | name | Yom Kippur | day
이드 알피트르 | name | Eid al-Fitr | day
노루즈 | name | Nowruz | day
송끄란 | name | Songkran | day
마르디 그라 | name | Mardi Gras | day
핼로윈 | name | Halloween | day
케추아어 | name | Quechua | language
인도유럽어족 | name | Indo-European languages | language | the pl
로망스어 | name | Romance languages | language | the pl
암하라어 | name | Amharic | language
하우사어 | name | Hausa | language
줄루어 | name | Zulu | language
파슈토어 | name | Pashto | language
쿠르드어 | name | Kurdish | language
펀자브어 | name | Punjabi | language
텔루구어 | name | Telugu | language
마라티어 | name | Marathi | language
크메르어 | name | Khmer | language
팔리어 | name | Pali | language
나우아틀어 | name | Nahuatl | language
갈리시아어 | name | Galician | language
몰타어 | name | Maltese | language
페로어 | name | Faroese | language
콥트어 | name | Coptic | language
사미어 | name | Sami | language
고대 노르드어 | name | Old Norse | language
크리올어 | name | Creole | language
엑스맨 | name | X-Men | media
트와일라잇 | name | Twilight | media
킬빌 | name | Kill Bill | media
툼레이더 | name | Tomb Raider | media
벤허 | name | Ben-Hur | media
그레이 아나토미 | name | Grey's Anatomy | media
다크 나이트 | name | The Dark Knight | media
나 홀로 집에 | name | Home Alone | media
설국열차 | name | Snowpiercer | media
대종상 | name | Grand Bell Awards | meeting | the pl
호주 오픈 | name | Australian Open | sport | the prep=at
프랑스 오픈 | name | French Open | sport | the prep=at
전기통신사업법 | name | Telecommunications Business Act | law | the
원 왕조 | name | Yuan dynasty | time | the
명 왕조 | name | Ming dynasty | time | the
송 왕조 | name | Song dynasty | time | the
당 왕조 | name | Tang dynasty | time | the
한 왕조 | name | Han dynasty | time | the
아카데미 명예상 | name | Honorary Academy Award | artifact
노란 조끼 운동 | name | yellow vest movement | act | the
슈퍼 마리오 | name | Super Mario | media
월드컵 대회 | name | World Cup | sport | the prep=at
죽음의 성물 | name | Deathly Hallows | media | the pl
아동복지법 | name | Child Welfare Act | law | the
애플 페이 | name | Apple Pay | software
구글맵 | name | Google Maps | software | prep=on
구글 지도 | name | Google Maps | software | prep=on
자유 소프트웨어 운동 | name | free software movement | act | the
소림축구 | name | Shaolin Soccer | media
동일본 대지진 | name | Great East Japan Earthquake | event | the
경범죄 처벌법 | name | Minor Offenses Act | law | the
올림픽 게임 | name | Olympic Games | sport | the pl prep=at
올림픽 대회 | name | Olympic Games | sport | the pl prep=at
세계 2차 대전 | name | Second World War | event | the
세계 1차 대전 | name | First World War | event | the
파리 기후 협약 | name | Paris Agreement | law | the
파리 기후 협정 | name | Paris Agreement | law | the
마가복음 | name | Gospel of Mark | text | the
나르기스 | name | Nargis | event
하이옌 | name | Haiyan | event
모라꼿 | name | Morakot | event
볼라벤 | name | Bolaven | event
힌남노 | name | Hinnamnor | event
곤파스 | name | Kompasu | event
오렌지 혁명 | name | Orange Revolution | event | the
재스민 혁명 | name | Jasmine Revolution | event | the
오슬로 협정 | name | Oslo Accords | event | the
리스본 조약 | name | Lisbon Treaty | event | the
애국법 | name | Patriot Act | event | the
쓰촨 대지진 | name | Sichuan earthquake | event | the
라이더컵 | name | Ryder Cup | event | the
수퍼볼 | name | Super Bowl | event | the
컨페더레이션스컵 | name | Confederations Cup | event | the
아프리카 네이션스컵 | name | Africa Cup of Nations | event | the
다윗파 | name | Branch Davidians | group | the pl
9.11 테러 | name | September 11 attacks | event | the pl
9·11 테러 | name | September 11 attacks | event | the pl
항일전쟁 | name | War of Resistance Against Japan | event | the
맥프로 | name | Mac Pro | device
레티나 | name | Retina | device
자유로 가요제 | name | Jayuro Song Festival | event | the
땅콩 회항 | name | nut rage | event
캐피털 원 컵 | name | Capital One Cup | sport | the
동해병기법 | name | East Sea bill | law | the
부림사건 | name | Burim case | event | the
세종대왕함 | name | Sejong the Great | vehicle | the
은하3호 | name | Unha-3 | vehicle | the
광명성 3호 | name | Kwangmyongsong-3 | vehicle | the
인천 아시안게임 | name | Incheon Asian Games | sport | the pl prep=at
여객자동차법 | name | Passenger Transport Service Act | law | the
페르세우스 유성우 | name | Perseid meteor shower | event | the
스페인 왕위계승 전쟁 | name | War of the Spanish Succession | event | the
세계 제2차대전 | name | World War II | event
제2차대전 | name | World War II | event
보잉 777 | name | Boeing 777 | vehicle
보잉 747 | name | Boeing 747 | vehicle
보잉 737 | name | Boeing 737 | vehicle
아이스 버킷 챌린지 | name | Ice Bucket Challenge | event | the
오바마케어 | name | Obamacare | law
그래미 어워드 | name | Grammy Awards | event | the pl prep=at
동행 세일 | name | Korea Donghaeng Sale | meeting | the
1차 아편전쟁 | name | First Opium War | event | the
외국환거래법 | name | Foreign Exchange Transactions Act | law | the
폭력행위 등 처벌에 관한 법률 | name | Punishment of Violences Act | law | the
2차 아편전쟁 | name | Second Opium War | event | the
제주 4·3사건 | name | Jeju April 3 Incident | event | the
마약류 관리에 관한 법률 | name | Narcotics Control Act | law | the
미스코리아대회 | name | Miss Korea pageant | event | the
미스코리아 선발대회 | name | Miss Korea pageant | event | the
시네파운데이션 | name | Cinéfondation | event
키 리졸브 연습 | name | Key Resolve exercise | event | the
키 리졸브 훈련 | name | Key Resolve exercise | event | the
인구주택총조사 | name | Population and Housing Census | event | the
DFB 포칼 | name | DFB-Pokal | sport | the
포칼 | name | Pokal | sport | the
나로과학위성 | name | Naro science satellite | device | the
파스카 | name | Passover | event
