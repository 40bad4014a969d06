# Foreign surnames. Model-written.
스미스 | name | Smith | surname
존슨 | name | Johnson | surname
윌리엄스 | name | Williams | surname
윌리엄즈 | name | Williams | surname
브라운 | name | Brown | surname
존스 | name | Jones | surname
밀러 | name | Miller | surname
데이비스 | name | Davis | surname
윌슨 | name | Wilson | surname
앤더슨 | name | Anderson | surname
테일러 | name | Taylor | surname
무어 | name | Moore | surname
잭슨 | name | Jackson | surname
톰프슨 | name | Thompson | surname
톰슨 | name | Thompson | surname
화이트 | name | White | surname
해리스 | name | Harris | surname
클라크 | name | Clark | surname
로빈슨 | name | Robinson | surname
워커 | name | Walker | surname
라이트 | name | Wright | surname
킹 | name | King | surname
그린 | name | Green | surname
애덤스 | name | Adams | surname
아담스 | name | Adams | surname
넬슨 | name | Nelson | surname
베이커 | name | Baker | surname
캠벨 | name | Campbell | surname
미첼 | name | Mitchell | surname
카터 | name | Carter | surname
로버츠 | name | Roberts | surname
에번스 | name | Evans | surname
에반스 | name | Evans | surname
터너 | name | Turner | surname
파커 | name | Parker | surname
에드워즈 | name | Edwards | surname
콜린스 | name | Collins | surname
머피 | name | Murphy | surname
쿡 | name | Cook | surname
로저스 | name | Rogers | surname
모건 | name | Morgan | surname
모간 | name | Morgan | surname
쿠퍼 | name | Cooper | surname
피터슨 | name | Peterson | surname
베일리 | name | Bailey | surname
리드 | name | Reed | surname
콕스 | name | Cox | surname
리처드슨 | name | Richardson | surname
왓슨 | name | Watson | surname
브룩스 | name | Brooks | surname
우드 | name | Wood | surname
베넷 | name | Bennett | surname
그레이 | name | Gray | surname
휴스 | name | Hughes | surname
휴즈 | name | Hughes | surname
프라이스 | name | Price | surname
샌더스 | name | Sanders | surname
마이어스 | name | Myers | surname
로스 | name | Ross | surname
파월 | name | Powell | surname
젠킨스 | name | Jenkins | surname
페리 | name | Perry | surname
러셀 | name | Russell | surname
설리번 | name | Sullivan | surname
콜먼 | name | Coleman | surname
버틀러 | name | Butler | surname
헨더슨 | name | Henderson | surname
반스 | name | Barnes | surname
피셔 | name | Fisher | surname
시먼스 | name | Simmons | surname
시몬스 | name | Simmons | surname
조던 | name | Jordan | surname
패터슨 | name | Patterson | surname
해밀턴 | name | Hamilton | surname
레이놀즈 | name | Reynolds | surname
그리핀 | name | Griffin | surname
월리스 | name | Wallace | surname
월레스 | name | Wallace | surname
웨스트 | name | West | surname
헤이스 | name | Hayes | surname
브라이언트 | name | Bryant | surname
깁슨 | name | Gibson | surname
엘리스 | name | Ellis | surname
스티븐스 | name | Stevens | surname
머레이 | name | Murray | surname
마셜 | name | Marshall | surname
마샬 | name | Marshall | surname
오언스 | name | Owens | surname
해리슨 | name | Harrison | surname
우즈 | name | Woods | surname
케네디 | name | Kennedy | surname
웰스 | name | Wells | surname
프리먼 | name | Freeman | surname
터커 | name | Tucker | surname
번스 | name | Burns | surname
크로퍼드 | name | Crawford | surname
올슨 | name | Olson | surname
심프슨 | name | Simpson | surname
심슨 | name | Simpson | surname
포터 | name | Porter | surname
헌터 | name | Hunter | surname
스나이더 | name | Snyder | surname
딕슨 | name | Dixon | surname
헌트 | name | Hunt | surname
힉스 | name | Higgs | surname
홈즈 | name | Holmes | surname
파머 | name | Palmer | surname
팔머 | name | Palmer | surname
로버트슨 | name | Robertson | surname
보이드 | name | Boyd | surname
스톤 | name | Stone | surname
폭스 | name | Fox | surname
워런 | name | Warren | surname
워렌 | name | Warren | surname
밀스 | name | Mills | surname
마이어 | name | Meyer | surname
라이스 | name | Rice | surname
대니얼스 | name | Daniels | surname
퍼거슨 | name | Ferguson | surname
니컬스 | name | Nichols | surname
위버 | name | Weaver | surname
가드너 | name | Gardner | surname
페인 | name | Payne | surname
그랜트 | name | Grant | surname
스펜서 | name | Spencer | surname
호킨스 | name | Hawkins | surname
피어스 | name | Pierce | surname
한센 | name | Hansen | surname
피터스 | name | Peters | surname
하트 | name | Hart | surname
커닝햄 | name | Cunningham | surname
나이트 | name | Knight | surname
허드슨 | name | Hudson | surname
암스트롱 | name | Armstrong | surname
베리 | name | Berry | surname
베리 | n | berry | food | near:과일,먹다,주스,맛,딸기
앤드루스 | name | Andrews | surname
존스턴 | name | Johnston | surname
레인 | name | Lane | surname
라일리 | name | Riley | surname
카펜터 | name | Carpenter | surname
퍼킨스 | name | Perkins | surname
리처즈 | name | Richards | surname
윌리스 | name | Willis | surname
매슈스 | name | Matthews | surname
채프먼 | name | Chapman | surname
왓킨스 | name | Watkins | surname
휠러 | name | Wheeler | surname
라슨 | name | Larson | surname
칼슨 | name | Carlson | surname
하퍼 | name | Harper | surname
버크 | name | Burke | surname
모리슨 | name | Morrison | surname
제이컵스 | name | Jacobs | surname
제이콥스 | name | Jacobs | surname
오브라이언 | name | O'Brien | surname
로슨 | name | Lawson | surname
프랭클린 | name | Franklin | surname
린치 | name | Lynch | surname
비숍 | name | Bishop | surname
길버트 | name | Gilbert | surname
젠슨 | name | Jensen | surname
윌리엄슨 | name | Williamson | surname
몽고메리 | name | Montgomery | surname
하월 | name | Howell | surname
핸슨 | name | Hanson | surname
매코이 | name | McCoy | surname
맥코이 | name | McCoy | surname
버턴 | name | Burton | surname
풀러 | name | Fuller | surname
웰치 | name | Welch | surname
필즈 | name | Fields | surname
월시 | name | Walsh | surname
파울러 | name | Fowler | surname
보먼 | name | Bowman | surname
데이비드슨 | name | Davidson | surname
메이 | name | May | surname
피어슨 | name | Pearson | surname
브루어 | name | Brewer | surname
브류어 | name | Brewer | surname
호프먼 | name | Hoffman | surname
호프만 | name | Hoffman | surname
홉킨스 | name | Hopkins | surname
플레밍 | name | Fleming | surname
뉴먼 | name | Newman | surname
웨이드 | name | Wade | surname
울프 | name | Wolf | surname
콜드웰 | name | Caldwell | surname
로우 | name | Lowe | surname
제닝스 | name | Jennings | surname
바넷 | name | Barnett | surname
그레이브스 | name | Graves | surname
호턴 | name | Horton | surname
호튼 | name | Horton | surname
셸턴 | name | Shelton | surname
배럿 | name | Barrett | surname
서턴 | name | Sutton | surname
매키니 | name | McKinney | surname
마일스 | name | Miles | surname
램버트 | name | Lambert | surname
플레처 | name | Fletcher | surname
와츠 | name | Watts | surname
베이츠 | name | Bates | surname
헤일 | name | Hale | surname
로즈버그 | name | Rosberg | surname
맥대니얼 | name | McDaniel | surname
체임버스 | name | Chambers | surname
챈들러 | name | Chandler | surname
파워스 | name | Powers | surname
라이언스 | name | Lyons | surname
노리스 | name | Norris | surname
배너 | name | Banner | surname
맥스웰 | name | Maxwell | surname
하디 | name | Hardy | surname
스틸 | name | Steele | surname
도슨 | name | Dawson | surname
워너 | name | Warner | surname
커밍스 | name | Cummings | surname
볼드윈 | name | Baldwin | surname
하인스 | name | Hines | surname
그리피스 | name | Griffith | surname
매카시 | name | McCarthy | surname
램지 | name | Ramsey | surname
블레어 | name | Blair | surname
스티븐슨 | name | Stevenson | surname
오코너 | name | O'Connor | surname
모스 | name | Moss | surname
사이먼스 | name | Simons | surname
해먼드 | name | Hammond | surname
매닝 | name | Manning | surname
타운센드 | name | Townsend | surname
굿맨 | name | Goodman | surname
굿먼 | name | Goodman | surname
뉴턴 | name | Newton | surname
뉴튼 | name | Newton | surname
패튼 | name | Patton | surname
굿윈 | name | Goodwin | surname
손턴 | name | Thornton | surname
히긴스 | name | Higgins | surname
손더스 | name | Saunders | surname
코언 | name | Cohen | surname
코헨 | name | Cohen | surname
코엔 | name | Coen | surname
퀸 | name | Queen | org
퀸 | name | Quinn | surname | mod:@given
피츠제럴드 | name | Fitzgerald | surname
도일 | name | Doyle | surname
셔먼 | name | Sherman | surname
잉그럼 | name | Ingram | surname
하먼 | name | Harmon | surname
워터스 | name | Waters | surname
맥기 | name | McGee | surname
예이츠 | name | Yates | surname
호지스 | name | Hodges | surname
플린 | name | Flynn | surname
파슨스 | name | Parsons | surname
오즈번 | name | Osborne | surname
오즈본 | name | Osborne | surname
웹스터 | name | Webster | surname
카슨 | name | Carson | surname
벤슨 | name | Benson | surname
노턴 | name | Norton | surname
노튼 | name | Norton | surname
프랫 | name | Pratt | surname
프레이저 | name | Fraser | surname
맥브라이드 | name | McBride | surname
브래디 | name | Brady | surname
드레이크 | name | Drake | surname
클레이턴 | name | Clayton | surname
갤러거 | name | Gallagher | surname
로이드 | name | Lloyd | surname
플로이드 | name | Floyd | surname
모턴 | name | Morton | surname
모런 | name | Moran | surname
홀트 | name | Holt | surname
슈워츠 | name | Schwartz | surname
클라인 | name | Klein | surname
클레인 | name | Klein | surname
브리그스 | name | Briggs | surname
뷰캐넌 | name | Buchanan | surname
호건 | name | Hogan | surname
캐시디 | name | Cassidy | surname
내시 | name | Nash | surname
패럴리 | name | Farrelly | surname
윌커슨 | name | Wilkerson | surname
윌킨슨 | name | Wilkinson | surname
윌킨스 | name | Wilkins | surname
앳킨슨 | name | Atkinson | surname
애킨슨 | name | Atkinson | surname
앳킨스 | name | Atkins | surname
서머스 | name | Summers | surname
커비 | name | Kirby | surname
브리지스 | name | Bridges | surname
매케이 | name | McKay | surname
매켄지 | name | McKenzie | surname
맥켄지 | name | McKenzie | surname
매클레인 | name | McLean | surname
매클라우드 | name | McLeod | surname
맥밀런 | name | McMillan | surname
매킨타이어 | name | McIntyre | surname
맥마흔 | name | McMahon | surname
맥나마라 | name | McNamara | surname
맥그리거 | name | McGregor | surname
맥닐 | name | McNeil | surname
맥코넬 | name | McConnell | surname
맥케인 | name | McCain | surname
맥퀸 | name | McQueen | surname
맥어보이 | name | McAvoy | surname
맥켄드릭 | name | McKendrick | surname
매킨리 | name | McKinley | surname
오닐 | name | O'Neill | surname
오도넬 | name | O'Donnell | surname
오라일리 | name | O'Reilly | surname
오하라 | name | O'Hara | surname
오설리번 | name | O'Sullivan | surname
셰퍼드 | name | Shepherd | surname
프로스트 | name | Frost | surname
하트먼 | name | Hartman | surname
블랙번 | name | Blackburn | surname
해링턴 | name | Harrington | surname
기번스 | name | Gibbons | surname
랜돌프 | name | Randolph | surname
프레스턴 | name | Preston | surname
휘태커 | name | Whitaker | surname
휘트먼 | name | Whitman | surname
화이트헤드 | name | Whitehead | surname
허친슨 | name | Hutchinson | surname
니컬슨 | name | Nicholson | surname
니콜슨 | name | Nicholson | surname
닐슨 | name | Nielsen | surname
에릭슨 | name | Erickson | surname
에릭센 | name | Eriksen | surname
도너번 | name | Donovan | surname
더피 | name | Duffy | surname
도허티 | name | Doherty | surname
도노휴 | name | Donohue | surname
코널리 | name | Connolly | surname
브레넌 | name | Brennan | surname
폴리 | name | Foley | surname
놀런 | name | Nolan | surname
돌런 | name | Dolan | surname
돌란 | name | Dolan | surname
키팅 | name | Keating | surname
켈러허 | name | Kelleher | surname
래퍼티 | name | Rafferty | surname
스위니 | name | Sweeney | surname
멀로니 | name | Maloney | surname
팰런 | name | Fallon | surname
스필레인 | name | Spillane | surname
싱클레어 | name | Sinclair | surname
서덜랜드 | name | Sutherland | surname
리빙스턴 | name | Livingstone | surname
레녹스 | name | Lennox | surname
녹스 | name | Knox | surname
어빙 | name | Irving | surname
어윈 | name | Irwin | surname
유잉 | name | Ewing | surname
브루스터 | name | Brewster | surname
체임벌린 | name | Chamberlain | surname
하그리브스 | name | Hargreaves | surname
랜스다운 | name | Lansdown | surname
웬트워스 | name | Wentworth | surname
스터지스 | name | Sturgess | surname
스터게스 | name | Sturgess | surname
홀든 | name | Holden | surname
홀덴 | name | Holden | surname
윌크스 | name | Wilkes | surname
그래프턴 | name | Grafton | surname
맨슨 | name | Manson | surname
펜턴 | name | Fenton | surname
펜톤 | name | Fenton | surname
스턴 | name | Stern | surname
에버하트 | name | Eberhart | surname
헤지스 | name | Hedges | surname
로젠데일 | name | Rosendale | surname
프록터 | name | Proctor | surname
프랭크스 | name | Franks | surname
콜베어 | name | Colbert | surname
캔들러 | name | Candler | surname
윈투어 | name | Wintour | surname
웰러 | name | Weller | surname
레빗 | name | Levitt | surname
레비 | name | Levy | surname
레이비 | name | Levy | surname
레빈 | name | Levin | surname
시걸 | name | Seagal | surname
시갈 | name | Segal | surname
스톨러 | name | Stoller | surname
보가트 | name | Bogart | surname
보거트 | name | Bogart | surname
스프링거 | name | Springer | surname
울먼 | name | Ullman | surname
울만 | name | Ullman | surname
애치슨 | name | Acheson | surname
애친슨 | name | Acheson | surname
패리시 | name | Parrish | surname
파리쉬 | name | Parrish | surname
월포위츠 | name | Wolfowitz | surname
라비노비츠 | name | Rabinowitz | surname
골드버그 | name | Goldberg | surname
골드먼 | name | Goldman | surname
골드스타인 | name | Goldstein | surname
그린버그 | name | Greenberg | surname
로젠버그 | name | Rosenberg | surname
샌드버그 | name | Sandberg | surname
와인스타인 | name | Weinstein | surname
엡스타인 | name | Epstein | surname
번스타인 | name | Bernstein | surname
샤피로 | name | Shapiro | surname
캐플런 | name | Kaplan | surname
카츠 | name | Katz | surname
코프먼 | name | Kaufman | surname
리버먼 | name | Lieberman | surname
프리드만 | name | Friedman | surname
지머먼 | name | Zimmerman | surname
짐머 | name | Zimmer | surname
지머 | name | Zimmer | surname
와이너 | name | Weiner | surname
와이드먼 | name | Weidman | surname
주커버그 | name | Zuckerberg | surname
워즈니악 | name | Wozniak | surname
록펠러 | name | Rockefeller | surname
카네기 | name | Carnegie | surname
로스차일드 | name | Rothschild | surname
밴더빌트 | name | Vanderbilt | surname
게티 | name | Getty | surname
구겐하임 | name | Guggenheim | surname
퓰리처 | name | Pulitzer | surname
후버 | name | Hoover | surname
쿨리지 | name | Coolidge | surname
태프트 | name | Taft | surname
가필드 | name | Garfield | surname
먼로 | name | Monroe | surname
루즈벨트 | name | Roosevelt | surname
줄리아니 | name | Giuliani | surname
쿠오모 | name | Cuomo | surname
루비오 | name | Rubio | surname
깅리치 | name | Gingrich | surname
틸러슨 | name | Tillerson | surname
매티스 | name | Mattis | surname
패네타 | name | Panetta | surname
헤이글 | name | Hagel | surname
가이트너 | name | Geithner | surname
폴슨 | name | Paulson | surname
파우치 | name | Fauci | surname
코미 | name | Comey | surname
배넌 | name | Bannon | surname
쿠슈너 | name | Kushner | surname
밴스 | name | Vance | surname
뉴섬 | name | Newsom | surname
퍼트레이어스 | name | Petraeus | surname
코빈 | name | Corbyn | surname
밀리밴드 | name | Miliband | surname
패라지 | name | Farage | surname
스터전 | name | Sturgeon | surname
애벗 | name | Abbott | surname
턴불 | name | Turnbull | surname
앨버니지 | name | Albanese | surname
아던 | name | Ardern | surname
튜더 | name | Tudor | surname
플랜태저넷 | name | Plantagenet | surname
버킹엄 | name | Buckingham | surname
랭커스터 | name | Lancaster | surname
벤담 | name | Bentham | surname
맬서스 | name | Malthus | surname
케인스 | name | Keynes | surname
케인즈 | name | Keynes | surname
크루그먼 | name | Krugman | surname
스티글리츠 | name | Stiglitz | surname
하이에크 | name | Hayek | surname
슘페터 | name | Schumpeter | surname
드러커 | name | Drucker | surname
토플러 | name | Toffler | surname
토인비 | name | Toynbee | surname
헌팅턴 | name | Huntington | surname
듀이 | name | Dewey | surname
롤스 | name | Rawls | surname
샌델 | name | Sandel | surname
포퍼 | name | Popper | surname
스키너 | name | Skinner | surname
매슬로 | name | Maslow | surname
라보프 | name | Labov | surname
패러데이 | name | Faraday | surname
돌턴 | name | Dalton | surname
러더퍼드 | name | Rutherford | surname
허블 | name | Hubble | surname
핼리 | name | Halley | surname
허셜 | name | Herschel | surname
섀플리 | name | Shapley | surname
크릭 | name | Crick | surname
올드린 | name | Aldrin | surname
알드린 | name | Aldrin | surname
린드버그 | name | Lindbergh | surname
바이런 | name | Byron | surname
워즈워스 | name | Wordsworth | surname
키츠 | name | Keats | surname
셸리 | name | Shelley | surname
초서 | name | Chaucer | surname
브론테 | name | Brontë | surname
키플링 | name | Kipling | surname
헉슬리 | name | Huxley | surname
톨킨 | name | Tolkien | surname
롤링 | name | Rowling | surname
프래쳇 | name | Pratchett | surname
프래챗 | name | Pratchett | surname
디킨슨 | name | Dickinson | surname
에머슨 | name | Emerson | surname
소로 | name | Thoreau | surname
호손 | name | Hawthorne | surname
멜빌 | name | Melville | surname
포크너 | name | Faulkner | surname
스타인벡 | name | Steinbeck | surname
샐린저 | name | Salinger | surname
아시모프 | name | Asimov | surname
베케트 | name | Beckett | surname
세익스피어 | name | Shakespeare | surname
코폴라 | name | Coppola | surname
크로넨버그 | name | Cronenberg | surname
워쇼스키 | name | Wachowski | surname
쿠아론 | name | Cuarón | surname
폴란스키 | name | Polanski | surname
브랜도 | name | Brando | surname
레드퍼드 | name | Redford | surname
코너리 | name | Connery | surname
다우니 | name | Downey | surname
잭맨 | name | Jackman | surname
크로우 | name | Crowe | surname
케이지 | name | Cage | surname
스페이시 | name | Spacey | surname
스타뎀 | name | Statham | surname
룬드그렌 | name | Lundgren | surname
슈왈츠제네거 | name | Schwarzenegger | surname
레너 | name | Renner | surname
고슬링 | name | Gosling | surname
컴버배치 | name | Cumberbatch | surname
블런트 | name | Blunt | surname
라이블리 | name | Lively | surname
포트먼 | name | Portman | surname
윈슬렛 | name | Winslet | surname
블란쳇 | name | Blanchett | surname
애니스톤 | name | Aniston | surname
요보비치 | name | Jovovich | surname
핫세 | name | Hussey | surname
햅번 | name | Hepburn | surname
팀버레이크 | name | Timberlake | surname
헨드릭스 | name | Hendrix | surname
클랩튼 | name | Clapton | surname
스프링스틴 | name | Springsteen | surname
코베인 | name | Cobain | surname
재거 | name | Jagger | surname
말리크 | name | Malik | surname
카다시안 | name | Kardashian | surname
거슈윈 | name | Gershwin | surname
엘링턴 | name | Ellington | surname
로드먼 | name | Rodman | surname
커쇼 | name | Kershaw | surname
미컬슨 | name | Mickelson | surname
매킬로이 | name | McIlroy | surname
제라드 | name | Gerrard | surname
램파드 | name | Lampard | surname
긱스 | name | Giggs | surname
밀너 | name | Milner | surname
파브 | name | Favre | surname
이스너 | name | Isner | surname
스타크 | name | Stark | surname
스네이프 | name | Snape | surname
덤블도어 | name | Dumbledore | surname
렉터 | name | Lecter | surname
포핀스 | name | Poppins | surname
스크루지 | name | Scrooge | surname
개츠비 | name | Gatsby | surname
스포크 | name | Spock | surname
푸아로 | name | Poirot | surname
코튼 | name | Cotton | surname
클레이 | name | Clay | surname
클레이 | n | clay | substance | mass near:테니스,코트,나달,경기
코렌 | name | Coren | surname
브래드쇼 | name | Bradshaw | surname
브래드퍼드 | name | Bradford | surname
바커 | name | Barker | surname
바턴 | name | Barton | surname
백스터 | name | Baxter | surname
버지스 | name | Burgess | surname
보웬 | name | Bowen | surname
칼라일 | name | Carlyle | surname
카버 | name | Carver | surname
콘래드 | name | Conrad | surname
콘웨이 | name | Conway | surname
크로스비 | name | Crosby | surname
대븐포트 | name | Davenport | surname
이튼 | name | Eaton | surname
피츠패트릭 | name | Fitzpatrick | surname
개릿 | name | Garrett | surname
가너 | name | Garner | surname
글로버 | name | Glover | surname
핸콕 | name | Hancock | surname
하딩 | name | Harding | surname
헤이든 | name | Hayden | surname
헤이스팅스 | name | Hastings | surname
휴잇 | name | Hewitt | surname
홀로웨이 | name | Holloway | surname
허버드 | name | Hubbard | surname
자비스 | name | Jarvis | surname
커크 | name | Kirk | surname
랭스턴 | name | Langston | surname
로웰 | name | Lowell | surname
매덕스 | name | Maddox | surname
메릿 | name | Merritt | surname
미들턴 | name | Middleton | surname
펠프스 | name | Phelps | surname
래드클리프 | name | Radcliffe | surname
로빈스 | name | Robbins | surname
롤런드 | name | Rowland | surname
샌퍼드 | name | Sanford | surname
소여 | name | Sawyer | surname
슬레이터 | name | Slater | surname
스탠턴 | name | Stanton | surname
스토크스 | name | Stokes | surname
스완슨 | name | Swanson | surname
언더우드 | name | Underwood | surname
월턴 | name | Walton | surname
와이엇 | name | Wyatt | surname
윌콕스 | name | Wilcox | surname
윈터스 | name | Winters | surname
우드워드 | name | Woodward | surname
뮐러 | name | Müller | surname
슈미트 | name | Schmidt | surname
슈나이더 | name | Schneider | surname
바그너 | name | Wagner | surname
베커 | name | Becker | surname
슐츠 | name | Schulz | surname
코흐 | name | Koch | surname
바우어 | name | Bauer | surname
리히터 | name | Richter | surname
노이만 | name | Neumann | surname
슈바르츠 | name | Schwarz | surname
크뤼거 | name | Krüger | surname
하르트만 | name | Hartmann | surname
바이스 | name | Weiss | surname
블로흐 | name | Bloch | surname
렌츠 | name | Lenz | surname
하벡 | name | Habeck | surname
빈터코른 | name | Winterkorn | surname
비스마르크 | name | Bismarck | surname
아데나워 | name | Adenauer | surname
괴벨스 | name | Goebbels | surname
괴링 | name | Göring | surname
힘러 | name | Himmler | surname
롬멜 | name | Rommel | surname
아이히만 | name | Eichmann | surname
메테르니히 | name | Metternich | surname
괴테 | name | Goethe | surname
실러 | name | Schiller | surname
하이네 | name | Heine | surname
릴케 | name | Rilke | surname
브레히트 | name | Brecht | surname
헤겔 | name | Hegel | surname
쇼펜하우어 | name | Schopenhauer | surname
하이데거 | name | Heidegger | surname
후설 | name | Husserl | surname
라이프니츠 | name | Leibniz | surname
비트겐슈타인 | name | Wittgenstein | surname
하버마스 | name | Habermas | surname
아도르노 | name | Adorno | surname
벤야민 | name | Benjamin | surname
맑스 | name | Marx | surname
루카치 | name | Lukács | surname
아들러 | name | Adler | surname
헤르츨 | name | Herzl | surname
구텐베르크 | name | Gutenberg | surname
가우스 | name | Gauss | surname
오일러 | name | Euler | surname
플랑크 | name | Planck | surname
하이젠베르크 | name | Heisenberg | surname
슈뢰딩거 | name | Schrödinger | surname
뢴트겐 | name | Röntgen | surname
멘델 | name | Mendel | surname
훔볼트 | name | Humboldt | surname
슈바이처 | name | Schweitzer | surname
바흐 | name | Bach | surname
베토벤 | name | Beethoven | surname
모차르트 | name | Mozart | surname
모짜르트 | name | Mozart | surname
헨델 | name | Handel | surname
하이든 | name | Haydn | surname
슈베르트 | name | Schubert | surname
슈만 | name | Schumann | surname
브람스 | name | Brahms | surname
멘델스존 | name | Mendelssohn | surname
슈트라우스 | name | Strauss | surname
말러 | name | Mahler | surname
카라얀 | name | Karajan | surname
클린스만 | name | Klinsmann | surname
베켄바워 | name | Beckenbauer | surname
클롭 | name | Klopp | surname
노이어 | name | Neuer | surname
외질 | name | Özil | surname
보아텡 | name | Boateng | surname
페텔 | name | Vettel | surname
라우다 | name | Lauda | surname
스피노자 | name | Spinoza | surname
에라스무스 | name | Erasmus | surname
루벤스 | name | Rubens | surname
페르메이르 | name | Vermeer | surname
몬드리안 | name | Mondrian | surname
크루이프 | name | Cruyff | surname
안데르센 | name | Andersen | surname
키르케고르 | name | Kierkegaard | surname
입센 | name | Ibsen | surname
뭉크 | name | Munch | surname
그리그 | name | Grieg | surname
시벨리우스 | name | Sibelius | surname
린네 | name | Linnaeus | surname
베리만 | name | Bergman | surname
라스무센 | name | Rasmussen | surname
스톨텐베르그 | name | Stoltenberg | surname
홀란 | name | Haaland | surname
이브라히모비치 | name | Ibrahimovic | surname
솔하임 | name | Solheim | surname
루소 | name | Rousseau | surname
몽테스키외 | name | Montesquieu | surname
몽테뉴 | name | Montaigne | surname
디드로 | name | Diderot | surname
사르트르 | name | Sartre | surname
보부아르 | name | Beauvoir | surname
베르그송 | name | Bergson | surname
들뢰즈 | name | Deleuze | surname
라캉 | name | Lacan | surname
부르디외 | name | Bourdieu | surname
뒤르켐 | name | Durkheim | surname
뒤르껭 | name | Durkheim | surname
소쉬르 | name | Saussure | surname
레비스트로스 | name | Lévi-Strauss | surname
콩트 | name | Comte | surname
토크빌 | name | Tocqueville | surname
피아제 | name | Piaget | surname
칼뱅 | name | Calvin | surname
로베스피에르 | name | Robespierre | surname
퐁피두 | name | Pompidou | surname
르펜 | name | Le Pen | surname
발자크 | name | Balzac | surname
스탕달 | name | Stendhal | surname
플로베르 | name | Flaubert | surname
모파상 | name | Maupassant | surname
뒤마 | name | Dumas | surname
프루스트 | name | Proust | surname
보들레르 | name | Baudelaire | surname
랭보 | name | Rimbaud | surname
생텍쥐페리 | name | Saint-Exupéry | surname
베르베르 | name | Werber | surname
마네 | name | Manet | surname
르누아르 | name | Renoir | surname
세잔 | name | Cézanne | surname
고갱 | name | Gauguin | surname
드가 | name | Degas | surname
마티스 | name | Matisse | surname
밀레 | name | Millet | surname
샤갈 | name | Chagall | surname
뒤샹 | name | Duchamp | surname
드뷔시 | name | Debussy | surname
비제 | name | Bizet | surname
쇼팽 | name | Chopin | surname
고다르 | name | Godard | surname
트뤼포 | name | Truffaut | surname
베송 | name | Besson | surname
베아르 | name | Béart | surname
라부아지에 | name | Lavoisier | surname
라마르크 | name | Lamarck | surname
파브르 | name | Fabre | surname
페르마 | name | Fermat | surname
카르노 | name | Carnot | surname
졸리오 | name | Joliot | surname
뒤퐁 | name | Dupont | surname
뒤부아 | name | Dubois | surname
르페브르 | name | Lefebvre | surname
부샤르 | name | Bouchard | surname
마르샹 | name | Marchand | surname
르뮤 | name | Lemieux | surname
플라티니 | name | Platini | surname
벵거 | name | Wenger | surname
벤제마 | name | Benzema | surname
부르봉 | name | Bourbon | surname
가르시아 | name | García | surname
로드리게스 | name | Rodríguez | surname
마르티네스 | name | Martínez | surname
마르티네즈 | name | Martínez | surname
에르난데스 | name | Hernández | surname
로페스 | name | López | surname
로페즈 | name | López | surname
곤살레스 | name | González | surname
곤잘레스 | name | González | surname
페레스 | name | Pérez | surname
페레즈 | name | Pérez | surname
산체스 | name | Sánchez | surname
라미레스 | name | Ramírez | surname
토레스 | name | Torres | surname
플로레스 | name | Flores | surname
리베라 | name | Rivera | surname
고메스 | name | Gómez | surname
고메즈 | name | Gómez | surname
디아스 | name | Díaz | surname
디아즈 | name | Díaz | surname
크루즈 | name | Cruz | surname
모랄레스 | name | Morales | surname
레예스 | name | Reyes | surname
오르티스 | name | Ortiz | surname
구티에레스 | name | Gutiérrez | surname
라모스 | name | Ramos | surname
루이즈 | name | Ruiz | surname
알바레스 | name | Álvarez | surname
멘도사 | name | Mendoza | surname
카스티요 | name | Castillo | surname
히메네스 | name | Jiménez | surname
모레노 | name | Moreno | surname
로메로 | name | Romero | surname
에레라 | name | Herrera | surname
바르가스 | name | Vargas | surname
구스만 | name | Guzmán | surname
페르난데스 | name | Fernández | surname
수아레스 | name | Suárez | surname
알론소 | name | Alonso | surname
오르테가 | name | Ortega | surname
델가도 | name | Delgado | surname
베가 | name | Vega | surname
나바로 | name | Navarro | surname
세라노 | name | Serrano | surname
두란 | name | Durán | surname
비달 | name | Vidal | surname
오초아 | name | Ochoa | surname
바리오스 | name | Barrios | surname
시푸엔테스 | name | Cifuentes | surname
마르케스 | name | Márquez | surname
에스코바르 | name | Escobar | surname
산토스 | name | Santos | surname
실바 | name | Silva | surname
코스타 | name | Costa | surname
페레이라 | name | Pereira | surname
올리베이라 | name | Oliveira | surname
올리베라 | name | Oliveira | surname
폰세카 | name | Fonseca | surname
룰라 | name | Lula | surname
프랑코 | name | Franco | surname
라호이 | name | Rajoy | surname
페론 | name | Perón | surname
피노체트 | name | Pinochet | surname
아옌데 | name | Allende | surname
피녜라 | name | Piñera | surname
바첼레트 | name | Bachelet | surname
볼리바르 | name | Bolívar | surname
소모사 | name | Somoza | surname
사파타 | name | Zapata | surname
칼데론 | name | Calderón | surname
코르테스 | name | Cortés | surname
피사로 | name | Pizarro | surname
세르반테스 | name | Cervantes | surname
보르헤스 | name | Borges | surname
네루다 | name | Neruda | surname
코엘료 | name | Coelho | surname
고야 | name | Goya | surname
벨라스케스 | name | Velázquez | surname
이니에스타 | name | Iniesta | surname
피케 | name | Piqué | surname
피케 | n | piqué | substance | mass head:셔츠,티셔츠,원단
과르디올라 | name | Guardiola | surname
아기날도 | name | Aguinaldo | surname
아귀날도 | name | Aguinaldo | surname
마르코스 | name | Marcos | surname
아키노 | name | Aquino | surname
아로요 | name | Arroyo | surname
파키아오 | name | Pacquiao | surname
로시 | name | Rossi | surname
비앙키 | name | Bianchi | surname
로마노 | name | Romano | surname
리치 | name | Ricci | surname
리치 | a | rich | quality | head:@concrete,@abstract
콘테 | name | Conte | surname
콩테 | name | Conte | surname
만치니 | name | Mancini | surname
카탈라노 | name | Catalano | surname
메디치 | name | Medici | surname
마키아벨리 | name | Machiavelli | surname
가리발디 | name | Garibaldi | surname
그람시 | name | Gramsci | surname
드라기 | name | Draghi | surname
멜로니 | name | Meloni | surname
프로디 | name | Prodi | surname
보티첼리 | name | Botticelli | surname
카라바조 | name | Caravaggio | surname
베르니니 | name | Bernini | surname
비발디 | name | Vivaldi | surname
베르디 | name | Verdi | surname
푸치니 | name | Puccini | surname
로시니 | name | Rossini | surname
파가니니 | name | Paganini | surname
파바로티 | name | Pavarotti | surname
펠리니 | name | Fellini | surname
페르미 | name | Fermi | surname
마르코니 | name | Marconi | surname
아르마니 | name | Armani | surname
베르사체 | name | Versace | surname
카사노바 | name | Casanova | surname
이바노프 | name | Ivanov | surname
페트로프 | name | Petrov | surname
로마노프 | name | Romanov | surname
케렌스키 | name | Kerensky | surname
브레즈네프 | name | Brezhnev | surname
흐루시초프 | name | Khrushchev | surname
몰로토프 | name | Molotov | surname
베리야 | name | Beria | surname
베리아 | name | Beria | surname
야조프 | name | Yazov | surname
아바쿠모프 | name | Abakumov | surname
라스푸틴 | name | Rasputin | surname
쇼이구 | name | Shoigu | surname
페스코프 | name | Peskov | surname
프리고진 | name | Prigozhin | surname
자하로바 | name | Zakharova | surname
자카로바 | name | Zakharova | surname
다닐로프 | name | Danilov | surname
야누코비치 | name | Yanukovych | surname
포로셴코 | name | Poroshenko | surname
티모셴코 | name | Tymoshenko | surname
푸시킨 | name | Pushkin | surname
고골 | name | Gogol | surname
고리키 | name | Gorky | surname
투르게네프 | name | Turgenev | surname
솔제니친 | name | Solzhenitsyn | surname
도스토예프스키 | name | Dostoevsky | surname
차이콥스키 | name | Tchaikovsky | surname
차이코프스키 | name | Tchaikovsky | surname
라흐마니노프 | name | Rachmaninoff | surname
스트라빈스키 | name | Stravinsky | surname
쇼스타코비치 | name | Shostakovich | surname
칸딘스키 | name | Kandinsky | surname
멘델레예프 | name | Mendeleev | surname
파블로프 | name | Pavlov | surname
카스파로프 | name | Kasparov | surname
오베치킨 | name | Ovechkin | surname
오베츠킨 | name | Ovechkin | surname
벨링스하우젠 | name | Bellingshausen | surname
벨링스하우센 | name | Bellingshausen | surname
바웬사 | name | Walesa | surname
레반도프스키 | name | Lewandowski | surname
하벨 | name | Havel | surname
드보르자크 | name | Dvořák | surname
쿤데라 | name | Kundera | surname
티토 | name | Tito | surname
차우셰스쿠 | name | Ceausescu | surname
오르반 | name | Orbán | surname
믈라디치 | name | Mladic | surname
모드리치 | name | Modric | surname
라오니치 | name | Raonic | surname
부이치치 | name | Vujicic | surname
에르도안 | name | Erdogan | surname
에르도간 | name | Erdogan | surname
아타튀르크 | name | Atatürk | surname
아사드 | name | Assad | surname
무르시 | name | Morsi | surname
나세르 | name | Nasser | surname
사다트 | name | Sadat | surname
호메이니 | name | Khomeini | surname
카메네이 | name | Khamenei | surname
아마디네자드 | name | Ahmadinejad | surname
말리키 | name | Maliki | surname
나스랄라 | name | Nasrallah | surname
하리리 | name | Hariri | surname
살레 | name | Saleh | surname
라빈 | name | Rabin | surname
샤리프 | name | Sharif | surname
간디 | name | Gandhi | surname
타고르 | name | Tagore | surname
파텔 | name | Patel | surname
쿠마르 | name | Kumar | surname
샤르마 | name | Sharma | surname
굽타 | name | Gupta | surname
야다브 | name | Yadav | surname
프라사드 | name | Prasad | surname
구룽 | name | Gurung | surname
탁신 | name | Thaksin | surname
마하티르 | name | Mahathir | surname
위도도 | name | Widodo | surname
유도요노 | name | Yudhoyono | surname
응우옌 | name | Nguyen | surname
부하리 | name | Buhari | surname
티누부 | name | Tinubu | surname
주마 | name | Zuma | surname
라마포사 | name | Ramaphosa | surname
케냐타 | name | Kenyatta | surname
무세베니 | name | Museveni | surname
바시르 | name | Bashir | surname
오콘조이웨알라 | name | Okonjo-Iweala | surname
드로그바 | name | Drogba | surname
살라흐 | name | Salah | surname
아베 | name | Abe | surname
고이즈미 | name | Koizumi | surname
기시다 | name | Kishida | surname
아소 | name | Aso | surname
하토야마 | name | Hatoyama | surname
후쿠다 | name | Fukuda | surname
노다 | name | Noda | surname
이시바 | name | Ishiba | surname
나카소네 | name | Nakasone | surname
무라야마 | name | Murayama | surname
고노 | name | Kono | surname
오자와 | name | Ozawa | surname
이시하라 | name | Ishihara | surname
하시모토 | name | Hashimoto | surname
사토 | name | Sato | surname
스즈키 | name | Suzuki | surname
다카하시 | name | Takahashi | surname
다나카 | name | Tanaka | surname
와타나베 | name | Watanabe | surname
이토 | name | Ito | surname
야마모토 | name | Yamamoto | surname
나카무라 | name | Nakamura | surname
고바야시 | name | Kobayashi | surname
코바야시 | name | Kobayashi | surname
가토 | name | Kato | surname
요시다 | name | Yoshida | surname
야마다 | name | Yamada | surname
사사키 | name | Sasaki | surname
야마구치 | name | Yamaguchi | surname
마쓰모토 | name | Matsumoto | surname
이노우에 | name | Inoue | surname
기무라 | name | Kimura | surname
하야시 | name | Hayashi | surname
시미즈 | name | Shimizu | surname
사이토 | name | Saito | surname
이케다 | name | Ikeda | surname
이시카와 | name | Ishikawa | surname
오가와 | name | Ogawa | surname
고토 | name | Goto | surname
오카다 | name | Okada | surname
하세가와 | name | Hasegawa | surname
무라카미 | name | Murakami | surname
곤도 | name | Kondo | surname
사카모토 | name | Sakamoto | surname
엔도 | name | Endo | surname
아오키 | name | Aoki | surname
후지와라 | name | Fujiwara | surname
니시무라 | name | Nishimura | surname
니시지마 | name | Nishijima | surname
니시 | name | Nishi | surname
미야자키 | name | Miyazaki | surname
미야자와 | name | Miyazawa | surname
미시마 | name | Mishima | surname
다니구치 | name | Taniguchi | surname
타니구치 | name | Taniguchi | surname
다카기 | name | Takagi | surname
고다마 | name | Kodama | surname
도쿠다 | name | Tokuda | surname
토쿠다 | name | Tokuda | surname
도쿠가와 | name | Tokugawa | surname
도요토미 | name | Toyotomi | surname
데라우치 | name | Terauchi | surname
하세베 | name | Hasebe | surname
히다카 | name | Hidaka | surname
오스미 | name | Osumi | surname
미야노 | name | Miyano | surname
구로사와 | name | Kurosawa | surname
오타니 | name | Ohtani | surname
다마디안 | name | Damadian | surname
카사트 | name | Cassatt | surname
백스트롬 | name | Backstrom | surname
배튼 | name | Batten | surname
그리들리 | name | Gridley | surname
캐드왈더 | name | Cadwalader | surname
그랜빌 | name | Granville | surname
고메리 | name | Gomery | surname
밀리칸 | name | Millikan | surname
브레스테드 | name | Breasted | surname
헤츨러 | name | Hetzler | surname
홀스트롬 | name | Holmström | surname
탈마지 | name | Talmadge | surname
갬슨 | name | Gamson | surname
다티 | name | Dati | surname
라이헨바흐 | name | Reichenbach | surname
브랜스필드 | name | Bransfield | surname
브란스필트 | name | Bransfield | surname
폴라이트 | name | Polite | surname
홀린레이크 | name | Hollinrake | surname
하울랜드 | name | Howland | surname
핑켈 | name | Finkel | surname
비나티에리 | name | Vinatieri | surname
폴렌티 | name | Pawlenty | surname
페리노 | name | Perino | surname
코스톨로 | name | Costolo | surname
바인즈 | name | Bynes | surname
위팅엄 | name | Whittingham | surname
메르턴스 | name | Mertens | surname
스탈링 | name | Starling | surname
루스티그 | name | Lustig | surname
악쇼노프 | name | Aksyonov | surname
알레산드리 | name | Alessandri | surname
디트릭슨 | name | Dietrichson | surname
타피에 | name | Tapie | surname
안셀미 | name | Anselmi | surname
톨레 | name | Tolle | surname
블로치 | name | Bloch | surname
부그티 | name | Bugti | surname
코왈 | name | Kowal | surname
보벡 | name | Bobek | surname
엘만데르 | name | Elmander | surname
애커먼 | name | Ackerman | surname
올컷 | name | Alcott | surname
아처 | name | Archer | surname
애슈턴 | name | Ashton | surname
뱅크스 | name | Banks | surname
바틀릿 | name | Bartlett | surname
비어슬리 | name | Beardsley | surname
벨라미 | name | Bellamy | surname
블랙웰 | name | Blackwell | surname
보일 | name | Boyle | surname
브래드버리 | name | Bradbury | surname
브라우닝 | name | Browning | surname
버넷 | name | Burnett | surname
버로스 | name | Burroughs | surname
캘러핸 | name | Callahan | surname
캔트웰 | name | Cantwell | surname
카마이클 | name | Carmichael | surname
채드윅 | name | Chadwick | surname
클레먼스 | name | Clemens | surname
코크런 | name | Cochran | surname
콜리어 | name | Collier | surname
코벳 | name | Corbett | surname
크로켓 | name | Crockett | surname
컬런 | name | Cullen | surname
뎀프시 | name | Dempsey | surname
드라이든 | name | Dryden | surname
더들리 | name | Dudley | surname
던바 | name | Dunbar | surname
엘리슨 | name | Ellison | surname
핀리 | name | Finley | surname
플래너건 | name | Flanagan | surname
포사이스 | name | Forsyth | surname
풀턴 | name | Fulton | surname
갤브레이스 | name | Galbraith | surname
길모어 | name | Gilmore | surname
글래드스턴 | name | Gladstone | surname
고다드 | name | Goddard | surname
굴드 | name | Gould | surname
해먼즈 | name | Hammonds | surname
하트리 | name | Hartley | surname
헤이우드 | name | Haywood | surname
힉먼 | name | Hickman | surname
힌턴 | name | Hinton | surname
호지슨 | name | Hodgson | surname
호프킨슨 | name | Hopkinson | surname
젱킨슨 | name | Jenkinson | surname
키건 | name | Keegan | surname
킨케이드 | name | Kincaid | surname
커크패트릭 | name | Kirkpatrick | surname
라킨 | name | Larkin | surname
록우드 | name | Lockwood | surname
맥팔레인 | name | McFarlane | surname
맥거번 | name | McGovern | surname
맥그래스 | name | McGrath | surname
맥케나 | name | McKenna | surname
맥러플린 | name | McLaughlin | surname
맥퍼슨 | name | McPherson | surname
맨스필드 | name | Mansfield | surname
멧캘프 | name | Metcalf | surname
몬태규 | name | Montague | surname
뉴웰 | name | Newell | surname
오코넬 | name | O'Connell | surname
파킨슨 | name | Parkinson | surname
필립슨 | name | Phillipson | surname
폴록 | name | Pollock | surname
프레스콧 | name | Prescott | surname
프리처드 | name | Pritchard | surname
레드먼드 | name | Redmond | surname
러스킨 | name | Ruskin | surname
사전트 | name | Sargent | surname
셸던 | name | Sheldon | surname
셰리든 | name | Sheridan | surname
스태퍼드 | name | Stafford | surname
테니슨 | name | Tennyson | surname
웨이크필드 | name | Wakefield | surname
워버턴 | name | Warburton | surname
휘틀리 | name | Wheatley | surname
윈슬로 | name | Winslow | surname
울리 | name | Woolley | surname
홈스 | name | Holmes | surname
슈타인 | name | Stein | surname
슈트라서 | name | Strasser | surname
푹스 | name | Fuchs | surname
포겔 | name | Vogel | surname
크라우스 | name | Kraus | surname
레만 | name | Lehmann | surname
얀센 | name | Jansen | surname
닐손 | name | Nilsson | surname
요한손 | name | Johansson | surname
안데르손 | name | Andersson | surname
코발스키 | name | Kowalski | surname
노박 | name | Novak | surname
스미르노프 | name | Smirnov | surname
소콜로프 | name | Sokolov | surname
포포프 | name | Popov | surname
페트로비치 | name | Petrovic | surname
에스포지토 | name | Esposito | surname
모레티 | name | Moretti | surname
아길라르 | name | Aguilar | surname
살라자르 | name | Salazar | surname
카브레라 | name | Cabrera | surname
무뇨스 | name | Muñoz | surname
페헤이라 | name | Ferreira | surname
카르발류 | name | Carvalho | surname
라흐만 | name | Rahman | surname
야마자키 | name | Yamazaki | surname
나카지마 | name | Nakajima | surname
마에다 | name | Maeda | surname
후지타 | name | Fujita | surname
마쓰이 | name | Matsui | surname
오바마 | name | Obama | surname | male
바이든 | name | Biden | surname | male
부시 | name | Bush | surname | male
클린턴 | name | Clinton | surname | male
레이건 | name | Reagan | surname | male
닉슨 | name | Nixon | surname | male
아이젠하워 | name | Eisenhower | surname | male
트루먼 | name | Truman | surname | male
루스벨트 | name | Roosevelt | surname | male
링컨 | name | Lincoln | surname | male
제퍼슨 | name | Jefferson | surname | male
고어 | name | Gore | surname | male
체니 | name | Cheney | surname | male
펜스 | name | Pence | surname | male
매케인 | name | McCain | surname | male
롬니 | name | Romney | surname | male
케리 | name | Kerry | surname | male
키신저 | name | Kissinger | surname | male
럼즈펠드 | name | Rumsfeld | surname | male
폼페이오 | name | Pompeo | surname | male
블링컨 | name | Blinken | surname | male
볼턴 | name | Bolton | surname | male
슈머 | name | Schumer | surname | male
매코널 | name | McConnell | surname | male
디샌티스 | name | DeSantis | surname | male
갈랜드 | name | Garland | surname | male
겐슬러 | name | Gensler | surname | male
버냉키 | name | Bernanke | surname | male
그린스펀 | name | Greenspan | surname | male
맥아더 | name | MacArthur | surname | male
스노든 | name | Snowden | surname | male
어산지 | name | Assange | surname | male
처칠 | name | Churchill | surname | male
캐머런 | name | Cameron | surname | male
수낙 | name | Sunak | surname | male
스타머 | name | Starmer | surname | male
크롬웰 | name | Cromwell | surname | male
드골 | name | de Gaulle | surname | male
미테랑 | name | Mitterrand | surname | male
시라크 | name | Chirac | surname | male
사르코지 | name | Sarkozy | surname | male
올랑드 | name | Hollande | surname | male
마크롱 | name | Macron | surname | male
보나파르트 | name | Bonaparte | surname | male
히틀러 | name | Hitler | surname | male
숄츠 | name | Scholz | surname | male
슈뢰더 | name | Schröder | surname | male
브란트 | name | Brandt | surname | male
무솔리니 | name | Mussolini | surname | male
베를루스코니 | name | Berlusconi | surname | male
푸틴 | name | Putin | surname | male
메드베데프 | name | Medvedev | surname | male
옐친 | name | Yeltsin | surname | male
고르바초프 | name | Gorbachev | surname | male
흐루쇼프 | name | Khrushchev | surname | male
스탈린 | name | Stalin | surname | male
레닌 | name | Lenin | surname | male
트로츠키 | name | Trotsky | surname | male
라브로프 | name | Lavrov | surname | male
나발니 | name | Navalny | surname | male
젤렌스키 | name | Zelensky | surname | male
루카셴코 | name | Lukashenko | surname | male
밀로셰비치 | name | Milosevic | surname | male
카라지치 | name | Karadzic | surname | male
치프라스 | name | Tsipras | surname | male
네타냐후 | name | Netanyahu | surname | male
올메르트 | name | Olmert | surname | male
아라파트 | name | Arafat | surname | male
아바스 | name | Abbas | surname | male
후세인 | name | Hussein | surname | male
카다피 | name | Gaddafi | surname | male
무바라크 | name | Mubarak | surname | male
하메네이 | name | Khamenei | surname | male
로하니 | name | Rouhani | surname | male
카르자이 | name | Karzai | surname | male
무샤라프 | name | Musharraf | surname | male
모디 | name | Modi | surname | male
네루 | name | Nehru | surname | male
두테르테 | name | Duterte | surname | male
수비안토 | name | Subianto | surname | male
만델라 | name | Mandela | surname | male
음베키 | name | Mbeki | surname | male
카가메 | name | Kagame | surname | male
아난 | name | Annan | surname | male
구테흐스 | name | Guterres | surname | male
카스트로 | name | Castro | surname | male
차베스 | name | Chávez | surname | male
마두로 | name | Maduro | surname | male
보우소나루 | name | Bolsonaro | surname | male
트뤼도 | name | Trudeau | surname | male
콜럼버스 | name | Columbus | surname | male
폴로 | name | Polo | surname | male
마젤란 | name | Magellan | surname | male
섀클턴 | name | Shackleton | surname | male
아문센 | name | Amundsen | surname | male
가가린 | name | Gagarin | surname | male
루터 | name | Luther | surname | male
아퀴나스 | name | Aquinas | surname | male
아인슈타인 | name | Einstein | surname | male
다윈 | name | Darwin | surname | male
갈릴레이 | name | Galilei | surname | male
케플러 | name | Kepler | surname | male
호킹 | name | Hawking | surname | male
에디슨 | name | Edison | surname | male
노벨 | name | Nobel | surname | male
파스퇴르 | name | Pasteur | surname | male
튜링 | name | Turing | surname | male
파인만 | name | Feynman | surname | male
오펜하이머 | name | Oppenheimer | surname | male
세이건 | name | Sagan | surname | male
도킨스 | name | Dawkins | surname | male
프로이트 | name | Freud | surname | male
마르크스 | name | Marx | surname | male
엥겔스 | name | Engels | surname | male
니체 | name | Nietzsche | surname | male
칸트 | name | Kant | surname | male
데카르트 | name | Descartes | surname | male
로크 | name | Locke | surname | male
홉스 | name | Hobbes | surname | male
베버 | name | Weber | surname | male
푸코 | name | Foucault | surname | male
데리다 | name | Derrida | surname | male
촘스키 | name | Chomsky | surname | male
프리드먼 | name | Friedman | surname | male
셰익스피어 | name | Shakespeare | surname | male
디킨스 | name | Dickens | surname | male
트웨인 | name | Twain | surname | male
헤밍웨이 | name | Hemingway | surname | male
오웰 | name | Orwell | surname | male
와일드 | name | Wilde | surname | male
위고 | name | Hugo | surname | male
카뮈 | name | Camus | surname | male
카프카 | name | Kafka | surname | male
헤세 | name | Hesse | surname | male
톨스토이 | name | Tolstoy | surname | male
도스토옙스키 | name | Dostoevsky | surname | male
체호프 | name | Chekhov | surname | male
피카소 | name | Picasso | surname | male
모네 | name | Monet | surname | male
워홀 | name | Warhol | surname | male
가우디 | name | Gaudí | surname | male
클림트 | name | Klimt | surname | male
로댕 | name | Rodin | surname | male
채플린 | name | Chaplin | surname | male
히치콕 | name | Hitchcock | surname | male
스필버그 | name | Spielberg | surname | male
큐브릭 | name | Kubrick | surname | male
스코세이지 | name | Scorsese | surname | male
타란티노 | name | Tarantino | surname | male
놀란 | name | Nolan | surname | male
카메론 | name | Cameron | surname | male
이스트우드 | name | Eastwood | surname | male
행크스 | name | Hanks | surname | male
피트 | name | Pitt | surname | male
디카프리오 | name | DiCaprio | surname | male
클루니 | name | Clooney | surname | male
데이먼 | name | Damon | surname | male
애플렉 | name | Affleck | surname | male
파치노 | name | Pacino | surname | male
트라볼타 | name | Travolta | surname | male
쿠삭 | name | Cusack | surname | male
킬머 | name | Kilmer | surname | male
니슨 | name | Neeson | surname | male
맥과이어 | name | Maguire | surname | male
리브스 | name | Reeves | surname | male
슈워제네거 | name | Schwarzenegger | surname | male
스탤론 | name | Stallone | surname | male
맥티어난 | name | McTiernan | surname | male
프레슬리 | name | Presley | surname | male
레논 | name | Lennon | surname | male
레넌 | name | Lennon | surname | male
매카트니 | name | McCartney | surname | male
보위 | name | Bowie | surname | male
머큐리 | name | Mercury | surname | male
시나트라 | name | Sinatra | surname | male
비버 | name | Bieber | surname | male
잡스 | name | Jobs | surname | male
게이츠 | name | Gates | surname | male
머스크 | name | Musk | surname | male
저커버그 | name | Zuckerberg | surname | male
베이조스 | name | Bezos | surname | male
버핏 | name | Buffett | surname | male
소로스 | name | Soros | surname | male
머독 | name | Murdoch | surname | male
메시 | name | Messi | surname | male
호날두 | name | Ronaldo | surname | male
마라도나 | name | Maradona | surname | male
베컴 | name | Beckham | surname | male
지단 | name | Zidane | surname | male
루니 | name | Rooney | surname | male
음바페 | name | Mbappé | surname | male
케인 | name | Kane | surname | male
히딩크 | name | Hiddink | surname | male
무리뉴 | name | Mourinho | surname | male
페더러 | name | Federer | surname | male
나달 | name | Nadal | surname | male
조코비치 | name | Djokovic | surname | male
볼트 | name | Bolt | surname | male
타이슨 | name | Tyson | surname | male
슈마허 | name | Schumacher | surname | male
본드 | name | Bond | surname | male
펠로시 | name | Pelosi | surname | female
올브라이트 | name | Albright | surname | female
페일린 | name | Palin | surname | female
옐런 | name | Yellen | surname | female
메르켈 | name | Merkel | surname | female
대처 | name | Thatcher | surname | female
트러스 | name | Truss | surname | female
라가르드 | name | Lagarde | surname | female
길라드 | name | Gillard | surname | female
부토 | name | Bhutto | surname | female
호세프 | name | Rousseff | surname | female
툰베리 | name | Thunberg | surname | female
퀴리 | name | Curie | surname | female
앙투아네트 | name | Antoinette | surname | female
켈러 | name | Keller | surname | female
프랑크 | name | Frank | surname | female
나이팅게일 | name | Nightingale | surname | female
구달 | name | Goodall | surname | female
아렌트 | name | Arendt | surname | female
크리스티 | name | Christie | surname | female
칼로 | name | Kahlo | surname | female
헵번 | name | Hepburn | surname | female
스트립 | name | Streep | surname | female
졸리 | name | Jolie | surname | female
키드먼 | name | Kidman | surname | female
요한슨 | name | Johansson | surname | female
해서웨이 | name | Hathaway | surname | female
나이틀리 | name | Knightley | surname | female
마르소 | name | Marceau | surname | female
맥아담스 | name | McAdams | surname | female
젤위거 | name | Zellweger | surname | female
서랜든 | name | Sarandon | surname | female
윈프리 | name | Winfrey | surname | female
스위프트 | name | Swift | surname | female
스피어스 | name | Spears | surname | female
와인하우스 | name | Winehouse | surname | female
피아프 | name | Piaf | surname | female
샤라포바 | name | Sharapova | surname | female
킴 | name | Kim | surname
힐 | name | Hill | surname
알바레즈 | name | Álvarez | surname
러드 | name | Rudd | surname
콜버트 | name | Colbert | surname
호퍼 | name | Hopper | surname
손튼 | name | Thornton | surname
무뇨즈 | name | Muñoz | surname
카우프만 | name | Kaufman | surname
콜만 | name | Coleman | surname
질렌할 | name | Gyllenhaal | surname
알모도바르 | name | Almodóvar | surname
넴초프 | name | Nemtsov | surname
리슐리외 | name | Richelieu | surname
손드하임 | name | Sondheim | surname
피케티 | name | Piketty | surname
카시야스 | name | Casillas | surname
이과인 | name | Higuaín | surname
후쿠야마 | name | Fukuyama | surname
코스비 | name | Cosby | surname
테론 | name | Theron | surname
클래퍼 | name | Clapper | surname
매더슨 | name | Matheson | surname
스웨인 | name | Swain | surname
랜디스 | name | Landis | surname
해럴슨 | name | Harrelson | surname
텔러 | name | Teller | surname
우리베 | name | Uribe | surname
시우바 | name | Silva | surname
싱 | name | Singh | surname
코스그로브 | name | Cosgrove | surname
메이나드 | name | Maynard | surname
알말리키 | name | al-Maliki | surname
탈라바니 | name | Talabani | surname
알사드르 | name | al-Sadr | surname
알라위 | name | Allawi | surname
아지즈 | name | Aziz | surname
아흐마디네자드 | name | Ahmadinejad | surname
하타미 | name | Khatami | surname
라이시 | name | Raisi | surname
솔레이마니 | name | Soleimani | surname
알아사드 | name | al-Assad | surname
시니오라 | name | Siniora | surname
하니야 | name | Haniyeh | surname
하니예 | name | Haniyeh | surname
파야드 | name | Fayyad | surname
바라크 | name | Barak | surname
압바스 | name | Abbas | surname
엘바라데이 | name | ElBaradei | surname
알자와히리 | name | al-Zawahiri | surname
카슈끄지 | name | Khashoggi | surname
메수드 | name | Mehsud | surname
라자팍사 | name | Rajapaksa | surname
친나왓 | name | Shinawatra | surname
순다라벳 | name | Sundaravej | surname
웨차치와 | name | Vejjajiva | surname
셀라야 | name | Zelaya | surname
후지모리 | name | Fujimori | surname
밀레이 | name | Milei | surname
과이도 | name | Guaido | surname
키바키 | name | Kibaki | surname
오딩가 | name | Odinga | surname
알바시르 | name | al-Bashir | surname
카빌라 | name | Kabila | surname
그바그보 | name | Gbagbo | surname
사카슈빌리 | name | Saakashvili | surname
사카쉬빌리 | name | Saakashvili | surname
유셴코 | name | Yushchenko | surname
유시첸코 | name | Yushchenko | surname
카디로프 | name | Kadyrov | surname
리트비넨코 | name | Litvinenko | surname
호도르콥스키 | name | Khodorkovsky | surname
아브라모비치 | name | Abramovich | surname
타디치 | name | Tadic | surname
카친스키 | name | Kaczynski | surname
솔라나 | name | Solana | surname
쿠슈네르 | name | Kouchner | surname
스트로스칸 | name | Strauss-Kahn | surname
울포위츠 | name | Wolfowitz | surname
페트레이어스 | name | Petraeus | surname
매크리스털 | name | McChrystal | surname
네그로폰테 | name | Negroponte | surname
보즈워스 | name | Bosworth | surname
버시바우 | name | Vershbow | surname
매코맥 | name | McCormack | surname
맥코맥 | name | McCormack | surname
존드로 | name | Johndroe | surname
기브스 | name | Gibbs | surname
이매뉴얼 | name | Emanuel | surname
허커비 | name | Huckabee | surname
베이너 | name | Boehner | surname
스피처 | name | Spitzer | surname
메이도프 | name | Madoff | surname
피차이 | name | Pichai | surname
나델라 | name | Nadella | surname
올트먼 | name | Altman | surname
브랜슨 | name | Branson | surname
아이칸 | name | Icahn | surname
미켈슨 | name | Mickelson | surname
애거시 | name | Agassi | surname
샘프러스 | name | Sampras | surname
알카라스 | name | Alcaraz | surname
라이코넨 | name | Raikkonen | surname
클레멘스 | name | Clemens | surname
듀란트 | name | Durant | surname
파퀴아오 | name | Pacquiao | surname
메이웨더 | name | Mayweather | surname
피스토리우스 | name | Pistorius | surname
램퍼드 | name | Lampard | surname
테베스 | name | Tevez | surname
카펠로 | name | Capello | surname
아드보카트 | name | Advocaat | surname
블라터 | name | Blatter | surname
패틴슨 | name | Pattinson | surname
스웨이지 | name | Swayze | surname
슈왈제네거 | name | Schwarzenegger | surname
레터맨 | name | Letterman | surname
루슈디 | name | Rushdie | surname
소토마요르 | name | Sotomayor | surname
리브니 | name | Livni | surname
루아얄 | name | Royal | surname
브루니 | name | Bruni | surname
베탕쿠르 | name | Betancourt | surname
하시나 | name | Hasina | surname
유사프자이 | name | Yousafzai | surname
이바노비치 | name | Ivanovic | surname
소렌스탐 | name | Sorenstam | surname
바일스 | name | Biles | surname
이신바예바 | name | Isinbayeva | surname
포트만 | name | Portman | surname
팰트로 | name | Paltrow | surname
사이러스 | name | Cyrus | surname
아일리시 | name | Eilish | surname
자르다리 | name | Zardari | surname
길라니 | name | Gilani | surname
알시스타니 | name | al-Sistani | surname
라프산자니 | name | Rafsanjani | surname
무사비 | name | Mousavi | surname
바르자니 | name | Barzani | surname
키르치네르 | name | Kirchner | surname
푸미폰 | name | Bhumibol | surname
가다피 | name | Gadhafi | surname
알아바디 | name | al-Abadi | surname
알자파리 | name | al-Jaafari | surname
오디어노 | name | Odierno | surname
칼릴자드 | name | Khalilzad | surname
라리자니 | name | Larijani | surname
에레카트 | name | Erekat | surname
리베르만 | name | Lieberman | surname
부테플리카 | name | Bouteflika | surname
오바산조 | name | Obasanjo | surname
음낭가과 | name | Mnangagwa | surname
브라히미 | name | Brahimi | surname
브레이비크 | name | Breivik | surname
나자르바예프 | name | Nazarbayev | surname
카리모프 | name | Karimov | surname
알리예프 | name | Aliyev | surname
무케르지 | name | Mukherjee | surname
오브라도르 | name | Obrador | surname
애슈크로프트 | name | Ashcroft | surname
아미티지 | name | Armitage | surname
블라고예비치 | name | Blagojevich | surname
부티지지 | name | Buttigieg | surname
퍼디낸드 | name | Ferdinand | surname
안첼로티 | name | Ancelotti | surname
베니테스 | name | Benitez | surname
인판티노 | name | Infantino | surname
니클라우스 | name | Nicklaus | surname
게이틀린 | name | Gatlin | surname
콘타도르 | name | Contador | surname
페르스타펜 | name | Verstappen | surname
클리스터스 | name | Clijsters | surname
얀코비치 | name | Jankovic | surname
위더스푼 | name | Witherspoon | surname
아길레라 | name | Aguilera | surname
디제너러스 | name | DeGeneres | surname
피오리나 | name | Fiorina | surname
르윈스키 | name | Lewinsky | surname
폴리트콥스카야 | name | Politkovskaya | surname
디캐프리오 | name | DiCaprio | surname
드니로 | name | De Niro | surname
스텔론 | name | Stallone | surname
트래볼타 | name | Travolta | surname
프리만 | name | Freeman | surname
엔더슨 | name | Anderson | surname
맥아덤즈 | name | McAdams | surname
수아레즈 | name | Suárez | surname
로드리게즈 | name | Rodriguez | surname
이글레시아스 | name | Iglesias | surname
바스케스 | name | Vázquez | surname
도밍게스 | name | Domínguez | surname
알바라도 | name | Alvarado | surname
바티스타 | name | Batista | surname
프라도 | name | Prado | surname
리조 | name | Rizzo | surname
파펠본 | name | Papelbon | surname
업튼 | name | Upton | surname
니퍼트 | name | Nippert | surname
테임즈 | name | Thames | surname
로이스터 | name | Royster | surname
스콜라리 | name | Scolari | surname
모리뉴 | name | Mourinho | surname
라키티치 | name | Rakitić | surname
올리치 | name | Olić | surname
라베시 | name | Lavezzi | surname
데파이 | name | Depay | surname
판페르시 | name | van Persie | surname
반 페르시 | name | van Persie | surname
스네이더르 | name | Sneijder | surname
슈바인슈타이거 | name | Schweinsteiger | surname
키슬링 | name | Kießling | surname
포돌스키 | name | Podolski | surname
카바니 | name | Cavani | surname
팔카오 | name | Falcao | surname
루카쿠 | name | Lukaku | surname
디발라 | name | Dybala | surname
데헤아 | name | de Gea | surname
더브라위너 | name | De Bruyne | surname
아데바요르 | name | Adebayor | surname
베르바토프 | name | Berbatov | surname
포를란 | name | Forlán | surname
트라오레 | name | Traoré | surname
아예우 | name | Ayew | surname
앨러다이스 | name | Allardyce | surname
레드냅 | name | Redknapp | surname
솔샤르 | name | Solskjær | surname
시메오네 | name | Simeone | surname
뎀시 | name | Dempsey | surname
에우제비우 | name | Eusébio | surname | male
볼커 | name | Volcker | surname
이냐리투 | name | Iñárritu | surname
페킨파 | name | Peckinpah | surname
쿠스트리차 | name | Kusturica | surname
타르코프스키 | name | Tarkovsky | surname
키에슬로프스키 | name | Kieślowski | surname
키아로스타미 | name | Kiarostami | surname
베르톨루치 | name | Bertolucci | surname
안토니오니 | name | Antonioni | surname
하네케 | name | Haneke | surname
소더버그 | name | Soderbergh | surname
아로노프스키 | name | Aronofsky | surname
링클레이터 | name | Linklater | surname
카프먼 | name | Kaufman | surname
카프만 | name | Kaufman | surname
그린그래스 | name | Greengrass | surname
러브크래프트 | name | Lovecraft | surname
뱅크로프트 | name | Bancroft | surname
스코필드 | name | Scofield | surname
세이모어 | name | Seymour | surname
셰이모어 | name | Seymour | surname
위드마크 | name | Widmark | surname
버터필드 | name | Butterfield | surname
칼라시니코프 | name | Kalashnikov | surname
사마라스 | name | Samaras | surname
투르치노프 | name | Turchynov | surname
쿠레시 | name | Qureshi | surname
호네커 | name | Honecker | surname
헤시오도스 | name | Hesiod | surname
챔버스 | name | Chambers | surname
바렛 | name | Barrett | surname
썬더스 | name | Saunders | surname
맥두걸 | name | McDougall | surname
뮬러 | name | Mueller | surname
메이어 | name | Mayer | surname
엘롭 | name | Elop | surname
몰렌코프 | name | Mollenkopf | surname
쿤스 | name | Koons | surname
로한 | name | Lohan | surname
맥도웰 | name | McDowell | surname
맥컬럼 | name | McCollum | surname
맥클레인 | name | McClane | surname
맥베인 | name | McBain | surname
맥카시 | name | McCarthy | surname
맥켈런 | name | McKellen | surname
맥도먼드 | name | McDormand | surname
파인즈 | name | Fiennes | surname
릭맨 | name | Rickman | surname
카스텔라노 | name | Castellano | surname
다케다 | name | Takeda | surname
다케우치 | name | Takeuchi | surname
타케우치 | name | Takeuchi | surname
다케나카 | name | Takenaka | surname
타케나카 | name | Takenaka | surname
야마시타 | name | Yamashita | surname
이치카와 | name | Ichikawa | surname
카와사키 | name | Kawasaki | surname
가와사키 | name | Kawasaki | surname
마츠다 | name | Matsuda | surname
마츠모토 | name | Matsumoto | surname
마츠시마 | name | Matsushima | surname
후카다 | name | Fukada | surname
사카이 | name | Sakai | surname
가네코 | name | Kaneko | surname
오쿠보 | name | Okubo | surname
야스다 | name | Yasuda | surname
무라타 | name | Murata | surname
오자키 | name | Ozaki | surname
아오야마 | name | Aoyama | surname
나카야마 | name | Nakayama | surname
나카타 | name | Nakata | surname
우에다 | name | Ueda | surname
우치다 | name | Uchida | surname
구로다 | name | Kuroda | surname
오카자키 | name | Okazaki | surname
나가토모 | name | Nagatomo | surname
모리타 | name | Morita | surname
하라다 | name | Harada | surname
후지이 | name | Fujii | surname
마쓰자카 | name | Matsuzaka | surname
모테기 | name | Motegi | surname
이와이 | name | Iwai | surname
시게미쓰 | name | Shigemitsu | surname
히들스턴 | name | Hiddleston | surname
헴스워스 | name | Hemsworth | surname
러팔로 | name | Ruffalo | surname
월버그 | name | Wahlberg | surname
아이언스 | name | Irons | surname
코스트너 | name | Costner | surname
스틸러 | name | Stiller | surname
킹슬리 | name | Kingsley | surname
샌들러 | name | Sandler | surname
컬킨 | name | Culkin | surname
올드만 | name | Oldman | surname
올드먼 | name | Oldman | surname
핵크만 | name | Hackman | surname
해크먼 | name | Hackman | surname
쿠색 | name | Cusack | surname
말코비치 | name | Malkovich | surname
레드포드 | name | Redford | surname
브란도 | name | Brando | surname
들롱 | name | Delon | surname
드롱 | name | Delon | surname
스나입스 | name | Snipes | surname
프랭코 | name | Franco | surname
패스벤더 | name | Fassbender | surname
키튼 | name | Keaton | surname
맥커너히 | name | McConaughey | surname
테이텀 | name | Tatum | surname
블룸 | name | Bloom | surname
모텐슨 | name | Mortensen | surname
카빌 | name | Cavill | surname
하트넷 | name | Hartnett | surname
브로디 | name | Brody | surname
부세미 | name | Buscemi | surname
놀테 | name | Nolte | surname
브로스넌 | name | Brosnan | surname
반데라스 | name | Banderas | surname
하우어 | name | Hauer | surname
드비토 | name | DeVito | surname
페그 | name | Pegg | surname
에저튼 | name | Egerton | surname
레드메인 | name | Redmayne | surname
샬라메 | name | Chalamet | surname
헤스톤 | name | Heston | surname
베니니 | name | Benigni | surname
드파르디유 | name | Depardieu | surname
핀처 | name | Fincher | surname
스콜세지 | name | Scorsese | surname
웨던 | name | Whedon | surname
레이미 | name | Raimi | surname
멘데스 | name | Mendes | surname
에머리히 | name | Emmerich | surname
저메키스 | name | Zemeckis | surname
공드리 | name | Gondry | surname
빌뇌브 | name | Villeneuve | surname
버호벤 | name | Verhoeven | surname
할린 | name | Harlin | surname
레오네 | name | Leone | surname
모리꼬네 | name | Morricone | surname
샤말란 | name | Shyamalan | surname
자무쉬 | name | Jarmusch | surname
로치 | name | Loach | surname
리바인 | name | Levine | surname
므라즈 | name | Mraz | surname
베이더 | name | Vader | surname
스패로우 | name | Sparrow | surname
웡카 | name | Wonka | surname
슈틸리케 | name | Stielike | surname
발로텔리 | name | Balotelli | surname
파브레가스 | name | Fàbregas | surname
아자르 | name | Hazard | surname
후멜스 | name | Hummels | surname
괴체 | name | Götze | surname
로번 | name | Robben | surname
리베리 | name | Ribéry | surname
아구에로 | name | Agüero | surname
포그바 | name | Pogba | surname
그리즈만 | name | Griezmann | surname
에브라 | name | Evra | surname
스콜스 | name | Scholes | surname
피를로 | name | Pirlo | surname
부폰 | name | Buffon | surname
포체티노 | name | Pochettino | surname
모예스 | name | Moyes | surname
뢰브 | name | Löw | surname
푸이그 | name | Puig | surname
그레인키 | name | Greinke | surname
매팅리 | name | Mattingly | surname
잰슨 | name | Jansen | surname
트라웃 | name | Trout | surname
리퍼트 | name | Lippert | surname
웜비어 | name | Warmbier | surname
거브러여수스 | name | Ghebreyesus | surname
허사비스 | name | Hassabis | surname
하라리 | name | Harari | surname
라거펠트 | name | Lagerfeld | surname
코넬리 | name | Connelly | surname
비엘 | name | Biel | surname
차스테인 | name | Chastain | surname
사이프리드 | name | Seyfried | surname
모레츠 | name | Moretz | surname
패닝 | name | Fanning | surname
베리모어 | name | Barrymore | surname
서먼 | name | Thurman | surname
왓츠 | name | Watts | surname
파이퍼 | name | Pfeiffer | surname
베이싱어 | name | Basinger | surname
베닝 | name | Bening | surname
스웽크 | name | Swank | surname
더프 | name | Duff | surname
헤이엑 | name | Hayek | surname
베킨세일 | name | Beckinsale | surname
던스트 | name | Dunst | surname
헤서웨이 | name | Hathaway | surname
가돗 | name | Gadot | surname
스윈튼 | name | Swinton | surname
쿠니스 | name | Kunis | surname
꼬띠아르 | name | Cotillard | surname
비노쉬 | name | Binoche | surname
아자니 | name | Adjani | surname
토투 | name | Tautou | surname
델피 | name | Delpy | surname
세이두 | name | Seydoux | surname
버그만 | name | Bergman | surname
쉴즈 | name | Shields | surname
케이츠 | name | Cates | surname
미나즈 | name | Minaj | surname
소트니코바 | name | Sotnikova | surname
리프니츠카야 | name | Lipnitskaya | surname
로우지 | name | Rousey | surname
조단 | name | Jordan | surname
애봇 | name | Abbott | surname
애덤슨 | name | Adamson | surname
알드리치 | name | Aldrich | surname
애쉬포드 | name | Ashford | surname
배리모어 | name | Barrymore | surname
벡위드 | name | Beckwith | surname
벨루치 | name | Bellucci | surname
블랜칫 | name | Blanchett | surname
보너 | name | Bonner | surname
브래너 | name | Branagh | surname
브론슨 | name | Bronson | surname
브룩하이머 | name | Bruckheimer | surname
불록 | name | Bullock | surname
번즈 | name | Burns | surname
캐러딘 | name | Carradine | surname
채프만 | name | Chapman | surname
클락 | name | Clark | surname
클라크슨 | name | Clarkson | surname
크레이븐 | name | Craven | surname
크로포드 | name | Crawford | surname
데이비슨 | name | Davidson | surname
덴치 | name | Dench | surname
드레이퍼스 | name | Dreyfuss | surname
듀발 | name | Duvall | surname
에크하트 | name | Eckhart | surname
파웰 | name | Powell | surname
펠트로 | name | Paltrow | surname
피시번 | name | Fishburne | surname
플레쳐 | name | Fletcher | surname
지아마티 | name | Giamatti | surname
길리엄 | name | Gilliam | surname
골드블럼 | name | Goldblum | surname
구딩 | name | Gooding | surname
그린우드 | name | Greenwood | surname
해밀 | name | Hamill | surname
헤이워드 | name | Hayward | surname
헨슨 | name | Henson | surname
휴이트 | name | Hewitt | surname
어빈 | name | Irvine | surname
카이텔 | name | Keitel | surname
킬리언 | name | Killian | surname
킨스키 | name | Kinski | surname
랭카스터 | name | Lancaster | surname
레드그레이브 | name | Redgrave | surname
리오타 | name | Liotta | surname
루멧 | name | Lumet | surname
맥도널 | name | McDonnell | surname
맥길 | name | McGill | surname
맥그로 | name | McGraw | surname
맥케이 | name | McKay | surname
맥클린 | name | McLean | surname
맥라클란 | name | MacLachlan | surname
맥마혼 | name | McMahon | surname
맥아들 | name | McArdle | surname
매드슨 | name | Madsen | surname
멘데즈 | name | Mendez | surname
미렌 | name | Mirren | surname
몰리나 | name | Molina | surname
멀리건 | name | Mulligan | surname
뉴만 | name | Newman | surname
니콜스 | name | Nichols | surname
오툴 | name | O'Toole | surname
오말리 | name | O'Malley | surname
펄먼 | name | Perlman | surname
플러머 | name | Plummer | surname
폴락 | name | Pollack | surname
퀘이드 | name | Quaid | surname
레이놀드 | name | Reynolds | surname
록웰 | name | Rockwell | surname
로셀리니 | name | Rossellini | surname
새들러 | name | Sadler | surname
샌더슨 | name | Sanderson | surname
샤이더 | name | Scheider | surname
섀넌 | name | Shannon | surname
시니즈 | name | Sinise | surname
슬레이드 | name | Slade | surname
소머즈 | name | Sommers | surname
스펜스 | name | Spence | surname
스탠필드 | name | Stanfield | surname
스튜워트 | name | Stewart | surname
스트라우스 | name | Strauss | surname
테이트 | name | Tate | surname
토마슨 | name | Thomason | surname
투치 | name | Tucci | surname
터투로 | name | Turturro | surname
보이트 | name | Voight | surname
월켄 | name | Walken | surname
워큰 | name | Walken | surname
웨더스 | name | Weathers | surname
웰즈 | name | Wells | surname
와일더 | name | Wilder | surname
윌리암스 | name | Williams | surname
워딩턴 | name | Worthington | surname
예이거 | name | Yeager | surname
아코스타 | name | Acosta | surname
벨트란 | name | Beltrán | surname
벨트레 | name | Beltré | surname
콘트레라스 | name | Contreras | surname
에스피노자 | name | Espinoza | surname
에스트라다 | name | Estrada | surname
푸엔테스 | name | Fuentes | surname
게레로 | name | Guerrero | surname
몬테로 | name | Montero | surname
파체코 | name | Pacheco | surname
파디야 | name | Padilla | surname
페냐 | name | Peña | surname
로하스 | name | Rojas | surname
산타나 | name | Santana | surname
발데스 | name | Valdés | surname
발렌수엘라 | name | Valenzuela | surname
로이스 | name | Reus | surname
슈바르처 | name | Schwarzer | surname
짐머만 | name | Zimmermann | surname
볼프 | name | Wolf | surname
페트로바 | name | Petrova | surname
이바노바 | name | Ivanova | surname
쿠즈네초프 | name | Kuznetsov | surname
볼코프 | name | Volkov | surname
코즐로프 | name | Kozlov | surname
플루셴코 | name | Plushenko | surname
제코 | name | Dzeko | surname
다 실바 | name | da Silva | surname
샤말론 | name | Shyamalan | surname
페링하 | name | Feringa | surname
로막 | name | Romak | surname
워즈워드 | name | Wordsworth | surname
코울리지 | name | Coleridge | surname
