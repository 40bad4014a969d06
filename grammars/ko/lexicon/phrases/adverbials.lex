# Fixed adverbials and sentence openers, as they are spelled in text. Model-written.

# Openers
예를 들어 | adv | for example | link
예를 들어서 | adv | for example | link
예를 들면 | adv | for example | link
예를 들자면 | adv | for example | link
한 예로 | adv | for example | link
일례로 | adv | for example | link
그럼에도 불구하고 | adv | nevertheless | link
그런데도 불구하고 | adv | nevertheless | link
그럼에도 | adv | nevertheless | link
그런데도 | adv | even so | link
그렇다 해도 | adv | even so | link
그렇다고 해도 | adv | even so | link
그렇다 하더라도 | adv | even so | link
그렇다고 하더라도 | adv | even so | link
그렇다고 해서 | adv | even so | link
그렇기는 하지만 | adv | even so | link
그렇긴 하지만 | adv | even so | link
그렇긴 해도 | adv | even so | link
뿐만 아니라 | adv | in addition | link
그뿐만 아니라 | adv | in addition | link
그뿐 아니라 | adv | in addition | link
이뿐만 아니라 | adv | in addition | link
이에 더해 | adv | in addition | link
여기에 더해 | adv | in addition | link
이와 함께 | adv | in addition | link
이와 더불어 | adv | in addition | link
그와 더불어 | adv | in addition | link
이 밖에 | adv | in addition | link
이 밖에도 | adv | in addition | link
그 밖에 | adv | in addition | link
그 밖에도 | adv | in addition | link
이 외에도 | adv | in addition | link
그 외에도 | adv | in addition | link
그 외에 | adv | besides that | link
그 외에는 | adv | other than that | link
더 나아가 | adv | furthermore | link
한 걸음 더 나아가 | adv | furthermore | link
이에 따라 | adv | accordingly | link
그에 따라 | adv | accordingly | link
이에 따르면 | adv | according to this | link
이로 인해 | adv | as a result | link
이로 인하여 | adv | as a result | link
그로 인해 | adv | as a result | link
이로써 | adv | thus | link
그 결과 | adv | as a result | link
그 결과로 | adv | as a result | link
이 때문에 | adv | because of this | link
그렇기 때문에 | adv | therefore | link
그렇기에 | adv | therefore | link
이런 이유로 | adv | for this reason | link
이러한 이유로 | adv | for this reason | link
그런 이유로 | adv | for that reason | link
그러한 이유로 | adv | for that reason | link
이 같은 이유로 | adv | for this reason | link
이를 위해 | adv | to this end | link
이를 위해서는 | adv | to do this | link
이를 위하여 | adv | to this end | link
그러기 위해서는 | adv | to do so | link
그러려면 | adv | to do so | link
이를 통해 | adv | through this | link
이를 바탕으로 | adv | based on this | link
이를 토대로 | adv | based on this | link
이를 계기로 | adv | following this | link
이와 관련해 | adv | in this regard | link
이와 관련하여 | adv | in this regard | link
이와 관련해서 | adv | in this regard | link
이런 점에서 | adv | in this respect | link
이러한 점에서 | adv | in this respect | link
그런 점에서 | adv | in that respect | link
이런 의미에서 | adv | in this sense | link
그런 의미에서 | adv | in that sense | link
어떤 의미에서 | adv | in a sense | link
어떤 의미에서는 | adv | in a sense | link
어떤 면에서는 | adv | in some ways | link
여러 면에서 | adv | in many ways | manner
이런 맥락에서 | adv | in this context | link
이런 가운데 | adv | meanwhile | link
이러한 가운데 | adv | meanwhile | link
그런 가운데 | adv | meanwhile | link
그러는 동안 | adv | meanwhile | link
그러는 사이 | adv | meanwhile | link
그러던 중 | adv | then | link
그러던 어느 날 | adv | then one day | link
이에 반해 | adv | in contrast | link
그에 반해 | adv | in contrast | link
이에 비해 | adv | in comparison | link
그에 비해 | adv | in comparison | link
이와 달리 | adv | in contrast | link
이와는 달리 | adv | in contrast | link
이와 반대로 | adv | in contrast | link
이와는 반대로 | adv | in contrast | link
그와 반대로 | adv | on the contrary | link
이와 대조적으로 | adv | in contrast | link
이와는 대조적으로 | adv | in contrast | link
이와 마찬가지로 | adv | likewise | link
이와 비슷하게 | adv | similarly | link
이와 유사하게 | adv | similarly | link
이와 같이 | adv | in this way | link
이와 별도로 | adv | separately | link
이와 별개로 | adv | separately | link
이와 동시에 | adv | at the same time | link
그와 동시에 | adv | at the same time | link
이에 앞서 | adv | earlier | link
이에 맞서 | adv | in response | link
다른 한편으로 | adv | on the other hand | link
다른 한편으로는 | adv | on the other hand | link
그 대신 | adv | instead | link
그 대신에 | adv | instead | link
그렇지 않으면 | adv | otherwise | link
그러지 않으면 | adv | otherwise | link
그렇지 않다면 | adv | if not | link
안 그러면 | adv | otherwise | link
그렇지 않아도 | adv | as it happens | link
안 그래도 | adv | as it happens | link
만약 그렇다면 | adv | if so | link
그러고 나서 | adv | then | link
그리고 나서 | adv | and then | link
그런 다음 | adv | then | link
그런 다음에 | adv | then | link
그 다음에 | adv | after that | link
그러고 보니 | adv | come to think of it | link
그건 그렇고 | adv | by the way | link
그러다 보니 | adv | as a result | link
그러다 보면 | adv | in time | link
다시 말해서 | adv | in other words | link
다시 말하면 | adv | in other words | link
다시 말하자면 | adv | in other words | link
바꿔 말하면 | adv | in other words | link
바꾸어 말하면 | adv | in other words | link
달리 말하면 | adv | in other words | link
쉽게 말해 | adv | simply put | link
쉽게 말해서 | adv | simply put | link
쉽게 말하면 | adv | simply put | link
간단히 말해 | adv | in short | link
간단히 말해서 | adv | in short | link
간단히 말하면 | adv | in short | link
간단히 말하자면 | adv | in short | link
한마디로 말해 | adv | in a word | link
요약하자면 | adv | in summary | link
결론적으로 | adv | in conclusion | link
솔직히 말해 | adv | to be honest | link
솔직히 말해서 | adv | to be honest | link
솔직히 말하면 | adv | to be honest | link
솔직히 말하자면 | adv | to be honest | link
엄밀히 말해 | adv | strictly speaking | link
엄밀히 말하면 | adv | strictly speaking | link
정확히 말하면 | adv | to be exact | link
정확히 말하자면 | adv | to be exact | link
일반적으로 말해서 | adv | generally speaking | link
말할 것도 없이 | adv | needless to say | link
말할 필요도 없이 | adv | needless to say | link
두말할 나위 없이 | adv | needless to say | link
의심할 여지 없이 | adv | undoubtedly | frequency
의심의 여지 없이 | adv | undoubtedly | frequency
아시다시피 | adv | as you know | link
알다시피 | adv | as you know | link
보시다시피 | adv | as you can see | link
보다시피 | adv | as you can see | link
앞서 언급했듯이 | adv | as mentioned earlier | link
앞서 말했듯이 | adv | as I said earlier | link
내 생각에 | adv | in my opinion | link
내 생각에는 | adv | in my opinion | link
내 생각엔 | adv | in my opinion | link
제 생각에 | adv | in my opinion | link
제 생각에는 | adv | in my opinion | link
제 생각엔 | adv | in my opinion | link
내가 보기에 | adv | in my view | link
내가 보기에는 | adv | in my view | link
제가 보기에는 | adv | in my view | link
내가 알기로는 | adv | as far as I know | link
제가 알기로는 | adv | as far as I know | link
내가 아는 한 | adv | as far as I know | link
듣자 하니 | adv | I hear | link
알고 보니 | adv | as it turned out | link
알고 보면 | adv | in fact | link
따지고 보면 | adv | when you think about it | link
어떻게 보면 | adv | in a way | link
어찌 보면 | adv | in a way | link
언뜻 보기에 | adv | at first glance | link
언뜻 보면 | adv | at first glance | link
얼핏 보면 | adv | at first glance | link
겉보기에는 | adv | on the surface | link
겉으로는 | adv | outwardly | link
돌이켜 보면 | adv | in retrospect | link
아니나 다를까 | adv | sure enough | link
무엇보다 | adv | above all | link
무엇보다도 | adv | above all | link
그중에서도 | adv | in particular | link
첫째로 | adv | first | link
둘째로 | adv | second | link
셋째로 | adv | third | link
불행히도 | adv | unfortunately | link
불행하게도 | adv | unfortunately | link
안타깝게도 | adv | unfortunately | link
유감스럽게도 | adv | unfortunately | link
아쉽게도 | adv | unfortunately | link
슬프게도 | adv | sadly | link
다행히도 | adv | fortunately | link
다행스럽게도 | adv | fortunately | link
운 좋게도 | adv | luckily | link
놀랍게도 | adv | surprisingly | link
흥미롭게도 | adv | interestingly | link
재미있게도 | adv | interestingly | link
이상하게도 | adv | strangely | link
신기하게도 | adv | amazingly | link
공교롭게도 | adv | coincidentally | link
아이러니하게도 | adv | ironically | link
역설적이게도 | adv | paradoxically | link
당연하게도 | adv | naturally | link
고맙게도 | adv | thankfully | link
설상가상으로 | adv | to make matters worse | link
엎친 데 덮친 격으로 | adv | to make matters worse | link
어쨌든 간에 | adv | in any case | link
어찌 됐든 | adv | in any case | link
어느 쪽이든 | adv | either way | link
이 경우 | adv | in this case | link
이 경우에는 | adv | in this case | link
이런 경우 | adv | in such cases | link
그럴 경우 | adv | in that case | link
대부분의 경우 | adv | in most cases | link
어떤 경우에는 | adv | in some cases | link
경우에 따라 | adv | in some cases | link
경우에 따라서는 | adv | in some cases | link
최악의 경우 | adv | in the worst case | link
이론적으로 | adv | in theory | link
일설에 의하면 | adv | according to one account | link
실례지만 | adv | excuse me but | link
죄송하지만 | adv | I'm sorry but | link
미안하지만 | adv | I'm sorry but | link
괜찮으시다면 | adv | if you don't mind | link
혹시 모르니까 | adv | just in case | link
혹시 몰라서 | adv | just in case | link
만일에 대비해 | adv | just in case | link
만일을 대비해 | adv | just in case | link
어떤 이유에서인지 | adv | for some reason | link
왜 그런지 | adv | for some reason | link
기대와 달리 | adv | contrary to expectations | link
기대와는 달리 | adv | contrary to expectations | link
기대한 대로 | adv | as expected | link
기대했던 대로 | adv | as expected | link
고민 끝에 | adv | after much thought | link
고심 끝에 | adv | after much deliberation | link
냉정하게 말해서 | adv | to be frank | link
냉정하게 말하면 | adv | to be frank | link
냉정히 말해 | adv | to be frank | link
감히 말하건대 | adv | I dare say | link
감히 말하자면 | adv | I dare say | link
단언컨대 | adv | without a doubt | link
장담하건대 | adv | I assure you | link
장담컨대 | adv | I assure you | link
바라건대 | adv | hopefully | link
겉으로 보기엔 | adv | on the surface | link
겉보기엔 | adv | on the surface | link
겉보기와 달리 | adv | despite appearances | link
보기와 달리 | adv | despite appearances | link
보기와는 달리 | adv | despite appearances | link
경찰 조사 결과 | n | police findings | info | pl the
경찰 조사 결과 | adv | according to the police investigation | link
검찰 조사 결과 | adv | according to the prosecution's investigation | link
경찰 수사 결과 | adv | according to the police investigation | link
굳이 말하자면 | adv | if I had to say | link
굳이 따지자면 | adv | if anything | link
굳이 꼽자면 | adv | if I had to pick | link
굳이 단점을 꼽자면 | adv | if I had to name a downside | link
굳이 단점을 찾자면 | adv | if I had to name a downside | link
단점을 꼽자면 | adv | as for downsides | link
결정적으로 | adv | crucially | link
다음엔 | adv | next time | link
기회가 된다면 | adv | if I get the chance | link
기회가 되면 | adv | if I get the chance | link
기회가 있다면 | adv | if there is a chance | link
마지막으로 한마디 | adv | one last word | link
그동안에는 | adv | until now | link
지금까지는 | adv | so far | link
이 과정에서 | adv | in the process | link
그 과정에서 | adv | in the process | link
이 자리에서 | adv | at the meeting | link
이 중에서 | adv | of these | link
그 중에서 | adv | among them | link
그중에도 | adv | among them | link
이들 중 | adv | among them | link
이에 대해 | adv | in response | link
이에 대해서 | adv | in response | link
이와 관련 | adv | in this regard | link
이에 반해서 | adv | in contrast | link
그에 비하면 | adv | in comparison | link
이에 비하면 | adv | in comparison | link
그에 비해서 | adv | in comparison | link
이보다 앞서 | adv | earlier | link
그에 앞서 | adv | earlier | link
이에 더하여 | adv | in addition | link
여기에다 | adv | on top of this | link
거기에다 | adv | on top of that | link
거기다가 | adv | on top of that | link
거기다 | adv | on top of that | link
그뿐만이 아니라 | adv | in addition | link
뿐만 아니고 | adv | in addition | link
이로 인해서 | adv | as a result | link
그로 인해서 | adv | as a result | link
그 때문에 | adv | because of that | link
그 때문인지 | adv | perhaps for that reason | link
이 때문인지 | adv | perhaps for this reason | link
그 덕분에 | adv | thanks to that | link
그 덕에 | adv | thanks to that | link
이 덕분에 | adv | thanks to this | link
그 바람에 | adv | as a result | link
이 여파로 | adv | in the aftermath | link
그 여파로 | adv | in the aftermath | link
이를 위해선 | adv | to do this | link
그러기 위해 | adv | to do so | link
그러기 위해선 | adv | to do so | link
이를 통해서 | adv | through this | link
이를 근거로 | adv | on this basis | link
이를 기반으로 | adv | based on this | link
이를 시작으로 | adv | starting with this | link
이를 반영하듯 | adv | as if to reflect this | link
이를 감안하면 | adv | given this | link
이를 고려하면 | adv | given this | link
이럴 경우 | adv | in this case | link
이렇게 될 경우 | adv | in that case | link
그렇게 될 경우 | adv | in that case | link
그렇지 않을 경우 | adv | otherwise | link
그렇지 않은 경우 | adv | otherwise | link
그러지 않을 경우 | adv | otherwise | link
이런 상황에서 | adv | in this situation | link
이러한 상황에서 | adv | in this situation | link
상황이 이렇다 보니 | adv | under the circumstances | link
사정이 이렇다 보니 | adv | under the circumstances | link
상황이 이렇자 | adv | under the circumstances | link
그 와중에 | adv | in the midst of it all | link
그 와중에도 | adv | even in the midst of it all | link
이 와중에 | adv | in the midst of all this | link
이런 와중에 | adv | in the midst of all this | link
그런 와중에 | adv | in the midst of all that | link
그러던 와중 | adv | meanwhile | link
그러는 한편 | adv | meanwhile | link
또 한편으로는 | adv | on the other hand | link
그러면서도 | adv | at the same time | link
그렇다곤 해도 | adv | even so | link
그렇다 쳐도 | adv | even so | link
그렇긴 한데 | adv | even so | link
아무리 그래도 | adv | even so | link
그건 그렇다 치고 | adv | that aside | link
그거 빼고는 | adv | other than that | link
그것 빼고는 | adv | other than that | link
그거 빼곤 | adv | other than that | link
그것만 빼면 | adv | other than that | link
그거 말고는 | adv | other than that | link
그것 말고는 | adv | other than that | link
그 외엔 | adv | other than that | link
그 이외에는 | adv | otherwise | link
그 점을 제외하고는 | adv | other than that | link
그 점만 빼면 | adv | other than that | link
다른 건 몰라도 | adv | if nothing else | link
다른 건 둘째 치고 | adv | everything else aside | link
다 떠나서 | adv | all else aside | link
모든 걸 떠나서 | adv | all else aside | link
이유야 어찌 됐든 | adv | whatever the reason | link
어찌 되었든 | adv | in any case | link
어찌 됐건 | adv | in any case | link
어찌 됐던 간에 | adv | in any case | link
어찌 됐든 간에 | adv | in any case | link
어쨌거나 | adv | anyway | link
어쨋든 | adv | anyway | link
쨌든 | adv | anyway | link
쨋든 | adv | anyway | link
하여튼 간에 | adv | anyway | link
무튼 | adv | anyway | link
아무튼 간에 | adv | anyway | link
누가 뭐래도 | adv | whatever anyone says | link
누가 뭐라 해도 | adv | whatever anyone says | link
누가 봐도 | adv | by any standard | link
아무리 봐도 | adv | however you look at it | link
아무리 생각해도 | adv | however I think about it | link
아무리 생각해 봐도 | adv | however I think about it | link
어느 모로 보나 | adv | in every respect | link
지금 봐도 | adv | even today | link
지금 보아도 | adv | even today | link
지금 다시 봐도 | adv | even on rewatching today | link
다시 봐도 | adv | even on a second viewing | link
몇 번을 봐도 | adv | no matter how many times I see it | link
몇 번을 다시 봐도 | adv | no matter how many times I rewatch it | link
봐도 봐도 | adv | no matter how often I see it | link
보고 또 봐도 | adv | no matter how often I see it | link
생각하면 할수록 | adv | the more I think about it | link
생각할수록 | adv | the more I think about it | link
알면 알수록 | adv | the more I learn | link
가면 갈수록 | adv | more and more | degree
뒤로 갈수록 | adv | toward the end | time
후반으로 갈수록 | adv | toward the end | link
후반부로 갈수록 | adv | toward the end | link
끝으로 갈수록 | adv | toward the end | link
회를 거듭할수록 | adv | with each episode | link
회가 거듭될수록 | adv | with each episode | link
지금 생각해 보면 | adv | looking back | link
지금 생각하면 | adv | looking back | link
지금 생각해도 | adv | even now | link
돌이켜 보니 | adv | looking back | link
생각해 보면 | adv | when you think about it | link
그러고 보면 | adv | come to think of it | link
딱 봐도 | adv | at a glance | link
얼핏 보기에 | adv | at first glance | link
한눈에 봐도 | adv | at a glance | link
내가 보기엔 | adv | in my view | link
제가 보기엔 | adv | in my view | link
제가 보기에 | adv | in my view | link
내가 볼 땐 | adv | in my view | link
내가 볼 때는 | adv | in my view | link
제가 볼 때는 | adv | in my view | link
내 기준에선 | adv | by my standards | link
내 기준에서는 | adv | by my standards | link
제 기준에서는 | adv | by my standards | link
제 기준에는 | adv | by my standards | link
개인적으로 | adv | personally | link
개인적으로는 | adv | personally | link
개인적으론 | adv | personally | link
갠적으로 | adv | personally | link
갠적으론 | adv | personally | link
개인적인 생각으로는 | adv | in my personal opinion | link
개인적인 생각이지만 | adv | in my personal opinion | link
솔직히 말해서는 | adv | to be honest | link
까놓고 말해서 | adv | frankly | link
한마디로 말하면 | adv | in a word | link
한마디로 말해서 | adv | in a word | link
한마디로 말하자면 | adv | in a word | link
한마디로 표현하면 | adv | in a word | link
결론부터 말하자면 | adv | in short | link
결론적으로 말하면 | adv | in conclusion | link
정리하자면 | adv | to sum up | link
요약하면 | adv | in summary | link
덧붙이자면 | adv | in addition | link
비유하자면 | adv | by analogy | link
엄밀히 말하자면 | adv | strictly speaking | link
정확히 말해 | adv | to be exact | link
좋게 말하면 | adv | to put it kindly | link
나쁘게 말하면 | adv | to put it unkindly | link
과장해서 말하면 | adv | to exaggerate a little | link
아쉽지만 | adv | unfortunately | link
안타깝지만 | adv | sadly | link
당연한 얘기지만 | adv | needless to say | link
당연한 말이지만 | adv | needless to say | link
감사하게도 | adv | thankfully | link
친절하게도 | adv | kindly | link
황당하게도 | adv | absurdly | link
어이없게도 | adv | absurdly | link
우습게도 | adv | funnily enough | link
부끄럽게도 | adv | embarrassingly | link
놀랍지 않게도 | adv | unsurprisingly | link
운이 좋게도 | adv | luckily | link
운 나쁘게도 | adv | unluckily | link
다행스럽게 | adv | fortunately | link
불행 중 다행으로 | adv | fortunately | link
혹시나 해서 | adv | just in case | link
혹시나 하고 | adv | just in case | link
혹시나 하는 마음에 | adv | just in case | link
아닌 게 아니라 | adv | indeed | link
예상했던 대로 | adv | as expected | link
예상한 대로 | adv | as expected | link
생각했던 대로 | adv | as I thought | link
생각과 달리 | adv | contrary to what I expected | link
생각과는 달리 | adv | contrary to what I expected | link
예상과는 달리 | adv | contrary to expectations | link
우려와 달리 | adv | despite concerns | link
걱정과 달리 | adv | despite my worries | link
평소와 달리 | adv | unlike usual | link
예년과 달리 | adv | unlike in previous years | link
알려진 것과 달리 | adv | contrary to what is believed | link
듣던 대로 | adv | just as I had heard | link
소문대로 | adv | true to its reputation | link
사진에서 보는 것처럼 | adv | as you can see in the photos | link
사진에서 보듯이 | adv | as you can see in the photos | link
사진에서 보이는 것처럼 | adv | as you can see in the photos | link
잘 알려진 대로 | adv | as is well known | link
잘 알려져 있듯이 | adv | as is well known | link
앞서 말한 대로 | adv | as mentioned earlier | link
앞에서 말했듯이 | adv | as mentioned earlier | link
위에서 언급했듯이 | adv | as mentioned above | link
늘 그렇듯 | adv | as always | link
늘 그렇듯이 | adv | as always | link
언제나 그렇듯 | adv | as always | link
언제나 그렇듯이 | adv | as always | link
항상 그렇듯 | adv | as always | link
일각에서는 | adv | in some quarters | link
일각에선 | adv | in some quarters | link
경우에 따라선 | adv | in some cases | link
필요할 경우 | adv | if necessary | link
필요시 | adv | if necessary | link
필요하면 | adv | if necessary | link
원한다면 | adv | if you wish | link
원하시면 | adv | if you wish | link
어지간하면 | adv | if possible | link
될 수 있으면 | adv | if possible | link
되도록이면 | adv | if possible | link
마음 같아서는 | adv | if it were up to me | link
마음 같아선 | adv | if it were up to me | link
사람에 따라 | adv | depending on the person | link
사람에 따라서는 | adv | depending on the person | link
이제 와서 | adv | at this point | link
이제라도 | adv | even now | link
지금이라도 | adv | even now | link
그때서야 | adv | only then | link
아직까지는 | adv | so far | link
아직까진 | adv | so far | link
현재로선 | adv | for now | link
지금으로선 | adv | for now | link
앞으로는 | adv | from now on | link
이제부터는 | adv | from now on | link
그때부터는 | adv | from then on | link
그때만 해도 | adv | back then | link
당시만 해도 | adv | at the time | link
이때까지만 해도 | adv | until then | link
최근까지만 해도 | adv | until recently | link
최근 들어서는 | adv | recently | link
근래 들어 | adv | recently | link
시간이 지나도 | adv | even as time passes | link
세월이 흘러도 | adv | even as the years pass | link
세월이 지나도 | adv | even as the years pass | link
다른 무엇보다 | adv | above all | link
어떤 면에선 | adv | in some ways | link
어떤 의미로는 | adv | in a sense | link
이례적으로 | adv | unusually | link
엎친 데 덮친 격 | adv | to make matters worse | link
우여곡절 끝에 | adv | after many twists and turns | link
천신만고 끝에 | adv | after great hardship | link
논란 끝에 | adv | after much controversy | link
진통 끝에 | adv | after much wrangling | link
이 자리를 빌려 | adv | on this occasion | link
이 자리를 빌어 | adv | on this occasion | link
경찰 조사 결과에 따르면 | adv | according to the police investigation | link

