# Counters and units. A `classifier` vanishes when its noun is there (사과 세 개, "three apples"), and its English
# serves when it stands alone. `ordinal` makes the number ordinal, and a `label` comes before it ("Room 5").
개 | counter | item | artifact | classifier
명 | counter | person | person | classifier
인 | counter | person | person | classifier
사람 | counter | person | person | classifier
분 | counter | minute | duration
분 | counter | person | person | classifier mod:@person verb:지내다,묵다,머물다,숙박하다,계시다,모시다,주무시다
경기 | counter | game | sport
마리 | counter | animal | animal | classifier
대 | counter | unit | artifact | classifier
권 | counter | book | text | classifier
장 | counter | sheet | artifact | classifier
척 | counter | ship | vehicle | classifier
채 | counter | building | building | classifier
그루 | counter | tree | plant | classifier
송이 | counter | flower | plant | classifier
자 | counter | character | unit
자루 | counter | item | artifact | classifier
벌 | counter | set | artifact | classifier
통 | counter | piece | artifact | classifier
편 | counter | piece | media | classifier
곡 | counter | song | media | classifier
건 | counter | case | event | classifier
가지 | counter | thing | abstract | classifier
곳 | counter | place | place | classifier
군데 | counter | place | place | classifier
개소 | counter | place | place | classifier
발 | counter | round | weapon | classifier
정 | counter | unit | artifact | classifier
정 | counter | tablet | medicine | near:복용,복용하다,약,투여하다,섭취하다
기 | counter | unit | artifact | classifier
기 | counter | season | media | label near:방영되다,방영하다,애니,애니메이션,방송되다,만화
기 | counter | term | duration | ordinal near:민선,집권,임기,내각,행정부,정부
구 | counter | body | body | classifier
부 | counter | copy | text | classifier
부 | counter | episode | media | label near:본방사수하다,본방사수,드라마,초반,시청률
알 | counter | pill | medicine | classifier
점 | counter | point | unit
점 | counter | store | building | near:매장,점포,편의점,개점,가맹점,지점
점 | counter | piece | artifact | classifier head:작품,미술품,그림,유물,사진,회화,조각,귀금속,의류,장신구,도자기,증거물,압수품,문화재,@artifact near:전시하다,전시,소장하다,출품하다,귀금속,유물,압수하다,출토되다,기증하다,훔치다
국 | counter | country | country
순위 | counter | priority | abstract | ordinal bare
루 | counter | base | position | ordinal bare
분기 | counter | quarter | time | ordinal the
라운드 | counter | round | sport | ordinal the
회전 | counter | round | sport | ordinal the
개국 | counter | country | country
종 | counter | species | unit
종 | counter | kind | abstract | near:출시하다,제품,음료,메뉴,상품,선보이다,판매하다,세트,서류,모델,품목,책,도서,게임,서비스,신제품
종류 | counter | kind | unit
잔 | counter | cup | unit
컵 | counter | cup | unit
병 | counter | bottle | unit
그릇 | counter | bowl | unit
접시 | counter | plate | unit
상자 | counter | box | unit
봉지 | counter | bag | unit
조각 | counter | piece | unit
켤레 | counter | pair | unit
쌍 | counter | pair | unit
모금 | counter | sip | unit
방울 | counter | drop | unit
숟가락 | counter | spoonful | unit
인분 | counter | serving | unit
마디 | counter | word | speech
바퀴 | counter | lap | unit
걸음 | counter | step | unit
표 | counter | vote | unit
석 | counter | seat | unit
골 | counter | goal | unit
승 | counter | win | unit
패 | counter | loss | unit
무 | counter | draw | unit
가구 | counter | household | group
가구 | counter | home | building | near:공급되다,공급하다,분양,분양하다,분양되다,입주,아파트,주택,임대주택,짓다,단지
쪽 | counter | page | unit
페이지 | counter | page | unit
번 | counter | time | frequency
회 | counter | time | frequency
회 | counter | inning | time | the near:안타,홈런,타석,투수,타자,마운드,볼넷,삼진,이닝,적시타,실점,만루,선두타자,등판
회 | counter | episode | media | label near:드라마,방송,시청률,결말,재밌다,재미있다,작가
차례 | counter | time | frequency
배 | counter | time | degree

번째 | counter | one | abstract | ordinal classifier
째 | counter | one | abstract | ordinal classifier
차 | counter | round | abstract | ordinal classifier
위 | counter | place | position | ordinal bare
등 | counter | place | position | ordinal bare
층 | counter | floor | building | ordinal the prep=on
학년 | counter | grade | abstract | ordinal bare
세기 | counter | century | time | ordinal the
주년 | counter | anniversary | day | ordinal the
주기 | counter | anniversary | day | ordinal the
호 | counter | No. | abstract | label
호선 | counter | Line | way | label prep=on
호실 | counter | Room | building | label
번지 | counter | No. | place | label
등급 | counter | grade | abstract | label
급 | counter | class | abstract | label
단계 | counter | stage | abstract
조 | counter | Article | law | label
조 | counter | Group | abstract | label near:예선,준결승,조별리그,배정되다,편성되다,조별
항 | counter | paragraph | law | label
부작 | counter | part | unit
탄 | counter | part | media | label
화 | counter | episode | media | label
막 | counter | act | media | label
단독 | counter | division | org | label
호기 | counter | unit | artifact | label
단지 | counter | complex | place | label
집 | counter | album | media | ordinal the
차전 | counter | game | sport | label
번홀 | counter | hole | place | ordinal the prep=on
심 | counter | trial | law | ordinal the
사단 | counter | division | org | ordinal the
호점 | counter | branch | building | ordinal the
년차 | counter | year | time | ordinal the
개사 | counter | company | org
개교 | counter | school | org
동 | counter | building | building | classifier
칸 | counter | compartment | place | classifier
정거장 | counter | stop | unit
성급 | counter | star | unit
연승 | counter | straight win | unit
안타 | counter | hit | unit
타수 | counter | at-bat | unit
타점 | counter | RBI | unit
이닝 | counter | inning | unit
언더파 | counter | under par | unit | mass

