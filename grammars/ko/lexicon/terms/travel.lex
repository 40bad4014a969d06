# Travel and transport. Model-written.
주립 공원 | n | state park | place
도립 공원 | n | provincial park | place
놀이공원 | n | amusement park | place | prep=at
관광 명소 | n | tourist attraction | place
세계 유산 | n | World Heritage Site | place
세계 문화유산 | n | World Heritage Site | place
구시가지 | n | old town | place
신시가지 | n | new town | place | the
차이나타운 | n | Chinatown | place | mass
수산 시장 | n | fish market | place | prep=at
한옥 마을 | n | hanok village | place
캠핑장 | n | campsite | place | prep=at
야영장 | n | campground | place | prep=at
항구 도시 | n | port city | place
위성 도시 | n | satellite city | place
자매 도시 | n | sister city | place
주거 지역 | n | residential area | place
도시 지역 | n | urban area | place
농촌 지역 | n | rural area | place
흡연 구역 | n | smoking area | place
금연 구역 | n | nonsmoking area | place
환승역 | n | transfer station | building | prep=at
버스 정류장 | n | bus stop | building | prep=at
버스 터미널 | n | bus terminal | building | prep=at
택시 승강장 | n | taxi stand | building | prep=at
탑승구 | n | gate | building | prep=at
출국장 | n | departure hall | building | prep=at
입국장 | n | arrival hall | building | prep=at
보안 검색대 | n | security checkpoint | building | prep=at
수하물 찾는 곳 | n | baggage claim | building | prep=at mass
관광 안내소 | n | tourist information center | building | prep=at
안내 데스크 | n | information desk | building | prep=at
프런트 데스크 | n | front desk | building | prep=at
분실물 센터 | n | lost and found | building | prep=at the
기념품 가게 | n | souvenir shop | building | prep=at
숙박 시설 | n | accommodations | building | prep=at pl
편의 시설 | n | amenities | building | prep=at pl
충전소 | n | charging station | building | prep=at
고속도로 휴게소 | n | highway rest stop | building | prep=at
푸드 코트 | n | food court | building | prep=at
싱글 룸 | n | single room | building
더블 룸 | n | double room | building
트윈 룸 | n | twin room | building
스위트룸 | n | suite | building
도미토리 | n | dormitory | building
공중화장실 | n | public restroom | building
지하 주차장 | n | underground parking garage | building
조종석 | n | cockpit | building
고층 건물 | n | high-rise building | building
마천루 | n | skyscraper | building
물품 보관함 | n | locker | building
고속 철도 | n | high-speed rail | way | prep=on mass
간선 도로 | n | main road | way | prep=on
순환 도로 | n | ring road | way | prep=on
우회 도로 | n | bypass | way | prep=on
유료 도로 | n | toll road | way | prep=on
고가 도로 | n | overpass | way | prep=on
일방통행 | n | one-way street | way | prep=on
자전거 도로 | n | bike path | way | prep=on
버스 전용 차로 | n | bus lane | way | prep=on
둘레길 | n | walking trail | way | prep=on
현수교 | n | suspension bridge | way | prep=on
회전 교차로 | n | roundabout | way | prep=on
철도 건널목 | n | railroad crossing | way | prep=on
직항 | n | direct flight | way | prep=on
직항편 | n | direct flight | way | prep=on
연결편 | n | connecting flight | way | prep=on
전기차 | n | electric vehicle | vehicle
전기 자동차 | n | electric car | vehicle
수소차 | n | hydrogen car | vehicle
하이브리드차 | n | hybrid car | vehicle
자율 주행차 | n | self-driving car | vehicle
자율 주행 자동차 | n | self-driving car | vehicle
렌트카 | n | rental car | vehicle
캠핑카 | n | camper | vehicle
픽업트럭 | n | pickup truck | vehicle
이층 버스 | n | double-decker bus | vehicle
통학 버스 | n | school bus | vehicle
고속 열차 | n | high-speed train | vehicle
급행열차 | n | express train | vehicle
야간열차 | n | night train | vehicle
화물 열차 | n | freight train | vehicle
증기 기관차 | n | steam locomotive | vehicle
침대차 | n | sleeping car | vehicle
식당차 | n | dining car | vehicle
노면 전차 | n | streetcar | vehicle
모노레일 | n | monorail | vehicle
크루즈선 | n | cruise ship | vehicle
컨테이너선 | n | container ship | vehicle
쇄빙선 | n | icebreaker | vehicle
예인선 | n | tugboat | vehicle
전동 킥보드 | n | electric scooter | vehicle
산악자전거 | n | mountain bike | vehicle
스노모빌 | n | snowmobile | vehicle
롤러코스터 | n | roller coaster | vehicle
놀이 기구 | n | ride | vehicle
관람차 | n | Ferris wheel | vehicle
회전목마 | n | merry-go-round | vehicle
이동 수단 | n | means of transportation | vehicle
비행기 표 | n | plane ticket | artifact
탑승권 | n | boarding pass | artifact
왕복표 | n | round-trip ticket | artifact
편도표 | n | one-way ticket | artifact
정기권 | n | commuter pass | artifact
교통 카드 | n | transit card | artifact
운전면허증 | n | driver's license | artifact
국제 운전면허증 | n | international driving permit | artifact
관광 비자 | n | tourist visa | artifact
취업 비자 | n | work visa | artifact
입국 신고서 | n | arrival card | artifact
세관 신고서 | n | customs declaration form | artifact
노선도 | n | route map | artifact
여행 안내서 | n | guidebook | artifact
가이드북 | n | guidebook | artifact
위탁 수하물 | n | checked baggage | artifact | mass
기내 수하물 | n | carry-on baggage | artifact | mass
여행 가방 | n | suitcase | artifact
안전벨트 | n | seat belt | artifact
카시트 | n | car seat | artifact
앞 유리 | n | windshield | artifact
전조등 | n | headlight | artifact
방향 지시등 | n | turn signal | artifact
가속 페달 | n | accelerator | artifact
변속기 | n | transmission | artifact
창가 좌석 | n | window seat | artifact
통로 좌석 | n | aisle seat | artifact
노약자석 | n | priority seat | artifact
일등석 | n | first class | artifact | mass
비즈니스석 | n | business class | artifact | mass
이코노미석 | n | economy class | artifact | mass
도로 표지판 | n | road sign | artifact
과속 방지턱 | n | speed bump | artifact
분실물 | n | lost item | artifact
체크아웃하다 | v | check out | act | 에서=of
환승하다 | v | transfer | act | vi 로=to
결항하다 | v | be canceled | act
비상 착륙 | n | emergency landing | act
비상 착륙하다 | v | make an emergency landing | act
유턴하다 | v | make a U-turn | act
국내 여행 | n | domestic travel | act | mass
자유 여행 | n | independent travel | act | mass
패키지여행 | n | package tour | act
단체 여행 | n | group tour | act
당일 여행 | n | day trip | act
세계 일주 | n | trip around the world | act
가이드 투어 | n | guided tour | act
사파리 | n | safari | act
워킹 홀리데이 | n | working holiday | act
홈스테이 | n | homestay | act
템플 스테이 | n | temple stay | act
입국 심사 | n | immigration | act | mass
보안 검색 | n | security screening | act | mass
여행 일정 | n | itinerary | act
여행 경보 | n | travel advisory | act
문화 충격 | n | culture shock | act | mass
접촉 사고 | n | fender bender | act
추돌 사고 | n | collision | act
추락 사고 | n | crash | act
탈선 사고 | n | derailment | act
교통 체증 | n | traffic congestion | act | mass
교통 정체 | n | traffic congestion | act | mass
교통 혼잡 | n | traffic congestion | act | mass
시차 적응 | n | jet lag | act | mass
시차증 | n | jet lag | act | mass
생태 관광 | n | ecotourism | act | mass
히치하이킹 | n | hitchhiking | act | mass
히치하이킹하다 | v | hitchhike | act
카풀 | n | carpooling | act | mass
카풀하다 | v | carpool | act
차량 공유 | n | ride sharing | act | mass
룸서비스 | n | room service | act | mass
발레파킹 | n | valet parking | act | mass
항공 교통 관제 | n | air traffic control | act | mass
출퇴근 시간 | n | rush hour | act | mass
서머 타임 | n | daylight saving time | act | mass
운영 시간 | n | opening hours | act | mass pl
항공료 | n | airfare | quantity
주차 요금 | n | parking fee | quantity
기본요금 | n | base fare | quantity
추가 요금 | n | extra charge | quantity | 에=for
봉사료 | n | service charge | quantity
여행 경비 | n | travel expenses | quantity | pl
최고 속도 | n | top speed | quantity
주행 거리 | n | mileage | quantity | mass
소요 시간 | n | travel time | quantity
배차 간격 | n | service interval | quantity
배낭여행객 | n | backpacker | person
투숙객 | n | guest | person
여행 가이드 | n | tour guide | person
관광 가이드 | n | tour guide | person
객실 승무원 | n | flight attendant | person
부기장 | n | first officer | person
택시 기사 | n | taxi driver | person
버스 기사 | n | bus driver | person
통근자 | n | commuter | person
저가 항공사 | n | budget airline | org
저비용 항공사 | n | low-cost carrier | org
관광청 | n | tourism board | org
출입국 관리 사무소 | n | immigration office | org
무비자 | a | visa-free | quality
오성급 | a | five-star | quality
출발 시간 | n | departure time | abstract
도착 시간 | n | arrival time | abstract
탑승 시간 | n | boarding time | abstract
비행 시간 | n | flight time | abstract
탑승 수속 | n | check-in | abstract | mass
예약 번호 | n | reservation number | abstract
예약 확인 | n | reservation confirmation | abstract
예약 취소 | n | cancellation | abstract
취소 수수료 | n | cancellation fee | abstract
좌석 번호 | n | seat number | abstract
초과 수하물 | n | excess baggage | abstract | mass
왕복 항공권 | n | round-trip ticket | abstract
편도 항공권 | n | one-way ticket | abstract
도착 비자 | n | visa on arrival | abstract
비자 면제 | n | visa waiver | abstract
학생 비자 | n | student visa | abstract
체류 기간 | n | length of stay | abstract
체류 허가 | n | residence permit | abstract
외국인 등록증 | n | alien registration card | abstract
입국 거부 | n | denial of entry | abstract | mass
면세 한도 | n | duty-free allowance | abstract
무료입장 | n | free admission | abstract | mass
복장 규정 | n | dress code | abstract
안내 방송 | n | announcement | abstract
안내 책자 | n | brochure | abstract
모닝콜 | n | wake-up call | abstract
자유 이용권 | n | day pass | abstract
일일권 | n | day pass | abstract
현지 음식 | n | local food | abstract | mass
향토 음식 | n | local cuisine | abstract | mass
수상 스포츠 | n | water sports | abstract | pl
교통 법규 | n | traffic laws | abstract | pl
교통 신호 | n | traffic signal | abstract
교통 상황 | n | traffic conditions | abstract | pl
운행 중단 | n | service suspension | abstract
도로 공사 | n | roadwork | abstract | mass
대리운전 | n | designated driver service | abstract | mass
주차 공간 | n | parking space | place | mass
사륜구동 | n | four-wheel drive | abstract | mass
자동 변속기 | n | automatic transmission | abstract
수동 변속기 | n | manual transmission | abstract
예비 타이어 | n | spare tire | abstract
착륙 장치 | n | landing gear | abstract | mass
자동 조종 장치 | n | autopilot | abstract | mass
처녀항해 | n | maiden voyage | abstract
도보 여행 | n | walking tour | abstract
자동차 여행 | n | road trip | abstract
어린이 보호 구역 | n | school zone | abstract
야외 수영장 | n | outdoor pool | place
실내 수영장 | n | indoor pool | place
노천탕 | n | open-air bath | place
노천카페 | n | outdoor cafe | place
자연사 박물관 | n | natural history museum | place
현대 미술관 | n | museum of modern art | place
자연 휴양림 | n | recreational forest | place
시내 중심가 | n | city center | place
상업 지구 | n | commercial district | place
먹자골목 | n | food alley | place
비상계단 | n | emergency stairs | place | pl
로지 | n | lodge | building
샬레 | n | chalet | building
바자르 | n | bazaar | building
마리나 | n | marina | building
국경 검문소 | n | border checkpoint | building
료칸 | n | ryokan | building
부티크 호텔 | n | boutique hotel | building
방문자 센터 | n | visitor center | building
산악 대피소 | n | mountain hut | building
트레일헤드 | n | trailhead | building
보드워크 | n | boardwalk | building
수상 시장 | n | floating market | building
국경 통과 지점 | n | border crossing | building
카라반 | n | caravan | vehicle
푸니쿨라 | n | funicular | vehicle
릭샤 | n | rickshaw | vehicle
호버크라프트 | n | hovercraft | vehicle
쌍동선 | n | catamaran | vehicle
수중익선 | n | hydrofoil | vehicle
하우스보트 | n | houseboat | vehicle
체어리프트 | n | chairlift | vehicle
트롤리버스 | n | trolleybus | vehicle
지프니 | n | jeepney | vehicle
사륜구동차 | n | four-wheel drive | vehicle
모페드 | n | moped | vehicle
침대 열차 | n | sleeper train | vehicle
환승 비자 | n | transit visa | text
전자 비자 | n | e-visa | text
복수 비자 | n | multiple-entry visa | text
철도 패스 | n | rail pass | text
입국 카드 | n | arrival card | text
회화집 | n | phrasebook | text
비앤비 | n | B&B | building
루프탑 | n | rooftop | place | prep=on
루프톱 | n | rooftop | place | prep=on
오션뷰 | n | ocean view | quality
시티뷰 | n | city view | quality
에펠뷰 | n | Eiffel Tower view | quality
퀸베드 | n | queen bed | artifact
킹베드 | n | king bed | artifact
소파베드 | n | sofa bed | artifact
쇼파베드 | n | sofa bed | artifact
엑스트라 베드 | n | extra bed | artifact
2층침대 | n | bunk bed | artifact
메트리스 | n | mattress | artifact
침구류 | n | bedding | artifact | mass
어메니티 | n | amenities | artifact | pl
바디워시 | n | body wash | substance | mass
샴퓨 | n | shampoo | substance | mass
헤어드라이기 | n | hair dryer | device
고데기 | n | hair iron | device
식기구 | n | tableware | artifact | mass
식기류 | n | tableware | artifact | mass
취사도구 | n | cooking equipment | tool | mass
가스렌지 | n | gas stove | device
토스터기 | n | toaster | device
토스트기 | n | toaster | device
빨래건조대 | n | drying rack | artifact
온풍기 | n | fan heater | device
도어락 | n | door lock | device
키박스 | n | key box | artifact
어뎁터 | n | adapter | device
포켓 와이파이 | n | pocket Wi-Fi | device | mass
암막커튼 | n | blackout curtain | artifact
방충망 | n | window screen | artifact
웃풍 | n | draft | weather
픽업 서비스 | n | pickup service | act
슈퍼호스트 | n | Superhost | person
재방문 | n | return visit | act
재방문 의사 | n | intention to return | idea
숙박세 | n | accommodation tax | money
공용욕실 | n | shared bathroom | building
공용주방 | n | shared kitchen | building
복층 | n | duplex | building
풀빌라 | n | pool villa | building
레지던스 | n | serviced residence | building
한인민박 | n | Korean guesthouse | building
캡슐호텔 | n | capsule hotel | building
고시텔 | n | gosiwon | building
글램핑 | n | glamping | act | mass
오토캠핑장 | n | auto campground | place
바베큐장 | n | barbecue area | place
바비큐장 | n | barbecue area | place
자쿠지 | n | Jacuzzi | artifact
스파 | n | spa | building
아쿠아리움 | n | aquarium | building
메트로역 | n | metro station | building | prep=at
북역 | n | North Station | building | prep=at
리무진버스 | n | limousine bus | vehicle
광역버스 | n | intercity commuter bus | vehicle
봉고차 | n | van | vehicle
수상버스 | n | water bus | vehicle
바포레토 | n | vaporetto | vehicle
한인마트 | n | Korean grocery store | building
드럭스토어 | n | drugstore | building
카센타 | n | auto repair shop | building
카센터 | n | auto repair shop | building
본섬 | n | main island | land | the prep=on
귀경길 | n | trip back to Seoul | way
귀성길 | n | trip home | way
순환선 | n | loop line | way
감편 | n | flight reduction | change
증편 | n | flight increase | change
스팟 | n | spot | place
파리지엥 | n | Parisian | person
파리지앵 | n | Parisian | person
파리지엔느 | n | Parisian | person
로컬 맛집 | n | local favorite restaurant | building
뒷편 | n | back | position
수건 걸이 | n | towel rack | artifact
설거지거리 | n | dirty dishes | artifact | pl
즉석밥 | n | instant rice | artifact | mass
다리미판 | n | ironing board | artifact
멀티 어댑터 | n | universal adapter | artifact
변환 플러그 | n | plug adapter | artifact
전기 히터 | n | electric heater | artifact
온수 매트 | n | heated mat | artifact
하이라이트 레인지 | n | electric cooktop | artifact
와인 오프너 | n | corkscrew | artifact
와인잔 | n | wine glass | artifact
양념류 | n | seasonings | artifact | pl
린스 | n | conditioner | artifact | mass
욕실 용품 | n | toiletries | artifact | pl
샤워 용품 | n | toiletries | artifact | pl
샤워 커튼 | n | shower curtain | artifact
발매트 | n | bath mat | artifact
하수구 냄새 | n | drain smell | artifact
물때 | n | water stains | artifact | pl
변기 커버 | n | toilet seat | artifact
베갯잇 | n | pillowcase | artifact
침대 시트 | n | bed sheet | artifact
이불 커버 | n | duvet cover | artifact
토퍼 | n | mattress topper | artifact
열쇠 보관함 | n | key box | artifact
블루투스 스피커 | n | Bluetooth speaker | artifact
방향제 | n | air freshener | artifact
인테리어 소품 | n | decorations | artifact | pl
우풍 | n | draft | artifact
벽간 소음 | n | noise through the walls | artifact | mass
리버뷰 | n | river view | place
야경 명소 | n | night view spot | place
현지 맛집 | n | local restaurant | place
코인 빨래방 | n | laundromat | place
코인 세탁소 | n | laundromat | place
트램 정류장 | n | tram stop | place | prep=at
공영 주차장 | n | public parking lot | place
노상 주차 | n | street parking | place | mass
갓길 주차 | n | roadside parking | place | mass
무료 주차 | n | free parking | place | mass
도보권 | n | walking distance | place | mass
오르막길 | n | uphill road | place | prep=on
뚜벅이 | n | traveler without a car | place
연박 | n | stay of several nights | place
가족 단위 여행객 | n | traveling family | place
우정 여행 | n | trip with friends | place
효도 여행 | n | trip with parents | place
