"""AISC 360-22, by LRFD and ASD. A file is a calc type, or is named after the section that it applies."""
