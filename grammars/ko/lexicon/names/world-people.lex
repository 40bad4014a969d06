# People of film, music, sport and the news abroad, and fictional ones. Model-written.
톰 하디 | name | Tom Hardy | person | male
톰 홀랜드 | name | Tom Holland | person | male
톰 히들스턴 | name | Tom Hiddleston | person | male
로버트 다우니 주니어 | name | Robert Downey Jr. | person | male
크리스 에반스 | name | Chris Evans | person | male
크리스 헴스워스 | name | Chris Hemsworth | person | male
크리스 프랫 | name | Chris Pratt | person | male
마크 러팔로 | name | Mark Ruffalo | person | male
마크 월버그 | name | Mark Wahlberg | person | male
제레미 레너 | name | Jeremy Renner | person | male
제레미 아이언스 | name | Jeremy Irons | person | male
케빈 코스트너 | name | Kevin Costner | person | male
케빈 베이컨 | name | Kevin Bacon | person | male
에드워드 노튼 | name | Edward Norton | person | male
잭 블랙 | name | Jack Black | person | male
벤 스틸러 | name | Ben Stiller | person | male
벤 킹슬리 | name | Ben Kingsley | person | male
아담 샌들러 | name | Adam Sandler | person | male
에디 머피 | name | Eddie Murphy | person | male
로완 앳킨슨 | name | Rowan Atkinson | person | male
맥컬리 컬킨 | name | Macaulay Culkin | person | male
맥컬레이 컬킨 | name | Macaulay Culkin | person | male
주드 로 | name | Jude Law | person | male
에단 호크 | name | Ethan Hawke | person | male
게리 올드만 | name | Gary Oldman | person | male
게리 올드먼 | name | Gary Oldman | person | male
안소니 홉킨스 | name | Anthony Hopkins | person | male
진 핵크만 | name | Gene Hackman | person | male
진 해크먼 | name | Gene Hackman | person | male
존 쿠색 | name | John Cusack | person | male
존 말코비치 | name | John Malkovich | person | male
존 웨인 | name | John Wayne | person | male
리처드 기어 | name | Richard Gere | person | male
리차드 기어 | name | Richard Gere | person | male
로버트 레드포드 | name | Robert Redford | person | male
말론 브란도 | name | Marlon Brando | person | male
말론 브랜도 | name | Marlon Brando | person | male
알랭 들롱 | name | Alain Delon | person | male
알랑 드롱 | name | Alain Delon | person | male
장 르노 | name | Jean Reno | person | male
뤽 베송 | name | Luc Besson | person | male
빈 디젤 | name | Vin Diesel | person | male
폴 워커 | name | Paul Walker | person | male
드웨인 존슨 | name | Dwayne Johnson | person | male
제이슨 스타뎀 | name | Jason Statham | person | male
스티븐 시걸 | name | Steven Seagal | person | male
장 끌로드 반담 | name | Jean-Claude Van Damme | person | male
장 클로드 반담 | name | Jean-Claude Van Damme | person | male
돌프 룬드그렌 | name | Dolph Lundgren | person | male
웨슬리 스나입스 | name | Wesley Snipes | person | male
토니 쟈 | name | Tony Jaa | person | male
실베스타 스텔론 | name | Sylvester Stallone | person | male
아놀드 슈왈츠제네거 | name | Arnold Schwarzenegger | person | male
사무엘 잭슨 | name | Samuel Jackson | person | male
토미 리 존스 | name | Tommy Lee Jones | person | male
모간 프리먼 | name | Morgan Freeman | person | male
모건 프리만 | name | Morgan Freeman | person | male
이완 맥그리거 | name | Ewan McGregor | person | male
콜린 퍼스 | name | Colin Firth | person | male
콜린 파렐 | name | Colin Farrell | person | male
제임스 맥어보이 | name | James McAvoy | person | male
제임스 프랭코 | name | James Franco | person | male
제임스 딘 | name | James Dean | person | male
제임스 완 | name | James Wan | person | male
마이클 패스벤더 | name | Michael Fassbender | person | male
마이클 키튼 | name | Michael Keaton | person | male
마이클 더글라스 | name | Michael Douglas | person | male
마이클 베이 | name | Michael Bay | person | male
마이클 케인 | name | Michael Caine | person | male
매튜 맥커너히 | name | Matthew McConaughey | person | male
매튜 본 | name | Matthew Vaughn | person | male
제이크 질렌할 | name | Jake Gyllenhaal | person | male
조셉 고든 레빗 | name | Joseph Gordon-Levitt | person | male
조셉 고든 래빗 | name | Joseph Gordon-Levitt | person | male
라이언 레이놀즈 | name | Ryan Reynolds | person | male
브래들리 쿠퍼 | name | Bradley Cooper | person | male
채닝 테이텀 | name | Channing Tatum | person | male
제라드 버틀러 | name | Gerard Butler | person | male
올랜도 블룸 | name | Orlando Bloom | person | male
올란도 블룸 | name | Orlando Bloom | person | male
비고 모텐슨 | name | Viggo Mortensen | person | male
일라이저 우드 | name | Elijah Wood | person | male
앤드류 가필드 | name | Andrew Garfield | person | male
헨리 카빌 | name | Henry Cavill | person | male
샤이아 라보프 | name | Shia LaBeouf | person | male
조쉬 하트넷 | name | Josh Hartnett | person | male
애드리언 브로디 | name | Adrien Brody | person | male
제이미 폭스 | name | Jamie Foxx | person | male
제프 브리지스 | name | Jeff Bridges | person | male
필립 세이모어 호프만 | name | Philip Seymour Hoffman | person | male
스티브 맥퀸 | name | Steve McQueen | person | male
스티브 부세미 | name | Steve Buscemi | person | male
오웬 윌슨 | name | Owen Wilson | person | male
닉 놀테 | name | Nick Nolte | person | male
미키 루크 | name | Mickey Rourke | person | male
커트 러셀 | name | Kurt Russell | person | male
러셀 크로우 | name | Russell Crowe | person | male
피어스 브로스넌 | name | Pierce Brosnan | person | male
안토니오 반데라스 | name | Antonio Banderas | person | male
룻거 하우어 | name | Rutger Hauer | person | male
리버 피닉스 | name | River Phoenix | person | male
크리스토퍼 리브 | name | Christopher Reeve | person | male
대니 드비토 | name | Danny DeVito | person | male
사이먼 페그 | name | Simon Pegg | person | male
마틴 프리먼 | name | Martin Freeman | person | male
태런 에저튼 | name | Taron Egerton | person | male
에디 레드메인 | name | Eddie Redmayne | person | male
매즈 미켈슨 | name | Mads Mikkelsen | person | male
티모시 샬라메 | name | Timothée Chalamet | person | male
그레고리 펙 | name | Gregory Peck | person | male
찰톤 헤스톤 | name | Charlton Heston | person | male
로베르토 베니니 | name | Roberto Benigni | person | male
제라르 드파르디유 | name | Gérard Depardieu | person | male
이브 몽땅 | name | Yves Montand | person | male
아미르 칸 | name | Aamir Khan | person | male
샤룩 칸 | name | Shah Rukh Khan | person | male
리들리 스콧 | name | Ridley Scott | person | male
데이빗 핀처 | name | David Fincher | person | male
데이비드 핀처 | name | David Fincher | person | male
데이빗 린치 | name | David Lynch | person | male
마틴 스콜세지 | name | Martin Scorsese | person | male
브라이언 드 팔마 | name | Brian De Palma | person | male
브라이언 싱어 | name | Bryan Singer | person | male
웨스 앤더슨 | name | Wes Anderson | person | male
올리버 스톤 | name | Oliver Stone | person | male
가이 리치 | name | Guy Ritchie | person | male
잭 스나이더 | name | Zack Snyder | person | male
조스 웨던 | name | Joss Whedon | person | male
샘 레이미 | name | Sam Raimi | person | male
샘 멘데스 | name | Sam Mendes | person | male
롤랜드 에머리히 | name | Roland Emmerich | person | male
로버트 저메키스 | name | Robert Zemeckis | person | male
길예르모 델 토로 | name | Guillermo del Toro | person | male
기예르모 델 토로 | name | Guillermo del Toro | person | male
라스 폰 트리에 | name | Lars von Trier | person | male
미셸 공드리 | name | Michel Gondry | person | male
프랑소와 오종 | name | François Ozon | person | male
자비에 돌란 | name | Xavier Dolan | person | male
드니 빌뇌브 | name | Denis Villeneuve | person | male
폴 버호벤 | name | Paul Verhoeven | person | male
레니 할린 | name | Renny Harlin | person | male
세르지오 레오네 | name | Sergio Leone | person | male
엔니오 모리꼬네 | name | Ennio Morricone | person | male
한스 짐머 | name | Hans Zimmer | person | male
나이트 샤말란 | name | Night Shyamalan | person | male
짐 자무쉬 | name | Jim Jarmusch | person | male
켄 로치 | name | Ken Loach | person | male
스티비 원더 | name | Stevie Wonder | person | male
스눕 독 | name | Snoop Dogg | person | male
제이지 | name | Jay-Z | person | male
애덤 리바인 | name | Adam Levine | person | male
제이슨 므라즈 | name | Jason Mraz | person | male
다스 베이더 | name | Darth Vader | person | male
인디아나 존스 | name | Indiana Jones | person | male
토니 스타크 | name | Tony Stark | person | male
잭 스패로우 | name | Jack Sparrow | person | male
미스터 빈 | name | Mr. Bean | person | male
윌리 웡카 | name | Willy Wonka | person | male
울리 슈틸리케 | name | Uli Stielike | person | male
마리오 발로텔리 | name | Mario Balotelli | person | male
세스크 파브레가스 | name | Cesc Fàbregas | person | male
에당 아자르 | name | Eden Hazard | person | male
토마스 뮐러 | name | Thomas Müller | person | male
마츠 후멜스 | name | Mats Hummels | person | male
마리오 괴체 | name | Mario Götze | person | male
아르연 로번 | name | Arjen Robben | person | male
프랑크 리베리 | name | Franck Ribéry | person | male
하메스 로드리게스 | name | James Rodríguez | person | male
세르히오 아구에로 | name | Sergio Agüero | person | male
앙헬 디마리아 | name | Ángel Di María | person | male
폴 포그바 | name | Paul Pogba | person | male
앙투안 그리즈만 | name | Antoine Griezmann | person | male
파트리스 에브라 | name | Patrice Evra | person | male
폴 스콜스 | name | Paul Scholes | person | male
안드레아 피를로 | name | Andrea Pirlo | person | male
잔루이지 부폰 | name | Gianluigi Buffon | person | male
마우리시오 포체티노 | name | Mauricio Pochettino | person | male
루이스 판할 | name | Louis van Gaal | person | male
데이비드 모예스 | name | David Moyes | person | male
요아힘 뢰브 | name | Joachim Löw | person | male
야시엘 푸이그 | name | Yasiel Puig | person | male
잭 그레인키 | name | Zack Greinke | person | male
돈 매팅리 | name | Don Mattingly | person | male
켄리 잰슨 | name | Kenley Jansen | person | male
마이크 트라웃 | name | Mike Trout | person | male
애드리안 곤잘레스 | name | Adrián González | person | male
코너 맥그리거 | name | Conor McGregor | person | male
마크 리퍼트 | name | Mark Lippert | person | male
스티븐 비건 | name | Stephen Biegun | person | male
해리 해리스 | name | Harry Harris | person | male
오토 웜비어 | name | Otto Warmbier | person | male
케네스 배 | name | Kenneth Bae | person | male
애슈턴 카터 | name | Ashton Carter | person | male
제이 카니 | name | Jay Carney | person | male
조시 어니스트 | name | Josh Earnest | person | male
테워드로스 거브러여수스 | name | Tedros Ghebreyesus | person | male
데미스 허사비스 | name | Demis Hassabis | person | male
베르나르 베르베르 | name | Bernard Werber | person | male
파울로 코엘료 | name | Paulo Coelho | person | male
움베르토 에코 | name | Umberto Eco | person | male
유발 하라리 | name | Yuval Harari | person | male
칼 라거펠트 | name | Karl Lagerfeld | person | male
엠마 스톤 | name | Emma Stone | person | female
엠마 톰슨 | name | Emma Thompson | person | female
제니퍼 로렌스 | name | Jennifer Lawrence | person | female
제니퍼 코넬리 | name | Jennifer Connelly | person | female
제시카 알바 | name | Jessica Alba | person | female
제시카 비엘 | name | Jessica Biel | person | female
제시카 차스테인 | name | Jessica Chastain | person | female
아만다 사이프리드 | name | Amanda Seyfried | person | female
클로이 모레츠 | name | Chloë Moretz | person | female
다코타 패닝 | name | Dakota Fanning | person | female
엘르 패닝 | name | Elle Fanning | person | female
메간 폭스 | name | Megan Fox | person | female
멕 라이언 | name | Meg Ryan | person | female
맥 라이언 | name | Meg Ryan | person | female
조디 포스터 | name | Jodie Foster | person | female
데미 무어 | name | Demi Moore | person | female
줄리안 무어 | name | Julianne Moore | person | female
드류 베리모어 | name | Drew Barrymore | person | female
위노나 라이더 | name | Winona Ryder | person | female
우마 서먼 | name | Uma Thurman | person | female
나오미 왓츠 | name | Naomi Watts | person | female
미셸 파이퍼 | name | Michelle Pfeiffer | person | female
시고니 위버 | name | Sigourney Weaver | person | female
킴 베이싱어 | name | Kim Basinger | person | female
다이안 키튼 | name | Diane Keaton | person | female
다이안 레인 | name | Diane Lane | person | female
아네트 베닝 | name | Annette Bening | person | female
우피 골드버그 | name | Whoopi Goldberg | person | female
힐러리 스웽크 | name | Hilary Swank | person | female
힐러리 더프 | name | Hilary Duff | person | female
할리 베리 | name | Halle Berry | person | female
셀마 헤이엑 | name | Salma Hayek | person | female
캐서린 제타 존스 | name | Catherine Zeta-Jones | person | female
케이트 베킨세일 | name | Kate Beckinsale | person | female
크리스틴 스튜어트 | name | Kristen Stewart | person | female
커스틴 던스트 | name | Kirsten Dunst | person | female
에바 그린 | name | Eva Green | person | female
에밀리 블런트 | name | Emily Blunt | person | female
에이미 아담스 | name | Amy Adams | person | female
앤 헤서웨이 | name | Anne Hathaway | person | female
마고 로비 | name | Margot Robbie | person | female
갤 가돗 | name | Gal Gadot | person | female
틸다 스윈튼 | name | Tilda Swinton | person | female
밀라 쿠니스 | name | Mila Kunis | person | female
마리옹 꼬띠아르 | name | Marion Cotillard | person | female
줄리엣 비노쉬 | name | Juliette Binoche | person | female
이자벨 아자니 | name | Isabelle Adjani | person | female
오드리 토투 | name | Audrey Tautou | person | female
줄리 델피 | name | Julie Delpy | person | female
레아 세이두 | name | Léa Seydoux | person | female
비비안 리 | name | Vivien Leigh | person | female
그레이스 켈리 | name | Grace Kelly | person | female
잉그리드 버그만 | name | Ingrid Bergman | person | female
올리비아 핫세 | name | Olivia Hussey | person | female
브룩 쉴즈 | name | Brooke Shields | person | female
피비 케이츠 | name | Phoebe Cates | person | female
미란다 커 | name | Miranda Kerr | person | female
니키 미나즈 | name | Nicki Minaj | person | female
에이브릴 라빈 | name | Avril Lavigne | person | female
아델리나 소트니코바 | name | Adelina Sotnikova | person | female
율리아 리프니츠카야 | name | Yulia Lipnitskaya | person | female
카롤리나 코스트너 | name | Carolina Kostner | person | female
스테이시 루이스 | name | Stacy Lewis | person | female
론다 로우지 | name | Ronda Rousey | person | female
젠 사키 | name | Jen Psaki | person | female
웬디 셔먼 | name | Wendy Sherman | person | female
브리짓 존스 | name | Bridget Jones | person | female
할리 퀸 | name | Harley Quinn | person | female
이와이 슌지 | name | Shunji Iwai | person | male
고레에다 히로카즈 | name | Hirokazu Kore-eda | person | male
기타노 다케시 | name | Takeshi Kitano | person | male
키타노 타케시 | name | Takeshi Kitano | person | male
신카이 마코토 | name | Makoto Shinkai | person | male
호소다 마모루 | name | Mamoru Hosoda | person | male
오즈 야스지로 | name | Yasujiro Ozu | person | male
기무라 타쿠야 | name | Takuya Kimura | person | male
기무라 다쿠야 | name | Takuya Kimura | person | male
오다기리 조 | name | Joe Odagiri | person | male
오다기리 죠 | name | Joe Odagiri | person | male
츠마부키 사토시 | name | Satoshi Tsumabuki | person | male
오구리 슌 | name | Shun Oguri | person | male
히사이시 조 | name | Joe Hisaishi | person | male
히가시노 게이고 | name | Keigo Higashino | person | male
데즈카 오사무 | name | Osamu Tezuka | person | male
데츠카 오사무 | name | Osamu Tezuka | person | male
다르빗슈 | name | Darvish | person | male
가가와 신지 | name | Shinji Kagawa | person | male
카가와 신지 | name | Shinji Kagawa | person | male
혼다 게이스케 | name | Keisuke Honda | person | male
하뉴 유즈루 | name | Yuzuru Hanyu | person | male
하시모토 도루 | name | Toru Hashimoto | person | male
고노 다로 | name | Taro Kono | person | male
나루히토 | name | Naruhito | person | male
오우삼 | name | John Woo | person | male
서극 | name | Tsui Hark | person | male
두기봉 | name | Johnnie To | person | male
금성무 | name | Takeshi Kaneshiro | person | male
곽부성 | name | Aaron Kwok | person | male
정이건 | name | Ekin Cheng | person | male
원표 | name | Yuen Biao | person | male
양가휘 | name | Tony Leung Ka-fai | person | male
고천락 | name | Louis Koo | person | male
사정봉 | name | Nicholas Tse | person | male
오언조 | name | Daniel Wu | person | male
주걸륜 | name | Jay Chou | person | male
임달화 | name | Simon Yam | person | male
오맹달 | name | Ng Man-tat | person | male
임정영 | name | Lam Ching-ying | person | male
첸 카이거 | name | Chen Kaige | person | male
허우 샤오시엔 | name | Hou Hsiao-hsien | person | male
엽문 | name | Ip Man | person | male
포청천 | name | Judge Bao | person | male
조자룡 | name | Zhao Yun | person | male
사마의 | name | Sima Yi | person | male
커제 | name | Ke Jie | person | male
왕치산 | name | Wang Qishan | person | male
훙레이 | name | Hong Lei | person | male
자오리젠 | name | Zhao Lijian | person | male
조슈아 웡 | name | Joshua Wong | person | male
살리에리 | name | Salieri | person | male
반젤리스 | name | Vangelis | person | male
데드풀 | name | Deadpool | person | male
앤트맨 | name | Ant-Man | person | male
울트론 | name | Ultron | person | male
울트라맨 | name | Ultraman | person | male
로보캅 | name | RoboCop | person | male
람보 | name | Rambo | person | male
간달프 | name | Gandalf | person | male
골룸 | name | Gollum | person | male
프로도 | name | Frodo | person | male
볼드모트 | name | Voldemort | person | male
말포이 | name | Malfoy | person | male
스폰지밥 | name | SpongeBob | person | male
스펀지밥 | name | SpongeBob | person | male
피카츄 | name | Pikachu | person | male
토토로 | name | Totoro | person | male
사스케 | name | Sasuke | person | male
베지터 | name | Vegeta | person | male
둘리 | name | Dooly | person | male
펭수 | name | Pengsoo | person | male
케로로 | name | Keroro | person | male
스누피 | name | Snoopy | person | male
오셀로 | name | Othello | person | male
베르테르 | name | Werther | person | male
그로밋 | name | Gromit | person | male
조커 | name | Joker | person | male
임청하 | name | Brigitte Lin | person | female
판빙빙 | name | Fan Bingbing | person | female
유역비 | name | Liu Yifei | person | female
계륜미 | name | Gwei Lun-mei | person | female
매염방 | name | Anita Mui | person | female
관지림 | name | Rosamund Kwan | person | female
구숙정 | name | Chingmy Yau | person | female
종초홍 | name | Cherie Chung | person | female
등려군 | name | Teresa Teng | person | female
펑리위안 | name | Peng Liyuan | person | female
화춘잉 | name | Hua Chunying | person | female
청야니 | name | Yani Tseng | person | female
히로스에 료코 | name | Ryoko Hirosue | person | female
아야세 하루카 | name | Haruka Ayase | person | female
우에노 주리 | name | Juri Ueno | person | female
아라가키 유이 | name | Yui Aragaki | person | female
미야자키 아오이 | name | Aoi Miyazaki | person | female
나가사와 마사미 | name | Masami Nagasawa | person | female
다케우치 유코 | name | Yuko Takeuchi | person | female
타케우치 유코 | name | Yuko Takeuchi | person | female
이시하라 사토미 | name | Satomi Ishihara | person | female
나카야마 미호 | name | Miho Nakayama | person | female
야노 시호 | name | Shiho Yano | person | female
안도 미키 | name | Miki Ando | person | female
캣우먼 | name | Catwoman | person | female
블랙 위도우 | name | Black Widow | person | female
세일러문 | name | Sailor Moon | person | female
헬로키티 | name | Hello Kitty | person | female
말레피센트 | name | Maleficent | person | female