# Time
더 이상은 | adv | anymore | time
더는 | adv | anymore | time
사상 처음으로 | adv | for the first time in history | time
사상 최초로 | adv | for the first time in history | time
세계 최초로 | adv | for the first time in the world | time
생애 처음으로 | adv | for the first time ever | time
처음엔 | adv | at first | link
처음부터 끝까지 | adv | from beginning to end | time
그 후에 | adv | after that | link
그 후로 | adv | since then | link
그 뒤 | adv | after that | link
그 뒤로 | adv | since then | link
그 이후 | adv | since then | link
그 이후로 | adv | since then | link
그 이후에 | adv | after that | link
그 이래로 | adv | since then | link
그때부터 | adv | from then on | time
그때까지 | adv | until then | time
그 전에 | adv | before that | time
그 전까지 | adv | until then | time
그 당시 | adv | at that time | time
그 당시에 | adv | at that time | time
그 당시에는 | adv | at that time | time
그 무렵 | adv | around that time | time
이 무렵 | adv | around this time | time
그 순간 | adv | at that moment | time
바로 그때 | adv | just then | time
그 사이에 | adv | in the meantime | time
얼마 전 | adv | a while ago | time
얼마 전에 | adv | a while ago | time
얼마 전까지 | adv | until recently | time
얼마 전까지만 해도 | adv | until recently | time
얼마 후 | adv | some time later | time
얼마 뒤 | adv | some time later | time
얼마 지나지 않아 | adv | before long | time
얼마 안 가 | adv | before long | time
오래지 않아 | adv | before long | time
머지 않아 | adv | before long | time
조금 전에 | adv | a moment ago | time
좀 전에 | adv | a moment ago | time
방금 전 | adv | just now | time
방금 전에 | adv | just now | time
조금 후에 | adv | a little later | time
조금 있다가 | adv | in a little while | time
좀 이따 | adv | in a bit | time
잠시 후에 | adv | in a moment | time
잠시 뒤 | adv | a moment later | time
잠시 동안 | adv | for a while | time
잠깐 동안 | adv | for a moment | time
한참 동안 | adv | for a long time | time
한참 후에 | adv | much later | time
얼마 동안 | adv | for a while | time
오랜 시간 동안 | adv | for a long time | time
오랜 기간 동안 | adv | for a long time | time
오랜 세월 동안 | adv | for many years | time
오래 전에 | adv | long ago | time
오래 전부터 | adv | for a long time | time
옛날 옛적에 | adv | once upon a time | link
옛날에 | adv | long ago | time
예전에는 | adv | in the past | time
예로부터 | adv | since ancient times | time
며칠 전 | adv | a few days ago | time
며칠 전에 | adv | a few days ago | time
며칠 후 | adv | a few days later | time
며칠 뒤 | adv | a few days later | time
수년간 | adv | for years | time
수년 동안 | adv | for years | time
수십 년간 | adv | for decades | time
수십 년 동안 | adv | for decades | time
수 세기 동안 | adv | for centuries | time
최근 몇 년간 | adv | in recent years | time
최근 몇 년 동안 | adv | in recent years | time
요즘 들어 | adv | lately | time
올 들어 | adv | so far this year | time
올해 들어 | adv | so far this year | time
지금까지도 | adv | to this day | time
이제까지 | adv | until now | time
여태까지 | adv | until now | time
오늘날까지 | adv | to this day | time
오늘날에도 | adv | even today | time
아직까지 | adv | still | frequency
아직까지도 | adv | still | frequency
아직도 | adv | still | frequency
지금도 | adv | still | frequency
이제부터 | adv | from now on | time
지금 당장 | adv | right now | time
지금 바로 | adv | right now | time
지금쯤 | adv | by now | time
이제 막 | adv | just | frequency
지금으로서는 | adv | for now | time
현시점에서 | adv | at this point | time
가까운 미래에 | adv | in the near future | time
가까운 시일 내에 | adv | in the near future | time
시간이 지나면서 | adv | over time | time
시간이 지남에 따라 | adv | over time | time
시간이 흐르면서 | adv | over time | time
시간이 갈수록 | adv | as time goes by | time
날이 갈수록 | adv | day by day | time
어느 날 | adv | one day | time
어느 순간 | adv | at some point | time
다음 날 | adv | the next day | time
그 다음 날 | adv | the next day | time
다음 날 아침 | adv | the next morning | time
다음 해 | adv | the following year | time
같은 날 | adv | on the same day | time
같은 해 | adv | in the same year | time
같은 달 | adv | in the same month | time
같은 기간 | adv | during the same period | time
같은 기간 | n | same period | duration | the prep=during
지난 주말 | adv | last weekend | time
지난 밤 | adv | last night | time
지난 봄 | adv | last spring | time
지난 여름 | adv | last summer | time
지난 가을 | adv | last fall | time
지난 겨울 | adv | last winter | time
지난번에 | adv | last time | time
저번 주 | adv | last week | time
저번에 | adv | last time | time
이번 주말 | adv | this weekend | time
이번 달 | adv | this month | time
이번 여름 | adv | this summer | time
이번 겨울 | adv | this winter | time
이번에는 | adv | this time | time
이번에도 | adv | once again | time
다음 주 | adv | next week | time
다음 주말 | adv | next weekend | time
다음 달 | adv | next month | time
다음번에 | adv | next time | time
오늘 아침 | adv | this morning | time
오늘 오전 | adv | this morning | time
오늘 오후 | adv | this afternoon | time
오늘 저녁 | adv | this evening | time
오늘 밤 | adv | tonight | time
오늘 새벽 | adv | early this morning | time
내일 아침 | adv | tomorrow morning | time
내일 오전 | adv | tomorrow morning | time
내일 오후 | adv | tomorrow afternoon | time
내일 저녁 | adv | tomorrow evening | time
내일 밤 | adv | tomorrow night | time
어제 아침 | adv | yesterday morning | time
어제 오후 | adv | yesterday afternoon | time
어제 저녁 | adv | yesterday evening | time
어제 밤 | adv | last night | time
그날 밤 | adv | that night | time
그날 아침 | adv | that morning | time
그날 저녁 | adv | that evening | time
매일 아침 | adv | every morning | time
매일 저녁 | adv | every evening | time
매일 밤 | adv | every night | time
올해 초 | adv | earlier this year | time
올해 말 | adv | at the end of this year | time
올해 말 | n | end of this year | time | the mass prep=at
지난해 말 | adv | late last year | time
지난해 말 | n | end of last year | time | the mass prep=at
작년 말 | adv | late last year | time
작년 말 | n | end of last year | time | the mass prep=at
내년 초 | adv | early next year | time
이달 초 | adv | earlier this month | time
이달 말 | adv | at the end of this month | time
이달 말 | n | end of this month | time | the mass prep=at
일 년 내내 | adv | all year round | time
연중 내내 | adv | all year round | time
밤새도록 | adv | all night | time
밤낮으로 | adv | day and night | time
밤낮없이 | adv | day and night | time
밤늦게까지 | adv | until late at night | time
아침 일찍 | adv | early in the morning | time
하룻밤 사이에 | adv | overnight | time
하루아침에 | adv | overnight | time
평생 동안 | adv | for a lifetime | time
제시간에 | adv | on time | time
정시에 | adv | on time | time
순식간에 | adv | in an instant | time
눈 깜짝할 사이에 | adv | in the blink of an eye | time
현지 시간으로 | adv | local time | time
전년 대비 | adv | from the previous year | time
전년 동기 대비 | adv | from a year earlier | time
전월 대비 | adv | from the previous month | time
전 분기 대비 | adv | from the previous quarter | time
한 번 더 | adv | one more time | time
두 번 다시 | adv | ever again | time
여러 번 | adv | several times | time
몇 번이고 | adv | again and again | time
몇 번이나 | adv | many times | time
가끔씩 | adv | occasionally | frequency
어쩌다 한 번 | adv | once in a while | time
거의 항상 | adv | almost always | frequency
언제든지 | adv | at any time | time
언제라도 | adv | at any time | time
평소와 같이 | adv | as usual | manner
여느 때처럼 | adv | as usual | manner
언제나처럼 | adv | as always | link
그 어느 때보다 | adv | more than ever | degree
가능한 한 빨리 | adv | as soon as possible | time
최대한 빨리 | adv | as soon as possible | time
되도록 빨리 | adv | as soon as possible | time
지체 없이 | adv | without delay | time
결국에는 | adv | in the end | link
낮 동안 | adv | during the day | time
낮 한때 | adv | at times during the day | time
금방이라도 | adv | at any moment | time
국내 최초로 | adv | for the first time in Korea | time
국내에서 처음으로 | adv | for the first time in Korea | time
전국 최초로 | adv | for the first time in the country | time
전국에서 처음으로 | adv | for the first time in the country | time
업계 최초로 | adv | for the first time in the industry | time
아시아 최초로 | adv | for the first time in Asia | time
역대 처음으로 | adv | for the first time ever | time
역대 최초로 | adv | for the first time ever | time
세계에서 처음으로 | adv | for the first time in the world | time
태어나서 처음으로 | adv | for the first time in my life | time
태어나서 처음 | adv | for the first time in my life | time
난생 처음으로 | adv | for the first time in my life | time
생전 처음 | adv | for the first time in my life | time
올 들어 처음으로 | adv | for the first time this year | time
퇴근 후 | adv | after work | time
퇴근 후에 | adv | after work | time
작년 동기 대비 | adv | from a year earlier | time
지난해 동기 대비 | adv | from a year earlier | time
지난해 같은 기간 대비 | adv | from a year earlier | time
작년 같은 기간 대비 | adv | from a year earlier | time
전년 같은 기간 대비 | adv | from a year earlier | time
지난해 같은 기간보다 | adv | from a year earlier | time
작년 같은 기간보다 | adv | from a year earlier | time
전년 동기보다 | adv | from a year earlier | time
작년 대비 | adv | from last year | time
지난해 대비 | adv | from last year | time
전날 대비 | adv | from the previous day | time
전일 대비 | adv | from the previous day | time
전주 대비 | adv | from the previous week | time
전 거래일 대비 | adv | from the previous session | time
전 거래일보다 | adv | from the previous session | time
다음에 또 | adv | again next time | time
다음에 다시 | adv | again next time | time
다음에도 | adv | again next time | time
다음에도 또 | adv | again next time | time
다음번에도 | adv | again next time | time
다음번에는 | adv | next time | time
다음 기회에 | adv | next time | time
보는 내내 | adv | the whole time | time
영화 보는 내내 | adv | throughout the movie | time
영화를 보는 내내 | adv | throughout the movie | time
영화 내내 | adv | throughout the movie | time
러닝타임 내내 | adv | throughout the running time | time
머무는 내내 | adv | throughout the stay | time
지내는 내내 | adv | throughout the stay | time
묵는 내내 | adv | throughout the stay | time
여행 내내 | adv | throughout the trip | time
여행하는 내내 | adv | throughout the trip | time
경기 내내 | adv | throughout the game | time
시즌 내내 | adv | all season | time
사계절 내내 | adv | all year round | time
밤새 내내 | adv | all night | time
시작부터 끝까지 | adv | from start to finish | time
마지막까지 | adv | until the end | time
지금에서야 | adv | only now | time
근래에 | adv | recently | time
이달 들어 | adv | so far this month | time
이번 달 들어 | adv | so far this month | time
올해 들어서만 | adv | this year alone | time
올해에만 | adv | this year alone | time
올 한 해 | adv | this year | time
지난 한 해 | adv | over the past year | time
지난 한 해 동안 | adv | over the past year | time
올 초 | adv | earlier this year | time
올 연말 | adv | at the end of this year | time
올 연말 | n | end of this year | time | the mass prep=at
지난해 초 | adv | early last year | time
작년 초 | adv | early last year | time
내년 말 | adv | late next year | time
내년 말 | n | end of next year | time | the mass prep=at
다음 달 초 | adv | early next month | time
다음 달 말 | adv | late next month | time
다음 달 말 | n | end of next month | time | the mass prep=at
다음 달 중순 | adv | in the middle of next month | time
다음 달 중순 | n | middle of next month | time | the mass
내달 초 | adv | early next month | time
이달 중 | adv | this month | time
이달 중순 | adv | in the middle of this month | time
이달 중순 | n | middle of this month | time | the mass
이달 안에 | adv | within this month | time
이번 주 초 | adv | earlier this week | time
이번 주 중 | adv | this week | time
다음 주 초 | adv | early next week | time
다음 주 중 | adv | next week | time
올해 안에 | adv | by the end of this year | time
올해 안으로 | adv | by the end of this year | time
올 상반기 | adv | in the first half of this year | time
올 상반기 | n | first half of this year | time | the mass
올 하반기 | adv | in the second half of this year | time
올 하반기 | n | second half of this year | time | the mass
조만간에 | adv | soon | time
조속한 시일 내에 | adv | as soon as possible | time
이른 시일 내에 | adv | as soon as possible | time
이른 시일 안에 | adv | as soon as possible | time
빠른 시일 안에 | adv | as soon as possible | time
하루라도 빨리 | adv | as soon as possible | time
한시라도 빨리 | adv | as soon as possible | time
가급적 빨리 | adv | as soon as possible | time
가능한 빨리 | adv | as soon as possible | time
짧은 시간에 | adv | in a short time | time
짧은 시간 안에 | adv | in a short time | time
이른 아침에 | adv | early in the morning | time
늦은 밤에 | adv | late at night | time
늦은 밤에도 | adv | even late at night | time
밤 늦게도 | adv | even late at night | time
늦은 시간에 | adv | late at night | time
늦은 시간에도 | adv | even at a late hour | time
늦은 시간까지 | adv | until late | time
늦게까지 | adv | until late | time
아침저녁으로 | adv | morning and evening | time
아침마다 | adv | every morning | time
밤마다 | adv | every night | time
주말마다 | adv | every weekend | time
하루에도 몇 번씩 | adv | several times a day | time
한 번쯤 | adv | at least once | time
한 번쯤은 | adv | at least once | time
또 한번 | adv | once again | time
한순간도 | adv | for a single moment | time
한시도 | adv | for a moment | time
한동안은 | adv | for a while | time
오랜만에 다시 | adv | again after a long time | time
어릴 적 | adv | as a child | time
어릴 적 | n | childhood | time | mass adj=childhood
어릴 적에 | adv | as a child | time
어릴 때 | adv | as a child | time
어릴 때 | n | childhood | time | mass adj=childhood
어렸을 때 | adv | as a child | time
어렸을 적 | adv | as a child | time
어렸을 적 | n | childhood | time | mass adj=childhood
어렸을 적에 | adv | as a child | time
어린 나이에 | adv | at a young age | time
젊은 나이에 | adv | at a young age | time
젊었을 때 | adv | when young | time
시간 날 때 | adv | when time permits | time
잠시나마 | adv | if only for a moment | time
접전 끝에 | adv | after a close contest | time

