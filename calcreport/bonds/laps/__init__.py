"""The calc types that lap: single and double laps, straps and tubes, and the choice of their overlap."""
