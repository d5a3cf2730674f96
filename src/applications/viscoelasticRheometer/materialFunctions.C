#include "materialFunctions.H"

#include "viscoelastic/models/homogeneousFlow.H"

#include <limits>

namespace Foam::nvd
{

namespace
{

const tensor shear(0, 0, 0, 1, 0, 0, 0, 0, 0);
const tensor uniaxial(1, 0, 0, 0, -0.5, 0, 0, 0, -0.5);
const tensor planar(1, 0, 0, 0, -1, 0, 0, 0, 0);

constexpr scalar infinite = std::numeric_limits<scalar>::infinity();

//- The whole fluid in a homogeneous flow, from rest
class sample
{
    std::vector<homogeneousFlow> modes_;
    symmTensor solvent_;
    scalar time_ = 0;
    bool bounded_ = true;

public:
    sample(const viscoelasticFluid& fluid, const tensor& gradU)
        : solvent_(fluid.etaS() * twoSymm(gradU))
    {
        for (const viscoelasticFluid::mode& mode : fluid.modes())
        {
            modes_.emplace_back(*mode.model, gradU);
        }
    }

    //- Go on to this time, which may be infinite. Nothing if the stress has
    //  grown without bound.
    std::optional<symmTensor> stressAt(scalar time)
    {
        symmTensor sum(solvent_);
        for (homogeneousFlow& mode : modes_)
        {
            bounded_ = bounded_
                       && (time < infinite ? mode.advance(time - time_)
                                           : mode.settle());
            sum += mode.stress();
        }
        time_ = time;
        return bounded_ ? std::optional(sum) : std::nullopt;
    }
};

//- Append the viscosity, the shear stress and the normal stress differences
void addShear(std::vector<scalar>& row, sample& fluid, scalar rate, scalar time)
{
    const auto tau = fluid.stressAt(time);
    row.push_back(tau ? tau->xy() / rate : infinite);
    row.push_back(tau ? tau->xy() : infinite);
    row.push_back(tau ? tau->xx() - tau->yy() : infinite);
    row.push_back(tau ? tau->yy() - tau->zz() : infinite);
}

scalar extensionalViscosity(sample& fluid, scalar rate, scalar time)
{
    const auto tau = fluid.stressAt(time);
    return tau ? (tau->xx() - tau->yy()) / rate : infinite;
}

table shearTable(
    table result, const viscoelasticFluid& fluid, const scalarList& rates,
    const scalarList& times)
{
    for (const scalar rate : rates)
    {
        sample sheared(fluid, rate * shear);
        for (const scalar time : times)
        {
            result.rows.push_back({rate});
            if (time < infinite)
            {
                result.rows.back().push_back(time);
            }
            addShear(result.rows.back(), sheared, rate, time);
        }
    }
    return result;
}

table extensionTable(
    table result, const viscoelasticFluid& fluid, const scalarList& rates,
    const scalarList& times)
{
    for (const scalar rate : rates)
    {
        sample filament(fluid, rate * uniaxial);
        sample sheet(fluid, rate * planar);
        for (const scalar time : times)
        {
            std::vector<scalar> row{rate};
            if (time < infinite)
            {
                row.push_back(time);
            }
            row.push_back(extensionalViscosity(filament, rate, time));
            row.push_back(extensionalViscosity(sheet, rate, time));
            result.rows.push_back(row);
        }
    }
    return result;
}

} // namespace

table steadyShear(const viscoelasticFluid& fluid, const scalarList& rates)
{
    return shearTable(
        {"steadyShear", "rate,viscosity,shearStress,N1,N2", {}}, fluid, rates,
        scalarList(1, infinite));
}

table steadyExtension(const viscoelasticFluid& fluid, const scalarList& rates)
{
    return extensionTable(
        {"steadyExtension", "rate,uniaxialViscosity,planarViscosity", {}},
        fluid, rates, scalarList(1, infinite));
}

table startUpShear(
    const viscoelasticFluid& fluid, const scalarList& rates,
    const scalarList& times)
{
    return shearTable(
        {"startUpShear", "rate,time,viscosity,shearStress,N1,N2", {}}, fluid,
        rates, times);
}

table startUpExtension(
    const viscoelasticFluid& fluid, const scalarList& rates,
    const scalarList& times)
{
    return extensionTable(
        {"startUpExtension", "rate,time,uniaxialViscosity,planarViscosity", {}},
        fluid, rates, times);
}

// At small strains every mode is a Maxwell element. Its modulus G and time T
// come from the model's slopes at rest, which for FENE are not 1:
//
//     G' = sum G (w T)^2/(1 + (w T)^2),   G'' = etaS w + sum G w T/(1 + (w
//     T)^2)
table moduli(const viscoelasticFluid& fluid, const scalarList& frequencies)
{
    const symmTensor strain(0, ROOTSMALL, 0, 0, 0, 0);
    table result{"moduli", "angularFrequency,storageModulus,lossModulus", {}};
    for (const scalar omega : frequencies)
    {
        scalar storage = 0;
        scalar loss = fluid.newtonianViscosity() * omega;
        for (const viscoelasticFluid::mode& mode : fluid.modes())
        {
            const viscoelasticModel& model = *mode.model;
            if (model.elastic())
            {
                const scalar G = model.modulus() * (1 - model.slip())
                                 * model.stress(strain).xy() / strain.xy();
                const scalar De = omega * model.lambda() * strain.xy()
                                  / model.relaxation(strain).xy();
                storage += G * sqr(De) / (1 + sqr(De));
                loss += G * De / (1 + sqr(De));
            }
        }
        result.rows.push_back({omega, storage, loss});
    }
    return result;
}

} // namespace Foam::nvd
