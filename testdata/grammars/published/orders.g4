/** Orders to a courier. */
grammar Orders;

options { language = Go; }
tokens { UNUSED }
@parser::members { func closer() string { return "}" } }

orders returns [int count] locals [int[] seen]
@init { $count = 0; }
    : (all+=order)* EOF
    ;
    catch [RecognitionException e] { report(e); }

order
    : {open()}?<fail={"closed"}> 'send' items+=ID+ ('to' place[0])? SEMI  # Send
    | '{' (~'}')*? '}'                                                    # Remark
    ;

place[int depth]
    : <assoc=right> inner=place 'in' place
    | ID<kind=Name> { note('}'); }
    ;

SEND : 'send' ;
SEMI : ';' ;
ID : LETTER (LETTER | '0'..'9')* ;
fragment LETTER : [a-z\]'] ;
QUOTE : '"' -> more, pushMode(TEXT) ;

mode TEXT;
END : ~["]*? '"' -> popMode ;
