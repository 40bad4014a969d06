# Films, programmes, games, products, awards and events. Model-written.
복면가왕 | name | King of Mask Singer | media
슈퍼스타K | name | Superstar K | media
슈스케 | name | Superstar K | media
K팝스타 | name | K-pop Star | media
케이팝스타 | name | K-pop Star | media
프로듀스 101 | name | Produce 101 | media
쇼미더머니 | name | Show Me the Money | media
언프리티 랩스타 | name | Unpretty Rapstar | media
불후의 명곡 | name | Immortal Songs | media
나는 가수다 | name | I Am a Singer | media
나가수 | name | I Am a Singer | media
히든싱어 | name | Hidden Singer | media
미스터트롯 | name | Mr. Trot | media
뮤직뱅크 | name | Music Bank | media
인기가요 | name | Inkigayo | media
음악중심 | name | Music Core | media
전국노래자랑 | name | National Singing Contest | media
코미디 빅리그 | name | Comedy Big League | media
웃찾사 | name | People Looking for a Laugh | media
라디오스타 | name | Radio Star | media
힐링캠프 | name | Healing Camp | media
무릎팍도사 | name | Knee-Drop Guru | media
비정상회담 | name | Non-Summit | media
썰전 | name | Ssulzun | media
수요미식회 | name | Wednesday Food Talk | media
삼시세끼 | name | Three Meals a Day | media
꽃보다 할배 | name | Grandpas Over Flowers | media
꽃보다 청춘 | name | Youth Over Flowers | media
꽃보다 남자 | name | Boys Over Flowers | media
냉장고를 부탁해 | name | Please Take Care of My Refrigerator | media
마이 리틀 텔레비전 | name | My Little Television | media
마리텔 | name | My Little Television | media
슈퍼맨이 돌아왔다 | name | The Return of Superman | media
우결 | name | We Got Married | media
진짜 사나이 | name | Real Men | media
미운 우리 새끼 | name | My Little Old Boy | media
패밀리가 떴다 | name | Family Outing | media
더 지니어스 | name | The Genius | media
크라임씬 | name | Crime Scene | media
그것이 알고 싶다 | name | Unanswered Questions | media
그알 | name | Unanswered Questions | media
PD수첩 | name | PD Note | media
피디수첩 | name | PD Note | media
뉴스데스크 | name | Newsdesk | media
섹션TV 연예통신 | name | Section TV | media
연예가중계 | name | Entertainment Weekly | media
나는 꼼수다 | name | Naneun Ggomsuda | media
나꼼수 | name | Naneun Ggomsuda | media
응답하라 1988 | name | Reply 1988 | media
응답하라 1994 | name | Reply 1994 | media
응답하라 1997 | name | Reply 1997 | media
별에서 온 그대 | name | My Love from the Star | media
별그대 | name | My Love from the Star | media
태양의 후예 | name | Descendants of the Sun | media
해를 품은 달 | name | Moon Embracing the Sun | media
해품달 | name | Moon Embracing the Sun | media
뿌리 깊은 나무 | name | Deep Rooted Tree | media
시크릿 가든 | name | Secret Garden | media
겨울연가 | name | Winter Sonata | media
가을동화 | name | Autumn in My Heart | media
내 이름은 김삼순 | name | My Lovely Sam Soon | media
파리의 연인 | name | Lovers in Paris | media
커피프린스 | name | Coffee Prince | media
베토벤 바이러스 | name | Beethoven Virus | media
하얀 거탑 | name | White Tower | media
제빵왕 김탁구 | name | Bread, Love and Dreams | media
성균관 스캔들 | name | Sungkyunkwan Scandal | media
옥탑방 왕세자 | name | Rooftop Prince | media
너의 목소리가 들려 | name | I Can Hear Your Voice | media
육룡이 나르샤 | name | Six Flying Dragons | media
불멸의 이순신 | name | Immortal Admiral Yi Sun-sin | media
여명의 눈동자 | name | Eyes of Dawn | media
야인시대 | name | Rustic Period | media
거침없이 하이킥 | name | High Kick | media
지붕 뚫고 하이킥 | name | High Kick Through the Roof | media
순풍 산부인과 | name | Soonpoong Clinic | media
전설의 고향 | name | Korean Ghost Stories | media
미스터 션샤인 | name | Mr. Sunshine | media
사랑의 불시착 | name | Crash Landing on You | media
스카이캐슬 | name | SKY Castle | media
프로듀사 | name | The Producers | media
압구정 백야 | name | Apgujeong Midnight Sun | media
오로라 공주 | name | Princess Aurora | media
풀하우스 | name | Full House | media
드림하이 | name | Dream High | media
시티헌터 | name | City Hunter | media
각시탈 | name | Bridal Mask | media
추노 | name | The Slave Hunters | media
올드보이 | name | Oldboy | media
살인의 추억 | name | Memories of Murder | media
친절한 금자씨 | name | Lady Vengeance | media
복수는 나의 것 | name | Sympathy for Mr. Vengeance | media
공동경비구역 JSA | name | Joint Security Area | media
태극기 휘날리며 | name | Taegukgi | media
웰컴 투 동막골 | name | Welcome to Dongmakgol | media
왕의 남자 | name | The King and the Clown | media
엽기적인 그녀 | name | My Sassy Girl | media
8월의 크리스마스 | name | Christmas in August | media
봄날은 간다 | name | One Fine Spring Day | media
내 머리 속의 지우개 | name | A Moment to Remember | media
말죽거리 잔혹사 | name | Once Upon a Time in High School | media
건축학개론 | name | Architecture 101 | media
7번방의 선물 | name | Miracle in Cell No. 7 | media
과속스캔들 | name | Scandal Makers | media
미녀는 괴로워 | name | 200 Pounds Beauty | media
늑대소년 | name | A Werewolf Boy | media
은밀하게 위대하게 | name | Secretly, Greatly | media
악마를 보았다 | name | I Saw the Devil | media
범죄의 재구성 | name | The Big Swindle | media
조폭 마누라 | name | My Wife Is a Gangster | media
두사부일체 | name | My Boss, My Hero | media
색즉시공 | name | Sex Is Zero | media
투캅스 | name | Two Cops | media
여고괴담 | name | Whispering Corridors | media
장화 홍련 | name | A Tale of Two Sisters | media
실미도 | name | Silmido | media
명량 | name | The Admiral | media
검사외전 | name | A Violent Prosecutor | media
워낭소리 | name | Old Partner | media
디워 | name | D-War | media
쉬리 | name | Shiri | media
타짜 | name | Tazza | media
역린 | name | The Fatal Encounter | media
지슬 | name | Jiseul | media
한공주 | name | Han Gong-ju | media
7광구 | name | Sector 7 | media
마당을 나온 암탉 | name | Leafie, A Hen into the Wild | media
인셉션 | name | Inception | media
매트릭스 | name | The Matrix | media
메멘토 | name | Memento | media
그래비티 | name | Gravity | media
라라랜드 | name | La La Land | media
위플래쉬 | name | Whiplash | media
킹스맨 | name | Kingsman | media
매드맥스 | name | Mad Max | media
테이큰 | name | Taken | media
다이하드 | name | Die Hard | media
분노의 질주 | name | Fast & Furious | media
본 아이덴티티 | name | The Bourne Identity | media
캐리비안의 해적 | name | Pirates of the Caribbean | media
나니아 연대기 | name | The Chronicles of Narnia | media
메이즈 러너 | name | The Maze Runner | media
혹성탈출 | name | Planet of the Apes | media
쥬라기 월드 | name | Jurassic World | media
맨 인 블랙 | name | Men in Black | media
맨 오브 스틸 | name | Man of Steel | media
가디언즈 오브 갤럭시 | name | Guardians of the Galaxy | media
닥터 스트레인지 | name | Doctor Strange | media
에이지 오브 울트론 | name | Age of Ultron | media
다크나이트 라이즈 | name | The Dark Knight Rises | media
배트맨 비긴즈 | name | Batman Begins | media
수퍼맨 리턴즈 | name | Superman Returns | media
슈퍼맨 리턴즈 | name | Superman Returns | media
퍼시픽 림 | name | Pacific Rim | media
레지던트 이블 | name | Resident Evil | media
블레이드 러너 | name | Blade Runner | media
백 투 더 퓨처 | name | Back to the Future | media
빽 투 더 퓨쳐 | name | Back to the Future | media
토탈 리콜 | name | Total Recall | media
마이너리티 리포트 | name | Minority Report | media
인디펜던스 데이 | name | Independence Day | media
아마겟돈 | name | Armageddon | media
에이리언 | name | Alien | media
프레데터 | name | Predator | media
쇼생크 탈출 | name | The Shawshank Redemption | media
포레스트 검프 | name | Forrest Gump | media
라이언 일병 구하기 | name | Saving Private Ryan | media
쉰들러 리스트 | name | Schindler's List | media
죽은 시인의 사회 | name | Dead Poets Society | media
굿 윌 헌팅 | name | Good Will Hunting | media
시네마 천국 | name | Cinema Paradiso | media
바람과 함께 사라지다 | name | Gone with the Wind | media
로마의 휴일 | name | Roman Holiday | media
사운드 오브 뮤직 | name | The Sound of Music | media
양들의 침묵 | name | The Silence of the Lambs | media
유주얼 서스펙트 | name | The Usual Suspects | media
식스 센스 | name | The Sixth Sense | media
파이트 클럽 | name | Fight Club | media
펄프 픽션 | name | Pulp Fiction | media
저수지의 개들 | name | Reservoir Dogs | media
트루먼 쇼 | name | The Truman Show | media
이터널 선샤인 | name | Eternal Sunshine of the Spotless Mind | media
비포 선라이즈 | name | Before Sunrise | media
비포 선셋 | name | Before Sunset | media
러브 액츄얼리 | name | Love Actually | media
어바웃 타임 | name | About Time | media
노팅힐 | name | Notting Hill | media
오만과 편견 | name | Pride and Prejudice | media
위대한 개츠비 | name | The Great Gatsby | media
로미오와 줄리엣 | name | Romeo and Juliet | media
오페라의 유령 | name | The Phantom of the Opera | media
맘마미아 | name | Mamma Mia! | media
보헤미안 랩소디 | name | Bohemian Rhapsody | media
어거스트 러쉬 | name | August Rush | media
글래디에이터 | name | Gladiator | media
브레이브 하트 | name | Braveheart | media
가위손 | name | Edward Scissorhands | media
스위니 토드 | name | Sweeney Todd | media
찰리와 초콜릿 공장 | name | Charlie and the Chocolate Factory | media
이상한 나라의 앨리스 | name | Alice in Wonderland | media
오즈의 마법사 | name | The Wizard of Oz | media
미녀와 야수 | name | Beauty and the Beast | media
인어공주 | name | The Little Mermaid | media
라이온 킹 | name | The Lion King | media
토이 스토리 | name | Toy Story | media
니모를 찾아서 | name | Finding Nemo | media
인사이드 아웃 | name | Inside Out | media
주토피아 | name | Zootopia | media
드래곤 길들이기 | name | How to Train Your Dragon | media
미니언즈 | name | Minions | media
치킨런 | name | Chicken Run | media
톰과 제리 | name | Tom and Jerry | media
심슨 가족 | name | The Simpsons | media
사우스 파크 | name | South Park | media
텔레토비 | name | Teletubbies | media
파워레인저 | name | Power Rangers | media
후뢰시맨 | name | Flashman | media
스탠 바이 미 | name | Stand by Me | media
클라우드 아틀라스 | name | Cloud Atlas | media
브루스 올마이티 | name | Bruce Almighty | media
행오버 | name | The Hangover | media
엑소시스트 | name | The Exorcist | media
컨저링 | name | The Conjuring | media
파라노말 액티비티 | name | Paranormal Activity | media
블레어 윗치 | name | Blair Witch | media
데스티네이션 | name | Final Destination | media
새벽의 저주 | name | Dawn of the Dead | media
워킹 데드 | name | The Walking Dead | media
프리즌 브레이크 | name | Prison Break | media
쏘우 | name | Saw | media
호빗 | name | The Hobbit | media
록키 | name | Rocky | media
원스 | name | Once | media
라붐 | name | La Boum | media
제5원소 | name | The Fifth Element | media
델마와 루이스 | name | Thelma & Louise | media
세 얼간이 | name | 3 Idiots | media
노인을 위한 나라는 없다 | name | No Country for Old Men | media
벤자민 버튼 | name | Benjamin Button | media
영웅본색 | name | A Better Tomorrow | media
첩혈쌍웅 | name | The Killer | media
천녀유혼 | name | A Chinese Ghost Story | media
동방불패 | name | Swordsman II | media
중경삼림 | name | Chungking Express | media
화양연화 | name | In the Mood for Love | media
아비정전 | name | Days of Being Wild | media
패왕별희 | name | Farewell My Concubine | media
첨밀밀 | name | Comrades: Almost a Love Story | media
와호장룡 | name | Crouching Tiger, Hidden Dragon | media
무간도 | name | Infernal Affairs | media
취권 | name | Drunken Master | media
정무문 | name | Fist of Fury | media
쿵푸허슬 | name | Kung Fu Hustle | media
폴리스 스토리 | name | Police Story | media
옹박 | name | Ong-Bak | media
소오강호 | name | The Smiling, Proud Wanderer | media
의천도룡기 | name | The Heaven Sword and Dragon Saber | media
천룡팔부 | name | Demi-Gods and Semi-Devils | media
신조협려 | name | The Return of the Condor Heroes | media
센과 치히로의 행방불명 | name | Spirited Away | media
하울의 움직이는 성 | name | Howl's Moving Castle | media
이웃집 토토로 | name | My Neighbor Totoro | media
원령공주 | name | Princess Mononoke | media
모노노케 히메 | name | Princess Mononoke | media
천공의 성 라퓨타 | name | Castle in the Sky | media
시간을 달리는 소녀 | name | The Girl Who Leapt Through Time | media
공각기동대 | name | Ghost in the Shell | media
에반게리온 | name | Evangelion | media
진격의 거인 | name | Attack on Titan | media
명탐정 코난 | name | Detective Conan | media
짱구는 못말려 | name | Crayon Shin-chan | media
강철의 연금술사 | name | Fullmetal Alchemist | media
슬램덩크 | name | Slam Dunk | media
이누야샤 | name | Inuyasha | media
디지몬 | name | Digimon | media
요괴워치 | name | Yo-kai Watch | media
유유백서 | name | YuYu Hakusho | media
노다메 칸타빌레 | name | Nodame Cantabile | media
라이어 게임 | name | Liar Game | media
배틀로얄 | name | Battle Royale | media
카게무샤 | name | Kagemusha | media
주온 | name | Ju-on | media
또봇 | name | Tobot | media
초한지 | name | Legend of Chu and Han | media
수호지 | name | Water Margin | media
동의보감 | name | Donguibogam | media
난중일기 | name | Nanjung Ilgi | media
어린 왕자 | name | The Little Prince | media
워크래프트 | name | Warcraft | software
디아블로 | name | Diablo | software
오버워치 | name | Overwatch | software
배틀그라운드 | name | Battlegrounds | software
포켓몬고 | name | Pokémon Go | software
애니팡 | name | Anipang | software
카트라이더 | name | KartRider | software
서든어택 | name | Sudden Attack | software
파이널 판타지 | name | Final Fantasy | software
앵그리버드 | name | Angry Birds | software
마리오 카트 | name | Mario Kart | software
구글플레이 | name | Google Play | software
구글 번역기 | name | Google Translate | software
파파고 | name | Papago | software
티맵 | name | T Map | software
우분투 | name | Ubuntu | software
액티브X | name | ActiveX | software
액티브엑스 | name | ActiveX | software
엑티브X | name | ActiveX | software
아이핀 | name | i-PIN | software
인터넷 익스플로러 | name | Internet Explorer | software
삼성페이 | name | Samsung Pay | software
킷캣 | name | KitKat | software
갤럭시 노트 | name | Galaxy Note | artifact
애플워치 | name | Apple Watch | artifact
맥북 프로 | name | MacBook Pro | artifact
맥북 에어 | name | MacBook Air | artifact
에어팟 | name | AirPods | artifact
구글 글래스 | name | Google Glass | artifact
넥서스 | name | Nexus | artifact
옵티머스 | name | Optimus | artifact
신라면 | name | Shin Ramyun | artifact
짜파게티 | name | Chapagetti | artifact
불닭볶음면 | name | Buldak noodles | artifact
허니버터칩 | name | Honey Butter Chip | artifact
초코파이 | name | Choco Pie | artifact
새우깡 | name | Saewookkang | artifact
빼빼로 | name | Pepero | artifact
참이슬 | name | Chamisul | artifact
박카스 | name | Bacchus | artifact
비타500 | name | Vita500 | artifact
삼다수 | name | Samdasoo | artifact
해피밀 | name | Happy Meal | artifact
빅맥 | name | Big Mac | artifact
와퍼 | name | Whopper | artifact
페리에 | name | Perrier | artifact
에비앙 | name | Evian | artifact
누텔라 | name | Nutella | artifact
네스프레소 | name | Nespresso | artifact
돌체구스토 | name | Dolce Gusto | artifact
말보로 | name | Marlboro | artifact
티머니 | name | T-money | artifact
묠니르 | name | Mjölnir | artifact
렘데시비르 | name | remdesivir | artifact
쏘나타 | name | Sonata | vehicle
싼타페 | name | Santa Fe | vehicle
쏘렌토 | name | Sorento | vehicle
스포티지 | name | Sportage | vehicle
투싼 | name | Tucson | vehicle
에쿠스 | name | Equus | vehicle
제네시스 | name | Genesis | vehicle
스타렉스 | name | Starex | vehicle
마티즈 | name | Matiz | vehicle
티볼리 | name | Tivoli | vehicle
코란도 | name | Korando | vehicle
프리우스 | name | Prius | vehicle
캠리 | name | Camry | vehicle
무궁화호 | name | Mugunghwa train | vehicle
새마을호 | name | Saemaul train | vehicle
유로스타 | name | Eurostar | vehicle
뉴호라이즌스 | name | New Horizons | vehicle
큐리오시티 | name | Curiosity | vehicle
랴오닝호 | name | Liaoning | vehicle
청룡영화상 | name | Blue Dragon Film Awards | meeting | the
청룡영화제 | name | Blue Dragon Film Awards | meeting | the
백상예술대상 | name | Baeksang Arts Awards | meeting | the
골든글로브상 | name | Golden Globe Award | meeting | the
황금종려상 | name | Palme d'Or | meeting | the
황금사자상 | name | Golden Lion | meeting | the
베를린 영화제 | name | Berlin International Film Festival | meeting | the
베를린 국제영화제 | name | Berlin International Film Festival | meeting | the
베니스 영화제 | name | Venice Film Festival | meeting | the
베니스 국제영화제 | name | Venice Film Festival | meeting | the
칸 국제영화제 | name | Cannes Film Festival | meeting | the
맨부커상 | name | Man Booker Prize | meeting | the
월드베이스볼클래식 | name | World Baseball Classic | meeting | the
브리티시오픈 | name | British Open | meeting | the
전국체전 | name | National Sports Festival | meeting | the
전국체육대회 | name | National Sports Festival | meeting | the
동아시안컵 | name | East Asian Cup | meeting | the
코파 아메리카 | name | Copa América | meeting | the
키 리졸브 | name | Key Resolve exercise | meeting | the
을지프리덤가디언 | name | Ulchi Freedom Guardian exercise | meeting | the
연평해전 | name | Battle of Yeonpyeong | meeting | the
명량해전 | name | Battle of Myeongnyang | meeting | the
명량대첩 | name | Battle of Myeongnyang | meeting | the
인천상륙작전 | name | Incheon Landing | meeting | the
정묘호란 | name | Later Jin invasion of Joseon | meeting | the
광주민주화운동 | name | Gwangju Democratization Movement | meeting | the
난징대학살 | name | Nanjing Massacre | meeting | the
관동대지진 | name | Great Kanto Earthquake | meeting | the
간토대지진 | name | Great Kanto Earthquake | meeting | the
김영란법 | name | Kim Young-ran Act | meeting | the
아청법 | name | Youth Sex Protection Act | meeting | the
단통법 | name | Handset Distribution Act | meeting | the
미스코리아 | name | Miss Korea | meeting | the
미녀들의 수다 | name | Global Talk Show | media
붉은 돼지 | name | Porco Rosso | media
사망유희 | name | Game of Death | media
카모메 식당 | name | Kamome Diner | media
마녀 배달부 키키 | name | Kiki's Delivery Service | media
바람계곡의 나우시카 | name | Nausicaä of the Valley of the Wind | media
벼랑 위의 포뇨 | name | Ponyo | media
초속 5센티미터 | name | 5 Centimeters per Second | media
늑대아이 | name | Wolf Children | media
은하철도 999 | name | Galaxy Express 999 | media
기동전사 건담 | name | Mobile Suit Gundam | media
마징가 | name | Mazinger | media
태권브이 | name | Taekwon V | media
검정고무신 | name | Black Rubber Shoes | media
마법천자문 | name | Magic Hanja | media
지금 만나러 갑니다 | name | Be with You | media
냉정과 열정 사이 | name | Calmi Cuori Appassionati | media
조제 호랑이 그리고 물고기들 | name | Josee, the Tiger and the Fish | media
혐오스런 마츠코의 일생 | name | Memories of Matsuko | media
릴리 슈슈 | name | Lily Chou-Chou | media
고독한 미식가 | name | Solitary Gourmet | media
심야식당 | name | Midnight Diner | media
동사서독 | name | Ashes of Time | media
천장지구 | name | A Moment of Romance | media
쾌찬차 | name | Wheels on Meals | media
용쟁호투 | name | Enter the Dragon | media
적벽대전 | name | Red Cliff | media
리썰 웨폰 | name | Lethal Weapon | media
익스펜더블 | name | The Expendables | media
트랜스포터 | name | The Transporter | media
존 윅 | name | John Wick | media
페이스 오프 | name | Face/Off | media
콘 에어 | name | Con Air | media
탑건 | name | Top Gun | media
스카이폴 | name | Skyfall | media
카지노 로얄 | name | Casino Royale | media
본 얼티메이텀 | name | The Bourne Ultimatum | media
오션스 일레븐 | name | Ocean's Eleven | media
캐치 미 이프 유 캔 | name | Catch Me If You Can | media
셔터 아일랜드 | name | Shutter Island | media
레버넌트 | name | The Revenant | media
디파티드 | name | The Departed | media
장고 분노의 추적자 | name | Django Unchained | media
엣지 오브 투모로우 | name | Edge of Tomorrow | media
오블리비언 | name | Oblivion | media
월드워Z | name | World War Z | media
나는 전설이다 | name | I Am Legend | media
딥 임팩트 | name | Deep Impact | media
클로버필드 | name | Cloverfield | media
디스트릭트 9 | name | District 9 | media
가타카 | name | Gattaca | media
스타쉽 트루퍼스 | name | Starship Troopers | media
고스트버스터즈 | name | Ghostbusters | media
쥬만지 | name | Jumanji | media
박물관이 살아있다 | name | Night at the Museum | media
다빈치 코드 | name | The Da Vinci Code | media
내셔널 트레져 | name | National Treasure | media
킹덤 오브 헤븐 | name | Kingdom of Heaven | media
블랙 호크 다운 | name | Black Hawk Down | media
밴드 오브 브라더스 | name | Band of Brothers | media
지옥의 묵시록 | name | Apocalypse Now | media
플래툰 | name | Platoon | media
그린 마일 | name | The Green Mile | media
뷰티풀 마인드 | name | A Beautiful Mind | media
아이 엠 샘 | name | I Am Sam | media
레인맨 | name | Rain Man | media
여인의 향기 | name | Scent of a Woman | media
가을의 전설 | name | Legends of the Fall | media
캐스트 어웨이 | name | Cast Away | media
빌리 엘리어트 | name | Billy Elliot | media
블랙 스완 | name | Black Swan | media
물랑루즈 | name | Moulin Rouge! | media
프리티 우먼 | name | Pretty Woman | media
악마는 프라다를 입는다 | name | The Devil Wears Prada | media
섹스 앤 더 시티 | name | Sex and the City | media
500일의 썸머 | name | 500 Days of Summer | media
미드나잇 인 파리 | name | Midnight in Paris | media
시애틀의 잠 못 이루는 밤 | name | Sleepless in Seattle | media
브로크백 마운틴 | name | Brokeback Mountain | media
그랜드 부다페스트 호텔 | name | The Grand Budapest Hotel | media
슬럼독 밀리어네어 | name | Slumdog Millionaire | media
라이프 오브 파이 | name | Life of Pi | media
원초적 본능 | name | Basic Instinct | media
시계태엽 오렌지 | name | A Clockwork Orange | media
샤이닝 | name | The Shining | media
나이트메어 | name | A Nightmare on Elm Street | media
사탄의 인형 | name | Child's Play | media
이블 데드 | name | The Evil Dead | media
인시디어스 | name | Insidious | media
사일런트 힐 | name | Silent Hill | media
언더월드 | name | Underworld | media
씬 시티 | name | Sin City | media
브이 포 벤데타 | name | V for Vendetta | media
킥애스 | name | Kick-Ass | media
스텝업 | name | Step Up | media
스쿨 오브 락 | name | School of Rock | media
덤 앤 더머 | name | Dumb and Dumber | media
아메리칸 파이 | name | American Pie | media
마다가스카의 펭귄 | name | Penguins of Madagascar | media
아이스 에이지 | name | Ice Age | media
슈퍼배드 | name | Despicable Me | media
인크레더블 | name | The Incredibles | media
라따뚜이 | name | Ratatouille | media
몬스터 주식회사 | name | Monsters, Inc. | media
빅 히어로 | name | Big Hero 6 | media
모아나 | name | Moana | media
스머프 | name | The Smurfs | media
빨간머리 앤 | name | Anne of Green Gables | media
빨강머리 앤 | name | Anne of Green Gables | media
플란다스의 개 | name | A Dog of Flanders | media
가십걸 | name | Gossip Girl | media
브레이킹 배드 | name | Breaking Bad | media
닥터 후 | name | Doctor Who | media
엑스파일 | name | The X-Files | media
초록물고기 | name | Green Fish | media
넘버3 | name | No. 3 | media
주유소 습격사건 | name | Attack the Gas Station | media
신라의 달밤 | name | Kick the Moon | media
동갑내기 과외하기 | name | My Tutor Friend | media
비열한 거리 | name | A Dirty Carnival | media
놈놈놈 | name | The Good, the Bad, the Weird | media
최종병기 활 | name | War of the Arrows | media
더 테러 라이브 | name | The Terror Live | media
님아 그 강을 건너지 마오 | name | My Love, Don't Cross That River | media
우리 생애 최고의 순간 | name | Forever the Moment | media
우생순 | name | Forever the Moment | media
우리들의 행복한 시간 | name | Maundy Thursday | media
성냥팔이 소녀의 재림 | name | Resurrection of the Little Match Girl | media
긴급조치 19호 | name | Emergency Act 19 | media
82년생 김지영 | name | Kim Ji-young, Born 1982 | media
용가리 | name | Yonggary | media
우뢰매 | name | Ureme | media
태조 왕건 | name | Taejo Wang Geon | media
태왕사신기 | name | The Legend | media
발리에서 생긴 일 | name | What Happened in Bali | media
내 딸 서영이 | name | Seoyoung, My Daughter | media
넝쿨째 굴러온 당신 | name | My Husband Got a Family | media
왔다 장보리 | name | Jang Bo-ri Is Here! | media
신사의 품격 | name | A Gentleman's Dignity | media
주군의 태양 | name | Master's Sun | media
그 겨울 바람이 분다 | name | That Winter, the Wind Blows | media
킬미 힐미 | name | Kill Me, Heal Me | media
구르미 그린 달빛 | name | Love in the Moonlight | media
슬기로운 의사생활 | name | Hospital Playlist | media
막돼먹은 영애씨 | name | Rude Miss Young-ae | media
전원일기 | name | Country Diaries | media
모닝와이드 | name | Morning Wide | media
시사매거진 2580 | name | Current Affairs Magazine 2580 | media
출발 드림팀 | name | Let's Go! Dream Team | media
댄싱9 | name | Dancing 9 | media
유희열의 스케치북 | name | You Hee-yeol's Sketchbook | media
우리동네 예체능 | name | Cool Kiz on the Block | media
백종원의 골목식당 | name | Baek Jong-won's Alley Restaurant | media
한밤의 TV연예 | name | Night of TV Entertainment | media
분노의 도로 | name | Fury Road | media
황금어장 | name | Golden Fishery | media
비버리힐즈의 아이들 | name | Beverly Hills, 90210 | media
동경 이야기 | name | Tokyo Story | media
트랜센던스 | name | Transcendence | media
불의 여신 정이 | name | Goddess of Fire | media
미쓰 와이프 | name | Wonderful Nightmare | media
보드워크 엠파이어 | name | Boardwalk Empire | media
마셰코 | name | MasterChef Korea | media
사랑과 전쟁 | name | Love and War | media
델리카트슨 | name | Delicatessen | media
더티 해리 | name | Dirty Harry | media
주말의 명화 | name | Weekend Movie Classics | media
한국관광 100선 | name | Korea's Top 100 Tourist Spots | text
유루유리 | name | YuruYuri | media
13일의 금요일 | name | Friday the 13th | media
배트맨 비긴스 | name | Batman Begins | media
퀀텀 오브 솔러스 | name | Quantum of Solace | media
트와일라이트 | name | Twilight | media
꽃보다 누나 | name | Sisters Over Flowers | media
김현정의 뉴스쇼 | name | Kim Hyun-jung's News Show | media
궁금한 이야기 Y | name | Curious Stories Y | media
검은 사제들 | name | The Priests | media
비포 미드나잇 | name | Before Midnight | media
해리가 샐리를 만났을 때 | name | When Harry Met Sally | media
파이널 데스티네이션 | name | Final Destination | media
반딧불의 묘 | name | Grave of the Fireflies | media
빛나거나 미치거나 | name | Shine or Go Crazy | media
유희왕 | name | Yu-Gi-Oh! | media
일밤 | name | Sunday Night | media
기묘한 이야기 | name | Stranger Things | media
컨택트 | name | Contact | media | near:영화
할렘 쉐이크 | name | Harlem Shake | media
두시의 데이트 | name | Two O'Clock Date | media
핫 100 | name | Hot 100 | text | the
킹스맨 골든 서클 | name | Kingsman: The Golden Circle | media
동물농장 | name | Animal Farm | media
별의 커비 | name | Kirby | media
몰몬경 | name | Book of Mormon | text | the
모르몬경 | name | Book of Mormon | text | the
검사 프린세스 | name | Prosecutor Princess | media
삼국지 연의 | name | Romance of the Three Kingdoms | text
