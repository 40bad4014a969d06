# The earth, climate, energy, animals and plants. Model-written.
기후 변화 | n | climate change | change | mass
해수면 상승 | n | sea level rise | change | mass
사막화 | n | desertification | change | mass
산림 벌채 | n | deforestation | change | mass
삼림 벌채 | n | deforestation | change | mass
산림 파괴 | n | deforestation | change | mass
대기 오염 | n | air pollution | change | mass
수질 오염 | n | water pollution | change | mass
토양 오염 | n | soil contamination | change | mass
소음 공해 | n | noise pollution | change | mass
산성화 | n | acidification | change | mass
탄소 중립 | n | carbon neutrality | change | mass
탄소 배출 | n | carbon emissions | change | mass pl
탄소 배출량 | n | carbon emissions | change | mass pl
온실 효과 | n | greenhouse effect | change | mass the
기후 위기 | n | climate crisis | change | mass the
환경 보호 | n | environmental protection | change | mass
생물 다양성 | n | biodiversity | change | mass
지속 가능성 | n | sustainability | change | mass
남획 | n | overfishing | change | mass
남획하다 | v | overfish | change
분리수거 | n | recycling | change | mass
분리수거하다 | v | sort | change
화산 활동 | n | volcanic activity | change | mass
지각 변동 | n | tectonic shifts | change | mass pl
판 구조론 | n | plate tectonics | change | mass
대륙 이동 | n | continental drift | change | mass
풍화 작용 | n | weathering | change | mass
탈원전 | n | nuclear phaseout | change | mass
에너지 효율 | n | energy efficiency | change | mass
물 부족 | n | water shortages | change | mass pl
식량 안보 | n | food security | change | mass
집중 호우 | n | torrential rain | weather | mass
모래 폭풍 | n | sandstorm | weather
사이클론 | n | cyclone | weather
열대성 폭풍 | n | tropical storm | weather
열대 저기압 | n | tropical depression | weather
폭풍 해일 | n | storm surge | weather
몬순 | n | monsoon | weather
무역풍 | n | trade winds | weather | pl
편서풍 | n | westerlies | weather | pl
제트 기류 | n | jet stream | weather | the
한랭 전선 | n | cold front | weather
장마 전선 | n | monsoon front | weather
이상 기후 | n | extreme weather | weather | mass
기상 이변 | n | extreme weather | weather | mass
꽃샘추위 | n | spring cold snap | weather
일기 예보 | n | weather forecast | weather
기상 조건 | n | weather conditions | weather | pl
지중해성 기후 | n | Mediterranean climate | weather
대륙성 기후 | n | continental climate | weather
해양성 기후 | n | maritime climate | weather
지진 해일 | n | tsunami | event
화산 폭발 | n | volcanic eruption | event
화산 분화 | n | volcanic eruption | event
싱크홀 | n | sinkhole | event
기름 유출 | n | oil spill | event
원전 사고 | n | nuclear accident | event
노심 용융 | n | meltdown | event
대규모 정전 | n | blackout | event
최고 기온 | n | high temperature | quantity
최저 기온 | n | low temperature | quantity
연평균 기온 | n | average annual temperature | quantity
일교차 | n | daily temperature range | quantity
해발 고도 | n | elevation | quantity
대기 질 | n | air quality | quantity | mass
탄소 발자국 | n | carbon footprint | quantity
매장량 | n | reserves | quantity | pl
리히터 규모 | n | Richter scale | quantity | the prep=on
미세 먼지 | n | fine dust | substance | mass
초미세 먼지 | n | ultrafine dust | substance | mass
액화 천연가스 | n | liquefied natural gas | substance | mass
셰일 가스 | n | shale gas | substance | mass
바이오 연료 | n | biofuel | substance | mass
재생 에너지 | n | renewable energy | substance | mass
재생 가능 에너지 | n | renewable energy | substance | mass
신재생 에너지 | n | renewable energy | substance | mass
청정에너지 | n | clean energy | substance | mass
대체 에너지 | n | alternative energy | substance | mass
태양 에너지 | n | solar energy | substance | mass
태양광 발전 | n | solar power | substance | mass
풍력 발전 | n | wind power | substance | mass
수력 발전 | n | hydropower | substance | mass
화력 발전 | n | thermal power | substance | mass
원자력 발전 | n | nuclear power | substance | mass
음식물 쓰레기 | n | food waste | substance | mass
산업 폐기물 | n | industrial waste | substance | mass
화성암 | n | igneous rock | substance | mass
흑요석 | n | obsidian | substance | mass
영구 동토층 | n | permafrost | substance | mass
화석 연료 | n | fossil fuels | substance | pl
미세 플라스틱 | n | microplastics | substance | pl
오염 물질 | n | pollutant | substance
종유석 | n | stalactite | substance
석순 | n | stalagmite | substance
태양광 패널 | n | solar panel | substance
태양 전지판 | n | solar panel | substance
풍력 터빈 | n | wind turbine | substance
열대 우림 | n | tropical rainforest | land
우림 | n | rainforest | land
침엽수림 | n | coniferous forest | land
사바나 | n | savanna | land
범람원 | n | floodplain | land
환초 | n | atoll | land
피오르 | n | fjord | land
빙붕 | n | ice shelf | land
활화산 | n | active volcano | land
휴화산 | n | dormant volcano | land
칼데라 | n | caldera | land
간헐천 | n | geyser | land
단층선 | n | fault line | land
지각판 | n | tectonic plate | land
대수층 | n | aquifer | land
성층권 | n | stratosphere | land | the
대류권 | n | troposphere | land | the
북극권 | n | Arctic Circle | land | the
고산 지대 | n | highlands | land | pl
산악 지대 | n | mountainous area | land
자연 보호 구역 | n | nature reserve | land
보호 구역 | n | protected area | land
원자력 발전소 | n | nuclear power plant | building | prep=at
화력 발전소 | n | thermal power plant | building | prep=at
수력 발전소 | n | hydroelectric power plant | building | prep=at
풍력 발전소 | n | wind farm | building | prep=at
정유 공장 | n | oil refinery | building | prep=at
하수 처리장 | n | sewage treatment plant | building | prep=at
가스관 | n | gas pipeline | building | prep=at
파이프라인 | n | pipeline | building | prep=at
전력망 | n | power grid | building | prep=at
송전선 | n | power line | building | prep=at
중생대 | n | Mesozoic era | time | the
신생대 | n | Cenozoic era | time | the
캄브리아기 | n | Cambrian period | time | the
트라이아스기 | n | Triassic period | time | the
쥐라기 | n | Jurassic period | time | the
백악기 | n | Cretaceous period | time | the
플라이스토세 | n | Pleistocene | time | the
홀로세 | n | Holocene | time | the
번식기 | n | breeding season | time | the
멸종 위기종 | n | endangered species | animal
외래종 | n | invasive species | animal
고유종 | n | endemic species | animal
아종 | n | subspecies | animal
야생 동물 | n | wild animal | animal
반려견 | n | dog | animal
반려묘 | n | cat | animal
유기견 | n | stray dog | animal
육식 동물 | n | carnivore | animal
초식 동물 | n | herbivore | animal
잡식 동물 | n | omnivore | animal
무척추동물 | n | invertebrate | animal
절지동물 | n | arthropod | animal
양서류 | n | amphibian | animal
갑각류 | n | crustacean | animal
설치류 | n | rodent | animal
유대류 | n | marsupial | animal
유인원 | n | ape | animal
오랑우탄 | n | orangutan | animal
여우원숭이 | n | lemur | animal
개코원숭이 | n | baboon | animal
불곰 | n | brown bear | animal
반달가슴곰 | n | Asiatic black bear | animal
코알라 | n | koala | animal
퓨마 | n | puma | animal
눈표범 | n | snow leopard | animal
스라소니 | n | lynx | animal
하이에나 | n | hyena | animal
코뿔소 | n | rhinoceros | animal
얼룩말 | n | zebra | animal
순록 | n | reindeer | animal
물소 | n | water buffalo | animal
가젤 | n | gazelle | animal
고라니 | n | water deer | animal
알파카 | n | alpaca | animal
나무늘보 | n | sloth | animal
개미핥기 | n | anteater | animal
아르마딜로 | n | armadillo | animal
천산갑 | n | pangolin | animal
오리너구리 | n | platypus | animal
수달 | n | otter | animal
해달 | n | sea otter | animal
미어캣 | n | meerkat | animal
햄스터 | n | hamster | animal
기니피그 | n | guinea pig | animal
바다표범 | n | seal | animal
물범 | n | seal | animal
바다사자 | n | sea lion | animal
바다코끼리 | n | walrus | animal
범고래 | n | killer whale | animal
혹등고래 | n | humpback whale | animal
대왕고래 | n | blue whale | animal
흰긴수염고래 | n | blue whale | animal
향유고래 | n | sperm whale | animal
백상아리 | n | great white shark | animal
고래상어 | n | whale shark | animal
바다거북 | n | sea turtle | animal
도롱뇽 | n | salamander | animal
이구아나 | n | iguana | animal
카멜레온 | n | chameleon | animal
비단뱀 | n | python | animal
플라밍고 | n | flamingo | animal
홍학 | n | flamingo | animal
벌새 | n | hummingbird | animal
흰머리수리 | n | bald eagle | animal
송골매 | n | peregrine falcon | animal
앨버트로스 | n | albatross | animal
청둥오리 | n | mallard | animal
말미잘 | n | sea anemone | animal
바닷가재 | n | lobster | animal
랍스터 | n | lobster | animal
황새치 | n | swordfish | animal
철갑상어 | n | sturgeon | animal
무당벌레 | n | ladybug | animal
사슴벌레 | n | stag beetle | animal
티라노사우루스 | n | Tyrannosaurus | animal
익룡 | n | pterosaur | animal
네안데르탈인 | n | Neanderthal | animal
현생 인류 | n | modern humans | animal | pl
호모 사피엔스 | n | Homo sapiens | animal | mass
맹그로브 | n | mangrove | plant
유칼립투스 | n | eucalyptus | plant
다육 식물 | n | succulent | plant
양치식물 | n | fern | plant
속씨식물 | n | flowering plant | plant
여러해살이풀 | n | perennial herb | plant
한해살이풀 | n | annual herb | plant
균류 | n | fungi | plant | pl
라벤더 | n | lavender | plant | mass
식생 | n | vegetation | plant | mass
친환경 | a | eco-friendly | quality
친환경적 | a | eco-friendly | quality
저탄소 | a | low-carbon | quality
생분해성 | a | biodegradable | quality
잡식성 | a | omnivorous | quality
재생 가능하다 | a | renewable | quality
호우 경보 | n | heavy rain warning | abstract
호우 주의보 | n | heavy rain advisory | abstract
폭염 경보 | n | heat wave warning | abstract
대설 주의보 | n | heavy snow advisory | abstract
체감 온도 | n | apparent temperature | abstract
상대 습도 | n | relative humidity | abstract | mass
강수 확률 | n | chance of rain | abstract
자외선 지수 | n | UV index | abstract
열섬 현상 | n | heat island effect | abstract | the
백화 현상 | n | bleaching | abstract | mass
물 순환 | n | water cycle | abstract | the
탄소 포집 | n | carbon capture | abstract | mass
탄소 배출권 | n | carbon credits | abstract | pl
배출권 거래제 | n | emissions trading system | abstract
환경 영향 평가 | n | environmental impact assessment | abstract
서식지 파괴 | n | habitat destruction | abstract | mass
개체 수 감소 | n | population decline | abstract | mass
동물 복지 | n | animal welfare | abstract | mass
공장식 축산 | n | factory farming | abstract | mass
유기 농업 | n | organic farming | abstract | mass
전력 소비 | n | power consumption | abstract | mass
발전 용량 | n | generating capacity | abstract | mass
자연 경관 | n | natural scenery | abstract | mass
화석 기록 | n | fossil record | abstract | the
환태평양 조산대 | n | Ring of Fire | abstract | the
열수 분출공 | n | hydrothermal vent | abstract
날개 길이 | n | wingspan | abstract
임신 기간 | n | gestation period | abstract
