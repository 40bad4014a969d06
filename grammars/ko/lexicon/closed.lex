# Pronouns, determiners, bound nouns and question words. `wh` asks a question, and `neg` needs a negative verb.
나 | pron | I | person
저 | pron | I | person
내 | pron | I | person
제 | pron | I | person
우리 | pron | we | person
저희 | pron | we | person
울 | pron | we | person
너 | pron | you | person
네 | pron | you | person
니 | pron | you | person
너희 | pron | you | person
당신 | pron | you | person
그대 | pron | you | person
자네 | pron | you | person
여러분 | pron | you | person
귀하 | pron | you | person
그 | pron | he | person
걔 | pron | he | person
얘 | pron | he | person
쟤 | pron | he | person
그분 | pron | he | person
그녀 | pron | she | person
그들 | pron | they | person
이들 | pron | they | person
이들 | n | people | person | pl
저들 | pron | they | person
그녀들 | pron | they | person | pl
그것들 | pron | they | entity
이것들 | pron | these | entity
자기 | pron | oneself | person
자신 | pron | oneself | person
자기 자신 | pron | oneself | person
서로 | pron | each other | person
이 | pron | this | entity
이것 | pron | this | entity
이거 | pron | this | entity
요거 | pron | this | entity
그것 | pron | it | entity
그거 | pron | that | entity
저것 | pron | that | entity
저거 | pron | that | entity
여기 | pron | here | place
이곳 | pron | here | place
거기 | pron | there | place
그곳 | pron | there | place
저기 | pron | there | place
저곳 | pron | there | place
누구 | pron | who | person | wh
무엇 | pron | what | entity | wh
뭐 | pron | what | entity | wh
무어 | pron | what | entity | wh
머 | pron | what | entity | wh
어디 | pron | where | place | wh
언제 | pron | when | time | wh
얼마 | pron | how much | quantity | wh
그 누구 | pron | anyone | person | neg
어떤 이 | pron | some | person
몇몇 | pron | some | entity | pl
누군가 | pron | someone | person
무언가 | pron | something | entity
뭔가 | pron | something | entity
무엇인가 | pron | something | entity
어딘가 | pron | somewhere | place
아무 | pron | anyone | person | neg
아무것 | pron | anything | entity | neg
아무거 | pron | anything | entity | neg
아무데 | pron | anywhere | place | neg
모든 것 | pron | everything | entity
모든 사람 | pron | everyone | person
모두 | pron | everyone | person
이 정도 | pron | this much | quantity
그 정도 | pron | that much | quantity

이 | det | this | quality
요 | det | this | quality
본 | det | this | quality
그 | det | the | quality
해당 | det | the | quality
저 | det | that | quality
이런 | det | this kind of | quality
이 정도 | det | this kind of | quality
그 정도 | det | that kind of | quality
그 어떤 | det | any | quality
그 어느 | det | any | quality
이러한 | det | this | quality
이 같은 | det | such | quality
그런 | det | such | quality
그러한 | det | such | quality
저런 | det | such | quality
모든 | det | all | quality
온 | det | the whole | quality
온갖 | det | all kinds of | quality
각 | det | each | quality
매 | det | every | quality
양 | det | both | quality
여러 | det | several | quality
몇몇 | det | some | quality
몇 | det | a few | quality
한두 | det | one or two | quality
두세 | det | two or three | quality
두어 | det | a couple of | quality
서너 | det | three or four | quality
어떤 | det | some | quality
어떠한 | det | any | quality
어느 | det | which | quality | wh
무슨 | det | what | quality | wh
웬 | det | what | quality | wh
아무 | det | any | quality | neg
아무런 | det | any | quality | neg
별 | det | any particular | quality
다른 | det | other | quality
딴 | det | other | quality
타 | det | other | quality
또 다른 | det | another | quality
약 | det | about | degree
총 | det | a total of | degree
단 | det | only | degree
단 | counter | stage | unit | near:로켓,발사체,엔진,추진체,분리
단 | counter | dan | unit | near:바둑,기사,대국,태권도,유도,검도,알파고
전 | det | former | quality
전 | det | entire | quality | head:세계,지역,국민,과정,구간,분야,직원,인류,세대,국토,지구,영역
현 | det | current | quality
고 | det | late | quality
새 | det | new | quality
옛 | det | old | quality
헌 | det | old | quality
첫 번째 | det | first | quality
첫째 | det | first | quality
일련의 | det | a series of | quality
계속해서 | adv | continuously | frequency
첫 | det | first | quality
오랜 | det | long | quality
주 | det | main | quality
맨 | det | very | quality
올 | det | this | quality
지난 | det | last | quality
내 | det | my | quality
제 | det | my | quality
니 | det | your | quality

