# The military, weapons and arms control. Model-written.
탄도 미사일 | n | ballistic missile | weapon
대륙 간 탄도 미사일 | n | intercontinental ballistic missile | weapon
대륙 간 탄도탄 | n | intercontinental ballistic missile | weapon
잠수함 발사 탄도 미사일 | n | submarine-launched ballistic missile | weapon
중거리 탄도 미사일 | n | intermediate-range ballistic missile | weapon
단거리 탄도 미사일 | n | short-range ballistic missile | weapon
순항 미사일 | n | cruise missile | weapon
크루즈 미사일 | n | cruise missile | weapon
지대공 미사일 | n | surface-to-air missile | weapon
지대지 미사일 | n | surface-to-surface missile | weapon
공대공 미사일 | n | air-to-air missile | weapon
공대지 미사일 | n | air-to-surface missile | weapon
대함 미사일 | n | anti-ship missile | weapon
대전차 미사일 | n | anti-tank missile | weapon
요격 미사일 | n | interceptor missile | weapon
극초음속 미사일 | n | hypersonic missile | weapon
유도 미사일 | n | guided missile | weapon
유도탄 | n | guided missile | weapon
핵미사일 | n | nuclear missile | weapon
이동식 발사대 | n | mobile launcher | weapon
발사관 | n | launch tube | weapon
핵탄두 | n | nuclear warhead | weapon
다탄두 | n | multiple warheads | weapon | pl
재진입체 | n | reentry vehicle | weapon
전술 핵무기 | n | tactical nuclear weapons | weapon | pl
전술핵 | n | tactical nuclear weapons | weapon | pl
핵폭탄 | n | nuclear bomb | weapon
원자 폭탄 | n | atomic bomb | weapon
수소 폭탄 | n | hydrogen bomb | weapon
수소탄 | n | hydrogen bomb | weapon
중성자탄 | n | neutron bomb | weapon
더러운 폭탄 | n | dirty bomb | weapon
대량 살상 무기 | n | weapons of mass destruction | weapon | pl
대량 파괴 무기 | n | weapons of mass destruction | weapon | pl
화학 무기 | n | chemical weapons | weapon | pl
생물 무기 | n | biological weapons | weapon | pl
생물학 무기 | n | biological weapons | weapon | pl
생물학적 무기 | n | biological weapons | weapon | pl
생화학 무기 | n | biological and chemical weapons | weapon | pl
재래식 무기 | n | conventional weapons | weapon | pl
살상 무기 | n | lethal weapons | weapon | pl
무기 체계 | n | weapons system | weapon
집속탄 | n | cluster bomb | weapon
소이탄 | n | incendiary bomb | weapon
네이팜탄 | n | napalm bomb | weapon
연막탄 | n | smoke bomb | weapon
조명탄 | n | flare | weapon
섬광탄 | n | stun grenade | weapon
불발탄 | n | unexploded ordnance | weapon | mass
사제 폭탄 | n | homemade bomb | weapon
급조 폭발물 | n | improvised explosive device | weapon
폭발 장치 | n | explosive device | weapon
기폭 장치 | n | detonator | weapon
대인 지뢰 | n | antipersonnel mine | weapon
어뢰 | n | torpedo | weapon
폭뢰 | n | depth charge | weapon
박격포 | n | mortar | weapon
곡사포 | n | howitzer | weapon
자주포 | n | self-propelled howitzer | weapon
방사포 | n | multiple rocket launcher | weapon
다연장 로켓 | n | multiple rocket launcher | weapon
장사정포 | n | long-range artillery | weapon | mass
대공포 | n | anti-aircraft gun | weapon
기관포 | n | autocannon | weapon
로켓포 | n | rocket launcher | weapon
로켓탄 | n | rocket | weapon
유탄 발사기 | n | grenade launcher | weapon
화염 방사기 | n | flamethrower | weapon
기관 단총 | n | submachine gun | weapon
돌격 소총 | n | assault rifle | weapon
자동 소총 | n | automatic rifle | weapon
저격 소총 | n | sniper rifle | weapon
화승총 | n | matchlock | weapon
탄창 | n | magazine | weapon
공포탄 | n | blank | weapon
고무탄 | n | rubber bullet | weapon
테이저건 | n | Taser | weapon
물대포 | n | water cannon | weapon
투석기 | n | catapult | weapon
중화기 | n | heavy weapons | weapon | pl
농축 우라늄 | n | enriched uranium | substance | mass
고농축 우라늄 | n | highly enriched uranium | substance | mass
저농축 우라늄 | n | low-enriched uranium | substance | mass
열화 우라늄 | n | depleted uranium | substance | mass
플루토늄 | n | plutonium | substance | mass
삼중 수소 | n | tritium | substance | mass
중수소 | n | deuterium | substance | mass
핵물질 | n | nuclear material | substance | mass
핵분열 물질 | n | fissile material | substance | mass
사용 후 핵연료 | n | spent nuclear fuel | substance | mass
핵폐기물 | n | nuclear waste | substance | mass
방사성 폐기물 | n | radioactive waste | substance | mass
방사성 물질 | n | radioactive material | substance | mass
방사능 낙진 | n | radioactive fallout | substance | mass
낙진 | n | fallout | substance | mass
고체 연료 | n | solid fuel | substance | mass
액체 연료 | n | liquid fuel | substance | mass
추진제 | n | propellant | substance | mass
독가스 | n | poison gas | substance | mass
신경가스 | n | nerve gas | substance | mass
사린 | n | sarin | substance | mass
사린 가스 | n | sarin gas | substance | mass
겨자 가스 | n | mustard gas | substance | mass
염소 가스 | n | chlorine gas | substance | mass
최루 가스 | n | tear gas | substance | mass
포스겐 | n | phosgene | substance | mass
노비촉 | n | Novichok | substance | mass
청산가리 | n | potassium cyanide | substance | mass
시안화물 | n | cyanide | substance | mass
리신 | n | ricin | substance | mass
보툴리눔 독소 | n | botulinum toxin | substance | mass
백린 | n | white phosphorus | substance | mass
신경 작용제 | n | nerve agent | substance
화학 작용제 | n | chemical agent | substance
생물 작용제 | n | biological agent | substance
수포 작용제 | n | blister agent | substance
독성 물질 | n | toxic substance | substance
신경독 | n | neurotoxin | substance
전구체 | n | precursor | substance
연료봉 | n | fuel rod | substance
순양함 | n | cruiser | vehicle
호위함 | n | frigate | vehicle
이지스함 | n | Aegis destroyer | vehicle
상륙함 | n | landing ship | vehicle
강습 상륙함 | n | amphibious assault ship | vehicle
핵 잠수함 | n | nuclear submarine | vehicle
핵 추진 잠수함 | n | nuclear-powered submarine | vehicle
원자력 잠수함 | n | nuclear submarine | vehicle
스텔스 전투기 | n | stealth fighter | vehicle
전략 폭격기 | n | strategic bomber | vehicle
정찰기 | n | reconnaissance aircraft | vehicle
초계기 | n | patrol aircraft | vehicle
요격기 | n | interceptor | vehicle
공중 급유기 | n | aerial tanker | vehicle
조기 경보기 | n | early warning aircraft | vehicle
군용기 | n | military aircraft | vehicle
무인기 | n | drone | vehicle
무인 항공기 | n | unmanned aerial vehicle | vehicle
공격 헬기 | n | attack helicopter | vehicle
장갑차 | n | armored vehicle | vehicle
주력 전차 | n | main battle tank | vehicle
보병 전투 차량 | n | infantry fighting vehicle | vehicle
정찰 위성 | n | spy satellite | vehicle
첩보 위성 | n | spy satellite | vehicle
원심 분리기 | n | centrifuge | device
중수로 | n | heavy-water reactor | device
방탄조끼 | n | bulletproof vest | device
방탄복 | n | body armor | device | mass
야간 투시경 | n | night vision goggles | device | pl
음파 탐지기 | n | sonar | device | mass
금속 탐지기 | n | metal detector | device
방공망 | n | air defenses | device | pl
방공 시스템 | n | air defense system | device
미사일 방어 체계 | n | missile defense system | device
군수 물자 | n | military supplies | device | pl
전략 자산 | n | strategic assets | device | pl
핵 실험 | n | nuclear test | act
시험 발사 | n | test launch | act
시험 발사하다 | v | test-fire | act
미사일 발사 | n | missile launch | act
군사 훈련 | n | military exercise | act
합동 군사 훈련 | n | joint military exercise | act
연합 훈련 | n | joint exercise | act
합동 훈련 | n | joint exercise | act
실사격 훈련 | n | live-fire drill | act
군사 작전 | n | military operation | act
상륙 작전 | n | amphibious landing | act
특수 작전 | n | special operation | act
선제 타격 | n | preemptive strike | act
정밀 타격 | n | precision strike | act
보복 공격 | n | retaliatory attack | act
기습 공격 | n | surprise attack | act
공습하다 | v | bomb | act
교전하다 | v | fight | act
요격하다 | v | intercept | act
격침 | n | sinking | act
격침하다 | v | sink | act
재래식 전쟁 | n | conventional war | act
대리전 | n | proxy war | act
소모전 | n | war of attrition | act
무력 충돌 | n | armed conflict | act
무력 분쟁 | n | armed conflict | act
무력시위 | n | show of force | act
군비 경쟁 | n | arms race | act
군사 쿠데타 | n | military coup | act
무장봉기 | n | armed uprising | act
해상 봉쇄 | n | naval blockade | act
자살 폭탄 테러 | n | suicide bombing | act
자살 폭탄 공격 | n | suicide bombing | act
폭탄 테러 | n | bombing | act
테러 공격 | n | terrorist attack | act
핵폭발 | n | nuclear explosion | act
동원령 | n | mobilization order | act
무조건 항복 | n | unconditional surrender | act
테러와의 전쟁 | n | war on terror | act | the
비핵화하다 | v | denuclearize | act
핵 확산 | n | nuclear proliferation | act | mass
핵 비확산 | n | nuclear nonproliferation | act | mass
비확산 | n | nonproliferation | act | mass
핵 군축 | n | nuclear disarmament | act | mass
군비 통제 | n | arms control | act | mass
군비 축소 | n | arms reduction | act | mass
무장 해제 | n | disarmament | act | mass
무장 해제하다 | v | disarm | act
핵 개발 | n | nuclear development | act | mass
핵 사찰 | n | nuclear inspections | act | mass pl
우라늄 농축 | n | uranium enrichment | act | mass
재처리 | n | reprocessing | act | mass
재처리하다 | v | reprocess | act
소형화하다 | v | miniaturize | act
무기화 | n | weaponization | act | mass
무기화하다 | v | weaponize | act
재무장하다 | v | rearm | act
실전 배치 | n | deployment | act | mass
실전 배치하다 | v | deploy | act
재배치 | n | redeployment | act | mass
재배치하다 | v | redeploy | act
철군하다 | v | withdraw troops | act | 에서=from
미사일 방어 | n | missile defense | act | mass
화학전 | n | chemical warfare | act | mass
생물학전 | n | biological warfare | act | mass
세균전 | n | germ warfare | act | mass
생물 테러 | n | bioterrorism | act | mass
전자전 | n | electronic warfare | act | mass
사이버전 | n | cyberwarfare | act | mass
정보전 | n | information warfare | act | mass
게릴라전 | n | guerrilla warfare | act | mass
참호전 | n | trench warfare | act | mass
백병전 | n | hand-to-hand combat | act | mass
방첩 | n | counterintelligence | act | mass
간첩 활동 | n | espionage | act | mass
전파 방해 | n | jamming | act | mass
군사 행동 | n | military action | act | mass
군사 개입 | n | military intervention | act | mass
무력 사용 | n | use of force | act | mass the
적대 행위 | n | hostilities | act | mass pl
평화 유지 | n | peacekeeping | act | mass
군 복무 | n | military service | act | mass
병역 의무 | n | mandatory military service | act | mass
병역 기피 | n | draft dodging | act | mass
징병제 | n | conscription | act | mass
탈영 | n | desertion | act | mass
탈영하다 | v | desert | act | vi
제염 | n | decontamination | act | mass
제염하다 | v | decontaminate | act
피폭 | n | radiation exposure | act | mass
융단 폭격 | n | carpet bombing | act | mass
지뢰 제거 | n | mine clearance | act | mass
국가 안보 | n | national security | abstract | mass
공군력 | n | air power | abstract | mass
해군력 | n | naval power | abstract | mass
억지력 | n | deterrence | abstract | mass
핵 억지력 | n | nuclear deterrence | abstract | mass
확장 억제 | n | extended deterrence | abstract | mass
핵우산 | n | nuclear umbrella | abstract | mass the
제공권 | n | air superiority | abstract | mass
대비 태세 | n | readiness | abstract | mass
경계 태세 | n | alert | abstract | mass
작전 통제권 | n | operational control | abstract | mass
전시 작전 통제권 | n | wartime operational control | abstract | mass
집단 안보 | n | collective security | abstract | mass
방위비 | n | defense costs | abstract | mass pl
방위 산업 | n | defense industry | abstract | mass the
비상계엄 | n | martial law | abstract | mass
교전 규칙 | n | rules of engagement | abstract | mass pl
지휘 체계 | n | chain of command | abstract | mass the
부수적 피해 | n | collateral damage | abstract | mass
화생방 | n | chemical, biological and radiological defense | abstract | mass
휴전 협정 | n | armistice agreement | law
정전 협정 | n | armistice agreement | law
평화 조약 | n | peace treaty | law
강화 조약 | n | peace treaty | law
불가침 조약 | n | nonaggression pact | law
상호 방위 조약 | n | mutual defense treaty | law
선전 포고하다 | v | declare war | act | 에=on
종전 선언 | n | end-of-war declaration | law
무기 금수 | n | arms embargo | law
핵 합의 | n | nuclear deal | law
군사 기밀 | n | military secret | law
군법 회의 | n | court-martial | law
핵 확산 금지 조약 | n | Nuclear Nonproliferation Treaty | law | the
화학 무기 금지 협약 | n | Chemical Weapons Convention | law | the
생물 무기 금지 협약 | n | Biological Weapons Convention | law | the
특수 부대 | n | special forces | org | pl
평화 유지군 | n | peacekeeping force | org
보안군 | n | security forces | org | pl
점령군 | n | occupying forces | org | pl
원정군 | n | expeditionary force | org
무장 단체 | n | armed group | org
무장 세력 | n | militants | org | pl
테러 단체 | n | terrorist group | org
테러 조직 | n | terrorist organization | org
해안 경비대 | n | coast guard | org | the
국경 수비대 | n | border guard | org
주 방위군 | n | National Guard | org | the
공수 부대 | n | airborne unit | org
기갑 부대 | n | armored unit | org
항모 전단 | n | carrier strike group | org
비행단 | n | air wing | org
합동 참모 본부 | n | Joint Chiefs of Staff | org | pl the
군 당국 | n | military authorities | org | pl the
정보 당국 | n | intelligence authorities | org | pl
군사 정권 | n | military regime | org
방산 업체 | n | defense contractor | org
합참 의장 | n | chairman of the Joint Chiefs of Staff | title
참모 총장 | n | chief of staff | title
최고 사령관 | n | supreme commander | title
군 통수권자 | n | commander in chief | title
국방 장관 | n | defense minister | title
국방부 장관 | n | defense minister | title
참전 용사 | n | war veteran | person
퇴역 군인 | n | veteran | person
재향 군인 | n | veteran | person
전쟁 포로 | n | prisoner of war | person
비전투원 | n | noncombatant | person
소년병 | n | child soldier | person
탈영병 | n | deserter | person
이중간첩 | n | double agent | person
사찰단 | n | inspectors | person | pl
양심적 병역 거부자 | n | conscientious objector | person
인간 방패 | n | human shield | person
군벌 | n | warlord | person
비무장 지대 | n | Demilitarized Zone | place | the
군사 분계선 | n | Military Demarcation Line | place | the
북방 한계선 | n | Northern Limit Line | place | the
완충 지대 | n | buffer zone | place
비행 금지 구역 | n | no-fly zone | place
방공 식별 구역 | n | air defense identification zone | place
군사 기지 | n | military base | place | prep=at
공군 기지 | n | air base | place | prep=at
해군 기지 | n | naval base | place | prep=at
핵 시설 | n | nuclear facility | place | prep=at
핵 실험장 | n | nuclear test site | place | prep=at
발사장 | n | launch site | place | prep=at
탄약고 | n | ammunition depot | place
격납고 | n | hangar | place
보급로 | n | supply route | place
분쟁 지역 | n | conflict zone | place
포로수용소 | n | prison camp | place
강제 수용소 | n | concentration camp | place
핵보유국 | n | nuclear power | place
영공 | n | airspace | place | mass
극초음속 | a | hypersonic | quality
초음속 | a | supersonic | quality
스텔스 | a | stealth | quality
무기급 | a | weapons-grade | quality
핵무장 | a | nuclear-armed | quality
비살상 | a | nonlethal | quality
대전차 | a | anti-tank | quality
준군사 | a | paramilitary | quality
수륙 양용 | a | amphibious | quality
이중 용도 | a | dual-use | quality
미사일 공격 | n | missile strike | act
미사일 시험 | n | missile test | act
드론 공격 | n | drone strike | act
핵 공격 | n | nuclear attack | act
지상 공격 | n | ground offensive | act
전면 침공 | n | full-scale invasion | act
경고 사격 | n | warning shots | act | pl
오인 사격 | n | friendly fire | act | mass
엄호 사격 | n | covering fire | act | mass
집중 포화 | n | barrage | act
정찰 비행 | n | reconnaissance flight | act
영공 침범 | n | airspace violation | act
무력 도발 | n | armed provocation | act
포로 교환 | n | prisoner exchange | act
군사 원조 | n | military aid | act | mass
군사 지원 | n | military aid | act | mass
무기 판매 | n | arms sales | act | pl
무기 수출 | n | arms exports | act | pl
군비 증강 | n | military buildup | act
병력 증강 | n | troop buildup | act
비밀 작전 | n | covert operation | act
초토화 작전 | n | scorched-earth campaign | act
소탕 작전 | n | mop-up operation | act
기초 군사 훈련 | n | basic training | act | mass
대체 복무 | n | alternative service | act | mass
정보 수집 | n | intelligence gathering | act | mass
핵 폐기 | n | nuclear dismantlement | act | mass
핵 동결 | n | nuclear freeze | act
생체 실험 | n | human experimentation | act | mass
기능 획득 연구 | n | gain-of-function research | act | mass
방사능 오염 | n | radioactive contamination | act | mass
방사능 누출 | n | radiation leak | act
생물 안전 | n | biosafety | act | mass
생물 보안 | n | biosecurity | act | mass
핵 프로그램 | n | nuclear program | abstract
핵 위협 | n | nuclear threat | abstract
핵전력 | n | nuclear forces | abstract | pl
핵겨울 | n | nuclear winter | abstract | mass
버섯구름 | n | mushroom cloud | abstract
전자기 펄스 | n | electromagnetic pulse | abstract
임계 질량 | n | critical mass | abstract | mass
상호 확증 파괴 | n | mutually assured destruction | abstract | mass
운반 수단 | n | delivery system | abstract
조기 경보 | n | early warning | abstract | mass
안전 보장 | n | security | abstract | mass
항행의 자유 | n | freedom of navigation | abstract | mass
군사 동맹 | n | military alliance | abstract
한미 동맹 | n | South Korea-U.S. alliance | abstract | the
위성 사진 | n | satellite imagery | abstract | mass
기밀문서 | n | classified document | abstract
기밀 정보 | n | classified information | abstract | mass
치사량 | n | lethal dose | abstract
폭발 반경 | n | blast radius | abstract
명예 훈장 | n | Medal of Honor | abstract | the
차량 폭탄 | n | car bomb | weapon
로켓 추진 유탄 | n | rocket-propelled grenade | weapon
리볼버 | n | revolver | weapon
네이팜 | n | napalm | weapon | mass
부비 트랩 | n | booby trap | weapon
총검 | n | bayonet | weapon
마체테 | n | machete | weapon
권총집 | n | holster | weapon
전격전 | n | blitzkrieg | act | mass
공수 작전 | n | airlift | act
전초 기지 | n | outpost | place
보급선 | n | supply line | place
전진 작전 기지 | n | forward operating base | place
집단 매장지 | n | mass grave | place
도로 매설 폭탄 | n | roadside bomb | weapon
노변 폭탄 | n | roadside bomb | weapon
폭탄 조끼 | n | explosive vest | weapon
로켓 추진 수류탄 | n | rocket-propelled grenade | weapon
박격포탄 | n | mortar shell | weapon
섬광 수류탄 | n | stun grenade | weapon
무인 정찰기 | n | surveillance drone | weapon
자폭 테러범 | n | suicide bomber | person
무장 괴한 | n | gunman | person
무장 대원 | n | militant | person
무장 조직원 | n | militant | person
저항 세력 대원 | n | insurgent | person
전과범 | n | ex-convict | person
반군 지도자 | n | rebel leader | person
부족 원로 | n | tribal elder | person
상이 용사 | n | wounded veteran | person
적 전투원 | n | enemy combatant | person
야전 사령관 | n | field commander | person
자폭 공격 | n | suicide bombing | event
자폭 테러 | n | suicide bombing | event
차량 폭탄 테러 | n | car bombing | event
차량 폭탄 공격 | n | car bombing | event
매복 공격 | n | ambush | event
포위 공격 | n | siege | event
지상 공세 | n | ground offensive | event
유혈 충돌 | n | bloody clash | event
총기 난사 사건 | n | mass shooting | event
인질 사태 | n | hostage crisis | event
납치 사건 | n | kidnapping | event
익사 사고 | n | drowning | event
붕괴 사건 | n | collapse | event
전복 사고 | n | rollover | event
정면 충돌 | n | head-on collision | event
저항 세력 | n | insurgents | group | pl
치안 병력 | n | security forces | group | pl
보안 병력 | n | security forces | group | pl
전투 병력 | n | combat troops | group | pl
증원 병력 | n | reinforcements | group | pl
분리주의 세력 | n | separatists | group | pl
국제 평화 유지군 | n | international peacekeepers | group | pl
국경 경비 경찰 | n | border police | group | pl
폭동 진압 경찰 | n | riot police | group | pl
기상 관측 당국 | n | forecasters | group | pl
교정 당국 | n | prison authorities | group | pl
항공 당국 | n | aviation authorities | group | pl
사자 세력 | n | buyers | group | pl
안전 가옥 | n | safe house | place
훈련 캠프 | n | training camp | place
무기 은닉처 | n | weapons cache | place
군 초소 | n | military post | place
부족 지역 | n | tribal region | place
유대인 정착촌 | n | Jewish settlement | place
구금 시설 | n | detention facility | place
임시 대피소 | n | temporary shelter | place
폭발 현장 | n | blast site | place
재난 지역 | n | disaster area | place
우라늄 농축 시설 | n | uranium enrichment facility | place
재처리 시설 | n | reprocessing plant | place
미사일 발사장 | n | missile launch site | place
호송 차량 | n | convoy | vehicle
차량 행렬 | n | motorcade | vehicle
군용 차량 | n | military vehicle | vehicle
순찰 차량 | n | patrol vehicle | vehicle
병력 수송 장갑차 | n | armored personnel carrier | vehicle
험비 | n | Humvee | vehicle
초계정 | n | patrol boat | vehicle
수송 헬기 | n | transport helicopter | vehicle
구조 헬기 | n | rescue helicopter | vehicle
초대형 유조선 | n | supertanker | vehicle
난민선 | n | refugee boat | vehicle
소형 버스 | n | minibus | vehicle
통근 열차 | n | commuter train | vehicle
