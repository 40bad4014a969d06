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
임팔라 | n | impala | animal
야크 | n | yak | animal
라마 | n | llama | animal
라마 | n | lama | person | near:티베트,불교,승려
엘크 | n | elk | animal
말코손바닥사슴 | n | moose | animal
산양 | n | mountain goat | animal
아이벡스 | n | ibex | animal
혹멧돼지 | n | warthog | animal
자칼 | n | jackal | animal
딩고 | n | dingo | animal
쿠거 | n | cougar | animal
오셀롯 | n | ocelot | animal
몽구스 | n | mongoose | animal
오소리 | n | badger | animal
페럿 | n | ferret | animal
스컹크 | n | skunk | animal
호저 | n | porcupine | animal
웜뱃 | n | wombat | animal
왈라비 | n | wallaby | animal
주머니쥐 | n | opossum | animal
긴팔원숭이 | n | gibbon | animal
보노보 | n | bonobo | animal
마카크 | n | macaque | animal
친칠라 | n | chinchilla | animal
마멋 | n | marmot | animal
레밍 | n | lemming | animal
매너티 | n | manatee | animal
듀공 | n | dugong | animal
일각고래 | n | narwhal | animal
벨루가 | n | beluga | animal
흰돌고래 | n | beluga | animal
흑곰 | n | black bear | animal
마스토돈 | n | mastodon | animal
검치호 | n | saber-toothed cat | animal
트리케라톱스 | n | Triceratops | animal
벨로키랍토르 | n | Velociraptor | animal
벨로시랩터 | n | Velociraptor | animal
스테고사우루스 | n | Stegosaurus | animal
브라키오사우루스 | n | Brachiosaurus | animal
알로사우루스 | n | Allosaurus | animal
시조새 | n | Archaeopteryx | animal
삼엽충 | n | trilobite | animal
암모나이트 | n | ammonite | animal
수각류 | n | theropod | animal
용각류 | n | sauropod | animal
어룡 | n | ichthyosaur | animal
수장룡 | n | plesiosaur | animal
알바트로스 | n | albatross | animal
따오기 | n | ibis | animal
저어새 | n | spoonbill | animal
도요새 | n | sandpiper | animal
물떼새 | n | plover | animal
물총새 | n | kingfisher | animal
딱따구리 | n | woodpecker | animal
큰부리새 | n | toucan | animal
에뮤 | n | emu | animal
화식조 | n | cassowary | animal
콘도르 | n | condor | animal
흰머리독수리 | n | bald eagle | animal
물수리 | n | osprey | animal
찌르레기 | n | starling | animal
핀치 | n | finch | animal
메추라기 | n | quail | animal
도도새 | n | dodo | animal
퍼핀 | n | puffin | animal
텃새 | n | resident bird | animal
바닷새 | n | seabird | animal
도마뱀붙이 | n | gecko | animal
아나콘다 | n | anaconda | animal
살무사 | n | viper | animal
앨리게이터 | n | alligator | animal
피라냐 | n | piranha | animal
청새치 | n | marlin | animal
농어 | n | sea bass | animal
흰동가리 | n | clownfish | animal
정어리 | n | sardine | animal
청어 | n | herring | animal
크릴 | n | krill | animal | mass
따개비 | n | barnacle | animal
성게 | n | sea urchin | animal
해면동물 | n | sponge | animal
가리비 | n | scallop | animal
두족류 | n | cephalopod | animal
호박벌 | n | bumblebee | animal
딱정벌레 | n | beetle | animal
타란툴라 | n | tarantula | animal
민달팽이 | n | slug | animal
동물성 플랑크톤 | n | zooplankton | animal | mass
식물성 플랑크톤 | n | phytoplankton | animal | mass
최상위 포식자 | n | apex predator | animal
침입종 | n | invasive species | animal
오카피 | n | okapi | animal
카피바라 | n | capybara | animal
테이퍼 | n | tapir | animal
레서판다 | n | red panda | animal
자이언트 판다 | n | giant panda | animal
대왕판다 | n | giant panda | animal
북극여우 | n | Arctic fox | animal
사막여우 | n | fennec fox | animal
붉은여우 | n | red fox | animal
회색늑대 | n | gray wolf | animal
울버린 | n | wolverine | animal
사향소 | n | musk ox | animal
카리부 | n | caribou | animal
단봉낙타 | n | dromedary | animal
쌍봉낙타 | n | Bactrian camel | animal
비쿠냐 | n | vicuña | animal
프레리도그 | n | prairie dog | animal
날다람쥐 | n | flying squirrel | animal
땃쥐 | n | shrew | animal
과일박쥐 | n | fruit bat | animal
흡혈박쥐 | n | vampire bat | animal
가시두더지 | n | echidna | animal
코끼리물범 | n | elephant seal | animal
밍크고래 | n | minke whale | animal
귀신고래 | n | gray whale | animal
참고래 | n | fin whale | animal
수염고래 | n | baleen whale | animal
큰돌고래 | n | bottlenose dolphin | animal
쇠돌고래 | n | porpoise | animal
고래류 | n | cetacean | animal
기각류 | n | pinniped | animal
유제류 | n | ungulate | animal
반추 동물 | n | ruminant | animal
단공류 | n | monotreme | animal
황제펭귄 | n | emperor penguin | animal
군함조 | n | frigatebird | animal
제비갈매기 | n | tern | animal
슴새 | n | shearwater | animal
황조롱이 | n | kestrel | animal
수리부엉이 | n | eagle owl | animal
큰까마귀 | n | raven | animal
박새 | n | tit | animal
굴뚝새 | n | wren | animal
개똥지빠귀 | n | thrush | animal
마코앵무 | n | macaw | animal
코뿔새 | n | hornbill | animal
극락조 | n | bird of paradise | animal
뇌조 | n | grouse | animal
자고새 | n | partridge | animal
명금류 | n | songbird | animal
코모도왕도마뱀 | n | Komodo dragon | animal
왕도마뱀 | n | monitor lizard | animal
보아뱀 | n | boa | animal
장수거북 | n | leatherback turtle | animal
땅거북 | n | tortoise | animal
황소개구리 | n | bullfrog | animal
귀상어 | n | hammerhead shark | animal
쥐가오리 | n | manta ray | animal
곰치 | n | moray eel | animal
전기뱀장어 | n | electric eel | animal
창꼬치 | n | barracuda | animal
참다랑어 | n | bluefin tuna | animal
가다랑어 | n | skipjack tuna | animal
틸라피아 | n | tilapia | animal
실러캔스 | n | coelacanth | animal
칠성장어 | n | lamprey | animal
폐어 | n | lungfish | animal
날치 | n | flying fish | animal
대왕오징어 | n | giant squid | animal
갑오징어 | n | cuttlefish | animal
앵무조개 | n | nautilus | animal
소라게 | n | hermit crab | animal
투구게 | n | horseshoe crab | animal
극피동물 | n | echinoderm | animal
선충 | n | nematode | animal
촌충 | n | tapeworm | animal
편형동물 | n | flatworm | animal
완보동물 | n | tardigrade | animal
쇠똥구리 | n | dung beetle | animal
하루살이 | n | mayfly | animal
체체파리 | n | tsetse fly | animal
제왕나비 | n | monarch butterfly | animal
불개미 | n | fire ant | animal
노래기 | n | millipede | animal
거미류 | n | arachnid | animal
수분 매개자 | n | pollinator | animal
청소 동물 | n | scavenger | animal
온혈 동물 | n | warm-blooded animal | animal
냉혈 동물 | n | cold-blooded animal | animal
대형 고양잇과 동물 | n | big cat | animal
핵심종 | n | keystone species | animal
켄타우로스 | n | centaur | animal
미노타우로스 | n | Minotaur | animal | the
유니콘 | n | unicorn | animal
트롤 | n | troll | animal
고블린 | n | goblin | animal
엘프 | n | elf | animal
요괴 | n | monster | animal
세쿼이아 | n | sequoia | plant
바오바브 | n | baobab | plant
바오밥 | n | baobab | plant
마호가니 | n | mahogany | plant | mass
티크 | n | teak | plant | mass
가문비나무 | n | spruce | plant
너도밤나무 | n | beech | plant
느릅나무 | n | elm | plant
물푸레나무 | n | ash tree | plant
포플러 | n | poplar | plant
낙엽송 | n | larch | plant
상록수 | n | evergreen | plant
낙엽수 | n | deciduous tree | plant
지의류 | n | lichen | plant
용설란 | n | agave | plant
아가베 | n | agave | plant
수선화 | n | daffodil | plant
히아신스 | n | hyacinth | plant
제라늄 | n | geranium | plant
히비스커스 | n | hibiscus | plant
양귀비 | n | poppy | plant
붓꽃 | n | iris | plant
수국 | n | hydrangea | plant
클로버 | n | clover | plant | mass
엉겅퀴 | n | thistle | plant
쐐기풀 | n | nettle | plant
담쟁이 | n | ivy | plant | mass
겨우살이 | n | mistletoe | plant | mass
사탕무 | n | sugar beet | plant
사시나무 | n | aspen | plant
오리나무 | n | alder | plant
백향목 | n | cedar | plant
흑단 | n | ebony | plant | mass
백단향 | n | sandalwood | plant | mass
기름야자 | n | oil palm | plant
소철 | n | cycad | plant
보리수 | n | bodhi tree | plant
마로니에 | n | horse chestnut | plant
에델바이스 | n | edelweiss | plant | mass
금잔화 | n | marigold | plant
베고니아 | n | begonia | plant
달리아 | n | dahlia | plant
작약 | n | peony | plant
부겐빌레아 | n | bougainvillea | plant | mass
파리지옥 | n | Venus flytrap | plant
식충 식물 | n | carnivorous plant | plant
착생 식물 | n | epiphyte | plant
겉씨식물 | n | gymnosperm | plant
관다발 식물 | n | vascular plant | plant
수생 식물 | n | aquatic plant | plant
알팔파 | n | alfalfa | plant | mass
황마 | n | jute | plant | mass
켈프 | n | kelp | plant | mass
규조류 | n | diatom | plant
홍조류 | n | red algae | plant | pl
녹조류 | n | green algae | plant | pl
균사체 | n | mycelium | plant | mass
뿌리줄기 | n | rhizome | plant
덩이줄기 | n | tuber | plant
물관 | n | xylem | plant | mass
체관 | n | phloem | plant | mass
코카잎 | n | coca leaf | plant
사암 | n | sandstone | substance | mass
셰일 | n | shale | substance | mass
편마암 | n | gneiss | substance | mass
편암 | n | schist | substance | mass
대리암 | n | marble | substance | mass
점판암 | n | slate | substance | mass
응회암 | n | tuff | substance | mass
역암 | n | conglomerate | substance | mass
안산암 | n | andesite | substance | mass
유문암 | n | rhyolite | substance | mass
부석 | n | pumice | substance | mass
기반암 | n | bedrock | substance | mass
장석 | n | feldspar | substance | mass
운모 | n | mica | substance | mass
방해석 | n | calcite | substance | mass
황철석 | n | pyrite | substance | mass
적철석 | n | hematite | substance | mass
자철석 | n | magnetite | substance | mass
활석 | n | talc | substance | mass
흑연 | n | graphite | substance | mass
규산염 | n | silicate | substance | mass
탄산염 | n | carbonate | substance | mass
자수정 | n | amethyst | substance | mass
오팔 | n | opal | substance | mass
토파즈 | n | topaz | substance | mass
터키석 | n | turquoise | substance | mass
충적토 | n | alluvial soil | substance | mass
이탄 | n | peat | substance | mass
토탄 | n | peat | substance | mass
반려암 | n | gabbro | substance | mass
섬록암 | n | diorite | substance | mass
감람석 | n | olivine | substance | mass
휘석 | n | pyroxene | substance | mass
규암 | n | quartzite | substance | mass
이암 | n | mudstone | substance | mass
백운암 | n | dolomite | substance | mass
부싯돌 | n | flint | substance | mass
지르콘 | n | zircon | substance | mass
석류석 | n | garnet | substance | mass
청금석 | n | lapis lazuli | substance | mass
공작석 | n | malachite | substance | mass
갈탄 | n | lignite | substance | mass
역청 | n | bitumen | substance | mass
실트 | n | silt | substance | mass
부식토 | n | humus | substance | mass
표토 | n | topsoil | substance | mass
오일샌드 | n | oil sands | substance | mass pl
유빙 | n | drift ice | substance | mass
융빙수 | n | meltwater | substance | mass
기수역 | n | brackish water | substance | mass
암석권 | n | lithosphere | land | the
연약권 | n | asthenosphere | land | the
섭입대 | n | subduction zone | land
해령 | n | ocean ridge | land
중앙 해령 | n | mid-ocean ridge | land
열곡 | n | rift valley | land
초대륙 | n | supercontinent | land
성층 화산 | n | stratovolcano | land
순상 화산 | n | shield volcano | land
사화산 | n | extinct volcano | land
해저 화산 | n | submarine volcano | land
열수구 | n | hydrothermal vent | land
분기공 | n | fumarole | land
선상지 | n | alluvial fan | land
곶 | n | cape | land
카르스트 | n | karst | land | mass
빙모 | n | ice cap | land
빙퇴석 | n | moraine | land
크레바스 | n | crevasse | land
타이가 | n | taiga | land | the
프레리 | n | prairie | land
팜파스 | n | pampas | land | pl the
집수 구역 | n | catchment area | land
용암 동굴 | n | lava tube | land
석회 동굴 | n | limestone cave | land
주상 절리 | n | columnar joints | land | pl
심해 평원 | n | abyssal plain | land
대륙 사면 | n | continental slope | land
조간대 | n | intertidal zone | land
염습지 | n | salt marsh | land
이탄지 | n | peatland | land
운무림 | n | cloud forest | land
낙엽수림 | n | deciduous forest | land
관목지 | n | scrubland | land
수목 한계선 | n | tree line | land | the
설선 | n | snow line | land | the
사주섬 | n | barrier island | land
노두 | n | outcrop | land
급경사면 | n | escarpment | land
대륙 지각 | n | continental crust | land | mass
해양 지각 | n | oceanic crust | land | mass
외핵 | n | outer core | land | the
내핵 | n | inner core | land | the
열점 | n | hotspot | land
판 경계 | n | plate boundary | land
활성 단층 | n | active fault | land
마그마방 | n | magma chamber | land
생물 군계 | n | biome | land
피오르드 | n | fjord | water
우각호 | n | oxbow lake | water
화구호 | n | crater lake | water
빙하호 | n | glacial lake | water
염호 | n | salt lake | water
내해 | n | inland sea | water
이안류 | n | rip current | water
멕시코 만류 | n | Gulf Stream | water | the
와디 | n | wadi | water
섭입 | n | subduction | event | mass
습곡 | n | folding | event | mass
융기 | n | uplift | event | mass
침강 | n | subsidence | event | mass
조산 운동 | n | mountain building | event | mass
액상화 | n | liquefaction | event | mass
용승 | n | upwelling | event | mass
해양 산성화 | n | ocean acidification | event | mass
산호 백화 | n | coral bleaching | event | mass
증산 작용 | n | transpiration | event | mass
지진 활동 | n | seismic activity | event | mass
빙하 작용 | n | glaciation | event | mass
방사성 탄소 연대 측정 | n | radiocarbon dating | event | mass
과도 방목 | n | overgrazing | event | mass
화전 농업 | n | slash-and-burn farming | event | mass
윤작 | n | crop rotation | event | mass
생물 발광 | n | bioluminescence | event | mass
반향 정위 | n | echolocation | event | mass
의태 | n | mimicry | event | mass
화쇄류 | n | pyroclastic flow | weather
지진파 | n | seismic wave | weather
적란운 | n | cumulonimbus cloud | weather
권운 | n | cirrus cloud | weather
적운 | n | cumulus cloud | weather
층운 | n | stratus cloud | weather
온난 전선 | n | warm front | weather
백야 | n | midnight sun | weather | the
극야 | n | polar night | weather | the
용오름 | n | waterspout | weather
돌발 홍수 | n | flash flood | weather
극소용돌이 | n | polar vortex | weather | the
화이트아웃 | n | whiteout | weather
미기후 | n | microclimate | weather
탁월풍 | n | prevailing wind | weather
상승 기류 | n | updraft | weather
하강 기류 | n | downdraft | weather
이슬점 | n | dew point | weather
중간권 | n | mesosphere | place | the
열권 | n | thermosphere | place | the
전리층 | n | ionosphere | place | the
자기권 | n | magnetosphere | place | the
외기권 | n | exosphere | place | the
생물권 | n | biosphere | place | the
남극권 | n | Antarctic Circle | place | the
북회귀선 | n | Tropic of Cancer | place | the
남회귀선 | n | Tropic of Capricorn | place | the
본초 자오선 | n | prime meridian | place | the
날짜 변경선 | n | International Date Line | place | the
간빙기 | n | interglacial period | time | the
선캄브리아기 | n | Precambrian | time | the
선캄브리아 시대 | n | Precambrian | time | the
오르도비스기 | n | Ordovician | time | the
실루리아기 | n | Silurian | time | the
데본기 | n | Devonian | time | the
석탄기 | n | Carboniferous | time | the
페름기 | n | Permian | time | the
팔레오세 | n | Paleocene | time | the
에오세 | n | Eocene | time | the
올리고세 | n | Oligocene | time | the
마이오세 | n | Miocene | time | the
플라이오세 | n | Pliocene | time | the
홍적세 | n | Pleistocene | time | the
인류세 | n | Anthropocene | time | the
원생대 | n | Proterozoic | time | the
시생대 | n | Archean | time | the
소빙하기 | n | Little Ice Age | time | the
춘분 | n | spring equinox | time | the
아메리카들소 | n | American bison | animal
흰꼬리사슴 | n | white-tailed deer | animal
큰뿔양 | n | bighorn sheep | animal
스프링복 | n | springbok | animal
흰코뿔소 | n | white rhino | animal
검은코뿔소 | n | black rhino | animal
산악고릴라 | n | mountain gorilla | animal
맨드릴 | n | mandrill | animal
거미원숭이 | n | spider monkey | animal
다람쥐원숭이 | n | squirrel monkey | animal
마모셋 | n | marmoset | animal
안경원숭이 | n | tarsier | animal
카라칼 | n | caracal | animal
서벌 | n | serval | animal
보브캣 | n | bobcat | animal
사향고양이 | n | civet | animal
땅돼지 | n | aardvark | animal
쿼카 | n | quokka | animal
태즈메이니아데빌 | n | Tasmanian devil | animal
뉴트리아 | n | nutria | animal
사향쥐 | n | muskrat | animal
저빌 | n | gerbil | animal
키위새 | n | kiwi | animal
흰올빼미 | n | snowy owl | animal
원숭이올빼미 | n | barn owl | animal
새매 | n | sparrowhawk | animal
참매 | n | goshawk | animal
논병아리 | n | grebe | animal
바다오리 | n | guillemot | animal
부비새 | n | booby | animal
후투티 | n | hoopoe | animal
할미새 | n | wagtail | animal
칼새 | n | swift | animal
코카투 | n | cockatoo | animal
사랑앵무 | n | budgerigar | animal
뿔닭 | n | guinea fowl | animal
킹코브라 | n | king cobra | animal
맘바 | n | mamba | animal
카이만 | n | caiman | animal
독화살개구리 | n | poison dart frog | animal
아홀로틀 | n | axolotl | animal
뱀상어 | n | tiger shark | animal
황소상어 | n | bull shark | animal
노랑가오리 | n | stingray | animal
개복치 | n | ocean sunfish | animal
강꼬치고기 | n | pike | animal
무지개송어 | n | rainbow trout | animal
해덕 | n | haddock | animal
구피 | n | guppy | animal
시클리드 | n | cichlid | animal
쏠배감펭 | n | lionfish | animal
상자해파리 | n | box jellyfish | animal
갯민숭달팽이 | n | sea slug | animal
요각류 | n | copepod | animal
유공충 | n | foraminifera | animal | pl
집게벌레 | n | earwig | animal
깔따구 | n | midge | animal
말파리 | n | botfly | animal
모래파리 | n | sand fly | animal
리트리버 | n | retriever | animal
래브라도 리트리버 | n | Labrador retriever | animal
테리어 | n | terrier | animal
비글 | n | beagle | animal
닥스훈트 | n | dachshund | animal
그레이하운드 | n | greyhound | animal
허스키 | n | husky | animal
달마시안 | n | Dalmatian | animal
보더콜리 | n | border collie | animal
샴고양이 | n | Siamese cat | animal
서러브레드 | n | thoroughbred | animal
목양견 | n | sheepdog | animal
번식지 | n | breeding ground | abstract
야생 동물 보호 구역 | n | wildlife refuge | abstract
해양 보호 구역 | n | marine protected area | abstract
생태적 지위 | n | ecological niche | abstract
먹이 그물 | n | food web | abstract
대량 멸종 | n | mass extinction | abstract
탄소 순환 | n | carbon cycle | abstract | the
탄소 흡수원 | n | carbon sink | abstract
열섬 | n | heat island | abstract
빛 공해 | n | light pollution | abstract | mass
지하수면 | n | water table | abstract | the
혼획 | n | bycatch | abstract | mass
저인망 어업 | n | trawling | abstract | mass
재조림 | n | reforestation | abstract | mass
수경 재배 | n | hydroponics | abstract | mass
탐조 | n | birdwatching | abstract | mass
고래 관광 | n | whale watching | abstract | mass
폭염주의보 | n | heat wave advisory | weather
한파경보 | n | cold wave warning | weather
호우특보 | n | heavy rain alert | weather
대설특보 | n | heavy snow alert | weather
대설경보 | n | heavy snow warning | weather
강풍특보 | n | strong wind alert | weather
강풍주의보 | n | strong wind advisory | weather
풍랑특보 | n | high seas alert | weather
풍랑주의보 | n | high seas advisory | weather
풍랑경보 | n | high seas warning | weather
태풍주의보 | n | typhoon advisory | weather
태풍경보 | n | typhoon warning | weather
건조특보 | n | dry weather alert | weather
건조주의보 | n | dry weather advisory | weather
예비특보 | n | preliminary alert | weather
정체전선 | n | stationary front | weather
이동성 고기압 | n | migratory high | weather
북태평양 고기압 | n | North Pacific high | weather | the
대륙고기압 | n | continental high | weather
열대저압부 | n | tropical depression | weather
온대저기압 | n | extratropical cyclone | weather
순간최대풍속 | n | maximum gust speed | quantity
찜통더위 | n | sweltering heat | weather | mass
장맛비 | n | monsoon rain | weather | mass
국지성 호우 | n | localized downpour | weather
블랙아이스 | n | black ice | weather | mass
박무 | n | mist | weather | mass
해무 | n | sea fog | weather | mass
비상저감조치 | n | emergency reduction measures | act | pl
누적강수량 | n | cumulative precipitation | quantity | mass
예상강수량 | n | expected precipitation | quantity | mass
내륙지방 | n | inland areas | region | pl
슈퍼문 | n | supermoon | nature
해양심층수 | n | deep-sea water | substance | mass
침출수 | n | leachate | substance | mass
분변 | n | feces | substance | pl
하천수 | n | river water | substance | mass
여러해살이 | a | perennial | quality
기항지 | n | port of call | place
송전망 | n | power grid | artifact
반사율 | n | reflectivity | quantity | mass
반짝 추위 | n | brief cold snap | weather
가마솥 더위 | n | sweltering heat | weather | mass
게릴라성 호우 | n | sudden downpour | weather
예상 적설량 | n | expected snowfall | weather | mass
결빙 구간 | n | icy stretch | weather
대기 정체 | n | air stagnation | weather | mass
저지대 침수 | n | flooding of low-lying areas | weather | mass
