# Space, physics, chemistry, mathematics and biology. Model-written.
우리 은하 | n | Milky Way | nature | the
나선 은하 | n | spiral galaxy | nature
중성자별 | n | neutron star | nature
백색 왜성 | n | white dwarf | nature
적색 왜성 | n | red dwarf | nature
갈색 왜성 | n | brown dwarf | nature
적색 거성 | n | red giant | nature
쌍성 | n | binary star | nature
펄서 | n | pulsar | nature
외계 행성 | n | exoplanet | nature
왜행성 | n | dwarf planet | nature
소행성대 | n | asteroid belt | nature
유성우 | n | meteor shower | nature
크레이터 | n | crater | nature
북극광 | n | northern lights | nature | pl the
사건의 지평선 | n | event horizon | nature
전기장 | n | electric field | nature
중력장 | n | gravitational field | nature
전자기장 | n | electromagnetic field | nature
충격파 | n | shock wave | nature
감마선 | n | gamma ray | nature
마이크로파 | n | microwave | nature
기본 입자 | n | elementary particle | nature
힉스 보손 | n | Higgs boson | nature | the
동위 원소 | n | isotope | nature
초전도체 | n | superconductor | nature
절연체 | n | insulator | nature
암흑 물질 | n | dark matter | nature | mass
암흑 에너지 | n | dark energy | nature | mass
반물질 | n | antimatter | nature | mass
우주 공간 | n | outer space | nature | mass
우주 쓰레기 | n | space debris | nature | mass
외계 생명체 | n | extraterrestrial life | nature | mass
플라즈마 | n | plasma | nature | mass
운동 에너지 | n | kinetic energy | nature | mass
위치 에너지 | n | potential energy | nature | mass
열에너지 | n | thermal energy | nature | mass
추력 | n | thrust | nature | mass
표면 장력 | n | surface tension | nature | mass
무중력 | n | zero gravity | nature | mass
각운동량 | n | angular momentum | nature | mass
대기압 | n | atmospheric pressure | nature | mass
절대 영도 | n | absolute zero | nature | mass
우주 왕복선 | n | space shuttle | vehicle
우주 정거장 | n | space station | vehicle
우주 탐사선 | n | space probe | vehicle
달 착륙선 | n | lunar lander | vehicle
탐사 로봇 | n | rover | vehicle
궤도선 | n | orbiter | vehicle
통신 위성 | n | communications satellite | vehicle
기상 위성 | n | weather satellite | vehicle
우주 발사체 | n | space launch vehicle | vehicle
유인 우주선 | n | crewed spacecraft | vehicle
미확인 비행 물체 | n | UFO | vehicle
우주 망원경 | n | space telescope | device
전파 망원경 | n | radio telescope | device
전자 현미경 | n | electron microscope | device
입자 가속기 | n | particle accelerator | device
분광기 | n | spectrometer | device
검출기 | n | detector | device
지진계 | n | seismometer | device
기압계 | n | barometer | device
우주복 | n | spacesuit | device
내연 기관 | n | internal combustion engine | device
증기 기관 | n | steam engine | device
전자석 | n | electromagnet | device
탑재체 | n | payload | device
개기 일식 | n | total solar eclipse | event
부분 일식 | n | partial solar eclipse | event
개기 월식 | n | total lunar eclipse | event
달 착륙 | n | moon landing | event
우주 유영 | n | spacewalk | event
우주 비행 | n | spaceflight | event | mass
화학 반응 | n | chemical reaction | event
연쇄 반응 | n | chain reaction | event
대멸종 | n | mass extinction | event
도킹 | n | docking | event | mass
재진입 | n | reentry | event | mass
재진입하다 | v | reenter | event
방사성 붕괴 | n | radioactive decay | change | mass
전기 분해 | n | electrolysis | change | mass
가수 분해 | n | hydrolysis | change | mass
이온화 | n | ionization | change | mass
이온화하다 | v | ionize | change
광합성하다 | v | photosynthesize | change | vi
세포 분열 | n | cell division | change | mass
감수 분열 | n | meiosis | change | mass
자연 선택 | n | natural selection | change | mass
유전자 변형 | n | genetic modification | change | mass adj=genetically_modified
유전자 조작 | n | genetic engineering | change | mass adj=genetically_engineered
유전자 편집 | n | gene editing | change | mass
유전자 발현 | n | gene expression | change | mass
물질대사 | n | metabolism | change | mass
항상성 | n | homeostasis | change | mass
무성 생식 | n | asexual reproduction | change | mass
유성 생식 | n | sexual reproduction | change | mass
짝짓기하다 | v | mate | change | vi
양자 얽힘 | n | quantum entanglement | change | mass
적색 편이 | n | redshift | change | mass
회절 | n | diffraction | change | mass
우주 탐사 | n | space exploration | change | mass
우주 개발 | n | space development | change | mass
동료 평가 | n | peer review | change | mass
동물 실험 | n | animal testing | change | mass
탄소 연대 측정 | n | carbon dating | change | mass
양자 역학 | n | quantum mechanics | field | mass
고전 역학 | n | classical mechanics | field | mass
유체 역학 | n | fluid dynamics | field | mass
공기 역학 | n | aerodynamics | field | mass
전자기학 | n | electromagnetism | field | mass
천체 물리학 | n | astrophysics | field | mass
입자 물리학 | n | particle physics | field | mass
핵물리학 | n | nuclear physics | field | mass
이론 물리학 | n | theoretical physics | field | mass
항공 우주 | n | aerospace | field | mass
유기 화학 | n | organic chemistry | field | mass
무기 화학 | n | inorganic chemistry | field | mass
분자 생물학 | n | molecular biology | field | mass
미생물학 | n | microbiology | field | mass
유전 공학 | n | genetic engineering | field | mass
생명 공학 | n | biotechnology | field | mass
생명 과학 | n | life sciences | field | mass pl
지구 과학 | n | earth science | field | mass
자연 과학 | n | natural science | field | mass
사회 과학 | n | social science | field | mass
인지 과학 | n | cognitive science | field | mass
재료 과학 | n | materials science | field | mass
고생물학 | n | paleontology | field | mass
분류학 | n | taxonomy | field | mass
해양학 | n | oceanography | field | mass
토목 공학 | n | civil engineering | field | mass
미적분학 | n | calculus | field | mass
미적분 | n | calculus | field | mass
대수학 | n | algebra | field | mass
선형 대수학 | n | linear algebra | field | mass
위상 수학 | n | topology | field | mass
정수론 | n | number theory | field | mass
집합론 | n | set theory | field | mass
확률론 | n | probability theory | field | mass
게임 이론 | n | game theory | field | mass
끈 이론 | n | string theory | field | mass
일반 상대성 이론 | n | general relativity | field | mass
특수 상대성 이론 | n | special relativity | field | mass
상대성 이론 | n | theory of relativity | field | mass the
정신 분석 | n | psychoanalysis | field | mass
불확정성 원리 | n | uncertainty principle | idea | the
주기율표 | n | periodic table | idea | the
분자식 | n | molecular formula | idea
공유 결합 | n | covalent bond | idea
수소 결합 | n | hydrogen bond | idea
미분 방정식 | n | differential equation | idea
이차 방정식 | n | quadratic equation | idea
삼각 함수 | n | trigonometric function | idea
도함수 | n | derivative | idea
복소수 | n | complex number | idea
절댓값 | n | absolute value | idea
원주율 | n | pi | idea | mass
정규 분포 | n | normal distribution | idea
표준 편차 | n | standard deviation | idea
중앙값 | n | median | idea
최댓값 | n | maximum | idea
최솟값 | n | minimum | idea
인과 관계 | n | causal relationship | idea
회귀 분석 | n | regression analysis | idea
직각 삼각형 | n | right triangle | idea
다각형 | n | polygon | idea
먹이 사슬 | n | food chain | idea
염기 서열 | n | base sequence | idea
이중 나선 | n | double helix | idea
연구 결과 | n | findings | idea | pl
대조군 | n | control group | idea
인지 편향 | n | cognitive bias | idea
반감기 | n | half-life | quantity
어는점 | n | freezing point | quantity
원자 번호 | n | atomic number | quantity
원자량 | n | atomic weight | quantity
분자량 | n | molecular weight | quantity
빛의 속도 | n | speed of light | quantity | the
음속 | n | speed of sound | quantity | the
공전 주기 | n | orbital period | quantity
자전 주기 | n | rotation period | quantity
겉보기 등급 | n | apparent magnitude | quantity
굴절률 | n | refractive index | quantity
개체 수 | n | population | quantity
실온 | n | room temperature | quantity | mass prep=at
광년 | n | light-year | unit
천문단위 | n | astronomical unit | unit
파섹 | n | parsec | unit
나노미터 | n | nanometer | unit
마이크로미터 | n | micrometer | unit
킬로와트 | n | kilowatt | unit
메가와트 | n | megawatt | unit
기가와트 | n | gigawatt | unit
암페어 | n | ampere | unit
데시벨 | n | decibel | unit
킬로칼로리 | n | kilocalorie | unit
밀리리터 | n | milliliter | unit
밀리그램 | n | milligram | unit
제곱미터 | n | square meter | unit
제곱킬로미터 | n | square kilometer | unit
평방 킬로미터 | n | square kilometer | unit
세제곱미터 | n | cubic meter | unit
킬로톤 | n | kiloton | unit
메가톤 | n | megaton | unit
시버트 | n | sievert | unit
저궤도 | n | low Earth orbit | place | mass bare
지구 저궤도 | n | low Earth orbit | place | mass
정지 궤도 | n | geostationary orbit | place | mass
우주 센터 | n | space center | place | prep=at
이산화 황 | n | sulfur dioxide | substance | mass
이산화 질소 | n | nitrogen dioxide | substance | mass
과산화 수소 | n | hydrogen peroxide | substance | mass
황화 수소 | n | hydrogen sulfide | substance | mass
염화 나트륨 | n | sodium chloride | substance | mass
수산화 나트륨 | n | sodium hydroxide | substance | mass
탄산 칼슘 | n | calcium carbonate | substance | mass
질산 암모늄 | n | ammonium nitrate | substance | mass
벤젠 | n | benzene | substance | mass
티타늄 | n | titanium | substance | mass
코발트 | n | cobalt | substance | mass
텅스텐 | n | tungsten | substance | mass
카드뮴 | n | cadmium | substance | mass
세슘 | n | cesium | substance | mass
라돈 | n | radon | substance | mass
아르곤 | n | argon | substance | mass
요오드 | n | iodine | substance | mass
그래핀 | n | graphene | substance | mass
탄소 섬유 | n | carbon fiber | substance | mass
스테인리스강 | n | stainless steel | substance | mass
폴리에틸렌 | n | polyethylene | substance | mass
젖산 | n | lactic acid | substance | mass
엽록소 | n | chlorophyll | substance | mass
셀룰로스 | n | cellulose | substance | mass
화학 물질 | n | chemical | substance
화학 원소 | n | chemical element | substance
유기 화합물 | n | organic compound | substance
중합체 | n | polymer | substance
용매 | n | solvent | substance
희토류 | n | rare earths | substance | pl
핵산 | n | nucleic acid | substance
페로몬 | n | pheromone | substance
유전체 | n | genome | body
세포벽 | n | cell wall | body
세포핵 | n | cell nucleus | body
미토콘드리아 | n | mitochondria | body | pl
엽록체 | n | chloroplast | body
리보솜 | n | ribosome | body
외골격 | n | exoskeleton | body
우주 비행사 | n | astronaut | person
고생물학자 | n | paleontologist | person
기상학자 | n | meteorologist | person
유전학자 | n | geneticist | person
신경 과학자 | n | neuroscientist | person
연구팀 | n | research team | person
노벨상 수상자 | n | Nobel laureate | person
표준 모형 | n | Standard Model | idea | the
양자장론 | n | quantum field theory | idea | mass
파동 함수 | n | wave function | idea
에너지 준위 | n | energy level | idea
에너지 보존 | n | conservation of energy | idea | mass
광전 효과 | n | photoelectric effect | idea | the
도플러 효과 | n | Doppler effect | idea | the
나비 효과 | n | butterfly effect | idea | the
위약 효과 | n | placebo effect | idea | the
전자기 유도 | n | electromagnetic induction | idea | mass
강한 상호 작용 | n | strong interaction | idea | the
약한 상호 작용 | n | weak interaction | idea | the
우주 배경 복사 | n | cosmic background radiation | idea | mass
중력 렌즈 | n | gravitational lens | idea
화학 결합 | n | chemical bond | idea
이온 결합 | n | ionic bond | idea
이중 결합 | n | double bond | idea
산화 환원 반응 | n | redox reaction | idea
활성화 에너지 | n | activation energy | idea | mass
결정 구조 | n | crystal structure | idea
상전이 | n | phase transition | idea
과학적 방법 | n | scientific method | idea | the
사고 실험 | n | thought experiment | idea
사례 연구 | n | case study | idea
선행 연구 | n | previous research | idea | mass
메타 분석 | n | meta-analysis | idea
독립 변수 | n | independent variable | idea
종속 변수 | n | dependent variable | idea
확률 변수 | n | random variable | idea
확률 분포 | n | probability distribution | idea
신뢰 구간 | n | confidence interval | idea
표본 크기 | n | sample size | idea
최대 공약수 | n | greatest common divisor | idea
최소 공배수 | n | least common multiple | idea
소인수 분해 | n | prime factorization | idea | mass
지수 함수 | n | exponential function | idea
연속 함수 | n | continuous function | idea
부분 집합 | n | subset | idea
공집합 | n | empty set | idea | the
벡터 공간 | n | vector space | idea
위상 공간 | n | topological space | idea
좌표계 | n | coordinate system | idea
피타고라스 정리 | n | Pythagorean theorem | idea | the
공통 조상 | n | common ancestor | idea
수렴 진화 | n | convergent evolution | idea | mass
유전 정보 | n | genetic information | idea | mass
유전 암호 | n | genetic code | idea
유전적 다양성 | n | genetic diversity | idea | mass
생활 주기 | n | life cycle | idea
세포 호흡 | n | cellular respiration | idea | mass
장기 기억 | n | long-term memory | idea | mass
단기 기억 | n | short-term memory | idea | mass
지능 지수 | n | IQ | idea
조건 반사 | n | conditioned reflex | idea
중력 가속도 | n | gravitational acceleration | idea | mass
탈출 속도 | n | escape velocity | idea | mass
열전도율 | n | thermal conductivity | idea | mass
전기 전도도 | n | electrical conductivity | idea | mass
구상 성단 | n | globular cluster | nature
산개 성단 | n | open cluster | nature
타원 은하 | n | elliptical galaxy | nature
주계열성 | n | main-sequence star | nature
거대 가스 행성 | n | gas giant | nature
지구형 행성 | n | terrestrial planet | nature
초대질량 블랙홀 | n | supermassive black hole | nature
태양 플레어 | n | solar flare | nature
성간 물질 | n | interstellar medium | nature | the
비활성 기체 | n | noble gas | nature
전이 금속 | n | transition metal | nature
방사성 동위 원소 | n | radioisotope | nature
진핵생물 | n | eukaryote | nature
원핵생물 | n | prokaryote | nature
단세포 생물 | n | single-celled organism | nature
고세균 | n | archaea | nature | pl
배아 줄기세포 | n | embryonic stem cell | nature
생식 세포 | n | germ cell | nature
왜소 은하 | n | dwarf galaxy | nature
초거성 | n | supergiant | nature
변광성 | n | variable star | nature
원시별 | n | protostar | nature
왜소 행성 | n | dwarf planet | nature
카이퍼 벨트 | n | Kuiper Belt | nature | the
카이퍼대 | n | Kuiper Belt | nature | the
오르트 구름 | n | Oort cloud | nature | the
충돌구 | n | impact crater | nature
금환 일식 | n | annular eclipse | nature
근일점 | n | perihelion | nature
원일점 | n | aphelion | nature
근지점 | n | perigee | nature
원지점 | n | apogee | nature
황도대 | n | zodiac | nature | the
특이점 | n | singularity | nature
마그네타 | n | magnetar | nature
강착 원반 | n | accretion disk | nature
행성상 성운 | n | planetary nebula | nature
감마선 폭발 | n | gamma-ray burst | nature
가스 행성 | n | gas giant | nature
미행성 | n | planetesimal | nature
유성체 | n | meteoroid | nature
다중 우주 | n | multiverse | nature | the
국부 은하군 | n | Local Group | nature | the
생명 가능 지대 | n | habitable zone | nature
라그랑주 점 | n | Lagrange point | nature
태양권 | n | heliosphere | nature | the
코로나 질량 방출 | n | coronal mass ejection | nature
자전축 | n | axis of rotation | nature
렙톤 | n | lepton | nature
보손 | n | boson | nature
페르미온 | n | fermion | nature
글루온 | n | gluon | nature
뮤온 | n | muon | nature
힉스 입자 | n | Higgs boson | nature | the
강입자 | n | hadron | nature
중간자 | n | meson | nature
반입자 | n | antiparticle | nature
아원자 입자 | n | subatomic particle | nature
알파 입자 | n | alpha particle | nature
자유 라디칼 | n | free radical | nature
나노 입자 | n | nanoparticle | nature
탄소 나노튜브 | n | carbon nanotube | nature
칼리스토 | name | Callisto | nature
트리톤 | name | Triton | nature
포보스 | name | Phobos | nature
데이모스 | name | Deimos | nature
세레스 | name | Ceres | nature
베텔게우스 | name | Betelgeuse | nature
알파 센타우리 | name | Alpha Centauri | nature
플레이아데스 | name | Pleiades | nature | the pl
큰곰자리 | name | Ursa Major | nature
작은곰자리 | name | Ursa Minor | nature
카시오페이아 | name | Cassiopeia | nature
남십자성 | name | Southern Cross | nature | the
백조자리 | name | Cygnus | nature
마젤란 은하 | name | Magellanic Clouds | nature | the pl
로버 | n | rover | device
간섭계 | n | interferometer | device
질량 분석기 | n | mass spectrometer | device
자이로스코프 | n | gyroscope | device
가속도계 | n | accelerometer | device
자력계 | n | magnetometer | device
고도계 | n | altimeter | device
습도계 | n | hygrometer | device
풍속계 | n | anemometer | device
오실로스코프 | n | oscilloscope | device
육분의 | n | sextant | device
아스트롤라베 | n | astrolabe | device
가이거 계수기 | n | Geiger counter | device
피펫 | n | pipette | device
페트리 접시 | n | petri dish | device
토카막 | n | tokamak | device
열 차폐막 | n | heat shield | device
추력기 | n | thruster | device
큐비트 | n | qubit | device
용질 | n | solute | substance | mass
폴리머 | n | polymer | substance | mass
아세톤 | n | acetone | substance | mass
에스터 | n | ester | substance | mass
에스테르 | n | ester | substance | mass
크립톤 | n | krypton | substance | mass
제논 | n | xenon | substance | mass
붕소 | n | boron | substance | mass
베릴륨 | n | beryllium | substance | mass
브롬 | n | bromine | substance | mass
셀레늄 | n | selenium | substance | mass
비소 | n | arsenic | substance | mass
망간 | n | manganese | substance | mass
망가니즈 | n | manganese | substance | mass
몰리브덴 | n | molybdenum | substance | mass
바나듐 | n | vanadium | substance | mass
팔라듐 | n | palladium | substance | mass
스트론튬 | n | strontium | substance | mass
토륨 | n | thorium | substance | mass
갈륨 | n | gallium | substance | mass
바륨 | n | barium | substance | mass
비스무트 | n | bismuth | substance | mass
안티몬 | n | antimony | substance | mass
지르코늄 | n | zirconium | substance | mass
인듐 | n | indium | substance | mass
네오디뮴 | n | neodymium | substance | mass
루비듐 | n | rubidium | substance | mass
탈륨 | n | thallium | substance | mass
펩타이드 | n | peptide | substance | mass
젖당 | n | lactose | substance | mass
유당 | n | lactose | substance | mass
녹말 | n | starch | substance | mass
케라틴 | n | keratin | substance | mass
코르티솔 | n | cortisol | substance | mass
옥시토신 | n | oxytocin | substance | mass
엔도르핀 | n | endorphins | substance | mass pl
글리코겐 | n | glycogen | substance | mass
키틴 | n | chitin | substance | mass
리그닌 | n | lignin | substance | mass
타닌 | n | tannin | substance | mass
히스타민 | n | histamine | substance | mass
아세틸콜린 | n | acetylcholine | substance | mass
프로게스테론 | n | progesterone | substance | mass
글루카곤 | n | glucagon | substance | mass
아밀라아제 | n | amylase | substance | mass
질산염 | n | nitrate | substance | mass
황산염 | n | sulfate | substance | mass
아산화 질소 | n | nitrous oxide | substance | mass
포름알데히드 | n | formaldehyde | substance | mass
톨루엔 | n | toluene | substance | mass
글리세린 | n | glycerin | substance | mass
폴리프로필렌 | n | polypropylene | substance | mass
폴리스티렌 | n | polystyrene | substance | mass
에탄 | n | ethane | substance | mass
생물량 | n | biomass | substance | mass
뇌척수액 | n | cerebrospinal fluid | substance | mass
회백질 | n | gray matter | substance | mass
소포체 | n | endoplasmic reticulum | body | the
골지체 | n | Golgi apparatus | body | the
리소좀 | n | lysosome | body
세포 소기관 | n | organelle | body
액포 | n | vacuole | body
대립 유전자 | n | allele | body
유전자형 | n | genotype | body
뉴클레오타이드 | n | nucleotide | body
뉴클레오티드 | n | nucleotide | body
염기쌍 | n | base pair | body
텔로미어 | n | telomere | body
플라스미드 | n | plasmid | body
축삭 | n | axon | body
수상 돌기 | n | dendrite | body
편도체 | n | amygdala | body | the
시상하부 | n | hypothalamus | body | the
측두엽 | n | temporal lobe | body | the
후두엽 | n | occipital lobe | body | the
두정엽 | n | parietal lobe | body | the
전전두엽 피질 | n | prefrontal cortex | body | the
대식 세포 | n | macrophage | body
림프구 | n | lymphocyte | body
폐포 | n | alveoli | body | pl
접합자 | n | zygote | body
배반포 | n | blastocyst | body
알칼로이드 | n | alkaloid | body
프리온 | n | prion | body
원생동물 | n | protozoa | animal | pl
남세균 | n | cyanobacteria | animal | pl
시아노박테리아 | n | cyanobacteria | animal | pl
원생생물 | n | protist | animal
박테리오파지 | n | bacteriophage | animal
레트로바이러스 | n | retrovirus | animal
짚신벌레 | n | paramecium | animal
극한 미생물 | n | extremophile | animal
다세포 생물 | n | multicellular organism | animal
세차 운동 | n | precession | event | mass
편광 | n | polarization | event | mass
체세포 분열 | n | mitosis | event | mass
유사 분열 | n | mitosis | event | mass
삼투 | n | osmosis | event | mass
종 분화 | n | speciation | event | mass
유전적 부동 | n | genetic drift | event | mass
성 선택 | n | sexual selection | event | mass
질소 고정 | n | nitrogen fixation | event | mass
세포 자멸사 | n | apoptosis | event | mass
시간 지연 | n | time dilation | event | mass
열전도 | n | heat conduction | event | mass
핵합성 | n | nucleosynthesis | event | mass
테라포밍 | n | terraforming | event | mass
크로마토그래피 | n | chromatography | event | mass
층류 | n | laminar flow | event | mass
엔탈피 | n | enthalpy | quantity | mass
스칼라 | n | scalar | quantity
텐서 | n | tensor | quantity
로그 함수 | n | logarithmic function | quantity
쌍곡선 | n | hyperbola | quantity
다면체 | n | polyhedron | quantity
사면체 | n | tetrahedron | quantity
평행사변형 | n | parallelogram | quantity
사다리꼴 | n | trapezoid | quantity
이등변 삼각형 | n | isosceles triangle | quantity
프랙털 | n | fractal | quantity
고윳값 | n | eigenvalue | quantity
고유값 | n | eigenvalue | quantity
행렬식 | n | determinant | quantity
허수 | n | imaginary number | quantity
교집합 | n | intersection | quantity
합집합 | n | union | quantity
순열 | n | permutation | quantity
상관 계수 | n | correlation coefficient | quantity
귀무가설 | n | null hypothesis | quantity
이심률 | n | eccentricity | quantity
알베도 | n | albedo | quantity
비열 | n | specific heat | quantity | mass
기조력 | n | tidal force | quantity
임피던스 | n | impedance | quantity | mass
곤충학 | n | entomology | field | mass
조류학 | n | ornithology | field | mass
후성 유전학 | n | epigenetics | field | mass
유전체학 | n | genomics | field | mass
생물 정보학 | n | bioinformatics | field | mass
지형학 | n | geomorphology | field | mass
지진학 | n | seismology | field | mass
수문학 | n | hydrology | field | mass
광물학 | n | mineralogy | field | mass
층서학 | n | stratigraphy | field | mass
지구 물리학 | n | geophysics | field | mass
기후학 | n | climatology | field | mass
우주 생물학 | n | astrobiology | field | mass
분광학 | n | spectroscopy | field | mass
야금학 | n | metallurgy | field | mass
지도 제작 | n | cartography | field | mass
음운론 | n | phonology | field | mass
음성학 | n | phonetics | field | mass
기호학 | n | semiotics | field | mass
조합론 | n | combinatorics | field | mass
이집트학 | n | Egyptology | field | mass
민족지 | n | ethnography | field | mass
곤충학자 | n | entomologist | title
조류학자 | n | ornithologist | title
지진학자 | n | seismologist | title
화산학자 | n | volcanologist | title
해양학자 | n | oceanographer | title
기후학자 | n | climatologist | title
천체 물리학자 | n | astrophysicist | title
미생물학자 | n | microbiologist | title
동물학자 | n | zoologist | title
식물학자 | n | botanist | title
박물학자 | n | naturalist | title
역학자 | n | epidemiologist | title
바이러스학자 | n | virologist | title
지도 제작자 | n | cartographer | title