왜 | adv | why | manner | wh
어째서 | adv | why | manner | wh
어떻게 | adv | how | manner | wh
어찌 | adv | how | manner | wh
언제 | adv | when | time | wh
어디 | adv | where | manner | wh
얼마나 | adv | how | degree | wh
전혀 | adv | at all | manner | neg
결코 | adv | ever | frequency | neg
절대 | adv | ever | frequency | neg
절대로 | adv | ever | frequency | neg
별로 | adv | really | frequency | neg
그다지 | adv | very | degree | neg
더 이상 | adv | anymore | manner | neg
이렇게 | adv | this way | manner
그렇게 | adv | so | degree
그렇게 | adv | that way | manner | verb:@act,@event
어떻다 | a | how | quality | wh
정말이지 | adv | really | degree

안 돼 | intj | no | speech
안 돼요 | intj | no | speech
ㅋㅋ | intj | haha | speech
ㅎㅎ | intj | haha | speech
ㅠㅠ | intj | T_T | speech
ㅜㅜ | intj | T_T | speech
ㅡㅡ | intj | -_- | speech

것 | n | thing | abstract
데 | n | place | place
바 | n | thing | abstract
바 | n | bar | building | prep=at near:칵테일,맥주,파티,술,와인,클럽,레스토랑,식당,카페,루프탑
수 | n | number | quantity
수 | n | move | act | near:알파고,이세돌,대국,흑,백,기사 verb:놓다
씨 | n | Mr. | title
씨 | n | seed | plant | verb:먹다,뿌리다,심다,빼다,제거하다,뱉다,발라내다 mod:@plant,@food
분 | n | person | person | mod:모든,여러,모르다,원하다,찾다,좋아하다,여행하다,방문하다,다른,한국,많다,어떤
듯 | n | seeming | abstract
뿐 | n | only thing | abstract
따름 | n | only thing | abstract
적 | n | enemy | person
터 | n | site | place
측 | n | side | group
쪽 | n | side | position | prep=on
나름 | n | own way | abstract
나름 | adv | fairly | degree
이 | n | person | person | mod:모든,다른,많다,만들다,모르다,어떤
무렵 | n | time | time
즈음 | n | time | time
녀석 | n | guy | person
아니다 | v | not be | state | stative 이=obj
그런 것 같다 | v | seem so | state | stative vi
그런 거 같다 | v | seem so | state | stative vi
없다 | v | not be | state | stative vi
어느 하나 | pron | any one | entity
이곳들 | pron | these places | place | pl
얼마간의 | det | some | quantity
어느 것 | pron | any one | entity
그 이상의 것 | pron | something more | entity
여러분들 | pron | you | person | pl
일종의 | det | a kind of | quality
어떤 일이든 | pron | anything | entity
어느 곳 | pron | any place | place
그 어느 곳 | pron | any other place | place
그 어느 누구 | pron | anyone | person
그 이상 | pron | more | quantity
그 이상 | adv | any further | degree | neg
그 이하 | pron | less | quantity
모든 분 | pron | everyone | person
