1루 | n | first base | position | mass prep=at
1심 | n | first trial | meeting | the
2루 | n | second base | position | mass prep=at
2심 | n | appeal trial | meeting | the
3루 | n | third base | position | mass prep=at
ㄱㅅ | intj | thanks | speech
ㅇㅇ | intj | yeah | speech
ㅇㅋ | intj | okay | speech
ㅋㅋㅋ | intj | haha | speech
ㅋㅋㅋㅋ | intj | haha | speech
ㅎㅎㅎ | intj | haha | speech
