# History, religion and philosophy. Model-written.
구석기 시대 | n | Paleolithic period | time | the
신석기 시대 | n | Neolithic period | time | the
청동기 시대 | n | Bronze Age | time | the
중세 시대 | n | Middle Ages | time | the pl
중세 초기 | n | early Middle Ages | time | the pl
중세 후기 | n | late Middle Ages | time | the pl
암흑시대 | n | Dark Ages | time | the pl
대항해 시대 | n | Age of Discovery | time | the
계몽 시대 | n | Age of Enlightenment | time | the
빅토리아 시대 | n | Victorian era | time | the
식민지 시대 | n | colonial era | time | the
냉전 시대 | n | Cold War era | time | the
삼국 시대 | n | Three Kingdoms period | time | the
고려 시대 | n | Goryeo period | time | the
조선 시대 | n | Joseon period | time | the
조선 후기 | n | late Joseon period | time | the
조선 전기 | n | early Joseon period | time | the
일제 강점기 | n | Japanese colonial period | time | the
일제 시대 | n | Japanese colonial period | time | the
전국 시대 | n | Warring States period | time | the
춘추 시대 | n | Spring and Autumn period | time | the
에도 시대 | n | Edo period | time | the
전간기 | n | interwar period | time | the
재위 기간 | n | reign | time | the
그레고리력 | n | Gregorian calendar | time | the
율리우스력 | n | Julian calendar | time | the
선사 시대 | n | prehistoric times | time | pl
세계 대전 | n | world war | event | the
산업 혁명 | n | Industrial Revolution | event | the
농업 혁명 | n | Agricultural Revolution | event | the
과학 혁명 | n | Scientific Revolution | event | the
문화 대혁명 | n | Cultural Revolution | event | the
명예혁명 | n | Glorious Revolution | event | the
종교 개혁 | n | Reformation | event | the
십자군 전쟁 | n | Crusades | event | the pl
백년 전쟁 | n | Hundred Years' War | event | the
남북 전쟁 | n | Civil War | event | the
독립 전쟁 | n | War of Independence | event | the
아편 전쟁 | n | Opium War | event | the
메이지 유신 | n | Meiji Restoration | event | the
홀로코스트 | n | Holocaust | event | the
노예 무역 | n | slave trade | event | the
종교 재판 | n | Inquisition | event | the
대기근 | n | Great Famine | event | the
최후의 만찬 | n | Last Supper | event | the
최후의 심판 | n | Last Judgment | event | the
천지 창조 | n | Creation | event | the
식민 지배 | n | colonial rule | act | mass
식민 통치 | n | colonial rule | act | mass
식민지화하다 | v | colonize | act
탈식민지화 | n | decolonization | act | mass
노예 제도 | n | slavery | act | mass
노예 해방 | n | emancipation | act | mass
농노제 | n | serfdom | act | mass
봉건 제도 | n | feudalism | act | mass
절대 왕정 | n | absolute monarchy | act | mass
왕정복고 | n | restoration of the monarchy | act | mass
왕위 계승 | n | succession to the throne | act | mass
토지 개혁 | n | land reform | act | mass
강제 징용 | n | forced labor | act | mass
강제 이주 | n | forced relocation | act | mass
인종 분리 | n | racial segregation | act | mass
아파르트헤이트 | n | apartheid | act | mass
수렵 채집 | n | hunting and gathering | act | mass
물물 교환 | n | barter | act | mass
물물 교환하다 | v | barter | act
퇴위 | n | abdication | act | mass
퇴위하다 | v | abdicate | act | vi
폐위 | n | dethronement | act | mass
폐위하다 | v | depose | act
개종 | n | conversion | act | mass
우상 숭배 | n | idolatry | act | mass
조상 숭배 | n | ancestor worship | act | mass
신성 모독 | n | blasphemy | act | mass
고해 성사 | n | confession | act | mass
환생 | n | reincarnation | act | mass
마음 챙김 | n | mindfulness | act | mass
즉위식 | n | enthronement ceremony | meeting
성지 순례 | n | pilgrimage | meeting
콘클라베 | n | conclave | meeting
성찬식 | n | communion | meeting
마녀사냥 | n | witch hunt | meeting
통과 의례 | n | rite of passage | meeting
정략결혼 | n | political marriage | meeting
과거 시험 | n | civil service examination | meeting
카스트 제도 | n | caste system | meeting | the
추수 감사절 | n | Thanksgiving | day | mass
사순절 | n | Lent | day | mass
안식일 | n | Sabbath | day | mass the
핼러윈 | n | Halloween | day | mass
할로윈 | n | Halloween | day | mass
발렌타인데이 | n | Valentine's Day | day | mass
부처님 오신 날 | n | Buddha's Birthday | day | mass
석가 탄신일 | n | Buddha's Birthday | day | mass
독립 기념일 | n | Independence Day | day | mass
노동절 | n | Labor Day | day | mass
스승의 날 | n | Teachers' Day | day | mass
현충일 | n | Memorial Day | day | mass
새해 첫날 | n | New Year's Day | day | mass
춘절 | n | Chinese New Year | day | mass
로마 가톨릭 | n | Roman Catholicism | idea | mass adj=Roman_Catholic
동방 정교회 | n | Eastern Orthodox Church | idea | mass the
장로교 | n | Presbyterianism | idea | mass adj=Presbyterian
감리교 | n | Methodism | idea | mass adj=Methodist
침례교 | n | Baptist Church | idea | mass the adj=Baptist
루터교 | n | Lutheranism | idea | mass adj=Lutheran
복음주의 | n | evangelicalism | idea | mass adj=evangelical
수니파 | n | Sunnis | idea | mass pl adj=Sunni
힌두교 | n | Hinduism | idea | mass adj=Hindu
시크교 | n | Sikhism | idea | mass adj=Sikh
자이나교 | n | Jainism | idea | mass
대승 불교 | n | Mahayana Buddhism | idea | mass
상좌부 불교 | n | Theravada Buddhism | idea | mass
선불교 | n | Zen Buddhism | idea | mass
애니미즘 | n | animism | idea | mass
무속 신앙 | n | shamanism | idea | mass
민간 신앙 | n | folk religion | idea | mass
일신교 | n | monotheism | idea | mass
다신교 | n | polytheism | idea | mass
불가지론 | n | agnosticism | idea | mass
세속주의 | n | secularism | idea | mass
사후 세계 | n | afterlife | idea | mass the
지하드 | n | jihad | idea | mass
허무주의 | n | nihilism | idea | mass
자유 의지 | n | free will | idea | mass
사회 계약 | n | social contract | idea | mass the
그리스 신화 | n | Greek mythology | idea | mass
북유럽 신화 | n | Norse mythology | idea | mass
구약 성경 | n | Old Testament | text | the
신약 성경 | n | New Testament | text | the
신약 성서 | n | New Testament | text | the
창세기 | n | Genesis | text | mass
쿠란 | n | Quran | text | the
코란 | n | Quran | text | the
주기도문 | n | Lord's Prayer | text | the
상형 문자 | n | hieroglyphs | text | pl
쐐기 문자 | n | cuneiform | text | mass
설형 문자 | n | cuneiform | text | mass
갑골 문자 | n | oracle bone script | text | mass
고문서 | n | ancient document | text
건국 신화 | n | founding myth | text
금속 활자 | n | movable metal type | text | mass
파피루스 | n | papyrus | text | mass
대주교 | n | archbishop | title
총대주교 | n | patriarch | title
수도원장 | n | abbot | title
이맘 | n | imam | title
칼리프 | n | caliph | title
차르 | n | tsar | title
쇼군 | n | shogun | title
백작 부인 | n | countess | title | female
공작 부인 | n | duchess | title | female
집정관 | n | consul | title
선제후 | n | elector | title
섭정 | n | regent | title
불교도 | n | Buddhist | person
힌두교도 | n | Hindu | person
가톨릭 신자 | n | Catholic | person
개신교도 | n | Protestant | person
청교도 | n | Puritan | person
수호성인 | n | patron saint | person
성모 마리아 | n | Virgin Mary | person | the female
주술사 | n | shaman | person
수렵 채집인 | n | hunter-gatherer | person
정착민 | n | settler | person
아메리카 원주민 | n | Native American | person
왕위 계승자 | n | heir to the throne | person
모스크 | n | mosque | building
이슬람 사원 | n | mosque | building
불교 사원 | n | Buddhist temple | building
유대교 회당 | n | synagogue | building
오벨리스크 | n | obelisk | building
원형 경기장 | n | amphitheater | building
원형 극장 | n | amphitheater | building
개선문 | n | triumphal arch | building
종탑 | n | bell tower | building
국립묘지 | n | national cemetery | building
스테인드글라스 | n | stained glass | building | mass
도시 국가 | n | city-state | region
민족 국가 | n | nation-state | region
보호령 | n | protectorate | region
비단길 | n | Silk Road | region | the
추축국 | n | Axis powers | region | pl the
철의 장막 | n | Iron Curtain | region | the
고대 문명 | n | ancient civilization | abstract
역사적 사실 | n | historical fact | abstract
역사 왜곡 | n | distortion of history | abstract | mass
과거사 문제 | n | historical issues | abstract | pl
구전 전통 | n | oral tradition | abstract | mass
동굴 벽화 | n | cave painting | abstract
민족 대이동 | n | Migration Period | abstract | the
왕위 계승 전쟁 | n | war of succession | abstract
농민 반란 | n | peasant revolt | abstract
농민 봉기 | n | peasant uprising | abstract
종교 전쟁 | n | religious war | abstract
시민 혁명 | n | bourgeois revolution | abstract
불평등 조약 | n | unequal treaty | abstract
쇄국 정책 | n | isolationist policy | abstract
신탁 통치 | n | trusteeship | abstract | mass
위임 통치 | n | mandate | abstract
왕권신수설 | n | divine right of kings | abstract | the
절대 군주 | n | absolute monarch | abstract
봉건 영주 | n | feudal lord | abstract
지배 계급 | n | ruling class | abstract | the
노예 제도 폐지 | n | abolition of slavery | abstract | the
여성 참정권 | n | women's suffrage | abstract | mass
금주법 | n | Prohibition | abstract | mass
종교 의식 | n | religious ceremony | abstract
종교적 신념 | n | religious belief | abstract
사이비 종교 | n | cult | abstract
신흥 종교 | n | new religion | abstract
종교 박해 | n | religious persecution | abstract | mass
고대 유적 | n | ancient ruins | abstract | pl
성년식 | n | coming-of-age ceremony | abstract
전통 혼례 | n | traditional wedding | abstract
십이지 | n | Chinese zodiac | abstract | the
황도 십이궁 | n | zodiac | abstract | the
정언 명령 | n | categorical imperative | abstract | the
자연권 | n | natural rights | abstract | pl
도덕적 해이 | n | moral hazard | abstract | mass
신토 | n | Shinto | idea | mass
바하이교 | n | Baha'i Faith | idea | mass the
마니교 | n | Manichaeism | idea | mass
부두교 | n | Voodoo | idea | mass
범신론 | n | pantheism | idea | mass
이신론 | n | deism | idea | mass
영지주의 | n | Gnosticism | idea | mass adj=Gnostic
수피즘 | n | Sufism | idea | mass adj=Sufi
와하브파 | n | Wahhabism | idea | mass
와하비즘 | n | Wahhabism | idea | mass
칼뱅주의 | n | Calvinism | idea | mass adj=Calvinist
모르몬교 | n | Mormonism | idea | mass adj=Mormon
몰몬교 | n | Mormonism | idea | mass adj=Mormon
티베트 불교 | n | Tibetan Buddhism | idea | mass
카르마 | n | karma | idea | mass
다르마 | n | dharma | idea | mass
탄트라 | n | Tantra | idea | mass
카발라 | n | Kabbalah | idea | mass
아리우스파 | n | Arianism | idea | mass
네스토리우스파 | n | Nestorianism | idea | mass
스토아 철학 | n | Stoicism | idea | mass
신플라톤주의 | n | Neoplatonism | idea | mass
스콜라 철학 | n | Scholasticism | idea | mass
중농주의 | n | physiocracy | idea | mass
신정 정치 | n | theocracy | idea | mass
과두제 | n | oligarchy | idea | mass
장자 상속 | n | primogeniture | idea | mass
인신 공양 | n | human sacrifice | idea | mass
예정설 | n | predestination | idea | mass
연옥 | n | purgatory | idea | mass
금욕주의 | n | asceticism | idea | mass
범아랍주의 | n | pan-Arabism | idea | mass
탈식민화 | n | decolonization | idea | mass
삼각 무역 | n | triangular trade | idea | mass the
에미르 | n | emir | title
무프티 | n | mufti | title
구루 | n | guru | title
다이묘 | n | daimyo | title
호민관 | n | tribune | title
마하라자 | n | maharaja | title
파샤 | n | pasha | title
백부장 | n | centurion | title
원로원 의원 | n | senator | title
수녀원장 | n | abbess | title
대제사장 | n | high priest | title
퀘이커 | n | Quaker | person
브라만 | n | Brahmin | person
봉신 | n | vassal | person
드루이드 | n | druid | person
위그노 | n | Huguenot | person
콘키스타도르 | n | conquistador | person
예니체리 | n | Janissary | person
사략선장 | n | privateer | person
음유 시인 | n | minstrel | person
탁발 수도사 | n | friar | person
셰르파 | n | Sherpa | person
메스티소 | n | mestizo | person
크리올 | n | Creole | person
코사크 | n | Cossack | person
맘루크 | n | Mamluk | person
크로마뇽인 | n | Cro-Magnon | person
데니소바인 | n | Denisovan | person
호모 에렉투스 | n | Homo erectus | person | mass
호모 하빌리스 | n | Homo habilis | person | mass
오스트랄로피테쿠스 | n | Australopithecus | person | mass
호미닌 | n | hominin | person
가우초 | n | gaucho | person
자코뱅 | n | Jacobin | person
달리트 | n | Dalit | person
파트와 | n | fatwa | text
하디스 | n | hadith | text
토라 | n | Torah | text | the
우파니샤드 | n | Upanishads | text | the pl
마하바라타 | n | Mahabharata | text | the
라마야나 | n | Ramayana | text | the
만트라 | n | mantra | text
만다라 | n | mandala | text
룬 문자 | n | runes | text | pl
키릴 문자 | n | Cyrillic alphabet | text | the
데바나가리 | n | Devanagari | text | mass
점토판 | n | clay tablet | text
사해 문서 | n | Dead Sea Scrolls | text | the pl
로제타석 | n | Rosetta Stone | text | the
함무라비 법전 | n | Code of Hammurabi | text | the
대헌장 | n | Magna Carta | text | the
교황 칙서 | n | papal bull | text
갑골문 | n | oracle bone script | text | mass
암각화 | n | petroglyph | text
미나레트 | n | minaret | building
마드라사 | n | madrasa | building
시나고그 | n | synagogue | building
회당 | adv | each time | manner
회당 | n | synagogue | building | near:유대교,유대인,랍비,예수,안식일,이스라엘,시나고그
회당 | adv | per time | frequency | near:원,달러,출연료,이용하다,비용
바실리카 | n | basilica | building
스투파 | n | stupa | building
지구라트 | n | ziggurat | building
수도교 | n | aqueduct | building
해자 | n | moat | building
흉벽 | n | battlement | building
도개교 | n | drawbridge | building
네크로폴리스 | n | necropolis | building
카타콤 | n | catacombs | building | pl
영묘 | n | mausoleum | building
패총 | n | shell mound | building
선돌 | n | standing stone | building
세례당 | n | baptistery | building
아슈람 | n | ashram | building
카라반사라이 | n | caravanserai | building
유르트 | n | yurt | building
이글루 | n | igloo | building
토템 폴 | n | totem pole | building
성유물 | n | relic | artifact
석관 | n | sarcophagus | artifact
암포라 | n | amphora | artifact
주먹도끼 | n | hand axe | artifact
머스킷 | n | musket | artifact
장궁 | n | longbow | artifact
사슬 갑옷 | n | chain mail | artifact | mass
공성 망치 | n | battering ram | artifact
모아이 | n | moai | artifact
병마용 | n | Terracotta Army | artifact | the
갤리선 | n | galley | vehicle
갈레온 | n | galleon | vehicle
삼단노선 | n | trireme | vehicle
캐러벨 | n | caravel | vehicle
정크선 | n | junk | vehicle
철갑선 | n | ironclad | vehicle
외륜선 | n | paddle steamer | vehicle
포경선 | n | whaling ship | vehicle
원로원 | n | Senate | org | the
카스트 | n | caste | org
칸국 | n | khanate | org
술탄국 | n | sultanate | org
토후국 | n | emirate | org
칼리프국 | n | caliphate | org
공작령 | n | duchy | org
속주 | n | province | org
조공국 | n | tributary state | org
위임 통치령 | n | mandate | org
삼두 정치 | n | triumvirate | org
삼부회 | n | Estates General | org | the
