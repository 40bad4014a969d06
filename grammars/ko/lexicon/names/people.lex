# Well-known people, real and fictional. Model-written.
김정은 | name | Kim Jong Un | person | male
김정일 | name | Kim Jong Il | person | male
김일성 | name | Kim Il Sung | person | male
김정남 | name | Kim Jong Nam | person | male
김영남 | name | Kim Yong Nam | person | male
장성택 | name | Jang Song Thaek | person | male
최룡해 | name | Choe Ryong Hae | person | male
황장엽 | name | Hwang Jang-yop | person | male
백남순 | name | Paek Nam Sun | person | male
오극렬 | name | O Kuk Ryol | person | male
이승만 | name | Syngman Rhee | person | male
박정희 | name | Park Chung-hee | person | male
전두환 | name | Chun Doo-hwan | person | male
노태우 | name | Roh Tae-woo | person | male
김영삼 | name | Kim Young-sam | person | male
김대중 | name | Kim Dae-jung | person | male
노무현 | name | Roh Moo-hyun | person | male
이명박 | name | Lee Myung-bak | person | male
문재인 | name | Moon Jae-in | person | male
윤석열 | name | Yoon Suk Yeol | person | male
이재명 | name | Lee Jae-myung | person | male
반기문 | name | Ban Ki-moon | person | male
안철수 | name | Ahn Cheol-soo | person | male
박원순 | name | Park Won-soon | person | male
오세훈 | name | Oh Se-hoon | person | male
황교안 | name | Hwang Kyo-ahn | person | male
정세균 | name | Chung Sye-kyun | person | male
이낙연 | name | Lee Nak-yon | person | male
한덕수 | name | Han Duck-soo | person | male
홍준표 | name | Hong Joon-pyo | person | male
김무성 | name | Kim Moo-sung | person | male
김종필 | name | Kim Jong-pil | person | male
이회창 | name | Lee Hoi-chang | person | male
윤병세 | name | Yun Byung-se | person | male
안희정 | name | Ahn Hee-jung | person | male
노회찬 | name | Roh Hoe-chan | person | male
김구 | name | Kim Koo | person | male
안중근 | name | Ahn Jung-geun | person | male
안창호 | name | Ahn Chang-ho | person | male
이순신 | name | Yi Sun-sin | person | male
이성계 | name | Yi Seong-gye | person | male
이황 | name | Yi Hwang | person | male
이광수 | name | Yi Kwang-su | person | male
류성룡 | name | Ryu Seong-ryong | person | male
허준 | name | Heo Jun | person | male
윤동주 | name | Yun Dong-ju | person | male
세종 | name | Sejong | person | male
세종대왕 | name | King Sejong the Great | person | male
광개토대왕 | name | King Gwanggaeto the Great | person | male
공민왕 | name | King Gongmin | person | male
태종 | name | King Taejong | person | male
단종 | n | discontinuation | change | mass
단종 | name | King Danjong | person | male near:세조,조선,왕,문종,폐위,영월,즉위
세조 | name | King Sejo | person | male
성종 | name | King Seongjong | person | male
중종 | name | King Jungjong | person | male
숙종 | name | King Sukjong | person | male
영조 | name | King Yeongjo | person | male
인조 | name | King Injo | person | male
연산군 | name | Yeonsangun | person | male
광해군 | name | Gwanghaegun | person | male
단군 | name | Dangun | person | male
원효 | name | Wonhyo | person | male
만해 | name | Manhae | person | male
홍길동 | name | Hong Gil-dong | person | male
정주영 | name | Chung Ju-yung | person | male
정몽구 | name | Chung Mong-koo | person | male
정몽준 | name | Chung Mong-joon | person | male
이병철 | name | Lee Byung-chul | person | male
이건희 | name | Lee Kun-hee | person | male
이재용 | name | Lee Jae-yong | person | male
최태원 | name | Chey Tae-won | person | male
신격호 | name | Shin Kyuk-ho | person | male
문선명 | name | Sun Myung Moon | person | male
백남준 | name | Nam June Paik | person | male
정명훈 | name | Myung-whun Chung | person | male
봉준호 | name | Bong Joon-ho | person | male
박찬욱 | name | Park Chan-wook | person | male
임권택 | name | Im Kwon-taek | person | male
김기덕 | name | Kim Ki-duk | person | male
이병헌 | name | Lee Byung-hun | person | male
최민식 | name | Choi Min-sik | person | male
송강호 | name | Song Kang-ho | person | male
안성기 | name | Ahn Sung-ki | person | male
장동건 | name | Jang Dong-gun | person | male
정우성 | name | Jung Woo-sung | person | male
이정재 | name | Lee Jung-jae | person | male
하정우 | name | Ha Jung-woo | person | male
송중기 | name | Song Joong-ki | person | male
유재석 | name | Yoo Jae-suk | person | male
원빈 | name | Won Bin | person | male
현빈 | name | Hyun Bin | person | male
박재범 | name | Jay Park | person | male
싸이 | name | Psy | person | male
지드래곤 | name | G-Dragon | person | male
타블로 | name | Tablo | person | male
손흥민 | name | Son Heung-min | person | male
박지성 | name | Park Ji-sung | person | male
차범근 | name | Cha Bum-kun | person | male
기성용 | name | Ki Sung-yueng | person | male
이강인 | name | Lee Kang-in | person | male
이청용 | name | Lee Chung-yong | person | male
구자철 | name | Koo Ja-cheol | person | male
안정환 | name | Ahn Jung-hwan | person | male
박주영 | name | Park Chu-young | person | male
홍명보 | name | Hong Myung-bo | person | male
박찬호 | name | Park Chan-ho | person | male
류현진 | name | Ryu Hyun-jin | person | male
추신수 | name | Choo Shin-soo | person | male
선동열 | name | Sun Dong-yol | person | male
박태환 | name | Park Tae-hwan | person | male
이세돌 | name | Lee Sedol | person | male
시진핑 | name | Xi Jinping | person | male
후진타오 | name | Hu Jintao | person | male
장쩌민 | name | Jiang Zemin | person | male
덩샤오핑 | name | Deng Xiaoping | person | male
등소평 | name | Deng Xiaoping | person | male
마오쩌둥 | name | Mao Zedong | person | male
모택동 | name | Mao Zedong | person | male
마오 | name | Mao | person | male
저우언라이 | name | Zhou Enlai | person | male
주은래 | name | Zhou Enlai | person | male
장제스 | name | Chiang Kai-shek | person | male
장개석 | name | Chiang Kai-shek | person | male
쑨원 | name | Sun Yat-sen | person | male
손문 | name | Sun Yat-sen | person | male
원자바오 | name | Wen Jiabao | person | male
리커창 | name | Li Keqiang | person | male
왕이 | name | Wang Yi | person | male
양제츠 | name | Yang Jiechi | person | male
보시라이 | name | Bo Xilai | person | male
류샤오보 | name | Liu Xiaobo | person | male
마잉주 | name | Ma Ying-jeou | person | male
천수이볜 | name | Chen Shui-bian | person | male
마윈 | name | Jack Ma | person | male
루쉰 | name | Lu Xun | person | male
공자 | name | Confucius | person | male
맹자 | name | Mencius | person | male
장자 | name | Zhuangzi | person | male
순자 | name | Xunzi | person | male
묵자 | name | Mozi | person | male
한비자 | name | Han Feizi | person | male
사마천 | name | Sima Qian | person | male
진시황 | name | Qin Shi Huang | person | male
제갈량 | name | Zhuge Liang | person | male
제갈공명 | name | Zhuge Liang | person | male
유비 | name | Liu Bei | person | male
관우 | name | Guan Yu | person | male
손권 | name | Sun Quan | person | male
동탁 | name | Dong Zhuo | person | male
원술 | name | Yuan Shu | person | male
항우 | name | Xiang Yu | person | male
상앙 | name | Shang Yang | person | male
왕안석 | name | Wang Anshi | person | male
심괄 | name | Shen Kuo | person | male
두보 | name | Du Fu | person | male
누르하치 | name | Nurhaci | person | male
칭기즈칸 | name | Genghis Khan | person | male
칭기스칸 | name | Genghis Khan | person | male
징기스칸 | name | Genghis Khan | person | male
쿠빌라이 | name | Kublai Khan | person | male
성룡 | name | Jackie Chan | person | male
이소룡 | name | Bruce Lee | person | male
이연걸 | name | Jet Li | person | male
주윤발 | name | Chow Yun-fat | person | male
주성치 | name | Stephen Chow | person | male
유덕화 | name | Andy Lau | person | male
장국영 | name | Leslie Cheung | person | male
양조위 | name | Tony Leung | person | male
견자단 | name | Donnie Yen | person | male
홍금보 | name | Sammo Hung | person | male
장학우 | name | Jacky Cheung | person | male
장가휘 | name | Nick Cheung | person | male
허관걸 | name | Sam Hui | person | male
왕가위 | name | Wong Kar-wai | person | male
장이머우 | name | Zhang Yimou | person | male
장예모 | name | Zhang Yimou | person | male
곽원갑 | name | Huo Yuanjia | person | male
손오공 | name | Sun Wukong | person | male
리콴유 | name | Lee Kuan Yew | person | male
훈센 | name | Hun Sen | person | male
폴 포트 | name | Pol Pot | person | male
달라이 라마 | name | Dalai Lama | person | male the
아베 신조 | name | Shinzo Abe | person | male
고이즈미 준이치로 | name | Junichiro Koizumi | person | male
기시다 후미오 | name | Fumio Kishida | person | male
스가 요시히데 | name | Yoshihide Suga | person | male
아소 다로 | name | Taro Aso | person | male
이토 히로부미 | name | Ito Hirobumi | person | male
도요토미 히데요시 | name | Toyotomi Hideyoshi | person | male
도쿠가와 이에야스 | name | Tokugawa Ieyasu | person | male
오다 노부나가 | name | Oda Nobunaga | person | male
무라카미 하루키 | name | Haruki Murakami | person | male
미야자키 하야오 | name | Hayao Miyazaki | person | male
구로사와 아키라 | name | Akira Kurosawa | person | male
오타니 쇼헤이 | name | Shohei Ohtani | person | male
손정의 | name | Masayoshi Son | person | male
히로히토 | name | Hirohito | person | male
아키히토 | name | Akihito | person | male
예수 | name | Jesus | person | male
예수 그리스도 | name | Jesus Christ | person | male
그리스도 | name | Christ | person | male
석가 | name | Buddha | person | male the
석가모니 | name | Buddha | person | male the
무함마드 | name | Muhammad | person | male
마호메트 | name | Muhammad | person | male
무하마드 | name | Muhammad | person | male
알라 | name | Allah | person | male
여호와 | name | Jehovah | person | male
야훼 | name | Yahweh | person | male
모세 | name | Moses | person | male
아브라함 | name | Abraham | person | male
야곱 | name | Jacob | person | male
요셉 | name | Joseph | person | male
다윗 | name | David | person | male
솔로몬 | name | Solomon | person | male
골리앗 | name | Goliath | person | male
베드로 | name | Peter | person | male
바울 | name | Paul | person | male
바오로 | name | Paul | person | male
요한 | name | John | person | male
유다 | name | Judas | person | male
바나바 | name | Barnabas | person | male
헤롯 | name | Herod | person | male
빌라도 | name | Pilate | person | male
여호수아 | name | Joshua | person | male
이사야 | name | Isaiah | person | male
엘리야 | name | Elijah | person | male
요한 바오로 | name | John Paul | person | male
베네딕토 | name | Benedict | person | male
프란치스코 | name | Francis | person | male
소크라테스 | name | Socrates | person | male
플라톤 | name | Plato | person | male
아리스토텔레스 | name | Aristotle | person | male
피타고라스 | name | Pythagoras | person | male
아르키메데스 | name | Archimedes | person | male
유클리드 | name | Euclid | person | male
히포크라테스 | name | Hippocrates | person | male
헤로도토스 | name | Herodotus | person | male
투키디데스 | name | Thucydides | person | male
호메로스 | name | Homer | person | male
호머 | name | Homer | person | male
소포클레스 | name | Sophocles | person | male
아리스토파네스 | name | Aristophanes | person | male
플루타르코스 | name | Plutarch | person | male
프톨레마이오스 | name | Ptolemy | person | male
에피쿠로스 | name | Epicurus | person | male
이솝 | name | Aesop | person | male
페리클레스 | name | Pericles | person | male
피로스 | name | Pyrrhus | person | male
알렉산더 대왕 | name | Alexander the Great | person | male
알렉산드로스 대왕 | name | Alexander the Great | person | male
알렉산드로스 | name | Alexander | person | male
율리우스 카이사르 | name | Julius Caesar | person | male
줄리어스 시저 | name | Julius Caesar | person | male
카이사르 | name | Caesar | person | male
시저 | name | Caesar | person | male
아우구스투스 | name | Augustus | person | male
티베리우스 | name | Tiberius | person | male
네로 | name | Nero | person | male
하드리아누스 | name | Hadrian | person | male
콘스탄티누스 | name | Constantine | person | male
테오도시우스 | name | Theodosius | person | male
유스티니아누스 | name | Justinian | person | male
키케로 | name | Cicero | person | male
세네카 | name | Seneca | person | male
술라 | name | Sulla | person | male
한니발 | name | Hannibal | person | male
스파르타쿠스 | name | Spartacus | person | male
아틸라 | name | Attila | person | male
샤를마뉴 | name | Charlemagne | person | male
살라딘 | name | Saladin | person | male
함무라비 | name | Hammurabi | person | male
람세스 | name | Ramses | person | male
투탕카멘 | name | Tutankhamun | person | male
투트모세 | name | Thutmose | person | male
다리우스 | name | Darius | person | male
아우구스티누스 | name | Augustine | person | male
나폴레옹 | name | Napoleon | person | male
미켈란젤로 | name | Michelangelo | person | male
라파엘로 | name | Raphael | person | male
렘브란트 | name | Rembrandt | person | male
단테 | name | Dante | person | male
볼테르 | name | Voltaire | person | male
몰리에르 | name | Molière | person | male
갈릴레오 | name | Galileo | person | male
코페르니쿠스 | name | Copernicus | person | male
노스트라다무스 | name | Nostradamus | person | male
레오나르도 다빈치 | name | Leonardo da Vinci | person | male
다빈치 | name | da Vinci | person | male
빈센트 반 고흐 | name | Vincent van Gogh | person | male
반 고흐 | name | Van Gogh | person | male
고흐 | name | Van Gogh | person | male
마틴 루터 킹 | name | Martin Luther King | person | male
마틴 루서 킹 | name | Martin Luther King | person | male
오사마 빈 라덴 | name | Osama bin Laden | person | male
빈 라덴 | name | bin Laden | person | male
마하트마 간디 | name | Mahatma Gandhi | person | male
체 게바라 | name | Che Guevara | person | male
에드거 앨런 포 | name | Edgar Allan Poe | person | male
로버트 드니로 | name | Robert De Niro | person | male
다니엘 데이 루이스 | name | Daniel Day-Lewis | person | male
제로니모 | name | Geronimo | person | male
고르비 | name | Gorby | person | male
조코위 | name | Jokowi | person | male
수하르토 | name | Suharto | person | male
수카르노 | name | Sukarno | person | male
펠레 | name | Pelé | person | male
네이마르 | name | Neymar | person | male
호나우두 | name | Ronaldo | person | male
호나우지뉴 | name | Ronaldinho | person | male
에미넴 | name | Eminem | person | male
투팍 | name | Tupac | person | male
제우스 | name | Zeus | person | male
포세이돈 | name | Poseidon | person | male
아폴론 | name | Apollo | person | male
하데스 | name | Hades | person | male
헤르메스 | name | Hermes | person | male
디오니소스 | name | Dionysus | person | male
헤라클레스 | name | Hercules | person | male
프로메테우스 | name | Prometheus | person | male
아킬레우스 | name | Achilles | person | male
아킬레스 | name | Achilles | person | male
오디세우스 | name | Odysseus | person | male
아가멤논 | name | Agamemnon | person | male
오이디푸스 | name | Oedipus | person | male
이카로스 | name | Icarus | person | male
미다스 | name | Midas | person | male
마이더스 | name | Midas | person | male
크로노스 | name | Cronus | person | male
큐피드 | name | Cupid | person | male
오딘 | name | Odin | person | male
토르 | name | Thor | person | male
로키 | name | Loki | person | male
시바 | name | Shiva | person | male
비슈누 | name | Vishnu | person | male
산타 | name | Santa Claus | person | male
산타클로스 | name | Santa Claus | person | male
수퍼맨 | name | Superman | person | male
배트맨 | name | Batman | person | male
스파이더맨 | name | Spider-Man | person | male
아이언맨 | name | Iron Man | person | male
캡틴 아메리카 | name | Captain America | person | male
헐크 | name | Hulk | person | male the
타노스 | name | Thanos | person | male
타잔 | name | Tarzan | person | male
피터팬 | name | Peter Pan | person | male
피노키오 | name | Pinocchio | person | male
알라딘 | name | Aladdin | person | male
드라큘라 | name | Dracula | person | male
프랑켄슈타인 | name | Frankenstein | person | male
미키 마우스 | name | Mickey Mouse | person | male
로빈 후드 | name | Robin Hood | person | male
박근혜 | name | Park Geun-hye | person | female
김여정 | name | Kim Yo Jong | person | female
리설주 | name | Ri Sol Ju | person | female
최순실 | name | Choi Soon-sil | person | female
육영수 | name | Yuk Young-soo | person | female
강경화 | name | Kang Kyung-wha | person | female
나경원 | name | Na Kyung-won | person | female
유관순 | name | Yu Gwan-sun | person | female
신사임당 | name | Shin Saimdang | person | female
명성황후 | name | Empress Myeongseong | person | female
선덕여왕 | name | Queen Seondeok | person | female
김연아 | name | Kim Yuna | person | female
박세리 | name | Pak Se-ri | person | female
박인비 | name | Inbee Park | person | female
조수미 | name | Sumi Jo | person | female
윤여정 | name | Youn Yuh-jung | person | female
전지현 | name | Jun Ji-hyun | person | female
송혜교 | name | Song Hye-kyo | person | female
배두나 | name | Bae Doona | person | female
김혜수 | name | Kim Hye-soo | person | female
이효리 | name | Lee Hyori | person | female
아이유 | name | IU | person | female
보아 | name | BoA | person | female
산다라박 | name | Sandara Park | person | female
쯔위 | name | Tzuyu | person | female
차이잉원 | name | Tsai Ing-wen | person | female
탕웨이 | name | Tang Wei | person | female
장쯔이 | name | Zhang Ziyi | person | female
양자경 | name | Michelle Yeoh | person | female
장만옥 | name | Maggie Cheung | person | female
장백지 | name | Cecilia Cheung | person | female
왕조현 | name | Joey Wong | person | female
아오이 유우 | name | Yu Aoi | person | female
미야자와 리에 | name | Rie Miyazawa | person | female
아사다 마오 | name | Mao Asada | person | female
아웅산 수치 | name | Aung San Suu Kyi | person | female
아웅산 수지 | name | Aung San Suu Kyi | person | female
클레오파트라 | name | Cleopatra | person | female
잔 다르크 | name | Joan of Arc | person | female
테레사 수녀 | name | Mother Teresa | person | female
마더 테레사 | name | Mother Teresa | person | female
성모 마리아 | name | Virgin Mary | person | female the
마돈나 | name | Madonna | person | female
비욘세 | name | Beyoncé | person | female
아델 | name | Adele | person | female
리한나 | name | Rihanna | person | female
샤키라 | name | Shakira | person | female
케샤 | name | Kesha | person | female
레이디 가가 | name | Lady Gaga | person | female
헤라 | name | Hera | person | female
아테나 | name | Athena | person | female
아프로디테 | name | Aphrodite | person | female
아르테미스 | name | Artemis | person | female
비너스 | name | Venus | person | female
가이아 | name | Gaia | person | female
판도라 | name | Pandora | person | female
메두사 | name | Medusa | person | female
이피게네이아 | name | Iphigenia | person | female
릴리스 | name | Lilith | person | female
백설공주 | name | Snow White | person | female
라푼젤 | name | Rapunzel | person | female
뮬란 | name | Mulan | person | female
원더우먼 | name | Wonder Woman | person | female
버락 오바마 | name | Barack Obama | person | male
도널드 트럼프 | name | Donald Trump | person | male
조 바이든 | name | Joe Biden | person | male
조지 부시 | name | George Bush | person | male
빌 클린턴 | name | Bill Clinton | person | male
로널드 레이건 | name | Ronald Reagan | person | male
지미 카터 | name | Jimmy Carter | person | male
리처드 닉슨 | name | Richard Nixon | person | male
존 케네디 | name | John Kennedy | person | male
드와이트 아이젠하워 | name | Dwight Eisenhower | person | male
해리 트루먼 | name | Harry Truman | person | male
프랭클린 루스벨트 | name | Franklin Roosevelt | person | male
시어도어 루스벨트 | name | Theodore Roosevelt | person | male
우드로 윌슨 | name | Woodrow Wilson | person | male
에이브러햄 링컨 | name | Abraham Lincoln | person | male
토머스 제퍼슨 | name | Thomas Jefferson | person | male
조지 워싱턴 | name | George Washington | person | male
벤저민 프랭클린 | name | Benjamin Franklin | person | male
앨 고어 | name | Al Gore | person | male
딕 체니 | name | Dick Cheney | person | male
마이크 펜스 | name | Mike Pence | person | male
존 매케인 | name | John McCain | person | male
밋 롬니 | name | Mitt Romney | person | male
버니 샌더스 | name | Bernie Sanders | person | male
존 케리 | name | John Kerry | person | male
헨리 키신저 | name | Henry Kissinger | person | male
콜린 파월 | name | Colin Powell | person | male
도널드 럼즈펠드 | name | Donald Rumsfeld | person | male
마이크 폼페이오 | name | Mike Pompeo | person | male
토니 블링컨 | name | Tony Blinken | person | male
존 볼턴 | name | John Bolton | person | male
척 슈머 | name | Chuck Schumer | person | male
미치 매코널 | name | Mitch McConnell | person | male
케빈 매카시 | name | Kevin McCarthy | person | male
론 디샌티스 | name | Ron DeSantis | person | male
메릭 갈랜드 | name | Merrick Garland | person | male
게리 겐슬러 | name | Gary Gensler | person | male
벤 버냉키 | name | Ben Bernanke | person | male
앨런 그린스펀 | name | Alan Greenspan | person | male
제롬 파월 | name | Jerome Powell | person | male
더글러스 맥아더 | name | Douglas MacArthur | person | male
에드워드 스노든 | name | Edward Snowden | person | male
줄리언 어산지 | name | Julian Assange | person | male
윈스턴 처칠 | name | Winston Churchill | person | male
토니 블레어 | name | Tony Blair | person | male
고든 브라운 | name | Gordon Brown | person | male
데이비드 캐머런 | name | David Cameron | person | male
보리스 존슨 | name | Boris Johnson | person | male
리시 수낙 | name | Rishi Sunak | person | male
키어 스타머 | name | Keir Starmer | person | male
올리버 크롬웰 | name | Oliver Cromwell | person | male
샤를 드골 | name | Charles de Gaulle | person | male
프랑수아 미테랑 | name | François Mitterrand | person | male
자크 시라크 | name | Jacques Chirac | person | male
니콜라 사르코지 | name | Nicolas Sarkozy | person | male
프랑수아 올랑드 | name | François Hollande | person | male
에마뉘엘 마크롱 | name | Emmanuel Macron | person | male
나폴레옹 보나파르트 | name | Napoleon Bonaparte | person | male
아돌프 히틀러 | name | Adolf Hitler | person | male
올라프 숄츠 | name | Olaf Scholz | person | male
게르하르트 슈뢰더 | name | Gerhard Schröder | person | male
빌리 브란트 | name | Willy Brandt | person | male
베니토 무솔리니 | name | Benito Mussolini | person | male
실비오 베를루스코니 | name | Silvio Berlusconi | person | male
블라디미르 푸틴 | name | Vladimir Putin | person | male
드미트리 메드베데프 | name | Dmitry Medvedev | person | male
보리스 옐친 | name | Boris Yeltsin | person | male
미하일 고르바초프 | name | Mikhail Gorbachev | person | male
니키타 흐루쇼프 | name | Nikita Khrushchev | person | male
이오시프 스탈린 | name | Joseph Stalin | person | male
블라디미르 레닌 | name | Vladimir Lenin | person | male
레온 트로츠키 | name | Leon Trotsky | person | male
세르게이 라브로프 | name | Sergei Lavrov | person | male
알렉세이 나발니 | name | Alexei Navalny | person | male
볼로디미르 젤렌스키 | name | Volodymyr Zelensky | person | male
알렉산드르 루카셴코 | name | Alexander Lukashenko | person | male
슬로보단 밀로셰비치 | name | Slobodan Milosevic | person | male
라도반 카라지치 | name | Radovan Karadzic | person | male
알렉시스 치프라스 | name | Alexis Tsipras | person | male
베냐민 네타냐후 | name | Benjamin Netanyahu | person | male
에후드 올메르트 | name | Ehud Olmert | person | male
아리엘 샤론 | name | Ariel Sharon | person | male
야세르 아라파트 | name | Yasser Arafat | person | male
마무드 아바스 | name | Mahmoud Abbas | person | male
사담 후세인 | name | Saddam Hussein | person | male
무아마르 카다피 | name | Muammar Gaddafi | person | male
호스니 무바라크 | name | Hosni Mubarak | person | male
알리 하메네이 | name | Ali Khamenei | person | male
하산 로하니 | name | Hassan Rouhani | person | male
하미드 카르자이 | name | Hamid Karzai | person | male
페르베즈 무샤라프 | name | Pervez Musharraf | person | male
나렌드라 모디 | name | Narendra Modi | person | male
자와할랄 네루 | name | Jawaharlal Nehru | person | male
로드리고 두테르테 | name | Rodrigo Duterte | person | male
프라보워 수비안토 | name | Prabowo Subianto | person | male
넬슨 만델라 | name | Nelson Mandela | person | male
로버트 무가베 | name | Robert Mugabe | person | male
모건 창기라이 | name | Morgan Tsvangirai | person | male
타보 음베키 | name | Thabo Mbeki | person | male
폴 카가메 | name | Paul Kagame | person | male
코피 아난 | name | Kofi Annan | person | male
안토니우 구테흐스 | name | António Guterres | person | male
피델 카스트로 | name | Fidel Castro | person | male
우고 차베스 | name | Hugo Chávez | person | male
니콜라스 마두로 | name | Nicolás Maduro | person | male
자이르 보우소나루 | name | Jair Bolsonaro | person | male
쥐스탱 트뤼도 | name | Justin Trudeau | person | male
크리스토퍼 콜럼버스 | name | Christopher Columbus | person | male
마르코 폴로 | name | Marco Polo | person | male
페르디난드 마젤란 | name | Ferdinand Magellan | person | male
어니스트 섀클턴 | name | Ernest Shackleton | person | male
로알 아문센 | name | Roald Amundsen | person | male
닐 암스트롱 | name | Neil Armstrong | person | male
유리 가가린 | name | Yuri Gagarin | person | male
마르틴 루터 | name | Martin Luther | person | male
토마스 아퀴나스 | name | Thomas Aquinas | person | male
알베르트 아인슈타인 | name | Albert Einstein | person | male
아이작 뉴턴 | name | Isaac Newton | person | male
찰스 다윈 | name | Charles Darwin | person | male
갈릴레오 갈릴레이 | name | Galileo Galilei | person | male
요하네스 케플러 | name | Johannes Kepler | person | male
스티븐 호킹 | name | Stephen Hawking | person | male
토머스 에디슨 | name | Thomas Edison | person | male
니콜라 테슬라 | name | Nikola Tesla | person | male
알프레드 노벨 | name | Alfred Nobel | person | male
루이 파스퇴르 | name | Louis Pasteur | person | male
앨런 튜링 | name | Alan Turing | person | male
리처드 파인만 | name | Richard Feynman | person | male
로버트 오펜하이머 | name | Robert Oppenheimer | person | male
칼 세이건 | name | Carl Sagan | person | male
리처드 도킨스 | name | Richard Dawkins | person | male
지그문트 프로이트 | name | Sigmund Freud | person | male
카를 마르크스 | name | Karl Marx | person | male
칼 마르크스 | name | Karl Marx | person | male
프리드리히 엥겔스 | name | Friedrich Engels | person | male
프리드리히 니체 | name | Friedrich Nietzsche | person | male
이마누엘 칸트 | name | Immanuel Kant | person | male
르네 데카르트 | name | René Descartes | person | male
존 로크 | name | John Locke | person | male
토머스 홉스 | name | Thomas Hobbes | person | male
애덤 스미스 | name | Adam Smith | person | male
막스 베버 | name | Max Weber | person | male
버트런드 러셀 | name | Bertrand Russell | person | male
미셸 푸코 | name | Michel Foucault | person | male
자크 데리다 | name | Jacques Derrida | person | male
노엄 촘스키 | name | Noam Chomsky | person | male
밀턴 프리드먼 | name | Milton Friedman | person | male
윌리엄 셰익스피어 | name | William Shakespeare | person | male
찰스 디킨스 | name | Charles Dickens | person | male
마크 트웨인 | name | Mark Twain | person | male
어니스트 헤밍웨이 | name | Ernest Hemingway | person | male
조지 오웰 | name | George Orwell | person | male
오스카 와일드 | name | Oscar Wilde | person | male
빅토르 위고 | name | Victor Hugo | person | male
알베르 카뮈 | name | Albert Camus | person | male
프란츠 카프카 | name | Franz Kafka | person | male
헤르만 헤세 | name | Hermann Hesse | person | male
레프 톨스토이 | name | Leo Tolstoy | person | male
표도르 도스토옙스키 | name | Fyodor Dostoevsky | person | male
안톤 체호프 | name | Anton Chekhov | person | male
스티븐 킹 | name | Stephen King | person | male
파블로 피카소 | name | Pablo Picasso | person | male
클로드 모네 | name | Claude Monet | person | male
앤디 워홀 | name | Andy Warhol | person | male
안토니 가우디 | name | Antoni Gaudí | person | male
구스타프 클림트 | name | Gustav Klimt | person | male
오귀스트 로댕 | name | Auguste Rodin | person | male
찰리 채플린 | name | Charlie Chaplin | person | male
알프레드 히치콕 | name | Alfred Hitchcock | person | male
스티븐 스필버그 | name | Steven Spielberg | person | male
스탠리 큐브릭 | name | Stanley Kubrick | person | male
마틴 스코세이지 | name | Martin Scorsese | person | male
쿠엔틴 타란티노 | name | Quentin Tarantino | person | male
크리스토퍼 놀란 | name | Christopher Nolan | person | male
제임스 카메론 | name | James Cameron | person | male
우디 앨런 | name | Woody Allen | person | male
월트 디즈니 | name | Walt Disney | person | male
클린트 이스트우드 | name | Clint Eastwood | person | male
톰 크루즈 | name | Tom Cruise | person | male
톰 행크스 | name | Tom Hanks | person | male
브래드 피트 | name | Brad Pitt | person | male
조니 뎁 | name | Johnny Depp | person | male
레오나르도 디카프리오 | name | Leonardo DiCaprio | person | male
조지 클루니 | name | George Clooney | person | male
맷 데이먼 | name | Matt Damon | person | male
벤 애플렉 | name | Ben Affleck | person | male
알 파치노 | name | Al Pacino | person | male
더스틴 호프만 | name | Dustin Hoffman | person | male
모건 프리먼 | name | Morgan Freeman | person | male
로빈 윌리엄스 | name | Robin Williams | person | male
브루스 윌리스 | name | Bruce Willis | person | male
윌 스미스 | name | Will Smith | person | male
존 트라볼타 | name | John Travolta | person | male
발 킬머 | name | Val Kilmer | person | male
리암 니슨 | name | Liam Neeson | person | male
토비 맥과이어 | name | Tobey Maguire | person | male
키아누 리브스 | name | Keanu Reeves | person | male
해리슨 포드 | name | Harrison Ford | person | male
아널드 슈워제네거 | name | Arnold Schwarzenegger | person | male
실베스터 스탤론 | name | Sylvester Stallone | person | male
존 맥티어난 | name | John McTiernan | person | male
마이클 잭슨 | name | Michael Jackson | person | male
엘비스 프레슬리 | name | Elvis Presley | person | male
존 레논 | name | John Lennon | person | male
폴 매카트니 | name | Paul McCartney | person | male
밥 딜런 | name | Bob Dylan | person | male
데이비드 보위 | name | David Bowie | person | male
프레디 머큐리 | name | Freddie Mercury | person | male
엘튼 존 | name | Elton John | person | male
프랭크 시나트라 | name | Frank Sinatra | person | male
저스틴 비버 | name | Justin Bieber | person | male
스티브 잡스 | name | Steve Jobs | person | male
빌 게이츠 | name | Bill Gates | person | male
일론 머스크 | name | Elon Musk | person | male
마크 저커버그 | name | Mark Zuckerberg | person | male
제프 베이조스 | name | Jeff Bezos | person | male
워런 버핏 | name | Warren Buffett | person | male
조지 소로스 | name | George Soros | person | male
루퍼트 머독 | name | Rupert Murdoch | person | male
팀 쿡 | name | Tim Cook | person | male
헨리 포드 | name | Henry Ford | person | male
리오넬 메시 | name | Lionel Messi | person | male
크리스티아누 호날두 | name | Cristiano Ronaldo | person | male
디에고 마라도나 | name | Diego Maradona | person | male
데이비드 베컴 | name | David Beckham | person | male
지네딘 지단 | name | Zinedine Zidane | person | male
웨인 루니 | name | Wayne Rooney | person | male
킬리안 음바페 | name | Kylian Mbappé | person | male
해리 케인 | name | Harry Kane | person | male
거스 히딩크 | name | Guus Hiddink | person | male
알렉스 퍼거슨 | name | Alex Ferguson | person | male
조제 무리뉴 | name | José Mourinho | person | male
마이클 조던 | name | Michael Jordan | person | male
르브론 제임스 | name | LeBron James | person | male
코비 브라이언트 | name | Kobe Bryant | person | male
타이거 우즈 | name | Tiger Woods | person | male
로저 페더러 | name | Roger Federer | person | male
라파엘 나달 | name | Rafael Nadal | person | male
노바크 조코비치 | name | Novak Djokovic | person | male
앤디 머리 | name | Andy Murray | person | male
우사인 볼트 | name | Usain Bolt | person | male
마이클 펠프스 | name | Michael Phelps | person | male
무하마드 알리 | name | Muhammad Ali | person | male
마이크 타이슨 | name | Mike Tyson | person | male
루이스 해밀턴 | name | Lewis Hamilton | person | male
미하엘 슈마허 | name | Michael Schumacher | person | male
해리 포터 | name | Harry Potter | person | male
셜록 홈즈 | name | Sherlock Holmes | person | male
셜록 홈스 | name | Sherlock Holmes | person | male
제임스 본드 | name | James Bond | person | male
힐러리 클린턴 | name | Hillary Clinton | person | female
미셸 오바마 | name | Michelle Obama | person | female
카멀라 해리스 | name | Kamala Harris | person | female
낸시 펠로시 | name | Nancy Pelosi | person | female
콘돌리자 라이스 | name | Condoleezza Rice | person | female
매들린 올브라이트 | name | Madeleine Albright | person | female
세라 페일린 | name | Sarah Palin | person | female
재닛 옐런 | name | Janet Yellen | person | female
앙겔라 메르켈 | name | Angela Merkel | person | female
마거릿 대처 | name | Margaret Thatcher | person | female
마가렛 대처 | name | Margaret Thatcher | person | female
테리사 메이 | name | Theresa May | person | female
테레사 메이 | name | Theresa May | person | female
리즈 트러스 | name | Liz Truss | person | female
크리스틴 라가르드 | name | Christine Lagarde | person | female
줄리아 길라드 | name | Julia Gillard | person | female
베나지르 부토 | name | Benazir Bhutto | person | female
지우마 호세프 | name | Dilma Rousseff | person | female
그레타 툰베리 | name | Greta Thunberg | person | female
마리 퀴리 | name | Marie Curie | person | female
마리 앙투아네트 | name | Marie Antoinette | person | female
헬렌 켈러 | name | Helen Keller | person | female
안네 프랑크 | name | Anne Frank | person | female
플로렌스 나이팅게일 | name | Florence Nightingale | person | female
제인 구달 | name | Jane Goodall | person | female
한나 아렌트 | name | Hannah Arendt | person | female
제인 오스틴 | name | Jane Austen | person | female
버지니아 울프 | name | Virginia Woolf | person | female
애거사 크리스티 | name | Agatha Christie | person | female
프리다 칼로 | name | Frida Kahlo | person | female
오드리 헵번 | name | Audrey Hepburn | person | female
마릴린 먼로 | name | Marilyn Monroe | person | female
메릴 스트립 | name | Meryl Streep | person | female
안젤리나 졸리 | name | Angelina Jolie | person | female
니콜 키드먼 | name | Nicole Kidman | person | female
줄리아 로버츠 | name | Julia Roberts | person | female
스칼렛 요한슨 | name | Scarlett Johansson | person | female
엠마 왓슨 | name | Emma Watson | person | female
앤 해서웨이 | name | Anne Hathaway | person | female
키이라 나이틀리 | name | Keira Knightley | person | female
소피 마르소 | name | Sophie Marceau | person | female
샤론 스톤 | name | Sharon Stone | person | female
레이첼 맥아담스 | name | Rachel McAdams | person | female
르네 젤위거 | name | Renée Zellweger | person | female
수잔 서랜든 | name | Susan Sarandon | person | female
오프라 윈프리 | name | Oprah Winfrey | person | female
테일러 스위프트 | name | Taylor Swift | person | female
브리트니 스피어스 | name | Britney Spears | person | female
휘트니 휴스턴 | name | Whitney Houston | person | female
머라이어 캐리 | name | Mariah Carey | person | female
에이미 와인하우스 | name | Amy Winehouse | person | female
에디트 피아프 | name | Édith Piaf | person | female
세리나 윌리엄스 | name | Serena Williams | person | female
마리아 샤라포바 | name | Maria Sharapova | person | female
케르베로스 | name | Cerberus | person | male
에레보스 | name | Erebus | person | male
아후라 마즈다 | name | Ahura Mazda | person | male
헤롯 안티파스 | name | Herod Antipas | person | male
요나단 | name | Jonathan | person | male
자베르 | name | Javert | person | male
티몬 | name | Timon | person | male
헤로디아스 | name | Herodias | person | female
퓨리오사 | name | Furiosa | person | female
장희빈 | name | Jang Hui-bin | person | female
설리 | name | Sulli | person | female
조인성 | name | Jo In-sung | person | male
강동원 | name | Gang Dong-won | person | male
설경구 | name | Sul Kyung-gu | person | male
한석규 | name | Han Suk-kyu | person | male
차태현 | name | Cha Tae-hyun | person | male
차승원 | name | Cha Seung-won | person | male
황정민 | name | Hwang Jung-min | person | male
마동석 | name | Ma Dong-seok | person | male
유아인 | name | Yoo Ah-in | person | male
박해일 | name | Park Hae-il | person | male
권상우 | name | Kwon Sang-woo | person | male
이준기 | name | Lee Joon-gi | person | male
백종원 | name | Paik Jong-won | person | male
손석희 | name | Sohn Suk-hee | person | male
신동빈 | name | Shin Dong-bin | person | male
이대호 | name | Lee Dae-ho | person | male
정도전 | name | Jeong Do-jeon | person | male
탐 크루즈 | name | Tom Cruise | person | male
팀 버튼 | name | Tim Burton | person | male
휴 그랜트 | name | Hugh Grant | person | male
잭 니콜슨 | name | Jack Nicholson | person | male
필 콜린스 | name | Phil Collins | person | male
로빈 훗 | name | Robin Hood | person | male
장발장 | name | Jean Valjean | person | male
징키스칸 | name | Genghis Khan | person | male
장궈룽 | name | Leslie Cheung | person | male
황비홍 | name | Wong Fei-hung | person | male
페르세우스 | name | Perseus | person | male
뽀빠이 | name | Popeye | person | male
루팡 | name | Lupin | person | male
슈렉 | name | Shrek | person | male
오시리스 | name | Osiris | person | male
호루스 | name | Horus | person | male
아누비스 | name | Anubis | person | male
길가메시 | name | Gilgamesh | person | male
크리슈나 | name | Krishna | person | male
가네샤 | name | Ganesha | person | male
티무르 | name | Timur | person | male
판첸 라마 | name | Panchen Lama | person | male the
네부카드네자르 | name | Nebuchadnezzar | person | male
키루스 | name | Cyrus | person | male
크세르크세스 | name | Xerxes | person | male
에우리피데스 | name | Euripides | person | male
베르길리우스 | name | Virgil | person | male
오비디우스 | name | Ovid | person | male
트라야누스 | name | Trajan | person | male
술레이만 | name | Suleiman | person | male
아소카 | name | Ashoka | person | male
악바르 | name | Akbar | person | male
이븐 바투타 | name | Ibn Battuta | person | male
바스쿠 다가마 | name | Vasco da Gama | person | male
바스코 다 가마 | name | Vasco da Gama | person | male
아크나톤 | name | Akhenaten | person | male
쿠푸 | name | Khufu | person | male
하지원 | name | Ha Ji-won | person | female
고현정 | name | Go Hyun-jung | person | female
신민아 | name | Shin Min-a | person | female
엄정화 | name | Uhm Jung-hwa | person | female
손연재 | name | Son Yeon-jae | person | female
심상정 | name | Sim Sang-jung | person | female
셀린 디옹 | name | Celine Dion | person | female
모니카 벨루치 | name | Monica Bellucci | person | female
밀라 요보비치 | name | Milla Jovovich | person | female
이시스 | name | Isis | person | female
네페르티티 | name | Nefertiti | person | female
하트셉수트 | name | Hatshepsut | person | female
측천무후 | name | Wu Zetian | person | female
서태후 | name | Empress Dowager Cixi | person | female
위안스카이 | name | Yuan Shikai | person | male
샤킬 오닐 | name | Shaquille O'Neal | person | male
누리 알말리키 | name | Nouri al-Maliki | person | male
잘랄 탈라바니 | name | Jalal Talabani | person | male
무크타다 알사드르 | name | Muqtada al-Sadr | person | male
이야드 알라위 | name | Ayad Allawi | person | male
타리크 아지즈 | name | Tariq Aziz | person | male
마무드 아마디네자드 | name | Mahmoud Ahmadinejad | person | male
마흐무드 아흐마디네자드 | name | Mahmoud Ahmadinejad | person | male
모하마드 하타미 | name | Mohammad Khatami | person | male
에브라힘 라이시 | name | Ebrahim Raisi | person | male
가셈 솔레이마니 | name | Qassem Soleimani | person | male
바샤르 알아사드 | name | Bashar al-Assad | person | male
하산 나스랄라 | name | Hassan Nasrallah | person | male
라피크 하리리 | name | Rafik Hariri | person | male
푸아드 시니오라 | name | Fouad Siniora | person | male
이스마일 하니야 | name | Ismail Haniyeh | person | male
이스마일 하니예 | name | Ismail Haniyeh | person | male
살람 파야드 | name | Salam Fayyad | person | male
시몬 페레스 | name | Shimon Peres | person | male
에후드 바라크 | name | Ehud Barak | person | male
이츠하크 라빈 | name | Yitzhak Rabin | person | male
벤야민 네타냐후 | name | Benjamin Netanyahu | person | male
마흐무드 압바스 | name | Mahmoud Abbas | person | male
마무드 압바스 | name | Mahmoud Abbas | person | male
무함마드 무르시 | name | Mohamed Morsi | person | male
모하메드 엘바라데이 | name | Mohamed ElBaradei | person | male
아이만 알자와히리 | name | Ayman al-Zawahiri | person | male
알자르카위 | name | al-Zarqawi | person | male
알바그다디 | name | al-Baghdadi | person | male
자말 카슈끄지 | name | Jamal Khashoggi | person | male
무함마드 빈 살만 | name | Mohammed bin Salman | person | male
레제프 타이이프 에르도안 | name | Recep Tayyip Erdogan | person | male
압둘라 귈 | name | Abdullah Gul | person | male
아슈라프 가니 | name | Ashraf Ghani | person | male
나와즈 샤리프 | name | Nawaz Sharif | person | male
아시프 알리 자르다리 | name | Asif Ali Zardari | person | male
유수프 라자 길라니 | name | Yousuf Raza Gilani | person | male
임란 칸 | name | Imran Khan | person | male
바이툴라 메수드 | name | Baitullah Mehsud | person | male
만모한 싱 | name | Manmohan Singh | person | male
라훌 간디 | name | Rahul Gandhi | person | male
마힌다 라자팍사 | name | Mahinda Rajapaksa | person | male
탁신 친나왓 | name | Thaksin Shinawatra | person | male
사막 순다라벳 | name | Samak Sundaravej | person | male
아피싯 웨차치와 | name | Abhisit Vejjajiva | person | male
탄 슈웨 | name | Than Shwe | person | male
테인 세인 | name | Thein Sein | person | male
민 아웅 흘라잉 | name | Min Aung Hlaing | person | male
수실로 밤방 유도요노 | name | Susilo Bambang Yudhoyono | person | male
조코 위도도 | name | Joko Widodo | person | male
나집 라작 | name | Najib Razak | person | male
안와르 이브라힘 | name | Anwar Ibrahim | person | male
리셴룽 | name | Lee Hsien Loong | person | male
후쿠다 야스오 | name | Yasuo Fukuda | person | male
하토야마 유키오 | name | Yukio Hatoyama | person | male
간 나오토 | name | Naoto Kan | person | male
노다 요시히코 | name | Yoshihiko Noda | person | male
이시바 시게루 | name | Shigeru Ishiba | person | male
오자와 이치로 | name | Ichiro Ozawa | person | male
우다웨이 | name | Wu Dawei | person | male
다이빙궈 | name | Dai Bingguo | person | male
리자오싱 | name | Li Zhaoxing | person | male
탕자쉬안 | name | Tang Jiaxuan | person | male
주룽지 | name | Zhu Rongji | person | male
저우융캉 | name | Zhou Yongkang | person | male
라이칭더 | name | Lai Ching-te | person | male
아이웨이웨이 | name | Ai Weiwei | person | male
천광청 | name | Chen Guangcheng | person | male
박의춘 | name | Pak Ui Chun | person | male
김계관 | name | Kim Kye Gwan | person | male
리용호 | name | Ri Yong Ho | person | male
강석주 | name | Kang Sok Ju | person | male
송민순 | name | Song Min-soon | person | male
유명환 | name | Yu Myung-hwan | person | male
천영우 | name | Chun Yung-woo | person | male
정동영 | name | Chung Dong-young | person | male
손학규 | name | Sohn Hak-kyu | person | male
한승수 | name | Han Seung-soo | person | male
한동훈 | name | Han Dong-hoon | person | male
황우석 | name | Hwang Woo-suk | person | male
조승희 | name | Seung-Hui Cho | person | male
케빈 러드 | name | Kevin Rudd | person | male
존 하워드 | name | John Howard | person | male
토니 애벗 | name | Tony Abbott | person | male
스콧 모리슨 | name | Scott Morrison | person | male
앤서니 앨버니지 | name | Anthony Albanese | person | male
스티븐 하퍼 | name | Stephen Harper | person | male
펠리페 칼데론 | name | Felipe Calderon | person | male
비센테 폭스 | name | Vicente Fox | person | male
알바로 우리베 | name | Alvaro Uribe | person | male
에보 모랄레스 | name | Evo Morales | person | male
라파엘 코레아 | name | Rafael Correa | person | male
라울 카스트로 | name | Raul Castro | person | male
다니엘 오르테가 | name | Daniel Ortega | person | male
마누엘 셀라야 | name | Manuel Zelaya | person | male
알베르토 후지모리 | name | Alberto Fujimori | person | male
아우구스토 피노체트 | name | Augusto Pinochet | person | male
하비에르 밀레이 | name | Javier Milei | person | male
후안 과이도 | name | Juan Guaido | person | male
룰라 다 실바 | name | Lula da Silva | person | male
휴고 차베스 | name | Hugo Chavez | person | male
제이컵 주마 | name | Jacob Zuma | person | male
제이콥 주마 | name | Jacob Zuma | person | male
시릴 라마포사 | name | Cyril Ramaphosa | person | male
음와이 키바키 | name | Mwai Kibaki | person | male
라일라 오딩가 | name | Raila Odinga | person | male
우후루 케냐타 | name | Uhuru Kenyatta | person | male
오마르 알바시르 | name | Omar al-Bashir | person | male
요웨리 무세베니 | name | Yoweri Museveni | person | male
조제프 카빌라 | name | Joseph Kabila | person | male
로랑 그바그보 | name | Laurent Gbagbo | person | male
굿럭 조너선 | name | Goodluck Jonathan | person | male
무하마두 부하리 | name | Muhammadu Buhari | person | male
데즈먼드 투투 | name | Desmond Tutu | person | male
데스몬드 투투 | name | Desmond Tutu | person | male
모간 창기라이 | name | Morgan Tsvangirai | person | male
미하일 사카슈빌리 | name | Mikheil Saakashvili | person | male
미하일 사카쉬빌리 | name | Mikheil Saakashvili | person | male
빅토르 유셴코 | name | Viktor Yushchenko | person | male
빅토르 유시첸코 | name | Viktor Yushchenko | person | male
빅토르 야누코비치 | name | Viktor Yanukovych | person | male
페트로 포로셴코 | name | Petro Poroshenko | person | male
람잔 카디로프 | name | Ramzan Kadyrov | person | male
예브게니 프리고진 | name | Yevgeny Prigozhin | person | male
세르게이 쇼이구 | name | Sergei Shoigu | person | male
드미트리 페스코프 | name | Dmitry Peskov | person | male
알렉산드르 리트비넨코 | name | Alexander Litvinenko | person | male
미하일 호도르콥스키 | name | Mikhail Khodorkovsky | person | male
로만 아브라모비치 | name | Roman Abramovich | person | male
라트코 믈라디치 | name | Ratko Mladic | person | male
보리스 타디치 | name | Boris Tadic | person | male
레흐 카친스키 | name | Lech Kaczynski | person | male
빅토르 오르반 | name | Viktor Orban | person | male
로마노 프로디 | name | Romano Prodi | person | male
마리오 드라기 | name | Mario Draghi | person | male
마테오 렌치 | name | Matteo Renzi | person | male
마리아노 라호이 | name | Mariano Rajoy | person | male
하비에르 솔라나 | name | Javier Solana | person | male
베르나르 쿠슈네르 | name | Bernard Kouchner | person | male
도미니크 스트로스칸 | name | Dominique Strauss-Kahn | person | male
데이비드 밀리밴드 | name | David Miliband | person | male
제러미 코빈 | name | Jeremy Corbyn | person | male
나이절 패라지 | name | Nigel Farage | person | male
옌스 스톨텐베르그 | name | Jens Stoltenberg | person | male
로버트 게이츠 | name | Robert Gates | person | male
리언 패네타 | name | Leon Panetta | person | male
척 헤이글 | name | Chuck Hagel | person | male
제임스 매티스 | name | James Mattis | person | male
로이드 오스틴 | name | Lloyd Austin | person | male
렉스 틸러슨 | name | Rex Tillerson | person | male
헨리 폴슨 | name | Henry Paulson | person | male
티머시 가이트너 | name | Timothy Geithner | person | male
티모시 가이트너 | name | Timothy Geithner | person | male
폴 울포위츠 | name | Paul Wolfowitz | person | male
폴 월포위츠 | name | Paul Wolfowitz | person | male
로버트 졸릭 | name | Robert Zoellick | person | male
데이비드 퍼트레이어스 | name | David Petraeus | person | male
데이비드 페트레이어스 | name | David Petraeus | person | male
스탠리 매크리스털 | name | Stanley McChrystal | person | male
마이크 멀린 | name | Mike Mullen | person | male
존 네그로폰테 | name | John Negroponte | person | male
크리스토퍼 힐 | name | Christopher Hill | person | male
스티븐 보즈워스 | name | Stephen Bosworth | person | male
알렉산더 버시바우 | name | Alexander Vershbow | person | male
숀 매코맥 | name | Sean McCormack | person | male
숀 맥코맥 | name | Sean McCormack | person | male
고든 존드로 | name | Gordon Johndroe | person | male
로버트 기브스 | name | Robert Gibbs | person | male
칼 로브 | name | Karl Rove | person | male
람 이매뉴얼 | name | Rahm Emanuel | person | male
마이크 허커비 | name | Mike Huckabee | person | male
루디 줄리아니 | name | Rudy Giuliani | person | male
루돌프 줄리아니 | name | Rudy Giuliani | person | male
미트 롬니 | name | Mitt Romney | person | male
존 맥케인 | name | John McCain | person | male
배럭 오바마 | name | Barack Obama | person | male
바락 오바마 | name | Barack Obama | person | male
조지프 바이든 | name | Joseph Biden | person | male
조셉 바이든 | name | Joseph Biden | person | male
존 에드워즈 | name | John Edwards | person | male
빌 리처드슨 | name | Bill Richardson | person | male
뉴트 깅리치 | name | Newt Gingrich | person | male
존 베이너 | name | John Boehner | person | male
해리 리드 | name | Harry Reid | person | male
마코 루비오 | name | Marco Rubio | person | male
마르코 루비오 | name | Marco Rubio | person | male
테드 크루즈 | name | Ted Cruz | person | male
마이클 블룸버그 | name | Michael Bloomberg | person | male
엘리엇 스피처 | name | Eliot Spitzer | person | male
앤드루 쿠오모 | name | Andrew Cuomo | person | male
개빈 뉴섬 | name | Gavin Newsom | person | male
제임스 코미 | name | James Comey | person | male
로버트 뮬러 | name | Robert Mueller | person | male
재러드 쿠슈너 | name | Jared Kushner | person | male
스티브 배넌 | name | Steve Bannon | person | male
앤서니 파우치 | name | Anthony Fauci | person | male
제이크 설리번 | name | Jake Sullivan | person | male
버나드 메이도프 | name | Bernard Madoff | person | male
제프리 엡스타인 | name | Jeffrey Epstein | person | male
하비 와인스타인 | name | Harvey Weinstein | person | male
조지 플로이드 | name | George Floyd | person | male
스티브 발머 | name | Steve Ballmer | person | male
에릭 슈미트 | name | Eric Schmidt | person | male
세르게이 브린 | name | Sergey Brin | person | male
래리 페이지 | name | Larry Page | person | male
순다르 피차이 | name | Sundar Pichai | person | male
사티아 나델라 | name | Satya Nadella | person | male
샘 올트먼 | name | Sam Altman | person | male
젠슨 황 | name | Jensen Huang | person | male
리처드 브랜슨 | name | Richard Branson | person | male
카를로스 곤 | name | Carlos Ghosn | person | male
워렌 버핏 | name | Warren Buffett | person | male
칼 아이칸 | name | Carl Icahn | person | male
랜스 암스트롱 | name | Lance Armstrong | person | male
필 미켈슨 | name | Phil Mickelson | person | male
로리 매킬로이 | name | Rory McIlroy | person | male
어니 엘스 | name | Ernie Els | person | male
비제이 싱 | name | Vijay Singh | person | male
파드리그 해링턴 | name | Padraig Harrington | person | male
앤디 로딕 | name | Andy Roddick | person | male
앤드리 애거시 | name | Andre Agassi | person | male
안드레 아가시 | name | Andre Agassi | person | male
피트 샘프러스 | name | Pete Sampras | person | male
카를로스 알카라스 | name | Carlos Alcaraz | person | male
페르난도 알론소 | name | Fernando Alonso | person | male
키미 라이코넨 | name | Kimi Raikkonen | person | male
펠리페 마사 | name | Felipe Massa | person | male
제바스티안 페텔 | name | Sebastian Vettel | person | male
배리 본즈 | name | Barry Bonds | person | male
로저 클레멘스 | name | Roger Clemens | person | male
데릭 지터 | name | Derek Jeter | person | male
알렉스 로드리게스 | name | Alex Rodriguez | person | male
클레이튼 커쇼 | name | Clayton Kershaw | person | male
톰 브래디 | name | Tom Brady | person | male
페이튼 매닝 | name | Peyton Manning | person | male
하인스 워드 | name | Hines Ward | person | male
스테픈 커리 | name | Stephen Curry | person | male
스테판 커리 | name | Stephen Curry | person | male
케빈 듀란트 | name | Kevin Durant | person | male
야오밍 | name | Yao Ming | person | male
매니 파퀴아오 | name | Manny Pacquiao | person | male
플로이드 메이웨더 | name | Floyd Mayweather | person | male
오스카 피스토리우스 | name | Oscar Pistorius | person | male
티에리 앙리 | name | Thierry Henry | person | male
디디에 드로그바 | name | Didier Drogba | person | male
스티븐 제라드 | name | Steven Gerrard | person | male
프랭크 램퍼드 | name | Frank Lampard | person | male
프랭크 램파드 | name | Frank Lampard | person | male
라이언 긱스 | name | Ryan Giggs | person | male
카를로스 테베스 | name | Carlos Tevez | person | male
페르난도 토레스 | name | Fernando Torres | person | male
즐라탄 이브라히모비치 | name | Zlatan Ibrahimovic | person | male
카림 벤제마 | name | Karim Benzema | person | male
루카 모드리치 | name | Luka Modric | person | male
엘링 홀란 | name | Erling Haaland | person | male
모하메드 살라 | name | Mohamed Salah | person | male
로베르트 레반도프스키 | name | Robert Lewandowski | person | male
아르센 벵거 | name | Arsene Wenger | person | male
펩 과르디올라 | name | Pep Guardiola | person | male
위르겐 클롭 | name | Jurgen Klopp | person | male
위르겐 클린스만 | name | Jurgen Klinsmann | person | male
파비오 카펠로 | name | Fabio Capello | person | male
딕 아드보카트 | name | Dick Advocaat | person | male
제프 블라터 | name | Sepp Blatter | person | male
자크 로게 | name | Jacques Rogge | person | male
토마스 바흐 | name | Thomas Bach | person | male
최경주 | name | K.J. Choi | person | male
이승엽 | name | Lee Seung-yuop | person | male
이영표 | name | Lee Young-pyo | person | male
김민재 | name | Kim Min-jae | person | male
히스 레저 | name | Heath Ledger | person | male
크리스찬 베일 | name | Christian Bale | person | male
크리스천 베일 | name | Christian Bale | person | male
멜 깁슨 | name | Mel Gibson | person | male
휴 잭맨 | name | Hugh Jackman | person | male
러셀 크로 | name | Russell Crowe | person | male
덴젤 워싱턴 | name | Denzel Washington | person | male
니콜라스 케이지 | name | Nicolas Cage | person | male
숀 펜 | name | Sean Penn | person | male
폴 뉴먼 | name | Paul Newman | person | male
다니엘 크레이그 | name | Daniel Craig | person | male
대니얼 크레이그 | name | Daniel Craig | person | male
다니엘 래드클리프 | name | Daniel Radcliffe | person | male
로버트 패틴슨 | name | Robert Pattinson | person | male
패트릭 스웨이지 | name | Patrick Swayze | person | male
로만 폴란스키 | name | Roman Polanski | person | male
조지 루카스 | name | George Lucas | person | male
마이클 무어 | name | Michael Moore | person | male
아놀드 슈워제네거 | name | Arnold Schwarzenegger | person | male
아놀드 슈왈제네거 | name | Arnold Schwarzenegger | person | male
저스틴 팀버레이크 | name | Justin Timberlake | person | male
카니예 웨스트 | name | Kanye West | person | male
브루스 스프링스틴 | name | Bruce Springsteen | person | male
믹 재거 | name | Mick Jagger | person | male
에드 시런 | name | Ed Sheeran | person | male
루치아노 파바로티 | name | Luciano Pavarotti | person | male
데이비드 레터맨 | name | David Letterman | person | male
래리 킹 | name | Larry King | person | male
살만 루슈디 | name | Salman Rushdie | person | male
사라 페일린 | name | Sarah Palin | person | female
새라 페일린 | name | Sarah Palin | person | female
다나 페리노 | name | Dana Perino | person | female
데이나 페리노 | name | Dana Perino | person | female
로라 부시 | name | Laura Bush | person | female
멜라니아 트럼프 | name | Melania Trump | person | female
이방카 트럼프 | name | Ivanka Trump | person | female
엘리자베스 워런 | name | Elizabeth Warren | person | female
니키 헤일리 | name | Nikki Haley | person | female
수전 라이스 | name | Susan Rice | person | female
소니아 소토마요르 | name | Sonia Sotomayor | person | female
치피 리브니 | name | Tzipi Livni | person | female
율리아 티모셴코 | name | Yulia Tymoshenko | person | female
세골렌 루아얄 | name | Segolene Royal | person | female
마린 르펜 | name | Marine Le Pen | person | female
카를라 브루니 | name | Carla Bruni | person | female
조르자 멜로니 | name | Giorgia Meloni | person | female
우르줄라 폰데어라이엔 | name | Ursula von der Leyen | person | female
저신다 아던 | name | Jacinda Ardern | person | female
미첼 바첼레트 | name | Michelle Bachelet | person | female
잉그리드 베탕쿠르 | name | Ingrid Betancourt | person | female
글로리아 아로요 | name | Gloria Arroyo | person | female
잉락 친나왓 | name | Yingluck Shinawatra | person | female
소니아 간디 | name | Sonia Gandhi | person | female
셰이크 하시나 | name | Sheikh Hasina | person | female
말랄라 유사프자이 | name | Malala Yousafzai | person | female
캐리 람 | name | Carrie Lam | person | female
케이트 미들턴 | name | Kate Middleton | person | female
메건 마클 | name | Meghan Markle | person | female
비너스 윌리엄스 | name | Venus Williams | person | female
세레나 윌리엄스 | name | Serena Williams | person | female
쥐스틴 에냉 | name | Justine Henin | person | female
아나 이바노비치 | name | Ana Ivanovic | person | female
아니카 소렌스탐 | name | Annika Sorenstam | person | female
로레나 오초아 | name | Lorena Ochoa | person | female
미셸 위 | name | Michelle Wie | person | female
시몬 바일스 | name | Simone Biles | person | female
옐레나 이신바예바 | name | Yelena Isinbayeva | person | female
장미란 | name | Jang Mi-ran | person | female
패리스 힐튼 | name | Paris Hilton | person | female
린제이 로한 | name | Lindsay Lohan | person | female
린지 로한 | name | Lindsay Lohan | person | female
제니퍼 애니스톤 | name | Jennifer Aniston | person | female
제니퍼 로페즈 | name | Jennifer Lopez | person | female
케이트 윈슬렛 | name | Kate Winslet | person | female
케이트 블란쳇 | name | Cate Blanchett | person | female
나탈리 포트만 | name | Natalie Portman | person | female
기네스 팰트로 | name | Gwyneth Paltrow | person | female
산드라 블록 | name | Sandra Bullock | person | female
카메론 디아즈 | name | Cameron Diaz | person | female
마일리 사이러스 | name | Miley Cyrus | person | female
킴 카다시안 | name | Kim Kardashian | person | female
나오미 캠벨 | name | Naomi Campbell | person | female
아리아나 그란데 | name | Ariana Grande | person | female
빌리 아일리시 | name | Billie Eilish | person | female
조앤 롤링 | name | J.K. Rowling | person | female
마사 스튜어트 | name | Martha Stewart | person | female
하이데르 알아바디 | name | Haider al-Abadi | person | male
이브라힘 알자파리 | name | Ibrahim al-Jaafari | person | male
아흐메드 찰라비 | name | Ahmed Chalabi | person | male
폴 브레머 | name | Paul Bremer | person | male
라이언 크로커 | name | Ryan Crocker | person | male
레이 오디어노 | name | Ray Odierno | person | male
잘메이 칼릴자드 | name | Zalmay Khalilzad | person | male
리처드 홀브룩 | name | Richard Holbrooke | person | male
마누셰르 모타키 | name | Manouchehr Mottaki | person | male
알리 라리자니 | name | Ali Larijani | person | male
사이드 잘릴리 | name | Saeed Jalili | person | male
자바드 자리프 | name | Javad Zarif | person | male
칼리드 셰이크 모하메드 | name | Khalid Sheikh Mohammed | person | male
물라 오마르 | name | Mullah Omar | person | male
칼레드 마슈알 | name | Khaled Meshaal | person | male
사에브 에레카트 | name | Saeb Erekat | person | male
길라드 샬리트 | name | Gilad Shalit | person | male
야히야 신와르 | name | Yahya Sinwar | person | male
나프탈리 베네트 | name | Naftali Bennett | person | male
아비그도르 리베르만 | name | Avigdor Lieberman | person | male
미셸 술레이만 | name | Michel Suleiman | person | male
사드 하리리 | name | Saad Hariri | person | male
알리 압둘라 살레 | name | Ali Abdullah Saleh | person | male
압델 파타 엘시시 | name | Abdel Fattah el-Sisi | person | male
압델아지즈 부테플리카 | name | Abdelaziz Bouteflika | person | male
아비 아머드 | name | Abiy Ahmed | person | male
멜레스 제나위 | name | Meles Zenawi | person | male
살바 키르 | name | Salva Kiir | person | male
이드리스 데비 | name | Idriss Deby | person | male
찰스 테일러 | name | Charles Taylor | person | male
조지프 코니 | name | Joseph Kony | person | male
올루세군 오바산조 | name | Olusegun Obasanjo | person | male
에머슨 음낭가과 | name | Emmerson Mnangagwa | person | male
이브라힘 감바리 | name | Ibrahim Gambari | person | male
라크다르 브라히미 | name | Lakhdar Brahimi | person | male
한스 블릭스 | name | Hans Blix | person | male
파스칼 라미 | name | Pascal Lamy | person | male
장클로드 트리셰 | name | Jean-Claude Trichet | person | male
장클로드 융커 | name | Jean-Claude Juncker | person | male
조제 마누엘 바호주 | name | Jose Manuel Barroso | person | male
도날트 투스크 | name | Donald Tusk | person | male
마르크 뤼터 | name | Mark Rutte | person | male
페드로 산체스 | name | Pedro Sanchez | person | male
프랑수아 피용 | name | Francois Fillon | person | male
도미니크 드빌팽 | name | Dominique de Villepin | person | male
헬무트 콜 | name | Helmut Kohl | person | male
바츨라프 하벨 | name | Vaclav Havel | person | male
레흐 바웬사 | name | Lech Walesa | person | male
하심 타치 | name | Hashim Thaci | person | male
알리스테어 달링 | name | Alistair Darling | person | male
잭 스트로 | name | Jack Straw | person | male
닉 클레그 | name | Nick Clegg | person | male
조지 오스본 | name | George Osborne | person | male
아네르스 브레이비크 | name | Anders Breivik | person | male
누르술탄 나자르바예프 | name | Nursultan Nazarbayev | person | male
이슬람 카리모프 | name | Islam Karimov | person | male
일함 알리예프 | name | Ilham Aliyev | person | male
보리스 넴초프 | name | Boris Nemtsov | person | male
가리 카스파로프 | name | Garry Kasparov | person | male
알렉산드르 솔제니친 | name | Alexander Solzhenitsyn | person | male
베니그노 아키노 | name | Benigno Aquino | person | male
페르디난드 마르코스 | name | Ferdinand Marcos | person | male
쁘라윳 짠오차 | name | Prayuth Chan-ocha | person | male
응우옌푸쫑 | name | Nguyen Phu Trong | person | male
갸넨드라 | name | Gyanendra | person | male
프라찬다 | name | Prachanda | person | male
프라납 무케르지 | name | Pranab Mukherjee | person | male
엔리케 페냐 니에토 | name | Enrique Pena Nieto | person | male
로페스 오브라도르 | name | Lopez Obrador | person | male
후안 마누엘 산토스 | name | Juan Manuel Santos | person | male
세바스티안 피녜라 | name | Sebastian Pinera | person | male
마우리시오 마크리 | name | Mauricio Macri | person | male
호아킨 구스만 | name | Joaquin Guzman | person | male
파블로 에스코바르 | name | Pablo Escobar | person | male
앨버토 곤잘레스 | name | Alberto Gonzales | person | male
존 애슈크로프트 | name | John Ashcroft | person | male
에릭 홀더 | name | Eric Holder | person | male
마이클 처토프 | name | Michael Chertoff | person | male
스티븐 해들리 | name | Stephen Hadley | person | male
리처드 아미티지 | name | Richard Armitage | person | male
조지 테닛 | name | George Tenet | person | male
제임스 클래퍼 | name | James Clapper | person | male
조 리버먼 | name | Joe Lieberman | person | male
에드워드 케네디 | name | Edward Kennedy | person | male
프레드 톰슨 | name | Fred Thompson | person | male
론 폴 | name | Ron Paul | person | male
폴 라이언 | name | Paul Ryan | person | male
린지 그레이엄 | name | Lindsey Graham | person | male
릭 페리 | name | Rick Perry | person | male
릭 샌토럼 | name | Rick Santorum | person | male
크리스 크리스티 | name | Chris Christie | person | male
바비 진달 | name | Bobby Jindal | person | male
로드 블라고예비치 | name | Rod Blagojevich | person | male
하워드 딘 | name | Howard Dean | person | male
랠프 네이더 | name | Ralph Nader | person | male
제시 잭슨 | name | Jesse Jackson | person | male
피트 부티지지 | name | Pete Buttigieg | person | male
스티븐 므누신 | name | Steven Mnuchin | person | male
로런스 서머스 | name | Lawrence Summers | person | male
폴 크루그먼 | name | Paul Krugman | person | male
조지프 스티글리츠 | name | Joseph Stiglitz | person | male
누리엘 루비니 | name | Nouriel Roubini | person | male
제이미 다이먼 | name | Jamie Dimon | person | male
릭 왜고너 | name | Rick Wagoner | person | male
래리 엘리슨 | name | Larry Ellison | person | male
잭 도시 | name | Jack Dorsey | person | male
제리 양 | name | Jerry Yang | person | male
스티브 포셋 | name | Steve Fossett | person | male
마이클 오언 | name | Michael Owen | person | male
마이클 오웬 | name | Michael Owen | person | male
존 테리 | name | John Terry | person | male
리오 퍼디낸드 | name | Rio Ferdinand | person | male
가레스 베일 | name | Gareth Bale | person | male
루이스 수아레스 | name | Luis Suarez | person | male
안드레스 이니에스타 | name | Andres Iniesta | person | male
이케르 카시야스 | name | Iker Casillas | person | male
사무엘 에투 | name | Samuel Eto'o | person | male
미하엘 발라크 | name | Michael Ballack | person | male
미로슬라프 클로제 | name | Miroslav Klose | person | male
로빈 판페르시 | name | Robin van Persie | person | male
카를로 안첼로티 | name | Carlo Ancelotti | person | male
라파엘 베니테스 | name | Rafael Benitez | person | male
미셸 플라티니 | name | Michel Platini | person | male
잔니 인판티노 | name | Gianni Infantino | person | male
파울루 벤투 | name | Paulo Bento | person | male
세르히오 가르시아 | name | Sergio Garcia | person | male
잭 니클라우스 | name | Jack Nicklaus | person | male
조던 스피스 | name | Jordan Spieth | person | male
레이튼 휴이트 | name | Lleyton Hewitt | person | male
아사파 파월 | name | Asafa Powell | person | male
타이슨 게이 | name | Tyson Gay | person | male
저스틴 게이틀린 | name | Justin Gatlin | person | male
류샹 | name | Liu Xiang | person | male
쑨양 | name | Sun Yang | person | male
이언 소프 | name | Ian Thorpe | person | male
알베르토 콘타도르 | name | Alberto Contador | person | male
젠슨 버튼 | name | Jenson Button | person | male
막스 페르스타펜 | name | Max Verstappen | person | male
매니 라미레스 | name | Manny Ramirez | person | male
마크 맥과이어 | name | Mark McGwire | person | male
랜디 존슨 | name | Randy Johnson | person | male
앨버트 푸홀스 | name | Albert Pujols | person | male
마쓰이 히데키 | name | Hideki Matsui | person | male
스즈키 이치로 | name | Ichiro Suzuki | person | male
케빈 가넷 | name | Kevin Garnett | person | male
드웨인 웨이드 | name | Dwyane Wade | person | male
팀 던컨 | name | Tim Duncan | person | male
데니스 로드먼 | name | Dennis Rodman | person | male
마이클 빅 | name | Michael Vick | person | male
하비에르 바르뎀 | name | Javier Bardem | person | male
호아킨 피닉스 | name | Joaquin Phoenix | person | male
베네딕트 컴버배치 | name | Benedict Cumberbatch | person | male
라이언 고슬링 | name | Ryan Gosling | person | male
애쉬튼 커쳐 | name | Ashton Kutcher | person | male
찰리 쉰 | name | Charlie Sheen | person | male
빌 코스비 | name | Bill Cosby | person | male
케빈 스페이시 | name | Kevin Spacey | person | male
숀 코너리 | name | Sean Connery | person | male
대니 보일 | name | Danny Boyle | person | male
피터 잭슨 | name | Peter Jackson | person | male
사이먼 코웰 | name | Simon Cowell | person | male
제이 레노 | name | Jay Leno | person | male
브루노 마스 | name | Bruno Mars | person | male
플라시도 도밍고 | name | Placido Domingo | person | male
오사카 나오미 | name | Naomi Osaka | person | female
킴 클리스터스 | name | Kim Clijsters | person | female
마르티나 힝기스 | name | Martina Hingis | person | female
옐레나 얀코비치 | name | Jelena Jankovic | person | female
매리언 존스 | name | Marion Jones | person | female
린지 본 | name | Lindsey Vonn | person | female
리디아 고 | name | Lydia Ko | person | female
신지애 | name | Jiyai Shin | person | female
안세영 | name | An Se-young | person | female
김연경 | name | Kim Yeon-koung | person | female
페넬로페 크루즈 | name | Penelope Cruz | person | female
샤를리즈 테론 | name | Charlize Theron | person | female
리즈 위더스푼 | name | Reese Witherspoon | person | female
케이티 홈즈 | name | Katie Holmes | person | female
엘리자베스 테일러 | name | Elizabeth Taylor | person | female
크리스티나 아길레라 | name | Christina Aguilera | person | female
케이티 페리 | name | Katy Perry | person | female
셀레나 고메즈 | name | Selena Gomez | person | female
빅토리아 베컴 | name | Victoria Beckham | person | female
엘런 디제너러스 | name | Ellen DeGeneres | person | female
칼리 피오리나 | name | Carly Fiorina | person | female
셰릴 샌드버그 | name | Sheryl Sandberg | person | female
모니카 르윈스키 | name | Monica Lewinsky | person | female
안나 폴리트콥스카야 | name | Anna Politkovskaya | person | female
에딘 제코 | name | Edin Dzeko | person | male
찰리 카프만 | name | Charlie Kaufman | person | male
찰리 카우프만 | name | Charlie Kaufman | person | male
이기 아질리아 | name | Iggy Azalea | person | female
이기 아잘레아 | name | Iggy Azalea | person | female
니키 라우다 | name | Niki Lauda | person | male
아일톤 세나 | name | Ayrton Senna | person | male
김이브 | name | Kim Eve | person | female
코엔 형제 | name | Coen brothers | person | the pl
워쇼스키 형제 | name | Wachowskis | person | the pl
다르덴 형제 | name | Dardenne brothers | person | the pl
라이트 형제 | name | Wright brothers | person | the pl
그림 형제 | name | Brothers Grimm | person | the pl
글렌 그린월드 | name | Glenn Greenwald | person | male
딜런 패로 | name | Dylan Farrow | person | female
미아 패로 | name | Mia Farrow | person | female
링고 스타 | name | Ringo Starr | person | male
현영 | name | Hyun Young | person | female
지나 데이비스 | name | Geena Davis | person | female
루이스 수아레즈 | name | Luis Suárez | person | male
김책 | name | Kim Chaek | person | male
데이비드 크로넨버그 | name | David Cronenberg | person | male
오드리 햅번 | name | Audrey Hepburn | person | female
자오웨이 | name | Zhao Wei | person | female
정소추 | name | Adam Cheng | person | male
마일즈 텔러 | name | Miles Teller | person | male
조로 | name | Zorro | person | male near:캐릭터,영화,마스크,원피스,루피
우디 엘런 | name | Woody Allen | person | male
우디 알렌 | name | Woody Allen | person | male
헤더 그레이엄 | name | Heather Graham | person | female
엘리자베스 헐리 | name | Elizabeth Hurley | person | female
말콤 X | name | Malcolm X | person | male
우베 볼 | name | Uwe Boll | person | male
움베르토 렌지 | name | Umberto Lenzi | person | male
워쇼스키 남매 | name | Wachowskis | person | the pl
놀란 감독 | name | director Nolan | person | male
로안 앳킨슨 | name | Rowan Atkinson | person | male
마크 샤이먼 | name | Marc Shaiman | person | male
쟝 르노 | name | Jean Reno | person | male
팀 로빈스 | name | Tim Robbins | person | male
존 르 카레 | name | John le Carré | person | male
킵 손 | name | Kip Thorne | person | male
아사 버터필드 | name | Asa Butterfield | person | male
다이애나비 | name | Princess Diana | person | female
아이쉬와라 라이 | name | Aishwarya Rai | person | female
힛걸 | name | Hit-Girl | person | female
빌리 밥 손튼 | name | Billy Bob Thornton | person | male
할 베리 | name | Halle Berry | person | female
마크 다카스코스 | name | Mark Dacascos | person | male
매튜 구드 | name | Matthew Goode | person | male
매튜 굿 | name | Matthew Goode | person | male
카밀라 벨 | name | Camilla Belle | person | female
도라 버치 | name | Thora Birch | person | female
로건 레먼 | name | Logan Lerman | person | male
무천도사 | name | Master Roshi | person | male
혼혈 왕자 | name | Half-Blood Prince | person | the male
니콜라 아페르 | name | Nicolas Appert | person | male
데스몬드 도스 | name | Desmond Doss | person | male
쌈디 | name | Simon Dominic | person | male
소헌왕후 | name | Queen Soheon | person | female
크리스토프 호이스겐 | name | Christoph Heusgen | person | male
마틴 릭스 | name | Martin Riggs | person | male
임모탄 | name | Immortan | person | male
브루스 웨인 | name | Bruce Wayne | person | male
월터 리드 | name | Walter Reed | person | male
제이슨 스타댐 | name | Jason Statham | person | male
제이슨 스테이섬 | name | Jason Statham | person | male
척 노리스 | name | Chuck Norris | person | male
숀 빈 | name | Sean Bean | person | male
에드 해리스 | name | Ed Harris | person | male
윌 페렐 | name | Will Ferrell | person | male
스티브 카렐 | name | Steve Carell | person | male
세스 로건 | name | Seth Rogen | person | male
빌 머레이 | name | Bill Murray | person | male
클라이브 오웬 | name | Clive Owen | person | male
가이 피어스 | name | Guy Pearce | person | male
조토끼 | name | Joseph Gordon-Levitt | person | male
알랭 드롱 | name | Alain Delon | person | male
진 해크만 | name | Gene Hackman | person | male
베니치오 델 토로 | name | Benicio del Toro | person | male
뱅상 카셀 | name | Vincent Cassel | person | male
우디 해럴슨 | name | Woody Harrelson | person | male
윌렘 데포 | name | Willem Dafoe | person | male
크리스토퍼 월켄 | name | Christopher Walken | person | male
팀 로스 | name | Tim Roth | person | male
잭 에프론 | name | Zac Efron | person | male
브렌든 프레이저 | name | Brendan Fraser | person | male
로저 무어 | name | Roger Moore | person | male
스콧 앳킨스 | name | Scott Adkins | person | male
마이클 만 | name | Michael Mann | person | male
토니 스콧 | name | Tony Scott | person | male
존 카펜터 | name | John Carpenter | person | male
웨스 크레이븐 | name | Wes Craven | person | male
미카엘 하네케 | name | Michael Haneke | person | male
구스 반 산트 | name | Gus Van Sant | person | male
빔 벤더스 | name | Wim Wenders | person | male
레오 까락스 | name | Leos Carax | person | male
페드로 알모도바르 | name | Pedro Almodóvar | person | male
폴 토마스 앤더슨 | name | Paul Thomas Anderson | person | male
테렌스 맬릭 | name | Terrence Malick | person | male
테리 길리엄 | name | Terry Gilliam | person | male
론 하워드 | name | Ron Howard | person | male
로버트 로드리게즈 | name | Robert Rodriguez | person | male
미이케 다카시 | name | Takashi Miike | person | male
소노 시온 | name | Sion Sono | person | male
아베 히로시 | name | Hiroshi Abe | person | male
카세 료 | name | Ryo Kase | person | male
마츠야마 켄이치 | name | Kenichi Matsuyama | person | male
오시이 마모루 | name | Mamoru Oshii | person | male
곤 사토시 | name | Satoshi Kon | person | male
황추생 | name | Anthony Wong | person | male
유청운 | name | Sean Lau | person | male
진가신 | name | Peter Chan | person | male
조문탁 | name | Vincent Zhao | person | male
세르히오 라모스 | name | Sergio Ramos | person | male
메수트 외질 | name | Mesut Özil | person | male
판 할 | name | van Gaal | person | male
핸리 라미레스 | name | Hanley Ramírez | person | male
후안 유리베 | name | Juan Uribe | person | male
다르빗슈 유 | name | Yu Darvish | person | male
다나카 마사히로 | name | Masahiro Tanaka | person | male
젭 부시 | name | Jeb Bush | person | male
마크 주커버그 | name | Mark Zuckerberg | person | male
데미스 하사비스 | name | Demis Hassabis | person | male
산드라 블럭 | name | Sandra Bullock | person | female
케이트 허드슨 | name | Kate Hudson | person | female
레이첼 와이즈 | name | Rachel Weisz | person | female
클레이 모레츠 | name | Chloë Moretz | person | female
미셸 윌리엄스 | name | Michelle Williams | person | female
이자벨 위페르 | name | Isabelle Huppert | person | female
캐서린 헤이글 | name | Katherine Heigl | person | female
제니퍼 가너 | name | Jennifer Garner | person | female
주이 디샤넬 | name | Zooey Deschanel | person | female
캐리 멀리건 | name | Carey Mulligan | person | female
엘렌 페이지 | name | Ellen Page | person | female
리브 타일러 | name | Liv Tyler | person | female
사와지리 에리카 | name | Erika Sawajiri | person | female
후카다 쿄코 | name | Kyoko Fukada | person | female
오웬 월슨 | name | Owen Wilson | person | male
도미니크 스웨인 | name | Dominique Swain | person | female
밥 호스킨스 | name | Bob Hoskins | person | male
스칼렛 위치 | name | Scarlet Witch | person | female
윌리엄 허트 | name | William Hurt | person | male
윤후 | name | Yoon Hoo | person | male
유진 박 | name | Eugene Park | person | male
리세 | name | RiSe | person | female
권리세 | name | Kwon Ri-se | person | female
천송이 | name | Cheon Song-yi | person | female
이하나 | name | Lee Ha-na | person | female
마거릿 챈 | name | Margaret Chan | person | female
문경은 | name | Moon Kyung-eun | person | male
장 르누아르 | name | Jean Renoir | person | male
아핏차퐁 위라세타쿤 | name | Apichatpong Weerasethakul | person | male
