라니냐 | name | La Niña | weather
라듐 | n | radium | substance | mass
라디에이터 | n | radiator | device
라디오 | n | radio | device | the prep=on
라면 | n | ramen | food | mass
라벨 | n | label | artifact | prep=on
라스트 | a | last | quality
라운드 | n | round | sport
라운지 | n | lounge | building
라이더 | n | rider | person
라이벌 | n | rival | person
라이벌 관계 | n | rivalry | state
라이브 | a | live | quality
라이브러리 | n | library | software
라이선스 | n | license | law
라이센스 | n | license | law
라이터 | n | lighter | tool
라이트 | n | light | device
라이프 | n | life | state | mass
라인 | n | line | abstract
라일락 | n | lilac | plant
라임 | n | lime | food
라임 사태 | n | Lime fund scandal | event | the
라자냐 | n | lasagna | food | mass
라조기 | n | spicy fried chicken | food | mass
라즈베리 | n | raspberry | food
라지에이터 | n | radiator | device
라켓 | n | racket | tool
라쿤 | n | raccoon | animal
라틴어 | name | Latin | language
락 | n | rock | media | mass
란 | n | column | text
람블라스 | name | Ramblas | way | the prep=on
랍비 | n | rabbi | title
랑그 | n | langue | language | mass
랑데부 | n | rendezvous | meeting
래빗 | n | rabbit | animal
래스터 | n | raster | software
래퍼 | n | rapper | person
랙 | n | rack | artifact
랜 | n | LAN | device
랜덤 | a | random | quality
랜드 | n | land | land
랜드마크 | n | landmark | place
랜턴 | n | lantern | device
랠리 | n | rally | sport
램프 | n | lamp | device
랩 | n | rap | media | mass
랩 | n | plastic wrap | artifact | mass verb:싸다,씌우다,덮다
랩배틀 | n | rap battle | sport
랩퍼 | n | rapper | title
랭킹 | n | ranking | quantity
량 | n | amount | quantity
러닝 | n | running | sport | mass
러닝셔츠 | n | undershirt | clothing
러닝화 | n | running shoes | clothing | pl
러더 | n | rudder | artifact
러브 | n | love | emotion | mass
러브 라인 | n | romance | emotion
러브 레터 | n | love letter | text
러브 스토리 | n | love story | text
러브 신 | n | love scene | media
러브콜 | n | offer | speech
러브호텔 | n | love hotel | building
러시 | n | rush | event
러시아령 | a | Russian-ruled | quality
러시아어 | name | Russian | language
러시아워 | n | rush hour | time | mass prep=during
럭비 | n | rugby | sport | mass
럭셔리 | n | luxury | quality | mass
런 | n | run | act
런닝 | n | running | sport | mass
런치 | n | lunch | food | mass
런타임 | n | runtime | software
럼 | n | rum | drink | mass
레닌주의 | n | Leninism | idea | mass
레드 | n | red | color | mass
레모네이드 | n | lemonade | drink | mass
레몬 | n | lemon | food
레몬향 | n | lemon scent | quality
레미콘 | n | ready-mixed concrete | substance | mass
레벨 | n | level | quantity | prep=at
레비트라 | name | Levitra | medicine
레스토랑 | n | restaurant | building | prep=at
레슨 | n | lesson | meeting
레슨비 | n | lesson fee | money
레슬링 | n | wrestling | sport | mass
레시피 | n | recipe | text | 의=for
레알 | name | Real | org
레알화 | n | real | currency | the
레위인 | n | Levite | person
레이더 | n | radar | device | mass
레이드 | n | raid | event
레이디 | n | lady | person | female
레이블 | n | label | org
레이서 | n | racer | person
레이스 | n | race | sport
레이스 | n | lace | clothing | mass near:드레스,장식,치마,커튼,블라우스
레이싱 | n | racing | sport | mass
레이어 | n | layer | software
레이저 | n | laser | device
레이트 체크아웃 | n | late checkout | act | mass
레이트 체크인 | n | late check-in | act | mass
레인보우 | n | rainbow | weather
레인저 | n | ranger | person
레인지 | n | stove | device
레일 | n | rail | way | prep=on
레임덕 | n | lame duck | state
레저 | n | leisure | act | mass
레저 시설 | n | leisure facility | building
레전드 | n | legend | person
레즈비언 | n | lesbian | person | female
레지던트 | n | resident | title
레지스탕스 | n | resistance | group | the
레지스터 | n | register | device
레코드 | n | record | media
레코드판 | n | vinyl record | media
레크리에이션 | n | recreation | act | mass
레터 | n | letter | text
레퍼런스 | n | reference | info
레퍼토리 | n | repertoire | media
레포츠 | n | leisure sports | sport | pl
레프트 | n | left | position | the
렌더링 | n | rendering | act | mass
렌즈 | n | lens | device
렌지 | n | stove | device
렌탈 | n | rental | transfer
렌터카 | n | rental car | vehicle
렌트 | n | rental | transfer
렘수면 | n | REM sleep | state | mass
령 | n | decree | law
례 | n | case | abstract
로고 | n | logo | media
로고스 | n | logos | idea | mass
로그 | n | log | software
로그북 | n | logbook | text
로그인 | n | login | act
로다민 | n | rhodamine | substance | mass
로드 | n | road | way
로또 | n | lottery | sport | the
로마인 | n | Roman | person
로마자 | n | Roman alphabet | language | the
로망 | n | dream | idea
로맨스 | n | romance | emotion
로맨스물 | n | romance | media
로맨티시즘 | n | romanticism | media | mass
로맨틱 | a | romantic | quality
로맨틱 코메디 | n | romantic comedy | media
로봇 | n | robot | device
로봇공학 | n | robotics | field | mass
로비 | n | lobby | building
로비 | n | lobbying | act | mass verb:벌이다,시도하다,받다,펼치다 head:의혹,활동,자금 near:정치,의원,정부 mod:금품,입법,불법,정관계,조직적,구명
로비 단체 | n | lobby group | org
로비스트 | n | lobbyist | person
로션 | n | lotion | substance | mass
로스 | n | roast | food
로스쿨 | n | law school | org | bare
로열 | a | royal | quality
로열티 | n | royalties | money | pl
로저스컵 | name | Rogers Cup | sport | the
로즈메리 | n | rosemary | food | mass
로커 | n | locker | artifact
로컬 | a | local | quality
로케이션 | n | location | place
로켓 | n | rocket | vehicle
로큰롤 | n | rock and roll | media | mass
로터리 | n | traffic circle | way | prep=at
로펌 | n | law firm | org | prep=at
로프 | n | rope | cord
록 | n | rock | media | mass
록카페 | n | rock cafe | building
론 | n | theory | idea
롤 | n | roll | artifact
롤러 | n | roller | tool
롤러스케이트 | n | roller skates | artifact | pl
롱 | a | long | size
롱폼 | a | long-form | quality
료 | n | fee | money
루 | n | base | place
루머 | n | rumor | info
루비 | n | ruby | substance
루주 | n | lipstick | artifact | mass
루콜라 | n | arugula | food | mass
루키 | n | rookie | person
루트 | n | route | way
룩 | n | look | quality
룰 | n | rule | law
룸 | n | room | building
룸메이트 | n | roommate | kin
룸살롱 | n | hostess bar | building
류 | name | Ryu | surname
류머티즘 | n | rheumatism | disease | mass
륙색 | n | rucksack | artifact
륜 | n | wheel | artifact
르네상스 | name | Renaissance | time | the
르포 | n | report | text
리 | n | ri | unit
리그 | n | league | sport
리노베이션 | n | renovation | act
리눅스 | name | Linux | software | prep=on
리뉴얼 | n | renewal | change
리니어 | a | linear | quality
리더 | n | leader | person
리더십 | n | leadership | quality | mass
리드 | n | lead | state
리듬 | n | rhythm | sound
리딩 | n | reading | act | mass
리딩 브랜드 | n | leading brand | abstract
리라 | n | lira | currency
리메이크 | n | remake | media
리모컨 | n | remote control | device
리모콘 | n | remote control | device
리무진 | n | limousine | vehicle
리바운드 | n | rebound | sport
리바이벌 | n | revival | event
리본 | n | ribbon | cord
리부트 | n | reboot | media
리뷰 | n | review | text
리비도 | n | libido | emotion | mass
리서치 | n | research | act | mass
리셉션 | n | reception | meeting | prep=at
리셋 | n | reset | event
리소스 | n | resource | software
리스 | n | lease | transfer | verb:구입하다,계약하다,이용하다 near:차량,자동차,렌트,할부
리스 | name | Reese | surname
리스크 | n | risk | problem
리스트 | n | list | text | prep=on
리시버 | n | receiver | device
리시브 | n | reception | act
리어카 | n | handcart | vehicle
리얼 | a | real | quality
리얼리즘 | n | realism | idea | mass
리얼리즘론 | n | theory of realism | idea
리얼리티 | n | reality | quality | mass
리얼리티 프로그램 | n | reality show | media
리을 | n | rieul | language | mass
리조트 | n | resort | building | prep=at
리즈 시절 | n | heyday | time
리츠 | n | REIT | money
리코더 | n | recorder | instrument
리코타 | n | ricotta | food | mass
리콜 | n | recall | act
리콜제 | n | recall system | law
리터 | n | liter | unit
리튬 | n | lithium | substance | mass
리패키지 | n | repackaged album | media
리포터 | n | reporter | title
리포트 | n | report | text
리포팅 | n | reporting | act | mass
리프트 | n | lift | vehicle
리필 | n | refill | act
리허설 | n | rehearsal | meeting
릴레이 | n | relay | sport
림 | n | rim | artifact
림프 | n | lymph | body | mass
림프선 | n | lymph node | body
립 | n | lip | body
립글로스 | n | lip gloss | substance | mass
립스틱 | n | lipstick | artifact | mass
립씽크 | n | lip-syncing | act | mass
링 | n | ring | place
링거 | n | IV drip | medicine
링크 | n | link | software
링크 | n | rink | place | near:스케이트,아이스,빙상,하키,피겨
