"""Every fixed phrase of the drawings, so that a message catalogue can list them.

The titles in a sketch are not here, since they come with its geometry.
"""

from enum import StrEnum


class Phrase(StrEnum):
    SKETCH = "Geometry and loads"
    NOT_TO_SCALE = "Not to scale. Arrows point as the loads act at their peak."
    LOAD_CASE = "Load case"

    OPERATING_POINT = "Operating point"
    TIMES_REQUIRED = "Times the required factor"
    LOAD_LINE = "Load line to the limit"
    LIMIT = "Limit"

    RESIDUAL_STRENGTH = "Residual strength"
    CRACK_SIZE = "Crack size"
    CRITICAL_SIZE = "Critical size"
    GROSS_STRESS = "Gross stress"
    LOAD = "Load"
    MULTIPLE = "Multiple of the loads"
    FRACTURE = "Fracture"
    YIELD = "Yield"
    RUPTURE = "Rupture"
    LIMIT_LOAD = "Limit load"

    ASSESSMENT_DIAGRAM = "Failure assessment diagram"
    LOAD_RATIO = "Load ratio"
    FRACTURE_RATIO = "Fracture ratio"

    CRACK_GROWTH = "Crack growth"
    CYCLES = "Cycles"
    SERVICE = "Cycles in service"
    CRITICAL_AFTER = "Critical after"
    OUT_OF_RANGE_AFTER = "Out of the formula's range after"
    OFF_SCALE = "off the scale"

    ENVELOPE = "Failure envelope"
    PRINCIPAL_STRESS = "Principal stress"
    PLANE_STRESS = "Plane stress"
    TRIAXIAL = "Triaxial stress, in the plane"
    MOHR_CIRCLES = "Mohr's circles"
    NORMAL_STRESS = "Normal stress"
    SHEAR_STRESS = "Shear stress"

    HAIGH = "Haigh diagram"
    MEAN_STRESS = "Mean stress"
    AMPLITUDE = "Stress amplitude"
    UNLIMITED_LIFE = "Unlimited life"
    SPECTRUM = "Cycles of the spectrum"
    SN_LINE = "S-N line"
    REVERSED_STRESS = "Reversed stress"
    FATIGUE_STRENGTH = "Fatigue strength"
    HAIBACH = "Under the limit, by Haibach"
    EQUIVALENT_STRESS = "Equivalent reversed stress"
    EXCEEDANCE = "Cycles at or above the stress"
    LIFE = "Life"

    DENSITIES = "Stress and strength densities"
    FACTOR_DENSITY = "Density of the safety factor"
    DENSITY = "Probability density"
    STRESS = "Stress"
    STRESS_INTENSITY = "Stress intensity"
    STRENGTH = "Strength"
    DEMAND = "Stress, as strength over factor"
    SAFETY_FACTOR = "Safety factor"
    INSEPARABLE = "Stress and strength do not separate here."

    SHEAR_FORCE = "Shear force"
    BENDING_MOMENT = "Bending moment"
    TORQUE = "Torque"
    POSITION = "Position"
    RESULTANT = "Resultant"
    OTHER_END = "Other end of the cycle"
