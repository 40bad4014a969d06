다 | adv | all | frequency
다가구 | a | multifamily | quality
다각 | a | multilateral | quality
다각도 | n | various angles | abstract | pl prep=from
다각적 | a | multifaceted | quality
다각화 | n | diversification | change | mass
다갈색 | n | dark brown | color | mass
다과 | n | refreshments | food | pl
다국어 | a | multilingual | quality
다국적 | a | multinational | quality
다국적군 | n | multinational force | org
다극화 | n | multipolarization | change | mass
다급히 | adv | hurriedly | manner
다기 | n | tea set | artifact
다기능 | a | multifunctional | quality
다년간 | adv | for many years | manner
다년간 | n | many years | duration | pl
다년생 | a | perennial | quality
다다미 | n | tatami | artifact | mass
다다음달 | adv | the month after next | time
다다음달 | n | month after next | time | the
다다음주 | adv | the week after next | time
다다익선 | n | the more the better | idea | mass
다닥다닥 | adv | close together | manner
다단계 | a | multilevel | quality
다달이 | adv | every month | time
다당제 | n | multiparty system | law
다도 | n | tea ceremony | act
다도해 | n | archipelago | water
다독 | n | extensive reading | act | mass
다독다독 | adv | with gentle pats | manner
다들 | adv | all | frequency
다듬이 | n | cloth beating | act | mass
다듬질 | n | finishing | act | mass
다락 | n | attic | building
다락방 | n | attic | building
다람쥐 | n | squirrel | animal
다래 | n | hardy kiwi | food
다래끼 | n | sty | disease
다량 | n | large amount | quantity
다른 분 | n | other person | person
다른 점 | n | difference | abstract
다른 한편 | adv | on the other hand | link
다름없이 | adv | as usual | manner
다리 | n | leg | body
다리 | n | bridge | way | prep=on verb:건너다,놓다,파괴되다,파괴하다,폭파하다,짓다,건설하다,무너지다,연결하다,잇다,지나다,세우다,붕괴하다,개통하다,건설되다,가로지르다,질주하다,달리다,폐쇄하다,점령하다,완공되다,설계하다,건너가다 near:강,건너다,도로,섬,통행,건설,한강,철도,터널,교통,운하,아치,차량,자동차,교각,계곡,해협,강물,트럭,동루이스,야경,포르투,자물쇠,루이스,난간,붕괴,개통 mod:철제,석조,목조,나무
다리미 | n | iron | device
다리뼈 | n | leg bone | body
다리품 | n | legwork | act | mass
다림질 | n | ironing | act | mass
다만 | adv | however | link
다매체 | n | multimedia | media | mass
다면 | a | multifaceted | quality
다면적 | a | multifaceted | quality
다목적 | a | multipurpose | quality
다문화 | a | multicultural | quality
다민족 | a | multiethnic | quality
다반사 | n | common occurrence | event
다발 | n | bunch | quantity
다발 | a | frequent | quality | mod:사고
다방 | n | coffee shop | building
다방면 | n | many fields | field | mass
다변화 | n | diversification | change | mass
다보탑 | name | Dabotap Pagoda | building
다분히 | adv | quite | degree
다분히 | adv | clearly | degree | near:고의,고의성,의도적,정치적
다산형 | a | prolific | quality
다색 | a | multicolored | color
다섯 | det | five | quantity
다섯째 | a | fifth | quality
다세대 | a | multifamily | quality
다소 | adv | somewhat | degree
다소간 | adv | to some extent | manner
다소곳이 | adv | demurely | manner
다수 | n | majority | quantity | the
다수 | a | many | quantity | head:@person,@concrete,@place,@org,@info,@event
다수 | adv | in large numbers | manner
다수결 | n | majority rule | law | mass
다수당 | n | majority party | org
다슬기 | n | freshwater snail | animal
다승 | n | most wins | quantity | pl
다시 | adv | again | manner
다시 | adv | back | manner | verb:돌려주다,가져오다,넣다,보내다,돌아오다,돌아가다,데려오다,놓다,되돌리다,돌려보내다
다시금 | adv | once again | manner
다시마 | n | kelp | food | mass
다시 말해 | adv | in other words | link
다시 한번 | adv | once again | manner
다시보기 | n | replay | media
다신 | adv | ever again | manner
다실 | n | tearoom | building
다양성 | n | diversity | quality | mass
다양화 | n | diversification | change | mass
다용도 | a | multipurpose | quality
다용도실 | n | utility room | building
다우 지수 | name | Dow | quantity | the
다운 | n | down | state | mass
다운로드 | n | download | act
다운타운 | n | downtown | place | mass
다원 | a | plural | quality
다원론 | n | pluralism | idea | mass adj=pluralistic
다원적 | a | pluralistic | quality
다원주의 | n | pluralism | idea | mass
다원화 | n | diversification | change | mass
다윗의 별 | n | Star of David | artifact | the
다음 | n | next | time | the adj=next
다음 | a | next | time | head:@time,@concrete,@place,@event,@agent,@abstract
다음 | n | following | info | the verb:같다,포함하다,참조하다,읽다,@state
다음 편 | n | next installment | media | the
다음번 | n | next time | time | mass adj=next
다음에 | adv | next time | time
다의성 | n | polysemy | quality | mass
다의어 | n | polysemous word | info
다이 | n | stand | artifact
다이너마이트 | n | dynamite | weapon | mass
다이버 | n | diver | person
다이브 | n | dive | act
다이빙 | n | diving | sport | mass
다이빙계 | n | diving community | group | the
다이아 | n | diamond | substance
다이아몬드 | n | diamond | substance
다이어리 | n | diary | text
다이어트 | n | diet | act
다이얼 | n | dial | device
다이오드 | n | diode | device
다이옥신 | n | dioxin | substance | mass
다자간 | a | multilateral | quality
다작 | n | prolific output | act | mass adj=prolific
다정히 | adv | affectionately | manner
다주택자 | n | multiple-home owner | person
다중 | a | multiple | quantity
다중 이용 시설 | n | public facility | building
다짐 | n | pledge | speech | comp=to
다짜고짜 | adv | abruptly | frequency
다짜고짜로 | adv | abruptly | frequency
다채널 | a | multichannel | quality
다채로이 | adv | colorfully | manner
다층 | a | multilayered | quality
다큐 | n | documentary | media
다큐 영화 | n | documentary | media
다큐멘터리 | n | documentary | media
다크 | a | dark | quality
다크호스 | n | dark horse | person
다툼 | n | dispute | act
다툼 | n | quarrel | act | mod:부부,사소하다,친구,말,연인,이웃 verb:잦다,잦아지다
다툼 | n | race | act | mod:선두,순위,우승,주전,자리
다트 | n | darts | sport | mass
다품종 | a | multi-product | quality
다한증 | n | hyperhidrosis | disease | mass
다항식 | n | polynomial | abstract
다행 | a | fortunate | quality
다행히 | adv | fortunately | link
다혈질 | a | hot-tempered | quality
다홍 | n | crimson | color | mass
다홍색 | n | crimson | color | mass
다홍치마 | n | crimson skirt | clothing
닥지닥지 | adv | in thick layers | manner
닥치고 | adv | no questions asked | manner
닥터 | n | doctor | title
닦달 | n | badgering | speech | mass
단 | n | level | abstract
단 | adv | however | link
단 | n | group | group | mod:협상,조사,대표,방문,사절,응원,참관,자문,감시,평가
단 | n | dan | quantity | near:바둑,태권도,유도,검도
단가 | n | unit price | quantity
단감 | n | sweet persimmon | food
단거리 | a | short-range | quality
단검 | n | dagger | weapon
단것 | n | sweets | food | pl
단결 | n | unity | state | mass
단결권 | n | right to organize | law | the
단결력 | n | solidarity | quality | mass
단결심 | n | team spirit | emotion | mass
단계 | n | stage | abstract | prep=at
단계 | n | step | abstract | mod:다음,첫,첫째 verb:밟다,따르다
단계 | n | level | abstract | prep=at near:경보,위기,등급,격상
단계별로 | adv | in stages | manner
단계적 | a | gradual | quality
단골 | n | regular | person
단골 | a | favorite | quality | head:가게,집,식당,메뉴,소재,카페,술집
단골손님 | n | regular customer | person
단골집 | n | favorite place | building
단과 | a | single-subject | quality
단교 | n | severance of diplomatic ties | act | mass
단구 | n | terrace | land
단기 | a | short-term | time
단기간 | n | short period | duration
단기적 | a | short-term | time
단기적으로 | adv | in the short term | manner
단기전 | n | short contest | sport
단김에 | adv | in one go | manner
단꿈 | n | sweet dream | idea
단내 | n | sweet smell | quality
단념 | n | resignation | thought | mass
단단히 | adv | firmly | manner
단답식 | a | short-answer | quality
단답형 | a | short-answer | quality
단도 | n | dagger | weapon
단도직입적 | a | blunt | quality
단독 | a | sole | quality
단독 | a | exclusive | quality | head:인터뷰,보도,기사,입수,공개,취재,중계,판매,계약,출시,특종,생중계
단독 | a | solo | quality | head:콘서트,공연,비행,범행,무대,앨범,전시,팬미팅,드리블,진행,MC,주연,출연,활동
단독 | a | one-on-one | quality | head:회담,면담,정상회담,회동
단독 | a | outright | quality | head:선두,위
단독 선두 | n | sole lead | position | the
단독으로 | adv | alone | manner
단돈 | det | just | degree
단두대 | n | guillotine | tool
단둘 | n | just the two | quantity | mass
단락 | n | paragraph | text
단란 | n | harmony | state | mass
단련 | n | training | act | mass
단막 | a | one-act | quality
단막극 | n | one-act play | media
단말 | n | terminal | device
단말기 | n | device | device
단말기 | n | terminal | device | mod:카드,결제,신용카드,버스,교통카드,컴퓨터
단말마 | n | death throes | event | pl
단맛 | n | sweetness | quality | mass
단면 | n | cross section | abstract
단면 | n | aspect | abstract | verb:보여주다,드러내다,엿보다 mod:사회,시대,현실
단면적 | n | cross-sectional area | quantity
단명 | n | short life | state
단무지 | n | pickled radish | food | mass
단물 | n | sweet juice | drink | mass
단박 | n | instant | time
단발 | n | bobbed hair | body | mass
단발 | n | single | quantity | mass adj=single head:엔진,사격,사건
단발머리 | n | bobbed hair | body | mass
단백 | n | protein | substance | mass
단백질 | n | protein | substance | mass
단번에 | adv | at once | manner
단비 | n | welcome rain | weather | mass
단상 | n | podium | artifact | prep=on
단색 | n | solid color | color | adj=monochrome
단서 | n | clue | info | 의=to
단서 | n | proviso | law | verb:달다,붙이다,붙다 head:조항
단선 | n | single track | way
단선적 | a | linear | quality
단세포 | a | single-celled | quality
단소 | n | short bamboo flute | instrument
단속 | n | crackdown | act | 의=on
단속반 | n | enforcement team | group
단수 | n | singular | quantity | the
단수 | n | water outage | event | near:수도,물,정전,주민
단순 | a | simple | quality
단순성 | n | simplicity | quality | mass
단순함 | n | simplicity | quality | mass
단순화 | n | simplification | change | mass
단순히 | adv | simply | frequency
단숨에 | adv | in one go | manner
단시간 | n | short time | duration
단시일 | n | short time | duration
단식 | n | fasting | act | mass
단식 | n | singles | sport | mass near:테니스,복식,결승,배드민턴,탁구,우승
단식 | n | hunger strike | act | near:농성,투쟁,항의,요구하다,유가족,중단,돌입하다,국회,광화문,시위,의원
단신 | n | news brief | text
단안 | a | monocular | quality
단어 | n | word | info
단언컨데 | adv | without a doubt | link
단역 | n | minor role | abstract
단연 | adv | by far | degree
단연코 | adv | definitely | frequency
단연히 | adv | decidedly | manner
단열 | n | insulation | act | mass
단열재 | n | insulation | substance | mass
단오 | name | Dano | day | prep=on
단옷날 | name | Dano | day | prep=on
단원 | n | member | person
단원 | n | unit | text | near:교과서,학습,수업,배우다
단위 | n | unit | unit
단위 | n | level | quantity | prep=at mod:지구,국가,전국,지역,마을,도시,개인,학교,지방,세계
단음 | n | short sound | sound
단일 | a | single | quantity
단일성 | n | unity | quality | mass
단일안 | n | unified proposal | plan
단일팀 | n | unified team | group
단일화 | n | candidacy merger | change | mass
단자 | n | terminal | device
단자사 | n | short-term finance company | org
단잠 | n | sound sleep | state | mass
단장 | n | head | title
단장 | n | general manager | title | near:구단,야구,감독,선수
단적 | a | clear | quality
단전 | n | power cut | event
단전호흡 | n | abdominal breathing | act | mass
단절 | n | disconnection | state | mass
단절감 | n | sense of disconnection | emotion
단점 | n | downside | quality
단점 | n | disadvantage | quality | near:장점,기술,방식,제도
단점 | n | weakness | quality | mod:@person,성격
단정 | n | conclusion | thought
단정적 | a | categorical | quality
단정히 | adv | neatly | manner
단조 | n | minor key | sound
단조로이 | adv | monotonously | manner
단죄 | n | condemnation | act | mass
단지 | adv | just | frequency
단지 | n | complex | building
단지 | n | jar | artifact | mod:꿀,된장,고추장,김치
단짝 | n | best friend | kin
단청 | n | decorative paintwork | artifact | mass
단체 | n | organization | org | adj=group
단체 | n | group | org | mod:시민,무장,테러,환경,인권,종교,반군,이익,탈북자,보수,진보,여성,소비자,사회,한인,민간,극우,우익,노동,농민,장애인,동물,보호,운수,경제,봉사,구호,학부모,청년,무장세력,반정부 head:여행,사진,관광,관광객,할인
단체 계주 | n | team relay | sport
단체 손님 | n | group of guests | group
단체 인원 | n | group | group
단체 회식 | n | team dinner | event
단체장 | n | local government head | title
단체전 | n | team event | sport
단초 | n | starting point | abstract | 의=for
단추 | n | button | artifact
단축 | n | reduction | change | 의=in
단춧구멍 | n | buttonhole | artifact
단층 | n | fault | land
단층 | n | single-story | quality | mass adj=single-story head:@building
단층집 | n | one-story house | building
단칸 | a | one-room | quality
단칸방 | n | single room | building
단칼 | n | single stroke | act
단팥 | n | sweet red bean | food
단편 | n | short story | text | adj=short
단편 | n | fragment | abstract | mod:기억,DNA
단편적 | a | fragmentary | quality
단풍 | n | fall foliage | plant | mass
단풍나무 | n | maple | plant
단풍잎 | n | maple leaf | plant
단합 | n | unity | state | mass
단행 | n | implementation | act | mass
단행본 | n | book | text
단호박 | n | kabocha squash | food | mass
단호히 | adv | firmly | manner
단화 | n | flat shoes | clothing | pl
달 | n | month | duration
달 | n | moon | nature | the prep=on adj=lunar verb:뜨다,밝다,착륙하다,비추다,돌다,빛나다,보다 mod:둥글다,밝다 head:표면,탐사,착륙,궤도,탐사선,기지,뒷면,암석 near:지구,태양,별,우주,하늘,행성,궤도,중력,화성,밤하늘,우주선,위성,아폴로,지각,표면,착륙,탐사,분화구,착륙하다,탐사선,지질학적
달거리 | n | menstruation | event | mass
달관 | n | philosophical detachment | state | mass
달 궤도 | n | lunar orbit | place | mass
달걀 | n | egg | food
달구경 | n | moon viewing | act | mass
달구지 | n | cart | vehicle
달그락 | adv | with a clatter | manner
달나라 | n | moon | nature | the prep=on
달님 | n | moon | nature | the
달달 | adv | thoroughly | manner
달동네 | n | hillside slum | region
달란트 | n | talent | money
달랑 | adv | only | degree
달랑달랑 | adv | with a jingle | manner
달러 | n | dollar | currency
달러화 | n | dollar | currency | the
달력 | n | calendar | text | prep=on
달리 | adv | otherwise | manner
달리기 | n | running | sport | mass
달린옷 | n | dress | clothing
달맞이 | n | moon viewing | act | mass
달무리 | n | lunar halo | nature
달밤 | n | moonlit night | time | prep=on
달변 | n | eloquence | quality | mass
달빛 | n | moonlight | nature | mass
달성 | n | achievement | act | mass
달수 | n | number of months | quantity
달싹 | adv | slightly | manner
달음박질 | n | running | motion | mass
달음질 | n | running | motion | mass
달인 | n | master | person
달집 | n | moon bonfire | artifact
달집태우기 | n | full moon bonfire | meeting
달팽이 | n | snail | animal
달팽이관 | n | cochlea | body
달포 | n | month or so | duration
달항아리 | n | moon jar | artifact
닭 | n | chicken | animal
닭갈비 | n | spicy stir-fried chicken | food | mass
닭고기 | n | chicken | food | mass
닭똥 | n | chicken droppings | substance | pl
닭발 | n | chicken feet | food | pl
닭싸움 | n | cockfight | sport
닭장 | n | chicken coop | building
닮은꼴 | n | look-alike | abstract
담 | n | wall | artifact
담금질 | n | tempering | act | mass
담낭 | n | gallbladder | body
담담히 | adv | calmly | manner
담당 | n | person in charge | person | adj=responsible
담당 | a | attending | quality | head:의사,주치의
담당 검사 | n | prosecutor in charge | title
담당 공무원 | n | official in charge | title
담당 부서 | n | department in charge | org
담당 직원 | n | employee in charge | person
담당 형사 | n | detective in charge | title
담당관 | n | officer | title
담당관실 | n | office | org
담당자 | n | official | title | near:정부,당국,시청,구청,부처,공무원 mod:과,부,청,시,팀,센터,교육청,공단
담당자 | n | person in charge | title | mod:사건,업무,회사,숙소,예약,해당 verb:연락하다,문의하다,바뀌다,없다,연결하다
담당자 | n | manager | title | mod:인사,마케팅,홍보,채용,구매,영업
담도 | n | bile duct | body
담력 | n | courage | quality | mass
담론 | n | discourse | speech | mass
담배 | n | cigarette | artifact
담배 | n | tobacco | plant | mass head:회사,산업,농사,제품,업계,잎 verb:재배하다
담배꽁초 | n | cigarette butt | artifact
담배쌈지 | n | tobacco pouch | artifact
담뱃갑 | n | cigarette pack | artifact
담뱃값 | n | cigarette prices | quantity | pl
담뱃대 | n | tobacco pipe | artifact
담뱃불 | n | lit cigarette | artifact
담뱃재 | n | cigarette ash | substance | mass
담벼락 | n | wall | artifact | prep=on
담벽 | n | wall | artifact
담보 | n | collateral | money | mass
담비 | n | marten | animal
담뿍 | adv | abundantly | manner
담색 | n | light color | color
담소 | n | chat | speech
담수 | n | fresh water | substance | mass adj=freshwater
담수호 | n | freshwater lake | water
담요 | n | blanket | artifact
담임 | n | homeroom teacher | title
담임 목사 | n | senior pastor | title
담임선생 | n | homeroom teacher | title
담장 | n | wall | artifact
담쟁이덩굴 | n | ivy | plant | mass
담주 | adv | next week | time
담주 | n | next week | time | mass
담즙 | n | bile | substance | mass
담즙산염 | n | bile salt | substance
담판 | n | negotiation | speech
담합 | n | collusion | crime | mass
담화 | n | statement | speech
담화문 | n | statement | text
담황색 | n | pale yellow | color | mass
답 | n | answer | info | 의=to
답 | n | reply | speech | 의=from near:호스트,메시지,문의,빠르다,연락 mod:호스트,주인,집주인
답답증 | n | stifling feeling | emotion
답답함 | n | frustration | emotion | mass
답례 | n | return gift | transfer
답방 | n | return visit | act
답변 | n | answer | speech | 의=from
답변서 | n | written response | text
답보 | n | standstill | state
답사 | n | field trip | act
답삿길 | n | field trip | motion | prep=on
답습 | n | imitation | act | mass
답신 | n | reply | text
답안 | n | answer | text
답안지 | n | answer sheet | text
답장 | n | reply | text | 의=from
답지 | n | answer sheet | text
닷새 | n | five days | duration | mass
닷컴 | n | dot-com | org
당 | n | party | org | the
당 | n | sugar | substance | mass near:혈액,섭취,함량,탄수화물,당뇨,지방
당년 | n | that year | time | mass
당략 | n | party tactics | plan | pl
당 서기 | n | party secretary | title
당의정 | n | sugar-coated pill | medicine
당 지도부 | n | party leadership | group | the
당구 | n | billiards | sport | mass
당구공 | n | billiard ball | artifact
당구장 | n | pool hall | building
당국 | n | authorities | org | pl the
당국자 | n | official | person
당권 | n | party leadership | abstract | mass
당귀 | n | angelica root | medicine | mass
당근 | n | carrot | food
당기 | n | current period | duration | the
당나귀 | n | donkey | animal
당내 | a | intraparty | quality
당뇨 | n | diabetes | disease | mass
당뇨병 | n | diabetes | disease | mass
당당히 | adv | proudly | manner
당대 | n | time | time | the prep=at
당대 최고 | a | greatest of the day | quality | post
당대렬 | n | party ranks | group | pl
당대회 | n | party congress | meeting | prep=at
당도 | n | sugar content | quantity | mass
당락 | n | outcome | event
당력 | n | party resources | abstract | pl
당론 | n | party line | plan
당리당략 | n | partisan interests | plan | pl
당면 | a | immediate | quality | head:*
당면 | n | glass noodles | food | pl near:잡채,삶다,넣다,고기
당면 과제 | n | immediate task | problem
당무 | n | party affairs | act | pl
당번 | n | duty | act | mass
당부 | n | request | speech
당분 | n | sugar | substance | mass
당분간 | adv | for the time being | time
당비 | n | party dues | money | pl
당비서 | n | party secretary | title
당사 | n | company | org | the
당사 | n | party headquarters | building | mass prep=at pl near:여의도,당,민주당,새누리당,대표,후보,의원,최고위원,기자회견,선거,국민의힘,당원
당사 | n | our company | org | mass near:고객,제품,서비스,약관
당사국 | n | party | country
당사자 | n | party | person
당사자 | n | person involved | person | mod:사건,사고,의혹,논란,피해,문제
당선 | n | election | event | mass
당선인 | n | president-elect | title
당선인 | n | winner | title | mod:의원,시장,선거,총선,지역구
당선자 | n | winner | person
당선작 | n | winning entry | media
당수 | n | party leader | title
당숙 | n | father's cousin | kin | male
당숙모 | n | wife of one's father's cousin | kin | female
당시 | n | time | time | the prep=at
당시 | adv | at the time | time
당시로서는 | adv | at the time | time
당시로선 | adv | at the time | time
당연지사 | n | matter of course | abstract
당연히 | adv | naturally | frequency
당원 | n | party member | person
당위 | n | imperative | idea
당위성 | n | justification | idea | mass
당일 | n | day | day | the prep=on adj=same-day
당일 | adv | on the day | time
당일치기 | n | day trip | act
당일치기로 | adv | on a day trip | manner
당장 | adv | right now | time
당장 | n | now | time | mass adj=immediate
당장 | adv | right away | time | verb:가다,달려가다,사다,중단하다,사퇴하다,철회하다,나가다,멈추다,그만두다,고치다,시작하다,예약하다,보다
당정 | n | government and ruling party | org | the
당좌 | n | checking account | money
당주 | n | head of the family | person
당직 | n | duty | act | mass
당직자 | n | party official | person
당직자 | n | duty officer | person | near:야간,당직,근무,병원,숙직,휴일
당질 | n | carbohydrate | substance
당첨 | n | win | event | adj=winning
당첨 번호 | n | winning number | info
당첨자 | n | winner | person
당초 | adv | originally | frequency
당초 | a | original | quality | head:계획,예상,목표,예정
당최 | adv | at all | manner | neg
당파 | n | faction | group | adj=partisan
당파성 | n | partisanship | quality | mass
당해 | a | relevant | quality
당해인 | n | person concerned | person
당협 | n | local party chapter | org
당혹 | n | bewilderment | emotion | mass
당혹감 | n | dismay | emotion | mass
당황 | n | embarrassment | emotion | mass
닻 | n | anchor | tool
닿소리 | n | consonant | sound
대 | n | generation | time
대 | a | major | size | head:@org,@place,@event,@abstract
대가 | n | price | abstract
대가 | n | master | person | mod:@field,분야,최고,당대,체스,미술,음악,회화,문학,요리,컬트,스릴러,공포,서스펜스,액션,코미디,반전,영화,심리,호러,느와르,멜로,토익 verb:불리다
대가로 | adv | in return | manner
대가리 | n | head | body
대가족 | n | extended family | group
대각선 | n | diagonal | abstract
대갈통 | n | head | body
대감 | n | lord | title | male
대갓집 | n | wealthy household | group
대강 | adv | roughly | frequency
대강 | n | outline | info
대강당 | n | auditorium | building
대강대강 | adv | cursorily | manner
대개 | adv | usually | frequency
대개 | n | most | quantity | mass
대거 | adv | in large numbers | manner
대걸레 | n | mop | tool
대검 | name | Supreme Prosecutors' Office | org | the
대게 | n | snow crab | food
대격 | n | accusative case | info | the
대결 | n | showdown | event | 와=with
대결 | n | match | sport | near:경기,선수,팀,결승,승리
대결 | n | confrontation | event | 와=with mod:군사,군사적,남북,정치적,이념,무력 near:갈등,긴장,전쟁,냉전
대경실색 | n | astonishment | emotion | mass
대계 | n | grand plan | plan
대공 | a | anti-aircraft | quality | head:*
대공 | n | grand duke | title | male near:왕,룩셈부르크,공국,황제
대공 수사권 | n | anti-espionage investigative authority | law | mass
대공분실 | n | anti-communist interrogation office | org
대공황 | name | Great Depression | event | the
대관 | n | venue rental | transfer | mass
대관식 | n | coronation | meeting | prep=at
대관절 | adv | on earth | frequency
대교 | n | bridge | way | prep=on
대교구 | n | archdiocese | org
대교구장 | n | archbishop | title
대구 | name | Daegu | city
대구 | n | cod | food | mass near:생선,명태,어획,잡다,연어,청어,멸종하다,어업,어획량,남획
대구류 | n | cod | animal | mass
대국 | n | power | country
대국 | n | game | sport | near:바둑,체스,알파고,이세돌,기사,승리,백,흑,불계승
대국민 | a | public | quality
대국민 담화문 | n | address to the nation | speech
대군 | n | large army | org
대군 | n | prince | title | male near:왕자,세종,아들
대굴대굴 | adv | over and over | manner
대권 | n | presidency | abstract | the adj=presidential
대궐 | n | palace | building
대규모 | a | large-scale | size
대규모로 | adv | on a large scale | manner
대극장 | n | grand theater | building | prep=at
대금 | n | payment | money
대기 | n | atmosphere | nature | the adj=atmospheric
대기 | n | air | substance | mass head:오염,질,오염물질
대기 | n | waiting | act | mass head:시간,명단,줄,인원,번호,순서,장소,기간,목록,환자,손님,수요,아동,차량,행렬,고객,승객,공간,아기,물량 mod:입양,입소,예약,탑승,신호,장시간
대기 | n | standby | state | mass prep=on head:상태,모드,전력 mod:비상
대기 수요 | n | pent-up demand | quantity | mass
대기권 | n | atmosphere | nature | the
대기록 | n | great record | event
대기실 | n | waiting room | building
대기업 | n | large corporation | org
대꾸 | n | reply | speech
대나무 | n | bamboo | plant | mass
대남 | a | anti-South | quality
대납 | n | payment by proxy | transfer | mass
대낮 | n | broad daylight | time | mass
대내 | a | domestic | quality
대내외 | a | domestic and foreign | quality
대내외 | adv | at home and abroad | manner
대내외에 | adv | at home and abroad | manner
대내외적 | a | internal and external | quality
대내적 | a | internal | quality
대논쟁 | n | great debate | event
대놓고 | adv | openly | frequency
대뇌 | n | cerebrum | body | the adj=cerebral
대님 | n | ankle band | clothing
대다수 | n | majority | quantity | the
대단원 | n | finale | event
대단위 | a | large-scale | size
대단히 | adv | very | degree
대담 | n | talk | speech
대담성 | n | boldness | quality | mass
대답 | n | answer | speech
대대 | n | battalion | org
대대로 | adv | for generations | manner
대대손손 | adv | for generations | manner
대대장 | n | battalion commander | title
대대적 | a | massive | size
대도 | n | master thief | person
대도시 | n | big city | city
대동 | n | great unity | state | mass
대동맥 | n | aorta | body | the
대동여지도 | name | Daedongyeojido | text | the
대두 | n | soybeans | food | pl
대두 | n | rise | event | mod:@idea,세력,민족주의,파시즘
대들보 | n | main beam | artifact
대디 | n | daddy | kin | male
대뜸 | adv | abruptly | frequency
대란 | n | crisis | event
대략 | adv | roughly | degree
대략난감 | a | awkward | quality
대략적 | a | rough | quality
대량 | n | large quantity | quantity | adj=mass
대량 | adv | in large quantities | manner
대량으로 | adv | in large quantities | manner
대령 | n | colonel | title
대로 | n | boulevard | way | prep=on
대로변 | n | main street | way | prep=on
대롱 | n | tube | artifact
대롱대롱 | adv | loosely | manner
대류 | n | convection | event | mass
대륙 | n | continent | region | prep=on adj=continental
대륙붕 | n | continental shelf | land | prep=on
대륙성 | a | continental | quality
대리 | n | assistant manager | title
대리 | n | proxy | person | head:투표,전쟁,서버,시험,출석,처방,수술,구매,신청,서명,출산,수령,작성
대리 기사 | n | designated driver | person
대리 만족 | n | vicarious satisfaction | emotion | mass
대리모 | n | surrogate mother | person | female
대리석 | n | marble | substance | mass
대리인 | n | agent | person
대리자 | n | proxy | person
대리점 | n | dealership | building
대립 | n | conflict | state | mass
대립적 | a | confrontational | quality
대마초 | n | marijuana | medicine | mass
대만족 | a | very satisfied | emotion
대망 | n | great ambition | plan | adj=long-awaited
대머리 | a | bald | quality
대면 | n | meeting | meeting | adj=face-to-face
대면 회의 | n | face-to-face meeting | meeting
대명사 | n | pronoun | info
대명사 | n | byword | info | 의=for verb:불리다,통하다,자리
대명천지 | n | broad daylight | time | mass
대모 | n | godmother | kin | female
대목 | n | part | text
대목 | n | peak season | time | mod:추석,설,명절,연말
대목 | n | point | abstract | mod:주목하다,아쉽다,부담스럽다,우려되다,중요하다,흥미롭다,참고하다
대못 | n | spike | tool
대문 | n | front gate | artifact | prep=at
대문자 | n | capital letter | language
대문짝 | n | gate door | artifact
대물림 | n | inheritance | transfer | mass
대미 | a | U.S. | quality | head:*
대미 | n | finale | event | verb:장식하다
대바구니 | n | bamboo basket | artifact
대바늘 | n | knitting needle | tool
대박 | n | big hit | event
대박 | intj | awesome | speech
대박 | n | amazing | quality | mass verb:@state,-
대발 | n | bamboo blind | artifact
대밭 | n | bamboo grove | land
대배심 | n | grand jury | group
대번 | adv | at once | manner
대번에 | adv | at once | manner
대벌레 | n | stick insect | animal
대법관 | n | Supreme Court justice | title
대법원 | name | Supreme Court | org | the
대법원장 | n | chief justice | title
대변 | n | stool | substance | mass
대변인 | n | spokesperson | title | 의=for
대변자 | n | spokesperson | person
대변혁 | n | revolution | change
대보름 | n | first full moon | day | the
대보름날 | n | day of the first full moon | day | the prep=on
대본 | n | script | text
대부 | n | godfather | kin | male
대부 | n | lending | transfer | mass head:업체,업,금리,계약
대부분 | n | most | quantity | mass
대부분 | adv | mostly | frequency
대북 | a | North Korea | quality
대북 전단 | n | anti-North Korea leaflets | text | pl
대북금융제재 | n | financial sanctions on North Korea | act | pl
대분류 | n | major category | abstract
대비 | n | preparation | act | mass 에=for
대비 | n | contrast | quality | verb:이루다,뚜렷하다,선명하다 near:색,명암,색채,밝기
대비 | adv | in comparison | manner
대비책 | n | countermeasure | plan
대사 | n | ambassador | title | mod:@country,@surname,@given,주한,주미,주중,주일,주유엔,유엔,홍보,명예,친선,신임,전,주재 verb:임명하다,임명되다,소환하다,부임하다,말하다,밝히다,만나다,내정되다,위촉되다,추방하다 near:대사관,외교부,외교,정부,유엔,대통령,주재,주한,안보리,외무부,국무부
대사 | n | lines | speech | pl verb:외우다,읊다,치다,잊다,듣다,들리다,내뱉다,유치하다,오글거리다,좋다,어색하다,기억나다,많다,없다,멋지다 near:영화,배우,드라마,연극,장면,연기,대본,주인공,감독,스토리,캐릭터,줄거리,연출,공감,인물,영상,OST,전개,작가,명장면,음악,현실적,하나하나,등장인물,자막,명대사,연기력,구성,흡입력 mod:명,유명하다,마지막,짧다,-,그,이 head:하나하나,처리,전달,전달력,톤,한마디,분량
대사 | n | metabolism | event | mass adj=metabolic near:에너지,세포,지방,호르몬,질환,증후군,체내,효소
대사 하나하나 | n | every line | speech | mass
대사건 | n | major event | event
대사관 | n | embassy | org | prep=at
대상 | n | target | abstract
대상 | n | subject | abstract | mod:연구,조사,실험,논의,논란,관심,수사,비판,토론
대상 | n | object | abstract | mod:숭배,사랑,선망,공포,동경,증오,인식,존경
대상 | n | grand prize | artifact | the verb:수상하다,받다,차지하다,타다,수여하다,거머쥐다,안다,돌아가다 near:시상식,수상 mod:연기,연예,가요,예술,영예,올해
대상 | n | recipients | person | pl mod:지원,지급,수혜,혜택
대상국 | n | target country | country
대상물 | n | object | concrete
대상자 | n | eligible person | person
대상자 | n | subject | person | mod:조사,수사,연구,실험,관찰,감시,검사,격리,징계,관리,설문
대상자 | n | recipient | person | mod:지원,수급,지급,접종,수상,감면,수당,급여,면제,혜택,수혜,연금,장학금
대상지 | n | site | place
대서특필 | n | headline coverage | info | mass
대선 | n | presidential election | event
대선 개입 | n | election meddling | crime | mass
대선 공약 | n | campaign pledge | speech
대선 캠프 | n | presidential campaign | org
대선배 | n | much older senior | kin
대설 | n | heavy snow | weather | mass
대성당 | n | cathedral | building
대성통곡 | n | loud wailing | act | mass
대성황 | n | great success | event
대세 | n | trend | change
대소 | n | size | size | mass
대소동 | n | uproar | event
대소변 | n | urine and feces | substance | mass
대수 | n | number | quantity
대수 | n | algebra | field | mass near:수학,기하,방정식,선형
대숲 | n | bamboo forest | land
대승 | n | great victory | event
대승 | name | Mahayana | idea | near:불교,경전
대승적 | a | broad-minded | quality
대시 | n | dash | act
대식 | n | heavy eating | act | mass
대식가 | n | big eater | person
대신 | adv | instead | link
대신 | n | minister | title | mod:총리,외무,내무,궁정 near:왕,임금,조정
대안 | n | alternative | plan | 의=to
대안적 | a | alternative | quality
대야 | n | basin | artifact
대양 | n | ocean | water
대어 | n | big fish | animal
대업 | n | great undertaking | act
대여 | n | rental | transfer
대여 금고 | n | safe deposit box | artifact
대여비 | n | rental fee | money
대여섯 | det | five or six | quantity
대여점 | n | rental shop | building | prep=at
대역 | n | band | quantity
대역 | n | stand-in | person | near:배우,연기,촬영,영화,인형,재연,재연하다,스턴트,액션
대역폭 | n | bandwidth | quantity | mass
대연합 | n | grand coalition | org
대열 | n | ranks | group | pl
대엿 | det | five or six | quantity
대영도서관 | name | British Library | building | the
대오 | n | ranks | group | pl
대왕 | n | great king | title | male
대왕 | n | King | title | male mod:세종,정조,알렉산더,문무
대외 | a | external | quality
대외 | a | foreign | quality | head:정책,관계,무역,원조,의존도,개방,전략,여건
대외 무역법 | n | Foreign Trade Act | law | the
대외적 | a | external | quality
대용 | n | substitute | artifact
대용량 | a | high-capacity | size
대용물 | n | substitute | artifact
대용품 | n | substitute | artifact | 의=for
대우 | n | treatment | act | mass
대우 개선 | n | better treatment | change | mass
대우주 | n | macrocosm | nature | the
대웅전 | n | main Buddha hall | building
대원 | n | member | person
대원 | n | crew member | person | near:소방,구조,구급,탐사,기지,출동하다,119
대원칙 | n | basic principle | law
대위 | n | captain | title
대응 | n | response | act | 에=to
대응력 | n | responsiveness | quality | mass
대응책 | n | countermeasure | plan
대의 | n | cause | idea
대의 | n | representative | quality | mass adj=representative head:민주주의,정치,제도,기관
대의명분 | n | just cause | idea
대의원 | n | delegate | title
대이동 | n | great migration | motion
대인 | a | interpersonal | quality | head:*
대인 | n | adult | person | near:소인,요금,입장료
대인적 | a | interpersonal | quality
대일 | a | Japan | quality
대입 | n | college admission | event | mass
대입 수학 능력 평가 | n | College Scholastic Ability Test | event | the
대자 | n | godson | kin | male
대자보 | n | wall poster | text
대자연 | n | nature | nature | mass
대작 | n | masterpiece | media
대작 | n | blockbuster | media | near:영화,게임,제작비,할리우드,개봉,흥행,헐리우드
대잔치 | n | grand feast | meeting
대장 | n | captain | title
대장 | n | general | title | mod:육군,해군,공군
대장 | n | large intestine | body | the near:소장,위,장,변,세균,내시경,암
대장 | n | register | text | mod:토지,건축물,관리
대장간 | n | forge | building
대장경 | n | Tripitaka | text | the
대장군 | n | general | title
대장균 | n | E. coli | animal | mass
대장부 | n | real man | person | male
대장암 | n | colon cancer | disease | mass
대장장이 | n | blacksmith | person
대저 | adv | generally speaking | link
대저택 | n | mansion | building
대전 | name | Daejeon | city
대전 | n | war | event | mod:세계,차
대전제 | n | major premise | idea
대전환 | n | major shift | change
대접 | n | treatment | act | mass
대접 | n | bowl | artifact | verb:담다,붓다
대정부 | a | government | quality
대조 | n | contrast | quality
대조적 | a | contrasting | quality
대조적으로 | adv | in contrast | link
대조표 | n | comparison table | text
대졸 | n | college graduate | person
대졸자 | n | college graduate | person
대종 | n | mainstay | abstract
대종교 | name | Daejonggyo | idea
대좌 | n | senior colonel | title
대주주 | n | major shareholder | person
대중 | n | public | group | the adj=popular mass
대중 | n | mass | group | mass head:매체,집회,운동,시장,소비
대중가요 | n | pop song | media
대중교통 | n | public transportation | vehicle | mass
대중문화 | n | popular culture | field | mass
대중성 | n | popular appeal | quality | mass
대중성 | n | popularity | quality | mass verb:얻다,확보하다
대중식당 | n | casual restaurant | building
대중오락 | n | popular entertainment | act | mass
대중음악 | n | popular music | media | mass
대중적 | a | popular | quality
대중화 | n | popularization | change | mass
대증 | a | symptomatic | quality
대지 | n | earth | land | the prep=on
대지 | n | site | land | prep=on near:면적,건물,건축,평
대지진 | n | great earthquake | event
대진표 | n | bracket | text
대질 | n | face-to-face questioning | act
대쪽 | n | split bamboo | artifact | mass
대책 | n | measures | plan | pl
대책 마련 | n | countermeasures | plan | pl
대책 본부 | n | task force | org
대책 회의 | n | emergency meeting | meeting | prep=at
대책반 | n | task force | group
대책위 | n | task force | org
대처 | n | response | act
대청소 | n | big cleanup | act
대체 | adv | on earth | frequency
대체 | n | replacement | act | adj=alternative
대체 | n | substitute | act | adj=substitute head:인력,선수,요원,기관사,교사,공휴일,휴일,투수,선발
대체 불가 | a | irreplaceable | quality
대체 인력 | n | replacement workers | person | pl
대체로 | adv | generally | frequency
대체로 | adv | mostly | frequency | verb:맑다,흐리다
대체물 | n | substitute | artifact | 의=for
대체적 | a | general | quality
대초원 | n | prairie | land | prep=on
대추 | n | jujube | food
대추나무 | n | jujube tree | plant
대추차 | n | jujube tea | drink | mass
대축제 | n | grand festival | meeting
대출 | n | loan | money
대출금 | n | loan | money
대충 | adv | roughly | frequency
대충 | adv | carelessly | manner | verb:만들다,하다,찍다,청소하다,쓰다,처리하다,끝내다,마무리하다,넘어가다
대충대충 | adv | carelessly | manner
대치 | n | standoff | state
대치 상황 | n | standoff | state
대칭 | n | symmetry | quality | mass adj=symmetric
대타 | n | pinch hitter | person
대탐험대 | n | great expedition | group
대테러 | n | counterterrorism | act | mass
대통령 | n | president | title | the adj=presidential
대통령 권한 대행 | n | acting president | title
대통령 기록물 | n | presidential records | text | pl
대통령 후보 지명자 | n | presidential nominee | title
대통령궁 | n | presidential palace | building | the prep=at
대통령령 | n | presidential decree | law
대통령실장 | n | presidential chief of staff | title
대통령제 | n | presidential system | law
대통령직 | n | presidency | abstract | the
대통령직 인수위원회 | n | presidential transition committee | org
대퇴부 | n | thigh | body
대파 | n | green onion | food
대판 | adv | fiercely | manner
대패 | n | crushing defeat | event
대패 | n | plane | tool | verb:밀다,깎다,다듬다 near:목수,나무,톱,망치,끌
대패질 | n | planing | act | mass
대평원 | n | great plain | land | prep=on
대포 | n | cannon | weapon
대포 통장 | n | fraudulent bank account | money
대포알 | n | cannonball | weapon
대포폰 | n | burner phone | device
대폭 | adv | sharply | manner
대폭 | adv | significantly | manner | verb:강화하다,확대하다,강화되다,확대되다,개선하다,개선되다,완화하다,수정하다,늘리다,줄이다,바꾸다,낮추다,높이다,축소하다,손질하다
대폭발 | n | big explosion | event
대폭적 | a | drastic | quality
대폿집 | n | tavern | building
대표 | n | chief | title
대표 | n | representative | title | mod:정부,유엔,@country,북측,남측,주민,학생,노동자,상주,협상,각국,무역,특별,유족,유가족,피해자,근로자,사용자,시민,학부모,입주자,지역,수석,한인,업계,단체,교민 verb:출전하다,참가하다,선발되다,파견하다,보내다,뽑히다
대표 | n | leader | title | mod:당,민주당,야당,여당,정당,원내,국민의힘,새누리당,새정치민주연합,정의당,국민의당,한나라당,더불어민주당,통합진보당,자유한국당,노동당,보수당,공화당,자민당,바른미래당,민주통합당,노조,여야,새정치연합,열린우리당,미래통합당,자유선진당 near:당,의원,총선,공천,여당,야당,새누리당,민주당,대선,여야,국회,원내대표,새정치민주연합,정의당,국민의당,더불어민주당,비대위,전당대회,정치,지도부,탈당
대표 | n | CEO | title | mod:회사,기업,업체,스타트업,소속사,기획사,출판사,제작사,법인,그룹,연구소,코리아,재단,엔터테인먼트,건설,전자,닷컴,벤처,쇼핑몰,주식회사,은행,증권,제약,항공,운용,계열사,에이전시 near:경영,창업,매출,직원,투자,스타트업,주주,사업,회사
대표 | n | signature | quality | mass adj=signature head:메뉴,음식,상품,요리,브랜드,작품,@food,디저트,곡,제품,캐릭터,프로그램,정책,공약,기술
대표 | n | leading | quality | mass adj=leading head:기업,배우,작가,관광지,명소,축제,주자,도시,사례,업체,산업
대표 | n | national | quality | mass adj=national head:선수,팀,감독
대표 | n | head | title | verb:맡다,취임하다,선임되다,선임하다,지내다,역임하다 mod:단체,협회,연대,모임,센터,네트워크,포럼
대표 사례 | n | prime example | abstract
대표 프로듀서 | n | chief producer | title
대표단 | n | delegation | group
대표부 | n | mission | org
대표성 | n | representativeness | quality | mass
대표자 | n | representative | person
대표작 | n | best-known work | media
대표적 | a | leading | quality | head:@person,@org subj:@person,@org
대표적 | a | representative | quality | head:표본,값
대표적 | a | typical | quality | head:예,사례,증상,경우,음식,요리,형태,유형,방법,질환,특징,수법,현상,문제 subj:예,사례,증상,경우
대표적 | a | best-known | quality | head:작품,곡,노래,영화,소설,관광지,명소,축제,건축물,유적,맛집
대표제 | n | representation system | law
대피 | n | evacuation | motion
대피 명령 | n | evacuation order | speech
대피 조치 | n | evacuation | act
대피소 | n | shelter | building
대필 | n | ghostwriting | act | mass
대하 | n | prawn | food
대하드라마 | n | epic drama | media
대하소설 | n | epic novel | text
대학 | n | university | org | prep=at
대학 | n | college | org | bare verb:가다,다니다,졸업하다,진학하다,들어가다 head:시절,생활,입시,친구,등록금,진학,졸업
대학 재학생 | n | college student | person
대학 정원 | n | university enrollment quota | quantity
대학 진학 | n | college entrance | act | mass
대학가 | n | university district | region
대학교 | n | university | org | prep=at
대학교수 | n | university professor | title
대학살 | n | massacre | crime
대학생 | n | college student | person
대학순위평가 | n | university rankings | info | pl
대학원 | n | graduate school | org | bare
대학원생 | n | graduate student | person
대학원장 | n | graduate school dean | title
대학자 | n | great scholar | person
대한 | name | Korea | country | adj=Korean
대합실 | n | waiting room | building
대항 | n | resistance | act | mass
대항전 | n | competition | sport
대행 | n | agency | act | mass
대행 | n | acting head | title | mod:권한,감독,직무,총리
대행사 | n | agency | org
대행업체 | n | agency | org
대행진 | n | grand march | meeting
대혁명 | n | great revolution | event
대형 | a | large | size | head:*
대형 | a | major | size | head:사고,참사,사건,화재,산불
대형 | n | formation | abstract | verb:이루다,유지하다,갖추다 mod:전투,밀집
대형 | n | large | size | mass adj=large head:*
대형 교회 | n | megachurch | org
대형 사찰 | n | large temple | building
대형 화물 트럭 | n | large freight truck | vehicle
대형주 | n | large-cap stock | money
대형차 | n | full-size car | vehicle
대형화 | n | enlargement | change | mass
대홍수 | n | great flood | weather
대화 | n | conversation | speech
대화 | n | dialogue | speech | mass near:북한,정부,협상,남북,외교,평화,재개,협력,정치,양국,노사,여야,노조,북미,당국,미국,중국,회담,제재,비핵화,타협,사회적,대통령,영화,대사,배우 head:채널,재개,제의,국면,의지,상대,기구,창구
대화록 | n | transcript | text
대화방 | n | chat room | software
대회 | n | competition | sport | prep=at
대회 | n | tournament | sport | near:골프,테니스,축구,우승,결승,야구,토너먼트,오픈,라운드,투어,LPGA,PGA,메이저,준우승,결승전,8강,4강,16강,예선,조별리그,버디,언더파,단식,복식,농구,배구,월드컵
대회 | n | convention | meeting | prep=at mod:전당,당,대의원,학술
대회 | n | rally | meeting | prep=at mod:결의,규탄,궐기,노동자,국민,민중
대회 | n | contest | sport | prep=at mod:경진,경연,선발,미인,공모,웅변,글짓기,요리,먹다,백일장,퀴즈,아이디어,창업,사생,노래
대회 기간 | n | competition period | time | prep=during
대회의실 | n | main conference room | place
대회장 | n | venue | place | prep=at
댁 | n | home | building | prep=at
댄서 | n | dancer | person
댄스 | n | dance | act
댐 | n | dam | building
댓 | det | about five | quantity
댓글 | n | comment | text
댓돌 | n | stone step | artifact | prep=on
댓새 | n | about five days | duration | pl
댕강 | adv | at a stroke | manner
댕기 | n | hair ribbon | clothing
더 | adv | more | degree
더구나 | adv | moreover | link
더군다나 | adv | moreover | link
더더구나 | adv | moreover | link
더더군다나 | adv | moreover | link
더더욱 | adv | all the more | degree
더덕 | n | deodeok root | food | mass
더듬더듬 | adv | haltingly | manner
더듬이 | n | antenna | body
더디 | adv | slowly | manner
더러 | adv | occasionally | frequency
더러움 | n | dirt | substance | mass
더럭 | adv | suddenly | frequency
더미 | n | pile | quantity
더벅머리 | n | shaggy hair | body | mass
더부살이 | n | living off others | act | mass
더불어 | adv | in addition | link
더블 | a | double | quantity
더블 베드 | n | double bed | artifact
더블 베드룸 | n | double bedroom | building
더블 보기 | n | double bogey | event
더블 침대 | n | double bed | artifact
더블헤더 | n | doubleheader | sport
더비 | n | derby | sport
더빙 | n | dubbing | act | mass
더빙판 | n | dubbed version | media
더없이 | adv | extremely | degree
더욱 | adv | even more | degree
더욱더 | adv | even more | degree
더욱이 | adv | moreover | link
더운물 | n | hot water | substance | mass
더위 | n | heat | weather | the
더티 | a | dirty | quality
더하기 | n | addition | act | mass
더한층 | adv | even more | degree
덕 | n | virtue | quality | mass
덕담 | n | good wishes | speech | pl
덕망 | n | moral reputation | quality | mass
덕목 | n | virtue | quality
덕분 | n | thanks | abstract | pl
덕분에 | adv | thanks to that | link
덕성 | n | virtue | quality | mass
덕지덕지 | adv | thickly | manner
덕택 | n | help | act | mass
덕행 | n | virtuous conduct | act | mass
던지기 | n | throwing | act | mass
덜 | adv | less | degree
덜그럭 | adv | with a clatter | manner
덜덜 | adv | violently | manner
덜렁 | adv | all alone | manner
덜렁덜렁 | adv | loosely | manner
덜미 | n | scruff | body
덜커덕 | adv | with a clunk | manner
덜커덩 | adv | with a clunk | manner
덜컥 | adv | suddenly | frequency
덜컥덜컥 | adv | with a rattle | manner
덜컹 | adv | with a thud | manner
덜컹덜컹 | adv | with a rattle | manner
덤 | n | bonus | artifact
덤불 | n | bush | plant
덤터기 | n | undeserved blame | problem | mass
덤프트럭 | n | dump truck | vehicle
덤핑 | n | dumping | act | mass
덥석 | adv | eagerly | frequency
덥석덥석 | adv | eagerly | manner
덧니 | n | snaggletooth | body
덧문 | n | shutter | artifact
덧버선 | n | outer socks | clothing | pl
덧뵈기 | n | mask play | media
덧셈 | n | addition | act | mass
덧셈법 | n | addition | act | mass
덧신 | n | overshoes | clothing | pl
덧없이 | adv | fleetingly | manner
덧저고리 | n | outer jacket | clothing
덧칠 | n | overpainting | act | mass
덩굴 | n | vine | plant
덩더꿍 | adv | to the drumbeat | manner
덩실덩실 | adv | joyfully | manner
덩어리 | n | lump | concrete
덩이 | n | lump | concrete
덩치 | n | build | size
덫 | n | trap | tool
덮개 | n | cover | artifact
덮밥 | n | rice bowl | food
덮어놓고 | adv | blindly | frequency
데구루루 | adv | over and over | manner
데굴데굴 | adv | over and over | manner
데드 | a | dead | state
데르비시 | n | dervish | person
데린저 | n | derringer | weapon
데릴사위 | n | live-in son-in-law | kin | male
데링거 | n | derringer | weapon
데모 | n | demonstration | act
데모 | n | demo | software | head:버전,테이프,영상,게임
데모데이 | n | demo day | meeting | prep=at
데모크라시 | n | democracy | idea | mass
데뷔 | n | debut | event
데뷔 골 | n | debut goal | sport
데뷔작 | n | debut work | media
데뷔전 | n | debut match | sport
데생 | n | drawing | media
데스 | n | death | event | mass
데스매치 | n | deathmatch | event
데스크 | n | desk | artifact | prep=at
데스크톱 | n | desktop | device
데시리터 | counter | deciliter | unit
데이 | n | day | day
데이지 | n | daisy | plant
데이터 | n | data | info | mass
데이터 기반 | a | data-driven | quality
데이터베이스 | n | database | software
데이트 | n | date | meeting | prep=on
데일리 | a | daily | quality
델타 | n | delta | land
뎅 | intj | dong | sound
도 | n | degree | unit
도 | n | province | region | adj=provincial near:시,군,행정,지사,구역,도내,도민 mod:각,@region verb:밝히다,말하다,설명하다,추진하다,발표하다,계획하다,지원하다
도 | n | Way | idea | the verb:닦다,깨닫다,깨치다 near:노자,도교
도공 | n | potter | person
도 교육청 | n | provincial office of education | org | the
도가 | n | Taoism | idea | mass adj=Taoist
도가니 | n | crucible | artifact
도감 | n | illustrated guide | text
도강 | n | river crossing | motion
도교 | n | Taoism | idea | mass adj=Taoist
도구 | n | tool | tool
도구적 | a | instrumental | quality
도굴 | n | grave robbery | crime | mass
도굴꾼 | n | grave robber | person
도그마 | n | dogma | idea | mass
도금 | n | plating | act | mass
도급 | n | contracting | act | mass
도깨비 | n | goblin | agent
도깨비불 | n | will-o'-the-wisp | nature
도끼 | n | ax | tool
도끼날 | n | ax blade | tool
도끼눈 | n | glare | perception
도난 | n | theft | crime | mass
도내 | n | province | region | the adj=provincial
도넛 | n | doughnut | food
도농 | a | urban-rural | quality
도닥도닥 | adv | with gentle pats | manner
도달 | n | arrival | motion | mass
도대체 | adv | on earth | frequency
도덕 | n | morality | idea | mass adj=moral
도덕관 | n | moral outlook | idea
도덕규범 | n | moral norm | law
도덕률 | n | moral code | law
도덕성 | n | morality | quality | mass
도덕적 | a | moral | quality
도데체 | adv | on earth | frequency
도도히 | adv | proudly | manner
도돌이표 | n | repeat sign | info
도둑 | n | thief | person
도둑고양이 | n | stray cat | animal
도둑놈 | n | thief | person
도둑질 | n | theft | crime | mass
도떼기시장 | n | chaotic marketplace | place
도라지 | n | bellflower root | food | mass
도란도란 | adv | softly | manner
도랑 | n | ditch | water
도래 | n | advent | event
도량 | n | generosity | quality | mass
도량형 | n | weights and measures | unit | pl
도련님 | n | young master | title | male
도령 | n | young master | title | male
도로 | n | road | way | prep=on
도로 | adv | back | manner
도로 노면 | n | road surface | way | prep=on
도로망 | n | road network | way
도로변 | n | roadside | position | prep=on
도료 | n | paint | substance | mass
도루 | n | stolen base | sport
도루묵 | n | sandfish | animal | mass
도륙 | n | slaughter | crime | mass
도르래 | n | pulley | tool
도르르 | adv | in a roll | manner
도리 | n | duty | idea
도리 | n | way | abstract | verb:없다
도리깨 | n | flail | tool
도리도리 | adv | from side to side | manner
도리어 | adv | rather | link
도리질 | n | head shaking | act | mass
도립 | a | provincial | quality
도마 | n | cutting board | tool | prep=on
도마 | n | vault | sport | the near:체조,평행봉,금메달,마루,철봉,안마,양학선,기계체조
도마뱀 | n | lizard | animal
도막 | n | piece | concrete
도망 | n | escape | motion
도망자 | n | fugitive | person
도매 | n | wholesale | transfer | mass
도매상 | n | wholesaler | person
도메인 | n | domain | software
도면 | n | drawing | text
도모 | n | promotion | act | mass
도무지 | adv | at all | manner
도미 | n | sea bream | food | mass
도미노 | n | domino | artifact
도민 | n | provincial residents | person | pl
도박 | n | gambling | act | mass
도박꾼 | n | gambler | person
도박사 | n | gambler | person
도박장 | n | gambling house | building
도발 | n | provocation | act
도발 원점 | n | origin of the provocation | place | the
도발적 | a | provocative | quality
도배 | n | wallpapering | act | mass
도배장이 | n | paperhanger | person
도벽 | n | kleptomania | disease | mass
도보 | n | walking | motion | mass
도보 거리 | n | walking distance | quantity | mass prep=within
도보로 | adv | on foot | manner
도복 | n | martial arts uniform | clothing
도사 | n | master | person
도산 | n | bankruptcy | event | mass
도살 | n | slaughter | act | mass
도살장 | n | slaughterhouse | building
도상 | n | icon | media
도색 | n | painting | act | mass
도서 | n | book | text
도서 | n | island | land | head:지역,국가,지방,산간,벽지,주민 near:산간,벽지,여객선,연안
도서 산간 | n | remote islands and mountains | region | pl
도서 출판 | n | publisher | org
도서관 | n | library | building
도서물 | n | books | text | pl
도서실 | n | library | building
도성 | n | capital | city
도수 | n | alcohol content | quantity | mass
도수 | n | prescription | quantity | near:안경,렌즈
도술 | n | Taoist magic | act | mass
도스 | name | DOS | software
도스 | name | Doss | surname | near:전투,의무병,무기
도시 | n | city | city
도시 | n | city | city | adj=urban head:지역,계획,개발,환경,인구,문제,재생,빈민,공간,농업
도시 세금 | n | city tax | money
도시 재생 | n | urban regeneration | act | mass
도시가스 | n | city gas | substance | mass
도시락 | n | boxed lunch | food
도시락통 | n | lunch box | artifact
도시민 | n | city dweller | person
도시세 | n | city tax | money
도시인 | n | city dweller | person
도시적 | a | urban | quality
도시화 | n | urbanization | change | mass
도시화율 | n | urbanization rate | quantity
도식 | n | schema | idea
도식적 | a | schematic | quality
도심 | n | city center | region | the adj=downtown
도심 팽창 | n | urban sprawl | change | mass
도심지 | n | downtown area | region
도안 | n | design | media
도야 | n | cultivation | act | mass
도약 | n | leap | change
도어 | n | door | artifact
도어맨 | n | doorman | person
도열 | n | lineup | act
도예 | n | ceramic art | field | mass
도예가 | n | potter | person
도용 | n | theft | crime | mass
도우 | n | dough | food | mass
도우미 | n | helper | person
도움 | n | help | act | mass
도움말 | n | help | info | mass
도움의 손길 | n | helping hand | act
도읍 | n | capital | city
도읍지 | n | capital | city
도의 | n | morality | idea | mass adj=moral
도의원 | n | provincial council member | title
도인 | n | ascetic | person
도인술 | n | Taoist exercise | act | mass
도입 | n | introduction | act
도입기 | n | introductory period | time
도입부 | n | introduction | text
도자기 | n | ceramics | artifact | pl adj=ceramic
도작 | n | rice cultivation | act | mass
도장 | n | seal | tool
도장 | n | gym | building | near:태권도,유도,검도,무술
도장 | n | painting | act | mass head:공사,작업,공정
도저히 | adv | simply | frequency
도적 | n | bandit | person
도전 | n | challenge | act
도전자 | n | challenger | person
도전장 | n | challenge | text
도전적 | a | challenging | quality
도정 | n | provincial administration | act | mass
도정 | n | milling | act | mass near:쌀,벼,현미
도제 | n | apprentice | person
도주 | n | escape | motion
도주 우려 | n | flight risk | problem
도주 차량 | n | getaway car | vehicle
도주로 | n | escape route | way
도중 | n | middle | time | the
도중하차 | n | dropping out | act | mass
도지사 | n | governor | title
도착 | n | arrival | motion
도착지 | n | destination | place | prep=at
도처 | n | many places | place | mass
도청 | n | wiretapping | crime | mass
도청 | n | provincial government | org | near:도지사,소재지,시청,청사,공무원,군청 mod:@region
도청기 | n | listening device | device
도체 | n | conductor | substance
도출 | n | derivation | thought | mass
도치 | n | inversion | change | mass
도탄 | n | misery | state | mass
도태 | n | elimination | event | mass
도토리 | n | acorn | plant
도토리묵 | n | acorn jelly | food | mass
도통 | adv | at all | manner
도편수 | n | master carpenter | person
도포 | n | application | act | mass
도포 | n | robe | clothing | near:갓,선비,입다
도표 | n | chart | text
도피 | n | escape | motion
도피적 | a | escapist | quality
도피처 | n | refuge | place
도학 | n | Neo-Confucianism | idea | mass
도합 | adv | in total | manner
도해 | n | diagram | media
도형 | n | shape | abstract
도호부 | n | protectorate | region
도화선 | n | trigger | abstract | 의=for
도화지 | n | drawing paper | artifact | mass prep=on
도회 | n | city | city
도회지 | n | city | city
독 | n | poison | substance | mass
독 | n | venom | substance | mass near:뱀,거미,전갈,독사,해파리
독 | n | jar | artifact | mod:간장,된장,김치
독감 | n | flu | disease | the
독거노인 | n | senior living alone | person
독거미 | n | venomous spider | animal
독과점 | n | monopoly | state
독극물 | n | poison | substance | mass
독기 | n | venom | emotion | mass
독단 | n | arbitrary decision | idea | adj=arbitrary
독단적 | a | arbitrary | quality
독대 | n | private meeting | meeting
독려 | n | encouragement | speech | mass
독립 | n | independence | state | mass adj=independent 에서=from head:의지,운동가,유공자,기념,만세,정신
독립 | n | independence | state | mass head:운동,선언,전쟁,기념일,투쟁,투표
독립언 | n | independent word | language
독립 투쟁 | n | struggle for independence | act | the
독립국 | n | independent country | country
독립군 | n | independence army | org
독립성 | n | independence | quality | mass
독립심 | n | independence | quality | mass
독립어 | n | independent word | info
독립운동 | n | independence movement | act
독립운동가 | n | independence activist | person
독립적 | a | independent | quality
독립적 | a | private | quality | head:공간,방,숙소
독립투사 | n | independence fighter | person
독무대 | n | one-man show | event
독물 | n | poison | substance | mass
독방 | n | solitary cell | building
독백 | n | monologue | speech
독버섯 | n | poisonous mushroom | plant
독보적 | a | unrivaled | quality
독불장군 | n | maverick | person
독사 | n | venomous snake | animal
독살 | n | poisoning | crime
독상 | n | individual table | artifact
독서 | n | reading | act | mass
독서실 | n | study room | building
독서치료사 | n | bibliotherapist | person
독서회 | n | book club | org
독선 | n | self-righteousness | quality | mass
독선적 | a | self-righteous | quality
독설 | n | scathing remarks | speech | pl
독성 | n | toxicity | quality | mass adj=toxic
독소 | n | toxin | substance
독수공방 | n | sleeping alone | state | mass
독수리 | n | eagle | animal
독식 | n | monopoly | act
독신 | a | single | state
독신자 | n | single person | person
독약 | n | poison | substance | mass
독어 | name | German | language
독일군 | n | German army | org | the
독일령 | a | German | quality
독일어 | name | German | language
독일인 | n | German | person
독자 | n | reader | person
독자 | n | independent | quality | mass adj=independent head:개발,기술,노선,제재,행보,생존,모델,행동
독자 | a | independent | quality | head:규격,연구,개발,기술,노선,행보,제재,생존,모델,플랫폼,세력,출마,운영,엔진,브랜드,행동
독자 개발 | n | independent development | act | mass
독자 규격 | n | proprietary standard | idea
독자 기술 | n | homegrown technology | idea | mass
독자란 | n | readers' column | text
독자성 | n | independence | quality | mass
독자적 | a | independent | quality
독자층 | n | readership | group
독자행보 | n | independent path | way
독재 | n | dictatorship | state | adj=dictatorial
독재자 | n | dictator | person
독점 | n | monopoly | state | adj=exclusive
독점 수입 | n | exclusive import | transfer
독점욕 | n | possessiveness | emotion | mass
독점적 | a | exclusive | quality
독종 | n | tough cookie | person
독주 | n | dominance | state | mass
독주 | n | solo | media | near:피아노,바이올린,연주,악기,첼로
독주곡 | n | solo piece | media
독주회 | n | recital | meeting
독지가 | n | benefactor | person
독차지 | n | exclusive possession | state | mass
독창 | n | vocal solo | media
독창성 | n | originality | quality | mass
독창적 | a | original | quality
독채 | n | entire house | building
독초 | n | poisonous plant | plant
독촉 | n | demand | speech
독충 | n | poisonous insect | animal
독침 | n | stinger | body
독특함 | n | uniqueness | quality | mass
독학 | n | self-study | act | mass
독해 | n | reading comprehension | thought | mass
독후감 | n | book report | text
돈 | n | money | money | mass
돈가스 | n | pork cutlet | food
돈거래 | n | money dealings | transfer | pl
돈까스 | n | pork cutlet | food
돈놀이 | n | moneylending | act | mass
돈다발 | n | bundle of cash | money
돈뭉치 | n | wad of cash | money
돈방석 | n | pile of money | money | prep=on
돈벌이 | n | moneymaking | act | mass
돈세탁 | n | money laundering | crime | mass
돈육 | n | pork | food | mass
돈줄 | n | source of funds | money
돈푼 | n | bit of money | money
돋보기 | n | magnifying glass | tool
돋보기안경 | n | reading glasses | clothing | pl
돋움체 | n | sans-serif font | text
돌 | n | stone | nature
돌 | n | first birthday | day | near:아기,돌잔치,생일
돌 | n | anniversary | day | verb:맞다,맞이하다
돌개바람 | n | whirlwind | weather
돌격 | n | charge | act
돌격대 | n | shock troops | org | pl
돌계단 | n | stone steps | way | pl prep=on
돌고기 | n | striped shiner | animal
돌고래 | n | dolphin | animal
돌기 | n | protrusion | body
돌기둥 | n | stone pillar | artifact
돌길 | n | stony path | way | prep=on
돌다리 | n | stone bridge | way | prep=on
돌담 | n | stone wall | artifact
돌담길 | n | stone wall path | way | prep=on
돌대가리 | n | blockhead | person
돌덩어리 | n | lump of stone | nature
돌덩이 | n | rock | nature
돌돌 | adv | tightly | manner
돌림 | n | rotation | event | mass
돌림자 | n | generation name | info
돌머리 | n | blockhead | person
돌멩이 | n | stone | nature
돌무더기 | n | pile of stones | nature
돌무덤 | n | cairn | place
돌문 | n | stone gate | artifact
돌발 | a | unexpected | quality
돌발적 | a | sudden | quality
돌밭 | n | stony field | land
돌배 | n | wild pear | food
돌변 | n | sudden change | change | 의=in
돌봄 | n | care | act | mass
돌부리 | n | jutting stone | nature
돌부처 | n | stone Buddha | artifact
돌사자 | n | stone lion | artifact
돌산 | n | rocky mountain | land | prep=on
돌상 | n | first-birthday table | artifact | prep=on
돌섬 | n | rocky island | land | prep=on
돌솥 | n | stone pot | artifact
돌솥밥 | n | stone pot rice | food | mass
돌연 | adv | suddenly | frequency
돌연변이 | n | mutation | change
돌연사 | n | sudden death | event | mass
돌연히 | adv | suddenly | frequency
돌입 | n | entry | act | mass
돌잔치 | n | first birthday party | meeting | prep=at
돌잡이 | n | first-birthday grabbing ceremony | meeting
돌절구 | n | stone mortar | tool
돌주먹 | n | iron fist | body
돌직구 | n | blunt remark | event
돌진 | n | charge | motion
돌쩌귀 | n | hinge | artifact
돌출 | n | protrusion | state | adj=protruding
돌탑 | n | stone tower | building
돌파 | n | breakthrough | act
돌파구 | n | breakthrough | abstract
돌파력 | n | drive | quality | mass
돌팔매 | n | stone throwing | act | mass
돌팔매질 | n | stone throwing | act | mass
돌팔이 | n | quack | person
돌풍 | n | gust | weather
돌풍 | n | sensation | event | verb:일으키다,이어가다,몰고오다,예고하다,주도하다,잠재우다 mod:흥행,인기,신인,아웃사이더,무소속
돌하르방 | n | stone grandfather statue | artifact
돌확 | n | stone mortar | tool
돔 | n | dome | building
돗자리 | n | mat | artifact | prep=on
동 | a | same | quality
동 | n | east | position | the head:@region,@water,@land
동 | n | building | building | near:아파트,호,건물,층,옥상,단지,병원,기숙사
동 | n | bronze | substance | mass near:금,은,메달
동강이 | n | piece | artifact
동고동락 | n | sharing joys and sorrows | act | mass
동글동글 | adv | in round shapes | manner
동냥 | n | begging | act | mass
동냥아치 | n | beggar | person
동렬 | n | same rank | position | the
동료애 | n | camaraderie | emotion | mass
동률 | n | tie | state
동문서답 | n | irrelevant answer | speech
동봉 | n | enclosure | act
동북방 | n | northeast | position | the adj=northeastern
동북쪽 | n | northeast | position | the adj=northeastern
동분서주 | n | rushing about | act | mass
동색 | n | same color | color | the
동숙 | n | lodging together | act | mass
동음이의어 | n | homonym | language
동일시 | n | identification | thought | mass
동절기 | n | winter season | time | the
동 주민 센터 | n | community service center | building | prep=at
동감 | n | agreement | emotion | mass
동갑 | n | same age | quantity | the
동갑내기 | n | person of the same age | person | adj=same-age
동강 | n | piece | concrete
동거 | n | cohabitation | state | mass
동거 생활 | n | cohabitation | state | mass
동거녀 | n | live-in girlfriend | kin | female
동거인 | n | cohabitant | kin
동격 | n | equal status | state | mass
동결 | n | freeze | act
동경 | n | longing | emotion | mass 의=for
동경 | n | east longitude | position | mass near:북위,남위,도
동경 대상 | n | object of admiration | abstract
동경심 | n | longing | emotion | mass
동계 | a | winter | time
동공 | n | pupil | body
동관 | n | east wing | building
동구 | name | Dong-gu | city
동구 | name | Eastern Europe | region | adj=Eastern_European head:국가,공산권,사회주의 near:소련,서구,공산주의,유럽
동구권 | name | Eastern Bloc | region | the
동굴 | n | cave | land
동굴인 | n | cave dweller | person
동궁 | n | crown prince | title | male
동그라미 | n | circle | abstract
동급 | n | same class | quality | the
동급생 | n | classmate | kin
동기 | n | motive | idea | 의=for
동기 | n | motivation | emotion | mass verb:부여하다 mod:학습,내적,강하다 head:부여,유발
동기 | n | classmate | kin | adj=fellow mod:대학,학교,입사,고등학교,연수원,입학,사법연수원,고교,군대,입단 head:연수생,모임,사이,친구
동기 | n | same period | duration | the mod:전년,작년,지난해
동기간 | n | same period | duration | the
동기생 | n | classmate | kin
동기적 | a | synchronous | quality
동남 | n | southeast | position | the adj=southeastern
동남동쪽 | n | east-southeast | position | the
동남쪽 | n | southeast | position | the
동네 | n | neighborhood | region | adj=local
동네 선배 | n | older neighbor | person
동네 후배 | n | younger neighbor | person
동네방네 | adv | all over town | manner
동네북 | n | punching bag | person
동년 | n | same year | time | the
동년배 | n | peer | kin
동녘 | n | east | position | the
동동 | adv | up and down | manner
동동주 | n | rice wine | drink | mass
동등 | n | equality | state | mass adj=equal
동란 | n | war | event
동량 | n | same amount | quantity | the
동력 | n | power | abstract | mass
동력 | n | engine | abstract | mod:성장,발전
동력원 | n | power source | abstract
동료 | n | colleague | kin | adj=fellow
동료 | n | teammate | kin | mod:팀 near:선수,감독
동류 | n | same kind | abstract | the
동류항 | n | like terms | abstract | pl
동리 | n | village | city
동맥 | n | artery | body
동맹 | n | alliance | org
동맹 | n | ally | org | mod:핵심,주요,가깝다,오랜,최대,전통적
동맹국 | n | ally | country
동맹군 | n | allied forces | org | pl
동맹휴업 | n | collective shutdown | act
동메달 | n | bronze medal | artifact
동메달 결정전 | n | bronze medal match | sport
동면 | n | hibernation | state | mass
동명 | n | same name | info | the
동명이인 | n | namesake | person
동무 | n | friend | kin
동문 | n | alumnus | kin
동문 | n | east gate | building | near:서문,성,남문,북문
동문회 | n | alumni association | org
동물 | n | animal | animal
동물 실험 결과 | n | results of an animal experiment | info | pl the
동물성 | a | animal | quality
동물원 | n | zoo | place | prep=at
동물적 | a | animal | quality
동물학 | n | zoology | field | mass
동반 | n | accompaniment | act | mass adj=joint
동반 | adv | together | manner
동반 성장 | n | shared growth | change | mass
동반 자살 | n | suicide pact | event
동반자 | n | partner | kin
동방 | n | East | region | the adj=Eastern
동백 | n | camellia | plant
동백꽃 | n | camellia | plant
동백나무 | n | camellia tree | plant
동법 | n | same act | law | the
동병상련 | n | fellow feeling | emotion | mass
동복 | n | winter uniform | clothing
동부 | n | east | position | the adj=eastern
동북 | n | northeast | position | the adj=northeastern
동북부 | n | northeast | position | the adj=northeastern
동사 | n | verb | info
동사무소 | n | community service center | building | prep=at
동산 | n | hill | land | prep=on
동산 | n | movable property | money | mass near:부동산,담보,압류
동상 | n | statue | artifact
동상 | n | frostbite | disease | mass verb:걸리다,입다 near:추위,저체온증
동상 | n | bronze prize | artifact | verb:수상하다,받다 near:금상,은상,상금,수상하다,대상,장려상
동상이몽 | n | conflicting agendas | idea | pl
동생 | n | younger brother | kin
동생 | n | younger sister | kin | female mod:여자 near:언니,자매
동서 | n | east and west | position | mass adj=east-west
동서고금 | n | all times and places | time | mass
동서남북 | n | all directions | position | mass
동서양 | n | East and West | region | mass
동선 | n | movements | motion | pl
동성 | n | same sex | quality | the adj=same-sex
동성동본 | n | same surname and clan | quality | the
동성애 | n | homosexuality | state | mass adj=homosexual
동성애자 | n | gay person | person
동성연애자 | n | homosexual | person
동수 | n | equal number | quantity
동승 | n | riding together | motion | mass
동시 | n | same time | time | the prep=at adj=simultaneous
동시 지방 선거 | n | nationwide local elections | event | pl
동시다발적 | a | simultaneous | quality
동시다발적으로 | adv | simultaneously | manner
동시대 | n | same era | time | the adj=contemporary
동시대인 | n | contemporary | person
동시성 | n | simultaneity | quality | mass
동시에 | adv | at the same time | manner
동시적 | a | simultaneous | quality
동식물 | n | plants and animals | entity | pl
동심 | n | childhood innocence | emotion | mass
동심원 | n | concentric circle | abstract
동아리 | n | club | org
동아줄 | n | rope | cord
동안 | n | period | duration | prep=during
동안 | n | baby face | body | near:얼굴,외모,피부,미모
동양 | n | East | region | the adj=Eastern
동양계 | a | Asian | quality
동양인 | n | Asian | person
동양적 | a | Eastern | quality
동양학 | n | Asian studies | field | mass
동양화 | n | East Asian painting | media
동양화가 | n | traditional painter | person
동업 | n | partnership | act
동업자 | n | business partner | kin
동영상 | n | video | media
동요 | n | children's song | media
동요 | n | unrest | emotion | mass verb:일다,일으키다,없다,막다,확산되다,커지다,진정시키다 near:민심,시장,불안 mod:사회적,정치적,민심,내부,심리적,시장,감정
동우회 | n | club | org
동원 | n | mobilization | act | mass
동월 | n | same month | time | the
동위 | n | same rank | quality | the
동음어 | n | homonym | info
동의 | n | consent | speech | mass
동의 | n | motion | speech | near:재청,발의
동의서 | n | consent form | text
동의안 | n | motion | law
동의어 | n | synonym | info
동의학 | n | traditional Korean medicine | field | mass
동이 | n | jar | artifact
동인 | n | driver | abstract
동인 | n | coterie member | person | near:문학,잡지,시인,활동
동인지 | n | fanzine | text
동일 | a | same | quality
동일성 | n | identity | quality | mass
동일인 | n | same person | person | the
동일하게 | adv | equally | manner
동자 | n | boy | person | male
동작 | n | movement | act
동작 | n | operation | act | mass near:기계,시스템,프로그램,장치,회로,원리,기기
동작 | name | Dongjak | city | near:보궐선거,재보선,나경원,노량진,경찰서
동장 | n | neighborhood chief | title
동적 | a | dynamic | quality
동전 | n | coin | money
동전 세탁소 | n | laundromat | building | prep=at
동점 | n | tie | sport
동정 | n | sympathy | emotion | mass
동정 | n | movements | act | pl verb:살피다,보도하다
동정 | n | activities | act | pl verb:보도하다,다루다,전하다,소개하다,살피다
동정녀 | n | virgin | person | female
동정심 | n | sympathy | emotion | mass
동조 | n | sympathy | emotion | mass
동조자 | n | sympathizer | person
동족 | n | fellow countrymen | group | pl
동족상잔 | n | fratricidal war | event
동종 | n | same kind | abstract | the adj=similar
동지 | n | comrade | kin
동지 | n | winter solstice | day | the near:팥죽,하지,절기,밤
동지애 | n | camaraderie | emotion | mass
동진 | n | eastward advance | motion
동질 | n | homogeneity | quality | mass adj=homogeneous
동질감 | n | sense of kinship | emotion
동질성 | n | homogeneity | quality | mass
동질적 | a | homogeneous | quality
동질화 | n | homogenization | change | mass
동짓날 | n | winter solstice | day | the
동짓달 | n | eleventh lunar month | time | the
동쪽 | n | east | position | the adj=eastern
동참 | n | participation | act | mass
동창 | n | classmate | kin
동창생 | n | classmate | kin
동창회 | n | class reunion | meeting | prep=at
동체 | n | fuselage | artifact
동치미 | n | radish water kimchi | food | mass
동침 | n | sleeping together | act | mass
동태 | n | movements | act | pl
동태 | n | frozen pollock | food | mass near:찌개,생선,명태
동태찌개 | n | pollock stew | food | mass
동토 | n | frozen ground | land | mass
동통 | n | pain | disease | mass
동티 | n | misfortune | event | mass
동파 | n | freeze damage | event | mass
동판화 | n | copperplate print | media
동편 | n | east side | position | the prep=on
동포 | n | compatriot | person
동포 | n | overseas Korean | person | mod:재외,해외
동포애 | n | brotherly love | emotion | mass
동풍 | n | east wind | weather
동학 | name | Donghak | idea
동해 병기 | n | dual use of the name East Sea | act | the
동해안 | n | east coast | land | the prep=on
동행 | n | companion | kin
동행인 | n | companion | person
동향 | n | trend | change | 의=in
동형 | n | same type | quality | the
동호인 | n | enthusiast | person
동호회 | n | club | org
동화 | n | fairy tale | text
동화 | n | assimilation | change | mass head:정책,작용,현상 mod:문화적,자음,강제
동화상 | n | video | media
동화집 | n | collection of fairy tales | text
동화책 | n | storybook | text
돛 | n | sail | artifact
돛단배 | n | sailboat | vehicle
돛대 | n | mast | artifact
돼지 | n | pig | animal
돼지고기 | n | pork | food | mass
돼지꿈 | n | lucky pig dream | idea
돼지띠 | n | Year of the Pig | time | the
돼지비계 | n | pork fat | food | mass
돼지우리 | n | pigsty | building
되 | n | doe | unit
되게 | adv | really | degree
되는대로 | adv | haphazardly | manner
되도록 | adv | if possible | manner
되레 | adv | instead | link
되려 | adv | instead | link
되새김질 | n | rumination | act | mass
되풀이 | n | repetition | act
된밥 | n | hard-cooked rice | food | mass
된서리 | n | heavy blow | event
된소리 | n | tense consonant | sound
된장 | n | soybean paste | food | mass
된장국 | n | soybean paste soup | food | mass
된장찌개 | n | soybean paste stew | food | mass
된통 | adv | severely | manner
됨됨이 | n | character | quality | mass
두 | det | two | quantity
두 남녀 | n | man and woman | person | the
두각 | n | prominence | quality | mass
두개골 | n | skull | body
두건 | n | hood | clothing
두견새 | n | cuckoo | animal
두고두고 | adv | for a long time | manner
두근두근 | adv | pit-a-pat | manner
두꺼비 | n | toad | animal
두께 | n | thickness | quantity
두뇌 | n | brain | body
두더지 | n | mole | animal
두둑 | n | ridge | land
두둑이 | adv | amply | manner
두둔 | n | defense | act | mass
두둥실 | adv | lightly | manner
두드러기 | n | hives | disease | pl
두런두런 | adv | in murmurs | manner
두렁 | n | ridge | land
두레 | n | farming cooperative | org
두레박 | n | well bucket | tool
두려움 | n | fear | emotion | mass 에=of
두령 | n | chief | title
두루 | adv | widely | frequency
두루두루 | adv | all around | manner
두루마기 | n | traditional overcoat | clothing
두루마리 | n | scroll | text
두루미 | n | crane | animal
두르르 | adv | in a roll | manner
두리둥실 | adv | buoyantly | manner
두말없이 | adv | without a word | manner
두메 | n | backcountry | region | the
두메산골 | n | remote mountain village | city
두목 | n | boss | person
두문불출 | n | seclusion | state | mass
두부 | n | tofu | food | mass
두부 | n | head | body | head:손상,외상
두상 | n | head shape | body
두서 | n | coherence | quality | mass
두서너 | det | a few | quantity
두서넛 | det | a few | quantity
두서없이 | adv | incoherently | manner
두셋 | det | two or three | quantity
두엄 | n | manure | substance | mass
두엇 | det | a couple of | quantity
두유 | n | soy milk | drink | mass
두터이 | adv | deeply | manner
두통 | n | headache | disease
두통약 | n | headache medicine | medicine | mass
두피 | n | scalp | body
두해살이 | a | biennial | quality
둑 | n | embankment | land | prep=on
둑길 | n | embankment path | way | prep=on
둔각 | n | obtuse angle | quantity
둔갑 | n | transformation | change
둔기 | n | blunt object | weapon
둔덕 | n | mound | land | prep=on
둔부 | n | buttocks | body | pl
둔재 | n | dullard | person
둔치 | n | riverside | land | prep=on
둔화 | n | slowdown | change | 의=in
둘둘 | adv | round and round | manner
둘레 | n | circumference | quantity
둘이 | adv | together | manner
둘째 | a | second | quantity
둘째 | adv | second | link
둥 | adv | with a boom | manner
둥글둥글 | adv | smoothly | manner
둥둥 | adv | lightly | manner
둥실 | adv | lightly | manner
둥실둥실 | adv | lightly | manner
둥우리 | n | nest | artifact
둥지 | n | nest | place
둥치 | n | trunk | plant
뒤 | n | back | position | the
뒤꼍 | n | backyard | place
뒤꽁무니 | n | tail | position
뒤꿈치 | n | heel | body
뒤끝 | n | aftermath | time
뒤늦게 | adv | belatedly | frequency
뒤늦게나마 | adv | albeit belatedly | manner
뒤뚱뒤뚱 | adv | unsteadily | manner
뒤뜰 | n | backyard | place
뒤란 | n | backyard | place
뒤룩뒤룩 | adv | flabbily | manner
뒤범벅 | n | jumble | state
뒤안길 | n | back lane | way
뒤웅박 | n | gourd | artifact
뒤주 | n | rice chest | artifact
뒤죽박죽 | n | mess | state
뒤쪽 | n | back | position | the prep=at adj=rear
뒤처리 | n | cleanup | act | mass
뒤척뒤척 | adv | restlessly | manner
뒤축 | n | heel | clothing
뒤치다꺼리 | n | cleanup | act | mass
뒤탈 | n | later trouble | problem | mass
뒤통수 | n | back of the head | body | the prep=on
뒤트임 | n | back slit | clothing
뒤판 | n | back panel | artifact
뒤편 | n | back | position | the prep=at
뒤풀이 | n | after-party | meeting | prep=at
뒷 | a | back | position
뒷간 | n | outhouse | building
뒷감당 | n | consequences | event | pl
뒷거래 | n | backroom deal | crime
뒷걸음 | n | backward step | motion
뒷걸음질 | n | step backward | motion
뒷골 | n | back of the head | body | the
뒷골목 | n | back alley | way
뒷굽 | n | heel | clothing
뒷길 | n | back road | way | prep=on
뒷날 | adv | later | time
뒷다리 | n | hind leg | body
뒷담 | n | backbiting | speech | mass
뒷담 | n | back wall | artifact | verb:넘다,뛰어넘다,무너지다,쌓다
뒷덜미 | n | nape | body
뒷돈 | n | kickback | money
뒷동산 | n | nearby hill | land | prep=on
뒷마당 | n | backyard | place
뒷말 | n | gossip | speech | mass
뒷말 | n | further words | speech | pl near:없이,대사,흐리다,잇다
뒷맛 | n | aftertaste | quality
뒷머리 | n | back of the head | body | the
뒷면 | n | back | position | prep=on
뒷모습 | n | back | body
뒷모양 | n | appearance from behind | quality
뒷문 | n | back door | artifact
뒷바라지 | n | support | act | mass
뒷바퀴 | n | rear wheel | artifact
뒷받침 | n | support | act | mass
뒷발 | n | hind foot | body
뒷방 | n | back room | building
뒷벽 | n | back wall | artifact | prep=on
뒷부분 | n | rear | position | the prep=at
뒷북 | n | belated reaction | act
뒷사람 | n | person behind | person | the
뒷산 | n | nearby hill | land | prep=on
뒷소리 | n | backbiting | speech | mass
뒷수습 | n | damage control | act | mass
뒷심 | n | staying power | quality | mass
뒷얘기 | n | behind-the-scenes story | info
뒷이야기 | n | behind-the-scenes story | info
뒷일 | n | aftermath | event
뒷자락 | n | back hem | clothing
뒷자리 | n | back seat | position
뒷자석 | n | back seat | place
뒷장 | n | next page | text | the prep=on
뒷전 | n | back burner | position | the prep=on
뒷정리 | n | cleanup | act | mass
뒷조사 | n | background check | act
뒷좌석 | n | back seat | place
뒷주머니 | n | back pocket | clothing
뒷줄 | n | back row | position
뒷짐 | n | hands behind the back | act | pl
뒷집 | n | house behind | building | the
뒹굴뒹굴 | adv | lazily | manner
듀얼 | a | dual | quality
듀엣 | n | duet | media
듀오 | n | duo | group
듄 | n | dune | land
드난살이 | n | life as a servant | act | mass
드뎌 | adv | finally | frequency
드디어 | adv | finally | frequency
드라마 | n | drama | media
드라이 | a | dry | quality
드라이기 | n | hair dryer | device
드라이버 | n | driver | person
드라이버 | n | screwdriver | tool | near:나사,공구,망치
드라이브 | n | drive | motion
드라이어 | n | dryer | device
드라이클리닝 | n | dry cleaning | act | mass
드래곤 | n | dragon | animal
드래프트 | n | draft | sport
드러머 | n | drummer | person
드럼 | n | drums | instrument | pl
드럼통 | n | drum | artifact
드렁칡 | n | kudzu vine | plant
드레스 | n | dress | clothing
드레싱 | n | dressing | food | mass
드레이핑 | n | draping | act | mass
드론 | n | drone | vehicle
드르렁 | adv | loudly | manner
드르르 | adv | with a rattle | manner
드르륵 | adv | with a rattle | manner
드르릉 | adv | with a rumble | manner
드리블 | n | dribbling | sport | mass
드릴 | n | drill | tool
드림 | n | dream | idea
드립 | n | joke | speech
드립 | n | drip | act | mass head:백,포트,방식 near:커피,원두
드립 머신 | n | drip coffee maker | device
드립 커피 | n | drip coffee | drink | mass
드링크 | n | drink | drink
드링크제 | n | tonic drink | drink
드문드문 | adv | here and there | manner
드잡이 | n | scuffle | act
득 | n | benefit | abstract
득남 | n | birth of a son | event
득달같이 | adv | right away | manner
득도 | n | enlightenment | state | mass
득득 | adv | hard | manner
득세 | n | rise to power | change
득실 | n | gains and losses | abstract | pl
득실득실 | adv | in swarms | manner
득의 | n | triumph | emotion | mass
득점 | n | scoring | sport | mass
득점 | n | points | quantity | pl near:리바운드,농구,배구,블로킹,어시스트
득점 | n | goal | sport | mod:첫,결승,선제,추가,동점 verb:터뜨리다,허용하다
득점 선두 | n | top scorer | person
득점력 | n | scoring ability | quality | mass
득점왕 | n | top scorer | person
득점포 | n | goal | sport
득표 | n | votes | quantity | pl
득표율 | n | share of the vote | quantity
듣기 | n | listening | perception | mass
들 | n | field | land
들개 | n | wild dog | animal
들것 | n | stretcher | tool | prep=on
들고양이 | n | feral cat | animal
들국화 | n | wild chrysanthemum | plant
들기름 | n | perilla oil | food | mass
들길 | n | field path | way | prep=on
들깨 | n | perilla | food | mass
들꽃 | n | wildflower | plant
들나물 | n | wild greens | food | pl
들녘 | n | field | land
들놀음 | n | outdoor mask play | media
들놀이 | n | picnic | act
들들 | adv | relentlessly | manner
들락날락 | adv | in and out | manner
들랑날랑 | adv | in and out | manner
들러리 | n | bridesmaid | person
들러리 | n | sidekick | person | near:배우,주연,영화,주인공,조연,역할
들머리 | n | entrance | position | prep=at
들먹들먹 | adv | up and down | manner
들바람 | n | field wind | weather
들불 | n | wildfire | nature
들새 | n | wild bird | animal
들소 | n | bison | animal
들썩 | adv | with a jerk | manner
들썩들썩 | adv | up and down | manner
들쑥날쑥 | adv | unevenly | manner
들일 | n | farm work | act | mass
들쥐 | n | field mouse | animal
들짐승 | n | wild animal | animal
들쭉날쭉 | adv | unevenly | manner
들창 | n | small window | artifact
들창코 | n | upturned nose | body
들통 | n | large pot | artifact
들판 | n | field | land
들풀 | n | wild grass | plant | mass
듬뿍 | adv | generously | manner
듬뿍듬뿍 | adv | generously | manner
듬성듬성 | adv | sparsely | manner
등 | n | back | body | prep=on
등 | n | light | device | verb:켜다,끄다,달다,밝히다,켜지다,꺼지다
등가 | n | equivalence | quality | mass adj=equivalent
등거리 | a | equidistant | quality
등걸 | n | stump | plant
등고선 | n | contour line | info
등골 | n | spine | body
등교 | n | school attendance | act | mass
등교 수업 | n | in-person classes | meeting | pl
등교 인원 | n | number of students attending | quantity | the
등굣길 | n | way to school | way | the prep=on
등극 | n | accession | event | mass
등급 | n | grade | quantity
등급 | n | rating | quantity | mod:신용,관람,안전
등기 | n | registration | act | mass adj=registered
등기 이사 | n | registered director | title
등기부 | n | register | text
등나무 | n | wisteria | plant | mass
등단 | n | literary debut | event
등대 | n | lighthouse | building
등대지기 | n | lighthouse keeper | person
등덜미 | n | upper back | body
등딱지 | n | shell | body
등락 | n | fluctuation | change
등록 | n | registration | act | mass
등록 유권자 | n | registered voter | person
등록금 | n | tuition | money | mass
등록비 | n | registration fee | money
등록세 | n | registration tax | money
등록소 | n | registration office | building | prep=at
등록자 | n | registrant | person
등록제 | n | registration system | law
등록증 | n | registration card | text
등목 | n | cold back wash | act
등반 | n | climbing | sport | mass
등받이 | n | backrest | artifact
등번호 | n | uniform number | abstract
등본 | n | certified copy | text
등분 | n | equal part | quantity
등불 | n | lamp | device
등뼈 | n | spine | body
등산 | n | hiking | sport | mass
등산가 | n | mountaineer | person
등산객 | n | hiker | person
등산로 | n | hiking trail | way | prep=on
등산모 | n | hiking hat | clothing
등산복 | n | hiking clothes | clothing | pl
등산화 | n | hiking boots | clothing | pl
등살 | n | back fat | body | mass
등성이 | n | ridge | land | prep=on
등수 | n | rank | quantity
등식 | n | equation | abstract
등심 | n | sirloin | food | mass
등쌀 | n | pestering | act | mass
등용 | n | appointment | act
등용문 | n | gateway | abstract
등위 | n | rank | quantity
등유 | n | kerosene | substance | mass
등잔 | n | oil lamp | artifact
등잔불 | n | lamplight | nature | mass
등장 | n | appearance | event
등장 | n | emergence | event | mod:@idea,@device,@software,기술,세력,인터넷,스마트폰,시대,새롭다,산업,매체,국가,정권,계급
등장씬 | n | entrance scene | media
등장인물 | n | character | person
등재 | n | listing | act
등정 | n | ascent | motion
등줄기 | n | spine | body
등지느러미 | n | dorsal fin | body
등짐 | n | load | artifact
등짝 | n | back | body
등판 | n | pitching appearance | sport
등판 | n | back | body | verb:때리다,치다 near:의자,셔츠,땀,유니폼
등하원 | n | school transport | motion | mass
등하원 버스 | n | school bus | vehicle
등한시 | n | neglect | act | mass
등한히 | adv | negligently | manner
등허리 | n | back | body
등호 | n | equal sign | info
디 | n | D | text | mass
디귿 | n | digeut | text | mass
디딜방아 | n | foot-operated mortar | tool
디딤돌 | n | stepping stone | abstract
디램 | n | DRAM | device | mass
디브이디 | n | DVD | media | prep=on
디비 | n | database | software
디서빌리티 | n | disability | state
디스켓 | n | diskette | device
디스코 | n | disco | media | mass
디스코텍 | n | disco | building
디스크 | n | disk | device | prep=on
디스토마 | n | fluke | animal
디스플레이 | n | display | device
디엔에이 | n | DNA | substance | mass
디자이너 | n | designer | title
디자인 | n | design | idea
디저트 | n | dessert | food
디제이 | n | DJ | person
디젤 | n | diesel | substance | mass
디지털 | a | digital | quality
디지털화 | n | digitization | change | mass
디테일 | n | detail | info
디펜딩 | a | defending | quality
디펜시브 엔드 | n | defensive end | person
디폴트 | n | default | event
디폴트 선언 | n | declaration of default | speech
디플레이션 | n | deflation | change | mass
딜러 | n | dealer | person
딜레마 | n | dilemma | problem
딩 | intj | ding | sound
딩동 | intj | ding-dong | sound
딩동댕 | intj | ding ding ding | sound
딩동딩동 | intj | ding-dong ding-dong | sound
따개 | n | opener | tool
따귀 | n | cheek | body
따끈따끈 | adv | piping hot | manner
따끔 | adv | with a sting | manner
따끔따끔 | adv | with a prickle | manner
따님 | n | daughter | kin | female
따돌림 | n | bullying | act | mass
따뜻이 | adv | warmly | manner
따뜻한 물 | n | hot water | drink | mass
따뜻한 배려 | n | warm hospitality | act | mass
따뜻한 정 | n | warmth | emotion | mass
따뜻함 | n | warmth | quality | mass
따라서 | adv | therefore | link
따로 | adv | separately | manner
따로따로 | adv | separately | manner
따르르 | adv | with a ring | manner
따르릉 | intj | ring ring | sound
따발총 | n | submachine gun | weapon
따사로이 | adv | warmly | manner
따옴표 | n | quotation mark | info
딱 | adv | just | degree
딱 | adv | exactly | degree | verb:맞다,들어맞다,맞추다
딱 | adv | flatly | frequency | verb:자르다,거절하다
딱 | adv | perfectly | manner | verb:어울리다,적당하다,알맞다,적합하다
딱딱 | adv | sharply | manner
딱지 | n | label | artifact
딱지 | n | scab | body | near:상처,앉다,피부
딱지 | n | ticket | text | near:주차,위반,과속,경찰
딱지치기 | n | ddakji | sport | mass
딱총 | n | popgun | weapon
딱히 | adv | particularly | degree
딴따라 | n | entertainer | person
딴생각 | n | other thoughts | idea | pl
딴소리 | n | irrelevant remark | speech
딴은 | adv | indeed | link
딴전 | n | feigned indifference | act | mass
딴청 | n | feigned indifference | act | mass
딴판 | a | completely different | quality | 와=from
딸 | n | daughter | kin | female
딸기 | n | strawberry | food
딸기코 | n | red nose | body
딸까닥 | adv | with a click | manner
딸깍 | adv | with a click | manner
딸꾹딸꾹 | adv | with hiccups | manner
딸꾹질 | n | hiccups | disease | pl
딸내미 | n | daughter | kin | female
딸년 | n | daughter | kin | female
딸랑 | adv | only | degree
딸랑딸랑 | adv | with a jingle | manner
딸랑이 | n | rattle | artifact
딸바보 | n | doting father | kin | male
딸세포 | n | daughter cell | body
딸아이 | n | daughter | kin | female
딸애 | n | daughter | kin | female
딸자식 | n | daughter | kin | female
땀 | n | sweat | substance | mass
땀구멍 | n | pore | body
땀내 | n | smell of sweat | quality | the
땀띠 | n | heat rash | disease | mass
땀방울 | n | bead of sweat | substance
땅 | n | land | land | mass prep=on
땅 | n | ground | land | the prep=on verb:떨어지다,파다,묻다,흔들리다,묻히다,닿다,눕다,쓰러지다,앉다,얼다,갈라지다,내려놓다 head:위,밑,속,아래
땅값 | n | land prices | quantity | pl
땅거미 | n | dusk | time | mass prep=at
땅굴 | n | tunnel | way
땅덩어리 | n | landmass | land
땅덩이 | n | landmass | land
땅딸보 | n | stocky person | person
땅바닥 | n | ground | land | the prep=on
땅볼 | n | ground ball | sport
땅속 | n | ground | land | the
땅콩 | n | peanut | food
때 | n | time | time | prep=at
때 | n | dirt | substance | mass verb:밀다,묻다,끼다,벗기다,타다
때 | n | days | time | pl mod:초딩,중딩,고딩,학창,학생
때밀이 | n | body scrubber | person
때 아닌 | a | unseasonable | quality
때깔 | n | look | quality
때때로 | adv | sometimes | frequency
때로 | adv | sometimes | frequency
때로는 | adv | sometimes | frequency
때마침 | adv | just then | time
때움질 | n | patching | act | mass
땔감 | n | firewood | substance | mass
땔나무 | n | firewood | substance | mass
땜장이 | n | tinker | person
땜질 | n | patching | act | mass adj=stopgap
땟국 | n | grime | substance | mass
땡 | intj | ding | sound
땡감 | n | unripe persimmon | food
땡땡 | intj | ding-dong | sound
땡땡이 | n | polka dots | quality | pl adj=polka-dot
땡땡이 | n | hooky | act | mass verb:치다,부리다 near:수업,학교,학원
땡볕 | n | blazing sun | weather | the
땡전 | n | penny | money
땡처리 | n | clearance sale | act
땡추 | n | fake monk | person
떄 | n | time | time | prep=at
떠돌이 | n | wanderer | person | adj=wandering
떠듬떠듬 | adv | haltingly | manner
떡 | n | rice cake | food
떡가루 | n | rice flour | food | mass
떡갈나무 | n | oak | plant
떡값 | n | bribe | money
떡고물 | n | kickback | money
떡고물 | n | rice cake coating | food | mass near:떡,콩,팥,인절미
떡국 | n | rice cake soup | food | mass
떡메 | n | rice cake mallet | tool
떡방아 | n | rice cake mortar | tool
떡볶이 | n | tteokbokki | food | mass
떡시루 | n | rice cake steamer | artifact
떡잎 | n | seed leaf | plant
떨거지 | n | riffraff | group | mass
떨기 | n | cluster | plant
떨이 | n | clearance sale | transfer
떳떳이 | adv | proudly | manner
떼 | n | herd | group
떼 | n | flock | group | mod:새,양,철새,오리,갈매기,기러기
떼 | n | swarm | group | mod:벌,메뚜기,개미,모기
떼 | n | school | group | mod:물고기,고기,멸치
떼거리 | n | mob | group
떼거지 | n | horde of beggars | group
떼구루루 | adv | with a roll | manner
떼굴떼굴 | adv | over and over | manner
떼까마귀 | n | rook | animal
떼돈 | n | fortune | money
떼쟁이 | n | whiner | person
떼죽음 | n | mass death | event
뗀석기 | n | chipped stone tool | tool
뗏목 | n | raft | vehicle | prep=on
또 | adv | also | frequency
또 | adv | again | manner | verb:오다,만나다,보다,늦다,틀리다,지다,실패하다,터지다,뵙다,잊다,싸우다,고장,일어나다,발생하다,가다,찾다,방문하다,이용하다,먹다,속다,나오다,읽다,묵다,머물다,머무르다,울다,생각나다,들르다,예약하다,미루다,연기되다,무산되다,오르다,떨어지다,반복되다
또랑또랑 | adv | clearly | manner
또록또록 | adv | distinctly | manner
또르르 | adv | in a roll | manner
또 하나의 | det | another | abstract
또는 | adv | or | link
또다시 | adv | once again | manner
또래 | n | peers | kin | pl
또렷이 | adv | clearly | manner
또박또박 | adv | clearly | manner
또한 | adv | also | frequency
똑 | adv | exactly | degree
똑같이 | adv | equally | manner
똑딱똑딱 | adv | with a ticktock | manner
똑똑 | intj | knock knock | sound
똑똑히 | adv | clearly | manner
똑바로 | adv | straight | manner
똘똘 | adv | tightly | manner
똘마니 | n | henchman | person
똥 | n | poop | substance | mass
똥물 | n | filthy water | substance | mass
똥 영화 | n | crappy movie | media
똥값 | n | dirt-cheap price | quantity
똥개 | n | mutt | animal
똥구덩 | n | cesspit | place
똥구멍 | n | anus | body
똥배 | n | potbelly | body
똥오줌 | n | excrement | substance | mass
똥칠 | n | disgrace | act | mass
똥통 | n | cesspit | artifact
똥파리 | n | dung fly | animal
똥파리 | name | Breathless | media | near:양익준,영화,감독
똬리 | n | coil | concrete
뙈기 | n | patch | land
뙤약볕 | n | scorching sun | weather | the
뚜 | intj | toot | sound
뚜껑 | n | lid | artifact
뚜뚜 | intj | beep beep | sound
뚜렷이 | adv | clearly | manner
뚜르르 | adv | with a ring | manner
뚜벅뚜벅 | adv | steadily | manner
뚜쟁이 | n | matchmaker | person
뚝 | adv | suddenly | frequency
뚝 | adv | sharply | manner | verb:떨어지다
뚝딱 | adv | in no time | manner
뚝딱뚝딱 | adv | in no time | manner
뚝뚝 | adv | in drops | manner
뚝배기 | n | earthenware pot | artifact
뚝심 | n | perseverance | quality | mass
뚱딴지 | n | nonsense | speech | mass
뚱땅뚱땅 | adv | with a plink-plonk | manner
뚱뚱보 | n | fat person | person
뚱뚱이 | n | fat person | person
뚱보 | n | fatty | person
뜀뛰기 | n | jumping | sport | mass
뜀박질 | n | running | motion | mass
뜀질 | n | running | motion | mass
뜀틀 | n | vaulting box | artifact
뜨개질 | n | knitting | act | mass
뜨거운 감자 | n | hot potato | problem
뜨끔뜨끔 | adv | with stabbing pains | manner
뜨내기 | n | drifter | person
뜨락 | n | yard | place
뜨물 | n | rice water | substance | mass
뜬구름 | n | drifting cloud | weather
뜬금없이 | adv | out of the blue | manner
뜬눈 | n | open eyes | body | pl
뜬눈으로 | adv | without sleep | manner
뜰 | n | yard | place
뜸 | n | moxibustion | act | mass
뜻 | n | meaning | idea
뜻 | n | intention | idea | comp=to verb:밝히다,전하다,비치다,표명하다,내비치다,굽히다,전달하다,시사하다,보이다,없다,접다,분명히 mod:사임,사퇴,불출마,출마,거부,은퇴,수용,참여
뜻 | n | will | idea | mod:국민,하나님,신,하늘,부모,고인,하느님 verb:따르다,거스르다,받들다
뜻 | n | sense | idea | 로=in mod:그런,이런,좋다,나쁘다,넓다,좁다
뜻 | n | wishes | idea | pl verb:존중하다,기리다,잇다 mod:유족,고인,가족,본인,부모
뜻대로 | adv | as planned | manner
뜻밖 | a | unexpected | quality
뜻밖에 | adv | unexpectedly | frequency
뜻풀이 | n | definition | info
띄어쓰기 | n | word spacing | law | mass
띄엄띄엄 | adv | intermittently | manner
띠 | n | band | cord
띠 | n | zodiac sign | abstract | near:나이,태어나다,호랑이,용
