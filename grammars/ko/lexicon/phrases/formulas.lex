# Set phrases of greeting, thanks, apology and reply. Model-written.
안녕하세요 | intj | hello | speech
안녕하십니까 | intj | hello | speech
안녕 | intj | hi | speech
좋은 아침 | intj | good morning | speech
좋은 아침입니다 | intj | good morning | speech
좋은 아침이에요 | intj | good morning | speech
안녕히 주무셨어요 | intj | good morning | speech
안녕히 주무셨습니까 | intj | good morning | speech
안녕히 주무세요 | intj | good night | speech
안녕히 주무십시오 | intj | good night | speech
잘 자 | intj | good night | speech
잘 자요 | intj | good night | speech
잘 자라 | intj | good night | speech
좋은 꿈 꿔 | intj | sweet dreams | speech
좋은 꿈 꾸세요 | intj | sweet dreams | speech
안녕히 가세요 | intj | goodbye | speech
안녕히 가십시오 | intj | goodbye | speech
안녕히 계세요 | intj | goodbye | speech
안녕히 계십시오 | intj | goodbye | speech
잘 가요 | intj | goodbye | speech
잘 있어요 | intj | goodbye | speech
잘 가 | intj | bye | speech
잘 가라 | intj | bye | speech
잘 있어 | intj | bye | speech
바이바이 | intj | bye | speech
조심히 가세요 | intj | get home safely | speech
조심히 들어가세요 | intj | get home safely | speech
조심해서 가세요 | intj | get home safely | speech
살펴 가세요 | intj | get home safely | speech
또 봐 | intj | see you again | speech
또 봐요 | intj | see you again | speech
또 만나요 | intj | see you again | speech
또 뵙겠습니다 | intj | see you again | speech
나중에 봐 | intj | see you later | speech
나중에 봐요 | intj | see you later | speech
이따 봐 | intj | see you later | speech
이따 봐요 | intj | see you later | speech
다녀오겠습니다 | intj | see you later | speech
다녀올게요 | intj | see you later | speech
다녀올게 | intj | see you later | speech
갔다 올게 | intj | see you later | speech
내일 봐 | intj | see you tomorrow | speech
내일 봐요 | intj | see you tomorrow | speech
내일 뵙겠습니다 | intj | see you tomorrow | speech
다음에 봐 | intj | see you next time | speech
다음에 봐요 | intj | see you next time | speech
다음에 뵙겠습니다 | intj | see you next time | speech
다녀왔습니다 | intj | I'm home | speech
잘 다녀오세요 | intj | have a good trip | speech
잘 다녀와 | intj | have a good trip | speech
즐거운 여행 되세요 | intj | have a good trip | speech
좋은 하루 되세요 | intj | have a nice day | speech
좋은 하루 보내세요 | intj | have a nice day | speech
좋은 하루 보내 | intj | have a nice day | speech
주말 잘 보내세요 | intj | have a nice weekend | speech
주말 잘 보내 | intj | have a nice weekend | speech
좋은 주말 보내세요 | intj | have a nice weekend | speech
즐거운 주말 보내세요 | intj | have a nice weekend | speech
반갑습니다 | intj | nice to meet you | speech
반가워요 | intj | nice to meet you | speech
반가워 | intj | nice to meet you | speech
만나서 반갑습니다 | intj | nice to meet you | speech
만나서 반가워요 | intj | nice to meet you | speech
만나서 반가워 | intj | nice to meet you | speech
처음 뵙겠습니다 | intj | nice to meet you | speech
오랜만입니다 | intj | long time no see | speech
오랜만이에요 | intj | long time no see | speech
오랜만이야 | intj | long time no see | speech
오랜만이네요 | intj | long time no see | speech
오랜만이다 | intj | long time no see | speech
오래간만입니다 | intj | long time no see | speech
오래간만이에요 | intj | long time no see | speech
어서 오세요 | intj | welcome | speech
어서 오십시오 | intj | welcome | speech
어서 와 | intj | welcome | speech
어서 와요 | intj | welcome | speech
환영해요 | intj | welcome | speech
잘 부탁드립니다 | intj | I look forward to working with you | speech
잘 부탁합니다 | intj | I look forward to working with you | speech
잘 부탁드려요 | intj | I look forward to working with you | speech
잘 부탁해요 | intj | I look forward to working with you | speech
감사합니다 | intj | thank you | speech
감사해요 | intj | thank you | speech
감사드립니다 | intj | thank you | speech
감사드려요 | intj | thank you | speech
고맙습니다 | intj | thank you | speech
고마워요 | intj | thank you | speech
감사했습니다 | intj | thank you | speech
고마워 | intj | thanks | speech
고맙다 | intj | thanks | speech
땡큐 | intj | thanks | speech
정말 감사합니다 | intj | thank you very much | speech
대단히 감사합니다 | intj | thank you very much | speech
너무 감사합니다 | intj | thank you very much | speech
정말 고맙습니다 | intj | thank you very much | speech
정말 고마워요 | intj | thank you very much | speech
정말 감사드립니다 | intj | thank you very much | speech
정말 고마워 | intj | thanks so much | speech
너무 고마워 | intj | thanks so much | speech
진짜 고마워 | intj | thanks so much | speech
진심으로 감사드립니다 | intj | thank you sincerely | speech
진심으로 감사합니다 | intj | thank you sincerely | speech
수고하셨습니다 | intj | thank you for your hard work | speech
수고하셨어요 | intj | thank you for your hard work | speech
수고 많으셨습니다 | intj | thank you for your hard work | speech
고생하셨습니다 | intj | thank you for your hard work | speech
고생 많으셨습니다 | intj | thank you for your hard work | speech
수고했어 | intj | good work | speech
수고했어요 | intj | good work | speech
고생했어 | intj | good work | speech
수고하세요 | intj | take care | speech
몸조심하세요 | intj | take care | speech
몸조심해 | intj | take care | speech
건강하세요 | intj | take care | speech
잘 먹겠습니다 | intj | thank you for the meal | speech
잘 먹었습니다 | intj | thank you for the meal | speech
맛있게 드세요 | intj | enjoy your meal | speech
맛있게 드십시오 | intj | enjoy your meal | speech
맛있게 먹어 | intj | enjoy your meal | speech
많이 드세요 | intj | enjoy your meal | speech
천만에요 | intj | you're welcome | speech
천만에 | intj | you're welcome | speech
천만의 말씀입니다 | intj | you're welcome | speech
별말씀을요 | intj | don't mention it | speech
별말씀을 다 하십니다 | intj | don't mention it | speech
뭘요 | intj | don't mention it | speech
죄송합니다 | intj | I'm sorry | speech
죄송해요 | intj | I'm sorry | speech
미안합니다 | intj | I'm sorry | speech
미안해요 | intj | I'm sorry | speech
죄송했습니다 | intj | I'm sorry | speech
유감입니다 | intj | I'm sorry | speech
미안해 | intj | sorry | speech
미안 | intj | sorry | speech
미안하다 | intj | sorry | speech
정말 죄송합니다 | intj | I'm so sorry | speech
정말 죄송해요 | intj | I'm so sorry | speech
대단히 죄송합니다 | intj | I'm so sorry | speech
정말 미안해 | intj | I'm so sorry | speech
정말 미안해요 | intj | I'm so sorry | speech
사과드립니다 | intj | I apologize | speech
실례합니다 | intj | excuse me | speech
실례하겠습니다 | intj | excuse me | speech
저기요 | intj | excuse me | speech
여기요 | intj | excuse me | speech
실례했습니다 | intj | sorry to have bothered you | speech
먼저 실례하겠습니다 | intj | I must be going | speech
이만 가 보겠습니다 | intj | I must be going | speech
먼저 가 보겠습니다 | intj | I must be going | speech
잠깐만요 | intj | just a moment | speech
잠시만요 | intj | just a moment | speech
잠시만 | intj | hold on | speech
잠시만 기다려 주세요 | intj | please wait a moment | speech
잠깐만 기다려 주세요 | intj | please wait a moment | speech
잠시만 기다리세요 | intj | please wait a moment | speech
축하해요 | intj | congratulations | speech
축하해 | intj | congratulations | speech
축하드립니다 | intj | congratulations | speech
축하드려요 | intj | congratulations | speech
생일 축하해요 | intj | happy birthday | speech
생일 축하해 | intj | happy birthday | speech
생신 축하드립니다 | intj | happy birthday | speech
생신 축하드려요 | intj | happy birthday | speech
새해 복 많이 받으십시오 | intj | happy New Year | speech
새해 복 많이 받아 | intj | happy New Year | speech
메리 크리스마스 | intj | merry Christmas | speech
행운을 빕니다 | intj | good luck | speech
행운을 빌어요 | intj | good luck | speech
행운을 빌어 | intj | good luck | speech
건투를 빕니다 | intj | good luck | speech
파이팅 | intj | go for it | speech
화이팅 | intj | go for it | speech
힘내 | intj | cheer up | speech
힘내요 | intj | cheer up | speech
힘내세요 | intj | cheer up | speech
기운 내 | intj | cheer up | speech
기운 내세요 | intj | cheer up | speech
빨리 나으세요 | intj | get well soon | speech
빨리 나아 | intj | get well soon | speech
쾌유를 빕니다 | intj | get well soon | speech
몸조리 잘하세요 | intj | get well soon | speech
삼가 고인의 명복을 빕니다 | intj | my deepest condolences | speech
삼가 조의를 표합니다 | intj | my deepest condolences | speech
건배 | intj | cheers | speech
아니오 | intj | no | speech
아니요 괜찮습니다 | intj | no thank you | speech
됐습니다 | intj | no thank you | speech
됐어요 | intj | no thank you | speech
사양하겠습니다 | intj | no thank you | speech
맞아요 | intj | that's right | speech
맞아 | intj | that's right | speech
맞습니다 | intj | that's right | speech
그렇습니다 | intj | that's right | speech
그렇죠 | intj | that's right | speech
그렇지요 | intj | that's right | speech
그렇군요 | intj | I see | speech
그렇구나 | intj | I see | speech
그렇군 | intj | I see | speech
알겠습니다 | intj | I see | speech
알겠어요 | intj | okay | speech
알았어요 | intj | okay | speech
알았어 | intj | okay | speech
알겠어 | intj | okay | speech
오케이 | intj | okay | speech
물론입니다 | intj | of course | speech
물론이죠 | intj | of course | speech
물론이지 | intj | of course | speech
물론이에요 | intj | of course | speech
물론이지요 | intj | of course | speech
당연하죠 | intj | of course | speech
당연하지 | intj | of course | speech
그럼요 | intj | of course | speech
그러게요 | intj | exactly | speech
그러게 | intj | exactly | speech
그러게 말이에요 | intj | exactly | speech
그러게 말이야 | intj | exactly | speech
그러니까요 | intj | exactly | speech
내 말이 | intj | exactly | speech
말도 안 돼 | intj | no way | speech
말도 안 돼요 | intj | no way | speech
그럴 리가 | intj | no way | speech
그럴 리가요 | intj | no way | speech
괜찮아요 | intj | it's okay | speech
괜찮아 | intj | it's okay | speech
괜찮습니다 | intj | it's okay | speech
문제없어요 | intj | no problem | speech
문제없어 | intj | no problem | speech
문제없습니다 | intj | no problem | speech
신경 쓰지 마 | intj | never mind | speech
신경 쓰지 마세요 | intj | never mind | speech
상관없어 | intj | it doesn't matter | speech
상관없어요 | intj | it doesn't matter | speech
상관없습니다 | intj | it doesn't matter | speech
다행이다 | intj | that's a relief | speech
다행이에요 | intj | that's a relief | speech
다행이네요 | intj | that's a relief | speech
다행입니다 | intj | that's a relief | speech
안됐네요 | intj | that's too bad | speech
안됐군요 | intj | that's too bad | speech
안됐다 | intj | that's too bad | speech
잘됐다 | intj | good for you | speech
잘됐네요 | intj | good for you | speech
잘했어 | intj | well done | speech
잘했어요 | intj | well done | speech
잘하셨습니다 | intj | well done | speech
맙소사 | intj | oh my God | speech
세상에 맙소사 | intj | oh my God | speech
이럴 수가 | intj | oh my God | speech
어머나 | intj | oh my | speech
저런 | intj | oh dear | speech
젠장 | intj | damn it | speech
제기랄 | intj | damn it | speech
빌어먹을 | intj | damn it | speech
사람 살려 | intj | help | speech
살려 주세요 | intj | help | speech
살려 줘 | intj | help | speech
건배 | n | toast | speech
빌어먹을 | a | damn | quality
안녕 | n | well-being | state | mass
굿굿 | intj | very good | speech
굿굿굿 | intj | very good | speech
굿바이 | intj | goodbye | speech
굿잡 | intj | good job | speech
잘 봤습니다 | intj | I enjoyed it | speech
잘 봤어요 | intj | I enjoyed it | speech
잘 보았습니다 | intj | I enjoyed it | speech
잘 읽었습니다 | intj | I enjoyed reading it | speech
재밌게 잘 봤습니다 | intj | I really enjoyed it | speech
재밌게 잘 봤어요 | intj | I really enjoyed it | speech
재미있게 잘 봤습니다 | intj | I really enjoyed it | speech
재미있게 잘 봤어요 | intj | I really enjoyed it | speech
말이 필요 없다 | intj | no words are needed | speech
말이 필요 없음 | intj | no words are needed | speech
말이 필요 없습니다 | intj | no words are needed | speech
무슨 말이 필요한가 | intj | what more is there to say | speech
무슨 말이 더 필요한가 | intj | what more is there to say | speech
두말하면 잔소리 | intj | it goes without saying | speech
두말할 필요 없다 | intj | it goes without saying | speech
두말할 필요가 없다 | intj | it goes without saying | speech
이게 뭐야 | intj | what is this | speech
이게 뭐냐 | intj | what is this | speech
이게 뭐지 | intj | what is this | speech
이게 뭔가요 | intj | what is this | speech
이게 뭡니까 | intj | what is this | speech
이건 뭐지 | intj | what is this | speech
뭐야 이거 | intj | what is this | speech
뭐냐 이게 | intj | what is this | speech
이건 아니다 | intj | this is just wrong | speech
이건 아니지 | intj | this is just wrong | speech
이건 아니잖아 | intj | this is just wrong | speech
이건 좀 아니다 | intj | this is just not right | speech
이건 아닌 듯 | intj | this is just not right | speech
장난하냐 | intj | are you kidding | speech
장난하나 | intj | are you kidding | speech
어쩌라고 | intj | so what | speech
어쩌라는 건지 | intj | what am I supposed to make of it | speech
뭐 어쩌라고 | intj | so what | speech
많은 관심 부탁드립니다 | intj | we ask for your interest and support | speech
많은 관심 바랍니다 | intj | we ask for your interest and support | speech
많은 관심과 사랑 부탁드립니다 | intj | we ask for your love and support | speech
많은 응원 부탁드립니다 | intj | we ask for your support | speech
많은 참여 바랍니다 | intj | we hope many of you will take part | speech
양해 부탁드립니다 | intj | we ask for your understanding | speech
양해 바랍니다 | intj | we ask for your understanding | speech
양해해 주시기 바랍니다 | intj | we ask for your understanding | speech
협조 부탁드립니다 | intj | we ask for your cooperation | speech
참고하세요 | intj | please keep that in mind | speech
참고하시기 바랍니다 | intj | please keep that in mind | speech
참고 바랍니다 | intj | please keep that in mind | speech
참고해 주세요 | intj | please keep that in mind | speech
강력 추천합니다 | intj | I highly recommend it | speech
적극 추천합니다 | intj | I highly recommend it | speech
너무 감사했습니다 | intj | thank you so much | speech
정말 감사했습니다 | intj | thank you very much | speech
너무 감사해요 | intj | thank you so much | speech
정말 감사해요 | intj | thank you very much | speech
너무 감사드립니다 | intj | thank you so much | speech
다시 한번 감사드립니다 | intj | thank you once again | speech
다시 한번 감사합니다 | intj | thank you once again | speech
고마웠습니다 | intj | thank you | speech
고마웠어요 | intj | thank you | speech
감사했어요 | intj | thank you | speech
진심으로 사과드립니다 | intj | I sincerely apologize | speech
진심으로 축하드립니다 | intj | my sincere congratulations | speech
고인의 명복을 빕니다 | intj | may the deceased rest in peace | speech
명복을 빕니다 | intj | rest in peace | speech
편히 쉬세요 | intj | rest well | speech
고생하셨어요 | intj | thank you for your hard work | speech
고생 많으셨어요 | intj | thank you for your hard work | speech
수고 많으셨어요 | intj | thank you for your hard work | speech
행복하세요 | intj | I wish you happiness | speech
번창하세요 | intj | I wish you every success | speech
대박 나세요 | intj | I wish you great success | speech
응원합니다 | intj | I'm rooting for you | speech
응원할게요 | intj | I'm rooting for you | speech
여러분 안녕하세요 | intj | hello everyone | speech
안녕하세요 여러분 | intj | hello everyone | speech
여러분 안녕하십니까 | intj | hello everyone | speech
아이고 세상에 | intj | oh my goodness | speech
오 마이 갓 | intj | oh my God | speech
그럼 그렇지 | intj | I knew it | speech
역시나 역시 | intj | just as expected | speech
혹시나 했는데 역시나 | intj | I had hopes but it was just as I feared | speech
혹시나가 역시나 | intj | it was just as I feared | speech
믿거나 말거나 | intj | believe it or not | speech
아니면 말고 | intj | never mind if not | speech