년 | counter | year | duration
년간 | counter | year | duration
해 | counter | year | duration
년대 | counter | decade | time
개월 | counter | month | duration
달 | counter | month | duration
주 | counter | week | duration
주일 | counter | week | duration
주간 | counter | week | duration
일 | counter | day | duration
일간 | counter | day | duration
박 | counter | night | duration
시간 | counter | hour | duration
초 | counter | second | duration
월 | counter | month | duration
시 | counter | o'clock | time | mass
살 | counter | year | duration
세 | counter | year | duration

원 | counter | won | currency | mass
달러 | counter | dollar | currency
불 | counter | dollar | currency
센트 | counter | cent | currency
유로 | counter | euro | currency
파운드 | counter | pound | currency
엔 | counter | yen | currency | mass
위안 | counter | yuan | currency | mass
루블 | counter | ruble | currency
루피 | counter | rupee | currency
페소 | counter | peso | currency
프랑 | counter | franc | currency
% | counter | % | unit | mass
퍼센트 | counter | percent | unit | mass
프로 | counter | percent | unit | mass
%포인트 | counter | percentage point | unit
%p | counter | percentage point | unit
포인트 | counter | point | unit
도 | counter | degree | unit
°C | counter | °C | unit | mass
°F | counter | °F | unit | mass
미터 | counter | meter | unit
킬로미터 | counter | kilometer | unit
킬로 | counter | kilo | unit
센티미터 | counter | centimeter | unit
센티 | counter | centimeter | unit
밀리미터 | counter | millimeter | unit
나노미터 | counter | nanometer | unit
제곱미터 | counter | square meter | unit
평방미터 | counter | square meter | unit
제곱킬로미터 | counter | square kilometer | unit
평방킬로미터 | counter | square kilometer | unit
세제곱미터 | counter | cubic meter | unit
제곱마일 | counter | square mile | unit
평방마일 | counter | square mile | unit
제곱피트 | counter | square foot | unit
평방피트 | counter | square foot | unit
헥타르 | counter | hectare | unit
에이커 | counter | acre | unit
평 | counter | pyeong | unit | mass
마일 | counter | mile | unit
해리 | counter | nautical mile | unit
야드 | counter | yard | unit
피트 | counter | foot | unit
인치 | counter | inch | unit
광년 | counter | light-year | unit
노트 | counter | knot | unit
그램 | counter | gram | unit
킬로그램 | counter | kilogram | unit
밀리그램 | counter | milligram | unit
톤 | counter | ton | unit
온스 | counter | ounce | unit
리터 | counter | liter | unit
밀리리터 | counter | milliliter | unit
갤런 | counter | gallon | unit
배럴 | counter | barrel | unit
칼로리 | counter | calorie | unit
와트 | counter | watt | unit
킬로와트 | counter | kilowatt | unit
메가와트 | counter | megawatt | unit
볼트 | counter | volt | unit
바이트 | counter | byte | unit
메가바이트 | counter | megabyte | unit
기가바이트 | counter | gigabyte | unit
km | counter | km | unit | mass
m | counter | m | unit | mass
cm | counter | cm | unit | mass
mm | counter | mm | unit | mass
kg | counter | kg | unit | mass
g | counter | g | unit | mass
mg | counter | mg | unit | mass
t | counter | t | unit | mass
ml | counter | ml | unit | mass
mL | counter | mL | unit | mass
L | counter | L | unit | mass
km/h | counter | km/h | unit | mass
mph | counter | mph | unit | mass
kph | counter | kph | unit | mass
m/s | counter | m/s | unit | mass
km2 | counter | km² | unit | mass
m2 | counter | m² | unit | mass
km² | counter | km² | unit | mass
m² | counter | m² | unit | mass
ha | counter | ha | unit | mass
GB | counter | GB | unit | mass
MB | counter | MB | unit | mass
KB | counter | KB | unit | mass
TB | counter | TB | unit | mass
GHz | counter | GHz | unit | mass
MHz | counter | MHz | unit | mass
Hz | counter | Hz | unit | mass
kw | counter | kw | unit | mass
kW | counter | kW | unit | mass
MW | counter | MW | unit | mass
kWh | counter | kWh | unit | mass
Mbps | counter | Mbps | unit | mass
kcal | counter | kcal | unit | mass
ppm | counter | ppm | unit | mass
cc | counter | cc | unit | mass
캐나다달러 | counter | Canadian dollar | currency
호주달러 | counter | Australian dollar | currency
홍콩달러 | counter | Hong Kong dollar | currency
대만달러 | counter | Taiwan dollar | currency
싱가포르달러 | counter | Singapore dollar | currency
미국달러 | counter | U.S. dollar | currency
스위스프랑 | counter | Swiss franc | currency
바트 | counter | baht | currency | mass
루피아 | counter | rupiah | currency | mass
링깃 | counter | ringgit | currency | mass
