//go:build !math_big_pure_go

#include "go_asm.h"
#include "textflag.h"

// portable.go says what each loop does.

// WORD adds a word of SI times DX to a word of DI. The high half of the product before comes in, and this one's goes out.
// The two additions keep their carries in different flags.
#define WORD(offset, in, out) \
	MULXQ offset(SI), AX, out; \
	ADCXQ in, AX; \
	ADOXQ offset(DI), AX; \
	MOVQ AX, offset(DI)

#define TWO_WORDS(offset) \
	WORD(offset, BX, R8); \
	WORD((offset+8), R8, BX)

// ADVANCE moves both flags into BX, which has room for them and so clears them, and steps on.
#define ADVANCE(bytes) \
	ADCXQ R9, BX; \
	ADOXQ R9, BX; \
	LEAQ bytes(SI), SI; \
	LEAQ bytes(DI), DI

// ROW adds CX words at SI, times DX, to those at DI. It leaves the carry in BX, and DI after the last word.
#define ROW \
	XORL BX, BX; \
	XORL R9, R9; \
	TESTQ $1, CX; \
	JZ two; \
	WORD(0, R9, BX); \
	ADVANCE(8); \
two: \
	TESTQ $2, CX; \
	JZ four; \
	TWO_WORDS(0); \
	ADVANCE(16); \
four: \
	TESTQ $4, CX; \
	JZ eights; \
	TWO_WORDS(0); \
	TWO_WORDS(16); \
	ADVANCE(32); \
eights: \
	SHRQ $3, CX; \
	JZ done; \
eight: \
	XORL R9, R9; \
	TWO_WORDS(0); \
	TWO_WORDS(16); \
	TWO_WORDS(32); \
	TWO_WORDS(48); \
	ADVANCE(64); \
	DECQ CX; \
	JNZ eight; \
done:

TEXT ·addMulADX(SB), NOSPLIT, $0-64
	MOVQ z_base+0(FP), DI
	MOVQ x_base+24(FP), SI
	MOVQ x_len+32(FP), CX
	MOVQ y+48(FP), DX
	ROW
	MOVQ BX, ret+56(FP)
	RET

#define PRODUCT(offset, in, out) \
	MULXQ offset(SI), AX, out; \
	ADCQ in, AX; \
	MOVQ AX, offset(DI)

TEXT ·mulWordADX(SB), NOSPLIT, $0-64
	MOVQ z_base+0(FP), DI
	MOVQ x_base+24(FP), SI
	MOVQ x_len+32(FP), CX
	MOVQ y+48(FP), DX
	MOVQ CX, R9
	SHRQ $2, R9
	XORL BX, BX
	ANDQ $3, CX
	JZ fours
one:
	PRODUCT(0, BX, R8)
	MOVQ R8, BX
	LEAQ 8(SI), SI
	LEAQ 8(DI), DI
	DECQ CX
	JNZ one
fours:
	MOVQ R9, CX
	JCXZQ done
four:
	PRODUCT(0, BX, R8)
	PRODUCT(8, R8, BX)
	PRODUCT(16, BX, R8)
	PRODUCT(24, R8, BX)
	LEAQ 32(SI), SI
	LEAQ 32(DI), DI
	DECQ CX
	JNZ four
done:
	ADCQ $0, BX
	MOVQ BX, ret+56(FP)
	RET

TEXT ·mulADX(SB), NOSPLIT, $0-72
	MOVQ z_base+0(FP), R10
	MOVQ y_base+48(FP), R11
	MOVQ y_len+56(FP), R12
row:
	MOVQ R10, DI
	MOVQ x_base+24(FP), SI
	MOVQ x_len+32(FP), CX
	MOVQ (R11), DX
	ROW
	MOVQ BX, (DI)
	ADDQ $8, R10
	ADDQ $8, R11
	DECQ R12
	JNZ row
	RET

// A square takes each product of two different words once, doubles their sum, and adds the squares of the words.
TEXT ·squareADX(SB), NOSPLIT, $0-48
	MOVQ z_base+0(FP), R10
	MOVQ x_base+24(FP), R11
	MOVQ x_len+32(FP), R12
	DECQ R12
	JZ diagonal
row:
	LEAQ 8(R10), DI
	LEAQ 8(R11), SI
	MOVQ R12, CX
	MOVQ (R11), DX
	ROW
	MOVQ BX, (DI)
	ADDQ $16, R10
	ADDQ $8, R11
	DECQ R12
	JNZ row
diagonal:
	MOVQ z_base+0(FP), DI
	MOVQ x_base+24(FP), SI
	MOVQ x_len+32(FP), CX
	XORL AX, AX
word:
	MOVQ (SI), DX
	MULXQ DX, AX, BX
	MOVQ (DI), R8
	MOVQ 8(DI), R9
	ADCXQ R8, R8
	ADCXQ R9, R9
	ADOXQ AX, R8
	ADOXQ BX, R9
	MOVQ R8, (DI)
	MOVQ R9, 8(DI)
	LEAQ 8(SI), SI
	LEAQ 16(DI), DI
	LEAQ -1(CX), CX
	JCXZQ end
	JMP word
end:
	RET

TEXT ·montgomeryADX(SB), NOSPLIT, $0-56
	MOVQ z_base+0(FP), R10
	MOVQ m_len+32(FP), R12
	MOVQ inverse+48(FP), R11
