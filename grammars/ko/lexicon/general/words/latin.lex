112 신고 | n | emergency call | speech
119구급대 | n | paramedics | group | pl
119구조대 | n | rescue team | group
12세 관람가 | n | 12-and-over rating | quality
15세 관람가 | n | 15-and-over rating | quality
16강 | n | round of 16 | sport | the
16강전 | n | round of 16 | sport | the
1년 내내 | adv | all year round | time
1단부 | n | first stage | artifact
1등 항해사 | n | first mate | title
1루 | n | first base | position | mass prep=at
1루수 | n | first baseman | person
1만원권 | n | 10,000-won bill | money
1사 | n | one out | state | mass prep=with
1사 만루 | n | bases loaded with one out | state | mass prep=with
1순위 | n | top priority | idea | the
1심 | n | first trial | meeting | the
1심 법원 | n | trial court | org | the
1심 재판부 | n | trial court | org | the
1심 판결 | n | lower court ruling | law
1인 시위 | n | one-person protest | event
1인극 | n | one-man show | media
1인용 침대 | n | single bed | artifact
1인자 | n | number one | person | mass
1자녀 정책 | n | one-child policy | plan | the
1주택자 | n | owner of one home | person
1차관 | n | first vice minister | title
1차전 | n | first game | sport | the
1호차 | n | first car | vehicle
2단 우산 | n | two-fold umbrella | artifact
2등 항해사 | n | second mate | title
2루 | n | second base | position | mass prep=at
2루수 | n | second baseman | person
2루타 | n | double | sport
2배속 | n | double speed | quantity | mass prep=at
2사 | n | two outs | state | pl prep=with
2사 만루 | n | bases loaded with two outs | state | mass prep=with
2선 공격수 | n | second striker | person
2심 | n | second trial | meeting | the
2심 재판부 | n | appeals court | org | the
2인용 침대 | n | double bed | artifact
2인조 | n | duo | group
2주택자 | n | owner of two homes | person
2차관 | n | second vice minister | title
2차전 | n | second game | sport | the
32강 | n | round of 32 | sport | the
32강전 | n | round of 32 | sport | the
3단 로켓 | n | three-stage rocket | vehicle
3등 항해사 | n | third mate | title
3루 | n | third base | position | mass prep=at
3루수 | n | third baseman | person
3루수 실책 | n | error by the third baseman | act
3루타 | n | triple | sport
3류 | a | third-rate | quality
3륜 | a | three-wheeled | quality
3박자 | n | three elements | abstract | pl
3부작 | n | trilogy | media
3선 | n | third term | duration
3선 의원 | n | three-term lawmaker | title
3인조 | n | trio | group
3자 회담 | n | three-way talks | meeting | prep=at pl
3주택자 | n | owner of three homes | person
3차전 | n | third game | sport | the
4강 | n | semifinals | sport | the pl
4강전 | n | semifinal | sport
4계절 내내 | adv | all year round | time
4관왕 | n | four titles | abstract | pl
4륜 | a | four-wheeled | quality
4선 | n | fourth term | duration
4선 의원 | n | four-term lawmaker | title
4인조 | a | four-member | quality
4자 회담 | n | four-party talks | meeting | prep=at pl the
5만원권 | n | 50,000-won bill | money
5선 | n | fifth term | duration
5선 의원 | n | five-term lawmaker | title
5인조 | a | five-member | quality
5촌 조카 | n | cousin's son | kin | male
6자 회담 | n | six-party talks | meeting | prep=at pl the
6차 산업화 | n | sixth industrialization | change | mass
6촌 | n | second cousin | kin
8강 | n | quarterfinals | sport | the pl
8강전 | n | quarterfinal | sport
B급 무비 | n | B movie | media
B급 영화 | n | B movie | media
TV 프로그램 | n | TV show | media
e스포츠 | n | esports | sport | mass pl
ㄱㅅ | intj | thanks | speech
ㅇㅇ | intj | yeah | speech
ㅇㅋ | intj | okay | speech
ㅋㅋㅋ | intj | haha | speech
ㅋㅋㅋㅋ | intj | haha | speech
ㅎㅎㅎ | intj | haha | speech
