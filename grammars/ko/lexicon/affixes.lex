# Bound forms, which serve where a word is split into parts: `-국` ends a compound, and `수퍼-` begins one.
-국 | n | agency | org
-국 | n | country | country | mod:수출,수입,생산,참가,가입,보유,개최,중립,선진,동맹,인접,주변,회원,피해,적대
-범 | n | offender | person
-자 | n | person | person
-인 | n | person | person
-원 | n | member | person
-관 | n | officer | title
-사 | n | company | org
-사 | n | history | field | mod:@field,@country mass
-장 | n | head | title
-가 | n | street | way | prep=on
-비 | n | cost | money
-세 | n | tax | money
-액 | n | amount | money
-지 | n | site | place
-지 | n | magazine | text | mod:@org,@text
-화 | n | shift | change
-판 | n | edition | text
-부 | n | department | org
-청 | n | agency | org
-성 | n | ministry | org
-처 | n | office | org
-과 | n | division | org
-회 | n | association | org
-당 | n | party | org
-파 | n | faction | group
-군 | n | forces | org | pl
-대 | n | unit | group
-진 | n | team | group
-단 | n | group | group
-족 | n | people | group | pl the
-층 | n | layer | abstract
-계 | n | system | abstract
-권 | n | zone | region
-망 | n | network | artifact
-선 | n | line | way
-함 | n | ship | vehicle
-차 | n | vehicle | vehicle
-기 | n | device | device
-기 | n | period | time | mod:@event,@time,@state
-구 | n | district | region
-도 | n | level | quantity
-수 | n | count | quantity
-치 | n | value | quantity
-량 | n | volume | quantity
-률 | n | rate | quantity
-율 | n | rate | quantity
-력 | n | power | quality | mass
-감 | n | feeling | emotion
-증 | n | disorder | disease
-병 | n | disease | disease | mass
-암 | n | cancer | disease | mass
-제 | n | agent | medicine
-약 | n | medicine | medicine | mass
-산 | n | acid | substance | mass
-유 | n | oil | substance | mass
-석 | n | stone | nature
-물 | n | material | substance
-품 | n | product | artifact
-탄 | n | bomb | weapon
-전 | n | match | sport
-전 | n | war | event | mod:@country,@weapon,정보,사이버,심리,테러
-상 | n | award | artifact
-식 | n | ceremony | meeting
-론 | n | theory | idea
-법 | n | law | law
-안 | n | plan | plan
-책 | n | measure | plan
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
-호 | n | lake | water
-교 | n | religion | idea
-극 | n | drama | media
-곡 | n | song | media
-왕 | n | king | title
-일 | n | day | day
-류 | n | kind | abstract
-형 | n | type | abstract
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
미- | a | un | quality
무- | a | no | quality
불- | a | non | quality
재- | a | repeated | quality
범- | a | pan | quality
양- | a | both | quality
