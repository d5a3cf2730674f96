// The constitutive models and the two forms of their equation

#include <gtest/gtest.h>

#include "viscoelastic/forms/principalAxes.H"
#include "viscoelastic/forms/stressForm.H"

#include "StringStream.H"
#include "addToRunTimeSelectionTable.H"
#include "dimensionSets.H"

#include <random>

namespace Foam::nvd
{

// The example of docs/viscoelasticMethod.md
class Giesekus : public viscoelasticModel
{
    scalar alpha_;

public:
    TypeName("Giesekus");

    explicit Giesekus(const dictionary& dict)
        : viscoelasticModel(dict, solvent::present),
          alpha_(property(dict, "alpha", dimless))
    {
    }

    symmTensor relaxation(const symmTensor& B) const override
    {
        return B + alpha_ * innerSqr(B);
    }
};

defineTypeNameAndDebug(Giesekus, 0);
addToRunTimeSelectionTable(viscoelasticModel, Giesekus, dictionary);

namespace
{

//- Later entries replace the defaults
struct fluid
{
    dictionary dict;
    autoPtr<viscoelasticModel> model;
    autoPtr<stressForm> form;

    explicit fluid(const std::string& entries)
        : dict(IStringStream(
            "model OldroydB; form logConformation; rho 2; etaS 1; etaP 3;"
            "lambda 0.5;"
            + entries)()),
          model(viscoelasticModel::New(dict)),
          form(stressForm::New(dict, *model))
    {
    }
};

std::string errorFor(const std::string& entries)
{
    FatalIOError.throwExceptions();
    try
    {
        const fluid unused(entries);
    }
    catch (const IOerror& fault)
    {
        return fault.message();
    }
    return "no error";
}

class randomTensors
{
    std::mt19937 engine_{2003};

public:
    tensor next()
    {
        std::uniform_real_distribution<scalar> entry(-1, 1);
        tensor t;
        for (direction i = 0; i < tensor::nComponents; ++i)
        {
            t[i] = entry(engine_);
        }
        return t;
    }
};

tensor shear(scalar rate)
{
    return {0, 0, 0, rate, 0, 0, 0, 0, 0};
}

TEST(principalAxes, areOrthonormalEvenWhereEigenvaluesNearlyCoincide)
{
    randomTensors random;
    for (const scalar spread : {1.0, 1e-6, 1e-14, 0.0})
    {
        for (int i = 0; i < 100; ++i)
        {
            const symmTensor t = symmTensor::I + spread * symm(random.next());
            const principalAxes found(t);
            EXPECT_LT(mag((found.axes.T() & found.axes) - tensor::I), 1e-14);
            EXPECT_LT(mag(found.withValues(found.values) - t), 1e-14);
        }
    }
}

TEST(models, OldroydBHasItsExactShearStress)
{
    const fluid f("");
    for (const scalar rate : {0.0, 1e-8, 2.0, -300.0})
    {
        const symmTensor exact(2 * 0.5 * 3 * rate * rate, 3 * rate, 0, 0, 0, 0);
        EXPECT_LE(
            mag(f.model->shearStress(shear(rate)) - exact), 1e-10 * mag(exact));
    }
}

TEST(models, aZeroRelaxationTimeIsNewtonian)
{
    const fluid f("lambda 0;");
    EXPECT_FALSE(f.model->elastic());
    EXPECT_EQ(f.model->shearStress(shear(2)), symmTensor(0, 6, 0, 0, 0, 0));
}

TEST(models, aNewModelGetsItsShearThinning)
{
    // Giesekus (1982), at alpha = 0.3 and a Weissenberg number of 4
    const double alpha = 0.3;
    const double k = alpha * (1 - alpha) * 16;
    const double chi = std::sqrt((std::sqrt(1 + 16 * k) - 1) / (8 * k));
    const double n = (1 - chi) / (1 + (1 - 2 * alpha) * chi);
    const double viscosity = 3 * (1 - n) * (1 - n) / (1 + (1 - 2 * alpha) * n);

    const fluid f("model Giesekus; alpha 0.3;");
    EXPECT_NEAR(f.model->shearStress(shear(8)).xy(), 8 * viscosity, 1e-10);
}

TEST(forms, steadyExtensionIsAtRestInBoth)
{
    // tau = 2 etaP e/(1 - 2 lambda e) along an axis of extension rate e
    const tensor gradU(0.8, 0, 0, 0, -0.8, 0, 0, 0, 0);
    const symmTensor tau(4.8 / 0.2, 0, 0, -4.8 / 1.8, 0, 0);
    for (const char* form : {"form stress;", "form logConformation;"})
    {
        const fluid f(form);
        EXPECT_LT(mag(f.form->rate(f.form->variable(tau), gradU).rate), 1e-13);
    }
}

TEST(forms, bothGiveTheSameRateOfStress)
{
    randomTensors random;
    for (const std::string model : {"", "model Giesekus; alpha 0.3;"})
    {
        const fluid log(model);
        const fluid plain(model + "form stress;");
        for (const scalar size : {2.0, 1e-3, 1e-9, 0.0})
        {
            for (int i = 0; i < 50; ++i)
            {
                const symmTensor X = size * symm(random.next());
                const tensor gradU = random.next();
                const symmTensor step = 1e-6 * log.form->rate(X, gradU).rate;
                const symmTensor viaLog =
                    (log.form->stress(X + step) - log.form->stress(X - step))
                    / 2e-6;
                const symmTensor direct =
                    plain.form->rate(log.form->stress(X), gradU).rate;
                EXPECT_LT(mag(viaLog - direct), 1e-7 * mag(direct));
            }
        }
    }
}

TEST(forms, theLogarithmKeepsTheStressAtATinyRelaxationTime)
{
    const fluid f("lambda 1e-14;");
    const symmTensor tau(1, 2, 3, -4, 5, 6);
    EXPECT_LT(mag(f.form->stress(f.form->variable(tau)) - tau), 1e-13);
}

TEST(forms, anImpossibleStressGetsAFiniteLogarithm)
{
    const fluid f("");
    EXPECT_LT(mag(f.form->variable(symmTensor(-100, 0, 0, 0, 0, 0))), 10);
}

TEST(properties, comeWithOrWithoutDimensionsAndName)
{
    for (const char* entry :
         {"lambda 7;", "lambda [0 0 1 0 0 0 0] 7;", "lambda [0 0 1 0 0] 7;",
          "lambda lambda [0 0 1 0 0 0 0] 7;"})
    {
        EXPECT_EQ(fluid(entry).model->lambda(), 7) << entry;
    }
}

TEST(properties, badOnesAreNamed)
{
    const std::vector<std::pair<std::string, std::string>> cases{
        {"model Oldroyd;", "OldroydB UCM"},
        {"form log;", "stress or logConformation"},
        {"etaS -1;", "'etaS' is -1"},
        {"etaP -1;", "'etaP' is -1"},
        {"lambda -1;", "'lambda' is -1"},
        {"rho 0;", "'rho' is 0"},
        {"etaS 0; etaP 0;", "both 0"},
        {"model UCM;", "no solvent"},
        {"etaP [0 2 -1 0 0 0 0] 1;", "'etaP' has the dimensions"},
        {"lambda long;", "'lambda' must be one number"},
        {"lambda 0,5;", "'lambda' must be one number"},
        {"lambda [0 0 1 0 0 0 0];", "'lambda' must be one number"}};
    for (const auto& [entries, expected] : cases)
    {
        const std::string message = errorFor(entries);
        EXPECT_NE(message.find(expected), std::string::npos) << message;
    }
}

} // namespace
} // namespace Foam::nvd
