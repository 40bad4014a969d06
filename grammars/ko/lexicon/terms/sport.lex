# Sport and games. Model-written.
크리켓 | n | cricket | sport | mass
필드하키 | n | field hockey | sport | mass
풋살 | n | futsal | sport | mass
비치 발리볼 | n | beach volleyball | sport | mass
피겨 스케이팅 | n | figure skating | sport | mass
스피드 스케이팅 | n | speed skating | sport | mass
알파인 스키 | n | alpine skiing | sport | mass
크로스컨트리 | n | cross-country | sport | mass
스키 점프 | n | ski jumping | sport | mass
봅슬레이 | n | bobsled | sport | mass
루지 | n | luge | sport | mass
컬링 | n | curling | sport | mass
바이애슬론 | n | biathlon | sport | mass
철인 삼종 경기 | n | triathlon | sport | mass
트라이애슬론 | n | triathlon | sport | mass
육상 경기 | n | track and field | sport | mass
멀리뛰기 | n | long jump | sport | mass the
장대높이뛰기 | n | pole vault | sport | mass the
창던지기 | n | javelin | sport | mass the
포환던지기 | n | shot put | sport | mass the
기계 체조 | n | artistic gymnastics | sport | mass
리듬 체조 | n | rhythmic gymnastics | sport | mass
자유형 | n | freestyle | sport | mass
평영 | n | breaststroke | sport | mass
접영 | n | butterfly | sport | mass
종합 격투기 | n | mixed martial arts | sport | mass
킥복싱 | n | kickboxing | sport | mass
가라테 | n | karate | sport | mass
주짓수 | n | jiu-jitsu | sport | mass
쿵후 | n | kung fu | sport | mass
프로 레슬링 | n | professional wrestling | sport | mass
암벽 등반 | n | rock climbing | sport | mass
클라이밍 | n | climbing | sport | mass
하이킹하다 | v | hike | act
윈드서핑 | n | windsurfing | sport | mass
스노클링 | n | snorkeling | sport | mass
스노클링하다 | v | snorkel | act
스쿠버 다이빙 | n | scuba diving | sport | mass
래프팅 | n | rafting | sport | mass
수상 스키 | n | water skiing | sport | mass
스카이다이빙 | n | skydiving | sport | mass
번지 점프 | n | bungee jumping | sport | mass
사이클링 | n | cycling | sport | mass
자동차 경주 | n | auto racing | sport | mass
모터스포츠 | n | motorsports | sport | mass pl
필라테스 | n | Pilates | sport | mass
웨이트 트레이닝 | n | weight training | sport | mass
보디빌딩 | n | bodybuilding | sport | mass
도핑 | n | doping | sport | mass
스포츠맨십 | n | sportsmanship | sport | mass
페어플레이 | n | fair play | sport | mass
추가 시간 | n | stoppage time | sport | mass
하프 타임 | n | halftime | sport | mass prep=at
오프사이드 | n | offside | sport | mass
동계 올림픽 | n | Winter Olympics | sport | pl the prep=at
하계 올림픽 | n | Summer Olympics | sport | pl the prep=at
패럴림픽 | n | Paralympics | sport | pl the prep=at
아시안 게임 | n | Asian Games | sport | pl the prep=at
세계 선수권 대회 | n | world championships | sport | pl the prep=at
세계 선수권 | n | world championships | sport | pl the prep=at
선수권 대회 | n | championship | sport
그랜드 슬램 | n | Grand Slam | sport
조별 리그 | n | group stage | sport | the
조별 예선 | n | group stage | sport | the
준준결승 | n | quarterfinal | sport
친선 경기 | n | friendly | sport
원정 경기 | n | away game | sport
시범 경기 | n | exhibition game | sport
정규 시즌 | n | regular season | sport | the
혼합 복식 | n | mixed doubles | sport | mass
성화 봉송 | n | torch relay | sport
이적 시장 | n | transfer market | sport
완승 | n | decisive victory | sport
준우승하다 | v | finish second | act
동점 골 | n | equalizer | sport
결승 골 | n | winning goal | sport
자책골 | n | own goal | sport
해트 트릭 | n | hat trick | sport
어시스트하다 | v | assist | act
페널티 킥 | n | penalty kick | sport
프리 킥 | n | free kick | sport
헤딩하다 | v | head | act
슈팅하다 | v | shoot | act
드리블하다 | v | dribble | act
태클하다 | v | tackle | act
옐로카드 | n | yellow card | sport
레드카드 | n | red card | sport
출전 정지 | n | suspension | sport
비디오 판독 | n | video review | sport
만루 홈런 | n | grand slam | sport
삼루타 | n | triple | sport
탈삼진 | n | strikeout | sport
도루하다 | v | steal a base | act
희생 플라이 | n | sacrifice fly | sport
완봉승 | n | shutout | sport
노히트 노런 | n | no-hitter | sport
덩크 슛 | n | dunk | sport
홀인원 | n | hole in one | sport
팔 굽혀 펴기 | n | push-up | sport
윗몸 일으키기 | n | sit-up | sport
스쿼트 | n | squat | sport
준비 운동 | n | warm-up | sport
보드게임 | n | board game | sport
축구 선수 | n | soccer player | person
야구 선수 | n | baseball player | person
농구 선수 | n | basketball player | person
배구 선수 | n | volleyball player | person
테니스 선수 | n | tennis player | person
골프 선수 | n | golfer | person
수영 선수 | n | swimmer | person
권투 선수 | n | boxer | person
체조 선수 | n | gymnast | person
육상 선수 | n | track and field athlete | person
스키 선수 | n | skier | person
레슬링 선수 | n | wrestler | person
피겨 스케이팅 선수 | n | figure skater | person
사이클 선수 | n | cyclist | person
마라톤 선수 | n | marathon runner | person
프로 선수 | n | professional player | person
후보 선수 | n | substitute | person
교체 선수 | n | substitute | person
최우수 선수 | n | most valuable player | person
자유 계약 선수 | n | free agent | person
국가대표 선수 | n | national team player | person
윙어 | n | winger | person
센터백 | n | center back | person
쿼터백 | n | quarterback | person
선발 투수 | n | starting pitcher | person
구원 투수 | n | relief pitcher | person
마무리 투수 | n | closer | person
내야수 | n | infielder | person
지명 타자 | n | designated hitter | person
디펜딩 챔피언 | n | defending champion | person
우승 후보 | n | favorite | person
수석 코치 | n | assistant coach | person
서포터 | n | supporter | person
훌리건 | n | hooligan | person
캐디 | n | caddie | person
국가대표 | n | national team | group
국가대표팀 | n | national team | group
대표팀 | n | national team | group
축구 국가대표팀 | n | national soccer team | group
축구 클럽 | n | soccer club | group
축구팀 | n | soccer team | group
소속팀 | n | team | group
상대 팀 | n | opposing team | group
원정 팀 | n | visiting team | group
우승팀 | n | winning team | group
라인업 | n | lineup | group
불펜 | n | bullpen | group
마이너 리그 | n | minor leagues | group | pl the
조직 위원회 | n | organizing committee | group
세계 기록 | n | world record | quantity
세계 신기록 | n | world record | quantity
개인 최고 기록 | n | personal best | quantity
세계 랭킹 | n | world ranking | quantity
골 득실 | n | goal difference | quantity | mass
평균 자책점 | n | earned run average | quantity
이적료 | n | transfer fee | quantity
미들급 | n | middleweight | quantity
라이트급 | n | lightweight | quantity
아이스 링크 | n | ice rink | place | prep=at
볼링장 | n | bowling alley | place | prep=at
피트니스 센터 | n | fitness center | place | prep=at
명예의 전당 | n | Hall of Fame | place | prep=at the
러닝머신 | n | treadmill | artifact
덤벨 | n | dumbbell | artifact
야구 방망이 | n | baseball bat | artifact
스케이트보드 | n | skateboard | artifact
지역 예선 | n | regional qualifier | sport
본선 진출 | n | qualification | sport | mass
결승 진출 | n | advance to the final | sport
리그 우승 | n | league title | sport
종합 우승 | n | overall title | sport
연속 우승 | n | consecutive titles | sport | pl
통산 기록 | n | career record | sport
개인 최고 | n | personal best | sport
상대 전적 | n | head-to-head record | sport
경기 종료 | n | end of the game | sport | the
끝내기 홈런 | n | walk-off home run | sport
끝내기 안타 | n | walk-off hit | sport
퍼펙트게임 | n | perfect game | sport
추가 골 | n | additional goal | sport
유효 슈팅 | n | shot on target | sport
볼 점유율 | n | possession | sport | mass
선수 교체 | n | substitution | sport
선발 명단 | n | starting lineup | sport
부상자 명단 | n | injured list | sport
임대 이적 | n | loan move | sport
선수 생활 | n | playing career | sport
현역 은퇴 | n | retirement | sport | mass
판정승 | n | win by decision | sport
기권승 | n | walkover | sport
부전승 | n | bye | sport
타이틀 방어 | n | title defense | sport
금지 약물 | n | banned substance | sport
도핑 검사 | n | doping test | sport
구기 종목 | n | ball sports | sport | pl
정식 종목 | n | official sport | sport
남자 단식 | n | men's singles | sport | mass
여자 단식 | n | women's singles | sport | mass
남자 복식 | n | men's doubles | sport | mass
여자 복식 | n | women's doubles | sport | mass
개인 혼영 | n | individual medley | sport
검은 띠 | n | black belt | sport
중계권 | n | broadcasting rights | sport | pl
라크로스 | n | lacrosse | sport | mass
스켈레톤 | n | skeleton | sport | mass
철인 3종 | n | triathlon | sport | mass
철인 3종 경기 | n | triathlon | sport | mass
근대 5종 | n | modern pentathlon | sport | mass
슬라럼 | n | slalom | sport | mass
회전 경기 | n | slalom | sport | mass
대회전 | n | giant slalom | sport | mass
슈퍼대회전 | n | super-G | sport | mass
카이트서핑 | n | kitesurfing | sport | mass
행글라이딩 | n | hang gliding | sport | mass
백패킹 | n | backpacking | sport | mass
오리엔티어링 | n | orienteering | sport | mass
모터크로스 | n | motocross | sport | mass
넷볼 | n | netball | sport | mass
스누커 | n | snooker | sport | mass
무에타이 | n | Muay Thai | sport | mass
쿵푸 | n | kung fu | sport | mass
원반던지기 | n | discus throw | sport | mass
해머던지기 | n | hammer throw | sport | mass
세단뛰기 | n | triple jump | sport | mass
10종 경기 | n | decathlon | sport | mass
7종 경기 | n | heptathlon | sport | mass
웰터급 | n | welterweight | sport | mass
페더급 | n | featherweight | sport | mass
밴텀급 | n | bantamweight | sport | mass
플라이급 | n | flyweight | sport | mass
볼더링 | n | bouldering | sport | mass
빙벽 등반 | n | ice climbing | sport | mass
웨이크보드 | n | wakeboarding | sport | mass
프리다이빙 | n | freediving | sport | mass
파쿠르 | n | parkour | sport | mass
카포에이라 | n | capoeira | sport | mass
합기도 | n | hapkido | sport | mass
태극권 | n | tai chi | sport | mass
세팍타크로 | n | sepak takraw | sport | mass
카바디 | n | kabaddi | sport | mass
라켓볼 | n | racquetball | sport | mass
백개먼 | n | backgammon | sport | mass
로데오 | n | rodeo | sport | mass
노르딕 복합 | n | Nordic combined | sport | mass
아이스 댄스 | n | ice dancing | sport | mass
마루 운동 | n | floor exercise | sport | mass
개썰매 | n | dog sledding | sport | mass
터치다운 | n | touchdown | sport
덩크 | n | dunk | sport
타이브레이크 | n | tiebreak | sport
듀스 | n | deuce | sport
위켓 | n | wicket | sport
스크럼 | n | scrum | sport
와일드카드 | n | wild card | sport
녹아웃 | n | knockout | sport
매치 포인트 | n | match point | sport
백핸드 | n | backhand | sport
포핸드 | n | forehand | sport
어퍼컷 | n | uppercut | sport
레이업 | n | layup | sport
파워 플레이 | n | power play | sport
폴 포지션 | n | pole position | sport
타임 트라이얼 | n | time trial | sport
라운드 로빈 | n | round robin | sport
패자 부활전 | n | repechage | sport
체크메이트 | n | checkmate | sport
필드 골 | n | field goal | sport
인터셉트 | n | interception | sport
허들 | n | hurdle | tool
평균대 | n | balance beam | tool
트램펄린 | n | trampoline | tool
퍼터 | n | putter | tool
페어웨이 | n | fairway | tool
아이젠 | n | crampons | tool | pl
카라비너 | n | carabiner | tool
하네스 | n | harness | tool
스노슈즈 | n | snowshoes | tool | pl
웨트슈트 | n | wetsuit | tool
오리발 | n | flippers | tool | pl
은메달리스트 | n | silver medalist | title
동메달리스트 | n | bronze medalist | title
러닝백 | n | running back | title
와이드 리시버 | n | wide receiver | title
포인트 가드 | n | point guard | title
그랜드마스터 | n | grandmaster | title
스프린터 | n | sprinter | title
내야안타 | n | infield hit | sport
희생타 | n | sacrifice | sport
희생번트 | n | sacrifice bunt | sport
솔로포 | n | solo home run | sport
솔로홈런 | n | solo home run | sport
투런포 | n | two-run home run | sport
투런홈런 | n | two-run home run | sport
스리런 | n | three-run home run | sport
스리런홈런 | n | three-run home run | sport
좌월 | a | left-field | quality
중월 | a | center-field | quality
내야땅볼 | n | infield grounder | sport
몸에 맞는 공 | n | hit-by-pitch | sport
헛스윙 | n | swing and miss | sport
루킹 삼진 | n | called strikeout | sport
삼자범퇴 | n | one-two-three inning | sport
폭투 | n | wild pitch | sport
초구 | n | first pitch | sport
유인구 | n | chase pitch | sport
체인지업 | n | changeup | sport
변화구 | n | breaking ball | sport
제구력 | n | control | quality | mass
호수비 | n | fine defensive play | sport
출루율 | n | on-base percentage | quantity
장타율 | n | slugging percentage | quantity
피안타 | n | hit allowed | quantity
퀄리티스타트 | n | quality start | sport
완투 | n | complete game | sport
완투승 | n | complete-game win | sport
선발등판 | n | start | sport
승리투수 | n | winning pitcher | person
계투 | n | middle relief | sport | mass
중간계투 | n | middle relief | sport | mass
톱타자 | n | leadoff hitter | person
거포 | n | slugger | person
주포 | n | main slugger | person
더그아웃 | n | dugout | place
덕아웃 | n | dugout | place
스프링캠프 | n | spring training | sport | mass
준플레이오프 | n | semi-playoff | sport
투아웃 | n | two outs | state | pl
원아웃 | n | one out | state
스트라이크존 | n | strike zone | place
벤치클리어링 | n | bench-clearing brawl | sport
쐐기골 | n | clinching goal | sport
중거리슛 | n | long-range shot | sport
중거리 슈팅 | n | long-range shot | sport
발리슛 | n | volley | sport
오버헤드킥 | n | overhead kick | sport
스루패스 | n | through ball | sport
패널티킥 | n | penalty kick | sport
페널티박스 | n | penalty area | place | the
트래핑 | n | trapping | sport | mass
세트피스 | n | set piece | sport
공격포인트 | n | attacking point | quantity
경고누적 | n | accumulated yellow cards | state | pl
교체투입 | n | substitution | act
선발출전 | n | start | act
세리머니 | n | celebration | act
세레머니 | n | celebration | act
세레모니 | n | celebration | act
강등권 | n | relegation zone | state | the
홍명보호 | n | Hong Myung-bo's team | group
슈틸리케호 | n | Stielike's team | group
벤투호 | n | Bento's team | group
원클럽맨 | n | one-club man | person
수비형 미드필더 | n | defensive midfielder | person
공격형 미드필더 | n | attacking midfielder | person
국내파 | n | domestic-based player | person
해외파 | n | overseas-based player | person
유럽파 | n | Europe-based player | person
세트스코어 | n | set score | quantity
더블팀 | n | double team | sport
3점슛 | n | three-pointer | sport
버저비터 | n | buzzer beater | sport
트리플더블 | n | triple-double | sport
티샷 | n | tee shot | sport
프리스케이팅 | n | free skating | sport | mass
갈라쇼 | n | gala show | meeting
트리플 악셀 | n | triple axel | sport
매스스타트 | n | mass start | sport
혼계영 | n | medley relay | sport
계영 | n | freestyle relay | sport
2관왕 | n | double champion | person
3관왕 | n | triple champion | person
세미파이널 | n | semifinal | sport
타이틀전 | n | title fight | sport
불계승 | n | win by resignation | sport
불계패 | n | loss by resignation | sport
이스포츠 | n | esports | sport | pl
대회기 | n | Games flag | artifact
시구자 | n | ceremonial first pitcher | person
만루포 | n | grand slam | sport
뜬공 | n | fly ball | sport
패스트볼 | n | fastball | sport
포메이션 | n | formation | sport
