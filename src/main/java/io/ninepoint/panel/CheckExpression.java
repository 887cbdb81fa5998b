package io.ninepoint.panel;

import com.ezylang.evalex.BaseException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.functions.basic.AbsFunction;
import com.ezylang.evalex.functions.basic.Log10Function;
import com.ezylang.evalex.functions.basic.LogFunction;
import com.ezylang.evalex.functions.basic.MaxFunction;
import com.ezylang.evalex.functions.basic.MinFunction;
import com.ezylang.evalex.operators.AbstractOperator;
import com.ezylang.evalex.operators.InfixOperator;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.arithmetic.InfixDivisionOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMultiplicationOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPlusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import io.ninepoint.input.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Arithmetic that a panel's file writes. Its cost is bounded: the text is short, nothing loops, every number has 34
 * digits at most, and powers and roots are taken in floating point. One instance serves one thread.
 */
public final class CheckExpression {
    private static final int LONGEST = 200;
    private static final String REMEDY = "Use numbers, + - * / ^, abs, min, max, sqrt, ln and log10";
    private static final ExpressionConfiguration ARITHMETIC = arithmetic();

    private final Expression expression;
    private final Map<String, Variable> variables = new HashMap<>();

    /** What a variable says of its picture. The first five are of the point in turn. */
    public enum Aspect {
        LV,
        X,
        Y,
        U,
        V,
        CENTRE,
        MIN,
        MAX,
        MEAN
    }

    /** @param picture counted from 0 */
    public record Variable(int picture, Aspect aspect) {}

    private CheckExpression(String text) {
        expression = new Expression(text, ARITHMETIC);
    }

    static CheckExpression parse(String text, int pictures) {
        if (text.length() > LONGEST) {
            throw refusal("is longer than " + LONGEST + " characters", "Shorten it, or split it into two checks");
        }
        CheckExpression parsed = new CheckExpression(text);
        List<ASTNode> nodes;
        try {
            nodes = parsed.expression.getAllASTNodes();
        } catch (BaseException e) {
            throw refusal(
                    "cannot be read at character " + e.getStartPosition() + " ("
                            + Words.quote(String.valueOf(e.getMessage())) + ")",
                    REMEDY);
        } catch (RuntimeException e) {
            throw refusal("cannot be read", REMEDY);
        }
        nodes.forEach(node -> parsed.accept(node, pictures));
        if (parsed.variables.isEmpty()) {
            throw refusal(
                    "uses no reading, so every panel would give the same value",
                    "Write a for the first picture's luminance");
        }
        return parsed;
    }

    private void accept(ASTNode node, int pictures) {
        Token token = node.getToken();
        String word = token.getValue().toLowerCase(Locale.ROOT);
        switch (token.getType()) {
            case VARIABLE_OR_CONSTANT -> variables.put(word, variable(word, pictures));
            case NUMBER_LITERAL -> {
                if (!word.matches("[0-9]{1,12}([.][0-9]{1,12})?|[.][0-9]{1,12}")) {
                    throw refusal(
                            "has the invalid number " + Words.quote(word),
                            "Write numbers in plain digits, such as 0.001");
                }
            }
            case FUNCTION -> {
                if (node.getParameters().isEmpty()) {
                    throw refusal("has no arguments for " + word, "Put its values in the brackets");
                }
            }
            case INFIX_OPERATOR, PREFIX_OPERATOR -> {}
            default -> throw refusal("contains " + Words.quote(word), REMEDY);
        }
    }

    private static Variable variable(String name, int pictures) {
        if (!name.matches("[a-z](_(x|y|u|v|centre|center|min|max|mean))?") || name.charAt(0) - 'a' >= pictures) {
            throw refusal(
                    "has the unknown name " + Words.quote(name),
                    "Write a" + (pictures > 1 ? " to " + (char) ('a' + pictures - 1) : "")
                            + " for the pictures in their order, alone or with _x, _y, _u, _v, _centre, _min, _max or _mean");
        }
        return new Variable(
                name.charAt(0) - 'a',
                name.length() == 1
                        ? Aspect.LV
                        : Aspect.valueOf(
                                name.substring(2).replace("center", "centre").toUpperCase(Locale.ROOT)));
    }

    /** NaN where the arithmetic has no result, as after a division by zero. */
    public double evaluate(ToDoubleFunction<Variable> values) {
        variables.forEach(
                (name, variable) -> expression.with(name, BigDecimal.valueOf(values.applyAsDouble(variable))));
        try {
            return expression.evaluate().getNumberValue().doubleValue();
        } catch (BaseException | ArithmeticException | NumberFormatException e) {
            return Double.NaN;
        }
    }

    boolean usesCentre() {
        return variables.values().stream().anyMatch(variable -> variable.aspect() == Aspect.CENTRE);
    }

    /** Whether it takes a least, greatest or mean value over its points. */
    boolean sumsUpPoints() {
        return variables.values().stream()
                .anyMatch(variable -> variable.aspect().compareTo(Aspect.CENTRE) > 0);
    }

    boolean variesByPoint() {
        return variables.values().stream()
                .anyMatch(variable -> variable.aspect().compareTo(Aspect.CENTRE) < 0);
    }

    private static Unresolved refusal(String cause, String remedy) {
        return new Unresolved("expression", "the expression " + cause, remedy);
    }

    private static ExpressionConfiguration arithmetic() {
        MapBasedOperatorDictionary operators = new MapBasedOperatorDictionary();
        operators.addOperator("+", new InfixPlusOperator());
        operators.addOperator("-", new InfixMinusOperator());
        operators.addOperator("-", new PrefixMinusOperator());
        operators.addOperator("*", new InfixMultiplicationOperator());
        operators.addOperator("/", new InfixDivisionOperator());
        operators.addOperator("^", new PowerOperator());
        MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
        functions.addFunction("abs", new AbsFunction());
        functions.addFunction("min", new MinFunction());
        functions.addFunction("max", new MaxFunction());
        functions.addFunction("sqrt", new SquareRoot());
        functions.addFunction("ln", new LogFunction());
        functions.addFunction("log10", new Log10Function());
        return ExpressionConfiguration.builder()
                .operatorDictionary(operators)
                .functionDictionary(functions)
                .mathContext(MathContext.DECIMAL128)
                .defaultConstants(Map.of())
                .arraysAllowed(false)
                .structuresAllowed(false)
                .implicitMultiplicationAllowed(false)
                .locale(Locale.ROOT)
                .build();
    }

    /** It binds tighter than a minus sign, as on paper. */
    @InfixOperator(precedence = OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER, leftAssociative = false)
    private static final class PowerOperator extends AbstractOperator {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... operands) {
            return finite(Math.pow(
                    operands[0].getNumberValue().doubleValue(),
                    operands[1].getNumberValue().doubleValue()));
        }
    }

    @FunctionParameter(name = "value")
    private static final class SquareRoot extends AbstractFunction {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... values) {
            return finite(Math.sqrt(values[0].getNumberValue().doubleValue()));
        }
    }

    /** Throws for an infinity or NaN. */
    private static EvaluationValue finite(double number) {
        return EvaluationValue.numberValue(BigDecimal.valueOf(number));
    }
}
