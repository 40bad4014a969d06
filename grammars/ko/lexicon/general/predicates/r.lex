랭크되다 | v | be ranked | state | 에=obj
러블리하다 | a | lovely | quality
럭셔리하다 | a | luxurious | quality
런칭하다 | v | launch | act
렌더링하다 | v | render | act
렌트하다 | v | rent | transfer
로그인하다 | v | log in | act | vi 에=to
로맨틱하다 | a | romantic | quality
로비하다 | v | lobby | act | 에게=obj 에=obj
리드미컬하다 | a | rhythmic | quality
리드하다 | v | lead | act
리모델링하다 | v | remodel | act
리시브하다 | v | receive | act
리얼하다 | a | realistic | quality
리트윗하다 | v | retweet | act
링크하다 | v | link | act | 에=to
