# Bound forms, which serve where a word is split into parts: `-국` ends a compound, and `수퍼-` begins one.
-국 | n | agency | org
-국 | n | country | country | mod:수출,수입,생산,참가,가입,보유,개최,중립,선진,동맹,인접,주변,회원,피해,적대
-범 | n | offender | person
-자 | n | person | person
-인 | n | person | person
-원 | n | member | person
-원 | n | institute | org | mod:@field,개발,평가,진흥,교육,연수
-관 | n | officer | title
-관 | n | pipe | artifact | mod:@substance,하수,배수
-사 | n | company | org
-사 | n | history | field | mod:@field,@country mass
-장 | n | head | title
-가 | n | street | way | prep=on
-비 | n | cost | money
-비 | n | monument | artifact | mod:기념,추모,공적
-세 | n | tax | money
-액 | n | amount | money
-액 | n | solution | substance | mod:농축,추출,세정,소독,배양
-지 | n | site | place
-지 | n | magazine | text | mod:@org,@text
-화 | n | shift | change
-판 | n | edition | text
-부 | n | department | org
-부 | n | part | abstract | mod:결말,도입,연결,중심,전반,후반,중반,초반,@body
-청 | n | agency | org
-성 | n | quality | quality | mass
-성 | n | ministry | org | mod:외무,국방,재무,법무,방위,노동,후생,산업,교통,보안
-성 | n | province | region | mod:@region
-처 | n | office | org
-과 | n | division | org
-회 | n | association | org
-당 | n | party | org
-파 | n | faction | group
-군 | n | forces | org | pl
-대 | n | unit | group
-대 | n | university | org | mod:@city,@field,사범
-대 | n | range | quantity | mod:@quantity,@money,@time
-진 | n | team | group
-단 | n | group | group
-족 | n | people | group | pl the
-층 | n | layer | abstract
-계 | n | system | abstract
-권 | n | zone | region
-망 | n | network | artifact
-선 | n | line | way
-선 | n | ship | vehicle | mod:시추,운반,수송,구조,탐사,경비,순시,화물,준설
-함 | n | ship | vehicle
-차 | n | vehicle | vehicle
-차 | n | tea | drink | mass mod:@plant,@food
-차 | n | difference | quantity | mod:@quantity,@money,@time,@quality
-기 | n | device | device
-기 | n | period | time | mod:@event,@time,@state
-구 | n | district | region
-도 | n | level | quantity
-수 | n | count | quantity
-수 | n | water | substance | mass mod:@water,@land,@nature,냉각,세척,오염,정화
-치 | n | value | quantity
-량 | n | volume | quantity
-률 | n | rate | quantity
-율 | n | rate | quantity
-력 | n | power | quality | mass
-감 | n | feeling | emotion
-증 | n | disorder | disease
-병 | n | disease | disease | mass
-병 | n | bottle | artifact | mod:@drink,@substance,@food
-병 | n | soldier | person | mod:선임,후임,취사,운전,통신,위생,정찰
-암 | n | cancer | disease | mass
-제 | n | agent | medicine
-약 | n | medicine | medicine | mass
-산 | n | mountain | land
-산 | n | acid | substance | mass mod:@substance,@food
-유 | n | oil | substance | mass
-석 | n | stone | nature
-물 | n | material | substance
-품 | n | product | artifact
-탄 | n | bomb | weapon
-전 | n | match | sport | near:골,득점,경기,대표팀,선발,출전하다,패하다,완패하다,승리,홈런,감독,선수,리그,월드컵,시즌
-전 | n | war | event | mod:@country,@weapon,정보,사이버,심리,테러
-상 | n | award | artifact
-식 | n | ceremony | meeting
-론 | n | theory | idea
-법 | n | law | law
-안 | n | plan | plan
-책 | n | book | text
-책 | n | measure | plan | mod:@event,@state,@problem
-서 | n | document | text
-문 | n | statement | text
-어 | n | language | language
-명 | n | name | info
-실 | n | room | building
-소 | n | center | building
-점 | n | shop | building
-촌 | n | village | city
-시 | n | city | city
-주 | n | state | region
-만 | n | bay | water
-해 | n | sea | water
-호 | n | ship | vehicle
-호 | n | lake | water | near:호수,호숫가,물,댐,호반
-호 | n | issue | text | mod:@time,창간,특집,최근
-교 | n | religion | idea
-극 | n | drama | media
-곡 | n | song | media
-왕 | n | king | title
-일 | n | day | day
-류 | n | kind | abstract
-형 | n | type | abstract
-복 | n | suit | clothing
-맨 | n | man | person
-걸 | n | girl | person
-남 | n | man | person
-녀 | n | woman | person
-견 | n | dog | animal
-신 | n | scene | media
-신 | n | god | person | mod:@nature,@weather,수호
-편 | n | episode | media
-편 | n | flight | vehicle | mod:항공,직항,귀국,왕복
-표 | n | table | text
-표 | n | ticket | text | mod:@vehicle,@media,@meeting,입장,왕복
-평 | n | review | text
-포 | n | gun | weapon
-포 | n | home run | sport | mod:솔로,만루,결승,동점,역전,쐐기
-타 | n | hit | sport
-슛 | n | shot | sport
-샷 | n | shot | media
-존 | n | zone | place
-룰 | n | rule | law
-티 | n | tea | drink | mass
-티 | n | T-shirt | clothing | mod:@clothing,반팔,커플
-바 | n | bar | building
-집 | n | house | building
-집 | n | restaurant | building | prep=at mod:@food
-집 | n | collection | text | mod:@text,@media,사례,해설
-반 | n | team | group
-막 | n | screen | artifact
-항 | n | port | building
-면 | n | aspect | abstract
-면 | n | noodles | food | pl mod:@food
-폭 | n | range | quantity
-분 | n | person | person
-분 | n | portion | quantity | mod:@event,@time,@money
-길 | n | road | way | prep=on
-꾼 | n | person | person
-꾼 | n | worker | person | mod:@act
-체 | n | body | abstract
-록 | n | record | text
-생 | n | student | person
-작 | n | work | media
수퍼- | a | super | quality
슈퍼- | a | super | quality
초- | a | ultra | quality
비- | a | non | quality
반- | a | anti | quality
친- | a | pro | quality
신- | a | new | quality
구- | a | old | quality
대- | a | great | quality
소- | a | small | quality
고- | a | high | quality
저- | a | low | quality
순- | a | net | quality
총- | a | total | quality
주- | a | main | quality
부- | a | deputy | quality
준- | a | semi | quality
생- | a | raw | quality
최- | a | most | quality
미- | a | non | quality
무- | a | no | quality
불- | a | non | quality
재- | a | repeated | quality
범- | a | pan | quality
양- | a | both | quality
농- | a | farm | quality
여- | a | female | quality
남- | a | male | quality
남- | a | south | quality | head:@place
명- | a | great | quality
성- | a | sexual | quality
열- | a | heat | quality
헛- | a | vain | quality
왕- | a | huge | quality
급- | a | sudden | quality
역- | a | reverse | quality
다- | a | multi | quality
월- | a | monthly | quality
연- | a | annual | quality
도- | a | provincial | quality
시- | a | city | quality
극- | a | dramatic | quality
개- | a | damn | quality
개- | a | dog | quality | head:@artifact,@food,@building,@body,주인