# Place, manner and degree
전 세계적으로 | adv | worldwide | manner
전 세계에서 | adv | around the world | manner
세계 곳곳에서 | adv | around the world | manner
전국 곳곳에서 | adv | across the country | manner
여기저기서 | adv | here and there | manner
어디에서나 | adv | everywhere | manner
어디서나 | adv | everywhere | manner
어디서든 | adv | anywhere | manner
언제 어디서나 | adv | anytime and anywhere | manner
사방으로 | adv | in all directions | manner
앞뒤로 | adv | back and forth | manner
위아래로 | adv | up and down | manner
좌우로 | adv | from side to side | manner
시계 방향으로 | adv | clockwise | manner
반시계 방향으로 | adv | counterclockwise | manner
시계 반대 방향으로 | adv | counterclockwise | manner
멀리서 | adv | from a distance | manner
가까이에서 | adv | up close | manner
그 자리에서 | adv | on the spot | manner
실시간으로 | adv | in real time | manner
생방송으로 | adv | live | manner
유료로 | adv | for a fee | manner
현금으로 | adv | in cash | manner
할부로 | adv | in installments | manner
맨발로 | adv | barefoot | manner
맨손으로 | adv | with bare hands | manner
빈손으로 | adv | empty-handed | manner
육안으로 | adv | with the naked eye | manner
큰 소리로 | adv | loudly | manner
작은 소리로 | adv | quietly | manner
소리 내어 | adv | aloud | manner
빠른 속도로 | adv | rapidly | manner
전속력으로 | adv | at full speed | manner
수동으로 | adv | manually | manner
무단으로 | adv | without permission | manner
고의로 | adv | deliberately | manner
비밀리에 | adv | secretly | manner
비공개로 | adv | behind closed doors | manner
만장일치로 | adv | unanimously | manner
무작위로 | adv | at random | manner
번갈아 가며 | adv | in turns | manner
차례대로 | adv | in order | manner
하나씩 | adv | one by one | manner
한 번에 | adv | at once | manner
다 같이 | adv | all together | manner
다 함께 | adv | all together | manner
혼자 힘으로 | adv | single-handedly | manner
있는 그대로 | adv | as it is | manner
문자 그대로 | adv | literally | frequency
예정대로 | adv | as scheduled | manner
계획대로 | adv | as planned | manner
예상대로 | adv | as expected | link
예상과 달리 | adv | contrary to expectations | link
예상외로 | adv | unexpectedly | manner
예기치 않게 | adv | unexpectedly | manner
뜻밖에도 | adv | unexpectedly | link
다음과 같이 | adv | as follows | manner
이런 식으로 | adv | this way | manner
그런 식으로 | adv | that way | manner
어떤 식으로든 | adv | in some way | manner
어떻게든 | adv | somehow | manner
어떻게 해서든 | adv | by any means | manner
무슨 일이 있어도 | adv | no matter what | manner
어떤 일이 있어도 | adv | no matter what | manner
할 수 없이 | adv | reluctantly | frequency
하는 수 없이 | adv | reluctantly | frequency
나도 모르게 | adv | before I knew it | link
자기도 모르게 | adv | unconsciously | frequency
자신도 모르게 | adv | unconsciously | frequency
아무 이유 없이 | adv | for no reason | manner
아무 말 없이 | adv | without a word | manner
아무 생각 없이 | adv | without thinking | manner
아무렇지 않게 | adv | casually | manner
예외 없이 | adv | without exception | manner
예고 없이 | adv | without warning | manner
쉴 새 없이 | adv | nonstop | manner
쉬지 않고 | adv | nonstop | manner
필요에 따라 | adv | as needed | manner
눈에 띄게 | adv | noticeably | degree
어느 정도는 | adv | to some extent | manner
조금 더 | adv | a little more | degree
좀 더 | adv | more | degree
점점 더 | adv | more and more | degree
가능한 한 | adv | as much as possible | manner
될 수 있는 대로 | adv | as much as possible | manner
필요 이상으로 | adv | more than necessary | manner
믿을 수 없을 정도로 | adv | incredibly | degree
놀라울 정도로 | adv | surprisingly | degree
더할 나위 없이 | adv | perfectly | degree
평균적으로 | adv | on average | manner
대체적으로 | adv | generally | frequency
다음날 | n | next day | day | the
지난밤 | n | last night | time
머지않은 미래에 | adv | in the near future | time
겉으로 보기에는 | adv | seemingly | manner
겉으로 보기에 | adv | seemingly | manner
본의 아니게 | adv | unintentionally | manner
우연치 않게 | adv | by chance | manner
주의 깊게 | adv | carefully | manner
질서 있게 | adv | in an orderly manner | manner
책임감 있게 | adv | responsibly | manner
자신 있게 | adv | confidently | manner
심도 있게 | adv | in depth | manner
마음 놓고 | adv | freely | manner
마음속으로 | adv | to oneself | manner
끝까지 | adv | to the end | manner
들리는 바에 의하면 | adv | reportedly | link
들리는 바에 따르면 | adv | reportedly | link
알려진 바에 따르면 | adv | reportedly | link
보도에 따르면 | adv | according to reports | link
보도에 의하면 | adv | according to reports | link
전설에 따르면 | adv | according to legend | link
전설에 의하면 | adv | according to legend | link
우리가 아는 한 | adv | as far as we know | link
제가 아는 한 | adv | as far as I know | link
제 기억에 | adv | as I recall | link
내 기억에 | adv | as I recall | link
제 기억으로는 | adv | as I recall | link
내 기억으로는 | adv | as I recall | link
그래서인지 | adv | perhaps for that reason | link
그래서 그런지 | adv | perhaps for that reason | link
그렇게 되면 | adv | then | link
이렇게 되면 | adv | then | link
그렇게 하면 | adv | that way | link
이렇게 하면 | adv | this way | link
그러고 나서야 | adv | only then | link
그리고 나서야 | adv | only then | link
그리고 나서는 | adv | and then | link
그러고 나서는 | adv | and then | link
그 다음으로 | adv | next | link
그 다음에는 | adv | next | link
다른 말로 하면 | adv | in other words | link
전체적으로 볼 때 | adv | overall | link
전반적으로 볼 때 | adv | overall | link
장기적으로 볼 때 | adv | in the long run | link
장기적으로 보면 | adv | in the long run | link
결론부터 말하면 | adv | in short | link
사실대로 말하면 | adv | to tell the truth | link
생각해 보니 | adv | come to think of it | link
그도 그럴 것이 | adv | understandably | link
그렇다 보니 | adv | as a result | link
이렇다 보니 | adv | as a result | link
이에 대응해 | adv | in response | link
이에 힘입어 | adv | as a result | link
이를 두고 | adv | regarding this | link
현지 시각으로 | adv | local time | time
이때까지 | adv | until then | time
현재까지는 | adv | so far | time
오늘에서야 | adv | only today | time
최근에서야 | adv | only recently | time
아주 최근에 | adv | very recently | time
아주 최근에는 | adv | very recently | time
그 어느 때보다도 | adv | more than ever | degree
어느 때보다 | adv | more than ever | degree
어린 시절부터 | adv | from childhood | time
어려서부터 | adv | from an early age | time
어릴 때부터 | adv | from an early age | time
어릴 적부터 | adv | from an early age | time
아침부터 저녁까지 | adv | from morning to night | time
겨울 내내 | adv | all winter | time
여름 내내 | adv | all summer | time
주말 내내 | adv | all weekend | time
상당 시간 동안 | adv | for a considerable time | time
상당 기간 | adv | for a considerable time | time
빠른 시간 내에 | adv | quickly | manner
빠른 시일 내에 | adv | as soon as possible | manner
단기간에 | adv | in a short time | time
해를 거듭할수록 | adv | year after year | time
시간이 흐를수록 | adv | over time | time
시간이 지날수록 | adv | over time | time
세월이 흐르면서 | adv | over the years | time
시도 때도 없이 | adv | constantly | frequency
하루도 빠짐없이 | adv | every single day | frequency
틈날 때마다 | adv | whenever possible | frequency
몇 번이고 되풀이해 | adv | over and over | frequency
한두 번 | adv | once or twice | frequency
다시 한번 더 | adv | one more time | frequency
원하는 대로 | adv | as desired | manner
필요한 경우 | adv | if necessary | link
필요하다면 | adv | if necessary | link
가능하다면 | adv | if possible | link
가능하면 | adv | if possible | link
상황에 따라 | adv | depending on the situation | manner
이런 방법으로 | adv | in this way | manner
이런 방식으로 | adv | in this way | manner
이러한 방식으로 | adv | in this way | manner
같은 방법으로 | adv | in the same way | manner
같은 방식으로 | adv | in the same way | manner
스스로의 힘으로 | adv | on one's own | manner
놀랄 정도로 | adv | surprisingly | degree
놀랄 만큼 | adv | surprisingly | degree
한목소리로 | adv | with one voice | manner
앞다투어 | adv | eagerly | manner
하늘 높이 | adv | high in the sky | manner
전국에 걸쳐 | adv | across the country | manner
전 세계에 걸쳐 | adv | around the world | manner
허가 없이 | adv | without permission | manner
별 탈 없이 | adv | without incident | manner
아무 문제 없이 | adv | without any problems | manner
차질 없이 | adv | smoothly | manner
전기 대비 | adv | from the previous quarter | manner
전년 동월 대비 | adv | from a year earlier | manner
현지 시각 | adv | local time | time
한국 시각 | adv | Korea time | time
한국 시간 | adv | Korea time | time
큰 목소리로 | adv | loudly | manner
한정 없이 | adv | endlessly | manner
동트기 전 | adv | before dawn | time
뜻하지 않게 | adv | unexpectedly | manner
부담 없이 | adv | freely | manner
부담 없이 | adv | comfortably | manner | verb:보다,즐기다,먹다,이용하다,지내다,머물다,읽다
사려 깊게 | adv | thoughtfully | manner
가장 먼저 | adv | first | time
제일 먼저 | adv | first | time
2인 1조로 | adv | in pairs | manner
역사를 통틀어 | adv | throughout history | time
기본으로 | adv | as standard | manner
기대 이상으로 | adv | beyond expectations | manner
기대 없이 | adv | with no expectations | manner
별 기대 없이 | adv | without expecting much | manner
아무 기대 없이 | adv | with no expectations | manner
큰 기대 없이 | adv | without expecting much | manner
극 중 | adv | in the story | link
극 중에서 | adv | in the story | link
강도 높게 | adv | strongly | manner
기분 좋게 | adv | pleasantly | manner
가격 대비 | adv | for the price | time
가격에 비해 | adv | for the price | time
가격에 비해서 | adv | for the price | time
금액 대비 | adv | for the price | time
비용 대비 | adv | for the cost | time
고민 없이 | adv | without hesitation | manner
개념 없이 | adv | thoughtlessly | manner
가볍게 | adv | lightly | manner
가볍게 | adv | easily | manner | verb:이기다,제압하다,따돌리다,꺾다,넘다,통과하다,누르다,물리치다,넘어서다,제치다,뛰어넘다,승리하다,돌파하다
가볍게 | adv | casually | manner | verb:보다,즐기다,읽다,먹다,마시다,시작하다,만나다,듣다,감상하다
교체로 | adv | as a substitute | manner
냉정하게 | adv | objectively | manner
냉정하게 | adv | coldly | manner | verb:거절하다,돌아서다,대하다,떠나다,외면하다,뿌리치다,자르다,버리다
과하게 | adv | excessively | degree
기가 막히게 | adv | amazingly | manner
국내외적으로 | adv | at home and abroad | manner
대내외적으로 | adv | at home and abroad | manner
눈치 보지 않고 | adv | without worrying about others | manner
눈치 안 보고 | adv | without worrying about others | manner
급하게 | adv | hastily | manner
거짓으로 | adv | falsely | manner
코앞에 | adv | right nearby | manner
택배로 | adv | by parcel delivery | manner
지난해 같은 기간 | n | same period last year | duration | the mass prep=in
작년 같은 기간 | n | same period last year | duration | the mass prep=in
전년 같은 기간 | n | same period a year earlier | duration | the mass prep=in
지난해 같은 달 | n | same month last year | duration | the mass prep=in
작년 같은 달 | n | same month last year | duration | the mass prep=in
전년 같은 달 | n | same month a year earlier | duration | the mass prep=in
전년 동기 | n | same period a year earlier | duration | the mass prep=in
작년 동기 | n | same period last year | duration | the mass prep=in
지난해 동기 | n | same period last year | duration | the mass prep=in
언제 봐도 | adv | always | frequency
언제 들어도 | adv | always | frequency
사진 그대로 | adv | just as in the photos | time
때에 따라 | adv | depending on the occasion | manner
하나부터 열까지 | adv | in every way | manner
머리부터 발끝까지 | adv | from head to toe | manner
처음부터 다시 | adv | all over again | manner
중간중간에 | adv | here and there | manner
빠른 시간 안에 | adv | quickly | manner
별생각 없이 | adv | without much thought | manner
아무 정보 없이 | adv | without knowing anything about it | manner
사전 정보 없이 | adv | without knowing anything about it | manner
아무런 이유 없이 | adv | for no reason | manner
이유 없이 | adv | for no reason | manner
별다른 이유 없이 | adv | for no particular reason | manner
특별한 이유 없이 | adv | for no particular reason | manner
정당한 이유 없이 | adv | without good reason | manner
정당한 사유 없이 | adv | without good reason | manner
문제 없이 | adv | without any problems | manner
큰 문제 없이 | adv | without any major problems | manner
별 문제 없이 | adv | without much trouble | manner
불편 없이 | adv | without any inconvenience | manner
불편함 없이 | adv | without any inconvenience | manner
큰 불편 없이 | adv | without much inconvenience | manner
부족함 없이 | adv | with nothing lacking | manner
어려움 없이 | adv | without difficulty | manner
무리 없이 | adv | without difficulty | manner
큰 무리 없이 | adv | without much difficulty | manner
망설임 없이 | adv | without hesitation | manner
주저 없이 | adv | without hesitation | manner
후회 없이 | adv | without regret | manner
군더더기 없이 | adv | cleanly | manner
가감 없이 | adv | candidly | manner
여과 없이 | adv | unfiltered | manner
구분 없이 | adv | without distinction | manner
차별 없이 | adv | without discrimination | manner
성과 없이 | adv | without results | manner
아무 성과 없이 | adv | without any results | manner
사전 예고 없이 | adv | without prior notice | manner
동의 없이 | adv | without consent | manner
허락 없이 | adv | without permission | manner
지루할 틈 없이 | adv | without a dull moment | manner
지루할 틈이 없이 | adv | without a dull moment | manner
숨 쉴 틈 없이 | adv | breathlessly | manner
밑도 끝도 없이 | adv | out of nowhere | manner
흠잡을 데 없이 | adv | flawlessly | degree
흠잡을 곳 없이 | adv | flawlessly | degree
나무랄 데 없이 | adv | impeccably | degree
너 나 할 것 없이 | adv | one and all | manner
남녀노소 할 것 없이 | adv | regardless of age or gender | manner
남녀노소 불문하고 | adv | regardless of age or gender | manner
마음 편히 | adv | with peace of mind | manner
맘 편히 | adv | with peace of mind | manner
마음 편하게 | adv | with peace of mind | manner
편안한 마음으로 | adv | with a relaxed mind | manner
가벼운 마음으로 | adv | with a light heart | manner
진심을 담아 | adv | sincerely | manner
진심을 다해 | adv | wholeheartedly | manner
내 집처럼 | adv | like home | time
내 집같이 | adv | like home | time
우리 집처럼 | adv | like home | time
현지인처럼 | adv | like a local | manner
나름대로 | adv | in a way | manner
상상 이상으로 | adv | beyond imagination | manner
상상도 못할 정도로 | adv | unimaginably | degree
말도 안 되게 | adv | ridiculously | degree
말할 수 없이 | adv | indescribably | degree
말로 표현할 수 없을 만큼 | adv | indescribably | degree
믿기지 않을 정도로 | adv | unbelievably | degree
믿을 수 없을 만큼 | adv | incredibly | degree
소름 돋게 | adv | chillingly | degree
눈물 나게 | adv | achingly | degree
미치도록 | adv | insanely | degree
그 무엇보다 | adv | more than anything | degree
그 누구보다 | adv | more than anyone | degree
누구보다 | adv | more than anyone | degree
누구보다도 | adv | more than anyone | degree
여러 가지로 | adv | in many ways | time
모든 면에서 | adv | in every way | time
한층 더 | adv | even more | degree
최대한 많이 | adv | as much as possible | manner
엄청 많이 | adv | a whole lot | manner
도보로도 | adv | even on foot | manner
걸어서도 | adv | even on foot | manner
한자리에서 | adv | in one place | manner
한자리에 | adv | in one place | manner
제자리에서 | adv | on the spot | manner
현장에서 바로 | adv | on the spot | manner
비대면으로 | adv | remotely | manner
오프라인으로 | adv | offline | manner
원격으로 | adv | remotely | manner
화상으로 | adv | by video | manner
실명으로 | adv | under a real name | manner
무보수로 | adv | without pay | manner
단계적으로 | adv | in stages | manner
시범적으로 | adv | on a trial basis | manner
한시적으로 | adv | temporarily | manner
대대적으로 | adv | on a large scale | manner
전면적으로 | adv | fully | manner
독자적으로 | adv | independently | manner
일괄적으로 | adv | across the board | manner
예외적으로 | adv | as an exception | manner
무차별적으로 | adv | indiscriminately | manner
중장기적으로 | adv | in the medium to long term | manner
극비리에 | adv | in strict secrecy | manner
인기리에 | adv | to great popularity | manner
공개적으로 | adv | publicly | manner
연속으로 | adv | in a row | manner
역대급으로 | adv | like never before | manner
간발의 차로 | adv | by a narrow margin | manner
간발의 차이로 | adv | by a narrow margin | manner
근소한 차이로 | adv | by a narrow margin | manner
큰 차이로 | adv | by a wide margin | manner
압도적인 표차로 | adv | by a landslide | manner
소폭으로 | adv | slightly | manner
저렴한 가격에 | adv | at a low price | manner
저렴한 가격으로 | adv | at a low price | manner
싼 가격에 | adv | at a low price | manner
싼값에 | adv | cheaply | manner
헐값에 | adv | for a pittance | manner
합리적인 가격에 | adv | at a reasonable price | manner
합리적인 가격으로 | adv | at a reasonable price | manner
좋은 가격에 | adv | at a good price | manner
이 가격에 | adv | at this price | manner
반값에 | adv | at half price | manner
홧김에 | adv | in a fit of anger | manner
술김에 | adv | under the influence | manner
술에 취한 채 | adv | while drunk | manner
술에 취한 상태로 | adv | while drunk | manner
술에 취한 상태에서 | adv | while drunk | manner
만취 상태로 | adv | while heavily drunk | manner
만취 상태에서 | adv | while heavily drunk | manner
산 채로 | adv | alive | manner
재미 삼아 | adv | for fun | manner
운동 삼아 | adv | for exercise | manner
심심풀이로 | adv | to pass the time | manner
시간 때우기용으로 | adv | for killing time | manner
킬링타임용으로 | adv | for killing time | manner
백방으로 | adv | in every possible way | manner
울며 겨자 먹기로 | adv | reluctantly | frequency
너무 많이 | adv | too much | manner
그 외로는 | adv | other than that | link
이번 주 화요일 | adv | this Tuesday | day
이번 주 월요일 | adv | this Monday | day
이번 주 수요일 | adv | this Wednesday | day
이번 주 목요일 | adv | this Thursday | day
이번 주 금요일 | adv | this Friday | day
이번 주 토요일 | adv | this Saturday | day
이번 주 일요일 | adv | this Sunday | day
난생 태어나서 | adv | in my life | manner
원래 계획대로라면 | adv | according to the original plan | link
원래 계획대로 | adv | as originally planned | manner
당초 계획대로 | adv | as originally planned | manner
감사의 뜻으로 | adv | as a token of gratitude | manner
항의의 뜻으로 | adv | in protest | manner
사과의 뜻으로 | adv | by way of apology | manner
최단 시일 내에 | adv | as soon as possible | manner
한발 먼저 | adv | a step ahead | manner
방어 차원에서 | adv | in self-defense | manner
예방 차원에서 | adv | as a precaution | manner
국가 차원에서 | adv | at the national level | manner
정부 차원에서 | adv | at the government level | manner
보복 차원에서 | adv | in retaliation | manner
당초 계획과는 달리 | adv | contrary to the original plan | link
당초 계획과 달리 | adv | contrary to the original plan | link
계획과 달리 | adv | contrary to plan | link
계획과는 달리 | adv | contrary to plan | link
걱정과는 달리 | adv | despite my worries | link
겉보기와는 달리 | adv | despite appearances | link
기존과 달리 | adv | unlike before | link
기존과는 달리 | adv | unlike before | link
기존과 같이 | adv | as before | manner
아침 한때 | adv | for a while in the morning | time
오후 한때 | adv | for a while in the afternoon | time
오전 한때 | adv | for a while in the morning | time
밤 한때 | adv | for a while at night | time
국내에서는 처음으로 | adv | for the first time in Korea | manner
안타까운 마음에 | adv | out of frustration | manner
급한 마음에 | adv | in haste | manner
궁금한 마음에 | adv | out of curiosity | manner
기쁜 마음으로 | adv | gladly | manner
편한 마음으로 | adv | with an easy mind | manner
그 자체만으로 | adv | in itself | manner
그 자체만으로도 | adv | in itself | manner
그 자체로 | adv | in itself | manner
별 기대 안 하고 | adv | without expecting much | manner
나중에 봐도 | adv | even later | manner
한 치의 오차도 없이 | adv | without the slightest error | manner
가까운 거리에서 | adv | at close range | manner
낼 모레 | adv | the day after tomorrow | time
국빈 자격으로 | adv | as a state guest | manner
그때 당시 | adv | at the time | time
고등학생 때 | adv | in high school | time
고등학교 때 | adv | in high school | time
고딩 때 | adv | in high school | time
중학생 때 | adv | in middle school | time
중학교 때 | adv | in middle school | time
초등학생 때 | adv | in elementary school | time
초등학교 때 | adv | in elementary school | time
초딩 때 | adv | in elementary school | time
국민학교 때 | adv | in elementary school | time
대학생 때 | adv | in college | time
대학교 때 | adv | in college | time
꼬마 때 | adv | as a little kid | time
구조 당시 | adv | at the time of the rescue | time
검거 당시 | adv | at the time of the arrest | time
가격에 비하면 | adv | for the price | manner
기대에 비해 | adv | compared to expectations | manner
같은 혐의로 | adv | on the same charges | manner
낮은 자세로 | adv | humbly | manner
관계 부처 합동으로 | adv | jointly with related ministries | manner
다름 아닌 | adv | none other than | degree
할인된 가격에 | adv | at a discount | manner
비싼 가격에 | adv | at a high price | manner
같은 가격에 | adv | at the same price | manner
하루도 안 빠지고 | adv | every single day | frequency
셀 수 없이 | adv | countlessly | degree
그거 하나로 | adv | with that alone | manner
긴급한 사유로 | adv | for urgent reasons | manner
개인적인 사유로 | adv | for personal reasons | manner
건강상의 이유로 | adv | for health reasons | manner
개인적인 이유로 | adv | for personal reasons | manner
평소와 다름없이 | adv | as usual | manner
그 대가로 | adv | in return | manner
기소 의견으로 | adv | with a recommendation to indict | manner
불기소 의견으로 | adv | with a recommendation not to indict | manner
이에 비춰볼 때 | adv | in light of this | link
이에 비춰 보면 | adv | in light of this | link
경고의 의미로 | adv | as a warning | manner
내 기준 | adv | for me | link
내 기준으로 | adv | by my standards | link
내 기준에서 | adv | by my standards | link
내 눈엔 | adv | in my eyes | link
내 눈에는 | adv | in my eyes | link
고등학교 다닐 때 | adv | in high school | time
그 다음부터 | adv | after that | time
넓은 의미로 | adv | in a broad sense | manner