row:
	MOVQ R10, DI
	MOVQ m_base+24(FP), SI
	MOVQ m_len+32(FP), CX
	MOVQ (R10), DX
	IMULQ R11, DX
	ROW
	MOVQ BX, (R10)
	ADDQ $8, R10
	DECQ R12
	JNZ row
	RET

#define STEP(op, offset) \
	MOVQ offset(SI)(BX*8), AX; \
	op offset(DX)(BX*8), AX; \
	MOVQ AX, offset(DI)(BX*8)

// CHAIN combines CX words at SI and DX into DI, and leaves the carry in AX.
#define CHAIN(op) \
	MOVQ CX, R8; \
	SHRQ $2, R8; \
	XORL BX, BX; \
	ANDQ $3, CX; \
	JZ fours; \
one: \
	STEP(op, 0); \
	INCQ BX; \
	DECQ CX; \
	JNZ one; \
fours: \
	MOVQ R8, CX; \
	JCXZQ done; \
four: \
	STEP(op, 0); \
	STEP(op, 8); \
	STEP(op, 16); \
	STEP(op, 24); \
	LEAQ 4(BX), BX; \
	DECQ CX; \
	JNZ four; \
done: \
	SBBQ AX, AX; \
	NEGQ AX

TEXT ·addADX(SB), NOSPLIT, $0-80
	MOVQ z_base+0(FP), DI
	MOVQ z_len+8(FP), CX
	MOVQ x_base+24(FP), SI
	MOVQ y_base+48(FP), DX
	CHAIN(ADCQ)
	MOVQ AX, ret+72(FP)
	RET

TEXT ·subADX(SB), NOSPLIT, $0-80
	MOVQ z_base+0(FP), DI
	MOVQ z_len+8(FP), CX
	MOVQ x_base+24(FP), SI
	MOVQ y_base+48(FP), DX
	CHAIN(SBBQ)
	MOVQ AX, ret+72(FP)
	RET

// SETTLE adds the signed carry to high:low, stores low, and carries high on.
#define SETTLE(low, high, carry, to) \
	ADDQ carry, low; \
	ADCQ $0, high; \
	SARQ $63, carry; \
	ADDQ high, carry; \
	MOVQ low, to

TEXT ·applyADX(SB), NOSPLIT, $0-56
	MOVQ x_base+0(FP), SI
	MOVQ x_len+8(FP), CX
	MOVQ y_base+24(FP), DI
	MOVQ s+48(FP), R14
	XORL R12, R12
	XORL R13, R13
word:
	MOVQ (SI), DX
	MULXQ Steps_xx(R14), R8, R9
	MULXQ Steps_yx(R14), AX, BX
	MOVQ (DI), DX
	MULXQ Steps_yy(R14), R10, R11
	SUBQ AX, R10
	SBBQ BX, R11
	MULXQ Steps_xy(R14), AX, BX
	SUBQ AX, R8
	SBBQ BX, R9
	SETTLE(R8, R9, R12, (SI))
	SETTLE(R10, R11, R13, (DI))
	ADDQ $8, SI
	ADDQ $8, DI
	DECQ CX
	JNZ word
	RET

#define PLUS_PRODUCT(word, power) \
	MOVQ word, AX; \
	MULQ (8*power)(DI); \
	ADDQ AX, R10; \
	ADCQ DX, R11

TEXT ·foldADX(SB), NOSPLIT, $0-56
	MOVQ rest+0(FP), R8
	MOVQ x_base+8(FP), SI
	MOVQ x_len+16(FP), CX
	MOVQ powers+32(FP), DI
	XORL R9, R9
	LEAQ (SI)(CX*8), BX
four:
	SUBQ $32, BX
	MOVQ (BX), R10
	XORL R11, R11
	PLUS_PRODUCT(8(BX), 1)
	PLUS_PRODUCT(16(BX), 2)
	PLUS_PRODUCT(24(BX), 3)
	PLUS_PRODUCT(R8, 4)
	PLUS_PRODUCT(R9, 5)
	MOVQ R10, R8
	MOVQ R11, R9
	CMPQ BX, SI
	JNE four
	MOVQ R9, high+40(FP)
	MOVQ R8, low+48(FP)
	RET

#define EXACT_DIGIT(from, to, owed) \
	MOVQ (from)(CX*8), DX; \
	SUBQ owed, DX; \
	SBBQ BX, BX; \
	IMULQ R9, DX; \
	MOVQ DX, (to)(CX*8); \
	MULXQ R8, AX, owed; \
	SUBQ BX, owed

TEXT ·exactHalvesADX(SB), NOSPLIT, $0-88
	MOVQ quotient_base+0(FP), DI
	MOVQ x_base+24(FP), SI
	MOVQ x_len+32(FP), CX
	MOVQ m+48(FP), R8
	MOVQ inverse+56(FP), R9
	MOVQ lowOwes+64(FP), R10
	MOVQ highOwes+72(FP), R11
	SHRQ $1, CX
	LEAQ (SI)(CX*8), SI
	LEAQ (DI)(CX*8), DI
	LEAQ (SI)(CX*8), R12
	LEAQ (DI)(CX*8), R13
	NEGQ CX
word:
	EXACT_DIGIT(SI, DI, R10)
	EXACT_DIGIT(R12, R13, R11)
	INCQ CX
	JNZ word
	MOVQ R11, ret+80(FP)
	RET
