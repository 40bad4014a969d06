16강 | n | round of 16 | sport | the
16강전 | n | round of 16 | sport | the
1루 | n | first base | position | mass prep=at
1루수 | n | first baseman | person
1순위 | n | top priority | idea | the
1심 | n | first trial | meeting | the
1심 법원 | n | trial court | org | the
1심 재판부 | n | trial court | org | the
1심 판결 | n | lower court ruling | law
1자녀 정책 | n | one-child policy | plan | the
1차전 | n | first game | sport | the
2루 | n | second base | position | mass prep=at
2루수 | n | second baseman | person
2루타 | n | double | sport
2배속 | n | double speed | quantity | mass prep=at
2심 | n | second trial | meeting | the
2심 재판부 | n | appeals court | org | the
2인조 | n | duo | group
2차전 | n | second game | sport | the
32강 | n | round of 32 | sport | the
32강전 | n | round of 32 | sport | the
3루 | n | third base | position | mass prep=at
3루수 | n | third baseman | person
3루타 | n | triple | sport
3륜 | a | three-wheeled | quality
3선 | n | third term | duration
3인조 | n | trio | group
3자 회담 | n | three-way talks | meeting | prep=at pl
3차전 | n | third game | sport | the
4강 | n | semifinals | sport | the pl
4강전 | n | semifinal | sport
4륜 | a | four-wheeled | quality
4인조 | a | four-member | quality
4자 회담 | n | four-party talks | meeting | prep=at pl the
5인조 | a | five-member | quality
6자 회담 | n | six-party talks | meeting | prep=at pl the
8강 | n | quarterfinals | sport | the pl
8강전 | n | quarterfinal | sport
TV 프로그램 | n | TV show | media
e스포츠 | n | esports | sport | mass pl
ㄱㅅ | intj | thanks | speech
ㅇㅇ | intj | yeah | speech
ㅇㅋ | intj | okay | speech
ㅋㅋㅋ | intj | haha | speech
ㅋㅋㅋㅋ | intj | haha | speech
ㅎㅎㅎ | intj | haha | speech
